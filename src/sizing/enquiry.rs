//! A maker's enquiry form, filled in from a stand as far as the stand is known.

use crate::base::prelude::*;

fields! {
    /// The contact block, kept in a project's details.
    pub(crate) const CONTACT in Project = [
        CUSTOMER = Field::text("customer"),
        CONTACT_NAME = Field::text("contactName"),
        EMAIL = Field::text("email"),
        PHONE = Field::text("phone"),
        FAX = Field::text("fax"),
        ENQUIRY_NUMBER = Field::text("enquiryNumber"),
        UNITS = Field::count("units", 100_000.0),
    ];

    /// The rest of a project's details.
    #[cfg(test)]
    pub(crate) const DETAILS in Project = [
        PROJECT_NAME = Field::text("projectName"),
        MESSAGE = Field::text("message"),
        MAKER_EMAIL = Field::text("makerEmail"),
        /// A phone number may be typed in place of the address.
        EMAIL_OR_PHONE = Field::text("email").named("emailOrPhone"),
    ];
}

fn is_phone_number(text: &str) -> bool {
    !text.contains('@') && text.chars().filter(|c| c.is_numeric()).count() >= 5
}

/// The details, with a phone number that was typed in place of the e-mail address under its own key.
pub(crate) fn sorted_contact(details: &Entries) -> Entries {
    let [email, phone] = [EMAIL, PHONE].map(|field| details.get(field).trim());
    if !is_phone_number(email) {
        return details.clone();
    }
    let numbers =
        if phone.is_empty() || phone == email { email.into() } else { [email, phone].join(", ") };
    details.changed(&vec![(EMAIL, String::new()), (PHONE, numbers)])
}

/// Why the maker could not answer a [`sorted_contact`], and the field to mend.
pub(crate) fn unreachable(contact: &Entries) -> Option<(&'static Field, Msg)> {
    let [email, phone] = [EMAIL, PHONE].map(|field| contact.get(field).trim());
    // The field may hold several addresses, or a name beside one.
    let is_address = |word: &str| {
        let Some((name, host)) = word.split_once('@') else { return false };
        !name.is_empty() && !host.contains('@') && host.trim_matches('.').contains('.')
    };
    if email.split([' ', ',', ';']).any(is_address) || is_phone_number(phone) {
        return None;
    }
    Some(match (email, phone) {
        ("", "") => (EMAIL, Phrase::SEND_NEEDS_CONTACT.msg()),
        ("", _) => (PHONE, Phrase::SEND_BAD_PHONE.with_found(excerpt(phone))),
        _ => (EMAIL, Phrase::SEND_BAD_EMAIL.with_found(excerpt(email))),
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
    pub fn answered(
        label: Msg,
        fields: &[&'static Field],
        forms: [&Values; 2],
        entries: &Entries,
    ) -> Self {
        let mut item = Self {
            number: "",
            label,
            budget: false,
            value: None,
            complete: true,
            fields: Vec::new(),
        };
        for &field in fields {
            let Some(values) = forms.iter().find(|values| values.form.has(field)) else {
                continue;
            };
            let value = values.value(field);
            item.fields.push(field);
            item.complete &= value.is_some();
            let shown = match value {
                Some(value) if values.is_preset(field) => {
                    Phrase::ENQUIRY_ASSUMED.with_value(field.show(value))
                }
                Some(value) => field.show(value),
                None if values.is_empty(field) => continue,
                None => Phrase::ENQUIRY_UNREADABLE.with_text(entries.get(field)),
            };
            item.append(if fields.len() > 1 { Msg::labelled(field.label(), shown) } else { shown });
        }
        item
    }

    pub fn append(&mut self, part: Msg) {
        self.value = Some(match self.value.take() {
            Some(first) => Phrase::ENQUIRY_PARTS.with_first(first).with_second(part),
            None => part,
        });
    }

    /// Fills in what follows from the design or from a default.
    pub fn settle(&mut self, value: Option<Msg>) {
        self.complete = value.is_some();
        self.value = value;
    }
}
