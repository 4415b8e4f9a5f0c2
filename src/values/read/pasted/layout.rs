//! What stands between the rows and beside them: rules, labels and groups of columns.

use super::Sheet;
use crate::values::read::token::{Kind, is_blank, next_token};
use crate::values::read::{Form, ParseError, Parsed, Syntax};
use alloc::{format, string::ToString, vec::Vec};

/// `[,3]` or `[3,]`, as R labels a column or a row.
fn is_label(word: &str, open: &str, close: &str) -> bool {
    word.strip_prefix(open)
        .and_then(|rest| rest.strip_suffix(close))
        .is_some_and(|n| n.parse::<u32>().is_ok())
}

/// `Columns 1 through 6`, `Columns 7 and 8:` or `Column 9`, as its first column.
fn first_column(line: &str) -> Option<u32> {
    let words = Vec::from_iter(line.trim_end_matches(':').split_whitespace());
    match words[..] {
        ["Column", first] | ["Columns", first, "through" | "and", _] => first.parse().ok(),
        _ => None,
    }
}

impl Sheet {
    /// The common factor of MATLAB and Octave, the labels of R, and groups of columns in any of them.
    pub(super) fn columns(&mut self) -> Parsed<()> {
        let (mut has_rows, mut width) = (false, 0);
        let lines = self.lines();
        for (k, line) in lines.iter().cloned().enumerate() {
            let text = &self.text[line.clone()];
            let word = text.split(is_blank).next().unwrap_or(text);
            let labelled = k + 1 < lines.len()
                && text.split_whitespace().all(|word| is_label(word, "[,", "]"));
            let first = if labelled {
                word.trim_matches(['[', ',', ']']).parse().ok()
            } else {
                first_column(text)
            };
            let number = text
                .strip_suffix('*')
                .map(str::trim_end)
                .filter(|number| number.starts_with("1.") && number.contains('e'));
            if let Some(first) = first {
                if first <= width || (width == 0) != (first == 1) {
                    return Err(ParseError::new(
                        line.start,
                        "expected the groups of columns in order, from the first",
                    ));
                }
                self.blocks.extend(has_rows.then_some(line.start));
                width = first;
                self.blank(line);
            } else if let Some(number) = number.filter(|_| k == 0 && lines.len() > 1)
                && let Ok(token) = next_token(number, 0)
                && let (Kind::Number(value), true) = (token.kind, token.text == number)
            {
                self.notes.push(format!(
                    "multiplied every entry by {number}; the display may have rounded them"
                ));
                self.factor = Some(Syntax { position: line.start, form: Form::Number(value) });
                self.blank(line);
            } else {
                has_rows = true;
                if is_label(word, "[", ",]") {
                    self.first_row.get_or_insert(line.start);
                    self.blank(line.start..line.start + word.len());
                }
            }
        }
        Ok(())
    }

    /// A table between bars. The bars become tabs, and `headings` sees to its first row.
    pub(super) fn markdown(&mut self) -> Parsed<()> {
        let is_rule = |text: &str| {
            text.contains('-') && text.chars().all(|c| "|-:+ \t".contains(c)) && text.contains('|')
        };
        let lines = Vec::from_iter(
            self.lines().into_iter().skip_while(|line| !self.text[line.clone()].contains('|')),
        );
        let has_rule = lines.get(1).is_some_and(|line| is_rule(&self.text[line.clone()]));
        let is_barred = |text: &str| {
            text.starts_with('|') && text.ends_with('|') && text.matches('|').count() > 2
        };
        if !has_rule && !lines.iter().all(|line| is_barred(&self.text[line.clone()])) {
            return Ok(());
        }
        if has_rule {
            let header = &self.text[lines[0].clone()];
            let cells = Vec::from_iter(header.trim_matches('|').split('|').map(str::trim));
            if cells.len() > 1 && cells.iter().enumerate().all(|(k, cell)| *cell == k.to_string()) {
                return Err(ParseError::ambiguous(
                    lines[0].start,
                    header,
                    "the numbers of the columns",
                    "a row of entries",
                ));
            } else if cells.iter().all(|cell| cell.parse::<f64>().is_ok()) {
                self.notes.push("read the table's first row as entries".into());
            }
            self.first_row = Some(lines[1].start);
            self.blank(lines[1].clone());
        }
        for line in lines {
            let text = &self.text[line.clone()];
            let inner = text.strip_prefix('|').map_or(text.into(), |rest| format!(" {rest}"));
            let inner = inner.strip_suffix('|').unwrap_or(&inner).replace('|', "\t");
            self.overwrite(line, &inner);
        }
        Ok(())
    }
}
