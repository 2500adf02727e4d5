//! The checks that say which parts go together.

use super::catalogue::{GroundTeeth, catalogue};
use super::{Code, Stand};
use crate::check::{Check, Status};

/// Heads A and E take no ground teeth. Heads H-L are rated with them but their pages exclude them.
pub(super) fn head_material(code: &Code, stand: &Stand) -> Check {
    let id = "headMaterial";
    let heads = code.heads().map(|head| head.ground_teeth);
    if !catalogue().material(code.material).is_ground(stand.ground_teeth) {
        Check::passed(id)
    } else if heads.iter().any(|head| matches!(head, GroundTeeth::Use(_))) {
        Check::rule(id, Status::Fail, "fail")
    } else if heads.contains(&GroundTeeth::Refer) {
        Check::rule(id, Status::Refer, "refer")
    } else {
        Check::passed(id)
    }
}

fn unless(id: &'static str, broken: bool, status: Status) -> Check {
    if broken { Check::rule(id, status, status.name()) } else { Check::passed(id) }
}

pub(super) fn head_end(code: &Code) -> Check {
    unless("headEnd", !code.heads()[0].roll_end, Status::Fail)
}

pub(super) fn head_size(code: &Code) -> Check {
    unless("headSize", code.heads().iter().any(|h| code.size > h.largest_size()), Status::Fail)
}

/// The flanged shafts bolt to head U at both ends.
pub(super) fn head_shaft(code: &Code) -> Check {
    let knuckles = [code.roll_head, code.pinion_head].map(|head| head == 'U');
    if catalogue().shaft(code.shaft).needs_head_u {
        unless("headShaft", knuckles.contains(&false), Status::Fail)
    } else {
        unless("headShaft", knuckles.contains(&true), Status::Refer)
    }
}

pub(super) fn maker_design(code: &Code) -> Check {
    unless("makerDesign", code.heads().iter().any(|h| h.is_makers_design()), Status::Refer)
}

/// Case-hardened and induction-hardened teeth can run hot when steep and fast.
pub(super) fn sliding_velocity(code: &Code, stand: &Stand) -> Option<Check> {
    let id = "slidingVelocity";
    let steep = stand.angle.get().map(|angle| angle > stand.sliding_limits.0);
    let fast = stand.max_speed.get().map(|speed| speed >= stand.sliding_limits.1);
    match (matches!(code.material, 'B' | 'E'), steep, fast) {
        (true, Some(true), Some(true)) => Some(Check::rule(id, Status::Refer, "refer")),
        (false, ..) | (_, Some(false), _) | (_, _, Some(false)) => Some(Check::passed(id)),
        // The leaflet's method does not ask for the top speed.
        _ if stand.leaflet => None,
        _ => Some(Check::missing(id, stand.angle.needs | stand.max_speed.needs)),
    }
}
