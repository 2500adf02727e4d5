//! A universal shaft as a tape and calipers find it.

use super::catalogue::{Shaft, catalogue};
use super::length::whole;
use super::{Code, Side};
use crate::base::prelude::*;
use crate::sizing::Tabulated;
use crate::sizing::identify::allowance;

fields! {
    pub(super) const MEASUREMENTS in Link = [
        FLANGE_DIAMETER_MM = Field::length("flangeDiameterMm"),
        BOLT_CIRCLE_MM = Field::length("boltCircleMm"),
        BOLT_HOLES = Field::count("boltHoles", 100.0),
        SWING_DIAMETER_MM = Field::length("swingDiameterMm"),
        TUBE_DIAMETER_MM = Field::length("tubeDiameterMm"),
        CLOSED_LENGTH_MM = Field::length("closedLengthMm"),
    ];
}

pub(super) const INTERFACE: &[&Field] = &[FLANGE_DIAMETER_MM, BOLT_CIRCLE_MM, BOLT_HOLES];

/// Each execution with its length that is nearest to a measured one. Only those without a tube have one length.
fn nearest_lengths(shaft: &Shaft, measured: f64) -> impl Iterator<Item = (char, f64)> {
    shaft.executions.chars().filter_map(move |execution| {
        let printed = shaft.lengths(execution)?;
        let has_one = "DHK".contains(execution) && !shaft.is_telescopic(execution);
        let longest = if has_one { printed.least } else { printed.limit.unwrap_or(f64::MAX) };
        Some((execution, measured.max(printed.least).min(longest)))
    })
}

fn design(shaft: &Shaft, side: Side, closed: Option<f64>) -> Tabulated {
    let (end, holes) = (shaft.ends[side], shaft.bolt_holes(side));
    let length = closed.and_then(|closed| {
        let lengths = nearest_lengths(shaft, closed).map(|(_, length)| length);
        lengths.reduce(|a, b| if (b - closed).abs() < (a - closed).abs() { b } else { a })
    });
    Tabulated {
        kind: "universalShaft",
        size: shaft.size,
        series: Some(shaft.series),
        heads: None,
        remark: (side == Side::Drive).then_some(Phrase::IDENTIFY_DRIVE_END),
        figures: vec![
            (FLANGE_DIAMETER_MM, Some(end.flange)),
            (BOLT_CIRCLE_MM, holes.map(|holes| holes.circle)),
            (BOLT_HOLES, holes.and_then(|holes| holes.count)),
            (SWING_DIAMETER_MM, Some(end.swing)),
            (TUBE_DIAMETER_MM, Some(shaft.tube)),
            (CLOSED_LENGTH_MM, length),
        ],
    }
}

/// Every series and size. One with two unlike ends may have been measured at either.
pub(super) fn tabulated(measured: &Values) -> Vec<Tabulated> {
    let (closed, mut all) = (measured.number(CLOSED_LENGTH_MM).get(), Vec::new());
    for shaft in &catalogue().shafts {
        all.push(design(shaft, Side::Driven, closed));
        all.extend(shaft.has_unlike_ends().then(|| design(shaft, Side::Drive, closed)));
    }
    all
}

/// The execution is the one whose standard length was measured, else the first that can be made to it.
pub(super) fn code(design: &Tabulated, entries: &Entries) -> Option<Code> {
    let shaft = catalogue().shaft(design.series?, design.size)?;
    let measured = Values::read(MEASUREMENTS, entries);
    let closed = measured.number(CLOSED_LENGTH_MM).get();
    let is_near = |a: f64, b: f64| (a - b).abs() <= allowance(CLOSED_LENGTH_MM, b);
    let fitting = closed.and_then(|closed| {
        let standard = |execution| {
            shaft
                .lengths(execution)
                .map(|printed| printed.least)
                .filter(|least| is_near(closed, *least))
        };
        let possible =
            nearest_lengths(shaft, closed).filter(|(_, length)| is_near(closed, *length));
        let (execution, length) =
            possible.min_by_key(|(execution, _)| standard(*execution).is_none())?;
        Some((execution, standard(execution).unwrap_or(length)))
    });
    let execution = fitting.map_or_else(|| shaft.nearest(None, true), |(execution, _)| execution);
    let made = fitting.zip(shaft.lengths(execution));
    Some(Code {
        shaft,
        execution,
        length: made.map(|((_, length), _)| whole(length.round())),
        compensation: made.map_or(0, |(_, printed)| whole(printed.stroke)),
    })
}
