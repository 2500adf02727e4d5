//! The order code. `A2FB1C4602300` is the catalogue's example; the misspellings are made up.

use super::support::{mentions, say};
use crate::products::gear::Code;

#[test]
fn every_spelling_reads_as_the_same_code() {
    for text in ["a2fb1c4602300", " A2FB1 C46 02300 ", "A2-FB1.C.46-2300", "А2FВ1с462300"] {
        assert_eq!(Code::parse(text).unwrap().to_string(), "A2FB1C4602300");
    }
    assert_eq!(Code::parse("Н2КХ1Е221").unwrap().to_string(), "H2KX1E2200001");
}

#[test]
fn an_error_names_the_field_what_was_found_and_what_is_allowed() {
    for (text, words) in [
        ("I2FB1C4602300", ["Roll-end head", "“I”", "H, J, K, L, U, V, W, X"]),
        ("AZFB1C4602300", ["Roll-end bore", "“Z”", "1, 2, 3, 4, 5."]),
        ("A6FB1C4602300", ["Roll-end bore", "“6”", "5."]),
        ("A2UB1C4602300", ["Shaft", "“U”", "J, K, L."]),
        ("A2FM1C4602300", ["Pinion-end head", "“M”", "A, B"]),
        ("A2FB8C4602300", ["Pinion-end bore", "“8”", "6, 7."]),
        ("A2FB1F4602300", ["Material", "“F”", "A, B, C, D, E."]),
        ("A2FB1C2602300", ["Size", "“26”", "25, 27"]),
        ("A2FB1C4600000", ["DBSE", "“00000”", "1 to 99999"]),
        ("A2FB1C46123456", ["DBSE", "“123456”", "1 to 99999"]),
        ("A2FB1C46+230", ["DBSE", "“+230”", "1 to 99999"]),
        ("A2FB1C46", ["DBSE", "ends before", "1 to 99999"]),
    ] {
        mentions(&say(&Code::parse(text).unwrap_err()), &words);
    }
    mentions(&say(&Code::parse(" - ").unwrap_err()), &["Type a code"]);
}
