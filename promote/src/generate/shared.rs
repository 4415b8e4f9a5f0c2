//! What the machines share: the facts of the whole program, its panics, and its colours.

use super::on_unimplemented;
use super::value::Value;
use crate::flow::Graph;
use crate::parse::Program;
use crate::ty::Palette;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use std::collections::BTreeSet;

pub struct Shared<'a> {
    pub program: &'a Program,
    /// The functions that each calls, directly or not.
    reaches: Vec<BTreeSet<usize>>,
    /// Whether each may panic, or meet a limit.
    pub can_fail: Vec<bool>,
    /// Each panic's message and place.
    sites: Vec<(String, Span)>,
    colours: Vec<(Palette, Ident)>,
    pub asks_debug: bool,
}

impl<'a> Shared<'a> {
    pub fn new(program: &'a Program, graphs: &[Option<Graph>]) -> Self {
        let direct = |id: usize| graphs[id].iter().flat_map(Graph::callees);
        let reached = |id| {
            let (mut reached, mut pending) = (BTreeSet::new(), Vec::from_iter(direct(id)));
            while let Some(next) = pending.pop() {
                pending.extend(reached.insert(next).then(|| direct(next)).into_iter().flatten());
            }
            reached
        };
        let reaches = Vec::from_iter((0..graphs.len()).map(reached));
        let itself =
            |id: usize| reaches[id].contains(&id) || graphs[id].iter().any(Graph::can_fail);
        let itself = Vec::from_iter((0..graphs.len()).map(itself));
        let any = |id: usize| itself[id] || reaches[id].iter().any(|&callee| itself[callee]);
        let can_fail = (0..graphs.len()).map(any).collect();
        Self {
            program,
            reaches,
            can_fail,
            sites: Vec::new(),
            colours: Vec::new(),
            asks_debug: false,
        }
    }

    /// Whether the callee may call the caller again.
    pub fn recurs(&self, caller: usize, callee: usize) -> bool {
        self.reaches[callee].contains(&caller)
    }

    /// The type that stands for a failure of this function. One that is ours is no panic of theirs.
    pub fn site(&mut self, function: usize, message: &str, span: Span) -> Ident {
        let name = &self.program.functions[function].signature.ident;
        let message = match message.starts_with("cannot promote") {
            true => message.into(),
            false => format!("`{name}` panics: {message}"),
        };
        self.sites.push((message, span));
        format_ident!("__Site{}", self.sites.len() - 1)
    }

    pub fn colour(&mut self, palette: &Palette, name: &Ident) -> Value {
        let colour = (palette.clone(), name.clone());
        let k = self.colours.iter().position(|seen| *seen == colour).unwrap_or(self.colours.len());
        self.colours.extend((k == self.colours.len()).then_some(colour));
        Value::constant(format_ident!("__Colour{k}"))
    }

    /// The items that the machines have named.
    pub fn constants(&self, graphs: &[Option<Graph>]) -> TokenStream {
        let sites =
            self.sites.iter().enumerate().map(|(k, (message, span))| site(k, message, *span));
        let colours = self.colours.iter().enumerate().map(|(k, (of, name))| colour(k, of, name));
        let mut palettes =
            Vec::from_iter(graphs.iter().flatten().flat_map(|graph| &graph.palettes));
        palettes.sort_by_cached_key(|found| format!("{:?}", found.0));
        palettes.dedup_by_key(|found| &found.0);
        let palettes = palettes.into_iter().map(|(palette, span)| understood(palette, *span));
        let debug = self.asks_debug.then(|| {
            quote! {
                #[cfg(debug_assertions)] type __IsDebug = __::True;
                #[cfg(not(debug_assertions))] type __IsDebug = __::False;
            }
        });
        palettes.chain(sites).chain(colours).chain(debug).collect()
    }
}

fn site(k: usize, message: &str, span: Span) -> TokenStream {
    let site = format_ident!("__Site{k}", span = span);
    let message = on_unimplemented(message, "evaluated here");
    let rule = format_ident!("NeverPanics{k}", span = span);
    let reports = quote_spanned! {span=>
        impl __::Reports for #site where for<'a> __::Never: #rule {
            type Value = <__::Never as #rule>::Value;
        }
    };
    quote! {
        pub struct #site;
        #message
        pub trait #rule { type Value: __::Term; }
        // With no impl at all, the compiler would advise the user to write one.
        #[diagnostic::do_not_recommend]
        impl #rule for #site { type Value = (); }
        #reports
    }
}

fn path(palette: &Palette) -> TokenStream {
    match palette {
        Palette::Classic => quote!(__::standard::Classic),
        Palette::Named(path) => path.to_token_stream(),
    }
}

/// A type that the macro cannot see has been taken for a palette, and the compiler is asked.
fn understood(palette: &Palette, span: Span) -> TokenStream {
    let palette = path(palette).into_iter().map(|mut token| {
        token.set_span(token.span().located_at(span));
        token
    });
    quote!(const _: () = __::understood::<#(#palette)*>();)
}

/// A private palette may stand in a bound, though not in an associated type.
fn colour(k: usize, palette: &Palette, name: &Ident) -> TokenStream {
    let (shade, colour, palette) =
        (format_ident!("__Shade{k}"), format_ident!("__Colour{k}"), path(palette));
    quote! {
        pub struct #shade;
        type #colour = <#shade as __::Thunk>::Value;
        impl<__C: __::Term> __::Thunk for #shade
        where
            #palette: __::Shade<{ #palette::#name as __::standard::usize }, Colour = __C>,
        {
            type Value = __C;
        }
    }
}
