//! Handing the user's item back.
//!
//! What `macro_rules!` puts for `$k` is an invisible group, so that `x * $k` keeps its meaning. The
//! compiler honours such a group only while no procedural macro has taken its stream apart. So
//! streams are joined here, and are taken apart only to remove a `#[promote(skip)]`.

use crate::parse::attributes::is_skip;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::{Expr, Item};

/// The item as written, with the additions after it or, in a module, at its end.
pub fn with(written: TokenStream, item: &Item, added: TokenStream) -> TokenStream {
    match item {
        Item::Mod(module) if module.content.is_some() => at_the_end(written, added),
        _ => TokenStream::from_iter([written, added]),
    }
}

fn at_the_end(module: TokenStream, added: TokenStream) -> TokenStream {
    let mut trees = Vec::from_iter(module);
    if let Some(TokenTree::Group(body)) = trees.last_mut() {
        let inside = match body.delimiter() {
            Delimiter::None => at_the_end(body.stream(), added),
            _ => TokenStream::from_iter([without_skips(body.stream()), added]),
        };
        *body = regrouped(body, body.delimiter(), inside);
    }
    TokenStream::from_iter(trees)
}

fn regrouped(old: &Group, delimiter: Delimiter, inside: TokenStream) -> Group {
    crate::lints::bracketed(delimiter, inside, old.span())
}

fn is_skip_tree(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket
        && syn::parse2(group.stream()).is_ok_and(|meta| is_skip(&meta)))
}

fn has_skip(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|tree| match &tree {
        TokenTree::Group(group) => is_skip_tree(&tree) || has_skip(group.stream()),
        _ => false,
    })
}

/// A list of items without its `#[promote(skip)]`s. The only expressions that stand outside all
/// brackets are the values of constants, where an invisible group becomes a visible one.
fn without_skips(items: TokenStream) -> TokenStream {
    if !has_skip(items.clone()) {
        return items;
    }
    let (mut trees, mut is_value) = (Vec::new(), false);
    for tree in items {
        match &tree {
            _ if is_skip_tree(&tree) => drop(trees.pop()),
            TokenTree::Group(group) if is_value && is_loose_expression(group) => {
                trees.push(regrouped(group, Delimiter::Parenthesis, group.stream()).into());
            }
            TokenTree::Group(group) if has_skip(group.stream()) => {
                let inside = without_skips(group.stream());
                trees.push(regrouped(group, group.delimiter(), inside).into());
            }
            TokenTree::Punct(mark) if matches!(mark.as_char(), '=' | ';') => {
                is_value = mark.as_char() == '=';
                trees.push(tree);
            }
            _ => trees.push(tree),
        }
    }
    TokenStream::from_iter(trees)
}

/// Whether an operator beside the group could take a part of it.
fn is_loose_expression(group: &Group) -> bool {
    use Expr::{Binary, Cast, Closure, Range, Reference, Unary};
    group.delimiter() == Delimiter::None
        && matches!(
            syn::parse2(group.stream()),
            Ok(Binary(_) | Cast(_) | Closure(_) | Range(_) | Reference(_) | Unary(_))
        )
}

#[cfg(test)]
mod tests {
    use super::*;
    use quote::quote;

    #[test]
    fn only_the_skips_go() {
        let sum = Group::new(Delimiter::None, quote!(1 + 2));
        let written = quote!(mod m {
            const K: u8 = 2 * #sum;
            impl S { #[promote(skip)] #[inline] fn f() {} }
        });
        let item = syn::parse2(written.clone()).unwrap();
        let expected = quote!(mod m {
            const K: u8 = 2 * (1 + 2);
            impl S { #[inline] fn f() {} }
            added
        });
        assert_eq!(with(written, &item, quote!(added)).to_string(), expected.to_string());
    }
}
