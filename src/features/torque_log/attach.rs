//! The changes that make a log a stand's duty, and that take it away.

use super::record::{Reading, Record, rounded};
use crate::base::prelude::*;
use crate::sizing::Place;
use crate::sizing::fields::*;
use crate::sizing::logged::RECORD;

pub(crate) fn detach() -> Changes {
    OF_LOG.iter().chain([RECORD]).map(|key| (key, String::new())).collect()
}

/// They hold no part of any design. The log is checked against the installed spindle, which has its own entry.
pub(crate) fn attach(reading: &Reading, file: &str, place: Place) -> Changes {
    let figure = |value: f64| unambiguous(rounded(value));
    let record = Record { file: file.into(), ..reading.record.clone() };
    let flag = |is_set: bool| if is_set { YES.into() } else { String::new() };
    let figures = [
        (LOG_PLACE, place.name().into()),
        (LOG_TORQUE_KNM, figure(reading.continuous)),
        (LOG_PEAK_KNM, figure(reading.peak)),
        (LOG_STEP_S, if reading.step > 0.0 { figure(reading.step) } else { String::new() }),
        (LOG_MAX_RPM, reading.top_speed.map(figure).unwrap_or_default()),
        (LOG_REVERSES, flag(reading.reverses)),
        (LOG_DOUBTFUL, flag(record.doubts.iter().flatten().next().is_some())),
        (LOG_MEAN_KNM, figure(reading.cubic_mean)),
        (LOG_MEAN_RPM, reading.mean_speed.map(figure).unwrap_or_default()),
        (LOG_SUSTAINED_KNM, figure(reading.sustained)),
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
        assert_eq!(stand.changed(&changes).get(LOG_PEAK_KNM), "780");
        assert_eq!(stand.changed(&changes).changed(&detach()), stand);
    }
}
