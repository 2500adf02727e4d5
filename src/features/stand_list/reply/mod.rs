//! A stand list as `readStands` returns it.

use serde_json::{Map, Value as Json, json};

use super::propose;
use super::question::{Mapping, Proposal, Question};
use super::read::{self, Confirmed, Part, Problem, Row, Stands};
use super::settings::Settings;
use super::table::Table;
use crate::base::form::{Value, excerpt};
use crate::base::text::{Locale, Msg};
use crate::formats::spreadsheet::grid::{Grid, Place, letters};
use crate::products::{ProductKind, sizer_of};

fn plain(row: &Row) -> Map<String, Json> {
    let values = sizer_of(&row.entries).values(&row.entries);
    let given = values.form.iter().filter(|field| row.source(field.key).is_some());
    let pairs = given.filter_map(|field| {
        let value = match values.value(field.key)? {
            Value::Number(number) => json!(number),
            Value::Flag(flag) => json!(flag),
            Value::Text(text) => json!(text),
        };
        Some((field.key.to_owned(), value))
    });
    pairs.collect()
}

fn remark(table: &Table, (row, at): Place, message: &str, with_sheet: bool) -> Json {
    let header =
        Some(excerpt(&table.header_text(at))).filter(|own| !table.across && !own.is_empty());
    let mut remark = json!({
        "row": row + 1,
        "column": header.unwrap_or_else(|| letters(at)),
        "cell": format!("{}{}", letters(at), row + 1),
        "message": message,
    });
    if with_sheet {
        remark["sheet"] = json!(table.grid.name);
    }
    remark
}

fn stands(confirmed: &Confirmed, locale: &Locale) -> Json {
    let list = confirmed.list();
    let with_sheet = list.has_several_sheets();
    let all = |of: fn(&Stands) -> &Vec<Problem>| -> Json {
        let each =
            list.parts.iter().flat_map(|part| of(&part.stands).iter().map(move |own| (part, own)));
        each.map(|(part, own)| {
            remark(&part.table, own.place, &locale.say(&own.message), with_sheet)
        })
        .collect()
    };
    let rows = &list.rows;
    let stands: Vec<_> = rows.iter().map(plain).collect();
    let mut result =
        json!({ "stands": stands, "problems": all(|own| &own.problems), "unconfirmed": [] });
    for (key, items) in [("questions", all(|own| &own.unusual)), ("ignored", json!(list.ignored()))]
    {
        if items != json!([]) {
            result[key] = items;
        }
    }
    if rows.iter().any(|row| row.code.is_some()) {
        result["codes"] = rows.iter().map(|row| json!(row.code)).collect();
    }
    if rows.iter().any(|row| !row.governing.is_empty()) {
        result["governing"] =
            rows.iter().map(|row| Json::from_iter(row.governing.clone())).collect();
    }
    if rows.iter().any(|row| !ProductKind::of(&row.entries).is_usual()) {
        result["products"] = rows.iter().map(|row| sizer_of(&row.entries).name()).collect();
    }
    result
}

/// The open questions, as one entry and one problem for each column that they are about.
fn unconfirmed(grids: &[Grid], proposal: &Proposal, locale: &Locale) -> Result<Json, Msg> {
    let list = read::try_out(grids, &proposal.draft, &mut |_| {})?;
    let (mut entries, mut problems) = (Vec::<(_, Json)>::new(), Vec::new());
    for Question { table: place, subjects, why, .. } in proposal.open() {
        let (Part { table, map, .. }, why) =
            (&list.parts[*place], why.iter().map(|own| locale.say(own)).collect::<String>());
        if subjects.is_empty() {
            problems.push(remark(table, (0, 0), &why, false));
            entries.push((None, json!({ "why": why })));
        }
        for column in subjects.iter().filter_map(|subject| map.at(subject.at)) {
            let name = Some(column.header().to_owned()).filter(|own| !own.is_empty());
            let name = name.unwrap_or_else(|| {
                if table.across { (column.at + 1).to_string() } else { letters(column.at) }
            });
            let message = locale.say(
                &Msg::new("sheet.unconfirmed")
                    .with("header", excerpt(&name))
                    .with("why", why.as_str()),
            );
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
                earlier["why"] =
                    json!(format!("{} {why}", earlier["why"].as_str().unwrap_or_default()));
                continue;
            }
            let mut entry = json!({ "column": name, "why": why });
            if column.field.is_read() {
                entry["field"] = json!(column.field);
            }
            if !column.unit.is_empty() {
                entry["unit"] = json!(column.unit);
            }
            entries.push((key, entry));
        }
    }
    let entries: Vec<_> = entries.into_iter().map(|entry| entry.1).collect();
    let mut result = json!({ "stands": [], "problems": problems, "unconfirmed": entries, "mapping": proposal.draft });
    if let ignored @ [_, ..] = &list.ignored()[..] {
        result["ignored"] = json!(ignored);
    }
    Ok(result)
}

/// The result as JSON. `mapping` is the program's own, as JSON.
pub fn for_api(bytes: &[u8], mapping: Option<&str>, locale: &Locale) -> Result<String, Msg> {
    let settings = Settings::default();
    let (opened, mapping) = if let Some(json) = mapping {
        let mapping = Mapping::from_json(json)?;
        (propose::open(bytes, mapping.draft().encoding.as_deref(), &settings)?, mapping)
    } else {
        let (opened, proposed) = propose::propose(bytes, &settings)?;
        if !proposed.is_a_list {
            return Err(Msg::new("sheet.noHeader"));
        }
        let Some(mapping) = proposed.proposal.mapping() else {
            return Ok(unconfirmed(&opened.grids, &proposed.proposal, locale)?.to_string());
        };
        (opened, mapping)
    };
    Ok(stands(&read::read(&opened.grids, &mapping, &mut |_| {})?, locale).to_string())
}
