//! The names of a project's files.

use std::collections::BTreeSet;

use crate::base::prelude::*;
use crate::base::text::LANGUAGES;
use crate::entry::job::Document;
use crate::features::model::Arranged;
use crate::features::model::Position;
use crate::formats::file_name;
use crate::sizing::ListFormat;

fn names(title: &str, language: &str) -> [String; 9] {
    let documents = [
        Document::Report,
        Document::ServicePlan,
        Document::Model(Arranged::Straight),
        Document::Model(Arranged::Installed(Position::default())),
        Document::Envelope,
        Document::CadArchive,
        Document::StandList(ListFormat::Xlsx),
        Document::StandList(ListFormat::Csv),
        Document::ServiceCalendar,
    ];
    documents.map(|document| {
        let title = document.file_title(title, &Locale::of(language));
        format!("{}.{}", file_name::stem(&title), document.extension())
    })
}

#[test]
fn a_file_is_named_in_the_user_s_language() {
    let english = [
        "Stand 5.pdf",
        "Stand 5 (Service plan).pdf",
        "Stand 5.step",
        "Stand 5 (as installed).step",
    ];
    assert_eq!(names("Stand 5", "en")[..4], english);
    assert_eq!(names("F1/2", "de")[..2], ["F1-2.pdf", "F1-2 (Wartungsplan).pdf"]);
}

#[test]
fn no_two_documents_share_a_name_whatever_the_title() {
    for (language, length) in LANGUAGES.iter().flat_map(|one| (0..100).map(|n| (one.0, n))) {
        let suffixes = names("x", language).map(|name| name[1..name.find('.').unwrap()].to_owned());
        for ending in ["", ". .", &suffixes[1], &suffixes[3]] {
            let names = names(&("Щ".repeat(length) + ending), language);
            let distinct: BTreeSet<_> = names.iter().map(|name| name.to_lowercase()).collect();
            assert_eq!(distinct.len(), names.len(), "{names:?}");
            assert!(names[1].ends_with(").pdf") && names[3].ends_with(").step"), "{names:?}");
        }
    }
}
