//! The objects of a PDF file, against ISO 32000-1.

use super::support::{run_in, stand};
use crate::base::text::Locale;
use crate::entry::job::{Document, Job, Order};
use crate::project::Project;

/// A file with one character for each byte.
fn written(document: Document, language: &str) -> String {
    let order = Order { stand: Some(1), address: String::new(), date: "2026-12-21".into() };
    let project = Project::with_stand(stand("")).to_json();
    let made = run_in(&Locale::of(language), &Job::Write(document, order), project.as_bytes());
    made.unwrap().bytes.into_iter().map(char::from).collect()
}

/// The word after each use of a key.
fn values<'a>(text: &'a str, key: &str) -> Vec<&'a str> {
    text.split(&format!("/{key} "))
        .skip(1)
        .filter_map(|rest| rest.split_whitespace().next())
        .collect()
}

/// Table 127.
#[test]
fn a_font_program_states_its_decoded_length() {
    for file in [written(Document::Report, "en"), written(Document::ServicePlan, "ru")] {
        let programs = values(&file, "FontFile2");
        assert_eq!(programs.len(), 2);
        for number in programs {
            let (_, object) = file.split_once(&format!("\n{number} 0 obj\n")).unwrap();
            let (dictionary, stream) = object.split_once("stream\n").unwrap();
            let packed = stream.chars().take(values(dictionary, "Length")[0].parse().unwrap());
            let packed: Vec<_> = packed.map(|byte| u8::try_from(byte).unwrap()).collect();
            let program = miniz_oxide::inflate::decompress_to_vec_zlib(&packed).unwrap();
            assert_eq!(values(dictionary, "Length1"), [program.len().to_string()]);
            assert!(ttf_parser::Face::parse(&program, 0).unwrap().tables().glyf.is_some());
        }
    }
}

/// 9.6.4. A program that joins PDFs may take two fonts of one name for the same.
#[test]
fn other_glyphs_have_another_subset_tag() {
    let files = [written(Document::Report, "en"), written(Document::Report, "ru")];
    let names = files.iter().flat_map(|file| values(file, "FontName"));
    let tags: std::collections::BTreeSet<_> =
        names.map(|name| name[1..].split_once('+').unwrap().0).collect();
    assert_eq!(tags.len(), 4);
    assert!(tags.iter().all(|tag| tag.len() == 6 && tag.bytes().all(|c| c.is_ascii_uppercase())));
}

/// 14.9.2 and 14.4.
#[test]
fn a_file_states_its_language_and_has_an_identifier() {
    let [report, plan] =
        [Document::Report, Document::ServicePlan].map(|document| written(document, "de"));
    assert_eq!(values(&report, "Lang"), ["(de)"]);
    let identifier = |file: &str| values(file.rsplit_once("trailer").unwrap().1, "ID").concat();
    assert_ne!(identifier(&report), identifier(&plan));
}
