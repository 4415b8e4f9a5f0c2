//! Text that would have a value, but hardly the one that was meant.

use super::grammar::Parser;
use super::token::{Kind, continues_name, is_blank, is_line_break};
use super::{ParseError, Parsed};
use alloc::{format, vec::Vec};

/// Functions that people apply without brackets.
const FUNCTIONS: [&str; 22] = [
    "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "asin", "acos", "atan",
    "arcsin", "arccos", "arctan", "exp", "log", "ln", "sqrt", "abs", "det", "inv",
];

/// Whether the text stands, in some program, for an entry that is no number.
pub fn is_missing(text: &str) -> bool {
    let word = text.trim_start_matches(['+', '-', '#']);
    let any_case = [
        "nan",
        "nanj",
        "inf",
        "infj",
        "infinity",
        "n/a",
        "null",
        "none",
        "missing",
        "nothing",
        "undefined",
    ];
    let others = [
        "NA",
        "NaT",
        "NA_real_",
        "NA_integer_",
        "oo",
        "zoo",
        "NaN32",
        "Inf32",
        "minf",
        "Indeterminate",
        "ComplexInfinity",
    ];
    any_case.iter().any(|name| name.eq_ignore_ascii_case(word))
        || others.contains(&word)
        || is_error_cell(text)
}

/// What a spreadsheet shows for a value that it has not got, such as `#DIV/0!`, `#NAME?` or `####`.
fn is_error_cell(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('#') else { return text.starts_with("Err:") };
    let is_shouted =
        rest.ends_with(['!', '?']) && !rest.contains(|c: char| c.is_lowercase() || c == ' ');
    is_shouted || (rest.len() > 2 && rest.chars().all(|c| c == '#'))
}

pub fn is_truth_value(text: &str) -> bool {
    ["true", "false"].iter().any(|name| name.eq_ignore_ascii_case(text))
}

/// `2020-01-02`, `1/2/2020`, `12/25/20` or `2020-01`.
fn is_date(text: &str) -> bool {
    let Some(mark) = text.chars().find(|c| "-/".contains(*c)) else { return false };
    let parts = Vec::from_iter(text.split(mark));
    let within = |part: &str, most| {
        part.len() <= 2 && part.parse().is_ok_and(|n: u8| (1..=most).contains(&n))
    };
    let is_day = |a, b| (within(a, 12) && within(b, 31)) || (within(a, 31) && within(b, 12));
    parts.iter().all(|part| part.bytes().all(|c| c.is_ascii_digit()))
        && match parts[..] {
            [year, month] => year.len() == 4 && month.starts_with('0') && within(month, 9),
            [year, month, day] if year.len() == 4 => is_day(month, day),
            [a, b, year] => {
                is_day(a, b)
                    && (year.len() == 4 || (year.len() == 2 && (mark == '/' || text.len() == 8)))
            }
            _ => false,
        }
}

impl Parser<'_> {
    /// Looks at the entry that starts here.
    pub(super) fn refuse_dates_and_gaps(&self) -> Parsed<()> {
        let (position, rest) = (self.token.position, &self.source[self.token.position..]);
        let word = rest.split(|c| is_blank(c) || ",;\"]}T".contains(c)).next().unwrap_or(rest);
        if word.len() <= 10 && is_date(word) {
            let other = "arithmetic (then write spaces around the signs)";
            return Err(ParseError::ambiguous(position, word, "a date", other));
        }
        if word.len() > 1 && word.bytes().all(|c| c == b'-') {
            return Err(ParseError::ambiguous(
                position,
                word,
                "a masked entry, which has no value,",
                "two minus signs",
            ));
        }
        if is_missing(word) { Err(missing(position, word)) } else { Ok(()) }
    }

    /// Looks at a name or a number, which the current token follows.
    pub(super) fn refuse_atom(&self, text: &str, position: usize) -> Parsed<()> {
        let (next, touches) = (self.token.text, self.token.gap.is_empty());
        let radix = |(letter, radix): (&str, u32)| {
            let digits = next.get(1..).filter(|_| next[..1].eq_ignore_ascii_case(letter))?;
            (!digits.is_empty() && digits.chars().all(|c| c.is_digit(radix))).then_some(radix)
        };
        if text == "0"
            && touches
            && let Some(radix) = [("x", 16), ("o", 8), ("b", 2)].into_iter().find_map(radix)
        {
            let (one, other) =
                (format!("a number in base {radix} (write it in decimal)"), format!("`0*{next}`"));
            return Err(ParseError::ambiguous(position, &format!("0{next}"), &one, &other));
        }
        if self.tables > 0 && is_missing(text) {
            return Err(missing(position, text));
        }
        if self.tables > 0 && is_truth_value(text) {
            return Err(ParseError::ambiguous(
                position,
                text,
                "a truth value (then write 1 or 0)",
                "a variable",
            ));
        }
        if text.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
            self.refuse_suffix(text, position)?;
        }
        let is_operand = matches!(self.token.kind, Kind::Name | Kind::Number(_)) && !self.in_row;
        let is_raised = matches!(self.token.kind, Kind::Superscript(_) | Kind::Symbol('^'));
        if (is_operand || is_raised) && FUNCTIONS.contains(&text) {
            let one = format!("the function, which needs brackets as in `{text}(x)`,");
            let other = format!("a variable (then write `({text})`)");
            return Err(ParseError::ambiguous(
                position,
                &format!("{text}{}{next}", self.token.gap),
                &one,
                &other,
            ));
        }
        Ok(())
    }

    /// Looks at the name after a number, which another program may have meant as a part of it.
    fn refuse_suffix(&self, number: &str, position: usize) -> Parsed<()> {
        let (name, gap, rest) =
            (self.token.text, self.token.gap, &self.source[self.token.position..]);
        if name == "im" && gap.is_empty() {
            let (one, other) = (
                format!("the imaginary `{number}i`"),
                format!("a product (then write `{number}*im`)"),
            );
            return Err(ParseError::ambiguous(position, &format!("{number}im"), &one, &other));
        }
        // Julia's `1f-5`, Fortran's `1.0D-5`, Maxima's `1.0b-5` and PARI's `1.0 E-5`.
        let letters: &[char] = match (gap, number.contains('.')) {
            ("", false) => &['f'],
            ("", true) => &['f', 'd', 'D', 'b'],
            (" ", true) => &['E'],
            _ => &[],
        };
        let Some(signed) = rest.strip_prefix(letters) else { return Ok(()) };
        let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        let after = digits.trim_start_matches(|c: char| c.is_ascii_digit());
        if after.len() == digits.len() || after.starts_with(|c| continues_name(c) || c == '.') {
            return Ok(());
        }
        let (exponent, end) =
            (&signed[..signed.len() - after.len()], self.source.len() - after.len());
        let (one, other) = (
            format!("the number `{number}e{exponent}`"),
            format!("something with a variable (then write `{number}*{name}`)"),
        );
        Err(ParseError::ambiguous(position, &self.source[position..end], &one, &other))
    }

    /// Takes the operator. Between bare rows, or those in one pair of brackets, it must not reach
    /// over the end of a row.
    pub(super) fn operator(&mut self) -> Parsed<Kind> {
        let operator = self.advance()?;
        let ends_cell =
            |gap: &str| gap.contains(is_line_break) || (self.lists == 0 && gap.contains('\t'));
        let is_sign = operator.is('+') || operator.is('-');
        let is_split = ends_cell(self.token.gap) || (!is_sign && ends_cell(operator.gap));
        if self.in_row && self.lists < 2 && is_split {
            let (one, other) = (
                "an operator that joins two rows or cells",
                "part of one entry (then write that on one line)",
            );
            return Err(ParseError::ambiguous(operator.position, operator.text, one, other));
        }
        Ok(operator.kind)
    }

    /// Looks at the commas of one list. A group of three digits after one is suspect if it begins
    /// with 0, or if `is_spaced` says that the other commas have a space after them.
    pub(super) fn refuse_thousands(&self, commas: &[usize], is_spaced: bool) -> Parsed<()> {
        for &comma in commas {
            let (before, after) =
                (&self.source[..comma], self.source[comma..].strip_prefix(',').unwrap_or(""));
            let is_digit = |c: char| c.is_ascii_digit();
            let (stem, rest) =
                (before.trim_end_matches(is_digit), after.trim_start_matches(is_digit));
            let (left, right) = (&before[stem.len()..], &after[..after.len() - rest.len()]);
            let is_group =
                (1..=3).contains(&left.len()) && !left.starts_with('0') && right.len() == 3;
            if is_group
                && (is_spaced || right.starts_with('0'))
                && !stem.ends_with(|c: char| c.is_alphanumeric() || "._^".contains(c))
            {
                let (one, other) =
                    (format!("`{left}{right}`"), format!("the two numbers `{left}, {right}`"));
                return Err(ParseError::ambiguous(comma, &format!("{left},{right}"), &one, &other));
            }
        }
        Ok(())
    }
}

pub fn missing(position: usize, word: &str) -> ParseError {
    ParseError::new(
        position,
        format!("`{word}` stands for a missing or infinite value, and every entry must be exact"),
    )
}
