//! The limits and refusals that every kind of workbook shares.

use crate::base::prelude::*;

const MOST_SHEETS: usize = 100;

pub(crate) fn damaged<E>(_: E) -> Msg {
    Phrase::SHEET_DAMAGED_WORKBOOK.msg()
}

pub(crate) fn limit_sheets(count: usize) -> Result<(), Msg> {
    if count > MOST_SHEETS {
        Err(Phrase::SHEET_TOO_MANY_SHEETS.with_most(MOST_SHEETS))
    } else {
        Ok(())
    }
}
