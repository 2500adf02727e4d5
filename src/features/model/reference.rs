//! A roll or a pinion, as a body to place the spindle by. Only its diameter and its shaft end are
//! the stand's: every other proportion is ours.

use crate::formats::solid::{Body, Section};
use crate::sizing::solid::End;

/// As shares of the nominal diameter.
const JOURNAL: (f64, f64) = (0.56, 0.42);
const BARREL_LENGTH: f64 = 1.0;
const CHAMFER: f64 = 0.025;

/// `outwards` is −1 at the roll end and 1 at the drive end. `nominal` sets the lengths, so that they
/// stay as the barrel's `diameter` wears.
pub(crate) fn barrel(end: End, outwards: f64, nominal: f64, diameter: f64) -> Body {
    let neck = end.bore.map_or(0.0, |bore| 2.0 * bore.radius);
    let (journal, chamfer) = ((JOURNAL.0 * nominal).max(1.06 * neck), CHAMFER * nominal);
    let diameter = diameter.max(journal + 6.0 * chamfer);
    let [start, stop] = [JOURNAL.1, JOURNAL.1 + BARREL_LENGTH].map(|share| share * nominal);
    let far = stop + JOURNAL.1 * nominal;
    let outline = [
        (0.0, journal),
        (start - chamfer, journal),
        (start, journal + 2.0 * chamfer),
        (start, diameter - 2.0 * chamfer),
        (start + chamfer, diameter),
        (stop - chamfer, diameter),
        (stop, diameter - 2.0 * chamfer),
        (stop, journal + 2.0 * chamfer),
        (stop + chamfer, journal),
        (far - chamfer, journal),
        (far, journal - 2.0 * chamfer),
    ];
    let in_bore = end.bore.into_iter().flat_map(|bore| [(end.seat, bore), (end.mouth, bore)]);
    let outside =
        outline.map(|(along, across)| (end.mouth + outwards * along, Section::round(across)));
    Body::turned(&in_bore.chain(outside).collect::<Vec<_>>())
}
