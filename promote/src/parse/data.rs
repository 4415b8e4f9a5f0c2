//! An enum, or a struct, which has one variant.

use super::attributes;
use crate::{refuse, spelling};
use heck::ToSnakeCase;
use proc_macro2::{Ident, TokenStream};
use quote::format_ident;
use syn::{Expr, Item, Result, Visibility};

pub struct Data {
    pub name: Ident,
    pub visibility: Visibility,
    pub generics: syn::Generics,
    pub is_enum: bool,
    pub variants: Vec<Variant>,
    /// Each derive, with the `cfg` under which it is there.
    pub derives: Vec<(syn::Path, TokenStream)>,
    /// Whether the user expects it, or a part of it, to be dead code.
    pub is_expected_unused: bool,
}

pub struct Variant {
    pub name: Ident,
    pub fields: syn::Fields,
    pub discriminant: u128,
    pub docs: Vec<TokenStream>,
    /// Whether `derive(Default)` would choose it.
    pub is_default: bool,
}

impl Data {
    pub fn of(item: &Item) -> Result<Self> {
        let (attributes, visibility, name, generics, variants) = match item {
            Item::Enum(e) => (&e.attrs, &e.vis, &e.ident, &e.generics, variants(e)?),
            Item::Struct(s) => {
                let (name, fields) = (s.ident.clone(), s.fields.clone());
                let only = Variant {
                    name,
                    fields,
                    discriminant: 0,
                    docs: attributes::docs(&s.attrs),
                    is_default: true,
                };
                (&s.attrs, &s.vis, &s.ident, &s.generics, vec![only])
            }
            _ => return refuse(item, "expected an enum or a struct"),
        };
        if let Some(lifetime) = generics.lifetimes().next() {
            return refuse(lifetime, "cannot promote a type that borrows: let it own its fields");
        }
        Ok(Self {
            name: name.clone(),
            visibility: visibility.clone(),
            generics: generics.clone(),
            is_enum: matches!(item, Item::Enum(_)),
            variants,
            derives: attributes::derives(attributes),
            is_expected_unused: false,
        })
    }

    /// The position of an enum's variant.
    pub fn variant(&self, name: &str) -> Option<usize> {
        self.variants.iter().position(|variant| self.is_enum && spelling(&variant.name) == name)
    }

    /// The names of its type and const parameters.
    pub fn parameters(&self) -> Vec<&Ident> {
        super::parameters(&self.generics).into_iter().map(|parameter| parameter.name).collect()
    }

    /// The module that holds its values as types: `tree` for `Tree`.
    pub fn module(&self) -> Ident {
        let name = spelling(&self.name).to_snake_case();
        match &*name {
            "crate" | "super" | "self" | "core" | "std" | "alloc" | "tyalg" => {
                format_ident!("{name}_")
            }
            _ if self.name == name => format_ident!("{name}_"),
            _ => format_ident!("r#{name}"),
        }
    }
}

fn variants(item: &syn::ItemEnum) -> Result<Vec<Variant>> {
    let mut variants: Vec<Variant> = Vec::new();
    for variant in &item.variants {
        let discriminant = match &variant.discriminant {
            None => variants.last().map_or(0, |last| last.discriminant + 1),
            Some((_, Expr::Lit(syn::ExprLit { lit: syn::Lit::Int(n), .. }))) => n.base10_parse()?,
            Some((_, other)) => {
                let message =
                    "cannot promote this discriminant: write a natural number, or use a `match`";
                return refuse(other, message);
            }
        };
        let (name, fields) = (variant.ident.clone(), variant.fields.clone());
        variants.push(Variant {
            name,
            fields,
            discriminant,
            docs: attributes::docs(&variant.attrs),
            is_default: variant.attrs.iter().any(|it| it.path().is_ident("default")),
        });
    }
    Ok(variants)
}
