//! The screen that imports a stand list.

use leptos::prelude::*;

use super::parts::heading;
use super::state::App;
use super::words::t;

pub fn page(_app: App) -> AnyView {
    heading(t("overview.import"))
}
