//! The styles of an OpenDocument spreadsheet. Its number styles become the formats of a workbook.

use std::collections::BTreeMap;

use super::looks::Font;
use super::number_format::NumberFormat;
use super::xml::{Node, Tag};

/// A longer code is not followed, since styles that include each other could double it each time.
const LONGEST_CODE: usize = 1000;

/// What a style sets. The rest comes from its parent, or from the text around it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Style {
    struck: Option<bool>,
    raised: Option<bool>,
    pub hidden: bool,
    /// The id of its number style.
    format: Option<usize>,
}

impl Style {
    pub(crate) fn over(self, font: Font) -> Font {
        Font {
            struck: self.struck.unwrap_or(font.struck),
            raised: self.raised.unwrap_or(font.raised),
        }
    }
}

/// The number style that the walk is in.
#[derive(Default)]
struct OpenFormat {
    id: usize,
    is_percent: bool,
    /// The sections that hold under a condition, each with its semicolon.
    conditional: String,
    code: String,
    in_words: bool,
    /// Whether it does something that the code does not say.
    is_unknown: bool,
}

#[derive(Default)]
pub(crate) struct Styles {
    named: BTreeMap<String, Style>,
    open_style: String,
    /// The id of each number style, by its name. A style may name one before it is defined.
    ids: BTreeMap<String, usize>,
    /// Each with its code, by id.
    formats: BTreeMap<usize, (String, NumberFormat)>,
    open_format: Option<OpenFormat>,
}

impl Styles {
    pub(crate) fn named(&self, tag: Tag, attribute: &str) -> Option<Style> {
        self.named.get(&*tag.get(attribute)?).copied()
    }

    /// `None` without a number style, and `Some(None)` for one whose numbers are read from their text.
    #[expect(clippy::option_option, reason = "the one caller matches all three cases")]
    pub(crate) fn format(&self, style: Style) -> Option<Option<&NumberFormat>> {
        Some(self.formats.get(&style.format?).map(|(_, format)| format))
    }

    fn id(&mut self, tag: Tag, attribute: &str) -> Option<usize> {
        let next = self.ids.len();
        Some(*self.ids.entry(tag.get(attribute)?.into()).or_insert(next))
    }

    fn add_to_style(&mut self, name: &str, tag: Tag) {
        let format = self.id(tag, "data-style-name");
        let Some(style) = self.named.get_mut(&self.open_style) else { return };
        let is_up =
            |position: &str| !position.starts_with(['-', '0']) && !position.starts_with("sub");
        let line = tag.get("text-line-through-type").or_else(|| tag.get("text-line-through-style"));
        style.struck = line.map(|line| line != "none").or(style.struck);
        style.raised = tag.get("text-position").map(|position| is_up(&position)).or(style.raised);
        style.hidden |= name == "table-properties" && tag.is("display", &["false"]);
        style.format = format.or(style.format);
    }

    fn add_to_format(&mut self, name: &str, tag: Tag) {
        let applied = self.id(tag, "apply-style-name").and_then(|id| self.formats.get(&id));
        let Some(format) = &mut self.open_format else { return };
        match (name, applied) {
            ("number" | "scientific-number", _) => {
                let factor = tag.get("display-factor").map_or(Ok(1.0), |factor| factor.parse());
                let thousands = [1.0, 1e3, 1e6, 1e9].iter().position(|power| factor == Ok(*power));
                format.code += &["0.0", &",".repeat(thousands.unwrap_or(0))].concat();
                format.is_unknown |= thousands.is_none();
            }
            ("fraction", _) => format.code += "# ?/?",
            ("text-content", _) => format.code += "@",
            ("text" | "currency-symbol", _) => format.in_words = true,
            ("map", Some((code, _))) => {
                let condition = tag.get("condition").unwrap_or_default().replace("!=", "<>");
                let condition = condition.trim_start_matches("value()").trim();
                format.conditional += &["[", condition, "]", code, ";"].concat();
            }
            ("map" | "embedded-text", _) => format.is_unknown = true,
            _ => {}
        }
        if format.conditional.len() > LONGEST_CODE {
            self.open_format = None;
        }
    }

    pub(crate) fn visit(&mut self, node: &Node) {
        let is_format = |name| {
            matches!(name, "number-style" | "percentage-style" | "currency-style" | "text-style")
        };
        match (node, &mut self.open_format) {
            (&Node::Open(name, tag), _) if is_format(name) => {
                let is_percent = name == "percentage-style";
                let open = |id| OpenFormat { id, is_percent, ..OpenFormat::default() };
                self.open_format = self.id(tag, "name").map(open);
            }
            (&Node::Close(name), Some(format)) if is_format(name) => {
                let code = [&*format.conditional, &*format.code].concat();
                self.formats.remove(&format.id);
                if !format.is_unknown {
                    self.formats.insert(format.id, (code.clone(), NumberFormat::new(&code)));
                }
                self.open_format = None;
            }
            (&Node::Open(name, tag), Some(_)) => self.add_to_format(name, tag),
            (Node::Close(_), Some(format)) => format.in_words = false,
            (Node::Text(words), Some(format)) if format.in_words => {
                for letter in words.chars() {
                    format.code.extend((letter != '%' || !format.is_percent).then_some('\\'));
                    format.code.push(letter);
                }
            }
            (&Node::Open("style", tag), _) => {
                self.open_style = tag.get("name").unwrap_or_default().into();
                let parent = self.named(tag, "parent-style-name").unwrap_or_default();
                self.named.insert(self.open_style.clone(), parent);
                self.add_to_style("style", tag);
            }
            (&Node::Open(name @ ("text-properties" | "table-properties"), tag), _) => {
                self.add_to_style(name, tag);
            }
            (Node::Close("style"), _) => self.open_style.clear(),
            _ => {}
        }
    }
}
