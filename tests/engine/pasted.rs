//! Codes and links as they are copied from a letter.

use crate::products::open_code;
use crate::project::pasted::{code_in, fragment_in};

#[test]
fn a_code_is_found_among_labels_quotes_and_punctuation() {
    for code in ["A2FB1C4602300", "a2f b1 c46 2300", "BC31.2000.0000", "BC 31 2000 0"] {
        let wrapped = [
            "\"#\"",
            "“#”",
            "«#».",
            "'#',",
            "(#)",
            "Code: #",
            "code #",
            "Order code:\t„#“",
            "Код заказа #;",
            "Stand 5: #.",
            "Codice d’ordine: #",
        ];
        for text in wrapped.map(|around| around.replace('#', code)) {
            assert_eq!(code_in(&text), code, "{text}");
            assert!(open_code(code_in(&text)).is_ok(), "{text}");
        }
    }
    assert_eq!(code_in("<https://maker.example:8443/app/#/code/A2FB1C4602300>."), "A2FB1C4602300");
}

#[test]
fn what_is_no_code_is_still_refused() {
    for text in [
        "",
        "\"\"",
        "Code:",
        "Code: A2FB1C",
        "A2FB1C4602300 or A2FB1C2802300",
        "A2FB1C4602300, 2 pieces",
    ] {
        assert!(open_code(code_in(text)).is_err(), "{text}");
    }
}

#[test]
fn a_link_ends_before_the_punctuation_of_its_sentence() {
    let link = "https://maker.example/app/#/stand/2/eyJh-_";
    for around in ["@", "@.", "See @, please", "<@>", "(@).", "“@”!"] {
        assert_eq!(fragment_in(&around.replace('@', link)), Some("#/stand/2/eyJh-_"), "{around}");
    }
    assert_eq!(fragment_in("A2FB1C4602300"), None);
}
