# shellcheck shell=bash
# Rust for wasm without rustup: Debian's compiler, and a standard library built from its source.

FALLBACK=$CACHE/fallback

# Remembering the choice spares every later run a wait for rustup's servers.
fallback_was_chosen() { [[ -f $FALLBACK/chosen ]]; }

use_fallback() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22) tool sysroot
  if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "${packages[@]}" 2>/dev/null | grep -cx installed) != "${#packages[@]}" ]]; then
    apt_install "Rust $RUST_MINIMUM or later with the $WASM target" "${packages[@]}"
  fi

  # A folder of links puts Debian's tools before rustup's without reordering the rest of PATH.
  mkdir -p "$FALLBACK/bin"
  for tool in rustc rustdoc rustfmt cargo cargo-clippy cargo-fmt clippy-driver; do
    [[ -L $FALLBACK/bin/$tool ]] || ln -s "/usr/bin/$tool" "$FALLBACK/bin/$tool"
  done
  PATH=$FALLBACK/bin:$PATH
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22

  sysroot=$FALLBACK/sysroot-$(rustc --version | cut -d ' ' -f 2)-$(dpkg-query -W -f '${Version}' rustc-web | cksum | cut -d ' ' -f 1)
  [[ -d $sysroot ]] || build_sysroot "$sysroot"
  add_wasm_flag "--sysroot=$sysroot"
}

# The folder appears only when it is whole, so an interrupted build is never taken for a sysroot.
build_sysroot() {
  say "Building the standard library for $WASM (about a minute, once)"
  local work lib
  work=$(mktemp -d "$FALLBACK/work.XXXXXX")
  lib=$work/sysroot/lib/rustlib/$WASM/lib
  mkdir -p "$work/src" "$lib"
  touch "$work/src/lib.rs"
  printf '%s\n' '[package]' 'name = "empty"' 'version = "0.0.0"' 'edition = "2021"' \
    '[workspace]' '[profile.release]' 'panic = "abort"' >"$work/Cargo.toml"
  (
    cd "$work" || exit
    RUSTC_BOOTSTRAP=1 \
      RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes --remap-path-prefix=$(rustc --print sysroot)=/rust --remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=/cargo" \
      cargo build --release --target "$WASM" --target-dir target -Zbuild-std=std,panic_abort
  )
  find "$work/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' -exec cp {} "$lib" \;
  mv "$work/sysroot" "$1"
  rm -rf "$work"
}
