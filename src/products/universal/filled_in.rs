//! The entries that the app fills in by itself: in the wizard, and in a stand of an earlier format.

use super::design::Design;
use super::duty::Duty;
use super::graphs::{ANGLE, STEP};
use super::trial::Trial;
use crate::base::form::{Changes, Entries, unambiguous};

const FIGURES: [&str; 2] = ["lifeConstant", "speedLimitRpm"];

/// Sets the angle that a stand's graph figures were read at to the design's own, where none is set.
fn note_angle(entries: &Entries) -> Changes {
    let has_figure = FIGURES.iter().any(|key| !entries.get(key).is_empty());
    if !has_figure || !entries.get(ANGLE).is_empty() {
        return Changes::new();
    }
    let design = Design::new(entries);
    let size = design.values.number("graphSize").get();
    let read_for = design.survey.iter().find(|one| Some(one.code.shaft.size.into()) == size);
    let angle = Trial::new(read_for.unwrap_or(&design.current).code, &design.duty).angle.get();
    let rounded = |angle: f64| unambiguous((angle / STEP - 1e-7).ceil().max(0.0) / STEP.recip());
    Changes::from_iter(angle.map(|angle| (ANGLE, rounded(angle))))
}

/// The angle comes with the first figure that is typed, and goes with the last.
pub(super) fn follow_up(changes: &Changes, entries: &Entries) -> Changes {
    if !changes.iter().any(|(key, _)| FIGURES.contains(key)) {
        return Changes::new();
    }
    if FIGURES.iter().all(|key| entries.get(key).is_empty()) {
        return vec![(ANGLE, String::new())];
    }
    note_angle(entries)
}

/// Format 1 took a graph's figures at the stand's angle, and a carried-over duty held a limit on the
/// outside diameter as its centres.
pub(super) fn from_format_1(entries: &Entries) -> Changes {
    let values = Duty::read(entries);
    let [roll, centres, drive] =
        ["minRollDiameterMm", "minCentresMm", "driveCentresMm"].map(|key| values.number(key));
    let mut changes = Changes::new();
    if values.flag("carriedOver") && roll.exceeds(centres) {
        changes.push(("maxOutsideDiameterMm", entries.get("minCentresMm").into()));
        changes.push(("minCentresMm", String::new()));
        changes.extend((drive == centres).then(|| ("driveCentresMm", String::new())));
    }
    changes.extend(note_angle(&entries.changed(&changes)));
    changes
}
