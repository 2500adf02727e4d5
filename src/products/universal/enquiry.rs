//! The catalogue's two enquiry forms: for rolling-mill drives, and for general machinery.

use Asked::{Angle, Code, TMax, Td, Travel, Typed};

use super::design::Design;
use crate::base::form::{Entries, Field, Known, Style, Values};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;
use crate::sizing::enquiry::{Enquiry, Item, Section};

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

/// An item of a form: a field by its key, or something that follows from the design.
#[derive(Clone, Copy)]
enum Asked {
    Typed(&'static str),
    Td,
    TMax,
    Angle,
    Travel,
    Code,
}

#[rustfmt::skip]
const SECTIONS: [(&str, &[Asked]); 9] = [
    ("millPlant", &[
        Typed("installation"), Typed("operation"), Typed("overhaul"), Typed("ambient"),
        Typed("ambientC"),
    ]),
    ("millMotor", &[
        Typed("motorType"), Typed("motorPowerKw"), Typed("motorBaseRpm"), Typed("motorKnm"),
        Typed("motorContinuousKnm"), Typed("motorCutOutKnm"),
    ]),
    ("millGear", &[
        Typed("coupling"), Typed("gearRatio"), Typed("gearOutputs"), Typed("driveShaftMm"),
        Typed("driveShaftLengthMm"), Typed("driveCentresMm"),
    ]),
    ("millRolls", &[
        Typed("normalKnm"), Td, TMax, Typed("cutOutKnm"), Typed("torqueSplit"), Typed("speedRpm"),
        Typed("maxSpeedRpm"), Typed("minRollDiameterMm"), Typed("maxRollDiameterMm"),
        Typed("drivenShaftMm"), Typed("drivenShaftLengthMm"), Typed("rollEndShape"),
        Typed("verticalChange"),
    ]),
    ("millShaft", &[
        Typed("minAngleDeg"), Angle, Typed("minLengthMm"), Typed("maxLengthMm"), Travel,
        Typed("quickRelease"), Typed("hubConnection"), Code,
    ]),
    ("generalPlant", &[
        Typed("installation"), Typed("operation"), Typed("shocks"), Typed("load"),
        Typed("intermittent"), Typed("ambient"), Typed("ambientC"),
    ]),
    ("generalMotor", &[
        Typed("motorType"), Typed("motorKnm"), Typed("motorBaseRpm"), Typed("powerRange"),
        Typed("motorMaxRpm"), Typed("motorContinuousKnm"), Typed("motorCutOutKnm"),
        Typed("motorShaft"),
    ]),
    ("generalGear", &[
        Typed("coupling"), Typed("gearRatio"), Typed("gearInputs"), Typed("gearOutputs"),
        Typed("gearInputShaft"), Typed("driveShaftMm"), Typed("driveShaftLengthMm"),
        Typed("gearInputRoomMm"), Typed("driveCentresMm"),
    ]),
    ("generalShaft", &[
        Typed("position"), Typed("normalKnm"), Td, TMax, Typed("cutOutKnm"), Typed("speedRpm"),
        Typed("maxSpeedRpm"), Typed("minLengthMm"), Typed("maxLengthMm"), Travel,
        Typed("horizontalAngleDeg"), Typed("verticalAngleDeg"), Typed("hubConnection"),
        Typed("drivenShaftMm"), Typed("drivenShaftLengthMm"), Code,
    ]),
];

fn item(asked: Asked, design: &Design, extra: &Values, entries: &Entries) -> Item {
    let (duty, forms) = (&design.duty, [&design.values, extra]);
    let figure =
        |value: Known, kind| value.get().map(|value| Msg::verbatim(Quantity::new(value, kind)));
    let (label, value) = match asked {
        Typed(key) => return Item::answered(Msg::at(&["field", key]), &[key], forms, entries),
        Td => ("enquiry.universal.td", figure(duty.td(), Kind::Torque)),
        TMax => ("enquiry.universal.tMax", figure(duty.t_max(), Kind::Torque)),
        Angle => ("enquiry.universal.angle", figure(design.angle(), Kind::Angle)),
        Travel => {
            ("enquiry.universal.travel", figure(duty.max_length - duty.min_length, Kind::Length))
        }
        Code => {
            ("enquiry.universal.code", design.code().map(|code| Msg::verbatim(code.to_string())))
        }
    };
    let mut item = Item::answered(Msg::new(label), &[], forms, entries);
    item.settle(value);
    item
}

pub fn enquiry(entries: &Entries) -> Enquiry {
    let (design, extra) = (Design::new(entries), Values::read(EXTRA, entries));
    let section = |(name, items): (&str, &[Asked])| Section {
        title: Msg::at(&["enquiry.universal", name]),
        items: items.iter().map(|asked| item(*asked, &design, &extra, entries)).collect(),
    };
    Enquiry { sections: SECTIONS.map(section).into(), extra }
}
