//! The embedded typeface: measuring text, breaking it into lines and writing the glyphs in use.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Finish, Name, Rect, Ref, Str};
use subsetter::GlyphRemapper;
use ttf_parser::{Face, GlyphId};
use unicode_segmentation::UnicodeSegmentation;

use super::file::File;
use super::lettering::{self, Run, Stencil, is_invisible};

/// Stands for a character that the font lacks.
const REPLACEMENT: char = '□';
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

static FILES: [&[u8]; 2] =
    [include_bytes!("inter/inter-regular.ttf"), include_bytes!("inter/inter-bold.ttf")];
static FACES: LazyLock<[Face; 2]> =
    LazyLock::new(|| FILES.map(|file| Face::parse(file, 0).expect("the fonts are built in")));

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Weight {
    Regular,
    Bold,
}

/// Whether both weights have a glyph for a character.
pub(crate) fn has_glyph(c: char) -> bool {
    FACES.iter().all(|face| face.glyph_index(c).is_some())
}

impl Weight {
    pub(crate) const ALL: [Self; 2] = [Self::Regular, Self::Bold];

    pub(crate) fn resource(self) -> Name<'static> {
        Name([b"R", b"B"][self as usize])
    }

    fn face(self) -> &'static Face<'static> {
        &FACES[self as usize]
    }

    /// The characters that are set for a text, with their glyphs. Under a stencil, one that the
    /// font lacks is `hidden`, and keeps its meaning.
    fn glyphs(self, text: &str, hidden: bool) -> impl Iterator<Item = (char, GlyphId)> {
        let glyph = move |c| self.face().glyph_index(c);
        text.chars().filter(|&c| !is_invisible(c)).filter_map(move |c| {
            let c = if c.is_whitespace() { ' ' } else { c };
            match glyph(c) {
                Some(own) => Some((c, own)),
                None => Some((if hidden { c } else { REPLACEMENT }, glyph(REPLACEMENT)?)),
            }
        })
    }

    /// A glyph's advance as a share of the type size.
    fn advance(self, glyph: GlyphId) -> f32 {
        let face = self.face();
        f32::from(face.glyph_hor_advance(glyph).unwrap_or(0)) / f32::from(face.units_per_em())
    }

    /// The width of a text in this font alone, in type sizes.
    pub(crate) fn own_width(self, text: &str) -> f64 {
        self.glyphs(text, false).map(|(_, glyph)| f64::from(self.advance(glyph))).sum()
    }

    pub(crate) fn width(self, text: &str, size: f64) -> f64 {
        let width = |run: &Run| run.drawn.unwrap_or_else(|| self.own_width(&run.text));
        lettering::runs(text, self).iter().map(width).sum::<f64>() * size
    }

    /// Breaks at spaces, and within a word only if it is longer than a line.
    pub(crate) fn wrap(self, text: &str, size: f64, room: f64) -> Vec<String> {
        let mut lines = Vec::new();
        let space = self.width(" ", size);
        for paragraph in text.lines() {
            let (mut line, mut used) = (String::new(), 0.0);
            for word in paragraph.split([' ', '\t', '\r']).filter(|word| !word.is_empty()) {
                let whole = self.width(word, size);
                if !line.is_empty() && used + space + whole > room {
                    lines.push(std::mem::take(&mut line));
                    used = 0.0;
                } else if !line.is_empty() {
                    line.push(' ');
                    used += space;
                }
                if used + whole <= room + 0.01 {
                    line += word;
                    used += whole;
                    continue;
                }
                for letter in word.graphemes(true) {
                    let width = self.width(letter, size);
                    if !line.is_empty() && used + width > room + 0.01 {
                        lines.push(std::mem::take(&mut line));
                        used = 0.0;
                    }
                    line += letter;
                    used += width;
                }
            }
            lines.push(line);
        }
        lines
    }
}

/// Six capitals that follow from a subset's content, so that a program which joins PDFs does not
/// take two subsets for one font.
fn subset_tag(content: &[&[u8]]) -> String {
    let digest = crc32fast::hash(&content.concat());
    let letter = |place| char::from_u32(u32::from('A') + digest / 26u32.pow(place) % 26);
    (0..6).filter_map(letter).collect()
}

/// The characters that a document uses in each weight. Each has a code of its own, even where
/// two share a glyph, so that copied text is the text that was set.
#[derive(Default)]
pub(crate) struct Fonts {
    used: [BTreeMap<char, (u16, GlyphId)>; 2],
    /// What the device has drawn, by weight and text, each with its name in the file.
    stencils: BTreeMap<(usize, String), (String, Stencil)>,
}

impl Fonts {
    /// The name of a text's stencil, which is drawn once however often it is used.
    pub(crate) fn stencil(&mut self, weight: Weight, text: &str) -> Option<&str> {
        let key = (weight as usize, text.to_owned());
        if !self.stencils.contains_key(&key) {
            let name = format!("S{}", self.stencils.len());
            self.stencils.insert(key.clone(), (name, lettering::draw(text, weight)?));
        }
        Some(&self.stencils.get(&key)?.0)
    }

    pub(crate) fn stencils(&self) -> impl Iterator<Item = &(String, Stencil)> {
        self.stencils.values()
    }

    pub(crate) fn encode(&mut self, weight: Weight, text: &str, hidden: bool) -> Vec<u8> {
        let used = &mut self.used[weight as usize];
        let code = |(c, glyph)| {
            let next = u16::try_from(used.len() + 1).unwrap_or(0);
            used.entry(c).or_insert((next, glyph)).0.to_be_bytes()
        };
        weight.glyphs(text, hidden).flat_map(code).collect()
    }

    /// Embeds the glyphs in use.
    pub(crate) fn embed(&self, weight: Weight, file: &mut File) -> Ref {
        let used = &self.used[weight as usize];
        let mut subset = GlyphRemapper::new();
        let mut unicode = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        let (mut widths, mut glyphs) = (vec![0.0; used.len() + 1], vec![[0; 2]; used.len() + 1]);
        widths[0] = 1000.0 * weight.advance(GlyphId(0));
        for (&c, &(code, glyph)) in used {
            unicode.pair(code, c);
            widths[usize::from(code)] = 1000.0 * weight.advance(glyph);
            glyphs[usize::from(code)] = subset.remap(glyph.0).to_be_bytes();
        }
        let program =
            subsetter::subset(FILES[weight as usize], 0, &subset).expect("the fonts are built in");
        let typeface = ["Inter-Regular", "Inter-SemiBold"][weight as usize];
        let name = format!("{}+{typeface}", subset_tag(&[&program, glyphs.as_flattened()]));
        let program = file.font_program(&program);
        let [glyphs, unicode] =
            [glyphs.as_flattened(), &unicode.finish()].map(|data| file.stream(data));
        let [font, descendant, descriptor] = [(); 3].map(|()| file.reserve());
        let name = Name(name.as_bytes());

        (file.pdf.type0_font(font).base_font(name))
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(descendant)
            .to_unicode(unicode);
        let mut cid = file.pdf.cid_font(descendant);
        cid.subtype(CidFontType::Type2).base_font(name).system_info(IDENTITY);
        cid.font_descriptor(descriptor).cid_to_gid_map_stream(glyphs);
        cid.widths().consecutive(0, widths);
        cid.finish();

        let face = weight.face();
        let scaled = |units: i16| 1000.0 * f32::from(units) / f32::from(face.units_per_em());
        let b = face.global_bounding_box();
        (file.pdf.font_descriptor(descriptor).name(name).flags(FontFlags::SYMBOLIC))
            .bbox(Rect::new(scaled(b.x_min), scaled(b.y_min), scaled(b.x_max), scaled(b.y_max)))
            .italic_angle(0.0)
            .ascent(scaled(face.ascender()))
            .descent(scaled(face.descender()))
            .cap_height(scaled(face.capital_height().unwrap_or(face.ascender())))
            .stem_v([80.0, 130.0][weight as usize])
            .font_file2(program);
        font
    }
}
