//! What the state holds in order to tell the user: of changes, of tasks and of files.

use web_sys::File;

use crate::base::prelude::*;
use crate::browser::route::Route;

/// What is known of a step of undo.
#[derive(Clone, Default)]
pub(crate) struct Step {
    /// The page on which it shows.
    pub(super) place: Option<Route>,
    /// Its name, if the app made the change. Else the difference names it.
    pub(super) what: Option<Msg>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Turn {
    Made,
    Undone,
    Redone,
}

/// A change as the user is told of it.
#[derive(Clone, PartialEq)]
pub(crate) struct Told {
    pub turn: Turn,
    pub what: Msg,
    /// The stands whose earlier entries it took.
    pub overwritten: Option<Msg>,
}

/// Something that has begun and is not done.
#[derive(Clone, PartialEq)]
pub(crate) struct Task {
    pub(super) id: u32,
    pub what: Msg,
    /// The share that is done; `None` while it waits for the user.
    pub done: Option<f64>,
}

/// The e-mail that goes with an enquiry's PDF.
#[derive(Clone, Default)]
pub(crate) struct Mail {
    /// The enquiry's id.
    pub id: String,
    /// Empty where neither the site nor the user names a recipient.
    pub to: String,
    pub subject: String,
    pub body: String,
    pub mailto: String,
}

/// What the app has done with the files.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tried {
    Nothing,
    Download,
    Share,
}

/// Files that wait for a tap.
#[derive(Clone)]
pub(crate) struct Ready {
    pub files: Vec<File>,
    pub mail: Option<Mail>,
    pub tried: Tried,
}
