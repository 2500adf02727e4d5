//! The picture cards: each option tried against the stand.

use super::FORM;
use super::catalogue::catalogue;
use super::code::{allowed, digit};
use super::design::{Design, EXACT_HEADS};
use super::explain::context;
use crate::check::{Check, Finding, Status};
use crate::drawing::{Drawing, cards};
use crate::form::{Changes, Entries, YES};
use crate::product::Card;
use crate::text::Msg;

/// The name of a head, shaft or bore.
pub(super) fn name(segment: &str, symbol: &str) -> Msg {
    Msg::at(&[if segment.ends_with("Head") { "head" } else { segment }, symbol])
}

/// The checks that speak of an option itself, rather than of the rest of the design.
fn concerns(picker: &str, id: &str) -> bool {
    match picker {
        "rollBore" | "pinionBore" => id == picker,
        "shaft" => matches!(id, "headShaft" | "stroke"),
        "rollHead" => !id.starts_with("pinion"),
        "pinionHead" => !id.starts_with("roll") && id != "headEnd",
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
    let finding = Finding::new(*check, FORM, &context(&design.current.code, &design.stand));
    Some((check.status, finding.message))
}

pub(super) fn cards(picker: &'static str, entries: &Entries) -> Vec<Card> {
    let design = Design::new(entries);
    let (now, segments) = (design.checks(), design.arrangement.segments());
    let card = |mut changes: Changes, name: Msg, picture: Drawing| {
        let symbol = changes.iter().map(|change| change.1.as_str()).collect::<Vec<_>>().join("/");
        let chosen = changes.iter().all(|change| segments.contains(change));
        // With a size picked, a chosen head stays as it is and any clash with the material shows.
        if design.picked && picker.ends_with("Head") {
            changes.push((EXACT_HEADS, YES.into()));
        }
        let tried = if chosen { changes[..1].to_vec() } else { changes.clone() };
        let warning = warning(picker, &tried, entries, &now);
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
