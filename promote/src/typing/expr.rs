//! Expressions that compute a value.

use super::name::{Meaning, outside};
use super::{Access, Typer};
use crate::parse::macros::{Expansion, expand};
use crate::parse::types::TOO_LONG;
use crate::refuse;
use crate::tree::{Constructor, Expr, Kind, Operator, Pattern};
use crate::ty::{Head, Ty, Word};
use proc_macro2::Span;
use quote::{ToTokens, format_ident};
use syn::spanned::Spanned;
use syn::{BinOp, Expr as Syntax, Lit, Result, UnOp, parse_quote};

impl Typer<'_> {
    pub(super) fn infer(&mut self, syntax: &Syntax) -> Result<Expr> {
        let ty = self.table.fresh();
        self.check(syntax, &ty)
    }

    pub(super) fn check(&mut self, syntax: &Syntax, expected: &Ty) -> Result<Expr> {
        let expr = self.expression(syntax, expected)?;
        self.unify(&expr.ty, expected, syntax)?;
        Ok(expr)
    }

    pub(super) fn boxed(&mut self, syntax: &Syntax, expected: impl Into<Ty>) -> Result<Box<Expr>> {
        self.check(syntax, &expected.into()).map(Box::new)
    }

    fn expression(&mut self, syntax: &Syntax, expected: &Ty) -> Result<Expr> {
        let here = Span::call_site();
        let (kind, span) = match syntax {
            Syntax::Paren(syn::ExprParen { expr, .. })
            | Syntax::Group(syn::ExprGroup { expr, .. })
            | Syntax::Unary(syn::ExprUnary { op: UnOp::Deref(_), expr, .. })
            | Syntax::Reference(syn::ExprReference { mutability: None, expr, .. }) => {
                return self.check(expr, expected);
            }
            Syntax::Reference(reference) => {
                let inner = self.check(&reference.expr, expected)?;
                return match self.table.head(&inner.ty) {
                    Head::Iterator | Head::Function => Ok(inner),
                    _ => refuse(
                        reference.mutability,
                        "cannot promote `&mut` here: assign to the variable itself, or index it",
                    ),
                };
            }
            Syntax::Lit(literal) => return self.literal(&literal.lit, false),
            Syntax::Unary(syn::ExprUnary { op: UnOp::Neg(minus), expr, .. }) => match &**expr {
                Syntax::Lit(literal) => return self.literal(&literal.lit, true),
                _ => (Kind::Negate(self.boxed(expr, expected.clone())?), minus.span),
            },
            Syntax::Unary(not) => {
                (Kind::Not(self.boxed(&not.expr, expected.clone())?), not.op.span())
            }
            Syntax::Binary(binary) => return self.binary(binary),
            Syntax::Assign(assignment) => return self.assignment(assignment),
            Syntax::Cast(cast) => {
                let (value, ty) = (self.infer(&cast.expr)?, self.reader().read(&cast.ty)?);
                if matches!(value.kind, Kind::Number { .. }) {
                    self.table.unify(&value.ty, &ty);
                }
                return Ok(self.node(Kind::Convert(Box::new(value)), ty, cast.as_token.span));
            }
            Syntax::Path(path) if path.qself.is_none() => return self.path(&path.path, expected),
            Syntax::Tuple(tuple) if tuple.elems.len() > 12 => return refuse(tuple, TOO_LONG),
            Syntax::Tuple(tuple) => {
                (self.build(Constructor::Tuple, &tuple.elems, expected, tuple)?, here)
            }
            Syntax::Array(array) => {
                (self.build(Constructor::List, &array.elems, expected, array)?, here)
            }
            Syntax::Repeat(repeat) => {
                let name = format_ident!("repeated", span = repeat.semi_token.span);
                return self.free_call(&name, &[&repeat.expr, &repeat.len], expected);
            }
            Syntax::Range(range) => return self.range(range, expected),
            Syntax::Struct(literal) if literal.qself.is_none() => {
                (self.structure(literal, expected)?, here)
            }
            Syntax::Field(field) => return self.field(field),
            Syntax::Index(index) => return self.index(index),
            Syntax::Call(call) => return self.call(call, expected),
            Syntax::MethodCall(call) => return self.method_call(call, expected),
            Syntax::Closure(closure) if closure.asyncness.is_none() => {
                return self.closure(closure, expected);
            }
            Syntax::Macro(call) => return self.macro_call(&call.mac, expected),
            Syntax::Unsafe(block) => {
                return refuse(
                    block.unsafe_token,
                    "cannot promote `unsafe`: write it in safe Rust",
                );
            }
            _ => return self.control(syntax, expected),
        };
        Ok(self.node(kind, expected.clone(), span))
    }

    pub(super) fn macro_call(&mut self, call: &syn::Macro, expected: &Ty) -> Result<Expr> {
        match expand(call)? {
            Expansion::Plain(syntax) => self.check(&syntax, expected),
            Expansion::Check(condition, message) => {
                let condition = self.boxed(&condition, Head::Bool)?;
                Ok(self.node(Kind::Check(condition, message), expected.clone(), call.path.span()))
            }
        }
    }

    pub(super) fn literal(&mut self, literal: &Lit, is_negative: bool) -> Result<Expr> {
        match literal {
            Lit::Bool(b) => Ok(self.node(
                Kind::Build(Constructor::Bool(b.value), Vec::new()),
                Head::Bool,
                b.span,
            )),
            Lit::Int(n) if !n.suffix().starts_with('f') => {
                let ty = Word::named(n.suffix())
                    .map_or_else(|| self.table.number(), |word| Head::Word(word).into());
                let digits = n.base10_digits();
                let Ok(magnitude) = digits.trim_start_matches('-').parse() else {
                    return refuse(n, "this number does not fit any primitive integer");
                };
                Ok(self.node(
                    Kind::Number { is_negative: is_negative != digits.starts_with('-'), magnitude },
                    ty,
                    n.span(),
                ))
            }
            Lit::Int(_) | Lit::Float(_) => {
                refuse(literal, "cannot promote floats: use `Rational`, or an integer")
            }
            _ => refuse(literal, "cannot promote text: use an enum, or a list of numbers"),
        }
    }

    pub(super) fn path(&mut self, path: &syn::Path, expected: &Ty) -> Result<Expr> {
        let span = path.segments[path.segments.len() - 1].ident.span();
        let is_upper = |name: &syn::Ident| name.to_string().starts_with(char::is_uppercase);
        match (self.resolve(path)?, self.table.known(expected)) {
            (Meaning::Local(local), _) => Ok(self.variable(local, span)),
            // A function that is passed is a closure that calls it.
            (_, Some((Head::Function, parts))) => {
                let names =
                    Vec::from_iter((1..parts.len()).map(|k| format_ident!("__argument{k}")));
                self.check(&parse_quote!(|#(#names),*| #path(#(#names),*)), expected)
            }
            (Meaning::Constructor(..), _) => {
                let (constructor, parts) = self.constructor(path, expected)?;
                if !parts.is_empty() {
                    return refuse(
                        path,
                        "cannot promote a constructor as a value: call it in a closure",
                    );
                }
                Ok(self.node(Kind::Build(constructor, Vec::new()), expected.clone(), span))
            }
            (Meaning::Function(id), _) if self.program.functions[id].is_constant => {
                self.user_call(id, None, &[], None, span)
            }
            (Meaning::Function(_), _) => {
                refuse(path, "cannot promote a function as a value: call it in a closure")
            }
            (Meaning::Member(ty, name), _) => match (&*name.to_string(), self.table.head(&ty)) {
                (_, Head::Colour(_)) if is_upper(&name) => {
                    Ok(self.node(Kind::Colour(name.to_string()), ty, span))
                }
                (limit @ ("MIN" | "MAX"), _) => {
                    Ok(self.node(Kind::Limit(limit.into(), ty.clone()), ty, span))
                }
                ("BITS", _) => {
                    let bits = self.table.number();
                    Ok(self.node(Kind::Limit("BITS".into(), ty), bits, span))
                }
                _ => refuse(path, outside(&name)),
            },
            (Meaning::Free(name), _) => refuse(path, outside(&name)),
        }
    }

    fn build<'s>(
        &mut self,
        constructor: Constructor,
        items: impl IntoIterator<Item = &'s Syntax, IntoIter: ExactSizeIterator>,
        expected: &Ty,
        whole: &dyn ToTokens,
    ) -> Result<Kind> {
        let items = items.into_iter();
        let (ty, parts) = self.parts(constructor, items.len())?;
        self.unify(&ty, expected, whole)?;
        Ok(Kind::Build(
            constructor,
            items.zip(&parts).map(|(item, ty)| self.check(item, ty)).collect::<Result<_>>()?,
        ))
    }

    /// Binds a value to a variable that has no name.
    pub(super) fn temporary(&mut self, value: Expr) -> (Expr, usize) {
        let local = self.declare(String::new(), value.ty.clone(), Access::Read);
        let (pattern, span) =
            (Pattern::Bind(local, value.ty.clone(), Box::new(Pattern::Any)), value.span);
        (self.node(Kind::Let(pattern, Some(Box::new(value))), Head::Tuple, span), local)
    }

    /// Fields are evaluated as they are written, and stored as they are declared.
    fn structure(&mut self, literal: &syn::ExprStruct, expected: &Ty) -> Result<Kind> {
        let ((constructor, parts), span) =
            (self.constructor(&literal.path, expected)?, literal.path.span());
        let (mut steps, mut fields) = (Vec::new(), Vec::from_iter(parts.iter().map(|_| None)));
        for field in &literal.fields {
            let Some(k) = self.position(constructor, &field.member).filter(|&k| k < parts.len())
            else {
                return refuse(&field.member, "there is no such field");
            };
            let value = self.check(&field.expr, &parts[k])?;
            let (step, local) = self.temporary(value);
            steps.push(step);
            fields[k] = Some(self.variable(local, span));
        }
        if let Some(rest) = &literal.rest {
            let rest = self.check(rest, expected)?;
            let (step, local) = self.temporary(rest);
            steps.push(step);
            for (k, field) in fields.iter_mut().enumerate().filter(|field| field.1.is_none()) {
                let whole = Box::new(self.variable(local, span));
                *field = Some(self.node(Kind::Field(whole, k), parts[k].clone(), span));
            }
        }
        let Some(fields) = fields.into_iter().collect() else {
            return refuse(&literal.path, "a field is missing");
        };
        Ok(Kind::Block(
            steps,
            Box::new(self.node(Kind::Build(constructor, fields), expected.clone(), span)),
        ))
    }

    fn range(&mut self, range: &syn::ExprRange, expected: &Ty) -> Result<Expr> {
        let name = |name: &str| syn::Ident::new(name, range.limits.span());
        match (&range.start, &range.end, range.limits) {
            (Some(start), Some(end), syn::RangeLimits::HalfOpen(_)) => {
                self.free_call(&name("range"), &[start, end], expected)
            }
            (Some(start), Some(end), _) => {
                self.free_call(&name("range_through"), &[start, end], expected)
            }
            (Some(start), None, _) => self.free_call(&name("range_from"), &[start], expected),
            _ => refuse(
                range,
                "cannot promote a range with no start, except as an index: write `0..`",
            ),
        }
    }

    fn field(&mut self, field: &syn::ExprField) -> Result<Expr> {
        let base = self.infer(&field.base)?;
        let (constructor, count) = match self.known(&base.ty, &field.base)? {
            (Head::Data(id), _) => (Constructor::Variant(id, 0), 0),
            (Head::Cube, _) => (Constructor::Cube, 0),
            (Head::Tuple, parts) => (Constructor::Tuple, parts.len()),
            (Head::Colour(name), _) => {
                return refuse(
                    &field.base,
                    outside(&format_ident!("{}", name.rsplit([':', ' ']).next().unwrap_or("_"))),
                );
            }
            _ => {
                return refuse(
                    &field.member,
                    "cannot promote this field: only tuples, cubes and the module's structs have any",
                );
            }
        };
        let (ty, parts) = self.parts(constructor, count)?;
        self.unify(&base.ty, &ty, &field.base)?;
        match self.position(constructor, &field.member).filter(|&k| k < parts.len()) {
            Some(k) => {
                Ok(self.node(Kind::Field(Box::new(base), k), parts[k].clone(), field.member.span()))
            }
            None => refuse(&field.member, "there is no such field"),
        }
    }

    fn index(&mut self, index: &syn::ExprIndex) -> Result<Expr> {
        let (item, size, span) =
            (self.table.fresh(), Head::Word(Word::USIZE), index.bracket_token.span.join());
        let list = Head::List.of([item.clone()]);
        let base = self.boxed(&index.expr, list.clone())?;
        let Syntax::Range(range) = &*index.index else {
            let position = self.boxed(&index.index, size)?;
            return Ok(self.node(Kind::Index(base, position), item, span));
        };
        let start = self.boxed(range.start.as_deref().unwrap_or(&parse_quote!(0)), size.clone())?;
        let end = match (&range.end, range.limits) {
            (Some(end), syn::RangeLimits::Closed(_)) => {
                Some(self.boxed(&parse_quote!((#end) + 1), size)?)
            }
            (end, _) => end.as_ref().map(|end| self.boxed(end, size)).transpose()?,
        };
        Ok(self.node(Kind::Slice(base, start, end), list, span))
    }

    fn binary(&mut self, binary: &syn::ExprBinary) -> Result<Expr> {
        let (operator, assigns) = operator(binary.op)?;
        let left = self.infer(&binary.left)?;
        let right = match operator {
            Operator::ShiftLeft | Operator::ShiftRight => Box::new(self.infer(&binary.right)?),
            _ => self.boxed(&binary.right, left.ty.clone())?,
        };
        if assigns {
            self.require_place(&left, &binary.left)?;
            return Ok(self.node(
                Kind::Assign(Box::new(left), Some(operator), right),
                Head::Tuple,
                binary.op.span(),
            ));
        }
        let ty = if operator.compares() { Head::Bool.into() } else { left.ty.clone() };
        Ok(self.node(Kind::Binary(operator, Box::new(left), right), ty, binary.op.span()))
    }

    fn assignment(&mut self, assignment: &syn::ExprAssign) -> Result<Expr> {
        let (left, right) = (&*assignment.left, &assignment.right);
        // `(a, b) = e` is `let (t0, t1) = e; a = t0; b = t1`.
        if let Syntax::Tuple(syn::ExprTuple { elems, .. })
        | Syntax::Array(syn::ExprArray { elems, .. }) = left
        {
            let names = Vec::from_iter((0..elems.len()).map(|k| format_ident!("__part{k}")));
            let pattern = if matches!(left, Syntax::Tuple(_)) {
                quote::quote!((#(#names,)*))
            } else {
                quote::quote!([#(#names),*])
            };
            let elems = elems.iter();
            return self.infer(&parse_quote!({ let #pattern = #right; #(#elems = #names;)* }));
        } else if let Syntax::Infer(_) = left {
            return self.infer(&parse_quote!({ #right; }));
        }
        let place = self.infer(left)?;
        let value = self.boxed(right, place.ty.clone())?;
        self.require_place(&place, left)?;
        if self.context.function.is_some()
            && matches!(self.table.head(&place.ty), Head::Iterator | Head::Function)
        {
            return refuse(
                left,
                "cannot promote assigning an iterator or a closure: bind it with `let`",
            );
        }
        Ok(self.node(
            Kind::Assign(Box::new(place), None, value),
            Head::Tuple,
            assignment.eq_token.span,
        ))
    }

    /// References have vanished, so a change through one would be lost.
    pub(super) fn require_place(&self, place: &Expr, tokens: &dyn ToTokens) -> Result<()> {
        match place.root() {
            Some(local) if self.locals[local].access != Access::Read => Ok(()),
            _ => refuse(
                tokens,
                "cannot promote a change through a reference: change a `mut` variable, a field of one, or an item by its index",
            ),
        }
    }
}

/// The operator, and whether it assigns.
fn operator(op: BinOp) -> Result<(Operator, bool)> {
    use Operator::*;
    let text = op.to_token_stream().to_string();
    let table = [
        ("+", Add),
        ("-", Subtract),
        ("*", Multiply),
        ("/", Divide),
        ("%", Remainder),
        ("&", BitAnd),
        ("|", BitOr),
        ("^", BitXor),
        ("<<", ShiftLeft),
        (">>", ShiftRight),
        ("&&", And),
        ("||", Or),
        ("==", Equal),
        ("!=", Unequal),
        ("<", Less),
        ("<=", AtMost),
        (">", Greater),
        (">=", AtLeast),
    ];
    let find = |text: &str| table.iter().find(|entry| entry.0 == text).map(|entry| entry.1);
    match (find(&text), text.strip_suffix('=').and_then(find)) {
        (Some(operator), _) => Ok((operator, false)),
        (_, Some(operator)) => Ok((operator, true)),
        _ => refuse(op, "cannot promote this operator"),
    }
}
