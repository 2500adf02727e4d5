//! A schedule as an iCalendar file (RFC 5545), with one all-day event for each task and date.
//!
//! It has no recurrence rules: a monthly one skips the months that lack its day.

use super::date::Date;
use super::schedule::Schedule;
use crate::base::prelude::*;
use crate::project::calendar_id::fingerprint;

/// The most octets in a line.
const LINE: usize = 75;

fn escaped(text: &str) -> String {
    let mut safe = String::new();
    for letter in text.chars() {
        match letter {
            '\\' | ';' | ',' => safe.extend(['\\', letter]),
            '\n' => safe += "\\n",
            _ if letter.is_control() => safe.push(' '),
            _ => safe.push(letter),
        }
    }
    safe
}

/// A line with its ending, folded between characters.
fn folded(line: &str) -> String {
    let (mut written, mut used) = (String::new(), 0);
    for letter in line.chars() {
        if used + letter.len_utf8() > LINE {
            written += "\r\n ";
            used = 1;
        }
        written.push(letter);
        used += letter.len_utf8();
    }
    written + "\r\n"
}

/// `identity` tells this stand from others, so that a second import updates the first's events.
pub(crate) fn write(
    schedule: &Schedule,
    stand: &Msg,
    identity: &str,
    today: Date,
    locale: &Locale,
) -> String {
    let compact = |date: Date| date.to_string().replace('-', "");
    let owner = fingerprint(&format!("{identity}/{}", schedule.start));
    let head = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//mill-spindle//service plan//EN"];
    let mut lines = Vec::from(head.map(String::from));
    for event in &schedule.events {
        let summary = Msg::labelled(stand.clone(), event.title());
        let about = [event.how(), event.interval()].map(|line| locale.say(&line)).join("\n");
        lines.extend([
            "BEGIN:VEVENT".into(),
            format!("UID:{owner:016x}-{}-{}@mill-spindle", event.task, compact(event.date)),
            format!("DTSTAMP:{}T000000Z", compact(today)),
            format!("DTSTART;VALUE=DATE:{}", compact(event.date)),
            format!("DTEND;VALUE=DATE:{}", compact(event.date.succ_opt().unwrap_or(event.date))),
            format!("SUMMARY:{}", escaped(&locale.say(&summary))),
            format!("DESCRIPTION:{}", escaped(&about)),
            "TRANSP:TRANSPARENT".into(),
            "END:VEVENT".into(),
        ]);
    }
    lines.push("END:VCALENDAR".into());
    lines.iter().map(|line| folded(line)).collect()
}
