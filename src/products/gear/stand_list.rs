//! Gear spindles in a stand list.

use crate::sizing::list::{ListColumns, ListFormat, Template};

#[rustfmt::skip]
pub(super) static COLUMNS: ListColumns = ListColumns {
    headers: "",
    essential: &[
        "name", "millType", "drive", "motorPowerKw", "motorBaseRpm", "motorMaxRpm", "gearRatio",
        "loadAngleDeg", "minRollDiameterMm", "pinionCentresMm", "rollNeckDiameterMm",
        "rollNeckFlatsMm", "pinionShaftDiameterMm", "dbseMm",
    ],
    typical_of_usual: &[],
    stand_in: None,
    is_like_code,
    templates: &[
        Template { format: ListFormat::Xlsx, label: "import.template.xlsx" },
        Template { format: ListFormat::Csv, label: "import.template.csv" },
    ],
    own_field: None,
};

/// A letter, a digit and two letters start every code.
fn is_like_code(text: &str) -> bool {
    let shape: Vec<_> =
        text.chars().filter(|c| c.is_alphanumeric()).take(4).map(|c| c.is_ascii_digit()).collect();
    shape == [false, true, false, false]
}
