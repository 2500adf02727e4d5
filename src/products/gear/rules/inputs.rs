//! Whether the stand's own figures can be believed.

use super::rule::{Part, Reads, Remedy, Rule, Topic};
use crate::base::check::Explanation;
use crate::products::gear::form::FORM;
use crate::sizing::logged::Setting;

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
    Rule {
        id: "torqueLog",
        reads: Reads::Stand,
        topic: Topic::Other,
        part: Part::None,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            let drive = &trial.stand.drive;
            let (is_alone, is_one_way) = (drive.has_only_a_log(), drive.is_one_way());
            let setting =
                Setting { t_max: trial.loads.t_max, is_alone, is_one_way, amplifies_motor: true };
            Some(trial.loads.log?.check(id, setting))
        },
        explain: |_, _| Explanation::default().our_reading(),
    },
];
