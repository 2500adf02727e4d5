//! What a report holds. `tests/browser/documents.spec.js` reads the files with other programs.

use std::fs;
use std::path::Path;

use super::support::{SIZE_28, mentions, opened, run_in, stand};
use crate::base::form::Entries;
use crate::base::text::Locale;
use crate::entry::job::{Document, Job, Order};
use crate::features::report::{MOST_IN_FULL, report};
use crate::formats::document::{Block, Cell, Report};
use crate::formats::pdf;
use crate::project::{Project, link};

const ADDRESS: &str = "https://example.com/spindles/";

/// Runs a job on one stand of a project, or on all.
pub(crate) fn make(
    document: Document,
    project: &Project,
    stand: Option<u32>,
) -> Result<Vec<u8>, String> {
    let order = Order { stand, address: ADDRESS.into(), date: "2026-12-21".into() };
    Ok(run_in(&Locale::complete(), &Job::Write(document, order), project.to_json().as_bytes())?
        .bytes)
}

fn of(project: &Project, only: Option<u32>) -> Report {
    let only = only.and_then(|id| project.stand(id));
    report(project, only, ADDRESS, "2026-12-21", &Locale::complete())
}

fn words(report: &Report) -> String {
    serde_json::to_string(report).unwrap().replace('\u{a0}', " ")
}

fn pages(file: &[u8]) -> usize {
    String::from_utf8_lossy(file).matches("/Type /Page\n").count()
}

fn mill(stands: usize) -> Project {
    let mut project = Project::new();
    (0..stands).for_each(|_| _ = project.add(stand("")));
    project
}

#[test]
fn each_verdict_says_which_spindle_it_is_for() {
    let spike = "logPlace=spindle logStepS=0.002 logTorqueKnm=90 logPeakKnm=780";
    let said = |edits: &str| words(&of(&Project::with_stand(stand(edits)), Some(1)));
    let unnamed = said(spike);
    mentions(&unnamed, &["has not been named", "gives no verdict", "are for the proposed design"]);
    assert!(!unnamed.contains("737 kNm"));
    // Size 28 in material C takes a peak of 737 kNm.
    let named = said(&format!("{spike} installedCode={SIZE_28}"));
    let section = format!("The installed spindle, {SIZE_28}, has its own section: fails.");
    mentions(&named, &[&section, "737 kNm", &format!("are for the installed spindle, {SIZE_28}")]);
}

#[test]
fn a_calculator_s_example_does_not_pass() {
    let report = of(&Project::with_stand(stand("shaft.inReport=yes")), Some(1));
    let words = words(&report);
    let (_, section) = words.split_once("Drive-line check").unwrap();
    mentions(section, &["No verdict"]);
    assert!(!section.contains("Pass"));
}

#[test]
fn the_font_has_every_character_of_every_phrase() {
    fn check(path: &Path) {
        // The spellings that stand lists may use are read, never printed.
        if path == Path::new("data/sheet") {
            return;
        }
        if path.is_dir() {
            return fs::read_dir(path).unwrap().for_each(|entry| check(&entry.unwrap().path()));
        }
        let text = fs::read_to_string(path).unwrap();
        let lacking: String = text.chars().filter(|&c| c != '\n' && !pdf::has_glyph(c)).collect();
        assert_eq!(lacking, "", "{}", path.display());
    }
    let languages = fs::read_dir("locales").unwrap().map(|entry| entry.unwrap().path());
    languages.filter(|path| path.is_dir()).for_each(|path| check(&path));
    check(Path::new("data"));
    assert!("≤≥×·πβδτσ√Ø°′″²³⁻■□–“”’…•ЁёЇїҐŁőșß".chars().all(pdf::has_glyph));
}

#[test]
fn a_stand_s_report_holds_its_working_its_form_and_its_link() {
    let mut project = Project::with_stand(opened(SIZE_28, ""));
    project.details.set_by_key("customer", "Северсталь");
    let report = of(&project, Some(1));
    mentions(&words(&report), &[SIZE_28, "Северсталь", "737 kNm", "TAB.04", "(assumed)"]);

    let tables = report.blocks.iter().filter_map(|block| match block {
        Block::Table(table) if table.columns[0].title == "No." => Some(&table.rows),
        _ => None,
    });
    let rows: Vec<_> = tables.flatten().collect();
    let item = |number: &str| rows.iter().find(|row| row[0] == Cell::Text(number.into())).unwrap();
    assert_eq!(rows.len(), 40 + "abcdefghjkl".len());
    assert_eq!(item("02")[3], Cell::Text("600\u{a0}kW".into()));
    assert_eq!(item("14")[3], Cell::Blank);

    let Some(Block::Link { url, .. }) = report.blocks.last() else { panic!("no link") };
    let data = url.strip_prefix("https://example.com/spindles/#/stand/2/").unwrap();
    assert_eq!(link::read("2", data).unwrap(), project.stands[0].fields);
}

#[test]
fn only_a_design_that_passes_is_near_a_limit() {
    let summary = |changes| words(&of(&Project::with_stand(opened(SIZE_28, changes)), Some(1)));
    mentions(&summary(""), &["Nearest to its limit: "]);
    let failing = summary("peakTorqueKnm=800");
    mentions(&failing, &["Peak torque: The peak of 800 kNm"]);
    assert!(!failing.contains("Nearest to its limit"));
}

#[test]
fn a_project_s_report_starts_with_its_order_list() {
    let report = of(&mill(2), None);
    let chapters = report.blocks.iter().filter_map(|block| match block {
        Block::Chapter(title) => Some(title.as_str()),
        _ => None,
    });
    assert_eq!(chapters.collect::<Vec<_>>(), ["Order list", "Mill overview", "Stand 1", "Stand 2"]);
    mentions(&words(&report), &["Size 28, material C is already shared by: Stand 1, Stand 2."]);
    mentions(&words(&of(&mill(0), None)), &["no stands yet"]);
}

#[test]
fn a_very_large_project_gets_its_overview_and_says_so() {
    let report = of(&mill(MOST_IN_FULL + 1), None);
    assert!(!report.blocks.contains(&Block::PageBreak));
    mentions(&words(&report), &["overview alone", "Stand 301"]);
}

#[test]
fn progress_rises_to_the_whole() {
    let mut shares = Vec::new();
    let file = pdf::write(&of(&mill(2), None), &Locale::complete(), &mut |s| shares.push(s));
    assert_eq!((shares.len(), shares.last()), (pages(&file), Some(&1.0)));
    assert!(shares.is_sorted());
}

#[test]
fn text_longer_than_a_page_runs_on_and_loses_only_the_qr_code() {
    let plain = pages(&make(Document::Report, &mill(1), Some(1)).unwrap());
    let project = Project::with_stand(stand(&format!("name={}", "Ж漢\u{0}".repeat(3000))));
    assert!(pages(&make(Document::Report, &project, Some(1)).unwrap()) > plain + 5);
    mentions(&words(&of(&project, Some(1))), &["too long for a QR code"]);
}

#[test]
fn a_stand_that_is_gone_is_refused() {
    mentions(
        &make(Document::Report, &mill(1), Some(2)).unwrap_err(),
        &["no longer in the project"],
    );
    assert!(make(Document::Report, &Project::with_stand(Entries::default()), Some(1)).is_ok());
}

#[test]
fn a_qr_code_has_its_quiet_zone_and_a_limit() {
    let qr = |url: &str| run_in(&Locale::complete(), &Job::Qr { url: url.into() }, &[]);
    // Version 1 has 21 modules, and starts with the seven of a finder pattern.
    let svg = qr("https://a.b/").unwrap().text;
    mentions(&svg, &["viewBox=\"0 0 29 29\"", "d=\"M4 4h7v1", "role=\"img\"", "fill=\"#fff\""]);
    assert!(qr(&"x".repeat(2953)).is_ok());
    mentions(&qr(&"x".repeat(2954)).unwrap_err(), &["too long", "2954", "2953"]);
}
