//! The module's traits, and its impls of traits. Their functions are promoted only if they are
//! reached, since a module may well have others, such as those of `Display`.

use super::attributes::is_left_alone;
use super::scope::{Entity, OUTERMOST, Space};
use super::{Function, Owner, Program};
use crate::{last, spelling};
use proc_macro2::Ident;
use std::rc::Rc;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, ImplItem, Path, Signature, TraitItem, Type, parse_quote};

pub struct Trait {
    pub name: Ident,
    pub supertraits: Vec<Path>,
    pub functions: Vec<usize>,
}

pub struct Impl {
    pub owner: Rc<Owner>,
    pub path: Path,
    pub functions: Vec<usize>,
    /// Whether it has an item that is skipped, or is made by a macro.
    pub is_partial: bool,
}

/// The trait that a path names.
#[derive(Clone, PartialEq)]
pub enum Named {
    Own(usize),
    /// One from elsewhere, by its last name.
    Outside(String),
}

impl Program {
    pub(super) fn add_trait(&mut self, item: &syn::ItemTrait) {
        let (id, name) = (self.traits.len(), &item.ident);
        self.scopes[OUTERMOST].define(Space::Types, name, Entity::Trait(id));
        let (generics, declares) = (item.generics.clone(), Some(id));
        let owner =
            Rc::new(Owner { ty: parse_quote!(Self), generics, is_of_trait: true, declares });
        let mut functions = Vec::new();
        for member in &item.items {
            let (signature, body, own) = match member {
                TraitItem::Fn(f) => (f.sig.clone(), f.default.clone(), &f.attrs),
                TraitItem::Const(c) => {
                    let body = c.default.as_ref().map(|(_, value)| parse_quote!({ #value }));
                    (Function::signature_of(&c.ident, &c.ty), body, &c.attrs)
                }
                _ => continue,
            };
            let is_constant = matches!(member, TraitItem::Const(_));
            let body = body.unwrap_or_else(|| parse_quote!({}));
            let function = Function::lazy(&signature, &body, &[&item.attrs[..], own].concat());
            functions.push(self.add_lazy(Function { is_constant, ..function }.owned_by(&owner)));
        }
        self.traits.push(Trait {
            name: name.clone(),
            supertraits: paths(&item.supertraits),
            functions,
        });
    }

    pub(super) fn add_trait_impl(&mut self, block: &syn::ItemImpl, path: &Path) {
        let (ty, generics) = ((*block.self_ty).clone(), block.generics.clone());
        let owner = Rc::new(Owner { ty, generics, is_of_trait: true, declares: None });
        let (mut functions, mut is_partial) = (Vec::new(), false);
        for member in &block.items {
            let (mut signature, mut body, own) = match member {
                ImplItem::Fn(f) if !is_left_alone(&f.attrs) => {
                    (f.sig.clone(), f.block.clone(), &f.attrs)
                }
                ImplItem::Const(syn::ImplItemConst { ident, ty, expr, attrs, .. })
                    if !is_left_alone(attrs) =>
                {
                    (Function::signature_of(ident, ty), parse_quote!({ #expr }), attrs)
                }
                other => {
                    is_partial |= !matches!(other, ImplItem::Type(_));
                    continue;
                }
            };
            Associated(&block.items).visit_signature_mut(&mut signature);
            Associated(&block.items).visit_block_mut(&mut body);
            let function = Function::lazy(&signature, &body, &[&block.attrs[..], own].concat());
            let is_constant = matches!(member, ImplItem::Const(_));
            functions.push(self.add_lazy(Function { is_constant, ..function }.owned_by(&owner)));
        }
        self.impls.push(Impl { owner, path: path.clone(), functions, is_partial });
    }

    /// Adds a function whose faults count only if it is reached, and so do those of the ones in it.
    pub(super) fn add_lazy(&mut self, function: Function) -> usize {
        let id = self.functions.len();
        if let Err(error) = self.add_function(function, OUTERMOST) {
            self.functions[id].refusal.get_or_insert(error);
        }
        self.functions[id..].iter_mut().for_each(|inner| inner.is_lazy = true);
        id
    }

    pub fn named_trait(&self, path: &Path) -> Option<Named> {
        match self.entity(path, Space::Types, OUTERMOST) {
            Entity::Trait(id) => Some(Named::Own(id)),
            Entity::Outside(real) => Some(Named::Outside(spelling(&last(&real).ident))),
            _ => None,
        }
    }

    /// The one of these functions that has this name.
    pub fn among(&self, functions: &[usize], name: &str) -> Option<usize> {
        functions.iter().copied().find(|&id| spelling(&self.functions[id].signature.ident) == name)
    }
}

/// The traits among some bounds.
pub fn paths<'b>(bounds: impl IntoIterator<Item = &'b syn::TypeParamBound>) -> Vec<Path> {
    let path = |bound: &syn::TypeParamBound| {
        if let syn::TypeParamBound::Trait(it) = bound { Some(it.path.clone()) } else { None }
    };
    bounds.into_iter().filter_map(path).collect()
}

impl Function {
    pub(super) fn lazy(signature: &Signature, body: &syn::Block, attributes: &[Attribute]) -> Self {
        Self::new(signature, body, attributes).unwrap_or_else(|error| Self {
            refusal: Some(error),
            ..Self::unchecked(signature, parse_quote!({}), &[])
        })
    }
}

/// Writes out `Self::Output` and the like, as the impl defines them.
struct Associated<'a>(&'a [ImplItem]);

impl VisitMut for Associated<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        let Type::Path(syn::TypePath { qself: None, path }) = ty else { return };
        let is_own = path.segments.len() == 2 && path.segments[0].ident == "Self";
        let defined = self.0.iter().find_map(|item| match item {
            ImplItem::Type(it) if is_own && it.ident == last(path).ident => Some(it.ty.clone()),
            _ => None,
        });
        if let Some(defined) = defined {
            *ty = defined;
        }
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}
