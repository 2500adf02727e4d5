//! Short ways to run the jobs for stand lists.

use mill_spindle::job::{self, Output};
use mill_spindle::project::Project;
use serde_json::Value;

pub const SAMPLE: &str = include_str!("../fixtures/stands.csv");

pub fn run(kind: &str, text: &str, bytes: &[u8]) -> Result<Output, String> {
    job::run(kind, text, bytes, &mut |_| {})
}

pub fn read(file: impl AsRef<[u8]>) -> Value {
    serde_json::from_str(&run("readStands", "", file.as_ref()).unwrap().text).unwrap()
}

/// The stands of a file that has no problem.
#[track_caller]
pub fn stands(file: impl AsRef<[u8]>) -> Value {
    let mut result = read(file);
    assert_eq!(result["problems"], serde_json::json!([]));
    result["stands"].take()
}

/// Asserts each problem's cell, and some words of its message.
#[track_caller]
pub fn has_problems(result: &Value, expected: &[(&str, &str)]) {
    let problems = result["problems"].as_array().unwrap();
    assert_eq!(problems.len(), expected.len(), "{problems:#?}");
    for (problem, (cell, words)) in problems.iter().zip(expected) {
        assert_eq!(problem["cell"], *cell, "{problem}");
        assert!(problem["message"].as_str().unwrap().contains(words), "{problem}");
    }
}

#[track_caller]
pub fn is_refused(file: impl AsRef<[u8]>, words: &str) {
    let cause = run("readStands", "", file.as_ref()).unwrap_err();
    assert!(cause.contains(words), "{cause}");
}

/// What the screen would import.
pub fn imported(file: impl AsRef<[u8]>, settings: &str) -> Project {
    Project::from_file(&run("preview", settings, file.as_ref()).unwrap().bytes).unwrap()
}
