//! The companion flanges, and who designs the series.

use super::rule::{Id, Part, Remedy, Rule, Topic, Trial, compared, own_row};
use crate::base::check::{Check, Explanation, Status};
use crate::base::quantity::Kind::{Factor, Force, Length, Torque};
use crate::products::universal::catalogue::{Bolting, constant};
use crate::products::universal::side::Side;

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: Side::Driven.keys().style,
        topic: Topic::Other,
        part: Part::Companion(Side::Driven),
        remedy: Remedy::Flanges(&[Side::Driven]),
        check: |id, trial| bore(id, Side::Driven, trial),
        explain: |trial, check| explain_bore(Side::Driven, trial, check),
    },
    Rule {
        id: Side::Drive.keys().style,
        topic: Topic::Other,
        part: Part::Companion(Side::Drive),
        remedy: Remedy::Flanges(&[Side::Drive]),
        check: |id, trial| bore(id, Side::Drive, trial),
        explain: |trial, check| explain_bore(Side::Drive, trial, check),
    },
    Rule {
        id: "flangeFriction",
        topic: Topic::Load,
        part: Part::None,
        remedy: Remedy::Flanges(&Side::BOTH),
        check: friction,
        explain: explain_friction,
    },
    Rule {
        id: "makerDesign",
        topic: Topic::Series,
        part: Part::None,
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(Check::unless(id, trial.code.shaft.maker_design, Status::Refer)),
        explain: |trial, _| own_row(Explanation::default(), trial),
    },
];

/// The shaft end ≤ the flange's largest bore.
fn bore(id: Id, end: Side, Trial { code, duty, .. }: &Trial) -> Option<Check> {
    let shaft_end = duty.shaft_ends[end];
    match code.shaft.flange(duty.flange_styles[end]) {
        Some(flange) => Some(Check::at_most(id, shaft_end?, flange.bore.into(), Length)),
        None if code.shaft.flanges.is_empty() => {
            shaft_end.map(|_| Check::rule(id, Status::Refer, "noFlangeTable"))
        }
        None => Some(Check::rule(id, Status::Fail, "noSuchFlange")),
    }
}

fn explain_bore(end: Side, Trial { code, duty, .. }: &Trial, check: &Check) -> Explanation {
    let flange = code.shaft.flange(duty.flange_styles[end]);
    let working = compared(check, "flange");
    working.row(Some(flange.map_or(code.shaft.table, |flange| flange.table)), code.shaft.size)
}

/// One bolt's F = Ma / (0.2 · d), in kN from Nm and mm.
fn preload(bolts: &Bolting) -> f64 {
    bolts.tightening / (constant("boltTorqueFactor") * bolts.thread)
}

/// Tmax ≤ μ · i · F · B/2, unless dowels carry the torque at both ends.
fn friction(id: Id, Trial { code, duty, loads }: &Trial) -> Option<Check> {
    let bolts = code.shaft.bolting?;
    if duty.flange_styles.iter().all(|style| style.starts_with("dowel")) {
        return Some(Check::rule(id, Status::Pass, "dowelled"));
    }
    let holds = constant("flangeFriction") * bolts.count * preload(&bolts) * bolts.circle / 2000.0;
    Some(Check::at_most(id, loads.t_max, holds.into(), Torque).or_referred("refer"))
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
        ("F", preload(&bolts).into(), Force),
        ("mu", constant("flangeFriction").into(), Factor),
        ("i", bolts.count.into(), Factor),
        ("B", bolts.circle.into(), Length),
    ])
}
