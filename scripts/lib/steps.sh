# The steps of scripts/test. Each takes the rest of the command line.

SITES=$ROOT/target/sites
# The packages that have code for the browser.
WASM_PACKAGES=(-p yew-lazy -p gallery -p ssr-example -p fixtures -p browser-tests)

step_format() {
  cargo fmt --all --check
  cargo fmt --manifest-path tests/bench/apps/Cargo.toml --check
}

step_clippy() {
  cargo clippy --workspace --all-targets --all-features -- -D warnings
  cargo clippy "${WASM_PACKAGES[@]}" --target $WASM --all-features -- -D warnings
  cargo clippy -p browser-tests --target $WASM --tests -- -D warnings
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
  RUSTDOCFLAGS="-D warnings" cargo doc -p yew-lazy --all-features --no-deps
}

native_tests() {
  cargo test --workspace --all-features --no-fail-fast \
    --exclude browser-tests --exclude e2e --exclude fixtures --exclude ssr-example "$@"
}

step_native() { native_tests --tests "$@"; }

step_doctests() { native_tests --doc "$@"; }

step_browser() {
  local binaries=(--tests)
  if [[ ${1:--} != -* ]]; then
    binaries=(--test "$1")
    shift
  fi
  FAULTS=${FAULTS:-$(build_executable -p faults)}
  export FAULTS
  test_in_engine -p browser-tests --target $WASM --no-fail-fast "${binaries[@]}" \
    --config "target.$WASM.runner = ['$ROOT/scripts/lib/browser-runner']" "$@"
}

step_gallery() {
  build_site gallery .
  end_to_end gallery "$@"
}

step_server() {
  build_site fixtures tests/fixtures
  build_example debug
  end_to_end server "$@"
}

step_release() {
  build_site gallery-release . --release
  build_example release --release
  end_to_end release "$@"
}

step_package() {
  end_to_end package "$@"
}

# build_site NAME FOLDER [--release]
build_site() {
  [ -z "${NO_BUILD:-}" ] || return 0
  mkdir -p "$SITES"
  run_trunk build --config "$2/Trunk.toml" --dist "$SITES/$1" "${@:3}"
}

# build_example PROFILE [--release]: its client as a site, and its server beside that.
build_example() {
  [ -z "${NO_BUILD:-}" ] || return 0
  local server
  build_site "example-$1" crates/ssr-example "${@:2}"
  # A release server differs in its markup. Optimising it would only take time.
  server=$(build_executable -p ssr-example "${@:2}" --config profile.release.lto=false \
    --config profile.release.opt-level=0 --config profile.release.codegen-units=16)
  install "$server" "$SITES/example-$1.server"
}

# `cargo test`, without the modules that need what the engine's driver lacks: those named `chromium`
# in any other engine, and those named `not_webkit` in WebKit.
test_in_engine() {
  local arguments=("$@")
  [[ " $* " = *" -- "* ]] || arguments+=(--)
  [ "$ENGINE" = chromium ] || arguments+=(--skip chromium::)
  [ "$ENGINE" != webkit ] || arguments+=(--skip not_webkit::)
  cargo test "${arguments[@]}"
}

end_to_end() {
  test_in_engine -p e2e --config "target.'cfg(unix)'.runner = ['$ROOT/scripts/lib/driver-runner']" --test "$@"
}
