//! Wordless pictures for the cards from which heads, shafts and bores are chosen.
//!
//! Proportions are exaggerated, and what sets a variant apart is lit.

pub(crate) use crate::products::bores::{pinion_bore, roll_bore};

use super::shaft::SHAFT;
use super::spindle::{self, Head, Shaft};
use crate::formats::drawing::pen::even;
use crate::formats::drawing::{Drawing, Pen, Point, Role, State};

const NORMAL: State = State::Normal;

/// A head of type `letter`, `unit` times the size that it has on its own card.
fn typical(letter: char, mouth: Point, side: f64, unit: f64) -> Head {
    let is = |letters: &str| letters.chars().any(|c| c == letter);
    let stroke = match letter {
        'X' => 36.0,
        'D' | 'J' | 'K' => 26.0,
        _ => 0.0,
    };
    Head {
        letter,
        mouth,
        side,
        radius: unit * if is("BDF") { 42.0 } else { 35.0 },
        bore_radius: unit * if is("J") { 20.0 } else { 24.0 },
        c: unit * if stroke > 0.0 { 36.0 } else { 46.0 },
        j: unit * if is("CG") { 30.0 } else { 24.0 },
        e: unit * 28.0,
        stroke: unit * stroke,
        bore: 0,
        state: NORMAL,
        bore_state: NORMAL,
        // In a whole spindle, the plain heads stay in the background.
        feature: if unit < 1.0 && is("AB") { NORMAL } else { State::Lit },
    }
}

/// Head A to H, J, K, L or U to X, with the start of its shaft.
pub(crate) fn head(letter: char) -> Drawing {
    let mut sheet = Drawing::new(150.0, 96.0);
    let mut head = typical(letter, [0.0, 48.0], 1.0, 1.0);
    head.mouth[0] = (128.0 - head.length()) / 2.0 + 2.0;
    let radius = if matches!(letter, 'H'..='L') { 15.0 } else { 19.0 };
    let axis = if matches!(letter, 'E'..='G') { [0.993, -0.12] } else { [1.0, 0.0] };
    let mut stub = Pen::square(head.mesh(), radius / 40.0);
    stub.axis = axis;
    stub.along = even((head.e + head.stroke + 20.0) / 100.0);
    stub.along[0] = -0.45 * head.j;
    head.back(&mut sheet, radius);
    stub.draw(
        &mut sheet,
        Role::Steel,
        NORMAL,
        &[0, 40, 100, 40, 96, 18, 102, -18, 98, -40, 0, -40],
    );
    head.front(&mut sheet, radius, axis);
    sheet.path(Role::Centre, NORMAL, &[[head.x(-4.0), 48.0], head.mesh(), stub.at(102, 0)]);
    sheet
}

/// Shaft A to H, J, K or L, between its two hubs.
pub(crate) fn shaft(letter: char) -> Drawing {
    let mut sheet = Drawing::new(150.0, 64.0);
    let mut pen = Pen::square([0.0, 32.0], 0.36);
    pen.along = [5.0, 17.0, 46.0, 75.0, 104.0, 133.0, 145.0];
    pen.parts(&mut sheet, letter, SHAFT);
    for _ in 0..2 {
        pen.draw(
            &mut sheet,
            Role::Insert,
            NORMAL,
            &[0, 54, 5, 62, 12, 62, 17, 54, 17, -54, 12, -62, 5, -62, 0, -54],
        );
        (pen.origin[0], pen.axis[0]) = (150.0, -1.0);
    }
    sheet.line(Role::Centre, NORMAL, [1.0, 32.0], [149.0, 32.0]);
    sheet
}

/// A whole spindle, with its roll end on the left.
pub(crate) fn arrangement(roll: char, shaft: char, pinion: char) -> Drawing {
    let mut sheet = Drawing::new(260.0, 72.0);
    let rise = if matches!(roll, 'E'..='G') { 7.0 } else { 0.0 };
    let heads = [
        typical(roll, [5.0, 36.0 + rise], 1.0, 0.62),
        typical(pinion, [255.0, 36.0 - rise], -1.0, 0.62),
    ];
    let shaft =
        Shaft { letter: shaft, radius: 11.5, broken: false, state: NORMAL, feature: State::Lit };
    spindle::draw(&mut sheet, &heads, &shaft);
    for head in &heads {
        sheet.line(Role::Centre, NORMAL, [head.x(-4.0), head.mouth[1]], head.mesh());
    }
    sheet
}
