//! The one order in which every product's designs are recommended.

use std::fmt::Display;
use std::ops::Add;

use super::margins::{Margins, Measure};
use super::rules::{Rules, Topic};
use super::stand::Wishes;
use crate::base::check::referrals;
use crate::base::prelude::*;

/// How many steps above the smallest size of equal merit a design may be, for a plainer material.
pub(crate) const SPARE_STEPS: usize = 2;

/// What ranking and the search for a fix need to know of a product's code.
pub(crate) trait Ranked: Copy + PartialEq + Display {
    /// Its cell in the product's map.
    fn cell(&self) -> usize;

    /// How big the change to another design is.
    fn effort(&self, to: &Self) -> usize;

    /// Whether its length is known, so that it could be ordered.
    fn has_length(&self) -> bool;

    /// The same for two codes that differ only in length, and so share their spares.
    fn identity(&self) -> u64;

    fn measure(check: &Check) -> Option<Measure>;
}

/// What its checks say against a design that does not fail. Lower is better, in the order of the fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Standing {
    pub unmet_needs: u8,
    /// Referrals to the maker, and questions to the user.
    pub open_points: u8,
    /// Whether a part passes but does not suit the duty.
    pub is_unsuited: bool,
    /// By how many whole percent the unused torque is short of the reserve.
    pub lacks_reserve: u8,
}

/// A design's place among those that work. Lower is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Merit {
    pub standing: Standing,
    /// From the standard design.
    pub departures: u8,
    /// Its size's place in the catalogue, where oversize counts against it.
    pub size_step: Option<usize>,
    /// Decides between designs that are otherwise equal.
    pub order: [usize; 3],
}

/// A design, checked against one stand.
#[derive(Clone)]
pub(crate) struct Candidate<C> {
    pub code: C,
    pub checks: Vec<Check>,
    /// How far it is from working: zero without a failure.
    pub shortfall: f64,
    pub merit: Merit,
}

/// Lower is better, in the order of the fields.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    shortfall: u64,
    class: (Standing, u8),
    oversize: usize,
    order: [usize; 3],
}

impl Standing {
    pub(crate) fn of<E: Rules>(checks: &[Check], wishes: &Wishes) -> Self {
        checks.iter().fold(Self::default(), |so_far, check| {
            so_far + Self::of_check(check, || E::named(check.id).map(|rule| rule.topic), wishes)
        })
    }

    /// `topic` is looked up only where it matters.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is clamped")]
    pub(crate) fn of_check(
        check: &Check,
        topic: impl Fn() -> Option<Topic>,
        wishes: &Wishes,
    ) -> Self {
        let is_referred = check.status == Status::Refer;
        let is_asked = match check.waiting {
            Some(Waiting::Correction) => true,
            // The lowest grade takes the chance, and asks.
            Some(Waiting::Confirmation) => wishes.prefers_suited(),
            _ => false,
        };
        let has_reserve = wishes.reserve > 0.0 && topic() == Some(Topic::Torque);
        let used = has_reserve.then(|| check.utilisation()).flatten();
        let lacks = used.map_or(0.0, |used| wishes.reserve - 100.0 * (1.0 - used));
        Self {
            unmet_needs: (is_referred && topic() == Some(Topic::Need)).into(),
            open_points: (is_referred || is_asked).into(),
            is_unsuited: false,
            lacks_reserve: lacks.ceil().clamp(0.0, 100.0) as u8,
        }
    }
}

impl Add for Standing {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            unmet_needs: self.unmet_needs + other.unmet_needs,
            open_points: self.open_points + other.open_points,
            is_unsuited: self.is_unsuited || other.is_unsuited,
            lacks_reserve: self.lacks_reserve.max(other.lacks_reserve),
        }
    }
}

impl Merit {
    /// Designs of one class differ only in size and material.
    pub(crate) fn class(&self) -> (Standing, u8) {
        (self.standing, self.departures)
    }
}

impl<C> Candidate<C> {
    pub(crate) fn verdict(&self) -> Verdict {
        Verdict::of(&self.checks)
    }

    pub(crate) fn works(&self) -> bool {
        self.shortfall == 0.0
    }

    pub(crate) fn referrals(&self) -> usize {
        referrals(&self.checks)
    }
}

/// The rank of each design, from its shortfall and its merit.
fn ranks(designs: &[(f64, Merit)]) -> Vec<Rank> {
    let steps =
        || designs.iter().map(|(shortfall, own)| own.size_step.filter(|_| *shortfall == 0.0));
    let mut smallest = Vec::new();
    for (step, (_, merit)) in steps().zip(designs).filter_map(|(step, own)| Some((step?, own))) {
        match smallest.iter_mut().find(|(class, _)| *class == merit.class()) {
            Some((_, least)) => *least = step.min(*least),
            None => smallest.push((merit.class(), step)),
        }
    }
    let rank = |(step, (shortfall, merit)): (Option<usize>, &(f64, Merit))| {
        let least = || smallest.iter().find(|(class, _)| *class == merit.class());
        let above = step.and_then(|step| Some(step - least()?.1)).unwrap_or(0);
        Rank {
            // The bits of a number that is not negative sort as the number does.
            shortfall: shortfall.abs().to_bits(),
            class: merit.class(),
            oversize: above.saturating_sub(SPARE_STEPS),
            order: merit.order,
        }
    };
    steps().zip(designs).map(rank).collect()
}

/// The places of some designs, best first; of two equal ones the earlier. It is not generic, so
/// the wasm holds one sort.
pub(crate) fn order(designs: &[(f64, Merit)]) -> Vec<usize> {
    let ranks = ranks(designs);
    let mut places: Vec<_> = (0..ranks.len()).collect();
    places.sort_unstable_by_key(|place| (ranks[*place], *place));
    places
}

fn judged<C>(candidates: &[&Candidate<C>]) -> Vec<(f64, Merit)> {
    candidates.iter().map(|candidate| (candidate.shortfall, candidate.merit)).collect()
}

/// The recommendation, or where nothing works the nearest miss.
///
/// # Panics
/// Where there is no candidate.
pub(crate) fn best<'a, C: 'a>(
    among: impl IntoIterator<Item = &'a Candidate<C>>,
) -> &'a Candidate<C> {
    let all = Vec::from_iter(among);
    let ranked = ranks(&judged(&all)).into_iter().zip(all);
    ranked.min_by_key(|(rank, _)| *rank).expect("a catalogue has sizes").1
}

/// Some candidates, best first.
pub(crate) fn ranked<'a, C: 'a>(
    among: impl IntoIterator<Item = &'a Candidate<C>>,
) -> Vec<&'a Candidate<C>> {
    let all = Vec::from_iter(among);
    order(&judged(&all)).into_iter().map(|place| all[place]).collect()
}

/// The designs that could be recommended, best first.
pub(crate) fn working<C>(survey: &[Candidate<C>]) -> impl Iterator<Item = &Candidate<C>> {
    ranked(survey.iter().filter(|candidate| candidate.works())).into_iter()
}

/// The designs that work, are checked in full, and meet the stand's needs and its duty as well as
/// the best does. Best first.
pub(crate) fn fitting<C: Ranked>(survey: &[Candidate<C>]) -> impl Iterator<Item = C> {
    let mut checked = working(survey).filter(|one| one.verdict() <= Verdict::Refer).peekable();
    let best = checked.peek().map(|best| best.merit.standing).unwrap_or_default();
    let is_as_good = move |own: Standing| {
        own.unmet_needs <= best.unmet_needs
            && own.is_unsuited <= best.is_unsuited
            && own.lacks_reserve <= best.lacks_reserve
    };
    checked.filter(move |one| is_as_good(one.merit.standing)).map(|one| one.code)
}

/// The margins in each of a map's cells. A design that fails has none to show.
pub(crate) fn margins<C: Ranked>(survey: &[Candidate<C>], cells: usize) -> Vec<Margins> {
    let mut all = vec![Margins::default(); cells];
    for candidate in survey.iter().filter(|one| one.verdict() != Verdict::Fail) {
        all[candidate.code.cell()] = Margins::of(&candidate.checks, C::measure);
    }
    all
}

/// The codes that could be ordered in place of a stand's own, best first. None until it has one.
pub(crate) fn alternatives<C: Ranked>(survey: &[Candidate<C>], own: Option<C>) -> Vec<String> {
    let codes = working(survey).map(|candidate| candidate.code);
    let others = codes.filter(|code| code.has_length() && own.is_some_and(|own| own != *code));
    others.map(|code| code.to_string()).collect()
}
