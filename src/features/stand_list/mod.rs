//! Stand lists, in and out. Only the worker runs this.
//!
//! `sheets` opens a file. `propose` guesses its tables and the meaning of each column, and asks
//! about all that is not certain. `read` follows a confirmed `Mapping`, and guesses nothing.

mod concepts;
pub(crate) mod export;
mod lines;
mod mapping;
pub(crate) mod preview;
mod propose;
mod question;
mod read;
pub(crate) mod reply;
mod settings;
mod sheets;
mod table;
mod target;
mod units;
mod words;
