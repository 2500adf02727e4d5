//! The figures of a torque log among a stand's fields.
//!
//! They are ordinary fields, so that a link, a stand list and the API carry them too.

use crate::base::form::{Choice, Field, Known, Needs, Values, choice};
use crate::base::quantity::Kind;

/// The longest step that still shows a spindle's peak, in seconds, with room for rounded times.
pub const LONGEST_STEP: f64 = 0.005_05;
/// The entry that holds the rest of a log as JSON.
pub const RECORD: &str = "log.record";

choice! {
    /// Where the torque was measured.
    pub enum Place {
        Spindle = "spindle",
        Motor = "motor",
    }
}

pub const PLACE: Field = Field::choice("logPlace", Place::NAMES);
pub const TORQUE: Field = Field::number("logTorqueKnm", Kind::Torque, 0.0, 1e6);
pub const PEAK: Field = Field::number("logPeakKnm", Kind::Torque, 0.0, 1e6);
pub const STEP: Field = Field::number("logStepS", Kind::Time, 0.0, 1e9);
pub const TOP_SPEED: Field = Field::number("logMaxRpm", Kind::Speed, 0.0, 100_000.0);
pub const REVERSES: Field = Field::flag("logReverses");
pub const LOWERS: Field = Field::flag("logLowers");
pub const DOUBTFUL: Field = Field::flag("logDoubtful");
pub const MEAN: Field = Field::number("logMeanKnm", Kind::Torque, 0.0, 1e6);
pub const MEAN_SPEED: Field = Field::number("logMeanRpm", Kind::Speed, 0.0, 100_000.0);
pub const SUSTAINED: Field = Field::number("logSustainedKnm", Kind::Torque, 0.0, 1e6);

/// A product's form has the first eight, and those of the rest that it checks.
pub static ALL: &[Field] = &[
    PLACE, TORQUE, PEAK, STEP, TOP_SPEED, REVERSES, LOWERS, DOUBTFUL, MEAN, MEAN_SPEED, SUSTAINED,
];

pub fn keys() -> impl Iterator<Item = &'static str> {
    ALL.iter().map(|field| field.key)
}

/// Whether a record from before there were doubts holds a note that is now one. A quote in a name is escaped, so only keys match.
pub fn has_doubtful_note(record: &str) -> bool {
    let notes = [
        r#""Gaps":"#,
        r#""Unreadable":"#,
        r#""NoUnit":"#,
        r#""SeveralTorques":"#,
        r#""DoubtfulMark":"#,
    ];
    !record.contains(r#""doubts":"#) && notes.iter().any(|note| record.contains(note))
}

/// A log's two torques as they were measured, in kNm.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a separate fact about the log")]
pub struct Logged {
    pub at_motor: bool,
    /// The largest one-second mean.
    pub torque: Known,
    pub peak: Known,
    /// Whether its steps are short enough to catch a peak.
    pub shows_peaks: bool,
    pub reverses: bool,
    /// Whether the user lets it stand in for the catalogue's loads.
    pub may_lower: bool,
}

pub fn is_at_motor(values: &Values) -> bool {
    values.choice("logPlace") == Some(Place::Motor)
}

/// No figure of a log is known until its place is.
pub fn place_needs(values: &Values) -> Needs {
    values
        .choice::<Place>("logPlace")
        .map_or(values.lacking("logPlace").needs, |_| Needs::default())
}

impl Logged {
    /// `None` without either torque.
    pub fn read(values: &Values) -> Option<Self> {
        values.optional("logPeakKnm").or(values.optional("logTorqueKnm"))?;
        let held = |key| values.number(key).needing(place_needs(values));
        Some(Self {
            at_motor: is_at_motor(values),
            torque: held("logTorqueKnm"),
            peak: held("logPeakKnm"),
            shows_peaks: values.number("logStepS").get().is_some_and(|step| step <= LONGEST_STEP),
            reverses: values.flag("logReverses"),
            may_lower: values.flag("logLowers"),
        })
    }
}
