//! What to order for a mill: each code, how many, and its spares.

use std::collections::BTreeMap;

use crate::base::prelude::*;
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
        (self.left_out > 0).then(|| Phrase::ORDER_LEFT_OUT.with_count(self.left_out))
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
