//! What a standard method cannot say in Rust: `types::Name(…)`.

use super::Typer;
use crate::primitive::Primitive;
use crate::refuse;
use crate::tree::{Expr, Intrinsic, Kind};
use crate::ty::{Head, Ty, Word};
use proc_macro2::Ident;
use syn::punctuated::Punctuated;
use syn::{Expr as Syntax, Result, Token};

impl Typer<'_> {
    pub(super) fn built_in(
        &mut self,
        name: &Ident,
        written: &Punctuated<Syntax, Token![,]>,
        expected: &Ty,
    ) -> Result<Expr> {
        if name == "Iterator" {
            return self.made_iterator(name, written, expected);
        }
        let operands = written.iter().map(|operand| self.infer(operand));
        let operands = operands.collect::<Result<Vec<_>>>()?;
        match &*name.to_string() {
            "Default" => return self.default_of(expected, name),
            "Length" => return self.length_of(&operands[0].ty, name),
            "Cmp" | "PartialCmp" | "Ascending" | "AscendingUnstably" => {
                return self.ordering(name, operands, expected);
            }
            "Convert" => {
                let from = [operands[0].ty.clone()];
                let is_known = self.table.known(expected).is_some()
                    && self.table.resolved(expected) != self.table.resolved(&from[0]);
                if is_known && let Some(id) = self.by_hand("From", "from", expected, &from, name)? {
                    let arguments = operands.into_iter().map(Into::into).collect();
                    return self.user_call(
                        id,
                        Some(expected.clone()),
                        None,
                        arguments,
                        name.span(),
                    );
                }
            }
            _ => {}
        }
        let kind = match (Intrinsic::named(name), Primitive::named(name)) {
            (Some(intrinsic), _) => {
                match intrinsic {
                    Intrinsic::Convert => self.convert(operands[0].ty.clone(), expected.clone()),
                    Intrinsic::Turned | Intrinsic::Unreached => {
                        self.unify(&operands[0].ty, expected, name)?;
                    }
                    _ => {}
                }
                Kind::Intrinsic(intrinsic, operands)
            }
            (_, Some(primitive)) if primitive.operands() == operands.len() => {
                Kind::Primitive(primitive, operands)
            }
            _ => return refuse(name, format!("`{name}` is no primitive with so many operands")),
        };
        Ok(self.node(kind, expected.clone(), name.span()))
    }

    /// The closures answer each `Request` in turn.
    fn made_iterator(
        &mut self,
        name: &Ident,
        written: &Punctuated<Syntax, Token![,]>,
        expected: &Ty,
    ) -> Result<Expr> {
        let item = self.table.fresh();
        let (ty, next) = (Head::Iterator.of([item.clone()]), Head::Option.of([item]));
        self.unify(&ty, expected, name)?;
        let mut closures = Vec::new();
        for (syntax, result) in
            written.iter().zip([next.clone(), next.clone(), Head::Word(Word::USIZE).into(), next])
        {
            match self.check(syntax, &Head::Function.of([result]))?.kind {
                Kind::Closure(closure) => closures.push(closure),
                _ => return refuse(syntax, "expected a closure"),
            }
        }
        Ok(self.node(Kind::Iterator(closures.into()), ty, name.span()))
    }

    /// A conversion between two of a kind changes nothing, and one into an option wraps its value.
    fn convert(&mut self, from: Ty, to: Ty) {
        if let (Some((source, _)), Some((target, parts))) =
            (self.table.known(&from), self.table.known(&to))
        {
            match target {
                Head::Option if source != Head::Option => drop(self.table.unify(&from, &parts[0])),
                Head::Option => {}
                _ if source == target && !source.is_number() => drop(self.table.unify(&from, &to)),
                _ => {}
            }
        }
        self.conversions.push((from, to));
    }

    /// The same, now that more is known. Only one integer converts to a byte, so a literal is that.
    pub(super) fn settle_conversions(&mut self) {
        for (from, to) in std::mem::take(&mut self.conversions) {
            self.convert(from.clone(), to.clone());
            match (self.table.head(&from), self.table.known(&to)) {
                (_, Some((Head::Word(Word { bits: 8, .. }), _)))
                    if self.table.fallback(&from).is_some() =>
                {
                    self.table.unify(&from, &to);
                }
                (Head::Option, Some((Head::Option, parts))) => {
                    let is_wrapped = self.table.head(&parts[0]) == Head::Option
                        && self.table.resolved(&from) != self.table.resolved(&to);
                    self.table.unify(&from, if is_wrapped { &parts[0] } else { &to });
                }
                _ => {}
            }
        }
    }
}
