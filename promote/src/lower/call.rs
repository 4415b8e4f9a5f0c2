//! Calls of functions and of closures.

use super::builder::AHEAD;
use super::held::Captured;
use super::{Lowerer, UNTRACED, Value};
use crate::flow::{Instance, Operation, Statement, Var};
use crate::primitive::Primitive;
use crate::tree::{Closure, Constructor, Expr};
use crate::ty::{Head, Ty};
use proc_macro2::Span;
use std::mem::replace;
use syn::{Error, Result};

impl Lowerer<'_> {
    /// Nothing else can see what a `&mut` points to during a call. So its value is passed, once
    /// every argument has been evaluated, and its last value is written back.
    pub(super) fn call(
        &mut self,
        function: usize,
        arguments: &[Expr],
        names: &[(String, Ty)],
        whole: &Expr,
    ) -> Result<Var> {
        let outputs = self.program.functions[function].outputs();
        let (mut values, mut places) = (Vec::new(), Vec::new());
        for (k, argument) in arguments.iter().enumerate() {
            let value = self.lower(argument)?;
            values.push(match value.target() {
                _ if !outputs.contains(&k) => Value::Var(self.settle(value, argument.span)?),
                Value::Ref(place) if self.head(&argument.ty) != Head::Iterator => {
                    places.push((place.clone(), argument.span));
                    value
                }
                _ => return Err(Error::new(argument.span, UNTRACED)),
            });
        }
        let vars = values.into_iter().map(|value| self.settle(value, whole.span));
        let vars = vars.collect::<Result<_>>()?;
        let names =
            names.iter().map(|(name, ty)| (name.clone(), self.types.resolved(ty))).collect();
        self.graph.instances.push(Instance { function, names, span: whole.span });

        let result = self.call_on(function, vars, whole);
        if places.is_empty() {
            return Ok(result);
        }
        let parts = self.items(result, 1 + places.len());
        for ((place, span), &value) in places.iter().zip(&parts[1..]) {
            self.write(place, value, *span)?;
        }
        Ok(parts[0])
    }

    /// A function that was promoted apart gives back every parameter, and so need not be known to
    /// change one.
    pub(super) fn apart(
        &mut self,
        call: (usize, usize),
        arguments: &[Expr],
        span: Span,
    ) -> Result<Var> {
        let values = arguments.iter().map(|it| self.lower_part(it)).collect::<Result<Vec<_>>>()?;
        let terms = values.iter().map(|it| self.settle(it.clone(), span)).collect::<Result<_>>()?;
        let terms = self.build(Constructor::List, terms);
        let all = self.compute(Operation::Apart(call), vec![terms]);
        match self.ahead {
            None => self.push(Statement::Pass(all)),
            Some(span) => {
                let has_ended = self.primitive(Primitive::GateOf, [all]);
                self.check(has_ended, AHEAD, span);
            }
        }
        let parts = self.items(all, 1 + values.len());
        for ((value, argument), &last) in values.iter().zip(arguments).zip(&parts[1..]) {
            match value {
                Value::Ref(place) => self.write(place, last, argument.span)?,
                _ if self.holds_mut(&argument.ty) => {
                    return Err(Error::new(argument.span, UNTRACED));
                }
                _ => {}
            }
        }
        Ok(parts[0])
    }

    /// A function that gives an iterator computes all its items.
    fn call_on(&mut self, function: usize, arguments: Vec<Var>, whole: &Expr) -> Var {
        let gives_iterator = self.head(&whole.ty) == Head::Iterator;
        let (result, has_ended) = (self.var(), self.var());
        match self.ahead.or(gives_iterator.then_some(whole.span)) {
            None => self.push(Statement::Call(result, function, arguments)),
            Some(span) => {
                self.push(Statement::Attempt(result, has_ended, function, arguments));
                self.check(has_ended, AHEAD, span);
            }
        }
        result
    }

    pub(super) fn apply(&mut self, callee: &Expr, arguments: &[Expr]) -> Result<Value> {
        let function = self.held(callee)?;
        let arguments = arguments.iter().map(|argument| self.argument(argument));
        let arguments = arguments.collect::<Result<_>>()?;
        match function.target() {
            Value::Closure(closure, captured) => self.enter(closure, captured.clone(), arguments),
            _ => {
                let message =
                    "cannot promote a call of a stored closure: bind it with `let`, and call that";
                Err(Error::new(callee.span, message))
            }
        }
    }

    /// A reference that is no longer a `&mut` is read at once.
    fn argument(&mut self, argument: &Expr) -> Result<Value> {
        let value = self.lower(argument)?;
        Ok(self.coerced(value, &argument.ty))
    }

    /// Writes out a closure's body.
    pub(super) fn enter(
        &mut self,
        code: &Closure,
        with: Captured,
        arguments: Vec<Value>,
    ) -> Result<Value> {
        let exit = code.has_return.then(|| self.join());
        let outer = (replace(&mut self.locals, with), replace(&mut self.exit, exit));
        for (pattern, value) in code.parameters.iter().zip(arguments) {
            self.bind(pattern, value, code.body.span)?;
        }
        let result = match exit {
            None => self.argument(&code.body)?,
            Some(exit) => {
                self.arm(&code.body, exit)?;
                self.after_join(exit, &code.body.ty)
            }
        };
        (self.locals, self.exit) = outer;
        Ok(result)
    }
}
