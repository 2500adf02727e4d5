//! What is certain, what is asked, and what an answer does.

use serde_json::{Value, json};

use super::sheet_kinds::filled;
use super::sheet_support::{
    SAMPLE, answered, choose, gives, has_problems, has_stands, imported, is_refused,
    open_questions, preview, proposed, read, read_with, run, unconfirmed,
};
use super::support::{field, run_in};
use crate::base::text::Locale;
use crate::entry::job::Job;
use crate::products::gear::example;
use crate::project::Project;

const MOTOR: &str = "Stand;Motor power [kW];Motor base speed [rpm];Motor max speed [rpm]";

/// The words of each choice of the first open question.
fn choices(file: &str) -> Vec<String> {
    let shown = preview(file, "");
    let all = open_questions(&shown)[0]["choices"].as_array().unwrap();
    all.iter().map(|choice| choice["label"].as_str().unwrap().into()).collect()
}

/// Some fields of the first stand, after the choice with these words is taken for the first question.
fn after(file: &str, words: &str, keys: &str) -> String {
    let at = choices(file).iter().position(|label| label.contains(words));
    let settings = choose(
        open_questions(&preview(file, ""))[0],
        at.unwrap_or_else(|| panic!("{:?}", choices(file))),
    );
    let stand = imported(file, &settings).stands[0].fields.clone();
    keys.split(' ').map(|key| stand.get_by_key(key)).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_clean_list_asks_nothing_however_it_is_saved() {
    let (header, body) = SAMPLE.split_once('\n').unwrap();
    let with =
        |column, cell| format!("{header},{column}\n{}", body.replace('\n', &format!(",{cell}\n")));
    for text in [
        SAMPLE.replace(',', ";").replace('.', ",").replace('\n', "\r\n"),
        SAMPLE.replace(',', "\t").replace(' ', "\u{a0}"),
        format!("Stand list\n\n{}\n\n{body}", header.to_uppercase()),
        format!("Customer: Steelworks,,Date: 2026-03-01\n{SAMPLE}"),
        format!(",,Hot strip mill\n{SAMPLE}"),
        format!("{header}\n,,,-,-,-,-,-,mm,mm,mm,mm,mm\n{body}"),
        with("Remarks", "2 spares"),
        with("Motor voltage [V]", "690"),
        with("Year", "1998"),
        with("Code", "A2AB1C2802300"),
        with("Max speed [m/s]", "12"),
        with("Back-up roll diameter [mm]", "1500"),
        with("Rolling force [kN]", "9000"),
        with("Owner", "Maintenance"),
    ] {
        let result = proposed(&text);
        assert_eq!(result["unconfirmed"], json!([]), "{text}");
        assert_eq!(result["stands"].as_array().unwrap().len(), 3, "{text}");
    }
}

#[test]
fn our_exports_and_templates_ask_nothing_in_any_language_units_or_code_page() {
    let odd = [("gearRatio", "0.05"), ("continuousOverloadPct", "50"), ("name", "Odd")];
    let odd = example().changed(&odd.map(|(key, text)| (field(key), text.into())).into());
    for stands in [
        vec![example(), odd],
        vec![filled(0, 0)],
        vec![filled(1, 1)],
        vec![filled(0, 1), filled(1, 0)],
    ] {
        let mut project = Project::new();
        project.add_all(&stands).unwrap();
        for (language, us) in
            ["en", "de", "it", "ru"].into_iter().flat_map(|own| [(own, false), (own, true)])
        {
            let locale = Locale::of(language).with_us_units(us);
            let make = |job, text| {
                let job = Job::named(job, text).unwrap();
                run_in(&locale, &job, project.to_json().as_bytes()).unwrap().bytes
            };
            let mut files = vec![make("xlsx", ""), make("csv", "")];
            let page = if language == "ru" {
                encoding_rs::WINDOWS_1251
            } else {
                encoding_rs::WINDOWS_1252
            };
            let text = String::from_utf8(files[1].clone()).unwrap();
            let (saved, _, is_lossy) = page.encode(text.trim_start_matches('\u{feff}'));
            files.extend((!is_lossy).then(|| saved.into()));
            for file in files {
                let result = proposed(&file);
                assert_eq!(
                    (&result["unconfirmed"], &result["problems"]),
                    (&json!([]), &json!([])),
                    "{language} {us}"
                );
                assert_eq!(result["stands"].as_array().unwrap().len(), stands.len());
            }
            for template in ["csv", "csv universal"] {
                let text = String::from_utf8(make("template", template)).unwrap();
                let delimiter = if language == "en" { "," } else { ";" };
                let numbered = text
                    .trim_end()
                    .split(delimiter)
                    .map(|header| if header.ends_with(']') { "100" } else { "" });
                let list = format!("{text}{}", numbered.collect::<Vec<_>>().join(delimiter));
                let asked = proposed(&list)["unconfirmed"].take();
                let is_of_figures =
                    |entry: &Value| entry["why"].as_str().unwrap().contains("no mill has");
                assert!(
                    asked.as_array().unwrap().iter().all(is_of_figures),
                    "{language} {us} {asked}"
                );
            }
        }
    }
}

#[test]
fn nothing_is_given_until_the_mapping_comes_back() {
    let list = "Stand,Power,Roll diameter [mm],Quux\nF1,7.5,720,3\nF2,6.3,720,4";
    let first = proposed(list);
    assert_eq!(
        unconfirmed(list),
        ["Power=motorPowerKw", "Roll diameter [mm]=minRollDiameterMm", "Quux="]
    );
    assert_eq!((&first["stands"], &first["unconfirmed"][0]["unit"]), (&json!([]), &json!("MW")));
    has_problems(&first, &[("B1", "No unit"), ("C1", "more than one thing"), ("D1", "not read")]);
    assert!(
        Project::from_file(&run("preview", "", list.as_bytes()).unwrap().bytes)
            .unwrap()
            .stands
            .is_empty()
    );
    assert_eq!(preview(list, "")["action"], Value::Null);

    let mut mapping = first["mapping"].clone();
    has_stands(&read_with(list, &mapping), "F1: kW=7500 worn=720; F2: kW=6300 worn=720");
    mapping["tables"][0]["columns"][2]["field"] = json!("maxRollDiameterMm");
    mapping["tables"][0]["columns"][3]["field"] = json!("gearRatio");
    let longer = format!("{list}\nF3,5,700,2");
    has_stands(
        &read_with(&longer, &mapping),
        "F1: kW=7500 new=720 i=3; F2: kW=6300 new=720 i=4; F3: kW=5000 new=700 i=2",
    );

    let refusal = |list: &str, mapping: &Value| {
        run("readStands", &mapping.to_string(), list.as_bytes()).unwrap_err()
    };
    assert!(refusal(&list.replace("Power", "Torque"), &mapping).contains("another file"));
    mapping["tables"][0]["columns"][1]["field"] = json!("horsepower");
    assert!(refusal(list, &mapping).contains("horsepower"));
}

#[test]
fn a_word_that_is_not_known_makes_a_column_uncertain() {
    for (header, field) in [
        ("Rolling torque x1000 [Nm]", "rollingTorqueKnm"),
        ("Rolling torque per roll [kNm]", "rollingTorqueKnm"),
        ("Peak torque [kNm]", "peakTorqueKnm"),
        ("Gear ratio (planned)", "gearRatio"),
        ("Roll neck radius [mm]", "rollNeckDiameterMm"),
        ("Torque at bite [kNm]", "rollingTorqueKnm"),
        ("Max torque [%]", ""),
        ("Load angle", "loadAngleDeg"),
        ("Angle [rad]", ""),
        ("Gewindesteigung", ""),
    ] {
        assert_eq!(
            unconfirmed(format!("{MOTOR};{header}\nA;600;900;1600;25")),
            [format!("{header}={field}")]
        );
    }
    let grouped = "Stand;Kühlbett;Gearbox\n;Power [kW];Ratio\nA;600;25";
    assert_eq!(unconfirmed(grouped), ["Kühlbett Power [kW]=motorPowerKw"]);
    assert_eq!(unconfirmed(format!("{MOTOR};Betrieb\nA;600;900;1600;Twin")), ["Betrieb=drive"]);
}

#[test]
fn a_question_has_the_figures_and_a_short_list_with_the_likely_answer_first() {
    let list = "Stand;Power;Base speed [rpm];Ratio;Neck diameter [mm]\nF1;7,5;150;4,25;450\nF2;6,3;150;3;450\nF3;5;150;2;450";
    assert_eq!(
        choices(list),
        ["Motor power, MW", "Motor power, kW", "Motor power, hp", "Leave it out"]
    );
    let shown = preview(list, "");
    assert_eq!(shown["questions"][0]["subjects"][0]["samples"], json!(["7,5", "6,3", "5"]));
    // 150 rpm through a ratio of 4.25.
    assert_eq!(shown["stands"]["rows"][0][2], "35.3");
    assert_eq!(after(list, "hp", "motorPowerKw")[..5].to_owned(), "5.592");
}

#[test]
fn rivals_offer_each_the_most_demanding_and_for_ratios_their_product() {
    let motors = "Stand;Old motor power [kW];New motor power [kW]\nA;900;700";
    assert_eq!(
        [after(motors, "most demanding", "motorPowerKw"), after(motors, "New", "motorPowerKw")],
        ["900", "700"]
    );
    let speeds = "Stand;Base speed 1 [rpm];Base speed 2 [rpm]\nA;900;700";
    assert_eq!(after(speeds, "most demanding", "motorBaseRpm"), "700");
    let ratios = format!("{MOTOR};Ratio 1;Ratio 2\nA;600;900;1600;8;2");
    assert_eq!(after(&ratios, "product", "gearRatio spindleMaxRpm"), "16 ");
    // The higher ratio gives the torque, and the lower the top speed.
    assert_eq!(after(&ratios, "most demanding", "gearRatio spindleMaxRpm"), "8 800");
    let spindles = "Stand;Top spindle torque [kNm];Bottom spindle torque [kNm]\nA;100;130";
    gives(spindles, "A: torque=260", &[]);
    assert_eq!(
        read(spindles)["governing"],
        json!([{ "rollingTorqueKnm": "Bottom spindle torque [kNm]" }])
    );
}

#[test]
fn a_figure_on_another_basis_is_brought_to_its_field() {
    let with = |header: &str, cells: &str| {
        format!("{MOTOR};Gear ratio;{header}\nA;600;900;1600;10;{cells}")
    };
    let torque = with("Torque [kNm]", "6");
    assert_eq!(
        [
            after(&torque, "one roll", "rollingTorqueKnm"),
            after(&torque, "at the motor", "rollingTorqueKnm")
        ],
        ["12", "60"]
    );
    assert_eq!(
        after(&with("Motor peak torque [kNm]", "16"), "at the motor", "peakTorqueKnm"),
        "160"
    );
    // 9.549 kNm at 1000 rpm are 1000 kW.
    gives("Stand;Rated speed [rpm];Motor torque [kNm]\nA;1000;9,5493", "A: base=1000 kW=1000", &[]);
    gives("Stand;Ratio;Motor torque [kNm]\nA;4;9", "", &[("C2", "motor base speed")]);
    gives(
        "Stand;Drive;No. of motors;Total power [kW]\nA;Twin;4;12000",
        "A: drive=twin motors=2 kW=3000",
        &[],
    );
}

#[test]
fn a_notation_is_asked_once_for_its_column() {
    let list = format!("{MOTOR};Gear ratio\nA;900;800;1600;18/12\nB;900;800;1600;14/9");
    assert_eq!(answered(&list, "").1, 1);
    assert_eq!(after(&list, "both ratios", "gearRatio spindleMaxRpm"), "18 133.34");
    assert_eq!(
        [after(&list, "only at", "gearRatio"), after(&list, "Tooth", "gearRatio")],
        ["12", "1.5"]
    );
    gives(&list, "", &[("E2", "more than one way"), ("E3", "more than one way")]);
    assert_eq!(
        after("Stand;Load angle [deg]\nA;1°5", "Minutes", "loadAngleDeg")[..5].to_owned(),
        "1.083"
    );
    assert_eq!(
        after("Stand;Continuous overload [%]\nA;15", "On top", "continuousOverloadPct"),
        "115"
    );
    assert_eq!(unconfirmed("Stand;Ratio\nA;4,5\nB;1:3"), ["Ratio=gearRatio"]);
    assert_eq!(unconfirmed("Stand;Ratio\nA;1:8\nB;1:3"), [""; 0]);
}

#[test]
fn an_unknown_option_is_asked_once_for_each_text_in_the_users_words() {
    let list = "Stand;Mill type;Power [kW]\nA;plate mill;900\nB;plate mill;900\nC;quarto;900";
    assert_eq!(answered(list, "").1, 2);
    assert_eq!(
        choices(list),
        ["Reversing hot", "One-way hot", "One-way cold", "Reversing cold", "Leave it empty"]
    );
    let plate = "millType=reversingHot kW=900";
    gives(list, &format!("A: {plate}; B: {plate}"), &[("B4", "not an option")]);
}

#[test]
fn a_remembered_answer_holds_for_its_header_unless_physics_vetoes_it() {
    let list =
        |header: &str, power| format!("Stand;{header};Min roll diameter [mm]\nA;{power};720");
    let (settings, _) = answered(list("Power", "7500"), "");
    let known =
        preview(list("Power", "7500"), &settings)["to_remember"].as_str().unwrap().to_owned();
    let open = |file: String| open_questions(&preview(file, &known)).len();
    assert_eq!(
        [list("POWER", "6300"), list("Rating", "6300"), list("Power", "6,3")].map(open),
        [0, 1, 1]
    );

    let by_hand = "column-0-0\tname\ncolumn-0-1\trollingTorqueKnm oneRoll";
    let file = "Klatka;Obciążenie [kNm]\nA;100\nB;200";
    let known = preview(file, by_hand)["to_remember"].as_str().unwrap().to_owned();
    assert_eq!(imported(file, &known).stands[1].fields.get_by_key("rollingTorqueKnm"), "400");
}

#[test]
fn an_encoding_is_asked_about_only_where_it_leaves_a_header_in_doubt() {
    let saved = |text| encoding_rs::WINDOWS_1252.encode(text).0;
    assert_eq!(unconfirmed(saved("Gerüst;Übersetzung\nGröße 2;8")), [""; 0]);
    assert_eq!(unconfirmed(saved("Stand;Ratio;Détail\nA;8;x")), ["="]);
    assert_eq!(unconfirmed("Stand;Ratio;Détail\nA;8;x"), [""; 0]);
}

#[test]
fn a_list_without_a_header_keeps_its_first_stand() {
    let list = "F1;600;27\nF2;800;20";
    assert_eq!(unconfirmed(list), ["B=", "C="]);
    let mill = imported(list, "column-0-0\tname\ncolumn-0-1\tmotorPowerKw\ncolumn-0-2\tgearRatio");
    assert_eq!(
        mill.stands.iter().map(|stand| stand.fields.get_by_key("name")).collect::<Vec<_>>(),
        ["F1", "F2"]
    );
    gives(
        "R1;900;400;12\n\nStand;Power [kW];Ratio\nF1;600;4",
        "F1: kW=600 i=4",
        &[("A1", "not read")],
    );
}

#[test]
fn a_table_past_its_width_is_refused_and_a_long_header_is_not_known() {
    is_refused(
        format!("Stand;Power [kW]{}\nA;600{}", ";x".repeat(1000), ";1".repeat(1000)),
        "1000 columns",
    );
    let header = format!("x{}", " kW".repeat(1500));
    assert_eq!(unconfirmed(format!("Stand;Ratio;{header}\nA;4;600")), [format!("{header}=")]);
}

#[test]
fn a_note_that_speaks_of_a_column_puts_it_in_doubt() {
    for list in [
        "Torques are per spindle\nStand;Rolling torque [kNm];Ratio\nA;60;4",
        "Stand;Rolling torque [kNm]*;Ratio\nA;60;4\n* for each roll",
        "Stand;Rolling torque [kNm];Ratio\nA;60¹;4\n¹ one spindle",
    ] {
        assert_eq!(unconfirmed(list).len(), 1, "{list}");
        has_stands(&read(list), "A: torque=120 i=4");
    }
    assert_eq!(unconfirmed("Torque list\nStand;Rolling torque [kNm];Ratio\nA;60;4"), [""; 0]);
}

#[test]
fn a_line_without_a_name_among_named_ones_is_reported() {
    let passes = "Stand;Pass;Rolling torque [kNm]\nR1;1;600\n;2;900";
    gives(passes, "R1: torque=600", &[("C3", "more figures of the stand above")]);
    assert_eq!(
        read("Stand;Power [kW];Ratio\n;600;4\n;700;3")["stands"].as_array().unwrap().len(),
        2
    );
}

#[test]
fn a_percentage_without_its_unit_may_be_a_factor() {
    gives("Stand;Peak overload\nA;2,5", "A: Po=250", &[]);
}
