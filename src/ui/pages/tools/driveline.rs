//! The drive-line checks of a stand: one calculator at a time, its results beside its fields.

use crate::features::driveline::{CALCULATORS, CLEARED, Calculator, Outcome};
use crate::ui::pages::wizard::{Tabs, Wizard, use_wizard};
use crate::ui::prelude::*;
use crate::ui::state::Damped;
use crate::ui::widgets::{
    Badge, Button, CheckLine, EachFinding, Figure, Form, FormField, Group, Remarks,
};

#[derive(Clone, Copy)]
struct Page {
    wizard: Wizard,
    calculator: &'static Calculator,
    /// The stand's entries, with the example behind them.
    form: Form,
    outcome: Memo<Outcome>,
}

/// Whose figures are on screen, and the buttons that change that.
#[component]
fn Origin(page: Page) -> impl IntoView {
    let Page { wizard, calculator, form, outcome } = page;
    let taken = Memo::new(move |_| calculator.taken_from(&wizard.form.entries.read()));
    let is_mixed = move || outcome.with(|own| !own.examples.is_empty() && !own.is_all_example());
    let confirm = move || form.apply(&outcome.with_untracked(Outcome::confirming_examples));
    let nothing = || view! { <p class="muted">{t(Phrase::DRIVELINE_NOTHING_TO_TAKE)}</p> };
    view! {
        <div class="origin" class:borrowed=move || !outcome.read().examples.is_empty()>
            <p aria-live="polite">{move || say(&outcome.read().origin())}</p>
            <div class="actions">
                <Show when=move || !taken.read().is_empty() fallback=nothing>
                    <Button class="button primary" label=t(Phrase::DRIVELINE_TAKE) on_press=move || form.apply_and_say(&taken.get_untracked(), Phrase::DRIVELINE_TAKE.msg()) />
                </Show>
                <Show when=is_mixed><Button label=t(Phrase::DRIVELINE_CONFIRM) on_press=confirm /></Show>
                <Button label=t(Phrase::DRIVELINE_RESET) on_press=move || form.apply_and_say(&calculator.back_to_example(), Phrase::DRIVELINE_RESET.msg()) />
            </div>
        </div>
    }
}

/// A field that says when it holds the example or follows the stand, and that stays empty once it is cleared.
#[component]
fn MarkedField(page: Page, field: &'static Field) -> impl IntoView {
    let Page { wizard, form, outcome, .. } = page;
    let keep_cleared = move |_| {
        if field.kind().is_some() && wizard.form.entries.read_untracked().get(field).is_empty() {
            form.write(Some(field.key), &vec![(field, CLEARED.into())]);
        }
    };
    view! {
        <div class="marked" on:input=keep_cleared>
            <FormField form field />
            <Show when=move || outcome.read().examples.contains(&field)>
                <span class="tag example">{t(Phrase::DRIVELINE_EXAMPLE)}</span>
            </Show>
            <Show when=move || outcome.read().followed.contains(&field)>
                <span class="tag followed">{t(Phrase::DRIVELINE_FOLLOWED)}</span>
            </Show>
        </div>
    }
}

#[component]
fn FieldGroup(page: Page, id: Phrase, fields: &'static [&'static Field]) -> impl IntoView {
    let materials = if id == Phrase::DRIVELINE_GROUP_MATERIAL {
        page.calculator.materials()
    } else {
        Vec::new()
    };
    let offer = move |Fix { label, changes }| view! { <Button class="button small" label=say(&label) on_press=move || page.form.apply_and_say(&changes, label.clone()) /> };
    view! {
        <Group title=t(id)>
            <div class="fields">{fields.iter().map(|&field| view! { <MarkedField page field /> }).collect_view()}</div>
            {(!materials.is_empty()).then(|| view! {
                <p class="muted">{t(Phrase::DRIVELINE_MATERIALS)}</p>
                <div class="actions">{materials.into_iter().map(offer).collect_view()}</div>
            })}
        </Group>
    }
}

#[component]
fn PartVerdict(page: Page, is_checking: Memo<bool>) -> impl IntoView {
    let Page { calculator, outcome, .. } = page;
    let label = say(&Phrase::DRIVELINE_SKETCH.with_part(calculator.title()));
    let drawing = Signal::derive(move || calculator.sketch(&outcome.read(), &locale()));
    let badge = Memo::new(move |_| {
        if is_checking.get() {
            (Status::Missing, Phrase::WIZARD_CHECKING.msg())
        } else {
            outcome.read().badge()
        }
    });
    let summary =
        Memo::new(
            move |_| if is_checking.get() { String::new() } else { say(&outcome.read().summary()) },
        );
    view! {
        <section class="group part-verdict">
            <div id="part-verdict" role="status">
                <header>
                    <h2>{say(&calculator.title())}</h2>
                    {move || view! { <Badge status=badge.read().0 word=say(&badge.read().1) /> }}
                </header>
                <p>{move || summary.get()}</p>
            </div>
            <Figure class="part-sketch" drawing label />
            <p class="muted">{say(&calculator.about())}</p>
        </section>
    }
}

#[component]
pub(crate) fn Driveline() -> impl IntoView {
    let wizard = use_wizard();
    let (calculator, stand) = (Calculator::named(&wizard.tab.read_value()), wizard.form.entries);
    let outcome = Memo::new(move |_| calculator.assess(&stand.read()));
    let Damped { shown, is_checking } = Damped::new(outcome, |outcome| outcome.verdict);
    let form =
        Form { entries: screen_memo(move || calculator.shown(&stand.read())), ..wizard.form }
            .remarking(move || {
                let echoes = [calculator.ranges(), calculator.differences(&stand.read())].concat();
                Remarks::new(&outcome.read().values, &echoes)
            });
    let page = Page { wizard, calculator, form, outcome };
    let groups =
        calculator.groups.iter().map(|&(id, fields)| view! { <FieldGroup page id fields /> });
    let findings = screen_memo(move || shown.read().findings.clone());
    let draw = Callback::new(move |finding: Finding| {
        let unearned = shown.read().unearned(&finding).as_ref().map(say);
        view! { <CheckLine form finding open=true unearned /> }.into_any()
    });
    view! {
        <div class="driveline" class:checking=move || is_checking.get()>
            <Tabs label=t(Phrase::STEP_DRIVELINE) current=calculator.id parts=CALCULATORS.map(|one| (one.id, say(&one.title()))).into() />
            <Origin page />
            <div class="calculator">
                <PartVerdict page={Page { outcome: shown, ..page }} is_checking />
                <div class="entries">{groups.collect_view()}</div>
                <div class="results">
                    <Group class="group check-list" title=t(Phrase::REVIEW_CHECKS)><EachFinding findings draw /></Group>
                    <div class="group"><FormField form field=&calculator.in_report /></div>
                </div>
            </div>
        </div>
    }
}
