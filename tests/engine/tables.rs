//! The catalogue's tables keep their invariants. All figures here are published.

use crate::base::table::Table;
use crate::products::gear::catalogue::catalogue;

const SIZES: [u8; 28] = [
    22, 23, 24, 25, 27, 28, 29, 31, 32, 34, 36, 37, 40, 42, 44, 46, 48, 51, 53, 56, 59, 62, 64, 67,
    70, 74, 77, 80,
];
const MATERIALS: [&str; 5] = ["A", "B", "C", "D", "E"];

fn table(name: &str) -> &'static Table {
    catalogue().tables.get(name)
}

fn column(table: &Table, name: &str) -> Vec<f64> {
    table.rows().map(|row| row.figure(name)).collect()
}

fn by_size() -> impl Iterator<Item = &'static Table> {
    (4..=16).map(|number| table(&format!("tab{number:02}")))
}

#[test]
fn every_table_lists_the_same_sizes_in_the_same_order() {
    assert_eq!(catalogue().sizes, SIZES);
    for table in by_size() {
        let count = if table.name == "tab05" || table.name >= "tab13" { 16 } else { 28 };
        assert_eq!(column(table, "size"), SIZES.map(f64::from)[..count], "{}", table.name);
    }
}

#[test]
fn rows_are_complete() {
    for table in by_size().chain(["tab02", "tab03", "leaflet-k2"].map(table)) {
        for name in &table.columns {
            assert!(column(table, name).iter().all(|cell| *cell > 0.0), "{} {name}", table.name);
        }
    }
}

#[test]
fn peak_torque_is_two_and_a_half_times_fatigue_torque() {
    for row in table("tab04").rows().chain(table("tab05").rows()) {
        for material in MATERIALS {
            let [tk, tf] = ["Tk", "Tf"].map(|name| row.figure(&format!("{material}.{name}")));
            assert!((tf - 2.5 * tk).abs() <= 1.0, "size {} {material}", row.key());
        }
    }
}

#[test]
fn only_one_cell_is_corrected() {
    let errata = catalogue().tables.errata.iter();
    let errata: Vec<_> = errata.map(|e| [e.table, e.row, e.column, e.printed, e.used]).collect();
    assert_eq!(errata, [["tab04", "23", "C.Tf", "962", "427"]]);
}

#[test]
fn figures_grow_with_size_and_speeds_fall() {
    for table in by_size() {
        for &name in &table.columns {
            let cells = column(table, name);
            let holds = match (table.name, name) {
                // Heads C and G print a bore depth that shrinks again after size 62.
                ("tab08" | "tab12", "C") => {
                    cells[..22].is_sorted() && cells[21..].iter().rev().is_sorted()
                }
                (_, "S") => cells.is_sorted(),
                _ if name.contains("nk") => cells.is_sorted_by(|a, b| a > b),
                _ => cells.is_sorted_by(|a, b| a < b),
            };
            assert!(holds, "{} {name}", table.name);
        }
    }
}

#[test]
fn factors_fall_with_the_angle_and_are_one_at_the_rated_angle() {
    let others = [("tab03", "K3"), ("leaflet-k2", "K2")];
    for (name, factor) in MATERIALS.map(|material| ("tab02", material)).into_iter().chain(others) {
        let curve = table(name).curve("deg", factor);
        assert!(curve.is_sorted_by(|a, b| a.0 < b.0 && a.1 > b.1), "{name} {factor}");
        assert!(curve.contains(&(1.5, 1.0)), "{name} {factor}");
        assert_eq!((curve[0].0, curve[curve.len() - 1].0), (0.5, 3.0));
    }
}

#[test]
fn spot_values_match_the_printed_pages() {
    for (name, row, column, printed) in [
        ("tab01", "reversingHot", "max", 3.5),
        ("tab02", "0.5", "E", 1.89),
        ("tab03", "2.25", "K3", 0.67),
        ("tab04", "80", "A.Tf", 34225.0),
        ("tab05", "46", "E.Tk", 477.0),
        ("tab06", "46", "M", 555.0),
        ("tab07", "80", "M", 1030.0),
        ("tab08", "80", "C", 505.0),
        ("tab09", "40", "S", 400.0),
        ("tab10", "22", "E", 113.0),
        ("tab11", "53", "d3", 495.0),
        ("tab12", "31", "J", 136.0),
        ("tab13", "28", "D", 186.0),
        ("tab14", "22", "d3", 175.0),
        ("tab15", "46", "d3", 395.0),
        ("tab16", "46", "dMin", 337.0),
    ] {
        assert_eq!(table(name).row(row).unwrap().figure(column), printed, "{name}");
    }
}
