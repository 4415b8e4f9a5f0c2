//! What must wait for a type. `collect`, `parse` and `default` mean one thing for each type of
//! result, and Rust may learn that type only from later code. So may it a const parameter.

use super::{Context, Signature, Typer, UNKNOWN};
use crate::flow::Need;
use crate::methods::Method;
use crate::tree::{Constructor, Expr, Intrinsic, Kind};
use crate::ty::{Constant, Head, Ty, Word};
use crate::{refuse, spelling};
use proc_macro2::{Ident, Span};
use std::rc::Rc;
use syn::Result;

pub struct Waiting<'p> {
    /// Its place among the body's later expressions.
    slot: usize,
    awaited: Ty,
    name: Ident,
    what: What<'p>,
}

enum What<'p> {
    /// A standard method, which becomes a closure.
    Method(&'p Method, Signature),
    /// The value of a const parameter, which is of this type.
    Constant(Ty),
}

impl<'p> Typer<'p> {
    fn wait(&mut self, awaited: Ty, name: &Ident, what: What<'p>, ty: Ty) -> Expr {
        let (slot, name) =
            (self.later.len(), Ident::new(&spelling(name), self.site.unwrap_or(name.span())));
        let later = self.node(Kind::Later(slot), ty, name.span());
        self.later.push(self.unit(name.span()));
        self.waiting.push(Waiting { slot, awaited, name, what });
        later
    }

    /// Whether a type is known, and not merely as that of a literal.
    pub(super) fn is_settled(&self, ty: &Ty) -> bool {
        self.table.known(ty).is_some() && self.table.fallback(ty).is_none()
    }

    /// The closure of a standard method, once this type is known.
    pub(super) fn method_later(
        &mut self,
        method: &'p Method,
        signature: Signature,
        awaited: Ty,
        name: &Ident,
    ) -> Expr {
        self.wait(awaited, name, What::Method(method, signature), Head::Function.into())
    }

    /// The value of the argument of a const parameter, as a `ty`.
    pub(super) fn constant_later(&mut self, argument: Ty, ty: Ty, name: &Ident) -> Expr {
        self.wait(argument, name, What::Constant(ty.clone()), ty)
    }

    /// Goes on with all whose types are known by now.
    pub(super) fn catch_up(&mut self) -> Result<()> {
        while let Some(k) = self.waiting.iter().position(|it| self.is_settled(&it.awaited)) {
            let ready = self.waiting.remove(k);
            self.go_on(ready)?;
        }
        Ok(())
    }

    /// At the end of a function, nothing more will be learnt. What is collected is then a vector,
    /// unless a function from elsewhere may decide otherwise.
    pub(super) fn stop_waiting(&mut self) -> Result<()> {
        self.catch_up()?;
        let sees_all = self.finished.iter().all(|function| function.1.apart.is_empty());
        while !self.waiting.is_empty() {
            let first = self.waiting.remove(0);
            if first.name == "collect" && sees_all && self.table.known(&first.awaited).is_none() {
                let item = self.table.fresh();
                self.table.unify(&first.awaited, &Head::List.of([item]));
            }
            self.go_on(first).and_then(|()| self.catch_up())?;
        }
        Ok(())
    }

    fn go_on(&mut self, Waiting { slot, awaited, name, what }: Waiting<'p>) -> Result<()> {
        let Some((head, _)) = self.table.known(&awaited) else {
            return refuse(name, if let What::Constant(_) = what { NO_CONSTANT } else { UNKNOWN });
        };
        let (span, outer) = (name.span(), self.site.take());
        self.later[slot] = match (what, head) {
            (What::Method(method, signature), _) => {
                self.method_closure(method, signature, &name)?
            }
            (What::Constant(ty), Head::Generic(name)) => self.node(Kind::Parameter(name), ty, span),
            (What::Constant(ty), Head::Constant(written)) => {
                self.constant_value(&written, ty, span)?
            }
            (What::Constant(_), _) => return refuse(name, NO_CONSTANT),
        };
        self.site = outer;
        Ok(())
    }

    /// It sees the items of its scope, and no variable.
    fn constant_value(
        &mut self,
        Constant(written, scope): &Constant,
        ty: Ty,
        span: Span,
    ) -> Result<Expr> {
        let context = Context { function: Some(self.asked), scope: *scope, ..Context::default() };
        let outer = std::mem::replace(&mut self.context, context);
        let closure = self.in_frame(&ty, |typer| Ok((Vec::new(), typer.check(written, &ty)?)));
        self.context = outer;
        let callee = self.node(Kind::Closure(Rc::new(closure?)), Head::Function, span);
        Ok(self.node(Kind::Apply(Box::new(callee), Vec::new()), ty, span))
    }

    /// The length of an array of this type.
    pub(super) fn length_of(&mut self, array: &Ty, name: &Ident) -> Result<Expr> {
        match &self.known(array, name)?.1[..] {
            [_, hint] if self.table.head(hint) != Head::Growing => {
                Ok(self.constant_later(hint.clone(), Head::Word(Word::USIZE).into(), name))
            }
            _ => refuse(name, NO_CONSTANT),
        }
    }

    pub(super) fn default_later(&mut self, ty: &Ty, span: Span) -> Result<Expr> {
        self.notation(&Ident::new("default_value", span), Vec::new(), ty)
    }

    /// What `Default` gives for a type that is known.
    pub(super) fn default_of(&mut self, ty: &Ty, name: &Ident) -> Result<Expr> {
        let ((head, parts), span) = (self.known(ty, name)?, name.span());
        let constructor = match head {
            Head::Word(_) | Head::Integer | Head::Rational => {
                return Ok(self.node(
                    Kind::Number { is_negative: false, magnitude: 0 },
                    ty.clone(),
                    span,
                ));
            }
            Head::Char => return Ok(self.character('\0', span)),
            Head::Text => return Ok(self.text("", span)),
            Head::List
                if parts.get(1).is_none_or(|hint| self.table.head(hint) != Head::Growing) =>
            {
                let operands = [self.default_later(&parts[0], span)?, self.length_of(ty, name)?];
                return self.notation(
                    &Ident::new("repeated", span),
                    operands.map(Into::into).into(),
                    ty,
                );
            }
            Head::Generic(_) => {
                self.is_abstract = true;
                Constructor::Tuple
            }
            Head::Data(id) => match self.by_hand("Default", "default", ty, &[], name)? {
                Some(function) => {
                    return self.user_call(function, Some(ty.clone()), None, Vec::new(), span);
                }
                None => {
                    let chosen = self.program.data[id].variants.iter().position(|it| it.is_default);
                    Constructor::Variant(id, chosen.map_or_else(|| refuse(name, UNKNOWN), Ok)?)
                }
            },
            Head::Bool => Constructor::Bool(false),
            Head::Option => Constructor::None,
            Head::Tuple => Constructor::Tuple,
            Head::List | Head::Deque | Head::Set { .. } | Head::Map { .. } => Constructor::List,
            _ => return refuse(name, UNKNOWN),
        };
        let (whole, fields) =
            self.parts(constructor, if head == Head::Tuple { parts.len() } else { 0 })?;
        self.table.unify(&whole, ty);
        let fields =
            fields.iter().map(|field| self.default_later(field, span)).collect::<Result<_>>()?;
        let built = self.node(Kind::Build(constructor, fields), ty.clone(), span);
        Ok(self.node(
            Kind::Intrinsic(Intrinsic::Needing(Need::Default), vec![built]),
            ty.clone(),
            span,
        ))
    }
}

const NO_CONSTANT: &str = "cannot promote this without the length of its array, or the value of its \
                           const parameter: write the type, or write `::<…>`";
