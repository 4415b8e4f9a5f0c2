//! Expressions that compute a value.

use super::Typer;
use super::name::{Meaning, elsewhere};
use super::written::{FLOATS, TOO_LONG};
use crate::confirm::Witness;
use crate::parse::macros::{self, Meaning as Macro};
use crate::parse::tidy;
use crate::tree::{Constructor, Expr, Intrinsic, Kind, Limit};
use crate::ty::{Head, Ty, Word};
use crate::{last, refuse};
use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Expr as Syntax, Lit, Result};

impl Typer<'_> {
    pub(super) fn infer(&mut self, syntax: &Syntax) -> Result<Expr> {
        let ty = self.table.fresh();
        self.check(syntax, &ty)
    }

    pub(super) fn check(&mut self, syntax: &Syntax, expected: &Ty) -> Result<Expr> {
        let mut expr = self.expression(syntax, expected)?;
        if self.table.head(expected) == Head::Iterator && self.table.head(&expr.ty) == Head::Range {
            expr = self.iterator(expr, syntax, expected)?;
        }
        self.unify(&expr.ty, expected, syntax)?;
        Ok(expr)
    }

    pub(super) fn boxed(&mut self, syntax: &Syntax, expected: impl Into<Ty>) -> Result<Box<Expr>> {
        self.check(syntax, &expected.into()).map(Box::new)
    }

    fn expression(&mut self, syntax: &Syntax, expected: &Ty) -> Result<Expr> {
        let is_place = matches!(syntax, Syntax::Paren(_) | Syntax::Field(_) | Syntax::Index(_));
        self.is_changing &= is_place;
        match syntax {
            Syntax::Paren(syn::ExprParen { expr, .. })
            | Syntax::Reference(syn::ExprReference { mutability: None, expr, .. }) => {
                self.check(expr, expected)
            }
            Syntax::Reference(reference) => self.borrow(reference, expected),
            Syntax::Lit(literal) => self.literal(literal, false),
            Syntax::Unary(unary) => self.unary(unary, expected),
            Syntax::Binary(binary) => self.binary(binary),
            Syntax::Assign(assignment) => self.assignment(assignment),
            Syntax::Cast(cast) => self.cast(cast),
            Syntax::Path(path) if path.qself.is_none() => self.path(&path.path, expected),
            Syntax::Path(path) => self.qualified(path, Vec::new(), expected),
            Syntax::Tuple(tuple) if tuple.elems.len() > 12 => refuse(tuple, TOO_LONG),
            Syntax::Tuple(tuple) => self.build(Constructor::Tuple, &tuple.elems, expected, tuple),
            Syntax::Array(array) => {
                let count = array.elems.len();
                let ty = self.hinted(Some(&syn::parse_quote!(#count)), expected);
                Ok(Expr {
                    ty: ty.clone(),
                    ..self.build(Constructor::List, &array.elems, &ty, array)?
                })
            }
            Syntax::Repeat(repeat) => {
                let ty = self.hinted(Some(&repeat.len), expected);
                Ok(Expr { ty: ty.clone(), ..self.repeat("repeated", repeat, &ty)? })
            }
            Syntax::Range(range) => self.range(range, expected),
            Syntax::Struct(literal) if literal.qself.is_none() => self.structure(literal, expected),
            Syntax::Field(field) => self.field(field),
            Syntax::Index(index) => self.index(index),
            Syntax::Call(call) => match macros::recognise(call) {
                Some(call) => self.macro_call(call, expected),
                None => self.call(call, expected),
            },
            Syntax::MethodCall(call) => self.method_call(call, expected),
            Syntax::Closure(closure) if closure.asyncness.is_none() => {
                self.closure(closure, expected)
            }
            Syntax::Unsafe(block) => {
                refuse(block.unsafe_token, "cannot promote `unsafe`: write it in safe Rust")
            }
            _ => self.control(syntax, expected),
        }
    }

    fn macro_call(&mut self, call: macros::Call<'_>, expected: &Ty) -> Result<Expr> {
        self.assume(Witness::Macro(call.path.clone()));
        let span = call.path.span();
        let (condition, message) = match call.meaning {
            Macro::Vector(items) => {
                let ty = self.hinted(None, expected);
                let vector = match items {
                    Syntax::Repeat(repeat) => self.repeat("clones", repeat, &ty)?,
                    _ => self.check(items, &ty)?,
                };
                return Ok(Expr { ty, ..vector });
            }
            Macro::Plain(syntax) => return self.check(syntax, expected),
            Macro::Format(pieces, arguments) => return self.format(&pieces, &arguments, span),
            Macro::Check(condition, message) => {
                (self.check(condition, &Head::Bool.into())?, message)
            }
            Macro::Panic(message) => (self.truth(false, span), message),
        };
        let (message, values) = self.message(&message);
        let check = match call.formatted.is_empty()
            && (call.name.ends_with("_eq") || call.name.ends_with("_ne"))
        {
            true => self.with_sides(condition, message, span),
            false => {
                self.node(Kind::Check(Box::new(condition), message, values), expected.clone(), span)
            }
        };
        if !call.name.starts_with("debug_") {
            return Ok(check);
        }
        let is_debug = self.node(Kind::Intrinsic(Intrinsic::IsDebug, Vec::new()), Head::Bool, span);
        let [is_debug, check, nothing] = [is_debug, check, self.unit(span)].map(Box::new);
        Ok(self.node(Kind::If(is_debug, check, nothing), Head::Tuple, span))
    }

    /// The type of an array of this length, or else of a vector. If it can be, it is the one expected.
    fn hinted(&mut self, length: Option<&Syntax>, expected: &Ty) -> Ty {
        // A standard method writes any list as an array.
        let hint = length.map_or(Head::Growing.into(), |length| self.here().constant(length));
        let ty = Head::List
            .of([self.table.fresh()].into_iter().chain((!self.is_standard()).then_some(hint)));
        self.table.unify(&ty, expected);
        ty
    }

    pub(super) fn truth(&self, value: bool, span: Span) -> Expr {
        self.node(Kind::Build(Constructor::Bool(value), Vec::new()), Head::Bool, span)
    }

    pub(super) fn literal(&mut self, written: &syn::ExprLit, is_negative: bool) -> Result<Expr> {
        let n = match &written.lit {
            Lit::Bool(b) => return Ok(self.truth(b.value, b.span)),
            Lit::Int(n) if !n.suffix().starts_with('f') => n,
            Lit::Int(_) | Lit::Float(_) => return refuse(&written.lit, FLOATS),
            Lit::Str(text) => return Ok(self.text(&text.value(), text.span())),
            Lit::Char(letter) => return Ok(self.character(letter.value(), letter.span())),
            Lit::Byte(byte) => return Ok(self.word(byte.value().into(), Word::U8, byte.span())),
            Lit::ByteStr(bytes) => return Ok(self.bytes(&bytes.value(), bytes.span())),
            _ => return refuse(&written.lit, "cannot promote a C string: use a byte string"),
        };
        let suffix = Word::named(n.suffix()).map(|word| Head::Word(word).into());
        let ty: Ty = suffix.unwrap_or_else(|| self.table.number());
        self.context.literals.extend(tidy::number(&written.attrs).map(|k| (k, ty.clone())));
        let digits = n.base10_digits();
        let Ok(magnitude) = digits.trim_start_matches('-').parse() else {
            return refuse(n, "this number does not fit any primitive integer");
        };
        let is_negative = is_negative != digits.starts_with('-');
        Ok(self.node(Kind::Number { is_negative, magnitude }, ty, n.span()))
    }

    fn cast(&mut self, cast: &syn::ExprCast) -> Result<Expr> {
        let (value, ty) = (self.infer(&cast.expr)?, self.here().read(&cast.ty)?);
        self.guess(&value.ty);
        if is_literal(&value) {
            let byte = Head::Word(Word::U8).into();
            self.table
                .unify(&value.ty, if self.table.head(&ty) == Head::Char { &byte } else { &ty });
        }
        Ok(self.node(Kind::Cast(Box::new(value)), ty, cast.as_token.span))
    }

    pub(super) fn path(&mut self, path: &syn::Path, expected: &Ty) -> Result<Expr> {
        let (name, meaning) = (&last(path).ident, self.resolve(path)?);
        let span = name.span();
        match (meaning, self.table.known(expected)) {
            (Meaning::Local(local), _) => self.named(local, name),
            (Meaning::Function(id, owner), _) if self.program.functions[id].is_constant => {
                self.user_call(id, owner, None, Vec::new(), span)
            }
            (Meaning::Dispatched(to), _) if name.to_string().starts_with(char::is_uppercase) => {
                self.dispatched_call(&to, name, None, Vec::new())
            }
            (_, Some((Head::Function, parts))) => self.passed(path, &parts, span),
            (meaning @ Meaning::Constructor(..), _) => {
                let (constructor, parts) = self.constructor(meaning, path, expected)?;
                if !parts.is_empty() {
                    let message = "cannot promote a constructor as a value: call it in a closure";
                    return refuse(path, message);
                }
                Ok(self.node(Kind::Build(constructor, Vec::new()), expected.clone(), span))
            }
            (Meaning::Colour(ty, colour), _) => Ok(self.node(Kind::Colour(colour), ty, span)),
            (Meaning::Limit(Limit::Bits, ty), _) => {
                Ok(self.node(Kind::Limit(Limit::Bits, ty), Head::Word(Word::U32), span))
            }
            (Meaning::Limit(limit, ty), _) => {
                Ok(self.node(Kind::Limit(limit, ty.clone()), ty, span))
            }
            (Meaning::Free(real), _) if self.free_function(&real).is_none() => {
                refuse(path, elsewhere(path))
            }
            (Meaning::Member(ty), _) if name.to_string().starts_with(char::is_uppercase) => {
                refuse(name, super::method::unknown(name, &self.table.head(&ty)))
            }
            _ => refuse(path, "cannot promote a function as a value: call it in a closure"),
        }
    }

    fn build<'s>(
        &mut self,
        constructor: Constructor,
        items: impl IntoIterator<Item = &'s Syntax, IntoIter: ExactSizeIterator>,
        expected: &Ty,
        whole: &dyn ToTokens,
    ) -> Result<Expr> {
        let items = items.into_iter();
        let (ty, parts) = self.parts(constructor, items.len())?;
        self.unify(&ty, expected, whole)?;
        let parts = items.zip(&parts).map(|(item, ty)| self.check(item, ty));
        let parts = parts.collect::<Result<_>>()?;
        Ok(self.node(Kind::Build(constructor, parts), ty, Span::call_site()))
    }

    /// Fields are evaluated as they are written, and stored as they are declared.
    fn structure(&mut self, literal: &syn::ExprStruct, expected: &Ty) -> Result<Expr> {
        let (constructor, parts) = self.braced(&literal.path, expected)?;
        let (span, ty) = (literal.path.span(), self.table.peeled(expected));
        let (mut steps, mut fields) = (Vec::new(), Vec::from_iter(parts.iter().map(|_| None)));
        for field in &literal.fields {
            let k = self.position(constructor, parts.len(), &field.member)?;
            let value = self.check(&field.expr, &parts[k])?;
            let (step, local) = self.temporary(value);
            steps.push(step);
            fields[k] = Some(self.variable(local, span));
        }
        if let Some(rest) = &literal.rest {
            let rest = self.check(rest, &ty)?;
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
        let value = Box::new(self.node(Kind::Build(constructor, fields), ty.clone(), span));
        Ok(self.node(Kind::Block(steps, value), ty, span))
    }

    fn repeat(&mut self, function: &str, repeat: &syn::ExprRepeat, expected: &Ty) -> Result<Expr> {
        let name = Ident::new(function, repeat.semi_token.span);
        self.notation(&name, vec![(&*repeat.expr).into(), (&*repeat.len).into()], expected)
    }

    fn range(&mut self, range: &syn::ExprRange, expected: &Ty) -> Result<Expr> {
        let function = match (&range.start, &range.end, range.limits) {
            (Some(_), Some(_), syn::RangeLimits::HalfOpen(_)) => "range",
            (Some(_), Some(_), syn::RangeLimits::Closed(_)) => "range_through",
            (Some(_), None, _) => "range_from",
            (None, ..) => {
                let message =
                    "cannot promote a range with no start, except as an index: write `0..`";
                return refuse(range, message);
            }
        };
        let ends = range.start.iter().chain(&range.end).map(|end| (&**end).into()).collect();
        let ty = if self.table.head(expected) == Head::Iterator {
            self.table.fresh()
        } else {
            expected.clone()
        };
        let first = range.start.as_deref().map(bare);
        let is_of_letters =
            matches!(first, Some(Syntax::Lit(syn::ExprLit { lit: Lit::Char(_), .. })));
        let function =
            if is_of_letters && function == "range_through" { "letters_through" } else { function };
        self.notation(&Ident::new(function, range.limits.span()), ends, &ty)
    }
}

/// The expression without its parentheses.
pub fn bare(syntax: &Syntax) -> &Syntax {
    if let Syntax::Paren(inner) = syntax { bare(&inner.expr) } else { syntax }
}

/// Whether it is a literal to which a cast gives its type.
fn is_literal(expr: &Expr) -> bool {
    match &expr.kind {
        Kind::Number { .. } => true,
        Kind::Negate(inner) | Kind::Not(inner) | Kind::Block(_, inner) => is_literal(inner),
        _ => false,
    }
}
