//! What the import screen shows of a list before anything is added.

mod model;
mod sheet;
mod stands;

use super::mapping::Basis;
use super::propose::{self, Proposed, meaning_id, other_bases, reading_words};
use super::question;
use super::read::{self, Confirmed, List, Problem, ReadTable, Remedy};
use super::settings::{Settings, cell_id, column_id, take_id};
use super::target::{Target, own};
use crate::base::prelude::*;
use crate::formats::encoding::ENCODINGS;
use crate::formats::spreadsheet::Opened;
use crate::formats::spreadsheet::grid::letters;
use crate::products::ProductKind;
use crate::project::{Project, governing};
use crate::sizing::fields::SHIFTING_MM;

pub(crate) use model::*;

const SHOWN_REMARKS: usize = 100;
const SHOWN_TABLES: usize = 20;
const NAMED_LINES: usize = 30;

fn more(count: usize, locale: &Locale) -> Option<String> {
    (count > 0).then(|| locale.say(&Phrase::SHEET_MORE.with_count(count)))
}

/// An option of a column's select. A field that the usual product lacks says whose it is.
fn choice(target: Target, basis: Basis, locale: &Locale) -> Choice {
    let foreign = target.field().filter(|field| own(ProductKind::usual(), field).is_none());
    let owner =
        foreign.and_then(|field| ProductKind::all().find(|kind| own(*kind, field).is_some()));
    let (phrase, words) = (
        owner.and_then(|kind| kind.product().list_columns().own_field),
        reading_words(None, target, basis, ""),
    );
    let label = phrase.map_or(words.clone(), |phrase: Phrase| phrase.with_label(words));
    Choice { value: meaning_id(target, basis), label: locale.say(&label) }
}

/// All that a column of this list can be said to hold.
fn targets(proposed: &Proposed, locale: &Locale) -> Vec<Choice> {
    let mut all = Vec::new();
    for target in Target::all() {
        let mut kinds = proposed.kinds.iter().copied();
        let Some(kind) =
            kinds.find(|kind| target.field().is_none_or(|field| own(*kind, field).is_some()))
        else {
            continue;
        };
        let others = other_bases(kind).filter(|other| other.0 == target).map(|other| other.1);
        for basis in [Basis::Own]
            .into_iter()
            .chain(others)
            .chain((target == Target::Field(SHIFTING_MM)).then_some(Basis::EachSide))
        {
            all.extend((!all.contains(&(target, basis))).then_some((target, basis)));
        }
    }
    all.into_iter().map(|(target, basis)| choice(target, basis, locale)).collect()
}

fn questions(list: &List, proposed: &Proposed, locale: &Locale) -> Vec<Question> {
    let worded = |choices: &[question::Choice]| {
        choices
            .iter()
            .map(|own| Choice { value: own.value.clone(), label: locale.say(&own.label) })
            .collect()
    };
    let question = |own: &question::Question| {
        let (table, id) = (&list.parts[own.table].table, &proposed.ids[own.table]);
        let subject = |subject: &question::Subject| {
            let header = Some(table.header_text(subject.at)).filter(|header| !header.is_empty());
            Subject {
                id: column_id(id, subject.at),
                header: header.map_or_else(
                    || locale.say(&sheet::name(subject.at, table.across).1),
                    |header| header.chars().take(80).collect(),
                ),
                samples: subject.samples.clone(),
                offers: worded(&subject.offers),
            }
        };
        Question {
            id: own.id.clone(),
            subjects: own.subjects.iter().take(SHOWN_REMARKS).map(subject).collect(),
            why: own.why.iter().map(|why| locale.say(why)).collect(),
            choices: worded(&own.choices),
            answer: own.answer.map(|at| own.choices[at].value.clone()),
            is_remembered: own.is_remembered,
        }
    };
    // Answered ones count too, so that none moves when it is answered.
    let first_open = proposed.proposal.questions.iter().position(|own| own.answer.is_none());
    let shown = first_open.map_or(SHOWN_REMARKS, |at| (at + 1).max(SHOWN_REMARKS));
    proposed.proposal.questions.iter().take(shown).map(question).collect()
}

fn counted(noun: Prefix, count: usize) -> Msg {
    noun.at(Suffix::of_count(count).name()).with_count(count)
}

fn summary(list: &List, open: usize, locale: &Locale) -> Vec<String> {
    let total = |of: fn(&read::Stands) -> usize| -> usize {
        list.parts.iter().map(|part| of(&part.stands)).sum()
    };
    if list.parts.iter().flat_map(|part| &part.map.columns).all(|column| !column.field.is_read()) {
        return vec![locale.text(Phrase::SHEET_MAP_BY_HAND)];
    }
    if open > 0 {
        return vec![locale.say(&counted(Prefix::SHEET_OPEN, open))];
    }
    let counts = [
        (Prefix::SHEET_LEFT_OUT, total(|stands| stands.faulty.len())),
        (Prefix::SHEET_OMITTED, total(|stands| stands.omitted.len())),
        (Prefix::SHEET_QUESTIONED, total(|stands| stands.unusual.len())),
    ];
    let mut all = vec![counted(Prefix::SHEET_READY, list.rows.len())];
    all.extend(counts.iter().filter(|count| count.1 > 0).map(|count| counted(count.0, count.1)));
    let ignored: Vec<_> =
        list.ignored().iter().take(SHOWN_REMARKS).map(|own| excerpt(own)).collect();
    all.extend((!ignored.is_empty()).then(|| Phrase::SHEET_IGNORED.with_headers(ignored)));
    all.iter().map(|message| locale.say(message)).collect()
}

fn left_out(list: &List, locale: &Locale) -> Option<String> {
    let mut lines = Vec::new();
    for ReadTable { table, stands, .. } in &list.parts {
        for &at in stands.faulty.union(&stands.omitted) {
            let (_, line) = sheet::name(at, !table.across);
            let in_sheet = Phrase::LABELLED.with_label(excerpt(&table.grid.name));
            lines.push(if list.has_several_sheets() { in_sheet.with_text(line) } else { line });
        }
    }
    let named = (!lines.is_empty()).then(|| Msg::listing(lines.into_iter(), NAMED_LINES))?;
    Some(locale.say(&Phrase::SHEET_NOT_IMPORTED.with_lines(named)))
}

fn remark(
    part: &ReadTable,
    table_id: &str,
    problem: &Problem,
    with_sheet: bool,
    locale: &Locale,
) -> Remark {
    let (row, column) = problem.place;
    let place =
        Msg::from(if with_sheet { Phrase::SHEET_PLACE_IN_SHEET } else { Phrase::SHEET_PLACE });
    let place = place
        .with_sheet(excerpt(&part.table.grid.name))
        .with_row(row + 1)
        .with_column(letters(column));
    let choice = |value: &str, phrase: Phrase| Choice {
        value: value.into(),
        label: locale.say(&phrase.with_text(excerpt(value))),
    };
    let (id, choices) = match &problem.remedy {
        Remedy::Retype(texts) => {
            let choices = texts.iter().map(|text| {
                choice(text, if text.is_empty() { Phrase::SHEET_CLEAR } else { Phrase::SHEET_USE })
            });
            (cell_id(part.map.sheet, problem.place), choices.collect())
        }
        Remedy::Mark => (
            "mark".into(),
            vec![
                choice("point", Phrase::SHEET_MARK_POINT),
                choice("comma", Phrase::SHEET_MARK_COMMA),
            ],
        ),
        Remedy::TakeIn(line) => (take_id(table_id, *line), vec![choice(YES, Phrase::SHEET_TAKE)]),
        Remedy::Map => (column_id(table_id, part.table.place(row, column).1), Vec::new()),
    };
    Remark { place: locale.say(&place), message: locale.say(&problem.message), id, choices }
}

fn remarks(
    list: &List,
    ids: &[String],
    of: fn(&read::Stands) -> &Vec<Problem>,
    locale: &Locale,
) -> Remarks {
    let parts = || list.parts.iter().zip(ids);
    let all =
        || parts().flat_map(|(part, id)| of(&part.stands).iter().map(move |own| (part, id, own)));
    let with_sheet = list.has_several_sheets();
    let shown =
        all().take(SHOWN_REMARKS).map(|(part, id, own)| remark(part, id, own, with_sheet, locale));
    Remarks {
        shown: shown.collect(),
        more: more(all().count().saturating_sub(SHOWN_REMARKS), locale),
    }
}

fn selects(opened: &Opened, settings: &Settings, locale: &Locale) -> Vec<Select> {
    let select = |id: &str, first: (&str, Phrase), options: Vec<Choice>| Select {
        id: id.into(),
        label: locale.say(&Prefix::SHEET.at(id)),
        value: settings.get(id).unwrap_or(first.0).into(),
        options: std::iter::once(Choice { value: first.0.into(), label: locale.text(first.1) })
            .chain(options)
            .collect(),
    };
    let among = |id, values: &[&str]| {
        let option = |value: &&str| Choice {
            value: (*value).into(),
            label: locale.say(&Prefix::SHEET.at(id).at(value)),
        };
        select(id, ("auto", Phrase::SHEET_AUTOMATIC), values.iter().map(option).collect())
    };
    let sheets = opened
        .grids
        .iter()
        .enumerate()
        .map(|(at, grid)| Choice { value: at.to_string(), label: excerpt(&grid.name) });
    let sheets = (opened.grids.len() > 1)
        .then(|| select("sheet", ("all", Phrase::SHEET_ALL_SHEETS), sheets.collect()));
    let products = ProductKind::all()
        .map(|kind| Choice { value: kind.name().into(), label: locale.say(&kind.title()) });
    let always = [
        select("product", ("auto", Phrase::SHEET_AUTOMATIC), products.collect()),
        among("layout", &["rows", "columns"]),
        among("mark", &["point", "comma"]),
    ];
    sheets
        .into_iter()
        .chain(always)
        .chain(opened.encoding.map(|_| among("encoding", &ENCODINGS)))
        .collect()
}

fn project(confirmed: &Confirmed) -> Result<Project, Msg> {
    let entries = |row: &read::Row| -> Entries {
        let mut entries = row.entries.clone();
        row.governing.iter().for_each(|(key, header)| governing::note(&mut entries, key, header));
        entries
    };
    let mut project = Project::new();
    project.add_all(&confirmed.list().rows.iter().map(entries).collect::<Vec<_>>())?;
    Ok(project)
}

/// The preview and, once no question is open, the good stands as a project. `settings` are lines of `id<tab>value`.
pub(crate) fn make(
    bytes: &[u8],
    settings: &str,
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<(Preview, Project), Msg> {
    let settings = &Settings::new(settings);
    let (opened, proposed) = propose::propose(bytes, settings)?;
    let (Proposed { proposal, ids, .. }, grids) = (&proposed, &opened.grids);
    let mapping = proposal.mapping();
    let trial;
    let confirmed = mapping.as_ref().map(|own| read::read(grids, own, progress)).transpose()?;
    let list = if let Some(confirmed) = &confirmed {
        confirmed.list()
    } else {
        trial = read::try_out(grids, &proposal.draft, progress)?;
        &trial
    };
    // What is wrong with a cell depends on the answers.
    let remarks =
        |of| if confirmed.is_some() { remarks(list, ids, of, locale) } else { Remarks::default() };
    let fields = proposal
        .draft
        .tables
        .iter()
        .flat_map(|map| &map.columns)
        .filter_map(|own| own.field.field());
    let drawn = |(at, part)| sheet::Drawer::new(part, at, &proposed, settings, locale).table();
    let preview = Preview {
        summary: summary(list, proposal.open().count(), locale),
        action: (confirmed.is_some() && !list.rows.is_empty())
            .then(|| locale.say(&counted(Prefix::SHEET_IMPORT, list.rows.len()))),
        left_out: left_out(list, locale),
        questions: questions(list, &proposed, locale),
        to_remember: proposed.to_remember.clone(),
        keys: fields.map(|field| field.key.into()).collect(),
        tables: list.parts.iter().enumerate().take(SHOWN_TABLES).map(drawn).collect(),
        targets: targets(&proposed, locale),
        problems: remarks(|stands| &stands.problems),
        unusual: remarks(|stands| &stands.unusual),
        stands: stands::first(&list.rows, locale),
        settings: selects(&opened, settings, locale),
    };
    Ok((preview, confirmed.as_ref().map_or(Ok(Project::new()), project)?))
}
