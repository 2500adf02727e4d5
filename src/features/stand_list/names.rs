//! What headers and cells are called: keys, labels and the synonyms in `data/sheet/`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::target::{RESULTS, Target, fields_of};
use crate::base::form::{Field, Input};
use crate::base::quantity::Kind;
use crate::base::text::{LANGUAGES, Locale, Msg};
use crate::formats::spreadsheet::grid::Content;
use crate::products::{PerKind, ProductKind};

/// No header is longer, so longer text is not looked up.
pub const LONGEST: usize = 200;

/// How surely a header names its field, from most to least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Fit {
    /// The field's own label or key, or the user's choice.
    Label,
    Name,
    /// It could also mean something else, as "Roll diameter" could.
    Loose,
    /// Only the rest of the list can tell, as for "Speed".
    Guess,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    pub target: Target,
    pub fit: Fit,
    pub unit: String,
}

impl Fit {
    pub fn is_firm(self) -> bool {
        self <= Self::Name
    }
}

fn reader(table: &'static str) -> csv::Reader<&'static [u8]> {
    csv::ReaderBuilder::new().comment(Some(b'#')).from_reader(table.as_bytes())
}

/// The rows of one of our tables, by the names of its columns.
///
/// # Panics
/// Where a row is malformed. The tests load every table, so such data is never released.
pub fn records<T: DeserializeOwned>(table: &'static str) -> Vec<T> {
    reader(table).into_deserialize().map(|row| row.expect("our tables are well formed")).collect()
}

/// Each row's key, with each of its spellings.
pub fn spellings(table: &'static str) -> Vec<(String, String)> {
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

type Headers = BTreeMap<String, (Target, Fit)>;

/// Each kind of spindle reads headers in its own way.
static HEADERS: LazyLock<PerKind<Headers>> = LazyLock::new(|| PerKind::new(headers));

/// A list may come in any language, whatever the page speaks.
fn locales() -> impl Iterator<Item = Locale> {
    LANGUAGES.iter().map(|language| Locale::of(language.0))
}

fn headers(kind: ProductKind) -> Headers {
    let mut headers = Headers::new();
    let fields = fields_of(kind).iter().map(|field| Target::Field(field));
    let targets: Vec<_> = fields.chain([Target::Product, Target::Code, Target::Choices]).collect();
    let synonyms = |table| {
        spellings(table).into_iter().filter_map(|(key, name)| {
            let keyed = |target: &&Target| target.field().map_or(target.id(), |f| f.key) == key;
            Some((name, *targets.iter().find(keyed)?))
        })
    };
    let mut add = |name: &str, target, fit| {
        for form in forms(name) {
            headers
                .entry(form)
                .or_insert((target, if name.starts_with('~') { Fit::Loose } else { fit }));
        }
    };
    for (name, target) in synonyms(kind.product().list_columns().headers) {
        add(&name, target, Fit::Name);
    }
    for locale in locales() {
        for &target in &targets {
            add(&locale.say(&target.label()), target, Fit::Label);
            if let Some(field) = target.field().filter(|_| locale.language() == "en") {
                let spaced = |c: char| if c.is_uppercase() { format!(" {c}") } else { c.into() };
                add(&field.key.chars().map(spaced).collect::<String>(), target, Fit::Label);
            }
        }
        for name in RESULTS {
            add(&locale.say(&Msg::at(&["sheet.result", name])), Target::Result, Fit::Label);
        }
    }
    for (name, target) in synonyms(include_str!("../../../data/sheet/headers.csv")) {
        add(&name, target, Fit::Name);
    }
    headers
}

/// The meanings of each way to write an option or a ticked box.
static OPTIONS: LazyLock<BTreeMap<String, Vec<String>>> = LazyLock::new(|| {
    let mut named = CELLS.clone();
    for locale in locales() {
        for field in super::target::all_fields() {
            let Input::Choice(options) = field.input else { continue };
            for &option in options {
                named.push((option.into(), option.into()));
                named.push((option.into(), locale.say(&Msg::at(&["field", field.key, option]))));
            }
        }
        named
            .extend(ProductKind::all().map(|kind| (kind.name().into(), locale.say(&kind.title()))));
        named.extend(["yes", "no"].map(|answer| (answer.into(), locale.text(answer))));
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
pub fn folded(text: &str) -> String {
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
fn forms(name: &str) -> [String; 2] {
    let plain = folded(name);
    let words = plain.split_whitespace().map(|word| WORDS.get(word).map_or(word, String::as_str));
    let mut words: Vec<_> = words.collect();
    let written = words.concat();
    words.sort_unstable();
    [written, words.concat()]
}

/// Whether the text is one of the spellings of a row of `cells.csv`.
pub fn means(text: &str, meaning: &str) -> bool {
    if text.len() > 30 || text.starts_with(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let meanings = MEANINGS.get(&text.trim_end_matches(':').to_lowercase());
    meanings.is_some_and(|meanings| meanings.iter().any(|own| own == meaning))
}

/// The spellings of a row of `cells.csv`.
pub fn spellings_of(meaning: &str) -> impl Iterator<Item = &'static str> {
    CELLS.iter().filter(move |row| row.0 == meaning).map(|row| row.1.as_str())
}

/// Whether any word of the text is one of them.
pub fn mentions(text: &str, meaning: &str) -> bool {
    text.len() <= LONGEST
        && text.split(|c: char| !c.is_alphanumeric() && c != '∑').any(|word| means(word, meaning))
}

/// The rows of `cells.csv` that name no option, and the applications that are also machines with
/// tables of their own.
const NO_OPTIONS: [&str; 13] = [
    "nothing",
    "total",
    "note",
    "everyLength",
    "everyPower",
    "everyTorque",
    "unitColumn",
    "rangeStart",
    "otherType",
    "otherUnit",
    "pump",
    "reel",
    "shear",
];

/// Whether the text names an option of some field, and so is a cell and no header.
pub fn is_option(text: &str) -> bool {
    (4..=LONGEST).contains(&text.len())
        && forms(text)
            .iter()
            .filter_map(|form| OPTIONS.get(form))
            .flatten()
            .any(|meaning| !NO_OPTIONS.contains(&&**meaning))
        && named(text, ProductKind::usual()).is_none()
}

/// Which of these options a cell names.
pub fn option(text: &str, among: &[&'static str]) -> Option<&'static str> {
    let forms = (text.len() <= LONGEST).then(|| forms(text))?;
    let mut meanings = forms.iter().filter_map(|form| OPTIONS.get(form)).flatten();
    meanings.find_map(|meaning| among.iter().copied().find(|option| option == meaning))
}

/// The kind of spindle that a cell names.
pub fn product(content: &Content) -> Option<ProductKind> {
    let names: Vec<_> = ProductKind::all().map(ProductKind::name).collect();
    ProductKind::named(option(content.text()?, &names)?)
}

/// A unit without its brackets, and without the "in" of "in kW".
pub fn bare_unit(text: &str) -> &str {
    let text = text.trim().trim_matches(['[', ']', '(', ')', '{', '}', '*']).trim();
    ["in ", "In ", "IN ", "в "].iter().find_map(|word| text.strip_prefix(word)).unwrap_or(text)
}

/// The size of a header's unit in the field's own.
pub fn unit_size(field: &Field, unit: &str) -> Option<f64> {
    match (field.kind()?, unit) {
        (Kind::Factor, ":1" | "x:1" | "1:x" | "i:1" | "1") | (Kind::Angle, "Grad" | "gradi") => {
            Some(1.0)
        }
        (Kind::Percent, "-" | "x" | "×" | "pu" | "p.u." | "factor") => Some(100.0),
        (kind, _) => kind.unit_size(unit),
    }
}

/// The kind of figure that a unit measures, among those that a stand list has.
pub fn unit_kind(text: &str) -> Option<Kind> {
    use Kind::{Angle, Length, Percent, Power, Speed, Torque};
    let is_named =
        text.len() <= 20 && text.contains(|c: char| !c.is_whitespace() && !"-.*·x×".contains(c));
    [Length, Power, Speed, Torque, Angle, Percent]
        .into_iter()
        .find(|kind| is_named && kind.unit_size(text).is_some())
}

pub fn is_unit(text: &str) -> bool {
    // Most cells hold a plain number, and looking each one up would take a third of a list's time.
    let is_number = text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte));
    !is_number && (unit_kind(text).is_some() || means(text, "otherUnit"))
}

/// The same, with those that are words as well: "min", "h", "t".
fn is_any_unit(text: &str) -> bool {
    is_unit(text) || [Kind::Time, Kind::Tonnage].iter().any(|kind| kind.unit_size(text).is_some())
}

/// A name, which may be followed by another for the same thing: "Shaft ends distance (DBSE)".
pub fn named(name: &str, kind: ProductKind) -> Option<(Target, Fit)> {
    let find = |name: &str| forms(name).iter().find_map(|form| HEADERS[kind].get(form)).copied();
    find(name).or_else(|| {
        let (first, second) = name.split_once(['(', '[', '/'])?;
        let (first, second) = (find(first)?, find(second)?);
        (first.0 == second.0).then_some((first.0, first.1.min(second.1)))
    })
}

/// What a header names for a kind of spindle. What follows in brackets or after a comma is its unit.
pub fn heading(header: &str, kind: ProductKind) -> Option<Heading> {
    if header.len() > LONGEST || header.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let header = header.trim_end_matches([':', '*', ' ']);
    if let Some((target, fit)) = named(header, kind) {
        return Some(Heading { target, fit, unit: String::new() });
    }
    let cuts = header.rmatch_indices(|c: char| c.is_whitespace() || "[({,/_°%".contains(c));
    cuts.take(8).find_map(|(at, _)| {
        let (name, rest) = (&header[..at], header[at..].trim_start());
        let (target, fit) = named(name, kind)?;
        let set_apart = rest.starts_with(['[', '(', '{', ',']) || name.ends_with(['[', '(', ',']);
        let unit = bare_unit(rest.trim_start_matches([',', '/', '_']));
        let fits = match target.field().filter(|field| field.kind().is_some()) {
            // A comma among several is a delimiter, and what follows it is other headers.
            Some(_) if unit.contains([',', ';', '\t']) => false,
            // In "Ratio 1" it is a number, and no unit.
            Some(_) if unit == "1" && !set_apart && !rest.starts_with('/') => false,
            Some(field) => {
                // Only its unit tells the ratio i from the current I.
                let is_sure = fit.is_firm() && folded(name).chars().count() > 1;
                unit_size(field, unit).is_some() || is_sure && (set_apart || is_any_unit(unit))
            }
            None if target == Target::Result => set_apart,
            None => rest.starts_with(['[', '(']) && !is_any_unit(unit),
        };
        fits.then(|| Heading { target, fit, unit: unit.into() })
    })
}
