//! The drive-line checks of a stand: one calculator at a time, its results beside its fields.

use leptos::prelude::*;

use crate::base::check::Fix;
use crate::base::form::Field;
use crate::base::text::Msg;
use crate::features::driveline::{CALCULATORS, CLEARED, Calculator, Outcome};
use crate::project::Project;
use crate::ui::pages::wizard::Wizard;
use crate::ui::widgets::field::field;
use crate::ui::widgets::findings::worked;
use crate::ui::widgets::form::{Form, Remarks};
use crate::ui::widgets::markup::{
    button, div, live, nothing, paragraph, picture, screen_memo, section, span, verdict_badge,
};
use crate::ui::words::{at, locale, say, t};

#[derive(Clone, Copy)]
struct Page {
    wizard: Wizard,
    calculator: &'static Calculator,
    /// The stand's entries, with the example behind them.
    form: Form,
    outcome: Memo<Outcome>,
}

fn tabs(&Page { wizard, calculator, .. }: &Page) -> AnyView {
    wizard.tabs(
        t("step.driveline"),
        calculator.id,
        CALCULATORS.map(|one| (one.id, say(&one.title()))).into(),
    )
}

/// Whose figures are on screen, and the buttons that change that.
fn origin(&Page { wizard, calculator, form, outcome }: &Page) -> AnyView {
    let taken = move || calculator.taken_from(&wizard.form.entries.read_untracked());
    let take = if taken().is_empty() {
        paragraph("muted", t("driveline.nothingToTake"))
    } else {
        button("button primary", t("driveline.take"), move || form.apply(&taken()))
    };
    let reset =
        button("button", t("driveline.reset"), move || form.apply(&calculator.back_to_example()));
    view! {
        <div class="origin" class:borrowed=move || !outcome.read().examples.is_empty()>
            <p aria-live="polite">{move || say(&outcome.read().origin())}</p>
            {div("actions", vec![take, reset])}
        </div>
    }
    .into_any()
}

/// A field that says when it holds the example, and that stays empty once it is cleared.
fn marked(&Page { wizard, form, outcome, .. }: &Page, own: &'static Field) -> AnyView {
    let keep_cleared = move |_| {
        if own.kind().is_some() && wizard.form.entries.read_untracked().get(own.key).is_empty() {
            form.app.edit(Some(own.key), &mut |project: &mut Project| {
                if let Some(entries) = project.fields_mut(wizard.stand) {
                    entries.set(own.key, CLEARED);
                }
            });
        }
    };
    let tag = live(move || {
        let borrowed = outcome.read().examples.iter().any(|one| one.key == own.key);
        if borrowed { span("example-tag", t("driveline.example")) } else { nothing() }
    });
    view! { <div class="marked" on:input=keep_cleared>{field(form, own)}{tag}</div> }.into_any()
}

fn group(page: &Page, id: &str, fields: &'static [Field]) -> AnyView {
    let form = page.form;
    let mut content = vec![div("fields", fields.iter().map(|one| marked(page, one)).collect())];
    let materials = if id == "material" { page.calculator.materials() } else { Vec::new() };
    if !materials.is_empty() {
        let offer = |Fix { label, changes }| {
            button("button small", say(&label), move || form.apply(&changes))
        };
        content.push(paragraph("muted", t("driveline.materials")));
        content.push(div("actions", materials.into_iter().map(offer).collect()));
    }
    section("group", at(&["driveline.group", id]), content)
}

fn verdict(&Page { calculator, outcome, .. }: &Page) -> AnyView {
    let title = say(&calculator.title());
    let described = say(&Msg::new("driveline.sketch").with("part", calculator.title()));
    let sketch = live(move || {
        picture("part-sketch", &calculator.sketch(&outcome.read(), &locale()), Some(&described))
    });
    let verdict = Memo::new(move |_| outcome.read().verdict);
    let summary = Memo::new(move |_| say(&outcome.read().summary()));
    view! {
        <section class="group part-verdict">
            <div id="part-verdict" role="status">
                <header><h2>{title}</h2>{live(move || verdict_badge(verdict.get()))}</header>
                <p>{move || summary.get()}</p>
            </div>
            {sketch}
            {paragraph("muted", say(&calculator.about()))}
        </section>
    }
    .into_any()
}

pub fn driveline(wizard: Wizard, id: &str) -> AnyView {
    let (calculator, stand) = (Calculator::named(id), wizard.form.entries);
    let outcome = Memo::new(move |_| calculator.assess(&stand.read()));
    let form =
        Form { entries: screen_memo(move || calculator.shown(&stand.read())), ..wizard.form }
            .remarking(Box::new(move || {
                Remarks::new(&outcome.read().values, &calculator.ranges())
            }));
    let page = &Page { wizard, calculator, form, outcome };
    let groups = calculator.groups().into_iter().map(|(id, fields)| group(page, id, fields));
    let checks = live(move || {
        div("", outcome.read().findings.iter().map(|one| worked(form, one, nothing())).collect())
    });
    let results = vec![
        section("group", t("review.checks"), vec![checks]),
        div("group", vec![field(form, &calculator.in_report)]),
    ];
    let columns = vec![verdict(page), div("entries", groups.collect()), div("results", results)];
    div("driveline", vec![tabs(page), origin(page), div("calculator", columns)])
}
