//! Writes a report as an A4 PDF: blocks become strips, and strips fill pages.

mod blocks;
mod canvas;
mod file;
mod font;
mod lettering;
mod picture;
mod strip;
mod style;
mod table;

use std::rc::Rc;

use canvas::Canvas;
use file::{File, Page};
use font::Fonts;
use strip::{Mark, Strip};
use style::{BOTTOM, MARGIN, RULE, SMALL, TOP, WIDTH};

use super::document::{Block, Report};
use crate::base::prelude::*;

#[cfg(test)]
pub(crate) use font::has_glyph;
pub use lettering::{Lettering, Stencil, use_lettering};

/// Writes the file, reporting the share that is done.
pub(crate) fn write(report: &Report, locale: &Locale, progress: &mut dyn FnMut(f64)) -> Vec<u8> {
    let mut sheets = Sheets::default();
    sheets.flow(blocks::title(report));
    for run in report.blocks.split_inclusive(|block| *block == Block::PageBreak) {
        let mut strips: Vec<_> = run.iter().flat_map(blocks::set).collect();
        blocks::fit(&mut strips, sheets.room());
        sheets.flow(strips);
    }
    let sheets = sheets.finish();

    let (mut file, mut fonts, mut pages) = (File::new(), Fonts::default(), Vec::new());
    let (mut chapter, app) = ("", locale.text(Phrase::APP_NAME));
    for (at, sheet) in sheets.iter().enumerate() {
        let (mut canvas, mut links, mut bookmarks) = (Canvas::new(&mut fonts), vec![], vec![]);
        for (top, strip) in sheet {
            strip.paint(&mut canvas, [MARGIN, *top]);
            for ([x, y], mark) in &strip.marks {
                match *mark {
                    Mark::Link(size, url) => {
                        links.push(file.link([MARGIN + x, top + y], size, url));
                    }
                    Mark::Bookmark(title) => bookmarks.push(title),
                    _ => {}
                }
            }
        }
        chapter = bookmarks.last().copied().unwrap_or(chapter);
        let head = if at > 0 { head(&report.title, chapter) } else { head(&app, &app) };
        head.paint(&mut canvas, [MARGIN, TOP - 26.0]);
        let number = Phrase::REPORT_PAGE.with_page(at + 1).with_pages(sheets.len());
        foot(&report.statement, locale.say(&number)).paint(&mut canvas, [MARGIN, BOTTOM + 10.0]);
        pages.push(Page { content: file.stream(&canvas.finish()), links, bookmarks });
        #[expect(clippy::cast_precision_loss, reason = "a count of pages")]
        progress(pages.len() as f64 / sheets.len() as f64);
    }
    file.finish(&pages, &fonts, &report.title, locale)
}

fn head<'a>(title: &str, chapter: &str) -> Strip<'a> {
    let mut strip = Strip::rule(14.0, 0.4, RULE);
    strip.text([0.0, 0.0], SMALL.shorten(title, 0.55 * WIDTH), SMALL);
    if chapter != title {
        let chapter = SMALL.shorten(chapter, 0.4 * WIDTH);
        strip.text([WIDTH - SMALL.width(&chapter), 0.0], chapter, SMALL);
    }
    strip
}

fn foot<'a>(statement: &str, number: String) -> Strip<'a> {
    let mut strip = Strip::rule(0.4, 0.4, RULE);
    let mut y = 4.0;
    for line in SMALL.wrap(statement, 0.8 * WIDTH) {
        strip.text([0.0, y], line, SMALL);
        y += SMALL.leading();
    }
    strip.text([WIDTH - SMALL.width(&number), 4.0], number, SMALL);
    strip
}

/// A page's strips, each with the height of its top.
type Sheet<'a> = Vec<(f64, Rc<Strip<'a>>)>;

/// Decides where pages break.
#[derive(Default)]
struct Sheets<'a> {
    full: Vec<Sheet<'a>>,
    open: Sheet<'a>,
    /// Strips that wait for the last one that they stay with.
    waiting: Vec<Strip<'a>>,
}

impl<'a> Sheets<'a> {
    fn flow(&mut self, strips: Vec<Strip<'a>>) {
        for strip in strips {
            if strip.starts_page {
                self.settle();
                self.turn();
            }
            let keep = strip.keep;
            self.waiting.push(strip);
            if !keep {
                self.settle();
            }
        }
    }

    fn settle(&mut self) {
        let strips = std::mem::take(&mut self.waiting);
        let height: f64 = strips.iter().map(|strip| strip.height).sum();
        // What is taller than a page breaks anyway, so it needs only a fair start.
        let needed = if height > BOTTOM - TOP { 120.0 } else { height };
        if self.y() + needed > BOTTOM {
            self.turn();
        }
        for strip in strips {
            if self.y() + strip.height > BOTTOM {
                self.turn();
            }
            if self.open.is_empty() {
                for line in &strip.header {
                    self.place(line.clone());
                }
            }
            // A gap at the top of a page is dropped.
            if !(self.open.is_empty() && strip.marks.is_empty()) {
                self.place(Rc::new(strip));
            }
        }
    }

    fn y(&self) -> f64 {
        self.open.last().map_or(TOP, |(top, strip)| top + strip.height)
    }

    /// The height that is left on the open page.
    fn room(&self) -> f64 {
        BOTTOM - self.y() - self.waiting.iter().map(|strip| strip.height).sum::<f64>()
    }

    fn place(&mut self, strip: Rc<Strip<'a>>) {
        self.open.push((self.y(), strip));
    }

    fn turn(&mut self) {
        if !self.open.is_empty() {
            self.full.push(std::mem::take(&mut self.open));
        }
    }

    fn finish(mut self) -> Vec<Sheet<'a>> {
        self.settle();
        self.turn();
        self.full
    }
}
