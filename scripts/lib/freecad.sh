# Runs Python scripts in FreeCAD with a private profile. Sourced by the other scripts.

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
. "$checkout/scripts/lib/packages.sh"

find_freecad() {
  FREECADCMD=${FREECADCMD:-$(command -v freecadcmd FreeCADCmd | head -n 1 || true)}
  FREECAD=${FREECAD:-$(command -v freecad FreeCAD | head -n 1 || true)}
  if [ -z "$FREECADCMD" ] || [ -z "$FREECAD" ]; then
    echo "FreeCAD is not on the PATH. Install it from freecad.org, and set FREECAD and" >&2
    echo "FREECADCMD to its two programs." >&2
    exit 2
  fi
  export FREECAD FREECADCMD
}

# A new profile, with this checkout as its only add-on, that goes when the script ends.
use_private_profile() {
  profile=$(mktemp -d)
  trap 'rm -rf "$profile"' EXIT
  mkdir -p "$profile/Mod" "$profile/tmp"
  mkdir -m 700 "$profile/run"
  ln -s "$checkout" "$profile/Mod/Tolerance"
  cp "$checkout/scripts/lib/user.cfg" "$profile/"
  export FREECAD_USER_HOME="$profile" FREECAD_USER_DATA="$profile" FREECAD_USER_TEMP="$profile/tmp"
  export XDG_CONFIG_HOME="$profile/config" XDG_DATA_HOME="$profile/data" XDG_CACHE_HOME="$profile/cache"
  export PYTHONUTF8=1
}

# Ends the next FreeCAD when it has stood still for this many seconds. See hang_guard.py.
guard_against_hangs() {
  mkdir -p "$profile/Mod/HangGuard"
  cp "$checkout/scripts/lib/hang_guard.py" "$profile/Mod/HangGuard/"
  echo '__import__("hang_guard").wind()' >"$profile/Mod/HangGuard/Init.py"
  export TOLERANCE_HANG_SECONDS=${TOLERANCE_HANG_SECONDS:-$1}
}

# The GUI on a screen of its own.
freecad_offscreen() {
  if command -v xvfb-run >/dev/null; then
    XDG_RUNTIME_DIR="$profile/run" QT_QPA_PLATFORM=xcb LC_ALL=C.UTF-8 \
      xvfb-run -a -s "-screen 0 1600x1000x24" "$FREECAD" "$@"
  else
    "$FREECAD" "$@"
  fi
}
