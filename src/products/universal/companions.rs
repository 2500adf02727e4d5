//! The companion flanges that a shaft gets where the user has not chosen them.

use super::catalogue::Shaft;
use super::kinds::FlangeStyle;
use super::{Duty, Side};
use crate::base::prelude::*;

/// The plainest of the `allowed` styles that takes the shaft end.
fn plainest(
    shaft: &Shaft,
    end: Option<Known>,
    allowed: fn(&FlangeStyle) -> bool,
) -> Option<FlangeStyle> {
    let takes = |style: &FlangeStyle| {
        shaft.flange(*style).is_some_and(|flange| !end.is_some_and(|end| end.exceeds(flange.bore)))
    };
    FlangeStyle::ALL.iter().copied().filter(allowed).find(takes)
}

/// Dowels at both ends, where friction would not carry the peak and both can have them.
fn dowelled(shaft: &Shaft, duty: &Duty) -> Option<[FlangeStyle; 2]> {
    let peak = duty.cases.least.as_ref().unwrap_or(&duty.cases.typed).loads.t_max.value;
    peak.exceeds(shaft.bolting?.holds()).then_some(())?;
    let [driven, drive] = Side::BOTH.map(|side| match duty.flange_styles[side] {
        Some(chosen) => chosen.has_dowels().then_some(chosen),
        None => plainest(shaft, duty.shaft_ends[side], |style| style.has_dowels()),
    });
    Some([driven?, drive?])
}

/// Each end's style: as chosen, else the plainest that fits, else the one with the largest bore.
pub(super) fn styles(shaft: &Shaft, duty: &Duty) -> [FlangeStyle; 2] {
    let widest = || shaft.flanges.iter().reduce(|a, b| if b.bore > a.bore { b } else { a });
    let style = |side: Side| {
        (duty.flange_styles[side])
            .or_else(|| plainest(shaft, duty.shaft_ends[side], |_| true))
            .or_else(|| Some(widest()?.style))
            .unwrap_or(FlangeStyle::USUAL)
    };
    dowelled(shaft, duty).unwrap_or_else(|| Side::BOTH.map(style))
}
