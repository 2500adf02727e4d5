//! A stand list as `readStands` returns it.

use serde_json::{Map, Value as Json, json};

use super::list::{self, Part};
use super::row::Row;
use super::settings::Settings;
use super::stands::{Problem, Stands};
use crate::base::form::{Value, excerpt};
use crate::base::text::{Locale, Msg};
use crate::formats::spreadsheet::grid::letters;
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

fn worded(part: &Part, problem: &Problem, with_sheet: bool, locale: &Locale) -> Json {
    let (layout, (row, at)) = (&part.layout, problem.place);
    let found = layout.columns.binary_search_by_key(&at, |column| column.position).ok();
    let header =
        found.filter(|_| !layout.table.across).map(|found| excerpt(&layout.columns[found].header));
    let mut worded = json!({
        "row": row + 1,
        "column": header.filter(|header| !header.is_empty()).unwrap_or_else(|| letters(at)),
        "cell": format!("{}{}", letters(at), row + 1),
        "message": locale.say(&problem.message),
    });
    if with_sheet {
        worded["sheet"] = json!(layout.grid.name);
    }
    worded
}

/// The result as JSON.
pub fn for_api(bytes: &[u8], locale: &Locale) -> Result<String, Msg> {
    let settings = Settings::default();
    let opened = list::open(bytes, &settings)?;
    let list = list::read(&opened.grids, opened.code_page, &settings, &mut |_| {})?;
    if !list.is_headed {
        return Err(Msg::new("sheet.noHeader"));
    }
    let with_sheet = list.has_several_sheets();
    let all = |of: fn(&Stands) -> &Vec<Problem>| -> Vec<_> {
        let parts = list.parts.iter();
        parts
            .flat_map(|part| {
                of(&part.stands).iter().map(|one| worded(part, one, with_sheet, locale))
            })
            .collect()
    };
    let rows = &list.rows;
    let mut result = json!({ "stands": rows.iter().map(plain).collect::<Vec<_>>(), "problems": all(|stands| &stands.problems) });
    for (key, items) in
        [("questions", json!(all(|stands| &stands.questions))), ("ignored", json!(list.ignored()))]
    {
        if items != json!([]) {
            result[key] = items;
        }
    }
    if rows.iter().any(|row| row.code.is_some()) {
        result["codes"] = rows.iter().map(|row| json!(row.code)).collect();
    }
    if rows.iter().any(|row| !ProductKind::of(&row.entries).is_usual()) {
        result["products"] = rows.iter().map(|row| sizer_of(&row.entries).name()).collect();
    }
    Ok(result.to_string())
}
