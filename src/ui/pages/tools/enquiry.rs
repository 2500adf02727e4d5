//! The maker's enquiry form for one stand, and what a budget price still needs.

use leptos::prelude::*;

use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::entry::job::Document;
use crate::sizing::enquiry::{Enquiry, Item};
use crate::ui::pages::wizard::Wizard;
use crate::ui::widgets::contact::contact;
use crate::ui::widgets::documents::download_button;
use crate::ui::widgets::field::question;
use crate::ui::widgets::form::{Form, Remarks};
use crate::ui::widgets::markup::{button, div, live, nothing, paragraph, progress, section, span};
use crate::ui::widgets::sending::sending;
use crate::ui::words::{say, t};

fn budget(enquiry: &Enquiry) -> AnyView {
    let (open, all) = enquiry.budget();
    let known = all - open.len();
    let state =
        Msg::new(if open.is_empty() { "enquiry.budgetComplete" } else { "enquiry.budgetOpen" });
    let [known_share, whole] =
        [known, all].map(|count| f64::from(u8::try_from(count).unwrap_or(0)));
    let jump = |item: &&Item| {
        // An item without a field follows from the form's first one.
        let key = item.fields.first().or(enquiry.items().find_map(|first| first.fields.first()));
        let key = key.map_or("", |field| field.key);
        button("button small", say(&item.label), move || focus_soon(key.into()))
    };
    div(
        "budget",
        vec![
            paragraph("", say(&state.with("known", known).with("all", all))),
            progress(t("enquiry.budget"), known_share / whole),
            div("actions", open.iter().map(jump).collect()),
        ],
    )
}

fn item(form: Form, enquiry: Memo<Enquiry>, place: usize, item: &Item) -> AnyView {
    let mut marks = vec![span("code", item.number.into())];
    if item.budget {
        marks.extend([span("mark", String::new()), span("visually-hidden", t("enquiry.needed"))]);
    }
    let mut answers: Vec<_> = item.fields.iter().map(|field| question(form, field)).collect();
    if answers.is_empty() {
        answers.push(live(move || {
            let enquiry = enquiry.read();
            let item = enquiry.items().nth(place);
            let value =
                item.and_then(|item| item.value.as_ref()).map_or_else(|| t("meaning.open"), say);
            div(
                "derived",
                vec![
                    paragraph("", item.map(|item| say(&item.label)).unwrap_or_default()),
                    paragraph("", value),
                ],
            )
        }));
    }
    let marks = if item.number.is_empty() { nothing() } else { div("marks", marks) };
    div("item", vec![marks, div("answers", answers)])
}

pub fn enquiry(wizard: Wizard) -> AnyView {
    let app = wizard.form.app;
    let enquiry = Memo::new(move |_| wizard.kind.product().enquiry(&wizard.form.entries.read()));
    let form = wizard.form.remarking(Box::new(move || {
        let mut remarks = wizard.form.remarks.get();
        remarks.problems.extend(Remarks::new(&enquiry.read().extra, &[]).problems);
        remarks
    }));
    let stand = Some(wizard.stand);
    let send = sending(app, stand, vec![download_button(app, Document::Report, stand)]);
    let mut parts = Vec::new();
    if enquiry.read().budget().1 > 0 {
        parts.push(section(
            "group",
            t("enquiry.budget"),
            vec![live(move || budget(&enquiry.read()))],
        ));
    }
    parts.push(section("group", t("overview.customer"), vec![contact(app)]));
    let (mut places, mut asked) = (0.., Vec::new());
    for part in &enquiry.get().sections {
        // Where two forms ask the same, it is answered once.
        let new = part.items.iter().zip(&mut places).filter(|(one, _)| {
            let first = !asked.contains(&one.label.key);
            asked.push(one.label.key.clone());
            first
        });
        let items = new.map(|(one, place)| item(form, enquiry, place, one)).collect();
        parts.push(section("group", say(&part.title), vec![div("items", items)]));
    }
    parts.push(section(
        "group",
        t("enquiry.send"),
        vec![paragraph("muted", t("enquiry.sendAbout")), send],
    ));
    div("enquiry", parts)
}
