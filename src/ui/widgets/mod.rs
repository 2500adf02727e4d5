//! The components that several pages use.

pub(crate) mod action;
pub(crate) mod by_hand;
pub(crate) mod code_box;
pub(crate) mod contact;
pub(crate) mod controls;
pub(crate) mod documents;
pub(crate) mod export;
pub(crate) mod field;
pub(crate) mod findings;
pub(crate) mod form;
pub(crate) mod gaps;
pub(crate) mod icon;
pub(crate) mod last_change;
pub(crate) mod layout;
pub(crate) mod lazy;
pub(crate) mod offered;
pub(crate) mod outbox;
pub(crate) mod outbox_status;
pub(crate) mod picture;
pub(crate) mod sending;
pub(crate) mod slider;
pub(crate) mod status;
