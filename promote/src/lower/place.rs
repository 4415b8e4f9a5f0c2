//! Reading and changing a part of a value. To change a part is to build the whole again.

use super::{Lowerer, Value};
use crate::flow::Var;
use crate::tree::{Constructor, Expr, Kind, Operator};
use crate::ty::{Head, Ty};
use proc_macro2::Span;
use syn::Result;

/// A variable, and the way to a part of it. Its indices have been evaluated and checked.
pub enum Place {
    Whole(Var),
    /// A part of what a constructor of so many parts built.
    Field(Box<Place>, Constructor, usize, usize),
    Item(Box<Place>, Var),
    Items(Box<Place>, Var, Option<Var>),
}

impl Lowerer<'_> {
    pub(super) fn place(&mut self, expr: &Expr) -> Result<Place> {
        Ok(match &expr.kind {
            Kind::Local(local) => match self.local(*local, expr.span)? {
                Value::Var(var) => Place::Whole(var),
                other => Place::Whole(self.settle(other, expr)?),
            },
            Kind::Field(base, k) => {
                let (constructor, count) = self.only_constructor(&base.ty);
                Place::Field(Box::new(self.place(base)?), constructor, count, *k)
            }
            Kind::Index(base, index) => {
                let (base, index) = (self.place(base)?, self.value(index)?);
                let length = self.length(&base);
                let is_inside = self.primitive("NatLess", [index, length]);
                self.check(is_inside, "index out of bounds", expr.span);
                Place::Item(Box::new(base), index)
            }
            Kind::Slice(base, start, end) => {
                let (base, start) = (self.place(base)?, self.value(start)?);
                let end = end.as_ref().map(|end| self.value(end)).transpose()?;
                let limits =
                    Vec::from_iter([start].into_iter().chain(end).chain([self.length(&base)]));
                for pair in limits.windows(2) {
                    let is_past = self.primitive("NatLess", [pair[1], pair[0]]);
                    let is_within = self.primitive("Not", [is_past]);
                    self.check(is_within, "index out of bounds: the slice starts after its end, or ends after the list", expr.span);
                }
                Place::Items(Box::new(base), start, end)
            }
            _ => Place::Whole(self.value(expr)?),
        })
    }

    fn only_constructor(&self, ty: &Ty) -> (Constructor, usize) {
        match self.types.known(ty) {
            Some((Head::Data(id), _)) => {
                (Constructor::Variant(id, 0), self.program.data[id].variants[0].fields.len())
            }
            Some((Head::Cube, _)) => (Constructor::Cube, 1),
            known => (Constructor::Tuple, known.map_or(0, |known| known.1.len())),
        }
    }

    fn length(&mut self, list: &Place) -> Var {
        let list = self.read(list);
        self.primitive("Len", [list])
    }

    /// The first items of anything that has the views of a list.
    pub(super) fn items(&mut self, mut list: Var, count: usize) -> Vec<Var> {
        let next = |_| {
            let item = self.primitive("Head", [list]);
            list = self.primitive("Tail", [list]);
            item
        };
        (0..count).map(next).collect()
    }

    /// What the constructor was given.
    pub(super) fn parts(&mut self, whole: Var, constructor: Constructor, count: usize) -> Vec<Var> {
        match (constructor, count) {
            (Constructor::Tuple, 2) => {
                vec![self.primitive("Head", [whole]), self.primitive("Tail", [whole])]
            }
            (Constructor::Cube, _) => vec![self.primitive("FacesOf", [whole])],
            (Constructor::Variant(..), _) => {
                let fields = self.primitive("Head", [whole]);
                self.items(fields, count)
            }
            _ => self.items(whole, count),
        }
    }

    pub(super) fn read(&mut self, place: &Place) -> Var {
        match *place {
            Place::Whole(var) => self.copy(var),
            Place::Field(ref base, constructor, count, k) => {
                let whole = self.read(base);
                self.parts(whole, constructor, count)[k]
            }
            Place::Item(ref base, index) => {
                let list = self.read(base);
                self.primitive("Item", [list, index])
            }
            Place::Items(ref base, start, end) => {
                let list = self.read(base);
                let list = end.map_or(list, |end| self.primitive("UpTo", [list, end]));
                self.primitive("From", [list, start])
            }
        }
    }

    pub(super) fn write(&mut self, place: &Place, value: Var) {
        let (base, whole) = match *place {
            Place::Whole(var) => return self.set(var, value),
            Place::Field(ref base, constructor, count, k) => {
                let whole = self.read(base);
                let mut parts = self.parts(whole, constructor, count);
                parts[k] = value;
                (base, self.build(constructor, parts))
            }
            Place::Item(ref base, index) => {
                let list = self.read(base);
                (base, self.primitive("WithItem", [list, index, value]))
            }
            Place::Items(ref base, start, end) => {
                let list = self.read(base);
                let mut runs = vec![self.primitive("UpTo", [list, start]), value];
                runs.extend(end.map(|end| self.primitive("From", [list, end])));
                let runs = self.build(Constructor::List, runs);
                (base, self.primitive("Chained", [runs]))
            }
        };
        self.write(base, whole);
    }

    /// The right side is evaluated first.
    pub(super) fn assignment(
        &mut self,
        target: &Expr,
        operator: Option<Operator>,
        right: &Expr,
        span: Span,
    ) -> Result<()> {
        if let Some(Value::Slot(slot)) =
            target.root().and_then(|local| self.locals.get(&local)).cloned()
        {
            let new = self.lower(right)?;
            self.overwrite(slot.borrow_mut().get_or_insert_with(|| new.clone()), &new);
            return Ok(());
        }
        let (mut value, place) = (self.value(right)?, self.place(target)?);
        if let Some(operator) = operator {
            let old = self.read(&place);
            value = self.binary(operator, [old, value], [&target.ty, &right.ty], span)?;
        }
        self.write(&place, value);
        Ok(())
    }
}
