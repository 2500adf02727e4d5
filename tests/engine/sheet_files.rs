//! Workbooks, the template and the overview's way out and back.

use rust_xlsxwriter::{Format, Workbook};
use serde_json::json;

use super::sheet_support::{has_problems, imported, is_refused, read, run};
use super::support::{entries_of, field, run_in};
use crate::base::form::Entries;
use crate::base::text::Locale;
use crate::entry::job::Job;
use crate::products::gear::example;
use crate::products::open_code;
use crate::project::Project;

fn archive(name: &str, content: &[u8]) -> Vec<u8> {
    super::sheet_support::archive(&[(name, content)])
}

#[test]
fn a_workbook_is_read_as_it_shows() {
    let format = |code| Format::new().set_num_format(code);
    let mut book = Workbook::new();
    book.add_worksheet().write(0, 0, "Cover").unwrap();
    let sheet = book.add_worksheet().set_name("Line 1").unwrap();
    sheet.write_row(1, 1, ["Stand", "Torque share [%]", "Gear ratio"]).unwrap();
    sheet.write_column(2, 1, ["A", "B", "C", "D"]).unwrap();
    sheet.write_with_format(2, 2, 0.6, &format("0%")).unwrap().write(2, 3, 1.125).unwrap();
    sheet.write_with_format(3, 2, 55, &format("0\" %\"")).unwrap();
    sheet.write_with_format(4, 3, 0.334, &format("h:mm")).unwrap();
    sheet.write_formula(5, 3, "=1/0").unwrap().set_formula_result(5, 3, "#DIV/0!");
    sheet.write(1_048_575, 16_383, "far").unwrap();
    let other = book.add_worksheet().set_name("Line 2").unwrap();
    other.write_row(0, 0, ["Stand", "Power"]).unwrap().write_row(1, 0, ["Z", "5"]).unwrap();
    let file = book.save_to_buffer().unwrap();

    let result = read(&file);
    let expected = json!([
        { "name": "A", "torqueSharePct": 60.0, "gearRatio": 1.125 },
        { "name": "B", "torqueSharePct": 55.0 },
        { "name": "Z", "motorPowerKw": 5.0 },
    ]);
    assert_eq!(result["stands"], expected);
    has_problems(&result, &[("D5", "date or a time"), ("D6", "#DIV/0!")]);
    assert_eq!(imported(&file, "sheet\t2").stands[0].fields.get_by_key("name"), "Z");
    is_refused(&file[..file.len() / 2], "damaged");
}

#[test]
fn a_workbook_past_the_caps_is_refused() {
    is_refused(archive("xl/sharedStrings.xml", br#"<sst uniqueCount="4000000000">"#), "too many");
    is_refused(archive("content.xml", b""), ".ods");
    is_refused(archive("word/document.xml", b""), "not an XLSX");
    let mut large = archive("xl/worksheets/sheet1.xml", b"<worksheet/>");
    // The directory's record gives the unpacked size 24 bytes in.
    let record = large.windows(4).position(|four| four == b"PK\x01\x02").unwrap();
    large[record + 24..record + 28].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    is_refused(large, "unpacks to more than 50 MB");
}

#[test]
fn the_template_names_only_known_fields() {
    for format in ["xlsx", "csv"] {
        let result = read(run("template", format, &[]).unwrap().bytes);
        has_problems(&result, &[("A1", "not followed by any stand")]);
        assert_eq!(result.get("ignored"), None);
    }
}

#[test]
fn a_code_column_pins_the_design() {
    let list = "Stand,Code\nA,a2f b1 c46 2300\nB,A2FB1C99";
    assert_eq!(imported(list, "").stands[0].summary().code, "A2FB1C4602300");
    has_problems(&read(list), &[("B3", "99")]);
}

#[test]
fn the_overview_imports_again_as_it_was() {
    let with = |key, text: &str| example().changed(&vec![(key, text.into())]);
    let names = ["=1+1", "+x", "@a", "-2", "'=b", "-", "007", "Total", "Клеть; \"5\",\nб"];
    let mut stands: Vec<_> = names.map(|name| with(field("name"), name)).into();
    stands.extend([
        with(field("size"), "46")
            .changed(&vec![(field("material"), "C".into()), (field("rollBore"), "3".into())]),
        with(field("gearRatio"), "1.1250"),
        entries_of(&[("name", "Still asked"), ("motorPowerKw", "1,250")]),
        with(field("motorMaxRpm"), "5"),
        with(field("groundTeeth"), "yes"),
        with(field("ambientC"), "-5"),
        with(field("minStiffness"), "5"),
        with(field("contaminants"), "50 %; oil"),
        open_code("A2FB1C4602300").unwrap(),
        entries_of(&[("name", "Only a name")]),
        Entries::default(),
    ]);
    let mut project = Project::new();
    project.add_all(&stands).unwrap();
    for format in ["xlsx", "csv"] {
        let file = run(format, "", project.to_json().as_bytes()).unwrap().bytes;
        assert_eq!(imported(&file, ""), project, "{format}");
        has_problems(&read(&file), &[]);
    }
}

#[test]
fn a_csv_follows_its_language_and_imports_again() {
    let mut project = Project::new();
    project
        .add_all(&[example().changed(&vec![
            (field("name"), "A; 1,5".into()),
            (field("gearRatio"), "1.1250".into()),
        ])])
        .unwrap();
    for (language, cells) in [
        ("en", ",1600,1.1250,1.5,"),
        ("it", ";1600;1,1250;1,5;"),
        ("de", ";1600;1,1250;1,5;"),
        ("ru", ";1600;1,1250;1,5;"),
    ] {
        let json = project.to_json();
        let job = Job::named("csv", "").unwrap();
        let file = run_in(&Locale::of(language), &job, json.as_bytes()).unwrap().bytes;
        assert!(String::from_utf8_lossy(&file).contains(cells), "{language}");
        assert_eq!(imported(&file, ""), project, "{language}");
    }
}
