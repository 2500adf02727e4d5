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

apt_get() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  "${apt[@]}" "$@"
}

# need_apt WHAT PACKAGE...: makes apt ready, or says what to install by hand.
need_apt() {
  have apt-get || die "Missing: $1. Install it with your system's package manager (Debian's packages: ${*:2}), then run this again."
  ((EUID == 0)) || have sudo || die "Missing: $1. As root, run: apt-get install ${*:2}"
  if [[ -z ${apt_updated:-} ]]; then
    apt_get update || say "Some package lists did not refresh; trying the ones at hand"
    apt_updated=1
  fi
}

# apt_install WHAT PACKAGE...
apt_install() {
  say "Installing $1 with apt: ${*:2}"
  need_apt "$@"
  apt_get install -y --no-install-recommends "${@:2}" || die "apt could not install $1. Install it by hand, then run this again."
}
