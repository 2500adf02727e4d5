//! Checks a code that has no stand behind it against one that is saved on this device.

use web_sys::SubmitEvent;

use super::stand::{Wizard, use_wizard};
use crate::products::{awaits_products, exact_design_of};
use crate::project::{Listing, Project, Stand};
use crate::sizing::fields::NAME;
use crate::ui::prelude::*;
use crate::ui::state::{LazyPart, library};
use crate::ui::widgets::Group;

#[derive(Clone, PartialEq)]
struct Saved {
    name: String,
    fields: Entries,
}

/// The saved stands of the wizard's product that hold some figure of its first step.
fn saved(wizard: Wizard) -> Vec<Saved> {
    let figures = || wizard.product.steps()[0].fields().filter(|field| *field != NAME);
    let suits = |stand: &Stand| {
        ProductKind::of(&stand.fields) == wizard.kind
            && figures().any(|field| !stand.fields.get(field).is_empty())
    };
    let stands_of = |project: &Project| {
        let named = |stand: &Stand| match project.title() {
            title if title == stand.title() => say(&title),
            title => say(&Msg::labelled(title, stand.title())),
        };
        let all = project.stands.iter().filter(|stand| suits(stand));
        all.map(|stand| Saved { name: named(stand), fields: stand.fields.clone() })
            .collect::<Vec<_>>()
    };
    let mut all = Vec::new();
    for Listing { project, .. } in library(|library| library.list()) {
        match project {
            Ok(project) => all.extend(stands_of(&project)),
            Err(cause) if awaits_products(&cause) => wizard.form.app.load(LazyPart::Products),
            Err(_) => {}
        }
    }
    all
}

/// Gives the stand on screen a copy of the saved one's data, with exactly its own code. The saved one stays as it is.
fn check_against(wizard: Wizard, saved: &Saved) {
    let (app, code) = (wizard.form.app, wizard.latest.read_untracked().code_text());
    match exact_design_of(&code, &saved.fields) {
        Ok(design) => {
            app.act(Phrase::CHANGE_CHECKED_AGAINST.with_name(saved.name.clone()), &mut |project| {
                if let Some(fields) = project.fields_mut(wizard.stand) {
                    *fields = saved.fields.changed(&design);
                }
            });
            focus_soon("verdict".into());
        }
        Err(cause) => app.notice.set(Some(cause)),
    }
}

/// It shows nothing once the stand has data, or while there is no saved stand to offer.
#[component]
pub(crate) fn SavedStands() -> impl IntoView {
    let wizard @ Wizard { form, latest, .. } = use_wizard();
    let is_wanted = Memo::new(move |_| latest.read().is_bare_code());
    let all = screen_memo(move || {
        form.app.shelf.track();
        if is_wanted.get() { untrack(|| saved(wizard)) } else { Vec::new() }
    });
    move || {
        let chosen = StoredValue::new(0);
        let submit = move |event: SubmitEvent| {
            event.prevent_default();
            let stand = all.read_untracked().get(chosen.get_value()).cloned();
            stand.inspect(|stand| check_against(wizard, stand));
        };
        let option = |(place, stand): (usize, &Saved)| view! { <option value=place>{stand.name.clone()}</option> };
        let options = all.read().iter().enumerate().map(option).collect::<Vec<_>>();
        (!options.is_empty()).then(|| view! {
            <Group class="group against-saved" title=t(Phrase::SAVED_TITLE)>
                <form class="saved-stands" on:submit=submit>
                    <select aria-label=t(Phrase::SAVED_STAND) on:change=move |event| chosen.set_value(event_target_value(&event).parse().unwrap_or(0))>{options}</select>
                    <button class="button primary">{t(Phrase::SAVED_CHECK)}</button>
                </form>
                <p class="muted small-print">{t(Phrase::SAVED_ABOUT)}</p>
            </Group>
        })
    }
}
