//! The user's choices, and the code that they come to for a stand.

use std::sync::OnceLock;

use super::candidate::Candidate;
use super::catalogue::catalogue;
use super::code::{Code, allowed, digit};
use super::rules::{self, Reads, holds_for_any_size};
use super::search::{Heads, best_designs, best_in_any_bore, for_needs, standard};
use super::stand::Stand;
use super::survey::{contenders, survey};
use super::trial::Trial;
use crate::base::check::{Check, Status};
use crate::base::form::{Changes, Entries, Known, Needs, Values, YES};
use crate::sizing::ranking::best;

/// Set while the heads must stay as chosen, even where the material calls for others.
pub(super) const EXACT_HEADS: &str = "exactHeads";
/// The length in a pasted code. Without it the code follows the stand.
pub(super) const CODE_DBSE: &str = "codeDbse";

/// The material that stands in for one that could not be measured.
pub(super) const UNKNOWN_MATERIAL: &str = "unknownMaterial";

pub struct Design {
    pub values: Values,
    pub stand: Stand,
    /// The user's choices, with the standard design for the rest.
    pub(super) base: Code,
    /// Whether the user chose a head or the shaft. Until then all three are recommended.
    pub(super) chosen: bool,
    chose_roll_bore: bool,
    /// With the heads as chosen or recommended, before any material calls for others.
    pub(super) arrangement: Code,
    /// Whether the user picked a size and a material.
    pub(super) picked: bool,
    /// The arrangement's sizes and materials that work, and the nearest misses.
    pub(super) contenders: Vec<Candidate>,
    pub(super) current: Candidate,
    survey: OnceLock<Vec<Candidate>>,
    whole: OnceLock<Option<Code>>,
}

fn choice(entries: &Entries, key: &str) -> Option<char> {
    entries.get(key).parse().ok().filter(|letter| allowed(key).contains(letter))
}

fn picked_size(entries: &Entries) -> Option<u8> {
    entries.get("size").parse().ok().filter(|size| catalogue().sizes.contains(size))
}

/// The choices in some entries, with the standard design for the rest.
pub(super) fn base_code(entries: &Entries, stand: &Stand) -> Code {
    let named = catalogue().tables.get("arrangements").rows().next();
    let part = |key| choice(entries, key).or_else(|| named?.letter(key)).unwrap_or(allowed(key)[0]);
    let pasted = entries.get(CODE_DBSE).parse().ok().filter(|dbse| (1..=99_999).contains(dbse));
    Code {
        roll_head: part("rollHead"),
        // Wear keys take a smaller neck than the shaped bore, so they are the safer default.
        roll_bore: digit(choice(entries, "rollBore").unwrap_or('2')),
        shaft: part("shaft"),
        pinion_head: part("pinionHead"),
        pinion_bore: digit(part("pinionBore")),
        material: part("material"),
        size: picked_size(entries).unwrap_or(catalogue().sizes[0]),
        dbse: pasted.or(stand.whole_dbse()),
    }
}

/// Whether a design works, with no referral that another design could spare.
fn is_unbeatable(candidate: &Candidate) -> bool {
    let is_avoidable = |check: &Check| {
        check.status == Status::Refer
            && rules::named(check.id).is_some_and(|rule| rule.reads != Reads::Stand)
    };
    candidate.works() && !candidate.checks.iter().any(is_avoidable)
}

impl Design {
    pub fn new(entries: &Entries) -> Self {
        let values = Stand::read(entries);
        let stand = Stand::new(&values);
        let base = base_code(entries, &stand);
        let contenders = contenders(base, &stand);
        let mut design = Self {
            current: best(&contenders).clone(),
            values,
            stand,
            base,
            chosen: ["rollHead", "shaft", "pinionHead"]
                .iter()
                .any(|key| choice(entries, key).is_some()),
            chose_roll_bore: choice(entries, "rollBore").is_some(),
            arrangement: base,
            picked: picked_size(entries).is_some() && choice(entries, "material").is_some(),
            contenders,
            survey: OnceLock::new(),
            whole: OnceLock::new(),
        };
        if !design.chosen && !is_unbeatable(&design.current) {
            design.recommend_arrangement();
        }
        if design.picked {
            let code = Code { size: base.size, material: base.material, ..design.arrangement };
            let exact = design.chosen && entries.get(EXACT_HEADS) == YES;
            let code = if exact { code } else { code.adapted(stand.ground_teeth) };
            design.current = Candidate::new(code, &stand);
        }
        design
    }

    /// Takes the best design's arrangement or, where none works, one that meets the stand's needs.
    fn recommend_arrangement(&mut self) {
        let stand = &self.stand;
        let found = self.whole().map(|code| code.as_chosen(stand.ground_teeth));
        let found = found.unwrap_or_else(|| for_needs(self.current.code, stand));
        self.arrangement = Code { size: self.base.size, material: self.base.material, ..found };
        if self.arrangement != self.base {
            self.contenders = contenders(self.arrangement, stand);
            self.current = best(&self.contenders).clone();
        }
    }

    /// The best design among some heads, whatever arrangement is chosen.
    pub(super) fn search(&self, heads: Heads) -> Option<Code> {
        let search = if self.chose_roll_bore { best_designs } else { best_in_any_bore };
        let base = standard(Code { dbse: self.stand.whole_dbse().or(self.base.dbse), ..self.base });
        search(base, &self.stand, heads, 1).pop()
    }

    /// The best design of all; `None` where none works, or while the loads are unknown.
    pub(super) fn whole(&self) -> Option<Code> {
        *self.whole.get_or_init(|| self.can_recommend().then(|| self.search(Heads::Any)).flatten())
    }

    /// The arrangement in every size and material.
    pub(super) fn survey(&self) -> &[Candidate] {
        self.survey.get_or_init(|| survey(self.arrangement, &self.stand))
    }

    /// The best size and material of the arrangement or, where none works, the nearest miss.
    pub(super) fn best(&self) -> &Candidate {
        best(&self.contenders)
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
        let loads = self.stand.loads();
        (loads.td * loads.t_max * loads.factors.k1 * loads.kr * self.angle()).needs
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
        let needs = self.sizing_needs();
        let held = |check: &Check| {
            if holds_for_any_size(check.id) { *check } else { check.held_back(needs) }
        };
        self.current.checks.iter().map(held).collect()
    }

    /// The code, once it has a size and a material.
    pub fn code(&self) -> Option<Code> {
        self.is_sized().then_some(self.current.code)
    }
}

/// The changes that choose a code's heads, shaft and roll bore.
pub(super) fn arrangement_changes(code: &Code) -> Changes {
    let parts = code.segments().into_iter();
    parts
        .filter(|part| matches!(part.0, "rollHead" | "rollBore" | "shaft" | "pinionHead"))
        .collect()
}

/// The changes that make the wizard show exactly this code's parts, size and material.
pub fn pin(code: &Code) -> Changes {
    let mut changes: Changes =
        code.segments().into_iter().filter(|(name, _)| *name != "dbse").collect();
    changes.push((EXACT_HEADS, YES.into()));
    changes
}

/// A new stand that holds a code.
pub fn entries_of(code: &Code) -> Entries {
    let dbse = code.dbse.map(|dbse| dbse.to_string()).unwrap_or_default();
    Entries::of(&[(CODE_DBSE, &dbse), ("dbseMm", &dbse)]).changed(&pin(code))
}
