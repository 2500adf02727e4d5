//! The companion flanges, and who designs the series.

use super::rule::{DrawnPart, Rule, own_row};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Factor, Force, Length, Torque};
use crate::products::universal::catalogue::constant;
use crate::products::universal::{Side, Trial};
use crate::sizing::rules::{Reads, Remedy, Topic, compared};

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: CheckId::DRIVEN_FLANGE,
        reads: Reads::RollEnd,
        topic: Topic::Bore,
        part: DrawnPart::Companion(Side::Driven),
        remedy: Remedy::ForReferral,
        check: |id, trial| bore(id, Side::Driven, trial),
        explain: |trial, check| explain_bore(Side::Driven, trial, check),
    },
    Rule {
        id: CheckId::DRIVE_FLANGE,
        reads: Reads::DriveEnd,
        topic: Topic::Bore,
        part: DrawnPart::Companion(Side::Drive),
        remedy: Remedy::ForReferral,
        check: |id, trial| bore(id, Side::Drive, trial),
        explain: |trial, check| explain_bore(Side::Drive, trial, check),
    },
    Rule {
        id: CheckId::FLANGE_FRICTION,
        reads: Reads::Ends,
        topic: Topic::Load,
        part: DrawnPart::Bolting,
        remedy: Remedy::ForReferral,
        check: friction,
        explain: explain_friction,
    },
    Rule {
        id: CheckId::MAKER_DESIGN,
        reads: Reads::Ends,
        topic: Topic::Range,
        part: DrawnPart::None,
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(Check::unless(id, trial.code.shaft.maker_design, Status::Refer)),
        explain: |trial, _| own_row(Explanation::default(), trial),
    },
];

/// The shaft end ≤ the flange's largest bore. Without a table, it must still be thinner than the flange.
fn bore(id: CheckId, end: Side, trial: &Trial) -> Option<Check> {
    let (shaft, shaft_end) = (trial.code.shaft, trial.duty.shaft_ends[end]);
    match trial.flange(end) {
        Some(flange) => Some(Check::at_most(id, shaft_end?, flange.bore.into(), Length)),
        None if shaft.flanges.is_empty() => {
            let check = Check::below(id, shaft_end?, shaft.ends[end].flange.into(), Length);
            let too_thick = check.fails().then_some(Check { reason: Reason::OVER_FLANGE, ..check });
            too_thick.or(Some(Check::untabulated(id, Reason::NO_FLANGE_TABLE)))
        }
        None => Some(Check::rule(id, Status::Fail, Reason::NO_SUCH_FLANGE)),
    }
}

fn explain_bore(end: Side, trial: &Trial, check: &Check) -> Explanation {
    match trial.flange(end) {
        Some(flange) => {
            compared(check, Working::FLANGE).row(Some(flange.table), trial.code.shaft.size)
        }
        None => own_row(Explanation::default(), trial),
    }
}

/// Tmax ≤ μ · i · F · B/2, unless dowels carry the torque at both ends.
fn friction(id: CheckId, Trial { code, case, styles, .. }: &Trial) -> Option<Check> {
    let holds = code.shaft.bolting?.holds();
    if styles.iter().all(|style| style.has_dowels()) {
        return Some(Check::rule(id, Status::Pass, Reason::DOWELLED));
    }
    Some(
        Check::at_most(id, case.loads.t_max.value, holds.into(), Torque).or_referred(Reason::REFER),
    )
}

fn explain_friction(trial: &Trial, check: &Check) -> Explanation {
    let shaft = trial.code.shaft;
    let cited = own_row(Explanation::default(), trial).row(Some("table27"), shaft.size);
    let Some(bolts) = shaft.bolting.filter(|_| check.sides.is_some()) else {
        return cited.our_reading();
    };
    cited.metric_line(Working::PRELOAD).metric_line(Working::FRICTION).our_reading().figures(&[
        (Slot::MA, bolts.tightening.into(), Factor),
        (Slot::NUT, constant("boltTorqueFactor").into(), Factor),
        (Slot::D, bolts.thread.into(), Length),
        (Slot::F, bolts.preload.into(), Force),
        (Slot::MU, bolts.friction.into(), Factor),
        (Slot::I, bolts.count.into(), Factor),
        (Slot::B, bolts.circle.into(), Length),
    ])
}
