//! The saved format, undo, and the projects on a device. All cases are made up.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use super::support::{edited, say, stand};
use crate::base::form::Entries;
use crate::project::{
    Fault, History, Library, Project, SaveError, Storage, Visits, calendar_id, link,
};

const VERSION_1: &str = include_str!("../fixtures/project-v1.json");

/// Saves as the app does: the project, and then any that the storage refused earlier.
fn save(library: &mut Library, id: &str, project: &Project) -> Result<(), SaveError> {
    library.write(id, project.to_json())?;
    library.retry().map_err(SaveError::Fault)
}

#[derive(Clone, Default)]
struct Device {
    items: Rc<RefCell<BTreeMap<String, String>>>,
    fault: Rc<Cell<Option<Fault>>>,
    /// The most characters of all texts together.
    room: Option<usize>,
}

impl Storage for Device {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }
    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }
    fn set(&self, key: &str, text: &str) -> Result<(), Fault> {
        self.fault.get().map_or(Ok(()), Err)?;
        let others = self
            .items
            .borrow()
            .iter()
            .filter(|item| item.0 != key)
            .map(|item| item.1.len())
            .sum::<usize>();
        if self.room.is_some_and(|room| others + text.len() > room) {
            return Err(Fault::Full);
        }
        self.items.borrow_mut().insert(key.into(), text.into());
        Ok(())
    }
    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }
}

impl Device {
    fn tab(&self) -> Library {
        Library::new(Box::new(self.clone()))
    }
}

fn named(name: &str) -> Project {
    Project::with_stand(stand(&format!("name={name}")))
}

#[test]
fn other_data_is_refused_with_its_cause() {
    let cause = |json: &str| say(&Project::from_json(json).unwrap_err());
    assert!(cause(&VERSION_1.replace("\"version\":1", "\"version\":99")).contains("newer release"));
    assert!(cause(&VERSION_1[..200]).contains("damaged at line 1"));
    assert!(cause(&VERSION_1.replace("\"id\":2", "\"id\":5")).contains("repeated"));
    assert!(
        cause(&VERSION_1.replace("\"details\"", "\"extra\":1,\"details\"")).contains("damaged")
    );
    assert!(cause("{\"name\":1}").contains("not a Mill Spindle"));
}

#[test]
fn keystrokes_in_one_field_undo_together() {
    let mut history = History::new(String::new());
    for (field, key) in [("a", '6'), ("a", '0'), ("b", '8')] {
        history.edit(Some(field), (), &mut |text| text.push(key));
    }
    history.undo();
    assert_eq!(history.present(), "60");
    history.undo();
    assert!(history.present().is_empty() && !history.can_undo());
    history.redo();
    history.edit(None, (), &mut |text| text.push('!'));
    assert!(history.present() == "60!" && !history.can_redo());
}

#[test]
fn a_tab_never_writes_over_what_it_has_not_read() {
    let device = Device::default();
    let (mut first, mut second) = (device.tab(), device.tab());
    save(&mut first, "a", &named("one")).unwrap();
    second.open("a").unwrap();
    save(&mut first, "a", &named("two")).unwrap();
    assert_eq!(save(&mut second, "a", &named("three")), Err(SaveError::Conflict));
    assert_eq!(second.open("a"), Ok(named("two")));
    assert_eq!(save(&mut second, "a", &named("three")), Ok(()));
}

#[test]
fn unreadable_data_is_listed_and_left_untouched() {
    let device = Device::default();
    device.set("mill-spindle:project:a", "{broken").unwrap();
    let mut tab = device.tab();
    assert!(tab.open("a").is_err() && tab.list()[0].project.is_err());
    assert_eq!(save(&mut tab, "a", &named("one")), Err(SaveError::Conflict));
    assert_eq!(tab.raw("a").unwrap(), "{broken");
}

#[test]
fn refused_work_stays_in_memory_and_is_saved_once_there_is_room() {
    let device = Device::default();
    let mut tab = device.tab();
    device.fault.set(Some(Fault::Full));
    assert_eq!(save(&mut tab, "a", &named("one")), Err(SaveError::Fault(Fault::Full)));
    assert_eq!(tab.open("a"), Ok(named("one")));
    device.fault.set(None);
    save(&mut tab, "b", &named("two")).unwrap();
    assert_eq!(device.tab().open("a"), Ok(named("one")));
}

#[test]
fn projects_keep_the_order_given_and_new_ones_come_first() {
    let device = Device::default();
    let ids = || device.tab().list().into_iter().map(|one| one.id).collect::<String>();
    let mut tab = device.tab();
    for id in ["1", "2", "3"] {
        save(&mut tab, id, &named(id)).unwrap();
    }
    tab.swap("2", "1").unwrap();
    assert_eq!(ids(), "312");
    save(&mut tab, "4", &named("4")).unwrap();
    let deleted = tab.delete("1", 0).unwrap();
    assert_eq!(ids(), "432");
    tab.undelete(&deleted).unwrap();
    assert_eq!(ids(), "4312");
    device.fault.set(Some(Fault::Full));
    assert_eq!((tab.swap("4", "3"), ids()), (Err(Fault::Full), "4312".into()));
}

#[test]
fn a_project_without_room_holds_up_no_other() {
    let device = Device { room: Some(2000), ..Device::default() };
    let mut tab = device.tab();
    for (id, name) in [("a", "x".repeat(3000)), ("b", "small".into())] {
        assert_eq!(tab.restore(id, named(&name).to_json()), Err(Fault::Full));
    }
    assert_eq!(tab.unsaved(), ["a"]);
    assert_eq!(device.tab().open("b"), Ok(named("small")));
}

#[test]
fn every_exported_file_opens_again() {
    let large = named(&"я".repeat(1_000_000));
    let mut project = large.clone();
    project.add_all(&vec![large.stands[0].fields.clone(); 11]).unwrap();
    let files = project.to_files().unwrap();
    let stands = files.iter().flat_map(|file| Project::from_file(file.as_bytes()).unwrap().stands);
    assert!(stands.eq(project.stands));

    project = named("F7");
    project.fields_mut(1).unwrap().set_by_key("remark", &"x".repeat(11_000_000));
    assert!(say(&project.to_files().unwrap_err()).contains("F7 alone would be larger than 10 MB"));
}

#[test]
fn stands_added_after_the_highest_id_still_open() {
    let mut project = named("a");
    project.add(stand("name=b"));
    let mut project =
        Project::from_json(&project.to_json().replace("\"id\":2", "\"id\":2147483647")).unwrap();
    project.duplicate(1, "c");
    project.add_all(&[stand("name=d"), stand("name=e")]).unwrap();
    assert_eq!(Project::from_json(&project.to_json()).unwrap().stands.len(), 5);
}

#[test]
fn a_calendar_identity_by_names_is_kept_only_where_they_tell_stands_apart() {
    let identity = |project_name, device_id, has_namesake| {
        let mut project = named("F1");
        project.details.set_by_key("projectName", project_name);
        calendar_id::assign(&mut project, 1, device_id, has_namesake);
        let reopened = Project::from_json(&project.to_json()).unwrap();
        calendar_id::of(&reopened, &reopened.stands[0])
    };
    // Calendars hold events of this form from format 1's first release.
    assert_eq!(identity("Mill", "a", false), "Mill/1/F1");
    assert_ne!(identity("Mill", "a", true), identity("Mill", "b", true));
    assert_ne!(identity("", "a", false), identity("", "b", false));
}

#[test]
fn a_deleted_project_is_kept_for_30_days_and_overwrites_no_other() {
    let device = Device::default();
    let mut tab = device.tab();
    save(&mut tab, "a", &named("first")).unwrap();
    tab.delete("a", 1000).unwrap();
    // Another tab has kept it, and it is deleted again in the same minute.
    save(&mut tab, "a", &named("second")).unwrap();
    tab.delete("a", 1000).unwrap();

    let mut later = device.tab();
    later.discard_expired(1000 + 43_200);
    for deleted in later.deleted() {
        later.undelete(&deleted).unwrap();
    }
    let titles: Vec<_> =
        later.list().iter().map(|one| say(&one.project.as_ref().unwrap().title())).collect();
    assert_eq!(titles, ["first", "second"]);

    later.delete("a", 1000).unwrap();
    later.discard_expired(1000 + 43_201);
    assert!(later.deleted().is_empty() && device.keys().len() == 1);
}

#[test]
fn the_bin_gives_its_room_to_work_and_loses_nothing() {
    let device = Device { room: Some(2000), ..Device::default() };
    let (mut tab, [old, new]) =
        (device.tab(), ["x", "y"].map(|letter| named(&letter.repeat(1200))));
    save(&mut tab, "a", &old).unwrap();
    let deleted = tab.delete("a", 0).unwrap();
    assert_eq!(save(&mut tab, "b", &new), Ok(()));
    assert_eq!(tab.deleted_text(&deleted), Some(old.to_json()));
}

#[test]
fn a_tab_keeps_its_last_50_visits_through_a_reload() {
    let session = Device::default();
    let mut visits = Visits::new(Box::new(session.clone()));
    for number in 100..=150 {
        visits.put(&number.to_string(), format!("text {number}"));
    }
    let reloaded = Visits::new(Box::new(session));
    assert_eq!(
        ["100", "101", "150"].map(|id| reloaded.get(id)),
        [None, Some("text 101"), Some("text 150")]
    );
}

#[test]
fn a_new_answer_about_a_list_replaces_the_old_one_and_the_oldest_make_room() {
    use crate::project::answers::{remember, remembered};
    let device = Device::default();
    remember(&device, "a\t1\nb\t2\n");
    remember(&device, "a\t3\n");
    assert_eq!(remembered(&device), "b\t2\na\t3\n");
    for id in 1..1000 {
        remember(&device, &format!("{id}\tx\n"));
    }
    assert!(remembered(&device).starts_with("a\t3\n1\tx\n"));
}

#[test]
fn a_link_carries_a_field_by_its_reach_and_not_by_the_spelling_of_its_key() {
    let carried = "motorPowerKw=600 rollHead=A size=28 exactHeads=yes codeDbse=2300 contaminants=scale
        requiredLifeH=9000 shaftDiameterMm=211 installedCode=A2AB1C28 compareB=A2AB1C31 logPeakKnm=300";
    let kept =
        "customer=Acme laterKey=secret service.spindles=4 log.record={} chart.1.date=2027-01-01
        shaft.torqueKnm=9 lubricant.name=x governing.motorPowerKw=600";
    let stand = edited(edited(Entries::default(), carried), kept);
    let fragment = link::fragment(&stand);
    let opened = link::read("2", fragment.rsplit('/').next().unwrap()).unwrap();
    assert_eq!(opened, edited(Entries::default(), carried));
}
