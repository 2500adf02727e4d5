//! The dimensioned side view of a gear spindle between its roll and its pinion.
//!
//! The spindle always spans the sheet, so every figure has a place of its own: diameters stand
//! upright above the parts, and lengths lie in three rows below them.

use super::spindle::{self, Head, Shaft};
use crate::base::prelude::*;
use crate::formats::drawing::model::text_width;
use crate::formats::drawing::pen::even;
use crate::formats::drawing::{Anchor, Drawing, Pen, Role, State};

/// One head, in mm, under the letters of the dimension tables.
#[derive(Clone, PartialEq, Debug, Default)]
pub(crate) struct HeadView {
    pub letter: char,
    pub m: f64,
    /// `None` for a head that has no bore depth of its own.
    pub c: Option<f64>,
    pub j: f64,
    pub e: f64,
    pub d: f64,
    pub stroke: Option<f64>,
    /// When false, the dimensions are stand-in proportions and none is printed.
    pub tabulated: bool,
    pub bore: u8,
    pub failed: bool,
    pub bore_failed: bool,
}

/// A spindle in its stand, in mm. A part whose size is `None` is drawn without a figure.
#[derive(Clone, PartialEq, Debug, Default)]
pub(crate) struct SpindleView {
    pub roll_head: HeadView,
    pub pinion_head: HeadView,
    pub shaft: char,
    pub shaft_failed: bool,
    pub dbse: Option<f64>,
    pub length_failed: bool,
    pub angle_deg: Option<f64>,
    pub roll_diameter: Option<f64>,
    pub neck_diameter: Option<f64>,
    pub pinion_centres: Option<f64>,
    pub pinion_shaft_diameter: Option<f64>,
}

const WIDTH: f64 = 640.0;
const HEIGHT: f64 = 350.0;
const AXIS: f64 = 162.0;
/// From the sheet's edge to a sleeve's mouth.
const MARGIN: f64 = 96.0;
/// The height from which the figures of diameters rise.
const SHELF: f64 = 98.0;
/// The heights of the dimensions C and E, of J, and of the DBSE.
const ROWS: [f64; 3] = [258.0, 280.0, 302.0];
/// The largest radius of a roll or a pinion. A larger one is broken off.
const BARREL: f64 = 76.0;
const NORMAL: State = State::Normal;

/// A length that can be drawn and whose figure has room.
fn usable(mm: Option<f64>) -> Option<f64> {
    mm.filter(|&mm| mm > 0.0 && mm < 1e5)
}

fn within(value: f64, low: f64, high: f64) -> f64 {
    value.max(low).min(high)
}

impl HeadView {
    /// The head at one drawing unit per mm, times `scale`. A long stroke is drawn shortened.
    fn placed(&self, scale: f64, side: f64, shaft_end: Option<f64>) -> Head {
        let m = self.outside();
        let part = |mm: f64, most: f64| scale * within(mm, 0.15 * m, most * m);
        Head {
            letter: self.letter,
            mouth: [WIDTH / 2.0 - side * (WIDTH / 2.0 - MARGIN), AXIS],
            side,
            bore: self.bore,
            radius: scale * m / 2.0,
            bore_radius: scale * within(usable(shaft_end).unwrap_or(0.62 * m), 0.02 * m, 0.85 * m)
                / 2.0,
            c: part(self.c.unwrap_or(0.5 * m).max(0.4 * m), 0.9),
            j: part(self.j, 0.5),
            e: part(self.e, 0.5),
            stroke: self.stroke.map_or(0.0, |mm| part(mm, 0.5)),
            state: State::failed_if(self.failed),
            bore_state: State::failed_if(self.bore_failed),
            feature: State::failed_if(self.failed),
        }
    }

    fn outside(&self) -> f64 {
        usable(Some(self.m)).unwrap_or(1.0)
    }
}

/// The sheet while it is drawn.
struct Page<'a> {
    sheet: Drawing,
    locale: &'a Locale,
    /// Drawing units per mm.
    scale: f64,
}

/// Draws the spindle with its diameters to one scale.
pub(crate) fn side_view(view: &SpindleView, locale: &Locale) -> Drawing {
    let (roll, pinion) = (&view.roll_head, &view.pinion_head);
    let scale = scale(view);
    let mut page = Page { sheet: Drawing::new(WIDTH, HEIGHT), locale, scale };
    let mut heads = [
        roll.placed(scale, 1.0, view.neck_diameter),
        pinion.placed(scale, -1.0, view.pinion_shaft_diameter),
    ];

    // Small angles are true; the sheet has no room for more than about 3.5°.
    let angle = view.angle_deg.filter(|deg| (0.0..=360.0).contains(deg));
    let rise =
        (angle.unwrap_or(1.5).to_radians() * (heads[1].mesh()[0] - heads[0].mesh()[0])).min(18.0);
    heads[0].mouth[1] += rise / 2.0;
    heads[1].mouth[1] -= rise / 2.0;

    // The shaft has to pass through both heads, so the thinner of two tabulated ones counts.
    let thinner =
        if (!roll.tabulated, roll.d) <= (!pinion.tabulated, pinion.d) { roll } else { pinion };
    let smallest = heads[0].radius.min(heads[1].radius);
    let dbse = usable(view.dbse);
    let ends = [heads[0].x(heads[0].c), heads[1].x(heads[1].c)];
    let shaft = Shaft {
        letter: view.shaft,
        radius: within(thinner.d * scale / 2.0, 0.3 * smallest, 0.75 * smallest),
        broken: dbse.is_none_or(|mm| mm * scale > ends[1] - ends[0]),
        state: State::failed_if(view.shaft_failed),
        feature: State::failed_if(view.shaft_failed),
    };

    page.neighbour(&heads[0], view.roll_diameter, view.neck_diameter);
    page.neighbour(&heads[1], view.pinion_centres, view.pinion_shaft_diameter);
    let pen = spindle::draw(&mut page.sheet, &heads, &shaft);
    page.head(&heads[0], roll);
    page.head(&heads[1], pinion);
    if thinner.tabulated {
        let text = page.figure(Phrase::DRAWING_D, thinner.d);
        page.sheet.diameter(NORMAL, pen.at(24, 0), shaft.radius, SHELF, &text);
    }
    page.title(pen.at(60, 0)[0], Phrase::DRAWING_SHAFT, view.shaft, view.shaft_failed);
    if let Some(deg) = angle {
        page.angle(&heads[0], &pen, deg);
    }
    page.dbse(ends, dbse, view.length_failed);
    page.notes(view);
    page.sheet
}

/// The largest scale that leaves room for the shaft. A large roll may take a third off it.
fn scale(view: &SpindleView) -> f64 {
    let [a, b] = [&view.roll_head, &view.pinion_head].map(|head| head.placed(1.0, 1.0, None));
    let heads = (52.0 / a.radius.max(b.radius)).min(280.0 / (a.length() + b.length()));
    let barrel =
        usable(view.roll_diameter).unwrap_or(0.0).max(usable(view.pinion_centres).unwrap_or(0.0));
    within(2.0 * BARREL / barrel, heads / 1.5, heads)
}

impl Page<'_> {
    fn figure(&self, phrase: Phrase, mm: f64) -> String {
        self.locale.valued(phrase, self.locale.dimension(mm))
    }

    fn title(&mut self, x: f64, phrase: Phrase, letter: char, failed: bool) {
        let text = self.locale.valued(phrase, letter.into());
        self.sheet.text(Role::Title, State::failed_if(failed), [x, 18.0], Anchor::Middle, &text);
        if failed {
            self.sheet.failure_mark([x - 0.58 * text_width(&text) - 11.0, 13.0]);
        }
    }

    /// The roll or the pinion beside `head`: its barrel, and the neck that enters the bore.
    fn neighbour(&mut self, head: &Head, barrel: Option<f64>, neck: Option<f64>) {
        let is_roll = head.side > 0.0;
        let (barrel, neck, y) = (usable(barrel), usable(neck), head.mouth[1]);
        let wanted = barrel.map_or(1.25 * head.radius, |mm| mm * self.scale / 2.0);
        let radius = within(wanted, 1.0, BARREL);
        let neck_radius =
            neck.map_or(head.bore_radius, |mm| within(mm * self.scale / 2.0, 1.0, 54.0));
        let sheet = &mut self.sheet;
        let mut pen = Pen::square(head.mouth, 0.6);
        pen.axis[0] = -head.side;
        pen.across = even(neck_radius / 100.0);
        pen.draw(sheet, Role::Context, head.bore_state, &[0, -100, 56, 100]);
        pen.across = even(radius / 100.0);
        let outline: &[i8] = if wanted > BARREL + 0.01 {
            &[
                54, 96, 70, 100, 92, 92, 112, 100, 108, 40, 116, -40, 112, -100, 92, -92, 70, -100,
                54, -96,
            ]
        } else {
            &[54, 95, 59, 100, 112, 100, 108, 40, 116, -40, 112, -100, 59, -100, 54, -95]
        };
        pen.draw(sheet, Role::Context, NORMAL, outline);
        if !is_roll {
            for y in [-76, -46, -16, 14, 44, 74] {
                pen.draw(sheet, Role::Thin, NORMAL, &[54, y - 6, 107, y + 10]);
            }
        }
        let (field, anchor) = if is_roll {
            (Phrase::DRAWING_ROLL, Anchor::Start)
        } else {
            (Phrase::DRAWING_PINION, Anchor::End)
        };
        sheet.text(Role::Title, NORMAL, [head.x(-90.0), 18.0], anchor, &self.locale.text(field));
        if let Some(mm) = barrel {
            let text = self
                .figure(if is_roll { Phrase::DRAWING_DIAMETER } else { Phrase::DRAWING_PITCH }, mm);
            let x = if is_roll { 19.0 } else { WIDTH - 6.0 };
            self.sheet.height(NORMAL, head.x(-70.0), x, [y - radius, y + radius], &text);
        }
        if let Some(mm) = neck {
            let text = self.figure(Phrase::DRAWING_DIAMETER, mm);
            let x = head.x(-16.0) + 8.0;
            self.sheet.diameter(head.bore_state, [x, y], neck_radius, SHELF, &text);
        }
    }

    /// The name, the centre line and the dimensions of a head.
    fn head(&mut self, head: &Head, view: &HeadView) {
        let [mesh, y] = head.mesh();
        let (end, bottom) = (head.x(head.c), y + head.radius + 3.0);
        let field =
            if view.tabulated { Phrase::DRAWING_HEAD } else { Phrase::DRAWING_HEAD_BY_MAKER };
        self.title(head.x(70.0), field, view.letter, view.failed);
        self.sheet.line(Role::Centre, NORMAL, [head.x(-73.0), y], [mesh, y]);
        self.sheet.line(Role::Dimension, NORMAL, [end, bottom], [end, ROWS[2] + 4.0]);
        if view.bore_failed {
            self.sheet.failure_mark([head.x(0.3 * head.c), y + head.radius / 2.0]);
        }
        if !view.tabulated {
            return;
        }
        let text = self.figure(Phrase::DRAWING_M, view.m);
        let depth = if view.c.is_some() { 0.72 } else { 0.96 } * head.c;
        self.sheet.diameter(head.state, [head.x(depth), y], head.radius, SHELF, &text);
        for (field, mm, from, to, row) in [
            (Phrase::DRAWING_C, view.c, end, head.mouth[0], ROWS[0]),
            (Phrase::DRAWING_J, Some(view.j), end, mesh, ROWS[1]),
            (Phrase::DRAWING_E, Some(view.e), mesh, mesh + head.side * head.e, ROWS[0]),
        ] {
            if let Some(mm) = mm {
                let text = self.figure(field, mm);
                self.sheet.line(Role::Dimension, NORMAL, [to, bottom], [to, row + 4.0]);
                self.sheet.length(NORMAL, from, to, row, &text);
            }
        }
        if let Some(mm) = view.stroke {
            let (text, top) = (self.figure(Phrase::DRAWING_S, mm), y - head.radius - 8.0);
            let to = mesh + head.side * head.stroke;
            self.sheet.dimension(NORMAL, [mesh, top], [to, top]);
            self.sheet.text(
                Role::Label,
                NORMAL,
                [mesh + head.side * 26.0, top - 6.0],
                Anchor::Middle,
                &text,
            );
        }
    }

    /// The angle between the roll's axis and the shaft's, with its figure below the shaft.
    fn angle(&mut self, roll: &Head, shaft: &Pen, deg: f64) {
        let ([x, top], level) = (shaft.at(94, 0), roll.mouth[1]);
        let text = self.locale.quantity(Quantity::deg(deg));
        self.sheet.line(Role::Dimension, NORMAL, roll.mesh(), [x + 4.0, level]);
        self.sheet.path(
            Role::Dimension,
            NORMAL,
            &[[x, top - 12.0], [x, 236.0], [x - text_width(&text) - 4.0, 236.0]],
        );
        self.sheet.dimension(NORMAL, [x, top], [x, level.max(top + 0.02)]);
        self.sheet.text(Role::Label, NORMAL, [x - 4.0, 231.0], Anchor::End, &text);
    }

    fn dbse(&mut self, [from, to]: [f64; 2], mm: Option<f64>, failed: bool) {
        let figure = mm.map(|mm| self.locale.quantity(Quantity::mm(mm)));
        let text = self.locale.valued(Phrase::DRAWING_DBSE, figure.unwrap_or_default());
        self.sheet.length(State::failed_if(failed), from, to, ROWS[2], text.trim());
        if failed {
            self.sheet.failure_mark([
                from.midpoint(to) - 0.58 * text_width(&text) - 11.0,
                ROWS[2] - 10.0,
            ]);
        }
    }

    fn notes(&mut self, view: &SpindleView) {
        let mut y = HEIGHT - 6.0;
        self.sheet.text(
            Role::Note,
            NORMAL,
            [6.0, y],
            Anchor::Start,
            &self.locale.text(Phrase::DRAWING_SCHEMATIC),
        );
        if !(view.roll_head.tabulated && view.pinion_head.tabulated) {
            y -= 17.0;
            self.sheet.text(
                Role::Note,
                NORMAL,
                [6.0, y],
                Anchor::Start,
                &self.locale.text(Phrase::DRAWING_BY_MAKER),
            );
        }
    }
}
