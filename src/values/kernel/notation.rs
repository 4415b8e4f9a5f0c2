//! Writing compound values in infix, with brackets only where they are needed.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt;

/// Whether one of the `operators` occurs outside all brackets.
fn has_outside_brackets(text: &str, operators: &[char]) -> bool {
    let mut depth = 0;
    text.chars().any(|c| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        depth == 0 && operators.contains(&c)
    })
}

/// `text` as the left operand of `*` or `/`. Only a sum has a space outside brackets.
pub fn factor(text: String) -> String {
    if has_outside_brackets(&text, &[' ']) { format!("({text})") } else { text }
}

/// `text` as the right operand of `/`.
pub fn divisor(text: String) -> String {
    if has_outside_brackets(&text, &[' ', '*', '/', '-']) { format!("({text})") } else { text }
}

/// `value` as text, with the precision that `f` asks for.
pub fn part(value: &impl fmt::Display, f: &fmt::Formatter<'_>) -> String {
    f.precision().map_or_else(|| value.to_string(), |digits| format!("{value:.digits$}"))
}

/// Writes `text` with the width and alignment that `f` asks for. Unlike `pad`, it never cuts.
pub fn write_padded(text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let width = f.width().unwrap_or(0);
    match f.align() {
        Some(fmt::Alignment::Left) => write!(f, "{text:<width$}"),
        Some(fmt::Alignment::Center) => write!(f, "{text:^width$}"),
        _ => write!(f, "{text:>width$}"),
    }
}

/// Writes the sum of coefficient·symbol over the terms, or 0 if there are none.
pub fn write_sum<'a, R: fmt::Display + 'a>(
    terms: impl Iterator<Item = (&'a R, String)>,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let mut text = String::new();
    for (coefficient, symbol) in terms {
        let coefficient = part(coefficient, f);
        let term = match coefficient.as_str() {
            _ if symbol.is_empty() => coefficient,
            "1" => symbol,
            "-1" => format!("-{symbol}"),
            _ => format!("{}*{symbol}", factor(coefficient)),
        };
        match term.strip_prefix('-') {
            _ if text.is_empty() => text = term,
            Some(rest) => text.extend([" - ", rest]),
            None => text.extend([" + ", &term]),
        }
    }
    write_padded(if text.is_empty() { "0" } else { &text }, f)
}

/// `[a, b, c]`
pub fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

/// The variable of a polynomial whose coefficients have used `taken` variables.
pub fn variable(taken: usize) -> String {
    ["x", "y", "z", "w"].get(taken).map_or_else(|| format!("x{taken}"), ToString::to_string)
}

/// The imaginary unit adjoined to a ring that has `taken` of them.
pub fn imaginary_unit(taken: usize) -> String {
    ["i", "j"].get(taken).map_or_else(|| format!("i{taken}"), ToString::to_string)
}

/// The units of the quaternions over a ring that has `taken` imaginary units.
pub fn quaternion_units(taken: usize) -> [String; 3] {
    ["i", "j", "k"].map(|unit| if taken == 0 { unit.into() } else { format!("{unit}{taken}") })
}
