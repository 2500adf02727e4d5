//! Stand lists that hold universal shafts, alone or among gear spindles.

use std::collections::BTreeSet;

use serde_json::json;

use super::sheet_support::{has_problems, imported, read, run, stands};
use super::support::entries_of;
use crate::base::form::{Entries, Input};
use crate::products::{ProductKind, gear, open_code, universal};
use crate::project::Project;

#[test]
fn a_gear_list_ignores_what_only_a_duty_knows() {
    let result = read("Stand,Product,Power,Load,SF,Layout\nA,Wire rod,600,high,2,");
    let expected = json!({
        "stands": [{ "name": "A", "motorPowerKw": 600.0, "serviceFactor": 2.0 }],
        "problems": [],
        "unconfirmed": [],
        "ignored": ["Product", "Load"],
    });
    assert_eq!(result, expected);
    assert_eq!(read("Stand,Ratio,Shaft speed\nA,4,33")["ignored"], json!(["Shaft speed"]));
}

#[test]
fn headers_a_column_a_code_or_the_user_make_a_duty() {
    let duty = json!([{ "name": "A", "powerKw": 2600.0, "serviceFactor": 5.0, "angleDeg": 4.0 }]);
    for list in [
        "Stand,Power [MW],Service factor,Joint angle\nA,2.6,5,4",
        "name,powerKw,serviceFactor,angleDeg\nA,2600,5,4",
        "Stand,Product,Motor power,SF,Angle\nA,Cardan shaft,2600,5,4",
        "Stand,Code,Power,SF,Working angle\nA,BC31.2000.0000,2600,5,4",
    ] {
        assert_eq!(stands(list), duty, "{list}");
        assert_eq!(read(list)["products"], json!(["universal"]));
    }
    let chosen = imported("Stand,Power\nA,600", "product\tuniversal");
    let expected = entries_of(&[("name", "A"), ("powerKw", "600"), ("product", "universal")]);
    assert_eq!(chosen.stands[0].fields, expected);
}

#[test]
fn a_shared_header_follows_its_row() {
    let list = "Stand,Kind of spindle,Power,Service factor K1,Shaft speed,Code\n\
        A,Gear spindle,600,2\nB,Universal shaft,700,,750\nC,universal,1,2\nD,,1,,750\nE,belt,1\n\
        F,gear,1,,,BC31.2000.0000";
    let result = read(list);
    let expected = json!([
        { "name": "A", "motorPowerKw": 600.0, "serviceFactor": 2.0 },
        { "name": "B", "powerKw": 700.0, "speedRpm": 750.0 },
    ]);
    assert_eq!(result["stands"], expected);
    let problems =
        [("D4", "K1 does not apply"), ("E5", "not apply"), ("B6", "not an option"), ("F7", "kind")];
    has_problems(&result, &problems);
    let preview = run("preview", "", list.as_bytes()).unwrap().text;
    let select = preview.lines().find(|line| line.starts_with("column\t")).unwrap();
    let options: Vec<_> = select.split('\t').skip(5).collect();
    assert_eq!(options.iter().collect::<BTreeSet<_>>().len(), options.len());
}

/// A stand with every field filled, and the option at `turn` of each choice.
pub(crate) fn filled(kind: usize, turn: usize) -> Entries {
    let product = ProductKind::all().nth(kind).unwrap().product();
    let mut entries = entries_of(&[("product", product.name())]);
    for field in product.form().iter().chain(product.enquiry(&entries).extra.form) {
        let text = match &field.input {
            Input::Number(range) => range.max.min(12.0).to_string(),
            Input::Choice(options) => options[turn % options.len()].into(),
            Input::Flag => "yes".into(),
            Input::Text => "Text".into(),
        };
        entries.set(field, &text);
    }
    entries
}

#[test]
fn an_overview_of_both_kinds_or_of_shafts_alone_comes_back_the_same() {
    let mut all = vec![gear::example(), filled(0, 0), universal::from_gear(&gear::example())];
    all.extend((0..7).map(|turn| filled(1, turn)));
    all.extend([open_code("BA25.1300.0250").unwrap(), entries_of(&[("product", "universal")])]);
    for (entries, format) in [(&all[..], "xlsx"), (&all, "csv"), (&all[2..], "csv")] {
        let mut project = Project::new();
        project.add_all(entries).unwrap();
        let file = run(format, "", project.to_json().as_bytes()).unwrap().bytes;
        has_problems(&read(&file), &[]);
        let back = imported(&file, "");
        assert_eq!(back.stands.len(), entries.len());
        for (back, sent) in back.stands.iter().zip(entries) {
            let is_setting = |(_, text): &(&str, &str)| text.parse::<f64>().is_err();
            let same = |(key, text): (&str, &str)| {
                back.fields.get_by_key(key).parse() == text.parse::<f64>()
            };
            assert!(sent.iter().filter(|entry| !is_setting(entry)).all(same), "{back:?}");
            assert!(
                sent.iter()
                    .filter(is_setting)
                    .all(|(key, text)| back.fields.get_by_key(key) == text)
            );
            assert_eq!(back.fields.iter().count(), sent.iter().count());
        }
    }
}

#[test]
fn the_template_for_shafts_gives_a_duty() {
    let mut file = run("template", "csv universal", &[]).unwrap().bytes;
    file.extend(b"A,2600,750");
    assert_eq!(stands(file), json!([{ "name": "A", "powerKw": 2600.0, "speedRpm": 750.0 }]));
    let workbook = read(run("template", "xlsx universal", &[]).unwrap().bytes);
    assert_eq!(workbook.get("ignored"), None);
}

#[test]
fn a_service_factor_is_proposed_as_each_kinds_own_unless_it_is_like_a_motors() {
    let list = |factor| {
        format!("Stand;Product;Service factor\nA;gear;{factor}\nB;universal;5\nC;universal;4")
    };
    let (shafts, own) = (json!({ "name": "B", "serviceFactor": 5.0 }), stands(list("2.75")));
    assert_eq!((&own[0], &own[1]), (&json!({ "name": "A", "serviceFactor": 2.75 }), &shafts));
    let motors = stands(list("1.15"));
    assert_eq!((&motors[0]["continuousOverloadPct"], &motors[1]), (&json!(115.0), &shafts));
}
