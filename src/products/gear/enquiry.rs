//! The catalogue's enquiry form: items 01-40 and a-l.

use super::cards::name;
use super::catalogue::catalogue;
use super::design::Design;
use super::loads::Factor;
use super::mill::MillType;
use crate::base::form::{Entries, Field, Known, Style, Values};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;
use crate::sizing::enquiry::{Enquiry, Item, Section};

/// The fields that no check reads. `docs/fields.md` says why.
static EXTRA: &[Field] = &[
    Field::styled("standCount", Kind::Factor, 1.0, 1000.0, Style::Count),
    Field::number("cycleTimeS", Kind::Time, 0.0, 1e7),
    Field::number("cycleEveryS", Kind::Time, 0.0, 1e7),
    Field::number("yearlyTonnes", Kind::Tonnage, 0.0, 1e9),
    Field::choice("drivenRolls", &["work", "backUp"]),
    Field::text("rollChange"),
    Field::number("ambientC", Kind::Temperature, -60.0, 200.0),
    Field::text("contaminants"),
    Field::flag("insertRing"),
    Field::flag("insertRingAlignment"),
    Field::flag("aligningDevice"),
];

/// Each item's number on the form, and the keys of the fields that answer it.
type Items = &'static [(&'static str, &'static [&'static str])];

#[rustfmt::skip]
const SECTIONS: [(&str, Items); 4] = [
    ("drive", &[
        ("01", &["millType", "standCount"]), ("02", &["motorPowerKw"]),
        ("03", &["motorBaseRpm", "motorMaxRpm"]), ("04", &["continuousOverloadPct"]),
        ("05", &["peakOverloadPct"]), ("06", &["tafPct"]), ("07", &["gearRatio"]),
        ("08", &["torqueSharePct"]), ("09", &["minStiffness"]), ("10", &["serviceFactor"]),
        ("11", &["yieldSafety"]), ("12", &["cycleTimeS"]), ("13", &["cycleEveryS"]),
        ("14", &["yearlyTonnes"]), ("15", &["shiftingMm"]), ("16", &["bendingMm"]),
        ("17", &["crossingMm"]), ("18", &[]), ("19", &["vertical"]), ("20", &["loadAngleDeg"]),
        ("21", &["rollChangeAngleDeg"]),
    ]),
    ("plant", &[
        ("a", &["drivenRolls"]), ("b", &["rollChange"]), ("c", &["maxOutsideDiameterMm"]),
        ("d", &["ambientC"]), ("e", &["contaminants"]),
    ]),
    ("dimensions", &[
        ("22", &["pinionCentresMm"]), ("23", &["minRollCentresMm"]), ("24", &["maxRollCentresMm"]),
        ("25", &["dbseMm"]), ("26", &["minRollDiameterMm"]), ("27", &["maxRollDiameterMm"]),
        ("28", &["pinionShaftDiameterMm"]), ("29", &["rollNeckDiameterMm"]),
        ("30", &["pilotDiameterMm"]), ("31", &["topOffsetMinMm"]), ("32", &["topOffsetMm"]),
        ("33", &["topOffsetChangeMm"]), ("34", &["bottomOffsetMinMm"]), ("35", &["bottomOffsetMm"]),
        ("36", &["rollNeckFlatsMm"]), ("37", &["pinionEngagementMm"]),
        ("38", &["neckEngagementMm"]), ("39", &["pilotEngagementMm"]), ("40", &["neckLengthMm"]),
    ]),
    ("design", &[
        ("f", &["insertRing"]), ("g", &["insertRingAlignment"]), ("h", &["aligningDevice"]),
        ("j", &["disengaging"]), ("k", &["overloadProtection"]), ("l", &[]),
    ]),
];

fn append_given(item: &mut Item, values: &Values, key: &str) {
    let field = values.field(key);
    if let Some(value) = values.value(key) {
        item.append(
            Msg::new("labelled").with("label", field.label()).with("text", field.show(value)),
        );
    }
}

/// Adds what the design and the defaults say about an item.
fn complete(item: &mut Item, design: &Design) {
    let Design { values, stand, .. } = design;
    let (code, factors) = (design.current.code, stand.case().factors);
    let assumed = |used: Known, kind| {
        used.get().map(|used| Msg::new("enquiry.assumed").with("value", Quantity::new(used, kind)))
    };
    let bore = |segment, bore: u8| {
        Msg::new("enquiry.bore").with("bore", bore).with("name", name(segment, &bore.to_string()))
    };
    let twin = stand.drive.twin;
    match (item.number, item.value.is_some()) {
        // The maker's form has no place for these, so they go with the motor.
        ("02", _) => {
            for key in ["motorCount", "rollingTorqueKnm", "peakTorqueKnm"] {
                append_given(item, values, key);
            }
        }
        ("03", _) => append_given(item, values, "spindleMaxRpm"),
        ("04", false) => item.settle(assumed(factors[Factor::Mo], Kind::Percent)),
        ("05", false) => item.settle(assumed(factors[Factor::Po], Kind::Percent)),
        ("06", false) => item.settle(assumed(factors[Factor::Taf] / 100.0, Kind::Factor)),
        // The form asks for a factor, however it was typed.
        ("06", true) if item.complete => {
            item.settle(
                factors[Factor::Taf].get().map(|taf| Msg::verbatim(Quantity::factor(taf / 100.0))),
            );
        }
        ("08", _) | ("22", false) if twin => item.settle(Some(Msg::new("field.drive.twin"))),
        ("08", false) => item.settle(assumed(factors[Factor::Share], Kind::Percent)),
        ("10", false) => item.settle(assumed(factors[Factor::K1], Kind::Factor)),
        ("18", _) => {
            let reversing = stand.mill.map(MillType::reverses);
            item.settle(reversing.map(|yes| Msg::new(if yes { "yes" } else { "no" })));
        }
        ("20", _) if design.angle().get() != values.number("loadAngleDeg").get() => {
            let from_offsets =
                |angle| Msg::new("enquiry.fromOffsets").with("angle", Quantity::deg(angle));
            if let Some(angle) = design.angle().get() {
                item.append(from_offsets(angle));
                item.complete = true;
            }
        }
        ("28", true) => item.append(bore("pinionBore", code.pinion_bore)),
        ("29", true) => item.append(bore("rollBore", code.roll_bore)),
        ("l", _) => item.settle(design.code().map(|code| Msg::verbatim(code.to_string()))),
        _ => {}
    }
}

pub fn enquiry(entries: &Entries) -> Enquiry {
    let (design, extra) = (Design::new(entries), Values::read(EXTRA, entries));
    let item = |&(number, keys): &(&'static str, &[&str])| {
        let label = match keys {
            [only] => Msg::at(&["field", only]),
            _ => Msg::at(&["enquiry.gear", number]),
        };
        let budget = catalogue().tables.get("enquiry").row(number).is_some_and(|r| r.yes("budget"));
        let mut item = Item {
            number,
            budget,
            ..Item::answered(label, keys, [&design.values, &extra], entries)
        };
        complete(&mut item, &design);
        item
    };
    let section = |(name, items): (&str, Items)| Section {
        title: Msg::at(&["enquiry.gear", name]),
        items: items.iter().map(item).collect(),
    };
    Enquiry { sections: SECTIONS.map(section).into(), extra }
}
