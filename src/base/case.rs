//! Upper and lower case of Western European and Russian letters. Full Unicode tables would add
//! 15 kB to the first load.

fn shifted(letter: char, by: i32) -> char {
    u32::from(letter).checked_add_signed(by).and_then(char::from_u32).unwrap_or(letter)
}

pub(crate) fn lower(letter: char) -> char {
    match letter {
        'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' | 'А'..='Я' => shifted(letter, 32),
        'Ё' => 'ё',
        _ => letter,
    }
}

pub(crate) fn upper(letter: char) -> char {
    match letter {
        'a'..='z' | 'à'..='ö' | 'ø'..='þ' | 'а'..='я' => shifted(letter, -32),
        'ё' => 'Ё',
        _ => letter,
    }
}

pub(crate) fn is_letter(letter: char) -> bool {
    lower(letter) != upper(letter)
}
