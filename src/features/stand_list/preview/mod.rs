//! What the import screen shows of a list before anything is added.

mod model;
mod sheet;

use super::export::header;
use super::layout::Layout;
use super::list::{self, List, Part};
use super::row::Row;
use super::settings::{Settings, cell_id};
use super::stands::{self, Problem, Remedy};
use super::target::{Target, all_fields, own};
use crate::base::form::{YES, excerpt};
use crate::base::text::{Locale, Msg};
use crate::formats::spreadsheet::grid::letters;
use crate::formats::spreadsheet::{CODE_PAGES, Opened};
use crate::products::ProductKind;
use crate::project::Project;

pub use model::*;

const SHOWN_STANDS: usize = 10;
const SHOWN_REMARKS: usize = 100;
const SHOWN_TABLES: usize = 20;
const NAMED_LINES: usize = 30;

fn more(count: usize, locale: &Locale) -> Option<String> {
    (count > 0).then(|| locale.say(&Msg::new("sheet.more").with("count", count)))
}

/// An option of a column's select. A field that the usual product lacks says whose it is.
fn choice(target: Target, locale: &Locale) -> Choice {
    let foreign = target.field().filter(|field| own(ProductKind::usual(), field).is_none());
    let owner =
        foreign.and_then(|field| ProductKind::all().find(|kind| own(*kind, field).is_some()));
    let phrase = owner.and_then(|kind| kind.product().list_columns().own_field);
    let label =
        phrase.map_or(target.label(), |phrase| Msg::new(phrase).with("label", target.label()));
    Choice { value: target.id().into(), label: locale.say(&label) }
}

fn first_stands(rows: &[Row], locale: &Locale) -> Stands {
    let shown = &rows[..rows.len().min(SHOWN_STANDS)];
    let mut fields = all_fields();
    fields.retain(|field| shown.iter().any(|row| row.gives(field)));
    let coded = shown.iter().any(|row| row.code.is_some());
    let mixed = shown.iter().any(|row| !ProductKind::of(&row.entries).is_usual());
    let others =
        [(mixed, Target::Product), (coded, Target::Code)].into_iter().filter(|other| other.0);
    let head = fields
        .iter()
        .map(|field| header(field, locale))
        .chain(others.map(|other| locale.say(&other.1.label())));
    let cells = |row: &Row| {
        let cells = fields.iter().map(|field| {
            let text = if row.gives(field) { row.entries.get(field.key) } else { "" };
            match (field.quantity(text), field.read(text)) {
                (Some(quantity), _) => locale.number(quantity),
                (_, Some(Ok(value))) => excerpt(&locale.say(&field.show(&value))),
                _ => String::new(),
            }
        });
        let cells = cells.chain(mixed.then(|| locale.say(&ProductKind::of(&row.entries).title())));
        cells.chain(coded.then(|| row.code.clone().unwrap_or_default())).collect()
    };
    Stands {
        head: head.collect(),
        rows: shown.iter().map(cells).collect(),
        more: more(rows.len() - shown.len(), locale),
    }
}

/// The columns of a table that the user should look at before importing.
fn doubts(layout: &Layout) -> Vec<Msg> {
    let read_as = |key, column: &super::columns::Column| {
        Msg::new(key).with("header", excerpt(&column.header)).with("label", column.target.label())
    };
    let loose = layout.columns.iter().filter(|column| !column.fit.is_firm());
    let mut doubts: Vec<_> = loose.map(|column| read_as("sheet.readAs", column)).collect();
    for &kind in layout.kinds.iter().filter(|_| layout.kinds.len() > 1) {
        let Some(phrase) = kind.product().list_columns().read_differently else { continue };
        let others = layout.columns.iter().zip(&layout.readings[kind]).filter(|(shown, column)| {
            let mut filled =
                layout.table.lines.iter().filter(|line| line.get(column.position).is_some());
            let differs = column.target.is_read() && column.target.id() != shown.target.id();
            differs && filled.any(|line| layout.kind_of(line) == kind)
        });
        doubts.extend(others.map(|(_, column)| read_as(phrase, column)));
    }
    doubts
}

fn counted(key: &str, count: usize) -> Msg {
    Msg::at(&["sheet", key, if count == 1 { "one" } else { "many" }]).with("count", count)
}

fn summary(list: &List, locale: &Locale) -> Vec<String> {
    let total = |of: fn(&stands::Stands) -> usize| {
        list.parts.iter().map(|part| of(&part.stands)).sum::<usize>()
    };
    let mut all = vec![if list.is_headed {
        counted("ready", list.rows.len())
    } else {
        Msg::new("sheet.mapByHand")
    }];
    let counts = [
        ("leftOut", total(|stands| stands.faulty.len())),
        ("omitted", total(|stands| stands.omitted.len())),
        ("questioned", total(|stands| stands.questions.len())),
    ];
    all.extend(
        counts
            .iter()
            .filter(|count| count.1 > 0 && list.is_headed)
            .map(|count| counted(count.0, count.1)),
    );
    let ignored: Vec<_> = list.ignored().into_iter().take(SHOWN_REMARKS).map(excerpt).collect();
    all.extend(
        (!ignored.is_empty() && list.is_headed)
            .then(|| Msg::new("sheet.ignored").with("headers", ignored)),
    );
    all.extend(list.parts.iter().take(SHOWN_TABLES).flat_map(|part| doubts(&part.layout)));
    let mut said = Vec::new();
    for sentence in all.iter().map(|message| locale.say(message)) {
        if !said.contains(&sentence) {
            said.push(sentence);
        }
    }
    said
}

fn left_out(list: &List, locale: &Locale) -> Option<String> {
    let mut lines = Vec::new();
    for Part { layout, stands } in &list.parts {
        for &at in stands.faulty.union(&stands.omitted) {
            let (_, line) = sheet::Drawer::name(at, !layout.table.across);
            let in_sheet = Msg::new("labelled").with("label", excerpt(&layout.grid.name));
            lines.push(if list.has_several_sheets() { in_sheet.with("text", line) } else { line });
        }
    }
    let named = (!lines.is_empty()).then(|| Msg::listing(lines.into_iter(), NAMED_LINES))?;
    Some(locale.say(&Msg::new("sheet.notImported").with("lines", named)))
}

fn remark(part: &Part, problem: &Problem, with_sheet: bool, locale: &Locale) -> Remark {
    let (layout, (row, column)) = (&part.layout, problem.place);
    let place = Msg::new(if with_sheet { "sheet.placeInSheet" } else { "sheet.place" });
    let place = place
        .with("sheet", excerpt(&layout.grid.name))
        .with("row", row + 1)
        .with("column", letters(column));
    let choice = |value: &str, key| Choice {
        value: value.into(),
        label: locale.say(&Msg::new(key).with("text", excerpt(value))),
    };
    let (id, choices) = match &problem.remedy {
        Remedy::Retype(texts) => {
            let choices = texts.iter().map(|text| {
                choice(text, if text.is_empty() { "sheet.clear" } else { "sheet.use" })
            });
            (cell_id(layout.sheet, problem.place), choices.collect())
        }
        Remedy::TakeIn(id) => (id.clone(), vec![choice(YES, "sheet.take")]),
        Remedy::Map => {
            let position = layout.place(row, column).1;
            let own = layout.columns.iter().find(|column| column.position >= position);
            (own.map(|column| column.id.clone()).unwrap_or_default(), Vec::new())
        }
    };
    Remark { place: locale.say(&place), message: locale.say(&problem.message), id, choices }
}

fn remarks(list: &List, of: fn(&stands::Stands) -> &Vec<Problem>, locale: &Locale) -> Remarks {
    let all = || {
        list.parts
            .iter()
            .filter(|_| list.is_headed)
            .flat_map(|part| of(&part.stands).iter().map(move |one| (part, one)))
    };
    let with_sheet = list.has_several_sheets();
    Remarks {
        shown: all()
            .take(SHOWN_REMARKS)
            .map(|(part, one)| remark(part, one, with_sheet, locale))
            .collect(),
        more: more(all().count().saturating_sub(SHOWN_REMARKS), locale),
    }
}

fn selects(opened: &Opened, settings: &Settings, locale: &Locale) -> Vec<Select> {
    let select = |id: &str, first: (&str, &str), options: Vec<Choice>| Select {
        id: id.into(),
        label: locale.say(&Msg::at(&["sheet", id])),
        value: settings.get(id).unwrap_or(first.0).into(),
        options: std::iter::once(Choice { value: first.0.into(), label: locale.text(first.1) })
            .chain(options)
            .collect(),
    };
    let among = |id, values: &[&str]| {
        let option = |value: &&str| Choice {
            value: (*value).into(),
            label: locale.say(&Msg::at(&["sheet", id, value])),
        };
        select(id, ("auto", "sheet.automatic"), values.iter().map(option).collect())
    };
    let sheets = opened
        .grids
        .iter()
        .enumerate()
        .map(|(at, grid)| Choice { value: at.to_string(), label: excerpt(&grid.name) });
    let sheets = (opened.grids.len() > 1)
        .then(|| select("sheet", ("all", "sheet.allSheets"), sheets.collect()));
    let products = ProductKind::all()
        .map(|kind| Choice { value: kind.name().into(), label: locale.say(&kind.title()) });
    let always = [
        select("product", ("auto", "sheet.automatic"), products.collect()),
        among("layout", &["rows", "columns"]),
        among("mark", &["point", "comma"]),
    ];
    sheets
        .into_iter()
        .chain(always)
        .chain(opened.code_page.map(|_| among("encoding", &CODE_PAGES)))
        .collect()
}

/// The preview, and the good stands as a project. `settings` are lines of `id<tab>value`.
pub fn make(
    bytes: &[u8],
    settings: &str,
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<(Preview, Project), Msg> {
    let settings = &Settings::new(settings);
    let opened = list::open(bytes, settings)?;
    let list = list::read(&opened.grids, opened.code_page, settings, progress)?;
    let preview = Preview {
        summary: summary(&list, locale),
        action: (!list.rows.is_empty()).then(|| locale.say(&counted("import", list.rows.len()))),
        left_out: left_out(&list, locale),
        tables: list
            .parts
            .iter()
            .take(SHOWN_TABLES)
            .map(|part| sheet::Drawer::new(part, settings, locale).table())
            .collect(),
        targets: Target::all().into_iter().map(|target| choice(target, locale)).collect(),
        problems: remarks(&list, |stands| &stands.problems, locale),
        questions: remarks(&list, |stands| &stands.questions, locale),
        stands: first_stands(&list.rows, locale),
        settings: selects(&opened, settings, locale),
    };
    let mut project = Project::new();
    project.add_all(&list.rows.into_iter().map(|row| row.entries).collect::<Vec<_>>())?;
    Ok((preview, project))
}
