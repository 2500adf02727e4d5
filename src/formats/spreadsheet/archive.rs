//! The ZIP archive of a workbook, unpacked within the caps.

use std::io::{Cursor, Read};

use super::grid::{MOST_UNPACKED, too_large_unpacked};
use super::refusals::damaged;
use super::xml::{Node, walk};
use crate::base::prelude::*;

const MOST_PARTS: usize = 2000;

pub(crate) struct Archive<'a> {
    zip: zip::ZipArchive<Cursor<&'a [u8]>>,
    /// What may still be read. A stated size may be untrue, and many sheets may name one part.
    room: usize,
}

struct Relationship {
    id: String,
    kind: String,
    part: String,
}

/// The parts that one part refers to.
pub(crate) struct Relationships {
    folder: String,
    all: Vec<Relationship>,
}

/// The name of the part that a path leads to from a folder.
fn resolved(folder: &str, path: &str) -> String {
    let is_from_root = path.starts_with('/') || path.starts_with("xl/");
    let mut steps = Vec::new();
    for step in (if is_from_root { "" } else { folder }).split('/').chain(path.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

impl Relationships {
    /// The part of a kind, such as `styles`. Where none is listed, the one of the usual name.
    pub(crate) fn of_kind(&self, kind: &str, usual: &str) -> String {
        let listed = self.all.iter().find(|link| link.kind.rsplit('/').next() == Some(kind));
        listed.map_or_else(|| resolved(&self.folder, usual), |link| link.part.clone())
    }
}

impl<'a> Archive<'a> {
    pub(crate) fn open(bytes: &'a [u8]) -> Result<Self, Msg> {
        let zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if zip.len() > MOST_PARTS || zip.decompressed_size() > Some(MOST_UNPACKED as u128) {
            return Err(too_large_unpacked());
        }
        Ok(Self { zip, room: MOST_UNPACKED })
    }

    fn index(&self, name: &str) -> Option<usize> {
        let is_named = |at: &usize| {
            let own = self.zip.name_for_index(*at);
            own.is_some_and(|own| {
                own.is_ok_and(|own| own.replace('\\', "/").eq_ignore_ascii_case(name))
            })
        };
        self.zip.index_for_name(name).or_else(|| (0..self.zip.len()).find(is_named))
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.index(name).is_some()
    }

    /// A part's bytes; none where the archive lacks it.
    pub(crate) fn part(&mut self, name: &str) -> Result<Vec<u8>, Msg> {
        let mut part = Vec::new();
        if let Some(at) = self.index(name) {
            let file = self.zip.by_index(at).map_err(damaged)?;
            file.take(self.room as u64 + 1).read_to_end(&mut part).map_err(damaged)?;
        }
        self.room = self.room.checked_sub(part.len()).ok_or_else(too_large_unpacked)?;
        Ok(part)
    }

    /// The bytes of the part that a relationship leads to. It must be there.
    pub(crate) fn related(&mut self, links: &Relationships, id: &str) -> Result<Vec<u8>, Msg> {
        let link = links.all.iter().find(|link| link.id == id).filter(|link| self.has(&link.part));
        self.part(&link.ok_or_else(|| damaged(()))?.part)
    }

    /// Those of a part or, for the empty name, of the whole archive.
    pub(crate) fn relationships(&mut self, part: &str) -> Result<Relationships, Msg> {
        let (folder, file) = part.rsplit_once('/').unwrap_or(("", part));
        let mut all = Vec::new();
        walk(&self.part(&resolved(folder, &format!("_rels/{file}.rels")))?, |node| {
            if let Node::Open("Relationship", tag) = node {
                let text = |name| tag.get(name).unwrap_or_default().into_owned();
                let part = resolved(folder, &text("Target"));
                all.push(Relationship { id: text("Id"), kind: text("Type"), part });
            }
            Ok(())
        })?;
        Ok(Relationships { folder: folder.into(), all })
    }

    /// The name of the part that lists the sheets of an XLSX or XLSB workbook.
    pub(crate) fn workbook(&mut self) -> Result<String, Msg> {
        let usual = if self.has("xl/workbook.bin") { "xl/workbook.bin" } else { "xl/workbook.xml" };
        Ok(self.relationships("")?.of_kind("officeDocument", usual))
    }
}
