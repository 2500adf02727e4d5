//! Dimension lines with their arrowheads and figures.

use super::model::{Anchor, Drawing, Point, Role, State, text_width};

const ARROW: f64 = 7.0;

impl Drawing {
    /// A line with an arrowhead at each end. Where they would meet, they point in from outside.
    pub fn dimension(&mut self, state: State, a: Point, b: Point) {
        let (dx, dy) = (b[0] - a[0], b[1] - a[1]);
        let length = (dx * dx + dy * dy).sqrt().max(0.01);
        let reach = if length < 2.0 * ARROW + 1.0 { -ARROW } else { ARROW } / length;
        self.line(Role::Dimension, state, a, b);
        for ([x, y], reach) in [(a, reach), (b, -reach)] {
            let (u, v) = (dx * reach, dy * reach);
            let barb = |side: f64| [x + u - v * side, y + v + u * side];
            self.path(Role::Arrow, state, &[[x, y], barb(0.3), barb(-0.3)]);
        }
    }

    /// A level dimension at height `y`. A figure too wide for it stands beyond the end `to`.
    pub fn length(&mut self, state: State, from: f64, to: f64, y: f64, text: &str) {
        let width = text_width(text);
        let mut x = from.midpoint(to);
        if width + 2.0 > (to - from).abs() {
            let side = (to - from).signum();
            x = to + side * (width / 2.0 + 3.0);
            self.line(Role::Dimension, state, [to, y], [to + side * (width + 3.0), y]);
        }
        self.dimension(state, [from, y], [to, y]);
        self.text(Role::Label, state, [x, y - 5.0], Anchor::Middle, text);
    }

    /// A diameter about `centre`, whose line rises clear of the part to carry the figure from
    /// the height `base` upwards.
    pub fn diameter(&mut self, state: State, centre: Point, radius: f64, base: f64, text: &str) {
        let [x, y] = centre;
        self.line(Role::Dimension, state, [x, y - radius], [x, base - 0.85 * text_width(text)]);
        self.dimension(state, [x, y - radius], [x, y + radius]);
        self.upright_text(state, [x - 4.0, base], Anchor::Start, text);
    }

    /// An upright dimension at `x` from `top` to `bottom`, with extension lines from `edge`.
    /// A figure too long for it stands above it.
    pub fn height(&mut self, state: State, edge: f64, x: f64, [top, bottom]: [f64; 2], text: &str) {
        for y in [top, bottom] {
            self.line(Role::Dimension, state, [edge, y], [x + 3.0 * (x - edge).signum(), y]);
        }
        self.dimension(state, [x, top], [x, bottom]);
        if text_width(text) < bottom - top {
            self.upright_text(state, [x - 5.0, top.midpoint(bottom)], Anchor::Middle, text);
        } else {
            self.line(Role::Dimension, state, [x, top], [x, top - 0.85 * text_width(text)]);
            self.upright_text(state, [x - 5.0, top - 3.0], Anchor::Start, text);
        }
    }
}
