//! The API's calls about a spindle that is already there. They answer at once, so their searches are
//! in the first load; their screens and their plots are not.

use serde::{Serialize, Serializer};

use crate::base::prelude::*;
use crate::products::ProductKind;
use crate::sizing::identify::matches;
use crate::sizing::{Given, Match, validate};

/// An object of numbers, in the order of its keys.
pub(crate) struct Figures(Vec<(&'static str, f64)>);

impl Figures {
    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Serialize for Figures {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().copied())
    }
}

/// A design that `identify` finds.
#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub(crate) struct Identified {
    #[cfg_attr(test, schemars(extend("ts" = r#""gearSpindle" | "universalShaft""#)))]
    kind: &'static str,
    size: u8,
    #[serde(skip_serializing_if = "Option::is_none")]
    series: Option<char>,
    /// At the roll, and at the pinion.
    #[cfg_attr(test, schemars(extend("ts" = "[string, string]")))]
    #[serde(skip_serializing_if = "Option::is_none")]
    heads: Option<[char; 2]>,
    /// Each measurement less the table's figure.
    #[cfg_attr(test, schemars(with = "()", extend("ts" = "Differences")))]
    differences: Figures,
}

/// The first key says which product was measured.
pub(crate) fn identify(measured: &Given) -> Result<Vec<Identified>, Msg> {
    let Some((first, _)) = measured.first() else { return Ok(Vec::new()) };
    let mut products = ProductKind::all().map(ProductKind::product);
    let all = products.clone().flat_map(|product| product.forms().measured).map(|field| field.key);
    let Some(product) =
        products.find(|product| product.forms().measured.iter().any(|field| field.key == first))
    else {
        return Err(Phrase::API_UNKNOWN_KEY
            .with_key(excerpt(first))
            .with_keys(all.collect::<Vec<_>>()));
    };
    let values = validate(Values::accept(product.forms().measured, measured)?)?;
    let found = |Match { design, differences }| Identified {
        kind: design.kind,
        size: design.size,
        series: design.series,
        heads: design.heads,
        differences: Figures(differences.into_iter().map(|(field, mm)| (field.key, mm)).collect()),
    };
    Ok(matches(product.tabulated(&values), &values).into_iter().map(found).collect())
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Headroom {
    #[serde(flatten)]
    limits: Figures,
    /// Under the same keys: where a referral begins before the limit, or zero if at any value.
    #[serde(skip_serializing_if = "Figures::is_empty")]
    referred_from: Figures,
}

/// A figure is left out where the design would fail at it for another reason.
pub(crate) fn headroom(code: &str, input: &Given) -> Result<Headroom, Msg> {
    let Some(subject) = ProductKind::of_code(code).product().subject(code, input) else {
        return Err(Phrase::CODE_ONLY_APART.msg());
    };
    let (subject, mut limits, mut referrals) = (subject?, Vec::new(), Vec::new());
    for lever in subject.levers {
        let limit = match subject.limit(lever) {
            Ok(limit) if limit.fails_anyway.is_none() => Some(limit.value),
            Err(None) => None,
            _ => continue,
        };
        let (key, referral) = (lever.figure.name(), subject.referral(lever, limit));
        limits.extend(limit.map(|limit| (key, limit)));
        referrals.extend(referral.map(|referral| (key, referral.from.unwrap_or(0.0))));
    }
    Ok(Headroom { limits: Figures(limits), referred_from: Figures(referrals) })
}
