//! What an expression is while its function is lowered.

use super::{Lowerer, Place};
use crate::flow::{Var, Vars};
use crate::primitive::Primitive;
use crate::tree::{Capture, Closure, Constructor, Expr, Local};
use crate::ty::{Head, Ty};
use proc_macro2::Span;
use std::collections::BTreeMap;
use std::rc::Rc;
use syn::{Error, Result};

pub type Captured = BTreeMap<Local, Value>;

#[derive(Clone)]
pub enum Value {
    /// A term. If its type is a `&mut`, it is what that pointed to, and cannot be changed.
    Var(Var),
    /// A `&mut` to a term.
    Ref(Place),
    /// A `&mut` to anything else.
    Lent(Rc<Value>),
    /// A tuple that holds a `&mut`.
    Tuple(Vec<Value>),
    /// An option or a `Result` of what holds a `&mut`: what would make it present, the term that it
    /// is without its content, and that content unless it is known to be absent.
    Wrapped(Constructor, Var, Vec<Value>),
    Closure(Rc<Closure>, Captured),
    Iterator(Rc<[Rc<Closure>]>, Captured),
    /// The iterator over a list. If it is turned, the list is held last item first.
    Items {
        list: Var,
        is_turned: bool,
    },
    /// A condition that lowering itself decides.
    Known(bool),
}

impl Value {
    /// What it is a reference to, through every reference to code.
    pub fn target(&self) -> &Self {
        if let Self::Lent(inner) = self { inner.target() } else { self }
    }

    /// What a tuple or an option holds.
    pub fn parts(&self) -> &[Self] {
        if let Self::Tuple(parts) | Self::Wrapped(_, _, parts) = self { parts } else { &[] }
    }

    pub fn shell(&self) -> Option<Var> {
        if let Self::Wrapped(_, shell, _) = self { Some(*shell) } else { None }
    }

    /// What it has captured and owns.
    pub fn owned(&self) -> impl Iterator<Item = &Self> {
        let captured = match self {
            Self::Closure(closure, captured) if closure.is_move => Some(captured),
            Self::Iterator(_, captured) => Some(captured),
            _ => None,
        };
        captured.into_iter().flat_map(Captured::values)
    }

    /// Its state, and the variables by which it finds what it points to.
    pub fn variables(&self) -> Vars {
        match self {
            Self::Ref(place) => Vars::from_iter(place.variables()),
            _ => {
                let inner = self.owned().chain(self.parts()).flat_map(Self::variables);
                inner.chain(self.state()).chain(self.shell()).collect()
            }
        }
    }

    /// The variables that are its own state.
    pub fn state(&self) -> Vars {
        match self {
            Self::Var(var) | Self::Items { list: var, .. } => Vars::from([*var]),
            _ => self.owned().flat_map(Self::state).collect(),
        }
    }
}

impl Lowerer<'_> {
    /// A term as a value of its type. An iterator has been kept as the list of its items.
    pub(super) fn of_type(&mut self, var: Var, ty: &Ty) -> Value {
        if self.head(ty) == Head::Iterator && !self.is_mut(ty) {
            return Value::Items { list: self.copy(var), is_turned: false };
        }
        Value::Var(var)
    }

    /// The value as it can be chosen, or be a part of another: a term, unless it holds a `&mut`.
    pub(super) fn as_part(&mut self, value: Value, span: Span) -> Result<Value> {
        match value {
            Value::Ref(_) | Value::Tuple(_) | Value::Wrapped(..) => Ok(value),
            other => self.settle(other, span).map(Value::Var),
        }
    }

    pub(super) fn lower_part(&mut self, expr: &Expr) -> Result<Value> {
        let value = self.lower(expr)?;
        let value = self.coerced(value, &expr.ty);
        self.as_part(value, expr.span)
    }

    /// What a constructor builds of parts that may hold a `&mut`.
    pub(super) fn lending(&mut self, constructor: Constructor, parts: &[Expr]) -> Result<Value> {
        let present = match constructor {
            Constructor::Tuple | Constructor::Some | Constructor::Ok => constructor,
            Constructor::None => Constructor::Some,
            Constructor::Err => Constructor::Ok,
            _ => return self.values(parts).map(|parts| Value::Var(self.build(constructor, parts))),
        };
        if present != constructor {
            let parts = self.values(parts)?;
            return Ok(Value::Wrapped(present, self.build(constructor, parts), Vec::new()));
        }
        let parts = parts.iter().map(|part| self.lower_part(part)).collect::<Result<_>>()?;
        if constructor == Constructor::Tuple {
            return Ok(Value::Tuple(parts));
        }
        let nothing = self.unit();
        Ok(Value::Wrapped(present, self.build(constructor, vec![nothing]), parts))
    }

    /// The value as something that a type can hold.
    pub(super) fn settle(&mut self, value: Value, span: Span) -> Result<Var> {
        match (&value, value.target()) {
            (_, Value::Var(var)) => Ok(*var),
            (_, Value::Ref(place)) => Ok(self.read(place)),
            (_, Value::Wrapped(_, shell, content)) if content.is_empty() => Ok(*shell),
            (_, whole @ (Value::Tuple(parts) | Value::Wrapped(_, _, parts))) => {
                let parts = parts.iter().map(|part| self.settle(part.clone(), span));
                let parts = parts.collect::<Result<_>>()?;
                let &Value::Wrapped(constructor, shell, _) = whole else {
                    return Ok(self.build(Constructor::Tuple, parts));
                };
                let present = self.build(constructor, parts);
                Ok(self.primitive(Primitive::Select, [shell, present, shell]))
            }
            (_, Value::Known(truth)) => Ok(self.constant(Constructor::Bool(*truth))),
            (Value::Items { list, is_turned: false }, _) => Ok(self.copy(*list)),
            (Value::Items { list, .. }, _) => Ok(self.primitive(Primitive::Backwards, [*list])),
            (_, Value::Closure(..)) => {
                let message = "cannot promote a closure that is stored, chosen or returned: \
                               bind it with `let`, and call it";
                Err(Error::new(span, message))
            }
            _ => {
                let outer = self.ahead.replace(span);
                let list = self.collect(&value, span);
                self.ahead = outer;
                list
            }
        }
    }

    /// The value of a variable that is moved or copied. Only a closure can be copied and has state.
    pub(super) fn moved(&mut self, value: &Value) -> Value {
        match value {
            Value::Var(_) | Value::Closure(..) => self.duplicate(value),
            Value::Ref(place) => Value::Ref(self.with_own_ends(place)),
            _ => value.clone(),
        }
    }

    /// A copy with a state of its own.
    pub(super) fn duplicate(&mut self, original: &Value) -> Value {
        let mut each = |captured: &Captured| {
            captured.iter().map(|(local, value)| (*local, self.duplicate(value))).collect()
        };
        match original {
            Value::Closure(code, captured) if code.is_move => {
                Value::Closure(code.clone(), each(captured))
            }
            Value::Iterator(code, captured) => Value::Iterator(code.clone(), each(captured)),
            Value::Var(var) => Value::Var(self.copy(*var)),
            &Value::Items { list, is_turned } => Value::Items { list: self.copy(list), is_turned },
            _ => original.clone(),
        }
    }

    pub(super) fn closure(&mut self, closure: &Rc<Closure>) -> Value {
        // One that is kept may have moved what it only reads, and the variable may be set again.
        let is_own = |lowerer: &Self, capture: &Capture| {
            let may_move = !capture.is_changed && !lowerer.head(&capture.ty).is_scalar();
            closure.is_move
                || (closure.is_kept && may_move && lowerer.reassigned.contains(&capture.local))
        };
        let mut captured = Captured::new();
        for capture in &closure.captures {
            if let Some(value) = self.locals.get(&capture.local).cloned() {
                let value = if is_own(self, capture) { self.moved(&value) } else { value };
                captured.insert(capture.local, value);
            }
        }
        Value::Closure(closure.clone(), captured)
    }

    /// It takes over the variables of the method that makes it.
    pub(super) fn iterator(&mut self, closures: &Rc<[Rc<Closure>]>) -> Value {
        let locals =
            closures.iter().flat_map(|closure| &closure.captures).map(|capture| capture.local);
        let captured = locals.filter_map(|local| Some((local, self.locals.get(&local)?.clone())));
        Value::Iterator(closures.clone(), captured.collect())
    }

    /// Gives a value the state of another that the same code made.
    pub(super) fn overwrite(&mut self, old: &Value, new: &Value) {
        match (old, new) {
            (Value::Var(old), Value::Var(new)) => self.set(*old, *new),
            (
                Value::Items { list: old, is_turned },
                Value::Items { list, is_turned: is_new_turned },
            ) => {
                let is_same = is_turned == is_new_turned;
                let new =
                    if is_same { *list } else { self.primitive(Primitive::Backwards, [*list]) };
                self.set(*old, new);
            }
            (Value::Ref(old), Value::Ref(new)) => {
                old.variables()
                    .into_iter()
                    .zip(new.variables())
                    .for_each(|(old, new)| self.set(old, new));
            }
            (Value::Tuple(_) | Value::Wrapped(..), _) => {
                old.shell().zip(new.shell()).into_iter().for_each(|(old, new)| self.set(old, new));
                old.parts().iter().zip(new.parts()).for_each(|(old, new)| self.overwrite(old, new));
            }
            (Value::Lent(old), Value::Lent(new)) => self.overwrite(old, new),
            (Value::Closure(_, old), Value::Closure(_, new))
            | (Value::Iterator(_, old), Value::Iterator(_, new)) => {
                old.values().zip(new.values()).for_each(|(old, new)| self.overwrite(old, new));
            }
            _ => {}
        }
    }
}
