//! How a file is read: where its tables are, and what each column holds. Sheets, lines and
//! positions count from 0.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::target::Target;
use crate::base::form::Notation;
use crate::base::prelude::*;
use crate::products::ProductKind;

/// What a column's figures are figures of, where that is not what its field holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Basis {
    #[default]
    Own,
    /// The power of all the stand's motors.
    AllMotors,
    /// The number of motors on both rolls.
    WholeStand,
    OneRoll,
    /// A torque before the gearbox.
    Motor,
    /// The motor's rated torque, which gives its power.
    RatedTorque,
    /// 1.15 for 115 %.
    Factor,
    /// 0.25 for a ratio of 4.
    Reciprocal,
    /// Half of a travel.
    EachSide,
}

/// What becomes of several figures for one field of one stand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Rivals {
    #[default]
    MustAgree,
    MostDemanding,
    Product,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "ColumnMapping", extend("required" = ["at"])))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub(crate) struct ColumnMap {
    /// Its position along the header.
    pub at: usize,
    /// Its header. The mapping is refused for a file that has another one there.
    pub column: Option<String>,
    /// A key of a stand or a duty, or `product`, `code`, `choices`, `result` or `ignored`. A duty's service factor is `shaftServiceFactor`.
    #[cfg_attr(test, schemars(with = "String"))]
    pub field: Target,
    /// The field for the stands of another kind of spindle than the table's.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    #[cfg_attr(test, schemars(with = "BTreeMap<String, String>"))]
    pub by_product: BTreeMap<String, Target>,
    /// Of the figures that name none.
    pub unit: String,
    /// The position of a column that gives each stand's own unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit_at: Option<usize>,
    pub basis: Basis,
    pub rivals: Rivals,
    /// The readings that hold. None is proposed for `18/12`, which is a problem until one is given.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notations: Vec<Notation>,
    /// The option that each unknown text means. An empty one leaves the field empty.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub options: BTreeMap<String, String>,
}

/// Lines or positions, with both ends. Without `to` it reaches to the sheet's end.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Span {
    pub from: usize,
    pub to: Option<usize>,
}

/// A line is a row or, where the stands run across, a column. A position is a place along a line.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "TableMapping", extend("required" = ["columns"])))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub(crate) struct TableMap {
    pub sheet: usize,
    /// Whether each stand is a column.
    pub across: bool,
    pub header: Vec<usize>,
    pub lines: Span,
    pub positions: Span,
    /// Repeated headers and their titles.
    pub skip: Vec<usize>,
    /// Lines that are read although they are hidden, struck out or like a total.
    pub take: Vec<usize>,
    pub take_hidden_sheet: bool,
    #[cfg_attr(test, schemars(extend("ts" = r#""." | "," | null"#)))]
    pub decimal_mark: Option<char>,
    /// The kind of spindle of a stand that names none.
    #[cfg_attr(test, schemars(extend("ts" = "ProductName")))]
    pub product: String,
    /// In the order of their positions.
    pub columns: Vec<ColumnMap>,
}

/// How one file is read. It may hold guesses, and gives stands only once it is confirmed. It counts from 0.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "ListMapping"))]
#[serde(deny_unknown_fields)]
pub(crate) struct Draft {
    pub encoding: Option<String>,
    pub tables: Vec<TableMap>,
}

impl Basis {
    pub(crate) fn name(self) -> String {
        serde_json::json!(self).as_str().unwrap_or_default().into()
    }

    /// What a field's figures are written as.
    pub(crate) fn kind(self, field: &Field) -> Option<Kind> {
        match self {
            Self::RatedTorque => Some(Kind::Torque),
            Self::Factor => Some(Kind::Factor),
            _ => field.kind(),
        }
    }

    /// `None` for the field's own.
    pub(crate) fn words(self) -> Option<Msg> {
        (self != Self::Own).then(|| Prefix::SHEET_BASIS.at(&self.name()))
    }
}

impl Span {
    pub(crate) fn contains(self, at: usize) -> bool {
        self.from <= at && self.to.is_none_or(|to| at <= to)
    }
}

impl ColumnMap {
    pub(crate) fn header(&self) -> &str {
        self.column.as_deref().unwrap_or_default()
    }

    pub(crate) fn target(&self, kind: ProductKind) -> Target {
        self.by_product.get(kind.name()).copied().unwrap_or(self.field)
    }

    /// The same column, not read.
    pub(crate) fn left_out(&self) -> Self {
        Self {
            at: self.at,
            column: self.column.clone(),
            unit: self.unit.clone(),
            ..Self::default()
        }
    }
}

impl TableMap {
    pub(crate) fn kind(&self) -> ProductKind {
        ProductKind::named(&self.product).unwrap_or_else(ProductKind::usual)
    }

    pub(crate) fn at(&self, position: usize) -> Option<&ColumnMap> {
        self.columns.get(self.columns.binary_search_by_key(&position, |column| column.at).ok()?)
    }

    pub(crate) fn column(&self, target: Target) -> Option<&ColumnMap> {
        self.columns.iter().find(|column| column.field == target)
    }

    /// Whether it is the overview's own export, which alone has columns of results.
    pub(crate) fn is_export(&self) -> bool {
        self.column(Target::Result).is_some()
    }

    /// Replaces the columns at the same positions.
    pub(crate) fn set(&mut self, columns: &[ColumnMap]) {
        for column in columns {
            if let Ok(place) = self.columns.binary_search_by_key(&column.at, |own| own.at) {
                self.columns[place] = column.clone();
            }
        }
    }
}
