//! A maker's enquiry form, filled in from a stand as far as the stand is known.

use crate::base::form::{Entries, Field, Style, Values, excerpt};
use crate::base::quantity::Kind;
use crate::base::text::Msg;

/// The contact block, kept in a project's details.
pub static CONTACT: &[Field] = &[
    Field::text("customer"),
    Field::text("contactName"),
    Field::text("email"),
    Field::text("phone"),
    Field::text("fax"),
    Field::text("enquiryNumber"),
    Field::styled("units", Kind::Factor, 1.0, 100_000.0, Style::Count),
];

/// What the customer writes to the maker. It is kept in a project's details too.
pub static MESSAGE: Field = Field::text("message");

fn is_phone_number(text: &str) -> bool {
    !text.contains('@') && text.chars().filter(|c| c.is_numeric()).count() >= 5
}

/// The details, with a phone number that was typed in place of the e-mail address under its own key.
pub fn sorted_contact(details: &Entries) -> Entries {
    let [email, phone] = ["email", "phone"].map(|key| details.get(key).trim());
    if !is_phone_number(email) {
        return details.clone();
    }
    let numbers =
        if phone.is_empty() || phone == email { email.into() } else { [email, phone].join(", ") };
    details.changed(&vec![("email", String::new()), ("phone", numbers)])
}

/// Why the maker could not answer a [`sorted_contact`], and the field to mend.
pub fn unreachable(contact: &Entries) -> Option<(&'static str, Msg)> {
    let [email, phone] = ["email", "phone"].map(|key| contact.get(key).trim());
    // The field may hold several addresses, or a name beside one.
    let is_address = |word: &str| {
        let Some((name, host)) = word.split_once('@') else { return false };
        !name.is_empty() && !host.contains('@') && host.trim_matches('.').contains('.')
    };
    if email.split([' ', ',', ';']).any(is_address) || is_phone_number(phone) {
        return None;
    }
    Some(match (email, phone) {
        ("", "") => ("email", Msg::new("send.needsContact")),
        ("", _) => ("phone", Msg::new("send.badPhone").with("found", excerpt(phone))),
        _ => ("email", Msg::new("send.badEmail").with("found", excerpt(email))),
    })
}

#[derive(Clone, Debug, PartialEq)]
pub struct Enquiry {
    pub sections: Vec<Section>,
    /// The fields that only this form asks for.
    pub extra: Values,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub title: Msg,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    /// The maker's own number or letter; empty where the form has none.
    pub number: &'static str,
    pub label: Msg,
    /// Whether a budget price needs it.
    pub budget: bool,
    /// What is known of it.
    pub value: Option<Msg>,
    /// Whether every part of it is known.
    pub complete: bool,
    /// The fields that answer it.
    pub fields: Vec<&'static Field>,
}

impl Enquiry {
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.sections.iter().flat_map(|section| &section.items)
    }

    /// The items that a budget price still needs, and how many it needs in all.
    pub fn budget(&self) -> (Vec<&Item>, usize) {
        let needed = || self.items().filter(|item| item.budget);
        (needed().filter(|item| !item.complete).collect(), needed().count())
    }
}

impl Item {
    /// An item answered by fields of these forms. Text that cannot be read is shown as typed,
    /// and leaves the item incomplete.
    pub fn answered(label: Msg, keys: &[&str], forms: [&Values; 2], entries: &Entries) -> Self {
        let mut item = Self {
            number: "",
            label,
            budget: false,
            value: None,
            complete: true,
            fields: Vec::new(),
        };
        for key in keys {
            let Some(values) =
                forms.iter().find(|values| values.form.iter().any(|f| f.key == *key))
            else {
                continue;
            };
            let (field, value) = (values.field(key), values.value(key));
            item.fields.push(field);
            item.complete &= value.is_some();
            let shown = match value {
                Some(value) if values.is_preset(key) => {
                    Msg::new("enquiry.assumed").with("value", field.show(value))
                }
                Some(value) => field.show(value),
                None if values.is_empty(key) => continue,
                None => Msg::new("enquiry.unreadable").with("text", entries.get(key)),
            };
            item.append(if keys.len() > 1 {
                Msg::new("labelled").with("label", field.label()).with("text", shown)
            } else {
                shown
            });
        }
        item
    }

    pub fn append(&mut self, part: Msg) {
        self.value = Some(match self.value.take() {
            Some(first) => Msg::new("enquiry.parts").with("first", first).with("second", part),
            None => part,
        });
    }

    /// Fills in what follows from the design or from a default.
    pub fn settle(&mut self, value: Option<Msg>) {
        self.complete = value.is_some();
        self.value = value;
    }
}
