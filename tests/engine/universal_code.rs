//! The codes of shafts, companion flanges and spares.

use serde_json::{json, to_value};

use super::support::{mentions, say};
use super::universal_support::checked;
use crate::entry::api::decode;
use crate::products::{gear, read_code};

#[test]
fn the_printed_examples_decode() {
    let expected = [
        json!({ "kind": "universalShaft", "code": "CB18.0795.0140", "series": "C", "execution": "B",
            "size": 18, "telescopic": true, "lengthMm": 795, "compensationMm": 140 }),
        json!({ "kind": "companionFlange", "code": "EH.C2201.0295", "flangeType": "EH",
            "series": "C", "size": 22, "boreDesign": 1, "lengthMm": 295 }),
        json!({ "kind": "spare", "code": "DB.B2201", "part": "DB", "series": "B", "size": 22,
            "design": 1 }),
        json!({ "kind": "spare", "code": "DB.C2201.285", "part": "DB", "series": "C", "size": 22,
            "design": 1, "flangeDiameterMm": 285 }),
    ];
    for fields in expected {
        assert_eq!(to_value(decode(fields["code"].as_str().unwrap()).unwrap()).unwrap(), fields);
    }
}

#[test]
fn forgiving_forms_read_as_the_same_code() {
    for (typed, code) in [
        (" cb 18-795-140 ", "CB18.0795.0140"),
        ("СВ1807950140", "CB18.0795.0140"),
        ("BC31.2000", "BC31.2000.0000"),
        ("bc6211300", "BC62.11300.0000"),
        ("DA10038100500", "DA100.3810.0500"),
        ("ehc2201295", "EH.C2201.0295"),
        ("db f125 03", "DB.F12503"),
        ("EA18.710.600", "EA18.0710.0600"),
        ("EA.A18.01.200", "EA.A1801.0200"),
        ("DB B22 01", "DB.B2201"),
    ] {
        assert_eq!(read_code(typed).unwrap().text, code);
    }
}

#[test]
fn an_error_names_the_field_and_what_was_found() {
    for (typed, field, found) in [
        ("XB18.0795.0140", "Series", "“X”"),
        ("AF18.0970.0140", "Execution", "“F”"),
        ("AA44.1680.0190", "Size", "“44”"),
        ("DA11.0500.0300", "Size", "“11”"),
        ("CB18.0000.0140", "Length", "“0000”"),
        ("CB18.0795", "compensation", "99999"),
        ("CB18.0795.0140.7", "compensation", "“0140.7”"),
        ("EZ.C2201.0295", "Flange type", "“Z”"),
        ("EH.C2215.0295", "Bore design", "“15”"),
        ("EH.C22.1.295", "Bore design", "“1”"),
        ("DB.B2204", "Yoke design", "“04”"),
        ("DD.B2201", "Spare part", "“D”"),
    ] {
        mentions(&say(&read_code(typed).err().unwrap()), &[field, found]);
    }
}

#[test]
fn a_slip_in_a_gear_code_gets_the_gear_error() {
    for typed in ["AZFB1C4602300", "EZFB1C4602300", "DZAB1C4602300", "A2FB1C", "Q2FB1C4602300"] {
        assert_eq!(read_code(typed).err().unwrap(), gear::Code::parse(typed).unwrap_err());
    }
}

#[test]
fn a_part_never_simply_passes() {
    for (code, matched, verdict) in [
        ("EH.C2201.0295", "pass", "refer"),
        ("EH.B2201.0295", "fail", "fail"),
        ("EH.D6001.0295", "refer", "refer"),
        ("DB.C2201.285", "pass", "refer"),
        ("DB.C2201.300", "refer", "refer"),
    ] {
        let result = checked(code, "");
        assert_eq!((result.checks[0].status, result.verdict), (matched, verdict), "{code}");
    }
}
