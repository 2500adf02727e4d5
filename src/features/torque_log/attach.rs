//! The changes that make a log a stand's duty, and that take it away.

use super::record::{RECORD, Reading, Record, rounded};
use crate::base::form::{Changes, Entries, YES, unambiguous};
use crate::products::{design_of, sizer_of};
use crate::sizing::logged;

/// Where the torque was measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Spindle,
    Motor,
}

impl Place {
    pub const BOTH: [Self; 2] = [Self::Spindle, Self::Motor];

    /// Its option in the field `logPlace`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Spindle => "spindle",
            Self::Motor => "motor",
        }
    }
}

pub fn detach() -> Changes {
    logged::keys().chain([RECORD]).map(|key| (key, String::new())).collect()
}

/// The design stays as it is: a log is about the spindle that is there, and must not choose another.
pub fn attach(stand: &Entries, reading: &Reading, file: &str, place: Place) -> Changes {
    let (sizer, figure) = (sizer_of(stand), |value: f64| unambiguous(rounded(value)));
    let summary = sizer.line(stand).summary;
    let picked = summary.current.map(|cell| sizer.pick(Some(cell))).unwrap_or_default();
    let design = design_of(&summary.code, stand).unwrap_or(picked);
    // An empty text would let go of the length in a pasted code.
    let design = design.into_iter().filter(|(_, text)| !text.is_empty());
    let record = Record { file: file.into(), ..reading.record.clone() };
    let speed = |at: usize| reading.speeds.map(|speeds| figure(speeds[at])).unwrap_or_default();
    let figures = [
        ("logPlace", place.name().into()),
        ("logTorqueKnm", figure(reading.continuous)),
        ("logPeakKnm", figure(reading.peak)),
        ("logStepS", if reading.step > 0.0 { figure(reading.step) } else { String::new() }),
        ("logMaxRpm", speed(1)),
        ("logReverses", if reading.reverses { YES.into() } else { String::new() }),
        ("logMeanKnm", figure(reading.cubic_mean)),
        ("logMeanRpm", speed(0)),
        ("logSustainedKnm", figure(reading.sustained)),
        (RECORD, serde_json::to_string(&record).expect("a record is plain data")),
    ];
    detach().into_iter().chain(design).chain(figures).collect()
}
