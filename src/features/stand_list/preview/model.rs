//! The preview as the worker hands it to the screen: worded, and cut to what is shown.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Preview {
    pub summary: Vec<String>,
    /// The words of the button that imports the stands, where there are any and no question is open.
    pub action: Option<String>,
    /// Names the lines that the import leaves out, where there are any.
    pub left_out: Option<String>,
    pub questions: Vec<Question>,
    /// Settings for the device to keep, which answer the same questions about the next list.
    pub to_remember: String,
    /// The keys of the fields that the list has a column for.
    pub keys: Vec<String>,
    pub tables: Vec<Table>,
    /// What a column can be said to hold.
    pub targets: Vec<Choice>,
    pub problems: Remarks,
    pub unusual: Remarks,
    pub stands: Stands,
    pub settings: Vec<Select>,
}

/// A value for a setting.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Choice {
    pub value: String,
    pub label: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Question {
    pub id: String,
    pub subjects: Vec<Subject>,
    pub why: String,
    /// The likely one is the first.
    pub choices: Vec<Choice>,
    /// The value of the choice that is made.
    pub answer: Option<String>,
    /// Whether the device has answered it, from an earlier list.
    pub is_remembered: bool,
}

/// A column that a question is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Subject {
    /// The setting that says what it holds, which is also its control in the sheet.
    pub id: String,
    pub header: String,
    pub samples: Vec<String>,
    /// Values for that setting.
    pub offers: Vec<Choice>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Select {
    pub id: String,
    pub label: String,
    pub value: String,
    pub options: Vec<Choice>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Table {
    pub id: String,
    pub title: String,
    /// Whether each stand is a column of the sheet.
    pub across: bool,
    pub columns: Vec<SheetColumn>,
    /// The header's lines, then the first of the others and all that have a remark.
    pub lines: Vec<Line>,
    pub more: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct SheetColumn {
    pub id: String,
    /// Its letter or number in the sheet.
    pub name: String,
    /// That name with its header.
    pub label: String,
    pub target: Choice,
    /// Whether a question about it is open.
    pub doubtful: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Line {
    pub name: String,
    pub role: Role,
    /// For a line that is taken for no stand: the box that takes it in.
    pub take: Option<Take>,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Role {
    Header,
    Stand,
    /// A problem keeps it out.
    Faulty,
    Omitted,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Take {
    pub id: String,
    pub label: String,
    pub taken: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Cell {
    pub text: String,
    /// The part of it that is struck out.
    pub struck: String,
    /// Whether its text is that of a merged cell which covers it.
    pub merged: bool,
    pub input: Option<Input>,
}

/// A cell that can be typed over.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Input {
    pub id: String,
    /// Its address, and what is wrong with it.
    pub label: String,
    pub mark: Mark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Mark {
    Problem,
    Question,
    Corrected,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Remarks {
    pub shown: Vec<Remark>,
    pub more: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Remark {
    pub place: String,
    pub message: String,
    /// The setting that mends it, which is also its control in the sheet.
    pub id: String,
    pub choices: Vec<Choice>,
}

/// The first stands, as they were understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Stands {
    pub head: Vec<String>,
    pub rows: Vec<Vec<String>>,
    pub more: Option<String>,
}

impl Preview {
    pub(crate) fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// The reply of the job `preview`: lines that each hold a kind and its parts, with tabs between them.
    pub(crate) fn to_lines(&self) -> String {
        let mut text = String::new();
        let mut add = |kind: &str, parts: Vec<&str>| {
            let parts = parts.into_iter().map(|part| part.replace(char::is_control, " "));
            text += &(std::iter::once(kind.to_owned()).chain(parts).collect::<Vec<_>>().join("\t")
                + "\n");
        };
        let words = |texts| <[String]>::iter(texts).map(String::as_str).collect();
        let select = |head: [_; 4], options| {
            head.into_iter()
                .chain(<[Choice]>::iter(options).flat_map(|one| [&*one.value, &*one.label]))
                .collect()
        };
        self.summary.iter().for_each(|line| add("summary", vec![line]));
        if let Some(action) = &self.action {
            add("action", vec![action]);
            add("head", words(&self.stands.head));
        }
        for one in &self.questions {
            let answer = one.answer.as_deref().unwrap_or_default();
            add("setting", select([&*one.id, &one.why, "", answer], &one.choices));
        }
        self.stands.rows.iter().for_each(|row| add("row", words(row)));
        self.stands.more.iter().for_each(|more| add("moreRows", vec![more]));
        self.problems.shown.iter().for_each(|one| add("problem", vec![&one.place, &one.message]));
        self.problems.more.iter().for_each(|more| add("moreProblems", vec![more]));
        for one in &self.settings {
            add("setting", select([&*one.id, &one.label, "", &one.value], &one.options));
        }
        for one in self.tables.iter().flat_map(|table| &table.columns) {
            add("column", select([&*one.id, &one.label, "", &one.target.value], &self.targets));
        }
        text
    }
}
