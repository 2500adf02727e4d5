//! Universal shafts, their companion flanges and their spares.

mod advice;
mod api;
mod assess;
mod bolt_holes;
mod candidate;
mod cards;
pub(crate) mod catalogue;
mod cautions;
mod code;
mod companions;
mod data_sheet;
mod design;
pub(crate) mod drawing;
mod drive;
mod duty;
mod enquiry;
mod example;
mod factors;
mod filled_in;
mod fixes;
mod form;
mod from_gear;
mod graphs;
mod headroom;
mod kinds;
mod length;
mod loads;
mod measuring;
mod notes;
mod part;
mod parts_list;
mod product;
pub(crate) mod reference;
mod results;
mod rules;
mod service;
mod side;
mod solid;
mod stand_list;
mod steps;
mod trial;
mod view;

pub use code::Code;
pub(crate) use design::Design;
pub use duty::Duty;
pub use example::example;
pub use part::Part;
pub(crate) use product::UniversalShaft;
pub use results::{Masses, masses};
pub use rules::check;
#[cfg(test)]
pub(crate) use {
    enquiry::enquiry,
    form::FORM,
    from_gear::{answers_for, from_gear},
    kinds::FlangeStyle,
};
use {side::Side, trial::Trial};
