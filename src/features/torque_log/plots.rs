//! A log's trace against the design's limits, and its rainflow histogram.

use super::record::{Record, Trace};
use crate::base::prelude::*;
use crate::formats::drawing::model::text_width;
use crate::formats::drawing::{Anchor, Axis, Drawing, Plot, Point, Role, State};

/// A sheet for a page or a tablet, and one for a phone.
pub(crate) const WIDE: Point = [680.0, 290.0];
pub(crate) const NARROW: Point = [380.0, 290.0];

/// A line across the trace.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Level {
    pub name: Msg,
    /// In kNm, where the log was measured.
    pub torque: f64,
    pub is_exceeded: bool,
}

fn axis(title: String, from_zero: bool, figure: &dyn Fn(f64) -> String) -> Axis<'_> {
    Axis { title, from_zero, figure }
}

fn torque_title(phrase: Phrase, locale: &Locale) -> String {
    locale.say(&phrase.with_unit(locale.unit(Kind::Torque)))
}

/// The unit in which a log of this many seconds is shown, and its seconds.
fn time_unit(seconds: f64, locale: &Locale) -> (&'static str, f64) {
    if seconds > 36_000.0 {
        (locale.unit(Kind::Hours), 3600.0)
    } else {
        (locale.unit(Kind::Time), 1.0)
    }
}

/// The part of a trace between two shares of its length.
#[expect(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    clippy::cast_precision_loss,
    reason = "they are a few thousand bands"
)]
pub(crate) fn trace(
    whole: &Trace,
    shares: [f64; 2],
    levels: &[Level],
    size: Point,
    locale: &Locale,
) -> Drawing {
    let count = whole.bands.len();
    let first = ((shares[0] * count as f64) as usize).min(count);
    let last = ((shares[1] * count as f64).ceil() as usize).clamp(first, count);
    let shown = Trace { band: whole.band, bands: whole.bands[first..last].into() }
        .joined(size[0] as usize / 2);
    let (unit, seconds) = time_unit(count as f64 * whole.band, locale);
    let time = |band: usize| (first as f64 * whole.band + band as f64 * shown.band) / seconds;
    let converted = |torque| locale.converted(Quantity::knm(torque)).0;
    let ends = || whole.bands.iter().flatten().flatten().copied();
    let (low, high) = (ends().fold(0.0, f64::min), ends().fold(0.0, f64::max));
    // Noise about zero earns no row of the grid.
    let low = if -low < high / 100.0 { 0.0 } else { low };
    // A limit is drawn on each side that the torque goes to.
    let sides = [(high >= -low / 10.0, 1.0), (-low > high / 10.0, -1.0)];
    let lines: Vec<_> = (sides.iter().filter(|side| side.0))
        .flat_map(|&(_, side)| levels.iter().map(move |level| (level, side * level.torque)))
        .collect();
    let heights = lines.iter().map(|line| 1.04 * line.1).chain([low, high]).map(converted);
    let plain = |value| locale.number(Quantity::factor(value));
    let plot = Plot {
        x: axis(locale.say(&Phrase::LOG_TIME_AXIS.with_unit(unit)), false, &plain),
        y: axis(torque_title(Phrase::LOG_TORQUE_AXIS, locale), true, &plain),
        series: Vec::new(),
        mark: None,
    };
    let span = [time(0), time(shown.bands.len())];
    let (mut sheet, place) = plot.frame(size, span, &heights.collect::<Vec<_>>());
    let numbered: Vec<_> = shown.bands.iter().enumerate().collect();
    for run in numbered.split(|(_, band)| band.is_none()).filter(|run| !run.is_empty()) {
        let edge = |end: usize| {
            let corners =
                run.iter().filter_map(move |&(at, band)| Some((at, converted((*band)?[end]))));
            corners
                .flat_map(|(at, torque)| [place([time(at), torque]), place([time(at + 1), torque])])
        };
        sheet.path(Role::Insert, State::Lit, &edge(1).chain(edge(0).rev()).collect::<Vec<_>>());
    }
    let mut taken: Vec<(f64, f64)> = Vec::new();
    for (level, torque) in lines {
        let state = State::failed_if(level.is_exceeded);
        let [from, to] = span.map(|time| place([time, converted(torque)]));
        sheet.line(Role::Hidden, state, from, to);
        // Labels of lines that are close together stand side by side.
        let near = taken.iter().filter(|(y, _)| (y - to[1]).abs() < 15.0);
        let right = near.map(|(_, left)| left - 8.0).fold(to[0] - 2.0, f64::min);
        let name = locale.say(&level.name);
        taken.push((to[1], right - text_width(&name)));
        sheet.text(Role::Label, state, [right, to[1] - 4.0], Anchor::End, &name);
    }
    sheet
}

/// The counts are on a logarithmic scale, so that one large cycle shows beside a million small ones.
pub(crate) fn histogram(record: &Record, size: Point, locale: &Locale) -> Drawing {
    // Half a cycle must stand above the axis, which is at a tenth.
    let height = |count: f64| count.log10() + 1.0;
    let count = |height: f64| {
        let is_decade = height > 0.5 && (height - height.round()).abs() < 1e-6;
        if is_decade {
            locale.number(Quantity::factor(10f64.powf(height.round() - 1.0)))
        } else {
            String::new()
        }
    };
    let plain = |value| locale.number(Quantity::factor(value));
    let plot = Plot {
        x: axis(torque_title(Phrase::LOG_RANGE_AXIS, locale), true, &plain),
        y: axis(locale.text(Phrase::LOG_CYCLES_AXIS), true, &count),
        series: Vec::new(),
        mark: None,
    };
    let range = |class: u32| locale.converted(Quantity::knm(f64::from(class) * record.class)).0;
    let classes = || record.histogram.iter().zip(0..).filter(|(count, _)| **count > 0.0);
    let tallest = classes().map(|(count, _)| height(*count).ceil()).fold(4.0, f64::max);
    let widest = classes().last().map_or(1.0, |(_, class)| range(class + 1));
    let (mut sheet, place) = plot.frame(size, [0.0, widest], &[tallest]);
    for (count, class) in classes() {
        sheet.rect(
            Role::Insert,
            State::Lit,
            place([range(class), 0.0]),
            place([range(class + 1), height(*count)]),
        );
    }
    sheet
}
