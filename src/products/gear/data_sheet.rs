//! What a gear spindle is rated for.

use super::catalogue::{Dimensions, catalogue};
use super::code::Code;
use super::rating::Rated;
use super::rules::bore_head;
use super::stand::Stand;
use super::trial::Trial;
use crate::base::quantity::Quantity;
use crate::base::text::Msg;
use crate::sizing::data_sheet::{Curve, DataSheet, over, printed, rows, up_to};

/// Tk · K2 at each tabulated angle, and at none.
fn curve(code: &Code, stand: &Stand) -> Option<Curve> {
    let point = |angle: f64| {
        let rated = Rated::of(code, angle.into(), stand.method)?;
        Some([angle, rated.base.tk * rated.k2.get()?])
    };
    let angles = std::iter::once(0.0).chain(catalogue().k3.iter().map(|(angle, _)| *angle));
    Some(Curve {
        points: angles.map(point).collect::<Option<_>>()?,
        caption: Msg::new("rating.gear.curve"),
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
        ("rating.tk", rating.map(|rating| printed(Quantity::knm(rating.tk)))),
        ("rating.tf", rating.map(|rating| printed(Quantity::knm(rating.tf)))),
        ("rating.nk", rating.map(|rating| printed(Quantity::rpm(rating.nk)))),
        ("rating.rollBore", roll_bores.and_then(roll_bore).map(up_to)),
        ("rating.flats", roll_bores.and_then(|head| head.flats).map(up_to)),
        ("rating.pinionBore", pinion_bores.and_then(|head| head.pinion_bore).map(up_to)),
        ("rating.leastRoll", roll.map(|head| over(head.m))),
        ("rating.leastCentres", pinion.map(|head| over(head.m))),
        ("rating.stroke", strokes.reduce(f64::max).map(up_to)),
    ]);
    if rating.is_none() {
        rows.insert(0, (Msg::new("rating.title"), Msg::new("rating.unrated")));
    }
    DataSheet { rows, curve: rating.and_then(|_| curve(code, stand)) }
}
