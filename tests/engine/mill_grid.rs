//! Setting and pasting in the mill grid.

use crate::base::prelude::*;
use crate::features::mill::grid::*;
use crate::formats::spreadsheet::block;
use crate::project::Project;

/// Two gear spindles, and a universal shaft between them.
fn mill() -> Project {
    let mut project = Project::new();
    for product in ["", "universal", ""] {
        project.add([("product", product), ("serviceFactor", "3")].into_iter().collect());
    }
    project
}

fn texts<'a>(project: &'a Project, key: &str) -> Vec<&'a str> {
    project.stands.iter().map(|stand| stand.fields.get_by_key(key)).collect()
}

fn named(names: &[&str]) -> Vec<&'static Field> {
    let all = settable(&kinds(&mill().stands));
    names.iter().map(|name| *all.iter().find(|field| field.name == *name).unwrap()).collect()
}

#[test]
fn setting_k1_leaves_a_universal_shaft_s_sf_alone() {
    let mut project = mill();
    set(&mut project, named(&["serviceFactor"])[0], "2", &|_, _| true);
    assert_eq!(texts(&project, "serviceFactor"), ["2", "3", "2"]);
}

#[test]
fn a_block_takes_options_by_name_and_figures_in_the_reader_s_units() {
    let (mut project, locale) = (mill(), Locale::of("de").with_us_units(true));
    let block = format!(
        "{}\t10\r\n\t\r\nlukewarm\t250 mm\r\n",
        locale.text(Phrase::FIELD_MILL_TYPE_ONE_WAY_HOT).to_uppercase()
    );
    paste(&mut project, 0, &named(&["millType", "dbseMm"]), &block::of_text(&block), &locale)
        .unwrap();
    assert_eq!(texts(&project, "millType"), ["oneWayHot", "", "lukewarm"]);
    assert_eq!(texts(&project, "dbseMm"), ["10\u{a0}in", "", "250 mm"]);
}

#[test]
fn two_lines_of_a_cell_stay_in_their_stand_and_make_no_figure() {
    let (mut project, columns) = (mill(), named(&["dbseMm"]));
    let block = block::of_text("\"2\n300\"\n");
    paste(&mut project, 0, &columns, &block, &Locale::complete()).unwrap();
    assert_eq!(texts(&project, "dbseMm"), ["2; 300", "", ""]);
    assert!(columns[0].read("2; 300").unwrap().is_err());
}

#[test]
fn a_block_that_does_not_fit_changes_nothing_and_names_its_cell() {
    for (first_row, block, cell) in [
        (2, "1\n2", "row 2, column 1"),
        (0, "1\t2", "row 1, column 2"),
        (0, "1\n2", "row 2, column 1"),
    ] {
        let (mut project, locale) = (mill(), Locale::complete());
        let cause =
            paste(&mut project, first_row, &named(&["dbseMm"]), &block::of_text(block), &locale)
                .unwrap_err();
        assert!(locale.say(&cause).contains(cell), "{}", locale.say(&cause));
        assert_eq!(project, mill());
    }
}

#[test]
fn each_lack_is_asked_once_of_the_stands_that_have_it() {
    let lines: Vec<_> = mill().stands.iter().map(|stand| (stand.id, stand.line())).collect();
    let all = lacks(lines.iter().map(|(id, line)| (*id, line)));
    let of = |key| {
        all.iter()
            .filter(|lack| lack.field.key == key)
            .map(|lack| lack.stands.clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        (of("dbseMm"), of("powerKw"), of("serviceFactor")),
        (vec![vec![1, 3]], vec![vec![2]], vec![])
    );
}
