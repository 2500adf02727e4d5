//! The changes that make a log a stand's duty, and that take it away.

use super::record::{RECORD, Reading, Record, rounded};
use crate::base::form::{Changes, Choice, YES, unambiguous};
use crate::sizing::logged::{self, Place};

pub fn detach() -> Changes {
    logged::keys().chain([RECORD]).map(|key| (key, String::new())).collect()
}

/// They hold no part of any design. The log is checked against the installed spindle, which has its own entry.
pub fn attach(reading: &Reading, file: &str, place: Place) -> Changes {
    let figure = |value: f64| unambiguous(rounded(value));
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
    detach().into_iter().chain(figures).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::features::torque_log::read::{Choice, Reader};
    use crate::products::ProductKind;

    #[test]
    fn a_removed_log_leaves_the_stand_as_it_was() {
        let mut reader = Reader::new(Choice::default());
        reader.push(b"time ms,torque kNm\n0,90\n2,780\n4,90\n").unwrap();
        let changes = attach(&Reading::of(reader.finish().unwrap()), "a.csv", Place::Spindle);
        let stand = ProductKind::usual().sizer().example();
        assert_eq!(stand.changed(&changes).get("logPeakKnm"), "780");
        assert_eq!(stand.changed(&changes).changed(&detach()), stand);
    }
}
