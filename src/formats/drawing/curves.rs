//! Plots of named curves. Each curve has its own colour and marker, and a row in a legend.

use super::model::{Anchor, Drawing, Point, Role, State, TEXT_SIZE};
use super::plot::{HEIGHT, Plot, TEXT_GROWTH, WIDTH, ticks};

/// Where a name starts in the legend, and how much room it has beside the button that enlarges.
const NAME_LEFT: f64 = 54.0;
const NAME_ROOM: f64 = WIDTH - NAME_LEFT - 22.0;
const LINE_HEIGHT: f64 = 20.0;
const ROW_GAP: f64 = 5.0;

#[derive(Clone, Copy)]
struct Style {
    colour: State,
    /// The role that gives the line its dashes. `None` leaves the points unjoined.
    line: Option<Role>,
    marker: Marker,
}

/// All but the dot are hollow, so that two at one place both show.
#[derive(Clone, Copy)]
enum Marker {
    Dot,
    Circle,
    Polygon(&'static [Point]),
}

const SQUARE: Marker = Marker::Polygon(&[[-4.0, -4.0], [4.0, -4.0], [4.0, 4.0], [-4.0, 4.0]]);
const DIAMOND: Marker = Marker::Polygon(&[[0.0, -6.0], [5.0, 0.0], [0.0, 6.0], [-5.0, 0.0]]);
const POINTING_UP: Marker = Marker::Polygon(&[[0.0, -6.0], [5.5, 3.5], [-5.5, 3.5]]);
const POINTING_DOWN: Marker = Marker::Polygon(&[[0.0, 6.0], [-5.5, -3.5], [5.5, -3.5]]);

/// A plot holds as many curves as there are styles.
const STYLES: [Style; 5] = [
    Style { colour: State::Blue, line: Some(Role::Outline), marker: Marker::Circle },
    Style { colour: State::Orange, line: Some(Role::Hidden), marker: SQUARE },
    Style { colour: State::Green, line: Some(Role::Centre), marker: POINTING_UP },
    Style { colour: State::Purple, line: Some(Role::Outline), marker: DIAMOND },
    Style { colour: State::Ink, line: Some(Role::Hidden), marker: POINTING_DOWN },
];
const LOOSE: Style = Style { colour: State::Normal, line: None, marker: Marker::Dot };

/// Its points are in the axes' units, and none is negative.
pub(crate) struct Curve {
    pub name: String,
    pub points: Vec<Point>,
}

/// One plot with its legend.
#[derive(Clone, PartialEq)]
pub(crate) struct Panel {
    pub drawing: Drawing,
    /// Of its curves.
    pub names: Vec<String>,
}

impl Style {
    fn draw(self, sheet: &mut Drawing, line: &[Point], markers: &[Point]) {
        if let Some(role) = self.line.filter(|_| line.len() > 1) {
            sheet.path(role, self.colour, line);
        }
        for &[x, y] in markers {
            match self.marker {
                Marker::Dot => sheet.circle(Role::Solid, self.colour, [x, y], 2.5),
                Marker::Circle => sheet.circle(Role::Outline, self.colour, [x, y], 4.5),
                Marker::Polygon(corners) => {
                    let closed = corners.iter().chain(&corners[..2]);
                    let outline: Vec<_> = closed.map(|[dx, dy]| [x + dx, y + dy]).collect();
                    sheet.path(Role::Outline, self.colour, &outline);
                }
            }
        }
    }

    /// Makes the sheet taller by a row of the legend.
    fn add_to_legend(self, sheet: &mut Drawing, name: &str) {
        let y = sheet.height + ROW_GAP + LINE_HEIGHT / 2.0;
        let ends = [4.0, NAME_LEFT - 8.0];
        self.draw(sheet, &ends.map(|x| [x, y]), &[[ends[0].midpoint(ends[1]), y]]);
        sheet.height += ROW_GAP;
        for line in wrap(name) {
            sheet.height += LINE_HEIGHT;
            let at = [NAME_LEFT, sheet.height - 5.0];
            sheet.text(Role::Label, State::Normal, at, Anchor::Start, &line);
        }
    }
}

/// An upper estimate of a text's width at a phone's size of type, since the font is the reader's.
fn width(text: &str) -> f64 {
    let ems = |letter| match letter {
        'M' | 'W' | 'm' | 'w' | '@' | '%' | '\u{80}'.. => 1.1,
        'A'..='Z' | '#' | '&' | '+' | '<'..='>' => 0.82,
        _ => 0.66,
    };
    text.chars().map(ems).sum::<f64>() * TEXT_SIZE * TEXT_GROWTH
}

/// Breaks a name after spaces and hyphens, and within a word that is longer than a line.
fn wrap(name: &str) -> Vec<String> {
    let (mut lines, mut line) = (Vec::new(), String::new());
    for word in name.split_inclusive([' ', '-']) {
        let is_long = width(word) > NAME_ROOM;
        for piece in word.split_inclusive(|_| is_long) {
            if width(&line) + width(piece) > NAME_ROOM {
                lines.push(std::mem::take(&mut line));
            }
            line += piece;
        }
    }
    lines.push(line);
    lines
}

/// As many plots as the curves need, all on the same axes. These run from zero to `least` or
/// further. The points of `loose` belong to no curve, and are dots in the first plot.
pub(crate) fn panels(
    axes: &Plot,
    least: Point,
    curves: &[Curve],
    loose: Option<&Curve>,
) -> Vec<Panel> {
    let points = curves.iter().chain(loose).flat_map(|curve| &curve.points);
    let [right, top] = points.fold(least, |[x, y], point| [x.max(point[0]), y.max(point[1])]);
    let right = ticks(0.0, right).pop().unwrap_or(right);
    let mut groups: Vec<Vec<_>> =
        curves.chunks(STYLES.len()).map(|group| group.iter().zip(STYLES).collect()).collect();
    if let Some(loose) = loose {
        groups.resize_with(groups.len().max(1), Vec::new);
        groups[0].push((loose, LOOSE));
    }
    let panel = |group: &Vec<(&Curve, Style)>| {
        let (mut drawing, place) = axes.frame([WIDTH, HEIGHT], [0.0, right], &[top]);
        for (curve, style) in group {
            let points: Vec<_> = curve.points.iter().copied().map(&place).collect();
            style.draw(&mut drawing, &points, &points);
            style.add_to_legend(&mut drawing, &curve.name);
        }
        Panel { drawing, names: group.iter().map(|(curve, _)| curve.name.clone()).collect() }
    };
    groups.iter().map(panel).collect()
}
