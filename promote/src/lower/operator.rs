//! Operators, each with the meaning that its type gives it.

use super::Lowerer;
use crate::flow::{Need, Operation, Var};
use crate::primitive::Primitive;
use crate::tree::{Constructor, Expr, Kind, Limit, Operator};
use crate::ty::{Fault, Head, Ty, Word};
use proc_macro2::Span;
use syn::{Error, Result};

const LONGEST_LITERAL: usize = 4096;

const NEGATIVE: &str =
    "cannot subtract: the result would be negative, and unsigned numbers stop at zero";

impl Lowerer<'_> {
    pub(super) fn operation(&mut self, expr: &Expr) -> Result<Var> {
        let (head, span) = (self.head(&expr.ty), expr.span);
        match &expr.kind {
            &Kind::Number { is_negative, magnitude } => {
                Ok(self.literal(&head, is_negative, magnitude))
            }
            Kind::Limit(limit, ty) => match self.head(ty) {
                Head::Word(word) => Ok(self.limit(*limit, word, &head)),
                other => {
                    Err(Error::new(span, format!("cannot promote this: {other} has no limits")))
                }
            },
            Kind::Colour(name) => match head {
                Head::Colour(of) => {
                    self.use_colours(&Head::Colour(of.clone()).into());
                    Ok(self.compute(Operation::Colour(of, name.clone()), Vec::new()))
                }
                _ => unreachable!("a colour has the type of its palette"),
            },
            Kind::Build(Constructor::List, items) if items.len() > LONGEST_LITERAL => {
                let count = items.len();
                let message = format!(
                    "cannot promote a literal of {count} items or bytes: the most is {LONGEST_LITERAL}, so join several"
                );
                Err(Error::new(span, message))
            }
            Kind::Build(constructor, parts) => {
                self.values(parts).map(|parts| self.build(*constructor, parts))
            }
            Kind::Primitive(primitive, operands) => self.algorithm(*primitive, operands, span),
            Kind::Cast(inner) => self.cast(inner, &head, span),
            Kind::Negate(inner) => self.negate(inner, span),
            Kind::Not(inner) => self.complement(inner, span),
            Kind::Binary(operator @ (Operator::And | Operator::Or), a, b) if !self.is_cheap(b) => {
                self.lazy(*operator, a, b)
            }
            Kind::Binary(operator, a, b) => {
                let operands = [self.value(a)?, self.value(b)?];
                self.binary(*operator, operands, [&a.ty, &b.ty], span)
            }
            _ => Err(Error::new(span, "cannot promote `let` here: use it in `if` or `while`")),
        }
    }

    fn algorithm(&mut self, primitive: Primitive, operands: &[Expr], span: Span) -> Result<Var> {
        match primitive {
            Primitive::Cmp | Primitive::Ascending => {
                self.need_comparison(Need::Order, &operands[0].ty, span)?
            }
            Primitive::Rank => {
                self.need(Need::Equality, &operands[1].ty, span);
                self.need_comparison(Need::Order, &operands[1].ty, span)?
            }
            Primitive::Not | Primitive::Raise => self.need(Need::Arithmetic, &operands[0].ty, span),
            _ => {}
        }
        let values = self.values(operands)?;
        let result = self.compute(Operation::Primitive(primitive), values);
        Ok(match primitive {
            Primitive::Cmp | Primitive::Raise => self.made_of(result, &self.head(&operands[0].ty)),
            _ => result,
        })
    }

    /// Notes what the operands of an operator were, which decides how their digits are counted.
    fn made_of(&mut self, result: Var, head: &Head) -> Var {
        let is_number = head.is_number() || matches!(head, Head::Generic(_));
        self.graph.fractions.extend((*head == Head::Rational).then_some(result));
        self.graph.compounds.extend((!is_number).then_some(result));
        result
    }

    /// Only the errors of `parse` are told apart, and an iterator has been replaced by its items.
    fn need_comparison(&mut self, need: Need, ty: &Ty, span: Span) -> Result<()> {
        fn is_opaque(ty: &Ty) -> bool {
            matches!(ty, Ty::Known(head, parts)
                if matches!(head, Head::Fault(Fault::Conversion | Fault::Other)) || head.is_code() || parts.iter().any(is_opaque))
        }
        if is_opaque(&self.types.resolved(ty)) {
            let message = "cannot promote comparing iterators, or the errors of conversions: use `collect` or `ok` first";
            return Err(Error::new(span, message));
        }
        self.need(need, ty, span);
        Ok(())
    }

    fn negate(&mut self, inner: &Expr, span: Span) -> Result<Var> {
        let (value, head) = (self.value(inner)?, self.head(&inner.ty));
        if let Head::Generic(_) = head {
            self.need(Need::Arithmetic, &inner.ty, span);
            let operands = [self.natural(0), value];
            let exists = self.primitive(Primitive::Subtracts, operands);
            self.check(exists, NEGATIVE, span);
        } else if !head.is_number() {
            return Err(unsupported(&head, span));
        }
        Ok(self.primitive(Primitive::Negative, [value]))
    }

    /// In two's complement, all ones is −1 or the greatest number.
    fn complement(&mut self, inner: &Expr, span: Span) -> Result<Var> {
        let (value, head) = (self.value(inner)?, self.head(&inner.ty));
        let ones = match head {
            Head::Bool => return Ok(self.not(value)),
            Head::Word(word) if word.is_signed => self.number(&head, true, 1),
            Head::Word(word) => self.limit(Limit::Most, word, &head),
            _ => return Err(unsupported(&head, span)),
        };
        self.binary(Operator::Subtract, [ones, value], [&inner.ty; 2], span)
    }

    pub(super) fn binary(
        &mut self,
        operator: Operator,
        operands: [Var; 2],
        [left, right]: [&Ty; 2],
        span: Span,
    ) -> Result<Var> {
        use Operator::*;
        let head = self.head(left);
        if operator.compares() {
            let need =
                if matches!(operator, Equal | Unequal) { Need::Equality } else { Need::Order };
            self.need_comparison(need, left, span)?;
            return Ok(self.comparison(operator, operands, &head));
        }
        Ok(match (operator, &head) {
            (And | BitAnd, Head::Bool) => self.primitive(Primitive::Both, operands),
            (Or | BitOr, Head::Bool) => self.primitive(Primitive::Either, operands),
            (Add, Head::Text) => {
                let bytes = operands.map(|text| self.primitive(Primitive::Head, [text]));
                let joined = self.primitive(Primitive::Joined, bytes);
                self.primitive(Primitive::AsText, [joined])
            }
            (BitXor, Head::Bool) => self.comparison(Unequal, operands, &head),
            (BitAnd | BitOr | BitXor, Head::Word(word)) => self.bitwise(operator, operands, *word),
            (ShiftLeft | ShiftRight, Head::Word(word))
                if matches!(self.head(right), Head::Word(_)) =>
            {
                self.shift(operator, operands, *word, &self.head(right), span)
            }
            (Add | Subtract | Multiply, Head::Generic(_)) => {
                self.need(Need::Arithmetic, left, span);
                self.arithmetic(operator, operands, &head, span)
            }
            (Add | Subtract | Multiply | Divide | Remainder, _) if head.is_number() => {
                self.arithmetic(operator, operands, &head, span)
            }
            _ => return Err(unsupported(&head, span)),
        })
    }

    fn arithmetic(&mut self, operator: Operator, [a, b]: [Var; 2], head: &Head, span: Span) -> Var {
        use Primitive::{NatMul, NatQuot, NatRem, NatSub, Subtracts, WordAdd};
        use Primitive::{
            RingAdd, RingMul, RingQuot, RingRem, RingSub, TruncatedQuot, TruncatedRem,
        };
        match (operator, head) {
            (Operator::Divide | Operator::Remainder, _) => {
                self.check(b, "cannot divide by zero", span)
            }
            (Operator::Subtract, Head::Generic(_)) => {
                let exists = self.primitive(Subtracts, [a, b]);
                self.check(exists, NEGATIVE, span);
            }
            (Operator::Subtract, _) if head.is_unsigned() => {
                let exists = self.comparison(Operator::AtLeast, [a, b], head);
                self.check(exists, NEGATIVE, span);
            }
            _ => {}
        }
        let [natural, signed, other] = match operator {
            Operator::Add => [WordAdd, RingAdd, RingAdd],
            Operator::Subtract => [NatSub, RingSub, RingSub],
            Operator::Multiply => [NatMul, RingMul, RingMul],
            Operator::Divide => [NatQuot, TruncatedQuot, RingQuot],
            _ => [NatRem, TruncatedRem, RingRem],
        };
        let primitive = match head {
            Head::Word(word) if word.is_signed => signed,
            Head::Word(_) => natural,
            _ => other,
        };
        let result = self.primitive(primitive, [a, b]);
        self.made_of(result, head)
    }

    fn comparison(&mut self, operator: Operator, [a, b]: [Var; 2], head: &Head) -> Var {
        use Operator::*;
        let is_bare = matches!(*head, Head::Data(id)
            if self.program.data[id].variants.iter().all(|variant| variant.fields.is_empty()));
        let (equal, less) = match head.is_by_position() || is_bare {
            true if head.is_unsigned() => (Primitive::WordEqual, Primitive::WordLess),
            true => (Primitive::NatEqual, Primitive::NatLess),
            false => (Primitive::Same, Primitive::Precedes),
        };
        let test = match operator {
            Equal | Unequal => self.primitive(equal, [a, b]),
            Less | AtLeast => self.primitive(less, [a, b]),
            _ => self.primitive(less, [b, a]),
        };
        self.made_of(test, head);
        if matches!(operator, Unequal | AtLeast | AtMost) { self.not(test) } else { test }
    }

    fn shift(
        &mut self,
        way: Operator,
        [a, b]: [Var; 2],
        word: Word,
        count: &Head,
        span: Span,
    ) -> Var {
        let limits = [self.number(count, false, 0), self.limit(Limit::Bits, word, count)];
        for (relation, limit) in [Operator::AtLeast, Operator::Less].into_iter().zip(limits) {
            let is_within = self.comparison(relation, [b, limit], count);
            self.check(is_within, "cannot shift by the width of the type or more", span);
        }
        match way {
            _ if word.is_signed => {}
            Operator::ShiftRight => return self.primitive(Primitive::ShiftedRight, [a, b]),
            _ => {
                let most = self.limit(Limit::Most, word, &Head::Word(word));
                return self.primitive(Primitive::ShiftedLeft, [a, b, limits[1], most]);
            }
        }
        let two = self.number(&Head::Word(word), false, 2);
        let power = self.primitive(Primitive::Raise, [two, b]);
        if way == Operator::ShiftRight {
            return self.primitive(Primitive::RingQuot, [a, power]);
        }
        let shifted = self.primitive(Primitive::RingMul, [a, power]);
        self.wrap(shifted, word)
    }

    fn bitwise(&mut self, operator: Operator, operands: [Var; 2], word: Word) -> Var {
        let operands =
            operands.map(|n| if word.is_signed { self.wrap(n, word.unsigned()) } else { n });
        let primitive = match operator {
            Operator::BitAnd => Primitive::BitsOfBoth,
            Operator::BitOr => Primitive::BitsOfEither,
            _ => Primitive::BitsOfOne,
        };
        let bits = self.primitive(primitive, operands);
        if word.is_signed { self.wrap(bits, word) } else { bits }
    }
}

fn unsupported(head: &Head, span: Span) -> Error {
    let advice = "write a function, or use a concrete kind of number";
    Error::new(span, format!("cannot promote this operator on {head}: {advice}"))
}
