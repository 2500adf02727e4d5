//! How far the joints bend, and how much room they take.

use super::rule::{DrawnPart, Rule, Universal, own_row};
use crate::base::check::worst;
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, Length};
use crate::products::universal::catalogue::{SINGLE_JOINT, limits};
use crate::products::universal::{Duty, Side, Trial};
use crate::sizing::rules::{
    Reads, Remedy, Topic, Tried, compared, roll_gap, with_offset_angle, working_angle,
};

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: CheckId::ANGLE,
        reads: Reads::Rating,
        topic: Topic::Angle,
        part: DrawnPart::Angle,
        remedy: Remedy::ForFailure,
        check: |id, trial| Some(within_series(id, trial.angle, trial)),
        explain: explain_angle,
    },
    working_angle(),
    roll_gap(),
    Rule {
        id: CheckId::ROLL_CHANGE_ANGLE,
        reads: Reads::Ends,
        topic: Topic::Angle,
        part: DrawnPart::Angle,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            let angle = trial.model().geometry.at_roll_change(trial.shortest_span())?;
            Some(within_series(id, angle, trial))
        },
        explain: |trial, check| match trial
            .model()
            .geometry
            .offset_at_roll_change(trial.shortest_span())
        {
            Some(offset) => {
                with_offset_angle::<Universal>(explain_angle(trial, check), trial, offset)
            }
            None => explain_angle(trial, check).our_reading(),
        },
    },
    Rule {
        id: CheckId::SWING,
        reads: Reads::Ends,
        topic: Topic::Space,
        part: DrawnPart::Swing,
        remedy: Remedy::ForFailure,
        check: swing,
        explain: |trial, check| own_row(compared(check, Working::SWING), trial),
    },
    Rule {
        id: CheckId::FLANGE_SWING,
        reads: Reads::Ends,
        topic: Topic::Space,
        part: DrawnPart::None,
        remedy: Remedy::ForFailure,
        check: flange_swing,
        explain: |trial, _| own_row(Explanation::default(), trial),
    },
    Rule {
        id: CheckId::ANGLE_DIFFERENCE,
        reads: Reads::Rating,
        topic: Topic::Angle,
        part: DrawnPart::Angle,
        remedy: Remedy::ForFailure,
        check: |id, trial| {
            let difference = difference(trial)?.needing(trial.duty.max_speed().needs);
            Some(within(id, difference, allowed_difference(trial.duty)))
        },
        explain: |trial, check| {
            let low = allowed_difference(trial.duty).0;
            let is_single = trial.code.execution == SINGLE_JOINT;
            (compared(check, Working::ANGLE_DIFFERENCE).lines(if is_single {
                &[Working::SINGLE_JOINT]
            } else {
                &[]
            }))
            .lines(&[Working::SELECTION_PAGES])
            .figures(&[(Slot::LOW_DIFFERENCE, low.into(), Angle)])
        },
    },
];

/// Passes up to the lower limit, goes to the maker up to the higher, and fails beyond.
fn within(id: CheckId, angle: Known, (low, high): (f64, f64)) -> Check {
    let check = Check::at_most(id, angle, low.into(), Angle);
    if check.fails() {
        Check::at_most(id, angle, high.into(), Angle).indicative(Reason::IN_RANGE)
    } else {
        check
    }
}

fn within_series(id: CheckId, angle: Known, trial: &Trial) -> Check {
    match trial.code.shaft.angle {
        Some(range) => within(id, angle, range),
        None if angle.get().is_none() => Check::missing(id, angle.needs),
        None => Check::untabulated(id, Reason::NOT_PRINTED),
    }
}

fn explain_angle(trial: &Trial, check: &Check) -> Explanation {
    let low = trial.code.shaft.angle.map_or(0.0, |range| range.0);
    own_row(compared(check, Working::ANGLE), trial).figures(&[(Slot::LOW_ANGLE, low.into(), Angle)])
}

/// β1 − β2. A single joint's other angle is zero.
fn difference(trial: &Trial) -> Option<Known> {
    if trial.code.execution == SINGLE_JOINT {
        return Some(trial.angle);
    }
    let [first, second] = trial.model().geometry.joint_angles?;
    Some((first - second).map(|by| tidy(by.abs())))
}

fn allowed_difference(duty: &Duty) -> (f64, f64) {
    let fast = duty.max_speed().get().is_none_or(|speed| speed >= limits().fast_speed);
    limits().difference[usize::from(fast)]
}

/// The tighter of both ends, each with its diameter.
fn tighter(id: CheckId, diameters: [f64; 2], duty: &Duty) -> Option<Check> {
    let ends = diameters.into_iter().zip(duty.room);
    worst(
        ends.filter_map(|(diameter, room)| Some(Check::below(id, diameter.into(), room?, Length))),
    )
}

fn swing(id: CheckId, Trial { code, duty, .. }: &Trial) -> Option<Check> {
    let check = tighter(id, code.shaft.ends.map(|end| end.swing), duty);
    if !duty.room_needs.is_empty() && check.is_none_or(|check| check.status == Status::Pass) {
        return Some(Check::missing(id, duty.room_needs));
    }
    // Type SJ has a larger joint at the pinion end, whose diameter is not printed.
    let unprinted = (code.shaft.series, code.execution) == ('S', 'J');
    check.map(|check| if unprinted { check.indicative(Reason::LARGER_JOINT) } else { check })
}

/// The flanges of several series are larger than the joint, and would meet their neighbours'
/// first. They can be staggered, so that goes to the maker. Listed only where they do meet, or
/// exceed the limit on the outside diameter.
fn flange_swing(id: CheckId, trial: &Trial) -> Option<Check> {
    let widest = Side::BOTH.map(|end| {
        let companion = trial.flange(end).map_or(0.0, |flange| flange.diameter);
        let own = trial.code.shaft.ends[end];
        Some(companion.max(own.flange)).filter(|flange| *flange > own.swing).unwrap_or(0.0)
    });
    let largest = widest.into_iter().fold(0.0, f64::max);
    let limited =
        trial.duty.outside_limit.map(|limit| Check::at_most(id, largest.into(), limit, Length));
    if let Some(too_large) = limited.filter(Check::fails) {
        return Some(too_large);
    }
    Some(tighter(id, widest, trial.duty).filter(Check::fails)?.or_referred(Reason::REFER))
}
