//! The e-mail that goes with an enquiry, and who can be answered.

use super::support::{entries_of, field, stand};
use crate::base::form::Entries;
use crate::base::text::Locale;
use crate::features::report::letter::Letter;
use crate::project::Project;
use crate::sizing::enquiry::{sorted_contact, unreachable};

fn mill(name: &str, count: usize) -> Project {
    let mut project = Project::new();
    for key in ["projectName", "contactName", "customer", "phone", "message"] {
        project.details.set_by_key(key, name);
    }
    project.add_all(&vec![stand("").changed(&vec![(field("name"), name.into())]); count]).unwrap();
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
        let contact = entries_of(&[("email", email), ("phone", phone)]);
        assert_eq!(unreachable(&contact).map(|fault| fault.0.key), field, "{email} {phone}");
    }
}

#[test]
fn a_phone_number_in_place_of_the_address_is_sent_as_a_phone_number() {
    let sorted = |pairs: &[_]| sorted_contact(&entries_of(pairs));
    assert_eq!(
        sorted(&[("email", "+39 0141 492811")]),
        entries_of(&[("phone", "+39 0141 492811")])
    );
    assert_eq!(
        sorted(&[("email", "555 0100"), ("phone", "555 0199")]),
        entries_of(&[("phone", "555 0100, 555 0199")])
    );
    let address = [("email", "stand12345@mill.example")];
    assert_eq!(sorted(&address), entries_of(&address));
}

#[test]
fn the_letter_holds_the_message() {
    let mut project = mill("F1", 1);
    project.details.set_by_key("message", "Two pieces,\nby March.");
    assert!(
        Letter::write(&project, Some(1), "", "", &Locale::complete())
            .body
            .ends_with("Two pieces, by March.")
    );
}

/// What stands between `mailto:` and the first header.
fn recipients(typed: &str) -> String {
    let address = Letter::write(&mill("F1", 1), None, typed, "", &Locale::of("en")).mailto();
    let (to, headers) = address.strip_prefix("mailto:").unwrap().split_once('?').unwrap();
    let names: Vec<_> =
        headers.split('&').map(|header| header.split('=').next().unwrap()).collect();
    assert_eq!(names, ["subject", "body"], "{typed}");
    to.to_owned()
}

#[test]
fn recipients_are_bare_addresses_with_commas_between_them() {
    for typed in [
        "a@x.example,b@y.example",
        " a@x.example ;  b@y.example; ",
        "a@x.example b@y.example",
        "a@x.example,\r\n\tb@y.example",
        "Anna Rossi <a@x.example>, \"Bruno, b@home\" <b@y.example>",
        "mailto:a@x.example (sales), b@y.example",
        "\"a@x.example, b@y.example",
    ] {
        assert_eq!(recipients(typed), "a@x.example,b@y.example", "{typed}");
    }
    assert_eq!(recipients("sales, @, x@"), "");
}

#[test]
fn an_address_is_encoded_as_in_the_examples_of_rfc_6068() {
    for (typed, expected) in [
        ("gorby%kremvax@example.com", "gorby%25kremvax@example.com"),
        ("unlikely?address@example.com", "unlikely%3Faddress@example.com"),
        ("Mike&family@example.org", "Mike%26family@example.org"),
        (r#""not@me"@example.org"#, "%22not%40me%22@example.org"),
        (r#""oh\\no"@example.org"#, "%22oh%5C%5Cno%22@example.org"),
        ("user@納豆.example.org", "user@%E7%B4%8D%E8%B1%86.example.org"),
    ] {
        assert_eq!(recipients(typed), expected);
    }
}

#[test]
fn a_typed_recipient_adds_no_header() {
    for typed in [
        "a@x.example?bcc=b@y.example&cc=c@y.example#",
        "a@x.example\r\nBcc: b@y.example",
        "\"a\r\nBcc: b\"@y.example",
        "a@x.example%0D%0ABcc:b@y.example",
    ] {
        let to = recipients(typed);
        assert!(!["%0D", "%0A", "&", "=", "#"].iter().any(|mark| to.contains(mark)), "{to}");
    }
}

#[test]
fn a_long_list_keeps_its_first_recipients_whole() {
    let all: Vec<_> = (10..99).map(|number| format!("buyer{number}@maker.example")).collect();
    assert_eq!(recipients(&all[..20].join("; ")), all[..20].join(","));
    let project = mill(&"Щ".repeat(900), 2);
    let mail = Letter::write(&project, None, &all.join(", "), "", &Locale::of("ru"));
    assert!(mail.mailto().len() <= 2048);
    assert!(mail.to.split(',').zip(&all).all(|(kept, typed)| kept == typed));
}

#[test]
fn every_line_break_of_the_body_is_cr_lf_and_the_subject_has_none() {
    let (subject, body) = ("a\nb".into(), "1\n2\r\n3\r4\n".into());
    assert_eq!(
        Letter { to: "a@x.example; b@y.example".into(), subject, body }.mailto(),
        "mailto:a@x.example,b@y.example?subject=a%20b&body=1%0D%0A2%0D%0A3%0D%0A4%0D%0A"
    );
}
