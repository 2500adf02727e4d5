//! The search for a whole design: heads, shaft, size and material.
//!
//! There are a quarter of a million of them. Each rule reads only some parts of a code, so a design's
//! score is a sum over those groups, and a partial sum that cannot beat the designs already found
//! ends its whole branch.

use std::ops::Add;

use super::candidate::twin_failures;
use super::catalogue::{GroundTeeth, Head, catalogue};
use super::code::Code;
use super::loads::Method;
use super::rules::{self, Reads, Rule, Topic};
use super::stand::Stand;
use super::trial::Trial;
use crate::base::check::Status;

/// The heads to choose among.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Heads {
    Any,
    /// H-L.
    LongProducts,
}

/// What speaks against a design that does not fail. Lower is better.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    unmet_needs: u8,
    referrals: u8,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    score: Score,
    departures: u8,
    /// Places in the catalogue's lists, plainest and smallest first.
    material: usize,
    size: usize,
}

impl Add for Score {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            unmet_needs: self.unmet_needs + other.unmet_needs,
            referrals: self.referrals + other.referrals,
        }
    }
}

/// `None` where one of the rules fails the design, or its tabulated twin.
fn score(
    rules: impl Iterator<Item = &'static Rule> + Clone,
    code: Code,
    stand: &Stand,
) -> Option<Score> {
    let (trial, mut score) = (Trial::new(code, stand), Score::default());
    for rule in rules.clone() {
        match rule.apply(&trial).map(|check| check.status) {
            Some(Status::Fail) => return None,
            Some(Status::Refer) => {
                score =
                    score + Score { unmet_needs: (rule.topic == Topic::Need).into(), referrals: 1 };
            }
            _ => {}
        }
    }
    twin_failures(&trial, rules).next().is_none().then_some(score)
}

/// The standard heads and shaft, with the rest of a code.
pub(super) fn standard(code: Code) -> Code {
    let row = catalogue().tables.get("arrangements").rows().next();
    let part = |name, own| row.and_then(|row| row.letter(name)).unwrap_or(own);
    Code {
        roll_head: part("rollHead", code.roll_head),
        shaft: part("shaft", code.shaft),
        pinion_head: part("pinionHead", code.pinion_head),
        ..code
    }
}

/// Whether a head is the standard one, or its twin for ground teeth where those may be needed.
fn is_standard(head: char, standard: char, ground: bool) -> bool {
    head == standard || ground && catalogue().head(standard).ground_teeth == GroundTeeth::Use(head)
}

/// Every pair of heads, in the catalogue's order. Of two equal designs the earlier wins, so a
/// change at the pinion end is preferred to one at the roll.
fn pairs(heads: Heads) -> impl Iterator<Item = [usize; 2]> {
    let all = &catalogue().heads;
    let wanted =
        move |head: &Head| heads == Heads::Any || head.is_makers_design() && !head.is_special();
    let places = move || (0..all.len()).filter(move |at| wanted(&all[*at]));
    places()
        .filter(|at| all[*at].roll_end)
        .flat_map(move |roll| places().map(move |pinion| [roll, pinion]))
}

/// A score that is worked out when it is first asked for.
type Cached = Option<Option<Score>>;

struct Search<'a> {
    stand: &'a Stand,
    /// The bores and the length, with the standard heads and shaft.
    standard: Code,
    rules: Vec<(Reads, Vec<&'static Rule>)>,
    most: usize,
    found: Vec<(Rank, Code)>,
    /// By head and size.
    roll_ends: Vec<Cached>,
    pinion_ends: Vec<Cached>,
    /// By size.
    best_teeth: Vec<Cached>,
}

impl<'a> Search<'a> {
    fn new(base: Code, stand: &'a Stand, most: usize) -> Self {
        use Reads::{Arrangement, Heads, PinionEnd, RollEnd, Shaft, Teeth};
        let reading = |reads| (reads, rules::all().filter(|rule| rule.reads == reads).collect());
        let (heads, sizes) = (catalogue().heads.len(), catalogue().sizes.len());
        Self {
            stand,
            standard: standard(base),
            rules: [Arrangement, RollEnd, PinionEnd, Heads, Teeth, Shaft].map(reading).into(),
            most,
            found: Vec::new(),
            roll_ends: vec![None; heads * sizes],
            pinion_ends: vec![None; heads * sizes],
            best_teeth: vec![None; sizes],
        }
    }

    fn score(&self, reads: Reads, code: Code) -> Option<Score> {
        let (_, rules) = self.rules.iter().find(|group| group.0 == reads)?;
        score(rules.iter().copied(), code, self.stand)
    }

    /// Whether a design of at best this rank could still be among those wanted.
    fn is_open(&self, score: Score, departures: u8, material: usize, size: usize) -> bool {
        let last = self.found.get(self.most - 1);
        last.is_none_or(|last| Rank { score, departures, material, size } < last.0)
    }

    /// No heads do better in a size than B or D: they take every material, have the higher ratings,
    /// and leave the longest span and so the least angle. They differ only in that the leaflet rates B.
    fn best_teeth(&mut self, size: usize) -> Option<Score> {
        if self.best_teeth[size].is_none() {
            let heads = if self.stand.method == Method::Leaflet { "BD" } else { "B" };
            let sized = Code { size: catalogue().sizes[size], ..self.standard };
            let codes = catalogue().materials.iter().flat_map(|material| {
                heads.chars().map(move |head| {
                    Code { material: material.letter, ..sized }.with_heads([head; 2])
                })
            });
            self.best_teeth[size] =
                Some(codes.filter_map(|code| self.score(Reads::Teeth, code)).min());
        }
        self.best_teeth[size].flatten()
    }

    fn ends(&mut self, code: Code, [roll, pinion]: [usize; 2], size: usize) -> Option<Score> {
        let [roll, pinion] = [roll, pinion].map(|head| head * catalogue().sizes.len() + size);
        let at_roll = self.roll_ends[roll].unwrap_or_else(|| self.score(Reads::RollEnd, code));
        self.roll_ends[roll] = Some(at_roll);
        let at_roll = at_roll?;
        let at_pinion =
            self.pinion_ends[pinion].unwrap_or_else(|| self.score(Reads::PinionEnd, code));
        self.pinion_ends[pinion] = Some(at_pinion);
        Some(at_roll + at_pinion?)
    }

    fn head_departures(&self, code: &Code, ground: bool) -> u8 {
        u8::from(!is_standard(code.roll_head, self.standard.roll_head, ground))
            + u8::from(!is_standard(code.pinion_head, self.standard.pinion_head, ground))
    }

    /// The shafts that go with two heads.
    fn shafts(&self, code: Code) -> Vec<(char, Score)> {
        let letters = catalogue().shafts.iter().map(|shaft| shaft.letter);
        letters
            .filter_map(|shaft| {
                Some((shaft, self.score(Reads::Arrangement, Code { shaft, ..code })?))
            })
            .collect()
    }

    fn try_heads(&mut self, pair: [usize; 2]) {
        let heads = self.standard.with_heads(pair.map(|head| catalogue().heads[head].letter));
        let (departures, mut shafts) = (self.head_departures(&heads, true), None);
        for (size, &number) in catalogue().sizes.iter().enumerate() {
            let code = Code { size: number, ..heads };
            let Some(teeth) = self.best_teeth(size) else { continue };
            if !self.is_open(teeth, departures, 0, size) {
                continue;
            }
            let Some(ends) = self.ends(code, pair, size) else { continue };
            if !self.is_open(teeth + ends, departures, 0, size) {
                continue;
            }
            let shafts: &Vec<_> = shafts.get_or_insert_with(|| self.shafts(code));
            let mut of_heads = None;
            for &(shaft, parts) in shafts {
                let departures = departures + u8::from(shaft != self.standard.shaft);
                if !self.is_open(teeth + ends + parts, departures, 0, size) {
                    continue;
                }
                let Some(of_heads) =
                    *of_heads.get_or_insert_with(|| self.score(Reads::Heads, code))
                else {
                    break;
                };
                let code = Code { shaft, ..code };
                if let Some(of_shaft) = self.score(Reads::Shaft, code) {
                    self.try_materials(code, size, ends + parts + of_heads + of_shaft, teeth);
                }
            }
        }
    }

    fn try_materials(&mut self, code: Code, size: usize, so_far: Score, best_teeth: Score) {
        for (material, own) in catalogue().materials.iter().enumerate() {
            let code = Code { material: own.letter, ..code };
            let departures = self.head_departures(&code, own.is_ground(self.stand.ground_teeth))
                + u8::from(code.shaft != self.standard.shaft);
            if self.is_open(so_far + best_teeth, departures, material, size)
                && let Some(teeth) = self.score(Reads::Teeth, code)
            {
                let rank = Rank { score: so_far + teeth, departures, material, size };
                self.found
                    .insert(self.found.partition_point(|other| other.0 <= rank), (rank, code));
                self.found.truncate(self.most);
            }
        }
    }
}

/// The best designs with the bores and length of `base`, at most `most` and none that fails. They
/// meet as many of the stand's needs as any can; then come the fewest referrals, the fewest
/// departures from the standard arrangement, the plainest material and the smallest size.
pub(super) fn best_designs(base: Code, stand: &Stand, heads: Heads, most: usize) -> Vec<Code> {
    let mut search = Search::new(base, stand, most);
    pairs(heads).for_each(|pair| search.try_heads(pair));
    let fewest = search.found.first().map(|best| best.0.score.unmet_needs);
    let meeting = search.found.iter().filter(|one| Some(one.0.score.unmet_needs) == fewest);
    meeting.map(|one| one.1).collect()
}

/// The same, with the shaped roll bore as a last resort: it takes the thickest neck, but the rolls
/// must be made to match.
pub(super) fn best_in_any_bore(base: Code, stand: &Stand, heads: Heads, most: usize) -> Vec<Code> {
    let others = catalogue().shaped_bores.iter().copied().filter(|bore| *bore != base.roll_bore);
    let bores = std::iter::once(base.roll_bore).chain(others);
    let mut found =
        bores.map(|roll_bore| best_designs(Code { roll_bore, ..base }, stand, heads, most));
    found.find(|designs| !designs.is_empty()).unwrap_or_default()
}

/// The arrangement that best meets the stand's needs in a code's size, whatever the loads and the space.
pub(super) fn for_needs(code: Code, stand: &Stand) -> Code {
    let standard = standard(code);
    let is_asked = |rule: &&Rule| rule.reads == Reads::Arrangement || rule.topic == Topic::Travel;
    let rules: Vec<_> = rules::all().filter(is_asked).collect();
    let mut best: Option<((Score, usize), Code)> = None;
    for pair in pairs(Heads::Any) {
        let heads = standard.with_heads(pair.map(|head| catalogue().heads[head].letter));
        for shaft in &catalogue().shafts {
            let code = Code { shaft: shaft.letter, ..heads };
            let parts = [code.roll_head, code.shaft, code.pinion_head].into_iter();
            let departures = parts.zip([standard.roll_head, standard.shaft, standard.pinion_head]);
            let departures = departures.filter(|(own, standard)| own != standard).count();
            let beats = |score| best.is_none_or(|(rank, _)| (score, departures) < rank);
            if beats(Score::default())
                && let Some(score) =
                    score(rules.iter().copied(), code, stand).filter(|score| beats(*score))
            {
                best = Some(((score, departures), code));
            }
        }
    }
    best.map_or(standard, |best| best.1)
}
