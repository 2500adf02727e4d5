//! The figures that the drawing shows.

use super::drawing::{CompanionView, EndView, ShaftView, side_view};
use super::rules::{DrawnPart, Universal};
use super::{Design, Side};
use crate::base::prelude::*;
use crate::formats::drawing::Drawing;
use crate::sizing::View;
use crate::sizing::rules::Rules;

pub(super) fn shaft_view(design: &Design, checks: &[Check]) -> ShaftView {
    let (code, duty, trial) = (&design.current.code, &design.duty, design.trial());
    let failing = checks.iter().filter(|check| check.fails());
    let marked: Vec<_> =
        failing.filter_map(|check| Some(Universal::named(check.id)?.part)).collect();
    let failed = |part| marked.contains(&part);
    let end = |end: Side| {
        let (own, centres) = (code.shaft.ends[end], duty.room[end].and_then(Known::get));
        let companion = trial.flange(end).map(|flange| {
            let length = design.values.number(end.fields().length).get().unwrap_or(flange.length);
            CompanionView { diameter: flange.diameter, hub: flange.hub, length }
        });
        EndView {
            flange: own.flange,
            flange_thickness: own.thickness,
            swing: own.swing,
            joint: own.joint,
            centres,
            companion,
            failed: failed(DrawnPart::Joints)
                || failed(DrawnPart::Swing) && centres.is_some_and(|centres| own.swing >= centres),
            companion_failed: failed(DrawnPart::Companion(end)),
        }
    };
    let length = code.length.filter(|_| design.is_sized());
    ShaftView {
        series: code.shaft.series,
        execution: code.execution,
        telescopic: code.is_telescopic(),
        sized: design.is_sized(),
        ends: Side::BOTH.map(end),
        tube: code.shaft.tube,
        length: length.map(f64::from),
        compensation: length.filter(|_| code.is_telescopic()).map(|_| code.compensation.into()),
        angle_deg: trial.angle.get(),
        shaft_failed: failed(DrawnPart::Tube),
        length_failed: failed(DrawnPart::Length),
        angle_failed: failed(DrawnPart::Angle),
    }
}

impl View for ShaftView {
    fn draw(&self, locale: &Locale) -> Drawing {
        side_view(self, locale)
    }
}
