//! The API's calls for gear spindles.

use super::design::{base_code, entries_of, pin};
use super::form::*;
use super::headroom;
use super::notes::{assumptions, notes};
use super::rules::{check, findings};
use super::search::{Scope, best_in_any_bore};
use super::survey::survey;
use super::{Code, Stand, Trial, cautions};
use crate::base::prelude::*;
use crate::sizing::headroom::Subject;
use crate::sizing::ranking::ranked;
use crate::sizing::{Fact, Facts, Given, Judged, Offered, OrderCode, Ordered, Rolled, validate};

/// The length of the list of recommendations.
const MOST_RECOMMENDED: usize = 20;

/// Every size and material of the code's arrangement that does not fail, best first. The length
/// is no part of an arrangement, so the stand's own replaces the code's.
pub fn select(arrangement: &Code, stand: &Stand) -> Vec<(Code, Verdict)> {
    let all = survey(Code { dbse: stand.whole_dbse().or(arrangement.dbse), ..*arrangement }, stand);
    let rest = ranked(&all).into_iter().filter(|candidate| candidate.verdict() != Verdict::Fail);
    rest.map(|candidate| (candidate.code, candidate.verdict())).collect()
}

/// The best whole designs for a stand, best first, and none that fails. For long products the best
/// in heads H-L is among them.
pub fn recommend(stand: &Stand) -> Vec<(Code, Verdict)> {
    let base = base_code(&Entries::default(), stand);
    let mut codes = best_in_any_bore(base, stand, Scope::default(), MOST_RECOMMENDED);
    let long_heads = Scope { for_long_products: true, ..Scope::default() };
    if stand.rolled == Rolled::Long
        && let Some(long) = best_in_any_bore(base, stand, long_heads, 1).pop()
        && !codes.contains(&long)
    {
        codes.truncate(MOST_RECOMMENDED - 1);
        codes.push(long);
    }
    codes.into_iter().map(|code| (code, Verdict::of(&check(&code, stand)))).collect()
}

pub(super) fn read_code(text: &str) -> Result<OrderCode, Msg> {
    let code = Code::parse(text)?;
    let facts = Facts(vec![
        ("kind", Fact::Text("gearSpindle".into())),
        ("code", Fact::Text(code.to_string())),
        ("rollHead", Fact::Letter(code.roll_head)),
        ("rollBore", Fact::whole(code.roll_bore)),
        ("shaft", Fact::Letter(code.shaft)),
        ("pinionHead", Fact::Letter(code.pinion_head)),
        ("pinionBore", Fact::whole(code.pinion_bore)),
        ("material", Fact::Letter(code.material)),
        ("size", Fact::whole(code.size)),
        ("dbseMm", Fact::Whole(code.dbse)),
    ]);
    let item = Ordered::Spindle { stand: entries_of(&code), design: pin(&code) };
    Ok(OrderCode { text: code.to_string(), facts, item })
}

fn values(given: &Given) -> Result<Values, Msg> {
    validate(Stand::accept(given)?)
}

pub(super) fn check_code(text: &str, given: &Given) -> Result<Judged, Msg> {
    let (code, values) = (Code::parse(text)?, values(given)?);
    let stand = Stand::new(&values);
    let (trial, checks) = (Trial::new(code, &stand), check(&code, &stand));
    let cautions =
        cautions::of_design(&trial, &checks).into_iter().chain(cautions::support(&trial));
    let overloads = cautions::assumed_overloads(&trial, &checks, &values);
    Ok(Judged {
        findings: findings(&code, &stand, &checks),
        notes: cautions.map(Note::from).chain(notes(&code, &values, &stand)).collect(),
        assumptions: [assumptions(&values, &stand), overloads].concat(),
    })
}

fn offered(designs: Vec<(Code, Verdict)>) -> Vec<Offered> {
    let one =
        |(code, verdict): (Code, _)| Offered { code: code.to_string(), verdict, choices: vec![] };
    designs.into_iter().map(one).collect()
}

pub(super) fn select_for(text: &str, given: &Given) -> Result<Vec<Offered>, Msg> {
    Ok(offered(select(&Code::parse(text)?, &Stand::new(&values(given)?))))
}

pub(super) fn recommend_for(given: &Given) -> Result<Vec<Offered>, Msg> {
    let values = values(given)?;
    if values.is_empty(DBSE_MM) {
        return Err(Phrase::API_NEEDS_DBSE.msg());
    }
    Ok(offered(recommend(&Stand::new(&values))))
}

pub(super) fn subject(text: &str, given: &Given) -> Result<Subject, Msg> {
    Ok(headroom::subject(Code::parse(text)?, values(given)?))
}
