//! A torque log as the stand's duty.

mod columns;
mod glance;
mod intake;
mod picks;
mod questions;
mod summary;

use columns::Columns;
use intake::Intake;
use summary::Summary;
use web_sys::{DragEvent, Event, HtmlInputElement, MouseEvent};

use super::which::{Question, Subject};
use crate::features::torque_log::{LogView, Record};
use crate::ui::pages::wizard::{Wizard, use_wizard};
use crate::ui::prelude::*;
use crate::ui::widgets::{Button, ErrorLine, Group, Progress};

#[component]
fn Source(intake: Intake) -> impl IntoView {
    let Wizard { kind, form, .. } = use_wizard();
    let is_open = screen_memo(move || intake.picks.preview.read().is_some());
    let input_of = |event: &Event| event_target::<HtmlInputElement>(event);
    // So that a corrected file of the same name counts as a change.
    let forget = move |event: MouseEvent| input_of(&event).set_value("");
    let is_reading = Memo::new(move |_| intake.done.read().is_some());
    view! {
        <Group title=t(Phrase::LOG_OPEN)>
            <p class="muted">{t(Phrase::LOG_OPEN_ABOUT)}</p>
            <div class="actions">
                // The browser's own button would speak the browser's language, so it lies unseen over ours.
                <span class="button primary file">
                    {t(Phrase::IMPORT_FILE_CHOOSE)}
                    <input type="file" aria-label=t(Phrase::LOG_FILE) on:click=forget on:change=move |event| intake.open(input_of(&event).files(), Record::of(&form.entries.read_untracked())) />
                </span>
                <Button label=t(Phrase::LOG_EXAMPLE) on_press=move || intake.open_example(kind) />
                <Button class="button quiet" label=t(Phrase::LOG_EXAMPLE_DOWNLOAD) on_press=move || intake.download_example(kind) />
            </div>
            <Show when=move || is_open.get()><Columns intake /></Show>
            <Show when=move || is_reading.get()>
                <div class="actions reading">
                    {move || intake.done.get().map(|done| view! { <Progress label=t(Phrase::LOG_READING) done /> })}
                    <Button label=t(Phrase::SERVICE_CHART_CANCEL) on_press=move || intake.cancel() />
                </div>
            </Show>
            <div role="alert">{move || intake.error.get().map(|words| view! { <ErrorLine words /> })}</div>
        </Group>
    }
}

#[component]
pub(crate) fn LogTab() -> impl IntoView {
    let wizard = use_wizard();
    let intake = Intake::of(wizard);
    let log = Memo::new(move |_| match &*wizard.installed.read() {
        Some(spindle) => LogView::of(&spindle.stand, Some(&wizard.latest.read())),
        None => LogView::of(&wizard.form.entries.read(), None),
    });
    let has_log = Memo::new(move |_| log.read().is_some());
    let dropped = move |event: DragEvent| {
        event.prevent_default();
        let earlier = Record::of(&wizard.form.entries.read_untracked());
        intake.open(event.data_transfer().and_then(|data| data.files()), earlier);
    };
    view! {
        <div class="log" on:dragover=|event: DragEvent| event.prevent_default() on:drop=dropped>
            <Show when=move || wizard.shows_installed() fallback=|| view! { <Question why=t(Phrase::INSTALLED_UNKNOWN) /> }>
                <Subject sentence=Signal::stored(Phrase::INSTALLED_OF_LOG) />
            </Show>
            <Show when=move || has_log.get()><Summary log /></Show>
            <Source intake />
        </div>
    }
}
