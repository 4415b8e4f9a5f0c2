//! Write an ordinary Rust function, and the compiler computes it in types.
//!
//! Add this crate beside `tyalg`. The language is listed in `tyalg::manual::promote`.
#![forbid(unsafe_code)]

// The stages, each with what it makes.
mod parse; // `parse::Program`: the items

mod typing; // `tree::Body`: each function with its types, and with every method written out

mod lower; // `flow::Graph`: each function as blocks and jumps

mod optimise; // the same graph, with less to carry

mod confirm; // witnesses, by which the compiler confirms what each name was taken to mean

mod generate; // trait impls, which compute nothing until a type is used

mod compiler;
mod flow;
mod lints;
mod methods;
mod options;
mod original;
mod primitive;
#[cfg(test)]
mod testing;
mod trace;
mod tree;
mod ty;

use options::Options;
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use std::collections::BTreeSet;
use syn::ext::IdentExt;

/// Adds to a function a type of the same name in UpperCamelCase, which trait resolution computes.
/// The function stays as it is written. On an inline module, it does so for every function and
/// constant, and they may use each other and the module's enums and structs.
///
/// ```
/// use tyalg::{assert_type_eq, nat};
/// use tyalg_promote::promote;
///
/// #[promote]
/// fn collatz_steps(start: u64) -> u64 {
///     let (mut n, mut steps) = (start, 0);
///     while n != 1 {
///         n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
///         steps += 1;
///     }
///     steps
/// }
///
/// assert_type_eq!(CollatzSteps<nat!(27)>, nat!(111));
/// assert_eq!(collatz_steps(27), 111);
/// ```
///
/// | Option | Effect |
/// |---|---|
/// | `skip` | On an item of a promoted module: leaves it alone. |
/// | `trace` | Lets `tyalg::trace::trace` show the steps of a call. |
/// | `steps = 200_000` | Allows more than 50,000 steps, and deeper recursion in proportion. |
/// | `recursion_limit = 512` | Remembers deeper calls, in a crate that has raised its own limit. |
/// | `portable` | In a library that has raised its limit: keeps the types usable in crates that have not. |
/// | `crate = path` | Where `tyalg` is, if it is renamed or comes through another crate. |
#[proc_macro_attribute]
pub fn promote(
    options: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    expand(options.into(), item.into()).into()
}

fn expand(options: TokenStream, written: TokenStream) -> TokenStream {
    // The compiler has parsed it already, so this fails only on syntax that is newer than syn.
    let item = match parse::item(written.clone()) {
        Ok(item) => item,
        Err(error) => return TokenStream::from_iter([written, error.to_compile_error()]),
    };
    let items = parse::items_of(&item);
    let added = Options::parse(options, &item)
        .and_then(|options| parse::program(options, &item, &items))
        .and_then(|program| translate(&program, &items))
        .unwrap_or_else(|error| generate::refusal(&items, &error));
    original::with(written, &item, added)
}

fn translate(program: &parse::Program, items: &[syn::Item]) -> syn::Result<TokenStream> {
    let mut assumed = confirm::Assumptions::default();
    typing::check_data(program, &mut assumed)?;
    let (mut graphs, mut read) =
        (Vec::from_iter(program.functions.iter().map(|_| None)), BTreeSet::new());
    let mut traced = Vec::from_iter(program.functions.iter().map(|_| None));
    let is_eager =
        |&id: &usize| !program.functions[id].is_lazy && !program.functions[id].takes_closure;
    let mut pending = BTreeSet::from_iter((0..graphs.len()).filter(is_eager));
    while let Some(id) = pending.pop_first() {
        read.insert(id);
        let body = typing::body(program, id, &mut assumed)?;
        graphs[id] =
            (!body.is_abstract).then(|| lower::graph(program, &body, false)).transpose()?;
        if program.options.is_traced && !body.is_abstract {
            traced[id] = Some(lower::graph(program, &body, true)?);
        }
        pending.extend(
            graphs[id].iter().flat_map(flow::Graph::callees).filter(|it| !read.contains(it)),
        );
    }
    let mut calls = graphs.iter().flatten().flat_map(|graph| &graph.instances);
    if let Some(call) = calls.find(|call| graphs[call.function].is_none()) {
        return Err(syn::Error::new(call.span, lower::ABSTRACT));
    }
    optimise::all(&mut graphs);
    typing::reread_generically(program, &mut assumed, |id| read.contains(&id));
    let needs = confirm::Needs::of(program, &graphs)?;
    let mut beside = confirm::witnesses(program, &assumed, &needs);
    if program.options.is_traced {
        let sites = trace::instrument(&mut traced, program.options.traced_steps());
        optimise::all(&mut traced);
        beside.extend([lints::quiet(generate::traced(program, &needs, &traced, &sites)?)]);
    }
    generate::all(program, items, &graphs, &needs, beside)
}

/// An error on these tokens.
fn refuse<T>(tokens: impl ToTokens, message: impl std::fmt::Display) -> syn::Result<T> {
    Err(syn::Error::new_spanned(tokens, message))
}

/// A name as the compiler compares it: `r#x` is `x`.
fn spelling(name: &Ident) -> String {
    name.unraw().to_string()
}

/// The last name of a path.
fn last(path: &syn::Path) -> &syn::PathSegment {
    path.segments.last().expect("a path has a segment")
}
