//! Universal shafts, their companion flanges and their spares.

mod advice;
mod cards;
pub mod catalogue;
mod code;
mod design;
mod duty;
mod enquiry;
mod example;
mod factors;
mod fixes;
mod form;
mod from_gear;
mod length;
mod loads;
mod notes;
mod part;
mod parts_list;
mod results;
mod rules;
mod view;
mod wizard;

pub use code::{Code, is_universal};
pub use design::{Design, entries_of, pin};
pub use duty::Duty;
pub use enquiry::enquiry;
pub use example::example;
pub use form::FORM;
pub use from_gear::{answers_for, from_gear};
pub use notes::{assumptions, notes};
pub use part::{Part, PartKind, is_part};
pub use results::{Masses, masses};
pub use rules::{check, findings};
pub use wizard::UniversalShaft;
