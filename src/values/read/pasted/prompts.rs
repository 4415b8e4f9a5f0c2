//! What a program prints before a matrix: its prompt, a label and the size.

use super::Sheet;
use crate::values::read::token::{is_blank, is_name};

/// A program whose output has its own spellings.
#[derive(Clone, Copy, PartialEq)]
pub enum Program {
    Julia,
    Mathematica,
    Maxima,
    Maple,
    Pari,
    Other,
}
use Program::{Julia, Maple, Mathematica, Maxima, Other, Pari};

/// What follows the pattern, in which `0` stands for any digits.
fn after<'a>(text: &'a str, pattern: &str) -> Option<&'a str> {
    pattern.chars().try_fold(text, |rest, expected| match expected {
        '0' => Some(rest.trim_start_matches(|c: char| c.is_ascii_digit()))
            .filter(|it| it.len() < rest.len()),
        _ => rest.strip_prefix(expected),
    })
}

fn first_of<'a>(text: &'a str, patterns: &[(&str, Program)]) -> Option<(&'a str, Program)> {
    patterns.iter().find_map(|&(pattern, program)| Some((after(text, pattern)?, program)))
}

/// The command after a prompt.
fn command(line: &str) -> Option<(&str, Program)> {
    let prompts = [
        ("julia>", Julia),
        ("In[0]:=", Mathematica),
        ("(%i0)", Maxima),
        ("gp >", Pari),
        ("(0:0) gp >", Pari),
        ("?", Pari),
        ("sage:", Other),
        ("octave:", Other),
        ("In [", Other),
        (">", Other),
    ];
    // Numbers are no command, but a row with something before it.
    let is_row = |rest: &str| {
        rest.contains(|c: char| c.is_ascii_digit())
            && rest.chars().all(|c| c.is_ascii_digit() || is_blank(c) || ".,;+-".contains(c))
    };
    first_of(line, &prompts).filter(|(rest, _)| !is_row(rest))
}

/// What follows the label of an output, or the name that it was given.
fn output(line: &str) -> Option<(&str, Program)> {
    let labels = [
        ("Out[0]:", Other),
        ("Out[0]=", Mathematica),
        ("Out[0]//MatrixForm=", Mathematica),
        ("Out[0]//InputForm=", Mathematica),
        ("(%o0)", Maxima),
        ("%0 =", Pari),
    ];
    let named = |sign: &str, program| {
        let (_, rest) = line.split_once(sign).filter(|(name, _)| is_name(name.trim_end()))?;
        (rest.trim().is_empty() || rest.contains(['[', '{', '\\'])).then_some((rest, program))
    };
    first_of(line, &labels).or_else(|| named(":=", Maple)).or_else(|| named("=", Other))
}

/// The rows and columns in MATLAB's `2×3 int32 matrix`, or Julia's `2×3 Matrix{Int64}:` or
/// `2-element Vector{Int64}:`.
fn size(line: &str) -> Option<((usize, usize), Program)> {
    let program = match line {
        _ if line.ends_with(" matrix") || line.ends_with(" array") => Other,
        _ if line.ends_with(':') => Julia,
        _ => return None,
    };
    let word = line.split(' ').next()?;
    let (rows, cols) =
        word.strip_suffix("-element").map(|rows| (rows, "1")).or(word.split_once('×'))?;
    Some(((rows.parse().ok()?, cols.parse().ok()?), program))
}

impl Sheet {
    /// Markdown's fences, prompts with their commands, and the label and size of the output.
    pub(super) fn surroundings(&mut self) {
        let mut is_first = true;
        for line in self.lines() {
            let text = self.text[line.clone()].trim_start();
            let prompt = command(text)
                .filter(|(rest, _)| is_first || rest.trim_matches([' ', '>']).is_empty());
            // Maxima and Maple put the label beside the middle line.
            let label = output(text).filter(|&(rest, program)| {
                is_first
                    || ([Maxima, Maple].contains(&program) && rest.trim_start().starts_with('['))
            });
            let (end, program) = if text.starts_with("```") || text.starts_with("~~~") {
                (line.end, Other)
            } else if let Some((_, program)) = prompt {
                (line.end, program)
            } else if let Some((size, program)) = size(text).filter(|_| is_first) {
                (self.size, self.is_all_rows) = (Some((size, line.start)), true);
                (line.end, program)
            } else if let Some((rest, program)) = label {
                is_first &= rest.trim().is_empty();
                (self.place(rest).start, program)
            } else {
                is_first = false;
                continue;
            };
            if program != Other {
                (self.program, self.is_all_rows) = (program, true);
            }
            self.blank(line.start..end);
        }
    }
}
