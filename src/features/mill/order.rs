//! What to order for a mill: each code, how many, and its spares.

use std::collections::BTreeMap;

use crate::base::check::Verdict;
use crate::base::form::{Known, Values, unambiguous};
use crate::base::text::{Msg, Phrase, Slot};
use crate::features::service::Plan;
use crate::project::Stand;
use crate::sizing::service::{SETTINGS, SPINDLES, count, spindles};
use crate::sizing::spelling::BLANK;
use crate::sizing::{Sheet, Summary};

/// The most stands that a list of them names.
const NAMED: usize = 12;

pub(crate) struct OrderLine<'a> {
    pub code: &'a str,
    pub stands: Vec<&'a Stand>,
    /// The worst among its stands.
    pub verdict: Verdict,
    /// Unknown while a stand's count cannot be read.
    pub spindles: Known,
}

pub(crate) struct OrderList<'a> {
    /// In the order of their first stands.
    pub lines: Vec<OrderLine<'a>>,
    /// How many stands have no whole code yet.
    pub left_out: usize,
}

/// "F1, F2, and 30 more"
pub(crate) fn names<'a>(stands: impl ExactSizeIterator<Item = &'a Stand>) -> Msg {
    Msg::listing(stands.map(Stand::title), NAMED)
}

impl<'a> OrderList<'a> {
    pub(crate) fn of(stands: impl Iterator<Item = (&'a Stand, &'a Summary)>) -> Self {
        let (mut list, mut places) = (Self { lines: Vec::new(), left_out: 0 }, BTreeMap::new());
        for (stand, Summary { code, outcome, .. }) in stands {
            if code.contains(BLANK) {
                list.left_out += 1;
                continue;
            }
            let place = *places.entry(code).or_insert_with(|| {
                list.lines.push(OrderLine {
                    code,
                    stands: Vec::new(),
                    verdict: Verdict::Pass,
                    spindles: 0.0.into(),
                });
                list.lines.len() - 1
            });
            let line = &mut list.lines[place];
            line.stands.push(stand);
            line.verdict = line.verdict.max(outcome.verdict);
            line.spindles = line.spindles + spindles(&Values::read(SETTINGS, &stand.fields));
        }
        list
    }

    pub(crate) fn remark(&self) -> Option<Msg> {
        (self.left_out > 0).then(|| Phrase::ORDER_LEFT_OUT.with(Slot::COUNT, self.left_out))
    }
}

impl OrderLine<'_> {
    pub(crate) fn quantity(&self) -> Msg {
        count(self.spindles)
    }

    /// What the service plan suggests keeping for all its spindles together.
    pub(crate) fn spares(&self) -> Option<Sheet> {
        let all = vec![(SPINDLES, unambiguous(self.spindles.get()?))];
        Plan::of(&self.stands.first()?.fields.changed(&all)).spares().into_iter().next()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::form::Entries;
    use crate::base::text::Locale;
    use crate::products::ProductKind;
    use crate::project::Project;

    fn listed(counts: &[&str], check: impl Fn(&OrderList)) {
        let mut project = Project::with_stand(Entries::default());
        for count in counts {
            project.add(
                ProductKind::usual().sizer().example().changed(&vec![(SPINDLES, (*count).into())]),
            );
        }
        let summaries: Vec<_> = project.stands.iter().map(|stand| stand.summary()).collect();
        check(&OrderList::of(project.stands.iter().map(AsRef::as_ref).zip(&summaries)));
    }

    #[test]
    fn stands_with_one_code_are_one_line_of_two_spindles_each_unless_set() {
        listed(&["", "3", ""], |list| {
            let [line] = &list.lines[..] else { panic!("one code") };
            assert_eq!(
                (line.code, line.spindles.get(), list.left_out),
                ("A2AB1C2802300", Some(7.0), 1)
            );
            // Seven spindles take four of the catalogue's lists, each with eight main seals.
            let spares = line.spares().unwrap().rows;
            let seals =
                spares.iter().find(|row| row.0.is(Phrase::SERVICE_SPARE_MAIN_SEALS)).unwrap();
            assert_eq!(Locale::complete().say(&seals.1), "32");
        });
    }

    #[test]
    fn a_count_that_cannot_be_read_gives_no_quantity() {
        listed(&["", "a few"], |list| assert_eq!(list.lines[0].spindles.get(), None));
    }
}
