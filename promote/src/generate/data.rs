//! The values of an enum or a struct, as types: `Tree::Node(l, k, r)` is `tree::Node<L, K, R>`.

use super::Output;
use super::value::Value;
use crate::parse::{Data, Variant};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::visit_mut::{self, VisitMut};
use syn::{Type, parse_quote};

/// The module of types, and their impls. `derives` says whether its comparisons are the derived
/// ones.
pub fn write(data: &Data, derives: &TokenStream, is_recursive: bool) -> Output {
    let (module, visibility, name) = (data.module(), &data.visibility, &data.name);
    let (family, docs) =
        (format_ident!("{name}Values"), format!("The values of `{name}`, as types."));
    let constant = format_ident!("__DERIVES_{name}");
    let order = if is_recursive { quote!(__::Nested) } else { quote!(__::ByCase<#family>) };
    let structs = data.variants.iter().map(declaration);
    let impls = data.variants.iter().map(|variant| {
        let (case, parts, words) = (&variant.name, parts(variant), words(variant));
        let (tag, opening, after) = (Value::natural(variant.discriminant), &words[0], &words[1..]);
        let text = quote!(#opening #(, #parts #after)*);
        let conversions = conversions(data, variant);
        quote! {
            __::variant!(#family { #constant } [#order] #module::#case, #tag, #text);
            #conversions
        }
    });
    Output {
        public: quote! {
            #[doc = #docs]
            #visibility mod #module { #(#structs)* }
        },
        private: quote! {
            pub struct #family;
            const #constant: __::standard::bool = #derives;
            #(#impls)*
        },
    }
}

/// A parameter for each field.
fn parts(variant: &Variant) -> Vec<Ident> {
    (0..variant.fields.len()).map(|k| format_ident!("Field{k}")).collect()
}

fn declaration(variant: &Variant) -> TokenStream {
    let (case, parts, docs) = (&variant.name, parts(variant), &variant.docs);
    let usual = format!("`{case}`, as a type.");
    let docs = if docs.is_empty() { quote!(#[doc = #usual]) } else { quote!(#(#docs)*) };
    if parts.is_empty() {
        return crate::lints::unit_struct(&quote!(#docs pub), &derives(), case);
    }
    let field = quote!(::core::marker::PhantomData<(#(#parts,)*)>);
    quote! {
        #docs pub struct #case<#(#parts),*>(#field);
        impl<#(#parts),*> #case<#(#parts),*> {
            #[doc(hidden)]
            pub(super) const __VALUE: Self = Self(::core::marker::PhantomData);
        }
    }
}

/// What `__zero_sized!` implements for a variant that has fields. Only a derived `PartialEq` lets a
/// constant be a pattern.
fn derives() -> TokenStream {
    quote! {
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::default::Default, ::core::hash::Hash)]
        #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord)]
    }
}

/// From the type to its value.
fn conversions(data: &Data, variant: &Variant) -> TokenStream {
    let (name, module, case, parts) = (&data.name, data.module(), &variant.name, parts(variant));
    let (parameters, (bounded, _, clause)) = (data.parameters(), data.generics.split_for_impl());
    let (whole, bounded): (Type, syn::Generics) =
        (parse_quote!(#name<#(#parameters),*>), parse_quote!(#bounded));
    let (bounded, clauses) =
        (Vec::from_iter(&bounded.params), clause.iter().flat_map(|it| &it.predicates));
    let (members, clauses) = (variant.fields.members(), Vec::from_iter(clauses));
    let types = Vec::from_iter(variant.fields.iter().map(|field| with_self(&field.ty, &whole)));
    let own = quote!(#module::#case<#(#parts),*>);
    let path = if data.is_enum { quote!(#name::#case) } else { quote!(#name) };
    quote! {
        #[doc(hidden)]
        impl<#(#bounded,)* #(#parts),*> __::Native<#own> for #whole
        where
            #(#types: __::Native<#parts>,)* #(#clauses),*
        {
            fn native() -> Self {
                #path { #(#members: <#types as __::Native<#parts>>::native()),* }
            }
        }
        #[doc(hidden)]
        impl<#(#bounded,)* #(#parts),*> __::Reify<#whole> for #own
        where
            #whole: __::Native<Self>, #(#clauses),*
        {
            fn reify() -> #whole { __::Native::<Self>::native() }
        }
    }
}

/// A type with `Self` spelled out.
pub fn with_self(ty: &Type, own: &Type) -> Type {
    struct Spelling<'a>(&'a Type);
    impl VisitMut for Spelling<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            visit_mut::visit_type_mut(self, ty);
            if matches!(ty, Type::Path(path) if path.path.is_ident("Self")) {
                *ty = self.0.clone();
            }
        }
    }
    let mut ty = ty.clone();
    Spelling(own).visit_type_mut(&mut ty);
    ty
}

/// The text before the first field and after each, as `Debug` writes it.
fn words(variant: &Variant) -> Vec<String> {
    let label = |field: &syn::Field| {
        field.ident.as_ref().map_or(String::new(), |name| format!("{}: ", name.unraw()))
    };
    let [open, close] = match variant.fields {
        _ if variant.fields.is_empty() => ["", ""],
        syn::Fields::Named(_) => [" { ", " }"],
        _ => ["(", ")"],
    };
    let before = |(k, field)| format!("{}{}", if k == 0 { open } else { ", " }, label(field));
    let mut words = Vec::from_iter(variant.fields.iter().enumerate().map(before));
    words.push(close.into());
    words[0].insert_str(0, &variant.name.unraw().to_string());
    words
}
