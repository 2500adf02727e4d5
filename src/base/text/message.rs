//! A sentence not yet worded: its key and its figures.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Phrase, Slot, Suffix};
use crate::base::quantity::Quantity;

#[derive(Clone, Debug, PartialEq)]
pub struct Msg {
    pub(crate) key: Cow<'static, str>,
    args: Vec<(Slot, Arg)>,
    /// Another message, whose arguments stand behind its own. Many findings share one.
    context: Option<Arc<Msg>>,
    pub(super) metric: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    Quantity(Quantity),
    /// Shown as it is in every language: a code, or what the user typed.
    Text(String),
    Msg(Msg),
    List(Vec<Arg>),
}

impl Msg {
    fn keyed(key: &'static str) -> Self {
        Self { key: key.into(), args: Vec::new(), context: None, metric: false }
    }

    /// No sentence: it holds the arguments that all sentences of a product share.
    pub fn context(product: &'static str) -> Self {
        Self::keyed(product)
    }

    /// The same context, to which more arguments can be added without copying it.
    pub fn extending(context: &Arc<Self>) -> Self {
        Self { key: context.key.clone(), ..Self::keyed("").within(context) }
    }

    /// Adds a part to its key.
    pub fn at(self, part: &str) -> Self {
        Self { key: [&self.key, part].join(".").into(), ..self }
    }

    pub fn then(self, suffix: Suffix) -> Self {
        self.at(suffix.name())
    }

    /// The other's phrase stands in where its own does not exist.
    pub fn or(self, other: &Self) -> Self {
        Self { key: [&*self.key, &other.key].join("|").into(), ..self }
    }

    /// The product's own phrase where it has one: `<product>.<key>`.
    pub fn preferring(self, context: &Self) -> Self {
        Self { key: [&context.key, ".", &self.key, "|", &self.key].concat().into(), ..self }
    }

    pub fn is(&self, phrase: Phrase) -> bool {
        self.key == phrase.name()
    }

    /// "Label: text"
    pub fn labelled(label: impl Into<Arg>, text: impl Into<Arg>) -> Self {
        Phrase::LABELLED.with_label(label).with_text(text)
    }

    /// One after the other, with a space between.
    pub fn both(first: impl Into<Arg>, second: impl Into<Arg>) -> Self {
        Phrase::BOTH.with_first(first).with_second(second)
    }

    pub fn yes_or_no(is_so: bool) -> Self {
        if is_so { Phrase::YES.msg() } else { Phrase::NO.msg() }
    }

    /// Text that no language changes.
    pub fn verbatim(text: impl Into<Arg>) -> Self {
        Phrase::VERBATIM.with_text(text)
    }

    /// The first `most` names, and the number of the rest: "F1, F2, and 30 more".
    pub fn listing(names: impl ExactSizeIterator<Item = Self>, most: usize) -> Self {
        let more = names.len().saturating_sub(most);
        let more = (more > 0).then(|| Phrase::SPARES_MORE.with_count(more));
        Self::verbatim(names.take(most).chain(more).collect::<Vec<_>>())
    }

    pub fn with(self, slot: Slot, arg: impl Into<Arg>) -> Self {
        self.push(slot, arg.into())
    }

    /// Takes any argument that it lacks from another message.
    pub fn within(self, context: &Arc<Self>) -> Self {
        Self { context: Some(context.clone()), ..self }
    }

    /// Keeps its figures metric in any locale, for a formula whose constants assume that.
    pub fn always_metric(self) -> Self {
        Self { metric: true, ..self }
    }

    // Kept apart from `with`, so that the wasm holds one copy for all argument types.
    #[inline(never)]
    fn push(mut self, slot: Slot, arg: Arg) -> Self {
        self.args.push((slot, arg));
        self
    }

    pub(super) fn arg(&self, name: &str) -> Option<&Arg> {
        let own = self.args.iter().find(|(slot, _)| slot.name() == name).map(|(_, arg)| arg);
        own.or_else(|| self.context.as_ref()?.arg(name))
    }
}

impl From<Quantity> for Arg {
    fn from(quantity: Quantity) -> Self {
        Self::Quantity(quantity)
    }
}

impl From<Phrase> for Msg {
    fn from(phrase: Phrase) -> Self {
        Self::keyed(phrase.name())
    }
}

impl From<Phrase> for Arg {
    fn from(phrase: Phrase) -> Self {
        Self::Msg(phrase.into())
    }
}

impl From<Msg> for Arg {
    fn from(message: Msg) -> Self {
        Self::Msg(message)
    }
}

impl From<String> for Arg {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl<T: Into<Arg>> From<Vec<T>> for Arg {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

macro_rules! as_text {
    ($($source:ty),*) => {$(
        impl From<$source> for Arg {
            fn from(value: $source) -> Self {
                Self::Text(value.to_string())
            }
        }
    )*};
}
as_text!(&str, char, u8, u32, usize);
