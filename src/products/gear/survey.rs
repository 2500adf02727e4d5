//! One arrangement in every size and material.

use super::candidate::Candidate;
use super::catalogue::catalogue;
use super::rules::AnyMaterial;
use super::{Code, Stand, Trial};

/// The cells of the map, before the rules that read the material.
struct Cells<'a> {
    stand: &'a Stand,
    /// Sizes down, materials across, each with its place in `shared`.
    codes: Vec<(Code, usize)>,
    /// One for each size and pair of heads: ground teeth may call for other heads.
    shared: Vec<AnyMaterial>,
}

impl<'a> Cells<'a> {
    fn new(arrangement: Code, stand: &'a Stand) -> Self {
        let in_materials = catalogue().materials.iter().map(|material| {
            Code { material: material.letter, ..arrangement }.adapted(stand.ground_teeth)
        });
        let in_materials: Vec<_> = in_materials.collect();
        let (mut codes, mut shared) = (Vec::<(Code, usize)>::new(), Vec::new());
        for &size in &catalogue().sizes {
            let row = codes.len();
            for code in in_materials.iter().map(|code| Code { size, ..*code }) {
                let is_alike = |other: Code| Code { material: code.material, ..other } == code;
                let alike = codes[row..].iter().find(|cell| is_alike(cell.0));
                let place = alike.map_or(shared.len(), |cell| cell.1);
                if alike.is_none() {
                    shared.push(AnyMaterial::of(&Trial::new(code, stand)));
                }
                codes.push((code, place));
            }
        }
        Self { stand, codes, shared }
    }

    fn candidate(&self, (code, place): (Code, usize)) -> Candidate {
        let trial = Trial::new(code, self.stand);
        Candidate::checked(&trial, self.shared[place].checks(&trial))
    }
}

/// Every cell of the map.
pub(super) fn survey(arrangement: Code, stand: &Stand) -> Vec<Candidate> {
    let cells = Cells::new(arrangement, stand);
    cells.codes.iter().map(|cell| cells.candidate(*cell)).collect()
}

/// Enough of the survey to hold every design that works or, where none does, the nearest miss.
pub(super) fn contenders(arrangement: Code, stand: &Stand) -> Vec<Candidate> {
    let cells = Cells::new(arrangement, stand);
    let least: Vec<_> = cells.shared.iter().map(AnyMaterial::shortfall).collect();
    let (mut found, mut nearest) = (Vec::new(), f64::INFINITY);
    // The sizes that fit come first, since any of them that works rules out all the others.
    for fits in [true, false] {
        for &cell @ (_, place) in &cells.codes {
            if (least[place] == 0.0) == fits && least[place] <= nearest {
                let candidate = cells.candidate(cell);
                nearest = nearest.min(candidate.shortfall);
                found.push(candidate);
            }
        }
    }
    found
}
