# The development tools, in a virtual environment outside the checkout. Sourced by the other scripts.

use_tools() {
  tools="$CACHE/tools"
  install_missing git python3-venv libegl1 libgl1 libxkbcommon0 libdbus-1-3 libfontconfig1 fonts-dejavu-core
  if ! cmp -s "$checkout/requirements-dev.txt" "$tools/installed.txt"; then
    python3 -m venv --clear "$tools"
    "$tools/bin/pip" install -q -r "$checkout/requirements-dev.txt"
    cp "$checkout/requirements-dev.txt" "$tools/installed.txt"
  fi
}
