# shellcheck shell=bash
# What every script shares: the cache folder, messages and system packages.
# Scripts source the files of this folder from the root of the checkout.

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/mill-spindle
mkdir -p "$CACHE"

say() { printf '==> %s\n' "$*" >&2; }

die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

have() { command -v "$1" >/dev/null 2>&1; }

# at_least VERSION MINIMUM
at_least() { [[ -n $1 && $(printf '%s\n' "$1" "$2" | sort -V | head -n 1) == "$2" ]]; }

# apt_install WHAT PACKAGE...: installs Debian packages, or says what to install by hand.
apt_install() {
  local what=$1 apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
  shift
  have apt-get || die "Missing: $what. Install it with your system's package manager (Debian's packages: $*), then run this again."
  if ((EUID != 0)); then
    have sudo || die "Missing: $what. As root, run: apt-get install $*"
    apt=(sudo "${apt[@]}")
  fi
  say "Installing $what with apt: $*"
  if [[ -z ${apt_updated:-} ]]; then
    "${apt[@]}" update || say "Some package lists did not refresh; trying the ones at hand"
    apt_updated=1
  fi
  "${apt[@]}" install -y --no-install-recommends "$@" || die "apt could not install $what. Install it by hand, then run this again."
}
