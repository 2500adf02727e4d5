//! Text that the embedded font lacks, drawn by the device and placed as a stencil.

use std::cell::RefCell;

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::font::{Weight, has_glyph};

/// A stencil's room above and below the baseline and at each end, in type sizes.
/// `public/lettering.js` has the same figures.
pub(crate) const ABOVE: f64 = 1.5;
pub(crate) const BELOW: f64 = 0.75;
pub(crate) const BESIDE: f64 = 0.25;

/// A bit for each pixel, set for ink. Each row fills whole bytes.
pub struct Stencil {
    pub width: i32,
    pub height: i32,
    pub bits: Vec<u8>,
}

/// Something with fonts for every script, which shapes and orders a text as its readers expect.
pub trait Lettering {
    /// In type sizes.
    fn width(&self, text: &str, bold: bool) -> Option<f64>;
    fn draw(&self, text: &str, bold: bool) -> Option<Stencil>;
}

thread_local! {
    static DEVICE: RefCell<Option<Box<dyn Lettering>>> = const { RefCell::new(None) };
}

/// For the PDFs that this thread writes. Without it, a character that the font lacks prints as □.
pub fn use_lettering(lettering: Box<dyn Lettering>) {
    DEVICE.set(Some(lettering));
}

fn width(text: &str, weight: Weight) -> Option<f64> {
    DEVICE.with_borrow(|device| device.as_ref()?.width(text, weight == Weight::Bold))
}

pub(crate) fn draw(text: &str, weight: Weight) -> Option<Stencil> {
    DEVICE.with_borrow(|device| device.as_ref()?.draw(text, weight == Weight::Bold))
}

/// A stretch of a line that is set in one way.
pub(crate) struct Run {
    pub text: String,
    /// Its width in type sizes, if the device draws it.
    pub drawn: Option<f64>,
}

/// A character that steers others, and has no shape of its own.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

fn is_right_to_left(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
        && !c.is_numeric()
}

fn is_foreign(cluster: &str) -> bool {
    cluster.chars().any(|c| !(has_glyph(c) || c.is_whitespace() || is_invisible(c)))
}

/// Cuts a line where the font's letters end and begin. Spaces, figures and signs between foreign
/// words stay with them, since in a script that runs from the right they change places.
pub(crate) fn runs(line: &str, weight: Weight) -> Vec<Run> {
    if line.is_ascii() || !is_foreign(line) {
        return vec![Run { text: line.into(), drawn: None }];
    }
    let line: String = line.nfc().collect();
    let (mut runs, mut rest) = (Vec::new(), line.as_str());
    while let Some((start, _)) = rest.grapheme_indices(true).find(|(_, one)| is_foreign(one)) {
        let (own, from_foreign) = rest.split_at(start);
        let (foreign, after) = from_foreign.split_at(foreign_length(from_foreign));
        runs.push(Run { text: own.into(), drawn: None });
        runs.push(Run { text: foreign.into(), drawn: width(foreign, weight) });
        rest = after;
    }
    runs.push(Run { text: rest.into(), drawn: None });
    runs.retain(|run| !run.text.is_empty());
    runs
}

/// The bytes of the foreign run with which a text begins.
fn foreign_length(text: &str) -> usize {
    let (mut end, mut from_right) = (0, false);
    for (at, cluster) in text.grapheme_indices(true) {
        let foreign = is_foreign(cluster);
        if foreign || (from_right && cluster.starts_with(char::is_numeric)) {
            end = at + cluster.len();
            from_right |= cluster.starts_with(is_right_to_left);
        } else if cluster.starts_with(char::is_alphabetic) {
            break;
        }
    }
    end
}

/// A run's characters from left to right, which is how a PDF reader expects to find them.
pub(crate) fn as_seen(run: &str) -> String {
    if !run.contains(is_right_to_left) {
        return run.into();
    }
    let letters: Vec<_> = run.chars().collect();
    letters.chunk_by(|a, b| a.is_numeric() && b.is_numeric()).rev().flatten().collect()
}
