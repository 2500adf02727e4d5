# shellcheck shell=bash
# Builds the site. Needs Rust, Trunk and the npm packages, which setup_build installs.

# Panic messages name source files; keep this machine's folders out of them.
hide_build_paths() {
  add_wasm_flag "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=/cargo"
  add_wasm_flag "--remap-path-prefix=$(rustc --print sysroot)=/rust"
  # A changed flag recompiles every dependency, so a copy of a target folder can keep its original's.
  add_wasm_flag "--remap-path-prefix=${TARGET_COPIED_FROM:-${CARGO_TARGET_DIR:-$PWD/target}}=/target"
}

# build_site FOLDER release|debug: a subshell, so that its flags and trap end with it.
build_site() (
  local release=false stage
  if [[ $2 == release ]]; then
    release=true
    hide_build_paths
  else
    # Leptos then builds views from a few shared types, which compiles sooner and runs slower.
    add_wasm_flag --cfg=erase_components
  fi
  stage=$(mktemp -d)
  trap 'rm -rf "$stage"' EXIT

  say "Building the $2 site"
  cargo fetch
  # Trunk accepts only true or false in NO_COLOR.
  env ${NO_COLOR:+NO_COLOR=true} trunk build --release="$release" --offline --skip-version-check --dist "$stage"
  node scripts/site/release.js "$stage" "$1" "$2"
)
