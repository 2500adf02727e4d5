# shellcheck shell=bash
# Sets up Rust with the wasm target.

WASM=wasm32-unknown-unknown
RUST_MINIMUM=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

# Cargo appends these to the target's rustflags in any Cargo configuration; RUSTFLAGS would replace them.
add_wasm_flag() {
  [[ $1 != *[[:space:]]* ]] || die "Cargo cannot pass a path with spaces to rustc ($1). Set CARGO_HOME, CARGO_TARGET_DIR and XDG_CACHE_HOME to folders without."
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="${CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS:-} $1"
}

rust_is_recent() { at_least "$(rustc --version 2>/dev/null | cut -d ' ' -f 2)" "$RUST_MINIMUM"; }

has_wasm_target() { compgen -G "$(rustc --print target-libdir --target "$WASM")/libstd-*.rlib" >/dev/null; }

install_rustup() {
  have curl || apt_install curl curl ca-certificates
  say "Installing Rust with rustup"
  curl --proto '=https' --tlsv1.2 -fsS --connect-timeout 15 https://sh.rustup.rs | sh -s -- -y --no-modify-path
}

# Fails where rustup cannot supply a recent compiler with the wasm target.
use_rustup() {
  rust_is_recent && has_wasm_target && return
  have rustup || install_rustup || return
  if ! rust_is_recent; then
    say "Installing stable Rust with rustup, as this project needs $RUST_MINIMUM or later"
    rustup toolchain install stable --no-self-update || return
    PATH=$(dirname "$(rustup which --toolchain stable rustc)"):$PATH
    export RUSTUP_TOOLCHAIN=stable
  fi
  has_wasm_target && return
  say "Adding the $WASM target with rustup"
  rustup target add "$WASM" && has_wasm_target
}

need_rust() {
  have cc || apt_install "a C compiler" build-essential
  PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
  if [[ ${MILL_SPINDLE_FALLBACK:-} == 1 ]]; then
    use_fallback
  elif fallback_was_chosen && ! { rust_is_recent && has_wasm_target; }; then
    use_fallback
  elif ! use_rustup; then
    say "rustup cannot supply Rust for $WASM here, so Debian's compiler is used instead"
    use_fallback
    touch "$FALLBACK/chosen"
  fi
}

need_rust_linters() {
  cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  say "Adding clippy and rustfmt with rustup"
  rustup component add clippy rustfmt || die "Install clippy and rustfmt for $(rustc --version), then run this again."
}
