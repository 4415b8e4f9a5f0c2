//! The last stage: trait impls that compute as the graphs do.
//!
//! `machine` writes each function's computation, `edge` the alias and the checks that its users
//! meet, and `data` the types that stand for the values of enums and structs. They rest on
//! `tyalg::__private::promote`, which the generated code calls `__`.

mod argument;
mod callee;
mod calls;
mod cycles;
mod data;
mod edge;
mod fork;
mod guard;
mod inline;
mod machine;
mod returns;
mod room;
mod run;
mod shared;
mod site;
#[cfg(test)]
mod tests;
mod traced;
mod used;
mod value;
mod widths;

pub use data::with_self;
pub use traced::write as traced;

use crate::confirm::Needs;
use crate::flow::Graph;
use crate::lints::{as_written, quiet};
use crate::parse::{Program, camel, words};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use shared::Shared;
use std::collections::BTreeSet;
use syn::{Item, Result};

/// What one part adds: items that users name, and those that they do not.
#[derive(Default)]
struct Output {
    public: TokenStream,
    private: TokenStream,
}

impl Output {
    fn add(&mut self, other: Self) {
        self.public.extend([other.public]);
        self.private.extend([other.private]);
    }
}

/// `beside` is put in the same hidden scope.
pub fn all(
    program: &Program,
    items: &[Item],
    graphs: &[Option<Graph>],
    needs: &Needs,
    beside: TokenStream,
) -> Result<TokenStream> {
    let widths = widths::Widths::of(graphs, &widths::declared(program, needs, graphs)?);
    let (mut shared, mut output) = (Shared::new(program, graphs, widths), Output::default());
    let graphs_in_order = shared.calls.callees_first().into_iter();
    let machines =
        TokenStream::from_iter(graphs_in_order.map(|(id, it)| machine::write(&mut shared, id, it)));
    for (id, function) in program.functions.iter().enumerate() {
        match &function.alias {
            Some(alias) if graphs[id].is_none() || edge::has_open_constant(function) => {
                output.public.extend([edge::refusal(function, alias)]);
            }
            Some(alias) => output.add(edge::write(&mut shared, needs, id, alias)?),
            None => {}
        }
    }
    for id in 0..program.data.len() {
        let (derives, is_recursive) =
            (needs.compares_as_derived(program, id), needs.is_recursive(id));
        output.add(data::write(&program.data[id], &derives, is_recursive));
        output.private.extend([returns::decode(program, needs, id)]);
    }
    let (Output { public, private }, constants) = (output, shared.constants());
    let (library, allowed, used) =
        (&program.options.library, &program.allowed, used::write(program));
    let allowance = crate::lints::allowance();
    // The machines are most of the code, and have no path or name that is wholly the user's.
    let [public, import, rest] = [
        quote!(#public #allowance #(#allowed)*),
        quote!(use #library::__private::promote as __;),
        quote!(#private #constants #used),
    ]
    .map(quiet);
    let added = quote!(#public const _: () = { #import #beside #machines #rest };);
    Ok(for_this_version(library, items, &added))
}

/// The library takes the additions only if it is the one that they were written for.
fn for_this_version(library: &syn::Path, items: &[Item], added: &TokenStream) -> TokenStream {
    let first = items.iter().find_map(|item| if let Item::Fn(f) = item { Some(f) } else { None });
    let first = first.map(|function| crate::spelling(&function.sig.ident)).unwrap_or_default();
    let (version, error) = (env!("CARGO_PKG_VERSION"), format_ident!("__MISMATCH_{first}"));
    let stand_ins = stand_ins(items, &quote!(#error));
    quote! {
        #library::__tyalg_and_tyalg_promote_must_be_the_same_version! {
            3 #version { #added } #error { #stand_ins }
        }
    }
}

/// The attribute that gives a trait's error this very message.
pub fn on_unimplemented(message: &str, label: &str) -> TokenStream {
    let message = message.replace('{', "{{").replace('}', "}}");
    quote!(#[diagnostic::on_unimplemented(message = #message, label = #label)])
}

pub fn refusal(items: &[Item], error: &syn::Error) -> TokenStream {
    let error = error.to_compile_error();
    // The compiler reports an error once, if each copy has the very same tokens.
    let stand_ins = stand_ins(items, &as_written(&error));
    quote!(#error #stand_ins)
}

/// A type for each function, with the error as a length within it, so that its uses add no others.
fn stand_ins(items: &[Item], error: &TokenStream) -> TokenStream {
    let mut taken = BTreeSet::from_iter(items.iter().flat_map(words));
    let mut is_free = |name: &Ident| taken.insert(name.to_string());
    let each = |item: &Item| {
        // An alias cannot stand beside a method.
        let Item::Fn(function) = item else { return None };
        let name = camel(&function.sig.ident).filter(|_| function.sig.receiver().is_none());
        let (name, visibility) = (name.filter(&mut is_free)?, &function.vis);
        let parameters =
            Vec::from_iter((0..function.sig.inputs.len()).map(|k| format_ident!("A{k}")));
        Some(quote! {
            #[doc(hidden)]
            #visibility type #name<#(#parameters = ()),*> = ([(); #error], #(#parameters),*);
        })
    };
    quiet(items.iter().filter_map(each).collect())
}
