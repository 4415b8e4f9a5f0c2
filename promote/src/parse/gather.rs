//! Adding items to the program.

use super::attributes::{self, Within, is_left_alone};
use super::scope::{Entity, OUTERMOST, Scope, ScopeId, Space};
use super::{Alias, Data, Function, Owner, Program};
use crate::{last, refuse};
use proc_macro2::Ident;
use std::rc::Rc;
use syn::visit::{self, Visit};
use syn::{Attribute, ImplItem, Item, Result, Visibility};

const SKIPPED: &str = "which is skipped, or exists only in tests";
const STATIC: &str = "a `static` that changes, or is inside a function: make it a `const`";
const OTHER: &str = "which is a union, or a trait inside a function";

impl Program {
    pub(super) fn add(&mut self, item: &Item, scope: ScopeId) -> Result<()> {
        let mut unusable = |spaces: &[Space], name: &Ident, reason| {
            let scope = &mut self.scopes[scope];
            spaces.iter().for_each(|&space| scope.define(space, name, Entity::Unusable(reason)));
        };
        match item {
            Item::Fn(f) if is_left_alone(&f.attrs) => {
                unusable(&[Space::Values], &f.sig.ident, SKIPPED);
            }
            Item::Const(syn::ItemConst { attrs, ident, .. }) if is_left_alone(attrs) => {
                unusable(&[Space::Values], ident, SKIPPED);
            }
            Item::Enum(syn::ItemEnum { attrs, ident, .. })
            | Item::Struct(syn::ItemStruct { attrs, ident, .. })
                if is_left_alone(attrs) =>
            {
                unusable(&[Space::Types, Space::Values], ident, SKIPPED);
            }
            Item::Static(item)
                if scope == OUTERMOST
                    && matches!(item.mutability, syn::StaticMutability::None)
                    && !is_left_alone(&item.attrs) =>
            {
                let (signature, value) =
                    (Function::signature_of(&item.ident, &item.ty), &item.expr);
                let function =
                    Function::lazy(&signature, &syn::parse_quote!({ #value }), &item.attrs);
                let id = self.add_lazy(Function { is_constant: true, ..function });
                self.scopes[scope].define(Space::Values, &item.ident, Entity::Function(id));
            }
            Item::Trait(item) if scope == OUTERMOST && !is_left_alone(&item.attrs) => {
                self.add_trait(item)
            }
            Item::Static(item) => unusable(&[Space::Values], &item.ident, STATIC),
            Item::Union(item) => unusable(&[Space::Types], &item.ident, OTHER),
            Item::Trait(item) => unusable(&[Space::Types], &item.ident, OTHER),
            Item::Fn(f) => {
                self.add_named(Function::new(&f.sig, &f.block, &f.attrs)?, &f.vis, scope)?
            }
            Item::Const(c) if c.ident != "_" => {
                let constant = Function::constant(&c.ident, &c.ty, &c.expr, &c.attrs)?;
                self.add_named(constant, &c.vis, scope)?;
            }
            Item::Impl(block) if !is_left_alone(&block.attrs) => self.add_impl(block, scope)?,
            Item::Enum(_) | Item::Struct(_) => self.add_data(item, scope)?,
            Item::Type(alias) => {
                let entity = Entity::Alias(self.aliases.len());
                self.scopes[scope].define(Space::Types, &alias.ident, entity);
                self.aliases.push((alias.clone(), scope));
            }
            Item::Use(import) => {
                let (leading_colon, segments) = (import.leading_colon, Default::default());
                self.scopes[scope].import(&import.tree, syn::Path { leading_colon, segments });
            }
            _ => {}
        }
        Ok(())
    }

    fn add_data(&mut self, item: &Item, scope: ScopeId) -> Result<()> {
        let data = Data::of(item)?;
        if scope != OUTERMOST {
            let message =
                "cannot promote a type inside a function: put both in a `#[promote]` module";
            return refuse(data.name, message);
        }
        let mut within = Within::default();
        visit::visit_item(&mut within, item);
        self.conditions.extend(attributes::conditions(&within.0));
        self.allowed.extend(attributes::allowed(&within.0));
        // Its impls must name it, and no span keeps this lint quiet.
        let is_deprecated = attributes::has(&within.0, "deprecated");
        self.allowed.extend(is_deprecated.then(|| quote::quote!(#[allow(deprecated)])));
        let entity = Entity::Data(self.data.len());
        self.scopes[scope].define(Space::Types, &data.name, entity.clone());
        if !data.is_enum && !matches!(data.variants[0].fields, syn::Fields::Named(_)) {
            self.scopes[scope].define(Space::Values, &data.name, entity);
        }
        self.data.push(Data { is_expected_unused: attributes::expects_unused(&within.0), ..data });
        Ok(())
    }

    /// Adds a function or a constant that stands by itself.
    fn add_named(
        &mut self,
        mut function: Function,
        vis: &Visibility,
        scope: ScopeId,
    ) -> Result<()> {
        let name = &function.signature.ident;
        self.scopes[scope].define(Space::Values, name, Entity::Function(self.functions.len()));
        if scope == OUTERMOST {
            function.alias = Alias::of(name, vis, &function.attributes);
            self.conditions.extend(attributes::conditions(&function.attributes));
        }
        self.add_function(function, scope)
    }

    pub(super) fn add_function(&mut self, function: Function, scope: ScopeId) -> Result<()> {
        let (id, body) = (self.functions.len(), Rc::clone(&function.body));
        let all = [&function.attributes, &function.inner_attributes];
        self.allowed.extend(all.into_iter().flat_map(|it| attributes::allowed(it)));
        self.functions.push(Function { scope, ..function });
        let mut blocks = Blocks { program: self, function: id, scope, outcome: Ok(()) };
        blocks.visit_block(&body);
        blocks.outcome
    }

    fn add_impl(&mut self, block: &syn::ItemImpl, scope: ScopeId) -> Result<()> {
        if let Some((is_negative, path, _)) = &block.trait_ {
            if is_negative.is_none() && scope == OUTERMOST {
                self.add_trait_impl(block, path);
            }
            return Ok(());
        }
        attributes::refuse_macros(&block.attrs)?;
        let owner = Rc::new(Owner {
            ty: (*block.self_ty).clone(),
            generics: block.generics.clone(),
            is_of_trait: false,
            declares: None,
        });
        let with_outer = |own: &[Attribute]| [&block.attrs, own].concat();
        for item in &block.items {
            let function = match item {
                ImplItem::Fn(f) if !is_left_alone(&f.attrs) => {
                    Function::new(&f.sig, &f.block, &with_outer(&f.attrs))?
                }
                ImplItem::Const(c) if !is_left_alone(&c.attrs) => {
                    Function::constant(&c.ident, &c.ty, &c.expr, &with_outer(&c.attrs))?
                }
                _ => continue,
            };
            self.add_function(function.owned_by(&owner), scope)?;
        }
        Ok(())
    }

    /// The methods or associated constants of this name that an enum or a struct has.
    pub fn members(&self, data: usize, name: &Ident) -> Vec<usize> {
        let is_it = |function: &Function| match function
            .owner
            .as_ref()
            .filter(|it| !it.is_of_trait)
            .map(|it| &it.ty)
        {
            Some(syn::Type::Path(ty)) => {
                crate::spelling(&function.signature.ident) == crate::spelling(name)
                    && self.data_of(&ty.path, function.scope) == Some(data)
            }
            _ => false,
        };
        (0..self.functions.len()).filter(|&id| is_it(&self.functions[id])).collect()
    }

    /// The enum or struct that a path names, through at most one alias.
    fn data_of(&self, path: &syn::Path, scope: ScopeId) -> Option<usize> {
        match self.entity(path, Space::Types, scope) {
            Entity::Data(id) => Some(id),
            Entity::Alias(id) => match &*self.aliases[id].0.ty {
                syn::Type::Path(ty) => {
                    self.data.iter().position(|d| d.name == last(&ty.path).ident)
                }
                _ => None,
            },
            _ => None,
        }
    }
}

/// Gives a scope to each block of a function that has items.
struct Blocks<'p> {
    program: &'p mut Program,
    function: usize,
    scope: ScopeId,
    outcome: Result<()>,
}

impl Visit<'_> for Blocks<'_> {
    fn visit_block(&mut self, block: &syn::Block) {
        let (outer, items) = (self.scope, super::function::items(block));
        if !items.is_empty() {
            self.scope = self.program.scopes.len();
            let mut scope = Scope::default();
            scope.parent = Some(outer);
            self.program.scopes.push(scope);
            self.program.functions[self.function].blocks.push((block, self.scope));
        }
        for item in items {
            self.outcome = self.outcome.clone().and_then(|()| self.program.add(item, self.scope));
        }
        visit::visit_block(self, block);
        self.scope = outer;
    }

    fn visit_item(&mut self, _: &Item) {}
}
