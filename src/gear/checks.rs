//! The checks that compare a figure of the stand with one of the catalogue.

use super::catalogue::{Dimensions, Head, catalogue};
use super::rating::{Rated, in_leaflet};
use super::{Code, Stand, rules};
use crate::check::{Check, Status};
use crate::form::Known;
use crate::quantity::Kind::{Length, Speed, Torque};

/// Every check of a design against a stand. One that lacks a table row or an optional input is
/// left out; `headSize` or `headEnd` fails wherever a row is lacking.
pub fn check(code: &Code, stand: &Stand) -> Vec<Check> {
    let [roll, pinion] = code.heads();
    let clears = |id, head, space| {
        fit(id, head, code, |size| Some(Check::below(id, size.m.into(), space, Length)))
    };
    let [fatigue, peak, speed] = rated(code, stand);
    let shaped = catalogue().shaped_bores.contains(&code.roll_bore);
    let neck_limit = |size: &Dimensions| if shaped { size.shaped_bore } else { size.keyed_bore };
    let all = [
        fatigue,
        peak,
        speed.filter(|_| !stand.leaflet),
        clears("rollDiameter", roll, stand.roll_diameter),
        clears("pinionCentres", pinion, stand.pinion_centres),
        bore("rollBore", roll, code, stand, stand.neck, &neck_limit),
        stand.flats.and_then(|flats| bore("rollFlats", roll, code, stand, flats, &|s| s.flats)),
        pinion_bore(code, stand),
        stand.roll_centres.and_then(|centres| clears("rollCentres", roll, centres)),
        stand.outside_limit.and_then(|limit| outside_diameter(code, limit)),
        Some(rules::head_material(code, stand)),
        Some(rules::head_end(code)),
        Some(rules::head_size(code)),
        Some(rules::head_shaft(code)),
        Some(rules::maker_design(code)),
        rules::sliding_velocity(code, stand),
        stand.shifting.and_then(|shifting| stroke(code, shifting)),
        length(code, stand),
    ];
    Check::all(&all, stand.unreadable)
}

fn rated(code: &Code, stand: &Stand) -> [Option<Check>; 3] {
    let Some(rated) = Rated::of(code, stand) else { return [None; 3] };
    let checks = [
        Check::at_most("fatigueTorque", stand.td(), rated.fatigue(stand), Torque),
        Check::at_most("peakTorque", stand.t_max(), rated.peak(), Torque),
        Check::at_most("speed", stand.max_speed, rated.speed(), Speed),
    ];
    checks.map(|check| {
        Some(if stand.leaflet && !in_leaflet(code) {
            Check::rule(check.id, Status::Refer, "notInLeaflet")
        } else {
            rated.caveat.map_or(check, |caveat| check.indicative(caveat))
        })
    })
}

fn untabulated(id: &'static str) -> Check {
    Check::rule(id, Status::Refer, "specialSize")
}

/// A check on one head's dimensions.
fn fit(
    id: &'static str,
    head: &Head,
    code: &Code,
    check: impl FnOnce(&Dimensions) -> Option<Check>,
) -> Option<Check> {
    if head.is_special() { Some(untabulated(id)) } else { check(head.dimensions(code.size)?) }
}

/// The head whose table limits the bores. The leaflet prints head A's limits for all its heads.
pub(super) fn bore_head(head: &'static Head, stand: &Stand) -> &'static Head {
    if stand.leaflet && head.in_leaflet { catalogue().head('A') } else { head }
}

fn bore(
    id: &'static str,
    head: &'static Head,
    code: &Code,
    stand: &Stand,
    demand: Known,
    limit: &dyn Fn(&Dimensions) -> Option<f64>,
) -> Option<Check> {
    fit(id, bore_head(head, stand), code, |size| {
        Some(Check::at_most(id, demand, limit(size)?.into(), Length))
    })
}

fn pinion_bore(code: &Code, stand: &Stand) -> Option<Check> {
    let (id, [_, head]) = ("pinionBore", code.heads());
    match head.dimensions(code.size).and_then(|size| size.least_bore) {
        Some(least) => {
            Some(
                Check::at_most(id, least.into(), stand.pinion_shaft, Length)
                    .indicative("hollow")
                    .turn(Status::Fail, Status::Fail, "belowLeast"),
            )
        }
        None => bore(id, head, code, stand, stand.pinion_shaft, &|size| size.pinion_bore),
    }
}

fn has_special_head(code: &Code) -> bool {
    code.heads().iter().any(|head| head.is_special())
}

/// The larger of a dimension of both heads, among those that have it.
fn larger(code: &Code, dimension: fn(&Dimensions) -> Option<f64>) -> Option<f64> {
    code.heads().iter().filter_map(|head| dimension(head.dimensions(code.size)?)).reduce(f64::max)
}

fn outside_diameter(code: &Code, limit: Known) -> Option<Check> {
    let id = "outsideDiameter";
    let check =
        larger(code, |size| Some(size.m)).map(|m| Check::at_most(id, m.into(), limit, Length));
    match check {
        Some(check) if check.status > Status::Refer => Some(check),
        _ if has_special_head(code) => Some(untabulated(id)),
        _ => check.filter(|_| !rules::head_size(code).fails()),
    }
}

fn stroke(code: &Code, shifting: Known) -> Option<Check> {
    let stroke = larger(code, |size| size.stroke);
    let check = Check::at_most("stroke", shifting, stroke.unwrap_or(0.0).into(), Length);
    let to_order = catalogue().shaft(code.shaft).telescopic
        || code.heads().iter().any(|head| matches!(head.letter, 'L' | 'X'));
    Some(match check.status {
        Status::Fail if to_order => {
            Check { sides: None, ..check }.turn(Status::Fail, Status::Refer, "toOrder")
        }
        Status::Fail if rules::head_size(code).fails() => return None,
        Status::Fail if stroke.is_none() => Check { reason: "nothingSlides", ..check },
        Status::Pass if stroke.is_none() => Check { reason: "noShifting", ..check },
        _ => check,
    })
}

fn length(code: &Code, stand: &Stand) -> Option<Check> {
    let id = "length";
    // The stand's own figure is optional, since a code states one; an unreadable one is not.
    let dbse = match code.dbse {
        Some(dbse) if stand.dbse_is_empty => dbse,
        Some(dbse) if stand.whole_dbse() == Some(dbse) => dbse,
        Some(_) if stand.dbse.get().is_some() => {
            return Some(Check::rule(id, Status::Fail, "differs"));
        }
        _ => return Some(Check::missing(id, stand.dbse.needs)),
    };
    if has_special_head(code) {
        return Some(untabulated(id));
    }
    let [roll, pinion] = code.heads().map(|head| head.dimensions(code.size).map(|s| s.j + s.e));
    let check = Check::below(id, (roll? + pinion?).into(), f64::from(dbse).into(), Length);
    Some(check.turn(Status::Fail, Status::Refer, "tooShort"))
}
