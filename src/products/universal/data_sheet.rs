//! What a universal shaft is rated for.

use super::catalogue::{Shaft, catalogue};
use super::code::Code;
use super::form::*;
use super::kinds::Load;
use crate::base::prelude::*;
use crate::base::table::interpolate;
use crate::sizing::data_sheet::{over, printed, rows, up_to};
use crate::sizing::{Curve, DataSheet};

/// The fatigue rating over KL, up to the shaft's largest angle. What is not chosen counts at its severest.
fn curve(shaft: &Shaft, values: &Values) -> Option<Curve> {
    let (largest, _) = shaft.angle?;
    let service = values.option(SERVICE).unwrap_or("continuous");
    let (symbol, rating) = match values.choice(LOAD) {
        Some(Load::Pulsating | Load::Uniform) => ("MDSch", shaft.pulsating),
        _ => ("MDw", shaft.alternating),
    };
    let factors = catalogue().tables.get("table32").curve("deg", service);
    let (first, last) = (factors.first()?.0, largest.min(factors.last()?.0));
    let tabulated = factors.iter().map(|(angle, _)| *angle).filter(|angle| *angle < last);
    let point =
        |angle: f64| Some([angle, rating / interpolate(&factors, angle.max(first), |x| x)?]);
    let caption = Phrase::RATING_UNIVERSAL_CURVE.with_symbol(symbol);
    Some(Curve {
        points: [0.0]
            .into_iter()
            .chain(tabulated)
            .chain([last])
            .map(point)
            .collect::<Option<_>>()?,
        caption: caption.with_service(Prefix::FIELD_SERVICE.at(service)),
    })
}

pub(super) fn data_sheet(code: &Code, values: &Values) -> DataSheet {
    let shaft = code.shaft;
    // The styles of flange differ in their bores, so the largest is stated with its style.
    let widest = shaft.flanges.iter().reduce(|a, b| if b.bore > a.bore { b } else { a });
    let bore = widest.map(|flange| {
        Phrase::RATING_IN_STYLE
            .with_limit(up_to(flange.bore))
            .with_style(Prefix::FIELD_DRIVEN_FLANGE.at(flange.style.name()))
    });
    let stroke = code.length.filter(|_| code.is_telescopic()).map(|_| code.compensation.into());
    let rows = rows([
        (Phrase::RATING_MK, Some(printed(Quantity::knm(shaft.mk)))),
        (Phrase::RATING_PULSATING, Some(printed(Quantity::knm(shaft.pulsating)))),
        (Phrase::RATING_ALTERNATING, Some(printed(Quantity::knm(shaft.alternating)))),
        (Phrase::RATING_ANGLE, shaft.angle.map(|(largest, _)| printed(Quantity::deg(largest)))),
        (Phrase::RATING_FLANGE_BORE, bore),
        (Phrase::RATING_LEAST_ROOM, Some(over(shaft.largest_swing()))),
        (Phrase::RATING_STROKE, stroke.map(up_to)),
    ]);
    DataSheet { rows, curve: curve(shaft, values) }
}
