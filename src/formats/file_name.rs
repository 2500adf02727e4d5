//! Names for files.

/// The most characters in a name, without its extension.
const LONGEST: usize = 80;

/// A title without what no file system takes.
pub(crate) fn stem(title: &str) -> String {
    cut(title, LONGEST)
}

/// A stem that ends in `suffix`, however long the title is. It never equals the title's own stem.
pub(crate) fn stem_with(title: &str, suffix: &str) -> String {
    let mut room = LONGEST.saturating_sub(suffix.chars().count() + 1);
    // A long title may itself end in the suffix, so the two stems get different lengths.
    if stem(title).chars().count() == LONGEST {
        room = room.saturating_sub(1);
    }
    [&cut(title, room), " ", suffix].concat()
}

fn cut(title: &str, length: usize) -> String {
    let safe = |c: char| if c.is_control() || "/\\:*?\"<>|".contains(c) { '-' } else { c };
    title.trim_matches([' ', '.']).chars().take(length).map(safe).collect()
}
