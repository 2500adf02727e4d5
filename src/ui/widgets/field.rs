//! One form field, bound to the text as typed.

use super::findings::{FixButton, NoteView};
use super::{Form, Glyph, Icon};
use crate::base::form::{Input, Problem};
use crate::browser::shell::{after_press, has_focus};
use crate::project::governing;
use crate::sizing::enquiry::{CONTACT_NAME, EMAIL, EMAIL_OR_PHONE};
use crate::sizing::fields::DRIVE;
use crate::sizing::{DriveType, spread};
use crate::ui::prelude::*;

/// Says how a number was read wherever that is not plain from its text.
fn read_as(field: &Field, text: &str) -> Option<Msg> {
    let quantity = field.quantity(text)?;
    if quantity.kind == Kind::Angle {
        return Some(Phrase::ECHO_ANGLE.with_angle(quantity));
    }
    let shown = locale().shown(field, text).replace(&t(Phrase::NUMBER_DECIMAL_MARK), ".");
    // A converted figure is rounded in the field, so the two need only be close.
    let value = locale().converted(quantity).0;
    let as_typed = decimal::parse(shown.trim())
        .is_some_and(|shown| (shown - value).abs() <= value.abs() / 100.0);
    (!as_typed).then(|| Phrase::ECHO_CONVERTED.with_value(quantity))
}

/// A select's options, each as its value and its words. A tick box has them where it may be left open.
pub(crate) fn options(field: &Field) -> Vec<(&'static str, String)> {
    let Input::Choice(options) = field.input else {
        return vec![("", t(Phrase::NOT_STATED)), (YES, t(Phrase::YES)), (NO, t(Phrase::NO))];
    };
    let blank = maybe(&Prefix::FIELD.at(field.key).then(Suffix::BLANK)).map(|words| ("", words));
    blank
        .into_iter()
        .chain(options.iter().map(|&option| (option, say(&field.option(option)))))
        .collect()
}

#[component]
pub(crate) fn Options(options: Vec<(&'static str, String)>) -> impl IntoView {
    options
        .into_iter()
        .map(|(value, words)| view! { <option value=value>{words}</option> })
        .collect_view()
}

#[component]
pub(crate) fn ErrorLine(words: String) -> impl IntoView {
    view! { <div class="error"><Glyph icon=Icon::Refer /><span>{words}</span></div> }
}

/// What is wrong with a text, and a button for each thing that it may mean.
#[component]
fn ProblemView(form: Form, field: &'static Field, problem: Problem) -> impl IntoView {
    let entries = form.entries.get();
    // `1200/1500` or `2 x 6300` can be spread over the fields that it speaks of.
    let is_twin = entries.get(DRIVE) == DriveType::Twin.name();
    let spread = spread::offer(field, entries.get(field), sizer_of(&entries).form(), is_twin);
    let meaning =
        |(meaning, text)| Fix { label: Msg::verbatim(meaning), changes: vec![(field, text)] };
    let (message, class, fixes) = match spread {
        Some(fix) => (field.problem(Phrase::PROBLEM_SPREAD), "button small fix", vec![fix]),
        None => {
            (problem.message, "button small", problem.meanings.into_iter().map(meaning).collect())
        }
    };
    let button = |fix| view! { <FixButton form fix class focus=field.key /> };
    view! {
        <div>
            <ErrorLine words=say(&message) />
            <div class="actions">{fixes.into_iter().map(button).collect_view()}</div>
        </div>
    }
}

/// What stands below a control. A half-typed value shows no error until the field is left.
#[component]
fn FieldRemarks(
    form: Form,
    field: &'static Field,
    problem: Memo<Option<Problem>>,
) -> impl IntoView {
    let echoes = Memo::new(move |_| {
        let remarks = form.remarks.read();
        let own = remarks
            .echoes
            .iter()
            .filter(|echo| echo.field.key == field.key)
            .map(|echo| echo.note.clone());
        let from_list = |header: &str| Phrase::ECHO_GOVERNING.with_header(header);
        let governing = governing::header(&form.entries.read(), field.key).map(from_list);
        read_as(field, &form.text(field))
            .into_iter()
            .chain(governing)
            .map(Note::from)
            .chain(own)
            .collect::<Vec<_>>()
    });
    view! {
        <div class="remarks" id=format!("{}-remarks", field.key)>
            <div aria-live="polite">{move || problem.get().map(|problem| view! { <ProblemView form field problem /> })}</div>
            <div class="echoes">{move || echoes.get().into_iter().map(|note| view! { <NoteView form note /> }).collect_view()}</div>
        </div>
    }
}

/// What a browser may fill in from what it knows of the user.
fn autocomplete(field: &Field) -> &'static str {
    match field {
        CONTACT_NAME => "name",
        EMAIL | EMAIL_OR_PHONE => "email",
        _ => "off",
    }
}

#[component]
fn TextBox(
    form: Form,
    field: &'static Field,
    is_typing: RwSignal<bool>,
    problem: Memo<Option<Problem>>,
) -> impl IntoView {
    let key = field.key;
    let text = screen_memo(move || locale().shown(field, &form.text(field)));
    let typed = move |event| {
        is_typing.set(true);
        form.write(Some(key), &vec![(field, locale().stored(field, &event_target_value(&event)))]);
    };
    let left = move |_| {
        after_press(Box::new(move || _ = is_typing.try_set(has_focus(key))));
        form.app.leave_field();
    };
    view! {
        <div class="control">
            <input
                id=key
                type="text"
                data-undo=""
                inputmode=field.kind().map(|_| "decimal")
                autocomplete=autocomplete(field)
                spellcheck="false"
                maxlength="500"
                aria-describedby=format!("{key}-unit {key}-remarks {key}-hint")
                aria-invalid=move || problem.read().is_some().then_some("true")
                prop:value=move || text.get()
                on:focus=move |_| form.focused.set(key)
                on:input=typed
                on:blur=left
            />
            <span class="unit" id=format!("{key}-unit")>{field.kind().map(|kind| locale().unit(kind))}</span>
        </div>
    }
}

/// Without a blank option, an empty field shows its first.
#[component]
fn Choice(form: Form, field: &'static Field) -> impl IntoView {
    let (key, options) = (field.key, options(field));
    let first = options.first().map_or("", |(value, _)| value);
    view! {
        <select
            id=key
            aria-describedby=format!("{key}-remarks {key}-hint")
            prop:value=move || Some(form.text(field)).filter(|text| !text.is_empty()).unwrap_or(first.into())
            on:change=move |event| form.apply(&vec![(field, event_target_value(&event))])
        >
            <Options options />
        </select>
    }
}

#[component]
fn TickBox(form: Form, field: &'static Field) -> impl IntoView {
    let key = field.key;
    let tick = move |event| {
        form.apply(&vec![(
            field,
            if event_target_checked(&event) { YES.into() } else { String::new() },
        )]);
    };
    view! {
        <input id=key type="checkbox" aria-describedby=format!("{key}-hint") prop:checked=move || form.text(field) == YES on:change=tick />
    }
}

/// With `as_question`, a tick box is a question that can be left open.
#[component]
pub(crate) fn FormField(
    form: Form,
    field: &'static Field,
    #[prop(optional)] as_question: bool,
) -> impl IntoView {
    let (key, is_typing) = (field.key, RwSignal::new(false));
    let problem = Memo::new(move |_| {
        let remarks = form.remarks.read();
        let own = remarks.problems.iter().find(|(own, _)| own.key == key);
        own.filter(|_| !is_typing.get()).map(|(_, problem)| problem.clone())
    });
    let (class, control) = match field.input {
        Input::Flag if !as_question => ("field flag", view! { <TickBox form field /> }.into_any()),
        Input::Flag | Input::Choice(_) => ("field", view! { <Choice form field /> }.into_any()),
        Input::Number(_) | Input::Text => {
            ("field", view! { <TextBox form field is_typing problem /> }.into_any())
        }
    };
    view! {
        <div class=class>
            <label for=key>{say(&field.label())}</label>
            <div>
                {control}
                <FieldRemarks form field problem />
                <div class="hint" id=format!("{key}-hint")>{maybe(&Prefix::FIELD.at(field.name).then(Suffix::HINT)).map(|hint| view! { <p>{hint}</p> })}</div>
            </div>
        </div>
    }
    .into_any()
}

#[component]
pub(crate) fn Fields(form: Form, fields: &'static [&'static Field]) -> impl IntoView {
    let draw = |&field: &&'static Field| view! { <FormField form field /> };
    view! { <div class="fields">{fields.iter().map(draw).collect_view()}</div> }
}
