//! Rows of entries: in brackets, or bare as a spreadsheet gives them.

use super::grammar::Parser;
use super::token::{Kind, is_blank, is_line_break};
use super::{Form, ParseError, Parsed, Syntax};
use crate::values::Error;
use alloc::{format, string::String, vec, vec::Vec};

/// An entry, and what stands between it and the one before.
struct Cell {
    syntax: Syntax,
    /// The commas, semicolons and tabs since the last entry or line break, whichever is later.
    marks: String,
    /// Where the last of them is.
    mark_position: usize,
    /// The commas and semicolons before the line break, if there is one.
    line_break: Option<String>,
}

fn list(items: Vec<Syntax>, position: usize) -> Syntax {
    Syntax {
        position: items.first().map_or(position, |first| first.position),
        form: Form::List(items),
    }
}

impl Parser<'_> {
    /// The entries up to the token `end`, which is not taken.
    fn cells(&mut self, end: &Kind) -> Parsed<Vec<Cell>> {
        if self.tables == 0 {
            self.room = self.most_entries;
        }
        let is_list = usize::from(*end != Kind::End);
        (self.tables, self.lists) = (self.tables + 1, self.lists + is_list);
        let cells = self.cells_until(end);
        (self.tables, self.lists) = (self.tables - 1, self.lists - is_list);
        cells
    }

    fn cells_until(&mut self, end: &Kind) -> Parsed<Vec<Cell>> {
        let mut cells: Vec<Cell> = Vec::new();
        loop {
            let (mut marks, mut mark_position, mut line_break) =
                (String::new(), self.token.position, None::<String>);
            let mut separated = cells.is_empty();
            loop {
                separated |= !self.token.gap.is_empty();
                for c in self.token.gap.chars() {
                    match c {
                        '\t' if *end == Kind::End => marks.push(c),
                        _ if is_line_break(c) => {
                            line_break.get_or_insert_default().extend(marks.drain(..))
                        }
                        _ => {}
                    }
                }
                match self.token.kind {
                    Kind::Symbol(mark @ (',' | ';')) => marks.push(mark),
                    // An empty cell in quotes.
                    Kind::Symbol('"') if self.source[self.token.position..].starts_with("\"\"") => {
                        drop(self.advance()?)
                    }
                    _ => break,
                }
                (separated, mark_position) = (true, self.advance()?.position);
            }
            if self.token.kind == *end {
                return Ok(cells);
            }
            if !separated || self.token.kind == Kind::End {
                let end = if let Kind::Symbol(close) = end {
                    format!("`{close}`")
                } else {
                    "the end".into()
                };
                return Err(self.token.unexpected(&format!("a separator or {end}")));
            }
            cells.push(Cell {
                syntax: self.cell(*end == Kind::End)?,
                marks,
                mark_position,
                line_break,
            });
        }
    }

    fn cell(&mut self, bare: bool) -> Parsed<Syntax> {
        let quoted = self.token.is('"');
        if quoted {
            self.advance()?;
        }
        let bracketed = self.token.is('(');
        self.refuse_dates_and_gaps()?;
        let entry = self.sum(!quoted)?;
        if !matches!(entry.form, Form::List(_)) {
            let full = || {
                ParseError::because(
                    entry.position,
                    Error::too_large("entries in a matrix", self.most_entries as u64),
                )
            };
            self.room = self.room.checked_sub(1).ok_or_else(full)?;
        }
        // Accounts write a negative number in brackets.
        if let (true, true, Form::Number(_)) = (bare, bracketed, &entry.form) {
            let text = self.since(entry.position);
            let number = text.trim_matches(['(', ')']);
            return Err(ParseError::ambiguous(
                entry.position,
                text,
                &format!("`{number}`"),
                &format!("`-{number}`"),
            ));
        }
        if quoted { self.expect('"').map(|()| entry) } else { Ok(entry) }
    }

    /// The error for a row whose entries are separated in more than one way, if it is one.
    fn mixed(&self, row: &[Cell]) -> Option<ParseError> {
        let later = row.get(1..)?;
        let odd = later.iter().position(|cell| cell.marks != later[0].marks)?;
        let comma = later.iter().find_map(|cell| self.decimal_comma(cell.mark_position));
        let k = if later[odd].marks.is_empty() { odd } else { 0 };
        Some(comma.unwrap_or_else(|| {
            let (left, right) = (row[k].syntax.position, row[k + 1].syntax.position);
            let first = self.source[left..right].trim_end_matches(is_blank);
            let second = self.source[right..]
                .split(|c| is_blank(c) || ",;]}".contains(c))
                .next()
                .unwrap_or("");
            match later[k].marks.as_str() {
                "" => {
                    ParseError::ambiguous(right, &format!("{first} {second}"), "one entry", "two")
                }
                _ => ParseError::new(
                    later[odd].syntax.position,
                    "expected the same separator as earlier in the row",
                ),
            }
        }))
    }

    /// Groups the entries into rows, each beginning where `starts_row` holds.
    fn rows(
        &self,
        cells: Vec<Cell>,
        starts_row: impl Fn(&Cell) -> bool,
    ) -> Parsed<Vec<Vec<Syntax>>> {
        let mut rows: Vec<Vec<Cell>> = Vec::new();
        for cell in cells {
            match rows.last_mut() {
                Some(_) if starts_row(&cell) => rows.push(vec![cell]),
                Some(_) if cell.marks.len() > 1 => return Err(empty_cell(&cell)),
                Some(row) => row.push(cell),
                None => rows.push(vec![cell]),
            }
        }
        match rows.iter().find_map(|row| self.mixed(row)) {
            Some(error) => Err(error),
            None => Ok(rows
                .into_iter()
                .map(|row| row.into_iter().map(|cell| cell.syntax).collect())
                .collect()),
        }
    }

    /// What follows an opening bracket. A semicolon ends a row, and so does a line with no comma
    /// at its end.
    pub(super) fn list(&mut self, close: char) -> Parsed<Form> {
        let start = self.token.position - self.token.gap.len();
        let mut cells = self.cells(&Kind::Symbol(close))?;
        let position = self.advance()?.position;
        if cells.iter().all(|cell| !matches!(cell.syntax.form, Form::List(_))) {
            self.refuse_layouts(start..position, close)?;
        }
        self.refuse_thousands(&Vec::from_iter(cells.iter().map(|cell| cell.mark_position)), false)?;
        for cell in &mut cells {
            let marks = cell.line_break.as_ref().map(|before| format!("{before}{}", cell.marks));
            cell.marks = marks.map_or(core::mem::take(&mut cell.marks), |marks| {
                if marks.is_empty() { ";".into() } else { marks }
            });
        }
        if let Some(first) = cells.first().filter(|first| first.marks.contains(',')) {
            return Err(empty_cell(first));
        }
        let mut rows = self.rows(cells, |cell| cell.marks.contains(';'))?;
        let already_rows =
            rows.iter().all(|row| matches!(row[..], [Syntax { form: Form::List(_), .. }]));
        Ok(Form::List(match rows.len() {
            1 => rows.remove(0),
            _ if already_rows => rows.into_iter().flatten().collect(),
            _ => rows.into_iter().map(|row| list(row, position)).collect(),
        }))
    }
}

fn empty_cell(next: &Cell) -> ParseError {
    ParseError::expected(next.mark_position, "an entry", "an empty cell")
}

/// Reads a matrix from that byte on: one in brackets, or bare rows, one a line. The result is a list.
pub fn rows_from(source: &str, from: usize, most_entries: usize) -> Parsed<Syntax> {
    // Some spreadsheets begin with a line such as `sep=;`.
    let body = source[from..].trim_start_matches(is_blank).strip_prefix("sep=");
    let start =
        body.and_then(|body| body.find(['\n', '\r']).map(|end| source.len() - body.len() + end));
    let mut parser = Parser::new(source, start.unwrap_or(from), most_entries)?;
    let mut cells = parser.cells(&Kind::End)?;
    match &cells[..] {
        [] => return Err(parser.token.unexpected("a matrix")),
        [Cell { syntax: Syntax { form: Form::List(_), .. }, .. }] => {
            return Ok(cells.remove(0).syntax);
        }
        [_, second] => parser.decimal_comma(second.mark_position).map_or(Ok(()), Err)?,
        _ => {}
    }

    // Empty columns at the left are a margin only if every row has them.
    let margin = cells[0].marks.clone();
    if let Some(cell) = cells.iter().find(|cell| cell.line_break.is_some() && cell.marks != margin)
    {
        return Err(empty_cell(if cell.marks.len() > margin.len() { cell } else { &cells[0] }));
    }

    // On one line, as in `1 2; 3 4`, a semicolon that is not the only separator ends a row.
    let one_line = cells[1..].iter().all(|cell| cell.line_break.is_none());
    let ends_rows = one_line && cells[1..].iter().any(|cell| cell.marks != ";");
    if ends_rows && cells.iter().any(|cell| cell.marks == ";") {
        cells
            .iter()
            .find_map(|cell| parser.decimal_comma(cell.mark_position))
            .map_or(Ok(()), Err)?;
    }
    let rows =
        parser.rows(cells, |cell| cell.line_break.is_some() || (ends_rows && cell.marks == ";"))?;
    Ok(list(rows.into_iter().map(|row| list(row, 0)).collect(), from))
}
