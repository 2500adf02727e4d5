//! One arrangement in every size and material, and the best of them.

use super::catalogue::catalogue;
use super::design::base_code;
use super::rules::{self, Rule, Topic};
use super::search::{Heads, best_in_any_bore};
use super::trial::Trial;
use super::{Code, Stand, check};
use crate::check::{Check, Verdict, referrals, shortfall};
use crate::form::Entries;
use crate::product::{MOST_RECOMMENDED, Rank, order};

#[derive(Clone)]
pub(super) struct Candidate {
    pub code: Code,
    pub checks: Vec<Check>,
    /// How far it, or its tabulated twin, is from working.
    pub shortfall: f64,
}

/// What a design's tabulated twin fails on. That never changes the design's verdict, but keeps a
/// hopeless one from being recommended just because nothing rates it.
pub(super) fn twin_failures(
    trial: &Trial,
    rules: impl Iterator<Item = &'static Rule>,
) -> impl Iterator<Item = Check> {
    let twin = trial.tabulated_twin();
    // The special heads are chosen for their travel, which the plain ones lack.
    let rules = rules.filter(|rule| rule.topic != Topic::Travel);
    let checks = rules.map_while(move |rule| Some(rule.apply(twin.as_ref()?))).flatten();
    checks.filter(|check| check.fails() && check.sides.is_some())
}

impl Candidate {
    pub fn new(code: Code, stand: &Stand) -> Self {
        let trial = Trial::new(code, stand);
        let checks = rules::checks(&trial);
        let of_twin: Vec<_> = twin_failures(&trial, rules::all()).collect();
        Self { code, shortfall: shortfall(&checks) + shortfall(&of_twin), checks }
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(&self.checks)
    }

    pub fn works(&self) -> bool {
        self.shortfall == 0.0
    }

    pub fn referrals(&self) -> usize {
        referrals(&self.checks)
    }

    /// Lower is better: what works, then the fewest referrals, then the plainest material, then the
    /// smallest size.
    fn rank(&self) -> Rank {
        // The bits of a number that is not negative sort as the number does.
        let shortfall = self.shortfall.abs().to_bits();
        let material = catalogue().material_place(self.code.material);
        (shortfall, self.referrals(), material, self.code.size.into())
    }
}

/// The arrangement at a cell of the map: sizes down, materials across.
pub(super) fn at_cell(arrangement: Code, cell: usize) -> Code {
    let (sizes, materials) = (&catalogue().sizes, &catalogue().materials);
    let (row, column) = (cell / materials.len(), cell % materials.len());
    Code { size: sizes[row], material: materials[column].letter, ..arrangement }
}

pub(super) fn cell_of(code: &Code) -> usize {
    let catalogue = catalogue();
    catalogue.size_place(code.size) * catalogue.materials.len()
        + catalogue.material_place(code.material)
}

fn candidate(arrangement: Code, cell: usize, stand: &Stand) -> Candidate {
    Candidate::new(at_cell(arrangement, cell).adapted(stand.ground_teeth), stand)
}

/// Every cell of the map.
pub(super) fn survey(arrangement: Code, stand: &Stand) -> Vec<Candidate> {
    let cells = catalogue().sizes.len() * catalogue().materials.len();
    (0..cells).map(|cell| candidate(arrangement, cell, stand)).collect()
}

/// The recommendation, or where nothing works the nearest miss.
pub(super) fn best(survey: &[Candidate]) -> &Candidate {
    survey.iter().min_by_key(|candidate| candidate.rank()).expect("the catalogue has sizes")
}

/// Every size and material of the code's arrangement that does not fail, best first. The length
/// is no part of an arrangement, so the stand's own replaces the code's.
pub fn select(arrangement: &Code, stand: &Stand) -> Vec<(Code, Verdict)> {
    let all = survey(Code { dbse: stand.whole_dbse().or(arrangement.dbse), ..*arrangement }, stand);
    let rest = ranked(&all, |candidate| candidate.verdict() != Verdict::Fail);
    rest.iter().map(|candidate| (candidate.code, candidate.verdict())).collect()
}

/// The best whole designs for a stand, best first, and none that fails. For long products the best
/// in heads H-L is among them.
pub fn recommend(stand: &Stand) -> Vec<(Code, Verdict)> {
    let base = base_code(&Entries::default(), stand);
    let mut codes = best_in_any_bore(base, stand, Heads::Any, MOST_RECOMMENDED);
    if stand.wishes.long_products
        && let Some(long) = best_in_any_bore(base, stand, Heads::LongProducts, 1).pop()
        && !codes.contains(&long)
    {
        codes.truncate(MOST_RECOMMENDED - 1);
        codes.push(long);
    }
    codes.into_iter().map(|code| (code, Verdict::of(&check(&code, stand)))).collect()
}

fn ranked(survey: &[Candidate], keep: fn(&Candidate) -> bool) -> Vec<&Candidate> {
    let ranks: Vec<_> = survey.iter().map(Candidate::rank).collect();
    order(&ranks)
        .into_iter()
        .map(|place| &survey[place])
        .filter(|candidate| keep(candidate))
        .collect()
}

/// The designs that could be recommended, best first.
pub(super) fn working(survey: &[Candidate]) -> Vec<&Candidate> {
    ranked(survey, Candidate::works)
}
