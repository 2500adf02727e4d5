//! The sheet on which a product draws its envelope at full size, for a layout in CAD.

use super::dxf::Layer;
use super::model::{Anchor, Drawing, Geometry, Point, Role, State, TEXT_SIZE};
use crate::base::prelude::*;

const NORMAL: State = State::Normal;
/// The most characters in a line of the caption.
const LINE: usize = 110;

/// A layer of the drawing: its name in CAD, and its style of line.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct On {
    pub name: &'static str,
    pub role: Role,
}

impl On {
    pub(crate) const CENTRE: Self = Self { name: "CENTRE_LINE", role: Role::Centre };
    const DIMENSIONS: Self = Self { name: "DIMENSIONS", role: Role::Dimension };
    const TEXT: Self = Self { name: "TEXT", role: Role::Label };
}

/// An envelope while it is drawn. Its methods take millimetres.
pub(crate) struct Plan<'a> {
    sheets: Vec<(On, Drawing)>,
    locale: &'a Locale,
    /// Millimetres per drawing unit, which sizes lettering and arrows. A power of two, so that
    /// no length is rounded.
    pub unit: f64,
    /// The largest radius.
    reach: f64,
    pub notes: Vec<Msg>,
}

impl<'a> Plan<'a> {
    /// `layers` are the product's own. Those for centre lines, dimensions and text follow them.
    pub(crate) fn new(diameter: f64, layers: &[On], locale: &'a Locale) -> Self {
        let unit = if diameter < 600.0 { 2.0 } else { 4.0 };
        let layers = layers.iter().chain(&[On::CENTRE, On::DIMENSIONS, On::TEXT]);
        let sheets = layers.map(|on| (*on, Drawing::default())).collect();
        Self { sheets, locale, unit, reach: diameter / 2.0, notes: Vec::new() }
    }

    fn sheet(&mut self, on: On) -> &mut Drawing {
        let sheet = self.sheets.iter_mut().find(|(layer, _)| *layer == on);
        &mut sheet.expect("the layer was given to `Plan::new`").1
    }

    pub(crate) fn has_drawn_on(&self, on: On) -> bool {
        self.sheets.iter().any(|(layer, sheet)| *layer == on && !sheet.shapes.is_empty())
    }

    /// The height of a row of dimensions or text below the spindle.
    pub(crate) fn row(&self, row: f64) -> f64 {
        self.reach + self.unit * 26.0 * row
    }

    pub(crate) fn path(&mut self, on: On, role: Role, points: &[Point]) {
        let points: Vec<_> = points.iter().map(|point| point.map(|mm| mm / self.unit)).collect();
        self.sheet(on).path(role, NORMAL, &points);
    }

    pub(crate) fn cylinder(&mut self, on: On, [from, to]: [f64; 2], diameter: f64) {
        let r = diameter / 2.0;
        self.path(on, Role::Steel, &[[from, -r], [to, -r], [to, r], [from, r]]);
    }

    pub(crate) fn say(&self, message: &Msg) -> String {
        self.locale.say(message)
    }

    fn figure(&self, phrase: Phrase, mm: f64) -> String {
        self.locale.valued(phrase, self.locale.number(Quantity::mm(mm)))
    }

    pub(crate) fn length(&mut self, phrase: Phrase, [from, to]: [f64; 2], row: f64) {
        let (text, y, unit) = (self.figure(phrase, (to - from).abs()), self.row(row), self.unit);
        for x in [from, to] {
            self.path(On::DIMENSIONS, Role::Dimension, &[[x, self.row(0.15)], [x, y + 4.0 * unit]]);
        }
        self.sheet(On::DIMENSIONS).length(NORMAL, from / unit, to / unit, y / unit, &text);
    }

    pub(crate) fn diameter(&mut self, phrase: Phrase, x: f64, mm: f64) {
        let (text, unit, base) = (self.figure(phrase, mm), self.unit, -self.row(0.4));
        let sheet = self.sheet(On::DIMENSIONS);
        sheet.diameter(NORMAL, [x / unit, 0.0], mm / 2.0 / unit, base / unit, &text);
    }

    pub(crate) fn text(&mut self, at: Point, anchor: Anchor, text: &str) {
        let at = at.map(|mm| mm / self.unit);
        self.sheet(On::TEXT).text(Role::Label, NORMAL, at, anchor, text);
    }

    /// The layers, with the lines of `caption` and then the notes below the drawing.
    pub(crate) fn finish(mut self, caption: &[String]) -> Vec<Layer> {
        let notes = self.notes.iter().map(|note| self.locale.say(note));
        let texts: Vec<_> = caption.iter().cloned().chain(notes).collect();
        let mut y = self.row(5.0);
        for line in texts.iter().flat_map(|text| lines(text)) {
            self.text([0.0, y], Anchor::Start, &line);
            y += 1.5 * TEXT_SIZE * self.unit;
        }
        let layer =
            |(On { name, role }, sheet)| Layer { name, role, drawing: scaled(sheet, self.unit) };
        self.sheets.into_iter().map(layer).collect()
    }
}

/// Breaks a text at spaces, and within a word that is longer than a line.
fn lines(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        for piece in word.chars().collect::<Vec<_>>().chunks(LINE) {
            match lines.last_mut().filter(|line| line.chars().count() + piece.len() < LINE) {
                Some(line) => line.extend([' '].iter().chain(piece)),
                None => lines.push(piece.iter().collect()),
            }
        }
    }
    lines
}

fn scaled(mut drawing: Drawing, by: f64) -> Drawing {
    let grow = |point: &mut Point| *point = point.map(|length| length * by);
    for shape in &mut drawing.shapes {
        match &mut shape.geometry {
            Geometry::Path(points) => points.iter_mut().for_each(grow),
            Geometry::Circle { centre: at, radius: size } | Geometry::Text { at, size, .. } => {
                grow(at);
                *size *= by;
            }
        }
    }
    drawing
}
