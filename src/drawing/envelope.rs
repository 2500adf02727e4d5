//! A spindle's envelope at full size, for a layout in CAD.
//!
//! The origin is on the axis at the end of the roll, and x runs towards the pinion.

use super::dxf::Layer;
use super::gear::{HeadView, SpindleView};
use super::model::{Anchor, Drawing, Geometry, Point, Role, State, TEXT_SIZE};
use crate::product::Picture;
use crate::quantity::Quantity;
use crate::text::{Locale, Msg};

const NORMAL: State = State::Normal;
/// The most characters in a line of the caption.
const LINE: usize = 110;

#[derive(Clone, Copy)]
pub(super) enum On {
    Heads,
    Shaft,
    Bores,
    Stroke,
    Centre,
    Dimensions,
    Text,
}

/// In the order of [`On`].
const LAYERS: [(&str, Role); 7] = [
    ("HEADS", Role::Outline),
    ("SHAFT", Role::Outline),
    ("BORES", Role::Hidden),
    ("STROKE", Role::Hidden),
    ("CENTRE_LINE", Role::Centre),
    ("DIMENSIONS", Role::Dimension),
    ("TEXT", Role::Label),
];

/// The layers of a picture's envelope, with the lines of `caption` and then its own notes below.
pub fn envelope(picture: &Picture, caption: &[String], locale: &Locale) -> Result<Vec<Layer>, Msg> {
    let plan = match picture {
        Picture::Gear(view) => gear(view, locale)?,
        Picture::Universal(view) => return super::universal::envelope(view, caption, locale),
    };
    Ok(plan.finish(caption))
}

/// An envelope while it is drawn. Its methods take millimetres.
pub(super) struct Plan<'a> {
    /// The name and line style of each sheet.
    pub layers: [(&'static str, Role); LAYERS.len()],
    sheets: [Drawing; LAYERS.len()],
    locale: &'a Locale,
    /// Millimetres per drawing unit, which sizes lettering and arrows. A power of two, so that
    /// no length is rounded.
    pub unit: f64,
    /// The largest radius.
    reach: f64,
    pub notes: Vec<Msg>,
}

impl<'a> Plan<'a> {
    pub fn new(diameter: f64, locale: &'a Locale) -> Self {
        let unit = if diameter < 600.0 { 2.0 } else { 4.0 };
        let sheets = Default::default();
        Self { layers: LAYERS, sheets, locale, unit, reach: diameter / 2.0, notes: Vec::new() }
    }

    /// The height of a row of dimensions or text below the spindle.
    pub fn row(&self, row: f64) -> f64 {
        self.reach + self.unit * 26.0 * row
    }

    pub fn path(&mut self, on: On, role: Role, points: &[Point]) {
        let points: Vec<_> = points.iter().map(|point| point.map(|mm| mm / self.unit)).collect();
        self.sheets[on as usize].path(role, NORMAL, &points);
    }

    pub fn cylinder(&mut self, on: On, [from, to]: [f64; 2], diameter: f64) {
        let r = diameter / 2.0;
        self.path(on, Role::Steel, &[[from, -r], [to, -r], [to, r], [from, r]]);
    }

    fn figure(&self, key: &'static str, mm: f64) -> String {
        self.locale.say(&Msg::new(key).with("value", self.locale.number(Quantity::mm(mm))))
    }

    pub fn length(&mut self, key: &'static str, [from, to]: [f64; 2], row: f64) {
        let (text, y, unit) = (self.figure(key, (to - from).abs()), self.row(row), self.unit);
        for x in [from, to] {
            self.path(On::Dimensions, Role::Dimension, &[[x, self.row(0.15)], [x, y + 4.0 * unit]]);
        }
        self.sheets[On::Dimensions as usize].length(
            NORMAL,
            from / unit,
            to / unit,
            y / unit,
            &text,
        );
    }

    pub fn diameter(&mut self, key: &'static str, x: f64, mm: f64) {
        let (text, unit, base) = (self.figure(key, mm), self.unit, -self.row(0.4));
        let sheet = &mut self.sheets[On::Dimensions as usize];
        sheet.diameter(NORMAL, [x / unit, 0.0], mm / 2.0 / unit, base / unit, &text);
    }

    pub fn text(&mut self, at: Point, anchor: Anchor, text: &str) {
        let at = at.map(|mm| mm / self.unit);
        self.sheets[On::Text as usize].text(Role::Label, NORMAL, at, anchor, text);
    }

    pub fn finish(mut self, caption: &[String]) -> Vec<Layer> {
        let notes = self.notes.iter().map(|note| self.locale.say(note));
        let texts: Vec<_> = caption.iter().cloned().chain(notes).collect();
        let mut y = self.row(5.0);
        for line in texts.iter().flat_map(|text| lines(text)) {
            self.text([0.0, y], Anchor::Start, &line);
            y += 1.5 * TEXT_SIZE * self.unit;
        }
        let layer = |((name, role), sheet)| Layer { name, role, drawing: scaled(sheet, self.unit) };
        self.layers.into_iter().zip(self.sheets).map(layer).collect()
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

fn gear<'a>(view: &SpindleView, locale: &'a Locale) -> Result<Plan<'a>, Msg> {
    let dbse = view.dbse.ok_or(Msg::new("dxf.noLength"))?;
    let tabulated = || [&view.roll_head, &view.pinion_head].into_iter().filter(|h| h.tabulated);
    let mut plan = Plan::new(tabulated().map(|head| head.m).fold(0.0, f64::max), locale);
    let from = gear_head(&mut plan, &view.roll_head, 0.0, 1.0, view.neck_diameter);
    let to = gear_head(&mut plan, &view.pinion_head, dbse, -1.0, view.pinion_shaft_diameter);

    // The shaft has to pass through both heads, so the thinner counts.
    if let Some(d) = tabulated().map(|head| head.d).reduce(f64::min) {
        // Towards a head that is not drawn, the shaft runs on to the stand's shaft end.
        let [from, to] = [from.unwrap_or(0.0), to.unwrap_or(dbse)];
        if from < to {
            plan.cylinder(On::Shaft, [from, to], d);
            plan.diameter("drawing.d", from.midpoint(to), d);
        }
        plan.notes.push(Msg::new(if from < to { "dxf.shaft" } else { "dxf.overlap" }));
        plan.notes.push(Msg::new("dxf.reading"));
    }
    for (on, note) in [(On::Bores, "dxf.bores"), (On::Stroke, "dxf.stroke")] {
        if !plan.sheets[on as usize].shapes.is_empty() {
            plan.notes.push(Msg::new(note));
        }
    }
    let beyond = tabulated().filter_map(|head| head.c).fold(0.0, f64::max) + 20.0 * plan.unit;
    plan.path(On::Centre, Role::Centre, &[[-beyond, 0.0], [dbse + beyond, 0.0]]);
    plan.length("drawing.dbse", [0.0, dbse], 3.0);
    Ok(plan)
}

/// Draws the head on the shaft end at `end`, and returns where its inner face is.
fn gear_head(
    plan: &mut Plan,
    head: &HeadView,
    end: f64,
    side: f64,
    bore: Option<f64>,
) -> Option<f64> {
    let name = Msg::new(if side > 0.0 { "segment.rollHead" } else { "segment.pinionHead" });
    let title = Msg::new("both").with("first", name.clone()).with("second", head.letter);
    plan.text([end, -plan.row(3.8)], Anchor::Middle, &plan.locale.say(&title));
    let note = |key| Msg::new(key).with("end", name.clone()).with("head", head.letter);
    if !head.tabulated {
        plan.notes.push(note("dxf.noTable"));
        return None;
    }
    let x = |inwards: f64| end + side * inwards;
    let (mouth, mesh, face) = (x(-head.c.unwrap_or(0.0)), x(head.j), x(head.j + head.e));
    plan.cylinder(On::Heads, [mouth, face], head.m);
    plan.path(On::Centre, Role::Centre, &[[mesh, -head.m / 2.0], [mesh, head.m / 2.0]]);
    plan.diameter("drawing.m", mesh.midpoint(face), head.m);
    plan.length("drawing.j", [end, mesh], 2.0);
    plan.length("drawing.e", [mesh, face], 1.0);
    if head.c.is_none() {
        plan.notes.push(note("dxf.noDepth"));
    } else {
        plan.length("drawing.c", [end, mouth], 1.0);
        if let Some(bore) = bore.filter(|&bore| bore < head.m) {
            plan.cylinder(On::Bores, [mouth, end], bore);
            plan.diameter("drawing.diameter", mouth.midpoint(end), bore);
        }
    }
    if let Some(stroke) = head.stroke {
        plan.cylinder(On::Stroke, [face, face + side * stroke], head.m);
        plan.length("drawing.s", [face, face + side * stroke], 2.0);
    }
    Some(face)
}
