//! What follows `#/catalogue/`: `<topic>/<row>/<project>/<stand>`, with `-` for no topic or row.

use std::fmt;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Address {
    /// Empty for the index.
    pub topic: String,
    /// The row to bring into view, or empty.
    pub row: String,
    /// The project and the stand whose selection is marked.
    pub stand: Option<(String, u32)>,
}

impl Address {
    pub(crate) fn parse(path: &str) -> Self {
        let mut parts = path.split('/').map(|part| if part == "-" { "" } else { part });
        let [topic, row, project, stand] = [(); 4].map(|()| parts.next().unwrap_or_default());
        let stand = stand.parse().ok().map(|stand| (project.into(), stand));
        Self { topic: topic.into(), row: row.into(), stand }
    }

    /// Another topic, for the same stand.
    pub(crate) fn to(&self, topic: &str) -> Self {
        Self { topic: topic.into(), row: String::new(), stand: self.stand.clone() }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [topic, row] =
            [&self.topic, &self.row].map(|part| if part.is_empty() { "-" } else { part });
        match &self.stand {
            Some((project, stand)) => write!(out, "{topic}/{row}/{project}/{stand}"),
            None if self.row.is_empty() => out.write_str(&self.topic),
            None => write!(out, "{topic}/{row}"),
        }
    }
}
