//! The user's answers about one header, and what the device remembers of an earlier list with it.

use std::fmt::Write;

use crate::features::stand_list::question::{Choice, Question};
use crate::features::stand_list::settings::Settings;

pub(crate) struct Answers<'a> {
    settings: &'a Settings<'a>,
    /// The name under which answers are remembered. `None` without a header.
    signature: Option<String>,
    /// Settings that give the next list with this header the same answers.
    pub to_remember: String,
}

/// An answer that physics vetoes is remembered for a later list only if it was given against a veto.
fn token(choice: &Choice) -> String {
    format!("{}{}", choice.value, if choice.is_vetoed { "!" } else { "" })
}

impl<'a> Answers<'a> {
    pub(crate) fn new(settings: &'a Settings<'a>, header: &[u8]) -> Self {
        let signature = (!header.is_empty())
            .then(|| format!("known-{:x}-{:x}", crc32fast::hash(header), header.len()));
        Self { settings, signature, to_remember: String::new() }
    }

    fn remembered(&self, name: &str) -> Option<&'a str> {
        self.settings.get(&format!("{}-{name}", self.signature.as_ref()?))
    }

    fn remember(&mut self, name: &str, value: &str) {
        if let Some(signature) = &self.signature {
            _ = writeln!(self.to_remember, "{signature}-{name}\t{value}");
        }
    }

    /// The setting `id`, or else what is remembered under `name`.
    pub(crate) fn setting(&mut self, id: &str, name: &str) -> Option<&'a str> {
        let value = self.settings.given(id).or(self.remembered(name))?;
        self.remember(name, value);
        Some(value).filter(|value| *value != "auto")
    }

    /// Gives a question its answer, if it has one, and its id in the settings, which begins with `scope`.
    pub(crate) fn settle(&mut self, scope: &str, question: &mut Question) {
        let name = std::mem::take(&mut question.id);
        question.id = format!("{scope}-{name}");
        let given = self.settings.get(&question.id);
        let given = question.choices.iter().position(|choice| Some(&*choice.value) == given);
        let remembered = self.remembered(&name).and_then(|known| {
            let is_known = |choice: &Choice| {
                token(choice) == known || known.strip_suffix('!') == Some(&choice.value)
            };
            question.choices.iter().position(is_known)
        });
        (question.answer, question.is_remembered) = (given.or(remembered), remembered.is_some());
        if let Some(answer) = question.answer {
            self.remember(&name, &token(&question.choices[answer]));
        }
    }
}
