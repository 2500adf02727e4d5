# shellcheck shell=bash
# Sets up what only the tests need: Chromium, ShellCheck, Poppler and the Python tools.

need_chromium() {
  scripts/lib/find-chromium >/dev/null && return
  [[ -z ${CHROMIUM:-} ]] || exit 1
  apt_install "Chromium (or set CHROMIUM to its path)" chromium fonts-liberation
}

need_shellcheck() { have shellcheck || apt_install ShellCheck shellcheck; }

need_poppler() { have pdftotext || apt_install "Poppler's PDF tools" poppler-utils; }

# Puts first on PATH a virtual environment that holds tests/requirements.txt.
need_python() {
  local venv
  python3 -c 'import ensurepip, venv' 2>/dev/null || apt_install "Python 3 with venv" python3 python3-venv
  venv=$CACHE/venv-$({ python3 --version && cat tests/requirements.txt; } | cksum | cut -d ' ' -f 1)
  if [[ ! -f $venv/.installed || ! -x $venv/bin/python ]]; then
    say "Installing tests/requirements.txt into $venv"
    python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --disable-pip-version-check -r tests/requirements.txt
    touch "$venv/.installed"
  fi
  PATH=$venv/bin:$PATH
}
