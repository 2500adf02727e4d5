#!/usr/bin/python3
"""A WebKitGTK window for WebKitWebDriver. Unlike MiniBrowser, it saves downloads unasked and keeps its storage.

Its files are in HOME: `downloads/` has each finished download, and `mail.txt` each mailto: address that was opened.
"""

from pathlib import Path
from typing import Any

import gi  # type: ignore[import-not-found]

gi.require_version("Gtk", "3.0")
gi.require_version("WebKit2", "4.1")
from gi.repository import Gtk, WebKit2  # type: ignore[import-not-found]

HOME = Path.home()


def save(_context: Any, download: Any) -> None:
    """Moves the file into `downloads/` only once it is whole."""

    def choose_place(_download: Any, name: str) -> bool:
        download.set_allow_overwrite(True)
        download.set_destination((HOME / name).as_uri())
        download.connect("finished", lambda _: (HOME / name).replace(HOME / "downloads" / name))
        return True

    download.connect("decide-destination", choose_place)


def divert_mail(_view: Any, decision: Any, kind: Any) -> bool:
    """Stands in for the mail program."""
    if kind == WebKit2.PolicyDecisionType.RESPONSE:
        return False
    address = decision.get_navigation_action().get_request().get_uri()
    if not address.startswith("mailto:"):
        return False
    with (HOME / "mail.txt").open("a") as mail:
        print(address, file=mail)
    decision.ignore()
    return True


def open_window(**properties: Any) -> Any:
    view = WebKit2.WebView(is_controlled_by_automation=True, **properties)
    view.connect("decide-policy", divert_mail)
    view.connect("create", lambda opener, _: open_window(related_view=opener))
    window = Gtk.Window(child=view, default_width=820, default_height=1180)
    view.connect("close", lambda _: window.destroy())
    window.show_all()
    view.grab_focus()
    return view


def main() -> None:
    (HOME / "downloads").mkdir(exist_ok=True)
    storage = WebKit2.WebsiteDataManager(base_data_directory=str(HOME / "data"), base_cache_directory=str(HOME / "cache"))
    context = WebKit2.WebContext(website_data_manager=storage)
    context.set_automation_allowed(True)
    context.connect("download-started", save)

    def start(_context: Any, session: Any) -> None:
        about = WebKit2.ApplicationInfo()
        about.set_version(WebKit2.get_major_version(), WebKit2.get_minor_version(), WebKit2.get_micro_version())
        session.set_application_info(about)
        session.connect("create-web-view", lambda _: open_window(web_context=context))
        session.connect("will-close", lambda _: Gtk.main_quit())

    context.connect("automation-started", start)
    Gtk.main()


main()
