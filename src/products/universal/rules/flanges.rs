//! The companion flanges, and who designs the series.

use super::rule::{Part, Rule, own_row};
use crate::base::check::{Check, Explanation, Status};
use crate::base::quantity::Kind::{Factor, Force, Length, Torque};
use crate::products::universal::catalogue::constant;
use crate::products::universal::side::Side;
use crate::products::universal::trial::Trial;
use crate::sizing::rules::{Id, Reads, Remedy, Topic, compared};

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: Side::Driven.keys().style,
        reads: Reads::RollEnd,
        topic: Topic::Bore,
        part: Part::Companion(Side::Driven),
        remedy: Remedy::ForReferral,
        check: |id, trial| bore(id, Side::Driven, trial),
        explain: |trial, check| explain_bore(Side::Driven, trial, check),
    },
    Rule {
        id: Side::Drive.keys().style,
        reads: Reads::DriveEnd,
        topic: Topic::Bore,
        part: Part::Companion(Side::Drive),
        remedy: Remedy::ForReferral,
        check: |id, trial| bore(id, Side::Drive, trial),
        explain: |trial, check| explain_bore(Side::Drive, trial, check),
    },
    Rule {
        id: "flangeFriction",
        reads: Reads::Ends,
        topic: Topic::Load,
        part: Part::Bolting,
        remedy: Remedy::ForReferral,
        check: friction,
        explain: explain_friction,
    },
    Rule {
        id: "makerDesign",
        reads: Reads::Ends,
        topic: Topic::Range,
        part: Part::None,
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(Check::unless(id, trial.code.shaft.maker_design, Status::Refer)),
        explain: |trial, _| own_row(Explanation::default(), trial),
    },
];

/// The shaft end ≤ the flange's largest bore. Without a table, it must still be thinner than the flange.
fn bore(id: Id, end: Side, trial: &Trial) -> Option<Check> {
    let (shaft, shaft_end) = (trial.code.shaft, trial.duty.shaft_ends[end]);
    match trial.flange(end) {
        Some(flange) => Some(Check::at_most(id, shaft_end?, flange.bore.into(), Length)),
        None if shaft.flanges.is_empty() => {
            let check = Check::below(id, shaft_end?, shaft.ends[end].flange.into(), Length);
            let too_thick = check.fails().then_some(Check { reason: "overFlange", ..check });
            too_thick.or(Some(Check::untabulated(id, "noFlangeTable")))
        }
        None => Some(Check::rule(id, Status::Fail, "noSuchFlange")),
    }
}

fn explain_bore(end: Side, trial: &Trial, check: &Check) -> Explanation {
    match trial.flange(end) {
        Some(flange) => compared(check, "flange").row(Some(flange.table), trial.code.shaft.size),
        None => own_row(Explanation::default(), trial),
    }
}

/// Tmax ≤ μ · i · F · B/2, unless dowels carry the torque at both ends.
fn friction(id: Id, Trial { code, case, styles, .. }: &Trial) -> Option<Check> {
    let holds = code.shaft.bolting?.holds();
    if styles.iter().all(|style| style.has_dowels()) {
        return Some(Check::rule(id, Status::Pass, "dowelled"));
    }
    Some(Check::at_most(id, case.loads.t_max.value, holds.into(), Torque).or_referred("refer"))
}

fn explain_friction(trial: &Trial, check: &Check) -> Explanation {
    let shaft = trial.code.shaft;
    let cited = own_row(Explanation::default(), trial).row(Some("table27"), shaft.size);
    let Some(bolts) = shaft.bolting.filter(|_| check.sides.is_some()) else {
        return cited.our_reading();
    };
    cited.metric_line("preload").metric_line("friction").our_reading().figures(&[
        ("Ma", bolts.tightening.into(), Factor),
        ("nut", constant("boltTorqueFactor").into(), Factor),
        ("d", bolts.thread.into(), Length),
        ("F", bolts.preload.into(), Force),
        ("mu", bolts.friction.into(), Factor),
        ("i", bolts.count.into(), Factor),
        ("B", bolts.circle.into(), Length),
    ])
}
