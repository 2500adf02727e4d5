//! The catalogue's designs that match some measurements.

use crate::base::form::{Input, Style};
use crate::base::prelude::*;

/// A measurement may be off by this share, or by this many millimetres if that is more.
const ALLOWED: (f64, f64) = (0.01, 2.0);

/// A design, as far as a tape and calipers can tell it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Tabulated {
    /// As the API's `decode` has it.
    pub kind: &'static str,
    pub size: u8,
    pub series: Option<char>,
    /// At the roll, and at the pinion.
    pub heads: Option<[char; 2]>,
    /// How it was measured, where that is not plain.
    pub remark: Option<Phrase>,
    /// Each measurement; `None` where the catalogue does not print it.
    pub figures: Vec<(&'static Field, Option<f64>)>,
}

pub(crate) struct Match {
    pub design: Tabulated,
    /// Each measurement less the table's figure.
    pub differences: Vec<(&'static Field, f64)>,
}

impl Tabulated {
    pub(crate) fn figure(&self, field: &Field) -> Option<f64> {
        self.figures.iter().find(|(own, _)| *own == field)?.1
    }
}

/// A count must be exact.
pub(crate) fn allowance(field: &Field, tabulated: f64) -> f64 {
    match &field.input {
        Input::Number(range) if range.style == Style::Count => 0.0,
        _ => tidy(tabulated * ALLOWED.0).max(ALLOWED.1),
    }
}

/// The match and how far off it is; `None` where a measurement rules it out, or none bears on it.
fn compared(design: Tabulated, measured: &Values) -> Option<(Match, f64)> {
    let (mut differences, mut distance) = (Vec::new(), 0.0);
    for &(field, tabulated) in &design.figures {
        match (measured.number(field).get(), tabulated) {
            (Some(given), Some(tabulated)) => {
                let (by, allowed) =
                    (((given - tabulated) * 1e6).round() / 1e6, allowance(field, tabulated));
                (by.abs() <= allowed).then_some(())?;
                differences.push((field, by));
                distance += (by / allowed.max(1.0)).powi(2);
            }
            // A figure that cannot be compared counts for more than any that can.
            (Some(_), None) => distance += 100.0,
            (None, _) => {}
        }
    }
    (!differences.is_empty()).then_some((Match { design, differences }, distance))
}

/// Nearest first, and each design once.
pub(crate) fn matches(designs: Vec<Tabulated>, measured: &Values) -> Vec<Match> {
    let mut found: Vec<(Match, f64)> = Vec::new();
    for (own, distance) in designs.into_iter().filter_map(|design| compared(design, measured)) {
        found.insert(found.partition_point(|other| other.1 <= distance), (own, distance));
    }
    let mut once: Vec<Match> = Vec::new();
    for (own, _) in found {
        let name = |one: &Match| (one.design.size, one.design.series, one.design.heads);
        if once.iter().all(|other| name(other) != name(&own)) {
            once.push(own);
        }
    }
    once
}
