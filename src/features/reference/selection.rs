//! A stand's selection, and its working point in a plot.

use crate::base::prelude::*;
use crate::products::{product_of, references};
use crate::sizing::reference::{FactorPlot, Selection};

impl Selection {
    pub(crate) fn of(entries: &Entries) -> Self {
        let product = product_of(entries);
        Self::new(&product.assess(entries), |selection| {
            product.reference().is_some_and(|reference| reference.mark(entries, selection))
        })
    }
}

/// The plot of a table, if it has one.
pub(crate) fn plot(table: &str, selection: &Selection, locale: &Locale) -> Option<FactorPlot> {
    references().find_map(|reference| reference.plot(table, selection, locale))
}
