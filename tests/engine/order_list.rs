//! A mill's order list.

use crate::base::prelude::*;
use crate::features::mill::order::OrderList;
use crate::products::ProductKind;
use crate::project::Project;
use crate::sizing::service::SPINDLES;

fn listed(counts: &[&str], check: impl Fn(&OrderList)) {
    let mut project = Project::with_stand(Entries::default());
    for count in counts {
        project.add(
            ProductKind::usual().sizer().example().changed(&vec![(SPINDLES, (*count).into())]),
        );
    }
    let summaries: Vec<_> = project.stands.iter().map(|stand| stand.summary()).collect();
    check(&OrderList::of(project.stands.iter().map(AsRef::as_ref).zip(&summaries)));
}

#[test]
fn stands_with_one_code_are_one_line_of_two_spindles_each_unless_set() {
    listed(&["", "3", ""], |list| {
        let [line] = &list.lines[..] else { panic!("one code") };
        assert_eq!(
            (line.code, line.spindles.get(), list.left_out),
            ("A2AB1C2802300", Some(7.0), 1)
        );
        // Seven spindles take four of the catalogue's lists, each with eight main seals.
        let spares = line.spares().unwrap().rows;
        let seals = spares.iter().find(|row| row.0.is(Phrase::SERVICE_SPARE_MAIN_SEALS)).unwrap();
        assert_eq!(Locale::complete().say(&seals.1), "32");
    });
}

#[test]
fn a_count_that_cannot_be_read_gives_no_quantity() {
    listed(&["", "a few"], |list| assert_eq!(list.lines[0].spindles.get(), None));
}
