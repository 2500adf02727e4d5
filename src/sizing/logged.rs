//! The figures of a torque log among a stand's fields, and what a log may do to its loads.
//!
//! They are ordinary fields, so that a link, a stand list and the API carry them too.

use crate::base::check::{Check, Explanation, Status};
use crate::base::form::{Field, Known, Values};
use crate::base::quantity::Kind;

/// The longest step that still shows a spindle's peak, in seconds, with room for rounded times.
const LONGEST_STEP: f64 = 0.005_05;

pub const PLACE: Field = Field::choice("logPlace", &["spindle", "motor"]);
pub const TORQUE: Field = Field::number("logTorqueKnm", Kind::Torque, 0.0, 1e6);
pub const PEAK: Field = Field::number("logPeakKnm", Kind::Torque, 0.0, 1e6);
pub const STEP: Field = Field::number("logStepS", Kind::Time, 0.0, 1e9);
pub const TOP_SPEED: Field = Field::number("logMaxRpm", Kind::Speed, 0.0, 100_000.0);
pub const REVERSES: Field = Field::flag("logReverses");
pub const LOWERS: Field = Field::flag("logLowers");
pub const MEAN: Field = Field::number("logMeanKnm", Kind::Torque, 0.0, 1e6);
pub const MEAN_SPEED: Field = Field::number("logMeanRpm", Kind::Speed, 0.0, 100_000.0);
pub const SUSTAINED: Field = Field::number("logSustainedKnm", Kind::Torque, 0.0, 1e6);

/// A product's form has the first seven, and those of the rest that it checks.
pub static ALL: &[Field] =
    &[PLACE, TORQUE, PEAK, STEP, TOP_SPEED, REVERSES, LOWERS, MEAN, MEAN_SPEED, SUSTAINED];

pub fn keys() -> impl Iterator<Item = &'static str> {
    ALL.iter().map(|field| field.key)
}

/// Torques are in kNm and speeds in rpm.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a separate fact about the log")]
pub struct Logged {
    pub at_motor: bool,
    /// The largest one-second mean.
    pub torque: Known,
    pub peak: Known,
    pub top_speed: Option<Known>,
    /// Whether its steps are short enough to catch a peak.
    pub shows_peaks: bool,
    pub reverses: bool,
    /// Whether the user lets it stand in for the catalogue's loads.
    pub may_lower: bool,
}

/// What a log is judged against.
#[derive(Clone, Copy)]
pub struct Setting {
    pub t_max: Known,
    /// Whether the log is all that is known of the torque.
    pub is_alone: bool,
    pub is_one_way: bool,
    /// Whether the product has a factor from a motor's peak to the spindle's.
    pub amplifies_motor: bool,
}

impl Logged {
    /// As measured; `None` without a log.
    pub fn read(values: &Values) -> Option<Self> {
        values.optional("logPeakKnm").or(values.optional("logTorqueKnm"))?;
        let held = |key| match values.text("logPlace") {
            Some(_) => values.number(key),
            None => values.number(key).needing(values.lacking("logPlace").needs),
        };
        Some(Self {
            at_motor: values.text("logPlace") == Some("motor"),
            torque: held("logTorqueKnm"),
            peak: held("logPeakKnm"),
            top_speed: values.optional("logMaxRpm"),
            shows_peaks: values.number("logStepS").get().is_some_and(|step| step <= LONGEST_STEP),
            reverses: values.flag("logReverses"),
            may_lower: values.flag("logLowers"),
        })
    }

    /// A motor's log goes through the ratio, and one spindle takes its share of the torque.
    pub fn at_spindle(self, ratio: Known, share: Known) -> Self {
        if !self.at_motor {
            return self;
        }
        let top_speed = self.top_speed.map(|speed| speed / ratio);
        Self {
            torque: self.torque * ratio * share,
            peak: self.peak * ratio * share,
            top_speed,
            ..self
        }
    }

    /// Whether the log's peak replaces the catalogue's.
    pub fn lowers_peak(&self) -> bool {
        self.may_lower && self.shows_peaks
    }

    /// Loads that rest on a log alone are at best referred, and so is a peak that it understates.
    pub fn check(&self, id: &'static str, stand: Setting) -> Check {
        let Setting { t_max, is_alone, is_one_way, amplifies_motor } = stand;
        let is_understated = !self.shows_peaks || self.at_motor && !amplifies_motor;
        let needs = self.torque.needs | self.peak.needs;
        let (status, reason) = match self {
            _ if !needs.is_empty() => return Check::missing(id, needs),
            Self { reverses: true, .. } if is_one_way => (Status::Refer, "reverses"),
            Self { may_lower: true, .. } => (Status::Refer, "lowers"),
            _ if is_alone => (Status::Refer, "alone"),
            _ if is_understated && t_max == self.peak => (Status::Refer, "understated"),
            Self { shows_peaks: false, .. } => (Status::Pass, "slow"),
            _ => (Status::Pass, "pass"),
        };
        Check::rule(id, status, reason)
    }

    /// Adds a line of working that sets the log's figure beside the load that counts.
    pub fn working(&self, start: Explanation, line: &'static str, load: Known) -> Explanation {
        start.lines(&[line]).figures(&[
            ("load", load, Kind::Torque),
            ("logTorque", self.torque, Kind::Torque),
            ("logPeak", self.peak, Kind::Torque),
        ])
    }
}
