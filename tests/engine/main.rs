//! The engine's tests, in one binary so that they link once.
//!
//! Expected values come from the catalogue or from separate calculation, never from the engine.

mod api;
mod browse;
mod checks;
mod code;
mod decimal;
mod drawing;
mod drawing_universal;
mod driveline;
mod dxf;
mod fields;
mod languages;
mod loads;
mod notes;
mod numbers;
mod project;
mod properties;
mod recommend;
mod report;
mod rules;
mod service;
mod sheet_files;
mod sheet_kinds;
mod sheet_lists;
mod sheet_support;
mod support;
mod tables;
mod units;
mod universal_checks;
mod universal_code;
mod universal_properties;
mod universal_results;
mod universal_support;
mod universal_tables;
mod universal_verdicts;
mod verdicts;
mod wizard;
mod wrong_passes;
