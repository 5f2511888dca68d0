# Debian and Ubuntu packages, and installing the missing ones. Sourced by the other scripts.

CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/tolerance-wb"

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# No pipes into `grep -q`: it stops reading early, which `pipefail` takes for a failure.
is_installed() { [[ $(dpkg-query -W -f '${Status}' "$1" 2>/dev/null) == *"ok installed"* ]]; }
is_offered() { [[ $(LC_ALL=C apt-cache policy "$1") == *"Candidate: "[0-9]* ]]; }

# Which Qt FreeCAD is built on shows once it is installed.
install_for_demo() {
  install_missing freecad xvfb xauth libgl1-mesa-dri fonts-dejavu-core
  if is_installed python3-pyside6.qtcore && is_offered qt6-svg-plugins; then
    install_missing qt6-svg-plugins
  fi
}

install_for_tests() {
  install_for_demo
  install_missing git poppler-utils python3-pytest python3-hypothesis python3-openpyxl python3-ezdxf
  for binding in pyside2 pyside6; do
    if is_installed "python3-$binding.qtcore"; then install_missing "python3-$binding.qttest"; fi
  done
}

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
  # The index at hand comes first: a new root has just fetched one.
  if apt_install "${missing[@]}" 2>/dev/null; then return 0; fi
  as_root apt-get update -qq || true  # one unreachable third-party source must not stop us
  if [[ " ${missing[*]} " == *" freecad "* ]] && ! is_offered freecad; then
    echo "This release has no freecad package. Install FreeCAD from freecad.org, then set" >&2
    echo "FREECAD and FREECADCMD to its two programs and run this again." >&2
    return 1
  fi
  apt_install "${missing[@]}"
}

apt_install() {
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}
