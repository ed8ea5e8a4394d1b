# A Rust toolchain with the wasm target, for a Debian machine whose rustup cannot download one.
#
# Debian packages a current compiler together with the source of its standard library. That source is
# compiled for wasm and put beside the compiler, which rustup then knows as a linked toolchain.

TOOLCHAIN=yew-lazy-wasm

use_debian_toolchain() {
  local home=$DATA/toolchain packages=(rustc-web rust-web-src rust-web-clippy rustfmt-web) rustc
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "Debian's Rust" "${packages[@]}"
  rustc=$(dpkg -L rustc-web | grep '/bin/rustc$')

  ensure_wasm_linker "$rustc"
  link_toolchain "$rustc" "$home"
  ensure_wasm_library "$rustc" "$home/bin/cargo"

  rustup toolchain link $TOOLCHAIN "$home"
  rustup override set $TOOLCHAIN --path "$ROOT"
  say "This folder now uses the toolchain $TOOLCHAIN ('rustup override unset' undoes that)"
  # The variable, if the caller has set it, outranks the override.
  export RUSTUP_TOOLCHAIN=$TOOLCHAIN
}

ensure_wasm_linker() {
  local tools llvm
  tools=$(dirname "$("$1" --print target-libdir)")/bin
  [ -x "$tools/rust-lld" ] && return
  llvm=$("$1" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  have "lld-$llvm" || apt_install "a linker for wasm" "lld-$llvm"
  as_root mkdir -p "$tools"
  as_root ln -sf "$(command -v "lld-$llvm")" "$tools/rust-lld"
}

# Debian's own cargo crashes on git dependencies, so the toolchain borrows that of rustup's default.
link_toolchain() {
  local sysroot home=$2 cargo tool
  sysroot=$("$1" --print sysroot)
  cargo=$(rustup which --toolchain "$(rustup default | cut -d' ' -f1)" cargo)
  cargo=$(realpath "$cargo")
  mkdir -p "$home/bin" "$home/lib"
  for tool in rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    ln -sf "$sysroot/bin/$tool" "$home/bin/$tool"
  done
  ln -sf "$cargo" "$home/bin/cargo"
  ln -sfn "$sysroot/lib/rustlib" "$home/lib/rustlib"
}

ensure_wasm_library() {
  local rustc=$1 cargo=$2 library scratch
  library=$("$rustc" --print target-libdir --target $WASM)
  [ "$(cat "$library/built-by" 2>/dev/null)" = "$("$rustc" -V)" ] && return

  say "Compiling the standard library for $WASM into $library (about two minutes)"
  scratch=$(mktemp -d)
  "$cargo" init --quiet --lib --vcs none --name empty "$scratch"
  # Release builds of apps use LTO, which needs the bitcode.
  (cd "$scratch" && env RUSTC="$rustc" RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    CARGO_TARGET_DIR=out CARGO_BUILD_BUILD_DIR=out \
    "$cargo" build --quiet --release --target $WASM -Zbuild-std=std,panic_abort,proc_macro,test) ||
    die "The standard library did not build. Use a machine on which 'rustup target add $WASM' works."

  mkdir "$scratch/library"
  find "$scratch/out/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
    -exec cp {} "$scratch/library" \;
  "$rustc" -V >"$scratch/library/built-by"
  as_root rm -rf "$library"
  as_root mkdir -p "$(dirname "$library")"
  as_root cp -r "$scratch/library" "$library"
  rm -rf "$scratch"
}
