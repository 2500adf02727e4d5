//! Which spindle is installed on a stand. Its code is an entry of its own, beside the proposed design.

use crate::base::prelude::*;
use crate::products::{
    ProductKind, exact_design_of, linked_field, product_of, read_code, sizer_of,
};
use crate::sizing::fields::*;
use crate::sizing::spelling::BLANK;
use crate::sizing::{Assessment, Tabulated};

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
            finding.fix.take_if(|fix| !fix.changes.iter().all(|(key, _)| is_figure(key)));
        }
        assessment
    }
}
