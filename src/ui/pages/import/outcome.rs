//! What came of a list: its questions and problems, the stands that it gives, and its sheet.

use super::changes::Finish;
use super::questions::Questions;
use super::reading::{Import, STATUS};
use super::sheet::Sheet;
use crate::features::stand_list::preview::{Choice, Remark, Remarks, Select};
use crate::ui::prelude::*;
use crate::ui::widgets::{ErrorLine, Table};

#[component]
pub(crate) fn Status(import: Import) -> impl IntoView {
    let summary = import.part(|preview| &preview.summary);
    view! {
        <div class="read-status" id=STATUS role="status" tabindex="-1">
            <For each=move || summary.get() key=String::clone let:sentence>
                <p>{sentence}</p>
            </For>
            {move || Some(import.error.get()).filter(|words| !words.is_empty()).map(|words| view! { <ErrorLine words /> })}
        </div>
    }
}

/// `list` is the id of the section that holds it.
#[component]
fn RemarkRow(import: Import, remark: Remark, list: &'static str) -> impl IntoView {
    let Remark { place, message, id, choices } = remark;
    let id = StoredValue::new(id);
    let choice = move |Choice { value, label }| {
        let choose = move |_| {
            import.set(&id.read_value(), &value);
            // The button goes with its problem.
            focus_soon(list.into());
        };
        view! { <button type="button" class="button small" on:click=choose>{label}</button> }
    };
    view! {
        <div>
            <dt><button type="button" class="place" on:click=move |_| focus_soon(id.get_value())>{place}</button></dt>
            <dd>
                <p>{message}</p>
                <div class="actions">{choices.into_iter().map(choice).collect_view()}</div>
            </dd>
        </div>
    }
}

/// `name` is `problems` or `unusual`.
#[component]
fn RemarkList(
    import: Import,
    name: &'static str,
    title: Phrase,
    remarks: Memo<Remarks>,
) -> impl IntoView {
    view! {
        <Show when=move || !remarks.read().shown.is_empty()>
            <section id=name class=name tabindex="-1">
                <h2>{t(title)}</h2>
                <dl>
                    <For each=move || remarks.read().shown.clone() key=Remark::clone let:remark>
                        <RemarkRow import remark list=name />
                    </For>
                </dl>
                <p class="muted">{move || remarks.read().more.clone()}</p>
            </section>
        </Show>
    }
}

#[component]
fn ReadStands(import: Import) -> impl IntoView {
    let stands = import.part(|preview| &preview.stands);
    let row = |texts: Vec<String>| {
        let mut texts = texts.into_iter();
        view! { <tr><th scope="row">{texts.next()}</th>{texts.map(|text| view! { <td>{text}</td> }).collect_view()}</tr> }
    };
    let read = move || {
        let stands = stands.get();
        view! { <Table class="read" label=t(Phrase::IMPORT_STANDS) head=stands.head>{stands.rows.into_iter().map(row).collect_view()}</Table> }
    };
    view! {
        <Show when=move || !stands.read().rows.is_empty()>
            <section>
                <h2>{t(Phrase::IMPORT_STANDS)}</h2>
                <p class="muted">{t(Phrase::IMPORT_STANDS_ABOUT)}</p>
                {read}
                <p class="muted">{move || stands.read().more.clone()}</p>
            </section>
        </Show>
    }
}

#[component]
fn Setting(import: Import, select: Select) -> impl IntoView {
    let Select { id, label, value: chosen, options } = select;
    let option = move |Choice { value, label }| view! { <option prop:selected={value == chosen} value=value>{label}</option> };
    let own = id.clone();
    view! {
        <div>
            <label for=id.clone()>{label}</label>
            <select id=id on:change=move |event| import.set(&own, &event_target_value(&event))>
                {options.into_iter().map(option).collect_view()}
            </select>
        </div>
    }
}

#[component]
pub(crate) fn Outcome(import: Import) -> impl IntoView {
    let (tables, settings) =
        (import.part(|preview| &preview.tables), import.part(|preview| &preview.settings));
    let ids = move || {
        tables.read().iter().map(|table| (table.id.clone(), table.across)).collect::<Vec<_>>()
    };
    let sheet = move |(id, across): (String, bool)| {
        let table = Memo::new(move |_| {
            tables.read().iter().find(|table| table.id == id).cloned().unwrap_or_default()
        });
        view! { <Sheet import table across /> }
    };
    view! {
        <div class="outcome-of-import">
            <Questions import />
            <RemarkList import name="problems" title=Phrase::IMPORT_PROBLEMS remarks=import.part(|preview| &preview.problems) />
            <RemarkList import name="unusual" title=Phrase::IMPORT_UNUSUAL remarks=import.part(|preview| &preview.unusual) />
            <ReadStands import />
            <Finish import />
            <section>
                <h2>{t(Phrase::IMPORT_PREVIEW)}</h2>
                <p class="muted">{t(Phrase::IMPORT_SHEET_ABOUT)}</p>
                <For each=ids key=Clone::clone children=sheet />
            </section>
            <section>
                <h2>{t(Phrase::IMPORT_SETTINGS)}</h2>
                <div class="selects">
                    <For each=move || settings.get() key=Select::clone let:select>
                        <Setting import select />
                    </For>
                </div>
            </section>
        </div>
    }
}
