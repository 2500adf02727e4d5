# shellcheck shell=bash
# Builds the site. Needs Rust, Trunk and the npm packages, which setup_build installs.

# Panic messages name source files; keep this machine's folders out of them.
hide_build_paths() {
  add_wasm_flag "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=/cargo"
  add_wasm_flag "--remap-path-prefix=$(rustc --print sysroot)=/rust"
  # A changed flag recompiles every dependency, so a copy of a target folder can keep its original's.
  add_wasm_flag "--remap-path-prefix=${TARGET_COPIED_FROM:-${CARGO_TARGET_DIR:-$PWD/target}}=/target"
}

# The same for every wasm build, since a changed flag recompiles every dependency.
use_wasm_flags() {
  hide_build_paths
  # Leptos then builds views from a few shared types, which makes the first load smaller (docs/performance.md).
  add_wasm_flag --cfg=erase_components
}

# split_app FOLDER: replaces Trunk's app with its first load and its lazy parts, which Trunk cannot cut apart.
split_app() {
  wasm-split-cli --out-name app "${CARGO_TARGET_DIR:-target}/$WASM/release/app.wasm" "$1"
  wasm-bindgen --target web --no-typescript --no-demangle --keep-lld-exports --out-dir "$1" "$1/app.wasm"
  rm "$1/app.wasm"
  node scripts/site/join.js "$1"
}

# build_site FOLDER release|debug: a subshell, so that its flags and trap end with it.
build_site() (
  local stage options=()
  stage=$(mktemp -d)
  trap 'rm -rf "$stage"' EXIT
  use_wasm_flags

  say "Building the $2 site"
  cargo fetch
  if [[ $2 == release ]]; then
    options=(--release --features split)
    # Trunk would link one module after the other.
    cargo build "${options[@]}" --target "$WASM" --bin app --bin worker
  fi
  # Trunk accepts only true or false in NO_COLOR.
  env ${NO_COLOR:+NO_COLOR=true} trunk build ${options[@]+"${options[@]}"} --offline --skip-version-check --dist "$stage"
  [[ $2 != release ]] || split_app "$stage"
  node scripts/site/release.js "$stage" "$1" "$2"
)
