//! What the app does with a stand or a project, whatever its product.

pub mod driveline;
pub mod installed;
pub mod mill;
pub mod model;
pub mod reference;
pub mod report;
pub mod service;
pub mod stand_list;
pub mod torque_log;
