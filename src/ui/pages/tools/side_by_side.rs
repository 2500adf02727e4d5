//! A table of designs, a column for each.

use std::sync::Arc;

use crate::sizing::fields::NAME;
use crate::sizing::{Assessment, Substitute};
use crate::ui::pages::wizard::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::status::usage;
use crate::ui::widgets::{Button, Figure, Meter, StatusBadge, Table, VerdictBadge};

/// A design with the stand that it would make.
#[derive(Clone)]
pub(crate) struct Compared {
    title: String,
    entries: Entries,
    pub assessment: Arc<Assessment>,
    choice: Choice,
}

/// What choosing a design does.
#[derive(Clone)]
pub(crate) enum Choice {
    InUse,
    /// These changes make it the stand's own.
    Use(Changes),
    /// Another product's design becomes a stand of its own, so that this one loses nothing.
    Add(&'static Substitute),
}

impl Compared {
    pub(crate) fn new(title: String, entries: Entries, choice: Choice) -> Self {
        Self { title, assessment: Arc::new(sizer_of(&entries).assess(&entries)), entries, choice }
    }
}

#[component]
fn Outcome(finding: Finding) -> impl IntoView {
    let check = finding.check;
    let (meter, words) = match finding.figures() {
        Some((demand, capacity)) => {
            (true, format!("{} / {}", locale().number(demand), figure(capacity)))
        }
        None => (false, say(&finding.message)),
    };
    view! {
        <div class=check.status.name()>
            <StatusBadge status=check.status />
            {meter.then(|| view! { <div class="usage"><Meter used=check.utilisation() /><span class="used">{usage(&check)}</span></div> })}
            <p class="small-print">{words}</p>
        </div>
    }
}

#[component]
fn Choose(column: Compared) -> impl IntoView {
    let wizard = use_wizard();
    match column.choice {
        Choice::InUse => {
            view! { <span class="muted">{t(Phrase::COMPARE_IN_USE)}</span> }.into_any()
        }
        Choice::Use(changes) => {
            let what = Phrase::FIX_USE.with_parts(column.assessment.code_text());
            let adopt = move || {
                wizard.form.apply_and_say(&changes, what.clone());
                wizard.route(StepId::REVIEW.name()).visit();
            };
            view! { <Button class="button small" label=t(Phrase::COMPARE_USE) on_press=adopt /> }
                .into_any()
        }
        Choice::Add(offer) => {
            let name = say(&offer.stand_name.with_name(wizard.title()));
            let fields = column.entries.changed(&vec![(NAME, name)]);
            let add = move || wizard.form.app.add_stand(&fields, Some(StepId::REVIEW.name()));
            view! { <Button class="button small" label=t(Phrase::COMPARE_ADD) on_press=add /> }
                .into_any()
        }
    }
}

/// The checks that tell something about one of the designs at least.
fn telling(columns: &[Compared]) -> Vec<CheckId> {
    let mut ids = Vec::new();
    for finding in columns.iter().flat_map(|column| &column.assessment.findings) {
        if finding.is_telling() && !ids.contains(&finding.check.id) {
            ids.push(finding.check.id);
        }
    }
    ids
}

#[component]
pub(crate) fn SideBySide(columns: Vec<Compared>) -> impl IntoView {
    let row = |label: String, cell: &dyn Fn(&Compared) -> AnyView| {
        let cells = columns.iter().map(|column| view! { <td>{cell(column)}</td> });
        view! { <tr><th scope="row">{label}</th>{cells.collect_view()}</tr> }
    };
    let shown = |quantity: Option<Quantity>| quantity.map_or("–".into(), figure).into_any();
    let mut rows = vec![
        row(t(Phrase::WIZARD_CODE), &|column| {
            view! { <span class="code">{column.assessment.code_text()}</span> }.into_any()
        }),
        row(t(Phrase::OVERVIEW_COLUMN_VERDICT), &|column| {
            view! { <VerdictBadge verdict=column.assessment.verdict /> }.into_any()
        }),
        row(t(Phrase::COMPARE_CHOICE), &|column| {
            view! { <Choose column=column.clone() /> }.into_any()
        }),
        row(t(Phrase::COMPARE_DIAMETER), &|column| shown(column.assessment.diameter)),
        row(t(Phrase::COMPARE_ANGLE), &|column| shown(column.assessment.rated_angle)),
        row(t(Phrase::COMPARE_DRAWING), &|column| {
            let drawing = Signal::stored(column.assessment.picture.draw(&locale()));
            view! { <Figure drawing label=t(Phrase::WIZARD_DRAWING) /> }.into_any()
        }),
    ];
    rows.extend(telling(&columns).into_iter().map(|id| {
        row(say(&id.title()), &|column| match column
            .assessment
            .findings
            .iter()
            .find(|one| one.check.id == id)
        {
            Some(finding) => view! { <Outcome finding=finding.clone() /> }.into_any(),
            None => view! { <span class="muted">"–"</span> }.into_any(),
        })
    }));
    let head = [t(Phrase::COMPARE_ASPECT)]
        .into_iter()
        .chain(columns.iter().map(|column| column.title.clone()))
        .collect();
    view! { <Table class="compare" label=t(Phrase::STEP_COMPARE) head>{rows}</Table> }
}
