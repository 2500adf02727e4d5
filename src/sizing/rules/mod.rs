//! The one rule engine. A product lists its own rules, and takes those about the stand from here.

mod doubts;
mod engine;
mod recheck;
mod rule;
mod stand;

pub use doubts::doubts;
pub use engine::Rules;
pub use recheck::{factors, roll_gap};
pub use rule::{Engine, Reads, Remedy, Rule, Topic, Tried, compared};
pub use stand::{of_stand, with_offset_angle, working_angle};
