//! One arrangement in every size and material.

use super::candidate::Candidate;
use super::catalogue::catalogue;
use super::code::Code;
use super::stand::Stand;

/// The arrangement at a cell of the map: sizes down, materials across.
fn at_cell(arrangement: Code, cell: usize) -> Code {
    let (sizes, materials) = (&catalogue().sizes, &catalogue().materials);
    let (row, column) = (cell / materials.len(), cell % materials.len());
    Code { size: sizes[row], material: materials[column].letter, ..arrangement }
}

fn candidate(arrangement: Code, cell: usize, stand: &Stand) -> Candidate {
    Candidate::new(at_cell(arrangement, cell).adapted(stand.ground_teeth), stand)
}

/// Every cell of the map.
pub(super) fn survey(arrangement: Code, stand: &Stand) -> Vec<Candidate> {
    let cells = catalogue().sizes.len() * catalogue().materials.len();
    (0..cells).map(|cell| candidate(arrangement, cell, stand)).collect()
}
