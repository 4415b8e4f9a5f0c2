//! Generated code raises no lint, and lowers none, since an `allow` is an error under a user's `forbid`.
//!
//! The compiler and clippy keep quiet about tokens that another crate's macro has made. But much of
//! what is generated is a copy of the user's own tokens. So [`quiet`] makes each of those the macro's,
//! while it still points to its place in the source. A token then has the macro's hygiene and the
//! macro's edition: where either matters, it is marked by [`as_written`] or [`verbatim`].

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::collections::BTreeSet;

/// Tokens that `quiet` is to leave as they are. Of a group, that is only the brackets.
pub fn as_written(tokens: impl ToTokens) -> TokenStream {
    tokens.into_token_stream().into_iter().map(|tree| quote!(__as_written #tree)).collect()
}

/// The same, with all that is inside their groups.
pub fn verbatim(tokens: impl ToTokens) -> TokenStream {
    quote!(__verbatim(#tokens))
}

pub fn quiet(tokens: TokenStream) -> TokenStream {
    quiet_but(tokens, &BTreeSet::new())
}

/// The same, leaving these names their hygiene. Any string may then be a format that has one.
pub fn quiet_but(tokens: TokenStream, names: &BTreeSet<String>) -> TokenStream {
    let (mut trees, mut before) = (Vec::<TokenTree>::new(), String::new());
    let mut tokens = tokens.into_iter().peekable();
    while let Some(mut tree) = tokens.next() {
        let word = match &tree {
            TokenTree::Ident(name) => name.to_string(),
            TokenTree::Punct(mark) => mark.as_char().into(),
            _ => String::new(),
        };
        let is_named = |tree: &TokenTree| match tree {
            TokenTree::Ident(name) => names.contains(&crate::spelling(name)),
            other => matches!(other, TokenTree::Literal(_)),
        };
        let is_kept = crate::compiler::is_2015()
            || before == "__as_written"
            || is_bound_to_its_origin(&before, &word)
            || !names.is_empty()
                && (is_named(&tree) || word == "'" && tokens.peek().is_some_and(is_named));
        let span = if is_kept { tree.span() } else { Span::call_site().located_at(tree.span()) };
        match (&mut tree, &*before, &*word) {
            (TokenTree::Group(group), "__verbatim", _) => trees.extend(group.stream()),
            (.., "__as_written" | "__verbatim") => {}
            // The compiler reports an unknown `cfg` even in a macro, but only once for one token.
            (TokenTree::Group(_), "cfg", _) => trees.push(tree),
            (TokenTree::Group(group), ..) => {
                trees.push(
                    bracketed(group.delimiter(), quiet_but(group.stream(), names), span).into(),
                );
            }
            // It is a keyword in our edition, and need not be in the user's.
            (.., "gen") if !is_kept => trees.push(Ident::new_raw(&word, span).into()),
            _ => {
                tree.set_span(span);
                trees.push(tree);
            }
        }
        before = word;
    }
    TokenStream::from_iter(trees)
}

pub fn bracketed(delimiter: Delimiter, inside: TokenStream, span: Span) -> Group {
    let mut group = Group::new(delimiter, inside);
    group.set_span(span);
    group
}

/// `$crate` and our hidden variables have their own hygiene, and `into_iter` differs by edition.
fn is_bound_to_its_origin(before: &str, word: &str) -> bool {
    let is_hidden =
        word.strip_prefix("__").is_some_and(|rest| rest.starts_with(char::is_lowercase));
    is_hidden || word == "$crate" || (before, word) == (".", "into_iter")
}

/// In the edition of 2015 every path depends on its span, so no token can be made the macro's.
pub fn allowance() -> Option<TokenStream> {
    crate::compiler::is_2015().then(|| quote!(#[allow(warnings, unused, nonstandard_style)]))
}

/// An expression that is checked for its types alone, and so may move and borrow as it likes. No run
/// gets past the condition, but the lint for unreachable code does not look past a `&&`.
pub fn unreached(block: impl ToTokens) -> TokenStream {
    quote!(if __::any() && loop {} { #block } else { loop {} })
}

/// A struct with no fields, after its docs and its visibility. One of clippy's lints is against any
/// that another crate can build, so clippy is shown one that has a constant for its value.
pub fn unit_struct(before: &TokenStream, derives: &TokenStream, name: &Ident) -> TokenStream {
    quote! {
        #[cfg(not(clippy))] #derives #before struct #name;
        #[cfg(clippy)] #[non_exhaustive] #derives #before struct #name {}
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
