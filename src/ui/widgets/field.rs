//! One form field, bound to the text as typed.

use leptos::prelude::*;

use super::findings::note;
use super::form::Form;
use super::icon::{Icon, icon};
use super::markup::{button, div, live, nothing, paragraph, span};
use crate::base::check::{Fix, Note};
use crate::base::form::{Field, Input, Problem, YES};
use crate::base::quantity::{Kind, decimal};
use crate::base::text::Msg;
use crate::browser::shell::{after_press, focus_soon, has_focus};
use crate::products::sizer_of;
use crate::ui::words::{at, figure, locale, maybe, say, t};

/// Says how a number was read wherever that is not plain from its text.
fn read_as(field: &Field, text: &str) -> Option<Msg> {
    let quantity = field.quantity(text)?;
    if quantity.kind == Kind::Angle {
        return Some(Msg::new("echo.angle").with("angle", quantity));
    }
    let shown = locale().shown(field, text).replace(&t("number.decimalMark"), ".");
    // A converted figure is rounded in the field, so the two need only be close.
    let value = locale().converted(quantity).0;
    let as_typed = decimal::parse(shown.trim())
        .is_some_and(|shown| (shown - value).abs() <= value.abs() / 100.0);
    (!as_typed).then(|| Msg::new("echo.converted").with("value", quantity))
}

/// The button that spreads `1200/1500` or `2 x 6300` over the fields that it speaks of.
fn offer(form: Form, field: &'static Field) -> Option<AnyView> {
    let entries = form.entries.read();
    let twin = entries.get("drive") == "twin";
    let Fix { label, changes } =
        field.offer(entries.get(field.key), sizer_of(&entries).form(), twin)?;
    Some(button("button small fix", say(&label), move || {
        form.apply(&changes);
        focus_soon(field.key.into());
    }))
}

fn problem_view(form: Form, field: &'static Field, problem: &Problem) -> AnyView {
    let key = field.key;
    let meanings = problem.meanings.iter().cloned().map(|(meaning, text)| {
        button("button small", figure(meaning), move || {
            form.apply(&vec![(key, text.clone())]);
            focus_soon(key.into());
        })
    });
    let Some(offer) = offer(form, field) else {
        let message = div("error", vec![icon(Icon::Refer), span("", say(&problem.message))]);
        return div("", vec![message, div("actions", meanings.collect())]);
    };
    let message = div("error", vec![icon(Icon::Refer), span("", say(&field.problem("spread")))]);
    div("", vec![message, div("actions", vec![offer])])
}

fn typed(form: Form, field: &'static Field) -> AnyView {
    let key = field.key;
    // A half-typed value shows no error until the field is left.
    let typing = RwSignal::new(false);
    let text = Memo::new(move |_| form.text(key));
    let problem = Memo::new(move |_| {
        let remarks = form.remarks.read();
        let own = remarks.problems.iter().find(|problem| problem.0 == key);
        own.filter(|_| !typing.get()).map(|problem| problem.1.clone())
    });
    let echoes = Memo::new(move |_| {
        let remarks = form.remarks.read();
        let own = remarks.echoes.iter().filter(|echo| echo.key == key).map(|e| e.note.clone());
        read_as(field, &text.read()).map(Note::from).into_iter().chain(own).collect::<Vec<_>>()
    });
    let unit = field.kind().map(|kind| locale().unit(kind)).unwrap_or_default();
    view! {
        <div class="control">
            <input
                id=key
                type="text"
                inputmode=field.kind().map(|_| "decimal")
                autocomplete="off"
                spellcheck="false"
                maxlength="500"
                aria-describedby=format!("{key}-unit {key}-remarks {key}-hint")
                aria-invalid=move || problem.read().is_some().then_some("true")
                prop:value=move || locale().shown(field, &text.read())
                on:focus=move |_| form.focused.set(key)
                on:input=move |event| {
                    typing.set(true);
                    form.write(Some(key), &vec![(key, locale().stored(field, &event_target_value(&event)))]);
                }
                on:blur=move |_| {
                    after_press(Box::new(move || _ = typing.try_set(has_focus(key))));
                    form.app.work.write_untracked().pause();
                }
            />
            <span class="unit" id=format!("{key}-unit")>{unit}</span>
        </div>
        <div class="remarks" id=format!("{key}-remarks")>
            <div aria-live="polite">
                {live(move || problem.get().map_or_else(nothing, |p| problem_view(form, field, &p)))}
            </div>
            {live(move || div("echoes", echoes.read().iter().map(|echo| note(form, echo)).collect()))}
        </div>
    }
    .into_any()
}

fn choice(form: Form, key: &'static str, options: &'static [&'static str]) -> AnyView {
    // A field without a blank option has its first as the default.
    let yes_or_no = options.contains(&YES);
    let blank = if yes_or_no { Some(t("notStated")) } else { maybe(&["field", key, "blank"]) };
    let default = options.first().copied().filter(|_| blank.is_none()).unwrap_or_default();
    let named = options
        .iter()
        .map(|&option| (option, if yes_or_no { t(option) } else { at(&["field", key, option]) }));
    let all = blank.map(|words| ("", words)).into_iter().chain(named);
    let options: Vec<_> =
        all.map(|(value, words)| view! { <option value=value>{words}</option> }).collect();
    view! {
        <select
            id=key
            aria-describedby=format!("{key}-hint")
            prop:value=move || Some(form.text(key)).filter(|t| !t.is_empty()).unwrap_or(default.into())
            on:change=move |event| form.apply(&vec![(key, event_target_value(&event))])
        >
            {options}
        </select>
    }
    .into_any()
}

pub fn field(form: Form, field: &'static Field) -> AnyView {
    let key = field.key;
    let (class, control) = match field.input {
        Input::Choice(options) => ("field", choice(form, key, options)),
        Input::Flag => {
            let tick = move |ticked| vec![(key, if ticked { YES.into() } else { String::new() })];
            let checkbox = view! {
                <input
                    id=key
                    type="checkbox"
                    aria-describedby=format!("{key}-hint")
                    prop:checked=move || form.text(key) == YES
                    on:change=move |event| form.apply(&tick(event_target_checked(&event)))
                />
            };
            ("field flag", checkbox.into_any())
        }
        _ => ("field", typed(form, field)),
    };
    labelled(field, class, control)
}

/// The same, but a tick box is a question that can be left open.
pub fn question(form: Form, asked: &'static Field) -> AnyView {
    match asked.input {
        Input::Flag => labelled(asked, "field", choice(form, asked.key, &[YES, "no"])),
        _ => field(form, asked),
    }
}

fn labelled(field: &'static Field, class: &'static str, control: AnyView) -> AnyView {
    let key = field.key;
    let hint =
        maybe(&["field", field.name, "hint"]).map_or_else(nothing, |hint| paragraph("", hint));
    view! {
        <div class=class>
            <label for=key>{say(&field.label())}</label>
            <div>
                {control}
                <div class="hint" id=format!("{key}-hint")>{hint}</div>
            </div>
        </div>
    }
    .into_any()
}

/// The fields of a list that have these keys, as a grid. A test holds every step's keys to its form.
pub fn fields(form: Form, all: &'static [Field], keys: &[&str]) -> AnyView {
    let listed = keys.iter().filter_map(|key| all.iter().find(|field| field.key == *key));
    div("fields", listed.map(|one| field(form, one)).collect())
}
