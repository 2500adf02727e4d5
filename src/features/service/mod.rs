//! A stand's service plan: schedule, installation, lubricant, spares and maintenance chart.

pub mod calendar;
pub mod chart;
pub mod date;
pub mod installation;
pub mod lubricant;
mod plan;
pub mod report;
pub mod schedule;

pub use plan::Plan;
