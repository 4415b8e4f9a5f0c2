//! Matrices that are drawn as on paper, with brackets as tall as they are.

use super::Sheet;
use super::prompts::Program;
use crate::values::read::spacing::spaced_product;
use crate::values::read::token::continues_name;
use crate::values::read::{ParseError, Parsed};
use alloc::vec::Vec;

fn two_lines(position: usize) -> ParseError {
    ParseError::new(
        position,
        "cannot read an entry that takes two lines: paste the form on one line, as `print` gives it",
    )
}

/// Whether the upper line holds the exponents of the lower: nothing in it is over anything, and it
/// begins just after a name or a bracket.
fn is_raised(upper: &str, lower: &str) -> bool {
    let columns = Vec::from_iter(upper.chars().zip(lower.chars()));
    let first = columns.iter().position(|column| column.0 != ' ');
    let base = first.and_then(|k| Some(columns[k.checked_sub(1)?].1));
    base.is_some_and(|c| (continues_name(c) && !c.is_ascii_digit()) || c == ')')
        && columns.iter().all(|&(over, under)| over == ' ' || under == ' ')
}

impl Sheet {
    /// SymPy's tall brackets, and rows that each have their own.
    pub(super) fn large_brackets(&mut self) -> Parsed<()> {
        let lines = self.lines();
        let is_row = |text: &str, open: &str, close: &str| {
            let inner = text
                .strip_prefix(|c| open.contains(c))
                .and_then(|rest| rest.strip_suffix(|c| close.contains(c)));
            inner.is_some_and(|inner| !inner.contains(['[', ']']))
        };
        let all = |open, close| {
            lines.len() > 1
                && lines.iter().all(|line| is_row(&self.text[line.clone()], open, close))
        };
        let is_tall = all("⎡⎢⎣", "⎤⎥⎦");
        if !is_tall && !all("[", "]") {
            let is_typeset = match self.program {
                Program::Maxima | Program::Maple | Program::Mathematica => {
                    !self.text.contains([',', '{'])
                }
                _ => false,
            };
            return if is_typeset { self.refuse_spaced_products() } else { Ok(()) };
        }
        let width = if is_tall { '⎡'.len_utf8() } else { 1 };
        let is_empty =
            |k: usize| self.text[lines[k].start + width..lines[k].end - width].trim().is_empty();
        // SymPy leaves a line between rows. Two full ones together are a fraction or a power.
        if let Some(k) = (0..lines.len())
            .find(|&k| is_empty(k) != (k % 2 == 1))
            .filter(|_| is_tall || (0..lines.len()).any(is_empty))
        {
            return Err(two_lines(lines[k].start));
        }
        let is_typeset = is_tall || (0..lines.len()).any(is_empty);
        self.is_all_rows = true;
        for line in &lines {
            self.blank(line.start..line.start + width);
            self.blank(line.end - width..line.end);
        }
        if let Some(pair) = lines
            .windows(2)
            .find(|pair| is_raised(&self.text[pair[0].clone()], &self.text[pair[1].clone()]))
        {
            return Err(two_lines(pair[0].start));
        }
        if is_typeset { self.refuse_spaced_products() } else { Ok(()) }
    }

    /// Where two spaces stand between entries, one is a product.
    fn refuse_spaced_products(&self) -> Parsed<()> {
        spaced_product(&self.text, 0).map_or(Ok(()), Err)
    }
}
