//! A *site* is a place where a function may fail. It asks for a trait that nothing implements, and
//! that trait has its message. The error's notes quote the impl that asks, and would add remarks about a
//! macro if its tokens were not the user's.

use super::on_unimplemented;
use crate::flow::Message;
use crate::lints::as_written;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn site(name: &Ident, message: &Message, span: Span) -> TokenStream {
    let (site, rule) =
        (format_ident!("{name}", span = span), format_ident!("avoids_{name}", span = span));
    let whole = String::from_iter(message.0.iter().flat_map(|(text, hole)| [&**text, hole]));
    let (attribute, showing) =
        (on_unimplemented(&whole, "evaluated here"), showing(&site, message, span));
    let (start, end) = (
        as_written(quote_spanned!(span=> impl __::Reports for #site where for)),
        as_written(
            quote_spanned!(span=> __::Never: #rule { type Value = <__::Never as #rule>::Value; }),
        ),
    );
    let reports = quote!(#start <'__a> #end);
    quote! {
        pub struct #site;
        #attribute
        pub trait #rule { type Value: __::Term; }
        // With no impl at all, the compiler would advise the user to write one.
        #[diagnostic::do_not_recommend]
        impl #rule for #site { type Value = (); }
        #reports #showing
    }
}

/// The same message with its values in their places. The compiler prints a constant as a number.
fn showing(site: &Ident, Message(parts): &Message, span: Span) -> Option<TokenStream> {
    let count = parts.len().checked_sub(1).filter(|&count| count > 0)?;
    let [constants, numerals] =
        ["V", "N"].map(|name| Vec::from_iter((0..count).map(|k| format_ident!("{name}{k}"))));
    let holes = constants.iter().map(|name| format!("{{{name}}}")).chain([String::new()]);
    let text = |((text, _), hole): (&(String, _), String)| {
        text.replace('{', "{{").replace('}', "}}") + &hole
    };
    let (message, rule) = (
        String::from_iter(parts.iter().zip(holes).map(text)),
        format_ident!("shuns_{site}", span = span),
    );
    let list =
        numerals.iter().rfold(quote!(__::HNil), |rest, first| quote!(__::HCons<#first, #rest>));
    let parameters = quote!(#(const #constants: __::standard::usize),*);
    let generics = quote!(#(#numerals: __::Small<Const = __::Const<#constants>>,)* #parameters);
    let (start, end) = (
        as_written(quote_spanned!(span=> impl)),
        as_written(quote_spanned! {span=>
            __::Shows<#list> for #site
            where
                __::Never: #rule<#(#constants),*>,
            {
                type Value = <__::Never as #rule<#(#constants),*>>::Value;
            }
        }),
    );
    let reports = quote!(#start <#generics> #end);
    Some(quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "evaluated here")]
        pub trait #rule<#parameters> { type Value: __::Term; }
        #[diagnostic::do_not_recommend]
        impl<#parameters> #rule<#(#constants),*> for #site { type Value = (); }
        #reports
    })
}
