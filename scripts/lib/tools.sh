# The development tools, in a virtual environment outside the checkout. Sourced by the other scripts.

use_tools() {
  tools="$CACHE/tools"
  install_missing git python3-venv libglib2.0-bin libgssapi-krb5-2  # the last two for lrelease
  if ! cmp -s "$checkout/requirements-dev.txt" "$tools/installed.txt"; then
    python3 -m venv --clear "$tools"
    "$tools/bin/pip" install -q -r "$checkout/requirements-dev.txt"
    cp "$checkout/requirements-dev.txt" "$tools/installed.txt"
  fi
}
