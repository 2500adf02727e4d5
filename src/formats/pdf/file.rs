//! The objects of a PDF file.

use pdf_writer::types::{ActionType, AnnotationType};
use pdf_writer::{Filter, Finish, Name, Pdf, Rect, Ref, Str, TextStr};

use super::font::{Fonts, Weight};
use super::style::PAGE;
use crate::base::prelude::*;
use crate::formats::drawing::Point;

pub(crate) struct File {
    pub pdf: Pdf,
    next: Ref,
    /// Of every stream so far, for the file's identifier.
    checksum: crc32fast::Hasher,
}

pub(crate) struct Page<'a> {
    pub content: Ref,
    pub links: Vec<Ref>,
    /// The chapters that start on it.
    pub bookmarks: Vec<&'a str>,
}

impl File {
    pub(crate) fn new() -> Self {
        Self { pdf: Pdf::new(), next: Ref::new(1), checksum: crc32fast::Hasher::new() }
    }

    pub(crate) fn reserve(&mut self) -> Ref {
        self.next.bump()
    }

    pub(crate) fn stream(&mut self, data: &[u8]) -> Ref {
        self.stream_with(data, None)
    }

    /// A TrueType font program, which must state its decoded length.
    pub(crate) fn font_program(&mut self, program: &[u8]) -> Ref {
        self.stream_with(program, Some((Name(b"Length1"), count(program))))
    }

    fn stream_with(&mut self, data: &[u8], entry: Option<(Name, i32)>) -> Ref {
        let id = self.reserve();
        let packed = miniz_oxide::deflate::compress_to_vec_zlib(data, 4);
        self.checksum.update(&packed);
        self.pdf.stream(id, &packed).filter(Filter::FlateDecode).pairs(entry);
        id
    }

    /// A clickable area, by its top left corner and its size.
    pub(crate) fn link(&mut self, [x, y]: Point, [width, height]: Point, url: &str) -> Ref {
        let id = self.reserve();
        let [left, foot, right, top] = [x, PAGE[1] - y - height, x + width, PAGE[1] - y].map(real);
        let mut link = self.pdf.annotation(id);
        link.subtype(AnnotationType::Link).rect(Rect::new(left, foot, right, top));
        link.border(0.0, 0.0, 0.0, None);
        link.action().action_type(ActionType::Uri).uri(Str(url.as_bytes()));
        id
    }

    /// Writes every stencil, and one list of them that all pages share.
    fn stencils(&mut self, fonts: &Fonts) -> Ref {
        let mut named = Vec::new();
        for (name, stencil) in fonts.stencils() {
            let id = self.reserve();
            let packed = miniz_oxide::deflate::compress_to_vec_zlib(&stencil.bits, 4);
            let mut image = self.pdf.image_xobject(id, &packed);
            image.width(stencil.width).height(stencil.height).bits_per_component(1);
            image.image_mask(true).decode([1.0, 0.0]).filter(Filter::FlateDecode);
            named.push((Name(name.as_bytes()), id));
        }
        let list = self.reserve();
        self.pdf.indirect(list).dict().pairs(named);
        list
    }

    pub(crate) fn finish(
        mut self,
        pages: &[Page],
        fonts: &Fonts,
        title: &str,
        locale: &Locale,
    ) -> Vec<u8> {
        let stencils = self.stencils(fonts);
        let fonts = Weight::ALL.map(|weight| (weight.resource(), fonts.embed(weight, &mut self)));
        let [catalog, tree, info] = [(); 3].map(|()| self.reserve());
        let (mut ids, mut bookmarks) = (Vec::new(), Vec::new());
        for page in pages {
            let id = self.reserve();
            let mut writer = self.pdf.page(id);
            writer.parent(tree).media_box(Rect::new(0.0, 0.0, real(PAGE[0]), real(PAGE[1])));
            writer.contents(page.content);
            writer.annotations(page.links.iter().copied());
            let mut resources = writer.resources();
            resources.fonts().pairs(fonts);
            resources.pair(Name(b"XObject"), stencils);
            resources.finish();
            writer.finish();
            ids.push(id);
            bookmarks.extend(page.bookmarks.iter().map(|title| (*title, id)));
        }
        self.pdf.pages(tree).count(count(&ids)).kids(ids);
        let outline = self.outline(&bookmarks);
        self.pdf.catalog(catalog).pages(tree).outlines(outline).lang(TextStr(locale.language()));
        let creator = locale.text(Phrase::APP_NAME);
        self.pdf.document_info(info).title(TextStr(title)).creator(TextStr(&creator));
        let identifier = format!("{:08X}{:08X}", self.checksum.finalize(), self.pdf.len());
        self.pdf.set_file_id((identifier.clone().into(), identifier.into()));
        self.pdf.finish()
    }

    fn outline(&mut self, bookmarks: &[(&str, Ref)]) -> Ref {
        let root = self.reserve();
        let ids: Vec<_> = bookmarks.iter().map(|_| self.reserve()).collect();
        for (at, &(title, page)) in bookmarks.iter().enumerate() {
            let mut item = self.pdf.outline_item(ids[at]);
            item.parent(root).title(TextStr(title));
            if at > 0 {
                item.prev(ids[at - 1]);
            }
            if let Some(&next) = ids.get(at + 1) {
                item.next(next);
            }
            item.dest().page(page).xyz(0.0, real(PAGE[1]), None);
        }
        let mut outline = self.pdf.outline(root);
        if let (Some(&first), Some(&last)) = (ids.first(), ids.last()) {
            outline.first(first).last(last).count(count(&ids));
        }
        root
    }
}

fn count<T>(items: &[T]) -> i32 {
    items.len().try_into().unwrap_or(i32::MAX)
}

/// A number as the file holds it, to a thousandth.
#[expect(clippy::cast_possible_truncation, reason = "far finer than any printer")]
pub(crate) fn real(value: f64) -> f32 {
    if value.is_finite() { ((value * 1000.0).round() / 1000.0) as f32 } else { 0.0 }
}
