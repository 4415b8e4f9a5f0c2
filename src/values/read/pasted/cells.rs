//! The cells of a line, and what kind each is.

use crate::values::read::misread::{is_missing, is_truth_value};
use crate::values::read::token::{is_blank, is_numeral};
use alloc::{string::ToString, vec::Vec};

/// The cells of a line. Without a separator, white space is one.
pub fn cells(line: &str, separator: Option<char>) -> Vec<&str> {
    let mut is_quoted = false;
    let separates = move |c: char| {
        is_quoted ^= c == '"';
        !is_quoted && separator.map_or(is_blank(c), |separator| c == separator)
    };
    line.split(separates).filter(|cell| separator.is_some() || !cell.is_empty()).collect()
}

pub fn bare(cell: &str) -> &str {
    cell.trim_matches(|c| is_blank(c) || c == '"')
}

/// Whether the cell is text, and no attempt at an entry.
pub fn is_word(cell: &str) -> bool {
    let text = bare(cell).trim_matches(['*', '_', '`']);
    let is_call = text.split('(').skip(1).any(|argument| argument.starts_with(is_numeral));
    text.starts_with(|c: char| c.is_alphabetic() || "#%".contains(c))
        && !["i", "I", "ⅈ", "im", "pi", "π"].contains(&text)
        && !is_missing(text)
        && !is_truth_value(text)
        && !is_call
        && !text.contains(['+', '*', '^'])
}

/// Whether the cells count up, from 0 or from 1.
pub fn count_up<'a>(cells: impl Iterator<Item = &'a str> + Clone, starts: &[usize]) -> bool {
    starts.iter().any(|start| {
        cells.clone().enumerate().all(|(k, cell)| bare(cell) == (start + k).to_string())
    })
}

/// Whether a word is short enough to be a variable, and so an entry.
pub fn is_brief(cell: &str) -> bool {
    bare(cell).chars().filter(|c| c.is_alphabetic()).count() <= 2
}
