//! The one order in which every product's designs are recommended.

use std::fmt::Display;

use super::margins::{Margins, Measure};
use crate::base::check::{Check, Status, Verdict, referrals};

/// What ranking and the search for a fix need to know of a product's code.
pub trait Ranked: Copy + PartialEq + Display {
    /// Its cell in the product's map.
    fn cell(&self) -> usize;

    /// Decides between designs that are equally good. Lower is better.
    fn preference(&self) -> [usize; 2];

    /// How big the change to another design is.
    fn effort(&self, to: &Self) -> usize;

    /// Whether its length is known, so that it could be ordered.
    fn has_length(&self) -> bool;

    /// The same for two codes that differ only in length, and so share their spares.
    fn identity(&self) -> u64;

    fn measure(check: &Check) -> Option<Measure>;

    /// Whether a check is about something that the stand asks of the design.
    fn is_need(_check: &Check) -> bool {
        false
    }
}

/// A design, checked against one stand.
#[derive(Clone)]
pub struct Candidate<C> {
    pub code: C,
    pub checks: Vec<Check>,
    /// How far it is from working: zero without a failure.
    pub shortfall: f64,
}

/// Lower is better, in the order of the fields.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    shortfall: u64,
    referrals: usize,
    preference: [usize; 2],
}

impl<C: Ranked> Candidate<C> {
    pub fn verdict(&self) -> Verdict {
        Verdict::of(&self.checks)
    }

    pub fn works(&self) -> bool {
        self.shortfall == 0.0
    }

    pub fn referrals(&self) -> usize {
        referrals(&self.checks)
    }

    pub fn unmet_needs(&self) -> usize {
        self.checks
            .iter()
            .filter(|check| check.status == Status::Refer && C::is_need(check))
            .count()
    }

    fn rank(&self) -> Rank {
        Rank {
            // The bits of a number that is not negative sort as the number does.
            shortfall: self.shortfall.abs().to_bits(),
            referrals: self.referrals(),
            preference: self.code.preference(),
        }
    }
}

/// The recommendation, or where nothing works the nearest miss.
///
/// # Panics
/// Where there is no candidate.
pub fn best<'a, C: Ranked + 'a>(
    among: impl IntoIterator<Item = &'a Candidate<C>>,
) -> &'a Candidate<C> {
    among.into_iter().min_by_key(|candidate| candidate.rank()).expect("a catalogue has sizes")
}

/// The places of some ranks, best first. It is not generic, so the wasm holds one sort.
fn order(ranks: &[Rank]) -> Vec<usize> {
    let mut places: Vec<_> = (0..ranks.len()).collect();
    places.sort_unstable_by_key(|place| ranks[*place]);
    places
}

fn best_first<'a, C: Ranked>(candidates: &[&'a Candidate<C>]) -> Vec<&'a Candidate<C>> {
    let ranks: Vec<_> = candidates.iter().map(|candidate| candidate.rank()).collect();
    order(&ranks).into_iter().map(|place| candidates[place]).collect()
}

/// A whole survey, best first.
pub fn ranked<C: Ranked>(survey: &[Candidate<C>]) -> Vec<&Candidate<C>> {
    best_first(&Vec::from_iter(survey))
}

/// The designs that could be recommended, best first.
pub fn working<C: Ranked>(survey: &[Candidate<C>]) -> impl Iterator<Item = &Candidate<C>> {
    best_first(&survey.iter().filter(|candidate| candidate.works()).collect::<Vec<_>>()).into_iter()
}

/// The designs that work and are checked in full, best first.
pub fn fitting<C: Ranked>(survey: &[Candidate<C>]) -> impl Iterator<Item = C> {
    working(survey).filter(|one| one.verdict() <= Verdict::Refer).map(|one| one.code)
}

/// The margins in each of a map's cells. A design that fails has none to show.
pub fn margins<C: Ranked>(survey: &[Candidate<C>], cells: usize) -> Vec<Margins> {
    let mut all = vec![Margins::default(); cells];
    for candidate in survey.iter().filter(|one| one.verdict() != Verdict::Fail) {
        all[candidate.code.cell()] = Margins::of(&candidate.checks, C::measure);
    }
    all
}

/// The codes that could be ordered in place of a stand's own, best first. None until it has one.
pub fn alternatives<C: Ranked>(survey: &[Candidate<C>], own: Option<C>) -> Vec<String> {
    let codes = working(survey).map(|candidate| candidate.code);
    let others = codes.filter(|code| code.has_length() && own.is_some_and(|own| own != *code));
    others.map(|code| code.to_string()).collect()
}
