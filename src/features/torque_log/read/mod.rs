//! Reads a recorder's export in pieces: its first megabyte says how, and `log-scan` does the rest.

mod columns;
mod names;
mod plan;
mod problem;
mod table;

use encoding_rs::{Decoder, UTF_8};
use log_scan::{Fault, Scanner, Summary};

use columns::Columns;
pub use columns::{Choice, Guess, Offered, TIME_UNITS};
pub use names::{PER_CENT, TORQUE_UNITS};
use plan::Plan;
pub use problem::Problem;
use table::Table;

use crate::base::text::Msg;
use crate::formats::spreadsheet::encoding_of;

/// The header and the first rows must lie within this many bytes.
pub const HEAD_BYTES: usize = 1 << 20;

/// A log that has been read to its end.
pub struct Log {
    pub columns: Vec<String>,
    pub torque_column: String,
    pub summary: Summary,
    pub problems: Vec<Problem>,
}

struct Scanning {
    plan: Plan,
    scanner: Scanner,
    /// `None` for UTF-8, which is scanned as it is.
    decoder: Option<Decoder>,
}

pub struct Reader {
    choice: Choice,
    head: Vec<u8>,
    scanning: Option<Scanning>,
}

fn refusal(fault: Fault) -> Msg {
    match fault {
        Fault::Backwards { line } => Msg::new("log.backwards").with("line", line),
        Fault::NotText { line } => Msg::new("log.binary").with("line", line),
    }
}

/// Does something with the columns that a log's head shows.
fn with_columns<T>(head: &[u8], act: impl FnOnce(&Columns) -> Result<T, Msg>) -> Result<T, Msg> {
    let text = encoding_of(head, names::is_known_word).decode(head).0;
    act(&Columns::of(Table::find(&text, head.len() < HEAD_BYTES)?))
}

/// The columns of a log, and what each seems to be. `head` is its first [`HEAD_BYTES`].
pub fn guess(head: &[u8]) -> Result<Guess, Msg> {
    with_columns(head, |columns| Ok(columns.guess()))
}

impl Scanning {
    fn push(&mut self, bytes: &[u8]) -> Result<(), Msg> {
        let Some(decoder) = &mut self.decoder else {
            return self.scanner.push(bytes).map_err(refusal);
        };
        let mut text = vec![0; decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0)];
        let (_, _, written, _) = decoder.decode_to_utf8(bytes, &mut text, false);
        self.scanner.push(&text[..written]).map_err(refusal)
    }
}

impl Reader {
    pub fn new(choice: Choice) -> Self {
        Self { choice, head: Vec::new(), scanning: None }
    }

    fn start(&mut self) -> Result<Scanning, Msg> {
        let head = std::mem::take(&mut self.head);
        let plan = with_columns(&head, |columns| columns.plan(&self.choice))?;
        let encoding = encoding_of(&head, names::is_known_word);
        let decoder = (encoding != UTF_8).then(|| encoding.new_decoder());
        let mut scanning = Scanning { scanner: Scanner::new(plan.layout.clone()), plan, decoder };
        scanning.push(head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&head))?;
        Ok(scanning)
    }

    /// Takes the next piece of the file, which may end anywhere.
    pub fn push(&mut self, mut bytes: &[u8]) -> Result<(), Msg> {
        if self.scanning.is_none() {
            let (head, rest) = bytes.split_at(bytes.len().min(HEAD_BYTES - self.head.len()));
            self.head.extend(head);
            bytes = rest;
            if self.head.len() == HEAD_BYTES {
                self.scanning = Some(self.start()?);
            }
        }
        self.scanning.as_mut().map_or(Ok(()), |scanning| scanning.push(bytes))
    }

    pub fn finish(mut self) -> Result<Log, Msg> {
        let Scanning { plan, scanner, .. } =
            self.scanning.take().map_or_else(|| self.start(), Ok)?;
        let mut summary = scanner.finish().map_err(refusal)?;
        if summary.samples == 0 {
            let refusal = Msg::new("log.noValues").with("column", plan.torque_column);
            return Err(refusal.with("line", plan.layout.skipped_lines + 1));
        }
        let mut problems = plan.problems;
        problems.extend(Problem::all_in(&summary));
        if plan.has_speed && summary.speeds.is_none() {
            problems.push(Problem::SpeedIncomplete { line: plan.header_line });
        }
        summary.speeds = summary.speeds.filter(|_| plan.speed_is_rpm);
        Ok(Log { columns: plan.names, torque_column: plan.torque_column, summary, problems })
    }
}
