//! What only a workbook or a web page can show, and their limits.

use rust_xlsxwriter::{FilterCondition, Format, FormatScript, Workbook};

use super::sheet_support::{archive, fill, gives, is_refused, workbook};

fn format(code: &str) -> Format {
    Format::new().set_num_format(code)
}

#[test]
fn a_merged_value_holds_for_each_cell() {
    let plain = Format::new();
    let file = workbook(
        "Gerüst|Leistung|Grunddrehzahl|Max. Drehzahl\nA\nB||700|900\nC|800|1000",
        |sheet| {
            sheet.merge_range(1, 1, 2, 1, "2 x 450", &plain)?.merge_range(1, 2, 1, 3, "750", &plain)
        },
    );
    gives(
        file,
        "A: kW=450 motors=2 base=750 top=750; B: kW=450 motors=2 base=700 top=900; C: kW=800 base=1000",
        &[],
    );
    let across = workbook("Stand|F1|F2|F3\nPower|450|500|550\nPeak overload", |sheet| {
        sheet.merge_range(2, 1, 2, 16_383, "275", &plain)
    });
    gives(across, "F1: kW=450 Po=275; F2: kW=500 Po=275; F3: kW=550 Po=275", &[]);
}

#[test]
fn a_stand_drawn_two_rows_high_is_one_stand() {
    let plain = Format::new();
    let file =
        workbook("Stand|Power|Roll diameter|Remark\n||520|top\n|||bottom\n||610\n||520", |sheet| {
            sheet.merge_range(1, 0, 2, 0, "A", &plain)?.merge_range(1, 1, 2, 1, "450", &plain)?;
            sheet.merge_range(3, 0, 4, 0, "B", &plain)?.merge_range(3, 1, 4, 1, "450", &plain)
        });
    gives(file, "A: kW=450 worn=520", &[("C5", "“610” and as “520”")]);
}

#[test]
fn a_number_format_is_read_as_shown() {
    let file = workbook(
        "Клеть|Мощность, кВт|Передаточное число|Диаметр шейки\nA\nB",
        |sheet| {
            sheet.write_with_format(1, 1, 7.5, &format("0.0\" МВт\""))?.write_with_format(
                2,
                1,
                6300,
                &format("0.0,\\ \"MW\""),
            )?;
            sheet.write_with_format(1, 2, 0.04, &Format::new().set_num_format_index(13))?;
            sheet.write_with_format(2, 2, 4.25, &format("\"i=\"0.0"))?;
            sheet.write_with_format(1, 3, 11.5, &format("# ?/?\\\""))?.write_with_format(
                2,
                3,
                0.3,
                &format("\"Ø\"0.00\" m\""),
            )
        },
    );
    gives(file, "A: kW=7500 i=25 neck=292.1; B: kW=6300 i=4.25 neck=300", &[]);
    let wrong = workbook("Stand|Motor power\nA", |sheet| {
        sheet.write_with_format(1, 1, 900, &format("0\" kVA\""))
    });
    gives(wrong, "", &[("B2", "not a unit")]);
}

#[test]
fn what_is_hidden_or_struck_out_is_left_out_and_reported() {
    let filtered = workbook("Gabbia|Potenza|Stato\nA|450|in uso\nB|500|dismessa", |sheet| {
        sheet
            .autofilter(0, 0, 2, 2)?
            .filter_column(2, &FilterCondition::new().add_list_filter("in uso"))
    });
    gives(filtered, "A: kW=450", &[("A3", "hidden or filtered")]);
    gives(
        workbook("Stand|A|B\nPower|450|500\nRatio|5|4", |sheet| sheet.set_column_hidden(1)),
        "B: kW=500 i=4",
        &[("B1", "hidden")],
    );
    let struck = Format::new().set_font_strikethrough();
    let file = workbook("Stand|Power|Peak overload\n|450|200\nB|500\nC|550|250", |sheet| {
        sheet.write_with_format(1, 0, "A", &struck)?.write_with_format(2, 2, 275, &struck)
    });
    gives(file, "C: kW=550 Po=250", &[("A2", "“A” is struck out"), ("C3", "“275” is struck out")]);
}

#[test]
fn raised_marks_are_no_part_of_a_number() {
    let (plain, raised) = (Format::new(), Format::new().set_font_script(FormatScript::Superscript));
    let file = workbook("Stand\nA\n1) after the upgrade", |sheet| {
        sheet.write_rich_string(0, 1, &[(&plain, "Power"), (&raised, "2"), (&plain, " [MW]")])?;
        sheet.write_rich_string(
            0,
            2,
            &[(&plain, "Nenndrehzahl [min"), (&raised, "-1"), (&plain, "]")],
        )?;
        sheet.write_rich_string(1, 1, &[(&plain, "7.5"), (&raised, "1)")])?;
        sheet.write_rich_string(1, 2, &[(&raised, "3"), (&plain, "150")])
    });
    gives(file, "A: kW=7500 base=150", &[]);
}

#[test]
fn a_formula_that_was_never_worked_out_is_a_problem() {
    let file = workbook("Stand|Power|Top roll offset\nA|450\nB|500", |sheet| {
        Ok(sheet
            .write_formula(1, 2, "=40*2")?
            .write_formula(2, 2, "=40*2")?
            .set_formula_result(2, 2, "80"))
    });
    gives(file, "B: kW=500 topOffsetMm=80", &[("C2", "no saved value")]);
    gives(
        ods(r#"<row><cell><p>A</p></cell><cell formula="of:=1+1"/></row>"#),
        "",
        &[("B2", "no saved value")],
    );
}

#[test]
fn every_sheet_of_stands_is_read_and_no_other() {
    let mut book = Workbook::new();
    for (name, lines) in [
        ("Cover", "Mill 2|Rev. 3"),
        ("Vor", "Gerüst|Leistung\nV1|900"),
        ("Spares", "Name|Length\nKey|120"),
        ("Fertig", "Stand|Power [MW]\nF1|7.5\nF2|x"),
    ] {
        fill(book.add_worksheet().set_name(name).unwrap(), lines);
    }
    let file = book.save_to_buffer().unwrap();
    gives(&file, "V1: kW=900; F1: kW=7500", &[("B3", "not a number")]);
    assert_eq!(super::sheet_support::read(&file)["problems"][0]["sheet"], "Fertig");
}

#[test]
fn a_web_page_is_read_as_it_shows() {
    let page = "<meta http-equiv=Content-Type content='text/html; charset=windows-1251'>
        <style>.xl65 {text-decoration: line-through}</style><table>
        <tr><th rowspan=2>Клеть<th colspan=2>Диаметр\n валков,&nbsp;мм<th rowspan=2>Мощность<br>МВт
        <tr><th>max<th>min
        <tr><td>A &amp; B<td>610<td>520<sup>1</sup><td rowspan=3>7,5
        <tr style='display:none'><td>C<td>610<td>520
        <tr><td class=xl65>D<td>610<td>520
        <tr><td>E<td><s>610</s> 600<td>520<td>6</table>";
    let problems = [("A4", "hidden"), ("A5", "struck"), ("B6", "two values")];
    gives(encoding_rs::WINDOWS_1251.encode(page).0, "A & B: new=610 worn=520 kW=7500", &problems);
    let table = |unit, power| {
        format!(
            "<table><tr><td>Stand</td><td>Power [{unit}]</td></tr><tr><td><p>A</p></td><td>{power}</td></tr></table>"
        )
    };
    gives(
        format!("<html>{}<h2>Next</h2>{}", table("kW", "450"), table("MW", "7.5")),
        "A: kW=450; A: kW=7500",
        &[],
    );
    is_refused("<html><frameset></frameset></html>", "without a table");
}

/// An OpenDocument sheet with a header and these rows, in short names.
fn ods(rows: &str) -> Vec<u8> {
    let header = "<row><cell><p>Stand</p></cell><cell><p>Power</p></cell></row>";
    let rows =
        [header, rows].concat().replace("<row", "<table-row").replace("</row", "</table-row");
    let rows = rows.replace("<cell", "<table-cell").replace("</cell", "</table-cell");
    archive(&[(
        "content.xml",
        format!("<document><table name='A'>{rows}</table></document>").as_bytes(),
    )])
}

#[test]
fn repeats_cost_only_what_they_fill() {
    let stand = r#"<cell><p>A</p></cell><cell value-type="float" value="450" number-rows-spanned="1000000"><p>450</p></cell>"#;
    let empty =
        r#"<row number-rows-repeated="1000000"><cell number-columns-repeated="16384"/></row>"#;
    gives(
        ods(&format!("<row>{stand}</row><row><cell><p>B</p></cell></row>{empty}")),
        "A: kW=450; B: kW=450",
        &[],
    );
    is_refused(ods(&empty.replace("/>", "><p>1</p></cell>")), "too many cells");
    is_refused(format!("<table><tr>{}", "<td>1".repeat(500_001)), "too many cells");
}

/// An XLSB part of records, each a number and its fields. Written from [MS-XLSB], since no free program saves one.
fn records(all: &[(u16, Vec<Vec<u8>>)]) -> Vec<u8> {
    let short = |number: usize| match u8::try_from(number) {
        Ok(small @ ..0x80) => vec![small],
        _ => vec![number.to_le_bytes()[0] | 0x80, (number >> 7).to_le_bytes()[0]],
    };
    let record = |(kind, fields): &(u16, Vec<Vec<u8>>)| {
        [short((*kind).into()), short(fields.concat().len()), fields.concat()].concat()
    };
    all.iter().flat_map(record).collect()
}

fn xlsb(last_row: u32) -> Vec<u8> {
    let longs = |all: &[u32]| all.iter().flat_map(|one| one.to_le_bytes()).collect::<Vec<_>>();
    let shorts = |all: &[u16]| all.iter().flat_map(|one| one.to_le_bytes()).collect::<Vec<_>>();
    let text = |text: &str| {
        [longs(&[text.len().try_into().unwrap()]), shorts(&text.encode_utf16().collect::<Vec<_>>())]
            .concat()
    };
    let row = |row, flags: u8| (0, vec![longs(&[row, 0]), vec![0, 1, 0, flags, 0], longs(&[0])]);
    let word = |column, style, word| (6, vec![longs(&[column, style]), text(word)]);
    let font = |flags, script| (43, vec![shorts(&[220, flags, 400, script])]);
    let style = |format, font| (47, vec![shorts(&[0, format, font, 0, 0, 0, 0, 0])]);
    let count = |kind, count| (kind, vec![longs(&[count])]);
    let styles = records(&[
        count(615, 1),
        (44, vec![shorts(&[164]), text("0.0\" MW\"")]),
        font(0, 0),
        font(8, 0),
        font(0, 1),
        count(617, 3),
        style(0, 0),
        style(164, 0),
        style(0, 1),
    ]);
    let strings = records(&[
        (159, vec![longs(&[1, 1])]),
        (19, vec![vec![1], text("271"), longs(&[1]), shorts(&[2, 2])]),
    ]);
    let sheet = records(&[
        (148, vec![longs(&[0, 4, 0, 2])]),
        (145, vec![]),
        row(0, 0),
        word(0, 0, "Stand"),
        word(1, 0, "Power"),
        word(2, 0, "Ratio"),
        row(1, 0),
        word(0, 0, "A"),
        (5, vec![longs(&[1, 1]), 7.5_f64.to_le_bytes().into()]),
        (7, vec![longs(&[2, 0, 0])]),
        row(2, 0x10),
        word(0, 0, "B"),
        row(3, 0),
        word(0, 2, "C"),
        row(last_row, 0),
        word(0, 0, "D"),
        (146, vec![]),
        (176, vec![longs(&[1, 1_000_000, 1, 1])]),
    ]);
    let book = records(&[
        (156, vec![longs(&[0, 1]), text("rId1"), text("Mill")]),
        (144, vec![]),
        (157, vec![]),
        (132, vec![]),
    ]);
    archive(&[
        ("xl/workbook.bin", &book),
        ("xl/_rels/workbook.bin.rels", br#"<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>"#),
        ("xl/styles.bin", &styles),
        ("xl/sharedStrings.bin", &strings),
        ("xl/worksheets/sheet1.bin", &sheet),
    ])
}

#[test]
fn a_binary_workbook_is_read_as_it_shows() {
    for last_row in [4, 999_999] {
        gives(xlsb(last_row), "A: kW=7500 i=27; D: kW=7500", &[("A3", "hidden"), ("A4", "struck")]);
    }
}
