# Installs what is missing, and says so. Sourced after common.sh.

source "$ROOT/scripts/lib/debian-toolchain.sh"

TRUNK_VERSION=0.21.14
# Older ones reject the instructions that Rust emits.
LEAST_BINARYEN=121
NPM_BINARYEN_VERSION=132.0.0
CARGO_BIN=${CARGO_HOME:-$HOME/.cargo}/bin
DATA=${XDG_DATA_HOME:-$HOME/.local/share}/yew-lazy
# A rustup that cannot reach its server may wait for a long time.
RUSTUP_SECONDS=${RUSTUP_SECONDS:-180}

# All that `trunk serve` and `trunk build --release` need.
ensure_build_tools() {
  ensure_toolchain
  ensure_cargo_tools
}

ensure_toolchain() {
  have cargo || die "Rust is missing. Install it from https://rustup.rs and run this again."
  have npm || die "Node.js is missing. Install it, with npm, from https://nodejs.org and run this again."
  if [[ :$PATH: != *:$CARGO_BIN:* ]]; then
    say "Add $CARGO_BIN to your PATH to use Trunk outside these scripts"
    PATH=$CARGO_BIN:$PATH
  fi
  have cc || apt_install "a C compiler" build-essential
  ensure_wasm_target
  ensure_wasm_opt
}

ensure_test_tools() {
  if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    say "Installing rustfmt and clippy"
    within "$RUSTUP_SECONDS" rustup component add rustfmt clippy ||
      die "rustfmt or clippy is missing. Add both to your Rust toolchain and run this again."
  fi
  have pdftotext && have pdfimages || apt_install "Poppler's PDF tools" poppler-utils
  ensure_npm_packages tests/e2e
}

ensure_npm_packages() {
  [ "$1/node_modules/.package-lock.json" -nt "$1/package-lock.json" ] && return
  say "Installing the npm packages of $1"
  npm ci --prefix "$1" --no-audit --no-fund ||
    die "npm could not install them. Check that it reaches its registry and run this again."
}

has_wasm_target() {
  compgen -G "$(rustc --print target-libdir --target $WASM 2>/dev/null)/libstd-*.rlib" >/dev/null
}

ensure_wasm_target() {
  has_wasm_target && return
  have rustup || die "Rust's $WASM target is missing. Install it the way you installed Rust, or use https://rustup.rs."
  say "Installing Rust's $WASM target"
  within "$RUSTUP_SECONDS" rustup target add $WASM && has_wasm_target && return

  [ -f /etc/debian_version ] ||
    die "rustup could not add the target. Run 'rustup target add $WASM' once it can reach its server."
  say "rustup could not add the target, so it will be built from Debian's packages"
  use_debian_toolchain
  has_wasm_target || die "The $WASM target is still missing. Remove $DATA and run this again."
}

has_wasm_opt() {
  local version
  version=$(wasm-opt --version 2>/dev/null | sed -n 's/^wasm-opt version \([0-9]*\).*/\1/p') || true
  ((${version:-0} >= LEAST_BINARYEN))
}

ensure_wasm_opt() {
  has_wasm_opt && return
  from_conda_forge wasm-opt "binaryen>=$LEAST_BINARYEN" || wasm_opt_from_npm
  has_wasm_opt || die "$(command -v wasm-opt) is too old. Remove it, or put $CARGO_BIN before it in PATH."
}

wasm_opt_from_npm() {
  say "Installing wasm-opt (the npm package binaryen $NPM_BINARYEN_VERSION) into $DATA, linked from $CARGO_BIN"
  mkdir -p "$DATA/binaryen"
  npm install --prefix "$DATA/binaryen" --no-audit --no-fund "binaryen@$NPM_BINARYEN_VERSION" ||
    die "npm could not install binaryen. Check that it reaches its registry and run this again."
  link_program "$DATA/binaryen/node_modules/.bin/wasm-opt"
}

# from_conda_forge PROGRAM PACKAGE: a ready-built program, for those who have micromamba. The caller
# has another way for when this fails.
from_conda_forge() {
  have micromamba || return 1
  local prefix=$DATA/conda/$1
  say "Installing $1 ($2 from conda-forge) into $DATA, linked from $CARGO_BIN"
  rm -rf "$prefix"
  if ! micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$2" ||
    ! "$prefix/bin/$1" --version >/dev/null; then
    say "conda-forge has no $2 that runs here"
    return 1
  fi
  link_program "$prefix/bin/$1"
}

link_program() {
  mkdir -p "$CARGO_BIN"
  ln -sf "$1" "$CARGO_BIN"
  hash -r
}

has_wasm_bindgen() {
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $1" ] && have wasm-bindgen-test-runner
}

# With the user's default toolchain. An unoptimised tool is ready minutes sooner, and is fast enough.
cargo_install() {
  (cd / && env -u RUSTUP_TOOLCHAIN cargo install --quiet --debug --config profile.dev.debug=false "$@")
}

ensure_cargo_tools() {
  local version package optimised=()
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' "$ROOT/Cargo.lock")
  if ! has_wasm_bindgen "$version"; then
    say "Installing wasm-bindgen-cli $version into $CARGO_BIN (about three minutes)"
    # Its time goes into reading and writing wasm.
    for package in wasm-bindgen-cli-support walrus wasmparser wasm-encoder rustc-demangle; do
      optimised+=(--config "profile.dev.package.$package.opt-level=1")
    done
    # Without --locked: not every registry mirror can resolve the lock file that it ships.
    cargo_install --force "wasm-bindgen-cli@$version" "${optimised[@]}" \
      --bin wasm-bindgen --bin wasm-bindgen-test-runner ||
      die "wasm-bindgen-cli did not build. Update Rust, or install version $version by other means."
    hash -r
    has_wasm_bindgen "$version" ||
      die "$(command -v wasm-bindgen) is not version $version. Remove it, or put $CARGO_BIN before it in PATH."
  fi
  if ! have trunk && ! from_conda_forge trunk "trunk=$TRUNK_VERSION"; then
    say "Installing Trunk $TRUNK_VERSION into $CARGO_BIN (about three minutes)"
    cargo_install --locked "trunk@$TRUNK_VERSION" ||
      die "Trunk did not build. Update Rust, or install it by other means: https://trunkrs.dev"
  fi
}

can_be_root() {
  [ "$(id -u)" = 0 ] || { have sudo && { sudo -n true 2>/dev/null || { [ -t 0 ] && sudo -v; }; }; }
}

as_root() {
  can_be_root || die "'$*' needs root. Run this script once as a user who may use sudo."
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# apt_install WHAT PACKAGE...
apt_install() {
  local what=$1
  shift
  have apt-get || die "Install $what with your system's package manager (on Debian: $*), then run this again."
  can_be_root || die "Installing $what needs root. Have an administrator run: apt-get install $*"
  say "Installing $what: $*"
  # An unrelated source that is down fails the update, and need not stop the install.
  as_root env DEBIAN_FRONTEND=noninteractive sh -c \
    "apt-get update -qq; apt-get install -y -qq -o DPkg::Lock::Timeout=300 -o Acquire::Retries=3 --no-install-recommends $*" \
    >/dev/null || die "apt could not install $*. Install $what by other means, then run this again."
}
