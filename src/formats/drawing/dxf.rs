//! Writes drawings in millimetres as a DXF of release 2007, the first whose text is UTF-8.

use std::fmt::{Display, Write};

use super::model::{Anchor, Drawing, Geometry, Point, Role, Shape};
use crate::base::prelude::*;

/// A capital's height as a share of the type size. CAD programs size text by the capital.
const CAPITAL: f64 = 0.72;
/// Each line type's name, and its dashes and (negative) gaps in mm.
const LINE_TYPES: [(&str, &[f64]); 5] = [
    ("ByBlock", &[]),
    ("ByLayer", &[]),
    ("Continuous", &[]),
    ("CENTER", &[48.0, -8.0, 8.0, -8.0]),
    ("HIDDEN", &[16.0, -8.0]),
];
const SPACES: [&str; 2] = ["*Model_Space", "*Paper_Space"];
/// The handles of the four objects, which every file has. All other handles follow them.
const ROOT: &str = "1";
const GROUPS: &str = "2";
const PLOT_STYLES: &str = "3";
const PLOT_STYLE: &str = "4";

/// A named layer. Its `role` picks its colour and line type.
pub(crate) struct Layer {
    pub name: &'static str,
    pub role: Role,
    pub drawing: Drawing,
}

/// The file. A drawing's y points down and a DXF's up, so every y changes its sign.
pub(crate) fn to_dxf(layers: &[Layer]) -> String {
    let bounds = bounds(layers);
    let mut body = Writer { handles: 4, ..Writer::default() };
    body.section("CLASSES", |_| {});
    let mut spaces = Vec::new();
    body.section("TABLES", |dxf| spaces = dxf.tables(layers, bounds));
    body.section("BLOCKS", |dxf| dxf.blocks(&spaces));
    body.section("ENTITIES", |dxf| {
        for layer in layers {
            for shape in &layer.drawing.shapes {
                dxf.shape(shape, layer.name, spaces[0]);
            }
        }
    });
    body.section("OBJECTS", Writer::objects);

    let mut file = Writer::default();
    file.section("HEADER", |dxf| {
        dxf.tags(&[(9, "$ACADVER"), (1, "AC1021"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252")]);
        dxf.tags(&[(9, "$INSUNITS"), (70, "4"), (9, "$MEASUREMENT"), (70, "1")]);
        for (name, corner) in ["$EXTMIN", "$EXTMAX"].into_iter().zip(bounds) {
            dxf.tag(9, name);
            dxf.point(10, corner);
            dxf.tag(30, 0);
        }
        dxf.tag(9, "$HANDSEED");
        dxf.tag(5, format_args!("{:X}", body.handles + 1));
    });
    file.text + &body.text + "  0\r\nEOF\r\n"
}

/// The lower left and upper right corners of all that is drawn.
fn bounds(layers: &[Layer]) -> [Point; 2] {
    let shapes = layers.iter().flat_map(|layer| &layer.drawing.shapes);
    let points = shapes.flat_map(|shape| match &shape.geometry {
        Geometry::Path(points) => points.clone(),
        &Geometry::Circle { centre: [x, y], radius: r } => vec![[x - r, y - r], [x + r, y + r]],
        &Geometry::Text { at: [x, y], ref text, size, .. } => {
            vec![[x, y], [text.chars().fold(x, |x, _| x + size / 2.0), y - size]]
        }
    });
    points.fold([[0.0; 2]; 2], |[low, high], [x, y]| {
        [[low[0].min(x), low[1].max(y)], [high[0].max(x), high[1].min(y)]]
    })
}

/// Text that no reader takes for a line break or a control code. Readers disagree on how `%%c`
/// and `\U+` are escaped, so a space breaks them up.
fn literal(text: &str) -> String {
    let mut safe = String::new();
    for (at, c) in text.char_indices() {
        safe.push(if c.is_control() || c.is_whitespace() { ' ' } else { c });
        let codes = ["%%", "%<", "^", "\\U+", "\\u+", "\\M+", "\\m+"];
        if codes.iter().any(|code| text[at..].starts_with(code)) {
            safe.push(' ');
        }
    }
    safe
}

#[derive(Default)]
struct Writer {
    text: String,
    handles: u32,
}

impl Writer {
    fn tag(&mut self, code: u16, value: impl Display) {
        _ = write!(self.text, "{code:>3}\r\n{value}\r\n");
    }

    fn tags(&mut self, tags: &[(u16, &str)]) {
        for (code, value) in tags {
            self.tag(*code, value);
        }
    }

    fn number(&mut self, code: u16, value: f64) {
        let sign = if value < 0.0 { "-" } else { "" };
        self.tag(code, format_args!("{sign}{}", decimal::write(value.abs(), 4)));
    }

    fn point(&mut self, code: u16, [x, y]: Point) {
        self.number(code, x);
        self.number(code + 10, -y);
    }

    fn section(&mut self, name: &str, fill: impl FnOnce(&mut Self)) {
        self.tags(&[(0, "SECTION"), (2, name)]);
        fill(self);
        self.tag(0, "ENDSEC");
    }

    /// Gives the open object of this kind the next handle, and returns that.
    fn handle(&mut self, kind: &str, owner: u32) -> u32 {
        self.handles += 1;
        // In a dimension style, the usual code has another meaning.
        self.tag(if kind == "DIMSTYLE" { 105 } else { 5 }, format!("{:X}", self.handles));
        self.tag(330, format_args!("{owner:X}"));
        self.handles
    }

    /// Writes a table with a record for each name, and returns the records' handles.
    fn table(
        &mut self,
        [kind, class]: [&str; 2],
        names: &[&str],
        mut fill: impl FnMut(&mut Self, usize),
    ) -> Vec<u32> {
        self.tags(&[(0, "TABLE"), (2, kind)]);
        let table = self.handle("TABLE", 0);
        self.tag(100, "AcDbSymbolTable");
        self.tag(70, names.len());
        if kind == "DIMSTYLE" {
            self.tag(100, "AcDbDimStyleTable");
        }
        let mut records = Vec::new();
        for (at, name) in names.iter().enumerate() {
            self.tag(0, kind);
            records.push(self.handle(kind, table));
            self.tag(100, "AcDbSymbolTableRecord");
            self.tag(100, format_args!("AcDb{class}TableRecord"));
            self.tags(&[(2, name), (70, "0")]);
            fill(self, at);
        }
        self.tag(0, "ENDTAB");
        records
    }

    /// Writes every table that a reader may insist on, and returns the handles of [`SPACES`].
    fn tables(&mut self, layers: &[Layer], [low, high]: [Point; 2]) -> Vec<u32> {
        self.table(["VPORT", "Viewport"], &["*Active"], |dxf, _| {
            dxf.tags(&[(10, "0"), (20, "0"), (11, "1"), (21, "1")]);
            dxf.point(12, [low[0].midpoint(high[0]), low[1].midpoint(high[1])]);
            dxf.number(40, 1.2 * (low[1] - high[1]).max((high[0] - low[0]) / 1.5));
            dxf.number(41, 1.5);
        });
        self.table(["LTYPE", "Linetype"], &LINE_TYPES.map(|line| line.0), |dxf, at| {
            let dashes = LINE_TYPES[at].1;
            dxf.tags(&[(3, ""), (72, "65")]);
            dxf.tag(73, dashes.len());
            dxf.number(40, dashes.iter().map(|dash| dash.abs()).sum());
            for &dash in dashes {
                dxf.number(49, dash);
                dxf.tag(74, 0);
            }
        });
        let names: Vec<_> = ["0"].into_iter().chain(layers.iter().map(|l| l.name)).collect();
        self.table(["LAYER", "Layer"], &names, |dxf, at| {
            let (colour, line) = match at.checked_sub(1).map(|at| layers[at].role) {
                Some(Role::Centre) => ("1", "CENTER"),
                Some(Role::Hidden) => ("8", "HIDDEN"),
                Some(Role::Dimension) => ("150", "Continuous"),
                _ => ("7", "Continuous"),
            };
            dxf.tags(&[(62, colour), (6, line), (370, "-3"), (390, PLOT_STYLE)]);
        });
        self.table(["STYLE", "TextStyle"], &["Standard"], |dxf, _| {
            dxf.tags(&[(40, "0"), (41, "1"), (50, "0"), (71, "0"), (42, "2.5"), (3, "arial.ttf")]);
        });
        for empty in [["VIEW", "View"], ["UCS", "UCS"]] {
            self.table(empty, &[], |_, _| {});
        }
        self.table(["DIMSTYLE", "DimStyle"], &["STANDARD"], |_, _| {});
        self.table(["APPID", "RegApp"], &["ACAD"], |_, _| {});
        self.table(["BLOCK_RECORD", "Block"], &SPACES, |_, _| {})
    }

    fn entity(&mut self, [kind, class]: [&str; 2], layer: &str, owner: u32) {
        self.tag(0, kind);
        self.handle(kind, owner);
        self.tags(&[(100, "AcDbEntity"), (8, layer), (100, class)]);
    }

    fn blocks(&mut self, spaces: &[u32]) {
        for (name, &owner) in SPACES.into_iter().zip(spaces) {
            self.entity(["BLOCK", "AcDbBlockBegin"], "0", owner);
            self.tags(&[(2, name), (70, "0"), (10, "0"), (20, "0"), (30, "0"), (3, name), (1, "")]);
            self.entity(["ENDBLK", "AcDbBlockEnd"], "0", owner);
        }
    }

    fn objects(&mut self) {
        let dictionary = [(100, "AcDbDictionary"), (281, "1")];
        self.tags(&[(0, "DICTIONARY"), (5, ROOT), (330, "0")]);
        self.tags(&dictionary);
        self.tags(&[(3, "ACAD_GROUP"), (350, GROUPS)]);
        self.tags(&[(3, "ACAD_PLOTSTYLENAME"), (350, PLOT_STYLES)]);
        self.tags(&[(0, "DICTIONARY"), (5, GROUPS), (330, ROOT)]);
        self.tags(&dictionary);
        self.tags(&[(0, "ACDBDICTIONARYWDFLT"), (5, PLOT_STYLES), (330, ROOT)]);
        self.tags(&dictionary);
        self.tags(&[(3, "Normal"), (350, PLOT_STYLE)]);
        self.tags(&[(100, "AcDbDictionaryWithDefault"), (340, PLOT_STYLE)]);
        self.tags(&[(0, "ACDBPLACEHOLDER"), (5, PLOT_STYLE), (330, PLOT_STYLES)]);
    }

    fn shape(&mut self, shape: &Shape, layer: &str, owner: u32) {
        match &shape.geometry {
            Geometry::Path(points) if shape.role == Role::Arrow && points.len() == 3 => {
                self.entity(["SOLID", "AcDbTrace"], layer, owner);
                for (code, corner) in (10..).zip([0, 1, 2, 2]) {
                    self.point(code, points[corner]);
                }
            }
            Geometry::Path(points) => {
                self.entity(["LWPOLYLINE", "AcDbPolyline"], layer, owner);
                self.tag(90, points.len());
                self.tag(70, u8::from(!shape.role.is_line()));
                for &point in points {
                    self.point(10, point);
                }
            }
            Geometry::Circle { centre, radius } => {
                self.entity(["CIRCLE", "AcDbCircle"], layer, owner);
                self.point(10, *centre);
                self.number(40, *radius);
            }
            Geometry::Text { at, text, size, anchor, rotation } => {
                self.entity(["TEXT", "AcDbText"], layer, owner);
                self.point(10, *at);
                self.number(40, CAPITAL * size);
                self.tag(1, literal(text));
                self.number(50, -rotation);
                if *anchor != Anchor::Start {
                    self.tag(72, if *anchor == Anchor::Middle { 1 } else { 2 });
                    self.point(11, *at);
                }
                self.tag(100, "AcDbText");
            }
        }
    }
}
