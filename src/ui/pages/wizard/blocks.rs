//! The parts that a step is made of.

use leptos::prelude::*;

use super::cards::Choosing;
use super::map::Map;
use super::results::{Loads, Outlook, Sheets};
use super::review::Review;
use super::stand::{Wizard, use_wizard};
use crate::base::check::Finding;
use crate::base::text::Msg;
use crate::sizing::Block;
use crate::ui::state::screen_memo;
use crate::ui::widgets::field::Fields;
use crate::ui::widgets::findings::Alerts;
use crate::ui::widgets::layout::{Fold, Group};
use crate::ui::widgets::picture::Figure;
use crate::ui::words::{at, locale, say, t};

/// It stays closed, and says how many of its fields are filled in, unless one cannot be read.
#[component]
fn FoldedFields(name: &'static str, keys: &'static [&'static str]) -> impl IntoView {
    let wizard @ Wizard { form, product, .. } = use_wizard();
    let note = screen_memo(move || {
        let own = keys.iter().filter(|key| !wizard.earlier_steps().any(|step| step.holds(key)));
        match own.filter(|key| !form.entries.read().get(key).is_empty()).count() {
            0 => String::new(),
            count => say(&Msg::new("wizard.filled").with("count", count)),
        }
    });
    let open = form.remarks.read().problems.iter().any(|(key, _)| keys.contains(key));
    view! { <Fold title=at(&["group", name]) note open><Fields form among=product.form() keys /></Fold> }
}

#[component]
fn Sketch() -> impl IntoView {
    let Wizard { form, product, .. } = use_wizard();
    let drawing =
        Signal::derive(move || product.sketch(form.focused.get(), &locale()).unwrap_or_default());
    view! { <Figure class="sheet sketch" drawing label=t("wizard.sketch") /> }
}

pub fn block(block: &'static Block) -> AnyView {
    let Wizard { form, product, assessment, .. } = use_wizard();
    match *block {
        Block::Fields(name, keys) => {
            view! { <Group title=at(&["group", name])><Fields form among=product.form() keys /></Group> }.into_any()
        }
        Block::Folded(name, keys) => view! { <FoldedFields name keys /> }.into_any(),
        Block::Figures => view! { <div class="loads"><Loads /><Outlook /></div> }.into_any(),
        Block::Failures(ids) => {
            let only = Callback::new(move |finding: Finding| ids.contains(&finding.check.id));
            view! { <div class="narrow-only"><Alerts form assessment only /></div> }.into_any()
        }
        Block::Sheets => view! { <Sheets /> }.into_any(),
        Block::Review => view! { <Review /> }.into_any(),
        Block::Cards(picker) => view! { <Choosing picker /> }.into_any(),
        Block::Map => view! { <Map /> }.into_any(),
        Block::Sketch => view! { <Sketch /> }.into_any(),
    }
}
