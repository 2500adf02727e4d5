//! A table of designs, a column for each.

use std::sync::Arc;

use leptos::prelude::*;

use crate::base::check::Finding;
use crate::base::form::{Changes, Entries};
use crate::base::quantity::Quantity;
use crate::base::text::Msg;
use crate::products::sizer_of;
use crate::sizing::{Assessment, REVIEW, Substitute};
use crate::ui::pages::wizard::use_wizard;
use crate::ui::widgets::controls::Button;
use crate::ui::widgets::layout::Table;
use crate::ui::widgets::picture::Figure;
use crate::ui::widgets::status::{Meter, StatusBadge, VerdictBadge, usage};
use crate::ui::words::{at, figure, locale, say, t};

/// A design with the stand that it would make.
#[derive(Clone)]
pub struct Column {
    title: String,
    entries: Entries,
    pub assessment: Arc<Assessment>,
    choice: Choice,
}

/// What choosing a design does.
#[derive(Clone)]
pub enum Choice {
    InUse,
    /// These changes make it the stand's own.
    Use(Changes),
    /// Another product's design becomes a stand of its own, so that this one loses nothing.
    Add(&'static Substitute),
}

impl Column {
    pub fn new(title: String, entries: Entries, choice: Choice) -> Self {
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
fn Choose(column: Column) -> impl IntoView {
    let wizard = use_wizard();
    match column.choice {
        Choice::InUse => view! { <span class="muted">{t("compare.inUse")}</span> }.into_any(),
        Choice::Use(changes) => {
            let what = Msg::new("fix.use").with("parts", column.assessment.code_text());
            let adopt = move || {
                wizard.form.apply_and_say(&changes, what.clone());
                wizard.route(REVIEW).visit();
            };
            view! { <Button class="button small" label=t("compare.use") on_press=adopt /> }
                .into_any()
        }
        Choice::Add(offer) => {
            let name = say(&Msg::new(offer.stand_name).with("name", wizard.title()));
            let fields = column.entries.changed(&vec![("name", name)]);
            let add = move || wizard.form.app.add_stand(&fields, Some(REVIEW));
            view! { <Button class="button small" label=t("compare.add") on_press=add /> }.into_any()
        }
    }
}

/// The checks that tell something about one of the designs at least.
fn telling(columns: &[Column]) -> Vec<&'static str> {
    let mut ids = Vec::new();
    for finding in columns.iter().flat_map(|column| &column.assessment.findings) {
        if finding.is_telling() && !ids.contains(&finding.check.id) {
            ids.push(finding.check.id);
        }
    }
    ids
}

#[component]
pub fn SideBySide(columns: Vec<Column>) -> impl IntoView {
    let row = |label: String, cell: &dyn Fn(&Column) -> AnyView| {
        let cells = columns.iter().map(|column| view! { <td>{cell(column)}</td> });
        view! { <tr><th scope="row">{label}</th>{cells.collect_view()}</tr> }
    };
    let shown = |quantity: Option<Quantity>| quantity.map_or("–".into(), figure).into_any();
    let mut rows = vec![
        row(t("wizard.code"), &|column| {
            view! { <span class="code">{column.assessment.code_text()}</span> }.into_any()
        }),
        row(t("overview.column.verdict"), &|column| {
            view! { <VerdictBadge verdict=column.assessment.verdict /> }.into_any()
        }),
        row(t("compare.choice"), &|column| view! { <Choose column=column.clone() /> }.into_any()),
        row(t("compare.diameter"), &|column| shown(column.assessment.diameter)),
        row(t("compare.angle"), &|column| shown(column.assessment.rated_angle)),
        row(t("compare.drawing"), &|column| {
            let drawing = Signal::stored(column.assessment.picture.draw(&locale()));
            view! { <Figure drawing label=t("wizard.drawing") /> }.into_any()
        }),
    ];
    rows.extend(telling(&columns).into_iter().map(|id| {
        row(at(&["check", id]), &|column| match column
            .assessment
            .findings
            .iter()
            .find(|one| one.check.id == id)
        {
            Some(finding) => view! { <Outcome finding=finding.clone() /> }.into_any(),
            None => view! { <span class="muted">"–"</span> }.into_any(),
        })
    }));
    let head = [t("compare.aspect")]
        .into_iter()
        .chain(columns.iter().map(|column| column.title.clone()))
        .collect();
    view! { <Table class="compare" label=t("step.compare") head>{rows}</Table> }
}
