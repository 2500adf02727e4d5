//! A stand list, read and worded: as JSON for `readStands`, or as flat lines for the preview.

use serde_json::json;

use super::export::{header, kind_name};
use super::grid::{Content, Grid, letters};
use super::kinds::{self, GEAR, UNIVERSAL};
use super::layout::{Column, Layout};
use super::stands::{self, Problem, Row, Stands};
use super::target::{Target, all_fields, own};
use super::{Settings, choose, open};
use crate::form::{Value, excerpt};
use crate::job::Output;
use crate::product::{PRODUCTS, product_of};
use crate::project::Project;
use crate::text::{Locale, Msg};

const SHOWN_STANDS: usize = 10;
const SHOWN_PROBLEMS: usize = 100;
const SHOWN_COLUMNS: usize = 100;

fn layouts<'a>(grids: &'a [Grid], settings: Settings) -> Vec<Layout<'a>> {
    grids.iter().enumerate().map(|(sheet, grid)| Layout::new(grid, sheet, settings)).collect()
}

/// A problem for each other sheet that also holds stands.
fn other_sheets(layouts: &[Layout], read: usize) -> Vec<Problem> {
    let others =
        layouts.iter().enumerate().filter(|(at, other)| *at != read && other.holds_stands());
    let problem = |(_, other): (usize, &Layout)| Problem {
        place: other.place(other.header, other.columns[0].position),
        message: Msg::new("sheet.otherSheet")
            .with("other", other.grid.name.as_str())
            .with("read", layouts[read].grid.name.as_str()),
    };
    others.map(problem).collect()
}

fn plain(row: &Row) -> serde_json::Map<String, serde_json::Value> {
    let values = product_of(&row.entries).values(&row.entries);
    let given = values.form.iter().filter(|field| row.keys.contains(&field.key));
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

/// The result of `readStands`, as JSON.
pub fn for_api(bytes: &[u8], locale: &Locale) -> Result<String, Msg> {
    let settings = Settings("");
    let grids = open(bytes, settings)?;
    let layouts = layouts(&grids, settings);
    let sheet = choose(&layouts, settings);
    let layout = &layouts[sheet];
    if !layout.has_header() {
        return Err(Msg::new("sheet.noHeader"));
    }
    let Stands { rows, problems, .. } = stands::read(layout, None, &mut |_| {})?;
    let worded = |problem: &Problem, headed: bool| {
        let (row, at) = problem.place;
        let found = layout.columns.binary_search_by_key(&at, |column| column.position).ok();
        let header = found.filter(|_| headed).map(|found| excerpt(&layout.columns[found].header));
        json!({
            "row": row + 1,
            "column": header.filter(|header| !header.is_empty()).unwrap_or_else(|| letters(at)),
            "cell": format!("{}{}", letters(at), row + 1),
            "message": locale.say(&problem.message),
        })
    };
    let mut problems: Vec<_> = problems.iter().map(|one| worded(one, !layout.across)).collect();
    problems.extend(other_sheets(&layouts, sheet).iter().map(|one| worded(one, false)));
    let stands: Vec<_> = rows.iter().map(plain).collect();
    let mut result = json!({ "stands": stands, "problems": problems });
    let ignored =
        layout.columns.iter().filter(|c| c.target == Target::Ignored && !c.header.is_empty());
    let ignored: Vec<_> = ignored.map(|column| &column.header).collect();
    if !ignored.is_empty() {
        result["ignored"] = json!(ignored);
    }
    if rows.iter().any(|row| row.code.is_some()) {
        result["codes"] = rows.iter().map(|row| json!(row.code)).collect();
    }
    if rows.iter().any(|row| kinds::of_entries(&row.entries) != GEAR) {
        result["products"] = rows.iter().map(|row| product_of(&row.entries).name()).collect();
    }
    Ok(result.to_string())
}

/// An option of a column's select. What only a universal shaft has says so.
fn option(target: Target) -> (String, Msg) {
    let label = match target.field() {
        Some(field) if own(PRODUCTS[GEAR], field).is_none() => {
            Msg::new("sheet.target.ofDuty").with("label", target.label())
        }
        _ => target.label(),
    };
    (target.id().into(), label)
}

/// The preview's lines. Each is a kind and its parts, with tabs between them.
struct Lines<'a> {
    text: String,
    locale: &'a Locale,
}

impl Lines<'_> {
    fn add(&mut self, kind: &str, parts: impl IntoIterator<Item = String>) {
        self.text += kind;
        for part in parts {
            self.text.push('\t');
            self.text += &part.replace(char::is_control, " ");
        }
        self.text.push('\n');
    }

    fn say(&mut self, kind: &str, message: &Msg) {
        self.add(kind, [self.locale.say(message)]);
    }

    /// A select: its id, label, remark and value, then the value and label of each option.
    fn select(&mut self, kind: &str, head: [String; 4], options: &[(String, Msg)]) {
        let locale = self.locale;
        let options = options.iter().flat_map(|(value, label)| [value.clone(), locale.say(label)]);
        self.add(kind, head.into_iter().chain(options));
    }

    fn setting(&mut self, id: &str, values: &[&str], settings: Settings) {
        let options = values.iter().map(|&value| (value.into(), Msg::at(&["sheet", id, value])));
        let automatic = ("auto".to_owned(), Msg::new("sheet.automatic"));
        let options: Vec<_> = [automatic].into_iter().chain(options).collect();
        let (label, value) = (self.locale.say(&Msg::at(&["sheet", id])), settings.get(id));
        self.select(
            "setting",
            [id.into(), label, String::new(), value.unwrap_or("auto").into()],
            &options,
        );
    }

    fn column(&mut self, layout: &Layout, column: &Column, targets: &[(String, Msg)]) {
        let label = match (layout.across, column.position) {
            (true, row) => Msg::new("sheet.row").with("row", row + 1),
            (false, column) => Msg::new("sheet.column").with("column", letters(column)),
        };
        let label = match column.header.as_str() {
            "" => label,
            header => Msg::new("labelled").with("label", label).with("text", excerpt(header)),
        };
        let first = layout.lines.iter().filter_map(|line| line.get(column.position)).take(3);
        let first: Vec<_> = first.map(Content::shown).map(|text| excerpt(&text)).collect();
        let remark = Msg::new(if column.loose { "sheet.loose" } else { "verbatim" });
        let remark = self.locale.say(&remark.with("text", first.join(" · ")));
        let head = [column.id.clone(), self.locale.say(&label), remark, column.target.id().into()];
        self.select("column", head, targets);
    }

    /// The first stands, as they were understood.
    fn table(&mut self, rows: &[Row]) {
        let (locale, shown) = (self.locale, &rows[..rows.len().min(SHOWN_STANDS)]);
        let mut fields = all_fields();
        fields.retain(|field| shown.iter().any(|row| row.gives(field)));
        let coded = shown.iter().any(|row| row.code.is_some());
        let code = coded.then(|| locale.say(&Target::Code.label()));
        let mixed = shown.iter().any(|row| kinds::of_entries(&row.entries) != GEAR);
        let kind = mixed.then(|| locale.say(&Target::Product.label()));
        self.add("head", fields.iter().map(|field| header(field, locale)).chain(kind).chain(code));
        for row in shown {
            let cells = fields.iter().map(|field| {
                let is_own = own(product_of(&row.entries), field).is_some();
                let text = if is_own { row.entries.get(field.key) } else { "" };
                match (field.quantity(text), field.read(text)) {
                    (Some(quantity), _) => locale.number(quantity),
                    (_, Some(Ok(value))) => excerpt(&locale.say(&field.show(&value))),
                    _ => String::new(),
                }
            });
            let cells =
                cells.chain(mixed.then(|| kind_name(kinds::of_entries(&row.entries), locale)));
            self.add("row", cells.chain(coded.then(|| row.code.clone().unwrap_or_default())));
        }
        if rows.len() > shown.len() {
            self.say("moreRows", &Msg::new("sheet.more").with("count", rows.len() - shown.len()));
        }
    }

    /// Names the columns that the user should look at before importing.
    fn doubts(&mut self, layout: &Layout) {
        let headed = || layout.columns.iter().take(SHOWN_COLUMNS).filter(|c| !c.header.is_empty());
        let ignored = headed().filter(|column| column.target == Target::Ignored);
        let ignored: Vec<_> = ignored.map(|column| excerpt(&column.header)).collect();
        if !ignored.is_empty() {
            self.say("summary", &Msg::new("sheet.ignored").with("headers", ignored));
        }
        for column in headed().filter(|column| column.loose) {
            let message = Msg::new("sheet.readAs").with("header", excerpt(&column.header));
            self.say("summary", &message.with("label", column.target.label()));
        }
        let duty = layout.columns.iter().zip(&layout.readings[UNIVERSAL]).take(SHOWN_COLUMNS);
        for (shown, column) in duty.filter(|_| layout.kinds.len() > 1) {
            let differs = column.target.is_read() && column.target.id() != shown.target.id();
            let has_duty = |line| layout.kind_of(line) == UNIVERSAL;
            let mut filled = layout.lines.iter().filter(|line| line.get(column.position).is_some());
            if differs && filled.any(has_duty) {
                let message = Msg::new("sheet.readForDuty").with("header", excerpt(&column.header));
                self.say("summary", &message.with("label", column.target.label()));
            }
        }
    }

    fn outcome(&mut self, stands: &Stands) {
        let counted = |key, count: usize| {
            Msg::at(&["sheet", key, if count == 1 { "one" } else { "many" }]).with("count", count)
        };
        self.say("summary", &counted("ready", stands.rows.len()));
        if stands.left_out > 0 {
            self.say("summary", &counted("leftOut", stands.left_out));
        }
        if !stands.rows.is_empty() {
            self.say("action", &counted("import", stands.rows.len()));
            self.table(&stands.rows);
        }
        for Problem { place: (row, column), message } in stands.problems.iter().take(SHOWN_PROBLEMS)
        {
            let place =
                Msg::new("sheet.place").with("row", row + 1).with("column", letters(*column));
            self.add("problem", [self.locale.say(&place), self.locale.say(message)]);
        }
        if let Some(more @ 1..) = stands.problems.len().checked_sub(SHOWN_PROBLEMS) {
            self.say("moreProblems", &Msg::new("sheet.more").with("count", more));
        }
    }
}

/// The preview as text, and the good stands as a project's JSON.
pub fn preview(
    bytes: &[u8],
    settings: &str,
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<Output, Msg> {
    let settings = Settings(settings);
    let grids = open(bytes, settings)?;
    let layouts = layouts(&grids, settings);
    let sheet = choose(&layouts, settings);
    let layout = &layouts[sheet];
    let mark = match settings.get("mark") {
        Some("comma") => Some(','),
        Some("point") => Some('.'),
        _ => None,
    };
    let mut stands = stands::read(layout, mark, progress)?;

    let mut lines = Lines { text: String::new(), locale };
    if !layout.has_header() && settings.0.is_empty() {
        // What one known name gives is chance: the user says what the columns hold.
        stands = Stands::default();
        lines.say("summary", &Msg::new("sheet.mapByHand"));
    }
    lines.outcome(&stands);
    lines.doubts(layout);
    if grids.len() > 1 {
        let named =
            |(at, grid): (usize, &Grid)| (at.to_string(), Msg::verbatim(grid.name.as_str()));
        for other in other_sheets(&layouts, sheet) {
            lines.say("summary", &other.message);
        }
        let head = ["sheet".into(), locale.text("sheet.sheet"), String::new(), sheet.to_string()];
        lines.select("setting", head, &grids.iter().enumerate().map(named).collect::<Vec<_>>());
    }
    lines.setting("product", &["gear", "universal"], settings);
    lines.setting("layout", &["rows", "columns"], settings);
    lines.setting("mark", &["point", "comma"], settings);
    if layout.grid.legacy {
        lines.setting("encoding", &["windows-1252", "windows-1251"], settings);
    }
    let targets: Vec<_> = Target::all().into_iter().map(option).collect();
    for column in layout.columns.iter().take(SHOWN_COLUMNS) {
        lines.column(layout, column, &targets);
    }
    let mut project = Project::new();
    project.add_all(&stands.rows.into_iter().map(|row| row.entries).collect::<Vec<_>>())?;
    Ok(Output { text: lines.text, bytes: project.to_json().into_bytes() })
}
