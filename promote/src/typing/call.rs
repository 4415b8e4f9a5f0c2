//! Calls of closures, of constructors and of the user's functions.

use super::expr::bare;
use super::name::{Meaning, elsewhere};
use super::written::BOXED_MUT;
use super::{Signature, Typer};
use crate::parse::{Function, written_type};
use crate::tree::{Expr, Kind};
use crate::ty::{Head, Ty};
use crate::{last, refuse};
use proc_macro2::{Ident, Span};
use syn::{AngleBracketedGenericArguments, Error, Expr as Syntax, Path, Result};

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
                self.call_path(path, arguments.collect(), expected, span)
            }
            callee => {
                let callee = self.infer(callee)?;
                self.apply(callee, arguments.collect(), span)
            }
        }
    }

    pub(super) fn call_path(
        &mut self,
        path: &Path,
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
            Meaning::Free(real) => self.free_call(path, &real, arguments, expected),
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
            self.context.literals.pop();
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
        arguments: Vec<Argument<'_>>,
        span: Span,
    ) -> Result<Expr> {
        let function = &self.program.functions[id];
        self.assume_present(id);
        let signature = self.signature(function, |table, _| table.fresh())?;
        let given = given.map(|given| self.here().arguments(given)).transpose()?;
        let own = signature.names.last().map(|entry| &entry.1);
        let chosen = given.iter().flatten().zip(signature.names.iter().map(|entry| &entry.1));
        for (given, ty) in chosen.chain(owner.iter().zip(own)) {
            self.unify(given, ty, &Ident::new("_", span))?;
        }
        let written = Some(&function.signature);
        let arguments = self.arguments(arguments, &signature.parameters, written, span)?;
        // An iterator that crosses a call must be collected, and a `&mut` that comes back would be a
        // copy, so such calls are written out too.
        let is_code = |ty: &Ty| self.table.head(ty).is_code();
        let lends = self.table.holds_mut(&signature.result);
        let has_code =
            lends || is_code(&signature.result) || signature.parameters.iter().any(is_code);
        if (function.takes_closure || has_code) && !self.open.contains(&id) {
            return self.written_out(function, Some(id), signature, arguments, span);
        } else if function.takes_closure {
            let message = "cannot promote recursion in a function that takes a closure: use a loop";
            return Err(Error::new(span, message));
        }
        Ok(self.node(Kind::Call(id, arguments, signature.names), signature.result, span))
    }

    pub(super) fn written_out(
        &mut self,
        function: &Function,
        id: Option<usize>,
        signature: Signature,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Result<Expr> {
        if self.variables.len() > crate::lower::LARGEST {
            return Err(Error::new(span, crate::lower::TOO_LARGE));
        }
        let (result, changes) = (signature.result.clone(), self.changes.len());
        let closure = self.function(function, id, signature)?;
        self.changes.truncate(changes);
        let callee = self.node(Kind::Closure(closure), Head::Function, span);
        Ok(self.node(Kind::Apply(Box::new(callee), arguments), result, span))
    }
}

pub fn turbofish(path: &Path) -> Option<&AngleBracketedGenericArguments> {
    match &last(path).arguments {
        syn::PathArguments::AngleBracketed(given) => Some(given),
        _ => None,
    }
}
