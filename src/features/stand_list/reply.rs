//! A stand list as `readStands` returns it.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::{Map, Value as Json, json};

pub(crate) use super::mapping::Draft as ListMapping;
use super::propose;
use super::question::{Mapping, Proposal, Question};
use super::read::{self, Confirmed, Problem, ReadTable, Row, Stands};
use super::settings::Settings;
use super::table::Table;
use crate::base::form::Value;
use crate::base::prelude::*;
use crate::formats::spreadsheet::grid::{Grid, Place, letters};
use crate::products::{ProductKind, sizer_of};

/// What `readStands` returns.
#[derive(Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct StandList {
    /// One for each good row: a duty where `products` says `universal`, else a stand. Empty while anything is unconfirmed.
    #[cfg_attr(test, schemars(extend("ts" = "(Stand & Duty)[]")))]
    stands: Vec<Map<String, Json>>,
    /// What is unconfirmed or, once nothing is, what was left out.
    problems: Vec<Remark>,
    unconfirmed: Vec<Unconfirmed>,
    /// The proposal, while anything is unconfirmed. Passing it back, changed or not, confirms it.
    #[serde(skip_serializing_if = "Option::is_none")]
    mapping: Option<ListMapping>,
    /// Figures of imported stands that are far from usual.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    questions: Vec<Remark>,
    /// The headers of the columns that are not read.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    ignored: Vec<String>,
    /// Each stand's code, if the list has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    codes: Option<Vec<Option<String>>>,
    /// Each stand's product, if the list has a universal shaft.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, schemars(extend("ts" = "ProductName[]")))]
    products: Option<Vec<&'static str>>,
    /// If rival columns were read: for each stand, the header of the most demanding by key.
    #[serde(skip_serializing_if = "Option::is_none")]
    governing: Option<Vec<BTreeMap<&'static str, String>>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct Remark {
    /// From 1.
    row: usize,
    /// The header, or the column's letter where it has none or is a stand.
    column: String,
    /// The address, such as `D3`.
    cell: String,
    message: String,
    /// Only where several sheets were read.
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<String>,
}

/// A proposed column, an unread column of figures, or an encoding that leaves a header in doubt.
#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct Unconfirmed {
    /// Its header. An encoding has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<String>,
    /// What it is proposed to hold. An unread column has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<String>,
    why: String,
}

fn plain(row: &Row) -> Map<String, Json> {
    let values = sizer_of(&row.entries).values(&row.entries);
    let given = values.form.iter().filter(|field| row.source(field.key).is_some());
    let pairs = given.filter_map(|field| {
        let value = match values.value(field)? {
            Value::Number(number) => json!(number),
            Value::Flag(flag) => json!(flag),
            Value::Text(text) => json!(text),
        };
        Some((field.key.to_owned(), value))
    });
    pairs.collect()
}

fn remark(table: &Table, (row, at): Place, message: &str, with_sheet: bool) -> Remark {
    let header =
        Some(excerpt(&table.header_text(at))).filter(|own| !table.across && !own.is_empty());
    Remark {
        row: row + 1,
        column: header.unwrap_or_else(|| letters(at)),
        cell: format!("{}{}", letters(at), row + 1),
        message: message.into(),
        sheet: with_sheet.then(|| table.grid.name.clone()),
    }
}

fn stands(confirmed: &Confirmed, locale: &Locale) -> StandList {
    let list = confirmed.list();
    let with_sheet = list.has_several_sheets();
    let all = |of: fn(&Stands) -> &Vec<Problem>| {
        let each =
            list.parts.iter().flat_map(|part| of(&part.stands).iter().map(move |own| (part, own)));
        each.map(|(part, own)| {
            remark(&part.table, own.place, &locale.say(&own.message), with_sheet)
        })
        .collect()
    };
    let rows = || list.rows.iter();
    let has_others = rows().any(|row| !ProductKind::of(&row.entries).is_usual());
    StandList {
        stands: rows().map(plain).collect(),
        problems: all(|own| &own.problems),
        questions: all(|own| &own.unusual),
        ignored: list.ignored(),
        codes: rows()
            .any(|row| row.code.is_some())
            .then(|| rows().map(|row| row.code.clone()).collect()),
        products: has_others.then(|| rows().map(|row| sizer_of(&row.entries).name()).collect()),
        governing: (rows().any(|row| !row.governing.is_empty()))
            .then(|| rows().map(|row| row.governing.iter().cloned().collect()).collect()),
        ..StandList::default()
    }
}

/// The open questions, as one entry and one problem for each column that they are about.
fn unconfirmed(grids: &[Grid], proposal: &Proposal, locale: &Locale) -> Result<StandList, Msg> {
    let list = read::try_out(grids, &proposal.draft, &mut |_| {})?;
    let (mut entries, mut problems) = (Vec::<(_, Unconfirmed)>::new(), Vec::new());
    for Question { table: place, subjects, why, .. } in proposal.open() {
        let (ReadTable { table, map, .. }, why) =
            (&list.parts[*place], why.iter().map(|own| locale.say(own)).collect::<String>());
        if subjects.is_empty() {
            problems.push(remark(table, (0, 0), &why, false));
            entries.push((
                None,
                Unconfirmed { column: None, field: None, unit: None, why: why.clone() },
            ));
        }
        for column in subjects.iter().filter_map(|subject| map.at(subject.at)) {
            let name = Some(column.header().to_owned()).filter(|own| !own.is_empty());
            let name = name.unwrap_or_else(|| {
                if table.across { (column.at + 1).to_string() } else { letters(column.at) }
            });
            let message = locale
                .say(&Phrase::SHEET_UNCONFIRMED.with_header(excerpt(&name)).with_why(why.as_str()));
            problems.push(remark(
                table,
                table.header_place(column.at),
                &message,
                list.has_several_sheets(),
            ));
            let key = Some((*place, column.at));
            if let Some((_, earlier)) =
                entries.iter_mut().rev().take(100).find(|entry| entry.0 == key)
            {
                earlier.why = format!("{} {why}", earlier.why);
                continue;
            }
            let field = column.field.is_read().then(|| column.field.id());
            let unit = Some(column.unit.clone()).filter(|unit| !unit.is_empty());
            entries.push((key, Unconfirmed { column: Some(name), field, unit, why: why.clone() }));
        }
    }
    let unconfirmed = entries.into_iter().map(|(_, entry)| entry).collect();
    let (mapping, ignored) = (Some(proposal.draft.clone()), list.ignored());
    Ok(StandList { problems, unconfirmed, mapping, ignored, ..StandList::default() })
}

/// The result as JSON. `mapping` is the program's own, as JSON.
pub(crate) fn for_api(bytes: &[u8], mapping: Option<&str>, locale: &Locale) -> Result<String, Msg> {
    let settings = Settings::default();
    let (opened, mapping) = if let Some(json) = mapping {
        let mapping = Mapping::from_json(json)?;
        (propose::open(bytes, mapping.draft().encoding.as_deref(), &settings)?, mapping)
    } else {
        let (opened, proposed) = propose::propose(bytes, &settings)?;
        if !proposed.is_a_list {
            return Err(Phrase::SHEET_NO_HEADER.msg());
        }
        let Some(mapping) = proposed.proposal.mapping() else {
            return Ok(json!(unconfirmed(&opened.grids, &proposed.proposal, locale)?).to_string());
        };
        (opened, mapping)
    };
    Ok(json!(stands(&read::read(&opened.grids, &mapping, &mut |_| {})?, locale)).to_string())
}
