//! Literals, operators and conversions, each with the meaning that its type gives it.

use super::Lowerer;
use crate::flow::{Operation, Var};
use crate::tree::{Constructor, Expr, Kind, Operator};
use crate::ty::{Head, Ty, Word};
use proc_macro2::Span;
use syn::{Error, Result};

impl Lowerer<'_> {
    pub(super) fn operation(&mut self, expr: &Expr) -> Result<Var> {
        let head = self.head(&expr.ty);
        Ok(match &expr.kind {
            &Kind::Number { is_negative, magnitude } => self.number(&head, is_negative, magnitude),
            Kind::Limit(name, ty) => match (&**name, self.head(ty)) {
                ("BITS", Head::Word(word)) => self.number(&head, false, word.bits.into()),
                ("MAX", Head::Word(word)) => self.number(&head, false, word.max()),
                (_, Head::Word(word)) => self.number(
                    &head,
                    word.is_signed,
                    if word.is_signed { word.max() + 1 } else { 0 },
                ),
                (_, other) => {
                    return Err(Error::new(
                        expr.span,
                        format!("cannot promote this: {other} has no limits"),
                    ));
                }
            },
            Kind::Colour(name) => match head {
                Head::Colour(palette) => {
                    self.compute(Operation::Colour(palette, name.clone()), Vec::new())
                }
                _ => self.unit(),
            },
            Kind::Build(constructor, parts) => {
                self.values(parts).map(|parts| self.build(*constructor, parts))?
            }
            Kind::Primitive(name, operands) => self
                .values(operands)
                .map(|operands| self.compute(Operation::Primitive(name.clone()), operands))?,
            Kind::Field(..) | Kind::Index(..) | Kind::Slice(..) => {
                self.place(expr).map(|place| self.read(&place))?
            }
            Kind::Convert(inner) => {
                let value = self.value(inner)?;
                self.convert(value, &self.head(&inner.ty), &head, expr.span)?
            }
            Kind::Negate(inner) => {
                let value = self.value(inner)?;
                if let Head::Generic(_) = head {
                    let operands = [self.natural(0), value];
                    let exists = self.primitive("Subtracts", operands);
                    self.check(exists, NEGATIVE, expr.span);
                }
                self.primitive("Negative", [value])
            }
            Kind::Not(inner) => match (self.value(inner)?, &head) {
                // In two's complement, all ones is −1 or the greatest number.
                (value, Head::Word(word)) => {
                    let ones = self.number(
                        &head,
                        word.is_signed,
                        if word.is_signed { 1 } else { word.max() },
                    );
                    self.binary(Operator::Subtract, [ones, value], [&expr.ty; 2], expr.span)?
                }
                (value, Head::Bool) => self.primitive("Not", [value]),
                _ => return Err(unsupported(&head, expr.span)),
            },
            Kind::Binary(operator @ (Operator::And | Operator::Or), a, b) if !self.is_cheap(b) => {
                // The right side's value is the result, so that a call there is a tail call.
                let (otherwise, end) = (self.block(), self.join());
                let is_and = *operator == Operator::And;
                self.condition(a, otherwise)?;
                for (block, is_decided) in [(self.current, !is_and), (otherwise, is_and)] {
                    self.current = block;
                    let value = if is_decided {
                        self.build(Constructor::Bool(!is_and), Vec::new())
                    } else {
                        self.value(b)?
                    };
                    self.arrive(end, value);
                }
                self.resume(end)
            }
            Kind::Binary(operator, a, b) => {
                let operands = [self.value(a)?, self.value(b)?];
                self.binary(*operator, operands, [&a.ty, &b.ty], expr.span)?
            }
            _ => {
                return Err(Error::new(
                    expr.span,
                    "cannot promote `let` here: use it in `if` or `while`",
                ));
            }
        })
    }

    fn number(&mut self, head: &Head, is_negative: bool, magnitude: u128) -> Var {
        let natural = self.natural(magnitude);
        if head.is_unsigned() {
            return natural;
        }
        let integer = self
            .primitive(if is_negative && magnitude > 0 { "Below" } else { "Integer" }, [natural]);
        if *head == Head::Rational { self.primitive("Fraction", [integer]) } else { integer }
    }

    /// An integer's last bits, as a number of that word.
    fn wrap(&mut self, value: Var, word: Word) -> Var {
        let half = self.natural(1 << (word.bits - 1));
        self.primitive(if word.is_signed { "WrapSigned" } else { "WrapUnsigned" }, [value, half])
    }

    fn convert(&mut self, value: Var, from: &Head, to: &Head, span: Span) -> Result<Var> {
        let whole = match from {
            _ if from == to => return Ok(value),
            _ if *to == Head::Option => return Ok(self.build(Constructor::Some, vec![value])),
            Head::Bool => {
                let operands = [value, self.natural(1), self.natural(0)];
                self.primitive("Select", operands)
            }
            Head::Data(id) if self.program.data[*id].is_enum => {
                self.primitive("Magnitude", [value])
            }
            Head::Colour(_) => self.primitive("Magnitude", [value]),
            Head::Ordering => {
                let operands =
                    [self.primitive("Integer", [value]), self.number(&Head::Integer, false, 1)];
                self.primitive("RingSub", operands)
            }
            Head::Word(_) | Head::Integer => value,
            _ => return Err(unconvertible(from, to, span)),
        };
        let is_natural = from.is_unsigned() || !(from.is_number() || *from == Head::Ordering);
        let integer = |lowerer: &mut Self| {
            if is_natural { lowerer.primitive("Integer", [whole]) } else { whole }
        };
        let fits = |word: &Word| {
            matches!(from, Head::Word(source) if word.holds(*source)) || *from == Head::Bool
        };
        Ok(match to {
            Head::Word(word) if !fits(word) => self.wrap(whole, *word),
            Head::Word(word) if !word.is_signed => whole,
            Head::Word(_) | Head::Integer => integer(self),
            Head::Rational => {
                let integer = integer(self);
                self.primitive("Fraction", [integer])
            }
            _ => return Err(unconvertible(from, to, span)),
        })
    }

    pub(super) fn binary(
        &mut self,
        operator: Operator,
        [a, b]: [Var; 2],
        types: [&Ty; 2],
        span: Span,
    ) -> Result<Var> {
        use Operator::*;
        let head = self.head(types[0]);
        let is_natural = head.is_unsigned();
        let pick = |natural, other| if is_natural { natural } else { other };
        let name = match (operator, &head) {
            (Equal | Unequal | Less | AtMost | Greater | AtLeast, _) => {
                return Ok(self.comparison(operator, [a, b], &head));
            }
            (And | BitAnd, Head::Bool) => "Both",
            (Or | BitOr, Head::Bool) => "Either",
            (BitXor, Head::Bool) => return Ok(self.comparison(Unequal, [a, b], &head)),
            (BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight, Head::Word(word)) => {
                return self.bitwise(operator, [a, b], *word, types[1], span);
            }
            _ if !head.is_number() && !matches!(head, Head::Generic(_)) => {
                return Err(unsupported(&head, span));
            }
            (Add, _) => pick("NatAdd", "RingAdd"),
            (Multiply, _) => pick("NatMul", "RingMul"),
            (Subtract, _) => {
                if is_natural || !head.is_number() {
                    let exists = if is_natural {
                        self.comparison(AtLeast, [a, b], &head)
                    } else {
                        self.primitive("Subtracts", [a, b])
                    };
                    self.check(exists, NEGATIVE, span);
                }
                pick("NatSub", "RingSub")
            }
            (Divide | Remainder, Head::Word(_) | Head::Integer | Head::Rational) => {
                self.check(b, "cannot divide by zero", span);
                match (operator, &head) {
                    (Divide, Head::Word(_)) => pick("NatQuot", "TruncatedQuot"),
                    (_, Head::Word(_)) => pick("NatRem", "TruncatedRem"),
                    (Divide, _) => "RingQuot",
                    _ => "RingRem",
                }
            }
            _ => return Err(unsupported(&head, span)),
        };
        Ok(self.primitive(name, [a, b]))
    }

    fn comparison(&mut self, operator: Operator, [a, b]: [Var; 2], head: &Head) -> Var {
        use Operator::*;
        let by_position = head.is_unsigned() || matches!(head, Head::Colour(_) | Head::Ordering);
        let (equal, less) =
            if by_position { ("NatEqual", "NatLess") } else { ("Same", "Precedes") };
        let test = match operator {
            Equal | Unequal => self.primitive(equal, [a, b]),
            Less | AtLeast => self.primitive(less, [a, b]),
            _ => self.primitive(less, [b, a]),
        };
        if matches!(operator, Unequal | AtLeast | AtMost) {
            self.primitive("Not", [test])
        } else {
            test
        }
    }

    fn bitwise(
        &mut self,
        operator: Operator,
        [a, b]: [Var; 2],
        word: Word,
        right: &Ty,
        span: Span,
    ) -> Result<Var> {
        use Operator::*;
        if let ShiftLeft | ShiftRight = operator {
            let head = self.head(right);
            for (relation, limit) in [(AtLeast, 0), (Less, word.bits)] {
                let limit = self.number(&head, false, limit.into());
                let is_within = self.comparison(relation, [b, limit], &head);
                self.check(is_within, "cannot shift by the width of the type or more", span);
            }
            let two = self.number(&Head::Word(word), false, 2);
            let power = self.primitive("Raise", [two, b]);
            let shifted = self
                .primitive(if operator == ShiftLeft { "RingMul" } else { "RingQuot" }, [a, power]);
            return Ok(if operator == ShiftLeft { self.wrap(shifted, word) } else { shifted });
        }
        let operands =
            [a, b].map(|n| if word.is_signed { self.wrap(n, word.unsigned()) } else { n });
        let bits = self.primitive(
            match operator {
                BitAnd => "BitsOfBoth",
                BitOr => "BitsOfEither",
                _ => "BitsOfOne",
            },
            operands,
        );
        Ok(if word.is_signed { self.wrap(bits, word) } else { bits })
    }
}

const NEGATIVE: &str =
    "cannot subtract: the result would be negative, and unsigned numbers stop at zero";

fn unsupported(head: &Head, span: Span) -> Error {
    Error::new(
        span,
        format!(
            "cannot promote this operator on {head}: write a function, or use a concrete kind of number"
        ),
    )
}

fn unconvertible(from: &Head, to: &Head, span: Span) -> Error {
    Error::new(
        span,
        format!("cannot promote a conversion from {from} to {to}: write a function that does it"),
    )
}
