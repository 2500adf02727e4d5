//! The figures that the drawing shows.

use super::catalogue::{Head, catalogue};
use super::design::Design;
use super::drawing::side::{HeadView, SpindleView, side_view};
use super::rules::{DrawnPart, Gear};
use crate::base::prelude::*;
use crate::formats::drawing::Drawing;
use crate::sizing::View;
use crate::sizing::rules::{Rules, Tried};

pub(super) fn spindle_view(design: &Design, checks: &[Check]) -> SpindleView {
    let (code, stand, trial) = (&design.current.code, &design.stand, design.trial());
    let failing = checks.iter().filter(|check| check.fails());
    let marked: Vec<_> = failing.filter_map(|check| Some(Gear::named(check.id)?.part)).collect();
    let failed = |is_meant: fn(&DrawnPart) -> bool| marked.iter().any(is_meant);
    let head = |head: &Head, bore, own_failed: bool, bore_failed| {
        let own = head.dimensions(code.size);
        // Without a table row, the nearest plain head lends its proportions and no figure is shown.
        let Some(size) = own.or(catalogue().head(head.plain).dimensions(code.size)) else {
            return HeadView::default();
        };
        let concerns = |part: &DrawnPart| match part {
            DrawnPart::Head(is_at_fault) => is_at_fault(&trial, head),
            other => matches!(other, DrawnPart::Heads),
        };
        HeadView {
            letter: head.letter,
            m: size.m,
            c: size.c,
            j: size.j,
            e: size.e,
            d: size.d,
            stroke: size.stroke,
            tabulated: own.is_some() && design.is_sized(),
            bore,
            failed: own_failed || marked.iter().any(concerns),
            bore_failed,
        }
    };
    SpindleView {
        roll_head: head(
            trial.roll,
            code.roll_bore,
            failed(|part| matches!(part, DrawnPart::RollHead)),
            failed(|part| matches!(part, DrawnPart::RollBore)),
        ),
        pinion_head: head(
            trial.pinion,
            code.pinion_bore,
            failed(|part| matches!(part, DrawnPart::PinionHead)),
            failed(|part| matches!(part, DrawnPart::PinionBore)),
        ),
        shaft: code.shaft,
        shaft_failed: failed(|part| matches!(part, DrawnPart::Shaft)),
        dbse: code.dbse.map(f64::from),
        length_failed: failed(|part| matches!(part, DrawnPart::Length)),
        angle_deg: trial.angle().get(),
        roll_diameter: stand.roll_diameter.get(),
        neck_diameter: stand.neck.get(),
        pinion_centres: stand.pinion_centres.and_then(Known::get),
        pinion_shaft_diameter: stand.pinion_shaft.get(),
    }
}

impl View for SpindleView {
    fn draw(&self, locale: &Locale) -> Drawing {
        side_view(self, locale)
    }
}
