//! How each block of a report is set.

use super::strip::{Mark, Strip, release};
use super::style::{
    ACCENT, BODY, CHAPTER, HEADING, INK, LABEL, RULE, SMALL, STRONG, TITLE, Type, WIDTH, colours,
};
use super::table;
use crate::formats::document::{Badge, Block, Report, Worked};
use crate::formats::drawing::Drawing;
use crate::formats::qr::Qr;

const TALLEST_DRAWING: f64 = 420.0;
/// Below this a drawing's labels are under 6 points.
const SMALLEST_SCALE: f64 = 0.45;
/// The side of a QR code's module: half a millimetre, which a phone reads from an office print.
const MODULE: f64 = 1.44;

fn text<'a>(before: f64, text: &str, style: Type) -> Vec<Strip<'a>> {
    [Strip::new(before)].into_iter().chain(Strip::lines(text, style, 0.0, WIDTH)).collect()
}

pub(crate) fn title<'a>(report: &Report) -> Vec<Strip<'a>> {
    let mut strips = text(0.0, &report.kind, HEADING);
    strips.extend(text(1.0, &report.title, TITLE));
    strips.push(Strip::rule(8.0, 1.5, ACCENT));
    strips
}

pub(crate) fn set(block: &Block) -> Vec<Strip<'_>> {
    let mut strips = match block {
        Block::Chapter(title) => {
            let mut strips = text(14.0, title, CHAPTER);
            strips[0].add([0.0, 0.0], Mark::Bookmark(title));
            return strips;
        }
        Block::Heading(title) => {
            let mut strips = text(14.0, title, HEADING);
            strips.push(Strip::rule(3.5, 0.8, ACCENT));
            return strips;
        }
        Block::PageBreak => return vec![Strip { starts_page: true, ..Strip::new(0.0) }],
        Block::Paragraph(words) => text(7.0, words, BODY),
        Block::SmallPrint(words) => text(5.0, words, SMALL),
        Block::Bullets(points) => points.iter().flat_map(|point| bullet(point)).collect(),
        Block::Facts(facts) => table::facts(facts),
        Block::Table(table) => table::table(table),
        Block::Drawing(drawing) => {
            let scale = (WIDTH / drawing.width).min(TALLEST_DRAWING / drawing.height).min(1.0);
            vec![picture(drawing, scale)]
        }
        Block::Outcome { code, badge, text } => outcome(code, badge, text),
        Block::Check(check) => worked(check),
        Block::Link { url, label, text } => link(url, label, text),
    };
    release(&mut strips);
    strips
}

fn bullet<'a>(point: &str) -> Vec<Strip<'a>> {
    let mut strips = vec![Strip::new(3.5)];
    strips.extend(Strip::lines(point, BODY, 14.0, WIDTH - 14.0));
    if let Some(first) = strips.get_mut(1) {
        first.text([3.0, 0.0], "•".into(), LABEL);
    }
    release(&mut strips);
    strips
}

fn picture(drawing: &Drawing, scale: f64) -> Strip<'_> {
    let mut strip = Strip::new(12.0 + scale * drawing.height);
    strip.add([(WIDTH - scale * drawing.width) / 2.0, 12.0], Mark::Drawing(scale, drawing));
    strip
}

/// Shrinks the drawing among these strips, if that brings them all into `room`.
pub(crate) fn fit(strips: &mut [Strip<'_>], room: f64) {
    // The extra point is against rounding.
    let excess = strips.iter().map(|strip| strip.height).sum::<f64>() + 1.0 - room;
    for strip in strips {
        if let [(_, Mark::Drawing(scale, drawing))] = strip.marks[..] {
            let smaller = scale - excess / drawing.height;
            if (SMALLEST_SCALE..scale).contains(&smaller) {
                *strip = Strip { keep: strip.keep, ..picture(drawing, smaller) };
                return;
            }
        }
    }
}

fn outcome<'a>(code: &str, badge: &Badge, words: &str) -> Vec<Strip<'a>> {
    const INSET: f64 = 14.0;
    let (ink, tint) = colours(badge.status);
    let badge_x = WIDTH - INSET - Strip::badge_width(badge, HEADING);
    let mut strips = vec![Strip::new(8.0)];
    strips.extend(Strip::lines(code, Type { size: 18.0, ..TITLE }, INSET, badge_x - 2.0 * INSET));
    strips.extend(Strip::lines(words, BODY, INSET, WIDTH - 2.0 * INSET));
    strips.push(Strip::new(10.0));
    strips[1].badge([badge_x, 5.0], badge, HEADING);
    for strip in &mut strips {
        strip.shade(0.0, 3.0, ink);
        strip.shade(0.0, WIDTH, tint);
    }
    strips.insert(0, Strip::new(6.0));
    strips
}

/// The name, outcome and utilisation on the left; the sentence and the working on the right.
fn worked<'a>(check: &Worked) -> Vec<Strip<'a>> {
    const LEFT: f64 = 4.0;
    const ROOM: f64 = 150.0;
    const RIGHT: f64 = 170.0;
    let mut left = Strip::lines(&check.title, STRONG, LEFT, ROOM);
    let mut badge = Strip::new(BODY.leading() + 2.0);
    badge.badge([LEFT, 1.0], &check.badge, STRONG);
    if let Some((used, _)) = check.utilisation {
        let (x, width) = (LEFT + 0.6 * ROOM, 0.4 * ROOM);
        badge.add([x, 5.0], Mark::Rect([width, 4.0], RULE));
        let filled = [width * used.clamp(0.0, 1.0), 4.0];
        badge.add([x, 5.0], Mark::Rect(filled, colours(check.badge.status).0));
    }
    left.push(badge);
    if let Some((_, words)) = &check.utilisation {
        left.extend(Strip::lines(words, SMALL, LEFT, ROOM));
    }

    let mut right = Strip::lines(&check.message, BODY, RIGHT, WIDTH - RIGHT);
    right.push(Strip::new(2.0));
    for line in &check.working {
        let style = Type { size: 8.0, colour: INK, ..SMALL };
        for mut strip in Strip::lines(line, style, RIGHT + 7.0, WIDTH - RIGHT - 7.0) {
            strip.shade(RIGHT, 1.2, RULE);
            right.push(strip);
        }
    }
    right.push(Strip::new(1.0));
    right.extend(Strip::lines(&check.sources, SMALL, RIGHT, WIDTH - RIGHT));

    // The left side is short, so it hangs from the first strip.
    let left = stack(left);
    let short = left.height - right.iter().map(|strip| strip.height).sum::<f64>();
    let mut strips = vec![Strip::new(4.5), Strip { height: 0.0, ..left }];
    strips.extend(right);
    strips.push(Strip::rule(short.max(0.0) + 4.5, 0.4, RULE));
    strips
}

/// Joins strips into one, which no page break divides.
fn stack(strips: Vec<Strip>) -> Strip {
    let mut whole = Strip::new(0.0);
    for strip in strips {
        for ([x, y], mark) in strip.marks {
            whole.add([x, y + whole.height], mark);
        }
        whole.height += strip.height;
    }
    whole
}

fn link<'a>(url: &'a str, label: &str, words: &str) -> Vec<Strip<'a>> {
    let qr = Qr::new(url).ok();
    let side = qr.as_ref().map_or(0.0, |qr| MODULE * f64::from(qr.side));
    let x = if qr.is_some() { side + 10.0 } else { 0.0 };
    let mut strips = vec![Strip::new(4.0)];
    for line in HEADING.wrap(label, WIDTH - x) {
        let (mut strip, width) = (Strip::new(HEADING.leading() + 3.0), HEADING.width(&line));
        strip.text([x, 0.0], line, HEADING);
        strip.add([x, 13.5], Mark::Rect([width, 0.6], ACCENT));
        strip.add([x, 0.0], Mark::Link([width, HEADING.leading()], url));
        strips.push(strip);
    }
    strips.extend(Strip::lines(words, BODY, x, WIDTH - x));
    let mut strip = stack(strips);
    if let Some(qr) = qr {
        strip.add([0.0, 0.0], Mark::Qr(MODULE, qr));
        strip.add([0.0, 0.0], Mark::Link([side, side], url));
        strip.height = strip.height.max(side);
    }
    vec![Strip::new(20.0), strip]
}
