//! The attributes at the top of the user's crate. They are read as text: the compiler's lexer would
//! read the file by our edition, and report to the user whatever it did not like.

/// The number in `#![recursion_limit = "…"]`.
pub fn recursion_limit(source: &str) -> Option<usize> {
    let mut rest = source.trim_start_matches('\u{feff}');
    if rest.strip_prefix("#!").is_some_and(|line| !blank(line).starts_with('[')) {
        rest = rest.split_once('\n')?.1;
    }
    loop {
        let inside = past(rest, &["#", "!", "["])?;
        if let Some(value) = past(inside, &["recursion_limit", "="]) {
            return blank(value).split('"').nth(1)?.parse().ok();
        }
        rest = past_brackets(inside)?;
    }
}

/// What follows these tokens.
fn past<'t>(text: &'t str, tokens: &[&str]) -> Option<&'t str> {
    tokens.iter().try_fold(text, |text, token| blank(text).strip_prefix(token))
}

/// What follows any spaces and comments.
fn blank(mut text: &str) -> &str {
    let mut depth = 0_usize;
    loop {
        (text, depth) = match (text.get(..2), text.chars().next()) {
            (Some("/*"), _) => (&text[2..], depth + 1),
            (Some("*/"), _) if depth > 0 => (&text[2..], depth - 1),
            (Some("//"), _) if depth == 0 => (text.split_once('\n').unwrap_or_default().1, 0),
            (_, Some(c)) if depth > 0 || c.is_whitespace() => (&text[c.len_utf8()..], depth),
            _ => return text,
        };
    }
}

/// What follows the `]` of a bracket that is open.
fn past_brackets(mut text: &str) -> Option<&str> {
    let mut depth = 1;
    while depth > 0 {
        let mut letters = blank(text).chars();
        let (first, rest) = (letters.next()?, letters.as_str());
        depth += i32::from(first == '[') - i32::from(first == ']');
        let (hashes, after) = rest.split_at(rest.len() - rest.trim_start_matches('#').len());
        text = match first {
            'r' if after.starts_with('"') => after[1..].split_once(&format!("\"{hashes}"))?.1,
            '"' => past_quote(rest, first)?,
            '\'' if rest.starts_with('\\') || letters.nth(1) == Some(first) => {
                past_quote(rest, first)?
            }
            _ => rest,
        };
    }
    Some(text)
}

/// What follows the end of a string or a character.
fn past_quote(text: &str, quote: char) -> Option<&str> {
    let mut letters = text.chars();
    loop {
        match letters.next()? {
            '\\' => drop(letters.next()),
            letter if letter == quote => return Some(letters.as_str()),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::recursion_limit;

    const LIMIT: &str = "#![recursion_limit = \"512\"]";

    #[test]
    fn the_limit_is_found_after_whatever_may_stand_before_it() {
        for before in [
            "",
            "\u{feff}#!/bin/run [\n",
            "//! A crate, é.\r\n/* a /* nested ] */ é comment */",
            r###"#![doc = "] \" \\"] # ! [doc = r#" "] \"#] #![a(b[']'], '\'', &'a c)]"###,
        ] {
            assert_eq!(recursion_limit(&format!("{before}{LIMIT} #a#b '")), Some(512), "{before}");
        }
        assert_eq!(recursion_limit("#![ recursion_limit /* \" */ = r#\"64\"# ]"), Some(64));
    }

    #[test]
    fn only_the_crates_own_attribute_is_read() {
        for before in ["// ", "/* ", "mod m { ", "#![doc = r#\"", "#![a(", "#![doc = \"\\", "#!é"]
        {
            assert_eq!(recursion_limit(&format!("{before}{LIMIT}")), None, "{before}");
        }
    }
}
