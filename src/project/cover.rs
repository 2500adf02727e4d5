//! The fewest sets that cover everything between them.

use std::cmp::Reverse;

/// The most members whose cover is the smallest there is. Beyond it the search is greedy.
pub(crate) const EXACT_UP_TO: usize = 64;

/// A set's members, as bits.
type Mask = u64;

fn bits(mask: Mask) -> impl Iterator<Item = u32> {
    (0..Mask::BITS).filter(move |bit| mask >> bit & 1 == 1)
}

struct Search {
    /// The sets that lie within no other, each with its place among all.
    sets: Vec<(usize, Mask)>,
    best: Vec<usize>,
}

impl Search {
    fn holding(&self, member: u32) -> impl Iterator<Item = (usize, Mask)> {
        self.sets.iter().copied().filter(move |(_, set)| set >> member & 1 == 1)
    }

    /// `open` holds the members that are not yet covered, those in fewest sets first.
    fn extend(&mut self, chosen: &mut Vec<usize>, open: &[u32]) {
        // Members that share no set each need one of their own.
        let (mut reached, mut needed) = (0, 0);
        for &member in open {
            if reached >> member & 1 == 0 {
                reached = self.holding(member).fold(reached, |all, (_, set)| all | set);
                needed += 1;
            }
        }
        if chosen.len() + needed >= self.best.len() {
            return;
        }
        let Some(&hardest) = open.first() else { return self.best.clone_from(chosen) };
        let uncovered = open.iter().fold(0, |all, member| all | 1 << member);
        let options = self.holding(hardest).map(|(place, set)| (place, set & uncovered));
        for (place, set) in undominated(options.collect()) {
            let rest: Vec<_> =
                open.iter().copied().filter(|member| set >> member & 1 == 0).collect();
            chosen.push(place);
            self.extend(chosen, &rest);
            chosen.pop();
        }
    }
}

/// The sets that lie within no other, largest first.
fn undominated(mut sets: Vec<(usize, Mask)>) -> Vec<(usize, Mask)> {
    sets.sort_by_key(|(_, set)| Reverse(set.count_ones()));
    let mut kept: Vec<(usize, Mask)> = Vec::new();
    for (place, set) in sets {
        if kept.iter().all(|(_, larger)| set & !larger != 0) {
            kept.push((place, set));
        }
    }
    kept
}

fn greedy(sets: &[Vec<usize>], members: usize) -> Vec<usize> {
    let (mut covered, mut chosen) = (vec![false; members], Vec::new());
    loop {
        let gain = |place: usize| sets[place].iter().filter(|member| !covered[**member]).count();
        let Some(best) = (0..sets.len())
            .min_by_key(|place| Reverse(gain(*place)))
            .filter(|best| gain(*best) > 0)
        else {
            return chosen;
        };
        sets[best].iter().for_each(|member| covered[*member] = true);
        chosen.push(best);
    }
}

/// The places of the fewest sets that hold every one of `0..members` that any holds.
pub(crate) fn cover(sets: &[Vec<usize>], members: usize) -> Vec<usize> {
    let best = greedy(sets, members);
    if members > EXACT_UP_TO {
        return best;
    }
    let mask = |set: &Vec<usize>| set.iter().fold(0, |all, member| all | 1 << member);
    let mut search =
        Search { sets: undominated(sets.iter().map(mask).enumerate().collect()), best };
    let mut open: Vec<_> = bits(search.sets.iter().fold(0, |all, (_, set)| all | set)).collect();
    open.sort_by_key(|member| search.holding(*member).count());
    search.extend(&mut Vec::new(), &open);
    search.best
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn union(sets: &[Vec<usize>], places: impl Iterator<Item = usize>) -> u32 {
        places.flat_map(|place| &sets[place]).fold(0, |all, member| all | 1 << member)
    }

    #[test]
    fn it_passes_over_the_largest_set_where_that_costs_a_third() {
        let mut found = cover(&[vec![1, 2, 3, 4], vec![0, 1, 2], vec![3, 4, 5]], 6);
        found.sort_unstable();
        assert_eq!(found, [1, 2]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn no_choice_of_fewer_sets_covers_as_much(sets in prop::collection::vec(prop::collection::vec(0..14_usize, 1..6), 1..11)) {
            let all = union(&sets, 0..sets.len());
            let covers = |choice: &u32| union(&sets, (0..sets.len()).filter(|at| choice >> at & 1 == 1)) == all;
            let fewest = (0..1_u32 << sets.len()).filter(covers).map(u32::count_ones).min();
            let found = cover(&sets, 14);
            prop_assert_eq!(u32::try_from(found.len()).ok(), fewest);
            prop_assert_eq!(union(&sets, found.into_iter()), all);
        }
    }
}
