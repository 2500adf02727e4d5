//! Which spindle is installed on a stand. Its code is an entry of its own, beside the proposed design.

use crate::base::check::Fix;
use crate::base::form::{Changes, Entries, Field, YES};
use crate::base::text::{Msg, Phrase, Prefix, Suffix};
use crate::products::{
    ProductKind, exact_design_of, linked_field, product_of, read_code, sizer_of,
};
use crate::sizing::Assessment;
use crate::sizing::fields::*;
use crate::sizing::identify::Tabulated;
use crate::sizing::spelling::BLANK;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct InstalledSpindle {
    pub code: String,
    /// The stand with this spindle in place of the proposed design. It is for reading, never for saving.
    pub stand: Entries,
    pub is_measured: bool,
    pub is_material_assumed: bool,
}

/// A code without the blanks that stand for an unknown length.
fn without_blanks(code: &str) -> String {
    code.replace(BLANK, "").trim_end_matches('.').into()
}

fn declaring(code: &str) -> Changes {
    vec![
        (INSTALLED_CODE, without_blanks(code)),
        (INSTALLED_MEASURED, String::new()),
        (INSTALLED_MATERIAL_ASSUMED, String::new()),
    ]
}

/// Whether a stand holds nothing that belongs to one product.
fn suits_any_product(stand: &Entries) -> bool {
    let is_common = |field| [PRODUCT, NAME, INSTALLED_CODE].contains(&field) || OF_LOG.has(field);
    stand.iter().filter_map(|(key, _)| linked_field(key)).all(is_common)
}

impl InstalledSpindle {
    /// `None` until the user has said which spindle it is.
    pub(crate) fn of(stand: &Entries) -> Option<Self> {
        let code = Some(stand.get(INSTALLED_CODE)).filter(|code| !code.is_empty())?;
        Some(Self {
            code: code.into(),
            stand: stand.changed(&exact_design_of(code, stand).ok()?),
            is_measured: stand.get(INSTALLED_MEASURED) == YES,
            is_material_assumed: stand.get(INSTALLED_MATERIAL_ASSUMED) == YES,
        })
    }

    /// The changes that install a typed code. A stand without data takes the code's product.
    pub(crate) fn typed(code: &str, stand: &Entries) -> Result<Changes, Msg> {
        let mut changes = Changes::new();
        if suits_any_product(stand) {
            changes.push((PRODUCT, ProductKind::of_code(code).new_stand().get(PRODUCT).into()));
        }
        exact_design_of(code, &stand.changed(&changes))?;
        let code = read_code(code).map_or(code.trim().into(), |read| read.text);
        // Submitting a measured spindle's own code confirms none of its guesses.
        if code != stand.get(INSTALLED_CODE) {
            changes.extend(declaring(&code));
        }
        Ok(changes)
    }

    /// The changes that install a design which matches the stand's measurements.
    pub(crate) fn measured(design: &Tabulated, stand: &Entries) -> Changes {
        let product = product_of(stand);
        let Some(code) = product.measured_code(design, stand).as_deref().map(without_blanks) else {
            return Changes::new();
        };
        let mut changes = declaring(&code);
        changes.push((INSTALLED_MEASURED, YES.into()));
        if !product.in_each_material(&code).is_empty() {
            changes.push((INSTALLED_MATERIAL_ASSUMED, YES.into()));
        }
        changes
    }

    /// The stand's own design, and the changes that say that it is installed. A log has no say in
    /// it, or the log would choose a spindle that survives it.
    pub(crate) fn as_designed(stand: &Entries) -> Option<(String, Changes)> {
        let unlogged = stand.changed(&OF_LOG.iter().map(|key| (key, String::new())).collect());
        let summary = sizer_of(stand).line(&unlogged).summary;
        summary.current.map(|_| (without_blanks(&summary.code), declaring(&summary.code)))
    }

    /// For a measured spindle, each material that it may have, and whether the user has named that one.
    pub(crate) fn materials(&self) -> Vec<(Fix, bool)> {
        if !self.is_measured {
            return Vec::new();
        }
        let option = |(code, label): (String, Msg)| {
            let code = without_blanks(&code);
            let is_named = code == self.code && !self.is_material_assumed;
            (
                Fix {
                    label,
                    changes: vec![
                        (INSTALLED_CODE, code),
                        (INSTALLED_MATERIAL_ASSUMED, String::new()),
                    ],
                },
                is_named,
            )
        };
        product_of(&self.stand).in_each_material(&self.code).into_iter().map(option).collect()
    }

    /// What is assumed of a measured spindle.
    pub(crate) fn assumptions(&self) -> Vec<Msg> {
        let product = ProductKind::of(&self.stand).name();
        let material = self.is_material_assumed.then(|| Phrase::INSTALLED_MATERIAL_ASSUMED.msg());
        let parts = self.is_measured.then(|| Prefix::INSTALLED.at(product).then(Suffix::MEASURED));
        material.into_iter().chain(parts).collect()
    }

    /// Its checks. A fix may correct one of the stand's figures, but none offers another design:
    /// what is installed is a fact.
    pub(crate) fn assess(&self) -> Assessment {
        let mut assessment = sizer_of(&self.stand).assess(&self.stand);
        let form = assessment.values.form;
        let is_figure = |field: &Field| form.has(field) && field.kind().is_some();
        for finding in &mut assessment.findings {
            finding.fix.take_if(|fix| !fix.changes.iter().all(|(key, _)| is_figure(*key)));
        }
        assessment
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::check::Verdict;
    use crate::base::text::Locale;
    use crate::features::installed::Identified;
    use crate::products::open_code;
    use crate::project::link;

    /// The spindle that suits stand 5. Its peak limit is 737 kNm.
    const SIZE_28: &str = "A2AB1C2802300";
    const SPIKE: &str = "logPlace=spindle logStepS=0.002 logTorqueKnm=90 logPeakKnm=780";
    const MEASURED: &str = "shaftDiameterMm=211 rollHeadDiameterMm=340 pinionHeadDiameterMm=365";

    fn edited(mut stand: Entries, edits: &str) -> Entries {
        for (key, text) in edits.split_whitespace().filter_map(|pair| pair.split_once('=')) {
            stand.set_by_key(key, text);
        }
        stand
    }

    fn stand_5(edits: &str) -> Entries {
        edited(ProductKind::usual().sizer().example(), edits)
    }

    fn outcome(stand: &Entries) -> (String, Verdict) {
        let assessment = sizer_of(stand).assess(stand);
        (assessment.code_text(), assessment.verdict)
    }

    fn installed(stand: &Entries) -> InstalledSpindle {
        InstalledSpindle::of(stand).unwrap()
    }

    fn typing(code: &str, stand: &Entries) -> Entries {
        stand.changed(&InstalledSpindle::typed(code, stand).unwrap())
    }

    fn measuring(stand: &Entries) -> Entries {
        stand
            .changed(&InstalledSpindle::measured(&Identified::of(stand).found[0].designs[0], stand))
    }

    #[test]
    fn a_spike_fails_the_installed_spindle_whatever_is_proposed() {
        let logged = stand_5(SPIKE);
        assert_eq!(InstalledSpindle::of(&logged), None);
        let (code, changes) = InstalledSpindle::as_designed(&logged).unwrap();
        assert_eq!(code, SIZE_28);
        let both = logged.changed(&changes);
        assert_eq!(outcome(&installed(&both).stand), (SIZE_28.into(), Verdict::Fail));
        assert_eq!(outcome(&both), outcome(&logged));
        assert_ne!(outcome(&both).0, SIZE_28);
    }

    #[test]
    fn measuring_leaves_a_chosen_design_alone_and_assumes_the_weakest_material() {
        let chosen = edited(open_code("A1FB1C3102300").unwrap(), MEASURED);
        let both = measuring(&chosen);
        assert_eq!(outcome(&both).0, "A1FB1C3102300");
        let spindle = installed(&both);
        assert_eq!((spindle.code.as_str(), spindle.is_material_assumed), ("A2AB1E2802300", true));
        assert_eq!(typing("A2AB1E2802300", &both), both);
        assert!(spindle.materials().iter().all(|(_, is_named)| !is_named));
    }

    #[test]
    fn a_measured_spindle_s_material_can_be_named() {
        let stand = measuring(&stand_5(MEASURED));
        assert_eq!(installed(&stand).assess().verdict, Verdict::Fail);
        let is_c = |changes: &Changes| changes[0].1 == SIZE_28;
        let materials = installed(&stand).materials();
        let (fix, _) = materials.iter().find(|(fix, _)| is_c(&fix.changes)).unwrap();
        let named = installed(&stand.changed(&fix.changes));
        assert_eq!(named.assess().verdict, Verdict::Pass);
        let said: Vec<_> =
            named.assumptions().iter().map(|one| Locale::complete().say(one)).collect();
        assert_eq!(
            said,
            ["It was identified by measuring: its bores and its type of shaft are assumed."]
        );
    }

    #[test]
    fn without_a_length_it_takes_the_stand_s_when_that_comes() {
        let stand = measuring(&edited(Entries::default(), MEASURED));
        assert_eq!(installed(&stand).code, "A2AB1E28");
        assert_eq!(outcome(&installed(&edited(stand, "dbseMm=1900")).stand).0, "A2AB1E2801900");

        let flange = "product=universal flangeDiameterMm=315 boltCircleMm=280 boltHoles=8";
        let shaft = installed(&measuring(&edited(Entries::default(), flange)));
        assert_eq!((shaft.code.as_str(), shaft.is_material_assumed), ("AA28", false));
        assert_eq!(shaft.assumptions().len(), 1);
        assert!(!Locale::complete().say(&shaft.assumptions()[0]).is_empty());
    }

    #[test]
    fn no_fix_offers_another_design_and_the_proposed_one_s_leave_it_alone() {
        // Size 22 is too weak, and takes no neck of 220 mm.
        let stand = typing("a2ab1c22-2300", &stand_5("size=22 material=C"));
        let assessment = installed(&stand).assess();
        assert_eq!(assessment.verdict, Verdict::Fail);
        assert!(assessment.findings.iter().all(|finding| finding.fix.is_none()));
        let proposed = sizer_of(&stand).assess(&stand).findings;
        let mended = stand.changed(&proposed.into_iter().find_map(|one| one.fix).unwrap().changes);
        assert_ne!(outcome(&mended).0, "A2AB1C2202300");
        assert_eq!(outcome(&installed(&mended).stand), ("A2AB1C2202300".into(), Verdict::Fail));
    }

    #[test]
    fn only_a_stand_without_data_takes_a_code_of_another_product() {
        let stand = typing("bc31 2000 0", &edited(Entries::default(), SPIKE));
        assert_eq!(outcome(&installed(&stand).stand).0, "BC31.2000.0000");
        for (code, cause) in
            [("BC31.2000.0000", Phrase::CODE_OTHER_KIND), ("A2AB1C", Phrase::CODE_SHORT)]
        {
            assert!(InstalledSpindle::typed(code, &stand_5("")).unwrap_err().is(cause));
        }
    }

    #[test]
    fn a_share_link_carries_it() {
        let stand = measuring(&stand_5(MEASURED));
        let fragment = link::fragment(&stand);
        let parts: Vec<_> = fragment.split('/').collect();
        let shared = installed(&link::read(parts[2], parts[3]).unwrap());
        assert_eq!((shared.code.as_str(), shared.is_material_assumed), ("A2AB1E2802300", true));
    }

    #[test]
    fn a_code_is_held_with_its_own_length() {
        let universal = ProductKind::named("universal").unwrap().sizer().example();
        // The stands have 2300 and 2000 mm.
        for (code, stand) in [("A2FB1C2802500", stand_5("")), ("BC31.2200.0000", universal)] {
            let held = stand.changed(&exact_design_of(code, &stand).unwrap());
            assert_eq!(outcome(&held), (code.into(), Verdict::Fail));
        }
    }
}
