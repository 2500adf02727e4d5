//! Short ways to run the jobs for stand lists.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Workbook, Worksheet, XlsxError};
use serde_json::Value;

use super::support::pairs;
use crate::entry::job::{self, Output};
use crate::project::Project;

pub(crate) const SAMPLE: &str = include_str!("../fixtures/stands.csv");

pub(crate) fn run(kind: &str, text: &str, bytes: &[u8]) -> Result<Output, String> {
    job::run(kind, text, bytes, &mut |_| {})
}

/// What `readStands` gives before anything is confirmed.
#[track_caller]
pub(crate) fn proposed(file: impl AsRef<[u8]>) -> Value {
    serde_json::from_str(&run("readStands", "", file.as_ref()).unwrap().text).unwrap()
}

#[track_caller]
pub(crate) fn read_with(file: impl AsRef<[u8]>, mapping: &Value) -> Value {
    let output = run("readStands", &mapping.to_string(), file.as_ref());
    serde_json::from_str(&output.unwrap().text).unwrap()
}

/// What it gives once the proposal is confirmed as it is.
#[track_caller]
pub(crate) fn read(file: impl AsRef<[u8]>) -> Value {
    let first = proposed(&file);
    first.get("mapping").map_or(first.clone(), |mapping| read_with(&file, mapping))
}

/// The columns that are not certain, each with `=` and the field that is proposed.
#[track_caller]
pub(crate) fn unconfirmed(file: impl AsRef<[u8]>) -> Vec<String> {
    let said = |entry: &Value| {
        let text = |key| entry[key].as_str().unwrap_or_default();
        format!("{}={}", text("column"), text("field"))
    };
    proposed(file)["unconfirmed"].as_array().unwrap().iter().map(said).collect()
}

#[track_caller]
pub(crate) fn preview(file: impl AsRef<[u8]>, settings: &str) -> Value {
    serde_json::from_str(&run("previewSheets", settings, file.as_ref()).unwrap().text).unwrap()
}

pub(crate) fn open_questions(preview: &Value) -> Vec<&Value> {
    let all = preview["questions"].as_array().unwrap();
    all.iter().filter(|question| question["answer"].is_null()).collect()
}

/// The setting that one of a question's or a remark's choices makes.
pub(crate) fn choose(asked: &Value, choice: usize) -> String {
    let (id, value) = (&asked["id"], &asked["choices"][choice]["value"]);
    format!("{}\t{}\n", id.as_str().unwrap(), value.as_str().unwrap())
}

/// The settings after the first choice is taken for each question, and the number of those.
#[track_caller]
pub(crate) fn answered(file: impl AsRef<[u8]>, settings: &str) -> (String, usize) {
    let (mut settings, mut count) = (format!("{settings}\n"), 0);
    while let Some(question) = open_questions(&preview(&file, &settings)).first() {
        settings += &choose(question, 0);
        count += 1;
        assert!(count < 50, "{question}");
    }
    (settings, count)
}

/// The stands of a file that has no problem.
#[track_caller]
pub(crate) fn stands(file: impl AsRef<[u8]>) -> Value {
    let mut result = read(file);
    assert_eq!(result["problems"], serde_json::json!([]));
    result["stands"].take()
}

/// Asserts each problem's cell, and some words of its message.
#[track_caller]
pub(crate) fn has_problems(result: &Value, expected: &[(&str, &str)]) {
    let problems = result["problems"].as_array().unwrap();
    assert_eq!(problems.len(), expected.len(), "{problems:#?}");
    for (problem, (cell, words)) in problems.iter().zip(expected) {
        assert_eq!(problem["cell"], *cell, "{problem}");
        assert!(problem["message"].as_str().unwrap().contains(words), "{problem}");
    }
}

#[track_caller]
pub(crate) fn is_refused(file: impl AsRef<[u8]>, words: &str) {
    let cause = run("readStands", "", file.as_ref()).unwrap_err();
    assert!(cause.contains(words), "{cause}");
}

/// What the screen would import, with the first choice for each open question.
pub(crate) fn imported(file: impl AsRef<[u8]>, settings: &str) -> Project {
    let (settings, _) = answered(&file, settings);
    Project::from_file(&run("preview", &settings, file.as_ref()).unwrap().bytes).unwrap()
}

/// Short names for the keys that most cases use.
const SHORT: [(&str, &str); 10] = [
    ("kW", "motorPowerKw"),
    ("motors", "motorCount"),
    ("base", "motorBaseRpm"),
    ("top", "motorMaxRpm"),
    ("i", "gearRatio"),
    ("worn", "minRollDiameterMm"),
    ("new", "maxRollDiameterMm"),
    ("neck", "rollNeckDiameterMm"),
    ("torque", "rollingTorqueKnm"),
    ("Po", "peakOverloadPct"),
];

/// Asserts every key of every stand, written as `F1: kW=600 i=4.25; F2: …`. Figures hold to 0.01 %.
#[track_caller]
pub(crate) fn has_stands(result: &Value, expected: &str) {
    let expected: Vec<_> = expected.split(';').filter_map(|stand| stand.split_once(':')).collect();
    let found = result["stands"].as_array().unwrap();
    assert_eq!(found.len(), expected.len(), "{result}");
    for (stand, (name, figures)) in found.iter().zip(expected) {
        assert_eq!(stand["name"], name.trim(), "{result}");
        assert_eq!(
            stand.as_object().unwrap().len(),
            1 + pairs(figures).count(),
            "{figures}: {result}"
        );
        for (key, text) in pairs(figures) {
            let own =
                &stand[SHORT.iter().find(|short| short.0 == key).map_or(key, |short| short.1)];
            let is_near = own
                .as_f64()
                .is_some_and(|own| (own / text.parse::<f64>().unwrap() - 1.0).abs() < 1e-4);
            assert!(is_near || own == text, "{key}={text}: {result}");
        }
    }
}

/// Asserts a file's stands, and its problems as [`has_problems`] does.
#[track_caller]
pub(crate) fn gives(file: impl AsRef<[u8]>, stands: &str, problems: &[(&str, &str)]) {
    let result = read(file);
    has_stands(&result, stands);
    has_problems(&result, problems);
}

/// A ZIP archive of these parts.
pub(crate) fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook from lines with bars between their cells, and whatever `finish` then does to its sheet.
pub(crate) fn workbook(
    lines: &str,
    finish: impl FnOnce(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>,
) -> Vec<u8> {
    let mut book = Workbook::new();
    finish(fill(book.add_worksheet(), lines)).unwrap();
    book.save_to_buffer().unwrap()
}

pub(crate) fn fill<'a>(sheet: &'a mut Worksheet, lines: &str) -> &'a mut Worksheet {
    for (row, line) in (0..).zip(lines.lines()) {
        for (column, text) in (0..).zip(line.split('|')).filter(|cell| !cell.1.is_empty()) {
            match text.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number),
                Err(_) => sheet.write(row, column, text),
            }
            .unwrap();
        }
    }
    sheet
}
