//! The order code, in both directions.

use std::fmt;

use super::catalogue::{GroundTeeth, Head, catalogue};
use super::form::*;
use crate::base::prelude::*;
use crate::sizing::spelling::{BLANK, is_separator, latin, one_of, wrong};

/// A well-formed code. Only parsing and the wizard make one, so every letter is in the catalogue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Code {
    pub(crate) roll_head: char,
    pub(crate) roll_bore: u8,
    pub(crate) shaft: char,
    pub(crate) pinion_head: char,
    pub(crate) pinion_bore: u8,
    pub(crate) material: char,
    pub(crate) size: u8,
    /// In millimetres. `None` only in the wizard, until the distance is typed.
    pub(crate) dbse: Option<u32>,
}

/// The characters that a one-character part may hold.
pub(super) fn allowed(part: &Field) -> Vec<char> {
    let catalogue = catalogue();
    match part {
        ROLL_BORE => catalogue.bores("roll"),
        PINION_BORE => catalogue.bores("pinion"),
        SHAFT => catalogue.shafts.iter().map(|shaft| shaft.letter).collect(),
        MATERIAL => catalogue.materials.iter().rev().map(|material| material.letter).collect(),
        ROLL_HEAD | PINION_HEAD => catalogue.heads.iter().map(|head| head.letter).collect(),
        _ => Vec::new(),
    }
}

/// The field that holds the user's choice of a part.
pub(super) fn field_of(part: CodePart) -> &'static Field {
    CHOICES.find(part.name()).unwrap_or(CODE_DBSE)
}

pub(super) fn digit(c: char) -> u8 {
    c as u8 - b'0'
}

/// A letter and a digit start every code.
pub(super) fn starts_like_a_code(text: &str) -> bool {
    let mut start = text.chars().filter(|c| !is_separator(*c)).map(latin);
    start.next().is_some_and(|c| c.is_ascii_alphabetic())
        && start.next().is_some_and(|c| c.is_ascii_digit())
}

fn wrong_dbse(typed: &str) -> Msg {
    wrong(CodePart::DBSE, typed, Phrase::CODE_DBSE_RANGE.msg())
}

impl Code {
    /// Reads a code in any case, with spaces, dots or dashes, unpadded, or with Cyrillic twins.
    ///
    /// ```
    /// let code = mill_spindle::gear::Code::parse("a2f-b1 с46 2300").unwrap();
    /// assert_eq!(code.to_string(), "A2FB1C4602300");
    /// ```
    pub fn parse(text: &str) -> Result<Self, Msg> {
        let code = Self::parse_with_optional_length(text)?;
        code.dbse.map(|_| code).ok_or_else(|| wrong_dbse(""))
    }

    /// The same, but the text may end after the size.
    pub(super) fn parse_with_optional_length(text: &str) -> Result<Self, Msg> {
        let mut rest = text.chars().filter(|c| !is_separator(*c)).map(latin).peekable();
        if rest.peek().is_none() {
            return Err(Phrase::CODE_EMPTY.msg());
        }
        let mut next = |part| one_of(part, rest.next(), allowed(field_of(part)));
        let (roll_head, roll_bore) =
            (next(CodePart::ROLL_HEAD)?, digit(next(CodePart::ROLL_BORE)?));
        let shaft = next(CodePart::SHAFT)?;
        let (pinion_head, pinion_bore) =
            (next(CodePart::PINION_HEAD)?, digit(next(CodePart::PINION_BORE)?));
        let material = next(CodePart::MATERIAL)?;

        let typed: String = rest.by_ref().take(2).collect();
        let sizes = &catalogue().sizes;
        let size = sizes.iter().copied().find(|size| size.to_string() == typed);
        let size = size.ok_or_else(|| wrong(CodePart::SIZE, &typed, sizes.clone()))?;

        let typed: String = rest.collect();
        let well_formed = typed.len() <= 5 && typed.bytes().all(|b| b.is_ascii_digit());
        let dbse = typed.parse().ok().filter(|dbse| well_formed && *dbse > 0);
        if dbse.is_none() && !typed.is_empty() {
            return Err(wrong_dbse(&typed));
        }
        Ok(Self { roll_head, roll_bore, shaft, pinion_head, pinion_bore, material, size, dbse })
    }

    /// Each segment's name and text.
    pub fn segments(&self) -> [(CodePart, String); 8] {
        [
            (CodePart::ROLL_HEAD, self.roll_head.to_string()),
            (CodePart::ROLL_BORE, self.roll_bore.to_string()),
            (CodePart::SHAFT, self.shaft.to_string()),
            (CodePart::PINION_HEAD, self.pinion_head.to_string()),
            (CodePart::PINION_BORE, self.pinion_bore.to_string()),
            (CodePart::MATERIAL, self.material.to_string()),
            (CodePart::SIZE, self.size.to_string()),
            (
                CodePart::DBSE,
                self.dbse.map_or_else(|| BLANK.repeat(5), |dbse| format!("{dbse:05}")),
            ),
        ]
    }

    /// Each part but the length, as the user's choice.
    pub(super) fn choices(&self) -> Changes {
        let parts = self.segments().into_iter().filter(|(part, _)| *part != CodePart::DBSE);
        parts.map(|(part, text)| (field_of(part), text)).collect()
    }

    /// The roll-end head and the pinion-end head.
    pub(super) fn heads(&self) -> [&'static Head; 2] {
        let catalogue = catalogue();
        [catalogue.head(self.roll_head), catalogue.head(self.pinion_head)]
    }

    pub(super) fn with_heads(self, [roll_head, pinion_head]: [char; 2]) -> Self {
        Self { roll_head, pinion_head, ..self }
    }

    /// The same with the standard heads and shaft.
    pub(super) fn standard(self) -> Self {
        let [roll_head, shaft, pinion_head] = catalogue().standard;
        Self { roll_head, shaft, pinion_head, ..self }
    }

    /// Heads A and E become C and G where the teeth are ground.
    pub(super) fn adapted(self, ground_on_request: bool) -> Self {
        let ground = catalogue().material(self.material).is_ground(ground_on_request);
        self.with_heads(self.heads().map(|head| match head.ground_teeth {
            GroundTeeth::Use(other) if ground => other,
            _ => head.letter,
        }))
    }

    /// The reverse of [`Code::adapted`]: heads C and G as A and E, where only the teeth call for them.
    pub(super) fn as_chosen(self, ground_on_request: bool) -> Self {
        let ground = catalogue().material(self.material).is_ground(ground_on_request);
        self.with_heads([self.roll_head, self.pinion_head].map(|letter| {
            let replaced = |head: &&Head| ground && head.ground_teeth == GroundTeeth::Use(letter);
            catalogue().heads.iter().find(replaced).map_or(letter, |head| head.letter)
        }))
    }
}

impl fmt::Display for Code {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.segments().iter().try_for_each(|segment| out.write_str(&segment.1))
    }
}
