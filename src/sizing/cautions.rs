//! What stands beside a verdict without changing it, whatever the product.

use super::stand::Wishes;
use super::{Margins, Preference};
use crate::base::prelude::*;
use crate::sizing::fields::PREFER;

/// Says so where the design leaves less of its torque unused than the stand asks.
pub(crate) fn short_of_reserve(margins: Margins, wishes: &Wishes) -> Option<Msg> {
    let left = 100.0 * (1.0 - margins.torque?);
    (0.0..wishes.reserve).contains(&left).then(|| {
        let reserve = Quantity::percent(wishes.reserve);
        Phrase::CAUTION_RESERVE.with_left(Quantity::percent(left.floor())).with_reserve(reserve)
    })
}

/// The change to the suited order. `released` are the choices that would stand in its way.
pub(crate) fn to_suited(released: &[&'static Field]) -> Changes {
    let released = released.iter().map(|field| (*field, String::new()));
    released.chain([(PREFER, Preference::Suited.name().into())]).collect()
}

/// Offers the suited design in one tap.
pub(crate) fn suited_design(code: String, changes: Changes) -> Note {
    let fix = Fix { label: Phrase::FIX_SUITED.msg(), changes };
    Note { message: Phrase::CAUTION_SUITED.with_code(code), fix: Some(fix) }
}

/// For a pass that rests on an assumed overload: the lowest value at which it `fails`, in steps of
/// `step` above the assumed one. `None` where it holds up to `most`, the top of the catalogue's range.
pub(crate) fn fails_from(
    label: Msg,
    assumed: Quantity,
    (step, most): (f64, f64),
    fails: &dyn Fn(f64) -> bool,
) -> Option<Msg> {
    fails(most).then_some(())?;
    let mut values = (1..).map(|steps| (assumed.value + f64::from(steps) * step).min(most));
    let from = Quantity { value: values.find(|value| fails(*value))?, ..assumed };
    Some(Phrase::ASSUMED_FAILS_FROM.with_label(label).with_value(from))
}
