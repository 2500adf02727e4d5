//! The one rule engine. A product lists its own rules, and takes those about the stand from here.

mod doubts;
mod engine;
mod recheck;
mod rule;
mod stand;

pub(crate) use doubts::doubts;
pub(crate) use engine::Rules;
pub(crate) use recheck::{factors, roll_gap};
pub(crate) use rule::{Engine, Reads, Remedy, Rule, Topic, Tried, compared};
pub(crate) use stand::{of_stand, with_offset_angle, working_angle};
