//! Files of each format, and the cells that they give.

use std::io::{Cursor, Write};

use calamine::{Data, Reader};
use rust_xlsxwriter::{Format, Workbook};

use super::archive::Archive;
use super::grid::{Budget, Content, Grid};
use super::write::{Table, WrittenColumn};
use super::{block, delimited, html, ods, xls, xlsb, xlsx};
use crate::base::prelude::*;

fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn sheets(extension: &str, file: &[u8]) -> Result<Vec<Grid>, Msg> {
    let budget = &mut Budget::default();
    if extension == "xls" {
        return xls::read(file, budget);
    }
    let mut archive = Archive::open(file)?;
    match extension {
        "ods" => ods::read(&mut archive, budget),
        "xlsb" => xlsb::read(&archive.workbook()?, &mut archive, budget),
        _ => xlsx::read(&archive.workbook()?, &mut archive, budget),
    }
}

fn page(text: &str) -> Result<Grid, Msg> {
    html::read(text, &mut Budget::default())
}

/// A header scores by its cells that read `Stand` or `Power`.
fn separated(text: &str) -> Result<Grid, Msg> {
    let score = |grid: &Grid| {
        let is_known = |content: &&Content| matches!(content.text(), Some("Stand" | "Power"));
        contents(grid).iter().filter(is_known).count()
    };
    delimited::read(text, score, &mut Budget::default())
}

fn contents(grid: &Grid) -> Vec<Content> {
    grid.cells.values().map(|cell| cell.content.clone()).collect()
}

fn text(text: &str) -> Content {
    Content::Text(text.into())
}

fn error(name: &str) -> Content {
    Content::Error(name.into())
}

#[track_caller]
fn is_refused<T>(outcome: Result<T, Msg>, words: &str) {
    let cause = Locale::complete().say(&outcome.err().expect("it was read"));
    assert!(cause.contains(words), "{cause}");
}

/// Relationships, each an id, a kind and a target.
fn links(all: &[[&str; 3]]) -> Vec<u8> {
    let link = |[id, kind, target]: &[&str; 3]| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!("<Relationship Id='{id}' Type='{kinds}/{kind}' Target='{target}'/>")
    };
    format!("<Relationships>{}</Relationships>", all.iter().map(link).collect::<Vec<_>>().concat())
        .into()
}

/// A workbook with one hidden sheet, of which no part has its usual name.
fn xlsx_of(strings: &str, sheet: &str) -> Vec<u8> {
    let parts = [
        ["a", "worksheet", "../mill.xml"],
        ["b", "sharedStrings", "/texts.xml"],
        ["c", "styles", "./looks.xml"],
    ];
    archive(&[
        ("_rels/.rels", &links(&[["a", "officeDocument", "/book/main.xml"]])),
        ("book/_rels/main.xml.rels", &links(&parts)),
        (
            "book/main.xml",
            b"<workbook><sheets><sheet name='Mill' state='hidden' r:id='a'/></sheets></workbook>",
        ),
        ("book/looks.xml", b"<styleSheet><cellXfs><xf/><xf numFmtId='9'/></cellXfs></styleSheet>"),
        ("texts.xml", format!("<sst>{strings}</sst>").as_bytes()),
        ("mill.xml", sheet.as_bytes()),
    ])
}

#[test]
fn xlsx_has_any_error_and_every_run_wherever_its_parts_are() {
    let strings = "<si><t>1</t><r><rPr><b/></rPr><t>600</t></r><rPh><t>9</t></rPh></si>\
        <si><t>a_x000D__x000A_b_x005F_x0041_</t></si>";
    let cells = "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='e'><f>A:A</f><v>#SPILL!</v></c>\
        <c t='e'><v>#CALC!</v></c><c s='1'><v>0.6</v></c><c s='1'/>\
        <c t='inlineStr'><is><t>2</t><r><t>7</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></is></c></row>";
    let grids = sheets("xlsx", &xlsx_of(strings, cells)).unwrap();
    let expected = [
        text("1600"),
        text("a\nb_x0041_"),
        error("#SPILL!"),
        error("#CALC!"),
        Content::Percent(60.0),
        text("27"),
    ];
    assert_eq!(contents(&grids[0]), expected);
    assert!(grids[0].hidden);
    is_refused(sheets("xlsx", &xlsx_of("", "<row><c><v>1</v></c>")), "damaged");
    is_refused(sheets("xlsx", &xlsx_of("", "<c t='s'><v>0</v></c>")), "damaged");
}

#[test]
fn degrees_and_minutes_are_read_as_their_format_shows_them() {
    let (mut book, format) = (Workbook::new(), Format::new().set_num_format("0\"°\"00\"'\""));
    book.add_worksheet().write_with_format(0, 0, 230, &format).unwrap();
    let grids = sheets("xlsx", &book.save_to_buffer().unwrap()).unwrap();
    assert_eq!(contents(&grids[0]), [Content::Formatted("2°30'".into())]);
}

#[test]
fn xlsb_has_a_formula_s_error_and_any_other() {
    let record =
        |kind: &[u8], data: &[u8]| [kind, &[data.len().try_into().unwrap()], data].concat();
    let cell = |kind, column, value: &[u8]| {
        record(&[kind], &[&[column, 0, 0, 0, 0, 0, 0, 0], value].concat())
    };
    let sheet = [
        record(&[0], &[0; 17]),
        cell(11, 0, &[0x17, 0, 0]),
        cell(3, 1, &[0x2d]),
        cell(2, 2, &(425_i32 << 2 | 3).to_le_bytes()),
        record(&[13], &[[0; 4], (-5_i32 << 2 | 2).to_le_bytes()].concat()),
        cell(8, 4, &[1, 0, 0, 0, b'A', 0, 0, 0]),
    ];
    let listed = [&[0; 8][..], &[1, 0, 0, 0, b'a', 0], &[1, 0, 0, 0, b'M', 0]].concat();
    let file = archive(&[
        ("_rels/.rels", &links(&[["a", "officeDocument", "book.bin"]])),
        ("_rels/book.bin.rels", &links(&[["a", "worksheet", "mill.bin"]])),
        ("book.bin", &record(&[0x9c, 1], &listed)),
        ("mill.bin", &sheet.concat()),
    ]);
    let expected =
        [error("#REF!"), error("#ERROR!"), Content::Number(4.25), Content::Number(-5.0), text("A")];
    assert_eq!(contents(&sheets("xlsb", &file).unwrap()[0]), expected);
}

#[test]
fn xls_of_excel_5_has_its_code_page_and_each_result_of_a_formula() {
    let record = |kind: u16, data: &[u8]| {
        [&kind.to_le_bytes(), &u16::try_from(data.len()).unwrap().to_le_bytes(), data].concat()
    };
    let cell =
        |kind, column, value: &[u8]| record(kind, &[&[0, 0, column, 0, 0, 0], value].concat());
    let formula = |column, kind, code| cell(6, column, &[kind, 0, code, 0, 0, 0, 0xff, 0xff]);
    let (start, end) = (record(0x809, &[0, 5]), record(0x0a, &[]));
    let globals = |sheet: u8| {
        let listed = record(0x85, &[sheet, 0, 0, 0, 0, 0, 1, b'M']);
        [start.clone(), record(0x42, &1251_u16.to_le_bytes()), listed, end.clone()].concat()
    };
    let stream = [
        globals(globals(0).len().try_into().unwrap()),
        start.clone(),
        cell(0x204, 0, b"\x03\0\xea\xc2\xf2"),
        formula(1, 2, 0x17),
        formula(2, 2, 0x2d),
        formula(3, 0, 0),
        record(0x207, b"\x02\0F1"),
        formula(4, 0, 0),
        cell(0x205, 5, &[0x07, 1]),
        end.clone(),
    ];
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Book").unwrap().write_all(&stream.concat()).unwrap();
    let grids = sheets("xls", file.into_inner().get_ref()).unwrap();
    let expected = [
        text("кВт"),
        error("#REF!"),
        error("#ERROR!"),
        text("F1"),
        Content::Unsaved,
        error("#DIV/0!"),
    ];
    assert_eq!(contents(&grids[0]), expected);
}

/// Asserts that a workbook has the cells that calamine finds, and its values where no font or format adds to them.
fn agrees_with_calamine(extension: &str, file: &[u8]) {
    let mut theirs = calamine::open_workbook_auto_from_rs(Cursor::new(file)).unwrap();
    for grid in sheets(extension, file).unwrap() {
        let range = theirs.worksheet_range(&grid.name).unwrap();
        let (top, left) = range.start().unwrap_or_default();
        let filled: Vec<_> =
            range.used_cells().filter(|cell| !cell.2.to_string().trim().is_empty()).collect();
        assert_eq!(grid.cells.len(), filled.len(), "{}", grid.name);
        for (row, column, value) in filled {
            let agrees =
                match (&grid.cells[&(top as usize + row, left as usize + column)].content, value) {
                    (Content::Number(own) | Content::Fraction(own), _) => {
                        own.to_string() == value.to_string()
                    }
                    (Content::Percent(own), Data::Float(value)) => {
                        (own / 100.0 - value).abs() < 1e-9
                    }
                    (Content::Text(own), Data::String(value)) => value.trim().starts_with(own),
                    (Content::Flag(own), Data::Bool(value)) => own == value,
                    (Content::Error(own), Data::Error(value)) => *own == value.to_string(),
                    (
                        Content::Formatted(_) | Content::Percent(_),
                        Data::Float(_) | Data::Int(_),
                    )
                    | (Content::Revised { .. }, Data::String(_))
                    | (Content::Date, Data::DateTime(_)) => true,
                    _ => false,
                };
            assert!(agrees, "{} {row} {column}: {value:?}", grid.name);
        }
    }
}

#[test]
fn an_independent_reader_finds_the_same_cells_in_what_libreoffice_saved() {
    for (name, extension) in
        [("point", "xls"), ("comma", "xls"), ("point", "xlsx"), ("comma", "xlsx")]
    {
        let path =
            format!("{}/tests/fixtures/libreoffice/{name}.{extension}", env!("CARGO_MANIFEST_DIR"));
        agrees_with_calamine(extension, &std::fs::read(path).unwrap());
    }
}

#[test]
fn ods_follows_its_number_styles() {
    let styles = "<style name='thousands' data-style-name='N1'/><style name='child' parent-style-name='thousands'/>\
        <style name='either' data-style-name='N2'/><style name='angle' data-style-name='N3'/>\
        <number-style name='N1'><number decimal-places='3' display-factor='1000'/></number-style>\
        <number-style name='N2P0'><number display-factor='1000'/><text> MW</text></number-style>\
        <number-style name='N2'><number/><text> kW</text><map condition='value()&gt;=1000' apply-style-name='N2P0'/></number-style>\
        <number-style name='N3'><number><embedded-text position='2'>°</embedded-text></number><text>'</text></number-style>";
    let formatted = |text: &str| Content::Formatted(text.into());
    for (style, value, shown, expected) in [
        ("thousands", 12000, "12.000", Content::Number(12.0)),
        ("child", 400, "0,400", Content::Number(0.4)),
        ("either", 7540, "7,5 MW", formatted("7.54 MW")),
        ("either", 750, "750 kW", formatted("750 kW")),
        ("angle", 230, "2°30'", text("2°30'")),
        ("thousands", 0, "#SPILL!", error("#SPILL!")),
        ("none", 1250, "1 250", Content::Number(1250.0)),
    ] {
        let cell = format!(
            "<table-cell style-name='{style}' value-type='float' value='{value}'><p>{shown}</p></table-cell>"
        );
        let content =
            format!("<document>{styles}<table><table-row>{cell}</table-row></table></document>");
        let grids = sheets("ods", &archive(&[("content.xml", content.as_bytes())])).unwrap();
        assert_eq!(contents(&grids[0]), [expected], "{shown}");
    }
}

#[test]
fn ditto_marks_keep_their_rows_and_cells() {
    let grid =
        separated("Stand\tMaker\tPower\r\nF1\tA, Ltd\t600\r\n\r\nF2\t\"\t\"\r\nF3\t\"\t500\r\n")
            .unwrap();
    let rows = grid.lines(false).into_iter().map(|line| (line.at, line.cells.len()));
    assert_eq!(rows.collect::<Vec<_>>(), [(0, 3), (1, 3), (3, 3), (4, 3)]);
    assert_eq!(grid.cells[&(3, 2)].content, text("\""));
}

#[test]
fn the_html_of_each_clipboard_gives_the_same_block() {
    let excel = "<html xmlns:x=\"urn:schemas-microsoft-com:office:excel\"><head><meta name=ProgId content=Excel.Sheet>
        <style><!--td {mso-ignore:padding} .xl65 {mso-number-format:\"\\@\"}--></style></head><body><table>
        <!--StartFragment--><col width=64 span=3><tr><td colspan=2 style='mso-ignore:colspan'>Ø 1</td>
        <td class=xl65>12<span\n style='display:none'>00</span></td></tr><tr><td>a<br>\n    b</td><td></td><td>&nbsp;</td></tr>
        <![if supportMisalignedColumns]><tr height=0 style='display:none'><td></td><td></td><td></td></tr><![endif]>
        <!--EndFragment--></table></body></html>";
    let libreoffice = "<!DOCTYPE html><html><head><style>comment { display:none; }</style></head><body><table>
        <colgroup span=\"3\"></colgroup><tr><td>Ø 1<a class=\"comment-indicator\"></a><comment>9</comment></td><td><br></td>
        <td sdval=\"1200\"><font>1200</font></td></tr><tr><td>a<br>b</td><td><br></td><td><br></td></tr></table></body></html>";
    let google = "<google-sheets-html-origin><style><!--td {border: 1px solid #ccc;}--></style><table><colgroup><col/></colgroup>\
        <tbody><tr><td>Ø 1</td><td></td><td>1200</td></tr><tr><td>a<br/>b</td><td></td><td></td></tr></tbody></table>";
    let word = format!(
        "<style>{}</style><table><tr><td><table class=MsoTableGrid><tr><td>\n <p class=MsoNormal>Ø 1<o:p></o:p></p>\n </td>
        <td><p><o:p>&nbsp;</o:p></p></td><td><p><span style='text-line-through:none'>1<b>200</b></span></p></td></tr>
        <tr><td><p>a</p>\n b</td><td></td><td></td></tr></table></td></tr></table>",
        "p.MsoNormal {margin:0}".repeat(500)
    );
    for html in [excel, libreoffice, google, &word] {
        assert!(html::is_page(html) && block::has_several_cells(html));
        assert_eq!(
            block::of_page(html).unwrap(),
            [["Ø 1", "", "1200"], ["a\nb", "", ""]],
            "{html}"
        );
    }
    assert!(!html::is_page("<5 mm\t3") && !block::has_several_cells("<table><tr><td>5</table>"));
}

#[test]
fn a_block_has_what_the_page_shows() {
    let html = "<table><col><col hidden><tr><td rowspan=9>450<td>1<td>2<tr><td>3<td>4</table>";
    assert_eq!(block::of_page(html).unwrap(), [["450", "2"], ["450", "4"]]);
    is_refused(block::of_page("<table><tr><td>1<td><s>2</s>3"), "row 1, column 2");
    is_refused(block::of_page(&"<tr><td colspan=1000>".repeat(1000)), "too many cells");
}

#[test]
fn a_long_cell_and_a_wide_row_are_refused_by_name() {
    let long = "я".repeat(5000);
    assert_eq!(contents(&separated(&format!("Stand\tPower\n\t{long}")).unwrap())[2], text(&long));
    is_refused(
        separated(&format!("Stand\tPower\n\t{}", "a, ".repeat(2000))),
        "Cell B2 is too long",
    );
    is_refused(page(&format!("<table><tr><td><s>1</s>{long}")), "Cell A1 is too long");
    let cell = format!("<c r='C7' t='str'><v>x{long}</v></c>");
    is_refused(sheets("xlsx", &xlsx_of("", &cell)), "Cell C7 (Mill) is too long");

    let across = |count| format!("Stand,Power\n{}", "1,".repeat(count));
    assert_eq!(separated(&across(6000)).unwrap().cells.len(), 6002);
    is_refused(separated(&across(6001)), "Row 2 has too many cells");
    is_refused(page(&"<td>1".repeat(6001)), "Row 1 has too many cells");
}

#[test]
fn no_cell_is_written_that_could_not_be_read() {
    let column = WrittenColumn { header: "Stand".into(), options: Vec::new(), is_text: true };
    let rows = vec![vec![Some(text(&"a".repeat(5001)))]];
    let table = Table { name: "Mill".into(), columns: vec![column], rows };
    is_refused(table.xlsx(), "Cell A2 is too long");
    is_refused(table.csv(&Locale::complete()), "Cell A2 is too long");
}

#[test]
fn padding_selectors_and_footnote_marks_are_read_in_any_number() {
    let padding = ",".repeat(16_378);
    let padded = separated(&format!("Stand,Power,a;b{padding}\nF1,600,{padding}\n")).unwrap();
    assert_eq!(contents(&padded), ["Stand", "Power", "a;b", "F1", "600"].map(text));
    let far = separated(&format!("x{}y", ",".repeat(20_000))).unwrap();
    assert_eq!(far.cells.keys().collect::<Vec<_>>(), [&(0, 0), &(0, 20_000)]);

    let selectors: Vec<_> = (0..10_000).map(|at| format!(".c{at}")).collect();
    let rule = format!(
        "{} {{{}text-decoration:line-through}}",
        selectors.join(","),
        "color:red;".repeat(10_000)
    );
    let styled =
        page(&format!("<style>{rule} .c9999 {{color:red}}</style><td class=c9999>1")).unwrap();
    assert!(styled.cells[&(0, 0)].struck);
    assert_eq!(
        contents(&page(&format!("<td>385{}", "<sup>1</sup>".repeat(50_000))).unwrap()),
        [text("385")]
    );
    is_refused(page(&format!("<td>{}", "a<sup>1</sup>".repeat(50_000))), "too long");
    is_refused(page(&format!("<td>{}", "<sup>".repeat(50_000))), "damaged");
}
