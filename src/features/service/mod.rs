//! A stand's service plan: schedule, installation, lubricant, spares and maintenance chart.

pub(crate) mod calendar;
pub(crate) mod chart;
pub(crate) mod date;
pub(crate) mod installation;
pub(crate) mod lubricant;
mod plan;
pub(crate) mod report;
pub(crate) mod schedule;

pub(crate) use plan::Plan;
