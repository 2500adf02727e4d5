//! The pieces that several pages use.

pub mod action;
pub mod contact;
pub mod documents;
pub mod element;
pub mod field;
pub mod findings;
pub mod form;
pub mod icon;
pub mod markup;
pub mod outbox;
pub mod outbox_status;
pub mod sending;
