//! A known list, written in random combinations of the forms that plants use. It gives the same
//! stands or a problem, and never other figures.

use proptest::prelude::*;
use rust_xlsxwriter::{Format, FormatScript, Workbook, Worksheet};

use super::properties::config;
use super::sheet_support::read;

const KEYS: [&str; 6] = [
    "motorPowerKw",
    "motorBaseRpm",
    "motorMaxRpm",
    "gearRatio",
    "maxRollDiameterMm",
    "minRollDiameterMm",
];
const STANDS: [(&str, [f64; 6]); 4] = [
    ("1H", [1250.0, 750.0, 1500.0, 8.0, 610.0, 520.0]),
    ("2V", [1250.0, 750.0, 1500.0, 4.25, 610.0, 520.5]),
    ("3H", [6300.0, 150.0, 450.0, 3.125, 1100.0, 990.0]),
    ("4V", [800.0, 1200.0, 1200.0, 1.6, 350.0, 290.0]),
];
/// In four languages: stand, motor, power, speed, base, max, min, ratio, roll diameter, total, rpm.
const WORDS: [&str; 4] = [
    "Stand|Motor|Power|Speed|base|max|min|Gear ratio|Roll dia.|Total|r/min",
    "Gabbia|Motore|Potenza|Velocità|nominale|massima|min.|Rapporto|Diametro cilindri|Totale|giri/min",
    "Gerüst|Motor|Leistung|Drehzahl|Nenn|max.|min.|Übersetzung|Walzendurchmesser|Summe|U/min",
    "Клеть|Двигатель|Мощность|Частота вращения|ном.|макс.|мин.|Передаточное число|Диаметр валков|Итого|мин-1",
];

#[derive(Clone, Debug)]
enum Cell {
    Text(String),
    Number(f64),
    Formatted(f64, &'static str),
    Footnoted(String),
}

/// Picks one of some forms each time that it is asked.
struct Dice<'a>(std::iter::Cycle<std::slice::Iter<'a, usize>>);

impl Dice<'_> {
    fn roll(&mut self, sides: usize) -> usize {
        self.0.next().unwrap() % sides
    }
}

fn text(text: impl Into<String>) -> Cell {
    Cell::Text(text.into())
}

/// A column: the three lines of its header, then its cells.
type Column = ([String; 3], Vec<Cell>);

fn table(stands: &[(&str, [f64; 6])], mark: &str, dice: &mut Dice) -> Vec<Vec<Cell>> {
    let words: Vec<_> = WORDS[dice.roll(4)].split('|').collect();
    let written = |number: f64| number.to_string().replace('.', mark);
    let column = |head: [&str; 3], cell: &mut dyn FnMut([f64; 6]) -> Cell| -> Column {
        (head.map(String::from), stands.iter().map(|stand| cell(stand.1)).collect())
    };
    let in_mw = dice.roll(2) == 0;
    let size = if in_mw { 1000.0 } else { 1.0 };
    let mut groups =
        vec![vec![column([words[1], words[2], if in_mw { "MW" } else { "kW" }], &mut |[
            power,
            ..,
        ]| {
            match dice.roll(5) {
                0 => text(format!("2 x {}", written(power / size / 2.0))),
                1 => Cell::Formatted(power / 1000.0, "0.0\" MW\""),
                2 => text(format!("{} kW", written(power))),
                3 => Cell::Footnoted(written(power / size)),
                _ => Cell::Number(power / size),
            }
        })]];
    for (name, unit, [low, high], sub) in
        [(words[3], words[10], [1, 2], words[4]), (words[8], "mm", [5, 4], words[6])]
    {
        let mut pair = if dice.roll(2) == 0 {
            let (sign, turn) = (["/", "-", " … "][dice.roll(3)], dice.roll(2) == 0);
            let ends = if turn { [high, low] } else { [low, high] };
            vec![column([name, "", unit], &mut |all| {
                text(ends.map(|end| written(all[end])).join(sign))
            })]
        } else {
            [(sub, low), (words[5], high)]
                .map(|(sub, at)| column([name, sub, unit], &mut |all| Cell::Number(all[at])))
                .into()
        };
        let turn = dice.roll(pair.len());
        pair.rotate_left(turn);
        groups.push(pair);
    }
    groups.push(vec![column([words[7], "", ""], &mut |all| match dice.roll(4) {
        0 => text(format!("i={}", written(all[3]))),
        1 => text(format!("1:{}", written(all[3]))),
        2 => text(format!("{}/200", all[3] * 200.0)),
        _ => Cell::Number(all[3]),
    })]);
    let turn = dice.roll(4);
    groups.rotate_left(turn);
    let names =
        ([words[0], "", ""].map(String::from), stands.iter().map(|stand| text(stand.0)).collect());
    let columns: Vec<Column> = std::iter::once(names).chain(groups.concat()).collect();

    let each = |cell: &dyn Fn(usize, &[String; 3]) -> String| {
        columns.iter().enumerate().map(|(at, one)| text(cell(at, &one.0))).collect()
    };
    let group = |at: usize, head: &[String; 3]| {
        if at > 0 && columns[at - 1].0[0] == head[0] { String::new() } else { head[0].clone() }
    };
    let bracketed = |unit: &str| if unit.is_empty() { String::new() } else { format!(" [{unit}]") };
    let mut lines: Vec<Vec<Cell>> = match dice.roll(4) {
        0 => vec![each(&|_, head| format!("{} {}{}", head[0], head[1], bracketed(&head[2])))],
        1 => vec![
            each(&|_, head| head[2].clone()),
            each(&|_, head| format!("{} {}", head[0], head[1])),
        ],
        2 => vec![each(&group), each(&|_, head| format!("{}{}", head[1], bracketed(&head[2])))],
        _ => vec![each(&group), each(&|_, head| head[1].clone()), each(&|_, head| head[2].clone())],
    };
    if dice.roll(3) == 0 {
        lines.push(each(&|at, _| (at + 1).to_string()));
    }
    lines.extend(
        (0..stands.len()).map(|at| columns.iter().map(|column| column.1[at].clone()).collect()),
    );
    if dice.roll(3) == 0 {
        lines.push(vec![text(words[9]), Cell::Number(9600.0)]);
    }
    lines
}

fn write(sheet: &mut Worksheet, (row, column): (usize, usize), cell: &Cell) {
    let (row, column) = (row.try_into().unwrap(), column.try_into().unwrap());
    let raised = Format::new().set_font_script(FormatScript::Superscript);
    match cell {
        Cell::Text(text) => sheet.write(row, column, text),
        Cell::Number(number) => sheet.write(row, column, *number),
        Cell::Formatted(number, code) => {
            sheet.write_with_format(row, column, *number, &Format::new().set_num_format(*code))
        }
        Cell::Footnoted(text) => {
            sheet.write_rich_string(row, column, &[(&Format::new(), text), (&raised, "1")])
        }
    }
    .unwrap();
}

fn file(dice: &mut Dice) -> Vec<u8> {
    let (mark, cut) = ([".", ","][dice.roll(2)], [2, 4][dice.roll(2)]);
    let mut lines = vec![vec![text("Bar mill")], vec![]];
    lines.truncate(dice.roll(3));
    for stands in STANDS.chunks(cut) {
        lines.extend(table(stands, mark, dice));
        lines.extend((dice.roll(2) == 0).then(Vec::new));
    }
    let shown = |cell: &Cell, footnote: &str| match cell {
        Cell::Text(text) => text.clone(),
        Cell::Number(number) => number.to_string().replace('.', mark),
        Cell::Formatted(number, _) => format!("{number} MW").replace('.', mark),
        Cell::Footnoted(text) => format!("{text}{footnote}"),
    };
    let joined = |between, footnote| {
        lines
            .iter()
            .map(|line| {
                line.iter().map(|cell| shown(cell, footnote)).collect::<Vec<_>>().join(between)
            })
            .collect::<Vec<_>>()
    };
    match dice.roll(4) {
        0 => joined(";", "¹").join("\r\n").into(),
        1 => format!("<table><tr><td>{}</table>", joined("<td>", "<sup>1</sup>").join("<tr><td>"))
            .into(),
        way => {
            let mut book = Workbook::new();
            let sheet = book.add_worksheet();
            for (at, line) in lines.iter().enumerate() {
                for (position, cell) in line.iter().enumerate() {
                    write(sheet, if way == 2 { (at, position) } else { (position, at) }, cell);
                }
            }
            book.save_to_buffer().unwrap()
        }
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn the_same_stands_or_a_problem(rolls in prop::collection::vec(0..60_usize, 60)) {
        let result = read(file(&mut Dice(rolls.iter().cycle())));
        let found = result["stands"].as_array().unwrap();
        for stand in found {
            let known = STANDS.iter().find(|known| stand["name"] == known.0);
            prop_assert!(known.is_some(), "{}", result);
            let mut figures = KEYS.map(|key| stand[key].as_f64().unwrap_or(f64::NAN));
            figures[0] *= stand["motorCount"].as_f64().unwrap_or(1.0);
            prop_assert_eq!(figures, known.unwrap().1, "{}", result);
        }
        // Only a mark that nothing settles, as in 3,125, may keep one of these stands out.
        let problems = result["problems"].as_array().unwrap().iter();
        let ambiguous = problems.filter(|problem| problem["message"].as_str().unwrap().contains("ambiguous")).count();
        prop_assert!(found.len() <= STANDS.len() && found.len() + ambiguous >= STANDS.len(), "{}", result);
    }
}
