//! Names for files.

/// A title without what no file system takes.
pub fn stem(title: &str) -> String {
    let safe = |c: char| if c.is_control() || "/\\:*?\"<>|".contains(c) { '-' } else { c };
    title.trim_matches([' ', '.']).chars().take(80).map(safe).collect()
}
