//! The geometry that every picture is made of, whatever it shows and however it is written.

use serde::{Deserialize, Serialize};

/// `[x, y]` in drawing units, from the top left corner, with y pointing down.
pub(crate) type Point = [f64; 2];

/// The height of lettering, in drawing units.
pub(crate) const TEXT_SIZE: f64 = 13.5;

/// What a shape stands for. A writer turns it into a colour, a line style or a layer.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum Role {
    /// A visible edge.
    Outline,
    /// A light line: hatching, splines, teeth.
    Thin,
    Hidden,
    Centre,
    Dimension,
    /// Steel seen from outside.
    Steel,
    /// Steel that is cut through. Its hatching follows as [`Role::Thin`] lines.
    Section,
    /// An inner part that stands out from the steel around it.
    Insert,
    /// A small part in solid ink: a seal, a pin, a weld.
    Solid,
    /// A hollow, with its edge.
    Void,
    /// Bare paper, which hides what lies behind it.
    Paper,
    /// A neighbouring machine part that is not the product.
    Context,
    Arrow,
    /// Lettering: a figure or a name.
    Label,
    /// Lettering: a heading.
    Title,
    /// Lettering: small print.
    Note,
}

impl Role {
    /// The name of the role's style class or layer.
    pub fn name(self) -> &'static str {
        match self {
            Self::Outline => "outline",
            Self::Thin => "thin",
            Self::Hidden => "hidden",
            Self::Centre => "centre",
            Self::Dimension => "dimension",
            Self::Steel => "steel",
            Self::Section => "section",
            Self::Insert => "insert",
            Self::Solid => "solid",
            Self::Void => "void",
            Self::Paper => "paper",
            Self::Context => "context",
            Self::Arrow => "arrow",
            Self::Label => "label",
            Self::Title => "title",
            Self::Note => "note",
        }
    }

    /// Whether paths of this role are open lines. All others are closed and filled.
    pub fn is_line(self) -> bool {
        matches!(self, Self::Outline | Self::Thin | Self::Hidden | Self::Centre | Self::Dimension)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, Serialize, Deserialize)]
pub enum State {
    #[default]
    Normal,
    /// The part fails a check.
    Failed,
    /// The reader's attention belongs here.
    Lit,
    /// One of the colours that tell the curves of a plot apart, for colour-blind readers too.
    Blue,
    Orange,
    Green,
    Purple,
    Ink,
}

impl State {
    pub fn failed_if(failed: bool) -> Self {
        if failed { Self::Failed } else { Self::Normal }
    }
}

/// Which point of its baseline a text is placed by.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub enum Geometry {
    /// Straight lines through the points, closed unless the role [is a line](Role::is_line).
    Path(Vec<Point>),
    Circle {
        centre: Point,
        radius: f64,
    },
    /// `rotation` is in degrees, clockwise about `at`.
    Text {
        at: Point,
        text: String,
        size: f64,
        anchor: Anchor,
        rotation: f64,
    },
}

#[derive(Clone, PartialEq, Debug, Serialize, Deserialize)]
pub struct Shape {
    pub role: Role,
    pub state: State,
    pub geometry: Geometry,
}

/// A sheet of shapes, each painted over those before it.
#[derive(Clone, PartialEq, Debug, Default, Serialize, Deserialize)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<Shape>,
}

/// A generous estimate of the width of `text` at [`TEXT_SIZE`], since the font is the reader's.
pub(crate) fn text_width(text: &str) -> f64 {
    text.chars().fold(0.0, |width, _| width + 0.6 * TEXT_SIZE)
}

impl Drawing {
    pub fn new(width: f64, height: f64) -> Self {
        Self { width, height, shapes: Vec::new() }
    }

    pub fn add(&mut self, role: Role, state: State, geometry: Geometry) {
        self.shapes.push(Shape { role, state, geometry });
    }

    /// Adds a path. A [`Role::Section`] is hatched.
    pub fn path(&mut self, role: Role, state: State, points: &[Point]) {
        self.add(role, state, Geometry::Path(points.to_vec()));
        if role == Role::Section {
            self.hatch(state, points);
        }
    }

    pub fn line(&mut self, role: Role, state: State, from: Point, to: Point) {
        self.path(role, state, &[from, to]);
    }

    pub fn rect(&mut self, role: Role, state: State, a: Point, b: Point) {
        self.path(role, state, &[a, [b[0], a[1]], b, [a[0], b[1]]]);
    }

    pub fn circle(&mut self, role: Role, state: State, centre: Point, radius: f64) {
        self.add(role, state, Geometry::Circle { centre, radius });
    }

    /// Adds level lettering.
    pub fn text(&mut self, role: Role, state: State, at: Point, anchor: Anchor, text: &str) {
        let (text, size) = (text.to_owned(), TEXT_SIZE);
        self.add(role, state, Geometry::Text { at, text, size, anchor, rotation: 0.0 });
    }

    /// Adds a label that reads upwards, standing to the left of `at`.
    pub fn upright_text(&mut self, state: State, at: Point, anchor: Anchor, text: &str) {
        let (text, size) = (text.to_owned(), TEXT_SIZE);
        self.add(Role::Label, state, Geometry::Text { at, text, size, anchor, rotation: -90.0 });
    }

    /// Marks a failure with a crossed disc, which reads without colour.
    pub fn failure_mark(&mut self, [x, y]: Point) {
        self.circle(Role::Void, State::Failed, [x, y], 8.0);
        for dx in [-3.5, 3.5] {
            self.line(Role::Outline, State::Failed, [x - dx, y - 3.5], [x + dx, y + 3.5]);
        }
    }

    /// Fills a polygon with the 45° lines x + y = k. Real lines need no pattern from a writer.
    fn hatch(&mut self, state: State, polygon: &[Point]) {
        const PITCH: f64 = 6.0;
        let mut k = 0.37;
        let mut cuts: Vec<f64> = Vec::new();
        while k < self.width + self.height {
            cuts.clear();
            for (i, a) in polygon.iter().enumerate() {
                let b = polygon[(i + 1) % polygon.len()];
                let (from, to) = (a[0] + a[1] - k, b[0] + b[1] - k);
                if (from < 0.0) != (to < 0.0) {
                    let x = a[0] + (b[0] - a[0]) * from / (from - to);
                    cuts.insert(cuts.iter().take_while(|&&cut| cut < x).count(), x);
                }
            }
            for pair in cuts.chunks_exact(2) {
                self.line(Role::Thin, state, [pair[0], k - pair[0]], [pair[1], k - pair[1]]);
            }
            k += PITCH;
        }
    }
}
