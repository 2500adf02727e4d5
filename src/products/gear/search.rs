//! The search for a whole design: heads, shaft, size and material.
//!
//! There are a quarter of a million of them. Each rule reads only some parts of a code, so a design's
//! standing is a sum over those groups, and a partial sum that cannot beat the designs already found
//! ends its whole branch.

use super::candidate::{departures, head_departures, merit, of_material, twin_failures};
use super::catalogue::{GroundTeeth, Head, catalogue};
use super::loads::Method;
use super::rules::{Gear, Rule};
use super::suitability::plainest_suited;
use super::{Code, Stand, Trial};
use crate::base::prelude::*;
use crate::sizing::ranking::{SPARE_STEPS, order};
use crate::sizing::rules::{Reads, Rules, Topic};
use crate::sizing::{Merit, Standing};

/// The designs to choose among: those with the parts that are given.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Scope {
    pub roll_head: Option<char>,
    pub shaft: Option<char>,
    pub pinion_head: Option<char>,
    /// Only heads H-L.
    pub for_long_products: bool,
}

impl Scope {
    pub(crate) fn holds_any_part(self) -> bool {
        self.roll_head.or(self.shaft).or(self.pinion_head).is_some()
    }

    pub(crate) fn holds_every_part(self) -> bool {
        self.roll_head.and(self.shaft).and(self.pinion_head).is_some()
    }

    /// A code with the parts that are given.
    pub(crate) fn applied(self, code: Code) -> Code {
        Code {
            roll_head: self.roll_head.unwrap_or(code.roll_head),
            shaft: self.shaft.unwrap_or(code.shaft),
            pinion_head: self.pinion_head.unwrap_or(code.pinion_head),
            ..code
        }
    }

    /// Every pair of heads, in the catalogue's order. Of two equal designs the earlier wins, so a
    /// change at the pinion end is preferred to one at the roll.
    fn pairs(self) -> impl Iterator<Item = [usize; 2]> {
        let all = &catalogue().heads;
        let is_wanted = move |head: &Head, given: Option<char>| match given {
            Some(given) => {
                given == head.letter
                    || catalogue().head(given).ground_teeth == GroundTeeth::Use(head.letter)
            }
            None => !self.for_long_products || head.is_makers_design() && !head.is_special(),
        };
        let places = move |given| (0..all.len()).filter(move |at| is_wanted(&all[*at], given));
        places(self.roll_head)
            .filter(|at| all[*at].roll_end)
            .flat_map(move |roll| places(self.pinion_head).map(move |pinion| [roll, pinion]))
    }

    fn shafts(self) -> impl Iterator<Item = char> {
        let letters = catalogue().shafts.iter().map(|shaft| shaft.letter);
        letters.filter(move |letter| self.shaft.is_none_or(|given| given == *letter))
    }
}

/// `None` where one of the rules fails the design, or its tabulated twin.
fn standing(rules: &[&'static Rule], trial: &Trial) -> Option<Standing> {
    let (mut standing, wishes) = (Standing::default(), &trial.stand.model.wishes);
    for rule in rules {
        let Some(check) = rule.apply(trial) else { continue };
        (!check.fails()).then_some(())?;
        if check.status != Status::Pass || wishes.reserve > 0.0 {
            standing = standing + Standing::of_check(&check, || Some(rule.topic), wishes);
        }
    }
    twin_failures(trial, rules.iter().copied()).next().is_none().then_some(standing)
}

/// A standing that is worked out when it is first asked for.
type Cached = Option<Option<Standing>>;

/// What the search prunes by: the class, then the material where the lowest grade is preferred,
/// then the size's place.
type Bound = ((Standing, u8), usize, usize);

struct Search<'a> {
    stand: &'a Stand,
    scope: Scope,
    /// The bores and the length, with the standard heads and shaft.
    standard: Code,
    rules: Vec<(Reads, Vec<&'static Rule>)>,
    most: usize,
    /// The place of the plainest material that can be suited.
    plainest: usize,
    /// In the order of their bounds.
    found: Vec<(Bound, Merit, Code)>,
    /// By head and size.
    roll_ends: Vec<Cached>,
    pinion_ends: Vec<Cached>,
    /// By size.
    best_teeth: Vec<Cached>,
}

impl<'a> Search<'a> {
    fn new(base: Code, stand: &'a Stand, scope: Scope, most: usize) -> Self {
        use Reads::{Arrangement, DriveEnd, Ends, Rating, RollEnd, Shaft};
        let reading = |reads| (reads, Gear::all().filter(|rule| rule.reads == reads).collect());
        let (heads, sizes) = (catalogue().heads.len(), catalogue().sizes.len());
        Self {
            stand,
            scope,
            standard: base.standard(),
            rules: [Arrangement, RollEnd, DriveEnd, Ends, Rating, Shaft].map(reading).into(),
            most,
            plainest: if stand.model.wishes.prefers_suited() { plainest_suited(stand) } else { 0 },
            found: Vec::new(),
            roll_ends: vec![None; heads * sizes],
            pinion_ends: vec![None; heads * sizes],
            best_teeth: vec![None; sizes],
        }
    }

    fn standing(&self, reads: Reads, code: Code) -> Option<Standing> {
        let (_, rules) = self.rules.iter().find(|group| group.0 == reads)?;
        let trial = Trial::new(code, self.stand);
        let own = standing(rules, &trial)?;
        Some(if reads == Reads::Rating { own + of_material(&trial) } else { own })
    }

    fn bound(&self, standing: Standing, departures: u8, material: usize, size: usize) -> Bound {
        let material = if self.stand.model.wishes.prefers_suited() { 0 } else { material };
        ((standing, departures), material, size)
    }

    /// Whether a design of at best this bound could still be among those wanted. A suited one may
    /// win by its material from some sizes above the last of them.
    fn is_open(&self, bound: Bound) -> bool {
        self.found.get(self.most - 1).is_none_or(|&((class, material, size), ..)| {
            let spare = if self.stand.model.wishes.prefers_suited() { SPARE_STEPS + 1 } else { 0 };
            bound < (class, material, size + spare)
        })
    }

    /// No heads do better in a size than B or D: they take every material, have the higher ratings,
    /// and leave the longest span and so the least angle. They differ only in that the leaflet rates B.
    fn best_teeth(&mut self, size: usize) -> Option<Standing> {
        if self.best_teeth[size].is_none() {
            let heads = if self.stand.method == Method::Leaflet { "BD" } else { "B" };
            let sized = Code { size: catalogue().sizes[size], ..self.standard };
            let codes = catalogue().materials.iter().rev().flat_map(|material| {
                heads.chars().map(move |head| {
                    Code { material: material.letter, ..sized }.with_heads([head; 2])
                })
            });
            let mut best = None;
            for own in codes.filter_map(|code| self.standing(Reads::Rating, code)) {
                best = Some(best.map_or(own, |best| own.min(best)));
                if own == Standing::default() {
                    break;
                }
            }
            self.best_teeth[size] = Some(best);
        }
        self.best_teeth[size].flatten()
    }

    fn ends(&mut self, code: Code, [roll, pinion]: [usize; 2], size: usize) -> Option<Standing> {
        let [roll, pinion] = [roll, pinion].map(|head| head * catalogue().sizes.len() + size);
        let at_roll = self.roll_ends[roll].unwrap_or_else(|| self.standing(Reads::RollEnd, code));
        self.roll_ends[roll] = Some(at_roll);
        let at_roll = at_roll?;
        let at_pinion =
            self.pinion_ends[pinion].unwrap_or_else(|| self.standing(Reads::DriveEnd, code));
        self.pinion_ends[pinion] = Some(at_pinion);
        Some(at_roll + at_pinion?)
    }

    /// The shafts that go with two heads.
    fn shafts(&self, code: Code) -> Vec<(char, Standing)> {
        let tried =
            |shaft| Some((shaft, self.standing(Reads::Arrangement, Code { shaft, ..code })?));
        self.scope.shafts().filter_map(tried).collect()
    }

    fn try_heads(&mut self, pair: [usize; 2]) {
        let heads = self.standard.with_heads(pair.map(|head| catalogue().heads[head].letter));
        let (departures, mut shafts) = (head_departures(&heads, true), None);
        for (size, &number) in catalogue().sizes.iter().enumerate() {
            if matches!(self.best_teeth[size], Some(None)) {
                continue;
            }
            let code = Code { size: number, ..heads };
            let is_open = |search: &Self, standing, departures| {
                search.is_open(search.bound(standing, departures, 0, size))
            };
            if !is_open(self, Standing::default(), departures) {
                break;
            }
            let Some(teeth) = self.best_teeth(size) else { continue };
            let Some(ends) = self.ends(code, pair, size) else { continue };
            let so_far = teeth + ends;
            if !is_open(self, so_far, departures) {
                continue;
            }
            let shafts: &Vec<_> = shafts.get_or_insert_with(|| self.shafts(code));
            let (mut of_heads, mut rated) = (None, Vec::new());
            for &(shaft, parts) in shafts {
                let departures = departures + u8::from(shaft != self.standard.shaft);
                if !is_open(self, so_far + parts, departures) {
                    continue;
                }
                let Some(of_heads) =
                    *of_heads.get_or_insert_with(|| self.standing(Reads::Ends, code))
                else {
                    break;
                };
                let code = Code { shaft, ..code };
                if let Some(of_shaft) = self.standing(Reads::Shaft, code) {
                    rated.resize(catalogue().materials.len(), None);
                    self.try_materials(
                        code,
                        size,
                        ends + parts + of_heads + of_shaft,
                        teeth,
                        &mut rated,
                    );
                }
            }
        }
    }

    /// `rated` keeps each material's standing, which is the same with any shaft.
    fn try_materials(
        &mut self,
        code: Code,
        size: usize,
        so_far: Standing,
        best_teeth: Standing,
        rated: &mut [Cached],
    ) {
        let unsuited = Standing { is_unsuited: true, lacks_reserve: 0, ..best_teeth };
        for (material, own) in catalogue().materials.iter().enumerate() {
            if matches!(rated[material], Some(None)) {
                continue;
            }
            let code = Code { material: own.letter, ..code };
            let departures = departures(&code, self.stand);
            let at_best = so_far + if material < self.plainest { unsuited } else { best_teeth };
            // A head that is given becomes its twin only where the teeth are ground.
            let is_in_scope = || self.scope.applied(code).adapted(self.stand.ground_teeth) == code;
            if self.is_open(self.bound(at_best, departures, material, size))
                && (!self.scope.holds_any_part() || is_in_scope())
                && let Some(teeth) =
                    *rated[material].get_or_insert_with(|| self.standing(Reads::Rating, code))
            {
                let bound = self.bound(so_far + teeth, departures, material, size);
                if self.is_open(bound) {
                    let merit = merit(&Trial::new(code, self.stand), so_far + teeth);
                    let place = self.found.partition_point(|other| other.0 <= bound);
                    self.found.insert(place, (bound, merit, code));
                }
            }
        }
    }
}

/// The best designs with the bores and length of `base`: at most `most`, none that fails, and each
/// meeting as many of the stand's needs as any can.
pub(super) fn best_designs(base: Code, stand: &Stand, scope: Scope, most: usize) -> Vec<Code> {
    let mut search = Search::new(base, stand, scope, most);
    // Head L is made for a vertical stand's hollow pinion.
    let wishes = &stand.model.wishes;
    let takes_l = wishes.vertical || !wishes.prefers_suited() || scope.pinion_head.is_some();
    let is_meant = |[_, pinion]: &[usize; 2]| takes_l || catalogue().heads[*pinion].letter != 'L';
    scope.pairs().filter(is_meant).for_each(|pair| search.try_heads(pair));
    let mut found = search.found;
    let fewest = found.first().map(|(_, merit, _)| merit.standing.unmet_needs);
    found.retain(|(_, merit, _)| Some(merit.standing.unmet_needs) == fewest);
    let merits: Vec<_> = found.iter().map(|(_, merit, _)| (0.0, *merit)).collect();
    order(&merits).into_iter().take(most).map(|place| found[place].2).collect()
}

/// The same, with the shaped roll bore as a last resort: it takes the thickest neck, but the rolls
/// must be made to match.
pub(super) fn best_in_any_bore(base: Code, stand: &Stand, scope: Scope, most: usize) -> Vec<Code> {
    let others = catalogue().shaped_bores.iter().copied().filter(|bore| *bore != base.roll_bore);
    let bores = std::iter::once(base.roll_bore).chain(others);
    let mut found =
        bores.map(|roll_bore| best_designs(Code { roll_bore, ..base }, stand, scope, most));
    found.find(|designs| !designs.is_empty()).unwrap_or_default()
}

/// The arrangement that best meets the stand's needs in a code's size, whatever the loads and the space.
pub(super) fn for_needs(code: Code, stand: &Stand, scope: Scope) -> Code {
    let standard = code.standard();
    let is_asked = |rule: &&Rule| rule.reads == Reads::Arrangement || rule.topic == Topic::Travel;
    let rules: Vec<_> = Gear::all().filter(is_asked).collect();
    let mut best: Option<((Standing, u8), Code)> = None;
    for pair in scope.pairs() {
        let heads = standard.with_heads(pair.map(|head| catalogue().heads[head].letter));
        let of_heads = head_departures(&heads, false);
        for shaft in scope.shafts() {
            let code = Code { shaft, ..heads };
            let departures = of_heads + u8::from(shaft != standard.shaft);
            let beats = |own| best.is_none_or(|(class, _)| (own, departures) < class);
            if beats(Standing::default())
                && let Some(own) = standing(&rules, &Trial::new(code, stand)).filter(|s| beats(*s))
            {
                best = Some(((own, departures), code));
            }
        }
    }
    scope.applied(best.map_or(standard, |best| best.1))
}
