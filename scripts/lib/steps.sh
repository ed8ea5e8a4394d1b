# The steps of scripts/test. Each takes the rest of the command line. What a browser step tests is
# made by builds.sh.

# The packages that have code for the browser.
WASM_PACKAGES=(-p yew-lazy -p gallery -p ssr-example -p fixtures -p browser-tests)

cargo_for_tool() { cargo "$1" --locked --manifest-path "$TOOL/Cargo.toml" --target-dir "$TOOL_TARGET" "${@:2}"; }

step_format() {
  cargo fmt --all --check
  cargo fmt --manifest-path tests/bench/apps/Cargo.toml --check
  cargo fmt --manifest-path "$TOOL/Cargo.toml" --check
}

step_clippy() {
  cargo clippy --workspace --all-targets --all-features -- -D warnings
  cargo clippy "${WASM_PACKAGES[@]}" --target $WASM --all-targets --all-features -- -D warnings
  cargo clippy --manifest-path tests/bench/apps/Cargo.toml --target $WASM \
    --target-dir "${CARGO_TARGET_DIR:-target}" -- -D warnings
  cargo_for_tool clippy --all-targets -- -D warnings
  cargo_for_tool clippy --all-targets --no-default-features -- -D warnings
}

step_bench-lint() {
  ensure_npm_packages tests/bench
  npm --prefix tests/bench run check
}

step_features() {
  local feature
  for feature in "" $(sed -n '/^\[features\]/,/^$/s/^\([a-z-]*\) = .*/\1/p' crates/yew-lazy/Cargo.toml); do
    say "yew-lazy with features: ${feature:-none}"
    cargo clippy -p yew-lazy --target $WASM --no-default-features --features "$feature" -- -D warnings
  done
}

step_rustdoc() {
  RUSTDOCFLAGS="-D warnings" cargo doc -p yew-lazy --target $WASM --all-features --no-deps
  RUSTDOCFLAGS="-D warnings" cargo_for_tool doc --lib --no-deps
}

native_tests() {
  cargo test --workspace --all-features --no-fail-fast \
    --exclude browser-tests --exclude e2e --exclude fixtures --exclude ssr-example "$@"
}

step_native() { native_tests --tests "$@"; }

step_doctests() { native_tests --doc "$@"; }

step_tool() { cargo_for_tool test "$@"; }

step_paste() { cargo test -p e2e --test paste "$@"; }

step_browser() {
  FAULTS=${FAULTS:-$(build_executable "${FAULT_SERVER[@]}")}
  export FAULTS
  local binaries=(--tests)
  if [[ ${1:--} != -* ]]; then
    binaries=(--test "$1")
    shift
  fi
  test_in_engine -p browser-tests --target $WASM --no-fail-fast "${binaries[@]}" \
    --config "target.$WASM.runner = ['$ROOT/scripts/lib/browser-runner']" "$@"
}

# The first engine gets the debug build, which alone warns of misuse. The others get the release
# build if this run has made it, since its pages start sooner.
step_gallery() {
  export GALLERY=gallery
  if [ "$ENGINE" != "${engines[0]}" ] && passed "build of the release sites"; then GALLERY=gallery-release; fi
  test_in_engine -p e2e --test gallery "$@"
}

step_server() { test_in_engine -p e2e --test server "$@"; }

step_release() { test_in_engine -p e2e --test release "$@"; }

step_package() { test_in_engine -p e2e --test package "$@"; }

# `cargo test`, without the modules that need what the engine's driver lacks: those named `chromium`
# in any other engine, and those named `not_webkit` in WebKit.
test_in_engine() {
  local arguments=("$@")
  [[ " $* " = *" -- "* ]] || arguments+=(--)
  [ "$ENGINE" = chromium ] || arguments+=(--skip chromium::)
  [ "$ENGINE" != webkit ] || arguments+=(--skip not_webkit::)
  RUST_TEST_THREADS=${RUST_TEST_THREADS:-$BROWSERS_PER_SUITE} with_browser_lock cargo test "${arguments[@]}"
}
