//! Indexing: of lists and queues, of text, of maps, and of the module's own types.

use super::Typer;
use super::expr::bare;
use crate::tree::{Constructor, Expr, Intrinsic, Kind, Operator};
use crate::ty::{Head, Ty, Word};
use proc_macro2::{Ident, Span};
use syn::{Expr as Syntax, Result};

impl Typer<'_> {
    pub(super) fn index(&mut self, index: &syn::ExprIndex) -> Result<Expr> {
        let (is_changing, span) = (self.is_changing, index.bracket_token.span.join());
        let base = self.infer(&index.expr)?;
        self.catch_up()?;
        let (base, item) = (self.peel(base), self.table.fresh());
        let (head, list) = (self.table.head(&base.ty), Head::List.of([item.clone()]));
        match (&head, bare(&index.index)) {
            (Head::Data(_), _) => return self.own_index(base, index, is_changing),
            (Head::Map { .. }, key) => {
                let value = self.notation(
                    &Ident::new("indexed", span),
                    vec![base.into(), key.into()],
                    &item,
                )?;
                return Ok(self.read_only(value));
            }
            (Head::Text, Syntax::Range(range)) => {
                let bytes =
                    self.notation(&Ident::new("bytes_of", span), vec![base.into()], &list)?;
                let (step, local) = self.temporary(bytes);
                let bytes = self.variable(local, span);
                let (start, end) = self.ends(range, span)?;
                let length = Kind::Primitive(
                    crate::primitive::Primitive::Len,
                    vec![self.variable(local, span)],
                );
                let end = end.map_or(self.node(length, Head::Word(Word::USIZE), span), |end| *end);
                let operands = [bytes, *start, end].map(Into::into).into();
                let part =
                    self.notation(&Ident::new("substring", span), operands, &Head::Text.into())?;
                return Ok(self.read_only(self.node(
                    Kind::Block(vec![step], Box::new(part)),
                    Head::Text,
                    span,
                )));
            }
            (Head::Deque, _) => {
                self.unify(&base.ty, &Head::Deque.of([item.clone()]), &index.expr)?
            }
            _ => self.unify(&base.ty, &list, &index.expr)?,
        }
        Ok(match bare(&index.index) {
            Syntax::Range(range) => {
                let (start, end) = self.ends(range, span)?;
                self.node(Kind::Slice(Box::new(base), start, end), list, span)
            }
            position => {
                let position = self.boxed(position, Head::Word(Word::USIZE))?;
                self.node(Kind::Index(Box::new(base), position), item, span)
            }
        })
    }

    /// The first position of a range, and the first past it.
    fn ends(
        &mut self,
        range: &syn::ExprRange,
        span: Span,
    ) -> Result<(Box<Expr>, Option<Box<Expr>>)> {
        let size = Ty::from(Head::Word(Word::USIZE));
        let mut side = |side: &Option<Box<Syntax>>| {
            side.as_ref().map(|side| self.boxed(side, size.clone())).transpose()
        };
        let (start, mut end) = (side(&range.start)?, side(&range.end)?);
        let number = |magnitude| Box::new(self.word(magnitude, Word::USIZE, span));
        if let syn::RangeLimits::Closed(_) = range.limits {
            let next =
                |last| self.node(Kind::Binary(Operator::Add, last, number(1)), size.clone(), span);
            end = end.map(next).map(Box::new);
        }
        Ok((start.unwrap_or_else(|| number(0)), end))
    }

    /// A range that is written as an argument, and so may lack either end: the start if it has one,
    /// the end likewise, and whether it includes that.
    pub(super) fn bounds(&mut self, range: &syn::ExprRange) -> Result<Expr> {
        let (item, span) = (self.table.fresh(), syn::spanned::Spanned::span(&range.limits));
        let mut parts = Vec::new();
        for end in [&range.start, &range.end] {
            let given = end.as_ref().map(|end| self.check(end, &item)).transpose()?;
            let constructor = if given.is_some() { Constructor::Some } else { Constructor::None };
            parts.push(self.node(
                Kind::Build(constructor, Vec::from_iter(given)),
                Head::Option.of([item.clone()]),
                span,
            ));
        }
        parts.push(self.truth(matches!(range.limits, syn::RangeLimits::Closed(_)), span));
        let ty = Head::Tuple.of(parts.iter().map(|part| part.ty.clone()));
        Ok(self.node(Kind::Build(Constructor::Tuple, parts), ty, span))
    }

    /// A value that stands for a place, so that a change to it is refused rather than lost.
    fn read_only(&self, value: Expr) -> Expr {
        let (ty, span) = (value.ty.clone(), value.span);
        let copy = self.node(
            Kind::Intrinsic(Intrinsic::Retype, vec![value]),
            Head::Mut.of([ty.clone()]),
            span,
        );
        self.node(Kind::Deref(Box::new(copy)), ty, span)
    }

    fn own_index(&mut self, base: Expr, index: &syn::ExprIndex, is_changing: bool) -> Result<Expr> {
        let (of_trait, name) =
            if is_changing { ("IndexMut", "index_mut") } else { ("Index", "index") };
        let (at, ty) = (Ident::new(name, index.bracket_token.span.join()), base.ty.clone());
        let position = self.infer(&index.index)?;
        let Some(id) =
            self.by_hand(of_trait, name, &ty, std::slice::from_ref(&position.ty), &at)?
        else {
            return crate::refuse(
                &at,
                format!(
                    "cannot promote this index: write the impl of `{of_trait}` in the promoted module"
                ),
            );
        };
        let base = if is_changing { self.lend(base, &index.expr)? } else { base };
        let item =
            self.user_call(id, Some(ty), None, vec![base.into(), position.into()], at.span())?;
        Ok(if is_changing { self.peel(item) } else { self.read_only(item) })
    }
}
