//! The names that nearly every screen uses.

pub(super) use leptos::prelude::*;
pub(super) use leptos::task::spawn_local;

pub(super) use super::state::{App, at_pause, screen_memo, use_app};
pub(super) use super::words::{figure, locale, maybe, say, t};
pub(super) use crate::base::prelude::*;
pub(super) use crate::browser::route::Route;
pub(super) use crate::browser::shell::focus_soon;
pub(super) use crate::products::{ProductKind, sizer_of};
