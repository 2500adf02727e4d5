//! A stand's mill data, read and ready to be checked against.

use super::catalogue::catalogue;
use super::form::FORM;
use super::loads::{Drive, LoadCases, LoadFactors, Loads, Method};
use super::offsets::Angles;
use crate::base::check::{Conflicts, ShaftEnds};
use crate::base::form::{Entries, Known, Needs, Value, Values};
use crate::base::text::Msg;

/// Everything that the checks read, with the defaults put in. Lengths are in millimetres.
#[derive(Clone, Copy, Debug)]
pub struct Stand {
    /// N, kW per spindle.
    pub power: Known,
    /// n, rpm.
    pub speed: Known,
    /// n_max, rpm.
    pub max_speed: Known,
    pub(super) method: Method,
    pub(super) drive: Drive,
    full: LoadCases,
    leaflet: LoadCases,
    pub(super) angles: Angles,
    pub(super) roll_diameter: Known,
    /// `None` where a twin drive gives none.
    pub(super) pinion_centres: Option<Known>,
    pub(super) neck: Known,
    pub(super) pinion_shaft: Known,
    pub(super) dbse: Known,
    pub(super) dbse_is_empty: bool,
    pub(super) flats: Option<Known>,
    pub(super) shifting: Option<Known>,
    pub(super) roll_centres: Option<Known>,
    pub(super) outside_limit: Option<Known>,
    pub(super) engagements: Engagements,
    pub(super) yield_safety: Option<Known>,
    /// The least torsional stiffness, in kNm/rad.
    pub(super) stiffness: Option<Known>,
    pub(super) ground_teeth: bool,
    pub(super) wishes: Wishes,
    pub(super) shaft_ends: Option<ShaftEnds>,
    pub(super) conflicts: Conflicts,
    pub(super) unreadable: Needs,
}

/// How far each shaft end reaches into its head.
#[derive(Clone, Copy, Debug)]
pub(super) struct Engagements {
    pub neck: Option<Known>,
    pub pilot: Option<Known>,
    pub pinion: Option<Known>,
}

/// What the stand asks of the design.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a box of its own")]
pub(super) struct Wishes {
    pub overload_protection: bool,
    pub stiffness: bool,
    pub circulating_oil: bool,
    pub vertical: bool,
    pub disengaging: bool,
    pub long_products: bool,
}

/// The larger of the typed top speed and the motor's.
fn max_speed(values: &Values) -> Known {
    let of_motor = values.number("motorMaxRpm") / values.number("gearRatio");
    let typed = values.optional("spindleMaxRpm");
    typed.map_or(of_motor, |typed| typed.at_least(of_motor.get().map(Known::from)))
}

fn conflicts(values: &Values, drive: &Drive, loads: &Loads) -> Conflicts {
    let under = [
        ["rollNeckFlatsMm", "rollNeckDiameterMm"],
        ["rollNeckDiameterMm", "minRollDiameterMm"],
        ["rollNeckDiameterMm", "maxRollDiameterMm"],
        ["pilotDiameterMm", "minRollDiameterMm"],
        ["pinionShaftDiameterMm", "pinionCentresMm"],
    ];
    let at_most = [
        ["minRollDiameterMm", "minRollCentresMm"],
        ["minRollDiameterMm", "maxRollDiameterMm"],
        ["minRollCentresMm", "maxRollCentresMm"],
        ["minRollDiameterMm", "maxRollCentresMm"],
        ["maxRollDiameterMm", "maxRollCentresMm"],
        ["topOffsetMinMm", "topOffsetMm"],
        ["bottomOffsetMinMm", "bottomOffsetMm"],
        ["neckEngagementMm", "neckLengthMm"],
        ["pilotEngagementMm", "neckLengthMm"],
    ];
    Conflicts::default()
        .under(values, &under)
        .at_most(values, &at_most)
        .derived_at_most(
            values,
            "figure.speed",
            Some(drive.speed),
            ["motorBaseRpm", "spindleMaxRpm"],
        )
        .derived_at_most(
            values,
            "figure.rollingTd",
            loads.rolling_td,
            ["rollingTorqueKnm", "peakTorqueKnm"],
        )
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
        let (drive, factors) = (Drive::new(values), LoadFactors::new(values));
        let least = LoadFactors::least(values);
        let [full, leaflet] =
            [Method::Full, Method::Leaflet].map(|m| drive.cases(factors, &least, m));
        let (method, loads) = match values.text("method") {
            Some("leaflet") => (Method::Leaflet, leaflet.typed),
            _ => (Method::Full, full.typed),
        };
        let stiffness = values.optional("minStiffness").filter(|least| least.get() != Some(0.0));
        let asks_centres = !drive.twin || !values.is_empty("pinionCentresMm");
        Self {
            power: drive.power.unwrap_or(values.lacking("motorPowerKw"))
                * drive.motor_share(&factors)
                / 100.0,
            speed: drive.speed,
            max_speed: max_speed(values).at_least(loads.log.and_then(|log| log.top_speed)),
            method,
            drive,
            full,
            leaflet,
            angles: Angles::new(values, drive.twin),
            roll_diameter: values.number("minRollDiameterMm"),
            pinion_centres: asks_centres.then(|| values.number("pinionCentresMm")),
            neck: values.number("rollNeckDiameterMm"),
            pinion_shaft: values.number("pinionShaftDiameterMm"),
            dbse: values.number("dbseMm"),
            dbse_is_empty: values.is_empty("dbseMm"),
            flats: values.optional("rollNeckFlatsMm"),
            shifting: values.optional("shiftingMm"),
            roll_centres: values.optional("minRollCentresMm"),
            outside_limit: values.optional("maxOutsideDiameterMm"),
            engagements: Engagements {
                neck: values.optional("neckEngagementMm"),
                pilot: values.optional("pilotEngagementMm"),
                pinion: values.optional("pinionEngagementMm"),
            },
            yield_safety: values.optional("yieldSafety"),
            stiffness,
            ground_teeth: values.flag("groundTeeth"),
            wishes: Wishes {
                overload_protection: values.flag("overloadProtection"),
                stiffness: values.flag("highStiffness") || stiffness.is_some(),
                circulating_oil: values.flag("circulatingOil"),
                vertical: values.flag("vertical"),
                disengaging: values.flag("disengaging"),
                long_products: values.text("rolled") == Some("long"),
            },
            shaft_ends: ShaftEnds::of(
                values,
                ["rollNeckDiameterMm", "pinionShaftDiameterMm"],
                loads.td,
                &["motorPowerKw", "motorBaseRpm", "gearRatio", "rollingTorqueKnm"],
                &catalogue().tables,
            ),
            conflicts: conflicts(values, &drive, &loads),
            unreadable: values.unreadable(),
        }
    }

    pub(super) fn cases(&self, method: Method) -> &LoadCases {
        match method {
            Method::Full => &self.full,
            Method::Leaflet => &self.leaflet,
        }
    }

    /// The loads by the stand's own method, with the factors as typed.
    pub(super) fn loads(&self) -> &Loads {
        &self.cases(self.method).typed
    }

    /// Td = N·30/(π·n) · Mo/100, or the spindle's share of the rolling torque if that is larger, kNm.
    ///
    /// ```
    /// use mill_spindle::gear::{Stand, example};
    /// let td = Stand::new(&Stand::read(&example())).td().get().unwrap();
    /// assert!((td - 103.59).abs() < 0.005);
    /// ```
    pub fn td(&self) -> Known {
        self.loads().td
    }

    /// Tmax = Td · Po/Mo · TAF/100, or a known peak if that is larger, kNm.
    pub fn t_max(&self) -> Known {
        self.loads().t_max
    }

    /// The loads of the full method, which count the motor's overloads whatever the stand's method.
    pub(crate) fn full_loads(&self) -> FullLoads {
        let Loads { factors, rolling_td, log, .. } = self.full.typed;
        FullLoads {
            power: self.drive.power.map(|power| power * factors.mo / 100.0),
            motor_share: self.drive.motor_share(&factors) / 100.0,
            peak_ratio: factors.po * factors.taf / factors.mo / 100.0,
            rolling_td,
            logged_peak: log
                .filter(|log| log.at_motor)
                .map(|log| log.peak.at_least(self.drive.known_peak)),
        }
    }

    /// The roll shifting, unless that is known to be none.
    pub(super) fn travel(&self) -> Option<Known> {
        self.shifting.filter(|shifting| shifting.get() != Some(0.0))
    }

    /// The distance between shaft ends as a code holds it.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is 1-99999")]
    pub(super) fn whole_dbse(&self) -> Option<u32> {
        self.dbse.get().map(|dbse| dbse.round() as u32)
    }
}

/// A stand's loads in the terms that another product takes.
pub(crate) struct FullLoads {
    /// All motors with their continuous overload, in kW.
    pub power: Option<Known>,
    pub motor_share: Known,
    /// Tmax over Td.
    pub peak_ratio: Known,
    pub rolling_td: Option<Known>,
    /// The peak of a motor's log with TAF, or a known peak if that is larger.
    pub logged_peak: Option<Known>,
}
