//! Lays tokens out with one table row to a line, which rustfmt will not do.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

const WIDTH: usize = 100;

/// Items, each starting on its own line.
pub(super) fn items(tokens: TokenStream) -> String {
    let items = split(tokens, ';');
    items
        .into_iter()
        .map(|item| format!("\n{};\n", sequence(item, Some(0))))
        .collect()
}

fn split(tokens: TokenStream, separator: char) -> Vec<Vec<TokenTree>> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_separator =
        |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == separator);
    tokens
        .split(is_separator)
        .filter(|part| !part.is_empty())
        .map(<[_]>::to_vec)
        .collect()
}

/// `depth` is `None` inside a group that stays on one line.
fn sequence(tokens: impl IntoIterator<Item = TokenTree>, depth: Option<usize>) -> String {
    let mut text = String::new();
    let mut after_joint = false;
    for token in tokens {
        let after_word = text.ends_with(|c: char| c.is_alphanumeric() || c == ')');
        match &token {
            TokenTree::Group(inner) => {
                text += if inner.delimiter() == Delimiter::Brace && after_word {
                    " "
                } else {
                    ""
                };
                text += &group(inner, depth);
            }
            TokenTree::Punct(punct) => match punct.as_char() {
                ':' if after_joint || punct.spacing() == Spacing::Joint => text.push(':'),
                mark @ (':' | ',' | ';') => text.extend([mark, ' ']),
                '=' => text += " = ",
                mark => text.push(mark),
            },
            word => text += &format!("{}{word}", if after_word { " " } else { "" }),
        }
        after_joint = matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
    }
    text
}

fn group(group: &Group, depth: Option<usize>) -> String {
    let (open, close, pad) = match group.delimiter() {
        Delimiter::Parenthesis => ("(", ")", ""),
        Delimiter::Bracket => ("[", "]", ""),
        Delimiter::Brace => ("{", "}", " "),
        Delimiter::None => ("", "", ""),
    };
    let flat = format!("{open}{pad}{}{pad}{close}", sequence(group.stream(), None));
    let parts = split(group.stream(), ',');
    let is_plain = |part: &Vec<TokenTree>| {
        !part
            .iter()
            .any(|token| matches!(token, TokenTree::Group(_) | TokenTree::Ident(_)))
    };
    let Some(depth) = depth.filter(|_| flat.len() > WIDTH && !parts.iter().all(is_plain)) else {
        return flat;
    };
    let indent = "    ".repeat(depth);
    let line = |part: Vec<TokenTree>| {
        let is_row = matches!(&part[..], [TokenTree::Group(_)]);
        format!(
            "{indent}    {},\n",
            sequence(part, (!is_row).then_some(depth + 1))
        )
    };
    format!(
        "{open}\n{}{indent}{close}",
        parts.into_iter().map(line).collect::<String>()
    )
}
