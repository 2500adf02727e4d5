//! Stand lists, in and out. Only the worker runs this.
//!
//! Reading goes bytes → sheets (`formats::spreadsheet`) → sheets as a person sees them (`seen`) →
//! tables (`tables`) → a meaning for each column (`header`, `columns`, `layout`) → stands and
//! problems (`row`, `stands`, `list`).

mod cell;
mod columns;
mod concepts;
pub mod export;
mod header;
mod kinds;
mod layout;
mod lines;
mod list;
mod names;
mod number;
mod omitted;
pub mod preview;
pub mod reply;
mod row;
mod seen;
mod settings;
mod stands;
mod tables;
mod target;
mod unit_column;
mod unit_note;
mod usual;
