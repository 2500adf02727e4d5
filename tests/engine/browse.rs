//! The catalogue's pages: nothing printed is left out, and the right cells are marked.

use super::support::{SIZE_28, opened};
use crate::base::text::Locale;
use crate::features::reference::articles::{MANUAL, article, explanations};
use crate::features::reference::contents::{entries, find};
use crate::features::reference::grid::grids;
use crate::features::reference::{Address, plot};
use crate::formats::drawing::plot::ticks;
use crate::products::{open_code, product_of};
use crate::sizing::reference::{Grid, Selection};

fn laid_out(table: &str, selection: &Selection) -> Vec<Grid> {
    grids(&find(table).unwrap(), selection, &Locale::complete())
}

/// The cells where a marked row meets a marked column.
fn marked(table: &str, selection: &Selection) -> Vec<String> {
    let mut texts = Vec::new();
    for grid in laid_out(table, selection) {
        for line in grid.rows.iter().filter(|line| line.selected) {
            let cells = line.cells.iter().zip(&grid.columns).filter(|pair| pair.1.selected);
            texts.extend(cells.map(|pair| pair.0.text.clone()));
        }
    }
    texts
}

#[test]
fn every_printed_cell_and_erratum_is_shown_once() {
    // TAB.01-16, the leaflet's K2, materials, suitability; tables 1-34, 38, 39, grease.
    assert_eq!(entries().len(), 16 + 3 + 34 + 3);
    let mut errata = 0;
    for entry in entries() {
        let name = entry.table.name;
        assert!(!Locale::complete().say(&entry.title()).ends_with(' '), "{name}");
        let grids = laid_out(name, &Selection::default());
        let cells = || grids.iter().flat_map(|grid| &grid.rows).flat_map(|line| &line.cells[1..]);
        let printed = entry.table.rows().flat_map(|row| &row.cells[1..]).filter(|c| !c.is_empty());
        let printed =
            if name == "suitability" { entry.table.rows().count() } else { printed.count() };
        assert_eq!(cells().filter(|cell| !cell.text.is_empty()).count(), printed, "{name}");
        errata += cells().filter(|cell| cell.erratum.is_some()).count();
    }
    let listed = |table| find(table).unwrap().tables.errata.len();
    assert_eq!(errata, listed("tab01") + listed("table01"));
}

#[test]
fn a_gear_spindle_marks_its_ratings_and_the_rows_around_its_angle() {
    let selection = Selection::of(&opened("A2FB1C2302300", ""));
    assert_eq!(marked("tab04", &selection), ["171", "427", "1760"]);
    let touched = ["tab05", "tab06", "tab07", "tab08"].map(|table| selection.touches(table));
    assert_eq!(touched, [false, true, true, false]);
    for (angle, expected) in
        [("2.1", &["2", "2.25"][..]), ("2", &["2"]), ("0.1", &["0.5"]), ("4", &[])]
    {
        let selection = Selection::of(&opened(SIZE_28, &format!("loadAngleDeg={angle}")));
        let rows = laid_out("tab03", &selection).remove(0).rows;
        let keys: Vec<_> = rows.iter().filter(|line| line.selected).map(|line| line.key).collect();
        assert_eq!(keys, expected);
    }
}

#[test]
fn a_universal_shaft_marks_its_execution_and_type() {
    let selection = Selection::of(&open_code("BB22.0685.0050").unwrap());
    assert_eq!(marked("table02", &selection), ["685", "50"]);
    assert_eq!(marked("table38", &selection), ["103"]);
    assert!(!selection.touches("table01") && !selection.touches("tab04"));
}

#[test]
fn a_universal_shaft_marks_the_faces_for_its_flange() {
    // Table 2 gives size 22 a flange of 225 mm.
    let selection = Selection::of(&open_code("BB22.0685.0050").unwrap());
    let marked = [("table22", "22"), ("table23", "225"), ("table25", "225")];
    assert!(marked.iter().all(|(table, row)| selection.has_row(table, row)));
    assert!(!selection.touches("table24") && !selection.touches("table26"));
}

#[test]
fn a_rule_cites_the_table_behind_it() {
    let stand = open_code("H2AL1D5102300").unwrap();
    let findings = product_of(&stand).assess(&stand).findings;
    let cited = |id| findings.iter().find(|one| one.check.id == id).unwrap().sources[0].table;
    assert_eq!([cited("headSize"), cited("headMaterial")], ["tab05", "materials"]);
}

#[test]
fn every_row_that_a_check_cites_exists() {
    for code in [SIZE_28, "H2AL1D3102300", "H2AL1D5102300", "BB22.0685.0050", "GA60.2420.0300"] {
        let stand = open_code(code).unwrap();
        let findings = product_of(&stand).assess(&stand).findings;
        let sources: Vec<_> = findings.iter().flat_map(|finding| &finding.sources).collect();
        assert!(!sources.is_empty(), "{code}");
        for source in sources {
            let table = find(source.table).unwrap().table;
            assert!(source.row.as_ref().is_none_or(|row| table.row(row).is_some()), "{source:?}");
        }
    }
}

#[test]
fn the_plots_mark_the_working_point_only_within_the_table() {
    let point = |table, angle: &str| {
        let selection = Selection::of(&opened(SIZE_28, &format!("loadAngleDeg={angle}")));
        plot(table, &selection, &Locale::complete()).unwrap().point
    };
    assert!((point("tab02", "2.1").unwrap()[1] - 0.754).abs() < 1e-9);
    assert!((point("tab03", "2.1").unwrap()[1] - 0.7157).abs() < 5e-5);
    assert_eq!([point("tab02", "3.1"), point("tab03", "3.1"), point("leaflet-k2", "1")], [None; 3]);
}

#[test]
fn an_axis_has_round_ticks_even_without_a_range() {
    assert_eq!(ticks(0.0, 47.0), [0.0, 10.0, 20.0, 30.0, 40.0, 50.0]);
    for (low, high) in [(0.0, 0.0), (5.0, 5.0), (f64::MAX, f64::MIN)] {
        let ticks = ticks(low, high);
        assert!(ticks.len() > 1 && ticks.is_sorted_by(|a, b| a < b), "{ticks:?}");
    }
}

#[test]
fn the_articles_are_worded_and_quote_the_sources() {
    let read = |topic| article(topic, &Locale::complete()).unwrap().passages;
    for topic in explanations().chain(MANUAL).map(|topic| topic.id) {
        assert!(read(topic).iter().all(|p| p.text.is_some() || !p.points.is_empty()), "{topic}");
    }
    assert!(read("oil")[0].points[0].contains("1.5 to 2\u{a0}bar"));
    let causes: Vec<_> = read("faults").iter().map(|fault| fault.points.len()).collect();
    assert_eq!(causes, [4, 3, 5, 2]);
}

#[test]
fn an_address_reads_back() {
    for path in ["", "tab04", "tab04/28", "tab04/28/p/1", "tab02/-/p/1", "-/-/p/12"] {
        assert_eq!(Address::parse(path).to_string(), path);
    }
    assert_eq!(Address::parse("tab04/28/p/x").stand, None);
}
