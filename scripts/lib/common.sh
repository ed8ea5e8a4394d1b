# What every script needs. Sourced, not run.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
WASM=wasm32-unknown-unknown
# yew-lazy-images is a workspace of its own. The Trunk hooks build it in the same folder.
TOOL=$ROOT/crates/yew-lazy-images
TOOL_TARGET=$ROOT/target/images

say() { printf '==> %s\n' "$*" >&2; }

die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

have() { command -v "$1" >/dev/null 2>&1; }

# within SECONDS COMMAND...; macOS has no `timeout`.
within() {
  if have timeout; then timeout --foreground "$@"; else "${@:2}"; fi
}

# Runs a command that starts a browser. Checkouts that name one BROWSER_LOCK file take turns.
with_browser_lock() {
  if [ -n "${BROWSER_LOCK:-}" ]; then flock --close "$BROWSER_LOCK" "$@"; else "$@"; fi
}

# `cargo build`, printing the path of each executable that it made.
build_executable() {
  cargo build --message-format json-render-diagnostics "$@" | sed -n 's/.*"executable":"\([^"]*\)".*/\1/p'
}

# Downloads the crates of both workspaces, since Trunk and some of the tests run cargo offline.
fetch_crates() {
  cargo fetch
  cargo fetch --manifest-path "$TOOL/Cargo.toml"
}

# Trunk with the tools on PATH, never ones that it would download.
run_trunk() { trunk --offline --skip-version-check "$@"; }
