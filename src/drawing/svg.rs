//! Writes a drawing as SVG that a strict content policy accepts: classes only, no styles, no ids.

use super::model::{Anchor, Drawing, Geometry, Role, Shape, State};

/// The drawing as an `<svg>` element: an image named `label`, or a decoration without one.
pub fn to_svg(drawing: &Drawing, label: Option<&str>) -> String {
    let mut svg = Writer(String::new());
    svg.number(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" viewBox=\"0 0 ",
        drawing.width,
    );
    svg.number(" ", drawing.height);
    match label {
        Some(label) => svg.escaped("\" role=\"img\" aria-label=\"", label),
        None => svg.raw("\" aria-hidden=\"true"),
    }
    svg.raw("\">");
    for run in drawing.shapes.chunk_by(share_an_element) {
        svg.element(run);
    }
    svg.raw("</svg>");
    svg.0
}

/// Lines and arrowheads hide nothing of each other, so a run of them is one `<path>`.
fn share_an_element(a: &Shape, b: &Shape) -> bool {
    matches!((&a.geometry, &b.geometry), (Geometry::Path(_), Geometry::Path(_)))
        && (a.role, a.state) == (b.role, b.state)
        && (a.role.is_line() || a.role == Role::Arrow)
}

struct Writer(String);

impl Writer {
    fn element(&mut self, run: &[Shape]) {
        let Some(first) = run.first() else { return };
        match &first.geometry {
            Geometry::Path(_) => {
                self.open("<path", first);
                self.raw("\" d=\"");
                for shape in run {
                    self.outline(shape);
                }
                self.raw("\"/>");
            }
            Geometry::Circle { centre, radius } => {
                self.open("<circle", first);
                self.number("\" cx=\"", centre[0]);
                self.number("\" cy=\"", centre[1]);
                self.number("\" r=\"", *radius);
                self.raw("\"/>");
            }
            Geometry::Text { at, text, size, anchor, rotation } => {
                self.open("<text", first);
                self.number("\" font-size=\"", *size);
                self.number("\" transform=\"translate(", at[0]);
                self.number(" ", at[1]);
                if *rotation != 0.0 {
                    self.number(") rotate(", *rotation);
                }
                self.raw(match anchor {
                    Anchor::Start => ")",
                    Anchor::Middle => ")\" text-anchor=\"middle",
                    Anchor::End => ")\" text-anchor=\"end",
                });
                self.escaped("\">", text);
                self.raw("</text>");
            }
        }
    }

    fn open(&mut self, tag: &str, shape: &Shape) {
        self.raw(tag);
        self.raw(" class=\"d-");
        self.raw(shape.role.name());
        self.raw(match shape.state {
            State::Normal => "",
            State::Failed => " d-failed",
            State::Lit => " d-lit",
        });
    }

    fn outline(&mut self, shape: &Shape) {
        let Geometry::Path(points) = &shape.geometry else { return };
        for (i, [x, y]) in points.iter().enumerate() {
            self.number(if i == 0 { "M" } else { " " }, *x);
            self.number(" ", *y);
        }
        if !shape.role.is_line() {
            self.raw("Z");
        }
    }

    fn raw(&mut self, markup: &str) {
        self.0.push_str(markup);
    }

    /// Writes `before`, then `value` to a tenth, without the weight of float formatting.
    #[expect(clippy::cast_possible_truncation, reason = "the cast saturates, far off any sheet")]
    fn number(&mut self, before: &str, value: f64) {
        let tenths = (value * 10.0).round() as i32;
        self.raw(before);
        if tenths < 0 {
            self.raw("-");
        }
        let tenths = tenths.unsigned_abs();
        self.digits(tenths / 10);
        if !tenths.is_multiple_of(10) {
            self.raw(".");
            self.digits(tenths % 10);
        }
    }

    fn digits(&mut self, n: u32) {
        if n >= 10 {
            self.digits(n / 10);
        }
        self.0.push(char::from_digit(n % 10, 10).unwrap_or('0'));
    }

    fn escaped(&mut self, before: &str, text: &str) {
        self.raw(before);
        for c in text.chars() {
            match c {
                '&' => self.raw("&amp;"),
                '<' => self.raw("&lt;"),
                '>' => self.raw("&gt;"),
                '"' => self.raw("&quot;"),
                _ => self.0.push(c),
            }
        }
    }
}
