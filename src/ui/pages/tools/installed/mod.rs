//! The spindle that is already there, in three tabs.

mod headroom;
mod identify;
mod log;
mod which;

use headroom::HeadroomTab;
use identify::IdentifyTab;
use leptos::prelude::*;
use log::LogTab;

use crate::ui::pages::wizard::{Tabs, use_wizard};
use crate::ui::words::{at, t};

/// Each one's name in the address. Its title is the phrase `<name>.title`.
const TABS: [&str; 3] = ["identify", "headroom", "log"];

#[component]
pub fn Installed() -> impl IntoView {
    let (current, page) = match use_wizard().tab.get_value().as_str() {
        "headroom" => ("headroom", view! { <HeadroomTab /> }.into_any()),
        "log" => ("log", view! { <LogTab /> }.into_any()),
        _ => ("identify", view! { <IdentifyTab /> }.into_any()),
    };
    view! {
        <div class="installed">
            <Tabs label=t("step.installed") current parts=TABS.map(|id| (id, at(&[id, "title"]))).into() />
            {page}
        </div>
    }
}
