//! The entries that the app fills in by itself: in the wizard, and in a stand of an earlier format.

use super::form::*;
use super::graphs::STEP;
use super::{Design, Duty, Trial};
use crate::base::prelude::*;

const FIGURES: [&Field; 2] = [LIFE_CONSTANT, SPEED_LIMIT_RPM];

/// Sets the angle that a stand's graph figures were read at to the design's own, where none is set.
fn note_angle(entries: &Entries) -> Changes {
    let has_figure = FIGURES.iter().any(|field| !entries.get(field).is_empty());
    if !has_figure || !entries.get(GRAPH_ANGLE_DEG).is_empty() {
        return Changes::new();
    }
    let design = Design::new(entries);
    let size = design.values.number(GRAPH_SIZE).get();
    let read_for = design.survey.iter().find(|one| Some(one.code.shaft.size.into()) == size);
    let angle = Trial::new(read_for.unwrap_or(&design.current).code, &design.duty).angle.get();
    let rounded = |angle: f64| unambiguous((angle / STEP - 1e-7).ceil().max(0.0) / STEP.recip());
    Changes::from_iter(angle.map(|angle| (GRAPH_ANGLE_DEG, rounded(angle))))
}

/// The angle comes with the first figure that is typed, and goes with the last.
pub(super) fn follow_up(changes: &Changes, entries: &Entries) -> Changes {
    if !changes.iter().any(|(field, _)| FIGURES.contains(field)) {
        return Changes::new();
    }
    if FIGURES.iter().all(|field| entries.get(field).is_empty()) {
        return vec![(GRAPH_ANGLE_DEG, String::new())];
    }
    note_angle(entries)
}

/// Format 1 took a graph's figures at the stand's angle, and a carried-over duty held a limit on the
/// outside diameter as its centres.
pub(super) fn from_format_1(entries: &Entries) -> Changes {
    let values = Duty::read(entries);
    let [roll, centres, drive] =
        [MIN_ROLL_DIAMETER_MM, MIN_CENTRES_MM, DRIVE_CENTRES_MM].map(|field| values.number(field));
    let mut changes = Changes::new();
    if values.flag(CARRIED_OVER) && roll.exceeds(centres) {
        changes.push((MAX_OUTSIDE_DIAMETER_MM, entries.get(MIN_CENTRES_MM).into()));
        changes.push((MIN_CENTRES_MM, String::new()));
        changes.extend((drive == centres).then(|| (DRIVE_CENTRES_MM, String::new())));
    }
    changes.extend(note_angle(&entries.changed(&changes)));
    changes
}
