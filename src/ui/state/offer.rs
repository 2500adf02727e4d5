//! The products with which the site lets new work start. Existing work opens in any case.

use crate::browser::shell::state;
use crate::products::ProductKind;
use crate::sizing::Substitute;

/// The page's own script leaves the names in `config.json` on the root element; none stands for all.
fn is_offered(kind: ProductKind) -> bool {
    let names = state("only");
    names.is_empty() || names.split(' ').any(|name| name == kind.name())
}

/// A screen lists these inside `Offered`, since `config.json` may arrive after the start.
pub(crate) fn offered() -> impl Iterator<Item = ProductKind> {
    ProductKind::all().filter(|kind| is_offered(*kind))
}

pub(crate) fn offered_substitutes(
    kind: ProductKind,
) -> impl Iterator<Item = (ProductKind, &'static Substitute)> {
    kind.substitutes().filter(|(other, _)| is_offered(*other))
}
