//! A drawing as vectors, in the colours of `style/drawing.css` and `style/full/service.css`.

use super::canvas::Canvas;
use super::font::Weight;
use super::style::{ACCENT, ACCENT_TINT, Colour, INK, MUTED, PAPER, Type, colours};
use crate::base::prelude::*;
use crate::formats::drawing::{Anchor, Drawing, Geometry, Role, Shape, State};

/// A shape's fill, and its outline's colour and width.
fn paints(shape: &Shape) -> (Option<Colour>, Option<(Colour, f32)>) {
    let (fail, fail_tint) = colours(Status::Fail);
    let curve = |colour| (None, Some((colour, 1.5)));
    let [ink, soft, steel, insert, context] = match shape.state {
        State::Normal => [INK, MUTED, 0xe3_e8ed, 0xb4_c0cb, 0xf5_f7f9],
        State::Failed => [fail, fail, fail_tint, 0xe0_a59f, fail_tint],
        State::Lit => [ACCENT, ACCENT, ACCENT_TINT, 0x9c_b7cb, 0xf5_f7f9],
        State::Blue => return curve(0x00_72b2),
        State::Orange => return curve(0xd5_5e00),
        State::Green => return curve(0x00_9e73),
        State::Purple => return curve(0xcc_79a7),
        State::Ink => return curve(INK),
    };
    match shape.role {
        Role::Outline => (None, Some((ink, if shape.state == State::Failed { 1.6 } else { 1.0 }))),
        Role::Thin => (None, Some((soft, 0.5))),
        Role::Hidden | Role::Centre | Role::Dimension => (None, Some((soft, 0.7))),
        Role::Steel | Role::Section => (Some(steel), Some((ink, 1.0))),
        Role::Insert => (Some(insert), Some((ink, 1.0))),
        Role::Void => (Some(PAPER), Some((ink, 1.0))),
        Role::Context => (Some(context), Some((soft, 1.0))),
        Role::Paper => (Some(PAPER), None),
        Role::Solid | Role::Arrow | Role::Label | Role::Title => (Some(ink), None),
        Role::Note => (Some(soft), None),
    }
}

pub(crate) fn draw(canvas: &mut Canvas, drawing: &Drawing) {
    for shape in &drawing.shapes {
        let (fill, stroke) = paints(shape);
        let dashes: &[f32] = match shape.role {
            Role::Hidden => &[4.0, 2.5],
            Role::Centre => &[12.0, 3.0, 2.0, 3.0],
            _ => &[],
        };
        canvas.content.set_dash_pattern(dashes.iter().copied(), 0.0);
        match &shape.geometry {
            Geometry::Path(points) if points.is_empty() => {}
            Geometry::Path(points) => canvas.paint(fill, stroke, |canvas| canvas.trace(points)),
            Geometry::Circle { centre, radius } => {
                canvas.paint(fill, stroke, |canvas| canvas.trace_circle(*centre, *radius));
            }
            Geometry::Text { at: [x, y], text, size, anchor, rotation } => {
                let bold = shape.role == Role::Title || shape.state != State::Normal;
                let weight = if bold { Weight::Bold } else { Weight::Regular };
                // Lettering that is sized for a screen looks heavy on paper.
                let style = Type { size: 0.85 * size, weight, colour: fill.unwrap_or(INK) };
                let back = match anchor {
                    Anchor::Start => 0.0,
                    Anchor::Middle => style.width(text) / 2.0,
                    Anchor::End => style.width(text),
                };
                let (sin, cos) = rotation.to_radians().sin_cos();
                canvas.text([x - back * cos, y - back * sin], *rotation, text, style);
            }
        }
    }
}
