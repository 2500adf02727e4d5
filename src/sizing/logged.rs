//! The figures of a torque log among a stand's fields.

use crate::base::prelude::*;
use crate::sizing::fields::*;
use crate::sizing::options::Place;

/// The longest step that still shows a spindle's peak, in seconds, with room for rounded times.
pub(crate) const LONGEST_STEP: f64 = 0.005_05;
/// The rest of a log, as JSON.
pub(crate) const RECORD: &Field = &Field::unlabelled("log.record");

/// Whether a record from before there were doubts holds a note that is now one. A quote in a name is escaped, so only keys match.
pub(crate) fn has_doubtful_note(record: &str) -> bool {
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
pub(crate) struct Logged {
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

pub(crate) fn is_at_motor(values: &Values) -> bool {
    values.choice(LOG_PLACE) == Some(Place::Motor)
}

/// No figure of a log is known until its place is.
pub(crate) fn place_needs(values: &Values) -> Needs {
    values.choice::<Place>(LOG_PLACE).map_or(values.lacking(LOG_PLACE).needs, |_| Needs::default())
}

impl Logged {
    /// `None` without either torque.
    pub(crate) fn read(values: &Values) -> Option<Self> {
        values.optional(LOG_PEAK_KNM).or(values.optional(LOG_TORQUE_KNM))?;
        let held = |field| values.number(field).needing(place_needs(values));
        Some(Self {
            at_motor: is_at_motor(values),
            torque: held(LOG_TORQUE_KNM),
            peak: held(LOG_PEAK_KNM),
            shows_peaks: values.number(LOG_STEP_S).get().is_some_and(|step| step <= LONGEST_STEP),
            reverses: values.flag(LOG_REVERSES),
            may_lower: values.flag(LOG_LOWERS),
        })
    }
}
