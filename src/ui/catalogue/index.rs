//! The list of everything that there is to read.

use leptos::prelude::*;

use super::Visit;
use crate::browse::articles::{EXPLANATIONS, REFERENCE};
use crate::browse::contents::{Entry, entries};
use crate::ui::parts::{div, link, list, paragraph, section, span};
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
    let group = |id, links| {
        let mut content = vec![list("topics", links)];
        if id == "factors" {
            content.push(paragraph("muted", t("catalogue.graphs")));
        }
        section("group", at(&["catalogue.group", id]), content)
    };
    let articles = |topics: &[&str]| -> Vec<_> {
        let item =
            |topic: &&str| link("", visit.href(topic), vec![span("", at(&["article", topic]))]);
        topics.iter().map(item).collect()
    };
    let all = entries();
    let tables = |id| {
        let own = all.iter().filter(|entry| entry.group == id);
        group(id, own.map(|entry| table_link(visit, entry)).collect())
    };
    let mut groups = vec![group("explanations", articles(EXPLANATIONS))];
    groups.push(group("reference", articles(REFERENCE)));
    groups.extend(["gearRatings", "heads", "series", "factors", "flanges", "parts"].map(tables));
    div("contents", groups)
}
