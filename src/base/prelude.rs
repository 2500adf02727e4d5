//! The names that nearly every file outside `base/` uses.

pub(crate) use super::check::{Check, Explanation, Finding, Note, Status, Verdict, Waiting};
pub(crate) use super::form::{
    Changes, Choice as _, Entries, Field, FieldList, Fix, Known, NO, Needs, Traced, Values, YES,
    choice, excerpt, fields, unambiguous,
};
pub(crate) use super::quantity::{Kind, Quantity, decimal, decimal::tidy};
pub(crate) use super::text::{
    CheckId, CodePart, Locale, Msg, Phrase, Prefix, Reason, Slot, StepId, Suffix, Working,
};
