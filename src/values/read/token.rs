//! From characters to tokens. Every spelling of a symbol becomes the same token here.

use super::misread::{is_missing, missing};
use super::{ParseError, Parsed};
use crate::values::numbers::meter::DIGIT_LIMIT;
use crate::values::{Error, Integer, Rational, Ring};
use alloc::{format, string::String, vec::Vec};

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(Rational),
    Name,
    /// An exponent in raised digits.
    Superscript(Integer),
    /// One of `+ - * / ^ ! ( ) [ ] { } < > , ; "`.
    Symbol(char),
    End,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub position: usize,
    /// The white space before it.
    pub gap: &'a str,
}

impl Token<'_> {
    pub fn is(&self, symbol: char) -> bool {
        self.kind == Kind::Symbol(symbol)
    }

    pub fn unexpected(&self, expected: &str) -> ParseError {
        let found =
            if self.kind == Kind::End { "the end".into() } else { format!("`{}`", self.text) };
        ParseError::expected(self.position, expected, &found)
    }
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// White space, with the byte-order mark and the invisible characters that pasting brings.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{1a}')
}

pub fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}')
}

/// The ASCII character of a full-width one.
fn narrow(c: char) -> char {
    if ('！'..='～').contains(&c) { char::from((c as u32 - 0xfee0) as u8) } else { c }
}

pub fn is_numeral(c: char) -> bool {
    narrow(c).is_ascii_digit()
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !matches!(c, 'ⁿ' | 'ⁱ' | 'ˣ' | 'ᵀ' | 'ⅈ')
}

pub fn continues_name(c: char) -> bool {
    is_letter(c) || c.is_ascii_digit() || c == '_'
}

/// Whether the text is one name: a letter, then letters, digits and underscores.
pub fn is_name(text: &str) -> bool {
    text.starts_with(is_letter) && text.chars().all(continues_name)
}

/// The start of `text` whose characters all pass `test`.
fn prefix(text: &str, test: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !test(c)).unwrap_or(text.len())]
}

fn digits(text: &str) -> &str {
    prefix(text, |c| c.is_ascii_digit())
}

fn too_many_digits() -> Error {
    Error::too_large("digits in a number", DIGIT_LIMIT as u64)
}

/// `12`, `1.5`, `.5` or `1.5e-3`, exactly, and its length.
fn number(text: &str) -> Result<(Kind, usize), Error> {
    let run = prefix(text, |c| is_numeral(c) || narrow(c) == '.');
    if run.is_ascii() {
        return ascii_number(text);
    }
    let (kind, count) = ascii_number(&String::from_iter(run.chars().map(narrow)))?;
    Ok((kind, run.chars().take(count).map(char::len_utf8).sum()))
}

fn ascii_number(text: &str) -> Result<(Kind, usize), Error> {
    let whole = digits(text);
    let decimals = text[whole.len()..].strip_prefix('.').map(digits);
    let mut length = whole.len() + decimals.map_or(0, |decimals| 1 + decimals.len());
    let mut scale = -(decimals.unwrap_or("").len() as i64);
    if let Some(rest) = text[length..].strip_prefix(['e', 'E']) {
        let sign = usize::from(rest.starts_with(['+', '-']));
        if let count @ 1.. = digits(&rest[sign..]).len() {
            scale += i64::from(rest[..sign + count].parse::<i32>().map_err(|_| too_many_digits())?);
            length += 1 + sign + count;
        }
    }
    let mantissa = [whole, decimals.unwrap_or("")].concat();
    if mantissa.len() as i64 + scale.max(0) > DIGIT_LIMIT as i64 || -scale >= DIGIT_LIMIT as i64 {
        return Err(too_many_digits());
    }
    let mantissa = Rational::from(Integer::from_digits(&mantissa));
    let value =
        if scale == 0 { mantissa } else { mantissa * Rational::from(10).signed_pow(scale)? };
    Ok((Kind::Number(value), length))
}

/// `²` or `⁻¹`, and its length.
fn superscript(text: &str) -> Option<(Kind, usize)> {
    let unsigned = text.strip_prefix(['⁻', '⁺']).unwrap_or(text);
    let raised = prefix(unsigned, |c| SUPERSCRIPTS.contains(c));
    let lower = |c| SUPERSCRIPTS.chars().zip('0'..='9').find(|pair| pair.0 == c).map(|pair| pair.1);
    let plain: String = raised.chars().filter_map(lower).take(DIGIT_LIMIT).collect();
    let value = (!plain.is_empty()).then(|| Integer::from_digits(&plain))?;
    let value = if text.starts_with('⁻') { -value } else { value };
    Some((Kind::Superscript(value), text.len() - unsigned.len() + raised.len()))
}

fn symbol(c: char) -> Option<char> {
    Some(match c {
        '−' | '–' => '-',
        '×' | '·' | '⋅' | '∗' => '*',
        '÷' | '⁄' | '∕' => '/',
        '⟨' => '<',
        '⟩' => '>',
        _ if "+-*/^!()[]{}<>,;\"".contains(narrow(c)) => narrow(c),
        _ => return None,
    })
}

/// The first token from the byte `from` on.
pub fn next_token(source: &str, from: usize) -> Parsed<Token<'_>> {
    let gap = prefix(&source[from..], is_blank);
    let position = from + gap.len();
    let text = &source[position..];
    let cell = if text.starts_with('#') {
        prefix(text, |c| !is_blank(c) && !",;\"]".contains(c))
    } else {
        ""
    };
    let (kind, length) = match text.chars().next() {
        None => (Kind::End, 0),
        Some(_) if text.strip_prefix(['.', '．']).unwrap_or(text).starts_with(is_numeral) => {
            number(text).map_err(|error| ParseError::because(position, error))?
        }
        Some(c) if is_letter(c) => (Kind::Name, prefix(text, continues_name).len()),
        Some(c @ ('ⅈ' | 'ᵀ')) => (Kind::Name, c.len_utf8()),
        Some(_) if text.starts_with("**") => (Kind::Symbol('^'), 2),
        Some('#') if is_missing(cell) => return Err(missing(position, cell)),
        Some('=') => {
            let message =
                "cannot read an equation: tyalg solves only linear systems, as `solve(A, b)`";
            return Err(ParseError::new(position, message));
        }
        Some(_) if text.starts_with("...") || text.starts_with(['…', '⋯', '⋮']) => {
            return Err(ParseError::new(
                position,
                "the dots stand for entries that were left out: print them all",
            ));
        }
        Some(c) => superscript(text)
            .or(symbol(c).map(|plain| (Kind::Symbol(plain), c.len_utf8())))
            .ok_or_else(|| {
                ParseError::expected(
                    position,
                    "a number, a name or an operator",
                    &format!("`{}`", c.escape_debug()),
                )
            })?,
    };
    Ok(Token { kind, text: &text[..length], position, gap })
}

/// The names of one letter in the text.
pub fn single_letters(source: &str) -> Vec<char> {
    let words = source
        .split(|c| !continues_name(c))
        .map(|word| word.trim_start_matches(|c: char| c.is_ascii_digit()));
    let mut letters: Vec<char> = words.filter_map(|word| word.parse().ok()).collect();
    letters.sort_unstable();
    letters.dedup();
    letters
}
