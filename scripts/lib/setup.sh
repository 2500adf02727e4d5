# shellcheck shell=bash
# Installs what is missing and puts it on PATH. Source this file, then call one of its functions.

source scripts/lib/common.sh
source scripts/lib/rust.sh
source scripts/lib/fallback.sh
source scripts/lib/node.sh
source scripts/lib/checkers.sh

setup_build() {
  need_rust
  need_node
  need_npm_packages build
}

need_linters() {
  need_rust_linters
  need_node
  need_npm_packages lint
  need_shellcheck
}

need_browsers_and_readers() {
  need_python
  need_chromium
  need_firefox
  need_webkit
  need_nginx
  need_git
  need_poppler
  need_fonts
}
