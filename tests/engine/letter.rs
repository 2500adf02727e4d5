//! The e-mail that goes with an enquiry, and who can be answered.

use mill_spindle::enquiry::{sorted_contact, unreachable};
use mill_spindle::form::Entries;
use mill_spindle::project::Project;
use mill_spindle::report::letter::Letter;
use mill_spindle::text::Locale;

use crate::support::stand;

fn mill(name: &str, count: usize) -> Project {
    let mut project = Project::new();
    for key in ["projectName", "contactName", "customer", "phone", "message"] {
        project.details.set(key, name);
    }
    project.add_all(&vec![stand("").changed(&vec![("name", name.into())]); count]).unwrap();
    project
}

#[test]
fn no_text_in_any_language_makes_the_address_too_long() {
    let to = "&".repeat(70) + "@maker.example";
    for language in ["en", "it", "de", "ru"] {
        for letter in ["F", "Щ", "钢", "🏭", "'", "\n&"] {
            for (length, count, only) in [(5, 60, None), (30, 10, None), (900, 2, Some(1))] {
                let (project, locale) = (mill(&letter.repeat(length), count), Locale::of(language));
                let mail = Letter::write(&project, only, &to, "https://maker.example/", &locale);
                assert!(mail.mailto().len() <= 2048, "{language} {letter} {length}");
                assert_eq!(mail.mailto().matches('&').count(), 1);
                assert!(mail.body.contains("C2802300"), "{language} {letter} {length}");
            }
        }
    }
}

#[test]
fn what_fits_is_listed_whole() {
    let write = |count, only| {
        Letter::write(
            &mill("F1", count),
            only,
            "a@b.example",
            "https://b.example/",
            &Locale::of("en"),
        )
    };
    let (all, some) = (write(40, None).body, write(400, None).body);
    assert_eq!((all.matches("C2802300").count(), all.contains("other stands")), (40, false));
    assert!(some.contains("other stands"));
    assert!(write(2, Some(2)).body.contains("https://b.example/#/stand/2/"));
    assert!(
        write(1, None)
            .mailto()
            .starts_with("mailto:a@b.example?subject=Spindle%20enquiry%3A%20F1&body=")
    );
}

#[test]
fn an_address_or_a_number_is_enough() {
    for (email, phone, field) in [
        ("", "", Some("email")),
        (" ", " ", Some("email")),
        ("anna", "", Some("email")),
        ("anna@mill", "", Some("email")),
        ("@mill.example", "12", Some("email")),
        ("", "n/a", Some("phone")),
        ("anna", "+39 (0141) 00-00", None),
        ("Anna <anna@mill.example>; b@mill.example", "", None),
        ("анна@стан.example", "", None),
    ] {
        let contact = Entries::of(&[("email", email), ("phone", phone)]);
        assert_eq!(unreachable(&contact).map(|fault| fault.0), field, "{email} {phone}");
    }
}

#[test]
fn a_phone_number_in_place_of_the_address_is_sent_as_a_phone_number() {
    let sorted = |pairs: &[_]| sorted_contact(&Entries::of(pairs));
    assert_eq!(
        sorted(&[("email", "+39 0141 492811")]),
        Entries::of(&[("phone", "+39 0141 492811")])
    );
    assert_eq!(
        sorted(&[("email", "555 0100"), ("phone", "555 0199")]),
        Entries::of(&[("phone", "555 0100, 555 0199")])
    );
    let address = [("email", "stand12345@mill.example")];
    assert_eq!(sorted(&address), Entries::of(&address));
}

#[test]
fn the_letter_holds_the_message() {
    let mut project = mill("F1", 1);
    project.details.set("message", "Two pieces,\nby March.");
    assert!(
        Letter::write(&project, Some(1), "", "", &Locale::complete())
            .body
            .ends_with("Two pieces, by March.")
    );
}
