//! Words in any spelling, and what a cell's words mean. The tables are in `data/sheet/`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::de::DeserializeOwned;

use super::target::all_fields;
use crate::base::form::Input;
use crate::base::prelude::*;
use crate::base::text::LANGUAGES;
use crate::products::ProductKind;
use crate::sizing::fields::{DRIVE, MILL_TYPE};

/// No header is longer, so longer text is not looked up.
pub(crate) const LONGEST: usize = 200;

fn reader(table: &'static str) -> csv::Reader<&'static [u8]> {
    csv::ReaderBuilder::new().comment(Some(b'#')).from_reader(table.as_bytes())
}

/// The rows of one of our tables, by the names of its columns.
///
/// # Panics
/// Where a row is malformed. The tests load every table, so such data is never released.
pub(crate) fn records<T: DeserializeOwned>(table: &'static str) -> Vec<T> {
    reader(table).into_deserialize().map(|row| row.expect("our tables are well formed")).collect()
}

/// Each row's key, with each of its spellings.
pub(crate) fn spellings(table: &'static str) -> Vec<(String, String)> {
    let mut all = Vec::new();
    for record in reader(table).into_records().flatten() {
        let mut cells = record.iter();
        let key = cells.next().unwrap_or_default();
        let names = cells.flat_map(|cell| cell.split_terminator('|'));
        all.extend(names.map(|name| (key.to_owned(), name.to_owned())));
    }
    all
}

static WORDS: LazyLock<BTreeMap<String, String>> = LazyLock::new(|| {
    let all = spellings(include_str!("../../../data/sheet/words.csv"));
    all.into_iter().map(|(word, spelling)| (folded(&spelling), word)).collect()
});

static CELLS: LazyLock<Vec<(String, String)>> =
    LazyLock::new(|| spellings(include_str!("../../../data/sheet/cells.csv")));

/// The rows of `cells.csv` that hold each spelling.
static MEANINGS: LazyLock<BTreeMap<String, Vec<String>>> = LazyLock::new(|| {
    let mut meanings = BTreeMap::<_, Vec<_>>::new();
    for (meaning, spelling) in CELLS.iter().cloned() {
        meanings.entry(spelling).or_default().push(meaning);
    }
    meanings
});

/// A list may come in any language, whatever the page speaks.
pub(crate) fn locales() -> impl Iterator<Item = Locale> {
    LANGUAGES.iter().map(|language| Locale::of(language.0))
}

/// The meanings of each way to write an option or a ticked box.
static OPTIONS: LazyLock<BTreeMap<String, Vec<String>>> = LazyLock::new(|| {
    let mut named = CELLS.clone();
    for locale in locales() {
        for field in all_fields() {
            for (id, words) in options(field) {
                named.extend([(id.into(), id.into()), (id.into(), locale.say(&words))]);
            }
        }
        named
            .extend(ProductKind::all().map(|kind| (kind.name().into(), locale.say(&kind.title()))));
    }
    let mut options = BTreeMap::<_, Vec<_>>::new();
    for (meaning, name) in named {
        for form in forms(&name) {
            options.entry(form).or_default().push(meaning.clone());
        }
    }
    options
});

/// In lower case and without accents, with a space around each sign that counts as a word.
pub(crate) fn folded(text: &str) -> String {
    let mut plain = String::new();
    for c in text.to_lowercase().replace("n°", "n ").replace("nº", "n ").chars() {
        match c {
            'à' | 'á' => plain.push('a'),
            'è' | 'é' => plain.push('e'),
            'ì' => plain.push('i'),
            'ò' => plain.push('o'),
            'ù' => plain.push('u'),
            'ä' => plain += "ae",
            'ö' => plain += "oe",
            'ü' => plain += "ue",
            'ß' => plain += "ss",
            '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' => plain.push(' '),
            '！'..='～' => plain.extend(
                char::from_u32(u32::from(c) - 0xfee0)
                    .map(|c| if c.is_alphanumeric() { c } else { ' ' }),
            ),
            'ё' => plain.push('е'),
            'φ' | '∅' => plain += " ø ",
            'ø' | '⌀' | '№' | '#' | '%' | '°' | '"' | '″' | '”' | '\'' | '′' | '✓' | '×' =>
            {
                plain.extend([' ', c, ' ']);
            }
            _ => plain.push(if c.is_alphanumeric() { c } else { ' ' }),
        }
    }
    plain.trim().into()
}

/// A name's words run together, as written and in alphabetical order.
pub(crate) fn forms(name: &str) -> [String; 2] {
    let plain = folded(name);
    let words = plain.split_whitespace().map(|word| WORDS.get(word).map_or(word, String::as_str));
    let mut words: Vec<_> = words.collect();
    let written = words.concat();
    words.sort_unstable();
    [written, words.concat()]
}

/// Whether the text is one of the spellings of a row of `cells.csv`.
pub(crate) fn means(text: &str, meaning: &str) -> bool {
    if text.len() > 30 || text.starts_with(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let meanings = MEANINGS.get(&text.trim_end_matches(':').to_lowercase());
    meanings.is_some_and(|meanings| meanings.iter().any(|own| own == meaning))
}

/// The same for a row of options, whose spellings may be digits.
pub(crate) fn is_spelling(text: &str, option: &str) -> bool {
    meanings(text).any(|meaning| meaning == option)
}

/// Whether any word of the text is one of them.
pub(crate) fn mentions(text: &str, meaning: &str) -> bool {
    text.len() <= LONGEST
        && text.split(|c: char| !c.is_alphanumeric() && c != '∑').any(|word| means(word, meaning))
}

/// The options of a choice or a tick box, each with its words.
pub(crate) fn options(field: &Field) -> Vec<(&'static str, Msg)> {
    match field.input {
        Input::Choice(ids) => ids.iter().map(|id| (*id, field.option(id))).collect(),
        Input::Flag => [YES, NO].map(|id| (id, field.option(id))).into(),
        Input::Number(_) | Input::Text => Vec::new(),
    }
}

fn meanings(text: &str) -> impl Iterator<Item = &'static str> {
    let forms = (text.len() <= LONGEST).then(|| forms(text)).into_iter().flatten();
    forms.filter_map(|form| OPTIONS.get(&form)).flatten().map(String::as_str)
}

/// Which of a field's options a cell names.
pub(crate) fn option(field: &Field, text: &str) -> Option<&'static str> {
    meanings(text).find_map(|meaning| {
        let id = meaning.strip_prefix(field.key).and_then(|id| id.strip_prefix('.'));
        options(field).into_iter().map(|option| option.0).find(|own| *own == id.unwrap_or(meaning))
    })
}

/// Whether the text names a mill's type, a drive or a kind of spindle, and so is a cell and no header.
pub(crate) fn is_option(text: &str) -> bool {
    let fields = [MILL_TYPE, DRIVE].map(Some);
    let names_option = || fields.iter().flatten().any(|field| option(field, text).is_some());
    // A single word such as "Pinion" or "Gear" may as well head a group of columns.
    text.contains(' ') && (product(text).is_some() || names_option())
}

/// The kind of spindle that a cell names.
pub(crate) fn product(text: &str) -> Option<ProductKind> {
    meanings(text).find_map(ProductKind::named)
}
