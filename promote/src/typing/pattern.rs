//! Patterns.

use super::name::Meaning;
use super::{Access, Typer};
use crate::refuse;
use crate::tree::{Constructor, Kind, Local, Operator, Pattern};
use crate::ty::{Head, Ty};
use syn::{Pat, Result};

impl Typer<'_> {
    pub(super) fn pattern(&mut self, syntax: &Pat, ty: &Ty) -> Result<Pattern> {
        self.shape(syntax, ty, self.locals.len())
    }

    /// A pattern for this value. A `mut` name for a `&mut` parameter, or for a part of one, would
    /// be a second way to change it.
    pub(super) fn pattern_of(
        &mut self,
        syntax: &Pat,
        ty: &Ty,
        value: &syn::Expr,
    ) -> Result<Pattern> {
        let is_borrowed = match value {
            syn::Expr::Path(path) => {
                matches!(self.resolve(&path.path)?, Meaning::Local(local) if self.locals[local].access == Access::Borrowed)
            }
            _ => false,
        };
        let first = self.locals.len();
        let pattern = self.pattern(syntax, ty)?;
        if is_borrowed
            && self.locals[first..].iter().any(|variable| variable.access == Access::Write)
        {
            return refuse(
                syntax,
                "cannot promote a second name for a `&mut` parameter: change the parameter itself",
            );
        }
        Ok(pattern)
    }

    /// The variables from `first` on are this pattern's, so that alternatives share them.
    fn shape(&mut self, syntax: &Pat, ty: &Ty, first: Local) -> Result<Pattern> {
        Ok(match syntax {
            Pat::Wild(_) | Pat::Rest(_) => Pattern::Any,
            Pat::Paren(syn::PatParen { pat, .. })
            | Pat::Reference(syn::PatReference { pat, .. }) => self.shape(pat, ty, first)?,
            Pat::Type(annotated) => {
                let stated = self.reader().read(&annotated.ty)?;
                self.unify(&stated, ty, &annotated.ty)?;
                self.shape(&annotated.pat, ty, first)?
            }
            Pat::Ident(name) if name.by_ref.is_some() && name.mutability.is_some() => {
                return refuse(name, "cannot promote `ref mut`: build the new value and assign it");
            }
            Pat::Ident(name) if name.ident.to_string().starts_with(char::is_uppercase) => {
                self.constant(&name.ident.clone().into(), ty)?
            }
            Pat::Ident(name) => {
                let text = name.ident.to_string();
                let access = if name.mutability.is_some() { Access::Write } else { Access::Read };
                let shared = self
                    .context
                    .scope
                    .iter()
                    .find(|entry| entry.0 == text && entry.1 >= first)
                    .map(|entry| entry.1);
                let local = shared.unwrap_or_else(|| self.declare(text, ty.clone(), access));
                let inner = name
                    .subpat
                    .as_ref()
                    .map(|(_, inner)| self.shape(inner, ty, first))
                    .transpose()?;
                Pattern::Bind(local, ty.clone(), Box::new(inner.unwrap_or(Pattern::Any)))
            }
            Pat::Path(path) => self.constant(&path.path, ty)?,
            Pat::Lit(literal) => self.compare(Operator::Equal, &literal.clone().into(), ty)?,
            Pat::Range(range) => {
                let upper = if matches!(range.limits, syn::RangeLimits::Closed(_)) {
                    Operator::AtMost
                } else {
                    Operator::Less
                };
                let mut side = |operator, end: &Option<Box<syn::Expr>>| {
                    end.as_ref().map_or(Ok(Pattern::Any), |end| self.compare(operator, end, ty))
                };
                Pattern::Both(
                    Box::new(side(Operator::AtLeast, &range.start)?),
                    Box::new(side(upper, &range.end)?),
                )
            }
            Pat::Or(either) => Pattern::Either(
                either
                    .cases
                    .iter()
                    .map(|case| self.shape(case, ty, first))
                    .collect::<Result<_>>()?,
            ),
            Pat::Tuple(tuple) => {
                let count = if tuple.elems.iter().any(is_rest) {
                    self.known(ty, tuple)?.1.len()
                } else {
                    tuple.elems.len()
                };
                let (whole, parts) = self.parts(Constructor::Tuple, count)?;
                self.unify(&whole, ty, tuple)?;
                Pattern::Take(
                    Constructor::Tuple,
                    self.positional(&Vec::from_iter(&tuple.elems), &parts, first)?,
                )
            }
            Pat::TupleStruct(call) => {
                let (constructor, parts) = self.constructor(&call.path, ty)?;
                Pattern::Take(
                    constructor,
                    self.positional(&Vec::from_iter(&call.elems), &parts, first)?,
                )
            }
            Pat::Struct(fields) => {
                let (constructor, parts) = self.constructor(&fields.path, ty)?;
                let mut patterns = Vec::from_iter(parts.iter().map(|_| Pattern::Any));
                for field in &fields.fields {
                    let Some(k) =
                        self.position(constructor, &field.member).filter(|&k| k < parts.len())
                    else {
                        return refuse(&field.member, "there is no such field");
                    };
                    patterns[k] = self.shape(&field.pat, &parts[k], first)?;
                }
                Pattern::Take(constructor, patterns)
            }
            Pat::Slice(slice) => {
                let item = self.table.fresh();
                self.unify(&Head::List.of([item.clone()]), ty, slice)?;
                let (mut before, mut rest) = (Vec::new(), None::<(Box<Pattern>, Vec<Pattern>)>);
                for element in &slice.elems {
                    match &mut rest {
                        None if is_rest(element) => {
                            rest = Some((Box::new(self.shape(element, ty, first)?), Vec::new()))
                        }
                        None => before.push(self.shape(element, &item, first)?),
                        Some((_, after)) => after.push(self.shape(element, &item, first)?),
                    }
                }
                Pattern::List(before, rest)
            }
            _ => {
                return refuse(
                    syntax,
                    "cannot promote this pattern: bind a name, and test it in a guard",
                );
            }
        })
    }

    fn compare(&mut self, operator: Operator, constant: &syn::Expr, ty: &Ty) -> Result<Pattern> {
        let constant = self.boxed(constant, ty.clone())?;
        Ok(match constant.kind {
            Kind::Build(constructor, _) => Pattern::Take(constructor, Vec::new()),
            _ => Pattern::Compare(operator, constant),
        })
    }

    fn constant(&mut self, path: &syn::Path, ty: &Ty) -> Result<Pattern> {
        self.compare(Operator::Equal, &syn::parse_quote!(#path), ty)
    }

    /// A pattern for each part, with `..` standing for any number of them.
    fn positional(
        &mut self,
        elements: &[&Pat],
        parts: &[Ty],
        first: Local,
    ) -> Result<Vec<Pattern>> {
        let gap = elements.iter().position(|element| is_rest(element)).unwrap_or(parts.len());
        let element = |k: usize| match (k + elements.len()).checked_sub(parts.len()) {
            _ if k < gap => elements.get(k),
            from_end => from_end.filter(|&j| j > gap).and_then(|j| elements.get(j)),
        };
        parts
            .iter()
            .enumerate()
            .map(|(k, ty)| {
                element(k).map_or(Ok(Pattern::Any), |element| self.shape(element, ty, first))
            })
            .collect()
    }
}

/// `..` or `name @ ..`
fn is_rest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(name) => name.subpat.as_ref().is_some_and(|inner| is_rest(&inner.1)),
        _ => matches!(pattern, Pat::Rest(_)),
    }
}
