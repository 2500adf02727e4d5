//! The entries that a group of fields shows and changes.

use crate::base::form::Problem;
use crate::project::Project;
use crate::sizing::Echo;
use crate::ui::prelude::*;

/// What the engine has to say about the fields of a form.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Remarks {
    pub problems: Vec<(&'static Field, Problem)>,
    pub echoes: Vec<Echo>,
}

/// Entries in the open project, and the means to change them.
#[derive(Clone, Copy)]
pub(crate) struct Form {
    pub app: App,
    /// The stand that holds them; `None` for the project's own details.
    pub stand: Option<u32>,
    pub entries: Memo<Entries>,
    pub remarks: Memo<Remarks>,
    /// The key of the field that last had the focus.
    pub focused: RwSignal<&'static str>,
}

impl Remarks {
    pub(crate) fn new(values: &Values, echoes: &[Echo]) -> Self {
        let problems = values.problems().map(|(field, problem)| (field, problem.clone()));
        let read_as = |(field, value): (&'static Field, Quantity)| {
            Echo::new(field, Phrase::ECHO_CONVERTED.with_value(value))
        };
        let echoes = values.settled().map(read_as).chain(echoes.iter().cloned());
        Self { problems: problems.collect(), echoes: echoes.collect() }
    }
}

/// Changes a stand's entries, or with `None` the project's details, and whatever follows from that.
pub(crate) fn change_entries(project: &mut Project, stand: Option<u32>, changes: &Changes) {
    let entries = match stand {
        Some(stand) => project.fields_mut(stand),
        None => Some(&mut project.details),
    };
    if let Some(entries) = entries {
        entries.apply(changes);
        entries.apply(&sizer_of(entries).follow_up(changes, entries));
    }
}

impl Form {
    /// The entries of a stand, or with `None` the project's details, and no remarks yet.
    pub(crate) fn new(stand: Option<u32>) -> Self {
        let app = use_app();
        let entries = screen_memo(move || {
            let work = app.work.read();
            let own = stand.map_or(Some(&work.present().details), |id| {
                Some(&work.present().stand(id)?.fields)
            });
            own.cloned().unwrap_or_default()
        });
        Self {
            app,
            stand,
            entries,
            remarks: screen_memo(Remarks::default),
            focused: RwSignal::new(""),
        }
    }

    pub(crate) fn remarking(self, remarks: impl Fn() -> Remarks + Send + Sync + 'static) -> Self {
        Self { remarks: screen_memo(remarks), ..self }
    }

    /// The same entries, read as the fields of this list.
    pub(crate) fn reading(self, fields: FieldList) -> Self {
        self.remarking(move || Remarks::new(&Values::read(fields, &self.entries.read()), &[]))
    }

    /// Keystrokes in the field `typing_in` undo together.
    pub(crate) fn write(self, typing_in: Option<&'static str>, changes: &Changes) {
        self.app.edit(typing_in, &mut |project| change_entries(project, self.stand, changes));
    }

    /// Makes changes as one step of undo.
    pub(crate) fn apply(self, changes: &Changes) {
        self.write(None, changes);
    }

    /// The same for changes that the app has worked out. It then says so, with `what` they are.
    pub(crate) fn apply_and_say(self, changes: &Changes, what: Msg) {
        self.app.act(what, &mut |project| change_entries(project, self.stand, changes));
    }

    pub(super) fn text(self, field: &Field) -> String {
        self.entries.read().get(field).to_owned()
    }
}
