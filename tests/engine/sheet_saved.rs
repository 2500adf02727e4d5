//! Lists as LibreOffice saves them, in a point and a comma locale. `make.py` beside them wrote their source.

use super::sheet_support::{gives, is_refused};

const ROUGHING: &str = "Gerüst 1: kW=630 base=750 top=1500 i=8 new=610 worn=520.5 Po=275;
    Gerüst 2: kW=1260 base=600 top=1200 i=4.25 new=1250 worn=1100 Po=275";

fn saved(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/fixtures/libreoffice/{name}")).unwrap()
}

#[test]
fn every_workbook_shows_the_same() {
    let problems = [
        ("H1", "hidden or struck"),
        ("A5", "hidden"),
        ("A6", "struck out"),
        ("B7", "two values"),
        ("A1", "“Old” is hidden"),
    ];
    for locale in ["point", "comma"] {
        for format in ["xlsx", "xls", "ods"] {
            let file = saved(&format!("{locale}.{format}"));
            gives(&file, &format!("{ROUGHING}; Чистовая: kW=800"), &problems);
            is_refused(&file[..file.len() / 2], "damaged");
        }
    }
}

#[test]
fn so_does_its_text() {
    gives(saved("point.csv"), ROUGHING, &[]);
    gives(saved("comma.csv"), ROUGHING, &[]);
}
