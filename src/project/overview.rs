//! The mill as a whole: which stands could run the same size and material, and so share spares.

use super::Stand;
use crate::products::sizer_of;
use crate::sizing::Summary;

/// Stands that one cell of the map suits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    pub cell: usize,
    /// Places in the list of summaries.
    pub members: Vec<usize>,
    /// Whether they all use it already.
    pub in_use: bool,
}

impl Stand {
    pub fn summary(&self) -> Summary {
        sizer_of(&self.fields).summary(&self.fields)
    }
}

/// The cell that suits most of these stands; of equals, the one that they rank best.
fn commonest(summaries: &[&Summary], among: &[usize]) -> Option<usize> {
    let mut tally: Vec<(usize, usize)> = Vec::new();
    for &member in among {
        for (rank, &cell) in summaries[member].fits.iter().enumerate() {
            tally.resize(tally.len().max(cell + 1), (0, 0));
            tally[cell] = (tally[cell].0 + 1, tally[cell].1 + rank);
        }
    }
    let shared = tally.iter().enumerate().filter(|(_, count)| count.0 > 1);
    shared.min_by_key(|(_, count)| (usize::MAX - count.0, count.1)).map(|(cell, _)| cell)
}

/// Groups of two or more stands, largest first for each product. Each stand is in at most one.
/// The search is greedy, so a grouping with fewer sizes may exist.
pub fn groups(summaries: &[&Summary]) -> Vec<Group> {
    let (mut groups, mut maps) = (Vec::new(), Vec::new());
    for map in summaries.iter().map(|summary| summary.map) {
        if maps.contains(&map) {
            continue;
        }
        maps.push(map);
        let mut rest: Vec<_> =
            (0..summaries.len()).filter(|at| summaries[*at].map == map).collect();
        while let Some(cell) = commonest(summaries, &rest) {
            let members: Vec<_>;
            (members, rest) = rest.iter().partition(|at| summaries[**at].fits.contains(&cell));
            let in_use = members.iter().all(|at| summaries[*at].current == Some(cell));
            groups.push(Group { cell, members, in_use });
        }
    }
    groups
}
