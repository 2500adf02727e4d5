//! One design against one stand: what every rule reads.

use std::cell::OnceCell;

use super::catalogue::{Dimensions, Head, catalogue};
use super::code::Code;
use super::loads::{Loads, Method};
use super::rating::{Rated, in_leaflet};
use super::stand::Stand;
use crate::base::check::Factors;
use crate::base::form::Known;

#[derive(Clone)]
pub(super) struct Trial<'a> {
    pub code: Code,
    pub stand: &'a Stand,
    pub method: Method,
    pub loads: &'a Loads,
    pub roll: &'static Head,
    pub pinion: &'static Head,
    /// Both heads' table rows; `None` for a special head, and beyond a head's table.
    pub sizes: [Option<&'static Dimensions>; 2],
    angle: OnceCell<Known>,
    rated: OnceCell<Option<Rated>>,
}

impl<'a> Trial<'a> {
    pub fn new(code: Code, stand: &'a Stand) -> Self {
        Self::by(stand.method, code, stand)
    }

    pub fn by(method: Method, code: Code, stand: &'a Stand) -> Self {
        let [roll, pinion] = code.heads();
        Self {
            code,
            stand,
            method,
            loads: &stand.cases(method).typed,
            roll,
            pinion,
            sizes: [roll, pinion].map(|head| head.dimensions(code.size)),
            angle: OnceCell::new(),
            rated: OnceCell::new(),
        }
    }

    /// The same with higher factors; `None` where the typed ones are high enough.
    pub fn with(&self, factors: Factors) -> Option<Self> {
        let loads = self.stand.cases(self.method).with(factors)?;
        Some(Self { loads, ..self.clone() })
    }

    /// The same at another working angle.
    pub fn at_angle(self, angle: f64) -> Self {
        Self { angle: Known::from(angle).into(), rated: OnceCell::new(), ..self }
    }

    /// The nearest design that the tables cover, where this one escapes checks by a special head
    /// or by lying outside the leaflet.
    pub fn tabulated_twin(&self) -> Option<Self> {
        let plain = |head: &Head| if head.is_special() { head.plain } else { head.letter };
        (self.has_special_head() || self.is_outside_leaflet()).then(|| {
            Self::by(Method::Full, self.code.with_heads(self.heads().map(plain)), self.stand)
        })
    }

    pub fn heads(&self) -> [&'static Head; 2] {
        [self.roll, self.pinion]
    }

    pub fn has_head(&self, letter: char) -> bool {
        self.code.roll_head == letter || self.code.pinion_head == letter
    }

    pub fn has_special_head(&self) -> bool {
        self.roll.is_special() || self.pinion.is_special()
    }

    pub fn largest_size(&self) -> u8 {
        self.roll.largest_size().min(self.pinion.largest_size())
    }

    /// Whether both heads are made in the code's size.
    pub fn is_made(&self) -> bool {
        self.code.size <= self.largest_size()
    }

    /// Whether the leaflet's method is asked to rate what it does not cover.
    pub fn is_outside_leaflet(&self) -> bool {
        self.method == Method::Leaflet && !in_leaflet(&self.code)
    }

    /// Both heads' dimensions. Where one has no table row, its nearest plain head lends its own.
    fn nearest_sizes(&self) -> impl Iterator<Item = &'static Dimensions> {
        let size = self.code.size;
        let lent = move |head: &Head| catalogue().head(head.plain).dimensions(size);
        self.sizes
            .into_iter()
            .zip(self.heads())
            .filter_map(move |(own, head)| own.or_else(|| lent(head)))
    }

    pub fn dbse(&self) -> Known {
        self.code.dbse.map_or(self.stand.dbse, |dbse| f64::from(dbse).into())
    }

    /// DBSE − J − J, from mesh to mesh.
    pub fn span(&self) -> Known {
        self.dbse() - self.nearest_sizes().map(|size| size.j).sum::<f64>()
    }

    /// J + E of both heads.
    pub fn heads_length(&self) -> f64 {
        self.nearest_sizes().map(|size| size.j + size.e).sum()
    }

    /// The smaller of the heads' D.
    pub fn shaft_diameter(&self) -> f64 {
        self.nearest_sizes().map(|size| size.d).fold(f64::INFINITY, f64::min)
    }

    /// The angle that every rating uses, in degrees.
    pub fn angle(&self) -> Known {
        *self.angle.get_or_init(|| self.stand.angles.working(self.span()))
    }

    /// `None` where a head's table lacks the size.
    pub fn rated(&self) -> Option<&Rated> {
        self.rated.get_or_init(|| Rated::of(&self.code, self.angle(), self.method)).as_ref()
    }
}
