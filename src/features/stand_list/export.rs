//! The overview and the template, as tables that import again.

use super::target::{RESULTS, Target, all_fields, fields_of, write_choices};
use super::words::options;
use crate::base::form::{Input, Value};
use crate::base::prelude::*;
use crate::formats::spreadsheet::grid::Content;
use crate::formats::spreadsheet::write::{Table, WrittenColumn};
use crate::products::{ProductKind, linked_field};
use crate::project::Stand;
use crate::sizing::fields::{NAME, OF_LOG, PRODUCT};

const STANDS_PER_REPORT: usize = 100;

/// A header's unit is a scale without an offset, so a temperature stays in °C.
fn sheet_units(kind: Kind, locale: &Locale) -> Locale {
    if kind == Kind::Temperature { locale.metric() } else { locale.clone() }
}

/// "Motor power [kW]"
pub(crate) fn header(field: &Field, locale: &Locale) -> String {
    let label = locale.say(&field.label());
    match field.kind().filter(|kind| *kind != Kind::Factor) {
        Some(kind) => format!("{label} [{}]", sheet_units(kind, locale).symbol(kind)),
        None => label,
    }
}

fn column(field: &Field, locale: &Locale) -> WrittenColumn {
    WrittenColumn {
        header: header(field, locale),
        options: options(field).iter().map(|option| locale.say(&option.1)).collect(),
        is_text: field.input == Input::Text,
    }
}

fn plain_column(label: &Msg, locale: &Locale) -> WrittenColumn {
    WrittenColumn { header: locale.say(label), options: Vec::new(), is_text: false }
}

/// A stand's readable fields, and as saved choices all else that it needs to come back the same:
/// its design, and any text that cannot be read. Records, whose keys hold a dot, stay behind.
fn inputs(entries: &Entries, locale: &Locale) -> Vec<(&'static str, Content)> {
    let kind = ProductKind::of(entries);
    let values = kind.sizer().values(entries);
    let entries = &values.written_out(entries);
    let input = |field: &&'static Field| {
        let value = field.read(entries.get(field))?.ok()?;
        let refused = values.problems().any(|(other, _)| other.key == field.key);
        let content = match value {
            Value::Number(number) => {
                let kind = field.kind()?;
                Content::Number(sheet_units(kind, locale).converted(Quantity::new(number, kind)).0)
            }
            _ => Content::Text(locale.say(&field.show(&value))),
        };
        (!refused).then_some((*field, content))
    };
    let cells: Vec<_> = fields_of(kind).iter().filter_map(input).collect();
    let is_left = |(key, _): &(&str, &str)| {
        let has_column =
            *key == PRODUCT.key && !kind.is_usual() || cells.iter().any(|c| c.0.key == *key);
        linked_field(key).is_some() && !has_column
    };
    let choices = write_choices(&entries.iter().filter(is_left).collect::<Vec<_>>());
    let mut cells: Vec<_> = cells.into_iter().map(|(field, cell)| (field.name, cell)).collect();
    cells.push((Target::Product.id(), Content::Text(locale.say(&kind.title()))));
    cells.extend(Content::of_text(&choices).map(|text| (Target::Choices.id(), text)));
    cells
}

/// In the order of [`RESULTS`].
fn results(stand: &Stand, locale: &Locale) -> [Option<Content>; 4] {
    let summary = stand.summary();
    let said = |message: Msg| Content::Text(locale.say(&message));
    // As on screen, only what is over its limit shows as over 100 %.
    let percent =
        |used: f64| if used > 1.0 { (used * 1e3).ceil() } else { (used * 1e3).round() } / 10.0;
    [
        Some(Content::Text(summary.code)),
        Some(said(summary.outcome.verdict.label())),
        summary.outcome.limit.map(|check| said(check.title())),
        summary
            .outcome
            .utilisation
            .filter(|used| used.is_finite())
            .map(percent)
            .map(Content::Number),
    ]
}

/// A row for each stand: its name, its results, every input in use and its saved choices.
pub(crate) fn overview(stands: &[&Stand], locale: &Locale, progress: &mut dyn FnMut(f64)) -> Table {
    let inputs: Vec<_> = stands.iter().map(|stand| inputs(&stand.fields, locale)).collect();
    let in_use = |key| inputs.iter().flatten().any(|cell| cell.0 == key);
    let mut targets: Vec<_> = all_fields().into_iter().map(Target::Field).collect();
    targets.push(Target::Choices);
    targets.retain(|target| *target == Target::Field(NAME) || in_use(target.id()));
    if stands.iter().any(|stand| !ProductKind::of(&stand.fields).is_usual()) {
        targets.insert(1, Target::Product);
    }

    let of = |target: &Target| match target.field() {
        Some(field) => column(field, locale),
        None if *target == Target::Product => WrittenColumn {
            options: ProductKind::all().map(|kind| locale.say(&kind.title())).collect(),
            ..plain_column(&target.label(), locale)
        },
        None => plain_column(&target.label(), locale),
    };
    let mut columns: Vec<_> = targets.iter().map(of).collect();
    columns.splice(1..1, RESULTS.map(|name| plain_column(&Prefix::SHEET_RESULT.at(name), locale)));
    let row = |(done, inputs): (usize, &Vec<(&str, Content)>)| {
        if done % STANDS_PER_REPORT == 0 {
            #[expect(clippy::cast_precision_loss, reason = "they are a few thousand")]
            progress(done as f64 / stands.len() as f64);
        }
        let cell = |target: &Target| Some(inputs.iter().find(|c| c.0 == target.id())?.1.clone());
        let mut cells: Vec<_> = targets.iter().map(cell).collect();
        cells.splice(1..1, results(stands[done], locale));
        cells
    };
    let rows = inputs.iter().enumerate().map(row).collect();
    Table { name: locale.text(Phrase::SHEET_NAME), columns, rows }
}

/// An empty list with a column for each field that the checks read, the essential ones first.
pub(crate) fn template(kind: ProductKind, locale: &Locale) -> Table {
    let mut fields: Vec<_> = kind.sizer().form().iter().collect();
    // Nobody types the figures of a log.
    fields.retain(|field| !OF_LOG.has(field));
    fields.sort_by_key(|field| !kind.product().list_columns().essential.contains(field));
    let mut columns: Vec<_> = fields.into_iter().map(|field| column(field, locale)).collect();
    columns.push(plain_column(&Target::Code.label(), locale));
    Table { name: locale.text(Phrase::SHEET_NAME), columns, rows: Vec::new() }
}
