//! Gear spindles in a stand list.

use super::form::*;
use crate::base::prelude::*;
use crate::sizing::{ListColumns, ListFormat, Template};

#[rustfmt::skip]
pub(super) static COLUMNS: ListColumns = ListColumns {
    headers: "",
    essential: &[
        NAME, MILL_TYPE, DRIVE, MOTOR_POWER_KW, MOTOR_BASE_RPM, MOTOR_MAX_RPM, GEAR_RATIO,
        LOAD_ANGLE_DEG, MIN_ROLL_DIAMETER_MM, PINION_CENTRES_MM, ROLL_NECK_DIAMETER_MM,
        ROLL_NECK_FLATS_MM, PINION_SHAFT_DIAMETER_MM, DBSE_MM,
    ],
    typical_of_usual: &[],
    stand_in: None,
    is_like_code,
    templates: &[
        Template { format: ListFormat::Xlsx, label: Phrase::IMPORT_TEMPLATE_XLSX },
        Template { format: ListFormat::Csv, label: Phrase::IMPORT_TEMPLATE_CSV },
    ],
    own_field: None,
};

/// A letter, a digit and two letters start every code.
fn is_like_code(text: &str) -> bool {
    let shape: Vec<_> =
        text.chars().filter(|c| c.is_alphanumeric()).take(4).map(|c| c.is_ascii_digit()).collect();
    shape == [false, true, false, false]
}
