//! The little-endian fields of a binary workbook's record. A field past its end reads as zeros,
//! but a cell's value as `None`.

use super::grid::Content;
use super::looks::Font;
use super::workbook::Stored;

#[derive(Clone, Copy)]
pub(crate) struct Record<'a> {
    pub kind: usize,
    pub data: &'a [u8],
}

impl Record<'_> {
    /// The number in `size` bytes from `at`.
    pub(crate) fn number(self, at: usize, size: usize) -> usize {
        let bytes = self.data.get(at..at.saturating_add(size)).unwrap_or_default();
        bytes.iter().rev().fold(0, |sum, byte| sum << 8 | usize::from(*byte))
    }

    pub(crate) fn short(self, at: usize) -> usize {
        self.number(at, 2)
    }

    pub(crate) fn long(self, at: usize) -> usize {
        self.number(at, 4)
    }

    /// Up to `count` characters from `at`, each of two bytes or of one.
    pub(crate) fn units(self, at: usize, count: usize, wide: bool) -> Vec<u16> {
        let letters =
            self.data.get(at..).unwrap_or_default().chunks_exact(if wide { 2 } else { 1 });
        letters
            .take(count)
            .map(|pair| u16::from_le_bytes([pair[0], *pair.get(1).unwrap_or(&0)]))
            .collect()
    }

    fn bytes<const N: usize>(self, at: usize) -> Option<[u8; N]> {
        self.data.get(at..)?.first_chunk().copied()
    }

    pub(crate) fn double(self, at: usize) -> Option<Stored> {
        Some(Stored::Number(f64::from_le_bytes(self.bytes(at)?)))
    }

    /// An `RkNumber`: a whole number or the upper 30 bits of a double, perhaps in hundredths.
    pub(crate) fn packed_number(self, at: usize) -> Option<Stored> {
        let bits = u32::from_le_bytes(self.bytes(at)?);
        let number = match bits & 2 {
            0 => f64::from_bits(u64::from(bits & !3) << 32),
            _ => f64::from(bits.cast_signed() >> 2),
        };
        Some(Stored::Number(if bits & 1 == 1 { number / 100.0 } else { number }))
    }

    pub(crate) fn flag(self, at: usize) -> Option<Stored> {
        Some(Stored::Plain(Content::Flag(*self.data.get(at)? != 0)))
    }

    /// Any code is an error, also one that a newer Excel has added.
    pub(crate) fn error(self, at: usize) -> Option<Stored> {
        let name = match self.data.get(at)? {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0f => "#VALUE!",
            0x17 => "#REF!",
            0x1d => "#NAME?",
            0x24 => "#NUM!",
            0x2a => "#N/A",
            _ => "#ERROR!",
        };
        Some(Stored::Plain(Content::Error(name.into())))
    }

    pub(crate) fn shared_string(self, at: usize) -> Option<Stored> {
        Some(Stored::Shared(u32::from_le_bytes(self.bytes(at)?) as usize))
    }

    /// A font's record, whose field for raising is at `script`.
    pub(crate) fn font(self, script: usize) -> Font {
        Font { struck: self.short(2) & 8 != 0, raised: self.short(script) == 1 }
    }
}
