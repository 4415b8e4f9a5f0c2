//! Format strings: the text of `format!`, and of the message of a panic.

use super::macros::text;
use crate::refuse;
use proc_macro2::Ident;
use syn::{Expr, Result, parse_quote};

pub enum Piece {
    Text(String),
    /// The argument at this position, how it is to be written, and the braces as they were.
    Hole(usize, Option<Style>, String),
}

/// What stands after the colon, where that is understood.
#[derive(Clone, Copy)]
pub struct Style {
    pub fill: char,
    /// One of `<`, `^` and `>`.
    pub align: Option<char>,
    pub has_sign: bool,
    pub has_prefix: bool,
    pub has_zeros: bool,
    pub width: usize,
    /// One of `?`, `b`, `o`, `x` and `X`.
    pub kind: Option<char>,
}

/// The pieces of the string that comes first, and its arguments, with those that it captures last.
pub fn read(written: &[Expr]) -> Result<(Vec<Piece>, Vec<Expr>)> {
    let Some((string, source)) = written.first().and_then(|first| Some((first, text(first)?)))
    else {
        return refuse(written.first(), "cannot promote this message: write a string literal");
    };
    let mut arguments = Vec::from_iter(written[1..].iter().map(named));
    let (mut pieces, mut rest, mut positions) = (Vec::new(), &*source, 0..);
    while let Some(k) = rest.find(['{', '}']) {
        let (before, brace) = rest.split_at(k);
        pieces.push(Piece::Text(before.into()));
        let Some((inside, after)) = brace[1..]
            .split_once('}')
            .filter(|_| brace.starts_with('{') && !brace.starts_with("{{"))
        else {
            pieces.push(Piece::Text(brace[..1].into()));
            rest = brace.get(2..).unwrap_or_default();
            continue;
        };
        let (name, spec) = inside.split_once(':').unwrap_or((inside, ""));
        // A precision of `*` takes an argument too.
        positions.start += usize::from(spec.contains(".*"));
        let position = match (name.trim(), name.trim().parse()) {
            ("", _) => positions.next().expect("it has no end"),
            (_, Ok(position)) => position,
            (name, _) => position_of(name, string, &mut arguments)?,
        };
        pieces.push(Piece::Hole(position, style(spec), format!("{{{inside}}}")));
        rest = after;
    }
    pieces.push(Piece::Text(rest.into()));
    if pieces.iter().any(|piece| matches!(piece, Piece::Hole(k, ..) if *k >= arguments.len())) {
        return refuse(string, "expected more arguments");
    }
    Ok((pieces, arguments.into_iter().map(|argument| argument.1).collect()))
}

type Argument = (Option<String>, Expr);

fn named(argument: &Expr) -> Argument {
    match argument {
        Expr::Assign(syn::ExprAssign { left, right, .. }) => {
            (crate::parse::words(left).pop(), (**right).clone())
        }
        other => (None, other.clone()),
    }
}

/// A name that no argument has is that of a variable, as seen from the string.
fn position_of(name: &str, string: &Expr, arguments: &mut Vec<Argument>) -> Result<usize> {
    if let Some(position) = arguments.iter().position(|it| it.0.as_deref() == Some(name)) {
        return Ok(position);
    }
    let raw = syn::parse::Parser::parse_str(<Ident as syn::ext::IdentExt>::parse_any, name);
    let mut variable = raw.map_err(|error| syn::Error::new_spanned(string, error))?;
    variable.set_span(syn::spanned::Spanned::span(string));
    arguments.push((
        Some(name.into()),
        syn::parse2(quote::quote!(#variable)).unwrap_or(parse_quote!(())),
    ));
    Ok(arguments.len() - 1)
}

fn style(spec: &str) -> Option<Style> {
    let is_align = |c: &char| "<^>".contains(*c);
    let (fill, mut rest) = match Vec::from_iter(spec.chars())[..] {
        [fill, second, ..] if is_align(&second) => (fill, &spec[fill.len_utf8()..]),
        _ => (' ', spec),
    };
    let mut take = |test: &dyn Fn(&char) -> bool| {
        let taken = rest.chars().next().filter(test)?;
        rest = &rest[1..];
        Some(taken)
    };
    let align = take(&is_align);
    let [has_sign, has_prefix, has_zeros] =
        ['+', '#', '0'].map(|flag| take(&|c| *c == flag).is_some());
    let digits = String::from_iter(std::iter::from_fn(|| take(&char::is_ascii_digit)));
    let (width, kind) = (digits.parse().unwrap_or(0), take(&|c| "?boxX".contains(*c)));
    rest.trim().is_empty().then_some(Style {
        fill,
        align,
        has_sign,
        has_prefix,
        has_zeros,
        width,
        kind,
    })
}
