//! Painting on one page, from its top left corner with y pointing down.

use pdf_writer::types::{LineCapStyle, LineJoinStyle, TextRenderingMode};
use pdf_writer::{Content, Name, Str};

use super::file::real;
use super::font::Fonts;
use super::lettering::{self, ABOVE, BELOW, BESIDE};
use super::style::{Colour, PAGE, PAPER, Type, colours};
use crate::base::prelude::*;
use crate::formats::drawing::Point;
use crate::formats::qr::Qr;

pub(crate) struct Canvas<'a> {
    pub content: Content,
    fonts: &'a mut Fonts,
}

fn channels(colour: Colour) -> [f32; 3] {
    let [_, rgb @ ..] = colour.to_be_bytes();
    rgb.map(|channel| real(f64::from(channel) / 255.0))
}

impl<'a> Canvas<'a> {
    pub(crate) fn new(fonts: &'a mut Fonts) -> Self {
        let mut content = Content::new();
        content.save_state().transform([1.0, 0.0, 0.0, -1.0, 0.0, real(PAGE[1])]);
        content.set_line_join(LineJoinStyle::RoundJoin);
        Self { content, fonts }
    }

    pub(crate) fn finish(mut self) -> Vec<u8> {
        self.content.restore_state();
        self.content.finish().into_vec()
    }

    /// Paints with the origin moved to `at`, and every length times `scale`.
    pub(crate) fn within(&mut self, at: Point, scale: f64, paint: impl FnOnce(&mut Self)) {
        self.content.save_state().transform([scale, 0.0, 0.0, scale, at[0], at[1]].map(real));
        paint(self);
        self.content.restore_state();
    }

    fn fill_colour(&mut self, colour: Colour) {
        let [r, g, b] = channels(colour);
        self.content.set_fill_rgb(r, g, b);
    }

    /// Sets a text from the start of its baseline, turned clockwise by `degrees`.
    pub(crate) fn text(&mut self, [x, y]: Point, degrees: f64, text: &str, style: Type) {
        let (sin, cos) = degrees.to_radians().sin_cos();
        self.fill_colour(style.colour);
        let mut along = 0.0;
        for run in lettering::runs(text, style.weight) {
            // From the text's own space, in which y points up, to the page's.
            let matrix = [cos, sin, sin, -cos, x + along * cos, y + along * sin];
            let drawn = run.drawn.filter(|&width| self.stencil(matrix, &run.text, width, style));
            if drawn.is_none() {
                self.show(matrix, &run.text, style, false);
            }
            along += style.size * drawn.unwrap_or_else(|| style.weight.own_width(&run.text));
        }
    }

    fn show(&mut self, matrix: [f64; 6], text: &str, style: Type, hidden: bool) {
        let codes = self.fonts.encode(style.weight, text, hidden);
        self.content.begin_text().set_font(style.weight.resource(), real(style.size));
        self.content.set_text_matrix(matrix.map(real)).show(Str(&codes)).end_text();
    }

    /// Places the device's drawing of a text, `width` type sizes long, over unseen text that can be
    /// searched and copied. False if the device could not draw it.
    fn stencil(&mut self, matrix: [f64; 6], text: &str, width: f64, style: Type) -> bool {
        let Some(name) = self.fonts.stencil(style.weight, text).map(String::from) else {
            return false;
        };
        let place = [width + 2.0 * BESIDE, 0.0, 0.0, ABOVE + BELOW, -BESIDE, -BELOW];
        self.content.save_state().transform(matrix.map(real));
        self.content.transform(place.map(|ems| real(ems * style.size)));
        self.content.x_object(Name(name.as_bytes())).restore_state();

        self.content.save_state().set_text_rendering_mode(TextRenderingMode::Invisible);
        self.content.set_horizontal_scaling(real(100.0 * width / style.weight.own_width(text)));
        self.show(matrix, &lettering::as_seen(text), style, true);
        self.content.restore_state();
        true
    }

    pub(crate) fn rect(&mut self, [x, y]: Point, [width, height]: Point, colour: Colour) {
        self.fill_colour(colour);
        self.content.rect(real(x), real(y), real(width), real(height)).fill_nonzero();
    }

    /// Traces straight lines, for [`Canvas::paint`].
    pub(crate) fn trace(&mut self, points: &[Point]) {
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
    pub(crate) fn trace_circle(&mut self, [x, y]: Point, r: f64) {
        const HANDLE: f64 = 0.552_285;
        self.trace(&[[x + r, y]]);
        for [u, v] in [[r, 0.0], [0.0, r], [-r, 0.0], [0.0, -r]] {
            let [x1, y1] = [x + u - HANDLE * v, y + v + HANDLE * u].map(real);
            let [x2, y2] = [x - v + HANDLE * u, y + u + HANDLE * v].map(real);
            self.content.cubic_to(x1, y1, x2, y2, real(x - v), real(y + u));
        }
    }

    /// Fills and outlines what `trace` traces. A filled path is closed.
    pub(crate) fn paint(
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

    /// A disc with a tick, an exclamation mark, a question mark or a cross.
    pub(crate) fn icon(&mut self, centre: Point, radius: f64, status: Status) {
        let strokes: &[&[Point]] = match status {
            Status::Pass => &[&[[-4.5, 0.3], [-1.3, 3.5], [4.5, -3.2]]],
            Status::Refer => &[&[[0.0, -5.0], [0.0, 1.0]], &[[0.0, 4.9], [0.0, 5.0]]],
            Status::Missing => &[
                &[[-3.0, -3.0], [-1.8, -5.2], [1.8, -5.2], [3.0, -2.8], [0.0, 0.2], [0.0, 1.4]],
                &[[0.0, 5.2], [0.0, 5.3]],
            ],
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
    pub(crate) fn qr(&mut self, at: Point, module: f64, qr: &Qr) {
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
