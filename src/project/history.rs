//! Undo and redo.

/// The most steps that can be undone. It bounds the memory of a long day's work.
const DEPTH: usize = 100;

#[derive(Clone, Debug, Default)]
pub struct History<T> {
    past: Vec<T>,
    present: T,
    future: Vec<T>,
    /// The field being typed in; its keystrokes make one step.
    typing_in: Option<&'static str>,
    was_just_changed: bool,
}

impl<T: Clone + PartialEq> History<T> {
    pub fn new(present: T) -> Self {
        Self {
            past: Vec::new(),
            present,
            future: Vec::new(),
            typing_in: None,
            was_just_changed: false,
        }
    }

    pub fn present(&self) -> &T {
        &self.present
    }

    /// Makes a change. Changes in a row with the same `typing_in` are undone together.
    pub fn edit(&mut self, typing_in: Option<&'static str>, change: &mut dyn FnMut(&mut T)) {
        let before = self.present.clone();
        change(&mut self.present);
        self.was_just_changed = self.present != before;
        if !self.was_just_changed {
            return;
        }
        if typing_in.is_none() || typing_in != self.typing_in {
            if self.past.len() == DEPTH {
                self.past.remove(0);
            }
            self.past.push(before);
        }
        self.typing_in = typing_in;
        self.future.clear();
    }

    /// Ends a run of keystrokes.
    pub fn pause(&mut self) {
        self.typing_in = None;
    }

    /// Whether the last edit changed anything.
    pub fn was_just_changed(&self) -> bool {
        self.was_just_changed
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.pause();
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        self.pause();
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
    }
}
