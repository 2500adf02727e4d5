//! The dimensioned side view.
//!
//! Diameters stand upright above the parts, and lengths lie in three rows below them.

use super::parts::{self, Joint};
use super::view::{EndView, ShaftView, title_key};
use crate::base::prelude::*;
use crate::formats::drawing::model::text_width;
use crate::formats::drawing::pen::{BREAK, even};
use crate::formats::drawing::{Anchor, Drawing, Point, Role, State};
use crate::products::universal::side::Side;

const WIDTH: f64 = 640.0;
const HEIGHT: f64 = 350.0;
const MIDDLE: f64 = WIDTH / 2.0;
const AXIS: f64 = 166.0;
/// The most from flange face to flange face.
const SPAN: f64 = 456.0;
/// The length of a companion flange.
const HUB: f64 = 54.0;
/// The largest radius of a part, and of the space around it.
const RADIUS: f64 = 50.0;
const SPACE: f64 = 72.0;
/// The height from which the figures of diameters rise.
const SHELF: f64 = 98.0;
/// The heights of N, of La and the companions' lengths, and of the whole length.
const ROWS: [f64; 3] = [268.0, 290.0, 314.0];
const NORMAL: State = State::Normal;

/// A length that can be drawn and whose figure has room.
fn usable(mm: Option<f64>) -> Option<f64> {
    mm.filter(|&mm| mm > 0.0 && mm < 1e5)
}

fn within(value: f64, low: f64, high: f64) -> f64 {
    value.max(low).min(high)
}

/// The sheet while it is drawn.
struct Page<'a> {
    sheet: Drawing,
    locale: &'a Locale,
    sized: bool,
    /// Drawing units per mm.
    scale: f64,
}

/// Draws the shaft with its diameters to one scale.
pub(crate) fn side_view(view: &ShaftView, locale: &Locale) -> Drawing {
    let (body, sized) = (view.body(), view.sized);
    let mut largest: f64 = 1.0;
    for end in &view.ends {
        let companion = end.companion.as_ref().map_or(0.0, |flange| flange.diameter);
        largest = largest.max(end.flange).max(end.swing).max(companion);
    }
    let scale = 2.0 * RADIUS / largest;
    let mut page = Page { sheet: Drawing::new(WIDTH, HEIGHT), locale, sized, scale };
    let smaller = if body.has_larger_drive_joint() { 0.72 * RADIUS } else { RADIUS };
    let mut joints = [
        page.joint(&view.ends[Side::Driven], -1.0, smaller),
        page.joint(&view.ends[Side::Drive], 1.0, RADIUS),
    ];

    let flanges = joints[Side::Driven].reach + joints[Side::Drive].reach;
    let length = usable(view.length);
    let wanted = length.filter(|_| sized).map_or(1e5, |mm| mm * scale) - 2.0 * flanges;
    let [least, most] = body.share().map(|share| share * (SPAN - 2.0 * flanges));
    let between = if body.is_single() { 0.0 } else { flanges + within(wanted, least, most) };
    // Small angles are true; the sheet has no room for more than about 5°.
    let angle = view.angle_deg.filter(|deg| (0.0..=360.0).contains(deg));
    let rise = (angle.unwrap_or(3.0).min(10.0).to_radians() * between).min(28.0);
    let middle = MIDDLE + (joints[Side::Driven].reach - joints[Side::Drive].reach) / 2.0;
    joints[Side::Driven].centre = [middle - between / 2.0, AXIS + rise / 2.0];
    joints[Side::Drive].centre = [middle + between / 2.0, AXIS - rise / 2.0];

    let thinnest = joints[Side::Driven].radius.min(joints[Side::Drive].radius);
    let tube = if sized { within(view.tube * scale / 2.0, 4.0, thinnest) } else { 0.72 * thinnest };
    let state = State::failed_if(view.shaft_failed);
    let pen = parts::draw(&mut page.sheet, &joints, body, tube, [state; 2]);
    if body.has_tube() {
        if wanted > most {
            let mut gap = pen;
            gap.origin = pen.at(45, 0);
            gap.along = even(2.0).map(|x| x - 141.0);
            gap.parts(&mut page.sheet, ' ', BREAK);
        }
        page.diameter(state, pen.at(35, 0), tube, Phrase::DRAWING_UNIVERSAL_T, view.tube);
    }
    let faces = Side::BOTH.map(|at| page.end(&joints[at], &view.ends[at], at, body.is_single()));

    let mut name = String::from(view.series);
    name.push(view.execution);
    let name = page.locale.valued(Phrase::DRAWING_UNIVERSAL_TYPE, name);
    page.label(Role::Title, [MIDDLE, 18.0], &name, view.shaft_failed);
    if let Some(deg) = angle {
        page.angle(
            &joints[Side::Driven],
            (!body.is_single()).then(|| pen.at(100, 0)),
            deg,
            view.angle_failed,
        );
    }
    if let Some(mm) = usable(view.compensation).filter(|_| view.telescopic) {
        let (text, x) = (page.figure(Phrase::DRAWING_UNIVERSAL_LA, mm), pen.at(75, 0)[0]);
        page.sheet.dimension(NORMAL, [x - 24.0, ROWS[1] - 6.0], [x + 24.0, ROWS[1] - 6.0]);
        page.label(Role::Label, [x, ROWS[1] - 12.0], &text, false);
    }
    let figure = length.map(|mm| locale.quantity(Quantity::mm(mm)));
    let text = page.locale.valued(view.length_key(), figure.unwrap_or_default());
    page.sheet.length(
        State::failed_if(view.length_failed),
        faces[0],
        faces[1],
        ROWS[2],
        text.trim(),
    );
    if view.length_failed {
        page.sheet.failure_mark([faces[0] - 13.0, ROWS[2] - 4.0]);
    }
    let note = locale.text(if sized {
        Phrase::DRAWING_SCHEMATIC
    } else {
        Phrase::DRAWING_UNIVERSAL_UNSIZED
    });
    page.sheet.text(Role::Note, NORMAL, [6.0, HEIGHT - 6.0], Anchor::Start, &note);
    page.sheet
}

impl Page<'_> {
    fn figure(&self, phrase: Phrase, mm: f64) -> String {
        self.locale.valued(phrase, self.locale.dimension(mm))
    }

    /// Centred lettering, after the mark of a failure.
    fn label(&mut self, role: Role, [x, y]: Point, text: &str, failed: bool) {
        self.sheet.text(role, State::failed_if(failed), [x, y], Anchor::Middle, text);
        if failed {
            self.sheet.failure_mark([x - 0.55 * text_width(text) - 11.0, y - 5.0]);
        }
    }

    /// A diameter from a table.
    fn diameter(&mut self, state: State, at: Point, radius: f64, phrase: Phrase, mm: f64) {
        if self.sized {
            let text = self.figure(phrase, mm);
            self.sheet.diameter(state, at, radius, SHELF, &text);
        }
    }

    /// A length from a table, with an extension line down from `from`.
    fn length(&mut self, [x, y]: Point, to: f64, row: f64, phrase: Phrase, mm: f64) {
        if self.sized {
            let text = self.figure(phrase, mm);
            self.sheet.line(Role::Dimension, NORMAL, [x, y + 3.0], [x, row + 4.0]);
            self.sheet.length(NORMAL, x, to, row, &text);
        }
    }

    fn joint(&self, end: &EndView, side: f64, stand_in: f64) -> Joint {
        let mut joint = Joint::typical([0.0; 2], [side, 0.0], stand_in);
        joint.state = State::failed_if(end.failed);
        if self.sized {
            joint.radius = within(end.swing * self.scale / 2.0, 4.0, RADIUS);
            joint.flange_radius = end.flange * self.scale / 2.0;
            joint.reach = within(end.joint * self.scale, 44.0, 58.0);
            joint.thickness = within(end.flange_thickness * self.scale, 4.0, 13.0);
        }
        joint
    }

    /// Draws what lies around a joint, and returns where its flange's face is.
    fn end(&mut self, joint: &Joint, end: &EndView, which: Side, single: bool) -> f64 {
        let ([x, y], side) = (joint.centre, joint.outwards[0]);
        let face = x + side * joint.reach;
        let (plate, far) = (face + side * joint.thickness, face + side * HUB);
        let state = State::failed_if(end.companion_failed);
        let flange = end.companion.as_ref().filter(|_| self.sized);
        let (role, radius, hub) = match flange {
            Some(it) => (Role::Steel, it.diameter * self.scale / 2.0, it.hub * self.scale / 2.0),
            None => (Role::Context, joint.flange_radius, 0.6 * joint.flange_radius),
        };
        self.sheet.rect(role, state, [face, y - hub], [far, y + hub]);
        if hub < radius {
            self.sheet.rect(role, state, [face, y - radius], [plate, y + radius]);
        }
        self.sheet.line(Role::Centre, NORMAL, [far + side * 6.0, y], [x, y]);
        if let Some(flange) = flange {
            self.diameter(
                state,
                [face + side * 38.0, y],
                hub,
                Phrase::DRAWING_DIAMETER,
                flange.hub,
            );
            self.length(
                [far, y + hub],
                face,
                ROWS[1],
                Phrase::DRAWING_UNIVERSAL_HUB,
                flange.length,
            );
        }
        if end.companion_failed {
            self.sheet.failure_mark([face + side * 24.0, y + 13.0]);
        }

        let rim = joint.flange_radius;
        let at = [face - side * joint.thickness / 2.0, y];
        self.diameter(joint.state, at, rim, Phrase::DRAWING_UNIVERSAL_A, end.flange);
        if !single || which == Side::Driven {
            self.diameter(
                joint.state,
                joint.centre,
                joint.radius,
                Phrase::DRAWING_UNIVERSAL_R,
                end.swing,
            );
        }
        self.length([x, y + joint.radius], face, ROWS[0], Phrase::DRAWING_UNIVERSAL_N, end.joint);
        self.sheet.line(Role::Dimension, NORMAL, [face, y + rim + 3.0], [face, ROWS[2] + 4.0]);
        let title = self.locale.text(title_key(which));
        self.label(Role::Title, [MIDDLE + side * 220.0, 18.0], &title, end.failed);
        if let Some(mm) = usable(end.centres) {
            self.space(joint, far + side * 14.0, mm);
        }
        face
    }

    /// The space around a joint, dimensioned at `x`. One that is off the scale has a figure only.
    fn space(&mut self, joint: &Joint, x: f64, mm: f64) {
        let ([centre, y], side, half) = (joint.centre, joint.outwards[0], mm * self.scale / 2.0);
        if self.sized && half <= SPACE {
            for y in [y - half, y + half] {
                self.sheet.line(Role::Hidden, joint.state, [x + side * 3.0, y], [centre, y]);
            }
            self.sheet.dimension(joint.state, [x, y - half], [x, y + half]);
        }
        let text = self.figure(Phrase::DRAWING_UNIVERSAL_CENTRES, mm);
        self.sheet.upright_text(joint.state, [x + 5.0 + side * 10.0, y], Anchor::Middle, &text);
    }

    /// The angle between the driven axis and the shaft's at the point `on`, if there is a shaft.
    fn angle(&mut self, driven: &Joint, on: Option<Point>, deg: f64, failed: bool) {
        let text = self
            .locale
            .valued(Phrase::DRAWING_UNIVERSAL_ANGLE, self.locale.quantity(Quantity::deg(deg)));
        let (state, width, level) = (State::failed_if(failed), text_width(&text), driven.centre[1]);
        let mut at = [MIDDLE + 175.0, 245.0];
        if let Some([x, top]) = on {
            let y = 250.0;
            at = [x - width / 2.0 - 2.0, y - 5.0];
            self.sheet.line(Role::Dimension, state, driven.centre, [x + 4.0, level]);
            self.sheet.path(
                Role::Dimension,
                state,
                &[[x, top - 12.0], [x, y], [x - width - 2.0, y]],
            );
            self.sheet.dimension(state, [x, top], [x, level.max(top + 0.02)]);
        }
        self.label(Role::Label, at, &text, failed);
    }
}
