//! Headers as plants abbreviate them, those that only look alike, and a note that gives the unit.

use super::sheet_support::{gives, has_stands, proposed, read, unconfirmed};

/// Asserts what a column that holds `cell` gives under each of these headers, which bars part.
#[track_caller]
fn each_gives(headers: &str, cell: &str, expected: &str) {
    for header in headers.split('|') {
        println!("{header}");
        gives(
            format!("Stand;TAF;{header}\nA;150;{cell}"),
            &format!("A: tafPct=150 {expected}"),
            &[],
        );
    }
}

/// Asserts that a column of figures under each of these headers is asked about, or known and not read.
#[track_caller]
fn none_is_read_unasked(headers: &str) {
    for header in headers.split('|') {
        let stands = proposed(format!("Stand;TAF [%];{header}\nA;150;40"))["stands"].take();
        assert!(stands[0].as_object().is_none_or(|stand| stand.len() == 2), "{header}: {stands}");
    }
}

#[test]
fn a_motor_s_figures_are_known_by_their_abbreviations_and_symbols() {
    each_gives(
        "Mtr pwr|Pnom [kW]|P mot [kW]|DC motor power|Cont. power|Motor size (kW)",
        "800",
        "kW=800",
    );
    each_gives(
        "Pot. motore|Potenza installata|Motorleist. [kW]|Bemessungsleistung",
        "800",
        "kW=800",
    );
    each_gives("Мощн., кВт|Nдв, кВт|Рном, кВт|Установленная мощность", "800", "kW=800");
    each_gives(
        "Corner speed|Input speed (rpm)|Vel. base|Numero di giri|Nenndrehz.",
        "900",
        "base=900",
    );
    each_gives("nном, об/мин|Частота вращ., об/мин", "900", "base=900");
    each_gives("Vel. max (rpm)|Max. Drehz.|Enddrehzahl|nмакс, об/мин", "1500", "top=1500");
    each_gives("Mtr qty|Q.tà motori|Anz. Motoren|Motorzahl|Кол-во двиг.", "2", "motors=2");
}

#[test]
fn so_are_the_ratio_and_the_rolls() {
    each_gives(
        "G/B ratio|Red. ratio|Rapp. rid.|i ges.|itot|Übers.|Uред|Передат. число",
        "4",
        "i=4",
    );
    each_gives("Ø cil. min|Walzen-Ø abgedreht|Ablegedurchmesser|Dвалка min, мм", "520", "worn=520");
    each_gives("Ø cil. max|Dвалка max, мм", "610", "new=610");
    each_gives("Antriebszapfen Ø|Диаметр хвостовика|Wobbler diameter", "220", "neck=220");
    each_gives("Pinion CRS|Pinion c/c|Achsabstand Kammwalzgerüst", "430", "pinionCentresMm=430");
}

#[test]
fn a_roll_before_regrinding_is_the_new_one() {
    each_gives("Диаметр валков до переточки|Roll dia. before regrinding", "610", "new=610");
    none_is_read_unasked(
        "Max diameter after regrind, mm|Диаметр валков после переточки, макс., мм",
    );
    each_gives("Диаметр валков после переточки|Roll dia. after regrind", "520", "worn=520");
    each_gives(
        "Диаметр валков до/после переточки|Roll dia. max/scrap",
        "610/520",
        "new=610 worn=520",
    );
    gives(
        "Клеть;Мощность;Диаметр бочки валка, мм;\n;;до переточки;после переточки\n1;450;610;520",
        "1: kW=450 new=610 worn=520",
        &[],
    );
}

#[test]
fn what_only_looks_like_them_is_never_read_unasked() {
    none_is_read_unasked(
        "I, A|I (A)|U|U, В|Red.|Red. %|Motor size|Capacity|Part|Pin|Input|1/i|Ratio 1/i",
    );
    none_is_read_unasked(
        "Rolling power (kW)|Roll speed (rpm)|Gearbox output speed|Motor torque (kNm)",
    );
    none_is_read_unasked(
        "Gearbox power (kW)|Billet speed (rpm)|Coil min diameter (mm)|Bite angle (deg)",
    );
    none_is_read_unasked(
        "Roll diameter from (mm)|Roll diameter to (mm)|Service factor|Max speed (rpm)",
    );
}

#[test]
fn stands_that_run_across_are_named_beside_the_parameters_and_their_units() {
    for corner in ["Parameter;Unit", "Descrizione;Unità di misura", "Показатель;Ед. изм."]
    {
        gives(
            format!("{corner};R1;F1\nMotor power;MW;3;6\nBase speed;rpm;400;150"),
            "R1: kW=3000 base=400; F1: kW=6000 base=150",
            &[],
        );
    }
}

#[test]
fn a_note_puts_its_unit_first_and_confirms_nothing() {
    let table = "Stand;Power;Rolling torque;Min roll diameter;DBSE\nF1;7,5;100;48;3 m";
    // A tonne-force metre is 9.80665 kNm.
    let stand = "F1: kW=7500 torque=980.665 worn=1219.2 dbseMm=3000";
    for note in [
        "All dimensions in inches\nPowers in MW, torques in t·m",
        "Alle Maße in Zoll. Leistungen in MW (Drehmomente in Mpm)",
        "Размеры в дюймах, мощность в МВт, моменты в тс·м",
    ] {
        gives(format!("{note}\n\n{table}"), stand, &[]);
        has_stands(&read(format!("{table}\n\n{note}")), stand);
        assert_eq!(unconfirmed(format!("{note}\n\n{table}")).len(), 3);
    }
}

#[test]
fn one_header_gives_no_unit_to_another_table() {
    let list = "Stand;Power in MW;Ratio\nR1;7,5;4\n\nStand;Power;Ratio\nF1;900;2";
    gives(list, "R1: kW=7500 i=4; F1: kW=900 i=2", &[]);
}

#[test]
fn a_column_of_units_gives_each_stand_its_own() {
    for header in ["Unit", "Einheit", "Ед. изм.", "U.M.", ""] {
        let list = format!(
            "Stand;Power;{header};Min roll diameter;{header};Ratio\n\
             R1;6;MW;48;in;4\nF1;900;kW;400;mm;2\nF2;7;;400;mm;2\nF3;900;kW;400;〃;2"
        );
        let stands = "R1: kW=6000 worn=1219.2 i=4; F1: kW=900 worn=400 i=2";
        gives(&list, stands, &[("B4", "names no unit"), ("D5", "names no unit")]);
        assert!(read(&list)["ignored"].is_null(), "{header}");
    }
    let against_header = "Stand;Power [kW];Unit\nA;900;kW\nB;6;MW\nC;800;";
    gives(against_header, "A: kW=900; C: kW=800", &[("B3", "two units")]);
    gives("Stand;Power;Side\nA;900;W", "A: kW=900", &[]);
}

#[test]
fn a_title_that_names_the_stock_is_no_group() {
    let table = "Stand;Power kW;Speed rpm;Min roll dia\nF1;600;450;400";
    for title in [";;Hot strip mill", ";Billet mill", "Plant 2;;Billet: 150x150", ";Hot strip line"]
    {
        gives(format!("{title}\n{table}"), "F1: kW=600 motorBaseRpm=450 worn=400", &[]);
    }
}

#[test]
fn a_group_that_changes_the_meaning_is_never_dropped() {
    for (group, below) in [
        ("Coil", "Min diameter [mm]"),
        ("Back-up roll", "Min roll diameter [mm]"),
        ("Gearbox", "Rolling torque [kNm]"),
        ("Motor", "Known peak torque [kNm]"),
        ("Anstellung", "Nenndrehzahl [1/min]"),
        ("Угол", "захвата, град"),
    ] {
        for list in [
            format!("Stand;Gearbox;{group}\n;Ratio;{below}\nA;4;120"),
            format!("Stand;Gearbox;{group};\n;Ratio;Maker;{below}\nA;4;x;120"),
        ] {
            let stands = proposed(&list)["stands"].take();
            assert!(stands[0].as_object().is_none_or(|stand| stand.len() == 2), "{list}: {stands}");
        }
    }
}

#[test]
fn of_several_ratios_the_total_is_proposed() {
    gives("Stand;Power;Ratio 1;Ratio 2;Total ratio\nA;600;4;2;8", "A: kW=600 i=8", &[]);
    assert_eq!(unconfirmed("Stand;Power [kW];Ratio [1]\nA;600;4"), [""; 0]);
}

#[test]
fn a_note_on_other_drives_gives_the_stands_no_unit() {
    let notes = [
        "Auxiliary motors (power in hp)",
        "Pumps: torque in Nm",
        "Hilfsantriebe (Leistung in PS)",
        "Pompe: potenze in CV",
        "Насосы, мощность в Вт",
    ];
    for note in notes {
        let list = format!("{note}\n\nStand;Power;Rolling torque\nF1;600;300");
        gives(list, "F1: kW=600 torque=300", &[]);
    }
}
