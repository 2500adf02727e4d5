//! One arrangement in every size and material, and the best of them.

use super::catalogue::catalogue;
use super::rating::in_leaflet;
use super::{Code, Stand, check};
use crate::check::{Check, Status, Verdict, shortfall};
use crate::product::{Rank, order};

#[derive(Clone)]
pub(super) struct Candidate {
    pub code: Code,
    pub checks: Vec<Check>,
    /// How far it is from working; see [`Candidate::new`].
    pub shortfall: f64,
}

impl Candidate {
    /// A design that escapes a check, by a special head or by lying outside the leaflet, is also
    /// tried with plain heads and the full method. That never changes its verdict, but keeps a
    /// hopeless design from being recommended just because nothing rates it.
    pub fn new(code: Code, stand: &Stand) -> Self {
        let checks = check(&code, stand);
        let mut missed = shortfall(&checks);
        let heads = code.heads();
        if heads.iter().any(|head| head.is_special()) || stand.leaflet && !in_leaflet(&code) {
            let plain = heads.map(|head| if head.is_special() { head.plain } else { head.letter });
            let full = Stand { leaflet: false, shifting: None, ..*stand };
            let mut shadow = check(&code.with_heads(plain), &full);
            shadow.retain(|check| check.sides.is_some());
            missed += shortfall(&shadow);
        }
        Self { code, checks, shortfall: missed }
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of(&self.checks)
    }

    pub fn works(&self) -> bool {
        self.shortfall == 0.0
    }

    pub fn refers(&self) -> bool {
        self.checks.iter().any(|check| check.status == Status::Refer)
    }

    /// Lower is better: what works, then what needs no referral, then the plainest material, then
    /// the smallest size.
    fn rank(&self) -> Rank {
        // The bits of a number that is not negative sort as the number does.
        let shortfall = self.shortfall.abs().to_bits();
        let material = catalogue().material_place(self.code.material);
        (shortfall, self.refers().into(), material, self.code.size.into())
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
