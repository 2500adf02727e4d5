//! What stands beside a universal shaft's verdict, and what its pass rests on. None of it changes a verdict.

use super::candidate::has_thick_end;
use super::catalogue::constant;
use super::factors::{LoadFactors, uses};
use super::fixes::short_name;
use super::form::*;
use super::loads::Case;
use super::rules::Universal;
use super::{Design, Trial};
use crate::base::prelude::*;
use crate::sizing::Margins;
use crate::sizing::cautions::{fails_from, short_of_reserve, suited_design, to_suited};
use crate::sizing::rules::{Rules, Topic};

/// An assumed Ks is tried in steps of this.
const KS_STEP: f64 = 0.1;

/// A shaft end that few flanges would take, and a reserve that is not kept. A design that fails has neither.
pub(super) fn of_design(trial: &Trial, checks: &[Check]) -> Vec<Msg> {
    if Verdict::of(checks) == Verdict::Fail {
        return Vec::new();
    }
    let thick = has_thick_end(trial).then(|| Phrase::CAUTION_THICK_END.msg());
    let reserve =
        short_of_reserve(Margins::of(checks, Universal::measure), &trial.duty.model.wishes);
    thick.into_iter().chain(reserve).collect()
}

/// The suited design, for a stand that prefers the lowest grade.
pub(super) fn suited_instead(design: &Design, entries: &Entries) -> Option<Note> {
    let is_wanted = !design.picked && !design.duty.model.wishes.prefers_suited();
    (is_wanted && design.can_recommend()).then_some(())?;
    let changes = to_suited(&[]);
    let suited = Design::new(&entries.changed(&changes)).current;
    let is_better =
        suited.works() && (suited.code != design.current.code || !design.current.works());
    is_better.then(|| suited_design(short_name(&suited.code), changes))
}

/// For a pass: from which value an assumed Ks would fail it, within the catalogue's range.
pub(super) fn assumed_overload(trial: &Trial, checks: &[Check], values: &Values) -> Option<Msg> {
    let (duty, typed) = (trial.duty, trial.case.factors);
    let is_assumed = values.is_empty(OVERLOAD_FACTOR) && uses(OVERLOAD_FACTOR, &duty.model.torques);
    (is_assumed && Verdict::of(checks) == Verdict::Pass).then_some(())?;
    let fails = |ks: f64| {
        let case =
            Case::new(&duty.model, LoadFactors { ks: ks.into(), ..typed }, duty.cycle.as_ref());
        let (again, mut rules) = (Trial { case: &case, ..*trial }, Universal::all());
        rules.any(|own| own.topic == Topic::Torque && own.apply(&again).is_some_and(|c| c.fails()))
    };
    let assumed = Quantity::factor(typed.ks.get()?);
    fails_from(OVERLOAD_FACTOR.label(), assumed, (KS_STEP, constant("ksMax")), &fails)
}
