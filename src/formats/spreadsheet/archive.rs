//! The ZIP archive of a workbook, unpacked within the caps.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use super::grid::{MOST_UNPACKED, too_large_unpacked, too_many_cells};
use super::refusals::{MOST_CELLS_SEEN, damaged};
use super::xml::{Node, walk};
use crate::base::text::Msg;

const MOST_PARTS: usize = 2000;
const MOST_STYLES: usize = 200_000;

pub struct Archive<'a> {
    zip: zip::ZipArchive<Cursor<&'a [u8]>>,
    /// What may still be read. A hundred sheets could otherwise all name one large part.
    room: usize,
}

/// Whether a part asks for more memory than its size warrants: calamine reserves room for as many
/// strings as the part claims, and keeps a large record for each style.
fn claims_too_much_memory(part: &[u8]) -> bool {
    let text = String::from_utf8_lossy(part);
    let claims_too_many = |after: &str| {
        let value = after.trim_start().strip_prefix('=').unwrap_or_default().trim_start();
        let digits = value.chars().skip(1).map_while(|c| c.to_digit(10));
        digits.fold(0_u32, |sum, digit| sum.saturating_mul(10).saturating_add(digit)) as usize
            > MOST_CELLS_SEEN
    };
    text.split("uniqueCount").skip(1).any(claims_too_many)
        || text.matches("<xf").count() > MOST_STYLES
}

impl<'a> Archive<'a> {
    /// Unpacks every part against the cap, since the sizes that an archive states may be untrue.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Msg> {
        let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if zip.len() > MOST_PARTS {
            return Err(too_large_unpacked());
        }
        let (mut room, mut part) = (MOST_UNPACKED as u64, Vec::new());
        for at in 0..zip.len() {
            let file = zip.by_index(at).map_err(damaged)?;
            if file.size() > room {
                return Err(too_large_unpacked());
            }
            part.clear();
            let size = file.take(room + 1).read_to_end(&mut part).map_err(damaged)?;
            room = room.checked_sub(size as u64).ok_or_else(too_large_unpacked)?;
            if claims_too_much_memory(&part) {
                return Err(too_many_cells());
            }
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

    pub fn has(&self, name: &str) -> bool {
        self.index(name).is_some()
    }

    /// A part's bytes; none where the archive lacks it.
    pub fn part(&mut self, name: &str) -> Result<Vec<u8>, Msg> {
        let mut part = Vec::new();
        if let Some(at) = self.index(name) {
            self.zip.by_index(at).map_err(damaged)?.read_to_end(&mut part).map_err(damaged)?;
        }
        self.room = self.room.checked_sub(part.len()).ok_or_else(too_large_unpacked)?;
        Ok(part)
    }

    /// The part that each relationship of a workbook leads to, by its id.
    pub fn relationships(&mut self, workbook: &str) -> Result<BTreeMap<String, String>, Msg> {
        let mut all = BTreeMap::new();
        walk(&self.part(&format!("xl/_rels/{workbook}.rels"))?, |node| {
            if let Node::Open("Relationship", tag) = node
                && let Some((id, target)) = tag.get("Id").zip(tag.get("Target"))
            {
                let from_root =
                    target.strip_prefix('/').or(target.starts_with("xl/").then_some(&*target));
                all.insert(
                    id.into_owned(),
                    from_root.map_or_else(|| format!("xl/{target}"), String::from),
                );
            }
            Ok(())
        })?;
        Ok(all)
    }
}
