//! Reading and writing a place. To change a part of a value is to build the whole again.

use super::{Lowerer, Place, UNTRACED};
use crate::flow::{Exit, Var};
use crate::primitive::Primitive;
use crate::tree::Constructor;
use proc_macro2::Span;
use syn::{Error, Result};

impl Lowerer<'_> {
    /// The first items of anything that has the views of a list.
    pub(super) fn items(&mut self, mut list: Var, count: usize) -> Vec<Var> {
        let next = |_| {
            let item = self.primitive(Primitive::Head, [list]);
            list = self.primitive(Primitive::Tail, [list]);
            item
        };
        (0..count).map(next).collect()
    }

    /// The last item of a list, and those before it.
    pub(super) fn split_last(&mut self, list: Var) -> [Var; 2] {
        let operands = [self.primitive(Primitive::Len, [list]), self.natural(1)];
        let last = self.primitive(Primitive::NatSub, operands);
        [Primitive::Item, Primitive::UpTo].map(|view| self.primitive(view, [list, last]))
    }

    /// What the constructor was given.
    pub(super) fn parts(&mut self, whole: Var, constructor: Constructor, count: usize) -> Vec<Var> {
        match (constructor, count) {
            (Constructor::Tuple, 2) => {
                [Primitive::Head, Primitive::Tail].map(|view| self.primitive(view, [whole])).into()
            }
            (Constructor::Cube, _) => vec![self.primitive(Primitive::FacesOf, [whole])],
            (Constructor::Variant(..), _) => {
                let fields = self.primitive(Primitive::Head, [whole]);
                self.items(fields, count)
            }
            _ => self.items(whole, count),
        }
    }

    pub(super) fn read(&mut self, place: &Place) -> Var {
        match *place {
            Place::Whole(var) => self.copy(var),
            Place::Untraced(ref copy) => self.read(copy),
            Place::Chosen(test, ref both) => {
                let operands = [test, self.read(&both[0]), self.read(&both[1])];
                self.primitive(Primitive::Select, operands)
            }
            Place::Field(ref base, constructor, count, k) => {
                let whole = self.read(base);
                self.parts(whole, constructor, count)[k]
            }
            Place::Item(ref base, index) => {
                let list = self.read(base);
                self.primitive(Primitive::Item, [list, index])
            }
            Place::Items(ref base, start, end) => {
                let list = self.read(base);
                let list = end.map_or(list, |end| self.primitive(Primitive::UpTo, [list, end]));
                self.primitive(Primitive::From, [list, start])
            }
        }
    }

    pub(super) fn write(&mut self, place: &Place, value: Var, span: Span) -> Result<()> {
        let (base, whole) = match *place {
            Place::Untraced(_) => return Err(Error::new(span, UNTRACED)),
            Place::Chosen(test, ref both) => {
                let (otherwise, end) = (self.block(), self.block());
                self.require(test, otherwise);
                for (place, next) in both.iter().zip([otherwise, end]) {
                    self.write(place, value, span)?;
                    self.leave(Exit::Jump(end));
                    self.current = next;
                }
                return Ok(());
            }
            Place::Whole(var) => {
                self.written.insert(var);
                self.set(var, value);
                return Ok(());
            }
            Place::Field(ref base, constructor, count, k) => {
                let whole = self.read(base);
                let mut parts = self.parts(whole, constructor, count);
                parts[k] = value;
                (base, self.build(constructor, parts))
            }
            Place::Item(ref base, index) => {
                let list = self.read(base);
                (base, self.primitive(Primitive::WithItem, [list, index, value]))
            }
            Place::Items(ref base, start, end) => {
                let list = self.read(base);
                let mut runs = vec![self.primitive(Primitive::UpTo, [list, start]), value];
                runs.extend(end.map(|end| self.primitive(Primitive::From, [list, end])));
                let runs = self.build(Constructor::List, runs);
                (base, self.primitive(Primitive::Chained, [runs]))
            }
        };
        self.write(base, whole, span)
    }
}
