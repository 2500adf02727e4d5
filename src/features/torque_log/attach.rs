//! The changes that make a log a stand's duty, and that take it away.

use super::record::{Reading, Record, rounded};
use crate::base::form::{Changes, Choice, YES, unambiguous};
use crate::sizing::logged::{self, Place, RECORD};

pub fn detach() -> Changes {
    logged::keys().chain([RECORD]).map(|key| (key, String::new())).collect()
}

/// They hold no part of any design. The log is checked against the installed spindle, which has its own entry.
pub fn attach(reading: &Reading, file: &str, place: Place) -> Changes {
    let figure = |value: f64| unambiguous(rounded(value));
    let record = Record { file: file.into(), ..reading.record.clone() };
    let flag = |is_set: bool| if is_set { YES.into() } else { String::new() };
    let figures = [
        ("logPlace", place.name().into()),
        ("logTorqueKnm", figure(reading.continuous)),
        ("logPeakKnm", figure(reading.peak)),
        ("logStepS", if reading.step > 0.0 { figure(reading.step) } else { String::new() }),
        ("logMaxRpm", reading.top_speed.map(figure).unwrap_or_default()),
        ("logReverses", flag(reading.reverses)),
        ("logDoubtful", flag(record.doubts.iter().flatten().next().is_some())),
        ("logMeanKnm", figure(reading.cubic_mean)),
        ("logMeanRpm", reading.mean_speed.map(figure).unwrap_or_default()),
        ("logSustainedKnm", figure(reading.sustained)),
        (RECORD, serde_json::to_string(&record).expect("a record is plain data")),
    ];
    detach().into_iter().chain(figures).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::features::torque_log::read::{Answers, Reader, propose};
    use crate::products::ProductKind;

    #[test]
    fn a_removed_log_leaves_the_stand_as_it_was() {
        let text = b"time ms,torque kNm\n0,90\n2,780\n4,90\n";
        let mut reader =
            Reader::new(&propose(text, &Answers::default()).unwrap().certain().unwrap());
        reader.push(text).unwrap();
        let changes = attach(&Reading::of(&reader.finish().unwrap()), "a.csv", Place::Spindle);
        let stand = ProductKind::usual().sizer().example();
        assert_eq!(stand.changed(&changes).get("logPeakKnm"), "780");
        assert_eq!(stand.changed(&changes).changed(&detach()), stand);
    }
}
