//! A small plot: two axes on a grid, some series, and perhaps one marked point.

use super::model::{Anchor, Drawing, Point, Role, State, TEXT_SIZE, text_width};
use crate::base::quantity::decimal::scaled;

pub(super) const WIDTH: f64 = 380.0;
pub(super) const HEIGHT: f64 = 270.0;
/// About this many steps make an axis.
const STEPS: f64 = 5.0;
/// By how much `drawing.css` enlarges the text of a small plot. The axes leave room for that.
pub(super) const TEXT_GROWTH: f64 = 17.0 / TEXT_SIZE;

pub(crate) struct Axis<'a> {
    /// With its unit, if it has one.
    pub title: String,
    /// Whether it reaches zero even where the data does not.
    pub from_zero: bool,
    /// Writes a tick's value in the reader's language.
    pub figure: &'a dyn Fn(f64) -> String,
}

#[derive(Default)]
pub(crate) struct Series {
    /// A letter or two, written beside the first point. May be empty.
    pub name: String,
    /// Joined by straight lines, in this order.
    pub line: Vec<Point>,
    /// Each drawn as a dot.
    pub dots: Vec<Point>,
    pub state: State,
}

/// Points are `[x, y]` in the axes' own units. Any that are not finite are left out.
pub(crate) struct Plot<'a> {
    pub x: Axis<'a>,
    pub y: Axis<'a>,
    pub series: Vec<Series>,
    /// A point with its label.
    pub mark: Option<(Point, String)>,
}

fn is_finite(point: &Point) -> bool {
    point[0].is_finite() && point[1].is_finite()
}

/// The largest power of ten that is at most `value`. `powf` and `log10` would add to the first load.
fn decade_below(value: f64) -> f64 {
    let mut power = 0;
    while power < 300 && scaled(1.0, power) < value {
        power += 1;
    }
    while power > -300 && scaled(1.0, power) > value {
        power -= 1;
    }
    scaled(1.0, power)
}

/// At least two round values, evenly spaced, that enclose `low..=high`.
pub(crate) fn ticks(low: f64, high: f64) -> Vec<f64> {
    let (low, high) = if low <= high { (low, high) } else { (0.0, 1.0) };
    let least = low.abs().max(high.abs()) * 1e-6;
    let high = if high - low > least { high } else { low + low.abs().max(1.0) };
    let rough = (high - low) / STEPS;
    let decade = decade_below(rough);
    let factor = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * decade * 1.3 >= rough);
    let step = factor.unwrap_or(10.0) * decade;
    let first = (low / step + 1e-9).floor();
    let mut ticks = vec![first * step];
    for n in 1..=12 {
        let tick = (first + f64::from(n)) * step;
        ticks.push(tick);
        if tick >= high - step * 1e-9 {
            break;
        }
    }
    ticks
}

fn ends(ticks: &[f64]) -> [f64; 2] {
    [ticks[0], ticks[ticks.len() - 1]]
}

/// Where an axis's values fall on the sheet.
struct Scale {
    ticks: Vec<f64>,
    ends: [f64; 2],
    from: f64,
    to: f64,
}

impl Scale {
    fn at(&self, value: f64) -> f64 {
        let [low, high] = self.ends;
        self.from + (self.to - self.from) * (value - low) / (high - low)
    }
}

impl Plot<'_> {
    fn ticks(&self, axis: &Axis, index: usize) -> Vec<f64> {
        let points = self.series.iter().flat_map(|series| series.line.iter().chain(&series.dots));
        let points =
            points.chain(self.mark.iter().map(|mark| &mark.0)).filter(|point| is_finite(point));
        let start = if axis.from_zero { (0.0, 0.0) } else { (f64::MAX, f64::MIN) };
        let (low, high) =
            points.fold(start, |(low, high), p| (low.min(p[index]), high.max(p[index])));
        ticks(low, high)
    }

    /// Draws the grid with its figures and titles.
    fn axes(
        &self,
        sheet: &mut Drawing,
        across: Vec<f64>,
        span: [f64; 2],
        up: Vec<f64>,
    ) -> (Scale, Scale) {
        let Drawing { width, height, .. } = *sheet;
        let widest = |axis: &Axis, ticks: &[f64]| {
            ticks.iter().map(|tick| text_width(&(axis.figure)(*tick))).fold(0.0, f64::max)
                * TEXT_GROWTH
        };
        let (room, left) = (widest(&self.x, &across), widest(&self.y, &up) + 30.0);
        let x = Scale { ticks: across, ends: span, from: left, to: width - room / 2.0 - 8.0 };
        let y = Scale { ends: ends(&up), ticks: up, from: height - 44.0, to: 12.0 };
        let plain = State::Normal;
        let mut free = f64::MIN;
        for &tick in &x.ticks {
            let at = x.at(tick);
            sheet.line(Role::Thin, plain, [at, y.from], [at, y.to]);
            if at >= free {
                let figure = (self.x.figure)(tick);
                sheet.text(Role::Label, plain, [at, y.from + 18.0], Anchor::Middle, &figure);
                free = at + room + 4.0;
            }
        }
        for &tick in &y.ticks {
            let (at, figure) = (y.at(tick), (self.y.figure)(tick));
            sheet.line(Role::Thin, plain, [x.from, at], [x.to, at]);
            sheet.text(Role::Label, plain, [x.from - 6.0, at + 4.5], Anchor::End, &figure);
        }
        sheet.path(Role::Outline, plain, &[[x.from, y.to], [x.from, y.from], [x.to, y.from]]);
        let below = [x.from.midpoint(x.to), height - 6.0];
        sheet.text(Role::Label, plain, below, Anchor::Middle, &self.x.title);
        sheet.upright_text(
            plain,
            [TEXT_SIZE, y.from.midpoint(y.to)],
            Anchor::Middle,
            &self.y.title,
        );
        (x, y)
    }

    /// The bare axes on a sheet of any size, and where a point falls on it. The level axis runs
    /// exactly over `span`, and the upright one from zero over all of `heights`.
    pub(crate) fn frame(
        &self,
        [width, height]: Point,
        span: [f64; 2],
        heights: &[f64],
    ) -> (Drawing, impl Fn(Point) -> Point + use<>) {
        let mut sheet = Drawing::new(width, height);
        let span = [span[0], span[1].max(span[0] + 1e-9)];
        let mut across = ticks(span[0], span[1]);
        across.retain(|tick| (span[0]..=span[1]).contains(tick));
        let [low, high] = [f64::min, f64::max].map(|most| heights.iter().copied().fold(0.0, most));
        let (x, y) = self.axes(&mut sheet, across, span, ticks(low, high));
        (sheet, move |point: Point| [x.at(point[0]), y.at(point[1])])
    }

    /// Without the series' names and the mark, whose code the first load does not need.
    pub(crate) fn draw_unlabelled(&self) -> Drawing {
        self.lines_and_dots().0
    }

    fn lines_and_dots(&self) -> (Drawing, Scale, Scale) {
        let mut sheet = Drawing::new(WIDTH, HEIGHT);
        let across = self.ticks(&self.x, 0);
        let span = ends(&across);
        let (x, y) = self.axes(&mut sheet, across, span, self.ticks(&self.y, 1));
        let place = |point: &Point| [x.at(point[0]), y.at(point[1])];
        for Series { line, dots, state, .. } in &self.series {
            let line: Vec<_> = line.iter().filter(|point| is_finite(point)).map(place).collect();
            if line.len() > 1 {
                sheet.path(Role::Outline, *state, &line);
            }
            for dot in dots.iter().filter(|point| is_finite(point)) {
                sheet.circle(Role::Solid, *state, place(dot), 2.2);
            }
        }
        (sheet, x, y)
    }

    pub(crate) fn draw(&self) -> Drawing {
        let (mut sheet, x, y) = self.lines_and_dots();
        let place = |point: &Point| [x.at(point[0]), y.at(point[1])];
        for Series { name, line, state, .. } in &self.series {
            let first = line.iter().find(|point| is_finite(point)).map(place);
            if let Some([x, y]) = first.filter(|_| !name.is_empty()) {
                sheet.text(Role::Label, *state, [x - 6.0, y + 4.5], Anchor::End, name);
            }
        }
        if let Some((point, label)) = self.mark.as_ref().filter(|mark| is_finite(&mark.0)) {
            let at = place(point);
            sheet.path(Role::Hidden, State::Lit, &[[x.from, at[1]], at, [at[0], y.from]]);
            sheet.circle(Role::Void, State::Lit, at, 6.0);
            sheet.circle(Role::Solid, State::Lit, at, 2.5);
            let width = text_width(label);
            let left = (at[0] + 9.0).min(WIDTH - width - 2.0);
            let base = if at[1] < 36.0 { at[1] + 24.0 } else { at[1] - 14.0 };
            sheet.rect(Role::Paper, State::Normal, [left, base - 13.0], [left + width, base + 4.0]);
            sheet.text(Role::Label, State::Lit, [left + width / 2.0, base], Anchor::Middle, label);
        }
        sheet
    }
}
