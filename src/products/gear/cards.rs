//! The picture cards: each option tried against the stand.

use super::catalogue::catalogue;
use super::code::{allowed, digit};
use super::design::{Design, EXACT_HEADS, arrangement_changes};
use super::drawing::cards;
use super::rules::{Gear, Part, findings};
use crate::base::check::{Check, Status};
use crate::base::form::{Changes, Entries, YES};
use crate::base::text::Msg;
use crate::formats::drawing::Drawing;
use crate::sizing::Card;
use crate::sizing::rules::Rules;

/// The name of a head, shaft or bore.
pub(super) fn name(segment: &str, symbol: &str) -> Msg {
    Msg::at(&[if segment.ends_with("Head") { "head" } else { segment }, symbol])
}

/// The checks that speak of an option itself, rather than of the rest of the design.
fn concerns(picker: &str, id: &str) -> bool {
    match (picker, Gear::named(id).map(|rule| rule.part)) {
        ("rollBore" | "pinionBore", _) => id == picker,
        ("shaft", part) => matches!(part, Some(Part::Shaft)),
        (_, Some(Part::None))
        | ("rollHead", Some(Part::PinionHead | Part::PinionBore))
        | ("pinionHead", Some(Part::RollHead | Part::RollBore)) => false,
        _ => true,
    }
}

/// What would go wrong with an option: a failure that concerns it, else a referral that it brings.
fn warning(
    picker: &str,
    changes: &Changes,
    entries: &Entries,
    now: &[Check],
) -> Option<(Status, Msg)> {
    let design = Design::new(&entries.changed(changes));
    let mut checks = design.checks();
    checks.retain(|check| concerns(picker, check.id));
    let is_new = |check: &&Check| !now.iter().any(|n| n.id == check.id && n.status == check.status);
    let own_head = changes.iter().any(|(key, letter)| {
        key.ends_with("Head")
            && letter.parse().is_ok_and(|l| catalogue().head(l).is_makers_design())
    });
    let failing = || checks.iter().filter(|check| check.fails());
    let referred = || checks.iter().filter(|check| check.status == Status::Refer);
    let check = (failing().find(|check| check.sides.is_none()))
        .or_else(|| failing().next())
        .or_else(|| referred().find(|check| own_head && check.id == "makerDesign"))
        .or_else(|| referred().find(is_new))?;
    let finding = findings(&design.current.code, &design.stand, &[*check]).pop()?;
    Some((check.status, finding.message))
}

pub(super) fn cards(picker: &'static str, entries: &Entries) -> Vec<Card> {
    let design = Design::new(entries);
    let (now, segments) = (design.checks(), design.arrangement.segments());
    // A card changes its own parts, so the others stay as they were recommended.
    let mut recommended = arrangement_changes(&design.arrangement);
    recommended.retain(|_| !design.chosen.holds_every_part());
    recommended.retain(|part| {
        part.0 != "rollBore" || design.arrangement.roll_bore != design.base.roll_bore
    });
    let settled = entries.changed(&recommended);
    let card = |mut changes: Changes, name: Msg, picture: Drawing| {
        let symbol = changes.iter().map(|change| change.1.as_str()).collect::<Vec<_>>().join("/");
        let chosen = changes.iter().all(|change| segments.contains(change));
        // With a size picked, a chosen head stays as it is and any clash with the material shows.
        if design.picked && picker.ends_with("Head") {
            changes.push((EXACT_HEADS, YES.into()));
        }
        let tried = if chosen { changes[..1].to_vec() } else { changes.clone() };
        let warning = warning(picker, &tried, &settled, &now);
        if !picker.ends_with("Bore") {
            let others =
                recommended.iter().filter(|part| changes.iter().all(|own| own.0 != part.0));
            changes.extend(others.cloned().collect::<Vec<_>>());
        }
        let detail = (!picker.ends_with("Bore")).then(|| Msg::at(&[&name.key, "detail"]));
        Card { symbol, name, detail, picture, chosen, changes, warning }
    };
    if picker == "arrangement" {
        let rows = catalogue().tables.get("arrangements").rows();
        return rows
            .map(|row| {
                let keys = ["rollHead", "shaft", "pinionHead"];
                let [roll, shaft, pinion] = keys.map(|key| row.letter(key).unwrap_or_default());
                let changes = keys.map(|key| (key, row.text(key).to_owned())).into();
                card(
                    changes,
                    Msg::at(&[picker, row.key()]),
                    cards::arrangement(roll, shaft, pinion),
                )
            })
            .collect();
    }
    let option = |symbol: char| {
        let picture = match picker {
            "shaft" => cards::shaft(symbol),
            "rollBore" => cards::roll_bore(digit(symbol)),
            "pinionBore" => cards::pinion_bore(digit(symbol)),
            _ => cards::head(symbol),
        };
        card(vec![(picker, symbol.into())], name(picker, &symbol.to_string()), picture)
    };
    allowed(picker).into_iter().map(option).collect()
}
