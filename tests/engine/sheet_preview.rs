//! The preview, and the corrections made in it.

use serde_json::{Value, json};

use crate::sheet_support::{imported, read, run, workbook};

fn preview(file: impl AsRef<[u8]>, settings: &str) -> Value {
    serde_json::from_str(&run("previewSheets", settings, file.as_ref()).unwrap().text).unwrap()
}

/// The setting that a remark's choice makes.
fn choose(remark: &Value, choice: usize) -> String {
    format!(
        "{}\t{}",
        remark["id"].as_str().unwrap(),
        remark["choices"][choice]["value"].as_str().unwrap()
    )
}

#[test]
fn a_problem_is_marked_in_its_cell_and_mended_there() {
    let list = "Stand,Power [MW],Ratio\nA,7.5,4.25/2.8";
    let shown = preview(list, "");
    let cell = &shown["tables"][0]["lines"][1]["cells"][2];
    assert_eq!((&cell["text"], &cell["input"]["mark"]), (&json!("4.25/2.8"), &json!("Problem")));
    let settings = choose(&shown["problems"]["shown"][0], 1);
    assert_eq!(imported(list, &settings).stands[0].fields.get("gearRatio"), "2.8");
    assert_eq!(
        preview(list, &settings)["tables"][0]["lines"][1]["cells"][2]["input"]["mark"],
        "Corrected"
    );
    // A header is a cell like any other.
    assert_eq!(
        imported("Stand,Motor power [kVA]\nA,2", "cell-0-0-1\tMotor power [MW]").stands[0]
            .fields
            .get("motorPowerKw"),
        "2000"
    );
}

#[test]
fn a_hidden_stand_can_be_taken_in() {
    let file = workbook("Stand|Power\nA|450\nB|500", |sheet| sheet.set_row_hidden(1));
    let settings = choose(&preview(&file, "")["problems"]["shown"][0], 0);
    assert_eq!(imported(&file, &settings).stands.len(), 2);
    assert_eq!(preview(&file, &settings)["tables"][0]["lines"][1]["take"]["taken"], true);
}

#[test]
fn an_unusual_figure_is_imported_but_questioned() {
    let list = "Stand,Power,Min roll diameter,DBSE\nA,7.5,720,2300\nB,7.5,200,2.3";
    let result = read(list);
    let cells: Vec<_> =
        result["questions"].as_array().unwrap().iter().map(|one| &one["cell"]).collect();
    assert_eq!((cells, &result["problems"]), (vec![&json!("B2"), &json!("D3")], &json!([])));
    let settings = choose(&preview(list, "")["questions"]["shown"][0], 0);
    assert_eq!(imported(list, &settings).stands[0].fields.get("motorPowerKw"), "7500");
}

#[test]
fn a_long_list_shows_its_start_and_every_line_in_doubt() {
    let shown = preview(format!("Stand,Power\n{}B,lots", "A,600\n".repeat(400)), "");
    let lines = shown["tables"][0]["lines"].as_array().unwrap();
    assert_eq!((lines.len(), &lines[21]["name"]), (22, &json!("402")));
}

#[test]
fn a_column_of_units_is_not_shown_as_ignored() {
    let shown = preview("Stand;Power;Unit;Colour\nA;6;MW;red", "");
    let label = |at: usize| &shown["tables"][0]["columns"][at]["target"]["label"];
    assert_eq!((label(2), label(3)), (&json!("Its unit"), &json!("Ignored")));
}
