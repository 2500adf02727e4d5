//! The maintenance chart's tab.

use leptos::prelude::*;

use super::plan::{Service, date_field};
use crate::base::form::Field;
use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::features::service::chart::{self, DATE, FORM, Record};
use crate::ui::widgets::action::{Action, action_button};
use crate::ui::widgets::field::field;
use crate::ui::widgets::form::Remarks;
use crate::ui::widgets::icon::{Icon, icon};
use crate::ui::widgets::markup::{
    button, div, labelled, live, nothing, paragraph, picture, section,
};
use crate::ui::words::{locale, say, t};

fn record(service: Service, record: &Record) -> AnyView {
    let (id, title) = (record.id, record.title(&locale()));
    let edit = move |_| {
        service.change(&mut |entries| chart::edit(entries, id));
        focus_soon(DATE.into());
    };
    let delete = move || {
        service.change(&mut |entries| chart::delete(entries, id));
        focus_soon("records".into());
    };
    let name = say(&Msg::new("action.edit").with("name", title.as_str()));
    let warning = |one: &Msg| div("alert fail", vec![icon(Icon::Refer), paragraph("", say(one))]);
    view! {
        <article class="record">
            <header>
                <h3>{title.clone()}</h3>
                <button type="button" class="button quiet" aria-label=name.clone() title=name on:click=edit>
                    {icon(Icon::Rename)}
                </button>
                {action_button(Action::Delete, &format!("record-{id}"), &title, Box::new(delete))}
            </header>
            {labelled(&record.facts())}
            {div("", record.warnings().iter().map(warning).collect())}
        </article>
    }
    .into_any()
}

fn editor(service: Service) -> AnyView {
    // An empty date is no fault until saving is tried.
    let tried = RwSignal::new(false);
    let entries = service.form.entries;
    let form = service.form.remarking(Box::new(move || {
        let mut values = chart::draft(&entries.read());
        if tried.get() && values.is_empty(DATE) {
            values.refuse(DATE, values.field(DATE).problem("dateNeeded"));
        }
        Remarks::new(&values, &[])
    }));
    let save = move || {
        let mut outcome = Ok(());
        service.change(&mut |entries| outcome = chart::save(entries));
        tried.set(outcome.is_err());
        focus_soon(outcome.err().unwrap_or("records").into());
    };
    let cancel = move || {
        service.change(&mut chart::cancel);
        tried.set(false);
    };
    let title = move || match chart::editing(&entries.read()) {
        Some(_) => t("service.chart.editing"),
        None => t("service.chart.new"),
    };
    let draw = |one: &'static Field| {
        if one.key == DATE { date_field(form, one) } else { field(form, one) }
    };
    let fields = FORM.iter().map(draw).collect();
    let actions = vec![
        button("button primary", t("service.chart.save"), save),
        button("button", t("service.chart.cancel"), cancel),
    ];
    view! { <section class="group"><h2>{title}</h2>{div("fields", fields)}{div("actions", actions)}</section> }
        .into_any()
}

pub(super) fn chart(service: Service) -> Vec<AnyView> {
    let records = Memo::new(move |_| chart::records(&service.form.entries.read()));
    let plot = live(move || {
        chart::plot(&records.read(), &locale()).map_or_else(nothing, |drawing| {
            let title = t("service.chart.plot");
            let plot = picture("backlash", &drawing, Some(&title));
            section("group", title, vec![plot])
        })
    });
    let saved = live(move || match &records.read()[..] {
        [] => paragraph("muted", t("service.chart.empty")),
        all => div("", all.iter().rev().map(|one| record(service, one)).collect()),
    });
    let saved = view! {
        <section class="group"><h2 id="records" tabindex="-1">{t("service.chart")}</h2>{saved}</section>
    };
    vec![editor(service), plot, saved.into_any()]
}
