//! Which materials suit a duty (our reading, in `grades.csv`). It changes no verdict.

use std::sync::LazyLock;

use super::catalogue::catalogue;
use super::{Stand, Trial};
use crate::base::prelude::*;
use crate::base::table::Row;
use crate::sizing::MillType;
use crate::sizing::rules::Tried;

/// A grade is a material's place in the catalogue, plainest first.
struct Grades {
    least: usize,
    of_mills: Vec<(MillType, usize)>,
    /// The angle and the top speed above which a grade is needed.
    steep: (f64, usize),
    fast: (f64, usize),
    /// Up to this share of its fatigue rating, one grade lower will do.
    light_use: f64,
}

static GRADES: LazyLock<Grades> = LazyLock::new(|| {
    let tables = &catalogue().tables;
    let row = |name| tables.get("grades").row(name).expect("the duty has a row");
    let grade = |row: Row| catalogue().material_place(row.letter("material").unwrap_or_default());
    let above = |name| (row(name).figure("above"), grade(row(name)));
    let of_mill = |row: Row| Some((MillType::named(row.key())?, grade(row)));
    Grades {
        least: grade(row("any")),
        of_mills: tables.get("grades").rows().filter_map(of_mill).collect(),
        steep: above("angle"),
        fast: above("speed"),
        light_use: tables.constant("lightUseShare"),
    }
});

fn of_mill(stand: &Stand) -> Option<usize> {
    GRADES.of_mills.iter().find(|(mill, _)| Some(*mill) == stand.mill).map(|(_, grade)| *grade)
}

/// No plainer grade suits a stand, in any size.
pub(super) fn plainest_suited(stand: &Stand) -> usize {
    of_mill(stand).unwrap_or(0).saturating_sub(1).max(GRADES.least)
}

/// The least grade for a trial's mill, angle and speed.
pub(super) fn wanted_grade(trial: &Trial) -> usize {
    let Grades { least, steep, fast, .. } = &*GRADES;
    let is_fast = trial.model().speeds.top.so_far().is_some_and(|top| top.value.exceeds(fast.0));
    let grades = [
        of_mill(trial.stand),
        trial.angle().exceeds(steep.0).then_some(steep.1),
        is_fast.then_some(fast.1),
    ];
    grades.into_iter().flatten().fold(*least, usize::max)
}

pub(super) fn is_suited(trial: &Trial) -> bool {
    let (own, wanted) = (catalogue().material_place(trial.code.material), wanted_grade(trial));
    let is_lightly_used = || {
        let used = trial.fatigue_limit().and_then(|limit| (trial.loads().td.value / limit).get());
        used.is_some_and(|used| used <= GRADES.light_use)
    };
    own >= wanted || own + 1 == wanted && own >= GRADES.least && is_lightly_used()
}
