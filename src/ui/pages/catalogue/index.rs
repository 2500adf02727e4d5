//! The list of everything that there is to read.

use leptos::prelude::*;

use super::visit::Visit;
use crate::features::reference::articles::{MANUAL, explanations};
use crate::features::reference::contents::{self, entries};
use crate::sizing::reference::{Entry, Group, Topic};
use crate::ui::widgets::markup::{div, link, list, paragraph, section, span};
use crate::ui::words::{at, say, t};

pub fn table_link(visit: &Visit, entry: &Entry) -> AnyView {
    let mut words = vec![span("", say(&entry.title()))];
    words.extend(entry.detail().map(|detail| span("muted", say(&detail))));
    if visit.selection.touches(entry.table.name) {
        words.push(span("chosen-word", t("catalogue.selected")));
    }
    let number = span("muted", entry.number().map(|number| say(&number)).unwrap_or_default());
    link("", visit.href(entry.table.name), vec![div("", words), number])
}

pub fn groups(visit: &Visit) -> AnyView {
    let articles = |title, topics: Vec<&Topic>| {
        let item = |topic: &Topic| {
            link("", visit.href(topic.id), vec![span("", at(&["article", topic.id]))])
        };
        section("group", t(title), vec![list("topics", topics.into_iter().map(item).collect())])
    };
    let all = entries();
    let tables = |group: &Group| {
        let own = all.iter().filter(|entry| entry.group == group.id);
        let mut content = vec![list("topics", own.map(|entry| table_link(visit, entry)).collect())];
        content.extend(group.remark.map(|remark| paragraph("muted", t(remark))));
        section("group", at(&["catalogue.group", group.id]), content)
    };
    let mut groups = vec![
        articles("catalogue.group.explanations", explanations().collect()),
        articles("catalogue.group.reference", MANUAL.iter().collect()),
    ];
    groups.extend(contents::groups().map(tables));
    div("contents", groups)
}
