//! The e-mail that goes with an enquiry's PDF.

use super::mailto::{encoded, mailto, recipients};
use crate::base::prelude::*;
use crate::project::{Project, Stand, link};
use crate::sizing::enquiry::{CONTACT_NAME, CUSTOMER, MESSAGE, PHONE, sorted_contact};

/// Chromium on Windows drops a `mailto:` address of more than 2,048 characters.
pub(crate) const LONGEST_MAILTO: usize = 2000;
/// The room, once encoded, for the subject's title and for each name and contact line.
const LONGEST_PART: usize = 240;
/// The same for the customer's message, which the PDF holds whole.
const LONGEST_MESSAGE: usize = 700;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Letter {
    /// Addresses with commas between them. Empty if the text that was given holds none.
    pub to: String,
    pub subject: String,
    pub body: String,
}

/// One line that takes at most `room` characters once encoded.
fn shortened(text: &str, room: usize) -> String {
    let mut line = String::new();
    for letter in text.trim().chars() {
        line.push(if letter.is_control() { ' ' } else { letter });
        if encoded(&line).len() + encoded("…").len() > room {
            line.pop();
            return line + "…";
        }
    }
    line
}

impl Letter {
    /// About one stand, or the whole project. It holds as much as fits in [`LONGEST_MAILTO`], in
    /// this order: the first stand, the contact and the message, the other stands or the link to `address`.
    pub(crate) fn write(
        project: &Project,
        stand: Option<u32>,
        to: &str,
        address: &str,
        locale: &Locale,
    ) -> Self {
        let only = stand.and_then(|id| project.stand(id));
        let name = |title: &Msg| Msg::verbatim(shortened(&locale.say(title), LONGEST_PART));
        let title = name(&only.map_or_else(|| project.title(), Stand::title));
        let letter = |stands: &[String], contact: &[String]| Self {
            to: recipients(to),
            subject: locale.say(&Phrase::MAIL_SUBJECT.with_title(title.clone())),
            body: [
                &[locale.text(Phrase::MAIL_OPENING), String::new()],
                stands,
                &[String::new()],
                contact,
            ]
            .concat()
            .join("\r\n"),
        };
        let fits = |stands: &[String], contact: &[String]| {
            letter(stands, contact).mailto().len() <= LONGEST_MAILTO
        };
        let asked: Vec<_> =
            project.stands.iter().filter(|one| stand.is_none_or(|id| id == one.id)).collect();
        let listed = |lines: &[String]| {
            let more = (lines.len() < asked.len()).then(|| locale.text(Phrase::MAIL_MORE));
            lines.iter().cloned().chain(more).collect::<Vec<_>>()
        };
        let mut candidates = asked.iter().map(|one| {
            let line = one.line();
            let likely = one.likely(&line).map(|likely| likely.in_words(locale));
            let code = Phrase::LABELLED.with_label(name(&one.title()));
            let code = locale.say(&code.with_text(line.summary.code));
            [code].into_iter().chain(likely).collect::<Vec<_>>().join("\r\n")
        });

        let (mut stands, mut contact) = (Vec::new(), Vec::new());
        let mut add_stand = |stands: &mut Vec<_>, contact: &[String]| {
            candidates
                .next()
                .is_some_and(|line| add(stands, line, |all| fits(&listed(all), contact)))
        };
        let mut room = add_stand(&mut stands, &contact);
        let details = sorted_contact(&project.details);
        let parts = [CONTACT_NAME, CUSTOMER, PHONE].map(|field| (field, LONGEST_PART));
        for (field, room) in parts.into_iter().chain([(MESSAGE, LONGEST_MESSAGE)]) {
            let line = shortened(details.get(field), room);
            if !line.is_empty() {
                add(&mut contact, line, |all| fits(&listed(&stands), all));
            }
        }
        while room {
            room = add_stand(&mut stands, &contact);
        }
        let mut stands = listed(&stands);
        if let Some(only) = only {
            let link = address.to_owned() + &link::fragment_for_qr(&only.fields);
            add(&mut stands, link, |all| fits(all, &contact));
        }
        letter(&stands, &contact)
    }

    pub(crate) fn mailto(&self) -> String {
        mailto(&self.to, &self.subject, &self.body)
    }
}

/// Adds a line if the lines then still fit, and says whether it did.
fn add(lines: &mut Vec<String>, line: String, fit: impl Fn(&[String]) -> bool) -> bool {
    lines.push(line);
    let fits = fit(lines);
    if !fits {
        lines.pop();
    }
    fits
}
