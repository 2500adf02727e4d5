//! Every string in the source, with the call that it is given to.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::source::{is_punct, level, sources};

#[derive(Clone, Default)]
pub struct Call {
    /// `Msg` of `Msg::new(…)`, or `values` of `values.number(…)`.
    pub on: String,
    pub name: String,
    /// Counted from 0.
    pub argument: usize,
}

pub struct Literal {
    pub file: String,
    pub line: usize,
    /// For the list in `at(&["step", id])`, its parts joined: `step.{}`.
    pub text: String,
    pub call: Call,
    /// Whether it is a constant's value, and so defines a name.
    pub is_constant: bool,
}

impl Literal {
    pub fn place(&self) -> String {
        format!("src/{}:{}: {}", self.file, self.line, self.text)
    }
}

fn string(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else { return None };
    if let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) { Some(text.value()) } else { None }
}

/// The call whose brackets follow these tokens.
fn call_after(before: &[TokenTree]) -> Option<Call> {
    let mut back = before.iter().rev().skip_while(|token| is_punct(Some(token), '!')).peekable();
    let TokenTree::Ident(name) = back.next()? else { return None };
    let is_qualified = is_punct(back.peek().copied(), '.') || is_punct(back.peek().copied(), ':');
    // `entries.read().get(…)` is on `entries`.
    let on = back.find(
        |token| matches!(token, TokenTree::Ident(on) if on != "read" && on != "read_untracked"),
    );
    let on = on.filter(|_| is_qualified).map(ToString::to_string).unwrap_or_default();
    Some(Call { on, name: name.to_string(), argument: 0 })
}

/// `step.{}` of `["step", id]`
fn joined(list: TokenStream) -> String {
    let tokens = level(list);
    let parts = tokens.split(|token| is_punct(Some(token), ',')).filter(|part| !part.is_empty());
    let part = |part: &[TokenTree]| if let [only] = part { string(only) } else { None };
    parts.map(|one| part(one).unwrap_or("{}".into())).collect::<Vec<_>>().join(".")
}

fn walk(file: &str, stream: TokenStream, mut call: Call, counts: bool, found: &mut Vec<Literal>) {
    let tokens = level(stream);
    for (at, token) in tokens.iter().enumerate() {
        let before = &tokens[..at];
        let mut add = |text, call: &Call| {
            let last: Vec<_> = before.iter().rev().take(2).map(ToString::to_string).collect();
            let (file, line) = (file.into(), token.span().start().line);
            found.push(Literal {
                file,
                line,
                text,
                call: call.clone(),
                is_constant: last == ["=", "str"],
            });
        };
        match token {
            TokenTree::Group(group) => {
                if group.delimiter() == Delimiter::Bracket
                    && ["at", "maybe", "phrase"].contains(&call.name.as_str())
                {
                    add(joined(group.stream()), &Call { name: "parts".into(), ..Call::default() });
                }
                let own =
                    call_after(before).filter(|_| group.delimiter() == Delimiter::Parenthesis);
                walk(
                    file,
                    group.stream(),
                    own.clone().unwrap_or(call.clone()),
                    own.is_some(),
                    found,
                );
            }
            TokenTree::Punct(comma) if counts && comma.as_char() == ',' => call.argument += 1,
            _ => {
                // What is compared or matched is not what the call is given.
                let is_tested = is_punct(before.last(), '=')
                    || is_punct(tokens.get(at + 1), '=')
                    || is_punct(tokens.get(at + 1), '|');
                if let Some(text) = string(token) {
                    add(text, &if is_tested { Call::default() } else { call.clone() });
                }
            }
        }
    }
}

pub fn literals() -> Vec<Literal> {
    let mut found = Vec::new();
    for (file, tokens) in sources() {
        walk(&file, tokens, Call::default(), false, &mut found);
    }
    found
}
