//! What a design is rated for, whatever the stand.

use crate::base::quantity::{Kind, Quantity};
use crate::base::text::{Locale, Msg};
use crate::formats::drawing::Drawing;
use crate::formats::drawing::model::State;
use crate::formats::drawing::plot::{Axis, Plot, Series};

#[derive(Clone, Debug, PartialEq)]
pub struct DataSheet {
    /// Each rating's label and value.
    pub rows: Vec<(Msg, Msg)>,
    pub curve: Option<Curve>,
}

/// The torque that is allowed at each angle.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// Degrees and kNm.
    pub points: Vec<[f64; 2]>,
    /// How it is worked out, and what it leaves out.
    pub caption: Msg,
}

/// A row for each figure that the tables have.
pub fn rows(figures: &[(&'static str, Option<Quantity>)]) -> Vec<(Msg, Msg)> {
    let row = |&(label, figure): &(_, Option<Quantity>)| {
        Some((Msg::new(label), Msg::verbatim(figure?.in_full())))
    };
    figures.iter().filter_map(row).collect()
}

impl Curve {
    pub fn draw(&self, locale: &Locale) -> Drawing {
        // The axis is in the reader's unit, so that its ticks are round there.
        let converted =
            |[angle, torque]: [f64; 2]| [angle, locale.converted(Quantity::knm(torque)).0];
        let points: Vec<_> = self.points.iter().copied().map(converted).collect();
        let degrees = |angle| locale.quantity(Quantity::deg(angle));
        let plain = |torque| locale.number(Quantity::factor(torque));
        let title = Msg::new("rating.torqueAxis").with("unit", locale.unit(Kind::Torque));
        Plot {
            x: Axis { title: locale.text("rating.angleAxis"), from_zero: true, figure: &degrees },
            y: Axis { title: locale.say(&title), from_zero: true, figure: &plain },
            series: vec![Series {
                line: points.clone(),
                dots: points,
                state: State::Lit,
                ..Series::default()
            }],
            mark: None,
        }
        .draw()
    }
}
