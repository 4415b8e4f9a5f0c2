//! The body of a twin: the user's own, with a witness at each place where something was assumed.

use super::names::primitive;
use super::older::OlderPatterns;
use super::twin::{copies, hidden, start};
use super::{Lookup, Reading, Writer, at};
use crate::lints::unreached;
use crate::parse::macros::{self, Meaning};
use crate::parse::tidy;
use crate::{last, spelling};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Expr, Stmt};

/// Makes a body its twin's.
pub struct Copier<'a, 'w> {
    pub writer: &'a mut Writer<'w>,
    pub reading: &'a Reading,
    /// Whether it is within a constant, which is confirmed by its names alone.
    pub is_constant: bool,
}

impl Copier<'_, '_> {
    fn call(
        &mut self,
        mut call: syn::ExprMethodCall,
        lookup: &Lookup,
        is_variable: bool,
    ) -> TokenStream {
        // The receiver is written twice, so whatever is computed in it is first given a name.
        let span = call.method.span();
        let computed = computed_in(&mut call.receiver, is_variable).into_iter().enumerate();
        let named = Vec::from_iter(computed.map(|(k, part)| {
            let name = hidden(&format!("part{k}"), span);
            (std::mem::replace(part, Expr::Verbatim(quote!(#name))), name)
        }));
        let first_found = self.writer.first_found(&call, lookup);
        let bind = |body, (value, name): &_| quote!((match (#value) { mut #name => #body }));
        named.iter().rfold(quote!(({ #first_found #call })), bind)
    }

    /// The value, once it is confirmed to be of the primitive type that it was taken to be.
    fn word(&mut self, value: &Expr, head: &crate::ty::Head, span: Span) -> TokenStream {
        let message =
            format!("cannot promote this without its type, which was taken for {head}: write it");
        let (own, ty) = (hidden("word", span), primitive(head));
        let pair = quote_spanned!(at(span)=> __::settled(&#own, __::named::<#ty>()));
        let same = self.writer.rules.alike(&message, pair, span);
        quote!((match (#value) { #own => { #same #own } }))
    }
}

impl VisitMut for Copier<'_, '_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let number = match expr {
            Expr::MethodCall(syn::ExprMethodCall { attrs, .. })
            | Expr::Lit(syn::ExprLit { attrs, .. })
            | Expr::Call(syn::ExprCall { attrs, .. })
            | Expr::Binary(syn::ExprBinary { attrs, .. }) => tidy::number(attrs),
            _ => None,
        };
        let is_macro = matches!(expr, Expr::Call(call) if macros::recognise(call).is_some());
        let unmarked = is_macro.then(|| expr.clone());
        visit_mut::visit_expr_mut(self, expr);
        if let (Expr::Call(call), Some(apart)) =
            (&*expr, number.and_then(|it| self.reading.apart.get(&it)))
        {
            *expr = Expr::Verbatim(match self.is_constant {
                true => super::apart::in_constant(call),
                false => self.writer.apart(call, apart),
            });
            return;
        }
        let number = number.filter(|_| !self.is_constant);
        let found = number.and_then(|number| self.reading.calls.get(&number));
        let word = number.and_then(|number| self.reading.words.get(&number));
        let new = match (&mut *expr, found, word, unmarked) {
            (Expr::MethodCall(call), Some((lookup, is_variable)), ..) => {
                self.call(call.clone(), lookup, *is_variable)
            }
            (Expr::Lit(literal), _, Some(head), _) => {
                self.word(&literal.clone().into(), head, literal.lit.span())
            }
            (Expr::Binary(binary), _, Some(head), _) => {
                let span = syn::spanned::Spanned::span(&binary.op);
                *binary.right = Expr::Verbatim(self.word(&binary.right, head, span));
                return;
            }
            (Expr::Call(call), .., Some(Expr::Call(marked))) => written_out(&marked, &call.args[0]),
            _ => return,
        };
        *expr = Expr::Verbatim(new);
    }

    fn visit_expr_unary_mut(&mut self, unary: &mut syn::ExprUnary) {
        visit_mut::visit_expr_unary_mut(self, unary);
        unexpect(&mut unary.expr);
    }

    fn visit_expr_reference_mut(&mut self, reference: &mut syn::ExprReference) {
        visit_mut::visit_expr_reference_mut(self, reference);
        unexpect(&mut reference.expr);
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut syn::ExprClosure) {
        let start = start(|it| closure.inputs.iter_mut().for_each(|input| it.visit_pat_mut(input)));
        visit_mut::visit_expr_closure_mut(self, closure);
        let body = &closure.body;
        let body = unreached(quote!((#body)));
        *closure.body = Expr::Verbatim(quote!({ #start #body }));
    }

    fn visit_pat_mut(&mut self, pattern: &mut syn::Pat) {
        OlderPatterns::default().visit_pat_mut(pattern);
    }

    fn visit_expr_repeat_mut(&mut self, repeat: &mut syn::ExprRepeat) {
        self.visit_expr_mut(&mut repeat.expr);
        Copier { writer: self.writer, is_constant: true, ..*self }.visit_expr_mut(&mut repeat.len);
    }

    fn visit_expr_const_mut(&mut self, constant: &mut syn::ExprConst) {
        Copier { writer: self.writer, is_constant: true, ..*self }
            .visit_block_mut(&mut constant.block);
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        let kept = copies(crate::parse::items(block).into_iter());
        let kept = Vec::from_iter(kept.into_iter().map(Stmt::Item));
        block.stmts.retain(|statement| !matches!(statement, Stmt::Item(_)));
        visit_mut::visit_block_mut(self, block);
        block.stmts.splice(..0, kept);
    }

    /// Every `cfg` holds, and no lint is wanted.
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        attributes.clear();
    }
}

/// The type that is expected of `-x` or `&x` is only a hint to a call in the place of `x`, but the
/// block that stands for the call would have to have it. A field gets no hint.
fn unexpect(operand: &mut Expr) {
    match operand {
        Expr::Paren(inner) => unexpect(&mut inner.expr),
        Expr::Verbatim(twin) => *twin = quote!((#twin,).0),
        _ => {}
    }
}

/// A standard macro as Rust again, with the twin of its first argument.
fn written_out(marked: &syn::ExprCall, first: &Expr) -> TokenStream {
    let call = macros::recognise(marked).expect("it has the mark");
    let written = OlderPatterns::arguments(&call.formatted, false);
    let formatted = (!written.is_empty()).then_some(&written).into_iter();
    let panic = quote!({ #(let _ = ::core::format_args!(#formatted);)* loop {} });
    match call.meaning {
        Meaning::Vector(_) => {
            let name = format_ident!("{}", spelling(&last(call.path).ident));
            quote!((__::standard::#name! #first))
        }
        Meaning::Format(..) => {
            let first = unreached(quote!(let _ = #first;));
            quote!(({ let _ = || #first; __::standard::format!(#written) }))
        }
        Meaning::Plain(_) => quote!((#first)),
        Meaning::Check(..) => quote!((if !(#first) #panic)),
        Meaning::Panic(_) => quote!((#panic)),
    }
}

/// What a place computes, in order: its root, unless that is a variable, and then each index.
fn computed_in(place: &mut Expr, is_variable: bool) -> Vec<&mut Expr> {
    match place {
        Expr::Index(index) => {
            let mut parts = computed_in(&mut index.expr, is_variable);
            parts.push(&mut index.index);
            parts
        }
        Expr::Paren(syn::ExprParen { expr: base, .. })
        | Expr::Field(syn::ExprField { base, .. })
        | Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr: base, .. }) => {
            computed_in(base, is_variable)
        }
        _ if is_variable => Vec::new(),
        _ => vec![place],
    }
}
