//! The user's choices, and the code that they come to for a stand.

use std::sync::OnceLock;

use super::candidate::Candidate;
use super::catalogue::catalogue;
use super::code::{Code, allowed, digit};
use super::form::*;
use super::loads::Factor;
use super::rules::Gear;
use super::search::{Scope, best_designs, best_in_any_bore, for_needs};
use super::survey::{contenders, survey};
use super::{Stand, Trial};
use crate::base::prelude::*;
use crate::sizing::ranking::best;
use crate::sizing::rules::{Reads, Rules, Tried};
use crate::sizing::{MillType, Standing};

/// The parts that make an arrangement.
pub(super) const HEADS_AND_SHAFT: [&Field; 3] = [ROLL_HEAD, SHAFT, PINION_HEAD];

pub struct Design {
    pub values: Values,
    pub stand: Stand,
    /// The user's choices, with the standard design for the rest.
    pub(super) base: Code,
    /// The heads and the shaft that the user chose. The others are recommended.
    pub(super) chosen: Scope,
    /// Whether the user chose the roll's bore, and the pinion's.
    pub(super) chose_bores: [bool; 2],
    /// Whether the heads stay as chosen in any material.
    pub(super) has_exact_heads: bool,
    /// With the heads as chosen or recommended, before any material calls for others.
    pub(super) arrangement: Code,
    /// Whether the user picked a size and a material.
    pub(super) picked: bool,
    /// The arrangement's sizes and materials that work, and the nearest misses.
    pub(super) contenders: Vec<Candidate>,
    /// The recommendation or, where nothing works, the nearest miss.
    pub(super) best: Candidate,
    pub(super) current: Candidate,
    survey: OnceLock<Vec<Candidate>>,
    whole: OnceLock<Option<Code>>,
}

pub(super) fn choice(entries: &Entries, field: &Field) -> Option<char> {
    entries.get(field).parse().ok().filter(|letter| allowed(field).contains(letter))
}

fn picked_size(entries: &Entries) -> Option<u8> {
    entries.get(SIZE).parse().ok().filter(|size| catalogue().sizes.contains(size))
}

/// The choices in some entries, with the standard design for the rest.
pub(super) fn base_code(entries: &Entries, stand: &Stand) -> Code {
    let named = catalogue().tables.get("arrangements").rows().next();
    let part = |field: &Field| {
        choice(entries, field).or_else(|| named?.letter(field.key)).unwrap_or(allowed(field)[0])
    };
    let pasted = entries.get(CODE_DBSE).parse().ok().filter(|dbse| (1..=99_999).contains(dbse));
    // A key works loose under reversals, and a shrink fit does not.
    let reverses = stand.mill.is_some_and(MillType::reverses);
    let shrunk = (reverses && stand.model.wishes.prefers_suited()).then_some('5');
    Code {
        roll_head: part(ROLL_HEAD),
        // Wear keys take a smaller neck than the shaped bore, so they are the safer default.
        roll_bore: digit(choice(entries, ROLL_BORE).unwrap_or('2')),
        shaft: part(SHAFT),
        pinion_head: part(PINION_HEAD),
        pinion_bore: digit(choice(entries, PINION_BORE).or(shrunk).unwrap_or(part(PINION_BORE))),
        material: part(MATERIAL),
        size: picked_size(entries).unwrap_or(catalogue().sizes[0]),
        dbse: pasted.or(stand.whole_dbse()),
    }
}

/// Whether a design works, with nothing against it that another design could spare.
fn is_unbeatable(candidate: &Candidate, stand: &Stand) -> bool {
    let mut of_stand = candidate.checks.clone();
    of_stand.retain(|check| Gear::named(check.id).is_none_or(|rule| rule.reads == Reads::Stand));
    let unavoidable = Standing::of::<Gear>(&of_stand, &stand.model.wishes);
    candidate.works() && candidate.merit.standing == unavoidable
}

impl Design {
    pub fn new(entries: &Entries) -> Self {
        let values = Stand::read(entries);
        let stand = Stand::new(&values);
        let base = base_code(entries, &stand);
        let contenders = contenders(base, &stand);
        let [roll_head, shaft, pinion_head] = HEADS_AND_SHAFT.map(|field| choice(entries, field));
        let chosen = Scope { roll_head, shaft, pinion_head, for_long_products: false };
        let best = best(&contenders).clone();
        let mut design = Self {
            current: best.clone(),
            best,
            values,
            stand,
            base,
            chosen,
            chose_bores: [ROLL_BORE, PINION_BORE].map(|field| choice(entries, field).is_some()),
            has_exact_heads: chosen.holds_any_part() && entries.get(EXACT_HEADS) == YES,
            arrangement: base,
            picked: picked_size(entries).is_some() && choice(entries, MATERIAL).is_some(),
            contenders,
            survey: OnceLock::new(),
            whole: OnceLock::new(),
        };
        if !chosen.holds_every_part() && !is_unbeatable(&design.best, &design.stand) {
            design.recommend_arrangement();
        }
        if design.picked {
            let code = Code { size: base.size, material: base.material, ..design.arrangement };
            let ground = design.stand.ground_teeth;
            let code = if design.has_exact_heads { code } else { code.adapted(ground) };
            design.current = Candidate::new(code, &design.stand);
        }
        design
    }

    /// Takes the best design with the chosen parts or, where none works, an arrangement that meets
    /// the stand's needs.
    fn recommend_arrangement(&mut self) {
        let (stand, chosen, base) = (&self.stand, self.chosen, self.base);
        let found = if chosen.holds_any_part() { self.search(chosen) } else { self.whole() };
        let found = found.map(|code| Code { dbse: base.dbse, ..code });
        let parts = found.map_or_else(
            || for_needs(self.best.code, stand, chosen),
            |code| chosen.applied(code.as_chosen(stand.ground_teeth)),
        );
        self.arrangement = Code { size: base.size, material: base.material, ..parts };
        if self.arrangement != base {
            self.contenders = contenders(self.arrangement, stand);
        }
        let own = self.contenders.iter().find(|candidate| Some(candidate.code) == found);
        self.best = own.unwrap_or_else(|| best(&self.contenders)).clone();
        self.current = self.best.clone();
    }

    /// The best design in a scope; `None` where none works, or while the loads are unknown.
    pub(super) fn search(&self, scope: Scope) -> Option<Code> {
        let [chose_roll_bore, _] = self.chose_bores;
        // Necks must be shaped for another bore, so none is slipped in beside a chosen part.
        let keeps_bore = chose_roll_bore || scope.holds_any_part();
        let search = if keeps_bore { best_designs } else { best_in_any_bore };
        let base = Code { dbse: self.stand.whole_dbse().or(self.base.dbse), ..self.base };
        self.can_recommend().then(|| search(base, &self.stand, scope, 1).pop())?
    }

    /// The best design of all, whatever arrangement is chosen.
    pub(super) fn whole(&self) -> Option<Code> {
        *self.whole.get_or_init(|| self.search(Scope::default()))
    }

    /// The arrangement in every size and material.
    pub(super) fn survey(&self) -> &[Candidate] {
        self.survey.get_or_init(|| survey(self.arrangement, &self.stand))
    }

    pub(super) fn trial(&self) -> Trial<'_> {
        Trial::new(self.current.code, &self.stand)
    }

    /// The angle that the current design is rated at.
    pub(crate) fn angle(&self) -> Known {
        self.trial().angle()
    }

    /// The fields without which no size can be recommended: the torques and their factors.
    fn sizing_needs(&self) -> Needs {
        let (stand, case) = (&self.stand, self.stand.case());
        (stand.td() * stand.t_max() * case.factors[Factor::K1] * case.kr * self.angle()).needs
    }

    pub(super) fn can_recommend(&self) -> bool {
        self.sizing_needs().is_empty()
    }

    pub(super) fn is_sized(&self) -> bool {
        self.picked || self.can_recommend()
    }

    /// The current design's checks. Until it has a size, those that depend on one wait.
    pub(super) fn checks(&self) -> Vec<Check> {
        if self.is_sized() {
            return self.current.checks.clone();
        }
        Gear::without_size(&self.current.checks, self.sizing_needs())
    }

    /// The code, once it has a size and a material.
    pub fn code(&self) -> Option<Code> {
        self.is_sized().then_some(self.current.code)
    }
}

/// The changes that choose a code's heads, shaft and roll bore.
pub(super) fn arrangement_changes(code: &Code) -> Changes {
    let is_of_it = |part| part == ROLL_BORE || HEADS_AND_SHAFT.contains(&part);
    code.choices().into_iter().filter(|(part, _)| is_of_it(*part)).collect()
}

/// The changes that make the wizard show exactly this code's parts, size and material.
pub fn pin(code: &Code) -> Changes {
    let mut changes = code.choices();
    changes.push((EXACT_HEADS, YES.into()));
    changes
}

/// A new stand that holds a code.
pub fn entries_of(code: &Code) -> Entries {
    let dbse = code.dbse.map(|dbse| dbse.to_string()).unwrap_or_default();
    Entries::of(&[(CODE_DBSE, &dbse), (DBSE_MM, &dbse)]).changed(&pin(code))
}
