//! What the fields say back where their figures cannot be true.

use super::rule::Tried;
use super::stand::impossible;
use crate::base::prelude::*;
use crate::sizing::Echo;

/// Each conflict at each of its fields, with the correction that a finding offers for that field.
pub(crate) fn doubts(trial: &impl Tried, is_sized: bool, findings: &[Finding]) -> Vec<Echo> {
    let model = trial.model();
    let of_design = impossible(trial).filter(|_| is_sized);
    let mut echoes = Vec::new();
    for conflict in model.conflicts.iter().chain(&of_design) {
        let correction = conflict.correction(model.form);
        let checked = correction.filter(|own| findings.iter().any(|f| f.fix.as_ref() == Some(own)));
        for field in conflict.fields().fields(model.form) {
            let fix = checked.clone().filter(|fix| fix.changes[0].0 == field);
            let note = Note { message: conflict.sentence(model.form), fix };
            echoes.push(Echo { field, note });
        }
    }
    echoes
}
