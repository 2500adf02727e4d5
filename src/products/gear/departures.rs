//! Why the recommended design is not the standard one, and what else the user should see beside it.

use std::sync::Arc;

use super::candidate::Candidate;
use super::code::Code;
use super::design::{Design, arrangement_changes};
use super::form::*;
use super::rules::{Gear, findings};
use super::search::Scope;
use crate::base::prelude::*;
use crate::sizing::Rolled;
use crate::sizing::rules::{Rules, Topic};

/// "Roll head B, because the Ø255 neck needs its bore." `plain` has the standard part instead.
fn because(part: Msg, design: &Design, own: &Candidate, plain: Code) -> Msg {
    let plain = Candidate::new(plain.adapted(design.stand.ground_teeth), &design.stand);
    let status_here = |check: &Check| {
        own.checks.iter().find(|own| own.id == check.id).map_or(Status::Pass, |own| own.status)
    };
    let is_judged = |check: &&Check| check.waiting != Some(Waiting::Input);
    let worse = plain.checks.iter().filter(is_judged).filter(|c| c.status > status_here(c));
    // What the stand asks for holds in any size, so it is the better reason.
    let weight =
        |check: &Check| (Gear::is_about(check.id, &[Topic::Need, Topic::Travel]), check.status);
    let deciding = worse.reduce(|a, b| if weight(b) > weight(a) { b } else { a });
    let finding = deciding.and_then(|check| findings(&plain.code, &design.stand, &[*check]).pop());
    let is_unsuited = plain.merit.standing > own.merit.standing;
    let unexplained =
        Msg::from(if is_unsuited { Phrase::BECAUSE_SUITS } else { Phrase::BECAUSE_NEEDS });
    let reason = finding.map_or(unexplained, |finding| {
        Prefix::BECAUSE
            .at(finding.check.id.name())
            .or(&Phrase::BECAUSE_OTHER.msg())
            .with_check(finding.title())
            .within(&Arc::new(finding.message))
    });
    Phrase::ADVICE_DEPARTURE.with_part(part).with_reason(reason)
}

/// A sentence for each part in which the recommendation leaves the standard design.
pub(super) fn reasons(design: &Design) -> Vec<Msg> {
    let (own, arrangement) = (&design.best, design.arrangement);
    let (code, standard) = (own.code, design.base.standard());
    let departure = |name: Phrase, value: String, is_standard: bool, plain| {
        (!design.chosen.holds_any_part() && !is_standard)
            .then(|| because(name.with_value(value), design, own, plain))
    };
    let parts = [
        departure(
            Phrase::DEPARTS_ROLL_HEAD,
            code.roll_head.to_string(),
            arrangement.roll_head == standard.roll_head,
            Code { roll_head: standard.roll_head, ..code },
        ),
        departure(
            Phrase::DEPARTS_ROLL_BORE,
            code.roll_bore.to_string(),
            code.roll_bore == standard.roll_bore,
            Code { roll_bore: standard.roll_bore, ..code },
        ),
        departure(
            Phrase::DEPARTS_PINION_HEAD,
            code.pinion_head.to_string(),
            arrangement.pinion_head == standard.pinion_head,
            Code { pinion_head: standard.pinion_head, ..code },
        ),
        departure(
            Phrase::DEPARTS_SHAFT,
            code.shaft.to_string(),
            code.shaft == standard.shaft,
            Code { shaft: standard.shaft, ..code },
        ),
    ];
    parts.into_iter().flatten().collect()
}

/// The changes that choose a code's arrangement, and leave size and material to the recommendation.
fn follow(code: &Code, design: &Design) -> Changes {
    let mut changes = arrangement_changes(&code.as_chosen(design.stand.ground_teeth));
    changes.extend([SIZE, MATERIAL, EXACT_HEADS].map(|field| (field, String::new())));
    changes
}

/// For long products, the best design in the heads that the catalogue has for them.
pub(super) fn for_long_products(design: &Design) -> Option<Note> {
    if design.stand.rolled != Rolled::Long || !design.can_recommend() {
        return None;
    }
    let Some(code) = design.search(Scope { for_long_products: true, ..Scope::default() }) else {
        return Some(Phrase::ADVICE_NO_LONG_DESIGN.msg().into());
    };
    let name = code.to_string();
    let fix =
        Fix { label: Phrase::FIX_USE.with_parts(name.as_str()), changes: follow(&code, design) };
    (code != design.current.code)
        .then(|| Note { message: Phrase::ADVICE_LONG_DESIGN.with_code(name), fix: Some(fix) })
}

/// Where no size of the chosen arrangement works, another arrangement that does.
pub(super) fn other_arrangement(design: &Design) -> Option<Note> {
    let code = design.whole().filter(|_| design.chosen.holds_any_part() && !design.best.works())?;
    let name = code.to_string();
    Some(Note {
        message: Phrase::ADVICE_OTHER_ARRANGEMENT.with_code(name.as_str()),
        fix: Some(Fix { label: Phrase::FIX_USE.with_parts(name), changes: follow(&code, design) }),
    })
}

/// What stands above the choice of arrangement: its reasons, or the way back to the recommendation.
pub(super) fn guidance(design: &Design) -> Vec<Note> {
    let mut notes = if design.chosen.holds_any_part() {
        let changes =
            [ROLL_HEAD, SHAFT, PINION_HEAD, EXACT_HEADS].map(|field| (field, String::new()));
        let back = Fix { label: Phrase::FIX_RECOMMEND_ARRANGEMENT.msg(), changes: changes.into() };
        vec![Note { message: Phrase::ADVICE_OWN_ARRANGEMENT.msg(), fix: Some(back) }]
    } else {
        let reasons = reasons(design);
        let lead =
            if reasons.is_empty() { Phrase::ADVICE_STANDARD } else { Phrase::ADVICE_DEPARTS };
        std::iter::once(lead.msg()).chain(reasons).map(Note::from).collect()
    };
    notes.extend(other_arrangement(design));
    notes.extend(for_long_products(design));
    notes
}
