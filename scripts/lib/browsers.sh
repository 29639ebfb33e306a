# Sourced after tools.sh. Finds or installs the browsers that the tests drive.

is_debian() { grep -qs '^ID=debian' /etc/os-release; }

# Exports a variable as the path of a browser: its own value, or else the first of some commands that
# starts. Ubuntu's are snaps, or stubs that ask for one, and a snap cannot read the tests' files.
find_browser() {
  local variable=$1 name path
  shift
  if [ -n "${!variable:-}" ]; then
    path=$(command -v "${!variable}") || die "$variable is ${!variable}, which is not a program."
    export "$variable=$path" && return
  fi
  for name in "$@"; do
    path=$(command -v "$name") || continue
    if [[ $path == /snap/* ]] || grep -qIs /snap/bin "$path"; then continue; fi
    if "$path" --version >/dev/null 2>&1; then export "$variable=$path" && return; fi
  done
  return 1
}

OLD_FIREFOX_ROOT="$CACHE/firefox-115"

find_chromium() {
  find_browser CHROMIUM google-chrome chromium chromium-browser \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}
find_firefox() { find_browser FIREFOX firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; }
find_old_firefox() { find_browser OLD_FIREFOX "$OLD_FIREFOX_ROOT/bin/firefox"; }
find_webkit() { has "${WEBKIT_DRIVER:-WebKitWebDriver}" && has Xvfb; }

# Exports CHROMIUM, the browser's path. Left empty, it means Playwright's own download.
# Any arguments are more apt packages, so that all that needs sudo is announced and installed at once.
need_chromium() {
  find_chromium || ! is_debian || set -- chromium fonts-dejavu-core "$@"
  [ $# = 0 ] || apt_install "$@" || true
  if find_chromium; then return; fi
  say "Installing Playwright's Chromium"
  node_modules/.bin/playwright-core install chromium >&2 || die "Install Chromium, or set CHROMIUM to its path."
}

# As need_chromium, and exports FIREFOX, OLD_FIREFOX and WEBKIT_DRIVER where they can be had.
# The smoke test skips an engine that is not set.
need_browsers() {
  local packages=
  find_firefox || ! is_debian || packages+=" firefox-esr"
  find_old_firefox || ! { is_debian && has micromamba; } || packages+=" libdbus-glib-1-2"
  find_webkit || packages+=" webkit2gtk-driver xvfb"
  need_chromium $packages

  find_firefox || say "Skipping the smoke test in Firefox: install it other than as a snap, or set FIREFOX to its path."
  find_old_firefox ||
    { is_debian && has micromamba && say "Installing Firefox 115 into $OLD_FIREFOX_ROOT" &&
      micromamba create -q -y -p "$OLD_FIREFOX_ROOT" -c conda-forge firefox=115.0 >&2 && find_old_firefox; } ||
    say "Skipping the smoke test in Firefox 115: set OLD_FIREFOX to its path, or on Debian install micromamba."
  if find_webkit; then
    export WEBKIT_DRIVER=${WEBKIT_DRIVER:-WebKitWebDriver}
  else
    unset WEBKIT_DRIVER
    say "Skipping the smoke test in WebKit: it needs WebKitGTK's WebKitWebDriver and Xvfb, on Linux."
  fi
}
