//! Rules: that two types are the same, with our own message if they are not.

use super::at;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

#[derive(Default)]
pub struct Rules {
    messages: Vec<String>,
    /// The messages for a value that has not the form that it was taken to.
    forms: Vec<String>,
    /// Each method that has guards, with its number of arguments.
    guards: Vec<(Ident, usize)>,
}

impl Rules {
    /// The statement that the two parts of a pair have one type, which either may get from the
    /// other.
    pub fn alike(&mut self, message: &str, pair: impl ToTokens, span: Span) -> TokenStream {
        let k = position(&mut self.messages, message.into());
        let rule = format_ident!("__rule{k}", span = at(span));
        quote_spanned!(at(span)=> #rule(#pair);)
    }

    /// The same of two values.
    pub fn same(
        &mut self,
        message: &str,
        a: impl ToTokens,
        b: impl ToTokens,
        span: Span,
    ) -> TokenStream {
        self.alike(message, quote_spanned!(at(span)=> (#a, #b)), span)
    }

    /// The statement that an answer is `Clear`.
    pub fn clear(&mut self, message: &str, answer: impl ToTokens, span: Span) -> TokenStream {
        self.same(message, quote_spanned!(at(span)=> __::Clear), answer, span)
    }

    /// The function that takes a value only if it has the form of a type.
    pub fn resembles(&mut self, message: &str, span: Span) -> Ident {
        format_ident!("__form{}", position(&mut self.forms, message.into()), span = at(span))
    }

    /// The items of a rule by the name `__rule`, for a module that cannot see the others.
    pub fn alone(&self, message: &str) -> TokenStream {
        rule(message, &format_ident!("__rule"), &format_ident!("Confirms"))
    }

    /// The module with the guards of a method.
    pub fn guards(&mut self, method: &Ident, arguments: usize) -> Ident {
        format_ident!("__guards{}", position(&mut self.guards, (method.clone(), arguments)))
    }

    pub fn items(&self) -> TokenStream {
        let rules = self.messages.iter().enumerate().map(|(k, message)| {
            rule(message, &format_ident!("__rule{k}"), &format_ident!("Confirms{k}"))
        });
        let forms = self.forms.iter().enumerate().map(|(k, message)| {
            let (function, rule) = (format_ident!("__form{k}"), format_ident!("ConfirmsForm{k}"));
            let message = crate::generate::on_unimplemented(message, "not what it was taken for");
            quote! {
                #message
                trait #rule<Form> {}
                #[diagnostic::do_not_recommend]
                impl<T: __::Resembles<Form>, Form> #rule<Form> for T {}
                fn #function<T: #rule<Form>, Form>(_: &T) {}
            }
        });
        let guards = self.guards.iter().enumerate().map(|(k, (method, count))| {
            let (module, arguments) = (format_ident!("__guards{k}"), vec![quote!(()); *count]);
            quote!(#[cfg(not(clippy))] __::guards!(#module, #method(#(#arguments),*));)
        });
        rules.chain(forms).chain(guards).collect()
    }
}

fn rule(message: &str, function: &Ident, rule: &Ident) -> TokenStream {
    let message = crate::generate::on_unimplemented(message, "not what it was taken for");
    quote! {
        #message
        trait #rule {}
        #[diagnostic::do_not_recommend]
        impl<T> #rule for (T, T) {}
        fn #function(_: impl #rule) {}
    }
}

/// Where an item is in a list, to which it is added if it is new.
pub fn position<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|other| *other == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}
