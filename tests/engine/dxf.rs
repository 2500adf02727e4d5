//! The envelope, read back from the file. Its figures are those of TAB.06, TAB.07 and TAB.16.

use super::report::make;
use super::support::{SIZE_28, mentions, opened, stand};
use crate::base::form::Entries;
use crate::entry::job::Document;
use crate::project::Project;

fn dxf(entries: Entries) -> Result<String, String> {
    make(Document::Envelope, &Project::with_stand(entries), Some(1))
        .map(|b| String::from_utf8(b).unwrap())
}

/// Each outline on a layer, as its least x, its greatest x and its diameter.
fn outlines(file: &str, layer: &str) -> Vec<[f64; 3]> {
    let entities = file.split("\r\nLWPOLYLINE\r\n").filter_map(|e| e.split("\r\n  0\r\n").next());
    let outline = |entity: &str| {
        let lines: Vec<_> = entity.lines().collect();
        let span = |code| {
            let values = lines.chunks(2).filter(|tag| tag[0].trim() == code);
            let values = values.map(|tag| tag[1].parse::<f64>().unwrap());
            values.fold([f64::MAX, f64::MIN], |[low, high], v| [low.min(v), high.max(v)])
        };
        let ([left, right], [low, high]) = (span("10"), span("20"));
        [left, right, high - low]
    };
    entities.filter(|e| e.contains(&format!("  8\r\n{layer}\r\n"))).map(outline).collect()
}

#[test]
fn the_envelope_is_full_size() {
    let file = dxf(opened(SIZE_28, "")).unwrap();
    assert_eq!(outlines(&file, "HEADS"), [[-260.0, 180.0, 340.0], [2120.0, 2560.0, 365.0]]);
    assert_eq!(outlines(&file, "SHAFT"), [[180.0, 2120.0, 211.0]]);
    assert_eq!(outlines(&file, "BORES"), [[-260.0, 0.0, 220.0], [2300.0, 2560.0, 220.0]]);
    mentions(&file, &["$INSUNITS\r\n 70\r\n4\r\n", SIZE_28, "not for manufacture", "independent"]);
}

#[test]
fn what_no_table_gives_is_left_out_and_named() {
    let file = dxf(opened("U2AL1C2202300", "")).unwrap();
    assert_eq!(outlines(&file, "HEADS"), [[2126.0, 2300.0, 270.0]]);
    assert!(outlines(&file, "BORES").is_empty());
    mentions(&file, &["no dimensions for head U", "no length C for head L"]);
}

#[test]
fn heads_that_meet_have_no_shaft() {
    let file = dxf(stand("size=28 material=C dbseMm=300")).unwrap();
    assert!(outlines(&file, "SHAFT").is_empty());
    mentions(&file, &["no room for a shaft"]);
}

#[test]
fn it_needs_a_size_and_a_length() {
    mentions(&dxf(Entries::default()).unwrap_err(), &["no size"]);
    mentions(&dxf(stand("dbseMm=")).unwrap_err(), &["distance between shaft ends"]);
}

#[test]
fn a_name_stays_text() {
    let mut entries = opened(SIZE_28, "");
    entries.set_by_key("name", "Клеть\r\n0\nEOF %%c \\P \\U+0041 ^J");
    mentions(&dxf(entries).unwrap(), &["  1\r\nКлеть 0 EOF % %c \\P \\ U+0041 ^ J\r\n"]);
}
