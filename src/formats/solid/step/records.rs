//! The numbered records of an ISO 10303-21 file, and the values in them.

use std::fmt::{self, Display, Write};

use crate::base::prelude::*;

/// The longest string that the header's schema allows.
const LONGEST: usize = 256;

/// A record's number, written as `#12`.
#[derive(Clone, Copy)]
pub(crate) struct Id(usize);

#[derive(Default)]
pub(crate) struct Records {
    pub text: String,
    count: usize,
}

impl Display for Id {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "#{}", self.0)
    }
}

pub(crate) fn list<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    format!("({})", items.join(","))
}

/// A real number always has its point.
pub(crate) fn real(value: f64) -> String {
    let digits = decimal::write(value, 12);
    if digits.contains('.') { digits } else { digits + "." }
}

pub(crate) fn logical(value: bool) -> &'static str {
    if value { ".T." } else { ".F." }
}

/// The hexadecimal digits that a letter is written with; none for plain ASCII.
fn digits(letter: char, rest: &str) -> usize {
    match letter {
        // Some readers end a string at any apostrophe before a comma or a bracket, even a doubled one.
        '\'' if rest.trim_start().starts_with([',', ')']) => 4,
        ..='\u{9f}' => 0,
        '\u{10000}'.. => 8,
        _ => 4,
    }
}

/// Any text as a string of printable ASCII.
pub(crate) fn string(text: &str) -> String {
    let letters: Vec<_> = (text.char_indices().take(LONGEST))
        .map(|(at, letter)| (letter, digits(letter, &text[at + letter.len_utf8()..])))
        .collect();
    let mut written = String::from("'");
    for run in letters.chunk_by(|a, b| a.1 == b.1) {
        let (width, letters) = (run[0].1, run.iter().map(|(letter, _)| *letter));
        if width == 0 {
            let plain: String = letters.map(|c| if c.is_control() { ' ' } else { c }).collect();
            written += &plain.replace('\\', "\\\\").replace('\'', "''");
        } else {
            _ = write!(written, "\\X{}\\", width / 2);
            letters.for_each(|letter| _ = write!(written, "{:0width$X}", u32::from(letter)));
            written += "\\X0\\";
        }
    }
    written + "'"
}

impl Records {
    pub(crate) fn add(&mut self, record: impl Display) -> Id {
        self.count += 1;
        _ = writeln!(self.text, "#{}={record};", self.count);
        Id(self.count)
    }

    pub(crate) fn point(&mut self, point: [f64; 3]) -> Id {
        self.add(format_args!("CARTESIAN_POINT('',{})", list(point.map(real))))
    }

    pub(crate) fn direction(&mut self, direction: [f64; 3]) -> Id {
        self.add(format_args!("DIRECTION('',{})", list(direction.map(real))))
    }

    /// A frame at `origin`, by the directions of its z and its x.
    pub(crate) fn frame(&mut self, origin: [f64; 3], z: [f64; 3], x: [f64; 3]) -> Id {
        let (origin, z, x) = (self.point(origin), self.direction(z), self.direction(x));
        self.add(format_args!("AXIS2_PLACEMENT_3D('',{origin},{z},{x})"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_escaped_as_the_standard_has_it() {
        assert_eq!(string(r"it's C:\x"), r"'it''s C:\\x'");
        assert_eq!(string("Клеть\n5 😀"), r"'\X2\041A043B04350442044C\X0\ 5 \X4\0001F600\X0\'");
        assert_eq!(string("a');#9=X('"), r"'a\X2\0027\X0\);#9=X('''");
    }

    #[test]
    fn a_real_has_a_point_and_no_sign_on_zero() {
        assert_eq!([2300.0, -0.5, -1e-17].map(real), ["2300.", "-0.5", "0."]);
    }
}
