//! The checks of a universal shaft against a duty.

use super::{Code, Duty, length};
use crate::check::{Check, Status};
use crate::form::Known;
use crate::quantity::Kind::{Angle, Hours, Length, Speed, Stiffness, Torque};

/// The checks of the flange at the driven end and at the drive end.
pub(super) const FLANGE_CHECKS: [&str; 2] = ["drivenFlange", "driveFlange"];

/// Every check that applies. One of an optional input is left out while that input is empty.
pub fn check(code: &Code, duty: &Duty) -> Vec<Check> {
    let shaft = code.shaft;
    let fatigue = if duty.alternating { shaft.alternating } else { shaft.pulsating };
    let fatigue = Known::from(fatigue).needing(duty.load_needs);
    let rule = |id, refers| {
        if refers { Check::rule(id, Status::Refer, "refer") } else { Check::passed(id) }
    };
    let all = [
        Some(Check::below("staticTorque", duty.td * duty.sf, shaft.mk.into(), Torque)),
        Some(Check::below("fatigueTorque", duty.td * duty.kl, fatigue, Torque)),
        Some(Check::below(
            "peakTorque",
            duty.t_max(),
            (duty.peak_factor * shaft.mk).into(),
            Torque,
        )),
        Some(match shaft.angle {
            Some(limits) => within("angle", duty.angle, limits),
            None if duty.angle.get().is_none() => Check::missing("angle", duty.angle.needs),
            None => Check::rule("angle", Status::Refer, "notPrinted"),
        }),
        swing(code, duty),
        flange_swing(code, duty),
        Some(length::check(code, duty)),
        bearing_life(code, duty),
        critical_speed_check(code, duty),
        Some(speed_at_angle(code, duty)),
        duty.slip_torque
            .map(|slip| Check::below("wheelSlip", slip, shaft.alternating.into(), Torque)),
        duty.stiffness.map(|(needed, offered)| match offered {
            Some(offered) => Check::below("stiffness", needed, offered, Stiffness),
            None => unrated("stiffness", needed),
        }),
        duty.angle_difference.map(|by| within("angleDifference", by, duty.limits.difference)),
        duty.cycle_excess.map(|excess| match excess.get() {
            Some(excess) => rule("dutyCycle", excess > 0.0),
            None => Check::missing("dutyCycle", excess.needs),
        }),
        flange(0, code, duty),
        flange(1, code, duty),
        Some(rule("makerDesign", shaft.maker_design)),
    ];
    Check::all(&all, duty.unreadable)
}

/// Passes up to the lower limit, goes to the maker up to the higher, and fails beyond.
fn within(id: &'static str, angle: Known, (low, high): (f64, f64)) -> Check {
    let check = Check::at_most(id, angle, low.into(), Angle);
    if check.fails() {
        Check::at_most(id, angle, high.into(), Angle).indicative("inRange")
    } else {
        check
    }
}

/// A check whose capacity only the maker has. Its sentence states the demand, so that must be known.
fn unrated(id: &'static str, demand: Known) -> Check {
    if demand.get().is_some() {
        Check::rule(id, Status::Refer, "unrated")
    } else {
        Check::missing(id, demand.needs)
    }
}

/// The tighter of both ends, each with its diameter.
fn tighter(id: &'static str, diameters: [f64; 2], duty: &Duty) -> Option<Check> {
    let ends = diameters.into_iter().zip(duty.centres);
    let ends = ends.filter_map(|(diameter, centres)| {
        Some(Check::below(id, diameter.into(), centres?, Length))
    });
    ends.reduce(
        |a, b| if (b.status, b.utilisation()) > (a.status, a.utilisation()) { b } else { a },
    )
}

fn swing(code: &Code, duty: &Duty) -> Option<Check> {
    let check = tighter("swing", code.shaft.ends.map(|end| end.swing), duty)?;
    // Type SJ has a larger joint at the pinion end, whose diameter is not printed.
    let unprinted = (code.shaft.series, code.execution) == ('S', 'J');
    Some(if unprinted { check.indicative("largerJoint") } else { check })
}

/// The flanges of several series are larger than the joint, and would meet their neighbours'
/// first. They can be staggered, so that goes to the maker. Listed only where they do meet.
fn flange_swing(code: &Code, duty: &Duty) -> Option<Check> {
    let widest = [0, 1].map(|end| {
        let companion = code.shaft.flange(duty.flange_styles[end]).map_or(0.0, |f| f.diameter);
        let own = code.shaft.ends[end];
        Some(companion.max(own.flange)).filter(|flange| *flange > own.swing).unwrap_or(0.0)
    });
    let check = tighter("flangeSwing", widest, duty).filter(Check::fails)?;
    Some(check.turn(Status::Fail, Status::Refer, "refer"))
}

/// A figure that the user read from a graph, if it was read for this size.
pub(super) fn from_graph(figure: Option<Known>, code: &Code, duty: &Duty) -> Option<Known> {
    let size = duty.graph_size.unwrap_or(f64::from(code.shaft.size).into());
    let applies = size.get().is_none_or(|size| size == f64::from(code.shaft.size));
    figure.filter(|_| applies).map(|figure| figure.needing(size.needs))
}

/// From 3° up: Lh = 1.5·10⁷·C·a·b / (nA·TdA^(10/3)) ≥ the required life.
fn bearing_life(code: &Code, duty: &Duty) -> Option<Check> {
    let id = "bearingLife";
    if duty.angle.get().is_some_and(|angle| angle < duty.limits.life_from) {
        return None;
    }
    let (required, unit_life) =
        (duty.required_life.needing(duty.angle.needs), duty.life_per_constant());
    Some(match from_graph(duty.life_constant, code, duty) {
        Some(constant) => Check::at_most(id, required, unit_life * constant, Hours),
        None => unrated(id, required / unit_life),
    })
}

/// L: the longest working length less both joints' N.
pub(super) fn span(code: &Code, duty: &Duty) -> Known {
    duty.max_length - (code.shaft.ends[0].joint + code.shaft.ends[1].joint)
}

/// Our estimate: nc = 1.21·10⁸ · √(D² + d²) / L², in rpm with millimetres.
pub(super) fn critical_speed(code: &Code, duty: &Duty) -> Known {
    let section = code.shaft.tube.hypot(code.shaft.tube_bore);
    span(code, duty).map(|span| duty.limits.critical_constant * section / (span * span))
}

fn critical_speed_check(code: &Code, duty: &Duty) -> Option<Check> {
    // A single joint has no tube to whirl. Any other shaft this short fails its length.
    if span(code, duty).get().is_some_and(|span| span <= 0.0) {
        return None;
    }
    let (critical, (safe, most)) = (critical_speed(code, duty), duty.limits.critical);
    let check = Check::below("criticalSpeed", duty.max_speed, critical * most, Speed);
    let near = (duty.max_speed - critical * safe).get().is_some_and(|excess| excess > 0.0);
    Some(if near { check.indicative("near") } else { check })
}

fn speed_at_angle(code: &Code, duty: &Duty) -> Check {
    let id = "speedAtAngle";
    if let Some(limit) = from_graph(duty.speed_limit, code, duty) {
        return Check::below(id, duty.max_speed, limit, Speed);
    }
    let steep = duty.angle.get().map(|angle| angle >= duty.limits.angle_speed.0);
    let fast = duty.max_speed.get().map(|speed| speed > duty.limits.angle_speed.1);
    match (steep, fast) {
        (Some(false), _) | (_, Some(false)) => Check::rule(id, Status::Pass, "slow"),
        _ => unrated(id, duty.max_speed.needing(duty.angle.needs)),
    }
}

fn flange(end: usize, code: &Code, duty: &Duty) -> Option<Check> {
    let (id, shaft_end) = (FLANGE_CHECKS[end], duty.shaft_ends[end]);
    match code.shaft.flange(duty.flange_styles[end]) {
        Some(flange) => Some(Check::at_most(id, shaft_end?, flange.bore.into(), Length)),
        None if code.shaft.flanges.is_empty() => {
            shaft_end.map(|_| Check::rule(id, Status::Refer, "noFlangeTable"))
        }
        None => Some(Check::rule(id, Status::Fail, "noSuchFlange")),
    }
}
