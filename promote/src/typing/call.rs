//! Calls of closures, of constructors and of the user's functions.

use super::expr::bare;
use super::name::{Meaning, elsewhere};
use super::operator::COMPARISONS;
use super::written::BOXED_MUT;
use super::{Signature, Typer};
use crate::parse::scope::prefix;
use crate::parse::{Function, parameters, tidy, written_type};
use crate::tree::{Expr, Kind};
use crate::ty::{Head, Ty};
use crate::{last, refuse};
use proc_macro2::{Ident, Span};
use syn::{AngleBracketedGenericArguments, Error, Expr as Syntax, Path, Result};

/// The most functions that are written out within one that is.
const MOST_COPIES: usize = 1000;

pub enum Argument<'s> {
    Written(&'s Syntax),
    Typed(Expr),
}

impl<'s> From<&'s Syntax> for Argument<'s> {
    fn from(syntax: &'s Syntax) -> Self {
        Self::Written(syntax)
    }
}

impl From<Expr> for Argument<'_> {
    fn from(expr: Expr) -> Self {
        Self::Typed(expr)
    }
}

impl Typer<'_> {
    pub(super) fn call(&mut self, call: &syn::ExprCall, expected: &Ty) -> Result<Expr> {
        let (arguments, span) =
            (call.args.iter().map(Argument::from), call.paren_token.span.join());
        match bare(&call.func) {
            Syntax::Path(syn::ExprPath { qself: None, path, .. }) => {
                if self.is_standard() && path.segments[0].ident == "types" {
                    return self.built_in(&last(path).ident, &call.args, expected);
                }
                self.call_path(path, tidy::number(&call.attrs), arguments.collect(), expected, span)
            }
            Syntax::Path(path) => self.qualified(path, arguments.collect(), expected),
            callee => {
                let callee = self.infer(callee)?;
                self.apply(callee, arguments.collect(), span)
            }
        }
    }

    /// `<T as Trait>::name`, or `<T>::default`.
    pub(super) fn qualified(
        &mut self,
        written: &syn::ExprPath,
        arguments: Vec<Argument<'_>>,
        expected: &Ty,
    ) -> Result<Expr> {
        let (path, own) = (&written.path, written.qself.as_ref().expect("it is qualified"));
        let ty = self.here().read(&own.ty)?;
        let is_default = own.position == 0
            && last(path).ident == "default"
            && self.table.head(&ty) == Head::List;
        match prefix(path).and_then(|owner| self.trait_named(&owner)) {
            Some(named) if own.position > 0 => {
                self.trait_call(path, &named, Some(ty), arguments, expected)
            }
            _ if is_default => self.default_later(&ty, last(path).ident.span()),
            _ => refuse(
                written,
                "cannot promote this path: name the type with an alias, and call its function by that",
            ),
        }
    }

    pub(super) fn call_path(
        &mut self,
        path: &Path,
        number: Option<tidy::Number>,
        arguments: Vec<Argument<'_>>,
        expected: &Ty,
        span: Span,
    ) -> Result<Expr> {
        let name = &last(path).ident;
        match self.resolve(path)? {
            Meaning::Local(local) => {
                let callee = self.named(local, name)?;
                self.apply(callee, arguments, span)
            }
            meaning @ Meaning::Constructor(..) => {
                let (constructor, parts) = self.constructor(meaning, path, expected)?;
                let parts = self.arguments(arguments, &parts, None, span)?;
                Ok(self.node(Kind::Build(constructor, parts), self.table.peeled(expected), span))
            }
            Meaning::Function(id, owner) => {
                self.user_call(id, owner, turbofish(path), arguments, span)
            }
            Meaning::Boxing(function) => {
                let boxed =
                    self.notation(&Ident::new(function, name.span()), arguments, expected)?;
                if self.table.pointee(&boxed.ty).is_some() {
                    return refuse(path, BOXED_MUT);
                }
                Ok(boxed)
            }
            Meaning::Free(real) if self.free_function(&real).is_none() => {
                self.apart_call(path, real, number, arguments, expected)
            }
            Meaning::Free(real) => self.free_call(path, &real, arguments, expected),
            Meaning::OfTrait(named) => self.trait_call(path, &named, None, arguments, expected),
            Meaning::Dispatched(to) => self.dispatched_call(&to, name, turbofish(path), arguments),
            Meaning::Member(ty) => self.member_call(path, ty, arguments, expected),
            Meaning::Colour(..) | Meaning::Limit(..) => refuse(path, elsewhere(path)),
        }
    }

    /// A call of a closure.
    fn apply(&mut self, callee: Expr, arguments: Vec<Argument<'_>>, span: Span) -> Result<Expr> {
        let parts = Vec::from_iter((0..=arguments.len()).map(|_| self.table.fresh()));
        let at = Ident::new("_", callee.span);
        self.unify(&callee.ty, &Head::Function.of(parts.clone()), &at)?;
        let (result, parameters) = parts.split_last().expect("there is at least the result");
        let arguments = self.arguments(arguments, parameters, None, span)?;
        self.changes.push(None);
        Ok(self.node(Kind::Apply(Box::new(callee), arguments), result.clone(), span))
    }

    /// Closures are typed last, as the compiler does, so that they learn from the other arguments.
    pub(super) fn arguments(
        &mut self,
        arguments: Vec<Argument<'_>>,
        parameters: &[Ty],
        written: Option<&syn::Signature>,
        span: Span,
    ) -> Result<Vec<Expr>> {
        if arguments.len() != parameters.len() {
            let count = parameters.len();
            let message =
                format!("cannot promote this call: it should have {count} arguments in all");
            return Err(Error::new(span, message));
        }
        let is_shared = |k: usize| {
            let ty = written.map(|signature| written_type(&signature.inputs[k]));
            matches!(ty, Some(syn::Type::Reference(to)) if to.mutability.is_none())
        };
        let mut arguments = Vec::from_iter(arguments.into_iter().enumerate());
        arguments.sort_by_key(|found| matches!(found.1, Argument::Written(Syntax::Closure(_))));
        let mut typed = Vec::new();
        for (k, argument) in arguments {
            typed.push((k, self.argument(argument, &parameters[k], is_shared(k))?));
        }
        typed.sort_by_key(|found| found.0);
        Ok(typed.into_iter().map(|found| found.1).collect())
    }

    fn argument(&mut self, argument: Argument<'_>, ty: &Ty, is_shared: bool) -> Result<Expr> {
        let expr = match argument {
            // This is `impl Iterator` or `impl IntoIterator`, which only the compiler tells apart.
            argument
                if self.table.head(ty) == Head::Iterator
                    && !self.is_standard()
                    && self.table.pointee(ty).is_none() =>
            {
                let source = match argument {
                    Argument::Written(syntax) => self.infer(syntax)?,
                    Argument::Typed(expr) => expr,
                };
                let at = Ident::new("_", source.span);
                if self.table.head(&source.ty) == Head::Iterator {
                    source
                } else {
                    self.iterator(source, &at, ty)?
                }
            }
            Argument::Written(syntax) if is_shared && self.is_variable(syntax) => {
                self.infer(syntax)?
            }
            Argument::Written(syntax) => {
                let expr = self.check(syntax, ty)?;
                self.forget_literal(&expr);
                expr
            }
            Argument::Typed(expr) => expr,
        };
        let expr = if is_shared { self.peel(expr) } else { expr };
        self.unify(&expr.ty, ty, &Ident::new("_", expr.span))?;
        let is_closure = expr.root().is_some() && self.table.head(&expr.ty).is_code();
        if is_closure || self.table.pointee(&expr.ty).is_some() {
            self.changes.push(None);
        }
        Ok(expr)
    }

    /// A literal that was just passed by itself has the same value whatever its type is.
    pub(super) fn forget_literal(&mut self, expr: &Expr) {
        if matches!(expr.kind, Kind::Number { .. }) {
            self.context.passed.extend(self.context.literals.pop());
        }
    }

    pub(super) fn is_variable(&self, syntax: &Syntax) -> bool {
        let Syntax::Path(path) = bare(syntax) else { return false };
        path.path.get_ident().is_some_and(|name| self.find_local(name).is_some())
    }

    pub(super) fn user_call(
        &mut self,
        id: usize,
        owner: Option<Ty>,
        given: Option<&AngleBracketedGenericArguments>,
        mut arguments: Vec<Argument<'_>>,
        span: Span,
    ) -> Result<Expr> {
        let (function, at) = (&self.program.functions[id], Ident::new("_", span));
        self.assume_present(id);
        let signature = self.signature(function, false)?;
        let given = given
            .map(|given| self.here().given(given, &parameters(&function.signature.generics)))
            .transpose()?;
        let own = signature.names.last().map(|entry| &entry.1);
        let chosen = given.iter().flatten().zip(signature.names.iter().map(|entry| &entry.1));
        for (given, ty) in chosen.chain(owner.iter().zip(own)) {
            self.unify(given, ty, &at)?;
        }
        for (name, k, _) in function.constant_sources().into_iter().filter(|source| !source.2) {
            let argument = signature
                .names
                .iter()
                .find(|entry| entry.0 == name)
                .expect("each parameter is named");
            arguments.push(
                self.constant_later(argument.1.clone(), signature.parameters[k].clone(), &at)
                    .into(),
            );
        }
        let written = Some(&function.signature);
        let arguments = self.arguments(arguments, &signature.parameters, written, span)?;
        let is_declared = function.owner.as_ref().is_some_and(|it| it.declares.is_some());
        let is_for_any = is_declared && owner.is_some_and(|ty| self.is_parameter(&ty));
        if !is_for_any
            && (is_declared || self.is_written_out(id, &signature))
            && !self.open.contains(&id)
        {
            return self.written_out(function, Some(id), signature, arguments, span);
        } else if function.takes_closure && !is_for_any {
            let message = "cannot promote recursion in a function that takes a closure: use a loop";
            return Err(Error::new(span, message));
        }
        Ok(self.node(Kind::Call(id, arguments, signature.names), signature.result, span))
    }

    /// An iterator that crossed a call would have to be collected, a `&mut` that came back would be
    /// a copy, and a graph cannot choose an impl. So such calls are written out, as are closures.
    fn is_written_out(
        &self,
        id: usize,
        Signature { names, parameters, result }: &Signature,
    ) -> bool {
        let function = &self.program.functions[id];
        let is_computing = |name: &str| {
            COMPARISONS.contains(&name)
                || ["Add", "Sub", "Mul", "Neg"].contains(&name.trim_end_matches("Assign"))
        };
        let mut chosen = names.iter().filter(|entry| entry.0 != "Self").map(|entry| &entry.1);
        function.takes_closure
            || parameters.iter().chain([result]).any(|ty| self.table.head(ty).is_code())
            || self.table.holds_mut(result)
            || self.abstraction(id).is_abstract
            || chosen.any(|ty| self.has_impl(ty, &is_computing))
    }

    fn written_out(
        &mut self,
        function: &Function,
        id: Option<usize>,
        signature: Signature,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Result<Expr> {
        self.copies = if self.open.len() > 1 { self.copies + 1 } else { 0 };
        if self.copies > MOST_COPIES {
            return Err(Error::new(span, crate::lower::TOO_LARGE));
        }
        let result = signature.result.clone();
        let callee = self.as_closure(function, id, signature, span)?;
        Ok(self.node(Kind::Apply(Box::new(callee), arguments), result, span))
    }

    pub(super) fn as_closure(
        &mut self,
        function: &Function,
        id: Option<usize>,
        signature: Signature,
        span: Span,
    ) -> Result<Expr> {
        let changes = self.changes.len();
        let closure = self.function(function, id, signature)?;
        self.changes.truncate(changes);
        Ok(self.node(Kind::Closure(closure), Head::Function, span))
    }
}

pub fn turbofish(path: &Path) -> Option<&AngleBracketedGenericArguments> {
    match &last(path).arguments {
        syn::PathArguments::AngleBracketed(given) => Some(given),
        _ => None,
    }
}
