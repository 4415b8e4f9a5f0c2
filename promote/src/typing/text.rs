//! Text as it is written: literals, `format!`, and the messages of panics.

use super::Typer;
use super::expr::bare;
use crate::flow::Message;
use crate::parse::format::{Piece, Style};
use crate::parse::macros;
use crate::primitive::Primitive;
use crate::tree::{Constructor, Expr, Kind};
use crate::ty::{Head, Ty, Word};
use proc_macro2::{Ident, Span};
use syn::{Error, Expr as Syntax, Result};

impl Typer<'_> {
    pub(super) fn word(&self, magnitude: u128, word: Word, span: Span) -> Expr {
        self.node(Kind::Number { is_negative: false, magnitude }, Head::Word(word), span)
    }

    pub(super) fn bytes(&self, bytes: &[u8], span: Span) -> Expr {
        let items = bytes.iter().map(|&byte| self.word(byte.into(), Word::U8, span)).collect();
        self.node(
            Kind::Build(Constructor::List, items),
            Head::List.of([Head::Word(Word::U8).into()]),
            span,
        )
    }

    pub(super) fn text(&self, text: &str, span: Span) -> Expr {
        self.node(
            Kind::Primitive(Primitive::AsText, vec![self.bytes(text.as_bytes(), span)]),
            Head::Text,
            span,
        )
    }

    pub(super) fn character(&self, letter: char, span: Span) -> Expr {
        let number = self.word(u32::from(letter).into(), Word::U32, span);
        self.node(Kind::Primitive(Primitive::AsChar, vec![number]), Head::Char, span)
    }

    /// Each argument is evaluated once, in order, before any is written.
    pub(super) fn format(
        &mut self,
        pieces: &[Piece],
        arguments: &[&Syntax],
        span: Span,
    ) -> Result<Expr> {
        let values =
            arguments.iter().map(|argument| self.infer(argument)).collect::<Result<Vec<_>>>()?;
        let each = |value| {
            let value = self.peel(value);
            self.temporary(value)
        };
        let (steps, locals): (Vec<_>, Vec<_>) = values.into_iter().map(each).unzip();
        let mut texts = Vec::new();
        for piece in pieces {
            texts.push(match piece {
                Piece::Text(text) if text.is_empty() => continue,
                Piece::Text(text) => self.text(text, span),
                Piece::Hole(k, Some(style), _) => {
                    let value = self.variable(locals[*k], span);
                    self.styled(value, *style, span)?
                }
                Piece::Hole(.., written) => {
                    let advice = "a width must be a number, and there can be no precision";
                    return Err(Error::new(
                        span,
                        format!("cannot promote `{written}` in a format: {advice}"),
                    ));
                }
            });
        }
        let bytes = Head::List.of([Head::Word(Word::U8).into()]);
        let on = |primitive, operand, ty: Ty| {
            self.node(Kind::Primitive(primitive, vec![operand]), ty, span)
        };
        let each = texts.into_iter().map(|text| on(Primitive::Head, text, bytes.clone())).collect();
        let all =
            self.node(Kind::Build(Constructor::List, each), Head::List.of([bytes.clone()]), span);
        let whole = on(Primitive::AsText, on(Primitive::Chained, all, bytes), Head::Text.into());
        Ok(self.node(Kind::Block(steps, Box::new(whole)), Head::Text, span))
    }

    fn styled(&mut self, value: Expr, style: Style, span: Span) -> Result<Expr> {
        let Style { fill, align, has_sign, has_prefix, has_zeros, width, kind } = style;
        let function = match kind {
            None if width == 0 && !has_sign => "displayed",
            None => "displayed_in_style",
            Some('?') => "debugged",
            Some(_) => "in_radix",
        };
        let mut arguments = vec![value];
        if function != "displayed" {
            let fill = self.bytes(fill.to_string().as_bytes(), span);
            let letters = [align, kind].map(|it| self.character(it.unwrap_or(' '), span));
            let flags = [has_sign, has_prefix, has_zeros].map(|flag| self.truth(flag, span));
            let parts =
                Vec::from_iter([fill].into_iter().chain(letters).chain(flags).chain([self.word(
                    width as u128,
                    Word::USIZE,
                    span,
                )]));
            let ty = Head::Tuple.of(parts.iter().map(|part| part.ty.clone()));
            arguments.push(self.node(Kind::Build(Constructor::Tuple, parts), ty, span));
        }
        self.notation(
            &Ident::new(function, span),
            arguments.into_iter().map(Into::into).collect(),
            &Head::Text.into(),
        )
    }

    /// A message shows the integers that are in variables or in their fields. Other arguments are
    /// not computed, since they might fail.
    pub(super) fn message(
        &mut self,
        (pieces, arguments): &macros::Message,
    ) -> (Message, Vec<Expr>) {
        let (mut parts, mut values, mut text) = (Vec::new(), Vec::new(), String::new());
        for piece in pieces {
            match piece {
                Piece::Text(more) => text += more,
                Piece::Hole(k, style, written) => {
                    let is_decimal = style.is_some_and(|it| matches!(it.kind, None | Some('?')));
                    match self.shown(&arguments[*k]).filter(|_| is_decimal) {
                        Some(value) => {
                            parts.push((std::mem::take(&mut text), written.clone()));
                            values.push(value);
                        }
                        None => text += written,
                    }
                }
            }
        }
        let last = self.context.message.clone().filter(|_| text == "{message}").unwrap_or(text);
        parts.push((last, String::new()));
        (Message(parts), values)
    }

    fn shown(&mut self, syntax: &Syntax) -> Option<Expr> {
        let mut root = bare(syntax);
        while let Syntax::Field(syn::ExprField { base, .. })
        | Syntax::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr: base, .. }) = root
        {
            root = bare(base);
        }
        let value = self.is_variable(root).then(|| self.infer(syntax))?.ok()?;
        Some(self.peel(value)).filter(|value| self.is_whole(&value.ty))
    }

    fn is_whole(&self, ty: &Ty) -> bool {
        matches!(self.table.head(ty), Head::Word(_) | Head::Integer)
    }

    /// `assert_eq!` and `assert_ne!` of integers show both sides.
    pub(super) fn with_sides(
        &mut self,
        condition: Expr,
        Message(mut parts): Message,
        span: Span,
    ) -> Expr {
        let (mut steps, mut values) = (Vec::new(), Vec::new());
        let condition = match condition.kind {
            Kind::Binary(operator, a, b) if self.is_whole(&a.ty) => {
                let [a, b] = [a, b].map(|side| {
                    let (step, local) = self.temporary(self.peel(*side));
                    steps.push(step);
                    values.push(self.variable(local, span));
                    Box::new(self.variable(local, span))
                });
                let before = parts.remove(0).0 + ": the left is ";
                let all = [(&*before, "{left}"), (", the right is ", "{right}"), ("", "")];
                parts = all.map(|(text, hole)| (text.into(), hole.into())).into();
                Expr { kind: Kind::Binary(operator, a, b), ..condition }
            }
            _ => condition,
        };
        let check =
            self.node(Kind::Check(Box::new(condition), Message(parts), values), Head::Tuple, span);
        self.node(Kind::Block(steps, Box::new(check)), Head::Tuple, span)
    }
}
