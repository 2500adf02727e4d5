//! The catalogue's two enquiry forms: for rolling-mill drives, and for general machinery.

use Asked::{Angle, Code, TMax, Td, Travel, Typed};

use super::design::Design;
use super::form::*;
use crate::base::prelude::*;
use crate::sizing::{Enquiry, Item, Section};

fields! {
    /// The fields that no check reads. `docs/fields.md` says why.
    pub(super) const EXTRA in Link = [
        INSTALLATION = Field::text("installation"),
        OPERATION = Field::text("operation"),
        /// It identifies the order.
        OVERHAUL = Field::flag("overhaul"),
        AMBIENT = Field::text("ambient"),
        MOTOR_TYPE = Field::text("motorType"),
        POWER_RANGE = Field::text("powerRange"),
        MOTOR_SHAFT = Field::text("motorShaft"),
        COUPLING = Field::text("coupling"),
        /// The power is that of all motors, and Z is the shaft's share of it.
        GEAR_INPUTS = Field::count("gearInputs", 100.0),
        /// As for `gearInputs`.
        GEAR_OUTPUTS = Field::count("gearOutputs", 100.0),
        GEAR_INPUT_SHAFT = Field::text("gearInputShaft"),
        /// It concerns a shaft at the gearbox input, which is sized as a duty of its own.
        GEAR_INPUT_ROOM_MM = Field::length("gearInputRoomMm"),
        /// A companion flange is made to length, and no table limits that.
        DRIVE_SHAFT_LENGTH_MM = Field::length("driveShaftLengthMm"),
        /// As for `driveShaftLengthMm`.
        DRIVEN_SHAFT_LENGTH_MM = Field::length("drivenShaftLengthMm"),
        TORQUE_SPLIT = Field::text("torqueSplit"),
        ROLL_END_SHAPE = Field::text("rollEndShape"),
        /// A wish for the connection, which the code does not hold and the maker designs.
        VERTICAL_CHANGE = Field::flag("verticalChange"),
        /// As for `verticalChange`.
        QUICK_RELEASE = Field::flag("quickRelease"),
        /// As for `verticalChange`.
        HUB_CONNECTION = Field::flag("hubConnection"),
        /// The checks assume continuous running, which is the harder case.
        INTERMITTENT = Field::flag("intermittent"),
        POSITION = Field::text("position"),
    ];
}

/// An item of a form: a field, or something that follows from the design.
#[derive(Clone, Copy)]
enum Asked {
    Typed(&'static Field),
    Td,
    TMax,
    Angle,
    Travel,
    Code,
}

#[rustfmt::skip]
const SECTIONS: [(Phrase, &[Asked]); 9] = [
    (Phrase::ENQUIRY_UNIVERSAL_MILL_PLANT, &[
        Typed(INSTALLATION), Typed(OPERATION), Typed(OVERHAUL), Typed(AMBIENT),
        Typed(AMBIENT_C),
    ]),
    (Phrase::ENQUIRY_UNIVERSAL_MILL_MOTOR, &[
        Typed(MOTOR_TYPE), Typed(MOTOR_POWER_KW), Typed(MOTOR_BASE_RPM), Typed(MOTOR_KNM),
        Typed(MOTOR_CONTINUOUS_KNM), Typed(MOTOR_CUT_OUT_KNM),
    ]),
    (Phrase::ENQUIRY_UNIVERSAL_MILL_GEAR, &[
        Typed(COUPLING), Typed(GEAR_RATIO), Typed(GEAR_OUTPUTS), Typed(DRIVE_SHAFT_MM),
        Typed(DRIVE_SHAFT_LENGTH_MM), Typed(DRIVE_CENTRES_MM),
    ]),
    (Phrase::ENQUIRY_UNIVERSAL_MILL_ROLLS, &[
        Typed(NORMAL_KNM), Td, TMax, Typed(CUT_OUT_KNM), Typed(TORQUE_SPLIT), Typed(SPEED_RPM),
        Typed(MAX_SPEED_RPM), Typed(MIN_ROLL_DIAMETER_MM), Typed(MAX_ROLL_DIAMETER_MM),
        Typed(DRIVEN_SHAFT_MM), Typed(DRIVEN_SHAFT_LENGTH_MM), Typed(ROLL_END_SHAPE),
        Typed(VERTICAL_CHANGE),
    ]),
    (Phrase::ENQUIRY_UNIVERSAL_MILL_SHAFT, &[
        Typed(MIN_ANGLE_DEG), Angle, Typed(MIN_LENGTH_MM), Typed(MAX_LENGTH_MM), Travel,
        Typed(QUICK_RELEASE), Typed(HUB_CONNECTION), Code,
    ]),
    (Phrase::ENQUIRY_UNIVERSAL_GENERAL_PLANT, &[
        Typed(INSTALLATION), Typed(OPERATION), Typed(SHOCKS), Typed(LOAD),
        Typed(INTERMITTENT), Typed(AMBIENT), Typed(AMBIENT_C),
    ]),
    (Phrase::ENQUIRY_UNIVERSAL_GENERAL_MOTOR, &[
        Typed(MOTOR_TYPE), Typed(MOTOR_KNM), Typed(MOTOR_BASE_RPM), Typed(POWER_RANGE),
        Typed(MOTOR_MAX_RPM), Typed(MOTOR_CONTINUOUS_KNM), Typed(MOTOR_CUT_OUT_KNM),
        Typed(MOTOR_SHAFT),
    ]),
    (Phrase::ENQUIRY_UNIVERSAL_GENERAL_GEAR, &[
        Typed(COUPLING), Typed(GEAR_RATIO), Typed(GEAR_INPUTS), Typed(GEAR_OUTPUTS),
        Typed(GEAR_INPUT_SHAFT), Typed(DRIVE_SHAFT_MM), Typed(DRIVE_SHAFT_LENGTH_MM),
        Typed(GEAR_INPUT_ROOM_MM), Typed(DRIVE_CENTRES_MM),
    ]),
    (Phrase::ENQUIRY_UNIVERSAL_GENERAL_SHAFT, &[
        Typed(POSITION), Typed(NORMAL_KNM), Td, TMax, Typed(CUT_OUT_KNM), Typed(SPEED_RPM),
        Typed(MAX_SPEED_RPM), Typed(MIN_LENGTH_MM), Typed(MAX_LENGTH_MM), Travel,
        Typed(HORIZONTAL_ANGLE_DEG), Typed(VERTICAL_ANGLE_DEG), Typed(HUB_CONNECTION),
        Typed(DRIVEN_SHAFT_MM), Typed(DRIVEN_SHAFT_LENGTH_MM), Code,
    ]),
];

fn item(asked: Asked, design: &Design, extra: &Values, entries: &Entries) -> Item {
    let (duty, forms) = (&design.duty, [&design.values, extra]);
    let figure =
        |value: Known, kind| value.get().map(|value| Msg::verbatim(Quantity::new(value, kind)));
    let (label, value) = match asked {
        Typed(field) => return Item::answered(field.label(), &[field], forms, entries),
        Td => (Phrase::ENQUIRY_UNIVERSAL_TD, figure(duty.td(), Kind::Torque)),
        TMax => (Phrase::ENQUIRY_UNIVERSAL_T_MAX, figure(duty.t_max(), Kind::Torque)),
        Angle => (Phrase::ENQUIRY_UNIVERSAL_ANGLE, figure(design.angle(), Kind::Angle)),
        Travel => (
            Phrase::ENQUIRY_UNIVERSAL_TRAVEL,
            figure(duty.max_length - duty.min_length, Kind::Length),
        ),
        Code => (
            Phrase::ENQUIRY_UNIVERSAL_CODE,
            design.code().map(|code| Msg::verbatim(code.to_string())),
        ),
    };
    let mut item = Item::answered(label.msg(), &[], forms, entries);
    item.settle(value);
    item
}

pub(crate) fn enquiry(entries: &Entries) -> Enquiry {
    let (design, extra) = (Design::new(entries), Values::read(EXTRA, entries));
    let section = |(name, items): (Phrase, &[Asked])| Section {
        title: name.msg(),
        items: items.iter().map(|asked| item(*asked, &design, &extra, entries)).collect(),
    };
    Enquiry { sections: SECTIONS.map(section).into(), extra }
}
