//! Reads a log in pieces as its mapping says. It guesses nothing.

use encoding_rs::{Decoder, Encoding, UTF_8};
use log_scan::{Fault, Scanner, Summary};

use super::names::{Meaning, Words, limit, split_name, torque_size};
use super::{Doubt, DoubtKind, Mapping, Problem};
use crate::base::prelude::*;
use crate::sizing::logged::LONGEST_STEP;

/// A log that has been read to its end.
pub(crate) struct Log {
    pub columns: Vec<String>,
    /// Each torque that was read, by its name. The one with the highest peak is first.
    pub torques: Vec<(String, Summary)>,
    pub is_torque_named: bool,
    pub problems: Vec<Problem>,
    pub doubts: Vec<Doubt>,
}

pub(crate) struct Reader {
    mapping: Mapping,
    scanners: Vec<Scanner>,
    /// `None` for UTF-8, which is scanned as it is.
    decoder: Option<Decoder>,
    is_at_start: bool,
}

fn refusal(fault: Fault) -> Msg {
    match fault {
        Fault::Backwards { line } => Phrase::LOG_BACKWARDS.with_line(line),
        Fault::NotText { line } => Phrase::LOG_BINARY.with_line(line),
    }
}

/// The time between real measurements, where a fast step only repeats or interpolates them.
#[expect(clippy::cast_precision_loss, reason = "these are counts of rows")]
fn true_step(Summary { step, shape, .. }: &Summary) -> f64 {
    // Noise has a corner at every second sample.
    let slower = [(shape.changes, 1.5), (shape.corners, 2.5)].map(|(spacing, steps)| {
        let is_evident = *step <= LONGEST_STEP && spacing.count as f64 >= limit("fewestUpdates");
        spacing
            .shortest
            .filter(|shortest| is_evident && *shortest > (steps * step).max(LONGEST_STEP))
    });
    slower.into_iter().flatten().fold(*step, f64::max)
}

/// A series that could be the torque, and first appears beyond the head.
fn late_rival(mapping: &Mapping, summary: &Summary) -> Option<Doubt> {
    let names = summary.other_series.iter().map(|name| String::from_utf8_lossy(name));
    let mut late = names.filter(|name| {
        !mapping.is_torque_named
            && !mapping.columns.iter().any(|own| {
                own.starts_with(&**name)
                    && (own.len() == name.len() || own[name.len()..].starts_with(": "))
            })
    });
    let name = late.find(|name| {
        let (label, unit) = split_name(name);
        let words = Words::of(&label);
        (torque_size(&unit).is_some() || words.has(Meaning::Torque))
            && !words.has(Meaning::SetPoint)
    })?;
    let column = excerpt(&mapping.channels[0].name);
    let detail = format!("{column}, {}", excerpt(&name));
    Some(Doubt { kind: DoubtKind::Rival, line: mapping.header_line, column, detail })
}

impl Reader {
    pub(crate) fn new(mapping: &Mapping) -> Self {
        let encoding = Encoding::for_label(mapping.encoding.as_bytes()).filter(|own| *own != UTF_8);
        let scanners =
            mapping.channels.iter().map(|one| Scanner::new(one.layout.clone())).collect();
        Self {
            mapping: mapping.clone(),
            scanners,
            decoder: encoding.map(Encoding::new_decoder),
            is_at_start: true,
        }
    }

    /// Takes the next piece of the file, which may end anywhere after a byte order mark.
    pub(crate) fn push(&mut self, bytes: &[u8]) -> Result<(), Msg> {
        let mut buffer = Vec::new();
        let text = match &mut self.decoder {
            Some(decoder) => {
                buffer.resize(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0), 0);
                let (_, _, written, _) = decoder.decode_to_utf8(bytes, &mut buffer, false);
                &buffer[..written]
            }
            None if self.is_at_start => bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes),
            None => bytes,
        };
        self.is_at_start = false;
        self.scanners.iter_mut().try_for_each(|scanner| scanner.push(text)).map_err(refusal)
    }

    pub(crate) fn finish(self) -> Result<Log, Msg> {
        let Self { mapping, scanners, .. } = self;
        let (line, mut doubts) = (mapping.header_line, mapping.doubts().to_vec());
        let mut read = Vec::new();
        for (scanner, channel) in scanners.into_iter().zip(&mapping.channels) {
            let (mut summary, column) =
                (scanner.finish().map_err(refusal)?, excerpt(&channel.name));
            if summary.samples == 0 {
                continue;
            }
            let found = Doubt::all_in(&summary, &column, summary.step <= LONGEST_STEP);
            for doubt in found.into_iter().chain(late_rival(&mapping, &summary)) {
                if doubts.iter().all(|known| known.kind != doubt.kind) {
                    doubts.push(doubt);
                }
            }
            let mut problems: Vec<_> = Problem::all_in(&summary).collect();
            if channel.layout.speed.is_some() && !channel.is_speed_in_rpm {
                (summary.mean_speed, summary.top_speed) = (None, None);
                problems.push(Problem::SpeedUnit { line });
            } else if channel.layout.speed.is_some() && summary.mean_speed.is_none() {
                problems.push(Problem::SpeedIncomplete { line });
            }
            summary.step = true_step(&summary);
            read.push(((channel.name.clone(), summary), problems));
        }
        read.sort_by(|a, b| b.0.1.peak.total_cmp(&a.0.1.peak));
        let (torques, problems): (Vec<_>, Vec<_>) = read.into_iter().unzip();
        let Some(problems) = problems.into_iter().next() else {
            let first = &mapping.channels[0];
            let refusal = Phrase::LOG_NO_VALUES.with_column(excerpt(&first.name));
            return Err(refusal.with_line(first.layout.skipped_lines + 1));
        };
        Ok(Log {
            columns: mapping.columns,
            torques,
            is_torque_named: mapping.is_torque_named,
            problems,
            doubts,
        })
    }
}
