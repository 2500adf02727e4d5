# shellcheck shell=bash
# Sets up what only the tests need: the browsers, nginx, ShellCheck, Poppler and the Python tools.

need_chromium() {
  scripts/lib/find-chromium >/dev/null && return
  [[ -z ${CHROMIUM:-} ]] || exit 1
  apt_install "Chromium (or set CHROMIUM to its path)" chromium fonts-liberation
}

need_firefox() { have firefox-esr || have firefox || apt_install Firefox firefox-esr; }

need_webkit() {
  have WebKitWebDriver && have Xvfb && have xauth &&
    /usr/bin/python3 -c 'import gi; gi.require_version("WebKit2", "4.1")' 2>/dev/null && return
  apt_install "WebKitGTK's WebDriver, its Python bindings and Xvfb" webkit2gtk-driver gir1.2-webkit2-4.1 python3-gi xvfb xauth
}

# Installing Debian's package would start a web server on port 80, so it is only unpacked.
need_nginx() {
  PATH=$PATH:/usr/sbin:$CACHE/nginx/usr/sbin
  have nginx && return
  say "Unpacking nginx into $CACHE/nginx"
  need_apt nginx nginx-light
  mkdir -p "$CACHE/nginx"
  (
    cd "$CACHE/nginx" || exit
    # Which of the two holds the program depends on the distribution's release.
    apt-get -q download nginx nginx-light
    for package in ./*.deb; do dpkg-deb --extract "$package" . && rm "$package"; done
  )
  nginx -v || die "Install nginx, then run this again."
}

need_git() { have git || apt_install Git git; }

need_shellcheck() { have shellcheck || apt_install ShellCheck shellcheck; }

need_poppler() { have pdftotext || apt_install "Poppler's PDF tools" poppler-utils; }

# The browser draws a PDF's Chinese and Arabic names with the machine's fonts.
need_fonts() {
  [[ $(fc-list :lang=zh-cn) ]] || apt_install "a Chinese font" fonts-wqy-microhei
  [[ $(fc-list :lang=ar) ]] || apt_install "an Arabic font" fonts-dejavu-core
}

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
