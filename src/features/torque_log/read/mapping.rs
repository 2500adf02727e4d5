//! A proposal, and the mapping that only its confirmation can make.

use log_scan::Layout;
use serde::{Deserialize, Serialize};

use super::doubt::Doubt;

/// How one torque is scanned.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Channel {
    pub name: String,
    pub layout: Layout,
    /// A line speed weighs the cubic mean as well, but is no rpm.
    pub is_speed_in_rpm: bool,
}

/// All that a reading needs. No code outside this file can make one, since one field is private.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mapping {
    pub(super) encoding: String,
    pub(super) header_line: usize,
    pub(super) columns: Vec<String>,
    /// Several, where the most demanding of some rivals counts.
    pub(super) channels: Vec<Channel>,
    /// Whether the torque was named, so that a series beyond the head is no rival.
    pub(super) is_torque_named: bool,
    doubts: Vec<Doubt>,
}

/// A mapping that may rest on guesses. Each guess is a question.
pub(crate) struct Proposal(Mapping);

impl Proposal {
    pub(super) fn new(
        encoding: &str,
        (header_line, columns): (usize, Vec<String>),
        channels: Vec<Channel>,
        is_torque_named: bool,
        doubts: Vec<Doubt>,
    ) -> Self {
        Self(Mapping {
            encoding: encoding.into(),
            header_line,
            columns,
            channels,
            is_torque_named,
            doubts,
        })
    }

    /// The mapping if each column is certain or confirmed, and else the open questions.
    pub(crate) fn certain(self) -> Result<Mapping, Vec<Doubt>> {
        if self.0.doubts.is_empty() { Ok(self.0) } else { Err(self.0.doubts) }
    }

    /// Confirms the guesses as doubtful. Each open question becomes a doubt of the log that is read.
    pub(crate) fn with_doubts(self) -> Mapping {
        self.0
    }
}

impl Mapping {
    pub(crate) fn doubts(&self) -> &[Doubt] {
        &self.doubts
    }
}
