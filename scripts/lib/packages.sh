# Debian and Ubuntu packages, and installing the missing ones. Sourced by the other scripts.

DEMO_PACKAGES="freecad xvfb xauth libgl1-mesa-dri fonts-dejavu-core"
TEST_PACKAGES="$DEMO_PACKAGES git poppler-utils python3-pytest python3-hypothesis python3-openpyxl python3-pyside2.qttest"
CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/tolerance-wb"

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# No pipes into `grep -q`: it stops reading early, which `pipefail` takes for a failure.
is_installed() { [[ $(dpkg-query -W -f '${Status}' "$1" 2>/dev/null) == *"ok installed"* ]]; }
is_offered() { [[ $(LC_ALL=C apt-cache policy "$1") == *"Candidate: "[0-9]* ]]; }

install_missing() {
  local missing=() package
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu. Install the equivalents of these yourself: $*" >&2
    return 0
  fi
  for package in "$@"; do
    if [ "$package" = freecad ] && [ -n "${FREECADCMD:-}" ]; then continue; fi
    is_installed "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing: ${missing[*]}" >&2
  as_root apt-get update -qq || true  # one unreachable third-party source must not stop us
  if [[ " ${missing[*]} " == *" freecad "* ]] && ! is_offered freecad; then
    echo "This release has no freecad package. Install FreeCAD from freecad.org, then set" >&2
    echo "FREECAD and FREECADCMD to its two programs and run this again." >&2
    return 1
  fi
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}
