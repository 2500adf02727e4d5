//! Whether the stand's own figures can be believed.

use super::rule::{Part, Reads, Remedy, Rule, Topic};
use crate::products::gear::form::FORM;

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: "figures",
        reads: Reads::Stand,
        topic: Topic::Other,
        part: Part::None,
        remedy: Remedy::ForFailure,
        check: |id, trial| trial.stand.conflicts.check(id),
        explain: |trial, _| trial.stand.conflicts.explanation(),
    },
    Rule {
        id: "shaftEnds",
        reads: Reads::Stand,
        topic: Topic::Other,
        part: Part::None,
        remedy: Remedy::Figures(|stand, values| {
            stand.shaft_ends.map(|ends| ends.corrections(values)).unwrap_or_default()
        }),
        check: |id, trial| Some(trial.stand.shaft_ends?.check(id)),
        explain: |trial, _| {
            trial.stand.shaft_ends.map(|ends| ends.explanation(FORM)).unwrap_or_default()
        },
    },
];
