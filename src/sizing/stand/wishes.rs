//! What a stand asks of its design, beyond carrying the loads and fitting the space.

use crate::base::form::{Choice, Known, Traced, Values, choice};

choice! {
    /// The order in which designs are recommended.
    pub enum Preference {
        Suited = "suited",
        /// The cheapest steel that passes, whatever the duty.
        LowestGrade = "lowestGrade",
    }
}

#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a box of its own")]
pub struct Wishes {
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
            preference: values.choice("prefer").unwrap_or(Preference::Suited),
            reserve: values.number("reservePct").get().unwrap_or(0.0),
            overload_protection: values.flag("overloadProtection"),
            high_stiffness: values.flag("highStiffness"),
            circulating_oil: values.flag("circulatingOil"),
            vertical: values.flag("vertical"),
            disengaging: values.flag("disengaging"),
            stiffness: values.given("minStiffness").filter(|least| least.get() != Some(0.0)),
            yield_safety: values.optional("yieldSafety"),
        }
    }

    pub fn prefers_suited(&self) -> bool {
        self.preference == Preference::Suited
    }
}
