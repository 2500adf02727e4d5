//! Universal shafts, their companion flanges and their spares.

mod advice;
mod cards;
pub mod catalogue;
mod checks;
mod code;
mod design;
mod duty;
mod enquiry;
mod example;
mod explain;
mod fixes;
mod form;
mod from_gear;
mod length;
mod notes;
mod part;
mod parts_list;
mod results;
mod view;
mod wizard;

pub use checks::check;
pub use code::{Code, is_universal};
pub use design::{Design, entries_of, pin};
pub use duty::Duty;
pub use enquiry::enquiry;
pub use example::example;
pub use explain::findings;
pub use form::FORM;
pub use from_gear::{answers_for, from_gear};
pub use notes::{assumptions, notes};
pub use part::{Part, PartKind, is_part};
pub use results::{Masses, masses};
pub use wizard::UniversalShaft;
