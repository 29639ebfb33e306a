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

# Says what it is about to install, and at a terminal asks before it uses sudo. Fails if it may not or cannot.
apt_install() {
  has apt-get || return 1
  local as_root=() answer
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "About to run: ${as_root[*]:+sudo }apt-get install $*"
  if [ ${#as_root[@]} != 0 ] && [ -t 0 ]; then
    read -r -p "Go ahead? [Y/n] " answer
    [[ $answer != [nN]* ]] || return 1
  fi
  "${as_root[@]}" apt-get update -qq >&2 &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends "$@" >&2
}

need_rust() {
  has cargo || die "Rust is needed. Install it with rustup: https://rustup.rs"
}

# The tests run the example learner.
need_python() {
  has python3 || apt_install python3 || die "Python 3.9 or later is needed: https://www.python.org"
}

need_node_packages() {
  has node && has npm || die "Node.js 20.19 or later is needed, with npm: https://nodejs.org"
  node scripts/lib/node-packages.js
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

# The name under which Rust projects publish binaries for this system.
release_target() {
  case "$(uname -sm)" in
    "Linux x86_64") echo x86_64-unknown-linux-musl ;;
    "Linux aarch64") echo aarch64-unknown-linux-gnu ;;
    "Darwin x86_64") echo x86_64-apple-darwin ;;
    "Darwin arm64") echo aarch64-apple-darwin ;;
    *) echo none ;;
  esac
}

# Unpacks a .tar.gz from a URL into a folder, without so many leading folders. Fails unless the command in it runs.
download_tool() {
  local command=$1 url=$2 folder=$3 depth=$4
  has curl && [[ $url != *-none.tar.gz ]] || return 1
  say "Downloading $url"
  mkdir -p "$folder"
  curl --fail --silent --show-error --location --connect-timeout 10 "$url" | tar -xz -C "$folder" --strip-components "$depth" 2>/dev/null &&
    "$folder/$command" --version >/dev/null
}

# Builds a tool from its crate, which is the last resort.
compile_tool() {
  local crate=$1 root=$2
  shift 2
  say "No ready-made $crate can be had, so it is compiled into $root (some minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --debug --force "$crate" --root "$root" "$@" >&2
}

# Whether a Trunk is on PATH that is no older than ours.
has_trunk() {
  local version
  version=$(trunk --version 2>/dev/null) || return 1
  printf '%s\n' $TRUNK_VERSION "${version#trunk }" | sort -C -V
}

# Installs a package from conda-forge into a folder of its own. Fails if there is no installer, or it cannot.
conda_install() {
  local package=$1 root=$2 conda
  for conda in micromamba mamba conda; do
    has $conda || continue
    say "Installing $package from conda-forge into $root"
    rm -rf "$root"
    if $conda create -q -y -p "$root" --override-channels -c conda-forge "$package" >&2; then return; fi
  done
  return 1
}

install_trunk() {
  local root=$1
  conda_install trunk=$TRUNK_VERSION "$root" && return
  download_tool trunk "https://github.com/trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$(release_target).tar.gz" \
    "$root/bin" 0 && return
  compile_tool trunk@$TRUNK_VERSION "$root" --locked ||
    die "Trunk did not compile. Its locked libdeflate-sys fails with GCC 16: try CC=clang, or install Trunk yourself."
}

install_wasm_bindgen() {
  local version=$1 root=$2
  local archive="wasm-bindgen-$version-$(release_target).tar.gz"
  download_tool wasm-bindgen "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$version/$archive" "$root/bin" 1 ||
    compile_tool "wasm-bindgen-cli@$version" "$root" --bin wasm-bindgen --no-default-features
}

# Puts Trunk on PATH with the wasm-bindgen that it calls, so that it has nothing to download.
need_trunk() {
  need_node_packages
  need_rust
  local version trunk_root="$CACHE/trunk-$TRUNK_VERSION"
  version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  has_trunk || PATH="$trunk_root/bin:$PATH"
  has_trunk || install_trunk "$trunk_root"
  PATH="$CACHE/wasm-bindgen-$version/bin:$PATH"
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] ||
    install_wasm_bindgen "$version" "$CACHE/wasm-bindgen-$version"
  hash -r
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
