//! Write an ordinary Rust function, and the compiler computes it in types.
//!
//! Add this crate beside `tyalg`. The language is listed in `tyalg::manual::promote`.
#![forbid(unsafe_code)]

// The stages, each with what it makes.
mod parse; // `parse::Program`: the items
mod typing; // `tree::Body`: each function with its types, and with every method written out

mod lower; // `flow::Graph`: each function as blocks and jumps

mod generate; // trait impls, which compute nothing until a type is used

mod flow;
mod tree;
mod ty;

use proc_macro2::TokenStream;
use quote::ToTokens;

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
/// `#[promote(skip)]` leaves an item of a promoted module alone. `#[promote(recursion_limit = 512)]`
/// lets recursion go deeper, in a crate that has raised its own limit to that.
#[proc_macro_attribute]
pub fn promote(
    options: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    let mut item = syn::parse_macro_input!(item as syn::Item);
    let items = parse::take_items(&mut item);
    let added =
        parse::program(options.into(), &item, &items).and_then(|program| translate(&program));
    let added = added.unwrap_or_else(|error| generate::refusal(&items, &error));
    if let syn::Item::Mod(syn::ItemMod { content: Some((_, items)), .. }) = &mut item {
        items.push(syn::Item::Verbatim(added));
        return item.into_token_stream().into();
    }
    TokenStream::from_iter([item.into_token_stream(), added]).into()
}

fn translate(program: &parse::Program) -> syn::Result<TokenStream> {
    typing::check_data(program)?;
    let mut graphs = Vec::new();
    for (id, function) in program.functions.iter().enumerate() {
        let body = (!function.is_inlined).then(|| typing::body(program, id)).transpose()?;
        graphs.push(body.map(|body| lower::graph(program, &body)).transpose()?);
    }
    generate::all(program, &graphs)
}

/// An error on these tokens.
fn refuse<T>(tokens: impl ToTokens, message: impl std::fmt::Display) -> syn::Result<T> {
    Err(syn::Error::new_spanned(tokens, message))
}
