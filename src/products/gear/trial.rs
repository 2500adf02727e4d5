//! One design against one stand: what every rule reads.

use std::cell::OnceCell;

use super::catalogue::{Dimensions, Head, catalogue};
use super::loads::{Case, Factor, Method};
use super::rating::{Rated, in_leaflet};
use super::{Code, Stand};
use crate::base::check::Factors;
use crate::base::prelude::*;
use crate::sizing::rules::Tried;
use crate::sizing::stand::{Conflict, Loads, Model};

#[derive(Clone)]
pub(crate) struct Trial<'a> {
    pub code: Code,
    pub stand: &'a Stand,
    pub method: Method,
    pub case: &'a Case,
    pub roll: &'static Head,
    pub pinion: &'static Head,
    /// Both heads' table rows; `None` for a special head, and beyond a head's table.
    pub sizes: [Option<&'static Dimensions>; 2],
    angle: OnceCell<Known>,
    rated: OnceCell<Option<Rated>>,
}

impl<'a> Trial<'a> {
    pub(crate) fn new(code: Code, stand: &'a Stand) -> Self {
        Self::by(stand.method, code, stand)
    }

    pub(crate) fn by(method: Method, code: Code, stand: &'a Stand) -> Self {
        let [roll, pinion] = code.heads();
        Self {
            code,
            stand,
            method,
            case: &stand.cases(method).typed,
            roll,
            pinion,
            sizes: [roll.dimensions(code.size), pinion.dimensions(code.size)],
            angle: OnceCell::new(),
            rated: OnceCell::new(),
        }
    }

    /// The same by another method, at the same angle.
    pub(crate) fn by_method(&self, method: Method) -> Self {
        let case = &self.stand.cases(method).typed;
        Self { method, case, rated: OnceCell::new(), ..self.clone() }
    }

    /// The same under other loads.
    pub(crate) fn under(&self, case: &'a Case) -> Self {
        Self { case, ..self.clone() }
    }

    /// The nearest design that the tables cover, where this one escapes checks by a special head
    /// or by lying outside the leaflet.
    pub(crate) fn tabulated_twin(&self) -> Option<Self> {
        let plain = |head: &Head| if head.is_special() { head.plain } else { head.letter };
        (self.has_special_head() || self.is_outside_leaflet()).then(|| {
            Self::by(Method::Full, self.code.with_heads(self.heads().map(plain)), self.stand)
        })
    }

    pub(crate) fn heads(&self) -> [&'static Head; 2] {
        [self.roll, self.pinion]
    }

    pub(crate) fn has_head(&self, letter: char) -> bool {
        self.code.roll_head == letter || self.code.pinion_head == letter
    }

    pub(crate) fn has_special_head(&self) -> bool {
        self.roll.is_special() || self.pinion.is_special()
    }

    pub(crate) fn largest_size(&self) -> u8 {
        self.roll.largest_size().min(self.pinion.largest_size())
    }

    /// Whether both heads are made in the code's size.
    pub(crate) fn is_made(&self) -> bool {
        self.code.size <= self.largest_size()
    }

    /// Whether the leaflet's method is asked to rate what it does not cover.
    pub(crate) fn is_outside_leaflet(&self) -> bool {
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

    pub(crate) fn dbse(&self) -> Known {
        self.code.dbse.map_or(self.stand.dbse.value, |dbse| f64::from(dbse).into())
    }

    /// DBSE − J − J, from mesh to mesh at its longest.
    pub(crate) fn span(&self) -> Known {
        self.dbse() - self.nearest_sizes().map(|size| size.j).sum::<f64>()
    }

    /// J + E of both heads.
    pub(crate) fn heads_length(&self) -> f64 {
        self.nearest_sizes().map(|size| size.j + size.e).sum()
    }

    /// The smaller of the heads' D.
    pub(crate) fn shaft_diameter(&self) -> f64 {
        self.nearest_sizes().map(|size| size.d).fold(f64::INFINITY, f64::min)
    }

    /// The larger of the heads' M, which no tube can exceed.
    pub(crate) fn thickest(&self) -> f64 {
        self.nearest_sizes().map(|size| size.m).fold(0.0, f64::max)
    }

    /// Tk·K2·Kr/K1, in kNm.
    pub(crate) fn fatigue_limit(&self) -> Option<Known> {
        let (rated, case) = (self.rated()?, self.case);
        Some(rated.k2 * rated.base.tk * case.kr / case.factors[Factor::K1])
    }

    /// The larger stroke S of the heads, where one slides.
    pub(crate) fn stroke(&self) -> Option<f64> {
        self.sizes.iter().flatten().filter_map(|size| size.stroke).reduce(f64::max)
    }

    /// `None` where a head's table lacks the size.
    pub(crate) fn rated(&self) -> Option<&Rated> {
        self.rated.get_or_init(|| Rated::of(&self.code, self.angle(), self.method)).as_ref()
    }
}

impl Tried for Trial<'_> {
    fn model(&self) -> &Model {
        &self.stand.model
    }

    fn loads(&self) -> &Loads {
        &self.case.loads
    }

    /// The DBSE is the longest length, and the roll shifting takes from it.
    fn shortest_span(&self) -> Known {
        self.stand.shifting.map_or(self.span(), |shifting| self.span() - shifting)
    }

    fn angle(&self) -> Known {
        *self.angle.get_or_init(|| self.model().geometry.angle(self.shortest_span()))
    }

    fn at_angle(&self, angle: Known) -> Self {
        Self { angle: angle.into(), rated: OnceCell::new(), ..self.clone() }
    }

    fn with(&self, factors: Factors) -> Option<Self> {
        self.stand.cases(self.method).with(factors).map(|case| self.under(case))
    }

    fn factors(&self) -> Vec<(Msg, Option<Msg>)> {
        let worded = |factor: &Factor| {
            let field = factor.field();
            let value = self.case.factors[*factor].get().zip(field.kind());
            (field.label(), value.map(|(value, kind)| Msg::verbatim(Quantity::new(value, kind))))
        };
        Factor::ALL.iter().map(worded).collect()
    }

    fn impossible(&self) -> Option<Conflict> {
        let Model { geometry, wishes, .. } = self.model();
        let dbse = Traced { value: self.dbse(), ..self.stand.dbse };
        let too_steep = || {
            let from = geometry.offset(self.shortest_span())?.from | dbse.from;
            let angle = Traced { value: geometry.of_offset(self.shortest_span())?, from };
            Conflict::too_steep(angle, catalogue().readings.steepest_angle)
        };
        Conflict::too_short(dbse, self.heads_length())
            .or_else(too_steep)
            .or_else(|| Conflict::too_stiff(wishes.stiffness?, self.thickest(), self.span()))
    }
}
