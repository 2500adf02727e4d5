# shellcheck shell=bash
# Builds the site. Needs Rust and the npm packages, which setup_build installs.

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

# bind_wasm MODULE FOLDER [--split]: writes the module and its JavaScript bindings into the folder.
bind_wasm() { "${CARGO_TARGET_DIR:-target}/tools/wasm-bind" "$@"; }

# assemble_page FOLDER: writes all but the wasm, as Trunk does: index.html, and then its hook.
assemble_page() {
  grep -v '<link data-trunk rel="rust"' index.html >"$1/index.html"
  TRUNK_STAGING_DIR=$1 sh scripts/site/assemble
}

# build_site FOLDER release|debug: a subshell, so that its flags and trap end with it.
build_site() (
  local stage modules module options=() jobs=() job
  stage=$(mktemp -d)
  trap 'wait; rm -rf "$stage"' EXIT
  use_wasm_flags
  # The binaries that index.html names for Trunk.
  modules=$(sed -n 's/.*<link data-trunk rel="rust" data-bin="\([^"]*\)".*/\1/p' index.html)
  for module in $modules; do options+=(--bin "$module"); done
  [[ $2 != release ]] || options+=(--release --features split)

  say "Building the $2 site"
  cargo fetch --locked
  # The app's own crate compiles on one core, so the tools compile beside it at a lower priority.
  # The pipe carries nothing. Unlike `&`, it lets Ctrl+C stop both sides.
  { nice cargo build --quiet --locked --profile tools --package wasm-bind && assemble_page "$stage"; } |
    cargo build --locked --target "$WASM" "${options[@]}"

  say "Binding and packing the modules"
  for module in $modules; do
    options=("${CARGO_TARGET_DIR:-target}/$WASM/$2/$module.wasm" "$stage")
    if [[ $2 == release && $module == app ]]; then
      { bind_wasm "${options[@]}" --split && node scripts/site/join.js "$stage"; } &
    else
      bind_wasm "${options[@]}" &
    fi
    jobs+=($!)
  done
  for job in "${jobs[@]}"; do wait "$job"; done
  node scripts/site/release.js "$stage" "$1" "$2"
)
