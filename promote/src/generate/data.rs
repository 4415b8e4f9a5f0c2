//! The values of an enum or a struct, as types: `Tree::Node(l, k, r)` is `tree::Node<L, K, R>`.

use super::value::Value;
use crate::parse::{Data, Variant};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::ext::IdentExt;

/// The module of types, and their impls.
pub fn write(data: &Data) -> [TokenStream; 2] {
    let (module, visibility, name) = (data.module(), &data.visibility, &data.name);
    let (mut structs, mut impls) = (TokenStream::new(), TokenStream::new());
    let family = format_ident!("{name}Values");
    let generics = Vec::from_iter(data.generics.type_params().map(|parameter| &parameter.ident));
    let (bounded, _, clause) = data.generics.split_for_impl();
    let (bounded, clauses): (syn::Generics, _) = (
        syn::parse_quote!(#bounded),
        Vec::from_iter(clause.iter().flat_map(|clause| &clause.predicates)),
    );
    let bounded = Vec::from_iter(&bounded.params);
    for variant @ Variant { name: case, fields, discriminant, docs } in &data.variants {
        let parts = Vec::from_iter((0..fields.len()).map(|k| format_ident!("Field{k}")));
        let usual = format!("`{case}`, as a type.");
        let (docs, body) = (
            if docs.is_empty() { quote!(#[doc = #usual]) } else { quote!(#(#docs)*) },
            quote!(::core::marker::PhantomData<(#(#parts,)*)>),
        );
        structs.extend(if parts.is_empty() {
            quote!(#docs pub struct #case;)
        } else {
            quote!(#docs pub struct #case<#(#parts),*>(pub(super) #body);)
        });

        let (members, types) = (
            Vec::from_iter(fields.members()),
            Vec::from_iter(fields.iter().map(|field| owned(data, &field.ty))),
        );
        let (own, tag) = (
            quote!(#module::#case<#(#parts),*>),
            Value::natural(*discriminant).to_string().parse::<TokenStream>().unwrap_or_default(),
        );
        let (path, words) =
            (if data.is_enum { quote!(#name::#case) } else { quote!(#name) }, words(variant));
        let (opening, separators) = (&words[0], &words[1..]);
        impls.extend(quote! {
            ::tyalg::__variant!(#family: #module::#case, #tag, #opening #(, #parts #separators)*);
            impl<#(#bounded,)* #(#parts),*> __::Native<#own> for #name<#(#generics),*> where #(#types: __::Native<#parts>,)* #(#clauses),* {
                fn native() -> Self { #path { #(#members: <#types as __::Native<#parts>>::native()),* } }
            }
            impl<#(#bounded,)* #(#parts),*> __::Reify<#name<#(#generics),*>> for #own where #name<#(#generics),*>: __::Native<Self>, #(#clauses),* {
                fn reify() -> #name<#(#generics),*> { __::Native::<Self>::native() }
            }
        });
    }
    let docs = format!("The values of `{name}`, as types.");
    [
        quote!(#[doc = #docs] #[allow(dead_code, unreachable_pub)] #visibility mod #module { #structs }),
        quote!(pub struct #family; #impls),
    ]
}

/// A field's type, with `Self` spelled out.
fn owned(data: &Data, ty: &syn::Type) -> syn::Type {
    struct Spelling<'a>(&'a Data);
    impl syn::visit_mut::VisitMut for Spelling<'_> {
        fn visit_type_mut(&mut self, ty: &mut syn::Type) {
            syn::visit_mut::visit_type_mut(self, ty);
            if matches!(ty, syn::Type::Path(path) if path.path.is_ident("Self")) {
                let (name, (_, generics, _)) = (&self.0.name, self.0.generics.split_for_impl());
                *ty = syn::parse_quote!(#name #generics);
            }
        }
    }
    let mut ty = ty.clone();
    syn::visit_mut::VisitMut::visit_type_mut(&mut Spelling(data), &mut ty);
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
    let mut words = Vec::from_iter(
        variant
            .fields
            .iter()
            .enumerate()
            .map(|(k, field)| format!("{}{}", if k == 0 { open } else { ", " }, label(field))),
    );
    words.push(close.into());
    words[0].insert_str(0, &variant.name.unraw().to_string());
    words
}
