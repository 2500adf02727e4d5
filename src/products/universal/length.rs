//! The length to order for a duty, and whether a code's length can be made and spans the duty's.

use super::catalogue::Shaft;
use super::{Code, Duty};
use crate::base::prelude::*;
use crate::base::quantity::Kind::Length;
use crate::sizing::stand::readings;

pub(super) const ID: CheckId = CheckId::LENGTH;

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is clamped")]
pub(super) fn whole(length: f64) -> u32 {
    length.clamp(0.0, 99_999.0) as u32
}

/// The shortest and longest working length. A code holds whole millimetres, so they are rounded:
/// to the nearest for a fixed shaft at one distance, else outwards.
fn working(code: &Code, duty: &Duty) -> (Known, Known) {
    let (shortest, longest) = (duty.min_length, duty.max_length);
    if shortest == longest && !code.is_telescopic() {
        return (shortest.map(f64::round), longest.map(f64::round));
    }
    (shortest.map(f64::floor), longest.map(f64::ceil))
}

/// Within the printed values where that reaches, and never shorter than the shaft can be made.
fn spanning(code: Code, shortest: f64, longest: f64) -> Code {
    let travel = |length: f64| if code.is_telescopic() { longest - length } else { 0.0 };
    let (length, compensation) =
        code.shaft.lengths(code.execution).map_or((shortest, travel(shortest)), |printed| {
            let stroke = |length| travel(length).max(printed.stroke);
            let standard = shortest.min(printed.printed_up_to());
            let reaches = code.is_telescopic()
                && stroke(standard) <= printed.most_stroke.unwrap_or(printed.stroke)
                && standard >= printed.least_with(stroke(standard));
            let length = if reaches { standard } else { shortest };
            (length.max(printed.least_with(stroke(length))), stroke(length))
        });
    Code { length: Some(whole(length)), compensation: whole(compensation), ..code }
}

/// The code that best spans the working lengths. Under `suited` a telescope keeps stroke in reserve
/// at both ends of its travel, where that costs no pass.
pub(super) fn fitted(shaft: &'static Shaft, execution: char, duty: &Duty) -> Code {
    let code = Code { shaft, execution, length: None, compensation: 0 };
    let (shortest, longest) = working(&code, duty);
    let Some((shortest, longest)) = shortest.get().zip(longest.get()) else { return code };
    let tight = spanning(code, shortest, longest);
    if !code.is_telescopic() || !duty.model.wishes.prefers_suited() {
        return tight;
    }
    let reserve = readings().stroke_reserve;
    let roomy = spanning(code, shortest - reserve, longest + reserve);
    let allowed = check(&tight, duty).status.min(Status::Refer);
    if check(&roomy, duty).status <= allowed { roomy } else { tight }
}

/// The `usual` execution, or another of its kind if that is better made to the working lengths.
pub(super) fn best_made(shaft: &'static Shaft, usual: char, duty: &Duty) -> Code {
    let own = fitted(shaft, usual, duty);
    if check(&own, duty).status == Status::Pass || own.length.is_none() {
        return own;
    }
    let alike =
        shaft.whole_executions().filter(|other| shaft.is_telescopic(*other) == own.is_telescopic());
    let all = [own].into_iter().chain(alike.map(|other| fitted(shaft, other, duty)));
    all.min_by_key(|code| check(code, duty).status).unwrap_or(own)
}

fn limit(reason: Reason, demand: Known, capacity: Known) -> Check {
    Check::at_most(ID, demand, capacity, Length).turn(Status::Fail, Status::Fail, reason)
}

/// What the table says about a code's length and compensation, whatever the duty.
fn as_made(code: &Code, length: f64) -> Check {
    let stroke = f64::from(code.compensation);
    if !code.is_telescopic() && stroke > 0.0 {
        return Check::rule(ID, Status::Fail, Reason::FIXED_WITH_STROKE);
    }
    let Some(printed) = code.shaft.lengths(code.execution) else {
        return Check::rule(ID, Status::Refer, Reason::NOT_PRINTED);
    };
    let bounds = [
        (Reason::BELOW_LEAST, printed.least_with(stroke), length),
        (Reason::STROKE_LIMIT, stroke, printed.most_stroke.unwrap_or(stroke)),
        (Reason::LENGTH_LIMIT, length, printed.limit.unwrap_or(length)),
    ];
    let broken = bounds
        .map(|bound| limit(bound.0, bound.1.into(), bound.2.into()))
        .into_iter()
        .find(Check::fails);
    broken.unwrap_or(if stroke > printed.most_stroke.unwrap_or(printed.stroke) {
        Check::rule(ID, Status::Refer, Reason::STROKE_BEYOND)
    } else if length < printed.least || length > printed.printed_up_to() {
        Check::rule(ID, Status::Refer, Reason::LENGTH_BEYOND)
    } else {
        Check::passed(ID)
    })
}

pub(super) fn check(code: &Code, duty: &Duty) -> Check {
    let (shortest, longest) = working(code, duty);
    let Some(length) = code.length.map(f64::from) else {
        return Check::missing(ID, shortest.needs | longest.needs);
    };
    let made = as_made(code, length);
    let collapses = limit(Reason::TOO_LONG, length.into(), shortest);
    let reach = length + f64::from(code.compensation);
    let reaches = limit(
        if code.is_telescopic() { Reason::TOO_SHORT } else { Reason::FIXED },
        longest,
        reach.into(),
    );
    let decisive = [made, collapses, reaches].into_iter().find(Check::fails);
    let referred = Some(made).filter(|made| made.status == Status::Refer);
    decisive
        .or(referred)
        .unwrap_or_else(|| limit(Reason::TOO_LONG, length.into(), shortest.needing(longest.needs)))
}
