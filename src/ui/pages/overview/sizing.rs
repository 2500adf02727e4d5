//! Sizes a project's stands a slice at a time, so that thousands of them never freeze the page.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use gloo::timers::callback::Timeout;
use js_sys::Date;

use super::cursor::PAGE;
use crate::project::Stand;
use crate::sizing::Line;
use crate::ui::prelude::*;
use crate::ui::state::Damped;

const SLICE_MS: f64 = 25.0;

#[derive(Clone)]
pub(crate) struct Row {
    pub stand: Arc<Stand>,
    /// `None` until its turn has come.
    pub line: Option<Arc<Line>>,
}

/// A line follows from its stand, and a stand that changes is a new one.
impl PartialEq for Row {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.stand, &other.stand) && self.line.is_some() == other.line.is_some()
    }
}

impl Row {
    pub(crate) fn verdict(&self) -> Option<Verdict> {
        self.line.as_ref().map(|line| line.summary.outcome.verdict)
    }
}

thread_local! {
    /// Kept between visits, so that only a changed stand is sized again.
    static ROWS: RefCell<Vec<Row>> = const { RefCell::new(Vec::new()) };
    static NEXT_SLICE: RefCell<Option<Timeout>> = const { RefCell::new(None) };
}

#[derive(Clone, Copy)]
pub(crate) struct Sizing {
    changed: Trigger,
    /// Apart from `changed`, so that sizing the other pages wakes none of the cells on screen.
    page_changed: Trigger,
    /// The place of the first stand on screen, where sizing starts.
    first: StoredValue<usize>,
}

/// Lines the rows up with the stands, keeping the line of each that has not changed.
fn align(rows: &mut Vec<Row>, stands: &[Arc<Stand>]) {
    if rows.len() != stands.len()
        || rows.iter().zip(stands).any(|(row, stand)| row.stand.id != stand.id)
    {
        let known: BTreeMap<_, _> = rows.drain(..).map(|row| (row.stand.id, row)).collect();
        let row = |stand: &Arc<Stand>| {
            known.get(&stand.id).cloned().unwrap_or(Row { stand: stand.clone(), line: None })
        };
        rows.extend(stands.iter().map(row));
    }
    for (row, stand) in
        rows.iter_mut().zip(stands).filter(|(row, stand)| !Arc::ptr_eq(&row.stand, stand))
    {
        *row = Row { stand: stand.clone(), line: None };
    }
}

impl Sizing {
    pub(crate) fn new() -> Self {
        let (app, first) = (use_app(), StoredValue::new(0));
        let sizing = Self { changed: Trigger::new(), page_changed: Trigger::new(), first };
        let stands = screen_memo(move || app.work.read().present().stands.clone());
        let follow = move || {
            ROWS.with_borrow_mut(|rows| align(rows, &stands.read()));
            sizing.page_changed.notify();
            sizing.slice();
        };
        follow();
        Effect::new(follow);
        on_cleanup(|| NEXT_SLICE.set(None));
        sizing
    }

    fn slice(self) {
        let deadline = Date::now() + SLICE_MS;
        let mut is_on_page = false;
        let is_finished = ROWS.with_borrow_mut(|rows| {
            let first = self.first.get_value().min(rows.len());
            let (before, from_first) = rows.split_at_mut(first);
            let in_turn = from_first.iter_mut().chain(before).enumerate();
            in_turn.filter(|(_, row)| row.line.is_none()).all(|(turn, row)| {
                row.line = Some(Arc::new(row.stand.line()));
                is_on_page |= turn < PAGE;
                Date::now() < deadline
            })
        });
        if is_on_page {
            self.page_changed.notify();
        }
        NEXT_SLICE.set((!is_finished).then(|| Timeout::new(0, move || self.slice())));
        self.changed.notify();
    }

    /// The rows on screen, from this place on. They are sized before the others.
    pub(crate) fn page(self, first: usize) -> Vec<Row> {
        self.first.set_value(first);
        self.page_changed.track();
        ROWS.with_borrow(|rows| rows.iter().skip(first).take(PAGE).cloned().collect())
    }

    pub(crate) fn with_rows<T>(self, read: impl FnOnce(&[Row]) -> T) -> T {
        self.changed.track();
        ROWS.with_borrow(|rows| read(rows))
    }

    /// The whole mill, for what takes all its stands to work out. It stands still during typing
    /// and sizing.
    pub(crate) fn mill(self) -> Damped<Vec<Row>> {
        let app = use_app();
        let is_typing = screen_memo(move || app.settling.get());
        let is_checking = screen_memo(move || {
            is_typing.get() || self.with_rows(|rows| rows.iter().any(|row| row.line.is_none()))
        });
        let shown = Memo::new(move |shown: Option<&Vec<Row>>| {
            if is_checking.get() {
                shown.cloned().unwrap_or_default()
            } else {
                self.with_rows(<[Row]>::to_vec)
            }
        });
        Damped { shown, is_checking }
    }
}

/// Each stand that is sized, with its line.
pub(crate) fn lines(rows: &[Row]) -> impl Iterator<Item = (&Stand, &Line)> {
    rows.iter().filter_map(|row| Some((&*row.stand, row.line.as_deref()?)))
}
