//! What the app does with a stand or a project, whatever its product.

pub(crate) mod driveline;
pub(crate) mod installed;
pub(crate) mod mill;
pub(crate) mod model;
pub(crate) mod reference;
pub(crate) mod report;
pub(crate) mod service;
pub(crate) mod stand_list;
pub(crate) mod torque_log;
