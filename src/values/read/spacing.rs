//! Spaces and line breaks that another program means in another way.

use super::grammar::Parser;
use super::token::{continues_name, is_blank, is_line_break};
use super::{ParseError, Parsed};
use alloc::{format, vec::Vec};
use core::ops::Range;

/// The error for the first `2 x` in a text that begins at `start`: an operand, one space, and a name or a bracket.
pub fn spaced_product(text: &str, start: usize) -> Option<ParseError> {
    let is_product = |&(k, _): &(usize, &str)| {
        text[..k].ends_with(|c| continues_name(c) || ".)".contains(c))
            && text[k + 1..].starts_with(|c: char| c.is_alphabetic() || "(%".contains(c))
    };
    let (place, _) = text.match_indices(' ').find(is_product)?;
    let (left, right) =
        (text[..place].rsplit(is_blank).next()?, text[place + 1..].split(is_blank).next()?);
    let product = format!("the product `{left}*{right}`");
    Some(ParseError::ambiguous(start + place, &format!("{left} {right}"), &product, "two entries"))
}

/// Whether the lines could be one vector that NumPy has wrapped: each but the last is too full for another entry.
fn is_wrapped(text: &str) -> bool {
    const WIDTH: usize = 75;
    let lines = Vec::from_iter(text.lines());
    let [full @ .., _] = &lines[..] else { return false };
    let widest = text.split_whitespace().map(str::len).max().unwrap_or(0);
    // The first line has had a bracket before it, and NumPy keeps room for the last one.
    let is_full = |line: &&str| line.len() <= WIDTH && line.len() + widest + 4 >= WIDTH;
    !full.is_empty() && full.iter().all(is_full) && !text.contains([',', ';'])
}

impl Parser<'_> {
    /// Looks at a sign that has a space after it. Maxima writes the entries 1 and −2 as `1  - 2`.
    pub(super) fn refuse_loose_sign(&self) -> Parsed<()> {
        let (sign, position) = (self.token.text, self.token.position);
        let (before, rest) = (&self.source[..position], &self.source[position + sign.len()..]);
        let after = rest.trim_start_matches(' ');
        if !self.in_row || self.token.gap.len() <= (rest.len() - after.len()).max(1) {
            return Ok(());
        }
        // Where commas separate the entries, spaces do not.
        let is_edge = |c| is_line_break(c) || "[]{}".contains(c);
        let row = [before.rsplit(is_edge).next(), rest.split(is_edge).next()];
        if row.iter().flatten().any(|part| part.contains(',')) {
            return Ok(());
        }
        let left = before.trim_end().rsplit(|c| is_blank(c) || is_edge(c)).next().unwrap_or("");
        let right = after.split(|c| is_blank(c) || is_edge(c)).next().unwrap_or("");
        let (one, other) = (
            format!("the entry `{left} {sign} {right}`"),
            format!("the two entries `{left}, {sign}{right}`"),
        );
        Err(ParseError::ambiguous(
            position,
            &format!("{left}{}{sign} {right}", self.token.gap),
            &one,
            &other,
        ))
    }

    /// Looks at what is between a pair of brackets that has no others inside it.
    pub(super) fn refuse_layouts(&self, inside: Range<usize>, close: char) -> Parsed<()> {
        let text = &self.source[inside.clone()];
        if close == ']' && self.lists == 0 && is_wrapped(text) {
            let (one, other) = (
                "one long vector, as NumPy wraps it (then put it on one line),",
                "rows (then end each with `;`)",
            );
            return Err(ParseError::new(
                inside.start,
                format!("these lines are ambiguous: they may mean {one} or {other}"),
            ));
        }
        // Mathematica, which has braces, and Maxima, which pads its brackets, write a product with a space.
        let is_maximas = text.starts_with(' ') && text.ends_with(' ') && text.trim().contains("  ");
        let is_doubtful = close == '}' || (is_maximas && !text.contains(is_line_break));
        spaced_product(text, inside.start)
            .filter(|_| is_doubtful && !text.contains([',', ';']))
            .map_or(Ok(()), Err)
    }
}
