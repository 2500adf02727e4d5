//! The service plan. Dates are counted by hand from the catalogues' intervals.

use super::support::{SIZE_28, edited, entries_of, opened};
use crate::base::check::Status;
use crate::base::form::{Entries, Values};
use crate::base::text::{Locale, Msg, Phrase};
use crate::features::service::date::{self, Date};
use crate::features::service::report::report;
use crate::features::service::{Plan, calendar, chart, lubricant};
use crate::project::{Stand, link};

const SHAFT: &str = "CB18.0795.0140";

fn day(text: &str) -> Date {
    date::read(text).unwrap()
}

fn say(message: &Msg) -> String {
    Locale::complete().say(message).replace('\u{a0}', " ")
}

/// A task's first dates from `today` on.
fn dates(entries: &Entries, today: &str, task: &str, count: usize) -> String {
    let events = Plan::of(entries).schedule(day(today)).unwrap().events;
    let own = events.iter().filter(|event| event.task == task).take(count);
    own.map(|event| event.date.to_string()).collect::<Vec<_>>().join(" ")
}

fn checklist(code: &str, edits: &str) -> String {
    Plan::of(&opened(code, edits)).steps().iter().map(|step| say(&step.text)).collect()
}

#[test]
fn impossible_dates_name_their_fault() {
    assert_eq!(date::read("29.2.2028"), date::read("2028-02-29"));
    for (text, cause) in [
        ("2027-02-31", Phrase::PROBLEM_NO_SUCH_DAY),
        ("2027-02-29", Phrase::PROBLEM_NO_SUCH_DAY),
        ("2100-02-29", Phrase::PROBLEM_NO_SUCH_DAY),
        ("01/02/2027", Phrase::PROBLEM_DATE_FORM),
        ("1.2.27", Phrase::PROBLEM_DATE_FORM),
        ("soon", Phrase::PROBLEM_DATE_FORM),
        ("0027-01-01", Phrase::PROBLEM_DATE_YEAR),
    ] {
        assert_eq!(date::read(text), Err(cause), "{text}");
    }
}

#[test]
fn a_greased_spindle_breaks_in_and_then_settles() {
    let stand = opened(SIZE_28, "service.startDate=2027-01-01");
    let due = |today, task, count| dates(&stand, today, task, count);
    assert_eq!(
        due("2027-01-01", "check", 99),
        "2027-01-03 2027-01-11 2027-02-10 2027-03-12 2027-04-11 2027-05-11 2027-06-10"
    );
    assert_eq!(due("2027-01-27", "grease", 4), "2027-01-28 2027-01-31 2027-02-07 2027-02-14");
    assert_eq!(due("2027-01-01", "overhaul", 2), "2027-11-10 2028-04-10");
    assert_eq!(due("2027-01-01", "splines", 2), "2027-03-01 2027-05-01");
    assert_eq!(due("2040-06-01", "swap", 1), "2041-01-01");
    assert_eq!(due("2040-06-01", "check", 1), "");
}

#[test]
fn months_clamp_without_drifting() {
    let stand = opened(SIZE_28, "service.startDate=2027-12-31 service.lubrication=oil");
    assert_eq!(
        dates(&stand, "2027-01-01", "oil", 4),
        "2028-01-31 2028-02-29 2028-03-31 2028-04-30"
    );
    assert_eq!(dates(&stand, "2027-01-01", "grease", 1), "");
    let leap = opened(SIZE_28, "service.startDate=2024-02-29");
    assert_eq!(dates(&leap, "2026-12-21", "swap", 2), "2027-02-28 2028-02-29");
}

#[test]
fn a_universal_shaft_counts_hours_until_months_come_sooner() {
    let due = |edits, today| {
        dates(&edited(opened(SHAFT, "service.startDate=2027-01-01"), edits), today, "regrease", 2)
    };
    // 200 h are 8 whole days. The first year's last is day 360, and 500 h are 20 days.
    assert_eq!(due("", "2027-01-01"), "2027-01-09 2027-01-17");
    assert_eq!(due("", "2027-12-20"), "2027-12-27 2028-01-16");
    // At 8 h a day the last is day 350, and 2000 h take longer than six months.
    let light = "service.duty=normal service.hoursPerDay=8";
    assert_eq!(due(light, "2027-12-01"), "2027-12-17 2028-06-17");
}

#[test]
fn an_unreadable_setting_holds_the_schedule_back() {
    let stand = opened(SHAFT, "service.startDate=2027-02-31 service.hoursPerDay=0");
    let waits = Plan::of(&stand).schedule(day("2027-01-01")).unwrap_err();
    assert_eq!(say(&waits), "The schedule needs: start-up date, operating hours per day.");
}

#[test]
fn the_checklist_follows_bore_shaft_and_lubrication() {
    let keyed = checklist(SIZE_28, "");
    let shrunk = checklist("A2LB5C2802300", "");
    for own in ["180 °C", "telescope", "until grease runs"] {
        assert!(keyed.contains(own) && !shrunk.contains(own), "{own}");
    }
    for own in ["PFB 1202", "1.5 to 2 bar", "40 to 63 µm"] {
        assert!(shrunk.contains(own) && !keyed.contains(own), "{own}");
    }
    let shaft = checklist(SHAFT, "drivenBore=5 driveBore=6");
    assert!(
        shaft.contains("300 to 350 °C") && shaft.contains("287 Nm") && !shaft.contains("150 °C")
    );
}

#[test]
fn data_sheet_values_are_held_to_their_limits() {
    for (code, edit, expected) in [
        (SIZE_28, "viscosity40=800", Status::Pass),
        (SIZE_28, "viscosity40=799", Status::Fail),
        (SIZE_28, "viscosity40=1801", Status::Fail),
        (SIZE_28, "viscosity40=thick", Status::Missing),
        (SIZE_28, "weld=900", Status::Refer),
        (SIZE_28, "water=0.2", Status::Fail),
        (SIZE_28, "grade=00", Status::Fail),
        (SIZE_28, "ep=no", Status::Fail),
        ("A2LB1C2802300", "viscosity40=680", Status::Pass),
        (SHAFT, "penetration=280", Status::Refer),
        (SHAFT, "penetration=300", Status::Fail),
    ] {
        let edit = format!("lubricant.{edit}");
        let entries = opened(code, &edit);
        let all = Plan::of(&entries).lubricant(&Values::read(lubricant::FORM, &entries));
        let own = all.iter().find(|one| edit.starts_with(one.field.key)).unwrap();
        assert_eq!(own.finding.check.status, expected, "{}", say(&own.finding.message));
    }
}

#[test]
fn five_spindles_take_three_lists_of_spares() {
    let sheets = Plan::of(&opened(SIZE_28, "service.spindles=5")).spares();
    let counts: Vec<_> = sheets[0].rows.iter().map(|row| say(&row.1)).collect();
    assert_eq!(counts, ["3", "3", "6", "6", "6", "24", "1 to 2"]);
    assert_eq!(sheets[1].rows.len(), 21);
}

#[test]
fn the_chart_files_only_sound_entries_and_keeps_them_out_of_links() {
    let mut entries = edited(Entries::default(), "chart.draft.riseK=35");
    assert_eq!(chart::save(&mut entries), Err(chart::DATE));
    for typed in ["chart.draft.date=2027-06-01", "chart.draft.date=1.3.2027 chart.draft.riseK=35.1"]
    {
        entries = edited(entries, typed);
        chart::save(&mut entries).unwrap();
    }
    let flags: Vec<_> =
        chart::records(&entries).iter().map(|r| (r.id, r.warnings().len())).collect();
    assert_eq!(flags, [(2, 1), (1, 0)]);
    assert_eq!(link::fragment(&entries), link::fragment(&Entries::default()));
    chart::edit(&mut entries, 2);
    chart::delete(&mut entries, 2);
    assert_eq!(entries, entries_of(&[("chart.1.date", "2027-06-01"), ("chart.1.riseK", "35")]));
}

#[test]
fn calendar_lines_fold_by_octets_and_events_keep_their_ids() {
    let plan = Plan::of(&opened(SIZE_28, "service.startDate=2027-01-01"));
    let name = Msg::verbatim("Клеть;,\\\n".repeat(9));
    let write = |today| {
        let schedule = plan.schedule(day(today)).unwrap();
        calendar::write(&schedule, &name, "mill", day(today), &Locale::complete())
    };
    let (first, later) = (write("2027-01-01"), write("2027-06-01"));
    assert!(first.split("\r\n").all(|line| line.len() <= 75 && !line.contains(['\r', '\n'])));
    assert!(first.contains(r"SUMMARY:Клеть\;\,\\\n"));
    assert!(first.contains(later.lines().find(|line| line.starts_with("UID:")).unwrap()));
}

/// Wording a message stops a debug build where a phrase or a figure is missing.
#[test]
fn every_kind_of_plan_can_be_worded() {
    for (code, edits, telling) in [
        (SIZE_28, "", "Grease the heads"),
        ("A1AB7C2802300", "service.lubrication=oil", "long-life seals"),
        ("A2AB5C2802300", "service.lubrication=circulating", "no oil feed"),
        (SHAFT, "drivenBore=8", "Mobilux EP111"),
        ("BD18.0795", "service.duty=normal", "Alvania"),
    ] {
        let fields = edited(opened(code, edits), "service.startDate=2027-01-01");
        let report = report(&Stand { id: 1, fields }, day("2027-01-01"), &Locale::complete());
        assert!(format!("{report:?}").contains(telling), "{telling}");
    }
}
