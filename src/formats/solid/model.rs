//! A turned body with holes along its axis, and where it lies. Lengths are in millimetres.

/// A circle, perhaps with two flats. They face up and down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Section {
    pub radius: f64,
    /// From the centre to a flat. Always less than the radius.
    pub flat: Option<f64>,
}

/// A corner of a body's outline.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Station {
    pub x: f64,
    pub section: Section,
}

/// It opens where an end lies in a flat face of the body, and is blind elsewhere. It must not touch
/// another hole or the body's wall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hole {
    /// `[y, z]`
    pub centre: [f64; 2],
    pub section: Section,
    /// Its ends along x, the lesser first.
    pub ends: [f64; 2],
}

/// A solid about the x axis.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Body {
    /// In the order of x. Two stations at one x make a step, and two radii at different x a cone.
    pub outline: Vec<Station>,
    pub holes: Vec<Hole>,
}

/// A turn about z, then a move in the plane of x and y.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Placement {
    /// In radians, from x towards y.
    pub turn: f64,
    pub shift: [f64; 2],
}

impl Section {
    pub(crate) fn round(diameter: f64) -> Self {
        Self { radius: diameter / 2.0, flat: None }
    }

    /// Round where the width across the flats would cut nothing off.
    pub(crate) fn with_flats(diameter: f64, across: Option<f64>) -> Self {
        let flat = across.filter(|across| *across < diameter - 0.01).map(|across| across / 2.0);
        Self { flat, ..Self::round(diameter) }
    }

    pub(crate) fn area(self) -> f64 {
        let (radius, height) = (self.radius, self.height());
        // Each flat cuts a segment off the circle.
        let half_chord = (radius * radius - height * height).sqrt();
        let segment = radius * radius * half_chord.atan2(height) - height * half_chord;
        std::f64::consts::PI * radius * radius - 2.0 * segment
    }

    /// From the centre to the top.
    pub(crate) fn height(self) -> f64 {
        self.flat.unwrap_or(self.radius)
    }
}

impl Hole {
    /// A hole on the axis, between two ends in any order.
    pub(crate) fn bore(section: Section, [a, b]: [f64; 2]) -> Self {
        Self { centre: [0.0; 2], section, ends: [a.min(b), a.max(b)] }
    }

    /// Evenly spaced holes on a circle, half a pitch from the top.
    pub(crate) fn circle(count: u8, circle: f64, diameter: f64, ends: [f64; 2]) -> Vec<Self> {
        let one = |at: u8| {
            let angle = (f64::from(at) + 0.5) * std::f64::consts::TAU / f64::from(count);
            let centre = [angle.cos(), angle.sin()].map(|share| share * circle / 2.0);
            Self { centre, ..Self::bore(Section::round(diameter), ends) }
        };
        (0..count).map(one).collect()
    }
}

impl Body {
    /// From the corners of its outline, which may run either way along x.
    pub(crate) fn turned(corners: &[(f64, Section)]) -> Self {
        let mut outline: Vec<_> =
            corners.iter().map(|&(x, section)| Station { x, section }).collect();
        outline.dedup();
        if outline.first().map(|first| first.x) > outline.last().map(|last| last.x) {
            outline.reverse();
        }
        Self { outline, holes: Vec::new() }
    }

    pub(crate) fn cylinder(ends: [f64; 2], diameter: f64) -> Self {
        Self::turned(&ends.map(|x| (x, Section::round(diameter))))
    }

    pub(crate) fn with_holes(mut self, holes: impl IntoIterator<Item = Hole>) -> Self {
        self.holes.extend(holes);
        self
    }

    /// Its least and its greatest x.
    pub(crate) fn ends(&self) -> [f64; 2] {
        [self.outline.first(), self.outline.last()].map(|end| end.map_or(0.0, |end| end.x))
    }

    /// In mm³.
    pub(crate) fn volume(&self) -> f64 {
        let cone = |pair: &[Station]| {
            let (from, to) = (pair[0].section.area(), pair[1].section.area());
            (pair[1].x - pair[0].x) * (from + (from * to).sqrt() + to) / 3.0
        };
        let hole = |hole: &Hole| hole.section.area() * (hole.ends[1] - hole.ends[0]);
        self.outline.windows(2).map(cone).sum::<f64>() - self.holes.iter().map(hole).sum::<f64>()
    }

    pub(crate) fn largest_radius(&self) -> f64 {
        self.outline.iter().map(|station| station.section.radius).fold(0.0, f64::max)
    }
}

impl Placement {
    pub(crate) fn moved(self, [x, y]: [f64; 2]) -> Self {
        Self { shift: [self.shift[0] + x, self.shift[1] + y], ..self }
    }

    pub(crate) fn direction(self, [x, y, z]: [f64; 3]) -> [f64; 3] {
        let (sin, cos) = self.turn.sin_cos();
        [x * cos - y * sin, x * sin + y * cos, z]
    }

    pub(crate) fn point(self, point: [f64; 3]) -> [f64; 3] {
        let [x, y, z] = self.direction(point);
        [x + self.shift[0], y + self.shift[1], z]
    }
}
