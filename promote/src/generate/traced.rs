//! The impls by which a function is traced. They stand in a scope of their own, inside that of the others.

use super::shared::{Shared, entry};
use super::value::Value;
use super::widths::{self, Widths};
use super::{argument, edge, machine};
use crate::confirm::Needs;
use crate::flow::{Event, Graph};
use crate::parse::{Alias, Program};
use crate::primitive::Primitive;
use crate::spelling;
use crate::trace::Site;
use crate::typing::signature;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Result;

pub fn write(
    program: &Program,
    needs: &Needs,
    graphs: &[Option<Graph>],
    sites: &[Site],
) -> Result<TokenStream> {
    let widths = Widths::of(graphs, &widths::declared(program, needs, graphs)?);
    let (mut shared, mut impls) = (Shared::new(program, graphs, widths), Vec::new());
    for (id, graph) in shared.calls.callees_first() {
        impls.push(machine::write(&mut shared, id, graph));
    }
    for (id, function) in program.functions.iter().enumerate() {
        if let Some(alias) = &function.alias
            && graphs[id].is_some()
            && !edge::has_open_constant(function)
        {
            impls.push(traces(&mut shared, needs, id, alias)?);
        }
    }
    let names = Vec::from_iter(program.functions.iter().map(|it| spelling(&it.signature.ident)));
    let (sites, constants) = (sites.iter().map(|it| site(it, &names)), shared.constants());
    Ok(quote! {
        const _: () = {
            const __SITES: &[__::Site] = &[#(#sites),*];
            const __FUNCTIONS: &[&__::standard::str] = &[#(#names),*];
            #(#impls)* #constants
        };
    })
}

fn site(site: &Site, functions: &[String]) -> TokenStream {
    // In the macro's own tokens, that would be the line of the attribute.
    let line = |span: Span| crate::lints::as_written(quote_spanned!(span=> ::core::line!()));
    match site {
        Site::Event(Event { keyword: Some(keyword), names, span, .. }) => {
            let line = line(*span);
            quote!(__::Site::Turn(#keyword, #line, &[#(#names),*]))
        }
        Site::Event(Event { function, names, .. }) => {
            let function = function.iter().map(|&id| &functions[id]);
            quote!(__::Site::Call(#(#function)*, &[#(#names),*]))
        }
        Site::Panic(id, message, span) => {
            let (function, line, texts) =
                (&functions[*id], line(*span), message.0.iter().map(|it| &it.0));
            quote!(__::Site::Panic(#function, #line, &[#(#texts),*]))
        }
    }
}

/// The arguments are checked by the function's own rules.
fn traces(shared: &mut Shared<'_>, needs: &Needs, id: usize, alias: &Alias) -> Result<TokenStream> {
    let (program, name) = (shared.program, &alias.name);
    let function = &program.functions[id];
    let types = signature(program, function)?;
    let parameters = Vec::from_iter((0..types.parameters.len()).map(|k| format_ident!("__A{k}")));
    let rules = Vec::from_iter((0..parameters.len()).map(|k| argument::rule_name(alias, k)));
    let checked = parameters.iter().zip(&rules).map(|(it, rule)| argument::checked(it, rule));
    let mut arguments = Vec::from_iter(checked);
    let alike = argument::alike(needs, id, &types, &arguments);

    // The gate waits for every parameter, so that checking this impl does not start the computation.
    let awaited = arguments.iter().cloned().chain([Value::symbol(quote!(__Start))]);
    let after = |gate, awaited| Value::primitive(Primitive::After, vec![gate, awaited]);
    let gate = awaited.fold(Value::constant(quote!(__::Start)), after);
    let (tally, empty) = (Value::symbol(quote!(__::NewTally<__Start>)), Value::list(&[]));
    arguments.extend([
        Value::natural(0),
        tally,
        empty.clone(),
        Value::tuple(vec![empty.clone(), empty]),
    ]);
    let call = entry(id).run(Some(gate), shared.first_gate(id), arguments);
    let both = shared.completed(id, call);

    let mut result = both.view(Primitive::Head);
    if !function.outputs().is_empty() {
        result = edge::chosen(&result, &edge::given(function, &types.result));
    }
    let both =
        both.view(Primitive::GateOf).give(&Value::tuple(vec![result, both.view(Primitive::Tail)]));
    let (too_deep, passed) = (shared.too_nested(id), format_ident!("{name}Fn"));
    let plain = edge::plain(program, both, &too_deep, true);
    Ok(quote! {
        #[doc(hidden)]
        impl<#(#parameters,)* __Start: __::Term> __::Traces<(#(#parameters),*), __Start> for #passed
        where
            #(#parameters: #rules,)* #(#alike,)*
            #plain: __::Logged,
        {
            fn __record() -> __::Record { <#plain as __::Logged>::record(__SITES, __FUNCTIONS) }
        }
    })
}
