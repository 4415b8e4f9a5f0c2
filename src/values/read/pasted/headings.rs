//! Titles, a header row and an index column, above and beside rows of numbers.

use super::Sheet;
use crate::values::read::misread::is_missing;
use crate::values::read::token::{is_blank, is_line_break, is_numeral};
use alloc::{format, string::ToString, vec::Vec};
use core::ops::Range;

/// What a header calls a column that only numbers the rows.
const INDEX_NAMES: [&str; 7] = ["", "id", "index", "row", "rownames", "#", "unnamed: 0"];

/// What a heading is called, and where its parts are.
type Heading = (&'static str, Vec<Range<usize>>);

/// The cells of a line. Without a separator, white space is one.
fn cells(line: &str, separator: Option<char>) -> Vec<&str> {
    let mut is_quoted = false;
    let separates = move |c: char| {
        is_quoted ^= c == '"';
        !is_quoted && separator.map_or(is_blank(c), |separator| c == separator)
    };
    line.split(separates).filter(|cell| separator.is_some() || !cell.is_empty()).collect()
}

fn bare(cell: &str) -> &str {
    cell.trim_matches(|c| is_blank(c) || c == '"')
}

/// Whether the cell is text, and no attempt at an entry.
fn is_word(cell: &str) -> bool {
    let text = bare(cell).trim_matches(['*', '_', '`']);
    let is_call = text.split('(').skip(1).any(|argument| argument.starts_with(is_numeral));
    text.starts_with(|c: char| c.is_alphabetic() || "#%".contains(c))
        && !["i", "I", "pi", "π"].contains(&text)
        && !is_missing(text)
        && !is_call
        && !text.contains(['+', '*', '^'])
}

/// Whether the cells count up, from 0 or from 1.
fn count_up<'a>(cells: impl Iterator<Item = &'a str> + Clone, starts: &[usize]) -> bool {
    starts.iter().any(|start| {
        cells.clone().enumerate().all(|(k, cell)| bare(cell) == (start + k).to_string())
    })
}

impl Sheet {
    pub(super) fn headings(&mut self) {
        let ends = Vec::from_iter(self.blocks[1..].iter().copied().chain([self.text.len()]));
        for (start, end) in self.blocks.clone().into_iter().zip(ends) {
            let lines = self.lines().into_iter().filter(|line| (start..end).contains(&line.start));
            let lines =
                Vec::from_iter(lines.filter(|line| !self.text[line.clone()].starts_with("sep=")));
            for (what, ranges) in self.find_headings(&lines).unwrap_or_default() {
                let shown = Vec::from_iter(
                    ranges
                        .iter()
                        .take(3)
                        .map(|range| self.text[range.clone()].trim().replace('\t', "|")),
                );
                let more = if ranges.len() > 3 { " …" } else { "" };
                self.notes.push(format!("skipped the {what} `{}{more}`", shown.join(" ")));
                ranges.into_iter().for_each(|range| self.blank(range));
            }
        }
    }

    /// What is to be skipped. The last line is taken as the pattern of a row.
    fn find_headings(&self, lines: &[Range<usize>]) -> Option<Vec<Heading>> {
        let text = |line: &Range<usize>| &self.text[line.clone()];
        let last = text(lines.last()?);
        let separator = ['\t', ';', ','].into_iter().find(|&c| cells(last, Some(c)).len() > 1);
        let pattern = cells(last, separator);
        let (width, is_labelled) = (pattern.len(), pattern.len() > 1 && is_word(pattern[0]));
        let is_row = |line: &Range<usize>| {
            let row = cells(text(line), separator);
            let mut entries = row.iter().skip(usize::from(is_labelled));
            row.len() == width
                && entries.clone().any(|cell| !bare(cell).is_empty())
                && !entries.any(|cell| is_word(cell))
        };
        let mut top = lines.iter().position(is_row).filter(|_| !last.contains(['[', ']', '{']))?;

        // A header of numbers shows by its corner.
        let first = cells(text(&lines[top]), separator);
        let is_cornered =
            lines.len() > top + 1 && !bare(pattern[0]).is_empty() && bare(first[0]).is_empty();
        let is_named = is_labelled
            && lines.len() > top + 2
            && INDEX_NAMES.contains(&&*bare(first[0]).to_lowercase());
        let later = lines[top + 1..].iter().map(|line| cells(text(line), separator)[0]);
        let is_numbered = [0, 1].iter().any(|&start| {
            count_up(first[1..].iter().copied(), &[start]) && count_up(later.clone(), &[start])
        });
        top += usize::from((is_cornered && (is_labelled || is_numbered)) || is_named);
        let was_skipped = lines.iter().position(is_row)? < top;

        let (above, rows) = lines.split_at(top);
        let labels = Vec::from_iter(rows.iter().map(|row| cells(text(row), separator)[0]));
        let is_counted = width > 1 && count_up(labels.iter().copied(), &[0, 1]);
        let header = cells(text(above.last()?), separator);
        let is_text =
            header.iter().all(|cell| is_word(cell) || ["", "i", "I"].contains(&bare(cell)))
                && header.iter().any(|cell| is_word(cell));
        let is_short = header.len() + 1 == width && (is_counted || is_labelled);
        let is_apart = self.text[above.last()?.end..rows[0].start]
            .replace("\r\n", "\n")
            .matches(is_line_break)
            .count()
            > 1
            && separator != Some('\t');
        let is_header = was_skipped
            || (is_text
                && ((header.len() == width && (separator.is_some() || !is_apart))
                    || (is_short
                        && !is_apart
                        && (is_labelled || header.len() > 1 || separator.is_none()))))
            || (is_short
                && is_counted
                && header.len() > 1
                && count_up(header.iter().copied(), &[0]));
        let corner = bare(header[0]).to_lowercase();
        let has_index = is_header
            && width > 1
            && ((is_labelled && labels.iter().all(|label| is_word(label)))
                || (header.len() < width && is_counted)
                || (corner.is_empty() && !bare(pattern[0]).is_empty())
                || (is_counted && INDEX_NAMES.contains(&&*corner)));

        // A line as wide as the rows, with a number in it, may be a row with a mistake.
        let titles = &above[..top - usize::from(is_header)];
        let is_title = |line: &Range<usize>| {
            let row = cells(text(line), separator);
            let filled =
                Vec::from_iter(row.iter().map(|cell| bare(cell)).filter(|cell| !cell.is_empty()));
            let is_comment =
                text(line).starts_with(['#', '%']) && !is_missing(filled.first().unwrap_or(&""));
            let is_followed = line != &above[top - 1] || is_apart;
            let starts_with_word =
                filled.first().is_none_or(|cell| is_word(cell.split(' ').next().unwrap_or(cell)));
            is_comment
                || (starts_with_word
                    && (filled.len() != width
                        || filled.iter().all(|cell| is_word(cell))
                        || (is_followed && is_apart)))
        };
        (titles.iter().all(is_title) && (has_index || !is_labelled)).then_some(())?;

        let with_separator = |label: &&str| {
            let place = self.place(label);
            place.start
                ..place.end
                    + usize::from(separator.is_some_and(|c| self.text[place.end..].starts_with(c)))
        };
        let found = [
            ("title", titles.to_vec()),
            ("header", above[titles.len()..].to_vec()),
            ("index column", labels.iter().filter(|_| has_index).map(with_separator).collect()),
        ];
        Some(found.into_iter().filter(|part| !part.1.is_empty()).collect())
    }
}
