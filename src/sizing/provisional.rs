//! The sizes that a stand could take while its data is incomplete.

use super::{Assessment, Line, SizeMap, Sizer};
use crate::base::prelude::*;

/// Our reading of a usual working angle, in degrees.
const ASSUMED_ANGLE: f64 = 1.5;

/// The size and material that a stand will probably take, while its verdict is incomplete.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Likely {
    /// "Size 28, material C"
    design: Msg,
    is_angle_assumed: bool,
    /// The empty field that would narrow the choice most.
    pub narrowing: Option<&'static Field>,
}

impl Likely {
    /// `own` is the stand's line. `None` for a size that the user chose, and beside a text that cannot be used.
    pub(crate) fn of(product: &dyn Sizer, entries: &Entries, own: &Line) -> Option<Self> {
        let is_picked = product.pick(None).iter().any(|(key, _)| !entries.get(key).is_empty());
        if own.summary.outcome.verdict != Verdict::Incomplete
            || is_picked
            || !own.problems.is_empty()
        {
            return None;
        }
        let assumed =
            with_assumed_angle(product, entries).filter(|_| own.summary.current.is_none());
        let assumed = assumed.map(|entries| product.line(&entries));
        let sized = assumed.as_ref().unwrap_or(own);
        let cell =
            sized.summary.current.filter(|_| sized.summary.outcome.verdict != Verdict::Fail)?;
        let lacking = |wanted: &&Field| own.lacks.iter().find(|field| *field == wanted);
        Some(Self {
            design: product.cell_name(cell),
            is_angle_assumed: assumed.is_some(),
            narrowing: product
                .narrowing_fields()
                .iter()
                .find_map(lacking)
                .or(own.lacks.first())
                .copied(),
        })
    }

    /// "Provisional: size 28, material C"
    pub(crate) fn label(&self) -> Msg {
        Phrase::PROVISIONAL_LIKELY.with_design(self.design.clone())
    }

    /// "Assumed angle: 1.5°", where it is.
    pub(crate) fn assumption(&self) -> Option<Msg> {
        let angle = Quantity::deg(ASSUMED_ANGLE);
        self.is_angle_assumed.then(|| Phrase::PROVISIONAL_ASSUMED.with_angle(angle))
    }

    /// All of it, for paper and for a letter.
    pub(crate) fn in_words(&self, locale: &Locale) -> String {
        let narrowing =
            self.narrowing.map(|field| Phrase::PROVISIONAL_NARROWING.with_field(field.label()));
        let parts = [Some(self.label()), self.assumption(), narrowing].into_iter().flatten();
        parts.map(|part| locale.say(&part) + ".").collect::<Vec<_>>().join(" ")
    }
}

/// `None` where the stand has an angle of its own.
fn with_assumed_angle(product: &dyn Sizer, entries: &Entries) -> Option<Entries> {
    let field = product.angle_field().filter(|field| entries.get(field).trim().is_empty())?;
    Some(entries.changed(&vec![(field, unambiguous(ASSUMED_ANGLE))]))
}

/// The stand at an assumed angle, where nothing else keeps it from having a size. It is only ever
/// shown as provisional, and never gives a verdict.
pub(crate) fn at_assumed_angle(
    product: &dyn Sizer,
    entries: &Entries,
    own: &Assessment,
) -> Option<Assessment> {
    let entries = own.map.current.is_none().then(|| with_assumed_angle(product, entries))??;
    let assumed = product.assess(&entries);
    assumed.map.current.is_some().then_some(assumed)
}

/// Which sizes do not fail so far. `None` once the verdict is earned, and for a picked size.
pub(crate) fn outlook(own: &Assessment, assumed: Option<&Assessment>) -> Option<Msg> {
    let SizeMap { sizes, columns, cells, current, picked, .. } = &assumed.unwrap_or(own).map;
    if own.verdict != Verdict::Incomplete || *picked || current.is_none() {
        return None;
    }
    let rows = sizes.iter().zip(cells.chunks(columns.len()));
    let mut open =
        rows.filter(|(_, row)| row.iter().flatten().any(|cell| cell.verdict != Verdict::Fail));
    let sentence = match (open.next(), open.next_back()) {
        (Some((first, _)), Some((last, _))) => {
            Phrase::PROVISIONAL_SIZES.with_first(*first).with_last(*last)
        }
        (Some((only, _)), None) => Phrase::PROVISIONAL_SIZE.with_first(*only),
        (None, _) => Phrase::PROVISIONAL_NONE.msg(),
    };
    let angle = Phrase::PROVISIONAL_ANGLE.with_angle(Quantity::deg(ASSUMED_ANGLE));
    Some(if assumed.is_some() { Msg::both(sentence, angle) } else { sentence })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::products::sizer_of;

    fn said(more: &[(&str, &str)]) -> Option<String> {
        let drive = [
            ("millType", "oneWayHot"),
            ("motorPowerKw", "600"),
            ("motorBaseRpm", "896"),
            ("motorMaxRpm", "1600"),
            ("gearRatio", "27"),
        ];
        let entries = drive.iter().chain(more).copied().collect();
        let own = sizer_of(&entries).assess(&entries);
        let assumed = at_assumed_angle(sizer_of(&entries), &entries, &own);
        outlook(&own, assumed.as_ref()).map(|sentence| Locale::default().say(&sentence))
    }

    #[test]
    fn the_drive_alone_gives_sizes_and_each_further_figure_narrows_them() {
        // Td · K1 = 284.9 kNm. TAB.04 carries it in size 22, the smallest, in material A.
        assert_eq!(
            said(&[]).unwrap(),
            "Sizes 22 to 80 carry it so far. The angle is assumed to be 1.5°."
        );
        // Size 32 is Ø390.
        assert_eq!(
            said(&[("minRollDiameterMm", "385"), ("loadAngleDeg", "1.5")]).unwrap(),
            "Sizes 22 to 31 carry it so far."
        );
    }

    #[test]
    fn no_angle_is_assumed_for_one_that_cannot_be_read_or_beside_a_missing_load() {
        assert_eq!(said(&[("loadAngleDeg", "steep")]), None);
        assert_eq!(said(&[("gearRatio", "")]), None);
    }
}
