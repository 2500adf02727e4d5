//! A gear spindle as a tape and calipers find it.

use super::assess::material_name;
use super::catalogue::{Dimensions, Head, Material, catalogue};
use super::design::base_code;
use super::{Code, Stand};
use crate::base::prelude::*;
use crate::sizing::Tabulated;
use crate::sizing::fields as shared;

fields! {
    pub(super) const MEASUREMENTS in Link = [
        ROLL_HEAD_DIAMETER_MM = Field::length("rollHeadDiameterMm"),
        PINION_HEAD_DIAMETER_MM = Field::length("pinionHeadDiameterMm"),
        SHAFT_DIAMETER_MM = Field::length("shaftDiameterMm"),
        ROLL_HEAD_LENGTH_MM = Field::length("rollHeadLengthMm"),
        PINION_HEAD_LENGTH_MM = Field::length("pinionHeadLengthMm"),
        DBSE_MM,
    ];
}

fn design(size: u8, heads: [&Head; 2], measured: &Values) -> Option<Tabulated> {
    let (roll, pinion) = (heads[0].dimensions(size)?, heads[1].dimensions(size)?);
    let has_room = !measured
        .number(DBSE_MM)
        .get()
        .is_some_and(|dbse| dbse <= roll.j + roll.e + pinion.j + pinion.e);
    let length = |head: &Dimensions| Some(head.c? + head.j + head.e);
    has_room.then(|| Tabulated {
        kind: "gearSpindle",
        size,
        series: None,
        heads: Some(heads.map(|head| head.letter)),
        remark: None,
        figures: vec![
            (ROLL_HEAD_DIAMETER_MM, Some(roll.m)),
            (PINION_HEAD_DIAMETER_MM, Some(pinion.m)),
            (SHAFT_DIAMETER_MM, Some(roll.d.min(pinion.d))),
            (ROLL_HEAD_LENGTH_MM, length(roll)),
            (PINION_HEAD_LENGTH_MM, length(pinion)),
        ],
    })
}

/// Every pair of heads that has dimensions, and that leaves room for a shaft.
pub(super) fn tabulated(measured: &Values) -> Vec<Tabulated> {
    let (heads, mut all) = (&catalogue().heads, Vec::new());
    for &size in &catalogue().sizes {
        for roll in heads.iter().filter(|head| head.roll_end) {
            all.extend(heads.iter().filter_map(|pinion| design(size, [roll, pinion], measured)));
        }
    }
    all
}

/// The material cannot be measured, so the one with the lowest ratings stands in for it.
/// The bores and the shaft are the standard ones, whatever has been chosen for a new spindle.
pub(super) fn code(design: &Tabulated, entries: &Entries) -> Option<Code> {
    let base = base_code(&Entries::default(), &Stand::new(&Stand::read(entries)));
    let code = Code { size: design.size, ..base.with_heads(design.heads?) };
    let tk =
        |letter: &char| code.heads()[0].rating(code.size, *letter).map_or(0.0, |rating| rating.tk);
    let letters = catalogue().materials.iter().map(|material| material.letter);
    let material = letters.min_by(|a, b| tk(a).total_cmp(&tk(b)))?;
    let shaft = if code.heads().iter().any(|head| head.slides()) { 'C' } else { base.shaft };
    Some(Code { shaft, material, ..code })
}

pub(super) fn in_each_material(code: Code) -> Vec<(String, Msg)> {
    let variant = |material: &Material| {
        let name = Msg::labelled(material.letter, material_name(material));
        (Code { material: material.letter, ..code }.to_string(), name)
    };
    catalogue().materials.iter().map(variant).collect()
}
