//! The spindle that is already there, in three tabs.

mod headroom;
mod identify;
mod log;
mod which;

use headroom::HeadroomTab;
use identify::IdentifyTab;
use log::LogTab;

use crate::ui::pages::wizard::{Tabs, use_wizard};
use crate::ui::prelude::*;

/// Each one's name in the address, and its title.
const TABS: [(&str, Phrase); 3] = [
    ("identify", Phrase::IDENTIFY_TITLE),
    ("headroom", Phrase::HEADROOM_TITLE),
    ("log", Phrase::LOG_TITLE),
];

#[component]
pub(crate) fn Installed() -> impl IntoView {
    let (current, page) = match use_wizard().tab.get_value().as_str() {
        "headroom" => ("headroom", view! { <HeadroomTab /> }.into_any()),
        "log" => ("log", view! { <LogTab /> }.into_any()),
        _ => ("identify", view! { <IdentifyTab /> }.into_any()),
    };
    view! {
        <div class="installed">
            <Tabs label=t(Phrase::STEP_INSTALLED) current parts=TABS.map(|(id, title)| (id, t(title))).into() />
            {page}
        </div>
    }
}
