//! Where paths meet. Each leaves its value in the same variables. A `&mut` is no term, so a value
//! that holds one is merged part by part, and two places become one that is chosen.

use super::{Lowerer, Place, Value};
use crate::flow::{BlockId, Exit, Var};
use crate::tree::Constructor;
use proc_macro2::Span;

/// A block at which paths meet, and the variable in which each leaves its value if that is a term.
#[derive(Clone, Copy)]
pub struct Join(BlockId, Var);

/// The last block of a path, and what it brings. It may bring nothing for this part of the value.
pub type Arrival = (BlockId, Option<Value>);

impl Lowerer<'_> {
    pub(super) fn join(&mut self) -> Join {
        Join(self.block(), self.var())
    }

    pub(super) fn arrive(&mut self, join: Join, value: Var) {
        self.arrive_with(join, Value::Var(value));
    }

    /// The value is a term, or holds a `&mut`.
    pub(super) fn arrive_with(&mut self, Join(block, var): Join, value: Value) {
        if let Value::Var(term) = value {
            self.set(var, term);
        }
        if self.reached.contains(&self.current) {
            self.arrivals.entry(block).or_default().push((self.current, Some(value)));
        }
        self.leave(Exit::Jump(block));
    }

    /// Goes on from a join to which only terms have come.
    pub(super) fn resume(&mut self, Join(block, var): Join) -> Var {
        self.current = block;
        var
    }

    pub(super) fn resume_with(&mut self, join: Join) -> Value {
        let arrivals = self.arrivals.remove(&join.0).unwrap_or_default();
        let are_terms = arrivals.iter().all(|it| matches!(it.1, Some(Value::Var(_))));
        let merged = (!are_terms).then(|| self.merge(arrivals));
        let var = self.resume(join);
        merged.unwrap_or(Value::Var(var))
    }

    fn merge(&mut self, arrivals: Vec<Arrival>) -> Value {
        let all = |test: fn(&Value) -> bool| arrivals.iter().flat_map(|it| &it.1).all(test);
        let parts = |part: &dyn Fn(&Value) -> Option<Value>| {
            Vec::from_iter(arrivals.iter().map(|it| (it.0, it.1.as_ref().and_then(part))))
        };
        match arrivals.iter().find_map(|it| it.1.as_ref()) {
            Some(Value::Ref(_)) if all(|it| matches!(it, Value::Ref(_))) => {
                Value::Ref(self.merge_places(&arrivals))
            }
            Some(Value::Tuple(first)) if all(|it| matches!(it, Value::Tuple(_))) => {
                let each = |k| self.merge(parts(&|tuple| tuple.parts().get(k).cloned()));
                Value::Tuple((0..first.len()).map(each).collect())
            }
            Some(&Value::Wrapped(constructor, ..))
                if all(|it| matches!(it, Value::Wrapped(..))) =>
            {
                let shell = self.merge_terms(parts(&|it| Some(Value::Var(it.shell()?))));
                let contents = parts(&|it| it.parts().first().cloned());
                let has_any = contents.iter().any(|it| it.1.is_some());
                let content = Vec::from_iter(has_any.then(|| self.merge(contents)));
                Value::Wrapped(constructor, shell, content)
            }
            _ => Value::Var(self.merge_terms(arrivals)),
        }
    }

    fn merge_terms(&mut self, arrivals: Vec<Arrival>) -> Var {
        let merged = self.var();
        for (block, value) in arrivals {
            self.current = block;
            let term = value.and_then(|value| self.settle(value, Span::call_site()).ok());
            let term = term.unwrap_or_else(|| self.unit());
            self.set(merged, term);
        }
        merged
    }

    fn merge_places(&mut self, arrivals: &[Arrival]) -> Place {
        let mut merged = None;
        for (own, value) in arrivals {
            let Some(Value::Ref(place)) = value else { continue };
            let on_this_path = |lowerer: &mut Self, var| {
                let value = |block| (block == *own).then_some(Value::Var(var));
                lowerer.merge_terms(arrivals.iter().map(|it| (it.0, value(it.0))).collect())
            };
            let place = place.with_indices(&mut |index| on_this_path(self, index));
            merged = Some(match merged {
                None => place,
                Some(earlier) => {
                    self.current = *own;
                    let yes = self.constant(Constructor::Bool(true));
                    Place::Chosen(on_this_path(self, yes), Box::new([place, earlier]))
                }
            });
        }
        merged.expect("some path brings a place")
    }
}
