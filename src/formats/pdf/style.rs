//! The page, its colours and its type. Lengths are in points.

use super::font::Weight::{self, Bold, Regular};
use crate::base::prelude::*;

/// A4.
pub(crate) const PAGE: [f64; 2] = [595.28, 841.89];
pub(crate) const MARGIN: f64 = 50.0;
pub(crate) const WIDTH: f64 = PAGE[0] - 2.0 * MARGIN;
/// The heights between which blocks stand.
pub(crate) const TOP: f64 = 62.0;
pub(crate) const BOTTOM: f64 = 782.0;

/// `0xRRGGBB`, as in the app's light theme.
pub(crate) type Colour = u32;
pub(crate) const PAPER: Colour = 0xff_ffff;
pub(crate) const INK: Colour = 0x16_212b;
pub(crate) const MUTED: Colour = 0x51_606e;
pub(crate) const EDGE: Colour = 0x7b_8997;
pub(crate) const RULE: Colour = 0xd5_dce3;
pub(crate) const TINT: Colour = 0xf3_f5f7;
pub(crate) const ACCENT: Colour = 0x17_507a;
pub(crate) const ACCENT_TINT: Colour = 0xe4_eff7;

/// A status's ink and its background.
pub(crate) fn colours(status: Status) -> (Colour, Colour) {
    match status {
        Status::Pass => (0x14_663b, 0xe9_f6ee),
        Status::Refer => (0x7a_4b00, 0xfd_f4df),
        Status::Missing => (MUTED, TINT),
        Status::Fail => (0xab_2217, 0xfc_ebe8),
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Type {
    pub size: f64,
    pub weight: Weight,
    pub colour: Colour,
}

pub(crate) const TITLE: Type = Type { size: 21.0, weight: Bold, colour: INK };
pub(crate) const CHAPTER: Type = Type { size: 15.0, weight: Bold, colour: INK };
pub(crate) const HEADING: Type = Type { size: 11.0, weight: Bold, colour: ACCENT };
pub(crate) const BODY: Type = Type { size: 8.75, weight: Regular, colour: INK };
pub(crate) const STRONG: Type = Type { weight: Bold, ..BODY };
pub(crate) const LABEL: Type = Type { colour: MUTED, ..BODY };
pub(crate) const SMALL: Type = Type { size: 7.5, weight: Regular, colour: MUTED };

impl Type {
    pub(crate) fn leading(self) -> f64 {
        1.38 * self.size
    }

    pub(crate) fn width(self, text: &str) -> f64 {
        self.weight.width(text, self.size)
    }

    pub(crate) fn wrap(self, text: &str, room: f64) -> Vec<String> {
        self.weight.wrap(text, self.size, room)
    }

    /// As much of a text as fits on one line.
    pub(crate) fn shorten(self, text: &str, room: f64) -> String {
        let lines = self.wrap(&text.replace('\n', " "), room - self.size);
        let first = lines.first().cloned().unwrap_or_default();
        if lines.len() > 1 { first + "…" } else { first }
    }
}
