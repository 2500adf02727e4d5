//! The figures that the drawing shows.

use super::catalogue::{Head, catalogue};
use super::design::Design;
use crate::check::Check;
use crate::drawing::gear::{HeadView, SpindleView};
use crate::form::Known;

pub(super) fn spindle_view(design: &Design, checks: &[Check]) -> SpindleView {
    let (code, stand) = (&design.current.code, &design.stand);
    let failed = |ids: &[&str]| checks.iter().any(|check| check.fails() && ids.contains(&check.id));
    let head = |head: &Head, bore, own_checks: &[&str], bore_checks: &[&str]| {
        let own = head.dimensions(code.size);
        // Without a table row, the nearest plain head lends its proportions and no figure is shown.
        let Some(size) = own.or(catalogue().head(head.plain).dimensions(code.size)) else {
            return HeadView::default();
        };
        let too_wide = stand.outside_limit.and_then(Known::get).is_some_and(|limit| size.m > limit);
        let unsuited =
            code.adapted(stand.ground_teeth).heads().iter().all(|h| h.letter != head.letter);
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
            failed: failed(&["fatigueTorque", "peakTorque", "speed"])
                || failed(own_checks)
                || failed(&["outsideDiameter"]) && too_wide
                || failed(&["headMaterial"]) && unsuited
                || failed(&["headSize"]) && code.size > head.largest_size(),
            bore_failed: failed(bore_checks),
        }
    };
    let [roll, pinion] = code.heads();
    let roll_checks = ["rollDiameter", "rollCentres", "headEnd"];
    SpindleView {
        roll_head: head(roll, code.roll_bore, &roll_checks, &["rollBore", "rollFlats"]),
        pinion_head: head(pinion, code.pinion_bore, &["pinionCentres"], &["pinionBore"]),
        shaft: code.shaft,
        shaft_failed: failed(&["headShaft", "stroke"]),
        dbse: code.dbse.map(f64::from),
        length_failed: failed(&["length"]),
        angle_deg: stand.angle.get(),
        roll_diameter: stand.roll_diameter.get(),
        neck_diameter: stand.neck.get(),
        pinion_centres: stand.pinion_centres.get(),
        pinion_shaft_diameter: stand.pinion_shaft.get(),
    }
}
