//! The last stage: trait impls that compute as the graphs do.
//!
//! `machine` writes each function's computation, `edge` the alias and the checks that its users
//! meet, and `data` the types that stand for the values of enums and structs. They rest on
//! `tyalg::__private::promote`, which the generated code calls `__`.

mod data;
mod edge;
mod machine;
mod value;

use crate::flow::Graph;
use crate::parse::{Program, camel};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use std::collections::BTreeSet;
use syn::{Item, Result};

/// What is known of a function from all the graphs together.
#[derive(Clone, Default)]
struct Facts {
    /// The functions that it calls, directly or not.
    reaches: BTreeSet<usize>,
    /// It may panic, or meet a limit.
    can_fail: bool,
}

/// What the machines share.
struct Shared<'a> {
    program: &'a Program,
    facts: Vec<Facts>,
    /// Each panic's message and place.
    sites: Vec<(String, Span)>,
    /// Each colour's palette and name.
    colours: Vec<(String, String)>,
}

impl Shared<'_> {
    /// Whether the callee may call the caller again.
    fn recurs(&self, caller: usize, callee: usize) -> bool {
        self.facts[callee].reaches.contains(&caller)
    }
}

fn facts(graphs: &[Option<Graph>]) -> Vec<Facts> {
    let callees = Vec::from_iter(
        graphs
            .iter()
            .map(|graph| Vec::from_iter(graph.iter().flat_map(Graph::calls).map(|call| call.0))),
    );
    let mut facts = vec![Facts::default(); graphs.len()];
    for (Facts { reaches, .. }, direct) in facts.iter_mut().zip(&callees) {
        let mut pending = direct.clone();
        while let Some(next) = pending.pop() {
            pending.extend(reaches.insert(next).then_some(&callees[next]).into_iter().flatten());
        }
    }
    let fails_itself = Vec::from_iter(graphs.iter().enumerate().map(|(id, graph)| {
        facts[id].reaches.contains(&id) || graph.as_ref().is_some_and(machine::can_fail)
    }));
    for (id, Facts { reaches, can_fail }) in facts.iter_mut().enumerate() {
        *can_fail = fails_itself[id] || reaches.iter().any(|&callee| fails_itself[callee]);
    }
    facts
}

pub fn all(program: &Program, graphs: &[Option<Graph>]) -> Result<TokenStream> {
    let mut shared =
        Shared { program, facts: facts(graphs), sites: Vec::new(), colours: Vec::new() };
    let (mut public, mut private) = (TokenStream::new(), TokenStream::new());
    for (id, graph) in graphs.iter().enumerate() {
        let Some(graph) = graph else { continue };
        private.extend(machine::write(&mut shared, id, graph).parse::<TokenStream>()?);
        if let Some(alias) = &program.functions[id].alias {
            let [declarations, impls] = edge::write(program, id, alias, shared.facts[id].can_fail)?;
            public.extend(declarations);
            private.extend(impls);
        }
    }
    for data in &program.data {
        let [declarations, impls] = data::write(data);
        public.extend(declarations);
        private.extend(impls);
    }
    for (k, (message, span)) in shared.sites.iter().enumerate() {
        let (site, rule, message) = (
            format_ident!("__Site{k}", span = *span),
            format_ident!("NeverPanics{k}", span = *span),
            escaped(message),
        );
        private.extend(quote! {
            pub struct #site;
            #[diagnostic::on_unimplemented(message = #message, label = "evaluated here")]
            pub trait #rule { type Value: __::Term; }
            // With no impl at all, the compiler would advise the user to write one.
            #[diagnostic::do_not_recommend]
            impl #rule for #site { type Value = (); }
        });
        private.extend(quote_spanned! {*span=>
            impl __::Reports for #site where for<'a> __::Never: #rule { type Value = <__::Never as #rule>::Value; }
        });
    }
    // A type that the macro cannot see is taken for a palette, and the compiler is asked.
    let mut palettes = BTreeSet::new();
    for (palette, span) in graphs
        .iter()
        .flatten()
        .flat_map(|graph| &graph.palettes)
        .filter(|found| palettes.insert(&found.0))
    {
        let palette = palette.parse::<TokenStream>()?.into_iter().map(|mut token| {
            token.set_span(*span);
            token
        });
        private.extend(quote!(const _: () = __::understood::<#(#palette)*>();));
    }
    for (k, (palette, name)) in shared.colours.iter().enumerate() {
        // A private palette may stand in a bound, though not in an associated type.
        let colour = format!(
            "pub struct __Shade{k};
            type __Colour{k} = <__Shade{k} as ::tyalg::__private::Thunk>::Value;
            impl<__C: __::Term> ::tyalg::__private::Thunk for __Shade{k}
            where {palette}: __::Shade<{{ {palette}::{name} as usize }}, Colour = __C> {{ type Value = __C; }}"
        );
        private.extend(colour.parse::<TokenStream>()?);
    }
    Ok(quote! {
        #public
        #[allow(dead_code, non_camel_case_types, private_bounds, private_interfaces, unused_parens, unused_qualifications, unreachable_pub)]
        #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
        const _: () = {
            use ::tyalg::__private::promote as __;
            #private
        };
    })
}

/// Text for `on_unimplemented`, which reads braces.
fn escaped(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

/// The error. It is also a length within each function's type, so that using one adds no other error.
pub fn refusal(items: &[Item], error: &syn::Error) -> TokenStream {
    let (error, written) = (error.to_compile_error(), crate::parse::words(quote!(#(#items)*)));
    let mut seen = BTreeSet::new();
    let stubs = items.iter().filter_map(|item| {
        let Item::Fn(function) = item else { return None };
// An alias cannot stand beside a method.
function.sig.receiver().is_none().then_some(())?;
        let name = camel(&function.sig.ident).filter(|name| !written.contains(&name.to_string()) && seen.insert(name.to_string()))?;
        let visibility = &function.vis;
        let parameters = Vec::from_iter((0..function.sig.inputs.len()).map(|k| format_ident!("A{k}")));
        Some(quote!(#[doc(hidden)] #[allow(dead_code)] #visibility type #name<#(#parameters = ()),*> = ([(); #error], #(#parameters),*);))
    });
    quote!(#error #(#stubs)*)
}
