//! A table as XLSX or CSV. In both, text never becomes a formula.

use rust_xlsxwriter::{DataValidation, Format, FormatAlign, Workbook, XlsxError};

use super::delimited::is_like_formula;
use super::grid::{Content, Grid};
use crate::base::limits::MOST_STANDS;
use crate::base::prelude::*;

const HEADER_FILL: u32 = 0x0017_507a;
const HEADER_INK: u32 = 0x00ff_ffff;
const HEADER_HEIGHT: u8 = 48;
const LONGEST_LIST: usize = 255;
/// In characters.
const WIDTHS: (u8, u8) = (15, 40);

pub(crate) struct WrittenColumn {
    pub header: String,
    /// Offered in a drop-down list.
    pub options: Vec<String>,
    /// Whether what is typed into it must stay text.
    pub is_text: bool,
}

pub(crate) struct Table {
    pub name: String,
    pub columns: Vec<WrittenColumn>,
    pub rows: Vec<Vec<Option<Content>>>,
}

fn unwritable(cause: &dyn std::error::Error) -> Msg {
    Phrase::SHEET_UNWRITABLE.with_cause(cause.to_string())
}

impl Table {
    /// Refuses a cell that could not be imported again.
    fn limit_lengths(&self) -> Result<(), Msg> {
        let sheet = Grid::default();
        for (row, cells) in (1..).zip(&self.rows) {
            let mut filled = (0..).zip(cells).filter_map(|(at, cell)| Some((at, cell.as_ref()?)));
            filled.try_for_each(|(at, cell)| sheet.limit_length((row, at), cell))?;
        }
        Ok(())
    }

    fn workbook(&self) -> Result<Vec<u8>, XlsxError> {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet().set_name(&self.name)?;
        let head = Format::new().set_bold().set_text_wrap().set_align(FormatAlign::Top);
        let head = head.set_background_color(HEADER_FILL).set_font_color(HEADER_INK);
        let text = Format::new().set_num_format("@");
        let last_row = u32::try_from(MOST_STANDS).unwrap_or(u32::MAX);
        for (at, column) in (0..).zip(&self.columns) {
            sheet.write_string_with_format(0, at, &column.header, &head)?;
            let texts = self.rows.iter().filter_map(|row| row[usize::from(at)].as_ref()?.text());
            let widest = texts.map(|text| text.chars().count() + 4).max().unwrap_or(0);
            let width = u8::try_from(widest).unwrap_or(u8::MAX).clamp(WIDTHS.0, WIDTHS.1);
            sheet.set_column_width(at, width)?;
            if column.is_text {
                sheet.set_column_format(at, &text)?;
            }
            // A drop-down list is one text, with commas between its options.
            let fits = column.options.join(",").chars().count() <= LONGEST_LIST
                && !column.options.iter().any(|option| option.contains(','));
            if !column.options.is_empty() && fits {
                let list = DataValidation::new().allow_list_strings(&column.options)?;
                sheet.add_data_validation(1, at, last_row, at, &list)?;
            }
        }
        for (row, cells) in (1..).zip(&self.rows) {
            for (at, cell) in (0..).zip(cells) {
                match cell {
                    Some(Content::Number(number)) => sheet.write_number(row, at, *number)?,
                    Some(other) => sheet.write_string_with_format(row, at, other.shown(), &text)?,
                    None => continue,
                };
            }
        }
        sheet.set_row_height(0, HEADER_HEIGHT)?.set_freeze_panes(1, 1)?;
        sheet.set_landscape().set_repeat_rows(0, 0)?;
        book.save_to_buffer()
    }

    pub(crate) fn xlsx(&self) -> Result<Vec<u8>, Msg> {
        self.limit_lengths()?;
        self.workbook().map_err(|cause| unwritable(&cause))
    }

    /// UTF-8 with the mark that Excel needs to read it so. Where the decimal mark is a comma, Excel
    /// parts the columns at semicolons.
    pub(crate) fn csv(&self, locale: &Locale) -> Result<Vec<u8>, Msg> {
        self.limit_lengths()?;
        let mark = locale.text(Phrase::NUMBER_DECIMAL_MARK);
        let written = |cell: &Option<Content>| match cell {
            Some(Content::Number(number)) => unambiguous(*number).replace('.', &mark),
            Some(Content::Text(text)) if is_like_formula(text) => format!("'{text}"),
            other => other.as_ref().map(Content::shown).unwrap_or_default(),
        };
        let mut builder = csv::WriterBuilder::new();
        builder.terminator(csv::Terminator::CRLF).quote_style(csv::QuoteStyle::NonNumeric);
        if mark == "," {
            builder.delimiter(b';').quote_style(csv::QuoteStyle::Necessary);
        }
        let mut writer = builder.from_writer("\u{feff}".as_bytes().to_vec());
        let headers = self.columns.iter().map(|column| column.header.clone()).collect();
        let rows = self.rows.iter().map(|row| row.iter().map(written).collect::<Vec<_>>());
        for record in [headers].into_iter().chain(rows) {
            writer.write_record(record).map_err(|cause| unwritable(&cause))?;
        }
        writer.into_inner().map_err(|cause| unwritable(cause.error()))
    }
}
