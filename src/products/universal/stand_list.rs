//! Universal shafts in a stand list.

use crate::sizing::list::{ListColumns, ListFormat, StandIn, Template};

#[rustfmt::skip]
pub(super) static COLUMNS: ListColumns = ListColumns {
    headers: include_str!("../../../data/sheet/duty-headers.csv"),
    essential: &[
        "name", "powerKw", "speedRpm", "maxSpeedRpm", "load", "distributionFactor", "applicationType",
        "overloadFactor", "serviceFactor", "lifeFactor", "requiredLifeH", "angleDeg", "minLengthMm",
        "maxLengthMm", "minCentresMm",
    ],
    // A duty takes these too, but they describe a mill.
    typical_of_usual: &["motorPowerKw", "motorBaseRpm", "motorMaxRpm", "gearRatio", "minRollDiameterMm"],
    stand_in: Some(StandIn { column: "motorPowerKw", read_as: "powerKw" }),
    is_like_code: |_| false,
    templates: &[Template { format: ListFormat::Xlsx, label: "import.template.universal" }],
    own_field: Some("sheet.target.ofDuty"),
};
