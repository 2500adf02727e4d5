//! What stands beside a gear spindle's verdict, and what its pass rests on. None of it changes a verdict.

use super::catalogue::catalogue;
use super::form::*;
use super::loads::Factor;
use super::rules::Gear;
use super::suitability::{is_suited, wanted_grade};
use super::{Design, Trial};
use crate::base::prelude::*;
use crate::sizing::Margins;
use crate::sizing::cautions::{fails_from, short_of_reserve, suited_design, to_suited};
use crate::sizing::rules::{Rules, Topic, Tried};

/// An unsuited material, and a reserve that is not kept. A design that fails has neither.
pub(super) fn of_design(trial: &Trial, checks: &[Check]) -> Vec<Msg> {
    if Verdict::of(checks) == Verdict::Fail {
        return Vec::new();
    }
    let unsuited = (trial.loads().td.value.get().is_some() && !is_suited(trial)).then(|| {
        let wanted = catalogue().materials[wanted_grade(trial)].letter;
        Phrase::CAUTION_UNSUITED.with_material(trial.code.material).with_wanted(wanted)
    });
    let reserve = short_of_reserve(Margins::of(checks, Gear::measure), &trial.model().wishes);
    unsuited.into_iter().chain(reserve).collect()
}

/// The suited design, for a stand that prefers the lowest grade or has picked an unsuited material.
pub(super) fn suited_instead(design: &Design, entries: &Entries) -> Option<Note> {
    let is_wanted = if design.picked {
        !is_suited(&design.trial())
    } else {
        !design.stand.model.wishes.prefers_suited()
    };
    (is_wanted && design.can_recommend() && design.current.works()).then_some(())?;
    let changes = to_suited(&[SIZE, MATERIAL, EXACT_HEADS]);
    let suited = Design::new(&entries.changed(&changes));
    let is_better = suited.current.works() && suited.current.code != design.current.code;
    (is_better && is_suited(&suited.trial()))
        .then(|| suited_design(suited.current.code.to_string(), changes))
}

/// For a pass: from which value each assumed overload would fail it, within the catalogue's range.
pub(super) fn assumed_overloads(trial: &Trial, checks: &[Check], values: &Values) -> Vec<Msg> {
    let (stand, typed) = (trial.stand, trial.case.factors);
    let limit = |factor: Factor| {
        let fails = |percent: f64| {
            let factors = typed.with(factor, percent.into());
            let case = stand.drive.case(&stand.model.torques, factors, trial.method);
            let (again, mut rules) = (trial.under(&case), Gear::all());
            rules.any(|own| {
                own.topic == Topic::Torque && own.apply(&again).is_some_and(|c| c.fails())
            })
        };
        let (field, (_, most)) = (factor.field(), factor.range(stand.mill)?);
        fails_from(field.label(), Quantity::percent(typed[factor].get()?), (1.0, most), &fails)
    };
    let assumed = [Factor::Mo, Factor::Po, Factor::Taf].into_iter();
    let passes = Verdict::of(checks) == Verdict::Pass;
    assumed.filter(|factor| passes && values.is_empty(factor.field())).filter_map(limit).collect()
}

/// A long spindle needs a support, which the code does not hold.
pub(super) fn support(trial: &Trial) -> Option<Msg> {
    let long = catalogue().tables.constant("supportFromMm");
    let question = || Phrase::MAKER_SUPPORT.with_length(Quantity::mm(long));
    trial.dbse().exceeds(long).then(question)
}
