//! The little-endian fields of a binary workbook's record. One that is cut short reads as zeros.

use super::looks::Font;

#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: usize,
    pub data: &'a [u8],
}

impl Record<'_> {
    /// The number in `size` bytes from `at`.
    pub fn number(self, at: usize, size: usize) -> usize {
        let bytes = self.data.get(at..at.saturating_add(size)).unwrap_or_default();
        bytes.iter().rev().fold(0, |sum, byte| sum << 8 | usize::from(*byte))
    }

    pub fn short(self, at: usize) -> usize {
        self.number(at, 2)
    }

    pub fn long(self, at: usize) -> usize {
        self.number(at, 4)
    }

    /// Up to `count` characters from `at`, each of two bytes or of one.
    pub fn units(self, at: usize, count: usize, wide: bool) -> Vec<u16> {
        let letters =
            self.data.get(at..).unwrap_or_default().chunks_exact(if wide { 2 } else { 1 });
        letters
            .take(count)
            .map(|pair| u16::from_le_bytes([pair[0], *pair.get(1).unwrap_or(&0)]))
            .collect()
    }

    /// A font's record, whose field for raising is at `script`.
    pub fn font(self, script: usize) -> Font {
        Font { struck: self.short(2) & 8 != 0, raised: self.short(script) == 1 }
    }
}
