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
  # The tutorial starts from the gallery's download.
  passed "build for gallery" || build_site gallery .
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

# The apps of the README, docs/photos.md, docs/tutorial.md and a few recipes outside the checkout: from the packages,
# from git and from the gallery's download.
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

  build_tutorial_shop "$scratch/from-download"
  for slug in hero-image markdown-article router-feed; do build_pasted_recipe "$scratch/from-download" $slug; done

  cargo package --package yew-lazy --locked --allow-dirty --target $WASM --config profile.dev.debug=false
  archive=$CARGO_TARGET_DIR/package/$name.crate
  (($(wc -c <"$archive") < 250000)) || die "$archive has grown to 250 kB"
  tar -xzf "$archive" -C "$scratch"
  for file in README.md LICENSE-MIT LICENSE-APACHE; do cmp "$file" "$scratch/$name/$file"; done

  # This gives the last commit, not the working tree.
  repository=$(node -p 'url.pathToFileURL(process.argv[1]).href' "$ROOT")
  build_readme_app "$scratch/from-package" "path = \"../$name\""
  build_readme_app "$scratch/from-git" "git = \"$repository\""

  cargo package --manifest-path "$TOOL/Cargo.toml" --locked --allow-dirty --no-verify --target-dir "$scratch/tool"
  tar -xzf "$scratch"/tool/package/*.crate -C "$scratch/tool"
  install_tool "$scratch/tool-from-package" --path "$scratch"/tool/yew-lazy-images-*
  install_tool "$scratch/tool-from-git" --git "$repository" yew-lazy-images
  PATH=$scratch/tool-from-package/bin:$PATH build_photo_app "$scratch/photo-app" "path = \"../$name\""
  cd "$scratch/photo-app"
  ../tool-from-git/bin/yew-lazy-images photos --out again --module again.rs --cache none-yet
  diff -r again "$SITES/photo-app/images"
)

# install_tool FOLDER SOURCE...: with the settings of the gallery's hook, whose compiled dependencies it shares.
install_tool() { cargo install --locked --no-default-features --target-dir "$TOOL_TARGET" --root "$@"; }

# code_block FILE LANGUAGE [NUMBER]
code_block() {
  awk -v fence="\`\`\`$2" -v wanted="${3:-1}" \
    'inside && /^```/ { exit } inside; $0 == fence && ++seen == wanted { inside = 1 }' "$1"
}

# new_crate FOLDER SOURCE
new_crate() {
  mkdir -p "$1/src" "$SITES"
  cat >"$1/Cargo.toml" <<END
[package]
name = "${1##*/}"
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
}

# build_new_site FOLDER [OPTION...]: the site is named after the folder.
build_new_site() {
  # Offline, Cargo would not even clone from a folder.
  (cd "$1" && trunk build --skip-version-check --dist "$SITES/${1##*/}" "${@:2}")
}

# build_readme_app FOLDER SOURCE
build_readme_app() {
  new_crate "$@"
  code_block README.md rust >"$1/src/main.rs"
  echo '<!doctype html><html><head></head><body style="padding-top: 9000px"></body></html>' >"$1/index.html"
  build_new_site "$1"
  cp app/assets/pictures/landscape/0-400.jpg "$SITES/${1##*/}/heron.jpg"
}

# build_photo_app FOLDER SOURCE: with its hero preloaded, for a sub-path.
build_photo_app() {
  new_crate "$@"
  mkdir -p "$1/photos/birds"
  cp "app/photos/Pink peaks.jpg" "$1/photos/hero.jpg"
  cp "app/photos/lakes/Green lake.jpg" "$1/photos/birds/Grey heron.JPG"
  code_block docs/photos.md rust >"$1/src/main.rs"
  code_block docs/photos.md toml 2 >"$1/Trunk.toml"
  code_block docs/photos.md html >"$1/index.html"
  build_new_site "$1" --public-url /shop/
}

# build_tutorial_shop FOLDER: does what docs/tutorial.md says, and compiles each step without a warning.
build_tutorial_shop() (
  local tutorial=$ROOT/docs/tutorial.md step
  # The checkout's own setting, so that its compiled dependencies serve.
  export CARGO_PROFILE_DEV_DEBUG=false
  mkdir -p "$1"
  cd "$1"
  cp "$SITES/gallery/yew-lazy.tar" .
  eval "$(code_block "$tutorial" sh 2)"
  cp "$ROOT/Cargo.lock" .
  for step in $(sed -n 's/^## \([0-9]*\)\. .*/\1/p' "$tutorial"); do
    say "Step $step of the tutorial"
    write_tutorial_step "$tutorial" "$step"
    cargo rustc --target $WASM -- -D warnings
  done
  build_new_site "$PWD"
)

# build_pasted_recipe FOLDER SLUG: does what the recipe's page says, in a folder where the download is unpacked.
build_pasted_recipe() {
  cargo new --vcs none "$1/pasted-$2"
  cargo run --quiet -p catalog --example paste -- "$2" "$1/pasted-$2"
  cp Cargo.lock "$1/pasted-$2"
  CARGO_PROFILE_DEV_DEBUG=false build_new_site "$1/pasted-$2"
}

# write_tutorial_step FILE NUMBER: every block of that step, but for commands, is a file that its first line names.
write_tutorial_step() {
  awk -v heading="## $2. " '
    /^## / { wanted = index($0, heading) == 1 }
    /^```/ { inside = wanted && $0 != "```" && $0 != "```sh"; file = ""; next }
    inside && !file { file = $2 }
    inside && file !~ /^[A-Za-z_\/]+\.[a-z]+$/ { print "line " NR " names no file" >"/dev/stderr"; exit 1 }
    inside { print >file }' "$1"
}
