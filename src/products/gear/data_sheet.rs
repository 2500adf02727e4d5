//! What a gear spindle is rated for.

use super::catalogue::{Dimensions, catalogue};
use super::rating::Rated;
use super::rules::bore_head;
use super::{Code, Stand, Trial};
use crate::base::prelude::*;
use crate::sizing::data_sheet::{over, printed, rows, up_to};
use crate::sizing::{Curve, DataSheet};

/// Tk · K2 at each tabulated angle, and at none.
fn curve(code: &Code, stand: &Stand) -> Option<Curve> {
    let point = |angle: f64| {
        let rated = Rated::of(code, angle.into(), stand.method)?;
        Some([angle, rated.base.tk * rated.k2.get()?])
    };
    let angles = std::iter::once(0.0).chain(catalogue().k3.iter().map(|(angle, _)| *angle));
    Some(Curve {
        points: angles.map(point).collect::<Option<_>>()?,
        caption: Phrase::RATING_GEAR_CURVE.msg(),
    })
}

pub(super) fn data_sheet(code: &Code, stand: &Stand) -> DataSheet {
    let trial = Trial::new(*code, stand);
    // A special head has no ratings of its own, and a data sheet shows none that are borrowed.
    let is_rated = !trial.has_special_head() && !trial.is_outside_leaflet();
    let rating = trial.rated().filter(|_| is_rated).map(|rated| rated.base);
    let [roll, pinion] = trial.sizes;
    let [roll_bores, pinion_bores] =
        [trial.roll, trial.pinion].map(|head| bore_head(head, &trial).dimensions(code.size));
    let is_shaped = catalogue().shaped_bores.contains(&code.roll_bore);
    let roll_bore = |head: &Dimensions| if is_shaped { head.shaped_bore } else { head.keyed_bore };
    let strokes = trial.sizes.into_iter().flatten().filter_map(|head| head.stroke);
    let mut rows = rows([
        (Phrase::RATING_TK, rating.map(|rating| printed(Quantity::knm(rating.tk)))),
        (Phrase::RATING_TF, rating.map(|rating| printed(Quantity::knm(rating.tf)))),
        (Phrase::RATING_NK, rating.map(|rating| printed(Quantity::rpm(rating.nk)))),
        (Phrase::RATING_ROLL_BORE, roll_bores.and_then(roll_bore).map(up_to)),
        (Phrase::RATING_FLATS, roll_bores.and_then(|head| head.flats).map(up_to)),
        (Phrase::RATING_PINION_BORE, pinion_bores.and_then(|head| head.pinion_bore).map(up_to)),
        (Phrase::RATING_LEAST_ROLL, roll.map(|head| over(head.m))),
        (Phrase::RATING_LEAST_CENTRES, pinion.map(|head| over(head.m))),
        (Phrase::RATING_STROKE, strokes.reduce(f64::max).map(up_to)),
    ]);
    if rating.is_none() {
        rows.insert(0, (Phrase::RATING_TITLE.msg(), Phrase::RATING_UNRATED.msg()));
    }
    DataSheet { rows, curve: rating.and_then(|_| curve(code, stand)) }
}
