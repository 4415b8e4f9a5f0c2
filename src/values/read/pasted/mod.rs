//! Matrices as other programs print them.
//!
//! What is only decoration is overwritten with spaces, so that every entry keeps its position. The
//! rows that are left go through the grammar like any others.

mod calls;
mod cells;
mod headings;
mod latex;
mod layout;
mod prompts;
mod spellings;
mod typeset;

use super::rows::rows_from;
use super::{Form, Operator, ParseError, Parsed, Syntax, read_matrix};
use alloc::string::String;
use alloc::{boxed::Box, format, vec, vec::Vec};
use core::ops::Range;
use prompts::Program;

/// A matrix, and what a reader should be told of how it was read.
pub struct Pasted {
    /// The list of its rows.
    pub syntax: Syntax,
    /// Sentences such as "skipped the header `a,b`".
    #[cfg_attr(
        not(feature = "cli"),
        expect(dead_code, reason = "only the command has anyone to tell")
    )]
    pub notes: Vec<String>,
    /// Whether its rows were between brackets, or otherwise marked as rows, so that a name in them is an entry.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "a ring knows its own names"))]
    pub is_enclosed: bool,
}

/// The text, as it is being tidied.
struct Sheet {
    text: String,
    notes: Vec<String>,
    /// A number that every entry is multiplied by.
    factor: Option<Syntax>,
    /// Where each group of columns begins, if the matrix was too wide for one.
    blocks: Vec<usize>,
    program: Program,
    /// The rows and columns that the text says there are, and where it does.
    size: Option<((usize, usize), usize)>,
    /// Whether every line is known to be a row, as it is within brackets.
    is_all_rows: bool,
    /// Where the rows are known to have begun.
    first_row: Option<usize>,
}

impl Sheet {
    /// Writes over the range, with spaces after it.
    fn overwrite(&mut self, range: Range<usize>, with: &str) {
        let padded = [with, &" ".repeat(range.len() - with.len())].concat();
        self.text.replace_range(range, &padded);
    }

    fn blank(&mut self, range: Range<usize>) {
        self.overwrite(range, "");
    }

    /// The lines that are not blank, without the spaces around them.
    fn lines(&self) -> Vec<Range<usize>> {
        let is_margin = |c| super::token::is_blank(c) && c != '\t';
        let lines =
            self.text.split(super::token::is_line_break).map(|line| line.trim_matches(is_margin));
        lines.filter(|line| !line.trim().is_empty()).map(|line| self.place(line)).collect()
    }

    /// Where a part of the text is.
    fn place(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }
}

/// The matrix in the text, or `None` if there is nothing about it to tidy or to tell.
pub fn pasted(source: &str, most_entries: usize) -> Option<Parsed<Pasted>> {
    let mut sheet = Sheet {
        text: source.into(),
        notes: Vec::new(),
        factor: None,
        blocks: vec![0],
        program: Program::Other,
        size: None,
        is_all_rows: false,
        first_row: None,
    };
    sheet.surroundings();
    if sheet.text.contains("\\begin") {
        return Some(sheet.latex().map(|syntax| Pasted {
            syntax,
            notes: sheet.notes,
            is_enclosed: true,
        }));
    }
    if let Err(error) = sheet.tidy() {
        return Some(Err(error));
    }
    (sheet.text != source || !sheet.notes.is_empty()).then(|| sheet.read(most_entries))
}

impl Sheet {
    fn tidy(&mut self) -> Parsed<()> {
        self.calls();
        self.large_brackets()?;
        self.spellings();
        self.columns()?;
        self.markdown()?;
        if self.is_all_rows { Ok(()) } else { self.headings() }
    }

    fn read(self, most_entries: usize) -> Parsed<Pasted> {
        let ends = self.blocks[1..].iter().copied().chain([self.text.len()]);
        let mut matrix: Option<Syntax> = None;
        for (&start, end) in self.blocks.iter().zip(ends) {
            let block = rows_from(&self.text[..end], start, most_entries)?;
            matrix = Some(match matrix {
                Some(left) => beside(left, block)?,
                None => block,
            });
        }
        let mut syntax = matrix.ok_or_else(|| ParseError::new(0, "expected a matrix"))?;
        if let Some(((rows, cols), position)) = self.size {
            let found = read_matrix(&syntax, |_| Ok(()))?.shape();
            if found != (rows, cols) {
                let (expected, found) =
                    (format!("a {rows}×{cols} matrix"), format!("a {}×{} one", found.0, found.1));
                return Err(ParseError::expected(position, &expected, &found));
            }
        }
        self.factor.iter().for_each(|factor| scale(&mut syntax, factor));
        let is_enclosed = self.is_all_rows || self.text.contains(['[', '{']);
        Ok(Pasted { syntax, notes: self.notes, is_enclosed })
    }
}

fn items(syntax: &mut Syntax) -> Option<&mut Vec<Syntax>> {
    if let Form::List(items) = &mut syntax.form { Some(items) } else { None }
}

fn beside(mut left: Syntax, mut right: Syntax) -> Parsed<Syntax> {
    let uneven =
        ParseError::new(right.position, "expected as many rows as in the columns before these");
    let (rows, more) = items(&mut left)
        .zip(items(&mut right))
        .filter(|(rows, more)| rows.len() == more.len())
        .ok_or(uneven.clone())?;
    for (row, continued) in rows.iter_mut().zip(more) {
        let (row, continued) = items(row).zip(items(continued)).ok_or_else(|| uneven.clone())?;
        row.append(continued);
    }
    Ok(left)
}

fn scale(syntax: &mut Syntax, factor: &Syntax) {
    match items(syntax) {
        Some(items) => items.iter_mut().for_each(|item| scale(item, factor)),
        None => {
            syntax.form =
                Form::Chain(Box::new(syntax.clone()), vec![(Operator::Multiply, factor.clone())])
        }
    }
}
