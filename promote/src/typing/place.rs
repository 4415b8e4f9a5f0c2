//! Places: the parts of a value, references to them, and assignment.

use super::Typer;
use super::expr::bare;
use crate::parse::tidy;
use crate::refuse;
use crate::tree::{Constructor, Expr, Kind, Local, Operator, Pattern};
use crate::ty::{Head, Palette, Ty};
use proc_macro2::Span;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Expr as Syntax, Result};

impl Typer<'_> {
    /// What the expression points to, through every `&mut`.
    pub(super) fn peel(&self, expr: Expr) -> Expr {
        match (self.table.pointee(&expr.ty), expr.span) {
            (Some(ty), span) => self.peel(self.node(Kind::Deref(Box::new(expr)), ty, span)),
            (None, _) => expr,
        }
    }

    pub(super) fn deref(&mut self, unary: &syn::ExprUnary, expected: &Ty) -> Result<Expr> {
        let inner = match bare(&unary.expr) {
            Syntax::Path(_) | Syntax::Field(_) | Syntax::Index(_) | Syntax::Unary(_) => {
                self.infer(&unary.expr)?
            }
            // What is computed may need to know its type, and may or may not be a `&mut` to that.
            _ if self.table.known(expected).is_some() => {
                self.check(&unary.expr, &self.table.peeled(expected))?
            }
            _ => self.infer(&unary.expr)?,
        };
        let ty = self.table.pointee(&inner.ty).unwrap_or_else(|| inner.ty.clone());
        Ok(self.node(Kind::Deref(Box::new(inner)), ty, unary.op.span()))
    }

    pub(super) fn borrow(&mut self, reference: &syn::ExprReference, expected: &Ty) -> Result<Expr> {
        let ty = self.table.pointee(expected).filter(|ty| self.table.known(ty).is_some());
        let ty = ty.unwrap_or_else(|| self.table.fresh());
        self.is_changing = true;
        let place = self.check(&reference.expr, &ty)?;
        let borrowed = self.lend(place, reference)?;
        Ok(Expr { span: self.site.unwrap_or(reference.and_token.span), ..borrowed })
    }

    /// A place that is about to be changed.
    pub(super) fn target_place(&mut self, syntax: &Syntax) -> Result<Expr> {
        self.is_changing = true;
        self.infer(syntax)
    }

    /// `&mut` of a place.
    pub(super) fn lend(&mut self, place: Expr, tokens: &dyn ToTokens) -> Result<Expr> {
        self.require_mutable(&place, tokens)?;
        let (ty, span) = (Head::Mut.of([place.ty.clone()]), place.span);
        Ok(self.node(Kind::Borrow(Box::new(place)), ty, span))
    }

    /// Rust changes only a `mut` variable, or what a `&mut` points to. If this is neither, there is
    /// a `&mut` here that was not seen.
    fn require_mutable(&mut self, place: &Expr, tokens: &dyn ToTokens) -> Result<()> {
        self.note_change(place);
        let is_through = place.bases().any(|base| self.table.pointee(&base.ty).is_some());
        let is_mutable = place.root().is_none_or(|local| self.variables[local].is_mutable);
        if is_through || is_mutable || self.is_standard() {
            return Ok(());
        }
        refuse(tokens, crate::lower::UNTRACED)
    }

    pub(super) fn field(&mut self, field: &syn::ExprField) -> Result<Expr> {
        let base = self.infer(&field.base)?;
        let base = self.peel(base);
        let (constructor, count) = match self.known(&base.ty, &field.base)? {
            (Head::Data(id), _) if !self.program.data[id].is_enum => {
                (Constructor::Variant(id, 0), 0)
            }
            (Head::Reverse, _) => (Constructor::Reverse, 0),
            (Head::Cube, _) => (Constructor::Cube, 0),
            (Head::Tuple, parts) => (Constructor::Tuple, parts.len()),
            (Head::Colour(Palette::Named(path)), _) => {
                return refuse(&field.base, super::name::elsewhere(&path));
            }
            _ => {
                let message = "cannot promote this field: \
                               only tuples, cubes and the module's structs have any";
                return refuse(&field.member, message);
            }
        };
        let (ty, parts) = self.parts(constructor, count)?;
        self.unify(&base.ty, &ty, &field.base)?;
        let k = self.position(constructor, parts.len(), &field.member)?;
        Ok(self.node(Kind::Field(Box::new(base), k), parts[k].clone(), field.member.span()))
    }

    pub(super) fn assignment(&mut self, assignment: &syn::ExprAssign) -> Result<Expr> {
        let (left, span) = (bare(&assignment.left), assignment.eq_token.span);
        if !matches!(left, Syntax::Tuple(_) | Syntax::Array(_) | Syntax::Infer(_)) {
            let place = self.target_place(left)?;
            let value = self.check(&assignment.right, &place.ty)?;
            return self.assign(place, value, left, span);
        }
        // `(a, b) = e` is `let (t0, t1) = e; a = t0; b = t1`.
        let (value, mut parts) = (self.infer(&assignment.right)?, Vec::new());
        let pattern = self.assignee(left, &value.ty, &mut parts)?;
        let mut steps =
            vec![self.node(Kind::Let(pattern, Some(Box::new(value))), Head::Tuple, span)];
        for (written, local) in parts {
            let (place, value) = (self.target_place(written)?, self.variable(local, span));
            self.unify(&value.ty, &place.ty, written)?;
            steps.push(self.assign(place, value, written, span)?);
        }
        Ok(self.node(Kind::Block(steps, Box::new(self.unit(span))), Head::Tuple, span))
    }

    /// The left side of an assignment as a pattern, with a variable for each place in it.
    fn assignee<'s>(
        &mut self,
        left: &'s Syntax,
        ty: &Ty,
        places: &mut Vec<(&'s Syntax, Local)>,
    ) -> Result<Pattern> {
        let (constructor, elements) = match bare(left) {
            Syntax::Infer(_) => return Ok(Pattern::Any),
            Syntax::Tuple(tuple) if !tuple.elems.iter().any(is_rest) => {
                (Constructor::Tuple, &tuple.elems)
            }
            Syntax::Array(array) if !array.elems.iter().any(is_rest) => {
                (Constructor::List, &array.elems)
            }
            Syntax::Tuple(_) | Syntax::Array(_) => return refuse(left, NO_PLACE),
            _ => {
                let local = self.unnamed(ty.clone());
                places.push((left, local));
                return Ok(Pattern::name(local, ty.clone()));
            }
        };
        let (whole, parts) = self.parts(constructor, elements.len())?;
        self.unify(ty, &whole, left)?;
        let parts = elements.iter().zip(&parts).map(|(left, ty)| self.assignee(left, ty, places));
        Ok(Pattern::Take(constructor, parts.collect::<Result<_>>()?))
    }

    fn assign(&mut self, place: Expr, value: Expr, left: &Syntax, span: Span) -> Result<Expr> {
        if place.base().is_none() && place.root().is_none() {
            return refuse(left, NO_PLACE);
        }
        self.require_mutable(&place, left)?;
        self.note_assignment(&place);
        Ok(self.node(Kind::Assign(Box::new(place), None, Box::new(value)), Head::Tuple, span))
    }

    /// `+=` and the like. `since` counts the changes before its two sides.
    pub(super) fn update(
        &mut self,
        written: &syn::ExprBinary,
        operator: Operator,
        [place, value]: [Expr; 2],
        since: usize,
    ) -> Result<Expr> {
        // The right side comes first only if it is a primitive, and not a reference to one.
        let has_index =
            place.bases().any(|base| matches!(base.kind, Kind::Index(..) | Kind::Slice(..)));
        let is_primitive = self.table.head(&place.ty).is_scalar();
        if has_index && is_primitive && self.changes.len() > since {
            let head = self.table.head(&value.ty);
            let is_settled = self.table.fallback(&value.ty).is_none();
            let number = tidy::number(&written.attrs).filter(|_| is_settled);
            self.context.reading.words.extend(number.map(|number| (number, head)));
        }
        self.require_mutable(&place, &written.left)?;
        self.log
            .totals
            .extend(place.root().filter(|_| place.base().is_none()).map(|it| (it, operator)));
        let kind = Kind::Assign(Box::new(place), Some(operator), Box::new(value));
        Ok(self.node(kind, Head::Tuple, written.op.span()))
    }
}

const NO_PLACE: &str =
    "cannot promote this left side: take the value apart with `let`, and assign each part";

fn is_rest(element: &Syntax) -> bool {
    matches!(element, Syntax::Range(_))
}
