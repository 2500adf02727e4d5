//! A sentence not yet worded: its key and its figures.

use std::borrow::Cow;
use std::sync::Arc;

use crate::base::quantity::Quantity;

#[derive(Clone, Debug, PartialEq)]
pub struct Msg {
    pub key: Cow<'static, str>,
    args: Vec<(&'static str, Arg)>,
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
    pub fn new(key: &'static str) -> Self {
        Self { key: key.into(), args: Vec::new(), context: None, metric: false }
    }

    /// The message whose key is these parts, joined by dots.
    pub fn at(parts: &[&str]) -> Self {
        Self { key: parts.join(".").into(), args: Vec::new(), context: None, metric: false }
    }

    /// Text that no language changes.
    pub fn verbatim(text: impl Into<Arg>) -> Self {
        Self::new("verbatim").with("text", text)
    }

    /// The first `most` names, and the number of the rest: "F1, F2, and 30 more".
    pub fn listing(names: impl ExactSizeIterator<Item = Self>, most: usize) -> Self {
        let more = names.len().saturating_sub(most);
        let more = (more > 0).then(|| Msg::new("spares.more").with("count", more));
        Self::verbatim(names.take(most).chain(more).collect::<Vec<_>>())
    }

    pub fn with(self, name: &'static str, arg: impl Into<Arg>) -> Self {
        self.push(name, arg.into())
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
    fn push(mut self, name: &'static str, arg: Arg) -> Self {
        self.args.push((name, arg));
        self
    }

    pub(super) fn arg(&self, name: &str) -> Option<&Arg> {
        let own = self.args.iter().find(|arg| arg.0 == name).map(|arg| &arg.1);
        own.or_else(|| self.context.as_ref()?.arg(name))
    }
}

impl From<Quantity> for Arg {
    fn from(quantity: Quantity) -> Self {
        Self::Quantity(quantity)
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
