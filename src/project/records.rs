//! A stand's records: what has happened to it, as against what it is sized from.

use crate::base::prelude::*;
use crate::sizing::fields::OF_LOG;
use crate::sizing::service::{DUTY, LUBRICATION, SPINDLES};

/// What an entry of a stand belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    /// What the stand is sized and ordered from.
    Design,
    /// The saved inspections.
    Inspections,
    /// An inspection that is still being typed.
    Draft,
    /// The ticked steps of the installation, and the identity of the calendar's events.
    Service,
    /// The figures of a torque log that the checks read.
    LogFigures,
    /// A torque log's file name and trace.
    Log,
    /// The service plan's settings, a lubricant's or a drive-line check's figures, and what later releases add.
    Other,
}

impl Topic {
    pub(crate) fn of(key: &str) -> Self {
        let is_numbered = |rest: &str| rest.starts_with(|first: char| first.is_ascii_digit());
        match key.split_once('.') {
            None if OF_LOG.find(key).is_some() => Self::LogFigures,
            None => Self::Design,
            _ if [SPINDLES.key, LUBRICATION.key, DUTY.key].contains(&key) => Self::Design,
            Some(("chart", rest)) if is_numbered(rest) => Self::Inspections,
            Some(("chart", _)) => Self::Draft,
            Some(("installed" | "calendar", _)) => Self::Service,
            Some(("log", _)) => Self::Log,
            Some(_) => Self::Other,
        }
    }

    /// Whether it is about one physical stand, so that a copy of the stand starts without it.
    pub(crate) fn is_history(self) -> bool {
        !matches!(self, Self::Design | Self::Other)
    }
}

/// The entries whose keys `keep` lets through.
pub(crate) fn kept(fields: &Entries, keep: &dyn Fn(&str) -> bool) -> Entries {
    fields.iter().filter(|(key, _)| keep(key)).collect()
}
