//! Giving a pattern's names their values. A name that is a `&mut` into what was matched stands for
//! that part of the place.

use super::{Lowerer, Place, Value};
use crate::primitive::Primitive;
use crate::tree::{Constructor, Expr, Pattern};
use proc_macro2::Span;
use syn::Result;

impl Lowerer<'_> {
    /// What is matched. With `ref mut` in a pattern, that is a place.
    pub(super) fn subject<'p>(
        &mut self,
        expr: &Expr,
        mut patterns: impl Iterator<Item = &'p Pattern>,
    ) -> Result<Value> {
        let is_plain = !self.holds_mut(&expr.ty) && !self.head(&expr.ty).is_code();
        if is_plain && patterns.any(|pattern| self.borrows(pattern)) {
            return self.borrow(expr);
        }
        self.lower(expr)
    }

    /// Whether any of its names holds a `&mut`.
    pub(super) fn borrows(&self, pattern: &Pattern) -> bool {
        matches!(pattern, Pattern::Bind(_, ty, _) if self.holds_mut(ty))
            || pattern.clone().parts_mut().into_iter().any(|part| self.borrows(part))
    }

    /// Declares the pattern's variables.
    pub(super) fn bind(&mut self, pattern: &Pattern, value: Value, span: Span) -> Result<()> {
        let parts = match (pattern, &value) {
            (_, Value::Var(_)) => None,
            (Pattern::Any, _) => Some(Vec::new()),
            (Pattern::Bind(local, ty, inner), _) if matches!(**inner, Pattern::Any) => {
                let value = match self.coerced(value, ty) {
                    // A variable that is given other values can hold only terms.
                    whole @ (Value::Tuple(_) | Value::Wrapped(..))
                        if self.replaced.contains(local) =>
                    {
                        Value::Var(self.settle(whole, span)?)
                    }
                    Value::Ref(place)
                        if self.replaced.contains(local) && self.types.is_slice(ty) =>
                    {
                        Value::Ref(self.window(place))
                    }
                    other => other,
                };
                self.locals.insert(*local, value);
                return Ok(());
            }
            (
                Pattern::Take(Constructor::Tuple | Constructor::Some | Constructor::Ok, patterns),
                whole,
            ) if !whole.parts().is_empty() => {
                Some(patterns.iter().zip(whole.parts().to_vec()).collect())
            }
            (_, Value::Ref(place)) if self.borrows(pattern) => self.places_within(pattern, place),
            _ => None,
        };
        match parts {
            Some(parts) => parts.into_iter().try_for_each(|(it, part)| self.bind(it, part, span)),
            None => self.settle(value, span).and_then(|term| self.bind_term(pattern, term)),
        }
    }

    /// A list as a slice whose ends are in variables of their own, so that it can be made shorter.
    fn window(&mut self, list: Place) -> Place {
        let (start, end) = (self.natural(0), self.length(&list));
        let slice = self.items_of(list, start, Some(end));
        self.with_own_ends(&slice)
    }

    pub(super) fn with_own_ends(&mut self, place: &Place) -> Place {
        match place {
            Place::Items(whole, start, end) => {
                Place::Items(whole.clone(), self.copy(*start), end.map(|end| self.copy(end)))
            }
            _ => place.clone(),
        }
    }

    /// Makes such a slice another part of the same list, and says whether it could.
    pub(super) fn slide(&mut self, old: &Value, new: &Value) -> bool {
        let (
            Value::Ref(Place::Items(whole, start, Some(end))),
            Value::Ref(Place::Items(same, first, Some(last))),
        ) = (old, new)
        else {
            return false;
        };
        for (end, value) in [(*start, *first), (*end, *last)] {
            self.written.insert(end);
            self.set(end, value);
        }
        whole == same
    }

    /// The patterns directly inside this one, each with a reference to its part of the place.
    fn places_within<'p>(
        &mut self,
        pattern: &'p Pattern,
        place: &Place,
    ) -> Option<Vec<(&'p Pattern, Value)>> {
        let mut places = Vec::new();
        match pattern {
            Pattern::Take(constructor, patterns) => {
                let field =
                    |k| Place::Field(Box::new(place.clone()), *constructor, patterns.len(), k);
                places.extend(patterns.iter().enumerate().map(|(k, it)| (it, field(k))));
            }
            Pattern::List(first, rest) => {
                for (k, pattern) in first.iter().enumerate() {
                    let index = self.natural(k as u128);
                    places.push((pattern, self.item_of(place.clone(), index)));
                }
                if let Some((middle, last)) = rest {
                    let (mut end, one) = (self.length(place), self.natural(1));
                    for pattern in last.iter().rev() {
                        end = self.primitive(Primitive::NatSub, [end, one]);
                        places.push((pattern, self.item_of(place.clone(), end)));
                    }
                    let start = self.natural(first.len() as u128);
                    places.push((middle, self.items_of(place.clone(), start, Some(end))));
                }
            }
            _ => return None,
        }
        // A reference to a reference is not followed.
        let traced = |(pattern, place): (&'p Pattern, Place)| match pattern {
            Pattern::Bind(_, ty, _)
                if self.types.pointee(ty).is_some_and(|it| self.holds_mut(&it)) =>
            {
                (pattern, Value::Ref(Place::Untraced(Box::new(place))))
            }
            _ => (pattern, Value::Ref(place)),
        };
        Some(places.into_iter().map(traced).collect())
    }
}
