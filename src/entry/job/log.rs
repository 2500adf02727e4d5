//! The jobs of a torque log. The reading takes its file in pieces, since that may be larger than the memory.

use super::request::{Job, Output, Request};
use crate::base::prelude::*;
use crate::features::torque_log::read::{Answers, Doubt, HEAD_BYTES, Mapping, Reader, propose};
use crate::features::torque_log::{Preview, Reading, for_api};

/// A torque log that is being read. An error comes back worded.
pub struct LogJob {
    answers: Answers,
    /// The file's start, until it has given the reader its mapping.
    head: Vec<u8>,
    reader: Option<Reader>,
    is_for_api: bool,
    locale: Locale,
}

fn answers(json: &str) -> Result<Answers, Msg> {
    serde_json::from_str(json).map_err(|cause| {
        let cause = cause.to_string();
        Phrase::LOG_OPTIONS.with_cause(cause.split(" at line ").next().unwrap_or_default())
    })
}

pub(super) fn preview(head: &[u8], choice: &str, locale: &Locale) -> Result<String, Msg> {
    let preview = Preview::of(head, &answers(choice)?, locale)?;
    Ok(serde_json::to_string(&preview).expect("a preview is plain data"))
}

impl LogJob {
    /// `None` for a request of any other kind.
    pub fn open(request: &str) -> Option<Result<Self, String>> {
        let Ok(Request { locale, job: Job::ReadLog { choice, is_for_api } }) =
            serde_json::from_str(request)
        else {
            return None;
        };
        let locale = Locale::from_settings(&locale);
        Some(match answers(&choice) {
            Ok(answers) => Ok(Self { answers, head: Vec::new(), reader: None, is_for_api, locale }),
            Err(cause) => Err(locale.say(&cause)),
        })
    }

    fn refusal(&self, doubts: &[Doubt]) -> Msg {
        let worded: Vec<_> = doubts.iter().map(|doubt| self.locale.say(&doubt.message())).collect();
        Phrase::LOG_DOUBTFUL.with_doubts(worded.join(" "))
    }

    /// For the API the guesses are read in any case, so that its refusal names the doubts in the rows too.
    fn start(&mut self) -> Result<Reader, Msg> {
        let head = std::mem::take(&mut self.head);
        let proposal = propose(&head, &self.answers)?;
        let mapping: Mapping = if self.is_for_api || self.answers.allow_doubts == Some(true) {
            proposal.with_doubts()
        } else {
            proposal.certain().map_err(|questions| self.refusal(&questions))?
        };
        let mut reader = Reader::new(&mapping);
        reader.push(&head)?;
        Ok(reader)
    }

    fn take(&mut self, mut bytes: &[u8]) -> Result<(), Msg> {
        if self.reader.is_none() {
            let (head, rest) = bytes.split_at(bytes.len().min(HEAD_BYTES - self.head.len()));
            self.head.extend(head);
            bytes = rest;
            if self.head.len() == HEAD_BYTES {
                self.reader = Some(self.start()?);
            }
        }
        self.reader.as_mut().map_or(Ok(()), |reader| reader.push(bytes))
    }

    pub fn push(&mut self, bytes: &[u8]) -> Result<(), String> {
        self.take(bytes).map_err(|cause| self.locale.say(&cause))
    }

    pub fn finish(mut self) -> Result<Output, String> {
        let log = self.reader.take().map_or_else(|| self.start(), Ok).and_then(Reader::finish);
        let log = log.map_err(|cause| self.locale.say(&cause))?;
        if !log.doubts.is_empty() && self.answers.allow_doubts != Some(true) {
            return Err(self.locale.say(&self.refusal(&log.doubts)));
        }
        let text = if self.is_for_api {
            for_api(&log, &self.locale)
        } else {
            serde_json::to_string(&Reading::of(&log)).unwrap_or_default()
        };
        Ok(Output { text, bytes: Vec::new() })
    }
}
