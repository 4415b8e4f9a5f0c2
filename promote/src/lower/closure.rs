//! Calls, closures and iterators.

use super::Lowerer;
use crate::flow::{Exit, Statement, Var};
use crate::tree::{Closure, Constructor, Expr, Local};
use crate::ty::{Head, Ty};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use syn::{Error, Result};

/// What an expression is while its function is lowered.
#[derive(Clone)]
pub enum Value {
    Var(Var),
    /// A closure with what it captured. An iterator is one that gives its next item.
    Closure(Rc<Closure>, BTreeMap<Local, Value>),
    /// An iterator whose items have been listed, because it had to be stored or returned.
    Queue(Var),
    /// A variable for an iterator, which has none yet.
    Slot(Rc<RefCell<Option<Value>>>),
}

impl Lowerer<'_> {
    pub(super) fn of_type(&mut self, var: Var, ty: &Ty) -> Value {
        if self.head(ty) == Head::Iterator { Value::Queue(self.copy(var)) } else { Value::Var(var) }
    }

    /// The value of `expr` as something that a type can hold. An iterator becomes its list.
    pub(super) fn settle(&mut self, value: Value, expr: &Expr) -> Result<Var> {
        match value {
            Value::Var(var) => Ok(var),
            Value::Queue(list) => Ok(self.copy(list)),
            _ if self.head(&expr.ty) == Head::Function => Err(Error::new(
                expr.span,
                "cannot promote a closure that is stored, chosen or returned: bind it with `let`, and call it",
            )),
            iterator => {
                let (items, head, end) =
                    (self.build(Constructor::List, Vec::new()), self.block(), self.block());
                self.leave(Exit::Jump(head));
                self.current = head;
                let next = self.invoke(&iterator, Vec::new(), expr)?.0;
                let next = self.settle(next, expr)?;
                let is_some = self.is_nonzero(next);
                self.require(is_some, end);
                let item = self.primitive("Head", [next]);
                let longer = self.primitive("Cons", [item, items]);
                self.set(items, longer);
                self.leave(Exit::Jump(head));
                self.current = end;
                Ok(self.primitive("Backwards", [items]))
            }
        }
    }

    pub(super) fn capture(&mut self, closure: &Rc<Closure>) -> Value {
        let mut captured = BTreeMap::new();
        for local in &closure.captures {
            match self.locals.get(local).cloned() {
                Some(Value::Var(var)) if closure.is_move => {
                    captured.insert(*local, Value::Var(self.copy(var)))
                }
                other => other.and_then(|value| captured.insert(*local, value)),
            };
        }
        Value::Closure(closure.clone(), captured)
    }

    /// A clone of an iterator, with its own state.
    pub(super) fn duplicate(&mut self, original: &Value) -> Value {
        match original {
            Value::Var(var) => Value::Var(self.copy(*var)),
            Value::Queue(list) => Value::Queue(self.copy(*list)),
            Value::Closure(closure, captured) if closure.is_move => Value::Closure(
                closure.clone(),
                captured.iter().map(|(local, value)| (*local, self.duplicate(value))).collect(),
            ),
            Value::Closure(..) => original.clone(),
            Value::Slot(slot) => Value::Slot(Rc::new(RefCell::new(
                slot.borrow().as_ref().map(|inner| self.duplicate(inner)),
            ))),
        }
    }

    /// Gives an iterator the state of another that the same code made.
    pub(super) fn overwrite(&mut self, old: &Value, new: &Value) {
        match (old, new) {
            (Value::Var(old), Value::Var(new)) | (Value::Queue(old), Value::Queue(new)) => {
                self.set(*old, *new)
            }
            (Value::Closure(_, old), Value::Closure(_, new)) => {
                old.values().zip(new.values()).for_each(|(old, new)| self.overwrite(old, new))
            }
            _ => {}
        }
    }

    /// The arguments' values. Those that are written back are places, if they are not temporaries.
    fn arguments<T>(
        &mut self,
        arguments: &[Expr],
        outputs: &[usize],
        call: impl FnOnce(&mut Self, Vec<Value>) -> Result<(T, Vec<Var>)>,
    ) -> Result<T> {
        let (mut values, mut places) = (Vec::new(), Vec::new());
        for (k, argument) in arguments.iter().enumerate() {
            let is_place = outputs.contains(&k)
                && argument.root().is_some()
                && self.head(&argument.ty) != Head::Iterator;
            places.push(is_place.then(|| self.place(argument)).transpose()?);
            values.push(if is_place { None } else { Some(self.lower(argument)?) });
        }
        let read = |(value, place): (Option<Value>, &Option<_>)| {
            value.or_else(|| place.as_ref().map(|place| Value::Var(self.read(place))))
        };
        let values = values.into_iter().zip(&places).filter_map(read).collect();
        let (result, last_values) = call(self, values)?;
        for (&k, value) in outputs.iter().zip(last_values) {
            places[k].iter().for_each(|place| self.write(place, value));
        }
        Ok(result)
    }

    pub(super) fn call(&mut self, function: usize, arguments: &[Expr]) -> Result<Var> {
        let outputs = Vec::from_iter(self.program.functions[function].outputs());
        if let Some(&k) = outputs.iter().find(|&&k| self.head(&arguments[k].ty) == Head::Iterator) {
            return Err(Error::new(
                arguments[k].span,
                "cannot promote lending an iterator to a function: pass a slice",
            ));
        }
        self.arguments(arguments, &outputs, |lowerer, values| {
            let vars = values
                .into_iter()
                .zip(arguments)
                .map(|(value, expr)| lowerer.settle(value, expr))
                .collect::<Result<_>>()?;
            let result = lowerer.var();
            lowerer.push(Statement::Call(result, function, vars));
            if outputs.is_empty() {
                return Ok((result, Vec::new()));
            }
            let mut parts = lowerer.items(result, 1 + outputs.len());
            Ok((parts.remove(0), parts))
        })
    }

    pub(super) fn apply(&mut self, callee: &Expr, arguments: &[Expr]) -> Result<Value> {
        let function = self.lower(callee)?;
        let outputs = match &function {
            Value::Closure(closure, _) => closure.outputs.iter().map(|output| output.0).collect(),
            _ => Vec::new(),
        };
        self.arguments(arguments, &outputs, |lowerer, values| {
            lowerer.invoke(&function, values, callee)
        })
    }

    fn invoke(
        &mut self,
        function: &Value,
        arguments: Vec<Value>,
        callee: &Expr,
    ) -> Result<(Value, Vec<Var>)> {
        match function {
            Value::Closure(closure, captured) => self.enter(closure, captured.clone(), arguments),
            &Value::Queue(list) => {
                let (first, rest) =
                    (self.primitive("First", [list]), self.primitive("Tail", [list]));
                self.set(list, rest);
                Ok((Value::Var(first), Vec::new()))
            }
            _ => Err(Error::new(
                callee.span,
                "cannot promote a call of a stored closure: bind it with `let`, and call that",
            )),
        }
    }

    /// Writes out a closure's body. It gives the result, and the last values of the outputs.
    pub(super) fn enter(
        &mut self,
        closure: &Closure,
        captured: BTreeMap<Local, Value>,
        arguments: Vec<Value>,
    ) -> Result<(Value, Vec<Var>)> {
        let exit = closure.has_return.then(|| self.join());
        let outer = (
            std::mem::replace(&mut self.locals, captured),
            std::mem::replace(&mut self.exit, exit),
        );
        closure
            .parameters
            .iter()
            .zip(arguments)
            .try_for_each(|(pattern, value)| self.bind(pattern, Some(value)))?;
        let result = match exit {
            None => self.lower(&closure.body)?,
            Some(exit) => {
                self.arm(&closure.body, exit)?;
                let result = self.resume(exit);
                self.of_type(result, &closure.body.ty)
            }
        };
        let last_value = |&(_, local): &(usize, Local)| match self.locals[&local] {
            Value::Var(var) => var,
            // An iterator is shared, and is not written back.
            _ => 0,
        };
        let outputs = closure.outputs.iter().map(last_value).collect();
        (self.locals, self.exit) = outer;
        Ok((result, outputs))
    }
}
