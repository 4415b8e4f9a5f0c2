//! Iterators, and the rest of what standard methods leave to this stage.

use super::{Lowerer, Value};
use crate::flow::{Exit, Need, Operation, Var};
use crate::primitive::Primitive;
use crate::tree::{Constructor, Expr, Intrinsic, Request};
use proc_macro2::Span;
use syn::{Error, Result};

const UNSPECIFIED: &str = "cannot promote a closure that changes a variable, or a borrowed \
                           iterator, here: Rust does not say how often it is called";

impl Lowerer<'_> {
    pub(super) fn intrinsic(
        &mut self,
        it: Intrinsic,
        operands: &[Expr],
        whole: &Expr,
    ) -> Result<Value> {
        let span = whole.span;
        Ok(match (it, operands) {
            (Intrinsic::Ask(request), [iterator]) => {
                let iterator = self.held(iterator)?;
                self.ask(&iterator, request, span)?
            }
            (Intrinsic::Retype, [value]) => Value::Var(self.value(value)?),
            (Intrinsic::Recast, [value]) => self.lower(value)?,
            (Intrinsic::Needing(need), [value]) => {
                self.need(need, &value.ty, span);
                self.lower(value)?
            }
            (Intrinsic::Convert, [value]) => self.conversion(value, whole)?,
            (Intrinsic::Clone, [value]) => self.clone_of(value)?,
            (Intrinsic::Items, [list]) => {
                Value::Items { list: self.value(list)?, is_turned: false }
            }
            (Intrinsic::Turned, [iterator]) => self.lower(iterator).map(|it| self.turned(it))?,
            (Intrinsic::WasTurned, []) => Value::Known(false),
            (Intrinsic::Unreached, [code]) => self.form_of(code)?,
            (Intrinsic::Sample, [iterator]) if self.holds_mut(&whole.ty) => {
                let iterator = self.held(iterator)?;
                let next = self.ask(&iterator, Request::Next, span)?;
                next.parts().first().cloned().unwrap_or(next)
            }
            (Intrinsic::Anything | Intrinsic::Sample, _) => {
                let nothing = self.constant(Constructor::List);
                self.of_type(nothing, &whole.ty)
            }
            (Intrinsic::Overwrite, [old, new]) => {
                let (old, new) = (self.held(old)?, self.lower(new)?);
                self.overwrite(&old, &new);
                Value::Var(self.unit())
            }
            (Intrinsic::IsExact, [iterator]) => {
                let iterator = self.held(iterator)?;
                let asked =
                    self.unreached(|lowerer| lowerer.ask(&iterator, Request::Remaining, span));
                Value::Known(asked.0.is_ok())
            }
            (Intrinsic::MayResume, [iterator]) => Value::Known(may_resume(&self.held(iterator)?)),
            (Intrinsic::IsByPosition, [value]) => {
                Value::Known(self.head(&value.ty).is_by_position())
            }
            (Intrinsic::IsUnsigned, [value]) => Value::Known(self.head(&value.ty).is_unsigned()),
            (Intrinsic::IsDebug, []) => Value::Var(self.compute(Operation::IsDebug, Vec::new())),
            (Intrinsic::Unspecified, [condition, code, owners @ ..]) => {
                self.unspecified(condition, code, owners)?;
                Value::Var(self.unit())
            }
            _ => {
                return Err(Error::new(span, format!("`{it:?}` has the wrong number of operands")));
            }
        })
    }

    fn ask(&mut self, iterator: &Value, request: Request, span: Span) -> Result<Value> {
        match *iterator.target() {
            Value::Items { list, .. } if request == Request::Remaining => {
                Ok(Value::Var(self.primitive(Primitive::Len, [list])))
            }
            Value::Items { list, is_turned } if request != Request::Peek => {
                Ok(Value::Var(self.pop(list, is_turned == (request == Request::Next))))
            }
            Value::Iterator(ref closures, ref captured) if (request as usize) < closures.len() => {
                let answer =
                    self.enter(&closures[request as usize], captured.clone(), Vec::new())?;
                self.as_part(answer, span)
            }
            _ => {
                let message =
                    "cannot promote this use of an iterator: collect it, and use the vector";
                Err(Error::new(span, message))
            }
        }
    }

    /// Takes the first or the last item off a list, if it has any.
    fn pop(&mut self, list: Var, is_last: bool) -> Var {
        let (otherwise, end, has_any) = (self.block(), self.join(), self.is_nonzero(list));
        self.require(has_any, otherwise);
        let [item, rest] = match is_last {
            true => self.split_last(list),
            false => [Primitive::Head, Primitive::Others].map(|view| self.primitive(view, [list])),
        };
        let some = self.build(Constructor::Some, vec![item]);
        self.written.insert(list);
        self.set(list, rest);
        self.arrive(end, some);
        self.current = otherwise;
        let none = self.constant(Constructor::None);
        self.arrive(end, none);
        self.resume(end)
    }

    /// The list of all an iterator's items. That is only the same if nobody can see them being
    /// taken.
    pub(super) fn collect(&mut self, iterator: &Value, span: Span) -> Result<Var> {
        let (asked, written) = self.unreached(|lowerer| lowerer.ask(iterator, Request::Next, span));
        if asked.is_ok() && !written.is_subset(&iterator.state()) {
            let message = "cannot promote an iterator that changes a variable, if it is stored or \
                           chosen: bind it with `let`, or collect it";
            return Err(Error::new(span, message));
        }
        let (items, head, end) = (self.constant(Constructor::List), self.block(), self.block());
        self.go_to(head);
        let next = self.ask(iterator, Request::Next, span)?;
        let next = self.settle(next, span)?;
        let is_some = self.is_nonzero(next);
        self.require(is_some, end);
        let item = self.primitive(Primitive::Head, [next]);
        let longer = self.primitive(Primitive::Pushed, [items, item]);
        self.set(items, longer);
        self.leave(Exit::Jump(head));
        self.current = end;
        Ok(self.copy(items))
    }

    /// Reverses each list that the iterator owns, once, so that its end is at hand.
    fn turned(&mut self, iterator: Value) -> Value {
        match iterator {
            Value::Items { list, is_turned } => Value::Items {
                list: self.primitive(Primitive::Backwards, [list]),
                is_turned: !is_turned,
            },
            Value::Iterator(closures, captured) => {
                let captured =
                    captured.into_iter().map(|(local, value)| (local, self.turned(value)));
                Value::Iterator(closures, captured.collect())
            }
            Value::Known(_) => Value::Known(true),
            other => other,
        }
    }

    /// A value like the one that the code gives, with nothing in its variables.
    fn form_of(&mut self, code: &Expr) -> Result<Value> {
        let first = self.vars;
        let form = self.unreached(|lowerer| lowerer.lower(code)).0?;
        let nothing = self.constant(Constructor::List);
        form.variables().range(first..).for_each(|&var| self.set(var, nothing));
        Ok(form)
    }

    fn unspecified(&mut self, condition: &Expr, code: &Expr, owners: &[Expr]) -> Result<()> {
        let (lowered, mut written) = self.unreached(|lowerer| lowerer.lower(code));
        lowered?;
        for owner in owners {
            written = &written - &self.held(owner)?.state();
        }
        if !written.is_empty() {
            let is_met = self.value(condition)?;
            let is_clear = self.not(is_met);
            self.check(is_clear, UNSPECIFIED, condition.span);
        }
        Ok(())
    }

    fn clone_of(&mut self, original: &Expr) -> Result<Value> {
        self.need(Need::Clone, &original.ty, original.span);
        if !self.head(&original.ty).is_code() {
            return self.value(original).map(Value::Var);
        }
        let held = self.held(original)?;
        self.need_clones(held.target(), original.span);
        Ok(self.duplicate(held.target()))
    }

    /// To clone code is to clone what it owns.
    fn need_clones(&mut self, code: &Value, span: Span) {
        let closures = match code {
            Value::Closure(closure, _) if closure.is_move => std::slice::from_ref(closure),
            Value::Iterator(closures, _) => closures,
            _ => &[],
        };
        for capture in closures.iter().flat_map(|closure| &closure.captures) {
            self.need(Need::Clone, &capture.ty, span);
        }
        code.owned().for_each(|part| self.need_clones(part, span));
    }
}

/// One that has two ends is over for good once they meet.
fn may_resume(iterator: &Value) -> bool {
    matches!(iterator.target(), Value::Iterator(closures, _) if closures.len() == 1)
        || iterator.target().owned().any(may_resume)
}
