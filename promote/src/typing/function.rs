//! Functions and closures.

use super::pattern::Fate;
use super::{Context, Frame, Signature, Typer};
use crate::parse::Function;
use crate::primitive::Primitive;
use crate::tree::{Closure, Expr, Kind, Pattern};
use crate::ty::{Head, Ty, Word};
use proc_macro2::{Ident, Span};
use std::rc::Rc;
use syn::Result;
use syn::spanned::Spanned;

impl Typer<'_> {
    /// A function as a closure that captures nothing. A standard one has no `id`.
    pub(super) fn function(
        &mut self,
        function: &Function,
        id: Option<usize>,
        Signature { names, parameters, result }: Signature,
    ) -> Result<Rc<Closure>> {
        let (message, exits) = (self.message.take(), self.log.exits.len());
        let context =
            Context { function: id, scope: function.scope, names, message, ..Context::default() };
        let outer = std::mem::replace(&mut self.context, context);
        self.open.extend(id);
        self.assumed
            .conditions
            .extend(crate::parse::attributes::conditions(&function.inner_attributes));
        let closure = self.in_frame(&result, |typer| {
            let inputs = function.signature.inputs.iter().zip(&parameters);
            let written = function.signature.inputs.len() - function.constants;
            let each = |(k, (input, ty))| typer.parameter(input, ty, k >= written);
            let patterns = inputs.enumerate().map(each);
            let patterns = patterns.collect::<Result<Vec<_>>>()?;
            let mut lengths = typer.lengths(function, &patterns);
            if id.is_some() && !function.is_constant {
                lengths.extend(typer.event(
                    None,
                    &function.signature.inputs,
                    function.signature.ident.span(),
                ));
            }
            let body = Box::new(typer.block(&function.body, &result)?);
            let span = body.span;
            Ok((patterns, typer.node(Kind::Block(lengths, body), result.clone(), span)))
        });
        let Context { reading, mut literals, passed, .. } =
            std::mem::replace(&mut self.context, outer);
        literals.extend(passed.into_iter().filter(|_| !reading.apart.is_empty()));
        self.log.exits.truncate(exits);
        if let Some(id) = id {
            self.open.pop();
            self.finished.push((id, reading, literals));
        }
        closure.map(Rc::new)
    }

    /// The step that starts a call or a turn, if it is traced. It shows the variables that the tokens name.
    pub(super) fn event(
        &self,
        keyword: Option<&'static str>,
        tokens: &dyn quote::ToTokens,
        span: proc_macro2::Span,
    ) -> Option<Expr> {
        let words = self.program.options.is_traced.then(|| crate::parse::words(tokens))?;
        let all = &self.context.locals;
        let is_hidden = |k: usize| all[k + 1..].iter().any(|later| later.0 == all[k].0);
        let shown = (0..all.len())
            .filter(|&k| !self.is_standard() && words.contains(&all[k].0) && !is_hidden(k));
        let (names, locals) = shown.filter_map(|k| Some((all[k].0.clone(), all[k].1?))).unzip();
        let event = crate::flow::Event { function: self.context.function, keyword, names, span };
        Some(self.node(Kind::Event(event, locals), Head::Tuple, span))
    }

    fn parameter(&mut self, input: &syn::FnArg, ty: &Ty, is_constant: bool) -> Result<Pattern> {
        match input {
            _ if is_constant => {
                let local = self.unnamed(ty.clone());
                self.context.locals.push((crate::parse::words(input).remove(0), Some(local)));
                Ok(Pattern::name(local, ty.clone()))
            }
            syn::FnArg::Typed(input) => self.pattern(&input.pat, ty, Fate::Certain),
            syn::FnArg::Receiver(receiver) => {
                let name = Ident::new("self", receiver.self_token.span);
                let local = self.declare(&name, ty.clone(), receiver.mutability.is_some());
                Ok(Pattern::name(local, ty.clone()))
            }
        }
    }

    /// A const parameter that is not passed is the length of the array whose type names it.
    fn lengths(&mut self, function: &Function, patterns: &[Pattern]) -> Vec<Expr> {
        let mut lengths = Vec::new();
        for (name, k, is_length) in function.constant_sources() {
            if let (&Pattern::Bind(array, ..), true) = (&patterns[k], is_length) {
                let (ty, span) =
                    (Ty::from(Head::Word(Word::USIZE)), function.signature.ident.span());
                let length = Kind::Primitive(Primitive::Len, vec![self.variable(array, span)]);
                let (step, local) = self.temporary(self.node(length, ty, span));
                self.context.locals.push((name, Some(local)));
                lengths.push(step);
            }
        }
        lengths
    }

    /// The closure whose parameters and body `inner` gives.
    pub(super) fn in_frame(
        &mut self,
        result: &Ty,
        inner: impl FnOnce(&mut Self) -> Result<(Vec<Pattern>, Expr)>,
    ) -> Result<Closure> {
        self.frames.push(Frame {
            first: self.variables.len(),
            captures: Vec::new(),
            result: result.clone(),
            has_return: false,
            loops: Vec::new(),
        });
        let (parameters, body) = self.scoped(inner)?;
        let Frame { captures, has_return, .. } = self.frames.pop().expect("it was pushed above");
        Ok(Closure { parameters, body, captures, is_move: false, is_kept: false, has_return })
    }

    pub(super) fn closure(&mut self, closure: &syn::ExprClosure, expected: &Ty) -> Result<Expr> {
        let is_kept = self.table.known(expected).is_none();
        let parts = Vec::from_iter((0..=closure.inputs.len()).map(|_| self.table.fresh()));
        let (ty, result) = (Head::Function.of(parts.clone()), &parts[closure.inputs.len()]);
        self.unify(&ty, expected, &closure.or1_token)?;
        if let syn::ReturnType::Type(_, written) = &closure.output {
            let stated = self.here().read(written)?;
            self.unify(&stated, result, written)?;
        }
        let changes = self.changes.len();
        let (exits, typed) = (
            self.log.exits.len(),
            self.in_frame(result, |typer| {
                let inputs = closure.inputs.iter().zip(&parts);
                let patterns = inputs.map(|(input, ty)| typer.pattern(input, ty, Fate::Certain));
                Ok((patterns.collect::<Result<_>>()?, typer.check(&closure.body, result)?))
            })?,
        );
        self.log.exits.truncate(exits);
        let is_move = closure.capture.is_some();
        // It changes only its own copies, as far as its maker can tell.
        if is_move {
            self.changes[changes..].fill(None);
        }
        let typed = Rc::new(Closure { is_move, is_kept, ..typed });
        Ok(self.node(Kind::Closure(typed), ty, closure.or1_token.span()))
    }

    /// A function that is passed, as a closure that calls it.
    pub(super) fn passed(&mut self, path: &syn::Path, parts: &[Ty], span: Span) -> Result<Expr> {
        let (result, parameters) = parts.split_last().expect("a function has a result");
        let closure = self.in_frame(result, |typer| {
            let locals = Vec::from_iter(parameters.iter().map(|ty| typer.unnamed(ty.clone())));
            let patterns =
                locals.iter().zip(parameters).map(|(&k, ty)| Pattern::name(k, ty.clone()));
            let arguments =
                locals.iter().map(|&local| typer.variable(local, span).into()).collect();
            let call = typer.call_path(path, None, arguments, result, span)?;
            typer.unify(&call.ty, result, path)?;
            Ok((patterns.collect(), call))
        })?;
        Ok(self.node(Kind::Closure(Rc::new(closure)), Head::Function.of(parts.to_vec()), span))
    }
}
