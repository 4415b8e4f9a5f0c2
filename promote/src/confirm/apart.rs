//! Witnesses for a call of a function that was promoted apart. Beside each promoted function stands
//! a hidden module, which has its code and can name the function itself.

use super::names::primitive;
use super::twin::hidden;
use super::{Writer, at};
use crate::parse::scope::{ScopeId, prefix};
use crate::ty::{Head, Ty};
use crate::{last, spelling};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Path;

/// Such a call, as it was read.
pub struct Apart {
    /// Its path, once imports have been followed.
    pub real: Path,
    pub scope: ScopeId,
    pub parameters: Vec<Ty>,
    /// The types of the arguments that are bare literals, if nothing else has given them one.
    pub literals: Vec<Ty>,
    pub result: Ty,
}

/// The hidden module of a promoted function.
pub fn module(function: &Ident) -> Ident {
    format_ident!("__promoted_{}", spelling(function))
}

/// The code that a call runs, by its function and its number.
pub fn code((caller, number): (usize, usize)) -> Ident {
    format_ident!("__Apart{caller}_{number}")
}

/// The name by which a call finds the hidden module of its function.
fn found(apart: &Apart) -> Ident {
    match prefix(&apart.real) {
        Some(_) => module(&last(&apart.real).ident),
        None => format_ident!("__found"),
    }
}

impl Writer<'_> {
    /// The code of each call that is made in one scope.
    pub(super) fn codes(&self, scope: ScopeId) -> TokenStream {
        let each = |(id, apart): ((usize, usize), &Apart)| {
            let (code, found) = (code(id), found(apart));
            // An impl inside a function raises a lint, unless it names something of that function.
            let alias = quote! {
                type __Here = #code;
                impl __::Code1 for __Here {
                    type Run<G: __::Gate, A0: __::Term> = <#found::__Code as __::Code1>::Run<G, A0>;
                }
            };
            self.beside_module(apart, &alias)
        };
        self.assumed.calls_apart().filter(|it| it.1.scope == scope).map(each).collect()
    }

    /// A block in which `found` names the function's hidden module, or else one that stands in for it.
    fn beside_module(&self, apart: &Apart, inside: &TokenStream) -> TokenStream {
        let name = &last(&apart.real).ident;
        let (module, found, library) = (module(name), found(apart), self.library());
        // An import does not fail if it finds a macro of its name.
        let (nearer, nearest) = match prefix(&apart.real) {
            Some(home) => (quote!(use #home::*;), TokenStream::new()),
            None => (quote!(use __::decoy as #module;), quote!(use #module as __found;)),
        };
        quote!({
            mod #found { pub(super) use #library::Unpromoted as __Code; pub(super) fn #name() {} }
            { #nearer { #nearest #inside } }
        })
    }

    /// The twin of the call, whose arguments are twins already.
    pub(super) fn apart(&mut self, call: &syn::ExprCall, apart: &Apart) -> TokenStream {
        let (name, span) = (&last(&apart.real).ident, syn::spanned::Spanned::span(&call.func));
        let [function, result] = ["function", "result"].map(|name| hidden(name, span));
        let (written, arguments, found) = (&call.func, &call.args, found(apart));
        // The module of a function that was promoted inside another cannot name it.
        let itself = match prefix(&apart.real) {
            Some(_) => quote_spanned!(at(span)=> #found::#name),
            None => quote_spanned!(at(span)=> { fn #name() {} { use __found::*; #name } }),
        };
        let is_it = self.rules.same(&not_promoted(name), &function, itself, span);
        let conditions = self.conditions(apart, &found, span);
        let lookup = self.beside_module(apart, &quote!(#is_it #conditions));
        let message = format!(
            "cannot promote this call of `{name}` without the type of its result: \
             write it, as in `let result: u64 = {name}(…)`"
        );
        let (has_form, form) = (self.rules.resembles(&message, span), form(&apart.result));
        let has_form = quote_spanned!(at(span)=> #has_form::<_, #form>(&#result););
        quote!((match (#written) { #function => { #lookup match #function(#arguments) { #result => { #has_form #result } } } }))
    }

    /// A generic function cannot give a literal its type, nor know an impl that is the caller's.
    fn conditions(&mut self, apart: &Apart, found: &Ident, span: Span) -> TokenStream {
        let has_own = apart.parameters.iter().any(is_own);
        let all = [
            (
                !apart.literals.is_empty(),
                quote!(IS_GENERIC),
                "cannot promote a literal that is passed to a generic function from elsewhere: write its type, as in `3_u64`",
            ),
            (
                has_own,
                quote!(NEEDS_IMPLS),
                "cannot promote a value of this module's that a generic function from elsewhere compares or combines: put both in one `#[promote]` module",
            ),
        ];
        let each = |(_, constant, message): (bool, TokenStream, &str)| {
            let answer = quote_spanned!(at(span)=> __::Holds::<{ <#found::__Code as __::Callee>::#constant }>);
            self.rules.same(message, quote_spanned!(at(span)=> __::Holds::<false>), answer, span)
        };
        all.into_iter().filter(|it| it.0).map(each).collect()
    }
}

/// A constant can have no witness in it.
pub fn in_constant(call: &syn::ExprCall) -> TokenStream {
    let message = "cannot promote a call of a function from elsewhere within a constant: \
                   make it a `const` of the module";
    quote_spanned!(at(call.paren_token.span.join())=> ::core::compile_error!(#message))
}

fn is_own(ty: &Ty) -> bool {
    matches!(ty, Ty::Known(head, parts)
        if matches!(head, Head::Data(_) | Head::Generic(_) | Head::Colour(_)) || parts.iter().any(is_own))
}

/// The type as far as the meaning of an operation depends on it.
fn form(ty: &Ty) -> TokenStream {
    let Ty::Known(head, parts) = ty else { return quote!(__::Anything) };
    let parts = Vec::from_iter(parts.iter().map(form));
    match head {
        Head::Word(_) | Head::Bool => primitive(head),
        Head::Integer => quote!(__::standard::Integer),
        Head::Rational => quote!(__::standard::Rational),
        Head::Option => quote!(__::standard::Option<#(#parts),*>),
        Head::Result => quote!(__::standard::Result<#(#parts),*>),
        Head::List => quote!(__::standard::Vec<#(#parts),*>),
        Head::Tuple if !parts.is_empty() => quote!((#(#parts,)*)),
        _ => quote!(__::Anything),
    }
}

fn not_promoted(name: &Ident) -> String {
    format!(
        "cannot promote `{name}`, which is defined elsewhere: put it and this function in one \
         `#[promote]` module; or promote it too, and call it by its path, as in `module::{name}(…)`"
    )
}
