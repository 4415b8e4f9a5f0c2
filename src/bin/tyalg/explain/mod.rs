//! `tyalg explain`: compiler output, with numerals and lists as people write them.

mod digits;

use crate::failure::{Outcome, print};
use crate::input::unreadable;
use std::io::{self, BufRead};
use std::ops::Range;
use tyalg::prelude::{Integer, Ring};

const DEPTH_LIMIT: usize = 1000;
/// What the compiler writes for the part of a type that it leaves out, and what is written for it.
const OMITTED: [&str; 2] = ["...", "_"];
const GAP: &str = "…";

pub fn run() -> Outcome<()> {
    let (mut input, mut line, mut mismatch) = (io::stdin().lock(), Vec::new(), String::new());
    while input.read_until(b'\n', &mut line).map_err(unreadable)? > 0 {
        match str::from_utf8(&line).map(keeping_colour) {
            // A mismatch is held until its end, since its parts explain each other.
            Ok(text) if text.contains("[E0308]") || text.contains("[E0271]") => {
                print(digits::restored(&std::mem::replace(&mut mismatch, text)))?
            }
            Ok(text) if !mismatch.is_empty() && !text.trim().is_empty() => mismatch += &text,
            other => {
                print(digits::restored(&std::mem::take(&mut mismatch)))?;
                print(other.as_ref().map_or(&line[..], String::as_bytes))?;
            }
        }
        line.clear();
    }
    print(digits::restored(&mismatch))
}

/// A line rewritten. An escape sequence inside a rewritten type moves to its end, so the colour
/// of what follows is kept. Quoted source is left alone, because carets point into it.
fn keeping_colour(line: &str) -> String {
    let (mut plain, mut escapes, mut rest) = (String::new(), Vec::new(), line);
    while let Some(start) = rest.find("\x1b[") {
        let length = rest[start + 2..]
            .find(|c| ('@'..='~').contains(&c))
            .map_or(rest.len() - start, |end| end + 3);
        plain += &rest[..start];
        escapes.push((plain.len(), &rest[start..start + length]));
        rest = &rest[start + length..];
    }
    plain += rest;
    let is_source =
        plain.split_once(" |").is_some_and(|(margin, _)| margin.trim().parse::<u32>().is_ok());

    let mut escapes = escapes.into_iter().peekable();
    let (mut result, mut done) = (String::new(), 0);
    let last = (plain.len()..plain.len(), String::new());
    for (span, replacement) in
        replacements(if is_source { "" } else { &plain }, 0).into_iter().chain([last])
    {
        while let Some((position, escape)) = escapes.next_if(|escape| escape.0 <= span.start) {
            result.extend([&plain[done..position.max(done)], escape]);
            done = done.max(position);
        }
        result.extend([&plain[done..span.start], &replacement]);
        done = span.end;
    }
    result
}

/// Text without colour, rewritten.
pub fn rewrite(text: &str) -> String {
    rewrite_at(text, 0)
}

fn rewrite_at(text: &str, depth: usize) -> String {
    let mut result = text.to_string();
    replacements(text, depth)
        .into_iter()
        .rev()
        .for_each(|(span, replacement)| result.replace_range(span, &replacement));
    result
}

fn in_path(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn replacements(text: &str, depth: usize) -> Vec<(Range<usize>, String)> {
    let (mut found, mut position) = (Vec::new(), 0);
    while let Some(offset) = text[position..].find(in_path).filter(|_| depth < DEPTH_LIMIT) {
        let start = position + offset;
        let path = path_at(&text[start..]);
        position = start + path.len();
        let in_file_name = text[..start].ends_with(['/', '\\'])
            || text[position..].starts_with(['/', '\\'])
            || text[position..].starts_with(".rs");
        if let Some((ty, length)) = Type::at(&text[start..]).filter(|_| !in_file_name)
            && let Some(spelled) = ty.spell(depth)
        {
            position = start + length;
            found.push((start..position, spelled));
        }
    }
    found
}

/// `a::b::C`
fn path_at(text: &str) -> &str {
    let mut end = 0;
    loop {
        end += text[end..].find(|c| !in_path(c)).unwrap_or(text.len() - end);
        if !text[end..].strip_prefix("::").is_some_and(|rest| rest.starts_with(in_path)) {
            return &text[..end];
        }
        end += 2;
    }
}

/// A named type, with its arguments as they are written.
struct Type<'a> {
    name: &'a str,
    is_ours: bool,
    arguments: Vec<&'a str>,
}

impl<'a> Type<'a> {
    /// The type at the start of the text, and its length.
    fn at(text: &'a str) -> Option<(Self, usize)> {
        let path = path_at(text);
        let (module, name) = path.rsplit_once("::").unwrap_or(("", path));
        let from = |names: &[&str]| names.contains(&module.split("::").next().unwrap_or(""));
        if !from(&[
            "",
            "tyalg",
            "typenum",
            "frunk",
            "frunk_core",
            "generic_array",
            "types",
            "forms",
            "hlist",
            "uint",
            "bit",
        ]) {
            return None;
        }
        let mut ty = Self { name, is_ours: from(&["tyalg", "types"]), arguments: Vec::new() };
        if !text[path.len()..].starts_with('<') {
            return Some((ty, path.len()));
        }
        let (mut open, mut start) = (0, path.len() + 1);
        for (k, c) in text.char_indices().skip_while(|(k, _)| *k < path.len()) {
            let closes = ">)]".contains(c) && !text[..k].ends_with('-');
            open += i32::from("<([".contains(c)) - i32::from(closes);
            if open == 0 || (open == 1 && c == ',') {
                ty.arguments.push(text[start..k].trim());
                start = k + 1;
            }
            if open == 0 || open > DEPTH_LIMIT as i32 {
                return (open == 0).then_some((ty, k + 1));
            }
        }
        None
    }

    fn whole(text: &'a str) -> Option<Self> {
        Self::at(text).filter(|found| found.1 == text.len()).map(|found| found.0)
    }

    fn spell(&self, depth: usize) -> Option<String> {
        let inner = |text: &str| {
            if OMITTED.contains(&text) { GAP.into() } else { rewrite_at(text, depth + 1) }
        };
        let digits = |text| {
            Some(inner(text)).filter(|n| {
                n.trim_start_matches('-').chars().all(|c| c.is_ascii_digit() || GAP.contains(c))
            })
        };
        Some(match (self.name, &self.arguments[..]) {
            (name, [])
                if name.len() == 2
                    && name.starts_with('D')
                    && name.ends_with(|c: char| c.is_ascii_digit()) =>
            {
                name[1..].into()
            }
            ("Dec", [high, low]) => (digits(high)? + &digits(low)?).replace("……", GAP),
            ("Plus", [n]) => format!("+{}", digits(n)?),
            ("Minus" | "NInt", [n]) => format!("-{}", digits(n)?),
            ("PInt", [n]) => format!("+{}", digits(n)?),
            ("Ratio", [n, d]) => {
                format!("{}/{}", inner(n).trim_start_matches('+'), inner(d).trim_start_matches('+'))
            }
            ("UTerm" | "Z0", []) => "0".into(),
            ("UInt", [_, _]) => self.binary()?.to_string(),
            ("Succ", [_]) => format!("peano!({})", self.unary()?),
            ("HNil" | "ATerm", []) => "[]".into(),
            ("HCons" | "TArr", [head, tail]) => match inner(tail) {
                rest if rest == "[]" => format!("[{}]", inner(head)),
                rest if rest.starts_with('[') => format!("[{}, {}", inner(head), &rest[1..]),
                rest => format!("[{}, {}{rest}]", inner(head), if rest == GAP { "" } else { ".." }),
            },
            ("R" | "G" | "B" | "W" | "Zero" | "True" | "False", []) if self.is_ours => {
                self.name.into()
            }
            _ => return None,
        })
    }

    /// The value of a typenum natural, if all of it is shown.
    fn binary(&self) -> Option<Integer> {
        match (self.name, &self.arguments[..]) {
            ("UTerm" | "B0", []) => Some(0.into()),
            ("B1", []) => Some(Integer::one()),
            ("UInt", [high, bit]) => {
                Some(Self::whole(high)?.binary()? * Integer::from(2) + Self::whole(bit)?.binary()?)
            }
            _ => None,
        }
    }

    fn unary(&self) -> Option<usize> {
        match (self.name, &self.arguments[..]) {
            ("Zero", []) => Some(0),
            ("Succ", [n]) => Some(Self::whole(n)?.unary()? + 1),
            _ => None,
        }
    }
}
