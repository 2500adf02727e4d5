//! Where the user is in the grid, and what its keys do there.

use std::collections::BTreeSet;

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, HtmlInputElement, KeyboardEvent};

use crate::base::form::Input;
use crate::browser::clipboard::pasted_bytes;
use crate::browser::jobs;
use crate::browser::shell::{element, focus, has_focus};
use crate::entry::job::Job;
use crate::features::mill::grid;
use crate::formats::spreadsheet::block::{self, Block};
use crate::ui::prelude::*;
use crate::ui::widgets::{Action, Gaps};

/// The rows on screen at once: enough for a whole mill.
pub(crate) const PAGE: usize = 30;

/// A cell, by its stand's id.
pub(crate) type Place = (u32, &'static Field);

#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    pub app: App,
    pub kinds: Memo<Vec<ProductKind>>,
    pub columns: Memo<Vec<&'static Field>>,
    /// The place of the first stand on screen.
    pub first: Memo<usize>,
    pub count: Memo<usize>,
    /// The cell that last had the focus, while its page is on screen.
    pub cell: RwSignal<Option<Place>>,
    /// The ids of the ticked stands.
    pub chosen: RwSignal<BTreeSet<u32>>,
    /// How many of them are still there.
    pub chosen_count: Memo<usize>,
    /// Why the last paste or fill changed nothing.
    pub refusal: RwSignal<Option<Msg>>,
    pub gaps: Gaps,
    page: RwSignal<usize>,
}

pub(crate) fn cell_id((stand, field): Place) -> String {
    format!("cell-{stand}-{}", field.name)
}

pub(crate) fn link_id(stand: u32) -> String {
    format!("open-{stand}")
}

/// Whether the caret of a cell has nowhere to go to the left, and to the right.
fn caret_at_ends(event: &KeyboardEvent) -> (bool, bool) {
    let Some(input) = event.target().and_then(|target| target.dyn_into::<HtmlInputElement>().ok())
    else {
        return (true, true);
    };
    let length = u32::try_from(input.value().encode_utf16().count()).ok();
    let (start, end) =
        (input.selection_start().ok().flatten(), input.selection_end().ok().flatten());
    let is_whole = start == Some(0) && end == length;
    (is_whole || end == Some(0), is_whole || start == length)
}

impl Cursor {
    pub(crate) fn new() -> Self {
        let app = use_app();
        let (page, chosen) =
            app.in_hand("grid", || (RwSignal::new(0_usize), RwSignal::new(BTreeSet::new())));
        let ids = screen_memo(move || {
            app.work.read().present().stands.iter().map(|stand| stand.id).collect::<Vec<_>>()
        });
        let kinds = screen_memo(move || grid::kinds(&app.work.read().present().stands));
        let count = screen_memo(move || ids.read().len());
        Self {
            app,
            kinds,
            columns: Memo::new(move |_| grid::columns(&kinds.read())),
            first: screen_memo(move || page.get().min(count.get().saturating_sub(1) / PAGE) * PAGE),
            count,
            cell: RwSignal::new(None),
            chosen,
            chosen_count: screen_memo(move || {
                ids.read().iter().filter(|id| chosen.read().contains(id)).count()
            }),
            refusal: RwSignal::new(None),
            gaps: Gaps::new(),
            page,
        }
    }

    /// Shows the page that holds the stand at this place.
    pub(crate) fn show_row(self, row: usize) {
        self.page.set(row / PAGE);
        self.cell.set(None);
        self.gaps.close();
    }

    /// Whether an edit of many stands includes this one.
    pub(crate) fn reaches(self, stand: u32) -> bool {
        self.chosen_count.get_untracked() == 0 || self.chosen.read_untracked().contains(&stand)
    }

    fn row_and_column(self, (stand, field): Place) -> Option<(usize, usize)> {
        let row = self
            .app
            .work
            .read_untracked()
            .present()
            .stands
            .iter()
            .position(|one| one.id == stand)?;
        Some((row, self.columns.read_untracked().iter().position(|one| one.name == field.name)?))
    }

    /// Moves to the first of these rows and columns that is a cell. Returns whether one is.
    fn go_to(self, mut ways: impl Iterator<Item = (usize, usize)>) -> bool {
        let (work, columns) = (self.app.work.read_untracked(), self.columns.read_untracked());
        let stands = &work.present().stands;
        let Some((row, column)) =
            ways.find(|&(row, column)| grid::has(&stands[row], columns[column]))
        else {
            return false;
        };
        let id = cell_id((stands[row].id, columns[column]));
        drop(work);
        if element(&id).is_some() {
            focus(&id);
        } else {
            self.show_row(row);
            focus_soon(id);
        }
        true
    }

    /// Acts on a key in a cell. Returns whether the key was the grid's.
    pub(crate) fn press(self, place: Place, event: &KeyboardEvent) -> bool {
        let Some((row, column)) = self.row_and_column(place) else { return false };
        let (rows, width) = (self.count.get_untracked(), self.columns.read_untracked().len());
        let (at_start, at_end) = caret_at_ends(event);
        let (here, unfold) = (row * width + column, |at: usize| (at / width, at % width));
        match (
            event.key().as_str(),
            event.shift_key(),
            event.ctrl_key() || event.meta_key() || event.alt_key(),
        ) {
            ("d", false, true) if !event.alt_key() => self.fill_down(),
            ("ArrowUp", false, false) | ("Enter", true, false) => {
                _ = self.go_to((0..row).rev().map(|row| (row, column)));
            }
            ("ArrowDown" | "Enter", false, false) => {
                _ = self.go_to((row + 1..rows).map(|row| (row, column)));
            }
            ("ArrowLeft", false, false) if at_start => {
                if !self.go_to((0..column).rev().map(|column| (row, column))) {
                    focus(&link_id(place.0));
                }
            }
            ("ArrowRight", false, false) if at_end => {
                if !self.go_to((column + 1..width).map(|column| (row, column))) {
                    focus(&Action::Up.button_id(&place.0.to_string()));
                }
            }
            // Tab leaves the grid at either end of the page.
            ("Tab", false, false) => {
                return self
                    .go_to((here + 1..rows.min((row / PAGE + 1) * PAGE) * width).map(unfold));
            }
            ("Tab", true, false) => {
                return self.go_to((row / PAGE * PAGE * width..here).rev().map(unfold));
            }
            _ => return false,
        }
        true
    }

    /// Copies the current cell to the stands below it.
    pub(crate) fn fill_down(self) {
        let on_screen =
            self.cell.get_untracked().filter(|place| element(&cell_id(*place)).is_some());
        let Some(((_, field), (from, _))) =
            on_screen.zip(on_screen.and_then(|place| self.row_and_column(place)))
        else {
            return self.refusal.set(Some(Phrase::GRID_NO_CELL.msg()));
        };
        let source = self.app.work.read_untracked().present().stands[from].clone();
        let text = source.fields.get(field);
        if text.trim().is_empty() {
            return self.refusal.set(Some(Phrase::GRID_EMPTY_CELL.msg()));
        }
        let what = Phrase::GRID_FILLED.with_label(field.label()).with_name(source.title());
        self.app.act(what, &mut |project| {
            grid::set(project, field, text, &|row, stand| row > from && self.reaches(stand.id));
        });
    }

    /// Takes a paste of several cells, or of an option's name. One figure is left to its text box.
    pub(crate) fn paste(self, event: &ClipboardEvent) {
        let Some(place) = self.cell.get_untracked().filter(|place| has_focus(&cell_id(*place)))
        else {
            return;
        };
        let bytes = pasted_bytes(event);
        let text = String::from_utf8_lossy(&bytes);
        if !block::has_several_cells(&text)
            && !matches!(place.1.input, Input::Choice(_) | Input::Flag)
        {
            return;
        }
        event.prevent_default();
        if !block::is_page(&text) {
            return self.paste_block(place, &block::of_text(&text));
        }
        // Only the worker has the reader of HTML.
        spawn_local(async move {
            match jobs::run(Job::PastedTable, &bytes[..].into(), Box::new(|_| ())).await {
                // The user has left the grid meanwhile.
                _ if self.columns.try_get_untracked().is_none() => {}
                Ok(reply) => {
                    self.paste_block(place, &serde_json::from_str(&reply.text).unwrap_or_default());
                }
                Err(cause) => self.refusal.set(Some(Msg::verbatim(cause))),
            }
        });
    }

    fn paste_block(self, place: Place, block: &Block) {
        let Some((row, column)) = self.row_and_column(place) else { return };
        let (columns, mut outcome) = (self.columns.get_untracked(), Ok(()));
        self.app.act(Phrase::GRID_PASTED.msg(), &mut |project| {
            outcome = grid::paste(project, row, &columns[column..], block, &locale());
        });
        self.refusal.set(outcome.err());
    }
}
