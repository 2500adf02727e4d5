//! Which of a stand's two spindles the panel is about, and the way to the other.

use super::stand::use_wizard;
use crate::sizing::fields::OF_LOG;
use crate::ui::prelude::*;
use crate::ui::state::{StandPage, Tool};
use crate::ui::widgets::VerdictBadge;

/// The label above the code. It is "Order code" only where there is no second spindle to think of.
#[component]
pub(crate) fn SubjectLabel() -> impl IntoView {
    let wizard = use_wizard();
    let phrase = Memo::new(move |_| {
        let has_log = OF_LOG.iter().any(|key| !wizard.form.entries.read().get(key).is_empty());
        let is_installed_page = wizard.page == StandPage::Tool(Tool::Installed);
        if wizard.shows_installed() {
            Phrase::STEP_INSTALLED
        } else if has_log || is_installed_page || wizard.installed.read().is_some() {
            Phrase::INSTALLED_PROPOSED
        } else {
            Phrase::WIZARD_CODE
        }
    });
    view! { <span class="eyebrow" id="subject">{move || t(phrase.get())}</span> }
}

/// The code and the verdict of the spindle that is not on screen, where the stand has two.
#[component]
pub(crate) fn OtherSpindle() -> impl IntoView {
    let wizard = use_wizard();
    let other = Memo::new(move |_| {
        let installed = wizard.installed.read();
        let (spindle, proposed) = (installed.as_ref()?, wizard.form.entries.read());
        let (phrase, path, stand) = if wizard.shows_installed() {
            (Phrase::INSTALLED_PROPOSED, StepId::REVIEW.name(), &*proposed)
        } else {
            (Phrase::STEP_INSTALLED, "installed/headroom", &spindle.stand)
        };
        let summary = wizard.product.line(stand).summary;
        summary.current.map(|_| (phrase, path, summary.code, summary.outcome.verdict))
    });
    move || {
        other.get().map(|(phrase, path, code, verdict)| {
            view! {
                <a class="other-spindle" href=move || wizard.route(path).href()>
                    <span>{t(phrase)}" "<span class="code">{code}</span></span>
                    <VerdictBadge verdict />
                </a>
            }
        })
    }
}
