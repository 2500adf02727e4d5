//! Headers as plants abbreviate them, those that only look alike, and a note that gives the unit.

use crate::sheet_support::{gives, has_stands, read};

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
    each_gives("Max diameter after regrind|Диаметр валков после переточки, макс.", "600", "");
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
fn what_only_looks_like_them_is_ignored() {
    each_gives(
        "I, A|I (A)|U|U, В|Red.|Red. %|Motor size|Capacity|Part|Pin|Input|Output speed",
        "40",
        "",
    );
    each_gives(
        "Rolling power (kW)|Roll speed (rpm)|Gearbox output speed|Motor torque (kNm)",
        "40",
        "",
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
fn a_note_gives_the_unit_of_lengths_that_name_none() {
    let table = "Stand;Power;Min roll diameter;Neck diameter [mm];DBSE\nF1;900;48;700;3 m";
    let notes = [
        "All dimensions in inches",
        "Note: dimensions are in inches unless stated",
        "Alle Maße in Zoll",
        "Стан 2000 (размеры в дюймах)",
        "Quote in pollici",
    ];
    for note in notes {
        gives(format!("{note}\n\n{table}"), "F1: kW=900 worn=1219.2 neck=700 dbseMm=3000", &[]);
    }
    for other in
        ["Billet dimensions in inches", "All dimensions in mm", "Dimensions in the drawing"]
    {
        gives(format!("{other}\n\n{table}"), "F1: kW=900 worn=48 neck=700 dbseMm=3000", &[]);
    }
}

#[test]
fn notes_that_differ_leave_no_bare_length_to_a_default() {
    let table = "Stand;Power;Min roll diameter;Neck diameter [mm]\nF1;900;48;700\nF2;900;48 in;700";
    let with = |notes: &str| format!("{notes}\n\n{table}");
    let second = "F2: kW=900 worn=1219.2 neck=700";
    for notes in ["All dimensions in inches\nAlle Maße in mm", "Dimensions in mm\nQuote in cm"] {
        gives(with(notes), second, &[("C5", "two units")]);
    }
    let both = format!("F1: kW=900 worn=1219.2 neck=700; {second}");
    gives(with("All dimensions in inches\nAlle Maße in Zoll"), &both, &[]);
}

#[test]
fn a_note_gives_the_unit_of_powers_and_torques_that_name_none() {
    let table = "Stand;Power;Rolling torque;Peak torque [kNm]\nF1;7,5;100;3000";
    // A tonne-force metre is 9.80665 kNm.
    let stand = "F1: kW=7500 torque=980.665 peakTorqueKnm=3000";
    let notes = [
        "Powers in MW, torques in t·m",
        "Note: power in MW. Torque in t.m unless stated",
        "Leistungen in MW (Drehmomente in Mpm)",
        "Potenze in MW - coppie in t m",
        "Мощность в МВт, моменты в тс·м",
        "1) in MW\n2) in t·m",
        "Main drives (all values in MW)\n* в тс·м",
    ];
    for note in notes {
        gives(format!("{note}\n\n{table}"), stand, &[]);
        has_stands(&read(format!("{table}\n\n{note}")), stand);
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
fn the_figures_of_the_stock_and_of_other_drives_are_not_the_stands() {
    let groups = [
        ("Coil", "Min diameter"),
        ("Billet", "Speed"),
        ("Bite", "Angle"),
        ("Anstellung", "Drehzahl"),
        ("Aspo", "Diametro minimo"),
        ("Угол", "захвата"),
        ("Рулон", "Мин. диаметр"),
    ];
    for (group, below) in groups {
        gives(
            format!("Stand;Motor;Gearbox;{group}\n;Power;Ratio;{below}\nA;600;4;12"),
            "A: kW=600 i=4",
            &[],
        );
    }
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
fn rolls_from_one_diameter_to_another_run_either_way() {
    for ends in ["from;to", "von;bis", "от;до"] {
        let list = format!("Stand;Roll diameter;;Power\n;{ends};kW\nA;450;400;600\nB;400;450;600");
        gives(list, "A: worn=400 new=450 kW=600; B: worn=400 new=450 kW=600", &[]);
    }
}

#[test]
fn numbered_ratios_must_agree_unless_the_total_is_given() {
    for ratios in ["Ratio 1;Ratio 2", "Übersetzung 1;Übersetzung 2", "Rapporto n. 1;Rapporto n. 2"]
    {
        let list = format!("Stand;Power;{ratios}\nA;600;4;\nB;600;4;2");
        gives(list, "A: kW=600 i=4", &[("D3", "given twice")]);
    }
    gives("Stand;Power;Ratio 1;Ratio 2;Total ratio\nA;600;4;2;8", "A: kW=600 i=8", &[]);
    for reciprocal in ["Ratio 1/i", "1/i", "Übersetzung 1/i"] {
        gives(format!("Stand;Power;{reciprocal}\nA;600;0,25"), "A: kW=600", &[]);
    }
    gives("Stand;Power;Ratio [1]\nA;600;4", "A: kW=600 i=4", &[]);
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
