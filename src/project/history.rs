//! Undo and redo.

/// The most steps that can be undone. It bounds the memory of a long day's work.
const DEPTH: usize = 100;

/// Each step has a note `N`, which undo and redo hand back.
#[derive(Clone, Debug)]
pub(crate) struct History<T, N = ()> {
    past: Vec<(T, N)>,
    present: T,
    future: Vec<(T, N)>,
    /// The field being typed in; its keystrokes make one step.
    typing_in: Option<&'static str>,
}

impl<T: Clone + PartialEq, N: Clone> History<T, N> {
    pub(crate) fn new(present: T) -> Self {
        Self { past: Vec::new(), present, future: Vec::new(), typing_in: None }
    }

    pub(crate) fn present(&self) -> &T {
        &self.present
    }

    /// What undo would return to.
    pub(crate) fn previous(&self) -> Option<&T> {
        self.past.last().map(|(earlier, _)| earlier)
    }

    /// Makes a change, and says whether it changed anything. Changes in a row with the same
    /// `typing_in` are undone together.
    pub(crate) fn edit(
        &mut self,
        typing_in: Option<&'static str>,
        note: N,
        change: &mut dyn FnMut(&mut T),
    ) -> bool {
        let before = self.present.clone();
        change(&mut self.present);
        if self.present == before {
            return false;
        }
        if typing_in.is_none() || typing_in != self.typing_in {
            if self.past.len() == DEPTH {
                self.past.remove(0);
            }
            self.past.push((before, note));
        }
        self.typing_in = typing_in;
        self.future.clear();
        true
    }

    /// Ends a run of keystrokes.
    pub(crate) fn pause(&mut self) {
        self.typing_in = None;
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub(crate) fn undo(&mut self) -> Option<N> {
        self.pause();
        let (earlier, note) = self.past.pop()?;
        self.future.push((std::mem::replace(&mut self.present, earlier), note.clone()));
        Some(note)
    }

    pub(crate) fn redo(&mut self) -> Option<N> {
        self.pause();
        let (later, note) = self.future.pop()?;
        self.past.push((std::mem::replace(&mut self.present, later), note.clone()));
        Some(note)
    }
}
