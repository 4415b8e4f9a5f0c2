//! Titles, a header row and an index column, above and beside rows of numbers.

use super::Sheet;
use super::cells::{bare, cells, count_up, is_brief, is_word};
use crate::values::read::token::is_line_break;
use crate::values::read::{ParseError, Parsed};
use alloc::{format, vec::Vec};
use core::ops::Range;

/// What a header calls a column that only numbers the rows.
const INDEX_NAMES: [&str; 7] = ["", "id", "index", "row", "rownames", "#", "unnamed: 0"];

/// What a heading is called, and where its parts are.
type Heading = (&'static str, Vec<Range<usize>>);

/// Lines of cells, of which the last is taken as the pattern of a row.
struct Table<'a> {
    sheet: &'a Sheet,
    lines: &'a [Range<usize>],
    separator: Option<char>,
    width: usize,
    /// Whether the last row begins with a word.
    is_labelled: bool,
}

impl Sheet {
    pub(super) fn headings(&mut self) -> Parsed<()> {
        let ends = Vec::from_iter(self.blocks[1..].iter().copied().chain([self.text.len()]));
        for (start, end) in self.blocks.clone().into_iter().zip(ends) {
            let lines = self.lines().into_iter().filter(|line| (start..end).contains(&line.start));
            let lines =
                Vec::from_iter(lines.filter(|line| !self.text[line.clone()].starts_with("sep=")));
            let Some(table) = Table::new(self, &lines) else { continue };
            let (is_numbered, headings) = (table.starts_with_numbering(), table.headings()?);
            if is_numbered {
                self.notes.push(
                    "read the first row as entries, though it may only number the columns".into(),
                );
            }
            for (what, ranges) in headings.into_iter().filter(|part| !part.1.is_empty()) {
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
        Ok(())
    }
}

impl<'a> Table<'a> {
    fn new(sheet: &'a Sheet, lines: &'a [Range<usize>]) -> Option<Self> {
        let last = &sheet.text[lines.last()?.clone()];
        let separator = ['\t', ';', ','].into_iter().find(|&c| cells(last, Some(c)).len() > 1);
        let pattern = cells(last, separator);
        let (width, is_labelled) = (pattern.len(), pattern.len() > 1 && is_word(pattern[0]));
        (width > 0 && !last.contains(['[', ']', '{', '}'])).then_some(Self {
            sheet,
            lines,
            separator,
            width,
            is_labelled,
        })
    }

    fn text(&self, k: usize) -> &'a str {
        &self.sheet.text[self.lines[k].clone()]
    }

    fn cells(&self, k: usize) -> Vec<&'a str> {
        cells(self.text(k), self.separator)
    }

    /// The first cell of each line from this one on.
    fn labels(&self, top: usize) -> Vec<&'a str> {
        (top..self.lines.len())
            .map(|k| self.cells(k).first().copied().unwrap_or(self.text(k)))
            .collect()
    }

    /// Whether a blank line comes after this one.
    fn is_apart(&self, k: usize) -> bool {
        let gap = self.sheet.text[self.lines[k].end..self.lines[k + 1].start].replace("\r\n", "\n");
        gap.matches(is_line_break).count() > 1 && self.separator != Some('\t')
    }

    fn starts_with_numbering(&self) -> bool {
        let first = self.cells(0);
        self.separator.is_some()
            && self.lines.len() > 1
            && first.len() == self.width
            && count_up(first.into_iter(), &[0])
    }

    fn is_row(&self, k: usize) -> bool {
        let row = self.cells(k);
        let mut entries = row.iter().skip(usize::from(self.is_labelled));
        self.sheet
            .first_row
            .is_some_and(|start| start <= self.lines[k].start && self.sheet.blocks.len() == 1)
            || (row.len() == self.width
                && entries.clone().any(|cell| !bare(cell).is_empty())
                && !entries.any(|cell| is_word(cell)))
    }

    /// Whether this line, which looks like a row, is a header. That shows by its corner.
    fn is_header_of_numbers(&self, k: usize) -> bool {
        let (first, labels) = (self.cells(k), self.labels(k + 1));
        let corner = bare(self.labels(k)[0]).to_lowercase();
        let is_cornered =
            corner.is_empty() && labels.last().is_some_and(|label| !bare(label).is_empty());
        let counts_from = |start| count_up(first.iter().skip(1).copied(), &[start]);
        let is_numbered =
            counts_from(0) || (counts_from(1) && count_up(labels.iter().copied(), &[1]));
        (is_cornered && (self.is_labelled || is_numbered))
            || (self.is_labelled && labels.len() > 1 && INDEX_NAMES.contains(&&*corner))
    }

    /// How many characters are before the end of each cell, on its line.
    fn ends(&self, k: usize) -> Vec<usize> {
        let text = &self.sheet.text[..self.lines[k].start];
        let start = text.rsplit(is_line_break).next().map_or(0, |margin| text.len() - margin.len());
        let end = |cell| self.sheet.text[start..self.sheet.place(cell).end].chars().count();
        self.cells(k).into_iter().map(end).collect()
    }

    /// If the line is a header that is set flush right over the last columns, as pandas and R set
    /// theirs, how many columns at the left have no heading.
    fn unheaded(&self, k: usize) -> Option<usize> {
        let (own, columns) = (self.ends(k), self.ends(self.lines.len() - 1));
        let start = own.first()? - self.cells(k)[0].chars().count();
        let count = columns.iter().take_while(|&&end| end < start).count();
        let is_flush =
            own.last() == columns.last() && columns[count..].iter().all(|end| own.contains(end));
        // A first line may have lost its indentation.
        let gaps = |ends: &[usize]| Vec::from_iter(ends.windows(2).map(|pair| pair[1] - pair[0]));
        let is_shifted =
            own.len() > 1 && self.text(k).contains("  ") && gaps(&own) == gaps(&columns[1..]);
        let count = if is_flush && count > 0 { Some(count) } else { is_shifted.then_some(1) };
        count.filter(|_| self.separator.is_none() && !self.is_apart(k) && !self.is_comment(k))
    }

    /// If the line is the header of the rows from `top` on, how many of their columns have no heading.
    fn header(&self, k: usize, top: usize) -> Option<usize> {
        let header = self.cells(k);
        let is_text =
            header.iter().all(|cell| is_word(cell) || ["", "i", "I"].contains(&bare(cell)))
                && header.iter().any(|cell| is_word(cell));
        let is_numbering = header.len() > 1 && count_up(header.iter().copied(), &[0]);
        let has_number = header.iter().any(|cell| bare(cell).parse::<f64>().is_ok());
        if let Some(count) = self.unheaded(k).filter(|_| is_numbering || !has_number) {
            return Some(count);
        }
        let is_counted = count_up(self.labels(top).into_iter(), &[0, 1]);
        // Otherwise a few words may be a title, as in `My matrix` and `Hello, world`.
        let is_named = header.len() > 1
            && !self.is_comment(k)
            && match self.separator {
                Some(_) => header.iter().all(|cell| !cell.starts_with(' ') && !cell.is_empty()),
                None => header.iter().all(|cell| is_brief(cell) || cell.starts_with('"')),
            };
        let is_evident =
            self.is_labelled || (is_counted && (header.len() > 1 || self.separator.is_none()));
        let is_header = match self.width.checked_sub(header.len())? {
            0 => is_text && (self.separator.is_some() || !self.is_apart(k)),
            1 if is_numbering => is_counted,
            1 => is_text && !self.is_apart(k) && (is_evident || is_named),
            _ => is_text && !self.is_apart(k) && is_named && self.separator.is_some(),
        };
        is_header.then_some(self.width - header.len())
    }

    /// Whether the line begins with `#` or `%` and then a space, which no cell does.
    fn is_comment(&self, k: usize) -> bool {
        let mark = self.text(k).split_once(' ').map_or("", |parts| parts.0);
        (1..=3).contains(&mark.len()) && mark.chars().all(|c| "#%".contains(c))
    }

    /// Whether the line cannot be a row, and so is a comment or a title.
    fn is_title(&self, k: usize) -> bool {
        let (text, row) = (self.text(k), self.cells(k));
        let filled =
            Vec::from_iter(row.iter().map(|cell| bare(cell)).filter(|cell| !cell.is_empty()));
        let is_ruled = row.len() == 1 && self.width > 1 && text.chars().all(|c| "#%".contains(c));
        let starts_with_word =
            filled.first().is_none_or(|cell| is_word(cell.split(' ').next().unwrap_or(cell)));
        let is_as_wide = row.len() == self.width || filled.len() == self.width;
        let is_prose = filled.iter().all(|cell| is_word(cell))
            && (filled.len() < self.width
                || self.is_apart(k)
                || !filled.iter().all(|cell| is_brief(cell))
                || text.starts_with(['#', '%']));
        self.is_comment(k) || is_ruled || (starts_with_word && (!is_as_wide || is_prose))
    }

    /// What is to be skipped. If any line above the rows is not accounted for, that is nothing.
    fn headings(&self) -> Parsed<Vec<Heading>> {
        let Some(first) = (0..self.lines.len()).find(|&k| self.is_row(k) && !self.is_comment(k))
        else {
            return Ok(Vec::new());
        };
        let top = first + usize::from(self.is_header_of_numbers(first));
        // pandas puts the name of an index on a line of its own.
        let has_name = top > 1
            && self.cells(top - 1).len() < self.width
            && self.unheaded(top - 2) == Some(1)
            && is_word(self.text(top - 1));
        let above = top.saturating_sub(1 + usize::from(has_name));
        let unheaded = if top > first {
            Some(0)
        } else {
            (top > 0).then(|| self.header(above, top)).flatten()
        };
        if let Some(count @ 2..) = unheaded {
            let message =
                format!("cannot account for the columns: {count} of them have no heading");
            return Err(ParseError::new(self.lines[above].start, message));
        }
        let (titles, labels) = (if unheaded.is_some() { above } else { top }, self.labels(top));
        let has_index = self.width > 1
            && unheaded.is_some_and(|count| {
                let corner = bare(self.labels(above)[0]).to_lowercase();
                count == 1
                    || (self.is_labelled && labels.iter().all(|label| is_word(label)))
                    || (corner.is_empty()
                        && labels.last().is_some_and(|label| !bare(label).is_empty()))
                    || (count_up(labels.iter().copied(), &[0, 1])
                        && INDEX_NAMES.contains(&&*corner))
            });
        if !(0..titles).all(|k| self.is_title(k)) || (self.is_labelled && !has_index) {
            return Ok(Vec::new());
        }
        let with_separator = |label: &&str| {
            let place = self.sheet.place(label);
            let is_followed =
                self.separator.is_some_and(|c| self.sheet.text[place.end..].starts_with(c));
            place.start..place.end + usize::from(is_followed)
        };
        Ok(Vec::from([
            ("title", self.lines[..titles].to_vec()),
            ("header", self.lines[titles..top].to_vec()),
            ("index column", labels.iter().filter(|_| has_index).map(with_separator).collect()),
        ]))
    }
}
