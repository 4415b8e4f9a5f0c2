//! Witnesses for a call of a function that was promoted apart. Beside each promoted function stands
//! a hidden module, which has its code and can name the function itself.

use super::names::primitive;
use super::{Writer, at};
use crate::parse::scope::prefix;
use crate::ty::{Head, Ty};
use crate::{last, spelling};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Path;

/// Such a call, as it was read.
pub struct Apart {
    /// Its path, once imports have been followed.
    pub real: Path,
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

impl Writer<'_> {
    /// The twin of the call, whose arguments are twins already.
    pub(super) fn apart(
        &mut self,
        call: &syn::ExprCall,
        apart: &Apart,
        id: (usize, usize),
    ) -> TokenStream {
        let (name, span) = (&last(&apart.real).ident, syn::spanned::Spanned::span(&call.func));
        let [function, result] = ["function", "result"]
            .map(|name| format_ident!("__{name}", span = Span::mixed_site().located_at(span)));
        let (written, arguments, code) = (&call.func, &call.args, code(id));
        let (home, module) = (prefix(&apart.real), module(name));
        // The module of a function that was promoted inside another cannot name it.
        let (found, itself) = match home {
            Some(_) => (module.clone(), quote_spanned!(at(span)=> #module::#name)),
            None => (
                format_ident!("__found"),
                quote_spanned!(at(span)=> { fn #name() {} { use __found::*; #name } }),
            ),
        };
        let is_it = self.rules.same(&not_promoted(name), &function, itself, span);
        let (conditions, library) = (self.conditions(apart, &found, span), self.library());
        // That name finds the function's hidden module, or else the one here, which stands in for
        // it. An import does not fail if it finds a macro of its name.
        let (nearer, nearest) = match home {
            Some(home) => (quote!(use #home::*;), TokenStream::new()),
            None => (quote!(use __::decoy as #module;), quote!(use #module as __found;)),
        };
        let lookup = quote!({
            mod #found { pub(super) use #library::Unpromoted as __Code; pub(super) fn #name() {} }
            { #nearer { #nearest
                impl __::Code1 for #code {
                    type Run<G: __::Gate, A0: __::Term> = <#found::__Code as __::Code1>::Run<G, A0>;
                }
                #is_it #conditions
            } }
        });
        let message = format!(
            "cannot promote this call of `{name}` without the type of its result: \
             write it, as in `let result: u64 = {name}(…)`"
        );
        let (has_form, form) = (self.rules.resembles(&message, span), form(&apart.result));
        let has_form = quote_spanned!(at(span)=> #has_form::<_, #form>(&#result););
        quote!((match (#written) { #function => { #lookup match #function(#arguments) { #result => { #has_form #result } } } }))
    }

    /// A constant can have no witness in it.
    pub(super) fn apart_in_constant(
        &self,
        call: &syn::ExprCall,
        id: (usize, usize),
    ) -> TokenStream {
        let message = "cannot promote a call of a function from elsewhere within a constant: \
                       make it a `const` of the module";
        let (code, span) = (code(id), call.paren_token.span.join());
        quote_spanned!(at(span)=> {
            impl __::Code1 for #code { type Run<G: __::Gate, A0: __::Term> = (); }
            ::core::compile_error!(#message)
        })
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
