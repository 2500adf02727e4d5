//! The user's choices, and the code that they come to for a stand.

use super::catalogue::catalogue;
use super::code::{allowed, digit};
use super::selection::{Candidate, best, survey};
use super::{Code, Stand};
use crate::check::Check;
use crate::form::{Changes, Entries, Needs, Values, YES};

/// Set while the heads must stay as chosen, even where the material calls for others.
pub(super) const EXACT_HEADS: &str = "exactHeads";
/// The length in a pasted code. Without it the code follows the stand.
pub(super) const CODE_DBSE: &str = "codeDbse";

/// The checks whose outcome is the same in every size and material.
pub(super) fn holds_for_any_size(id: &str) -> bool {
    matches!(id, "headEnd" | "headShaft" | "makerDesign")
}

pub struct Design {
    pub values: Values,
    pub stand: Stand,
    /// With the heads as the user chose them.
    pub(super) arrangement: Code,
    pub(super) picked: bool,
    pub(super) survey: Vec<Candidate>,
    pub(super) current: Candidate,
}

/// The choices in some entries, with the standard design for the rest, and whether they pick a
/// size and material.
pub(super) fn chosen(entries: &Entries, stand: &Stand) -> (Code, bool) {
    let catalogue = catalogue();
    let standard = catalogue.tables.get("arrangements").rows().next();
    let given = |key| entries.get(key).parse().ok().filter(|c| allowed(key).contains(c));
    let part = |key| given(key).or_else(|| standard?.letter(key)).unwrap_or(allowed(key)[0]);
    let size = entries.get("size").parse().ok().filter(|size| catalogue.sizes.contains(size));
    let pasted = entries.get(CODE_DBSE).parse().ok().filter(|dbse| (1..=99_999).contains(dbse));
    let code = Code {
        roll_head: part("rollHead"),
        // Wear keys take a smaller neck than the shaped bore, so they are the safer default.
        roll_bore: digit(given("rollBore").unwrap_or('2')),
        shaft: part("shaft"),
        pinion_head: part("pinionHead"),
        pinion_bore: digit(part("pinionBore")),
        material: part("material"),
        size: size.unwrap_or(catalogue.sizes[0]),
        dbse: pasted.or(stand.whole_dbse()),
    };
    (code, size.is_some() && given("material").is_some())
}

impl Design {
    pub fn new(entries: &Entries) -> Self {
        let values = Stand::read(entries);
        let stand = Stand::new(&values);
        let (arrangement, picked) = chosen(entries, &stand);
        let survey = survey(arrangement, &stand);
        let current = match (picked, entries.get(EXACT_HEADS) == YES) {
            (true, true) => Candidate::new(arrangement, &stand),
            (true, false) => Candidate::new(arrangement.adapted(stand.ground_teeth), &stand),
            (false, _) => best(&survey).clone(),
        };
        Self { values, stand, arrangement, picked, survey, current }
    }

    /// The fields without which no size can be recommended: the torques and their factors.
    fn sizing_needs(&self) -> Needs {
        let stand = &self.stand;
        (stand.td() * stand.t_max() * stand.k1 * stand.kr() * stand.angle).needs
    }

    pub(super) fn can_recommend(&self) -> bool {
        self.sizing_needs().is_empty()
    }

    pub(super) fn is_sized(&self) -> bool {
        self.picked || self.can_recommend()
    }

    /// The current design's checks. Until it has a size, those that depend on one wait.
    pub(super) fn checks(&self) -> Vec<Check> {
        let known = |check: &Check| self.is_sized() || holds_for_any_size(check.id);
        let held = |check: &Check| {
            if known(check) { *check } else { check.held_back(self.sizing_needs()) }
        };
        self.current.checks.iter().map(held).collect()
    }

    /// The code, once it has a size and a material.
    pub fn code(&self) -> Option<Code> {
        self.is_sized().then_some(self.current.code)
    }
}

/// The changes that make the wizard show exactly this code's parts, size and material.
pub fn pin(code: &Code) -> Changes {
    let mut changes: Changes = code.segments()[..7].to_vec();
    changes.push((EXACT_HEADS, YES.into()));
    changes
}

/// A new stand that holds a code.
pub fn entries_of(code: &Code) -> Entries {
    let dbse = code.dbse.map(|dbse| dbse.to_string()).unwrap_or_default();
    Entries::of(&[(CODE_DBSE, &dbse), ("dbseMm", &dbse)]).changed(&pin(code))
}
