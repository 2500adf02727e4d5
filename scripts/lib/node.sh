# shellcheck shell=bash
# Sets up Node.js and the npm packages.

NODE_MINIMUM=20.19
NODE_VERSION=22

node_is_recent() { at_least "$(node --version 2>/dev/null | tr -d v)" "$NODE_MINIMUM"; }

need_node() {
  have npm || apt_install "Node.js $NODE_MINIMUM or later" nodejs npm
  node_is_recent && return
  PATH=$CACHE/node/node_modules/node/bin:$PATH
  node_is_recent && return
  say "Installing Node.js $NODE_VERSION into $CACHE/node, as the system's is older than $NODE_MINIMUM"
  npm install --prefix "$CACHE/node" --no-audit --no-fund "node@$NODE_VERSION"
  hash -r
  node_is_recent || die "Install Node.js $NODE_MINIMUM or later, then run this again."
}

# need_npm_packages build|lint|all: the packages that build the site, those that lint it, or every one.
need_npm_packages() {
  local stamp=node_modules/.installed lock wanted=$1 installed='' options=(--include=dev)
  lock=$(cksum <package-lock.json)
  [[ ! -f $stamp ]] || installed=$(<"$stamp")
  [[ $installed == "all $lock" || $installed == "$wanted $lock" ]] && return
  # npm ci empties the folder, so a second set is installed together with the first.
  [[ $installed != *" $lock" ]] || wanted=all
  case $wanted in
    build) options=(--omit=dev) ;;
    lint) options+=(--workspaces=false) ;;
  esac
  say "Installing npm packages into node_modules"
  npm ci "${options[@]}" --ignore-scripts --no-audit --no-fund
  echo "$wanted $lock" >"$stamp"
}
