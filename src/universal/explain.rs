//! Each check's sentence, its working and the tables that it reads.

use std::sync::Arc;

use super::checks::{FLANGE_CHECKS, critical_speed, from_graph, span};
use super::{Code, Duty, FORM};
use crate::check::{Check, Finding, Source};
use crate::form::Known;
use crate::quantity::Kind::{
    Angle, Factor, Hours, Length, Percent, Power, Speed, Stiffness, Torque,
};
use crate::text::Msg;

/// The arguments that any sentence or line of working may use.
pub(super) fn context(code: &Code, duty: &Duty) -> Arc<Msg> {
    let (shaft, limits) = (code.shaft, &duty.limits);
    let unknown = Known::from(0.0).needing(duty.required_life.needs | duty.td.needs);
    let printed = shaft.lengths(code.execution);
    let constant = from_graph(duty.life_constant, code, duty);
    let life = duty.life_per_constant();
    let fatigue = if duty.alternating { shaft.alternating } else { shaft.pulsating };
    let figures = [
        ("N", duty.power, Power),
        ("n", duty.speed, Speed),
        ("nMax", duty.max_speed, Speed),
        ("Z", duty.z, Factor),
        ("SF", duty.sf, Factor),
        ("KL", duty.kl, Factor),
        ("Ks", duty.ks, Factor),
        ("constant", super::catalogue::constant("torqueConstant").into(), Factor),
        ("Td", duty.td, Torque),
        ("static", duty.td * duty.sf, Torque),
        ("fatigue", duty.td * duty.kl, Torque),
        ("Tmax", duty.t_max(), Torque),
        ("Mk", shaft.mk.into(), Torque),
        ("MD", Known::from(fatigue).needing(duty.load_needs), Torque),
        ("MDw", shaft.alternating.into(), Torque),
        ("peakFactor", duty.peak_factor.into(), Factor),
        ("peak", (duty.peak_factor * shaft.mk).into(), Torque),
        ("angle", duty.angle, Angle),
        ("lowAngle", shaft.angle.map_or(0.0, |range| range.0).into(), Angle),
        ("lowDifference", limits.difference.0.into(), Angle),
        ("graphAngle", limits.angle_speed.0.into(), Angle),
        ("graphSpeed", limits.angle_speed.1.into(), Speed),
        ("shortest", duty.min_length, Length),
        ("longest", duty.max_length, Length),
        ("length", f64::from(code.length.unwrap_or(0)).into(), Length),
        ("La", f64::from(code.compensation).into(), Length),
        ("least", printed.map_or(0.0, |p| p.least).into(), Length),
        ("LaStd", printed.map_or(0.0, |p| p.stroke).into(), Length),
        ("upTo", printed.map_or(0.0, |p| p.printed_up_to()).into(), Length),
        ("TdA", duty.mean.0, Torque),
        ("nA", duty.mean.1, Speed),
        ("ab", duty.life_reduction, Factor),
        ("required", duty.required_life, Hours),
        ("neededC", (duty.required_life / life).map(f64::ceil), Factor),
        ("C", constant.unwrap_or(unknown), Factor),
        ("life", life * constant.unwrap_or(unknown), Hours),
        ("D", shaft.tube.into(), Length),
        ("d", shaft.tube_bore.into(), Length),
        ("L", span(code, duty), Length),
        ("nc", critical_speed(code, duty).map(f64::round), Speed),
        ("safe", (limits.critical.0 * 100.0).into(), Percent),
        ("most", (limits.critical.1 * 100.0).into(), Percent),
        ("Ku", duty.stiffness.map_or(unknown, |stiffness| stiffness.0), Stiffness),
    ];
    let named = Msg::new("universal").with("type", code.type_name()).with("size", shaft.size);
    Arc::new(named.with("series", shaft.series).with_figures(&figures))
}

fn lines(check: &Check, code: &Code, duty: &Duty) -> &'static [&'static str] {
    let has_figures = check.sides.is_some_and(|sides| sides.demand.and(sides.capacity).is_some());
    match check.id {
        "staticTorque" => &["td", "static"],
        "fatigueTorque" if duty.alternating => &["alternating"],
        "fatigueTorque" => &["pulsating"],
        "peakTorque" => &["peak"],
        "criticalSpeed" => &["criticalRule", "critical"],
        "bearingLife" if has_figures => &["lifeRule", "life"],
        "bearingLife" => &["lifeRule", "neededC"],
        "length" if code.length.is_none() || code.shaft.lengths(code.execution).is_none() => &[],
        "length" if code.is_telescopic() => &["telescopicRule", "telescopic"],
        "length" => &["fixed"],
        "stiffness" => &["stiffness"],
        _ if !has_figures => &[],
        "angle" => &["angle"],
        "swing" => &["swing"],
        "wheelSlip" => &["wheelSlip"],
        "angleDifference" => &["angleDifference"],
        "drivenFlange" | "driveFlange" => &["flange"],
        _ => &[],
    }
}

fn sources(id: &str, code: &Code, duty: &Duty) -> Vec<Source> {
    let shaft = code.shaft;
    let flange = FLANGE_CHECKS
        .iter()
        .position(|own| *own == id)
        .map(|end| shaft.flange(duty.flange_styles[end]));
    let (by_size, whole): (_, &[&'static str]) = match id {
        "staticTorque" => (Some(shaft.table), &["table31"]),
        "fatigueTorque" => (Some(shaft.table), &["table32"]),
        "bearingLife" => (None, &["table33", "table34"]),
        "drivenFlange" | "driveFlange" => (flange.flatten().map(|flange| flange.table), &[]),
        "speedAtAngle" | "stiffness" | "angleDifference" | "dutyCycle" | "makerDesign"
        | "inputs" => (None, &[]),
        _ => (Some(shaft.table), &[]),
    };
    let row = by_size.map(|table| Source { table, row: Some(shaft.size.to_string()) });
    row.into_iter().chain(whole.iter().map(|&table| Source { table, row: None })).collect()
}

/// Words the checks of a design.
pub fn findings(code: &Code, duty: &Duty, checks: &[Check]) -> Vec<Finding> {
    let context = context(code, duty);
    let explain = |check: &Check| {
        let mut finding = Finding::new(*check, FORM, &context);
        let said = Arc::new(finding.message.clone());
        let line = |name: &&str| {
            let line = Msg::at(&["universal.working", name]).within(&said);
            if matches!(*name, "td" | "life" | "neededC" | "critical") {
                line.always_metric()
            } else {
                line
            }
        };
        if check.reason != "unsized" {
            finding.working = lines(check, code, duty).iter().map(line).collect();
            finding.sources = sources(check.id, code, duty);
        }
        finding
    };
    checks.iter().map(explain).collect()
}
