//! The codes of companion flanges and of flange-yoke spares.

use std::fmt;

use super::catalogue::{Flange, Shaft, catalogue};
use super::code::{Reader, millimetres};
use super::drawing;
use super::form::*;
use super::kinds::{Family, FlangeStyle};
use crate::base::prelude::*;
use crate::formats::drawing::Drawing;
use crate::sizing::fields::PRODUCT;
use crate::sizing::spelling::{one_of, wrong};
use crate::sizing::{PartPage, Segment};

pub(super) const BORES: u8 = 14;
const YOKE_DESIGNS: u8 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PartKind {
    /// `EH.C2201.0295`
    Flange,
    /// `DB.C2201.285`
    Spare,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    pub kind: PartKind,
    /// The second letter: the flange's type, or which spare it is.
    pub letter: char,
    pub shaft: &'static Shaft,
    /// A flange's bore design, or a yoke's face design.
    pub design: u8,
    /// A flange's length, or an extra large yoke's flange diameter.
    pub millimetres: Option<u32>,
}

/// Whether a universal code is a part's: its two letters are followed by a series, not a size.
pub(crate) fn is_part(text: &str) -> bool {
    Reader::new(text).take(3).chars().nth(2).is_some_and(|c| !c.is_ascii_digit())
}

/// One flange's bolts (table 27).
pub(super) fn bolts(shaft: &Shaft) -> Option<Msg> {
    shaft.row("table27").and_then(|row| {
        let column = |name: &str| format!("{}.{name}", shaft.series);
        let bolts = Phrase::PARTS_BOLTS
            .with_count(row.text(&column("i")))
            .with_thread(row.text(&column("d")));
        let torque = Quantity::new(row.number(&column("Ma"))?, Kind::BoltTorque);
        Some(bolts.with_length(Quantity::mm(row.number(&column("q"))?)).with_torque(torque))
    })
}

/// The same, or that they are not tabulated.
pub(super) fn bolting(shaft: &Shaft) -> Msg {
    bolts(shaft).unwrap_or(Phrase::RESULT_NOT_TABULATED.msg())
}

impl Part {
    /// ```
    /// let part = mill_spindle::universal::Part::parse("eh c22 01 295").unwrap();
    /// assert_eq!(part.to_string(), "EH.C2201.0295");
    /// ```
    pub fn parse(text: &str) -> Result<Self, Msg> {
        let mut reader = Reader::new(text);
        let is_flange = one_of(CodePart::PART_GROUP, reader.next(), vec!['D', 'E'])? == 'E';
        let flanges =
            catalogue().tables.get("flanges").rows().filter_map(|row| row.key().chars().last());
        let (name, letters) = if is_flange {
            (CodePart::FLANGE_TYPE, flanges.collect())
        } else {
            (CodePart::SPARE, vec!['A', 'B', 'C'])
        };
        let letter = one_of(name, reader.next(), letters)?;
        // The spares' page does not list series S.
        let series =
            catalogue().series.iter().copied().filter(|series| is_flange || *series != 'S');
        let series = one_of(CodePart::SERIES, reader.next(), series.collect())?;
        let shaft = reader.size(series)?;
        let (name, last) = if is_flange {
            (CodePart::BORE_DESIGN, BORES)
        } else {
            (CodePart::YOKE_DESIGN, YOKE_DESIGNS)
        };
        let typed = reader.field(2);
        let design = (1..=last).find(|design| format!("{design:02}") == typed);
        let design = design.ok_or_else(|| wrong(name, &typed, format!("01–{last:02}")))?;
        let rest = reader.groups().join(".");
        let name = if is_flange { CodePart::LENGTH } else { CodePart::FLANGE_DIAMETER };
        let millimetres =
            (is_flange || !rest.is_empty()).then(|| millimetres(name, &rest, 1)).transpose()?;
        Ok(Self {
            kind: if is_flange { PartKind::Flange } else { PartKind::Spare },
            letter,
            shaft,
            design,
            millimetres,
        })
    }

    /// `EH` or `DB`
    pub fn letters(&self) -> String {
        [if self.kind == PartKind::Flange { 'E' } else { 'D' }, self.letter].iter().collect()
    }

    fn tabulated(&self) -> Option<&'static Flange> {
        self.shaft.flanges.iter().find(|flange| flange.kind == self.letters())
    }

    fn style(&self) -> FlangeStyle {
        let row = catalogue().tables.get("flanges").row(&self.letters());
        row.and_then(|row| FlangeStyle::named(row.text("style"))).unwrap_or(FlangeStyle::USUAL)
    }

    pub fn segments(&self) -> Vec<Segment> {
        let segment =
            |name, text: String, meaning| Segment { name, text, meaning, step: StepId::REVIEW };
        let (series, design) = (self.shaft.series.to_string(), format!("{:02}", self.design));
        let (first, meaning, third, last) = match self.kind {
            PartKind::Flange => {
                let group = catalogue()
                    .tables
                    .get("flanges")
                    .row(&self.letters())
                    .map_or("", |r| r.text("group"));
                let meaning = Prefix::FLANGE_GROUP
                    .at(group)
                    .with_style(Prefix::FLANGE_STYLE.at(self.style().name()));
                (CodePart::FLANGE_TYPE, meaning, CodePart::BORE_DESIGN, CodePart::LENGTH)
            }
            PartKind::Spare => (
                CodePart::SPARE,
                Prefix::SPARE.at(&self.letters()),
                CodePart::YOKE_DESIGN,
                CodePart::FLANGE_DIAMETER,
            ),
        };
        let mut segments = vec![
            segment(first, self.letters() + ".", meaning),
            segment(CodePart::SERIES, series.clone(), Prefix::SERIES.at(&series)),
            segment(
                CodePart::SIZE,
                self.shaft.size.to_string(),
                Phrase::MEANING_SIZE.with_size(self.shaft.size),
            ),
            segment(third, design.clone(), Prefix::unchecked(third.name()).at(&design)),
        ];
        segments.extend(self.millimetres.map(|mm| {
            let text =
                if self.kind == PartKind::Flange { format!(".{mm:04}") } else { format!(".{mm}") };
            segment(last, text, Msg::verbatim(Quantity::mm(mm.into())))
        }));
        segments
    }

    /// Whether the tables know this part. It has no rating of its own, so it never simply passes.
    pub fn findings(&self) -> Vec<Finding> {
        let large = self
            .shaft
            .row("table22")
            .filter(|_| self.shaft.family == Family::Medium)
            .map(|row| row.figure("A"));
        let (status, reason) = match (self.kind, self.millimetres.map(f64::from)) {
            (PartKind::Flange, _) if self.tabulated().is_some() => (Status::Pass, Reason::FLANGE),
            (PartKind::Flange, _) if self.shaft.flanges.is_empty() => {
                (Status::Refer, Reason::NO_TABLE)
            }
            (PartKind::Flange, _) => (Status::Fail, Reason::OTHER_SERIES),
            (PartKind::Spare, Some(diameter)) if Some(diameter) != large => {
                (Status::Refer, Reason::DIAMETER)
            }
            (PartKind::Spare, _) => (Status::Pass, Reason::SPARE),
        };
        let context =
            Msg::context("universal").with_type(self.letters()).with_series(self.shaft.series);
        let checks = [
            Check::rule(CheckId::PART_MATCH, status, reason),
            Check::rule(CheckId::PART_RATING, Status::Refer, Reason::REFER),
        ];
        checks.map(|check| Finding::new(check, FieldList::EMPTY, &context.clone().into())).into()
    }

    /// A tabulated flange's figures.
    pub fn facts(&self) -> Vec<(Msg, Msg)> {
        let Some(flange) = self.tabulated() else { return Vec::new() };
        let figures = [
            (Phrase::PART_DIAMETER, Quantity::mm(flange.diameter)),
            (Phrase::PART_BORE, Quantity::mm(flange.bore)),
            (Phrase::PART_LENGTH, Quantity::mm(flange.length)),
            (Phrase::PART_WEIGHT, Quantity::new(flange.weight, Kind::Mass)),
        ];
        let mut facts: Vec<_> = figures.map(|f| (f.0.msg(), Msg::verbatim(f.1))).into();
        facts.push((Phrase::PARTS_BOLTING.msg(), bolting(self.shaft)));
        facts
    }

    /// A new stand with the shaft that it belongs to.
    pub fn stand(&self) -> Entries {
        Entries::of(&[(PRODUCT, "universal"), (SHAFT_SIZE, &self.shaft.name())])
    }

    pub fn pictures(&self) -> Vec<Drawing> {
        match self.kind {
            PartKind::Flange => {
                vec![drawing::companion(self.style()), drawing::bore(self.design)]
            }
            PartKind::Spare => vec![drawing::yoke(self.design)],
        }
    }
}

impl fmt::Display for Part {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.segments().iter().try_for_each(|segment| out.write_str(&segment.text))
    }
}

impl Part {
    pub(super) fn page(&self) -> PartPage {
        let title = match self.kind {
            PartKind::Flange => Phrase::PART_FLANGE,
            PartKind::Spare => Phrase::PART_SPARE,
        };
        PartPage {
            title: title.msg(),
            segments: self.segments(),
            findings: self.findings(),
            figures: self.facts(),
            pictures: self.pictures(),
            stand: self.stand(),
        }
    }
}
