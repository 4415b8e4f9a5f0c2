//! A function's scopes without its code. Each variable is bound to a mark of its own, and each use
//! must find the mark that it was taken to. So the compiler applies its own rules, hygiene among
//! them.

use super::names::{defined_elsewhere, with_arguments};
use super::{Lookup, Writer, at};
use crate::lints::have_one_hygiene;
use crate::parse::scope::ScopeId;
use crate::spelling;
use crate::tree::{Label, Local};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use std::collections::BTreeMap;
use syn::{Item, Lifetime, Path};

const HIDDEN: &str = "cannot promote this name: it is not the one that it seems to be, \
                      since a macro or an import has another like it; rename one of the two";

const CONSTANT: &str = "cannot promote this name, which is a constant that is defined elsewhere: \
                        put it and this function in one `#[promote]` module";

pub enum Step {
    Open,
    Close,
    /// The items of the block that has just been opened.
    Items(ScopeId, Vec<Item>),
    Bind(Ident, Local),
    Use(Ident, Local),
    /// The label of the block that is opened next.
    Label(Lifetime, Label),
    Jump(Lifetime, Label),
    /// A type with so many arguments has a function of this name, as a method would be found.
    Member(Path, usize, Ident, Lookup),
    /// The `to_owned` of a type parameter is not that of one of its bounds.
    ToOwned(String, Ident),
}

/// The names that a macro has put in with more than one hygiene. Only those must stay as they were written.
pub fn homonyms(steps: &[Step]) -> impl Iterator<Item = String> {
    let mut spans = BTreeMap::<String, Vec<Span>>::new();
    for step in steps {
        let name = match step {
            Step::Bind(name, _) | Step::Use(name, _) => name,
            Step::Label(label, _) | Step::Jump(label, _) => &label.ident,
            _ => continue,
        };
        spans.entry(spelling(name)).or_default().push(name.span());
    }
    spans.retain(|_, spans| !have_one_hygiene(spans.iter().copied()));
    spans.into_keys()
}

impl Writer<'_> {
    /// The statements up to the end of the block that the steps are in.
    pub(super) fn skeleton(&mut self, steps: &mut std::slice::Iter<'_, Step>) -> TokenStream {
        let mut block = TokenStream::new();
        while let Some(step) = steps.next() {
            block.extend(match step {
                Step::Close => break,
                Step::Open => {
                    let inside = self.skeleton(steps);
                    if inside.is_empty() { inside } else { quote!({ #inside }) }
                }
                Step::Label(name, label) => {
                    steps.next();
                    let inside = self.skeleton(steps);
                    quote!(let _: __::Mark<#label> = #name: loop { if __::any() { break __::any(); } #inside };)
                }
                other => self.step(other),
            });
        }
        block
    }

    fn step(&mut self, step: &Step) -> TokenStream {
        match step {
            Step::Items(scope, items) => {
                let items = super::twin::copies(items.iter());
                let (names, twins) = (self.names(*scope), self.twins(*scope));
                quote!(#(#items)* #twins #names)
            }
            Step::Bind(name, local) => {
                let text = spelling(name);
                let is_variable = text.starts_with(|first: char| !first.is_uppercase());
                let message = if is_variable { CONSTANT.into() } else { defined_elsewhere(&text) };
                let same = self.rules.same(&message, mark(*local, name.span()), name, name.span());
                quote!(let #name = __::any() else { loop {} }; #same)
            }
            Step::Use(name, local) => {
                self.rules.same(HIDDEN, mark(*local, name.span()), name, name.span())
            }
            Step::Jump(name, label) => {
                let value = super::twin::hidden("value", name.span());
                let same = self.rules.same(HIDDEN, mark(*label, name.span()), &value, name.span());
                quote!({ let #value = __::any(); if __::any() { break #name #value; } #same })
            }
            Step::Member(path, count, name, lookup) => {
                self.member(&with_arguments(path, *count), name, lookup)
            }
            Step::ToOwned(parameter, method) => {
                let (ty, span) = (format_ident!("r#{parameter}"), method.span());
                let standard = quote_spanned!(at(span)=> <#ty as __::standard::ToOwned>::#method);
                self.rules.same(
                    &super::twin::of_another_trait(method),
                    standard,
                    quote!(<#ty>::#method),
                    span,
                )
            }
            Step::Open | Step::Close | Step::Label(..) => unreachable!("these make the blocks"),
        }
    }
}

fn mark(number: usize, span: Span) -> TokenStream {
    quote_spanned!(at(span)=> __::Mark::<#number>)
}
