//! A function, a method, or a constant, which is a function of nothing.

use super::attributes::{self, Within};
use super::scope::{OUTERMOST, ScopeId};
use super::{Alias, tidy, words};
use crate::refuse;
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use std::rc::Rc;
use syn::visit::Visit;
use syn::{Attribute, Block, Result, Signature, Type, parse_quote};

pub struct Function {
    /// After its own parameters it has one for each const parameter whose value must be passed.
    pub signature: Signature,
    pub constants: usize,
    pub body: Rc<Block>,
    /// Its own, after those of its `impl`.
    pub attributes: Vec<Attribute>,
    /// Those within its signature and its body.
    pub inner_attributes: Vec<Attribute>,
    /// The errors for any macros among its attributes that a `cfg_attr` switches on.
    pub macros: TokenStream,
    pub is_constant: bool,
    /// A closure is no type, so such a function is written out wherever it is called.
    pub takes_closure: bool,
    /// Whether it is promoted only if it is reached, and why it then cannot be.
    pub is_lazy: bool,
    pub refusal: Option<syn::Error>,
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
    /// Whether it is a trait or an impl of one, and which trait it is.
    pub is_of_trait: bool,
    pub declares: Option<usize>,
}

/// A type parameter, or a const parameter with its type.
pub struct Parameter<'a> {
    pub name: &'a Ident,
    pub ty: Option<&'a Type>,
}

impl Parameter<'_> {
    /// Itself, as an argument. A constant is in braces, since a type may have its name.
    pub fn argument(&self) -> TokenStream {
        let name = self.name;
        if self.ty.is_some() { quote::quote!({ #name }) } else { name.to_token_stream() }
    }
}

pub fn parameters(generics: &syn::Generics) -> Vec<Parameter<'_>> {
    let all = generics.params.iter().filter_map(|parameter| match parameter {
        syn::GenericParam::Type(it) => Some(Parameter { name: &it.ident, ty: None }),
        syn::GenericParam::Const(it) => Some(Parameter { name: &it.ident, ty: Some(&it.ty) }),
        syn::GenericParam::Lifetime(_) => None,
    });
    all.collect()
}

impl Function {
    pub fn new(signature: &Signature, body: &Block, attributes: &[Attribute]) -> Result<Self> {
        let word = signature.asyncness.map(|word| word.to_token_stream());
        if let Some(word) = word.or(signature.unsafety.map(|word| word.to_token_stream())) {
            let message = format!("cannot promote an `{word}` function: write a plain `fn`");
            return refuse(&word, message);
        }
        let (macros, mut body) = (attributes::refuse_macros(attributes)?, body.clone());
        tidy::body(&mut body)?;
        Ok(Self { macros, ..Self::unchecked(signature, body, attributes) })
    }

    pub(super) fn unchecked(signature: &Signature, body: Block, attributes: &[Attribute]) -> Self {
        let mut within = Within::default();
        within.visit_signature(signature);
        within.visit_block(&body);
        within.0.retain(|attribute| !tidy::is_number(attribute));
        Self {
            signature: signature.clone(),
            constants: 0,
            is_lazy: false,
            refusal: None,
            body: Rc::new(body),
            attributes: attributes.to_vec(),
            inner_attributes: within.0,
            macros: TokenStream::new(),
            is_constant: false,
            takes_closure: mentions_closure(&signature.inputs, &signature.generics),
            owner: None,
            scope: OUTERMOST,
            blocks: Vec::new(),
            alias: None,
        }
    }

    pub(super) fn signature_of(constant: &Ident, ty: &Type) -> Signature {
        parse_quote!(fn #constant() -> #ty)
    }

    pub fn constant(name: &Ident, ty: &Type, value: &syn::Expr, of: &[Attribute]) -> Result<Self> {
        let statements = vec![syn::Stmt::Expr(value.clone(), None)];
        let body = Block { brace_token: syn::token::Brace(name.span()), stmts: statements };
        Ok(Self { is_constant: true, ..Self::new(&Self::signature_of(name, ty), &body, of)? })
    }

    pub fn owned_by(self, owner: &Rc<Owner>) -> Self {
        Self { owner: Some(Rc::clone(owner)), ..self }
    }

    /// Its own generics, and then those of its `impl`.
    pub fn generics(&self) -> impl Iterator<Item = &syn::Generics> {
        [&self.signature.generics].into_iter().chain(self.owner.iter().map(|owner| &owner.generics))
    }

    pub fn is_generic(&self) -> bool {
        self.generics().any(|generics| generics.type_params().count() > 0)
            || words(&self.signature.inputs).contains(&"impl".into())
            || self.owner.as_ref().is_some_and(|owner| owner.declares.is_some())
    }

    /// The signature as it was written.
    pub fn written(&self) -> Signature {
        let count = self.signature.inputs.len() - self.constants;
        Signature {
            inputs: self.signature.inputs.iter().take(count).cloned().collect(),
            ..self.signature.clone()
        }
    }

    /// The position of an array parameter whose length is this const parameter.
    pub fn measured_by(&self, name: &Ident) -> Option<usize> {
        let is_named = |input: &syn::FnArg| matches!(input, syn::FnArg::Typed(it) if matches!(*it.pat, syn::Pat::Ident(_)));
        self.signature
            .inputs
            .iter()
            .position(|it| is_named(it) && has_length(written_type(it), name))
    }

    /// Each const parameter that has a value, with the position of the parameter that it is, or
    /// that it is the length of.
    pub fn constant_sources(&self) -> Vec<(String, usize, bool)> {
        let source = |syn::ConstParam { ident, .. }: &syn::ConstParam| {
            let name = crate::spelling(ident);
            let mut added = (self.signature.inputs.len() - self.constants..).take(self.constants);
            let own = added.find(|&k| words(&self.signature.inputs[k])[0] == name);
            own.or_else(|| self.measured_by(ident)).map(|k| (name, k, own.is_none()))
        };
        self.generics().flat_map(syn::Generics::const_params).filter_map(source).collect()
    }

    /// Adds a parameter for each const parameter that is needed and is no array's length. Where a
    /// type has one, a function may need it only to pass it on.
    pub(super) fn add_constants(&mut self, are_in_types: bool) {
        let is_needed = |it: &&syn::ConstParam| {
            let is_in = |tokens: &dyn ToTokens| words(tokens).contains(&crate::spelling(&it.ident));
            let is_used = is_in(&self.body)
                || is_in(&self.signature.output) && !is_in(&self.signature.inputs);
            self.measured_by(&it.ident).is_none() && (is_used || are_in_types)
        };
        let needed = self.generics().flat_map(syn::Generics::const_params).filter(is_needed);
        let added = Vec::<syn::FnArg>::from_iter(
            needed.map(|syn::ConstParam { ident, ty, .. }| parse_quote!(#ident: #ty)),
        );
        self.constants = added.len();
        self.signature.inputs.extend(added);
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

fn has_length(ty: &Type, name: &Ident) -> bool {
    match ty {
        Type::Reference(reference) => has_length(&reference.elem, name),
        Type::Array(syn::TypeArray { len: syn::Expr::Path(length), .. }) => {
            length.path.is_ident(name)
        }
        _ => false,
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
