//! What to order: the shaft, its two flanges, the bolting and the spares.

use super::catalogue::{Shaft, catalogue};
use super::kinds::Family;
use super::part::{BORES, Part, PartKind, bolting};
use super::{Code, Design, Side};
use crate::base::prelude::*;
use crate::sizing::Sheet;

pub(super) fn bore_design(entries: &Entries, field: &Field) -> u8 {
    entries.get(field).parse().ok().filter(|design| (1..=BORES).contains(design)).unwrap_or(1)
}

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "lengths are 1-99999")]
fn whole(length: f64) -> u32 {
    length.round() as u32
}

fn flange(end: Side, design: &Design, entries: &Entries) -> Msg {
    let shaft = design.current.code.shaft;
    let Some(flange) = design.trial().flange(end) else {
        return Phrase::PARTS_NO_FLANGE.msg();
    };
    let Some(length) = design.values.or(end.fields().length, flange.length).get() else {
        return Phrase::MEANING_OPEN.msg();
    };
    let part = Part {
        kind: PartKind::Flange,
        letter: flange.kind.chars().last().unwrap_or_default(),
        shaft,
        design: bore_design(entries, end.fields().bore),
        millimetres: Some(whole(length)),
    };
    Phrase::PARTS_FLANGE
        .with_code(part.to_string())
        .with_bore(Quantity::mm(flange.bore))
        .with_weight(Quantity::new(flange.weight, Kind::Mass))
}

/// The flanges and bores that the user has not chosen.
pub(super) fn assumed(design: &Design, entries: &Entries) -> Vec<Msg> {
    let of_end = |end: Side| {
        let (fields, style) = (end.fields(), design.trial().flange(end)?.style);
        let bore = format!("{:02}", bore_design(entries, fields.bore));
        let name = Prefix::BORE_DESIGN.at(&bore);
        let bore = Phrase::ASSUMED_BORE.with_bore(bore).with_name(name);
        Some([(fields.style, Prefix::FLANGE_STYLE.at(style.name())), (fields.bore, bore)])
    };
    let parts = Side::BOTH.into_iter().filter_map(of_end).flatten();
    let worded = |(field, value): (&Field, Msg)| {
        Phrase::ASSUMED.with_label(Prefix::GROUP.at(field.key)).with_value(value)
    };
    parts.filter(|(field, _)| entries.get(field).is_empty()).map(worded).collect()
}

fn spares(shaft: &'static Shaft) -> Vec<(Msg, Msg)> {
    let mut rows = Vec::new();
    // The spares' page does not list series S.
    let digit = shaft.series_text("spare");
    if digit.is_empty() {
        return vec![(Phrase::PARTS_SPARES.msg(), Phrase::RESULT_NOT_TABULATED.msg())];
    }
    let yoke = |design, millimetres| {
        Part { kind: PartKind::Spare, letter: 'B', shaft, design, millimetres }.to_string()
    };
    let faces = Phrase::PARTS_YOKES.with_key(yoke(1, None)).with_hirth(yoke(2, None));
    rows.push((Phrase::SPARE_DB.msg(), faces.with_dog(yoke(3, None))));
    if let Some(large) = shaft.row("table22").filter(|_| shaft.family == Family::Medium) {
        rows.push((
            Phrase::PARTS_LARGE_YOKE.msg(),
            Msg::verbatim(yoke(1, Some(whole(large.figure("A"))))),
        ));
    }
    rows.extend(shaft.row(shaft.series_text("cross")).map(|row| {
        let weight = Quantity::new(row.figure("W"), Kind::Mass);
        (
            Phrase::PARTS_CROSS.msg(),
            Phrase::PARTS_CROSS_VALUE.with_weight(weight).with_cells(row, &[Slot::A, Slot::B]),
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
            Phrase::PARTS_SPARE.with_letters(row.key()).with_name(Prefix::SPARE.at(row.key()))
        });
        let label = Phrase::PARTS_QUOTE
            .with_digit(if own_digit { digit } else { "0" })
            .with_size(shaft.size);
        rows.push((label, Msg::verbatim(named.collect::<Vec<_>>())));
    }
    rows
}

pub(super) fn parts_list(code: &Code, design: &Design, entries: &Entries) -> Sheet {
    let mut rows = vec![
        (Phrase::PARTS_SHAFT.msg(), Msg::verbatim(code.to_string())),
        (Phrase::CHECK_DRIVEN_FLANGE.msg(), flange(Side::Driven, design, entries)),
        (Phrase::CHECK_DRIVE_FLANGE.msg(), flange(Side::Drive, design, entries)),
        (Phrase::PARTS_BOLTING.msg(), bolting(code.shaft)),
    ];
    rows.extend(spares(code.shaft));
    Sheet { title: Phrase::PARTS_TITLE.msg(), rows }
}
