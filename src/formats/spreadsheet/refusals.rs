//! The limits and refusals that every kind of workbook shares.

use crate::base::text::Msg;

const MOST_SHEETS: usize = 100;

pub fn damaged<E>(_: E) -> Msg {
    Msg::new("sheet.damagedWorkbook")
}

pub fn limit_sheets(count: usize) -> Result<(), Msg> {
    if count > MOST_SHEETS {
        Err(Msg::new("sheet.tooManySheets").with("most", MOST_SHEETS))
    } else {
        Ok(())
    }
}
