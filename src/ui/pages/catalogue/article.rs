//! An explanation or a piece of reference: passages, most of them with a picture.

use leptos::either::Either;

use super::index::TableLink;
use super::visit::{Content, Visit};
use crate::features::reference::articles::{MANUAL, explanations};
use crate::features::reference::contents;
use crate::sizing::reference::{Article, Passage};
use crate::ui::prelude::*;
use crate::ui::widgets::{Figure, Group};

#[component]
fn PassageView(passage: Passage, is_numbered: bool) -> impl IntoView {
    let Passage { title, picture, text, points } = passage;
    let label = title.clone();
    let points = (!points.is_empty()).then(|| {
        let points = points.into_iter().map(|point| view! { <li>{point}</li> }).collect_view();
        if is_numbered {
            Either::Left(view! { <ol class="points">{points}</ol> })
        } else {
            Either::Right(view! { <ul class="points">{points}</ul> })
        }
    });
    view! {
        <Group title>
            {picture.map(|drawing| view! { <Figure class="schematic" drawing=Signal::stored(drawing) label /> })}
            {text.map(|text| view! { <p>{text}</p> })}
            {points}
        </Group>
    }
}

pub(crate) fn page(visit: &Visit, article: Article) -> Content {
    let topic = visit.address.topic.as_str();
    let is_numbered = explanations().chain(MANUAL).any(|one| one.id == topic && one.numbered);
    let passages =
        article.passages.into_iter().map(|passage| view! { <PassageView passage is_numbered /> });
    let origin = if MANUAL.iter().any(|one| one.id == topic) {
        Phrase::CATALOGUE_MANUAL
    } else {
        Phrase::CATALOGUE_SCHEMATIC
    };
    let tables = article.tables.iter().filter_map(|name| contents::find(name));
    let links = tables.map(|entry| view! { <TableLink entry /> }).collect_view();
    let body = view! {
        <div class="passages">{passages.collect_view()}</div>
        <p class="muted">{t(origin)}</p>
        {(!links.is_empty()).then(|| view! { <Group class="group related" title=t(Phrase::CATALOGUE_RELATED)><ul class="topics">{links}</ul></Group> })}
    };
    Content { title: article.title, lead: article.lead, body: body.into_any() }
}
