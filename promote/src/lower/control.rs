//! Branches, loops and jumps.

use super::{Join, Lowerer, Value};
use crate::flow::{BlockId, Exit, Var};
use crate::primitive::Primitive;
use crate::tree::{Constructor, Expr, Intrinsic, Kind, Label, Operator};
use crate::ty::Ty;
use syn::Result;

impl Lowerer<'_> {
    pub(super) fn branch(
        &mut self,
        condition: &Expr,
        yes: &Expr,
        no: &Expr,
        ty: &Ty,
    ) -> Result<Value> {
        if let Some(truth) = self.decided(condition)? {
            return self.lower(if truth { yes } else { no });
        } else if !self.holds_mut(ty) && [condition, yes, no].iter().all(|it| self.is_cheap(it)) {
            let operands = [self.value(condition)?, self.value(yes)?, self.value(no)?];
            return Ok(Value::Var(self.primitive(Primitive::Select, operands)));
        }
        let (otherwise, end) = (self.block(), self.join());
        self.condition(condition, otherwise)?;
        self.arm(yes, end)?;
        self.current = otherwise;
        self.arm(no, end)?;
        Ok(self.after_join(end, ty))
    }

    /// Goes on from a join, with the value of this type that has come to it.
    pub(super) fn after_join(&mut self, join: Join, ty: &Ty) -> Value {
        match self.resume_with(join) {
            Value::Var(term) => self.of_type(term, ty),
            other => other,
        }
    }

    /// The answer, if the condition is a standard method's question about the form of the code.
    fn decided(&mut self, condition: &Expr) -> Result<Option<bool>> {
        use Intrinsic::{IsByPosition, IsExact, MayResume};
        let value = match condition.kind {
            Kind::Intrinsic(IsByPosition | IsExact | MayResume, _) => self.lower(condition)?,
            Kind::Local(local) => self.local(local, condition.span)?,
            _ => return Ok(None),
        };
        Ok(if let Value::Known(truth) = value { Some(truth) } else { None })
    }

    pub(super) fn repeat(&mut self, label: Label, body: &Expr, ty: &Ty) -> Result<Value> {
        let (head, end) = (self.block(), self.join());
        self.go_to(head);
        let outer = self.loops.insert(label, (head, end));
        self.lower(body)?;
        self.loops.extend(outer.map(|outer| (label, outer)));
        self.leave(Exit::Jump(head));
        Ok(self.after_join(end, ty))
    }

    pub(super) fn jump(&mut self, expr: &Expr) -> Result<Var> {
        match &expr.kind {
            Kind::Break(label, value) => self.arm(value, self.loops[label].1)?,
            Kind::Continue(label) => self.leave(Exit::Jump(self.loops[label].0)),
            Kind::Return(value) => {
                self.arm(value, self.exit.expect("the closure knows it returns"))?
            }
            _ => unreachable!("this is no jump"),
        }
        Ok(self.unit())
    }

    pub(super) fn arm(&mut self, expr: &Expr, end: Join) -> Result<()> {
        self.lower_part(expr).map(|value| self.arrive_with(end, value))
    }

    /// `&&` or `||`. The right side's value is the result, so that a call there is a tail call.
    pub(super) fn lazy(&mut self, operator: Operator, a: &Expr, b: &Expr) -> Result<Var> {
        let (otherwise, end, is_and) = (self.block(), self.join(), operator == Operator::And);
        self.condition(a, otherwise)?;
        for (block, is_decided) in [(self.current, !is_and), (otherwise, is_and)] {
            self.current = block;
            let value =
                if is_decided { self.constant(Constructor::Bool(!is_and)) } else { self.value(b)? };
            self.arrive(end, value);
        }
        Ok(self.resume(end))
    }

    /// Goes on if the expression is true, and otherwise to that block.
    pub(super) fn condition(&mut self, expr: &Expr, otherwise: BlockId) -> Result<()> {
        match &expr.kind {
            Kind::Binary(Operator::And, a, b) if !self.is_cheap(a) || !self.is_cheap(b) => {
                self.condition(a, otherwise).and_then(|()| self.condition(b, otherwise))
            }
            Kind::Binary(Operator::Or, a, b) if !self.is_cheap(b) => {
                let (second, next) = (self.block(), self.block());
                for (part, otherwise, then) in [(a, second, second), (b, otherwise, next)] {
                    self.condition(part, otherwise)?;
                    self.leave(Exit::Jump(next));
                    self.current = then;
                }
                Ok(())
            }
            Kind::Matches(value, pattern) => {
                let subject = self.subject(value, [pattern].into_iter())?;
                let subject = self.as_part(subject, value.span)?;
                let test = self.test_value(pattern, &subject)?;
                self.require(test, otherwise);
                self.bind(pattern, subject, expr.span)
            }
            _ => self.value(expr).map(|value| self.require(value, otherwise)),
        }
    }

    /// Whether evaluating it needlessly costs less than a branch. It can have no effect.
    pub(super) fn is_cheap(&self, expr: &Expr) -> bool {
        let all = |parts: &[&Expr]| parts.iter().all(|part| self.is_cheap(part));
        match &expr.kind {
            _ if self.head(&expr.ty).is_code() => false,
            Kind::Number { .. } | Kind::Limit(..) | Kind::Colour(_) | Kind::Local(_) => true,
            Kind::Build(_, parts) | Kind::Primitive(Primitive::AsChar, parts) => {
                parts.iter().all(|part| self.is_cheap(part))
            }
            Kind::Field(inner, _) | Kind::Deref(inner) => self.is_cheap(inner),
            Kind::Not(inner) => !self.head(&expr.ty).is_number() && self.is_cheap(inner),
            Kind::Block(steps, value) => steps.is_empty() && self.is_cheap(value),
            Kind::If(condition, yes, no) => all(&[condition, yes, no]),
            Kind::Binary(operator, a, b) => {
                let is_test =
                    operator.compares() || matches!(operator, Operator::And | Operator::Or);
                is_test && all(&[a, b])
            }
            _ => false,
        }
    }
}
