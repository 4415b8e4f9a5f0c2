//! What the attributes of an item say.

use crate::{last, refuse};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::visit::Visit;
use syn::{Attribute, Meta, Result, Token};

/// The compiler's own attributes. None of them changes what a function computes.
const INERT: [&str; 21] = [
    "allow",
    "automatically_derived",
    "cfg",
    "cold",
    "deny",
    "deprecated",
    "doc",
    "expect",
    "export_name",
    "forbid",
    "ignore",
    "inline",
    "link_section",
    "macro_use",
    "must_use",
    "no_mangle",
    "should_panic",
    "test",
    "track_caller",
    "unsafe",
    "warn",
];
const TOOLS: [&str; 3] = ["clippy", "diagnostic", "rustfmt"];

pub fn is_skip(meta: &Meta) -> bool {
    matches!(meta, Meta::List(list)
        if last(&list.path).ident == "promote" && list.tokens.to_string() == "skip")
}

/// Whether the item is skipped, or exists only in tests.
pub fn is_left_alone(attributes: &[Attribute]) -> bool {
    let is_test = |meta: &Meta| condition(meta).is_some_and(|test| test.to_string() == "test");
    attributes.iter().any(|attribute| is_skip(&attribute.meta) || is_test(&attribute.meta))
}

fn condition(meta: &Meta) -> Option<&TokenStream> {
    meta.require_list().ok().filter(|list| list.path.is_ident("cfg")).map(|list| &list.tokens)
}

fn arguments(meta: &Meta) -> Vec<Meta> {
    let parser = Punctuated::<Meta, Token![,]>::parse_terminated;
    meta.require_list()
        .and_then(|list| list.parse_args_with(parser))
        .into_iter()
        .flatten()
        .collect()
}

/// Each attribute, with the conditions of the `cfg_attr`s around it.
fn unfolded(attributes: &[Attribute]) -> Vec<(Vec<Meta>, Meta)> {
    let mut pending = Vec::from_iter(attributes.iter().map(|a| (Vec::new(), a.meta.clone())));
    let mut all = Vec::new();
    while let Some((mut conditions, meta)) = pending.pop() {
        let mut inner =
            if meta.path().is_ident("cfg_attr") { arguments(&meta) } else { Vec::new() };
        if inner.is_empty() {
            all.push((conditions, meta));
        } else {
            conditions.push(inner.remove(0));
            pending.extend(inner.into_iter().map(|meta| (conditions.clone(), meta)));
        }
    }
    all
}

/// What must hold for the thing with these attributes to exist, each as in `cfg(…)`.
pub fn conditions(attributes: &[Attribute]) -> Vec<TokenStream> {
    let holds = |(outer, meta): (Vec<Meta>, Meta)| {
        let own = condition(&meta)?;
        Some(if outer.is_empty() { own.clone() } else { quote!(any(not(all(#(#outer),*)), #own)) })
    };
    unfolded(attributes).into_iter().filter_map(holds).collect()
}

/// Gathers the attributes of every part of what it visits, except the items within.
#[derive(Default)]
pub struct Within(pub Vec<Attribute>);

impl Visit<'_> for Within {
    fn visit_attribute(&mut self, attribute: &Attribute) {
        self.0.push(attribute.clone());
    }

    fn visit_item(&mut self, _: &syn::Item) {}
}

/// The attributes by which a copy of some code is allowed the lints that the user has allowed it.
pub fn allowed(attributes: &[Attribute]) -> Vec<TokenStream> {
    let each = |(conditions, meta): (Vec<Meta>, Meta)| {
        let list = meta.require_list().ok()?;
        let lints = &list.tokens;
        (list.path.is_ident("allow") || list.path.is_ident("expect"))
            .then(|| quote!(#[cfg_attr(all(#(#conditions),*), allow(#lints))]))
    };
    unfolded(attributes).into_iter().filter_map(each).collect()
}

/// Whether any of them has this name, under any `cfg`.
pub fn has(attributes: &[Attribute], name: &str) -> bool {
    unfolded(attributes).iter().any(|(_, meta)| meta.path().is_ident(name))
}

/// Whether any of them expects the lint for dead code.
pub fn expects_unused(attributes: &[Attribute]) -> bool {
    let expected = unfolded(attributes).into_iter().filter(|it| it.1.path().is_ident("expect"));
    let mut lints = expected.flat_map(|(_, list)| arguments(&list));
    lints.any(|lint| lint.path().is_ident("dead_code") || lint.path().is_ident("unused"))
}

/// Each derive, with the condition under which it is there.
pub fn derives(attributes: &[Attribute]) -> Vec<(syn::Path, TokenStream)> {
    let lists = unfolded(attributes).into_iter().filter(|found| found.1.path().is_ident("derive"));
    let each = |(conditions, list): (Vec<Meta>, Meta)| {
        let condition = quote!(all(#(#conditions),*));
        arguments(&list).into_iter().map(move |meta| (meta.path().clone(), condition.clone()))
    };
    lists.flat_map(each).collect()
}

/// An attribute macro that runs after ours can change the function behind our back. One in a `cfg_attr`
/// may be switched off, and so for each of those this gives the error that the compiler is to decide on.
pub fn refuse_macros(attributes: &[Attribute]) -> Result<TokenStream> {
    let mut errors = TokenStream::new();
    for (conditions, meta) in unfolded(attributes) {
        let path = meta.path();
        let known: &[&str] = if path.segments.len() == 1 { &INERT } else { &TOOLS };
        if !known.iter().any(|name| path.segments[0].ident == name) {
            let name = path.to_token_stream().to_string().replace(' ', "");
            let message = format!(
                "cannot promote under `#[{name}]`, which may rewrite the code: \
                 put it before `#[promote]`, or take it off"
            );
            if conditions.is_empty() {
                return refuse(path, message);
            }
            let error = syn::Error::new_spanned(path, message).into_compile_error();
            errors.extend(quote!(#[cfg(all(#(#conditions),*))] #error));
        }
    }
    Ok(errors)
}

/// The documentation, but not for the tool that collects its examples as tests.
pub fn docs(attributes: &[Attribute]) -> Vec<TokenStream> {
    let is_doc =
        |a: &&Attribute| a.path().is_ident("doc") && matches!(a.style, syn::AttrStyle::Outer);
    let copy = |Attribute { meta, .. }: &Attribute| quote!(#[cfg_attr(not(doctest), #meta)]);
    attributes.iter().filter(is_doc).map(copy).collect()
}
