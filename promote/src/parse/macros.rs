//! The macros of the standard library that a promoted function may use.
//!
//! Each becomes a call of its own path, with a mark, so that the later stages meet its arguments as
//! plain syntax: the array of `vec!`, the `match` of `matches!`, or a condition and a message.

use super::format::{self, Piece};
use super::tidy::group_patterns;
use crate::{last, refuse, spelling};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Expr, ExprCall, ExprMacro, Result, Token, parse_quote};

const MARK: &str = "__macro";

/// A standard macro, by the name that it was taken for.
pub struct Call<'a> {
    pub path: &'a syn::Path,
    pub name: String,
    pub meaning: Meaning<'a>,
    /// The user's message and its arguments, as they were written.
    pub formatted: TokenStream,
}

pub enum Meaning<'a> {
    /// The vector of the items of an array.
    Vector(&'a Expr),
    Plain(&'a Expr),
    /// The text of these pieces, with their arguments.
    Format(Vec<Piece>, Vec<&'a Expr>),
    /// A panic with this message, unless the condition holds.
    Check(&'a Expr, Message),
    /// A panic with this message.
    Panic(Message),
}

/// A message's pieces and arguments. Without any, it is the one text.
pub type Message = (Vec<Piece>, Vec<Expr>);

/// What `expand` made, if the call is one of those.
pub fn recognise(call: &ExprCall) -> Option<Call<'_>> {
    let mark = call.attrs.iter().find(|attribute| attribute.path().is_ident(MARK))?;
    let Expr::Path(syn::ExprPath { path, .. }) = &*call.func else { return None };
    let (name, first) = (spelling(&last(path).ident), &call.args[0]);
    let formatted: TokenStream = mark.parse_args().ok()?;
    let written = Punctuated::<Expr, Token![,]>::parse_terminated.parse2(formatted.clone()).ok()?;
    let written = Vec::from_iter(written);
    let usual = call.args.last().and_then(text).map(|text| (vec![Piece::Text(text)], Vec::new()));
    let meaning =
        match (&*name, first, if written.is_empty() { usual } else { format::read(&written).ok() })
        {
            ("vec", ..) => Meaning::Vector(first),
            ("format", Expr::Tuple(all), Some((pieces, _))) => {
                Meaning::Format(pieces, all.elems.iter().collect())
            }
            ("matches", ..) | (.., None) => Meaning::Plain(first),
            (.., Some(message)) if call.args.len() == 1 => Meaning::Panic(message),
            (.., Some(message)) => Meaning::Check(first, message),
        };
    Some(Call { path, name, meaning, formatted })
}

pub fn expand(ExprMacro { attrs, mac: call }: &ExprMacro) -> Result<Expr> {
    let (path, tokens) = (&call.path, group_patterns(call.tokens.clone()));
    let name = spelling(&last(path).ident);
    let written = || Punctuated::<Expr, Token![,]>::parse_terminated.parse2(tokens.clone());
    let written = || written().map(Vec::from_iter);
    let panic = |usual: &str| Ok::<_, syn::Error>(vec![message(&written()?, usual)?]);
    let arguments = match &*name {
        "vec" => vec![syn::parse2(quote!([#tokens]))?],
        "format" => {
            let arguments = format::read(&written()?)?.1;
            vec![parse_quote!((#(&(#arguments),)*))]
        }
        "matches" => vec![matches.parse2(tokens.clone())?],
        "panic" => panic("explicit panic")?,
        "unreachable" => panic("entered unreachable code")?,
        "todo" | "unimplemented" => panic("not implemented")?,
        "assert" | "debug_assert" => assertion(call, None, &written()?)?,
        "assert_eq" | "debug_assert_eq" => assertion(call, Some(parse_quote!(==)), &written()?)?,
        "assert_ne" | "debug_assert_ne" => assertion(call, Some(parse_quote!(!=)), &written()?)?,
        "print" | "println" | "eprint" | "eprintln" | "dbg" => {
            let advice = "return the value, and see it with `reveal!`";
            return refuse(path, format!("cannot promote `{name}!`: types cannot print; {advice}"));
        }
        _ => {
            let message = format!(
                "cannot promote `{name}!`: write out what it means; \
                 `vec!`, `format!`, `matches!`, `assert!` and `panic!` are understood"
            );
            return refuse(path, message);
        }
    };
    let before = match &*name {
        "vec" | "matches" => None,
        _ if name.ends_with("_eq") || name.ends_with("_ne") => Some(2),
        _ => Some(usize::from(name.ends_with("assert"))),
    };
    let formatted = match before {
        _ if name == "format" => Some(tokens.clone()),
        before => before.map(|count| formatted(&written()?[count..])).transpose()?,
    };
    let mark = format_ident!("{MARK}");
    Ok(Expr::Call(ExprCall {
        attrs: attrs.iter().cloned().chain([parse_quote!(#[#mark(#formatted)])]).collect(),
        func: parse_quote!(#path),
        paren_token: syn::token::Paren(call.delimiter.span().join()),
        args: arguments.into_iter().collect(),
    }))
}

fn matches(input: ParseStream<'_>) -> Result<Expr> {
    let (value, _): (Expr, Token![,]) = (input.parse()?, input.parse()?);
    let pattern = syn::Pat::parse_multi_with_leading_vert(input)?;
    let guard = input.parse::<Option<Token![if]>>()?.map(|_| input.parse::<Expr>());
    let guard = guard.transpose()?.into_iter();
    input.parse::<Option<Token![,]>>()?;
    Ok(parse_quote!(match (#value) { #pattern #(if #guard)* => true, _ => false }))
}

/// The condition and the message.
fn assertion(call: &syn::Macro, op: Option<syn::BinOp>, written: &[Expr]) -> Result<Vec<Expr>> {
    let (condition, rest) = match (op, written) {
        (None, [condition, rest @ ..]) => (condition.clone(), rest),
        (Some(op), [left, right, rest @ ..]) => {
            let [left, right] = [left, right].map(|side| Box::new(side.clone()));
            (syn::ExprBinary { attrs: Vec::new(), left, op, right }.into(), rest)
        }
        _ => return refuse(call, "expected more arguments"),
    };
    let message = message(rest, &format!("assertion failed: {}", source(&condition)))?;
    Ok(vec![condition, message])
}

/// The usual message, which stands unless the user has written one.
fn message(written: &[Expr], usual: &str) -> Result<Expr> {
    if !written.is_empty() {
        format::read(written)?;
    }
    Ok(parse_quote!(#usual))
}

/// A message's arguments are not computed in types, so they must not keep the panic from coming.
fn formatted(written: &[Expr]) -> Result<TokenStream> {
    fn leaves(tokens: TokenStream) -> bool {
        tokens.into_iter().any(|tree| match tree {
            TokenTree::Group(group) => leaves(group.stream()),
            other => ["?", "return", "break", "continue"].contains(&&*other.to_string()),
        })
    }
    let all = quote!(#(#written),*);
    if leaves(all.clone()) {
        return refuse(all, "cannot promote a jump or a `?` in a message: bind the value first");
    }
    Ok(all)
}

/// The value of a string literal.
pub fn text(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. }) => Some(text.value()),
        Expr::Group(group) => text(&group.expr),
        _ => None,
    }
}

/// The expression, spaced about as a person would.
fn source(expr: &Expr) -> String {
    let tight =
        [(" . ", "."), (" :: ", "::"), (" ,", ","), (" [", "["), (" ()", "()"), ("! ", "!")];
    let text = expr.to_token_stream().to_string();
    tight.iter().fold(text, |text, (loose, tight)| text.replace(loose, tight))
}
