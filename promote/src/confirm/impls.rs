//! Witnesses for impls of traits. Promoted code does not tell a reference from its target, so where
//! it takes an impl for granted there must be none for the other. And a type's own function wins
//! over a trait's.

use super::{Writer, at};
use crate::parse::{Impl, Named};
use crate::{last, spelling};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericArgument, PathArguments, Type, parse_quote};

impl Writer<'_> {
    pub(super) fn only_impl(&mut self, block: &Impl) -> TokenStream {
        let (name, span) = (&last(&block.path).ident, block.path.span());
        let real = if let Some(Named::Outside(real)) = self.program.named_trait(&block.path) {
            real
        } else {
            String::new()
        };
        let (owner, argument) = (&block.owner.ty, argument(block, &real));
        let mut others = Vec::new();
        for (j, ty) in variants(owner).into_iter().enumerate() {
            for (k, other) in argument
                .as_ref()
                .map_or(vec![None], |it| variants(it).map(Some).into())
                .into_iter()
                .enumerate()
            {
                let is_ours = is_same(&ty, owner)
                    && other.as_ref().zip(argument.as_ref()).is_none_or(|(a, b)| is_same(a, b));
                // The standard library passes comparisons and `Default` on through pointers.
                let is_passed_on = match &*real {
                    "PartialEq" | "PartialOrd" => j == k || (j > 0 && k > 0),
                    "Ord" | "Default" => true,
                    "From" | "Index" | "IndexMut" => j > 0,
                    _ => false,
                };
                others.extend((!is_ours && !is_passed_on).then_some((ty.clone(), other)));
            }
        }
        let message = format!(
            "cannot promote this impl of `{name}`, since there is another for a reference or a box: \
             promoted code does not tell those apart"
        );
        let (parameters, _, clause) = block.owner.generics.split_for_impl();
        let each = |(ty, other): (Type, Option<Type>)| {
            let mut bound = block.path.clone();
            if other.is_some() {
                bound.segments.last_mut().expect("a path has a segment").arguments =
                    PathArguments::AngleBracketed(parse_quote!(<__B>));
            }
            let other = other.unwrap_or(parse_quote!(()));
            let is_absent = self.rules.clear(
                &message,
                quote_spanned!(at(span)=> __Asked::<#ty, #other>::__ANSWER),
                span,
            );
            (bound, is_absent)
        };
        let (bounds, checks): (Vec<_>, Vec<_>) = others.into_iter().map(each).unzip();
        let Some(bound) = bounds.first() else {
            return TokenStream::new();
        };
        quote!({
            struct __Asked<__A, __B>(__A, __B);
            impl<__A: #bound, __B> __Asked<__A, __B> { const __ANSWER: __::Blocked = __::Blocked; }
            fn __only #parameters () #clause { use __::Unanswered as _; #(#checks)* }
        })
    }

    /// In a module where the trait is not in scope, the name finds only the type's own function.
    pub(super) fn no_own_function(&mut self, block: &Impl, name: &Ident) -> TokenStream {
        let message = format!(
            "cannot promote `{name}`: the type has its own method of that name, which is \
             skipped or defined elsewhere; define it in a plain `impl` of the promoted module"
        );
        let (ty, hidden, span) =
            (&block.owner.ty, self.program.traits.iter().map(|it| &it.name), name.span());
        let mut generics = block.owner.generics.clone();
        let is_ours = |bound: &dyn ToTokens| {
            crate::parse::words(bound)
                .iter()
                .any(|word| self.program.traits.iter().any(|it| spelling(&it.name) == *word))
        };
        generics.type_params_mut().for_each(|it| {
            it.bounds = it.bounds.iter().filter(|it| !is_ours(it)).cloned().collect()
        });
        generics.where_clause.iter_mut().for_each(|it| {
            it.predicates = it.predicates.iter().filter(|it| !is_ours(it)).cloned().collect()
        });
        let (parameters, _, clause) = generics.split_for_impl();
        let (rule, clear) = (self.rules.alone(&message), self.library());
        let is_absent = quote_spanned!(at(span)=> __rule((#clear::Clear, <#ty>::#name)););
        quote!({
            mod __without {
                use super::*;
                #(struct #hidden;)*
                trait __Guard { const #name: #clear::Clear = #clear::Clear; }
                impl<__T: ?::core::marker::Sized> __Guard for __T {}
                #rule
                fn __own #parameters () #clause { #is_absent }
            }
        })
    }
}

/// The other operand's type, for a standard trait that has one.
fn argument(block: &Impl, real: &str) -> Option<Type> {
    let written = match &last(&block.path).arguments {
        PathArguments::AngleBracketed(given) => given.args.first(),
        _ => None,
    };
    match written {
        _ if ["", "Neg", "Not", "Ord", "Default"].contains(&real) => None,
        Some(GenericArgument::Type(ty)) => Some(crate::generate::with_self(ty, &block.owner.ty)),
        _ => Some(block.owner.ty.clone()),
    }
}

fn target(ty: &Type) -> &Type {
    if let Type::Reference(to) = ty { target(&to.elem) } else { ty }
}

fn variants(ty: &Type) -> [Type; 4] {
    let ty = target(ty);
    let sized: Type = if matches!(ty, Type::Slice(_)) || crate::parse::words(ty) == ["str"] {
        parse_quote!(&#ty)
    } else {
        ty.clone()
    };
    [sized, parse_quote!(&#ty), parse_quote!(&mut #ty), parse_quote!(__::standard::Box<#ty>)]
}

/// Whether two are the same but for a lifetime.
fn is_same(a: &Type, b: &Type) -> bool {
    match (a, b) {
        (Type::Reference(a), Type::Reference(b)) => {
            a.mutability.is_some() == b.mutability.is_some() && is_same(&a.elem, &b.elem)
        }
        _ => a.to_token_stream().to_string() == b.to_token_stream().to_string(),
    }
}
