//! A function's twin: a copy in which the compiler, knowing every type, says which method each call
//! finds. The library's `receiver` module explains how. The twin is never reached, so it is
//! checked for its types alone.

use super::copier::Copier;
use super::older::OlderPatterns;
use super::{Reading, Writer, at};
use crate::last;
use crate::lints::{unreached, verbatim};
use crate::parse::scope::{OUTERMOST, ScopeId};
use crate::parse::{Function, attributes, words};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Item, Type};

/// How many references and boxes a method is looked for behind, and one more.
const STEPS: usize = 5;

/// Where a method is found.
#[derive(Clone)]
pub struct Lookup {
    pub owner: Owner,
    pub takes: Takes,
}

#[derive(Clone)]
pub enum Owner {
    /// A family of the library's. Its trait may have to be in scope, as a parameter's bounds are.
    Standard {
        family: Ident,
        is_scoped: bool,
        is_bounded: bool,
    },
    /// One of the program's types, with `self` as it is written.
    Own(usize, Box<Type>),
    /// The type of one of the program's impls.
    Impl(usize),
    Parameter(Ident),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Takes {
    Value,
    Ref,
    Mut,
}

impl Takes {
    /// How a `self` of this type is taken, and what is.
    pub fn of(ty: &Type) -> (Self, &Type) {
        match ty {
            Type::Reference(to) if to.mutability.is_some() => (Self::Mut, &to.elem),
            Type::Reference(to) => (Self::Ref, &to.elem),
            _ => (Self::Value, ty),
        }
    }
}

impl Owner {
    pub fn is_family(&self, name: &str) -> bool {
        matches!(self, Self::Standard { family, .. } if family == name)
    }
}

impl Writer<'_> {
    /// The twins of the functions that are defined in one scope.
    pub(super) fn twins(&mut self, scope: ScopeId) -> TokenStream {
        let (program, readings) = (self.program, self.assumed.readings.iter());
        let own = readings.filter(|(id, _)| program.functions[**id].scope == scope);
        own.map(|(&id, reading)| self.twin(id, &program.functions[id], reading)).collect()
    }

    /// Some of clippy's lints look into any macro, and would find fault with the shape of a twin. So
    /// that is left to the compiler proper. Clippy needs only what the function's blocks define.
    fn twin(&mut self, id: usize, function: &Function, reading: &Reading) -> TokenStream {
        let mut signature = function.written();
        (signature.ident, signature.constness, signature.abi) =
            (format_ident!("__twin{id}"), None, None);
        let (skeleton, mut body) =
            (self.skeleton(&mut reading.steps.iter()), (*function.body).clone());
        let mut copier = Copier { writer: self, reading, is_constant: false };
        let start = start(|patterns| patterns.visit_signature_mut(&mut signature));
        copier.visit_signature_mut(&mut signature);
        // A constant can call no method of a trait.
        let is_needed = !reading.apart.is_empty()
            || !function.is_constant && (reading.calls.len() + reading.words.len()) > 0;
        let body = is_needed.then(|| copier.visit_block_mut(&mut body)).map(|()| body);

        let conditions = attributes::conditions(&function.attributes);
        let placed = |tool: TokenStream, body: Option<syn::Block>| {
            let mut signature = signature.clone();
            if body.is_none() {
                signature.output = syn::ReturnType::Default;
            }
            let (cfg, body) =
                (quote!(#[cfg(all(#tool, #(#conditions),*))]), unreached(quote!(#skeleton #body)));
            self.in_place(id, &cfg, signature, &quote!({ #start #body }))
        };
        let has_codes = !function.blocks.is_empty()
            && self.assumed.calls_apart().any(|it| it.1.scope != OUTERMOST);
        let for_clippy = has_codes.then(|| placed(quote!(clippy), None));
        for_clippy.into_iter().chain([placed(quote!(not(clippy)), body)]).collect()
    }

    /// A twin where it has the `Self` and the parameters that its function has.
    fn in_place(
        &self,
        id: usize,
        cfg: &TokenStream,
        mut signature: syn::Signature,
        body: &TokenStream,
    ) -> TokenStream {
        let (function, twin) = (&self.program.functions[id], quote!(#signature #body));
        let Some(owner) = &function.owner else { return quote!(#cfg #twin) };
        let (ty, (parameters, _, clause)) = (&owner.ty, owner.generics.split_for_impl());
        let (name, arguments) = (format_ident!("__Twin{id}"), owner.generics.split_for_impl().1);
        if let Some(declared) = owner.declares {
            let declared = &self.program.traits[declared].name;
            return quote!(#cfg trait #name #parameters: #declared #arguments #clause { #twin });
        } else if !owner.is_of_trait {
            return quote!(#cfg impl #parameters #ty #clause { #[doc(hidden)] #twin });
        }
        // The type may be another crate's, so the twin is a function of a trait of its own.
        signature.inputs.iter_mut().for_each(unnamed);
        let is_sized = !matches!(ty, Type::Slice(_)) && words(ty) != ["str"];
        let sized = is_sized.then(|| quote!(: ::core::marker::Sized));
        let own = words(clause).iter().all(|word| word != "Self").then_some(clause);
        quote! {
            #cfg trait #name #parameters #sized #own { #signature; }
            #cfg impl #parameters #name #arguments for #ty #clause { #twin }
        }
    }

    /// The start of the library's search for a method, from a receiver of this type.
    fn search(&self, lookup: &Lookup, nobody: &TokenStream, ty: &TokenStream) -> TokenStream {
        let takes = format_ident!("{}", ["ByValue", "ByRef", "ByMut"][lookup.takes as usize]);
        let (family, scope) = match &lookup.owner {
            Owner::Standard { family, is_scoped, is_bounded } => {
                let bounded = is_bounded.then(|| quote!(bounded));
                let scope =
                    if *is_scoped { quote!(__::scope!(#bounded #family)) } else { quote!(()) };
                (quote!(__::owners::#family), scope)
            }
            Owner::Own(data, written) => {
                let data = &self.program.data[*data];
                let (name, inferred) =
                    (&data.name, data.parameters().into_iter().map(|_| quote!(_)));
                let own = crate::generate::with_self(
                    written,
                    &syn::parse_quote!(self::#name<#(#inferred),*>),
                );
                (quote!(__::owners::Exactly(__::named::<#own>())), quote!(()))
            }
            Owner::Impl(k) => {
                let owner = &self.program.impls[*k].owner;
                let mut own = owner.ty.clone();
                Inferred(&owner.generics).visit_type_mut(&mut own);
                (quote!(__::owners::Exactly(__::named::<#own>())), quote!(()))
            }
            Owner::Parameter(name) => {
                (quote!(__::owners::Exactly(__::named::<#name>())), quote!(()))
            }
        };
        quote!(__::search(__::#takes(#family, #scope), #nobody, #ty))
    }

    /// The statement that a type has the function that its path was taken for.
    pub(super) fn member(
        &mut self,
        ty: &TokenStream,
        name: &Ident,
        lookup: &Lookup,
    ) -> TokenStream {
        let search = self.search(lookup, &quote!(()), &quote!(__::named::<#ty>()));
        let verdict = quote_spanned!(at(name.span())=> #search.__step().1.__end().2);
        self.rules.clear(&of_another_trait(name), verdict, name.span())
    }

    /// The block which says that no method comes before the one that a call was taken for.
    pub(super) fn first_found(
        &mut self,
        call: &syn::ExprMethodCall,
        lookup: &Lookup,
    ) -> TokenStream {
        let (name, span, count) = (&call.method, at(call.method.span()), call.args.len());
        let receiver = &call.receiver;
        let (guards, message) = (self.rules.guards(name, count), of_another_trait(name));
        let search =
            self.search(lookup, &quote!(#guards::Nobody), &quote!(__::type_of(&#receiver)));
        let [rest, passed, first, second, verdict] =
            ["rest", "passed", "first", "second", "verdict"].map(|name| hidden(name, span));
        let arguments = vec![quote_spanned!(span=> __::any()); count];
        let probe = |receiver: &Ident| quote_spanned!(span=> #receiver.#name(#(#arguments),*));
        let is_unclaimed = self.rules.clear(&message, probe(&passed), span);
        let steps = vec![quote!(let (mut #passed, #rest) = #rest.__step(); #is_unclaimed); STEPS];
        let is_found = self.rules.clear(&message, &verdict, span);
        let earlier = [&first, &second].into_iter().take(lookup.takes.earlier());
        let earlier = Vec::from_iter(earlier.map(|ty| self.rules.clear(&message, probe(ty), span)));
        quote!({
            let #rest = #search;
            let (#first, #second, #verdict) = { use #guards::After as _; #(#steps)* #rest.__end() };
            #is_found
            { use #guards::CannotPromoteAMethodOfAnotherTrait; #(#earlier)* }
        })
    }
}

impl Takes {
    /// How many ways of taking `self` may be tried before the one that is found. What takes `self`
    /// can be found through a reference too, if its trait is implemented for that.
    fn earlier(self) -> usize {
        if self == Self::Mut { 2 } else { 1 }
    }
}

pub fn of_another_trait(method: &Ident) -> String {
    format!(
        "cannot promote `{method}`, which here is a method of another trait than the one that is \
         understood: call a function of the promoted module instead"
    )
}

/// A variable that none of the user's can hide or be hidden by.
pub fn hidden(name: &str, span: Span) -> Ident {
    format_ident!("__{name}", span = Span::mixed_site().located_at(span))
}

/// Where a place starts: the `v` of `(*v)[0].1`.
pub fn root(place: &Expr) -> &Expr {
    match place {
        Expr::Paren(syn::ExprParen { expr: base, .. })
        | Expr::Field(syn::ExprField { base, .. })
        | Expr::Index(syn::ExprIndex { expr: base, .. })
        | Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr: base, .. }) => root(base),
        _ => place,
    }
}

/// What a body begins with, once its parameters have been visited.
pub fn start(visit: impl FnOnce(&mut OlderPatterns)) -> TokenStream {
    let mut patterns = OlderPatterns::default();
    visit(&mut patterns);
    TokenStream::from_iter(patterns.uses)
}

/// The items of a block that can be there twice. An impl can only if its trait is among them. A function
/// goes without its body, unless a constant or a type may depend on that.
pub fn copies<'a>(items: impl Iterator<Item = &'a Item> + Clone) -> Vec<Item> {
    let is_here = |path: &syn::Path| {
        let is_it = |item: &Item| matches!(item, Item::Trait(it) if it.ident == last(path).ident);
        items.clone().any(is_it)
    };
    // It raises what the user's own does, which is reported once. Its first token hides that it is unused.
    let whole = |item: &Item| {
        let mut trees = item.to_token_stream().into_iter().peekable();
        let is_attribute =
            |tree: &TokenTree| matches!(tree, TokenTree::Group(_) | TokenTree::Punct(_));
        let start = Vec::from_iter(std::iter::from_fn(|| trees.next_if(is_attribute)));
        let (first, rest) = (trees.next(), verbatim(TokenStream::from_iter(trees)));
        Item::Verbatim(quote!(#(#start)* #first #rest))
    };
    let copy = |item: &Item| {
        let mut item = item.clone();
        match &mut item {
            Item::Impl(block) => is_here(&block.trait_.as_ref()?.1).then_some(())?,
            Item::ForeignMod(_) => return None,
            Item::Fn(syn::ItemFn { attrs, sig, block, .. })
                if sig.constness.is_none() && !words(&sig.output).contains(&"impl".into()) =>
            {
                let conditions = attributes::conditions(attrs);
                *attrs = vec![syn::parse_quote!(#[cfg(all(#(#conditions),*))])];
                sig.inputs.iter_mut().for_each(unnamed);
                **block = syn::parse_quote!({ loop {} });
            }
            Item::Fn(_) | Item::Const(_) | Item::Static(_) => return Some(whole(&item)),
            _ => OlderPatterns::default().visit_item_mut(&mut item),
        }
        Some(item)
    };
    items.clone().filter_map(copy).collect()
}

/// A parameter that binds nothing.
fn unnamed(input: &mut syn::FnArg) {
    match input {
        syn::FnArg::Typed(typed) => *typed.pat = syn::parse_quote!(_),
        syn::FnArg::Receiver(own) if own.reference.is_none() => own.mutability = None,
        syn::FnArg::Receiver(_) => {}
    }
}

/// Leaves the parameters of an impl to be inferred.
struct Inferred<'a>(&'a syn::Generics);

impl VisitMut for Inferred<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        if matches!(ty, Type::Path(it) if self.has(&it.path)) {
            *ty = syn::parse_quote!(_);
        }
    }

    fn visit_expr_mut(&mut self, length: &mut Expr) {
        if matches!(length, Expr::Path(it) if self.has(&it.path)) {
            *length = syn::parse_quote!(_);
        }
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut syn::Lifetime) {
        *lifetime = syn::parse_quote!('_);
    }
}

impl Inferred<'_> {
    fn has(&self, path: &syn::Path) -> bool {
        crate::parse::parameters(self.0).iter().any(|it| path.is_ident(it.name))
    }
}
