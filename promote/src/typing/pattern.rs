//! Patterns.

use super::Typer;
use super::name::Meaning;
use crate::parse::scope::{Entity, Space};
use crate::tree::{Constructor, Expr, Kind, Local, Operator, Pattern};
use crate::ty::{Head, Ty};
use crate::{refuse, spelling};
use std::rc::Rc;
use syn::punctuated::Punctuated;
use syn::{Ident, Pat, Path, Result, Token};

/// Whether a pattern may fail to match.
#[derive(Clone, Copy, PartialEq)]
pub enum Fate {
    Certain,
    Open,
}

/// What is known while one pattern is read.
struct Site {
    fate: Fate,
    /// The variables from this one on are the pattern's, so that alternatives share them.
    first: Local,
    /// The names of the alternative that is being read.
    seen: Vec<String>,
    /// Whether it has a `ref mut`.
    borrows: bool,
}

impl Typer<'_> {
    pub(super) fn pattern(&mut self, syntax: &Pat, ty: &Ty, fate: Fate) -> Result<Pattern> {
        self.pattern_for(syntax, ty, None, fate)
    }

    /// The same for what may be a place, which a `ref mut` lends.
    pub(super) fn pattern_for(
        &mut self,
        syntax: &Pat,
        ty: &Ty,
        subject: Option<&Expr>,
        fate: Fate,
    ) -> Result<Pattern> {
        let mut site = Site { fate, first: self.variables.len(), seen: Vec::new(), borrows: false };
        let pattern = self.shape(syntax, ty, &mut site)?;
        subject.into_iter().filter(|_| site.borrows).for_each(|place| self.note_change(place));
        Ok(pattern)
    }

    fn shape(&mut self, syntax: &Pat, ty: &Ty, site: &mut Site) -> Result<Pattern> {
        match syntax {
            Pat::Wild(_) | Pat::Rest(_) => Ok(Pattern::Any),
            Pat::Reference(reference) if reference.mutability.is_some() => {
                self.shape(&reference.pat, &self.table.pointee(ty).unwrap_or(ty.clone()), site)
            }
            Pat::Reference(reference) => self.shape(&reference.pat, &self.table.peeled(ty), site),
            Pat::Paren(inner) => self.shape(&inner.pat, ty, site),
            Pat::Type(annotated) => {
                let stated = self.here().read(&annotated.ty)?;
                self.unify(&stated, ty, &annotated.ty)?;
                self.shape(&annotated.pat, &stated, site)
            }
            Pat::Ident(name) if self.is_constant(&name.ident, site.fate)? => {
                self.constant(&name.ident.clone().into(), ty)
            }
            Pat::Ident(name) => self.binding(name, ty, site),
            Pat::Path(path) if path.qself.is_none() => self.constant(&path.path, ty),
            Pat::Lit(literal) => self.compare(Operator::Equal, &literal.clone().into(), ty),
            Pat::Range(range) => self.between(range, ty),
            Pat::Or(either) => self.either(either, ty, site),
            Pat::Tuple(tuple) => {
                let has_gap = tuple.elems.iter().any(is_rest);
                let count =
                    if has_gap { self.known(ty, tuple)?.1.len() } else { tuple.elems.len() };
                let (whole, parts) = self.parts(Constructor::Tuple, count)?;
                self.unify(&whole, ty, tuple)?;
                Ok(Pattern::Take(
                    Constructor::Tuple,
                    self.positional(&tuple.elems, ty, &parts, site)?,
                ))
            }
            Pat::TupleStruct(call) if call.qself.is_none() => {
                let meaning = self.resolve_item(&call.path)?;
                let (constructor, parts) = self.constructor(meaning, &call.path, ty)?;
                Ok(Pattern::Take(constructor, self.positional(&call.elems, ty, &parts, site)?))
            }
            Pat::Struct(fields) if fields.qself.is_none() => self.fields(fields, ty, site),
            Pat::Slice(slice) => self.slice(slice, ty, site),
            _ => refuse(syntax, "cannot promote this pattern: bind a name, and test it in a guard"),
        }
    }

    /// A pattern for a part of `whole`. The parts of what a `&mut` points to are `&mut` too, but
    /// for a name with `mut` or `ref`, which is bound as it would be with no reference.
    fn part(&mut self, syntax: &Pat, whole: &Ty, part: &Ty, site: &mut Site) -> Result<Pattern> {
        let has_mode =
            matches!(syntax, Pat::Ident(it) if it.mutability.is_some() || it.by_ref.is_some());
        match self.table.pointee(whole).filter(|_| !has_mode) {
            Some(_) => self.shape(syntax, &Head::Mut.of([part.clone()]), site),
            None => self.shape(syntax, part, site),
        }
    }

    /// A name that is taken for a variable may be a constant from elsewhere: the compiler is asked.
    fn is_constant(&mut self, name: &Ident, fate: Fate) -> Result<bool> {
        let path = Path::from(name.clone());
        Ok(match self.entity(&path, Space::Values) {
            Entity::Function(id) => self.program.functions[id].is_constant,
            Entity::Data(_) | Entity::Variant(..) => true,
            Entity::Outside(_) if fate == Fate::Open => {
                matches!(self.resolve_item(&path)?, Meaning::Constructor(..) | Meaning::Colour(..))
            }
            _ => false,
        })
    }

    fn binding(&mut self, written: &syn::PatIdent, ty: &Ty, site: &mut Site) -> Result<Pattern> {
        let (name, text) = (&written.ident, spelling(&written.ident));
        if site.seen.contains(&text) {
            let message = format!("cannot promote two variables named `{text}` here: rename one");
            return refuse(name, message);
        }
        site.seen.push(text);
        let own = match (written.by_ref, written.mutability) {
            (Some(_), Some(_)) => {
                site.borrows = true;
                Head::Mut.of([ty.clone()])
            }
            _ => ty.clone(),
        };
        let local = match self.find_local(name).filter(|&local| local >= site.first) {
            Some(shared) => shared,
            None => {
                let local = self.declare(name, own.clone(), written.mutability.is_some());
                self.context.reading.bind(local, name);
                local
            }
        };
        let inner = written.subpat.as_ref().map(|(_, inner)| self.shape(inner, ty, site));
        Ok(Pattern::Bind(local, own, Box::new(inner.transpose()?.unwrap_or(Pattern::Any))))
    }

    fn either(&mut self, either: &syn::PatOr, ty: &Ty, site: &mut Site) -> Result<Pattern> {
        let (before, fate) = (site.seen.len(), std::mem::replace(&mut site.fate, Fate::Open));
        let mut cases = Vec::new();
        for case in &either.cases {
            site.seen.truncate(before);
            cases.push(self.shape(case, ty, site)?);
        }
        site.fate = fate;
        Ok(Pattern::Either(cases))
    }

    fn between(&mut self, range: &syn::PatRange, ty: &Ty) -> Result<Pattern> {
        let upper = match range.limits {
            syn::RangeLimits::Closed(_) => Operator::AtMost,
            syn::RangeLimits::HalfOpen(_) => Operator::Less,
        };
        let mut side = |operator, end: &Option<Box<syn::Expr>>| {
            end.as_ref()
                .map_or(Ok(Pattern::Any), |end| self.compare(operator, end, ty))
                .map(Box::new)
        };
        Ok(Pattern::Both(side(Operator::AtLeast, &range.start)?, side(upper, &range.end)?))
    }

    fn compare(&mut self, operator: Operator, constant: &syn::Expr, ty: &Ty) -> Result<Pattern> {
        Ok(match self.check(constant, &self.table.peeled(ty))? {
            Expr { kind: Kind::Build(constructor, _), .. } if constructor != Constructor::List => {
                Pattern::Take(constructor, Vec::new())
            }
            constant => Pattern::Compare(operator, Rc::new(constant)),
        })
    }

    /// No variable hides a constant in a pattern.
    fn constant(&mut self, path: &Path, ty: &Ty) -> Result<Pattern> {
        let locals = std::mem::take(&mut self.context.locals);
        let path = syn::ExprPath { attrs: Vec::new(), qself: None, path: path.clone() };
        let pattern = self.compare(Operator::Equal, &path.into(), ty);
        self.context.locals = locals;
        pattern
    }

    fn fields(&mut self, written: &syn::PatStruct, ty: &Ty, site: &mut Site) -> Result<Pattern> {
        let (constructor, parts) = self.braced(&written.path, ty)?;
        let mut patterns = vec![Pattern::Any; parts.len()];
        for field in &written.fields {
            let k = self.position(constructor, parts.len(), &field.member)?;
            patterns[k] = self.part(&field.pat, ty, &parts[k], site)?;
        }
        Ok(Pattern::Take(constructor, patterns))
    }

    fn slice(&mut self, slice: &syn::PatSlice, ty: &Ty, site: &mut Site) -> Result<Pattern> {
        let item = self.table.fresh();
        self.unify(&Head::List.of([item.clone()]), ty, slice)?;
        let (mut before, mut rest, run) = (Vec::new(), None, Head::List.of([item.clone()]));
        for element in &slice.elems {
            match &mut rest {
                None if is_rest(element) => {
                    rest = Some((Box::new(self.part(element, ty, &run, site)?), Vec::new()));
                }
                None => before.push(self.part(element, ty, &item, site)?),
                Some((_, after)) => after.push(self.part(element, ty, &item, site)?),
            }
        }
        Ok(Pattern::List(before, rest))
    }

    /// A pattern for each part, with `..` standing for any number of them.
    fn positional(
        &mut self,
        elements: &Punctuated<Pat, Token![,]>,
        whole: &Ty,
        parts: &[Ty],
        site: &mut Site,
    ) -> Result<Vec<Pattern>> {
        let gap = elements.iter().position(is_rest).unwrap_or(parts.len());
        let element = |k: usize| match (k + elements.len()).checked_sub(parts.len()) {
            _ if k < gap => elements.get(k),
            from_end => from_end.filter(|&j| j > gap).and_then(|j| elements.get(j)),
        };
        let part = |(k, ty)| match element(k) {
            Some(element) => self.part(element, whole, ty, site),
            None => Ok(Pattern::Any),
        };
        parts.iter().enumerate().map(part).collect()
    }
}

/// `..` or `name @ ..`
fn is_rest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(name) => name.subpat.as_ref().is_some_and(|inner| is_rest(&inner.1)),
        _ => matches!(pattern, Pat::Rest(_)),
    }
}
