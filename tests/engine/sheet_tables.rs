//! Headers, tables and the lines that are no stands, in lists of our own making.

use serde_json::json;

use super::sheet_support::{gives, read};

#[test]
fn a_header_of_several_rows() {
    gives(
        "Gabbia;Motore;;;Diametro cilindri (mm);\n;Potenza;Giri base;Giri max;nuovo;usurato\n1H;450;750;1500;610;520",
        "1H: kW=450 base=750 top=1500 new=610 worn=520",
        &[],
    );
    gives(
        "Gerüst;Drehzahl;;Walzen-Ø;\n;max.;Nenn;min.;max.\n;1/min;1/min;mm;mm\nV1;1500;750;520;610",
        "V1: top=1500 base=750 worn=520 new=610",
        &[],
    );
    gives(
        "Клеть;Электродвигатель;;Диаметр валков, мм;\n;Мощность, МВт;об/мин;наиб.;наим.\n1;0,63;750;610;520",
        "1: kW=630 base=750 new=610 worn=520",
        &[],
    );
    gives(
        ";;in\nStand;Motor power;Min roll dia.\nGerüst;Motorleistung (MW);Walzendurchmesser min.\nF1;7.5;28",
        "F1: kW=7500 worn=711.2",
        &[],
    );
    gives(
        "Stand,Power,Base speed\n机架,功率,转速\n,MW,r/min\nF1,7.5,150",
        "F1: kW=7500 base=150",
        &[],
    );
    gives("\"Stand /\nКлеть\",\"Power, MW /\nМощность, МВт\"\nF1,7.5", "F1: kW=7500", &[]);
    gives(
        ",,Unit,F1,F2\nMotor,Power,MW,7.5,6\n,Max speed,rpm,450,500\nRoll diameter,new,mm,800,700\n,worn,mm,720,630",
        "F1: kW=7500 top=450 new=800 worn=720; F2: kW=6000 top=500 new=700 worn=630",
        &[],
    );
}

#[test]
fn a_maximum_never_becomes_a_minimum() {
    gives(
        "Stand,Roll diameter,,Power\n,as delivered,end of life\nA,610,520,450",
        "A: kW=450 worn=520",
        &[],
    );
    gives("Stand,Power,Roll diameter\n,,max\nA,450,610", "A: kW=450 new=610", &[]);
    gives("Stand,Power,Roll diameter (new)\nA,450,610", "A: kW=450 new=610", &[]);
    gives("Stand,Power,Motor speed\n,,max\nA,450,1500", "A: kW=450 top=1500", &[]);
    gives(
        "Stand,Work roll,,Back-up roll,\n,max Ø,min Ø,max Ø,min Ø\nA,610,520,1500,1350",
        "A: new=610 worn=520",
        &[],
    );
    gives("Stand,Max roll diameter\nA,610/600", "", &[("B2", "“610”, “600”")]);
    gives("Stand,Roll diameter,Roll diameter\nA,610,520", "A: worn=520", &[]);
}

#[test]
fn short_headers() {
    gives(
        "Pos.;N° motori;Rated output (kW);Base/top speed\n1;2;450;750/1500",
        "1: motors=2 kW=450 base=750 top=1500",
        &[],
    );
    gives(
        "№;P, кВт;n, об/мин;i общ;Ø шейки\n1;450;750/1500;62,5;180",
        "1: kW=450 base=750 top=1500 i=62.5 neck=180",
        &[],
    );
    gives(
        "Nr.;Motor kW;nmax [U/min];Gesamtübersetzung;Zapfen-Ø\n1;450;1500;62,5;180",
        "1: kW=450 top=1500 i=62.5 neck=180",
        &[],
    );
    gives(
        "Gabbia;kW;giri/min;Rapporto totale;Collo (mm)\n1;450;750;62,5;180",
        "1: kW=450 base=750 i=62.5 neck=180",
        &[],
    );
}

#[test]
fn a_column_that_only_resembles_a_field_is_ignored_and_listed() {
    for (list, ignored) in [
        (
            "Stand;Drive;Reduction %;Power;Max speed m/s\nA;DC;24;450;12",
            json!(["Reduction %", "Max speed m/s"]),
        ),
        (
            "Клеть;Тип;Мощность;Макс. скорость, м/с;Код\nA;Дуо;450;12;КЛ-101",
            json!(["Тип", "Макс. скорость, м/с", "Код"]),
        ),
        (
            "Gerüst;Typ;Motor;Leistung;Höchstdrehzahl\nA;Duo;Siemens;450;12 m/s",
            json!(["Typ", "Motor", "Höchstdrehzahl"]),
        ),
        (
            "Gabbia;Riduzione;Potenza motore;Potenza motore [%]\nA;24%;450;80",
            json!(["Riduzione", "Potenza motore [%]"]),
        ),
    ] {
        gives(list, "A: kW=450", &[]);
        assert_eq!(read(list)["ignored"], ignored);
    }
    // A default must not stand in for a drive that is named but not understood.
    gives("Stand,Drive,Power\nA,Tandem,450", "", &[("B2", "not an option")]);
}

#[test]
fn each_table_is_read_by_its_own_header() {
    gives(
        "Vorstraße\nGerüst;Leistung [kW];Übersetzung\nV1;900;12\nFertigstraße\nGerüst;Übersetzung;Leistung [MW]\nF1;4,25;7,5",
        "V1: kW=900 i=12; F1: kW=7500 i=4.25",
        &[],
    );
    gives(
        "Stand,Power [kW],,Stand,Power [MW]\nR1,900,,F1,7.5\nR2,950",
        "R1: kW=900; R2: kW=950; F1: kW=7500",
        &[],
    );
    gives("Stand,Power,Stand,Power\nR1,900,F1,7500", "R1: kW=900; F1: kW=7500", &[]);
    gives(
        "Stand,R1,R2\nPower [kW],900,950\nRatio,12,9\n\nStand,F1\nPower [MW],7.5\nRatio,4",
        "R1: kW=900 i=12; R2: kW=950 i=9; F1: kW=7500 i=4",
        &[],
    );
    gives("Stand,Power\n,kW\nR1,900\n,MW\nF1,7.5", "R1: kW=900; F1: kW=7500", &[]);
    gives(
        "Stand,Power,Ratio\nR1,900,12\n\nPump,Flow,Head\nP1,90,40",
        "R1: kW=900 i=12",
        &[("A4", "not read")],
    );
}

#[test]
fn tables_about_the_same_stands_make_whole_stands() {
    let list = "Stand,Power\nA,450\nB,lots\nC,500\n\nStand,Peak overload\nA,275\nB,250\nC,high";
    gives(list, "A: kW=450 Po=275", &[("B3", "not a number"), ("B9", "not a number")]);
}

#[test]
fn totals_and_numbering_are_left_out_and_reported() {
    gives(
        "Straße;Gerüst;Leistung\nVor;1;450\n;2;450\nZwischensumme;;900\nFertig;3;800",
        "1: kW=450; 2: kW=450; 3: kW=800",
        &[("C4", "total")],
    );
    gives(
        "Клеть;Мощность\n1;450\n2;500\nИтого по черновой:;950\n3;800\n;1750",
        "1: kW=450; 2: kW=500; 3: kW=800",
        &[("A4", "total"), ("B6", "may be a total")],
    );
    gives(
        "Gabbia;Potenza;Rapporto\n(1);(2);(3)\n;MW;\nA;0,45;5\nTotale treno;0,45",
        "A: kW=450 i=5",
        &[("A2", "numbers the columns"), ("A5", "total")],
    );
    gives(
        "Stand,Power,Ratio\nA,450,5\nStand,Power,Ratio\n1,2,3\nB,500,4\n* estimated",
        "A: kW=450 i=5; B: kW=500 i=4",
        &[("A4", "numbers the columns")],
    );
}
