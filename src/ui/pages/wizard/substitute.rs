//! The way to another product's designs for the same stand.

use super::stand::use_wizard;
use crate::sizing::Substitute;
use crate::ui::prelude::*;
use crate::ui::state::{StandPage, Tool, offered_substitutes};
use crate::ui::widgets::Offered;

#[component]
pub(crate) fn SubstituteLinks() -> impl IntoView {
    let wizard = use_wizard();
    let link = move |(kind, offer): (_, &'static Substitute)| {
        view! { <a class="button small" href=move || wizard.page_href(StandPage::Tool(Tool::Substitute(kind, offer)))>{t(offer.link)}</a> }
    };
    view! { <Offered>{offered_substitutes(wizard.kind).map(link).collect_view()}</Offered> }
}

/// Those links, where the stand's own product has nothing that is rated or fits.
#[component]
pub(crate) fn Offer() -> impl IntoView {
    let assessment = use_wizard().assessment;
    let is_suggested = screen_memo(move || assessment.read().suggests_substitute);
    move || is_suggested.get().then(|| view! { <div class="needed"><SubstituteLinks /></div> })
}
