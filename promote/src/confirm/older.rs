//! Patterns that an older edition allows, and ours does not.

use crate::last;
use crate::lints::{as_written, bracketed};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Pat};

/// Keeps the user's edition for each `&`, `ref` or `mut` inside another pattern, where ours may forbid it.
/// A pattern has the edition of its first and last tokens, so it is given brackets to end with.
#[derive(Default)]
pub struct OlderPatterns {
    is_inside: bool,
    /// A statement that uses each variable, and changes it if it may. One that keeps the user's span
    /// would otherwise be reported as unused.
    pub uses: Vec<TokenStream>,
}

impl OlderPatterns {
    /// The arguments of a standard macro. Of those of `matches!`, the second is a pattern.
    pub fn arguments(tokens: &TokenStream, has_pattern: bool) -> TokenStream {
        let read = |input: ParseStream<'_>| {
            let mut parts = Vec::new();
            while !input.is_empty() {
                parts.push(if has_pattern && parts.len() == 2 {
                    let mut pattern = Pat::parse_multi_with_leading_vert(input)?;
                    Self::default().visit_pat_mut(&mut pattern);
                    pattern.into_token_stream()
                } else {
                    let mut expr: Expr = input.parse()?;
                    Self::default().visit_expr_mut(&mut expr);
                    expr.into_token_stream()
                });
                parts.push(input.parse::<Option<TokenTree>>()?.into_token_stream());
            }
            Ok(TokenStream::from_iter(parts))
        };
        read.parse2(tokens.clone()).unwrap_or_else(|_| tokens.clone())
    }
}

impl VisitMut for OlderPatterns {
    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        call.tokens = Self::arguments(&call.tokens, last(&call.path).ident == "matches");
    }

    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        let is_inside = self.is_inside;
        self.is_inside = match pattern {
            Pat::Struct(_) | Pat::TupleStruct(_) | Pat::Tuple(_) | Pat::Slice(_) => true,
            Pat::Reference(_) => false,
            _ => is_inside,
        };
        visit_mut::visit_pat_mut(self, pattern);
        self.is_inside = is_inside;
        if let Pat::Ident(syn::PatIdent { by_ref, mutability, ident, .. }) = &*pattern
            && !ident.to_string().starts_with(char::is_uppercase)
        {
            let mutability = mutability.filter(|_| by_ref.is_none());
            self.uses.push(quote!(let _ = &#mutability #ident;));
        }
        let (first, middle, inner) = match &*pattern {
            Pat::Reference(syn::PatReference { and_token, mutability, pat, .. }) if is_inside => {
                (quote!(#and_token), quote!(#mutability), quote!(#pat))
            }
            Pat::Ident(syn::PatIdent { by_ref, mutability, ident, subpat, .. })
                if is_inside && (by_ref.is_some() || mutability.is_some()) =>
            {
                let inner = subpat.as_ref().map_or(quote!(_), |(_, inner)| quote!(#inner));
                (quote!(#by_ref #mutability), quote!(#ident @), inner)
            }
            _ => return,
        };
        let span = syn::spanned::Spanned::span(&first);
        // Brackets round an alternative are never needless. The rest of a slice can have none.
        let last: TokenStream = if inner.to_string() == ".." {
            quote::quote_spanned!(span=> ..)
        } else {
            bracketed(Delimiter::Parenthesis, quote!(| #inner), span).into_token_stream()
        };
        *pattern =
            Pat::Verbatim(TokenStream::from_iter([as_written(first), middle, as_written(last)]));
    }

    /// `ref x` cannot be short for a field once it is longer.
    fn visit_field_pat_mut(&mut self, field: &mut syn::FieldPat) {
        visit_mut::visit_field_pat_mut(self, field);
        field.colon_token.get_or_insert_default();
    }
}
