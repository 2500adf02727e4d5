//! The catalogue's two enquiry forms: for rolling-mill drives, and for general machinery.

use super::design::Design;
use crate::enquiry::{Enquiry, Item, Section};
use crate::form::{Entries, Field, Known, Style, Values};
use crate::quantity::{Kind, Quantity};
use crate::text::Msg;

/// The fields that no check reads. `docs/fields.md` says why.
#[rustfmt::skip]
static EXTRA: &[Field] = &[
    Field::text("installation"), Field::text("operation"), Field::flag("overhaul"),
    Field::text("ambient"), Field::text("motorType"), Field::text("powerRange"),
    Field::text("motorShaft"), Field::text("coupling"),
    Field::styled("gearInputs", Kind::Factor, 1.0, 100.0, Style::Count),
    Field::styled("gearOutputs", Kind::Factor, 1.0, 100.0, Style::Count),
    Field::text("gearInputShaft"), Field::length("gearInputRoomMm"),
    Field::length("driveShaftLengthMm"), Field::length("drivenShaftLengthMm"),
    Field::text("torqueSplit"), Field::text("rollEndShape"),
    Field::flag("verticalChange"), Field::flag("quickRelease"),
    Field::flag("hubConnection"), Field::flag("intermittent"), Field::text("position"),
];

/// Each section's items: a field's key, or `=name` for what follows from the design.
const SECTIONS: [(&str, &str); 9] = [
    ("millPlant", "installation operation overhaul ambient ambientC"),
    ("millMotor", "motorType motorPowerKw motorBaseRpm motorKnm motorContinuousKnm motorCutOutKnm"),
    ("millGear", "coupling gearRatio gearOutputs driveShaftMm driveShaftLengthMm driveCentresMm"),
    (
        "millRolls",
        "normalKnm =td =tMax cutOutKnm torqueSplit speedRpm maxSpeedRpm minRollDiameterMm \
         maxRollDiameterMm drivenShaftMm drivenShaftLengthMm rollEndShape verticalChange",
    ),
    (
        "millShaft",
        "minAngleDeg =angle minLengthMm maxLengthMm =travel quickRelease hubConnection =code",
    ),
    ("generalPlant", "installation operation shocks load intermittent ambient ambientC"),
    (
        "generalMotor",
        "motorType motorKnm motorBaseRpm powerRange motorMaxRpm motorContinuousKnm motorCutOutKnm motorShaft",
    ),
    (
        "generalGear",
        "coupling gearRatio gearInputs gearOutputs gearInputShaft driveShaftMm driveShaftLengthMm \
         gearInputRoomMm driveCentresMm",
    ),
    (
        "generalShaft",
        "position normalKnm =td =tMax cutOutKnm speedRpm maxSpeedRpm minLengthMm maxLengthMm =travel \
         horizontalAngleDeg verticalAngleDeg hubConnection drivenShaftMm drivenShaftLengthMm =code",
    ),
];

fn derived(name: &str, design: &Design) -> Option<Msg> {
    let figure =
        |value: Known, kind| value.get().map(|value| Msg::verbatim(Quantity::new(value, kind)));
    let duty = &design.duty;
    match name {
        "td" => figure(duty.td, Kind::Torque),
        "tMax" => figure(duty.t_max(), Kind::Torque),
        "angle" => figure(duty.angle, Kind::Angle),
        "travel" => figure(duty.max_length - duty.min_length, Kind::Length),
        _ => design.code().map(|code| Msg::verbatim(code.to_string())),
    }
}

pub fn enquiry(entries: &Entries) -> Enquiry {
    let (design, extra) = (Design::new(entries), Values::read(EXTRA, entries));
    let item = |key: &str| {
        let forms = [&design.values, &extra];
        let Some(name) = key.strip_prefix('=') else {
            return Item::answered(Msg::at(&["field", key]), &[key], forms, entries);
        };
        let mut item = Item::answered(Msg::at(&["enquiry.universal", name]), &[], forms, entries);
        item.settle(derived(name, &design));
        item
    };
    let section = |(name, keys): (&str, &str)| Section {
        title: Msg::at(&["enquiry.universal", name]),
        items: keys.split(' ').map(item).collect(),
    };
    Enquiry { sections: SECTIONS.map(section).into(), extra }
}
