//! The whole plan as a document.

use super::date::{self, Date};
use super::{Plan, chart, lubricant};
use crate::base::prelude::*;
use crate::formats::document::{Badge, Block, Cell, Report, Table, TableColumn};
use crate::products::product_of;
use crate::project::Stand;
use crate::sizing::service::{HOURS, SPINDLES, START};

struct Writer<'a> {
    plan: Plan,
    entries: &'a Entries,
    locale: &'a Locale,
    blocks: Vec<Block>,
}

impl Writer<'_> {
    fn cell(&self, message: &Msg) -> Cell {
        Cell::Text(self.locale.say(message))
    }

    fn chapter(&mut self, phrase: Phrase) {
        self.blocks.push(Block::Chapter(self.locale.text(phrase)));
    }

    fn table(&mut self, title: &Msg, shares: &[f64], rows: Vec<Vec<Cell>>) {
        let columns = shares.iter().map(|share| TableColumn::new("", *share)).collect();
        self.blocks.push(Block::Heading(self.locale.say(title)));
        self.blocks.push(Block::Table(Table { columns, rows }));
    }

    fn pairs(&mut self, title: &Msg, share: f64, rows: &[(Msg, Msg)]) {
        let rows = rows.iter().map(|row| vec![self.cell(&row.0), self.cell(&row.1)]).collect();
        self.table(title, &[share, 100.0 - share], rows);
    }

    fn bullets(&mut self, points: &[Msg]) {
        if !points.is_empty() {
            self.blocks.push(Block::Bullets(points.iter().map(|p| self.locale.say(p)).collect()));
        }
    }

    fn settings(&mut self, code: String, today: Date) {
        let (values, locale, defaults) = (&self.plan.values, self.locale, self.plan.defaults());
        let mut facts = vec![
            (locale.text(Phrase::REPORT_COLUMN_CODE), Cell::Strong(code)),
            (locale.text(Phrase::REPORT_DATE), Cell::Text(date::show(today, locale))),
        ];
        for key in [START, self.plan.regime_field(), HOURS, SPINDLES] {
            let field = key;
            let day = values.text(key).and_then(|text| date::read(text).ok());
            let day = day.map(|day| Msg::verbatim(date::show(day, locale)));
            let default = defaults.iter().find(|default| default.0 == key);
            let default = default.map(|one| Phrase::ECHO_ASSUMED.with_value(one.1.clone()));
            let value = day.or(values.value(key).map(|value| field.show(value))).or(default);
            facts.push((locale.say(&field.label()), value.map_or(Cell::Blank, |v| self.cell(&v))));
        }
        self.blocks.push(Block::Facts(facts));
    }

    fn schedule(&mut self, today: Date) {
        let locale = self.locale;
        self.chapter(Phrase::SERVICE_TAB_SCHEDULE);
        let schedule = self.plan.schedule(today);
        match &schedule {
            Ok(schedule) => {
                let rows = schedule.next().into_iter().map(|event| {
                    let day = Cell::Strong(date::show(event.date, locale));
                    vec![day, self.cell(&event.title()), self.cell(&event.how())]
                });
                self.table(&Phrase::SERVICE_NEXT.msg(), &[16.0, 24.0, 60.0], rows.collect());
            }
            Err(waits) => self.blocks.push(Block::Paragraph(locale.say(waits))),
        }
        self.pairs(&Phrase::SERVICE_INTERVALS.msg(), 26.0, &self.plan.intervals());
        self.bullets(&self.plan.notes("schedule"));
        if let Ok(schedule) = schedule {
            let title = Phrase::SERVICE_DATES.with_date(date::show(schedule.end, locale));
            let days = schedule.days();
            let days = days.iter().map(|day| (date::show(day.0, locale), self.cell(&day.1)));
            let days = Block::Facts(days.collect());
            self.blocks.extend([Block::Heading(locale.say(&title)), days]);
        }
    }

    fn installation(&mut self) {
        self.blocks.push(Block::PageBreak);
        self.chapter(Phrase::SERVICE_TAB_INSTALLATION);
        for group in self.plan.steps().chunk_by(|a, b| a.group == b.group) {
            let rows = group.iter().map(|step| {
                let done = Badge { status: Status::Pass, word: self.locale.text(Phrase::YES) };
                let ticked = self.entries.get_by_key(&step.key) == YES;
                let tick = if ticked { Cell::Badge(done) } else { Cell::Blank };
                vec![tick, self.cell(&step.text), self.cell(&step.source)]
            });
            let title = Prefix::SERVICE_GROUP.at(group[0].group);
            self.table(&title, &[10.0, 72.0, 18.0], rows.collect());
        }
    }

    fn lubricant(&mut self) {
        self.chapter(Phrase::SERVICE_TAB_LUBRICANT);
        let sheet = Values::read(lubricant::FORM, self.entries);
        let name = sheet.text(lubricant::NAME);
        let rows = self.plan.lubricant(&sheet).into_iter().map(|property| {
            let typed = sheet.value(property.field).map(|value| property.field.show(value));
            vec![
                self.cell(&property.field.label()),
                self.cell(&property.required),
                typed.map_or(Cell::Blank, |typed| self.cell(&typed)),
                Cell::Badge(Badge::of_status(property.finding.check.status, self.locale)),
            ]
        });
        let value = name.map_or_else(|| lubricant::NAME.label(), Msg::verbatim);
        let titles = [
            Phrase::SERVICE_PROPERTY.msg(),
            Phrase::SERVICE_REQUIRED.msg(),
            value,
            Phrase::SERVICE_RESULT.msg(),
        ];
        let columns = titles.iter().zip([28.0, 32.0, 20.0, 20.0]);
        let columns = columns.map(|(title, share)| TableColumn::new(self.locale.say(title), share));
        let table = Table { columns: columns.collect(), rows: rows.collect() };
        self.blocks.push(Block::Table(table));
        self.bullets(&self.plan.notes("lubricant"));
    }

    fn spares(&mut self) {
        self.chapter(Phrase::SERVICE_TAB_SPARES);
        self.bullets(&self.plan.notes("spares"));
        for sheet in self.plan.spares() {
            self.pairs(&sheet.title, 50.0, &sheet.rows);
        }
    }

    fn chart(&mut self) {
        self.chapter(Phrase::SERVICE_CHART);
        let (records, locale) = (chart::records(self.entries), self.locale);
        if records.is_empty() {
            self.blocks.push(Block::Paragraph(locale.text(Phrase::SERVICE_CHART_EMPTY)));
        }
        let plots = chart::plots(&records, locale);
        self.blocks.extend(plots.into_iter().map(|plot| Block::Drawing(plot.drawing)));
        for record in records {
            let facts = record.facts();
            let facts =
                facts.iter().map(|fact| (locale.say(&fact.0), self.cell(&fact.1))).collect();
            self.blocks.extend([Block::Heading(record.title(locale)), Block::Facts(facts)]);
            self.bullets(&record.warnings());
        }
    }
}

pub(crate) fn report(stand: &Stand, today: Date, locale: &Locale) -> Report {
    let entries = &stand.fields;
    let assessment = product_of(entries).assess(entries);
    let plan = Plan::of(entries);
    let mut writer = Writer { plan, entries, locale, blocks: Vec::new() };
    writer.settings(assessment.code_text(), today);
    writer.schedule(today);
    writer.installation();
    writer.lubricant();
    writer.spares();
    writer.chart();
    Report {
        kind: locale.text(Phrase::STEP_SERVICE),
        title: locale.say(&stand.title()),
        statement: locale.text(Phrase::SERVICE_STATEMENT),
        blocks: writer.blocks,
    }
}
