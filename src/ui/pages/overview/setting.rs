//! One value for many stands: what the mill still lacks, and any other field.

use std::collections::BTreeSet;

use leptos::either::Either;
use web_sys::SubmitEvent;

use super::cursor::Cursor;
use super::sizing::{Row, lines};
use crate::base::form::Input;
use crate::browser::shell::focus;
use crate::features::mill::grid::{self, Lack};
use crate::ui::prelude::*;
use crate::ui::widgets::field::options;
use crate::ui::widgets::{Button, ErrorLine, Fresh, Options};

/// Asks for a field's value, and hands on the text to store once it can be read. `id` is the control's.
/// No value is a slip, so `on_clear` has a button of its own, which shows after that slip.
#[component]
fn ValueForm(
    id: String,
    field: &'static Field,
    #[prop(into)] label: Signal<String>,
    #[prop(into)] action: Signal<String>,
    #[prop(into)] on_value: Callback<(String,)>,
    #[prop(optional, into)] on_clear: Option<Callback<()>>,
) -> impl IntoView {
    let is_choice = matches!(field.input, Input::Choice(_) | Input::Flag);
    let first = if is_choice { options(field).first().map_or("", |option| option.0) } else { "" };
    // As it would be stored, so that it keeps its meaning in other units.
    let text = use_app().text_in_hand(&[&id, " ", field.name].concat(), first);
    let (problem, is_empty) = (RwSignal::new(None), RwSignal::new(false));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let stored = text.get_untracked();
        is_empty.set(stored.trim().is_empty());
        let unreadable = field.read(&stored).and_then(Result::err).map(|problem| problem.message);
        problem.set(is_empty.get_untracked().then(|| Phrase::GRID_NO_VALUE.msg()).or(unreadable));
        if problem.read_untracked().is_none() {
            on_value.run((stored,));
        }
    };
    let clear = move || {
        let on_clear = on_clear.filter(|_| is_empty.get())?;
        let press = move || {
            is_empty.set(false);
            problem.set(None);
            on_clear.run(());
        };
        Some(
            view! { <Button class="button small" label=say(&Phrase::GRID_CLEAR.with_label(field.label())) on_press=press /> },
        )
    };
    let remarks = format!("{id}-remarks");
    let control = if is_choice {
        Either::Left(
            view! { <select id=id.clone() prop:value=text.get_untracked() on:change=move |event| text.set(event_target_value(&event))><Options options=options(field) /></select> },
        )
    } else {
        Either::Right(view! {
            <div class="control">
                <input
                    id=id.clone()
                    type="text"
                    inputmode=field.kind().map(|_| "decimal")
                    autocomplete="off"
                    maxlength="500"
                    aria-describedby=format!("{id}-unit {remarks}")
                    aria-invalid=move || problem.read().is_some().then_some("true")
                    value=locale().shown(field, &text.read_untracked())
                    on:input=move |event| text.set(locale().stored(field, &event_target_value(&event)))
                />
                <span class="unit" id=format!("{id}-unit")>{field.kind().map(|kind| locale().unit(kind))}</span>
            </div>
        })
    };
    view! {
        <form class="value-form" on:submit=submit>
            <label for=id>{move || label.get()}</label>
            {control}
            <button type="submit" class="button">{move || action.get()}</button>
            <div id=remarks aria-live="polite">{move || problem.get().map(|cause| view! { <ErrorLine words=say(&cause) /> })}{clear}</div>
        </form>
    }
}

fn was_set(field: &Field, count: usize) -> Msg {
    Phrase::GRID_WAS_SET.with_label(field.label()).with_count(count)
}

fn lack_id(field: &Field) -> String {
    format!("lack-{}", field.name)
}

#[component]
fn LackForm(field: &'static Field, all: Memo<Vec<Lack>>) -> impl IntoView {
    let app = use_app();
    let place = move || all.read().iter().position(|lack| lack.field.name == field.name);
    let stands = move || place().map(|place| all.read()[place].stands.clone()).unwrap_or_default();
    let label = move || match stands().len() {
        1 => say(&Phrase::GRID_LACKS_ONE.with_label(field.label())),
        count => say(&Phrase::GRID_LACKS.with_count(count).with_label(field.label())),
    };
    let set = move |text: String| {
        // This form goes once the stands are sized again.
        let next =
            place().and_then(|place| all.read().get(place + 1).map(|lack| lack_id(lack.field)));
        let ids = BTreeSet::from_iter(stands());
        app.act(was_set(field, ids.len()), &mut |project| {
            grid::set(project, field, &text, &|_, stand| {
                ids.contains(&stand.id) && stand.fields.get(field).trim().is_empty()
            });
        });
        focus(&next.unwrap_or("tally".into()));
    };
    view! { <ValueForm id=lack_id(field) field label=Signal::derive(label) action=t(Phrase::GRID_SET) on_value=set /> }
}

/// Asks once for each field that stands still need.
#[component]
pub(crate) fn Lacks(mill: Memo<Vec<Row>>) -> impl IntoView {
    let all =
        Memo::new(move |_| grid::lacks(lines(&mill.read()).map(|(stand, line)| (stand.id, line))));
    view! {
        <div class="lacks">
            <For each=move || all.get() key=|lack| lack.field.name let:lack><LackForm field=lack.field all /></For>
        </div>
    }
}

/// Sets any field for the chosen stands, or for all while none is chosen.
#[component]
pub(crate) fn SetForAll(cursor: Cursor) -> impl IntoView {
    let app = use_app();
    let fields = Memo::new(move |_| grid::settable(&cursor.kinds.read()));
    let name = app.text_in_hand("set-field", "");
    let field = Memo::new(move |_| {
        let fields = fields.read();
        fields.iter().find(|field| field.name == *name.read()).or(fields.first()).copied()
    });
    let action = Signal::derive(move || match cursor.chosen_count.get() {
        0 => t(Phrase::GRID_SET_ALL),
        count => say(&Phrase::GRID_SET_CHOSEN.with_count(count)),
    });
    let form = move || {
        let field = field.get()?;
        let write = move |what, text: &str| {
            app.act(what, &mut |project| {
                grid::set(project, field, text, &|_, stand| cursor.reaches(stand.id));
            });
        };
        let set = move |text: String| {
            let stands = app.work.read_untracked().present().stands.clone();
            let reached =
                stands.iter().filter(|stand| cursor.reaches(stand.id) && grid::has(stand, field));
            write(was_set(field, reached.count()), &text);
        };
        let clear = move || {
            write(Phrase::GRID_CLEAR.with_label(field.label()), "");
            focus("set-value");
        };
        Some(
            view! { <ValueForm id="set-value".into() field label=t(Phrase::GRID_VALUE) action on_value=set on_clear=clear /> },
        )
    };
    let options =
        move || fields.read().iter().map(|field| (field.name, say(&field.label()))).collect();
    view! {
        <div class="set-for-all">
            <div>
                <label for="set-field">{t(Phrase::GRID_FIELD)}</label>
                <select id="set-field" prop:value=move || field.get().map_or("", |field| field.name) on:change=move |event| name.set(event_target_value(&event))>
                    {move || view! { <Options options=options() /> }}
                </select>
            </div>
            <Fresh key=screen_memo(move || field.get().map_or("", |field| field.name).into())>{form()}</Fresh>
        </div>
    }
}
