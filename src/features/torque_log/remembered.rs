//! The answers that the device keeps for each header, so that a recorder's next log asks nothing.

use super::read::Answers;
use crate::project::Storage;

const KEY: &str = "mill-spindle:log-answers";
/// The most headers that are kept, and the longest.
const MOST: (usize, usize) = (20, 8000);

fn all(storage: &dyn Storage) -> Vec<(String, Answers)> {
    storage.get(KEY).and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default()
}

pub(crate) fn recall(storage: &dyn Storage, signature: &str) -> Option<Answers> {
    all(storage).into_iter().find(|(own, _)| own == signature).map(|(_, answers)| answers)
}

/// The torque at 100 % belongs to one drive, and is never kept. Without answers, the header is forgotten.
pub(crate) fn remember(storage: &dyn Storage, signature: &str, answers: &Answers) {
    let answers = Answers { rated_torque_knm: None, allow_doubts: None, ..answers.clone() };
    let (before, mut kept) = (all(storage), Vec::new());
    if answers != Answers::default() && (1..=MOST.1).contains(&signature.len()) {
        kept.push((signature.to_owned(), answers));
    }
    kept.extend(before.iter().filter(|(own, _)| own != signature).take(MOST.0 - 1).cloned());
    if kept != before {
        // A full storage only means that the questions come again.
        _ = storage.set(KEY, &serde_json::to_string(&kept).unwrap_or_default());
    }
}
