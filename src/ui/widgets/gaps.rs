//! The room that a deleted row leaves in its list, so that no other row moves under the finger.

use wasm_bindgen::JsCast;

use super::action::Action;
use crate::browser::shell::element;
use crate::ui::prelude::*;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Gap {
    /// The id of what the row held.
    pub row: String,
    place: usize,
    /// In CSS pixels.
    height: i32,
}

impl Gap {
    /// The id of its element, which takes the focus from the bin.
    pub(crate) fn id(&self) -> String {
        ["gap-", &self.row].concat()
    }

    /// For the `height` of its element's style.
    pub(crate) fn height(&self) -> String {
        format!("{}px", self.height)
    }
}

#[derive(Clone, PartialEq)]
pub(crate) enum RowOrGap<T> {
    Row(T),
    Gap(Gap),
}

/// A list's gaps, by their places. They last as long as the screen.
#[derive(Clone, Copy)]
pub(crate) struct Gaps(RwSignal<Vec<Gap>>);

impl Gaps {
    pub(crate) fn new() -> Self {
        Self(RwSignal::default())
    }

    /// Measures the row whose bin was tapped, before it goes.
    pub(crate) fn leave(self, row: &str) {
        let shown =
            element(&Action::Delete.button_id(row)).and_then(|bin| bin.closest("tr, li").ok()?);
        let Some(shown) = shown else { return };
        let place = std::iter::successors(
            shown.previous_element_sibling(),
            web_sys::Element::previous_element_sibling,
        )
        .count();
        let height = shown.unchecked_into::<web_sys::HtmlElement>().offset_height();
        let mut gaps = self.0.write();
        gaps.retain(|gap| gap.row != row);
        let at = gaps.iter().take_while(|gap| gap.place < place).count();
        let gap = Gap { row: row.into(), place, height };
        focus_soon(gap.id());
        gaps.insert(at, gap);
    }

    pub(crate) fn is_empty(self) -> bool {
        self.0.read().is_empty()
    }

    pub(crate) fn close(self) {
        self.0.set(Vec::new());
    }

    /// The rows with the gaps between them. A row that has come back fills its gap.
    pub(crate) fn among<T>(self, rows: Vec<T>, id: fn(&T) -> String) -> Vec<RowOrGap<T>> {
        let mut gaps = self.0.get();
        gaps.retain(|gap| rows.iter().all(|row| id(row) != gap.row));
        let mut slots: Vec<_> = rows.into_iter().map(RowOrGap::Row).collect();
        for gap in gaps {
            slots.insert(gap.place.min(slots.len()), RowOrGap::Gap(gap));
        }
        slots
    }
}
