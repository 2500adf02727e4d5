//! A file's bytes to sheets, with all that a spreadsheet shows of them. The content decides how a
//! file is read, since names often mislead.

mod archive;
mod delimited;
mod encoding;
mod html;
mod looks;
mod number_format;
mod ods;
mod record;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

use archive::Archive;
pub use delimited::is_like_formula;
pub use encoding::{CODE_PAGES, CodePage};

use super::grid::{Budget, Grid};
use crate::project::MOST_BYTES;
use crate::text::Msg;

const MOST_SHEETS: usize = 100;
/// Formatted cells are in a file even when they are empty.
const MOST_CELLS_SEEN: usize = 3_000_000;

pub struct Opened {
    pub grids: Vec<Grid>,
    /// For text that is not Unicode.
    pub code_page: Option<CodePage>,
}

fn damaged<E>(_: E) -> Msg {
    Msg::new("sheet.damagedWorkbook")
}

fn limit_sheets(count: usize) -> Result<(), Msg> {
    if count > MOST_SHEETS {
        Err(Msg::new("sheet.tooManySheets").with("most", MOST_SHEETS))
    } else {
        Ok(())
    }
}

fn unpacked(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Grid>, Msg> {
    let mut archive = Archive::open(bytes)?;
    if archive.has("content.xml") {
        ods::read(&mut archive, budget)
    } else if archive.has("xl/workbook.bin") {
        xlsb::read(bytes, &mut archive, budget)
    } else {
        xlsx::read(bytes, &mut archive, budget)
    }
}

/// `encoding` is the code page that the user chose, if any.
pub fn open(bytes: &[u8], encoding: Option<&str>, budget: &mut Budget) -> Result<Opened, Msg> {
    if bytes.len() > MOST_BYTES {
        return Err(Msg::new("file.tooLarge"));
    }
    let grids = match bytes {
        [b'P', b'K', 3 | 5, ..] => unpacked(bytes, budget)?,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => xls::read(bytes, budget)?,
        [b'%', b'P', b'D', b'F', ..] => return Err(Msg::new("sheet.notAList")),
        _ => {
            let declared = html::declared_encoding(bytes);
            let (text, code_page) = encoding::decode(bytes, encoding.or(declared.as_deref()))?;
            let grid = if html::is_page(&text) {
                html::read(&text, budget)
            } else {
                delimited::read(&text, budget)
            }?;
            return Ok(Opened { grids: vec![grid], code_page });
        }
    };
    Ok(Opened { grids, code_page: None })
}
