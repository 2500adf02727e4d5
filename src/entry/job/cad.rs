//! The files for CAD: a stand's drawing and its models, and a project's archive of them.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::request::Document;
use crate::base::prelude::*;
use crate::features::model::{Arranged, Position, step_file};
use crate::formats::drawing::dxf::to_dxf;
use crate::formats::file_name;
use crate::products::product_of;
use crate::project::{Project, Stand};

/// What a file is about, and for whom.
pub(crate) struct Cad<'a> {
    pub project: &'a Project,
    /// As `2026-12-21`.
    pub date: &'a str,
    pub locale: &'a Locale,
}

impl Cad<'_> {
    /// The lines that say which design a file shows.
    fn caption(&self, stand: &Stand, scale: Option<Phrase>) -> Result<Vec<String>, Msg> {
        let (locale, summary) = (self.locale, stand.summary());
        summary.current.ok_or(Phrase::DXF_NO_SIZE.msg())?;
        let labelled = |label: Phrase, text| locale.say(&Msg::labelled(label, text));
        let mut names = vec![locale.say(&self.project.title()), locale.say(&stand.title())];
        names.dedup();
        let facts = [
            names.join(" / "),
            labelled(Phrase::REPORT_COLUMN_CODE, Msg::verbatim(summary.code)),
            labelled(Phrase::REPORT_COLUMN_VERDICT, summary.outcome.verdict.label()),
            labelled(Phrase::REPORT_DATE, Msg::verbatim(locale.date(self.date))),
            labelled(Phrase::REPORT_CATALOGUE, Msg::verbatim(Project::new().catalogue)),
        ];
        let remarks = scale.into_iter().chain([Phrase::APP_DISCLAIMER]).map(|key| locale.text(key));
        Ok(facts.into_iter().chain(remarks).collect())
    }

    pub(crate) fn dxf(&self, stand: &Stand) -> Result<Vec<u8>, Msg> {
        let caption = self.caption(stand, Some(Phrase::DXF_SCALE))?;
        let layers = product_of(&stand.fields).envelope(&stand.fields, &caption, self.locale)?;
        Ok(to_dxf(&layers).into_bytes())
    }

    pub(crate) fn step(&self, stand: &Stand, arranged: Arranged) -> Result<Vec<u8>, Msg> {
        let caption = self.caption(stand, None)?;
        step_file(&stand.fields, arranged, &caption, self.date, self.locale).map(String::into_bytes)
    }

    /// Every stand's files, and a text that says why any is left out.
    pub(crate) fn archive(&self, progress: &mut dyn FnMut(f64)) -> Result<Vec<u8>, Msg> {
        let (locale, mut zip) = (self.locale, ZipWriter::new(Cursor::new(Vec::new())));
        let mut add = |name: String, bytes: &[u8]| {
            zip.start_file(name, SimpleFileOptions::default()).ok()?;
            zip.write_all(bytes).ok()
        };
        let count = u32::try_from(self.project.stands.len()).unwrap_or(u32::MAX);
        let (digits, mut is_empty, mut left_out) = (count.to_string().len(), true, Vec::new());
        for (stand, number) in self.project.stands.iter().zip(1..) {
            let title = format!("{number:0digits$} {}", locale.say(&stand.title()));
            let installed = Arranged::Installed(Position::default());
            let files = [
                (Document::Envelope, self.dxf(stand)),
                (Document::Model(Arranged::Straight), self.step(stand, Arranged::Straight)),
                (Document::Model(installed), self.step(stand, installed)),
            ];
            for (document, made) in files {
                let stem = file_name::stem(&document.file_title(&title, locale));
                let name = format!("{stem}.{}", document.extension());
                match made {
                    Ok(bytes) => {
                        add(name, &bytes).ok_or(Phrase::JOB_BROKE.msg())?;
                        is_empty = false;
                    }
                    Err(cause) => {
                        left_out.push(Msg::labelled(name, cause));
                    }
                }
            }
            progress(f64::from(number) / f64::from(count));
        }
        if is_empty {
            return Err(Phrase::MODEL_EMPTY_ARCHIVE.msg());
        }
        if !left_out.is_empty() {
            let lines: Vec<_> = left_out.iter().map(|line| locale.say(line) + "\r\n").collect();
            add(locale.text(Phrase::MODEL_LEFT_OUT_FILE) + ".txt", lines.concat().as_bytes())
                .ok_or(Phrase::JOB_BROKE.msg())?;
        }
        Ok(zip.finish().map_err(|_| Phrase::JOB_BROKE.msg())?.into_inner())
    }
}
