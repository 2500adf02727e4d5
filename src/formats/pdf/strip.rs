//! Strips: the slices of a page's width between which a page may break.

use std::rc::Rc;

use super::canvas::Canvas;
use super::picture;
use super::style::{Colour, Type, WIDTH, colours};
use crate::base::prelude::*;
use crate::formats::document::Badge;
use crate::formats::drawing::{Drawing, Point};
use crate::formats::qr::Qr;

/// Something to paint, placed from its strip's top left corner.
pub(crate) enum Mark<'a> {
    Text(String, Type),
    Rect(Point, Colour),
    Icon(f64, Status),
    Drawing(f64, &'a Drawing),
    Qr(f64, Qr),
    /// A clickable area of this size.
    Link(Point, &'a str),
    Bookmark(&'a str),
}

#[derive(Default)]
pub(crate) struct Strip<'a> {
    pub height: f64,
    pub marks: Vec<(Point, Mark<'a>)>,
    /// Whether it stays on the page of the next strip, if any page can hold both.
    pub keep: bool,
    /// What stands above it when it starts a page.
    pub header: Vec<Rc<Strip<'a>>>,
    pub starts_page: bool,
}

impl<'a> Strip<'a> {
    /// A strip that stays with the next.
    pub(crate) fn new(height: f64) -> Self {
        Self { height, keep: true, ..Self::default() }
    }

    /// A strip for each line of a text.
    pub(crate) fn lines(text: &str, style: Type, x: f64, room: f64) -> Vec<Self> {
        let line = |line| {
            let mut strip = Self::new(style.leading());
            strip.text([x, 0.0], line, style);
            strip
        };
        style.wrap(text, room).into_iter().map(line).collect()
    }

    /// A gap with a line along its foot.
    pub(crate) fn rule(height: f64, thickness: f64, colour: Colour) -> Self {
        let mut strip = Self::new(height);
        strip.add([0.0, height - thickness], Mark::Rect([WIDTH, thickness], colour));
        strip
    }

    pub(crate) fn add(&mut self, at: Point, mark: Mark<'a>) {
        self.marks.push((at, mark));
    }

    /// Adds a line of text by its top left corner.
    pub(crate) fn text(&mut self, [x, y]: Point, text: String, style: Type) {
        self.add([x, y + 1.05 * style.size], Mark::Text(text, style));
    }

    pub(crate) fn badge_width(badge: &Badge, style: Type) -> f64 {
        1.5 * style.size + style.width(&badge.word)
    }

    pub(crate) fn badge(&mut self, [x, y]: Point, badge: &Badge, style: Type) {
        let radius = 0.54 * style.size;
        self.add([x + radius, y + style.leading() / 2.0], Mark::Icon(radius, badge.status));
        let style = Type { colour: colours(badge.status).0, ..style };
        self.text([x + 1.5 * style.size, y], badge.word.clone(), style);
    }

    /// Colours the strip behind what it holds. The overlap leaves no seam to the next strip.
    pub(crate) fn shade(&mut self, x: f64, width: f64, colour: Colour) {
        self.marks.insert(0, ([x, -0.3], Mark::Rect([width, self.height + 0.6], colour)));
    }

    pub(crate) fn paint(&self, canvas: &mut Canvas, [left, top]: Point) {
        for ([x, y], mark) in &self.marks {
            let at = [left + x, top + y];
            match mark {
                Mark::Text(text, style) => canvas.text(at, 0.0, text, *style),
                Mark::Rect(size, colour) => canvas.rect(at, *size, *colour),
                Mark::Icon(radius, status) => canvas.icon(at, *radius, *status),
                Mark::Drawing(scale, drawing) => {
                    canvas.within(at, *scale, |canvas| picture::draw(canvas, drawing));
                }
                Mark::Qr(module, qr) => canvas.qr(at, *module, qr),
                Mark::Link(..) | Mark::Bookmark(_) => {}
            }
        }
    }
}

/// Lets the page break after these strips.
pub(crate) fn release(strips: &mut [Strip]) {
    if let Some(last) = strips.last_mut() {
        last.keep = false;
    }
}
