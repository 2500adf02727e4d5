//! A file's bytes to sheets, with all that a spreadsheet shows of them. The content decides how a
//! file is read, since names often mislead.

use super::archive::Archive;
use super::encoding::{self, CodePage};
use super::grid::{Budget, Grid};
use super::{delimited, html, ods, xls, xlsb, xlsx};
use crate::base::limits::MOST_BYTES;
use crate::base::text::Msg;

/// What the caller expects the file to say. It settles what plain text leaves open.
#[derive(Clone, Copy)]
pub struct Expected {
    /// How many columns a sheet's header names. The delimiter with the best score is taken.
    pub header_score: fn(&Grid) -> usize,
    /// Whether a word is one of the subject's. A code page that gives such a word is taken.
    pub is_known_word: fn(&str) -> bool,
}

pub struct Opened {
    pub grids: Vec<Grid>,
    /// For text that is not Unicode.
    pub code_page: Option<CodePage>,
}

fn unpacked(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Grid>, Msg> {
    let mut archive = Archive::open(bytes)?;
    if archive.has("content.xml") {
        return ods::read(&mut archive, budget);
    }
    let workbook = archive.workbook()?;
    match workbook.rsplit('.').next() {
        Some("bin") => xlsb::read(&workbook, &mut archive, budget),
        _ => xlsx::read(&workbook, &mut archive, budget),
    }
}

/// `encoding` is the code page that the user chose, if any.
pub fn open(
    bytes: &[u8],
    encoding: Option<&str>,
    expected: Expected,
    budget: &mut Budget,
) -> Result<Opened, Msg> {
    if bytes.len() > MOST_BYTES {
        return Err(Msg::new("file.tooLarge"));
    }
    let grids = match bytes {
        [b'P', b'K', 3 | 5, ..] => unpacked(bytes, budget)?,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => xls::read(bytes, budget)?,
        [b'%', b'P', b'D', b'F', ..] => return Err(Msg::new("sheet.notAList")),
        _ => {
            let declared = html::declared_encoding(bytes);
            let (text, code_page) =
                encoding::decode(bytes, encoding.or(declared.as_deref()), expected.is_known_word)?;
            let grid = if html::is_page(&text) {
                html::read(&text, budget)
            } else {
                delimited::read(&text, expected.header_score, budget)
            }?;
            return Ok(Opened { grids: vec![grid], code_page });
        }
    };
    Ok(Opened { grids, code_page: None })
}
