//! A stand's mill data, and the loads that follow from it.

use std::f64::consts::PI;

use super::catalogue::catalogue;
use crate::form::{Entries, Field, Known, Needs, Style, Value, Values};
use crate::quantity::Kind;
use crate::text::Msg;

/// A TAF up to this is a factor, and above it a percentage.
pub(super) const LARGEST_TAF_FACTOR: f64 = 10.0;

/// Percentages start at 10, so that a factor such as 1.5 is refused rather than read as 1.5 %.
pub static FORM: &[Field] = &[
    Field::text("name"),
    Field::choice("millType", &["oneWayHot", "reversingHot", "oneWayCold", "reversingCold"]),
    Field::choice("drive", &["pinionBox", "twin"]),
    Field::number("motorPowerKw", Kind::Power, 0.001, 1e6),
    Field::speed("motorBaseRpm"),
    Field::speed("motorMaxRpm"),
    Field::styled("gearRatio", Kind::Factor, 0.001, 10_000.0, Style::Ratio),
    Field::number("torqueSharePct", Kind::Percent, 10.0, 100.0),
    Field::number("continuousOverloadPct", Kind::Percent, 10.0, 10_000.0),
    Field::number("peakOverloadPct", Kind::Percent, 10.0, 10_000.0),
    Field::number("tafPct", Kind::Percent, 0.1, 10_000.0),
    Field::number("serviceFactor", Kind::Factor, 0.1, 100.0),
    Field::angle("loadAngleDeg"),
    Field::length("minRollDiameterMm"),
    Field::length("pinionCentresMm"),
    Field::length("rollNeckDiameterMm"),
    Field::length("rollNeckFlatsMm"),
    Field::length("pinionShaftDiameterMm"),
    Field::length("dbseMm"),
    Field::distance("shiftingMm"),
    Field::length("minRollCentresMm"),
    Field::length("maxOutsideDiameterMm"),
    Field::distance("topOffsetMm"),
    Field::distance("bottomOffsetMm"),
    Field::angle("rollChangeAngleDeg"),
    Field::flag("groundTeeth"),
    Field::flag("overloadProtection"),
    Field::flag("highStiffness"),
    Field::flag("vertical"),
    Field::flag("circulatingOil"),
    Field::choice("method", &["full", "leaflet"]),
];

/// Stand 5 of a wire-rod mill. The drive, rolls and centres are published; the rest is assumed.
pub fn example() -> Entries {
    Entries::of(&[
        ("millType", "oneWayHot"),
        ("motorPowerKw", "600"),
        ("motorBaseRpm", "896"),
        ("motorMaxRpm", "1600"),
        ("gearRatio", "27"),
        ("loadAngleDeg", "1.5"),
        ("minRollDiameterMm", "385"),
        ("pinionCentresMm", "430"),
        ("rollNeckDiameterMm", "220"),
        ("rollNeckFlatsMm", "165"),
        ("pinionShaftDiameterMm", "220"),
        ("dbseMm", "2300"),
    ])
}

/// Everything that the checks read, with the defaults put in. Lengths are in millimetres.
#[derive(Clone, Copy, Debug)]
pub struct Stand {
    /// N, kW per spindle.
    pub power: Known,
    /// n, rpm.
    pub speed: Known,
    /// n_max, rpm.
    pub max_speed: Known,
    pub(super) share: Known,
    pub(crate) mo: Known,
    pub(crate) po: Known,
    pub(crate) taf: Known,
    pub(super) k1: Known,
    pub(super) kr: Known,
    pub(super) angle: Known,
    pub(super) roll_diameter: Known,
    pub(super) pinion_centres: Known,
    pub(super) neck: Known,
    pub(super) pinion_shaft: Known,
    pub(super) dbse: Known,
    pub(super) dbse_is_empty: bool,
    pub(super) flats: Option<Known>,
    pub(super) shifting: Option<Known>,
    pub(super) roll_centres: Option<Known>,
    pub(super) outside_limit: Option<Known>,
    pub(super) ground_teeth: bool,
    pub(super) leaflet: bool,
    pub(super) unreadable: Needs,
    /// The angle and speed past which sliding velocity matters.
    pub(super) sliding_limits: (f64, f64),
}

/// A factor in percent, without the binary noise that would put 2.2 just above 220 %.
fn as_percent(factor: f64) -> f64 {
    (factor * 1e12).round() / 1e10
}

/// K1's range for the stand's mill type (TAB.01).
pub(super) fn k1_range(values: &Values) -> Option<(f64, f64)> {
    let row = catalogue().tables.get("tab01").row(values.text("millType")?)?;
    Some((row.figure("min"), row.figure("max")))
}

impl Stand {
    /// Reads the text of a stand's fields.
    pub fn read(entries: &Entries) -> Values {
        Self::cross_checked(Values::read(FORM, entries))
    }

    /// Reads a program's values.
    pub fn accept(given: &[(String, Option<Value>)]) -> Result<Values, Msg> {
        Values::accept(FORM, given).map(Self::cross_checked)
    }

    /// Swapped speeds would understate the torque, so they are an error and not a note.
    fn cross_checked(mut values: Values) -> Values {
        values.require_at_least("motorMaxRpm", "motorBaseRpm");
        values
    }

    pub fn new(values: &Values) -> Self {
        let constant = |name| catalogue().tables.constant(name);
        let share = match values.text("drive") {
            Some("twin") => Known::from(100.0),
            _ => values.or("torqueSharePct", constant("pinionBoxSharePct")),
        };
        let no_mill = values.lacking("millType");
        let kr =
            |mill: &str| if mill.starts_with("reversing") { constant("reversingKr") } else { 1.0 };
        let taf = values.or("tafPct", constant("tafPct"));
        Self {
            power: (values.number("motorPowerKw") * share / 100.0)
                .needing(values.unreadable_choices()),
            speed: values.number("motorBaseRpm") / values.number("gearRatio"),
            max_speed: values.number("motorMaxRpm") / values.number("gearRatio"),
            share,
            mo: values.or("continuousOverloadPct", constant("moPct")),
            po: values.or("peakOverloadPct", constant("poPct")),
            taf: taf.map(|taf| if taf <= LARGEST_TAF_FACTOR { as_percent(taf) } else { taf }),
            k1: values
                .optional("serviceFactor")
                .unwrap_or_else(|| k1_range(values).map_or(no_mill, |range| range.1.into())),
            kr: values.text("millType").map_or(no_mill, |mill| kr(mill).into()),
            angle: values.number("loadAngleDeg"),
            roll_diameter: values.number("minRollDiameterMm"),
            pinion_centres: values.number("pinionCentresMm"),
            neck: values.number("rollNeckDiameterMm"),
            pinion_shaft: values.number("pinionShaftDiameterMm"),
            dbse: values.number("dbseMm"),
            dbse_is_empty: values.is_empty("dbseMm"),
            flats: values.optional("rollNeckFlatsMm"),
            shifting: values.optional("shiftingMm"),
            roll_centres: values.optional("minRollCentresMm"),
            outside_limit: values.optional("maxOutsideDiameterMm"),
            ground_teeth: values.flag("groundTeeth"),
            leaflet: values.text("method") == Some("leaflet"),
            unreadable: values.unreadable(),
            sliding_limits: (constant("slidingAngleDeg"), constant("slidingSpeedRpm")),
        }
    }

    /// A term that the leaflet's method leaves out.
    fn full_only(&self, factor: Known) -> Known {
        if self.leaflet { 1.0.into() } else { factor }
    }

    /// N·30/(π·n), kNm.
    fn rated_torque(&self) -> Known {
        self.power * 30.0 / (self.speed * PI)
    }

    /// Td = N·30/(π·n) · Mo/100, kNm.
    ///
    /// ```
    /// use mill_spindle::gear::{Stand, example};
    /// let td = Stand::new(&Stand::read(&example())).td().get().unwrap();
    /// assert!((td - 103.59).abs() < 0.005);
    /// ```
    pub fn td(&self) -> Known {
        self.rated_torque() * self.full_only(self.mo / 100.0)
    }

    /// Tmax = N·30/(π·n) · Po/100 · TAF/100, kNm.
    pub fn t_max(&self) -> Known {
        self.rated_torque() * self.full_only(self.po / 100.0) * self.taf / 100.0
    }

    pub(super) fn kr(&self) -> Known {
        self.full_only(self.kr)
    }

    /// The distance between shaft ends as a code holds it.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is 1-99999")]
    pub(super) fn whole_dbse(&self) -> Option<u32> {
        self.dbse.get().map(|dbse| dbse.round() as u32)
    }
}
