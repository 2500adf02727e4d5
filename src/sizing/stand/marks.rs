//! Decides whether the mark in a text such as `1,600` separates thousands or decimals, where only one
//! reading is believable beside the stand's other figures.

use super::model::Model;
use super::readings::readings;
use crate::base::form::Input;
use crate::base::prelude::*;

fn is_in_range(field: &Field, number: f64) -> bool {
    let Input::Number(range) = &field.input else { return true };
    let named = |name: &str| readings().believable.iter().find(|(own, _)| *own == name);
    named(field.key).or_else(|| named(range.kind.symbol())).is_none_or(|(_, believable)| {
        // A figure that may be zero may also be small.
        number <= *believable.end() && (number >= *believable.start() || range.min <= 0.0)
    })
}

/// How many of a stand's figures, or pairs of them, cannot be believed.
fn doubts(model: &Model) -> usize {
    let (base, top) = (model.speeds.base.traced().value, model.speeds.stated_top.value);
    let others = [
        model.shaft_ends.is_some_and(|ends| ends.is_doubtful()),
        model.roll_surface.is_some_and(|(speed, most)| speed.value.exceeds(most)),
        top.exceeds(base * readings().widest_speed_range),
    ];
    model.conflicts.len() + others.into_iter().filter(|is_doubtful| *is_doubtful).count()
}

/// A field with two readings of which only one is believable, and that one.
fn next_settled(
    values: &Values,
    model: fn(&Values) -> Model,
    asks_model: bool,
) -> Option<(&'static Field, f64)> {
    let doubts_with = |key, number| {
        let mut tried = values.clone();
        tried.set(key, Some(number));
        doubts(&model(&tried))
    };
    values.problems().filter(|(_, problem)| problem.is_of_mark).find_map(|(field, problem)| {
        let mut left: Vec<_> = problem.meanings.iter().map(|(figure, _)| figure.value).collect();
        left.retain(|number| is_in_range(field, *number));
        if asks_model && left.len() > 1 {
            let without = doubts(&model(values));
            left.retain(|number| doubts_with(field, *number) <= without);
        }
        <[_; 1]>::try_from(left).ok().map(|[only]| (field, only))
    })
}

/// Takes each reading that alone is believable: first by its own range, and then in the stand that
/// `model` builds. Where both or neither are, the field keeps its question.
pub(crate) fn settle_marks(mut values: Values, model: fn(&Values) -> Model) -> Values {
    for asks_model in [false, true] {
        while let Some((field, number)) = next_settled(&values, model, asks_model) {
            values.settle(field, number);
        }
    }
    values
}
