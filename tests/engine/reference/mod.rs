//! Generates the reference pages and the TypeScript declarations from the definitions.
//! A file that is out of date fails its test. `UPDATE_EXPECT=1 cargo test reference` rewrites it.

mod fields;
mod objects;
mod readers;

use expect_test::expect_file;

#[test]
fn the_page_of_fields_is_current() {
    expect_file![concat!(env!("CARGO_MANIFEST_DIR"), "/docs/fields.md")].assert_eq(&fields::page());
}

#[test]
fn the_page_of_objects_is_current() {
    expect_file![concat!(env!("CARGO_MANIFEST_DIR"), "/docs/api-objects.md")]
        .assert_eq(&objects::page());
}

#[test]
fn the_declarations_are_current() {
    let parts = [include_str!("calls.d.ts"), &fields::declarations(), &objects::declarations()];
    expect_file![concat!(env!("CARGO_MANIFEST_DIR"), "/public/contracts/mill-spindle.d.ts")]
        .assert_eq(&parts.join("\n"));
}

/// One key of an object.
struct Member {
    key: String,
    is_optional: bool,
    /// In TypeScript.
    kind: String,
    about: String,
}

fn comment(indent: &str, about: &str) -> String {
    if about.is_empty() { String::new() } else { format!("{indent}/** {about} */\n") }
}

/// `head` is the name, and what it extends.
fn interface(head: &str, about: &str, members: &[Member]) -> String {
    let line = |Member { key, is_optional, kind, about }: &Member| {
        format!("{}  {key}{}: {kind};\n", comment("  ", about), if *is_optional { "?" } else { "" })
    };
    let lines: String = members.iter().map(line).collect();
    format!("{}export interface {head} {{\n{lines}}}\n", comment("", about))
}

fn table<const N: usize>(head: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let rows = [head, ["---"; N]].map(|row| row.map(String::from)).into_iter().chain(rows);
    let line = |cells: [String; N]| cells.map(|cell| cell.replace('|', "\\|")).join(" | ");
    rows.map(|cells| ["| ", &line(cells), " |\n"].concat()).collect()
}
