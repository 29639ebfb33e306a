# Sourced by the scripts. Finds or installs what they need, and says so.
# Tools go into a per-user cache outside the checkout, so that a second clone reuses them.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
CACHE="${PROTOMDP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/protomdp}"
TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  has apt-get || return 1
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "Installing with apt: $*"
  "${as_root[@]}" apt-get update -qq >&2 &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends "$@" >&2
}

need_rust() {
  has cargo || die "Rust is needed. Install it with rustup: https://rustup.rs"
}

need_node_packages() {
  has node && has npm || die "Node.js 20.19 or later is needed, with npm: https://nodejs.org"
  local stamp=node_modules/.protomdp-lock
  # npm has already installed them when it runs the build for an install from git.
  if [ "${npm_lifecycle_event:-}" = prepare ] && [ -x node_modules/.bin/esbuild ]; then return; fi
  if ! cmp -s package-lock.json "$stamp"; then
    say "Installing the npm packages in package-lock.json into node_modules/"
    npm ci --include=dev --ignore-scripts --no-audit --no-fund >&2
    cp package-lock.json "$stamp"
  fi
}

# Sets WASM_ENV, the variables under which cargo can build for WebAssembly, and WASM_CLIPPY.
need_wasm_target() {
  need_rust
  WASM_ENV=(env)
  WASM_CLIPPY=(cargo clippy)
  if [ -d "$(rustc --print target-libdir --target $WASM)" ]; then return; fi
  if [ ! -e "$CACHE/use-debian-rust" ] && has rustup; then
    say "Adding the $WASM target with rustup"
    if rustup target add $WASM >&2; then return; fi
    say "rustup cannot add it. Debian's Rust will build the standard library from source instead."
  fi
  if ! dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy >/dev/null 2>&1; then
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy ||
      die "Rust's $WASM target is needed, and neither rustup nor apt could supply it."
  fi
  mkdir -p "$CACHE" && touch "$CACHE/use-debian-rust"
  WASM_ENV=(
    env "PATH=/usr/bin:$PATH" RUSTC_BOOTSTRAP=1 "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$(rustc --print target-libdir)/../bin/rust-lld"
  )
  # Plain `cargo clippy` would find rustup's proxy first.
  WASM_CLIPPY=(/usr/bin/cargo-clippy clippy)
}

# Puts one version of a Rust tool on PATH, given its command, its crate and the version.
need_cargo_tool() {
  local command=$1 crate=$2 version=$3 root="$CACHE/$1-$3"
  shift 3
  PATH="$root/bin:$PATH"
  if [ "$("$command" --version 2>/dev/null)" != "$command $version" ]; then
    say "Installing $command $version into $root (a few minutes, once)"
    cargo install --debug --force "$crate@$version" --bin "$command" --root "$root" "$@" >&2
    hash -r
  fi
}

# Puts Trunk on PATH with the tools that it calls, so that it has nothing to download.
need_trunk() {
  need_node_packages
  need_rust
  need_cargo_tool trunk trunk $TRUNK_VERSION --locked
  need_cargo_tool wasm-bindgen wasm-bindgen-cli \
    "$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')"
  PATH="$PWD/node_modules/.bin:$PATH"
  # Last, since it may keep a copy of PATH.
  need_wasm_target
}

# Prints what an expression makes of `cargo metadata`, which it gets as `metadata`.
cargo_fact() {
  cargo metadata --locked --format-version 1 | node -p "const metadata = JSON.parse(fs.readFileSync(0)); $1"
}

# The folder that cargo builds into, however that is set.
target_dir() { cargo_fact metadata.target_directory; }

# Becomes Trunk. Looking up the sources also fetches them, which Trunk cannot do offline.
run_trunk() {
  local sources flags=
  sources=$(cargo_fact 'path.resolve(metadata.packages.find((p) => p.source).manifest_path, "../..")')
  # Panic messages name source files, and should not name this machine's folders. Cargo splits
  # the variable at spaces.
  [[ $sources == *" "* ]] || flags="--remap-path-prefix=$sources="
  # Trunk reads NO_COLOR as true or false, and stops at the usual 1.
  exec "${WASM_ENV[@]}" ${NO_COLOR:+NO_COLOR=true} "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$flags" \
    trunk --offline --skip-version-check "$@"
}

need_lints() {
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    say "Adding rustfmt and clippy with rustup"
    rustup component add rustfmt clippy >&2
  fi
}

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

# Exports CHROMIUM, the browser's path. Left empty, it means Playwright's own download.
need_chromium() {
  if find_browser CHROMIUM google-chrome chromium chromium-browser \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; then return; fi
  if is_debian && apt_install chromium fonts-dejavu-core && find_browser CHROMIUM chromium; then return; fi
  say "Installing Playwright's Chromium"
  node_modules/.bin/playwright-core install chromium >&2 || die "Install Chromium, or set CHROMIUM to its path."
}

# Exports FIREFOX, OLD_FIREFOX and WEBKIT_DRIVER where they can be had. The smoke test skips one that is not set.
want_other_engines() {
  find_browser FIREFOX firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox ||
    { is_debian && apt_install firefox-esr && find_browser FIREFOX firefox-esr; } ||
    say "Skipping the smoke test in Firefox: install it other than as a snap, or set FIREFOX to its path."
  local old="$CACHE/firefox-115"
  find_browser OLD_FIREFOX "$old/bin/firefox" ||
    { has micromamba && is_debian && apt_install libdbus-glib-1-2 && say "Installing Firefox 115 into $old" &&
      micromamba create -q -y -p "$old" -c conda-forge firefox=115.0 >&2 && find_browser OLD_FIREFOX "$old/bin/firefox"; } ||
    say "Skipping the smoke test in Firefox 115: set OLD_FIREFOX to its path, or on Debian install micromamba."
  local driver=${WEBKIT_DRIVER:-WebKitWebDriver}
  if { has "$driver" && has Xvfb; } || apt_install webkit2gtk-driver xvfb; then
    export WEBKIT_DRIVER=$driver
  else
    unset WEBKIT_DRIVER
    say "Skipping the smoke test in WebKit: it needs WebKitGTK's WebKitWebDriver and Xvfb, on Linux."
  fi
}
