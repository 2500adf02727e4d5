//! One value for many stands: what the mill still lacks, and any other field.

use std::collections::BTreeSet;

use leptos::either::Either;
use leptos::prelude::*;
use web_sys::SubmitEvent;

use super::cursor::Cursor;
use super::sizing::{Row, lines};
use crate::base::form::{Field, Input};
use crate::base::text::Msg;
use crate::browser::shell::focus;
use crate::features::mill::grid::{self, Lack};
use crate::ui::state::{screen_memo, use_app};
use crate::ui::widgets::field::{ErrorLine, Options, options};
use crate::ui::widgets::layout::Fresh;
use crate::ui::words::{locale, say, t};

/// Asks for a field's value, and hands on the text to store once it can be read. `id` is the control's.
#[component]
fn ValueForm(
    id: String,
    field: &'static Field,
    #[prop(into)] label: Signal<String>,
    #[prop(into)] action: Signal<String>,
    #[prop(into)] on_value: Callback<(String,)>,
) -> impl IntoView {
    let is_choice = matches!(field.input, Input::Choice(_) | Input::Flag);
    let first = if is_choice { options(field).first().map_or("", |option| option.0) } else { "" };
    let (text, problem) = (RwSignal::new(first.to_owned()), RwSignal::new(None));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let stored = if is_choice { text.get() } else { locale().stored(field, &text.read()) };
        problem.set(field.read(&stored).and_then(Result::err).map(|problem| problem.message));
        if problem.read().is_none() {
            on_value.run((stored,));
        }
    };
    let remarks = format!("{id}-remarks");
    let control = if is_choice {
        Either::Left(
            view! { <select id=id.clone() on:change=move |event| text.set(event_target_value(&event))><Options options=options(field) /></select> },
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
                    on:input=move |event| text.set(event_target_value(&event))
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
            <div id=remarks aria-live="polite">{move || problem.get().map(|cause| view! { <ErrorLine words=say(&cause) /> })}</div>
        </form>
    }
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
        1 => say(&Msg::new("grid.lacks.one").with("label", field.label())),
        count => say(&Msg::new("grid.lacks").with("count", count).with("label", field.label())),
    };
    let set = move |text: String| {
        if text.trim().is_empty() {
            return focus(&lack_id(field));
        }
        // This form goes once the stands are sized again.
        let next =
            place().and_then(|place| all.read().get(place + 1).map(|lack| lack_id(lack.field)));
        let ids = BTreeSet::from_iter(stands());
        app.edit(None, &mut |project| {
            grid::set(project, field, &text, &|_, stand| {
                ids.contains(&stand.id) && stand.fields.get(field.key).trim().is_empty()
            });
        });
        app.say_changed(
            Msg::new("grid.wasSet").with("label", field.label()).with("count", ids.len()),
        );
        focus(&next.unwrap_or("tally".into()));
    };
    view! { <ValueForm id=lack_id(field) field label=Signal::derive(label) action=t("grid.set") on_value=set /> }
}

/// Asks once for each field that stands still need.
#[component]
pub fn Lacks(mill: Memo<Vec<Row>>) -> impl IntoView {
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
pub fn SetForAll(cursor: Cursor) -> impl IntoView {
    let app = use_app();
    let fields = Memo::new(move |_| grid::settable(&cursor.kinds.read()));
    let name = RwSignal::new(String::new());
    let field = Memo::new(move |_| {
        let fields = fields.read();
        fields.iter().find(|field| field.name == *name.read()).or(fields.first()).copied()
    });
    let action = Signal::derive(move || match cursor.chosen_count.get() {
        0 => t("grid.setAll"),
        count => say(&Msg::new("grid.setChosen").with("count", count)),
    });
    let form = move || {
        let field = field.get()?;
        let set = move |text: String| {
            let mut count = 0;
            app.edit(None, &mut |project| {
                count = grid::set(project, field, &text, &|_, stand| cursor.reaches(stand.id));
            });
            app.say_changed(
                Msg::new("grid.wasSet").with("label", field.label()).with("count", count),
            );
        };
        Some(
            view! { <ValueForm id="set-value".into() field label=t("grid.value") action on_value=set /> },
        )
    };
    let options =
        move || fields.read().iter().map(|field| (field.name, say(&field.label()))).collect();
    view! {
        <div class="set-for-all">
            <div>
                <label for="set-field">{t("grid.field")}</label>
                <select id="set-field" on:change=move |event| name.set(event_target_value(&event))>
                    {move || view! { <Options options=options() /> }}
                </select>
            </div>
            <Fresh key=screen_memo(move || field.get().map_or("", |field| field.name).into())>{form()}</Fresh>
        </div>
    }
}
