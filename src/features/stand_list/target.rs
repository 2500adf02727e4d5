//! What a column can hold: any field of any product, or one of the few things that are no field.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::base::prelude::*;
use crate::products::{PerKind, ProductKind};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub enum Target {
    Field(&'static Field),
    /// The kind of spindle.
    Product,
    /// An order code, which pins the design.
    Code,
    /// The entries that have no column of their own, as the overview writes them.
    Choices,
    /// What the overview worked out. It is worked out afresh, never read.
    Result,
    #[default]
    Ignored,
}

/// The overview's result columns. Each one's header is the phrase `sheet.result.<name>`.
pub(crate) const RESULTS: [&str; 4] = ["code", "verdict", "limit", "utilisation"];

static FIELDS: LazyLock<PerKind<Vec<&'static Field>>> = LazyLock::new(|| {
    PerKind::new(|kind| {
        let extra = kind.product().forms().enquiry;
        kind.sizer().form().iter().chain(extra).collect()
    })
});

/// A product's fields, with those of its enquiry.
pub(crate) fn fields_of(kind: ProductKind) -> &'static [&'static Field] {
    &FIELDS[kind]
}

/// A product's own version of a field, if it has one.
pub(crate) fn own(kind: ProductKind, field: &Field) -> Option<&'static Field> {
    fields_of(kind).iter().copied().find(|own| own.name == field.name)
}

/// Every product's fields, each once. Two may share a key, as K1 and SF do, but never a name.
pub(crate) fn all_fields() -> Vec<&'static Field> {
    let mut all: Vec<&Field> = Vec::new();
    for field in ProductKind::all().flat_map(fields_of) {
        if all.iter().all(|other| other.name != field.name) {
            all.push(field);
        }
    }
    all
}

impl Target {
    pub fn all() -> Vec<Self> {
        let fields = all_fields().into_iter().map(Self::Field);
        [Self::Ignored]
            .into_iter()
            .chain(fields)
            .chain([Self::Product, Self::Code, Self::Choices, Self::Result])
            .collect()
    }

    pub fn of(id: &str) -> Option<Self> {
        static ALL: LazyLock<Vec<Target>> = LazyLock::new(Target::all);
        ALL.iter().copied().find(|target| target.id() == id)
    }

    pub fn id(self) -> &'static str {
        match self {
            Self::Field(field) => field.name,
            Self::Product => "product",
            Self::Code => "code",
            Self::Choices => "choices",
            Self::Result => "result",
            Self::Ignored => "ignored",
        }
    }

    pub fn label(self) -> Msg {
        self.field().map_or_else(|| Prefix::SHEET_TARGET.at(self.id()), Field::label)
    }

    pub fn field(self) -> Option<&'static Field> {
        if let Self::Field(field) = self { Some(field) } else { None }
    }

    /// What its figures measure; `None` where it holds no figures.
    pub fn kind(self) -> Option<Kind> {
        self.field()?.kind()
    }

    pub fn is_read(self) -> bool {
        !matches!(self, Self::Result | Self::Ignored)
    }
}

impl From<Target> for String {
    fn from(target: Target) -> Self {
        target.id().into()
    }
}

impl TryFrom<String> for Target {
    type Error = String;

    fn try_from(id: String) -> Result<Self, String> {
        Self::of(&id).ok_or_else(|| format!("unknown field `{}`", excerpt(&id)))
    }
}

/// Entries as `size=28; material=C`.
pub(crate) fn write_choices(entries: &[(&str, &str)]) -> String {
    let pair = |(key, text): &(&str, &str)| {
        format!("{key}={}", text.replace('%', "%25").replace(';', "%3B"))
    };
    entries.iter().map(pair).collect::<Vec<_>>().join("; ")
}

pub(crate) fn read_choices(text: &str, into: &mut Entries) -> Option<()> {
    for pair in text.split(';').filter(|pair| !pair.trim().is_empty()) {
        let (key, text) = pair.split_once('=')?;
        let key =
            Some(key.trim()).filter(|k| !k.is_empty() && k.chars().all(char::is_alphanumeric))?;
        into.set_by_key(key, &text.trim().replace("%3B", ";").replace("%25", "%"));
    }
    Some(())
}
