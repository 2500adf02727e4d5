//! A stand's enquiry: three fields and Send, with the maker's full form folded below.

use crate::browser::jobs::warm_up;
use crate::entry::job::Document;
use crate::sizing::{Enquiry, Item};
use crate::ui::pages::wizard::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::controls::share;
use crate::ui::widgets::{
    Button, DownloadButton, Fold, Form, FormField, FurtherContact, Group, Progress, Remarks,
    Sender, Sending,
};

#[component]
fn Budget(enquiry: Memo<Enquiry>) -> impl IntoView {
    move || {
        let enquiry = enquiry.read();
        let (open, all) = enquiry.budget();
        let known = all - open.len();
        let state = Msg::from(if open.is_empty() {
            Phrase::ENQUIRY_BUDGET_COMPLETE
        } else {
            Phrase::ENQUIRY_BUDGET_OPEN
        });
        let jump = |item: &&Item| {
            // An item without a field follows from the form's first one.
            let field =
                item.fields.first().or(enquiry.items().find_map(|first| first.fields.first()));
            let key = field.map_or("", |field| field.key);
            view! { <Button class="button small" label=say(&item.label) on_press=move || focus_soon(key.into()) /> }
        };
        view! {
            <div class="budget">
                <p>{say(&state.with_known(known).with_all(all))}</p>
                <Progress label=t(Phrase::ENQUIRY_BUDGET) done=share(known, all) />
                <div class="actions">{open.iter().map(jump).collect_view()}</div>
            </div>
        }
    }
}

/// The answer to the item at `place`, which follows from the others.
#[component]
fn Derived(enquiry: Memo<Enquiry>, place: usize, label: String) -> impl IntoView {
    let value = move || {
        enquiry
            .read()
            .items()
            .nth(place)
            .and_then(|item| item.value.as_ref())
            .map_or_else(|| t(Phrase::MEANING_OPEN), say)
    };
    view! { <div class="derived"><p>{label}</p><p>{value}</p></div> }
}

#[component]
fn Question(form: Form, enquiry: Memo<Enquiry>, place: usize, item: Item) -> impl IntoView {
    let needed = item.budget.then(|| view! { <span class="mark"></span><span class="visually-hidden">{t(Phrase::ENQUIRY_NEEDED)}</span> });
    let fields =
        item.fields.iter().map(|&field| view! { <FormField form field as_question=true /> });
    view! {
        <div class="item">
            {(!item.number.is_empty()).then(|| view! { <div class="marks"><span class="code">{item.number}</span>{needed}</div> })}
            <div class="answers">
                {fields.collect_view()}
                {item.fields.is_empty().then(|| view! { <Derived enquiry place label=say(&item.label) /> })}
            </div>
        </div>
    }
}

#[component]
pub(crate) fn EnquiryForm() -> impl IntoView {
    let wizard = use_wizard();
    let enquiry = Memo::new(move |_| wizard.kind.product().enquiry(&wizard.form.entries.read()));
    let form = wizard.form.remarking(move || {
        let mut remarks = wizard.form.remarks.get();
        remarks.problems.extend(Remarks::new(&enquiry.read().extra, &[]).problems);
        remarks
    });
    let (stand, mut places, mut asked) = (Some(wizard.stand), 0.., Vec::new());
    let mut sections = Vec::new();
    for section in enquiry.get().sections {
        // Where two forms ask the same, it is answered once.
        let new = section.items.into_iter().zip(&mut places).filter(|(item, _)| {
            let is_first = !asked.contains(&item.label.key);
            asked.push(item.label.key.clone());
            is_first
        });
        let items =
            new.map(|(item, place)| view! { <Question form enquiry place item /> }).collect_view();
        sections.push(
            view! { <Group title=say(&section.title)><div class="items">{items}</div></Group> },
        );
    }
    let has_budget = enquiry.read().budget().1 > 0;
    let note = Memo::new(move |_| match enquiry.read().budget() {
        (_, 0) => String::new(),
        (open, _) if open.is_empty() => t(Phrase::ENQUIRY_ENOUGH),
        (open, _) => say(&Phrase::ENQUIRY_STILL_NEEDS.with_count(open.len())),
    });
    // The PDF is made in the worker, which can load while the user types.
    warm_up();
    view! {
        <div class="enquiry">
            <div class="group">
                <Sender />
                <Sending stand><DownloadButton document=Document::Report stand /></Sending>
            </div>
            <Fold title=t(Phrase::ENQUIRY_FULL_FORM) note>
                <p class="muted">{t(Phrase::ENQUIRY_FULL_FORM_ABOUT)}</p>
                {has_budget.then(|| view! { <Group title=t(Phrase::ENQUIRY_BUDGET)><Budget enquiry /></Group> })}
                <Group title=t(Phrase::OVERVIEW_CUSTOMER)><FurtherContact /></Group>
                {sections}
            </Fold>
        </div>
    }
}
