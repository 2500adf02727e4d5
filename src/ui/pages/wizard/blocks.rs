//! The parts that a step is made of.

use super::cards::{Guidance, Pickers};
use super::map::Map;
use super::results::{Loads, Outlook, Sheets};
use super::review::Review;
use super::stand::{Wizard, use_wizard};
use crate::sizing::Block;
use crate::ui::prelude::*;
use crate::ui::widgets::{Alerts, Fields, Figure, Fold, Group};

/// It stays closed, and says how many of its fields are filled in, unless one cannot be read.
#[component]
fn FoldedFields(name: Phrase, fields: &'static [&'static Field]) -> impl IntoView {
    let wizard @ Wizard { form, .. } = use_wizard();
    let note = screen_memo(move || {
        let own = fields.iter().filter(|key| !wizard.earlier_steps().any(|step| step.holds(key)));
        match own.filter(|key| !form.entries.read().get(key).is_empty()).count() {
            0 => String::new(),
            count => say(&Phrase::WIZARD_FILLED.with_count(count)),
        }
    });
    let open = form.remarks.read().problems.iter().any(|(key, _)| fields.contains(key));
    view! { <Fold title=t(name) note open><Fields form fields /></Fold> }
}

#[component]
fn Sketch() -> impl IntoView {
    let Wizard { form, product, .. } = use_wizard();
    let drawing =
        Signal::derive(move || product.sketch(form.focused.get(), &locale()).unwrap_or_default());
    view! { <Figure class="sheet sketch" drawing label=t(Phrase::WIZARD_SKETCH) /> }
}

pub(crate) fn block(block: &'static Block) -> AnyView {
    let Wizard { form, assessment, .. } = use_wizard();
    match *block {
        Block::Fields(name, fields) => {
            view! { <Group title=t(name)><Fields form fields /></Group> }.into_any()
        }
        Block::Folded(name, fields) => view! { <FoldedFields name fields /> }.into_any(),
        Block::Figures => view! { <div class="loads"><Loads /><Outlook /></div> }.into_any(),
        Block::Failures(ids) => {
            let only = Callback::new(move |finding: Finding| ids.contains(&finding.check.id));
            view! { <div class="narrow-only"><Alerts form assessment only /></div> }.into_any()
        }
        Block::Sheets => view! { <Sheets /> }.into_any(),
        Block::Review => view! { <Review /> }.into_any(),
        Block::Guidance => view! { <Guidance /> }.into_any(),
        Block::Cards(pickers) => view! { <Pickers pickers /> }.into_any(),
        Block::Map => view! { <Map /> }.into_any(),
        Block::Sketch => view! { <Sketch /> }.into_any(),
    }
}
