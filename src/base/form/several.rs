//! Several figures typed into one field: two units, or two candidates.

use super::{Field, Problem, Value, excerpt};
use crate::base::quantity::Kind;
use crate::base::quantity::notation::{Written, figures, has_own_unit};
use crate::base::text::Phrase;

impl Field {
    /// One figure in two units is read. Any other figures are a problem that offers each of them.
    pub(super) fn read_several(&self, kind: Kind, text: &str) -> Option<Result<Value, Problem>> {
        let texts = figures(text, kind)?.texts;
        if let [first, second] = &texts[..]
            && has_own_unit(first)
            && let Some(agreed) = Written::of(first, kind).zip(Written::of(second, kind))
            && let Some(agreed) =
                agreed.0.agreed(agreed.1).filter(|_| agreed.0.size != agreed.1.size)
        {
            return Some(self.accept(Value::Number(agreed.value)));
        }
        let meanings =
            texts.iter().filter_map(|text| Some((self.quantity(text)?, text.clone()))).collect();
        let shown: Vec<_> =
            texts.iter().map(|text| Phrase::QUOTED.with_text(excerpt(text))).collect();
        let message = self.problem(Phrase::PROBLEM_SEVERAL).with_figures(shown);
        Some(Err(Problem { message, meanings, is_of_mark: false }))
    }
}
