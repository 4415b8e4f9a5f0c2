//! Generated code raises no lint, and lowers none, since an `allow` is an error under a user's `forbid`.
//!
//! The compiler and clippy keep quiet about tokens that another crate's macro has made. But much of
//! what is generated is a copy of the user's own tokens. So [`quiet`] makes each of those the macro's,
//! while it still points to its place in the source. A token then has the macro's hygiene and the
//! macro's edition: where either matters, it is marked by [`as_written`].

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Pat;
use syn::visit_mut::{self, VisitMut};

/// Tokens that `quiet` is to leave as they are. Of a group, that is only the brackets.
pub fn as_written(tokens: impl ToTokens) -> TokenStream {
    tokens.into_token_stream().into_iter().map(|tree| quote!(__as_written #tree)).collect()
}

pub fn quiet(tokens: TokenStream) -> TokenStream {
    let ours = |span| Span::call_site().located_at(span);
    let (mut trees, mut last_word) = (Vec::new(), String::new());
    for mut tree in tokens {
        let word =
            if let TokenTree::Ident(name) = &tree { name.to_string() } else { String::new() };
        let is_kept = last_word == "__as_written" || is_bound_to_its_origin(&word);
        let span = if is_kept { tree.span() } else { ours(tree.span()) };
        match &mut tree {
            // The compiler reports an unknown `cfg` even in a macro, but only once for one token.
            TokenTree::Group(_) if last_word == "cfg" => {}
            TokenTree::Group(group) => {
                *group = Group::new(group.delimiter(), quiet(group.stream()))
            }
            // It is a keyword in our edition, and need not be in the user's.
            TokenTree::Ident(name) if word == "gen" => *name = Ident::new_raw(&word, span),
            _ => {}
        }
        tree.set_span(span);
        trees.extend((word != "__as_written").then_some(tree));
        last_word = word;
    }
    TokenStream::from_iter(trees)
}

/// `$crate` and our hidden variables have their own hygiene, and `into_iter` differs by edition.
fn is_bound_to_its_origin(word: &str) -> bool {
    let is_hidden =
        word.strip_prefix("__").is_some_and(|rest| rest.starts_with(char::is_lowercase));
    is_hidden || word == "$crate" || word == "into_iter"
}

/// An expression that is checked for its types alone, and so may move and borrow as it likes. No run
/// gets past the condition, but the lint for unreachable code does not look past a `&&`.
pub fn unreached(block: impl ToTokens) -> TokenStream {
    quote!(if __::any() && loop {} { #block } else { loop {} })
}

/// A struct with no fields, after its docs and its visibility. One of clippy's lints is against any
/// that another crate can build, so clippy is shown one that has a constant for its value.
pub fn unit_struct(before: &TokenStream, name: &Ident) -> TokenStream {
    quote! {
        #[cfg(not(clippy))] #before struct #name;
        #[cfg(clippy)] #[non_exhaustive] #before struct #name {}
        #[cfg(clippy)] #before const #name: #name = #name {};
    }
}

/// Whether the names are sure to have one hygiene, so that their spelling alone says what they mean.
pub fn have_one_hygiene(mut spans: impl Iterator<Item = Span>) -> bool {
    // Spans cannot be compared, but two that differ only in their hygiene are printed differently.
    let printed = |span: Span| format!("{:?}", span.located_at(Span::call_site()));
    let first = spans.next().map(printed);
    printed(Span::call_site()) != printed(Span::mixed_site())
        && spans.all(|span| Some(printed(span)) == first)
}

/// Keeps the user's edition for each `&`, `ref` or `mut` inside another pattern, where ours may forbid it.
/// A pattern has the edition of its first and last tokens, so it is given brackets to end with.
#[derive(Default)]
pub struct OlderPatterns {
    is_inside: bool,
    /// The variables among those that are declared `mut`, which the compiler then expects to be changed.
    pub changing: Vec<Ident>,
}

impl VisitMut for OlderPatterns {
    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        let is_inside = self.is_inside;
        self.is_inside = match pattern {
            Pat::Struct(_) | Pat::TupleStruct(_) | Pat::Tuple(_) | Pat::Slice(_) => true,
            Pat::Reference(_) => false,
            _ => is_inside,
        };
        visit_mut::visit_pat_mut(self, pattern);
        self.is_inside = is_inside;
        let (first, middle, inner) = match &*pattern {
            Pat::Reference(syn::PatReference { and_token, mutability, pat, .. }) if is_inside => {
                (quote!(#and_token), quote!(#mutability), quote!(#pat))
            }
            Pat::Ident(syn::PatIdent { by_ref, mutability, ident, subpat, .. })
                if is_inside && (by_ref.is_some() || mutability.is_some()) =>
            {
                self.changing.extend(by_ref.is_none().then(|| ident.clone()));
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
            let mut brackets = Group::new(Delimiter::Parenthesis, quote!(| #inner));
            brackets.set_span(span);
            quote!(#brackets)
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
