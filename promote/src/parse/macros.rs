//! The macros of the standard library that a promoted function may use.

use crate::refuse;
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Expr, Result, Token, parse_quote};

pub enum Expansion {
    Plain(Expr),
    /// A panic with this message, unless the condition holds.
    Check(Expr, String),
}

pub fn expand(call: &syn::Macro) -> Result<Expansion> {
    let name = call.path.segments[call.path.segments.len() - 1].ident.to_string();
    let arguments = || {
        call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated).map(Vec::from_iter)
    };
    let check = |condition: Expr, rest: &[Expr], usual: String| match rest.first() {
        Some(Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. })) => {
            Ok(Expansion::Check(condition, text.value().replace("{{", "{").replace("}}", "}")))
        }
        Some(other) => refuse(other, "cannot promote this message: write a string literal"),
        None => Ok(Expansion::Check(condition, usual)),
    };
    let assertion = |condition: Expr, rest: &[Expr]| {
        let written = if rest.is_empty() { source(&condition) } else { String::new() };
        check(condition, rest, format!("assertion failed: {written}"))
    };
    let never = |usual: &str| check(parse_quote!(false), &arguments()?, usual.into());
    match name.strip_prefix("debug_").unwrap_or(&name) {
        "vec" => {
            let tokens = &call.tokens;
            syn::parse2(quote::quote!([#tokens])).map(Expansion::Plain)
        }
        "matches" => call.parse_body_with(|input: ParseStream<'_>| {
            let (value, _): (Expr, Token![,]) = (input.parse()?, input.parse()?);
            let pattern = syn::Pat::parse_multi_with_leading_vert(input)?;
            let guard = input
                .parse::<Option<Token![if]>>()?
                .map(|_| input.parse::<Expr>())
                .transpose()?
                .into_iter();
            input.parse::<Option<Token![,]>>()?;
            Ok(Expansion::Plain(
                parse_quote!(match (#value) { #pattern #(if #guard)* => true, _ => false }),
            ))
        }),
        "panic" => never("explicit panic"),
        "unreachable" => never("entered unreachable code"),
        "todo" | "unimplemented" => never("not implemented"),
        kind @ ("assert" | "assert_eq" | "assert_ne") => match (kind, &arguments()?[..]) {
            ("assert", [condition, rest @ ..]) => assertion(condition.clone(), rest),
            ("assert_eq", [a, b, rest @ ..]) => assertion(comparison(a, parse_quote!(==), b), rest),
            ("assert_ne", [a, b, rest @ ..]) => assertion(comparison(a, parse_quote!(!=), b), rest),
            _ => refuse(call, "expected more arguments"),
        },
        "print" | "println" | "eprint" | "eprintln" | "dbg" => refuse(
            &call.path,
            format!(
                "cannot promote `{name}!`: types cannot print; return the value, and see it with `reveal!`"
            ),
        ),
        _ => refuse(
            &call.path,
            format!(
                "cannot promote `{name}!`: write out what it means; `vec!`, `matches!`, `assert!` and `panic!` are understood"
            ),
        ),
    }
}

fn comparison(a: &Expr, op: syn::BinOp, b: &Expr) -> Expr {
    Expr::Binary(syn::ExprBinary {
        attrs: Vec::new(),
        left: Box::new(a.clone()),
        op,
        right: Box::new(b.clone()),
    })
}

/// The expression, spaced about as a person would.
fn source(e: &Expr) -> String {
    let tight =
        [(" . ", "."), (" :: ", "::"), (" ,", ","), (" [", "["), (" ()", "()"), ("! ", "!")];
    tight
        .iter()
        .fold(e.to_token_stream().to_string(), |text, (loose, tight)| text.replace(loose, tight))
}
