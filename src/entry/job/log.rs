//! The job that takes its file in pieces, since that may be larger than the memory.

use super::request::{Job, Output, Request};
use crate::base::text::{Locale, Msg};
use crate::features::torque_log::read::Reader;
use crate::features::torque_log::{Reading, for_api};

/// A torque log that is being read. An error comes back worded.
pub struct LogJob {
    reader: Reader,
    is_for_api: bool,
    locale: Locale,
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
        Some(match serde_json::from_str(&choice) {
            Ok(choice) => Ok(Self { reader: Reader::new(choice), is_for_api, locale }),
            Err(cause) => {
                let cause = cause.to_string();
                let cause = cause.split(" at line ").next().unwrap_or_default();
                Err(locale.say(&Msg::new("log.options").with("cause", cause)))
            }
        })
    }

    pub fn push(&mut self, bytes: &[u8]) -> Result<(), String> {
        self.reader.push(bytes).map_err(|cause| self.locale.say(&cause))
    }

    pub fn finish(self) -> Result<Output, String> {
        let log = self.reader.finish().map_err(|cause| self.locale.say(&cause))?;
        let text = if self.is_for_api {
            for_api(&log, &self.locale)
        } else {
            serde_json::to_string(&Reading::of(log)).unwrap_or_default()
        };
        Ok(Output { text, bytes: Vec::new() })
    }
}
