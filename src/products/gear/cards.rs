//! The picture cards: each option tried against the stand.

use super::catalogue::catalogue;
use super::code::{allowed, digit};
use super::design::{Design, HEADS_AND_SHAFT, arrangement_changes};
use super::drawing::cards;
use super::form::*;
use super::rules::{DrawnPart, Gear, findings};
use crate::base::prelude::*;
use crate::formats::drawing::Drawing;
use crate::sizing::Card;
use crate::sizing::rules::Rules;

/// The name of a head, shaft or bore.
pub(super) fn name(part: &Field, symbol: &str) -> Msg {
    let kind = match part {
        SHAFT => Prefix::SHAFT,
        ROLL_BORE => Prefix::ROLL_BORE,
        PINION_BORE => Prefix::PINION_BORE,
        _ => Prefix::HEAD,
    };
    kind.at(symbol)
}

/// The checks that speak of an option itself, rather than of the rest of the design.
fn concerns(picker: &Field, id: CheckId) -> bool {
    match (picker, Gear::named(id).map(|rule| rule.part)) {
        (ROLL_BORE | PINION_BORE, _) => id.name() == picker.key,
        (SHAFT, part) => matches!(part, Some(DrawnPart::Shaft)),
        (_, Some(DrawnPart::None))
        | (ROLL_HEAD, Some(DrawnPart::PinionHead | DrawnPart::PinionBore))
        | (PINION_HEAD, Some(DrawnPart::RollHead | DrawnPart::RollBore)) => false,
        _ => true,
    }
}

/// What would go wrong with an option: a failure that concerns it, else a referral that it brings.
fn warning(
    picker: &Field,
    changes: &Changes,
    entries: &Entries,
    now: &[Check],
) -> Option<(Status, Msg)> {
    let design = Design::new(&entries.changed(changes));
    let mut checks = design.checks();
    checks.retain(|check| concerns(picker, check.id));
    let is_new = |check: &&Check| !now.iter().any(|n| n.id == check.id && n.status == check.status);
    let own_head = changes.iter().any(|(field, letter)| {
        matches!(*field, ROLL_HEAD | PINION_HEAD)
            && letter.parse().is_ok_and(|l| catalogue().head(l).is_makers_design())
    });
    let failing = || checks.iter().filter(|check| check.fails());
    let referred = || checks.iter().filter(|check| check.status == Status::Refer);
    let check = (failing().find(|check| check.sides.is_none()))
        .or_else(|| failing().next())
        .or_else(|| referred().find(|check| own_head && check.id == CheckId::MAKER_DESIGN))
        .or_else(|| referred().find(is_new))?;
    let finding = findings(&design.current.code, &design.stand, &[*check]).pop()?;
    Some((check.status, finding.message))
}

pub(super) fn cards(picker: &'static Field, entries: &Entries) -> Vec<Card> {
    let design = Design::new(entries);
    let (now, choices) = (design.checks(), design.arrangement.choices());
    // A card changes its own parts, so the others stay as they were recommended.
    let mut recommended = arrangement_changes(&design.arrangement);
    recommended.retain(|_| !design.chosen.holds_every_part());
    recommended.retain(|part| {
        part.0 != ROLL_BORE || design.arrangement.roll_bore != design.base.roll_bore
    });
    let is_bore = matches!(picker, ROLL_BORE | PINION_BORE);
    let settled = entries.changed(&recommended);
    let card = |mut changes: Changes, name: Msg, picture: Drawing| {
        let symbol = changes.iter().map(|change| change.1.as_str()).collect::<Vec<_>>().join("/");
        let chosen = changes.iter().all(|change| choices.contains(change));
        // With a size picked, a chosen head stays as it is and any clash with the material shows.
        if design.picked && matches!(picker, ROLL_HEAD | PINION_HEAD) {
            changes.push((EXACT_HEADS, YES.into()));
        }
        let tried = if chosen { changes[..1].to_vec() } else { changes.clone() };
        let warning = warning(picker, &tried, &settled, &now);
        if !is_bore {
            let others =
                recommended.iter().filter(|part| changes.iter().all(|own| own.0 != part.0));
            changes.extend(others.cloned().collect::<Vec<_>>());
        }
        let detail = (!is_bore).then(|| name.clone().then(Suffix::DETAIL));
        Card { symbol, name, detail, picture, chosen, changes, warning }
    };
    if picker == ARRANGEMENT {
        let rows = catalogue().tables.get("arrangements").rows();
        return rows
            .map(|row| {
                let [roll, shaft, pinion] =
                    HEADS_AND_SHAFT.map(|part| row.letter(part.key).unwrap_or_default());
                let changes =
                    HEADS_AND_SHAFT.map(|part| (part, row.text(part.key).to_owned())).into();
                card(
                    changes,
                    Prefix::ARRANGEMENT.at(row.key()),
                    cards::arrangement(roll, shaft, pinion),
                )
            })
            .collect();
    }
    let option = |symbol: char| {
        let picture = match picker {
            SHAFT => cards::shaft(symbol),
            ROLL_BORE => cards::roll_bore(digit(symbol)),
            PINION_BORE => cards::pinion_bore(digit(symbol)),
            _ => cards::head(symbol),
        };
        card(vec![(picker, symbol.into())], name(picker, &symbol.to_string()), picture)
    };
    allowed(picker).into_iter().map(option).collect()
}
