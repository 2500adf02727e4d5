//! The catalogue's screens: its index, its tables and its explanations.

mod article;
mod index;
mod table;
mod visit;

use index::Index;
use visit::{Content, Visit};

use crate::features::reference::{Address, articles, contents};
use crate::project::Stand;
use crate::sizing::reference::Selection;
use crate::ui::prelude::*;
use crate::ui::widgets::{Glyph, Heading, Icon};

fn content(visit: &Visit) -> Content {
    let topic = visit.address.topic.as_str();
    if let Some(entry) = contents::find(topic) {
        table::page(visit, &entry)
    } else if let Some(found) = articles::article(topic, &locale()) {
        article::page(visit, found)
    } else {
        let lead =
            if topic.is_empty() { Phrase::CATALOGUE_LEAD } else { Phrase::CATALOGUE_UNKNOWN };
        Content {
            title: t(Phrase::APP_CATALOGUE),
            lead: t(lead),
            body: view! { <Index /> }.into_any(),
        }
    }
}

/// `stand` is the one that the address names, if it is on this device.
#[component]
fn Topic(address: Address, stand: Option<Stand>) -> impl IntoView {
    let selection = stand.as_ref().map(|stand| Selection::of(&stand.fields)).unwrap_or_default();
    let visit = Visit { address, selection };
    provide_context(visit.clone());
    let Visit { address, selection } = &visit;
    let marking = match &stand {
        Some(_) if address.topic.is_empty() || selection.touches(&address.topic) => {
            Some(say(&Phrase::CATALOGUE_MARKED.with_code(selection.code.as_str())))
        }
        None if address.stand.is_some() => Some(t(Phrase::CATALOGUE_NO_STAND)),
        _ => None,
    };
    let back = stand.map(|stand| {
        view! {
            <a href=use_app().stand_page(stand.id, StepId::REVIEW.name()).href()>
                <Glyph icon=Icon::Back />
                <span>{say(&Phrase::CATALOGUE_BACK.with_name(stand.title()))}</span>
            </a>
        }
    });
    let index = (!address.topic.is_empty())
        .then(|| view! { <a href=visit.href("")><span>{t(Phrase::CATALOGUE_INDEX)}</span></a> });
    let Content { title, lead, body } = content(&visit);
    view! {
        <main class="page catalogue">
            <div class="trail">{back}{index}</div>
            <Heading text=title />
            <p class="lead">{lead}</p>
            {marking.map(|words| view! { <p class="marking">{words}</p> })}
            {body}
        </main>
    }
}

#[component]
pub(crate) fn Catalogue(path: String) -> impl IntoView {
    let (app, address) = (use_app(), Address::parse(&path));
    // The tables are worth reading without the stand.
    let id =
        address.stand.as_ref().filter(|(project, _)| app.open(project).is_ok()).map(|(_, id)| *id);
    // Another tab may change the stand meanwhile.
    let stand = screen_memo(move || app.work.read().present().stand(id?).cloned());
    move || view! { <Topic address=address.clone() stand=stand.get() /> }
}
