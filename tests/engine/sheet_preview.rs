//! The preview, and the corrections made in it.

use serde_json::json;

use super::sheet_support::{choose, imported, preview, read, workbook};

#[test]
fn a_problem_is_marked_in_its_cell_and_mended_there() {
    let list = "Stand,Power [MW],Ratio\nA,7.5 (6.3),4.25";
    let shown = preview(list, "");
    let cell = &shown["tables"][0]["lines"][1]["cells"][1];
    assert_eq!((&cell["text"], &cell["input"]["mark"]), (&json!("7.5 (6.3)"), &json!("Problem")));
    let settings = choose(&shown["problems"]["shown"][0], 1);
    assert_eq!(imported(list, &settings).stands[0].fields.get_by_key("motorPowerKw"), "6300");
    let corrected = preview(list, &settings);
    assert_eq!(corrected["tables"][0]["lines"][1]["cells"][1]["input"]["mark"], "Corrected");
    // A figure that is offered in the field's unit does not take the column's again.
    let list = "Stand,Neck diameter [in]\nA,R=5 in";
    let settings = choose(&preview(list, "")["problems"]["shown"][0], 0);
    assert_eq!(imported(list, &settings).stands[0].fields.get_by_key("rollNeckDiameterMm"), "254");
    // A header is a cell like any other.
    assert_eq!(
        imported("Stand,Motor power [kVA]\nA,2", "cell-0-0-1\tMotor power [MW]").stands[0]
            .fields
            .get_by_key("motorPowerKw"),
        "2000"
    );
}

#[test]
fn a_hidden_stand_can_be_taken_in() {
    let file = workbook("Stand|Power [kW]\nA|450\nB|500", |sheet| sheet.set_row_hidden(1));
    let settings = choose(&preview(&file, "")["problems"]["shown"][0], 0);
    assert_eq!(imported(&file, &settings).stands.len(), 2);
    assert_eq!(preview(&file, &settings)["tables"][0]["lines"][1]["take"]["taken"], true);
}

#[test]
fn an_unusual_figure_is_imported_but_questioned() {
    let list = "Stand,Power [kW],Min roll diameter [mm],DBSE [mm]\nA,7.5,720,2300\nB,7.5,200,2.3";
    let result = read(list);
    let cells: Vec<_> =
        result["questions"].as_array().unwrap().iter().map(|one| &one["cell"]).collect();
    assert_eq!((cells, &result["problems"]), (vec![&json!("B2"), &json!("D3")], &json!([])));
    let settings = choose(&preview(list, "")["unusual"]["shown"][0], 0);
    assert_eq!(imported(list, &settings).stands[0].fields.get_by_key("motorPowerKw"), "7500");
}

#[test]
fn a_long_list_shows_its_start_and_every_line_in_doubt() {
    let shown = preview(format!("Stand,Power [kW]\n{}B,lots", "A,600\n".repeat(400)), "");
    let lines = shown["tables"][0]["lines"].as_array().unwrap();
    assert_eq!((lines.len(), &lines[21]["name"]), (22, &json!("402")));
}

#[test]
fn a_column_of_units_is_not_shown_as_ignored() {
    let shown = preview("Stand;Power;Unit;Colour\nA;6;MW;red", "");
    let label = |at: usize| &shown["tables"][0]["columns"][at]["target"]["label"];
    assert_eq!((label(2), label(3)), (&json!("Its unit"), &json!("Ignored")));
}
