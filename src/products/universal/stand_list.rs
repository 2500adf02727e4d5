//! Universal shafts in a stand list.

use super::form::*;
use crate::base::prelude::*;
use crate::sizing::{ListColumns, ListFormat, StandIn, Template};

#[rustfmt::skip]
pub(super) static COLUMNS: ListColumns = ListColumns {
    headers: include_str!("../../../data/sheet/duty-headers.csv"),
    essential: &[
        NAME, POWER_KW, SPEED_RPM, MAX_SPEED_RPM, LOAD, DISTRIBUTION_FACTOR, APPLICATION_TYPE,
        OVERLOAD_FACTOR, SERVICE_FACTOR, LIFE_FACTOR, REQUIRED_LIFE_H, ANGLE_DEG, MIN_LENGTH_MM,
        MAX_LENGTH_MM, MIN_CENTRES_MM,
    ],
    // A duty takes these too, but they describe a mill.
    typical_of_usual: &[MOTOR_POWER_KW, MOTOR_BASE_RPM, MOTOR_MAX_RPM, GEAR_RATIO, MIN_ROLL_DIAMETER_MM],
    stand_in: Some(StandIn { column: MOTOR_POWER_KW, read_as: POWER_KW }),
    is_like_code: |_| false,
    templates: &[Template { format: ListFormat::Xlsx, label: Phrase::IMPORT_TEMPLATE_UNIVERSAL }],
    own_field: Some(Phrase::SHEET_TARGET_OF_DUTY),
};
