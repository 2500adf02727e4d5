//! The Rust names that the docs show, used from outside the crate.

use mill_spindle::gear::{Code, Stand, check, example};
use mill_spindle::{Entries, Verdict, job};

fn verdict(code: &str, entries: &Entries) -> Verdict {
    Verdict::of(&check(&Code::parse(code).unwrap(), &Stand::new(&Stand::read(entries))))
}

#[test]
fn a_program_checks_a_stand() {
    let mut stand = example();
    assert_eq!(verdict("A2FB1C2802300", &stand), Verdict::Pass);
    stand.set_by_key("motorPowerKw", "1800");
    assert_eq!(verdict("A2FB1C2802300", &stand), Verdict::Fail);
}

#[test]
fn a_program_runs_each_job_by_its_name() {
    let run = |name, text, bytes: &[u8]| job::run(name, text, bytes, &mut |_| ());
    let list = b"Stand,Motor power [kW],Motor base speed [rpm]\nF1,600,896\n";
    assert!(run("readStands", "", list).unwrap().text.contains(r#""motorPowerKw":600"#));
    let project = run("previewSheets", "", list).unwrap().bytes;
    assert_eq!(run("preview", "", list).unwrap().bytes, project);
    assert!(String::from_utf8_lossy(&run("csv", "", &project).unwrap().bytes).contains("F1"));
    assert!(run("xlsx", "", &project).unwrap().bytes.starts_with(b"PK"));
    assert!(run("template", "xlsx universal", &[]).unwrap().bytes.starts_with(b"PK"));
    assert!(run("pdf", "", &project).unwrap_err().contains("pdf"));
}
