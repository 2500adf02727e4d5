//! The entries that a group of fields shows and changes.

use leptos::prelude::*;

use super::markup::screen_memo;
use crate::base::form::{Changes, Entries, Field, Problem, Values};
use crate::project::Project;
use crate::sizing::Echo;
use crate::ui::state::App;

/// What the engine has to say about the fields of a form.
#[derive(Clone, Default, PartialEq)]
pub struct Remarks {
    pub problems: Vec<(&'static str, Problem)>,
    pub echoes: Vec<Echo>,
}

/// Entries in the open project, and the means to change them.
#[derive(Clone, Copy)]
pub struct Form {
    pub app: App,
    /// The stand that holds them; `None` for the project's own details.
    pub stand: Option<u32>,
    pub entries: Memo<Entries>,
    pub remarks: Memo<Remarks>,
    /// The key of the field that last had the focus.
    pub focused: RwSignal<&'static str>,
}

impl Remarks {
    pub fn new(values: &Values, echoes: &[Echo]) -> Self {
        let problems = values.problems().map(|(field, problem)| (field.key, problem.clone()));
        Self { problems: problems.collect(), echoes: echoes.to_vec() }
    }
}

/// A [`screen_memo`] of a boxed closure, so that the wasm holds one copy for each type.
pub fn memo<T: PartialEq + Send + Sync + 'static>(
    work: Box<dyn Fn() -> T + Send + Sync>,
) -> Memo<T> {
    screen_memo(work)
}

impl Form {
    /// The entries of a stand, or with `None` the project's details, and no remarks yet.
    pub fn new(app: App, stand: Option<u32>) -> Self {
        let entries = memo(Box::new(move || {
            let work = app.work.read();
            let own = stand.map_or(Some(&work.present().details), |id| {
                Some(&work.present().stand(id)?.fields)
            });
            own.cloned().unwrap_or_default()
        }));
        Self {
            app,
            stand,
            entries,
            remarks: memo(Box::new(Remarks::default)),
            focused: RwSignal::new(""),
        }
    }

    pub fn remarking(self, remarks: Box<dyn Fn() -> Remarks + Send + Sync>) -> Self {
        Self { remarks: memo(remarks), ..self }
    }

    /// The same entries, read as the fields of this list.
    pub fn reading(self, fields: &'static [Field]) -> Self {
        self.remarking(Box::new(move || {
            Remarks::new(&Values::read(fields, &self.entries.read()), &[])
        }))
    }

    pub(super) fn write(self, typing_in: Option<&'static str>, changes: &Changes) {
        self.app.edit(typing_in, &mut |project: &mut Project| {
            let entries = match self.stand {
                Some(stand) => project.fields_mut(stand),
                None => Some(&mut project.details),
            };
            if let Some(entries) = entries {
                entries.apply(changes);
            }
        });
    }

    /// Makes changes as one step of undo.
    pub fn apply(self, changes: &Changes) {
        self.write(None, changes);
    }

    pub(super) fn text(self, key: &str) -> String {
        self.entries.read().get(key).to_owned()
    }
}
