//! Tables, and labels with their values.

use std::rc::Rc;

use super::strip::{Mark, Strip, release};
use super::style::{ACCENT, ACCENT_TINT, BODY, EDGE, LABEL, RULE, STRONG, Type, WIDTH};
use crate::formats::document::{Cell, Table};

/// The space above and below a row's text.
const PAD: f64 = 2.6;
/// The space on either side of a cell's text.
const INSET: f64 = 4.0;

/// Where a cell's text goes, and how plain text is set there.
#[derive(Clone, Copy)]
struct Slot {
    x: f64,
    room: f64,
    right: bool,
    style: Type,
}

/// A strip for each line, so that even a row taller than a page is printed whole.
fn row<'a, 'c>(cells: impl Iterator<Item = (&'c Cell, Slot)>) -> Vec<Strip<'a>> {
    let mut strips = vec![Strip::new(PAD), Strip::new(BODY.leading())];
    for (cell, slot) in cells {
        let (text, style) = match cell {
            Cell::Text(text) => (text, slot.style),
            Cell::Strong(text) => (text, STRONG),
            Cell::Badge(badge) => {
                strips[1].badge([slot.x, 0.0], badge, STRONG);
                continue;
            }
            Cell::Blank => {
                strips[1].add([slot.x, BODY.leading() - 0.4], Mark::Rect([slot.room, 0.4], EDGE));
                continue;
            }
        };
        for (at, line) in (1..).zip(style.wrap(text, slot.room)) {
            if at == strips.len() {
                strips.push(Strip::new(BODY.leading()));
            }
            let indent = if slot.right { slot.room - style.width(&line) } else { 0.0 };
            strips[at].text([slot.x + indent, 0.0], line, style);
        }
    }
    strips.push(Strip::new(PAD));
    strips
}

/// Rules the rows off, and lets the page break between them: but never leaves one row alone.
fn ruled<'a>(rows: Vec<Vec<Strip<'a>>>) -> Vec<Strip<'a>> {
    let count = rows.len();
    let finish = |(at, mut row): (usize, Vec<Strip<'a>>)| {
        row.push(Strip::rule(0.4, 0.4, RULE));
        if at + 1 == count || at > 0 && at + 2 < count {
            release(&mut row);
        }
        row
    };
    rows.into_iter().enumerate().flat_map(finish).collect()
}

pub(crate) fn table<'a>(table: &Table) -> Vec<Strip<'a>> {
    let total: f64 = table.columns.iter().map(|column| column.share).sum();
    let mut slots = Vec::new();
    let mut x = INSET;
    for column in &table.columns {
        let width = WIDTH * column.share / total;
        slots.push(Slot { x, room: width - 2.0 * INSET, right: column.figures, style: BODY });
        x += width;
    }
    let rows = table.rows.iter().map(|cells| row(cells.iter().zip(slots.iter().copied())));
    let mut body = ruled(rows.collect());
    if table.columns.iter().all(|column| column.title.is_empty()) {
        return body;
    }
    let header = || {
        let titles: Vec<_> = table.columns.iter().map(|c| Cell::Text(c.title.clone())).collect();
        let style = Type { colour: ACCENT, ..STRONG };
        let mut strips = row(titles.iter().zip(slots.iter().map(|&slot| Slot { style, ..slot })));
        for strip in &mut strips {
            strip.shade(0.0, WIDTH, ACCENT_TINT);
        }
        strips
    };
    let repeated = header().into_iter().map(Rc::new).collect::<Vec<_>>();
    for strip in &mut body {
        strip.header.clone_from(&repeated);
    }
    [Strip::new(9.0)].into_iter().chain(header()).chain(body).collect()
}

/// Two lists side by side, each read downwards. Labels take the room that they need.
pub(crate) fn facts<'a>(facts: &[(String, Cell)]) -> Vec<Strip<'a>> {
    let half = WIDTH / 2.0;
    let labels: Vec<_> = facts.iter().map(|fact| Cell::Text(fact.0.clone())).collect();
    let widest = facts.iter().map(|fact| LABEL.width(&fact.0)).fold(0.0, f64::max);
    let label_room = (widest + 4.0).min(0.58 * half);
    let pair = |at: usize, left: f64| {
        let label = Slot { x: left + INSET, room: label_room, right: false, style: LABEL };
        let x = label.x + label_room + 2.0 * INSET;
        let value = Slot { x, room: left + half - INSET - x, right: false, style: BODY };
        facts.get(at).map(|fact| [(&labels[at], label), (&fact.1, value)])
    };
    let depth = facts.len().div_ceil(2);
    let line = |at| row([pair(at, 0.0), pair(at + depth, half)].into_iter().flatten().flatten());
    ruled((0..depth).map(line).collect())
}
