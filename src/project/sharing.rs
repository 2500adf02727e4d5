//! The mill as a whole: the fewest designs that suit all its stands, and so share their spares.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::cover::{EXACT_UP_TO, cover};
use super::model::Stand;
use crate::base::prelude::*;
use crate::products::{design_of, sizer_of};
use crate::sizing::{Likely, Line, Summary};

/// Stands that one design suits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Group {
    /// The design's cell in their map.
    pub cell: usize,
    /// Places in the list of stands.
    pub members: Vec<usize>,
    /// Whether they all use it already.
    pub in_use: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sharing {
    /// Largest first. Each stand that has a fully checked design which works is in exactly one.
    pub groups: Vec<Group>,
    /// Whether no fewer designs would do.
    pub is_exact: bool,
}

/// The designs that suit one stand, best first.
pub(crate) struct Choices<'a> {
    pub summary: &'a Summary,
    /// One for each of `summary.fits`. Designs with the same identity share their spares.
    pub identities: &'a [u64],
}

impl Stand {
    pub(crate) fn line(&self) -> Line {
        sizer_of(&self.fields).line(&self.fields)
    }

    pub(crate) fn summary(&self) -> Summary {
        self.line().summary
    }

    /// Its provisional size. `line` is its own.
    pub(crate) fn likely(&self, line: &Line) -> Option<Likely> {
        Likely::of(sizer_of(&self.fields), &self.fields, line)
    }

    /// The changes that choose the design in a cell of its map, whole: no later figure moves any
    /// part of it. Only its length still follows the stand.
    pub(crate) fn choosing(&self, cell: usize) -> Changes {
        let product = sizer_of(&self.fields);
        let mut changes = product.pick(Some(cell));
        let code = product.line(&self.fields.changed(&changes)).summary.code;
        changes.extend(design_of(&code, &self.fields).unwrap_or_default());
        changes
    }
}

impl<'a> From<&'a Line> for Choices<'a> {
    fn from(line: &'a Line) -> Self {
        Self { summary: &line.summary, identities: &line.designs }
    }
}

impl Choices<'_> {
    fn rank(&self, identity: u64) -> Option<usize> {
        self.identities.iter().position(|own| *own == identity)
    }
}

/// Of the designs that suit all these stands, one that they all use, else the one that they rank best.
fn group(stands: &[Choices], members: Vec<usize>) -> Option<Group> {
    let first = &stands[*members.first()?];
    let judged =
        first.identities.iter().zip(&first.summary.fits).filter_map(|(&identity, &cell)| {
            let ranks: Option<usize> = members.iter().map(|at| stands[*at].rank(identity)).sum();
            let in_use = members.iter().all(|at| stands[*at].summary.current == Some(cell));
            Some((Reverse(in_use), ranks?, cell))
        });
    let (Reverse(in_use), _, cell) = judged.min()?;
    Some(Group { cell, members, in_use })
}

pub(crate) fn share(stands: &[Choices]) -> Sharing {
    let sized: Vec<_> = (0..stands.len()).filter(|at| !stands[*at].identities.is_empty()).collect();
    let mut suited = BTreeMap::<_, Vec<usize>>::new();
    for (member, stand) in sized.iter().map(|at| &stands[*at]).enumerate() {
        for identity in stand.identities {
            suited.entry((stand.summary.map, *identity)).or_default().push(member);
        }
    }
    let (designs, sets): (Vec<_>, Vec<_>) = suited.into_iter().unzip();
    let chosen: Vec<_> =
        cover(&sets, sized.len()).into_iter().map(|place| designs[place]).collect();

    // A stand that several chosen designs suit takes the one that it ranks best.
    let mut members = vec![Vec::new(); chosen.len()];
    for &at in &sized {
        let stand = &stands[at];
        let rank = |(place, &(map, identity)): (usize, &(&str, u64))| {
            Some((stand.rank(identity).filter(|_| map == stand.summary.map)?, place))
        };
        if let Some((_, place)) = chosen.iter().enumerate().filter_map(rank).min() {
            members[place].push(at);
        }
    }
    let mut groups: Vec<_> =
        members.into_iter().filter_map(|members| group(stands, members)).collect();
    groups.sort_by_key(|group| (Reverse(group.members.len()), group.members.first().copied()));
    Sharing { groups, is_exact: sized.len() <= EXACT_UP_TO }
}

impl Sharing {
    /// The groups of two or more stands.
    pub(crate) fn shared(&self) -> impl Iterator<Item = &Group> {
        self.groups.iter().filter(|group| group.members.len() > 1)
    }

    /// How many designs cover how many stands.
    pub(crate) fn sentence(&self) -> Msg {
        let stands: usize = self.groups.iter().map(|group| group.members.len()).sum();
        Msg::from(if self.is_exact { Phrase::SPARES_FEWEST } else { Phrase::SPARES_FEW })
            .with_designs(self.groups.len())
            .with_stands(stands)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::check::Verdict;
    use crate::products::ProductKind;
    use crate::sizing::fields::SHIFTING_MM;

    #[test]
    fn a_chosen_design_holds_whole_and_fails_under_a_larger_motor() {
        for (kind, power) in [("gear", "motorPowerKw"), ("universal", "powerKw")] {
            let example = ProductKind::named(kind).unwrap().sizer().example();
            let mut stand = Stand { id: 1, fields: example };
            let before = stand.summary();
            stand.fields.apply(&stand.choosing(before.current.unwrap()));
            stand.fields.set_by_key(power, "20000");
            let after = stand.summary();
            assert_eq!((after.code, after.outcome.verdict), (before.code, Verdict::Fail));
        }
    }

    #[test]
    fn a_chosen_arrangement_does_not_follow_a_new_need() {
        let mut stand = Stand { id: 1, fields: ProductKind::usual().sizer().example() };
        stand.fields.apply(&stand.choosing(stand.summary().current.unwrap()));
        // Neither head A nor head B slides.
        stand.fields.set(SHIFTING_MM, "40");
        let after = stand.summary();
        assert_eq!((after.code.as_str(), after.outcome.verdict), ("A2AB1C2802300", Verdict::Fail));
    }
}
