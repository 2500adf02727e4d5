//! What a design is rated for, whatever the stand.

use crate::base::prelude::*;
use crate::formats::drawing::{Axis, Drawing, Plot, Series, State};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct DataSheet {
    /// Each rating's label and value.
    pub rows: Vec<(Msg, Msg)>,
    pub curve: Option<Curve>,
}

/// The torque that is allowed at each angle.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Curve {
    /// Degrees and kNm.
    pub points: Vec<[f64; 2]>,
    /// How it is worked out, and what it leaves out.
    pub caption: Msg,
}

/// A row for each figure that the tables have.
pub(crate) fn rows(figures: impl IntoIterator<Item = (Phrase, Option<Msg>)>) -> Vec<(Msg, Msg)> {
    figures.into_iter().filter_map(|(label, figure)| Some((label.msg(), figure?))).collect()
}

/// A figure as the table has it.
pub(crate) fn printed(figure: Quantity) -> Msg {
    Msg::verbatim(figure.in_full())
}

/// A length that the stand's may reach.
pub(crate) fn up_to(millimetres: f64) -> Msg {
    Msg::verbatim(rounded_in_inches(millimetres, f64::floor))
}

/// A length that the stand's must exceed.
pub(crate) fn over(millimetres: f64) -> Msg {
    Phrase::RATING_OVER.with_limit(rounded_in_inches(millimetres, f64::ceil))
}

/// Moves a length to the safe side of the last decimal that is shown in inches, so that it holds
/// when typed in either unit. The move is too small to show in millimetres.
fn rounded_in_inches(millimetres: f64, round: fn(f64) -> f64) -> Quantity {
    const STEP_MM: f64 = 25.4e-4;
    Quantity::mm(round(tidy(millimetres / STEP_MM)) * STEP_MM).in_full()
}

impl Curve {
    pub(crate) fn draw(&self, locale: &Locale) -> Drawing {
        // The axis is in the reader's unit, so that its ticks are round there.
        let converted =
            |[angle, torque]: [f64; 2]| [angle, locale.converted(Quantity::knm(torque)).0];
        let points: Vec<_> = self.points.iter().copied().map(converted).collect();
        let degrees = |angle| locale.quantity(Quantity::deg(angle));
        let plain = |torque| locale.number(Quantity::factor(torque));
        let title = Phrase::RATING_TORQUE_AXIS.with_unit(locale.unit(Kind::Torque));
        Plot {
            x: Axis {
                title: locale.text(Phrase::RATING_ANGLE_AXIS),
                from_zero: true,
                figure: &degrees,
            },
            y: Axis { title: locale.say(&title), from_zero: true, figure: &plain },
            series: vec![Series {
                line: points.clone(),
                dots: points,
                state: State::Lit,
                ..Series::default()
            }],
            mark: None,
        }
        .draw_unlabelled()
    }
}
