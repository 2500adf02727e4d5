//! What can be done with a stand as a whole.

use crate::base::limits::MOST_STANDS;
use crate::project::Stand;
use crate::project::records::Topic;
use crate::sizing::fields::NAME;
use crate::ui::prelude::*;
use crate::ui::state::StandPage;
use crate::ui::widgets::{Action, ActionButton, Gaps};

/// Takes a stand's id and name.
type Act = fn(App, u32, &str);

fn rename(app: App, id: u32, _: &str) {
    let kind = app.work.read().present().stand(id).map(|stand| ProductKind::of(&stand.fields));
    if let Some(kind) = kind {
        app.next_focus.set_value(Some(NAME.key.into()));
        app.stand_page(id, StandPage::first(kind).id()).visit();
    }
}

/// A row that moves loses the focus.
fn refocus(action: Action, id: u32) {
    focus_soon(action.button_id(&id.to_string()));
}

fn shift(app: App, id: u32, by: isize, action: Action) {
    app.edit(None, &mut |project| project.shift(id, by));
    refocus(action, id);
}

fn duplicate(app: App, id: u32, name: &str) {
    if app.work.read().present().stands.len() >= MOST_STANDS {
        return app.notice.set(Some(Phrase::FORMAT_TOO_MANY_STANDS.with_most(MOST_STANDS)));
    }
    let has_history =
        |stand: &Stand| stand.fields.iter().any(|(key, _)| Topic::of(key).is_history());
    let leaves_history = app.work.read().present().stand(id).is_some_and(has_history);
    let what = Msg::from(if leaves_history {
        Phrase::CHANGE_DUPLICATED_BARE
    } else {
        Phrase::ACTION_DUPLICATE
    });
    app.act(what.with_name(name), &mut |project| {
        project.duplicate(id, &say(&Phrase::COPY_OF.with_name(name)));
    });
    refocus(Action::Duplicate, id);
}

fn delete(app: App, id: u32, name: &str) {
    app.act(Phrase::ACTION_DELETE.with_name(name), &mut |project| project.remove(id));
}

const ACTIONS: [(Action, Act); 5] = [
    (Action::Up, |app, id, _| shift(app, id, -1, Action::Up)),
    (Action::Down, |app, id, _| shift(app, id, 1, Action::Down)),
    (Action::Rename, rename),
    (Action::Duplicate, duplicate),
    (Action::Delete, delete),
];

#[component]
pub(crate) fn StandActions(id: u32, name: String, gaps: Gaps) -> impl IntoView {
    let (app, name) = (use_app(), StoredValue::new(name));
    let button = |(action, act): (Action, Act)| {
        let press = move || {
            if matches!(action, Action::Delete) {
                gaps.leave(&id.to_string());
            }
            act(app, id, &name.get_value());
        };
        view! { <ActionButton action row=id.to_string() subject=name.get_value() on_press=press /> }
    };
    view! { <div class="actions">{ACTIONS.map(button).collect_view()}</div> }
}
