//! Wordless schematics for explanations. What one is about is lit, and numbers point to the list
//! beside it.

use super::model::{Anchor, Drawing, Point, Role, State};
use super::pen::Pen;

pub(crate) const MIDDLE: Point = [150.0, 80.0];

/// Shapes on a grid about the sheet's middle, with y upwards, as a [`Pen`] takes them.
pub(crate) type Shapes = &'static [(Role, State, &'static [i8])];

pub(crate) fn pen() -> Pen {
    Pen::square(MIDDLE, 1.2)
}

pub(crate) fn draw(shapes: Shapes) -> Drawing {
    let mut sheet = Drawing::new(2.0 * MIDDLE[0], 2.0 * MIDDLE[1]);
    for &(role, state, grid) in shapes {
        pen().draw(&mut sheet, role, state, grid);
    }
    sheet
}

/// The same, with a number from 1 up at each of these points of the grid.
pub(crate) fn numbered(shapes: Shapes, places: &[[i8; 2]]) -> Drawing {
    let mut sheet = draw(shapes);
    for (&[x, y], number) in places.iter().zip('1'..='9') {
        let at = pen().at(x, y);
        sheet.circle(Role::Void, State::Normal, at, 9.0);
        sheet.text(
            Role::Label,
            State::Normal,
            [at[0], at[1] + 4.7],
            Anchor::Middle,
            &number.to_string(),
        );
    }
    sheet
}

/// The ends of a dimension line, and the place of its number.
pub(crate) type Measured = ([Point; 2], Point);

/// Adds numbered dimensions, of which the one at the place `lit` stands out.
pub(crate) fn measuring(mut sheet: Drawing, all: &[Measured], lit: Option<usize>) -> Drawing {
    for (place, &([from, to], at)) in all.iter().enumerate() {
        let state = if lit == Some(place) { State::Lit } else { State::Normal };
        if from != to {
            sheet.dimension(state, from, to);
        }
        sheet.circle(Role::Void, state, at, 10.0);
        sheet.text(
            Role::Label,
            state,
            [at[0], at[1] + 5.0],
            Anchor::Middle,
            &(place + 1).to_string(),
        );
    }
    sheet
}
