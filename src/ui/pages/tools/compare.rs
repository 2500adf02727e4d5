//! Other designs for one stand: of its own product, or of another.

use super::side_by_side::{Choice, Compared, SideBySide};
use crate::products::{design_of, exact_design_of};
use crate::project::pasted::code_in;
use crate::sizing::fields::{COMPARE_B, COMPARE_C};
use crate::sizing::{Assessment, Substitute};
use crate::ui::pages::wizard::{SubstituteLinks, Wizard, use_wizard};
use crate::ui::prelude::*;
use crate::ui::widgets::{Fields, FormField, Remarks};

const MOST_SUBSTITUTES: usize = 3;

const CANDIDATES: [&Field; 2] = [COMPARE_B, COMPARE_C];

fn columns(wizard: Wizard) -> Vec<Compared> {
    let entries = wizard.form.entries.get();
    let mut suggestions = wizard.kind.product().alternatives(&entries).into_iter();
    let mut columns =
        vec![Compared::new(t(Phrase::COMPARE_CURRENT), entries.clone(), Choice::InUse)];
    for field in CANDIDATES {
        let (title, changes) = match entries.get(field).trim() {
            "" => {
                let code = suggestions.next();
                (
                    t(Phrase::COMPARE_SUGGESTED),
                    code.and_then(|code| design_of(&code, &entries).ok()),
                )
            }
            typed => (say(&field.label()), exact_design_of(code_in(typed), &entries).ok()),
        };
        columns.extend(
            changes.map(|changes| {
                Compared::new(title, entries.changed(&changes), Choice::Use(changes))
            }),
        );
    }
    columns
}

#[component]
pub(crate) fn Compare() -> impl IntoView {
    let wizard = use_wizard();
    let form = wizard.form.remarking(move || {
        let entries = wizard.form.entries.read();
        let problem = |field: &'static Field| {
            let typed = entries.get(field).trim();
            let cause =
                exact_design_of(code_in(typed), &entries).err().filter(|_| !typed.is_empty())?;
            Some((field, Msg::labelled(field.label(), cause).into()))
        };
        Remarks {
            problems: CANDIDATES.into_iter().filter_map(problem).collect(),
            echoes: Vec::new(),
        }
    });
    view! {
        <div class="group">
            <div class="fields">{CANDIDATES.into_iter().map(|field| view! { <FormField form field /> }).collect_view()}</div>
            <div class="actions"><SubstituteLinks /></div>
        </div>
        {move || view! { <SideBySide columns=columns(wizard) /> }}
    }
}

/// What to know about the best of another product's designs.
fn advice(best: Option<&Assessment>, offer: &Substitute) -> Vec<Msg> {
    let Some(best) = best else { return vec![Phrase::ADVICE_NEEDS_LOADS.msg()] };
    let mut lines = Vec::new();
    if best.verdict == Verdict::Fail {
        lines.push(offer.none_fits.msg());
        lines.extend(best.map.advice.iter().skip(1).cloned());
    }
    lines.push(offer.assumed.msg());
    lines.extend(best.assumptions.iter().cloned());
    lines
}

/// The stand's own design beside another product's for the same drive and space.
#[component]
pub(crate) fn Substitutes(kind: ProductKind, offer: &'static Substitute) -> impl IntoView {
    let (wizard, among) = (use_wizard(), kind.sizer().form());
    let answers = move || {
        let entries = wizard.form.entries.get();
        let others = kind.product().substitutes_for(&entries, MOST_SUBSTITUTES).into_iter();
        let mut columns = vec![Compared::new(say(&wizard.kind.title()), entries, Choice::InUse)];
        columns.extend(
            others.map(|other| Compared::new(say(&kind.title()), other, Choice::Add(offer))),
        );
        let advice = advice(columns.get(1).map(|best| &*best.assessment), offer);
        view! {
            <div class="advice">{advice.iter().map(|line| view! { <p>{say(line)}</p> }).collect_view()}</div>
            {(columns.len() > 1).then(|| view! { <SideBySide columns /> })}
        }
    };
    view! {
        <div class="group"><Fields form=wizard.form.reading(among) fields=offer.asks /></div>
        {answers}
    }
}
