//! A type expression as Rust.

use super::{Form, Value};
use crate::flow::Split;
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

impl ToTokens for Value {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let parts = &self.0.parts[..];
        let numbered = |name: &str, n: usize| format_ident!("{name}{n}");
        match (&self.0.form, parts) {
            (Form::Symbol(name) | Form::Constant(name), _) => name.to_tokens(tokens),
            (Form::Natural(n @ ..10), _) => library(numbered("D", *n as usize), &[], tokens),
            (Form::Natural(n), _) => {
                library(quote!(Dec), &[Self::natural(n / 10), Self::natural(n % 10)], tokens);
            }
            (Form::Bool(true), _) => library(quote!(True), parts, tokens),
            (Form::Bool(false), _) => library(quote!(False), parts, tokens),
            (Form::Nil, _) => library(quote!(HNil), parts, tokens),
            (Form::Cons, _) => library(quote!(HCons), parts, tokens),
            (Form::Just, _) => library(quote!(Just), parts, tokens),
            (Form::Outcome { is_ok: true }, _) => library(quote!(Success), parts, tokens),
            (Form::Outcome { .. }, _) => library(quote!(Failure), parts, tokens),
            (Form::Nothing, _) => library(quote!(Nothing), parts, tokens),
            (Form::Signed { is_negative: true }, _) => library(quote!(Minus), parts, tokens),
            (Form::Signed { .. }, _) => library(quote!(Plus), parts, tokens),
            (Form::Primitive(primitive), _) => library(primitive.ident(), parts, tokens),
            (Form::Split(Split::Edited), _) => library(quote!(Edited), parts, tokens),
            (Form::Split(Split::Skipping), _) => library(quote!(From), parts, tokens),
            (Form::Tuple, _) => tokens.extend(quote!((#(#parts,)*))),
            (Form::Struct(path), _) => tokens.extend(quote!(#path<#(#parts),*>)),
            (Form::Enter(n), [gate, code]) => {
                let enter = numbered("Enter", *n);
                tokens.extend(quote!(<#gate as __::Enters>::#enter<#code>));
            }
            (Form::Pick(n), [condition, yes, no]) => {
                let pick = numbered("Pick", *n);
                tokens.extend(quote!(<#condition as __::Picks>::#pick<#yes, #no>));
            }
            (Form::Run, [code, rest @ ..]) => {
                let kind = numbered("Code", rest.len() - 1);
                tokens.extend(quote!(<#code as __::#kind>::Run<#(#rest),*>));
            }
            (Form::Require, [gate, condition, site]) => {
                tokens.extend(quote!(<#gate as __::Gate>::Require<#condition, #site>));
            }
            (Form::Turn(n), [gate, code, later]) => {
                let turn = numbered("Turn", *n);
                tokens.extend(quote!(<#gate as __::Enters>::#turn<#code, #later>));
            }
            _ => unreachable!("each form is made with its own number of parts"),
        }
    }
}

/// A type of the library's, with its arguments.
fn library(name: impl ToTokens, parts: &[Value], tokens: &mut TokenStream) {
    tokens.extend(if parts.is_empty() {
        quote!(__::#name)
    } else {
        quote!(__::#name<#(#parts),*>)
    });
}
