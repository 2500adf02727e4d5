//! The site's settings. The page's own script reads `config.json`, which may arrive after the start.

use leptos::prelude::*;

use super::app::App;
use crate::browser::shell::state;

impl App {
    /// A `data-` attribute of the root element, tracked until the settings are next applied.
    /// A screen reads it through `screen_memo`.
    pub(crate) fn site(self, name: &str) -> String {
        self.site_applied.track();
        state(name)
    }
}
