//! A file's bytes to sheets, with all that a spreadsheet shows of them. The content decides how a
//! file is read, since names often mislead.

use encoding_rs::Encoding;

use super::archive::Archive;
use super::grid::{Budget, Grid};
use super::{delimited, html, ods, xls, xlsb, xlsx};
use crate::base::limits::MOST_BYTES;
use crate::base::prelude::*;
use crate::formats::encoding::encoding_of;

pub(crate) struct Opened {
    pub grids: Vec<Grid>,
    /// For text: the encoding that it was read in.
    pub encoding: Option<&'static Encoding>,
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

/// The text with `\n` at the end of each line. A file that is no text is refused.
fn lines_of(text: &str) -> Result<String, Msg> {
    let text = text.trim_end_matches(['\0', '\x1a']).trim_start_matches('\u{feff}');
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    let is_control = |c| c < '\t';
    match text.lines().position(|line| line.contains(is_control)) {
        None => Ok(text),
        // A picture or a program has them throughout, and a list has a stray one.
        Some(_) if text.matches(is_control).count() > 1 + text.len() / 200 => {
            Err(Phrase::SHEET_NOT_ALIST.msg())
        }
        Some(line) => Err(Phrase::SHEET_CONTROL_CHARACTER.with_line(line + 1)),
    }
}

/// `chosen` is the user's encoding, if any. `header_score` says how many columns a sheet's header
/// names, and the delimiter with the best score is taken.
pub(crate) fn open(
    bytes: &[u8],
    chosen: Option<&str>,
    header_score: fn(&Grid) -> usize,
    budget: &mut Budget,
) -> Result<Opened, Msg> {
    if bytes.len() > MOST_BYTES {
        return Err(Phrase::FILE_TOO_LARGE.msg());
    }
    let grids = match bytes {
        [b'P', b'K', 3 | 5, ..] => unpacked(bytes, budget)?,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => xls::read(bytes, budget)?,
        [b'%', b'P', b'D', b'F', ..] => return Err(Phrase::SHEET_NOT_ALIST.msg()),
        _ => {
            let (text, encoding, is_damaged) = encoding_of(bytes, chosen).decode(bytes);
            let text = lines_of(&text)?;
            // An encoding that the user is trying out shows its gaps in the preview.
            if is_damaged && chosen.is_none() {
                let line = text.lines().position(|line| line.contains('\u{fffd}')).unwrap_or(0);
                return Err(Phrase::SHEET_DAMAGED_TEXT.with_line(line + 1));
            }
            let grid = if html::is_page(&text) {
                html::read(&text, budget)
            } else {
                delimited::read(&text, header_score, budget)
            }?;
            return Ok(Opened { grids: vec![grid], encoding: Some(encoding) });
        }
    };
    Ok(Opened { grids, encoding: None })
}
