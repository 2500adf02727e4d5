//! The maintenance chart's tab.

use super::plan::{DateField, Service};
use crate::features::service::chart::{self, DATE, FORM, Record};
use crate::formats::drawing::Panel;
use crate::ui::prelude::*;
use crate::ui::widgets::{
    Action, ActionButton, Button, Figure, FormField, Gaps, Glyph, Group, Icon, Labelled, Remarks,
    RowOrGap,
};

fn row_id(record: &Record) -> String {
    format!("record-{}", record.id)
}

#[component]
fn SavedRecord(service: Service, record: Record, gaps: Gaps) -> impl IntoView {
    let (id, title, row) = (record.id, record.title(&locale()), row_id(&record));
    let edit = move || {
        let entries = service.form.entries.get_untracked();
        let drops_changes = chart::editing(&entries).is_some_and(|edited| edited != id)
            && chart::has_unsaved(&entries);
        let loss = drops_changes.then(|| Phrase::CHANGE_DRAFT_DROPPED.msg());
        service.change(loss, &mut |entries| chart::edit(entries, id));
        focus_soon(DATE.key.into());
    };
    let (own_row, what) = (row.clone(), Phrase::CHANGE_INSPECTION_DELETED.with_date(title.clone()));
    let delete = move || {
        gaps.leave(&own_row);
        service.change(Some(what.clone()), &mut |entries| chart::delete(entries, id));
    };
    let warning = |one: &Msg| view! { <div class="alert fail"><Glyph icon=Icon::Refer /><p>{say(one)}</p></div> };
    view! {
        <li class="record">
            <header>
                <h3>{title.clone()}</h3>
                <ActionButton action=Action::Edit row=row.clone() subject=title.clone() on_press=edit />
                <ActionButton action=Action::Delete row subject=title on_press=delete />
            </header>
            <Labelled rows=record.facts() />
            <div>{record.warnings().iter().map(warning).collect_view()}</div>
        </li>
    }
}

#[component]
fn Editor(service: Service) -> impl IntoView {
    // An empty date is no fault until saving is tried.
    let tried = RwSignal::new(false);
    let entries = service.form.entries;
    let form = service.form.remarking(move || {
        let mut values = chart::draft(&entries.read());
        if tried.get() && values.is_empty(DATE) {
            values.refuse(DATE, DATE.problem(Phrase::PROBLEM_DATE_NEEDED));
        }
        Remarks::new(&values, &[])
    });
    let save = move || {
        let mut outcome = Ok(());
        let loss = chart::editing(&entries.read_untracked())
            .map(|_| Phrase::CHANGE_INSPECTION_EDITED.msg());
        service.change(loss, &mut |entries| outcome = chart::save(entries));
        tried.set(outcome.is_err());
        focus_soon(outcome.err().map_or("records", |field| field.key).into());
    };
    let cancel = move || {
        let loss = chart::has_unsaved(&entries.read_untracked())
            .then(|| Phrase::CHANGE_DRAFT_DROPPED.msg());
        service.change(loss, &mut chart::cancel);
        tried.set(false);
    };
    let title = move || match chart::editing(&entries.read()) {
        Some(_) => t(Phrase::SERVICE_CHART_EDITING),
        None => t(Phrase::SERVICE_CHART_NEW),
    };
    let draw = |field: &'static Field| match field {
        DATE => view! { <DateField form field /> }.into_any(),
        _ => view! { <FormField form field /> }.into_any(),
    };
    view! {
        <section class="group">
            <h2>{title}</h2>
            <Show when=move || chart::has_aside(&entries.read())><p class="muted">{t(Phrase::SERVICE_CHART_ASIDE)}</p></Show>
            <div class="fields">{FORM.iter().map(draw).collect_view()}</div>
            <div class="actions">
                <Button class="button primary" label=t(Phrase::SERVICE_CHART_SAVE) on_press=save />
                <Button label=t(Phrase::SERVICE_CHART_CANCEL) on_press=cancel />
            </div>
        </section>
    }
}

#[component]
pub(crate) fn Chart(service: Service) -> impl IntoView {
    let records = Memo::new(move |_| chart::records(&service.form.entries.read()));
    let figure = |Panel { drawing, names }| {
        let label = Phrase::LABELLED.with_label(Phrase::SERVICE_CHART_PLOT);
        let label = say(&label.with_text(names.join(", ")));
        view! { <Figure class="backlash" drawing=Signal::stored(drawing) label /> }
    };
    let plot = move || {
        let plots = chart::plots(&records.read(), &locale());
        (!plots.is_empty()).then(|| {
            view! { <Group title=t(Phrase::SERVICE_CHART_PLOT)>{plots.into_iter().map(figure).collect_view()}</Group> }
        })
    };
    let gaps = Gaps::new();
    let row = move |slot| {
        match slot {
        RowOrGap::Row(record) => view! { <SavedRecord service record gaps /> }.into_any(),
        RowOrGap::Gap(gap) => view! {
            <li class="gap" style:height=gap.height()><span id=gap.id() tabindex="-1">{t(Phrase::CHANGE_GAP)}</span></li>
        }
        .into_any(),
    }
    };
    let rows = move || {
        gaps.among(records.get().into_iter().rev().collect(), row_id)
            .into_iter()
            .map(row)
            .collect_view()
    };
    view! {
        <Editor service />
        {plot}
        <section class="group">
            <h2 id="records" tabindex="-1">{t(Phrase::SERVICE_CHART)}</h2>
            <ul class="records">{rows}</ul>
            <Show when=move || records.read().is_empty()><p class="muted">{t(Phrase::SERVICE_CHART_EMPTY)}</p></Show>
        </section>
    }
}
