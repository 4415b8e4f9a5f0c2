//! Functions and closures.

use super::pattern::Fate;
use super::{Context, Frame, Signature, Typer};
use crate::parse::{Function, written_type};
use crate::primitive::Primitive;
use crate::tree::{Closure, Expr, Kind, Pattern};
use crate::ty::{Head, Ty, Word};
use crate::{refuse, spelling};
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
        let message = self.message.take();
        let context =
            Context { function: id, scope: function.scope, names, message, ..Context::default() };
        let outer = std::mem::replace(&mut self.context, context);
        self.open.extend(id);
        self.assumed.conditions.extend(function.conditions.iter().cloned());
        let closure = self.in_frame(&result, |typer| {
            let inputs = function.signature.inputs.iter().zip(&parameters);
            let patterns = inputs.map(|(input, ty)| typer.parameter(input, ty));
            let patterns = patterns.collect::<Result<Vec<_>>>()?;
            let lengths = typer.const_parameters(function, &patterns)?;
            let body = Box::new(typer.block(&function.body, &result)?);
            let span = body.span;
            Ok((patterns, typer.node(Kind::Block(lengths, body), result.clone(), span)))
        });
        let Context { reading, literals, .. } = std::mem::replace(&mut self.context, outer);
        if let Some(id) = id {
            self.open.pop();
            self.finished.push((id, reading, literals));
        }
        closure.map(Rc::new)
    }

    fn parameter(&mut self, input: &syn::FnArg, ty: &Ty) -> Result<Pattern> {
        match input {
            syn::FnArg::Typed(input) => self.pattern(&input.pat, ty, Fate::Certain),
            syn::FnArg::Receiver(receiver) => {
                let name = Ident::new("self", receiver.self_token.span);
                let local = self.declare(&name, ty.clone(), receiver.mutability.is_some());
                Ok(Pattern::name(local, ty.clone()))
            }
        }
    }

    /// A const parameter is the length of the array whose type names it.
    fn const_parameters(&mut self, function: &Function, patterns: &[Pattern]) -> Result<Vec<Expr>> {
        let mut lengths = Vec::new();
        for syn::ConstParam { ident: name, .. } in function.signature.generics.const_params() {
            let mut inputs = function.signature.inputs.iter().zip(patterns);
            match inputs.find(|(input, _)| has_length(written_type(input), name)) {
                Some((_, &Pattern::Bind(array, ..))) => {
                    let (ty, span) = (Ty::from(Head::Word(Word::USIZE)), name.span());
                    let length = Kind::Primitive(Primitive::Len, vec![self.variable(array, span)]);
                    let (step, local) = self.temporary(self.node(length, ty, span));
                    self.context.locals.push((spelling(name), Some(local)));
                    lengths.push(step);
                }
                _ if crate::parse::words(&function.body).contains(&spelling(name)) => {
                    let message = format!(
                        "cannot promote `{name}`: a const parameter is understood only as \
                         the length of an array parameter"
                    );
                    return refuse(name, message);
                }
                _ => {}
            }
        }
        Ok(lengths)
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
        let typed = self.in_frame(result, |typer| {
            let inputs = closure.inputs.iter().zip(&parts);
            let patterns = inputs.map(|(input, ty)| typer.pattern(input, ty, Fate::Certain));
            Ok((patterns.collect::<Result<_>>()?, typer.check(&closure.body, result)?))
        })?;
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
            let call = typer.call_path(path, arguments, result, span)?;
            typer.unify(&call.ty, result, path)?;
            Ok((patterns.collect(), call))
        })?;
        Ok(self.node(Kind::Closure(Rc::new(closure)), Head::Function.of(parts.to_vec()), span))
    }
}

fn has_length(ty: &syn::Type, name: &Ident) -> bool {
    match ty {
        syn::Type::Reference(reference) => has_length(&reference.elem, name),
        syn::Type::Array(syn::TypeArray { len: syn::Expr::Path(length), .. }) => {
            length.path.is_ident(name)
        }
        _ => false,
    }
}
