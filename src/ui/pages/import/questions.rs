//! The questions about a list. Each stays in its place once answered, so the next tap lands where it is aimed.

use super::reading::Import;
use crate::features::stand_list::preview::{Choice, Question, Subject};
use crate::ui::prelude::*;

const SECTION: &str = "questions";

/// A column with its first figures, and what an unread one may hold.
#[component]
fn SubjectLine(import: Import, subject: Subject) -> impl IntoView {
    let Subject { id, header, samples, offers } = subject;
    let id = StoredValue::new(id);
    let offer = move |Choice { value, label }| {
        let choose = move |_| {
            import.set(&id.read_value(), &value);
            // The button goes with its column.
            focus_soon(SECTION.into());
        };
        view! { <button type="button" class="button small" on:click=choose>{label}</button> }
    };
    let sample = |text: String| view! { <span>{text}</span> };
    view! {
        <li>
            <button type="button" class="place" title=t(Phrase::IMPORT_OTHER) on:click=move |_| focus_soon(id.get_value())>{header}</button>
            <span class="samples">{samples.into_iter().map(sample).collect_view()}</span>
            <span class="actions">{offers.into_iter().map(offer).collect_view()}</span>
        </li>
    }
}

#[component]
fn Asked(import: Import, question: Memo<Question>) -> impl IntoView {
    let why = move || question.read().why.clone();
    let choice = move |Choice { value, label }| {
        let value = StoredValue::new(value);
        let is_chosen = move || question.read().answer.as_ref() == Some(&*value.read_value());
        let choose = move |_| import.set(&question.read_untracked().id, &value.read_value());
        view! { <button type="button" class="button" aria-pressed=move || is_chosen().to_string() on:click=choose>{label}</button> }
    };
    view! {
        <div class="asked" class:open=move || question.read().answer.is_none() role="group" aria-label=why>
            <ul>
                <For each=move || question.read().subjects.clone() key=Subject::clone let:subject>
                    <SubjectLine import subject />
                </For>
            </ul>
            <p>{why}</p>
            <div class="answers">
                <For each=move || question.read().choices.clone() key=Choice::clone children=choice />
            </div>
        </div>
    }
}

#[component]
pub(crate) fn Questions(import: Import) -> impl IntoView {
    let all = import.part(|preview| &preview.questions);
    let ids = move |are_remembered: bool| -> Vec<_> {
        let all = all.read();
        all.iter()
            .filter(|own| own.is_remembered == are_remembered)
            .map(|own| own.id.clone())
            .collect()
    };
    let asked = move |id: String| {
        let question = Memo::new(move |_| {
            all.read().iter().find(|own| own.id == id).cloned().unwrap_or_default()
        });
        view! { <Asked import question /> }
    };
    view! {
        <Show when=move || !all.read().is_empty()>
            <section id=SECTION tabindex="-1">
                <Show when=move || !ids(false).is_empty()>
                    <h2>{t(Phrase::IMPORT_QUESTIONS)}</h2>
                    <p class="muted">{t(Phrase::IMPORT_QUESTIONS_ABOUT)}</p>
                    <For each=move || ids(false) key=String::clone children=asked />
                </Show>
                <Show when=move || !ids(true).is_empty()>
                    <details>
                        <summary>{t(Phrase::IMPORT_REMEMBERED)}</summary>
                        <For each=move || ids(true) key=String::clone children=asked />
                    </details>
                </Show>
            </section>
        </Show>
    }
}
