//! The catalogue's enquiry form: items 01-40 and a-l.

use super::cards::name;
use super::catalogue::catalogue;
use super::design::Design;
use super::form::*;
use super::loads::Factor;
use crate::base::prelude::*;
use crate::sizing::fields as shared;
use crate::sizing::{Enquiry, Item, MillType, Section};

fields! {
    /// The fields that no check reads. `docs/fields.md` says why.
    pub(super) const EXTRA in Link = [
        /// It counts the order.
        STAND_COUNT = Field::count("standCount", 1000.0),
        /// The ratings are for continuous duty, and the catalogue has no life formula.
        CYCLE_TIME_S = Field::number("cycleTimeS", Kind::Time, 0.0, 1e7),
        /// As for `cycleTimeS`.
        CYCLE_EVERY_S = Field::number("cycleEveryS", Kind::Time, 0.0, 1e7),
        /// As for `cycleTimeS`.
        YEARLY_TONNES = Field::number("yearlyTonnes", Kind::Tonnage, 0.0, 1e9),
        /// The driven roll's own diameter and neck are checked, whichever it is.
        DRIVEN_ROLLS = Field::choice("drivenRolls", &["work", "backUp"]),
        ROLL_CHANGE = Field::text("rollChange"),
        /// The catalogue prints no range of temperature. The maker chooses seals and grease by it.
        AMBIENT_C,
        CONTAMINANTS = Field::text("contaminants"),
        /// An accessory that the code does not hold and no table rates.
        INSERT_RING = Field::flag("insertRing"),
        /// As for `insertRing`.
        INSERT_RING_ALIGNMENT = Field::flag("insertRingAlignment"),
        /// As for `insertRing`.
        ALIGNING_DEVICE = Field::flag("aligningDevice"),
    ];
}

/// Each item's number on the form, and the fields that answer it.
type Items = &'static [(&'static str, &'static [&'static Field])];

#[rustfmt::skip]
const SECTIONS: [(Phrase, Items); 4] = [
    (Phrase::ENQUIRY_GEAR_DRIVE, &[
        ("01", &[MILL_TYPE, STAND_COUNT]), ("02", &[MOTOR_POWER_KW]),
        ("03", &[MOTOR_BASE_RPM, MOTOR_MAX_RPM]), ("04", &[CONTINUOUS_OVERLOAD_PCT]),
        ("05", &[PEAK_OVERLOAD_PCT]), ("06", &[TAF_PCT]), ("07", &[GEAR_RATIO]),
        ("08", &[TORQUE_SHARE_PCT]), ("09", &[MIN_STIFFNESS]), ("10", &[SERVICE_FACTOR]),
        ("11", &[YIELD_SAFETY]), ("12", &[CYCLE_TIME_S]), ("13", &[CYCLE_EVERY_S]),
        ("14", &[YEARLY_TONNES]), ("15", &[SHIFTING_MM]), ("16", &[BENDING_MM]),
        ("17", &[CROSSING_MM]), ("18", &[]), ("19", &[VERTICAL]), ("20", &[LOAD_ANGLE_DEG]),
        ("21", &[ROLL_CHANGE_ANGLE_DEG]),
    ]),
    (Phrase::ENQUIRY_GEAR_PLANT, &[
        ("a", &[DRIVEN_ROLLS]), ("b", &[ROLL_CHANGE]), ("c", &[MAX_OUTSIDE_DIAMETER_MM]),
        ("d", &[AMBIENT_C]), ("e", &[CONTAMINANTS]),
    ]),
    (Phrase::ENQUIRY_GEAR_DIMENSIONS, &[
        ("22", &[PINION_CENTRES_MM]), ("23", &[MIN_ROLL_CENTRES_MM]), ("24", &[MAX_ROLL_CENTRES_MM]),
        ("25", &[DBSE_MM]), ("26", &[MIN_ROLL_DIAMETER_MM]), ("27", &[MAX_ROLL_DIAMETER_MM]),
        ("28", &[PINION_SHAFT_DIAMETER_MM]), ("29", &[ROLL_NECK_DIAMETER_MM]),
        ("30", &[PILOT_DIAMETER_MM]), ("31", &[TOP_OFFSET_MIN_MM]), ("32", &[TOP_OFFSET_MM]),
        ("33", &[TOP_OFFSET_CHANGE_MM]), ("34", &[BOTTOM_OFFSET_MIN_MM]), ("35", &[BOTTOM_OFFSET_MM]),
        ("36", &[ROLL_NECK_FLATS_MM]), ("37", &[PINION_ENGAGEMENT_MM]),
        ("38", &[NECK_ENGAGEMENT_MM]), ("39", &[PILOT_ENGAGEMENT_MM]), ("40", &[NECK_LENGTH_MM]),
    ]),
    (Phrase::ENQUIRY_GEAR_DESIGN, &[
        ("f", &[INSERT_RING]), ("g", &[INSERT_RING_ALIGNMENT]), ("h", &[ALIGNING_DEVICE]),
        ("j", &[DISENGAGING]), ("k", &[OVERLOAD_PROTECTION]), ("l", &[]),
    ]),
];

fn append_given(item: &mut Item, values: &Values, field: &Field) {
    if let Some(value) = values.value(field) {
        item.append(Msg::labelled(field.label(), field.show(value)));
    }
}

/// Adds what the design and the defaults say about an item.
fn complete(item: &mut Item, design: &Design) {
    let Design { values, stand, .. } = design;
    let (code, factors) = (design.current.code, stand.case().factors);
    let assumed = |used: Known, kind| {
        used.get().map(|used| Phrase::ENQUIRY_ASSUMED.with_value(Quantity::new(used, kind)))
    };
    let bore = |segment, bore: u8| {
        Phrase::ENQUIRY_BORE.with_bore(bore).with_name(name(segment, &bore.to_string()))
    };
    let twin = stand.drive.twin;
    match (item.number, item.value.is_some()) {
        // The maker's form has no place for these, so they go with the motor.
        ("02", _) => {
            for field in [MOTOR_COUNT, ROLLING_TORQUE_KNM, PEAK_TORQUE_KNM] {
                append_given(item, values, field);
            }
        }
        ("03", _) => append_given(item, values, SPINDLE_MAX_RPM),
        ("04", false) => item.settle(assumed(factors[Factor::Mo], Kind::Percent)),
        ("05", false) => item.settle(assumed(factors[Factor::Po], Kind::Percent)),
        ("06", false) => item.settle(assumed(factors[Factor::Taf] / 100.0, Kind::Factor)),
        // The form asks for a factor, however it was typed.
        ("06", true) if item.complete => {
            item.settle(
                factors[Factor::Taf].get().map(|taf| Msg::verbatim(Quantity::factor(taf / 100.0))),
            );
        }
        ("08", _) | ("22", false) if twin => item.settle(Some(Phrase::FIELD_DRIVE_TWIN.msg())),
        ("08", false) => item.settle(assumed(factors[Factor::Share], Kind::Percent)),
        ("10", false) => item.settle(assumed(factors[Factor::K1], Kind::Factor)),
        ("18", _) => {
            let reversing = stand.mill.map(MillType::reverses);
            item.settle(reversing.map(Msg::yes_or_no));
        }
        ("20", _) if design.angle().get() != values.number(LOAD_ANGLE_DEG).get() => {
            let from_offsets =
                |angle| Phrase::ENQUIRY_FROM_OFFSETS.with_angle(Quantity::deg(angle));
            if let Some(angle) = design.angle().get() {
                item.append(from_offsets(angle));
                item.complete = true;
            }
        }
        ("28", true) => item.append(bore(PINION_BORE, code.pinion_bore)),
        ("29", true) => item.append(bore(ROLL_BORE, code.roll_bore)),
        ("l", _) => item.settle(design.code().map(|code| Msg::verbatim(code.to_string()))),
        _ => {}
    }
}

pub fn enquiry(entries: &Entries) -> Enquiry {
    let (design, extra) = (Design::new(entries), Values::read(EXTRA, entries));
    let item = |&(number, fields): &(&'static str, &[&'static Field])| {
        let label = match fields {
            [only] => only.label(),
            _ => Prefix::ENQUIRY_GEAR.at(number),
        };
        let budget = catalogue().tables.get("enquiry").row(number).is_some_and(|r| r.yes("budget"));
        let mut item = Item {
            number,
            budget,
            ..Item::answered(label, fields, [&design.values, &extra], entries)
        };
        complete(&mut item, &design);
        item
    };
    let section = |(name, items): (Phrase, Items)| Section {
        title: name.msg(),
        items: items.iter().map(item).collect(),
    };
    Enquiry { sections: SECTIONS.map(section).into(), extra }
}
