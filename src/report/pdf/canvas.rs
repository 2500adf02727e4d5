//! Painting on one page, from its top left corner with y pointing down.

use pdf_writer::types::{LineCapStyle, LineJoinStyle};
use pdf_writer::{Content, Str};

use super::font::Fonts;
use super::style::{Colour, PAGE, PAPER, Type, colours};
use crate::check::Status;
use crate::drawing::model::Point;
use crate::report::qr::Qr;

pub struct Canvas<'a> {
    pub content: Content,
    fonts: &'a mut Fonts,
}

/// A number as the file holds it, to a thousandth.
#[expect(clippy::cast_possible_truncation, reason = "far finer than any printer")]
pub fn real(value: f64) -> f32 {
    if value.is_finite() { ((value * 1000.0).round() / 1000.0) as f32 } else { 0.0 }
}

fn channels(colour: Colour) -> [f32; 3] {
    let [_, rgb @ ..] = colour.to_be_bytes();
    rgb.map(|channel| real(f64::from(channel) / 255.0))
}

impl<'a> Canvas<'a> {
    pub fn new(fonts: &'a mut Fonts) -> Self {
        let mut content = Content::new();
        content.save_state().transform([1.0, 0.0, 0.0, -1.0, 0.0, real(PAGE[1])]);
        content.set_line_join(LineJoinStyle::RoundJoin);
        Self { content, fonts }
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.content.restore_state();
        self.content.finish().into_vec()
    }

    /// Paints with the origin moved to `at`, and every length times `scale`.
    pub fn within(&mut self, at: Point, scale: f64, paint: impl FnOnce(&mut Self)) {
        self.content.save_state().transform([scale, 0.0, 0.0, scale, at[0], at[1]].map(real));
        paint(self);
        self.content.restore_state();
    }

    fn fill_colour(&mut self, colour: Colour) {
        let [r, g, b] = channels(colour);
        self.content.set_fill_rgb(r, g, b);
    }

    /// Sets a text from the start of its baseline, turned clockwise by `degrees`.
    pub fn text(&mut self, [x, y]: Point, degrees: f64, text: &str, style: Type) {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let codes = self.fonts.encode(style.weight, text);
        self.fill_colour(style.colour);
        self.content.begin_text().set_font(style.weight.resource(), real(style.size));
        self.content.set_text_matrix([cos, sin, sin, -cos, x, y].map(real));
        self.content.show(Str(&codes)).end_text();
    }

    pub fn rect(&mut self, [x, y]: Point, [width, height]: Point, colour: Colour) {
        self.fill_colour(colour);
        self.content.rect(real(x), real(y), real(width), real(height)).fill_nonzero();
    }

    /// Traces straight lines, for [`Canvas::paint`].
    pub fn trace(&mut self, points: &[Point]) {
        for (i, point) in points.iter().enumerate() {
            let [x, y] = point.map(real);
            if i == 0 {
                self.content.move_to(x, y);
            } else {
                self.content.line_to(x, y);
            }
        }
    }

    /// Traces a circle, for [`Canvas::paint`].
    pub fn trace_circle(&mut self, [x, y]: Point, r: f64) {
        const HANDLE: f64 = 0.552_285;
        self.trace(&[[x + r, y]]);
        for [u, v] in [[r, 0.0], [0.0, r], [-r, 0.0], [0.0, -r]] {
            let [x1, y1] = [x + u - HANDLE * v, y + v + HANDLE * u].map(real);
            let [x2, y2] = [x - v + HANDLE * u, y + u + HANDLE * v].map(real);
            self.content.cubic_to(x1, y1, x2, y2, real(x - v), real(y + u));
        }
    }

    /// Fills and outlines what `trace` traces. A filled path is closed.
    pub fn paint(
        &mut self,
        fill: Option<Colour>,
        stroke: Option<(Colour, f32)>,
        trace: impl FnOnce(&mut Self),
    ) {
        if let Some(colour) = fill {
            self.fill_colour(colour);
        }
        if let Some((colour, width)) = stroke {
            let [r, g, b] = channels(colour);
            self.content.set_stroke_rgb(r, g, b).set_line_width(width);
        }
        trace(self);
        match (fill, stroke) {
            (Some(_), Some(_)) => self.content.close_fill_nonzero_and_stroke(),
            (Some(_), None) => self.content.fill_nonzero(),
            (None, _) => self.content.stroke(),
        };
    }

    /// A disc with a tick, an exclamation mark, a dash or a cross.
    pub fn icon(&mut self, centre: Point, radius: f64, status: Status) {
        let strokes: &[&[Point]] = match status {
            Status::Pass => &[&[[-4.5, 0.3], [-1.3, 3.5], [4.5, -3.2]]],
            Status::Refer => &[&[[0.0, -5.0], [0.0, 1.0]], &[[0.0, 4.9], [0.0, 5.0]]],
            Status::Missing => &[&[[-4.5, 0.0], [4.5, 0.0]]],
            Status::Fail => &[&[[-3.6, -3.6], [3.6, 3.6]], &[[-3.6, 3.6], [3.6, -3.6]]],
        };
        self.within(centre, radius / 10.0, |canvas| {
            canvas.paint(Some(colours(status).0), None, |c| c.trace_circle([0.0, 0.0], 10.0));
            canvas.content.set_line_cap(LineCapStyle::RoundCap);
            for stroke in strokes {
                canvas.paint(None, Some((PAPER, 2.4)), |canvas| canvas.trace(stroke));
            }
        });
    }

    /// One path, so that no viewer shows seams between the modules.
    pub fn qr(&mut self, at: Point, module: f64, qr: &Qr) {
        self.within(at, module, |canvas| {
            canvas.paint(Some(0), None, |canvas| {
                for run in &qr.runs {
                    let [x, y, length] = run.map(|modules| real(modules.into()));
                    canvas.content.rect(x, y, length, 1.0);
                }
            });
        });
    }
}
