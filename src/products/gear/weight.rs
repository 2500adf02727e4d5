//! A gear spindle's weight, estimated from its solid model. The catalogue prints none.

use super::design::Design;
use super::solid::solid;
use crate::base::prelude::*;
use crate::sizing::stand::readings;

/// Its row of the data sheet; `None` where the model lacks a head or the length.
pub(super) fn row(design: &Design) -> Option<(Msg, Msg)> {
    let has_both_heads =
        design.trial().sizes.iter().all(|head| head.is_some_and(|h| h.c.is_some()));
    let parts = (has_both_heads.then(|| solid(design))?.ok()?.parts)(0.0);
    let volume: f64 = parts.iter().map(|part| part.body.volume()).sum();
    let tens = (volume * readings().steel_density / 1e10).round();
    let weight = Quantity::new(tens * 10.0, Kind::Mass);
    Some((Phrase::RESULT_WEIGHT.msg(), Phrase::RATING_ESTIMATED_WEIGHT.with_weight(weight)))
}
