//! Sizes a project's stands a slice at a time, so that thousands of them never freeze the page.

use std::cell::RefCell;
use std::sync::Arc;

use gloo::timers::callback::Timeout;
use js_sys::Date;
use leptos::prelude::*;

use crate::project::Stand;
use crate::sizing::Summary;
use crate::ui::state::App;
use crate::ui::widgets::markup::screen_memo;

const SLICE_MS: f64 = 25.0;

#[derive(Clone, PartialEq)]
pub struct Row {
    pub stand: Arc<Stand>,
    /// `None` until its turn has come.
    pub summary: Option<Arc<Summary>>,
}

thread_local! {
    /// Kept between visits, so that only a changed stand is sized again.
    static ROWS: RefCell<Vec<Row>> = const { RefCell::new(Vec::new()) };
    static NEXT_SLICE: RefCell<Option<Timeout>> = const { RefCell::new(None) };
}

#[derive(Clone, Copy)]
pub struct Sizing(Trigger);

/// Lines the rows up with the stands, keeping the summary of each that has not changed.
fn align(rows: &mut Vec<Row>, stands: &[Arc<Stand>]) {
    let mut from = 0;
    let row = |stand: &Arc<Stand>| {
        // The stands seldom move, so the search starts where the last one ended.
        let found =
            (from..rows.len()).chain(0..from).find(|at| Arc::ptr_eq(&rows[*at].stand, stand));
        from = found.unwrap_or(from);
        Row { stand: stand.clone(), summary: found.and_then(|at| rows[at].summary.clone()) }
    };
    *rows = stands.iter().map(row).collect();
}

impl Sizing {
    pub fn new(app: App) -> Self {
        let sizing = Self(Trigger::new());
        let stands = screen_memo(move || app.work.read().present().stands.clone());
        let follow = move || {
            let stands = &*stands.read();
            let same = |rows: &Vec<Row>| {
                rows.iter().map(|r| Arc::as_ptr(&r.stand)).eq(stands.iter().map(Arc::as_ptr))
            };
            if !ROWS.with_borrow(same) {
                ROWS.with_borrow_mut(|rows| align(rows, stands));
                sizing.slice();
            }
        };
        follow();
        sizing.slice();
        Effect::new(follow);
        on_cleanup(|| NEXT_SLICE.set(None));
        sizing
    }

    fn slice(self) {
        let deadline = Date::now() + SLICE_MS;
        let finished = ROWS.with_borrow_mut(|rows| {
            rows.iter_mut().filter(|row| row.summary.is_none()).all(|row| {
                row.summary = Some(Arc::new(row.stand.summary()));
                Date::now() < deadline
            })
        });
        NEXT_SLICE.set((!finished).then(|| Timeout::new(0, move || self.slice())));
        self.0.notify();
    }

    pub fn rows(self) -> Vec<Row> {
        self.0.track();
        ROWS.with_borrow(Clone::clone)
    }
}
