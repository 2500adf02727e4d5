//! What one cell can say, and the code pages of its text.

use encoding_rs::{GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1254};

use super::sheet_support::{gives, imported};

#[test]
fn a_range_gives_both_its_fields() {
    gives(
        "Gerüst;Motordrehzahl\nA;600–1200 U/min\nB;0...750...1.500\nC;1500/750\nD;600 bis 1200\nE;7,5",
        "A: base=600 top=1200; B: base=750 top=1500; C: base=750 top=1500; D: base=600 top=1200; E: base=7.5",
        &[],
    );
    gives(
        "Клеть;Обороты двигателя;Диаметр валков, см\nA;0÷500/1000 мин-1;61/52",
        "A: base=500 top=1000 new=610 worn=520",
        &[],
    );
    gives(
        "Stand,Roll dia. max/min\nA,φ520~φ610\nB,\"24\"\"/20 1/2\"\"\"",
        "A: new=610 worn=520; B: new=609.6 worn=520.7",
        &[],
    );
    gives(
        "Stand,Base speed,Max speed\nA,750/1500,1500\nB,750/1500,1400",
        "A: base=750 top=1500",
        &[("C3", "twice")],
    );
    gives(
        "Stand,Motor speed,Roll diameter\nA,0-1500,\nB,1/8/2026,\nC,,610/1200",
        "",
        &[("B2", "“0”, “1500”"), ("B3", "date"), ("C4", "“610”, “1200”")],
    );
}

#[test]
fn motors_are_counted_for_one_drive_shaft() {
    let list = "Gerüst;Antrieb;Leistung\nA;Kammwalzgerüst;2×3150\nB;Zwillingsantrieb;4 x 3,15 MW\nC;;3150 kW х 2\nD;Zwillingsantrieb;3x3150";
    gives(
        list,
        "A: drive=pinionBox kW=3150 motors=2; B: drive=twin kW=3150 motors=2; C: kW=3150 motors=2",
        &[("C5", "cannot share 3")],
    );
    gives(
        "Клеть;Привод;Кол-во двигателей;Мощность\nA;индивидуальный;2;6300\nB;групповой;2;6300",
        "A: drive=twin motors=1 kW=6300; B: drive=pinionBox motors=2 kW=6300",
        &[],
    );
    gives(
        "Stand,Drive,Motors on the drive shaft,Power\nA,Twin,2,6300",
        "A: drive=twin motors=2 kW=6300",
        &[],
    );
    gives("Stand,Qty,Power\nA,2,3150", "A: motors=2 kW=3150", &[]);
    gives("Stand,No. of motors,Total power\nA,2,6300", "A: motors=2 kW=3150", &[]);
}

#[test]
fn two_numbers_are_a_problem_that_shows_both() {
    gives(
        "Stand;Power;Ratio\nA;\"500\n630\";\nB;500 (630);\nC;;4,25/2,8\nD;;85/20\nE;;4/2,5",
        "D: i=4.25",
        &[
            ("B2", "“500”, “630”"),
            ("B3", "“500”, “630”"),
            ("C4", "“4,25”, “2,8”"),
            ("C6", "“4”, “2,5”"),
        ],
    );
}

#[test]
fn one_figure_in_two_units_is_the_metric_one() {
    gives(
        "Stand;Power;Min roll diameter\nA;1000 hp (750 kW);724 mm / 28.5 in\nB;1000 hp (800 kW);",
        "A: kW=750 worn=724",
        &[("B3", "more than one")],
    );
    gives("Stand;Power kW (hp)\nA;7457 (10000)\nB;7457", "A: kW=7457", &[("B3", "two units")]);
    gives(
        "Gabbia;Potenza [kW];Potenza [CV]\nA;735;1000\nB;735;1200",
        "A: kW=735",
        &[("C3", "twice")],
    );
}

#[test]
fn the_trades_notations_hold_under_a_headers_unit() {
    gives(
        "Stand;Min roll diameter [in];Rolling torque [t·m];Power\nA;11½;10;600¹\nB;Ф16 3/8;5000 kgf·m;６００＊",
        "A: worn=292.1 torque=98.0665 kW=600; B: worn=415.925 torque=49.033 kW=600",
        &[],
    );
    gives(
        "Клеть;Момент прокатки, тс·м;Передаточное число\nA;10;u = 4,25",
        "A: torque=98.0665 i=4.25",
        &[],
    );
}

#[test]
fn other_code_pages_are_read_or_can_be_chosen() {
    let lists = [
        (
            WINDOWS_1250,
            "windows-1250",
            vec!["Klatka wstępna", "Walcarka pośrednia", "Wykańczająca łożysko"],
        ),
        (WINDOWS_1250, "windows-1250", vec!["Předválcovací"]),
        (WINDOWS_1254, "windows-1254", vec!["Hazırlama tezgâhı", "Ara şerit", "Finiş çıkışı"]),
        (WINDOWS_1254, "windows-1254", vec!["Finiş"]),
        (GBK, "gbk", vec!["粗轧机第一架", "中轧机第二架", "精轧机第三架"]),
        (GBK, "gbk", vec!["精轧机", "立辊"]),
        (SHIFT_JIS, "shift_jis", vec!["粗圧延スタンド１", "仕上げスタンド２"]),
        (SHIFT_JIS, "shift_jis", vec!["仕上1"]),
        (WINDOWS_1251, "windows-1251", vec!["Черновая", "Чистовая"]),
    ];
    for (encoding, label, names) in &lists {
        let text = format!("Stand;Power [kW]\n{};600", names.join(";600\n"));
        let file = encoding.encode(&text).0;
        let first_name = |settings: &str| {
            imported(&file, settings).stands[0].fields.get_by_key("name").to_owned()
        };
        // One short name is too little to tell by.
        assert!(names.len() == 1 || first_name("") == names[0], "{label}");
        assert_eq!(first_name(&format!("encoding\t{label}")), names[0]);
    }
}

#[test]
fn shifting_to_each_side_is_twice_the_travel() {
    let cases = [
        ("Shifting", "±150", 300.0),
        ("Shifting [mm]", "+/- 100", 200.0),
        ("Shifting [in]", "±6", 304.8),
        ("Shifting ± mm", "150", 300.0),
        ("Axialverschiebung ± [mm]", "±150", 300.0),
        ("Roll shifting (+/- mm)", "0.1 m", 200.0),
        ("Shifting", "150", 150.0),
    ];
    for (header, cell, travel) in cases {
        gives(
            format!("Stand;Power;{header}\nA;600;{cell}"),
            &format!("A: kW=600 shiftingMm={travel}"),
            &[],
        );
    }
}
