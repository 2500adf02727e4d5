//! What to order: the shaft, its two flanges, the bolting and the spares.

use super::catalogue::{Shaft, catalogue};
use super::code::Code;
use super::design::Design;
use super::kinds::Family;
use super::part::{BORES, Part, PartKind, bolting};
use super::side::Side;
use crate::base::form::{Choice, Entries};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;
use crate::sizing::Sheet;

pub(super) fn bore_design(entries: &Entries, key: &str) -> u8 {
    entries.get(key).parse().ok().filter(|design| (1..=BORES).contains(design)).unwrap_or(1)
}

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "lengths are 1-99999")]
fn whole(length: f64) -> u32 {
    length.round() as u32
}

fn flange(end: Side, design: &Design, entries: &Entries) -> Msg {
    let shaft = design.current.code.shaft;
    let Some(flange) = design.trial().flange(end) else {
        return Msg::new("parts.noFlange");
    };
    let Some(length) = design.values.or(end.keys().length, flange.length).get() else {
        return Msg::new("meaning.open");
    };
    let part = Part {
        kind: PartKind::Flange,
        letter: flange.kind.chars().last().unwrap_or_default(),
        shaft,
        design: bore_design(entries, end.keys().bore),
        millimetres: Some(whole(length)),
    };
    Msg::new("parts.flange")
        .with("code", part.to_string())
        .with("bore", Quantity::mm(flange.bore))
        .with("weight", Quantity::new(flange.weight, Kind::Mass))
}

/// The flanges and bores that the user has not chosen.
pub(super) fn assumed(design: &Design, entries: &Entries) -> Vec<Msg> {
    let of_end = |end: Side| {
        let (keys, style) = (end.keys(), design.trial().flange(end)?.style);
        let bore = format!("{:02}", bore_design(entries, keys.bore));
        let name = Msg::at(&["boreDesign", &bore]);
        let bore = Msg::new("assumed.bore").with("bore", bore).with("name", name);
        Some([(keys.style, Msg::at(&["flangeStyle", style.name()])), (keys.bore, bore)])
    };
    let parts = Side::BOTH.into_iter().filter_map(of_end).flatten();
    let worded = |(key, value)| {
        Msg::new("assumed").with("label", Msg::at(&["group", key])).with("value", value)
    };
    parts.filter(|(key, _)| entries.get(key).is_empty()).map(worded).collect()
}

fn spares(shaft: &'static Shaft) -> Vec<(Msg, Msg)> {
    let mut rows = Vec::new();
    // The spares' page does not list series S.
    let digit = shaft.series_text("spare");
    if digit.is_empty() {
        return vec![(Msg::new("parts.spares"), Msg::new("result.notTabulated"))];
    }
    let yoke = |design, millimetres| {
        Part { kind: PartKind::Spare, letter: 'B', shaft, design, millimetres }.to_string()
    };
    let faces = Msg::new("parts.yokes").with("key", yoke(1, None)).with("hirth", yoke(2, None));
    rows.push((Msg::new("spare.DB"), faces.with("dog", yoke(3, None))));
    if let Some(large) = shaft.row("table22").filter(|_| shaft.family == Family::Medium) {
        rows.push((
            Msg::new("parts.largeYoke"),
            Msg::verbatim(yoke(1, Some(whole(large.figure("A"))))),
        ));
    }
    rows.extend(shaft.row(shaft.series_text("cross")).map(|row| {
        let weight = Quantity::new(row.figure("W"), Kind::Mass);
        (
            Msg::new("parts.cross"),
            Msg::new("parts.cross.value").with("weight", weight).with_cells(row, &["A", "B"]),
        )
    }));
    // No example of these codes is printed, so their three parts are listed and not joined.
    for own_digit in [true, false] {
        let listed = catalogue()
            .tables
            .get("spares")
            .rows()
            .filter(|row| (row.text("digit") == "own") == own_digit);
        let named = listed.map(|row| {
            Msg::new("parts.spare")
                .with("letters", row.key())
                .with("name", Msg::at(&["spare", row.key()]))
        });
        let label = Msg::new("parts.quote")
            .with("digit", if own_digit { digit } else { "0" })
            .with("size", shaft.size);
        rows.push((label, Msg::verbatim(named.collect::<Vec<_>>())));
    }
    rows
}

pub(super) fn parts_list(code: &Code, design: &Design, entries: &Entries) -> Sheet {
    let mut rows = vec![
        (Msg::new("parts.shaft"), Msg::verbatim(code.to_string())),
        (Msg::new("check.drivenFlange"), flange(Side::Driven, design, entries)),
        (Msg::new("check.driveFlange"), flange(Side::Drive, design, entries)),
        (Msg::new("parts.bolting"), bolting(code.shaft)),
    ];
    rows.extend(spares(code.shaft));
    Sheet { title: Msg::new("parts.title"), rows }
}
