//! A function, a method, or a constant, which is a function of nothing.

use super::attributes::{self, Conditions};
use super::scope::{OUTERMOST, ScopeId};
use super::{Alias, tidy, words};
use crate::refuse;
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use std::rc::Rc;
use syn::visit::Visit;
use syn::{Attribute, Block, Result, Signature, Type, parse_quote};

pub struct Function {
    pub signature: Signature,
    pub body: Rc<Block>,
    /// Its own, after those of its `impl`.
    pub attributes: Vec<Attribute>,
    /// The `cfg`s within it, which are taken to hold.
    pub conditions: Vec<TokenStream>,
    pub is_constant: bool,
    /// A closure is no type, so such a function is written out wherever it is called.
    pub takes_closure: bool,
    pub owner: Option<Rc<Owner>>,
    /// The scope that it is defined in.
    pub scope: ScopeId,
    /// Each block of its body that has items, by its address, with its scope.
    pub blocks: Vec<(*const Block, ScopeId)>,
    pub alias: Option<Alias>,
}

/// The head of an `impl`.
pub struct Owner {
    pub ty: Type,
    pub generics: syn::Generics,
}

impl Function {
    pub fn new(signature: &Signature, body: &Block, attributes: &[Attribute]) -> Result<Self> {
        let word = signature.asyncness.map(|word| word.to_token_stream());
        if let Some(word) = word.or(signature.unsafety.map(|word| word.to_token_stream())) {
            let message = format!("cannot promote an `{word}` function: write a plain `fn`");
            return refuse(&word, message);
        }
        attributes::refuse_macros(attributes)?;
        let mut body = body.clone();
        tidy::body(&mut body)?;
        let mut conditions = Conditions::default();
        conditions.visit_signature(signature);
        conditions.visit_block(&body);
        Ok(Self {
            signature: signature.clone(),
            body: Rc::new(body),
            attributes: attributes.to_vec(),
            conditions: conditions.0,
            is_constant: false,
            takes_closure: mentions_closure(&signature.inputs, &signature.generics),
            owner: None,
            scope: OUTERMOST,
            blocks: Vec::new(),
            alias: None,
        })
    }

    pub fn constant(name: &Ident, ty: &Type, value: &syn::Expr, of: &[Attribute]) -> Result<Self> {
        let statements = vec![syn::Stmt::Expr(value.clone(), None)];
        let body = Block { brace_token: syn::token::Brace(name.span()), stmts: statements };
        Ok(Self { is_constant: true, ..Self::new(&parse_quote!(fn #name() -> #ty), &body, of)? })
    }

    pub fn owned_by(self, owner: &Rc<Owner>) -> Self {
        Self { owner: Some(Rc::clone(owner)), ..self }
    }

    /// Its own generics, and then those of its `impl`.
    pub fn generics(&self) -> impl Iterator<Item = &syn::Generics> {
        [&self.signature.generics].into_iter().chain(self.owner.iter().map(|owner| &owner.generics))
    }

    /// The positions of the `&mut` parameters.
    pub fn outputs(&self) -> Vec<usize> {
        let is_output = |ty: &Type| matches!(ty, Type::Reference(to) if to.mutability.is_some());
        let types = self.signature.inputs.iter().map(written_type);
        types.enumerate().filter(|(_, ty)| is_output(ty)).map(|(k, _)| k).collect()
    }

    /// Whether it is a function of the module whose name, by itself, is a value of a known type.
    pub fn has_one_type(&self) -> bool {
        let is_generic = self.signature.generics.params.len()
            > self.signature.generics.lifetimes().count()
            || words(&self.signature.inputs).contains(&"impl".into());
        self.scope == OUTERMOST && !self.is_constant && !is_generic
    }

    /// The scope of one of its blocks, if that has items.
    pub fn scope_of(&self, block: &Block) -> Option<ScopeId> {
        self.blocks.iter().find(|found| std::ptr::eq(found.0, block)).map(|found| found.1)
    }
}

fn mentions_closure(inputs: impl ToTokens, generics: &syn::Generics) -> bool {
    let all = [words(inputs), words(generics), words(&generics.where_clause)].concat();
    all.iter().any(|word| ["Fn", "FnMut", "FnOnce", "fn"].contains(&&**word))
}

pub fn written_type(input: &syn::FnArg) -> &Type {
    let (syn::FnArg::Receiver(syn::Receiver { ty, .. })
    | syn::FnArg::Typed(syn::PatType { ty, .. })) = input;
    ty
}

/// The items among a block's statements.
pub fn items(block: &Block) -> Vec<&syn::Item> {
    let statements = block.stmts.iter();
    statements
        .filter_map(|s| if let syn::Stmt::Item(item) = s { Some(item) } else { None })
        .collect()
}
