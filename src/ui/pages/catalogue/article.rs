//! An explanation or a piece of reference: passages, most of them with a picture.

use leptos::prelude::*;

use super::index::table_link;
use super::visit::{Content, Visit};
use crate::features::reference::articles::{MANUAL, explanations};
use crate::features::reference::contents;
use crate::sizing::reference::{Article, Passage};
use crate::ui::widgets::markup::{div, list, paragraph, picture, section};
use crate::ui::words::t;

fn passage(passage: Passage, numbered: bool) -> AnyView {
    let mut content: Vec<_> =
        passage.picture.iter().map(|p| picture("schematic", p, None)).collect();
    content.extend(passage.text.map(|text| paragraph("", text)));
    if !passage.points.is_empty() {
        let points: Vec<_> = passage.points.into_iter().map(|p| view! { <li>{p}</li> }).collect();
        content.push(if numbered {
            view! { <ol class="points">{points}</ol> }.into_any()
        } else {
            view! { <ul class="points">{points}</ul> }.into_any()
        });
    }
    section("group", passage.title, content)
}

pub fn page(visit: &Visit, article: Article) -> Content {
    let topic = visit.address.topic.as_str();
    let numbered = explanations().chain(MANUAL).any(|one| one.id == topic && one.numbered);
    let passages = article.passages.into_iter().map(|each| passage(each, numbered)).collect();
    let origin = if MANUAL.iter().any(|one| one.id == topic) {
        "catalogue.manual"
    } else {
        "catalogue.schematic"
    };
    let mut page = vec![div("passages", passages), paragraph("muted", t(origin))];
    let tables = article.tables.iter().filter_map(|name| contents::find(name));
    let links: Vec<_> = tables.map(|entry| table_link(visit, &entry)).collect();
    if !links.is_empty() {
        page.push(section("group related", t("catalogue.related"), vec![list("topics", links)]));
    }
    Content { title: article.title, lead: article.lead, body: page }
}
