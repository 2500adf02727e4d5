//! What a stand asks of its design, beyond carrying the loads and fitting the space.

use crate::base::prelude::*;
use crate::sizing::fields::*;
use crate::sizing::options::Preference;

#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a box of its own")]
pub(crate) struct Wishes {
    pub preference: Preference,
    /// The share of each torque rating to leave unused, in percent.
    pub reserve: f64,
    pub overload_protection: bool,
    pub high_stiffness: bool,
    pub circulating_oil: bool,
    pub vertical: bool,
    pub disengaging: bool,
    /// The least torsional stiffness, in kNm/rad.
    pub stiffness: Option<Traced>,
    pub yield_safety: Option<Known>,
}

impl Wishes {
    pub(super) fn new(values: &Values) -> Self {
        Self {
            preference: values.choice(PREFER).unwrap_or(Preference::Suited),
            reserve: values.number(RESERVE_PCT).get().unwrap_or(0.0),
            overload_protection: values.flag(OVERLOAD_PROTECTION),
            high_stiffness: values.flag(HIGH_STIFFNESS),
            circulating_oil: values.flag(CIRCULATING_OIL),
            vertical: values.flag(VERTICAL),
            disengaging: values.flag(DISENGAGING),
            stiffness: values.given(MIN_STIFFNESS).filter(|least| least.get() != Some(0.0)),
            yield_safety: values.optional(YIELD_SAFETY),
        }
    }

    pub(crate) fn prefers_suited(&self) -> bool {
        self.preference == Preference::Suited
    }
}
