//! A type's own method wins over a trait's, and may be defined anywhere in the crate. So where
//! `max` or `clone` of a user's type is taken for the trait's, the two must be one function.

use super::names::primitive;
use super::{Writer, at};
use crate::spelling;
use crate::ty::{Head, Palette, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

/// A type, the family of the trait that its method was taken to be from, and the method.
pub type Inherited = (Ty, Ident, Ident);

impl Writer<'_> {
    pub(super) fn inherited(&mut self, (ty, family, method): &Inherited) -> TokenStream {
        let of_trait = |ty: &TokenStream| match (&*family.to_string(), &*spelling(method)) {
            ("AsRef", _) => quote!(::core::convert::AsRef<()>),
            (_, "into") => quote!(::core::convert::Into<#ty>),
            (_, "from") => quote!(::core::convert::From<#ty>),
            _ => quote!(__::standard::#family),
        };
        let message = format!(
            "cannot promote `{method}`: the type has its own method of that name, which is \
             skipped or defined elsewhere; define it in a plain `impl` of the promoted module"
        );
        let each = |(generics, ty): (syn::Generics, TokenStream)| {
            let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
            let of_trait = of_trait(&ty);
            let standard = quote_spanned!(at(method.span())=> <#ty as #of_trait>::#method);
            let same = self.rules.same(&message, standard, quote!(<#ty>::#method), method.span());
            let (parameters, _, _) = generics.split_for_impl();
            quote!(const _: () = {
                use __::standard::ToOwned as _;
                fn __own #parameters () where #(#predicates,)* for<'__a> #ty: #of_trait { #same }
            };)
        };
        spellings(self.program, ty).into_iter().map(each).collect()
    }
}

/// A type of the user's with its own parameters, and also as it is if its arguments are primitives.
fn spellings(program: &crate::parse::Program, ty: &Ty) -> Vec<(syn::Generics, TokenStream)> {
    let primitive = |ty: &Ty| match ty {
        Ty::Known(head @ (Head::Word(_) | Head::Bool), _) => Some(primitive(head)),
        _ => None,
    };
    match ty {
        Ty::Known(Head::Colour(Palette::Named(path)), _) => {
            vec![(Default::default(), quote!(#path))]
        }
        Ty::Known(Head::Data(id), parts) => {
            let (data, parts) = (&program.data[*id], parts.iter().map(primitive));
            let (name, parameters) = (&data.name, data.parameters());
            let exact = parts.collect::<Option<Vec<_>>>().filter(|parts| !parts.is_empty());
            let exact = exact.map(|parts| (Default::default(), quote!(#name<#(#parts),*>)));
            [(data.generics.clone(), quote!(#name<#(#parameters),*>))]
                .into_iter()
                .chain(exact)
                .collect()
        }
        _ => Vec::new(),
    }
}
