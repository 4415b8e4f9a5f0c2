//! Operators. On the module's own types they call the impls that it has written.

use super::Typer;
use super::expr::bare;
use crate::primitive::Primitive;
use crate::refuse;
use crate::tree::{Expr, Kind, Operator};
use crate::ty::{Head, Ty};
use heck::ToSnakeCase;
use proc_macro2::{Ident, Span};
use syn::spanned::Spanned;
use syn::{Expr as Syntax, Result, UnOp};

pub const COMPARISONS: [&str; 3] = ["PartialEq", "PartialOrd", "Ord"];

impl Typer<'_> {
    pub(super) fn unary(&mut self, unary: &syn::ExprUnary, expected: &Ty) -> Result<Expr> {
        let (of_trait, span) = match (unary.op, bare(&unary.expr)) {
            (UnOp::Deref(_), _) => return self.deref(unary, expected),
            (UnOp::Neg(_), Syntax::Lit(literal)) => return self.literal(literal, true),
            (UnOp::Neg(_), _) => ("Neg", unary.op.span()),
            _ => ("Not", unary.op.span()),
        };
        let operand = if self.is_written(of_trait) {
            self.infer(&unary.expr)?
        } else {
            self.check(&unary.expr, expected)?
        };
        let at = Ident::new(&of_trait.to_lowercase(), span);
        if let Some(id) = self.by_hand(of_trait, &at.to_string(), &operand.ty, &[], &at)? {
            return self.user_call(id, Some(operand.ty.clone()), None, vec![operand.into()], span);
        }
        self.guess(&operand.ty);
        self.is_abstract |= of_trait == "Not" && self.is_parameter(&operand.ty);
        let (ty, operand) = (self.table.peeled(&operand.ty), Box::new(operand));
        Ok(self.node(
            if of_trait == "Neg" { Kind::Negate(operand) } else { Kind::Not(operand) },
            ty,
            span,
        ))
    }

    /// Whether the module has any impl of a standard trait.
    fn is_written(&self, of_trait: &str) -> bool {
        let named = Some(crate::parse::Named::Outside(of_trait.into()));
        self.program.impls.iter().any(|block| self.program.named_trait(&block.path) == named)
    }

    pub(super) fn is_parameter(&self, ty: &Ty) -> bool {
        matches!(self.table.head(ty), Head::Generic(_))
    }

    pub(super) fn binary(&mut self, binary: &syn::ExprBinary) -> Result<Expr> {
        let Some((operator, assigns)) = Operator::of(binary.op) else {
            return refuse(binary.op, "this operator is newer than `#[promote]`");
        };
        let (changes, span) = (self.changes.len(), binary.op.span());
        let left =
            if assigns { self.target_place(&binary.left)? } else { self.infer(&binary.left)? };
        let of_trait =
            operator.of_trait().map(|name| name.to_string() + if assigns { "Assign" } else { "" });
        let is_shift = matches!(operator, Operator::ShiftLeft | Operator::ShiftRight);
        let (alike, own) =
            (self.table.unhinted(&left.ty), of_trait.as_ref().filter(|name| self.is_written(name)));
        let right = if is_shift || own.is_some() {
            self.infer(&binary.right)?
        } else {
            self.check(&binary.right, &alike)?
        };
        if let Some(of_trait) = own {
            let at = Ident::new(&of_trait.to_snake_case().replace("bit_", "bit"), span);
            if let Some(id) = self.by_hand(
                of_trait,
                &at.to_string(),
                &left.ty,
                std::slice::from_ref(&right.ty),
                &at,
            )? {
                let owner = self.table.peeled(&left.ty);
                let left = if assigns { self.lend(left, &binary.left)? } else { left };
                return self.user_call(
                    id,
                    Some(owner),
                    None,
                    vec![left.into(), right.into()],
                    span,
                );
            } else if !is_shift {
                self.unify(&right.ty, &alike, &binary.right)?;
            }
        }
        if let (Head::Set { .. }, Some(of_trait), false) =
            (self.table.head(&left.ty), &of_trait, assigns)
        {
            let (name, ty) =
                (format!("set_{}", of_trait.to_snake_case()), self.table.peeled(&left.ty));
            if self.methods.find(crate::methods::FREE, &name).is_some() {
                return self.notation(
                    &Ident::new(&name, span),
                    vec![left.into(), right.into()],
                    &ty,
                );
            }
        } else if of_trait.is_some() {
            self.guess(&left.ty);
            let is_ring =
                matches!(operator, Operator::Add | Operator::Subtract | Operator::Multiply);
            self.is_abstract |= !is_ring && self.is_parameter(&left.ty);
        }
        if assigns {
            return self.update(binary, operator, [left, right], changes);
        }
        let operands = match operator.compares() {
            true => match self.compared_by_hand(operator, [left, right], span)? {
                Ok(comparison) => return Ok(comparison),
                Err(operands) => operands,
            },
            false => [left, right],
        };
        let ty = if operator.compares() {
            Head::Bool.into()
        } else {
            self.table.peeled(&operands[0].ty)
        };
        let [left, right] = operands.map(Box::new);
        Ok(self.node(Kind::Binary(operator, left, right), ty, span))
    }

    fn compared_by_hand(
        &mut self,
        operator: Operator,
        operands: [Expr; 2],
        span: Span,
    ) -> Result<Attempt> {
        let (of_trait, test) = match operator {
            Operator::Equal => ("PartialEq", "identity"),
            Operator::Unequal => ("PartialEq", "is_false"),
            Operator::Less => ("PartialOrd", "is_less"),
            Operator::AtMost => ("PartialOrd", "is_at_most"),
            Operator::Greater => ("PartialOrd", "is_greater"),
            _ => ("PartialOrd", "is_at_least"),
        };
        let outcome = match self.comparison(of_trait, operands, span)? {
            Ok(outcome) => outcome,
            other => return Ok(other),
        };
        self.notation(&Ident::new(test, span), vec![outcome.into()], &Head::Bool.into()).map(Ok)
    }

    /// What `eq`, `partial_cmp` or `cmp` gives, if an impl of the user's has a part in it.
    pub(super) fn comparison(
        &mut self,
        of_trait: &str,
        operands: [Expr; 2],
        span: Span,
    ) -> Result<Attempt> {
        let ty = self.table.peeled(&operands[0].ty);
        if !self.has_impl(&ty, &|name| name == of_trait) {
            return Ok(Err(operands));
        }
        let name = ["eq", "partial_cmp", "cmp"]
            [COMPARISONS.iter().position(|it| *it == of_trait).unwrap_or(0)];
        let whole = match self.known(&ty, &Ident::new(name, span))? {
            (Head::List | Head::Option | Head::Deque, _) => "lists",
            (Head::Tuple, parts) if parts.len() == 2 => "pairs",
            _ => {
                return match self.by_hand(
                    of_trait,
                    name,
                    &ty,
                    std::slice::from_ref(&ty),
                    &Ident::new(name, span),
                )? {
                    Some(id) => self
                        .user_call(id, Some(ty), None, operands.map(Into::into).into(), span)
                        .map(Ok),
                    None => Ok(Err(operands)),
                };
            }
        };
        let result = self.table.fresh();
        self.notation(
            &Ident::new(&format!("{name}_of_{whole}"), span),
            operands.map(Into::into).into(),
            &result,
        )
        .map(Ok)
    }

    /// `types::Cmp` and the like, which on the user's types may be calls.
    pub(super) fn ordering(
        &mut self,
        name: &Ident,
        mut operands: Vec<Expr>,
        expected: &Ty,
    ) -> Result<Expr> {
        let (span, text) = (name.span(), name.to_string());
        if operands.len() == 1 {
            let function =
                if text == "Ascending" { "sorted_by_hand" } else { "sorted_unstably_by_hand" };
            return match self.has_impl(&operands[0].ty, &|name| name == "PartialOrd") {
                true => self.notation(
                    &Ident::new(function, span),
                    vec![operands.remove(0).into()],
                    expected,
                ),
                false => Ok(self.node(
                    Kind::Primitive(Primitive::Ascending, operands),
                    expected.clone(),
                    span,
                )),
            };
        }
        let Ok(operands) = operands.try_into() else {
            return refuse(name, "expected two operands");
        };
        match self.comparison(if text == "Cmp" { "Ord" } else { "PartialOrd" }, operands, span)? {
            Ok(outcome) => Ok(outcome),
            Err(operands) => {
                let order = self.node(
                    Kind::Primitive(Primitive::Cmp, operands.into()),
                    Head::Ordering,
                    span,
                );
                let function = if text == "Cmp" { "identity" } else { "present" };
                self.notation(&Ident::new(function, span), vec![order.into()], expected)
            }
        }
    }
}

/// An expression, or else its operands, to be used another way.
type Attempt = std::result::Result<Expr, [Expr; 2]>;
