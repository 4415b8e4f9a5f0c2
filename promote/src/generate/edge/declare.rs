//! The items that a user names: the alias, the bound, and the function as a value.

use super::Edge;
use crate::generate::{argument, on_unimplemented};
use crate::lints::unit_struct;
use crate::parse::{Alias, Function, camel};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// The alias of a public function that can be no type. Its use is the error.
pub fn refusal(function: &Function, Alias { name, visibility, .. }: &Alias) -> TokenStream {
    let (own, computes) = (&function.signature.ident, format_ident!("Computes{name}"));
    let message = format!(
        "`{own}` cannot be a type, since it depends on an impl or a constant that only a caller \
         chooses: promote a function that calls it"
    );
    let message = on_unimplemented(&message, "evaluated here");
    let parameters =
        Vec::from_iter((0..function.signature.inputs.len()).map(|k| format_ident!("A{k}")));
    quote! {
        #[doc(hidden)]
        #visibility type #name<#(#parameters),*> = <(#(#parameters,)*) as #computes>::Output;
        #[doc(hidden)] #message
        #visibility trait #computes { type Output; }
    }
}

impl Edge<'_> {
    pub(super) fn declarations(&self) -> TokenStream {
        let Self { bound, computes, passed, library, .. } = self;
        let (Alias { name, visibility, .. }, own) = (self.alias, &self.function.signature.ident);
        let shown = parameter_names(self.function, &[bound, computes, passed]);
        let (subject, rest) = (shown.first(), shown.get(1..).unwrap_or_default());
        let unapplied = &self.unapplied;
        let first = subject.map(|subject| quote!(#subject = #unapplied,));
        let subject = subject.map_or(quote!(()), ToTokens::to_token_stream);
        let docs = format!(
            "`{own}` as a function to pass to `Map` or `Fold`. Its type without arguments is this."
        );
        let function = unit_struct(&quote!(#[doc = #docs] #visibility), &quote!(), passed);
        let (too_few, documented) = (self.too_few(&shown), self.documented(&shown));
        let missing = quote!(#library::__private::promote::Missing);
        let ([alias_docs, bound_docs], known) = (self.docs(), self.known(&shown));
        let bare = self.bare.iter();
        let output = match self.ring {
            Some(_) => quote! {
                type __Ring: #library::types::Structure;
                type Output: #library::types::Element<Ring = Self::__Ring>;
            },
            None => quote!(
                type Output;
            ),
        };
        quote! {
            #alias_docs #[cfg(not(doc))]
            #visibility type #name<#first #(#rest = #missing),*> =
                <#subject as #computes<#(#rest),*>>::Output;
            #bound_docs #[cfg(not(doc))]
            #visibility trait #bound<#(#rest),*>: #known where Self: ::core::marker::Sized {}
            #documented
            #function
            #(#[doc(hidden)] #[non_exhaustive] #visibility struct #bare;)*
            #[doc(hidden)] #too_few
            #visibility trait #computes<#(#rest: ?::core::marker::Sized),*> { #output const __DATUM: #library::__private::Datum = #library::__private::Datum::BLANK; }
        }
    }

    /// Those of the alias, and those of the bound.
    fn docs(&self) -> [TokenStream; 2] {
        let (docs, own) = (&self.alias.docs, &self.function.signature.ident);
        let usual = format!("`{own}`, computed in types.");
        let bound =
            format!("Holds where the type for `{own}` is defined. Generic code needs no other.");
        let alias = if docs.is_empty() { quote!(#[doc = #usual]) } else { quote!(#(#docs)*) };
        [alias, quote!(#[doc = #bound])]
    }

    /// Rustdoc is shown an alias and a bound that name nothing hidden.
    fn documented(&self, shown: &[Ident]) -> TokenStream {
        let Self { bound, computes, passed, library, .. } = self;
        let (Alias { name, visibility, .. }, [alias_docs, bound_docs]) = (self.alias, self.docs());
        let rest = shown.get(1..).unwrap_or_default();
        let subject = shown.first().map_or(quote!(()), ToTokens::to_token_stream);
        let (callee, call, arguments) = match shown {
            [] => (quote!(()), quote!(#computes), None),
            _ => (quote!(#passed), quote!(#library::types::Func), Some(quote!((#(#shown),*),))),
        };
        let kind = self.kind.is_public().then(|| self.kind_path());
        quote! {
            #alias_docs #[cfg(doc)]
            #visibility type #name<#(#shown = #passed),*> =
                <#subject as #bound<#(#rest),*>>::Output;
            #bound_docs #[cfg(doc)]
            #visibility trait #bound<#(#rest),*> { #[doc = "The result."] type Output: #kind; }
            #[doc(hidden)] #[cfg(doc)]
            impl<#(#shown),*> #bound<#(#rest),*> for #subject
            where
                #callee: #call<#arguments Output: #kind>,
            {
                type Output = <#callee as #call<#arguments>>::Output;
            }
        }
    }

    /// The message for an alias whose last arguments are left out.
    fn too_few(&self, shown: &[Ident]) -> Option<TokenStream> {
        let (name, count) = (&self.alias.name, self.count());
        let shown = Vec::from_iter(shown.iter().map(Ident::to_string)).join(", ");
        let message =
            format!("an argument is missing: `{name}` takes {count}, as in `{name}<{shown}>`");
        (count > 1).then(|| on_unimplemented(&message, "evaluated here"))
    }
}

/// The function's own names for its parameters, where they can serve.
fn parameter_names(function: &Function, reserved: &[&Ident]) -> Vec<Ident> {
    let mut names = Vec::new();
    for (k, input) in function.signature.inputs.iter().enumerate() {
        let is_free =
            |name: &Ident| !names.contains(name) && !reserved.contains(&name) && name != "Output";
        let own = argument::name(input).and_then(camel).filter(is_free);
        names.push(own.unwrap_or_else(|| format_ident!("Argument{k}")));
    }
    names
}
