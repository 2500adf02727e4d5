//! What must hold within and between the tables of `data/universal/`.

use crate::base::table::Table;
use crate::products::universal::catalogue::catalogue;

fn table(number: u8) -> &'static Table {
    catalogue().tables.get(&format!("table{number:02}"))
}

fn column(number: u8, name: &str) -> Vec<&'static str> {
    table(number).rows().map(|row| row.text(name)).collect()
}

fn lengths(number: u8) -> Vec<&'static str> {
    table(number).columns.iter().copied().filter(|name| name.contains(".L")).collect()
}

#[test]
fn rows_are_complete_but_where_series_a_ends() {
    for number in (1..=34).chain([38, 39]) {
        for (row, name) in
            table(number).rows().flat_map(|r| table(number).columns.iter().map(move |c| (r, c)))
        {
            let beyond_a = number >= 27
                && name.starts_with('A')
                && name.contains('.')
                && row.figure("size") > 39.0;
            assert_eq!(row.text(name).is_empty(), beyond_a, "table {number} {} {name}", row.key());
        }
    }
    let counts = "ABCSDGFJEH".chars().map(|series| catalogue().of_series(series).count());
    assert_eq!(counts.collect::<Vec<_>>(), [7, 11, 11, 5, 14, 14, 14, 14, 10, 10]);
}

#[test]
fn ratings_are_ordered_and_grow_with_size() {
    for shaft in &catalogue().shafts {
        assert!(shaft.mk > shaft.pulsating && shaft.pulsating > shaft.alternating);
    }
    for pair in catalogue().shafts.windows(2).filter(|pair| pair[0].series == pair[1].series) {
        let [a, b] =
            [&pair[0], &pair[1]].map(|s| [s.mk, s.pulsating, s.alternating, s.ends[0].swing]);
        assert!(a.iter().zip(b).all(|(a, b)| *a < b), "{}", pair[1].name());
    }
}

#[test]
fn the_tables_with_slipped_labels_agree_with_their_twins() {
    assert_eq!(lengths(2), lengths(3));
    for (twin, mended) in [(2, 3), (6, 5)] {
        for name in lengths(twin) {
            assert_eq!(column(twin, name), column(mended, name), "{name}");
        }
    }
    for name in lengths(4).into_iter().filter(|name| !name.starts_with('J')) {
        assert_eq!(column(4, name), column(2, name)[5..10], "{name}");
    }
}

#[test]
fn lz_max_is_lz_min_with_the_longest_stroke() {
    let mut compared = 0;
    for shaft in &catalogue().shafts {
        for printed in shaft.executions.chars().filter_map(|execution| shaft.lengths(execution)) {
            let Some(most) = printed.most_stroke else { continue };
            assert_eq!(
                printed.longest,
                Some(printed.least + most - printed.stroke),
                "{}",
                shaft.name()
            );
            compared += 1;
        }
    }
    assert_eq!(compared, 7 * 2 + 22 * 4 + 5 * 2);
}

#[test]
fn flanges_and_bolting_have_the_bolt_circle_of_their_series() {
    for shaft in catalogue().shafts.iter().filter(|shaft| "ABC".contains(shaft.series)) {
        let circle = shaft.row(shaft.table).unwrap().text("B");
        assert_eq!(shaft.flanges.len(), if shaft.series == 'A' { 6 } else { 4 });
        for flange in &shaft.flanges {
            assert_eq!(
                shaft.row(flange.table).unwrap().text("B"),
                circle,
                "{} {}",
                flange.kind,
                shaft.size
            );
            assert!(flange.bore < flange.hub && flange.hub <= flange.diameter);
        }
        assert_eq!(shaft.row("table27").unwrap().text(&format!("{}.B", shaft.series)), circle);
    }
}

#[test]
fn weights_and_inertias_start_from_the_printed_lengths() {
    for number in [38, 39] {
        for (series, own) in [('A', 1), ('B', 2), ('C', 3)] {
            for name in ["A.Lz", "A.La", "C.Lf"] {
                let printed = column(own, name);
                assert_eq!(column(number, &format!("{series}{name}"))[..printed.len()], printed);
            }
        }
    }
}
