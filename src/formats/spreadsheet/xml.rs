//! A walk through an XML part, without its namespaces.

use std::borrow::Cow;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::refusals::damaged;
use crate::base::prelude::*;

pub(crate) enum Node<'a> {
    Open(&'a str, Tag<'a>),
    Text(&'a str),
    Close(&'a str),
}

#[derive(Clone, Copy)]
pub(crate) struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Tag<'a> {
    /// An attribute by its whole name, or by its name without a prefix.
    pub(crate) fn get(self, name: &str) -> Option<Cow<'a, str>> {
        let mut all = self.0.attributes();
        let mut all = all.with_checks(false).flatten();
        let found =
            all.find(|one| one.key.as_ref() == name || one.key.local_name().as_ref() == name)?;
        found.normalized_value(XmlVersion::Explicit1_0).ok()
    }

    pub(crate) fn number(self, name: &str) -> Option<usize> {
        self.get(name)?.parse().ok()
    }

    pub(crate) fn is(self, name: &str, values: &[&str]) -> bool {
        self.get(name).is_some_and(|value| values.contains(&&*value))
    }

    pub(crate) fn is_true(self, name: &str) -> bool {
        self.is(name, &["1", "true"])
    }
}

/// Visits each node in turn. An empty element opens and closes.
pub(crate) fn walk(part: &[u8], mut visit: impl FnMut(Node) -> Result<(), Msg>) -> Result<(), Msg> {
    let text = encoding_rs::UTF_8.decode(part).0;
    let mut reader = Reader::from_str(&text);
    reader.config_mut().expand_empty_elements = true;
    let mut depth = 0;
    loop {
        let event = reader.read_event().map_err(damaged)?;
        depth +=
            i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        match event {
            Event::Start(tag) => visit(Node::Open(tag.local_name().as_ref(), Tag(&tag)))?,
            Event::End(tag) => visit(Node::Close(tag.local_name().as_ref()))?,
            Event::Text(text) => visit(Node::Text(&text))?,
            Event::CData(text) => visit(Node::Text(&text))?,
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(damaged)? {
                Some(letter) => visit(Node::Text(letter.encode_utf8(&mut [0; 4])))?,
                None => visit(Node::Text(resolve_predefined_entity(&name).unwrap_or_default()))?,
            },
            Event::Eof => return if depth == 0 { Ok(()) } else { Err(damaged(())) },
            _ => {}
        }
    }
}
