//! The bolt holes of a shaft's flanges.

use super::catalogue::{Shaft, catalogue};
use super::kinds::Family;
use super::side::Side;

/// In millimetres.
#[derive(Clone, Copy)]
pub(super) struct BoltHoles {
    pub circle: f64,
    pub diameter: f64,
    /// `None` where no table gives it.
    pub count: Option<f64>,
}

impl Shaft {
    /// Series E and H, which have two different ends.
    pub(super) fn has_unlike_ends(&self) -> bool {
        self.family == Family::Vertical
    }

    /// Series E and H print no count. By our reading their driven flange has that of the series
    /// with the same flange and bolt circle.
    pub(super) fn bolt_holes(&self, side: Side) -> Option<BoltHoles> {
        let row = self.row(self.table)?;
        let is_larger = self.series_text("flange").starts_with("larger.");
        let (start, end) = match side {
            Side::Drive if self.has_unlike_ends() => ("", "y"),
            _ => (
                if is_larger { "larger." } else { "" },
                if self.has_unlike_ends() { "x" } else { "" },
            ),
        };
        let figure = |name| row.number(&[start, name, end].concat());
        let circle = figure("B")?;
        let of_bolting = |series: &char| {
            let figure = |name| self.row("table27")?.number(&format!("{series}.{name}"));
            let is_same =
                figure("B") == Some(circle) && figure("A") == Some(self.ends[side].flange);
            figure("i").filter(|_| *series == self.series || end == "x" && is_same)
        };
        // The later series have a face key, as E and H do.
        let count = figure("i").or_else(|| catalogue().series.iter().rev().find_map(of_bolting));
        Some(BoltHoles { circle, diameter: figure("H")?, count })
    }
}
