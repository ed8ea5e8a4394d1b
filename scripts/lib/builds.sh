# What each browser step tests. It is built once, however many engines run.

SITES=$ROOT/target/sites
# Naming e2e gives the fault server's dependencies the features that they have there, so they compile once.
FAULT_SERVER=(-p faults -p e2e --bin faults)

build_browser() {
  local binaries=(--tests)
  [[ ${1:--} = -* ]] || binaries=(--test "$1")
  [ -n "${FAULTS:-}" ] || cargo build "${FAULT_SERVER[@]}"
  cargo test -p browser-tests --target $WASM "${binaries[@]}" --no-run
}

build_gallery() {
  build_site gallery .
  cargo test -p e2e --test gallery --no-run
}

build_server() {
  build_site fixtures tests/fixtures
  build_site example-debug crates/ssr-example
  build_example_server debug
  cargo test -p e2e --test server --no-run
}

build_release_sites() {
  build_site gallery-release . --release
  build_site example-release crates/ssr-example --release
}

build_release() {
  build_example_server release
  cargo test -p e2e --test release --no-run
}

build_package() {
  build_new_apps
  cargo test -p e2e --test package --no-run
}

# build_site NAME FOLDER [--release]
build_site() {
  [ -z "${NO_BUILD:-}" ] || return 0
  mkdir -p "$SITES"
  run_trunk build --config "$2/Trunk.toml" --dist "$SITES/$1" "${@:3}"
}

# build_example_server debug|release: it is put beside the site of its client.
build_example_server() {
  [ -z "${NO_BUILD:-}" ] || return 0
  local server package settings=()
  # Without debug assertions Yew writes other markup. The rest of a release server would only take time.
  if [ "$1" = release ]; then
    for package in yew yew-lazy ssr-example; do
      settings+=(--config "profile.dev.package.$package.debug-assertions=false")
    done
  fi
  server=$(build_executable -p ssr-example "${settings[@]}")
  install "$server" "$SITES/example-$1.server"
}

# The README's first example outside the checkout, with the crate from its package and from git.
build_new_apps() (
  [ -z "${NO_BUILD:-}" ] || return 0
  # To reuse what is compiled there.
  export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$ROOT/target}
  # The checkout's override does not reach outside it.
  if have rustup; then
    RUSTUP_TOOLCHAIN=$(rustup show active-toolchain | sed -n '1s/ .*//p')
    export RUSTUP_TOOLCHAIN
  fi
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  name=yew-lazy-$(cargo pkgid yew-lazy | sed 's/.*[#@]//')

  cargo package --package yew-lazy --locked --allow-dirty --target $WASM --config profile.dev.debug=false
  archive=$CARGO_TARGET_DIR/package/$name.crate
  (($(wc -c <"$archive") < 250000)) || die "$archive has grown to 250 kB"
  tar -xzf "$archive" -C "$scratch"
  for file in README.md LICENSE-MIT LICENSE-APACHE; do cmp "$file" "$scratch/$name/$file"; done

  build_new_app "$scratch/from-package" "path = \"../$name\""
  # This takes the last commit, not the working tree.
  build_new_app "$scratch/from-git" "git = \"$(node -p 'url.pathToFileURL(process.argv[1]).href' "$ROOT")\""
)

# build_new_app FOLDER SOURCE: the site is named after the folder.
build_new_app() {
  local name=${1##*/}
  mkdir -p "$1/src" "$SITES"
  cat >"$1/Cargo.toml" <<END
[package]
name = "$name"
edition = "2024"

[dependencies]
yew = { version = "0.23", features = ["csr"] }
yew-lazy = { $2 }

[profile.dev]
debug = false

[workspace]
END
  # For the version of wasm-bindgen that is installed.
  cp Cargo.lock "$1"
  awk '/^```rust$/ { inside = 1; next } inside && /^```/ { exit } inside' README.md >"$1/src/main.rs"
  echo '<!doctype html><html><head></head><body style="padding-top: 9000px"></body></html>' >"$1/index.html"
  # Offline, Cargo would not even clone from a folder.
  (cd "$1" && trunk build --skip-version-check --dist "$SITES/$name")
  cp app/assets/pictures/landscape/0-400.jpg "$SITES/$name/heron.jpg"
}
