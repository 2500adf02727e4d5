//! A revised stand list, applied to a mill.

use crate::base::prelude::*;
use crate::features::mill::revision::{Revision, Update};
use crate::project::Project;

fn stand(text: &str) -> Entries {
    text.split(';').filter_map(|pair| pair.split_once('=')).collect()
}

fn revised(stands: &[&str], listed: &[&str], removes: bool) -> (Vec<Entries>, Vec<String>) {
    let mut project = Project::new();
    project.add_all(&stands.iter().copied().map(stand).collect::<Vec<_>>()).unwrap();
    let listed: Vec<_> = listed.iter().copied().map(stand).collect();
    let revision = Revision::new(&project, &listed, &["gearRatio".into()]).unwrap();
    revision.apply(&mut project, removes).unwrap();
    let remarks = revision.updates.iter().flat_map(Update::remarks);
    let said = remarks.map(|remark| Locale::complete().say(remark).replace('\u{a0}', " "));
    (project.stands.iter().map(|stand| stand.fields.clone()).collect(), said.collect())
}

#[test]
fn a_stand_takes_the_new_figures_and_keeps_all_else() {
    let kept = "name=5H;size=28;dbseMm=2.3 m;logPeakKnm=300;chart.1=x";
    let listed = "name=5 h;motorPowerKw=800;dbseMm=2300;logPeakKnm=100";
    let (stands, said) =
        revised(&[&format!("{kept};motorPowerKw=600"), "name=6V"], &["name=7H", listed], false);
    assert_eq!(stands, [&format!("{kept};motorPowerKw=800"), "name=6V", "name=7H"].map(stand));
    assert_eq!(said, ["Motor power: 600 kW to 800 kW"]);
}

#[test]
fn a_figure_that_stays_against_the_list_is_named() {
    let (_, said) = revised(
        &["name=A;motorPowerKw=600;motorCount=2;gearRatio=4"],
        &["name=A;motorPowerKw=1400"],
        false,
    );
    assert!(
        said[1].starts_with("Gear ratio: 4 stays") && said[2].contains("shaft: 2 stays"),
        "{said:?}"
    );
}

#[test]
fn stands_of_one_name_match_in_order_and_the_unlisted_go_only_on_request() {
    let (stands, _) = revised(
        &["name=A", "name=B", "name=A"],
        &["name=A;gearRatio=1", "name=A;gearRatio=2"],
        true,
    );
    assert_eq!(stands, ["name=A;gearRatio=1", "name=A;gearRatio=2"].map(stand));
    assert!(
        Revision::new(&Project::with_stand(stand("gearRatio=1")), &[stand("gearRatio=2")], &[])
            .is_none()
    );
}
