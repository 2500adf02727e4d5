//! The rows and columns that a stand's design reads.

use crate::form::Entries;
use crate::gear::catalogue::catalogue;
use crate::product::{Product, product_of};
use crate::quantity::decimal;
use crate::{gear, universal};

#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub code: String,
    /// A gear spindle's material, and its load angle in degrees.
    pub material: Option<char>,
    pub angle: Option<f64>,
    rows: Vec<(&'static str, String)>,
    /// Each names a column, or a group of them.
    columns: Vec<(&'static str, String)>,
    /// The tables that its checks cite.
    cited: Vec<&'static str>,
}

impl Selection {
    pub fn of(entries: &Entries) -> Self {
        let product = product_of(entries);
        let assessment = product.assess(entries);
        let mut selection = Self { code: assessment.code_text(), ..Self::default() };
        if product.name() == gear::GearSpindle.name() {
            selection.angle = gear::Design::new(entries).angle().get();
        }
        let sources = || assessment.findings.iter().flat_map(|finding| &finding.sources);
        selection.cited = sources().map(|source| source.table).collect();
        let sized = if product.name() == gear::GearSpindle.name() {
            selection.gear(entries)
        } else {
            selection.universal(entries)
        };
        if sized.is_some() {
            selection.rows.extend(sources().filter_map(|s| Some((s.table, s.row.clone()?))));
        }
        selection
    }

    fn mark(&mut self, table: &'static str, row: &str, column: &str) {
        self.rows.extend((!row.is_empty()).then(|| (table, row.into())));
        self.columns.extend((!column.is_empty()).then(|| (table, column.into())));
    }

    fn gear(&mut self, entries: &Entries) -> Option<()> {
        let tables = &catalogue().tables;
        self.mark("tab01", entries.get("millType"), "");
        let segments = gear::Design::new(entries).code()?.segments();
        let part = |name| segments.iter().find(|part| part.0 == name).map(|part| part.1.as_str());
        let (size, material) = (part("size")?, part("material")?);
        self.material = material.chars().next();
        for end in ["rollHead", "pinionHead"] {
            let head = tables.get("heads").row(part(end)?)?;
            self.mark(head.text("ratings"), size, material);
            self.mark(head.text("dimensions"), size, "");
        }
        self.mark("materials", material, "");
        self.mark("suitability", material, "");
        let k2 = if self.cites("leaflet-k2") { "leaflet-k2" } else { "tab02" };
        self.mark(k2, "", material);
        for table in [k2, "tab03"] {
            self.mark_around(table);
        }
        Some(())
    }

    /// Marks the row of the load angle, or the two that it lies between.
    fn mark_around(&mut self, table: &'static str) -> Option<()> {
        let angle = self.angle?;
        let rows: Vec<_> = catalogue().tables.get(table).rows().collect();
        let above = rows.iter().position(|row| row.figure("deg") >= angle)?;
        let between = rows[above].figure("deg") > angle;
        for row in &rows[above.saturating_sub(between.into())..=above] {
            self.mark(table, row.key(), "");
        }
        Some(())
    }

    fn universal(&mut self, entries: &Entries) -> Option<()> {
        let design = universal::Design::new(entries);
        let choice = |key| design.values.text(key).unwrap_or_default();
        // A typed factor overrides the table.
        if entries.get("serviceFactor").trim().is_empty() {
            self.mark("table31", choice("shocks"), choice("driveClass"));
        }
        if entries.get("lifeFactor").trim().is_empty() {
            self.mark("table32", "", choice("service"));
        }
        self.mark("table33", choice("driver"), "");
        self.mark("table34", choice("load"), "");
        let code = design.code()?;
        let (shaft, size) = (code.shaft, code.shaft.size.to_string());
        self.mark(shaft.table, &size, &code.execution.to_string());
        if let Some((group, _)) = shaft.series_text("flange").split_once('.') {
            self.mark(shaft.table, "", group);
        }
        self.mark(shaft.series_text("cross"), &size, "");
        let tables = &universal::catalogue::catalogue().tables;
        let (series, name) = (shaft.series.to_string(), code.type_name());
        for (table, group) in [("table27", &series), ("table38", &name), ("table39", &name)] {
            let prefix = format!("{group}.");
            if tables.get(table).columns.iter().any(|column| column.starts_with(&prefix)) {
                self.mark(table, &size, group);
            }
        }
        if shaft.family == "medium" {
            self.mark("grease", &size, "");
            self.mark("table22", &size, "");
        }
        let flange = decimal::write(shaft.ends[0].flange, 0);
        for table in ["table23", "table24", "table25", "table26"] {
            if tables.get(table).row(&flange).is_some() {
                self.mark(table, &flange, "");
            }
        }
        Some(())
    }

    pub fn cites(&self, table: &str) -> bool {
        self.cited.contains(&table)
    }

    pub fn has_row(&self, table: &str, row: &str) -> bool {
        self.rows.iter().any(|mark| mark.0 == table && mark.1 == row)
    }

    pub fn has_column(&self, table: &str, column: &str) -> bool {
        self.columns.iter().any(|mark| mark.0 == table && mark.1 == column)
    }

    /// Whether anything in the table is marked.
    pub fn touches(&self, table: &str) -> bool {
        self.rows.iter().chain(&self.columns).any(|mark| mark.0 == table)
    }
}
