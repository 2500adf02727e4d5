//! The components that several pages use.

pub mod action;
pub mod by_hand;
pub mod code_box;
pub mod contact;
pub mod controls;
pub mod documents;
pub mod export;
pub mod field;
pub mod findings;
pub mod form;
pub mod gaps;
pub mod icon;
pub mod last_change;
pub mod layout;
pub mod lazy;
pub mod offered;
pub mod outbox;
pub mod outbox_status;
pub mod picture;
pub mod sending;
pub mod slider;
pub mod status;
