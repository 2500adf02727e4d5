//! One form field, bound to the text as typed.

use crate::check::{Fix, Note};
use crate::form::{Changes, Entries, Field, Input, Problem, Values, YES};
use crate::product::{Echo, product_of};
use crate::project::Project;
use crate::quantity::{Kind, decimal};
use crate::text::Msg;
use leptos::prelude::*;

use super::findings::note;
use super::parts::{button, div, icon, live, nothing, paragraph, relay, span};
use super::state::App;
use super::words::{at, figure, locale, maybe, say, t};
use crate::browser::shell::{after_press, focus_soon, has_focus};

/// What the engine has to say about the fields of a form.
#[derive(Clone, Default, PartialEq)]
pub struct Remarks {
    pub problems: Vec<(&'static str, Problem)>,
    pub echoes: Vec<Echo>,
}

/// Entries in the open project, and the means to change them.
#[derive(Clone, Copy)]
pub struct Form {
    pub app: App,
    /// The stand that holds them; `None` for the project's own details.
    pub stand: Option<u32>,
    pub entries: Memo<Entries>,
    pub remarks: Memo<Remarks>,
    /// The key of the field that last had the focus.
    pub focused: RwSignal<&'static str>,
}

impl Remarks {
    pub fn new(values: &Values, echoes: &[Echo]) -> Self {
        let problems = values.problems().map(|(field, problem)| (field.key, problem.clone()));
        Self { problems: problems.collect(), echoes: echoes.to_vec() }
    }
}

/// A [`relay`] of a boxed closure, so that the wasm holds one copy for each type.
pub fn memo<T: PartialEq + Send + Sync + 'static>(
    work: Box<dyn Fn() -> T + Send + Sync>,
) -> Memo<T> {
    relay(work)
}

impl Form {
    /// The entries of a stand, or with `None` the project's details, and no remarks yet.
    pub fn new(app: App, stand: Option<u32>) -> Self {
        let entries = memo(Box::new(move || {
            let work = app.work.read();
            let own = stand.map_or(Some(&work.present().details), |id| {
                Some(&work.present().stand(id)?.fields)
            });
            own.cloned().unwrap_or_default()
        }));
        Self {
            app,
            stand,
            entries,
            remarks: memo(Box::new(Remarks::default)),
            focused: RwSignal::new(""),
        }
    }

    pub fn remarking(self, remarks: Box<dyn Fn() -> Remarks + Send + Sync>) -> Self {
        Self { remarks: memo(remarks), ..self }
    }

    /// The same entries, read as the fields of this list.
    pub fn reading(self, fields: &'static [Field]) -> Self {
        self.remarking(Box::new(move || {
            Remarks::new(&Values::read(fields, &self.entries.read()), &[])
        }))
    }

    fn write(self, typing_in: Option<&'static str>, changes: &Changes) {
        self.app.edit(typing_in, &mut |project: &mut Project| {
            let entries = match self.stand {
                Some(stand) => project.fields_mut(stand),
                None => Some(&mut project.details),
            };
            if let Some(entries) = entries {
                entries.apply(changes);
            }
        });
    }

    /// Makes changes as one step of undo.
    pub fn apply(self, changes: &Changes) {
        self.write(None, changes);
    }

    fn text(self, key: &str) -> String {
        self.entries.read().get(key).to_owned()
    }
}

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
        field.offer(entries.get(field.key), product_of(&entries).form(), twin)?;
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
        let message = div("error", vec![icon("refer"), span("", say(&problem.message))]);
        return div("", vec![message, div("actions", meanings.collect())]);
    };
    let message = div("error", vec![icon("refer"), span("", say(&field.problem("spread")))]);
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
    let yes_or_no = options[0] == YES;
    let blank = if yes_or_no { Some(t("notStated")) } else { maybe(&["field", key, "blank"]) };
    let default = if blank.is_some() { "" } else { options[0] };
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

/// The fields of a list that have these keys, as a grid.
pub fn fields(form: Form, all: &'static [Field], keys: &[&str]) -> AnyView {
    let listed = keys.iter().filter_map(|key| all.iter().find(|field| field.key == *key));
    div("fields", listed.map(|one| field(form, one)).collect())
}
