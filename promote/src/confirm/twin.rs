//! A function's twin: a copy in which the compiler, knowing every type, says which method each call
//! finds. The library's `receiver` module explains how. The twin is behind a `loop {}`, so it is
//! checked for its types alone, and may move and borrow as it likes.

use super::names::primitive;
use super::{Reading, Writer, at};
use crate::parse::macros::{self, Meaning};
use crate::parse::scope::ScopeId;
use crate::parse::{Function, attributes, tidy};
use crate::{last, spelling};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Expr, Item, Stmt, Type};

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
    Standard { family: Ident, is_scoped: bool, is_bounded: bool },
    /// One of the program's types, with `self` as it is written.
    Own(usize, Box<Type>),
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

    fn twin(&mut self, id: usize, function: &Function, reading: &Reading) -> TokenStream {
        let mut signature = function.signature.clone();
        (signature.ident, signature.constness, signature.abi) =
            (format_ident!("__twin{id}"), None, None);
        let (skeleton, mut body) =
            (self.skeleton(&mut reading.steps.iter()), (*function.body).clone());
        let mut copier = Copier { writer: self, reading };
        copier.visit_signature_mut(&mut signature);
        // A constant can call no method of a trait.
        let is_needed = !function.is_constant && (reading.calls.len() + reading.words.len()) > 0;
        let body = if is_needed {
            copier.visit_block_mut(&mut body);
            body.into_token_stream()
        } else {
            signature.output = syn::ReturnType::Default;
            TokenStream::new()
        };
        let conditions = attributes::conditions(&function.attributes);
        let (cfg, twin) =
            (quote!(#[cfg(all(#(#conditions),*))]), quote!(#signature { loop {} #skeleton #body }));
        let Some(owner) = &function.owner else { return quote!(#cfg #twin) };
        let (ty, (parameters, _, clause)) = (&owner.ty, owner.generics.split_for_impl());
        quote!(#cfg impl #parameters #ty #clause { #[doc(hidden)] #twin })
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
    fn first_found(
        &mut self,
        call: &syn::ExprMethodCall,
        receiver: &Expr,
        lookup: &Lookup,
    ) -> TokenStream {
        let (name, span, count) = (&call.method, at(call.method.span()), call.args.len());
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
fn hidden(name: &str, span: Span) -> Ident {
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

/// The same, to be changed. With `is_for_type`, each index on the way becomes one of its type.
fn root_mut(place: &mut Expr, is_for_type: bool) -> &mut Expr {
    match place {
        Expr::Index(index) => {
            if is_for_type {
                let is_range = matches!(root(&index.index), Expr::Range(_));
                *index.index = Expr::Verbatim(if is_range { quote!(..) } else { quote!(0_usize) });
            }
            root_mut(&mut index.expr, is_for_type)
        }
        Expr::Paren(syn::ExprParen { expr: base, .. })
        | Expr::Field(syn::ExprField { base, .. })
        | Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr: base, .. }) => {
            root_mut(base, is_for_type)
        }
        _ => place,
    }
}

/// The items of a block that can be there twice. An impl can only if its trait is among them.
pub fn copies<'a>(items: impl Iterator<Item = &'a Item> + Clone) -> Vec<&'a Item> {
    let is_here = |path: &syn::Path| {
        let is_it = |item: &Item| matches!(item, Item::Trait(it) if it.ident == last(path).ident);
        items.clone().any(is_it)
    };
    let can_repeat = |item: &&Item| match item {
        Item::Impl(block) => block.trait_.as_ref().is_some_and(|(_, path, _)| is_here(path)),
        _ => true,
    };
    items.clone().filter(can_repeat).collect()
}

/// Makes a body its twin's.
struct Copier<'a, 'w> {
    writer: &'a mut Writer<'w>,
    reading: &'a Reading,
}

impl Copier<'_, '_> {
    fn call(
        &mut self,
        mut call: syn::ExprMethodCall,
        lookup: &Lookup,
        is_variable: bool,
    ) -> TokenStream {
        let own = hidden("receiver", call.method.span());
        let value = (!is_variable).then(|| {
            std::mem::replace(root_mut(&mut call.receiver, false), Expr::Verbatim(quote!(#own)))
        });
        let mut typed = (*call.receiver).clone();
        root_mut(&mut typed, true);
        let first_found = self.writer.first_found(&call, &typed, lookup);
        match value {
            None => quote!(({ #first_found #call })),
            Some(value) => quote!((match (#value) { mut #own => { #first_found #call } })),
        }
    }

    /// The value, once it is confirmed to be of the primitive type that it was taken to be.
    fn word(&mut self, value: &Expr, head: &crate::ty::Head, span: Span) -> TokenStream {
        let message =
            format!("cannot promote this without its type, which was taken for {head}: write it");
        let (own, ty) = (hidden("word", span), primitive(head));
        let pair = quote_spanned!(at(span)=> __::settled(&#own, __::named::<#ty>()));
        let same = self.writer.rules.alike(&message, pair, span);
        quote!((match (#value) { #own => { #same #own } }))
    }
}

impl VisitMut for Copier<'_, '_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let number = match expr {
            Expr::MethodCall(syn::ExprMethodCall { attrs, .. })
            | Expr::Lit(syn::ExprLit { attrs, .. })
            | Expr::Binary(syn::ExprBinary { attrs, .. }) => tidy::number(attrs),
            _ => None,
        };
        let is_macro = matches!(expr, Expr::Call(call) if macros::recognise(call).is_some());
        let unmarked = is_macro.then(|| expr.clone());
        visit_mut::visit_expr_mut(self, expr);
        let found = number.and_then(|number| self.reading.calls.get(&number));
        let word = number.and_then(|number| self.reading.words.get(&number));
        let new = match (&mut *expr, found, word, unmarked) {
            (Expr::MethodCall(call), Some((lookup, is_variable)), ..) => {
                self.call(call.clone(), lookup, *is_variable)
            }
            (Expr::Lit(literal), _, Some(head), _) => {
                self.word(&literal.clone().into(), head, literal.lit.span())
            }
            (Expr::Binary(binary), _, Some(head), _) => {
                let span = syn::spanned::Spanned::span(&binary.op);
                *binary.right = Expr::Verbatim(self.word(&binary.right, head, span));
                return;
            }
            (Expr::Call(call), .., Some(Expr::Call(marked))) => written_out(&marked, &call.args[0]),
            _ => return,
        };
        *expr = Expr::Verbatim(new);
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut syn::ExprClosure) {
        visit_mut::visit_expr_closure_mut(self, closure);
        let body = &closure.body;
        *closure.body = Expr::Verbatim(quote!({ loop {} (#body) }));
    }

    /// A constant is confirmed by its names alone.
    fn visit_expr_repeat_mut(&mut self, repeat: &mut syn::ExprRepeat) {
        self.visit_expr_mut(&mut repeat.expr);
        Copier { writer: self.writer, reading: &Reading::default() }
            .visit_expr_mut(&mut repeat.len);
    }

    fn visit_expr_const_mut(&mut self, constant: &mut syn::ExprConst) {
        Copier { writer: self.writer, reading: &Reading::default() }
            .visit_block_mut(&mut constant.block);
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        let kept = copies(crate::parse::items(block).into_iter());
        let kept = Vec::from_iter(kept.into_iter().cloned().map(Stmt::Item));
        block.stmts.retain(|statement| !matches!(statement, Stmt::Item(_)));
        visit_mut::visit_block_mut(self, block);
        block.stmts.splice(..0, kept);
    }

    /// Every `cfg` holds, and no lint is wanted.
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        attributes.clear();
    }
}

/// A standard macro as Rust again, with the twin of its first argument.
fn written_out(marked: &syn::ExprCall, first: &Expr) -> TokenStream {
    let call = macros::recognise(marked).expect("it has the mark");
    let formatted = (!call.formatted.is_empty()).then_some(&call.formatted).into_iter();
    let panic = quote!({ #(let _ = ::core::format_args!(#formatted);)* loop {} });
    match call.meaning {
        Meaning::Vector(_) => {
            let name = format_ident!("{}", spelling(&last(call.path).ident));
            quote!((__::standard::#name! #first))
        }
        Meaning::Plain(_) => quote!((#first)),
        Meaning::Check(..) => quote!((if !(#first) #panic)),
        Meaning::Panic(_) => quote!((#panic)),
    }
}
