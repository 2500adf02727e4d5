//! A drawing as SVG elements that a strict content policy accepts: classes only, no styles, no ids.

use super::model::{Anchor, Drawing, Geometry, Role, Shape, State};

/// One child of the `<svg>` element.
#[derive(Debug, PartialEq)]
pub struct SvgElement<'a> {
    pub tag: &'static str,
    pub role: Role,
    pub class: String,
    pub attributes: Vec<(&'static str, String)>,
    pub text: Option<&'a str>,
}

impl Drawing {
    pub fn view_box(&self) -> String {
        figures("0 0 ", &[self.width, self.height])
    }

    /// The parts in their order, then the dimensions, then the lettering. The fewer the elements,
    /// the quicker a browser redraws them, so lines and arrowheads that look alike share one.
    pub fn svg_elements(&self) -> Vec<SvgElement<'_>> {
        let mut runs: [Vec<Vec<&Shape>>; 3] = Default::default();
        for shape in &self.shapes {
            let (layer, reach) = match (&shape.geometry, shape.role) {
                (Geometry::Text { .. }, _) => (2, 0),
                (Geometry::Path(_), Role::Dimension | Role::Arrow) => (1, usize::MAX),
                (Geometry::Path(_), role) if role.is_line() => (0, 1),
                _ => (0, 0),
            };
            let alike = |run: &&mut Vec<&Shape>| {
                matches!(run[0].geometry, Geometry::Path(_))
                    && (run[0].role, run[0].state) == (shape.role, shape.state)
            };
            match runs[layer].iter_mut().rev().take(reach).find(alike) {
                Some(run) => run.push(shape),
                None => runs[layer].push(vec![shape]),
            }
        }
        runs.iter().flatten().map(|run| element(run)).collect()
    }
}

fn element<'a>(run: &[&'a Shape]) -> SvgElement<'a> {
    let Shape { role, state, geometry } = run[0];
    let figure = |name, value| (name, figures("", &[value]));
    let (tag, attributes, text) = match geometry {
        // A change of `d` or `transform` restyles the element. One of `points`, `x` or `y` does not.
        Geometry::Path(points) if run.len() == 1 => {
            let tag = if role.is_line() { "polyline" } else { "polygon" };
            (tag, vec![("points", figures("", points.as_flattened()))], None)
        }
        Geometry::Path(_) => ("path", vec![("d", outline(run))], None),
        Geometry::Circle { centre: [x, y], radius } => {
            ("circle", vec![figure("cx", *x), figure("cy", *y), figure("r", *radius)], None)
        }
        Geometry::Text { at: [x, y], text, size, anchor, rotation } => {
            let (sin, cos) = rotation.to_radians().sin_cos();
            let (x, y) = (x * cos + y * sin, y * cos - x * sin);
            let mut all = vec![figure("x", x), figure("y", y), figure("font-size", *size)];
            if *rotation != 0.0 {
                all.push(("transform", figures("rotate(", &[*rotation]) + ")"));
            }
            match anchor {
                Anchor::Start => {}
                Anchor::Middle => all.push(("text-anchor", "middle".into())),
                Anchor::End => all.push(("text-anchor", "end".into())),
            }
            ("text", all, Some(text.as_str()))
        }
    };
    let state = match state {
        State::Normal => "",
        State::Failed => " d-failed",
        State::Lit => " d-lit",
        State::Blue => " d-blue",
        State::Orange => " d-orange",
        State::Green => " d-green",
        State::Purple => " d-purple",
        State::Ink => " d-ink",
    };
    SvgElement { tag, role: *role, class: ["d-", role.name(), state].concat(), attributes, text }
}

fn outline(run: &[&Shape]) -> String {
    let mut path = String::new();
    for shape in run {
        let Geometry::Path(points) = &shape.geometry else { continue };
        path.push('M');
        write(&mut path, points.as_flattened());
        if !shape.role.is_line() {
            path.push('Z');
        }
    }
    path
}

fn figures(before: &str, values: &[f64]) -> String {
    let mut text = String::with_capacity(before.len() + 6 * values.len());
    text += before;
    write(&mut text, values);
    text
}

/// Writes values to a tenth, with spaces between, without the weight of float formatting.
#[expect(clippy::cast_possible_truncation, reason = "the cast saturates, far off any sheet")]
fn write(text: &mut String, values: &[f64]) {
    for (place, value) in values.iter().enumerate() {
        let tenths = (value * 10.0).round() as i32;
        if place > 0 {
            text.push(' ');
        }
        if tenths < 0 {
            text.push('-');
        }
        let tenths = tenths.unsigned_abs();
        digits(text, tenths / 10);
        if !tenths.is_multiple_of(10) {
            text.push('.');
            digits(text, tenths % 10);
        }
    }
}

fn digits(text: &mut String, n: u32) {
    if n >= 10 {
        digits(text, n / 10);
    }
    text.push(char::from_digit(n % 10, 10).unwrap_or('0'));
}
