//! Traits. A method of one is the function of the impl that fits its type. Where that type is a
//! parameter the function is *abstract*: it is written out in each caller, where the type is known.

use super::Typer;
use super::call::{Argument, turbofish};
use super::written::Place;
use crate::confirm::{Assumptions, Witness};
use crate::parse::tidy::Number;
use crate::parse::{Impl, Named, parameters, words};
use crate::tree::Expr;
use crate::ty::{Head, Ty};
use crate::{last, refuse, spelling};
use proc_macro2::Ident;
use std::collections::BTreeMap;
use syn::{AngleBracketedGenericArguments, Path, Result};

/// What is learnt of a generic function by reading it with its type parameters.
#[derive(Clone, Default)]
pub struct Abstraction {
    pub is_abstract: bool,
    /// Each method call on a value of such a type, with its trait if that is the module's.
    pub calls: BTreeMap<Number, Option<usize>>,
}

/// A function of one of the module's traits, for a type.
pub struct Dispatch {
    pub of_trait: usize,
    pub ty: Ty,
    /// Whether the compiler, rather than the text, says what that type is.
    pub is_inferred: bool,
}

impl Typer<'_> {
    pub(super) fn abstraction(&self, id: usize) -> Abstraction {
        let known = &self.program.abstractions;
        if self.program.functions[id].is_generic() && !known.borrow().contains_key(&id) {
            known.borrow_mut().insert(id, Abstraction::default());
            let mut unused = Assumptions::default();
            let mut typer = Typer::new(self.program, &mut unused);
            drop(typer.whole(id));
            let found = Abstraction { is_abstract: typer.is_abstract, calls: typer.abstract_calls };
            known.borrow_mut().insert(id, found);
        }
        known.borrow().get(&id).cloned().unwrap_or_default()
    }

    /// Whether the impl is for this type, and for these arguments of its trait. If so, and if it is
    /// to be taken, what that says of the types is kept.
    fn fits(&mut self, block: &Impl, ty: &Ty, arguments: &[Ty], is_taken: bool) -> bool {
        let (table, mut unused) = (std::mem::take(&mut self.table), Assumptions::default());
        let before = table.now();
        let mut trial = Typer::new(self.program, if is_taken { self.assumed } else { &mut unused });
        trial.table = table;
        let own = parameters(&block.owner.generics);
        let mut names =
            Vec::from_iter(own.iter().map(|it| (spelling(it.name), trial.table.fresh())));
        let mut written = || {
            let owner = trial.reader(Place::user(0), &names).read(&block.owner.ty)?;
            names.push(("Self".into(), owner.clone()));
            let given =
                turbofish(&block.path).map(|it| trial.reader(Place::user(0), &names).arguments(it));
            Ok::<_, syn::Error>(
                [vec![owner.clone()], given.transpose()?.unwrap_or(vec![owner])].concat(),
            )
        };
        let written = written();
        self.table = trial.table;
        let fits = written.is_ok_and(|written| {
            written
                .iter()
                .zip([ty].into_iter().chain(arguments))
                .all(|(a, b)| self.table.unify(a, b))
        });
        if !(fits && is_taken) {
            self.table.undo(before);
        }
        fits
    }

    /// The one impl of a trait that fits.
    fn find_impl(
        &mut self,
        named: &Named,
        ty: &Ty,
        arguments: &[Ty],
        at: &Ident,
    ) -> Result<Option<usize>> {
        let (program, mut fitting) = (self.program, Vec::new());
        for (k, block) in program.impls.iter().enumerate() {
            let is_of_it = program.named_trait(&block.path).as_ref() == Some(named);
            fitting.extend((is_of_it && self.fits(block, ty, arguments, false)).then_some(k));
        }
        if fitting.len() > 1 {
            let advice = "promoted code does not tell a reference from its target, or an array from a vector";
            return refuse(at, format!("cannot promote this, since two impls may apply: {advice}"));
        }
        Ok(fitting.pop().filter(|&k| self.fits(&program.impls[k], ty, arguments, true)))
    }

    /// The function of a standard trait that the module has written for this type. An impl with other
    /// functions, such as `lt`, is not understood, and so is not found.
    pub(super) fn by_hand(
        &mut self,
        of_trait: &str,
        name: &str,
        ty: &Ty,
        arguments: &[Ty],
        at: &Ident,
    ) -> Result<Option<usize>> {
        let is_own = |ty: &Ty| matches!(self.table.head(ty), Head::Data(_));
        if !is_own(ty) && !arguments.iter().any(is_own) {
            return Ok(None);
        }
        let Some(k) = self.find_impl(&Named::Outside(of_trait.into()), ty, arguments, at)? else {
            return Ok(None);
        };
        let block = &self.program.impls[k];
        self.assumed.add(0, Witness::Trait(block.path.clone(), of_trait.into()));
        self.assumed.add(0, Witness::OnlyImpl(k));
        Ok(self
            .program
            .among(&block.functions, name)
            .filter(|_| block.functions.len() == 1 && !block.is_partial))
    }

    /// Whether the type is one that the module has an impl of one of these traits for, or has one
    /// among its arguments.
    pub(super) fn has_impl(&self, ty: &Ty, is_wanted: &dyn Fn(&str) -> bool) -> bool {
        let Some((head, parts)) = self.table.known(ty) else { return false };
        let is_for = |block: &Impl, id: usize| {
            let is_wanted = matches!(self.program.named_trait(&block.path), Some(Named::Outside(name)) if is_wanted(&name));
            is_wanted && words(&block.owner.ty).contains(&spelling(&self.program.data[id].name))
        };
        matches!(head, Head::Data(id) if self.program.impls.iter().any(|block| is_for(block, id)))
            || parts.iter().any(|part| self.has_impl(part, is_wanted))
    }

    /// The module's trait that has a function of this name for the type.
    pub(super) fn trait_with(&mut self, ty: &Ty, name: &Ident) -> Result<Option<usize>> {
        let (program, mut found) = (self.program, Vec::new());
        for (id, it) in program.traits.iter().enumerate() {
            if program.among(&it.functions, &spelling(name)).is_some()
                && self.implements(ty, id, name)?
            {
                found.push(id);
            }
        }
        match found[..] {
            [_, _, ..] => {
                refuse(name, format!("cannot promote `{name}`, of which there are two: rename one"))
            }
            _ => Ok(found.pop()),
        }
    }

    fn implements(&mut self, ty: &Ty, of_trait: usize, at: &Ident) -> Result<bool> {
        match self.table.head(ty) {
            Head::Generic(name) => Ok(self.bounding_traits(self.asked, &name).contains(&of_trait)),
            _ => Ok(self.find_impl(&Named::Own(of_trait), ty, &[], at)?.is_some()),
        }
    }

    /// The one among the bounds of a function's type parameter that has a function of this name.
    pub(super) fn trait_of_parameter(
        &self,
        id: usize,
        parameter: &str,
        name: &Ident,
    ) -> Option<usize> {
        let has_it = |&it: &usize| {
            self.program.among(&self.program.traits[it].functions, &spelling(name)).is_some()
        };
        self.bounding_traits(id, parameter).into_iter().find(has_it)
    }

    /// The module's traits that bound a type parameter of a function.
    fn bounding_traits(&self, id: usize, name: &str) -> Vec<usize> {
        let function = &self.program.functions[id];
        let own = |path: &Path| {
            if let Some(Named::Own(id)) = self.program.named_trait(path) { Some(id) } else { None }
        };
        let mut all =
            Vec::from_iter(super::signature::traits_of(function, name).iter().filter_map(own));
        all.extend(
            function.owner.as_ref().and_then(|owner| owner.declares).filter(|_| name == "Self"),
        );
        let mut k = 0;
        while let Some(&id) = all.get(k) {
            let more = Vec::from_iter(
                self.program.traits[id]
                    .supertraits
                    .iter()
                    .filter_map(own)
                    .filter(|it| !all.contains(it)),
            );
            (all, k) = ([all, more].concat(), k + 1);
        }
        all
    }

    /// The function that a name of a trait stands for, and its impl unless the type is a parameter.
    pub(super) fn dispatched(
        &mut self,
        to: &Dispatch,
        name: &Ident,
    ) -> Result<(usize, Option<usize>)> {
        let (program, text) = (self.program, spelling(name));
        let Some(declared) = program.among(&program.traits[to.of_trait].functions, &text) else {
            return refuse(name, super::method::unknown(name, &self.table.head(&to.ty)));
        };
        let (head, _) = self.known(&to.ty, name)?;
        if let Head::Generic(_) = head {
            self.is_abstract = true;
            return Ok((declared, None));
        }
        let found = self.find_impl(&Named::Own(to.of_trait), &to.ty, &[], name)?;
        let Some(k) = found.filter(|&k| !program.impls[k].is_partial) else {
            return refuse(
                name,
                format!(
                    "cannot promote `{name}` on {head}: put the whole of its impl in the promoted module"
                ),
            );
        };
        if to.is_inferred {
            if !matches!(head, Head::Data(_) | Head::Word(_) | Head::Bool | Head::Char) {
                let advice =
                    "generic code finds impls only for integers and the module's own types";
                return refuse(name, format!("cannot promote `{name}` on {head} here: {advice}"));
            }
            self.assumed.add(0, Witness::OnlyImpl(k));
        }
        Ok((program.among(&program.impls[k].functions, &text).unwrap_or(declared), Some(k)))
    }

    /// A call of a trait's function by a path: `Area::area(x)`, or `<T as Area>::area(x)`.
    pub(super) fn trait_call(
        &mut self,
        path: &Path,
        named: &Named,
        given: Option<Ty>,
        mut arguments: Vec<Argument<'_>>,
        expected: &Ty,
    ) -> Result<Expr> {
        let name = &last(path).ident;
        let has_receiver = match named {
            Named::Own(id) => self
                .program
                .among(&self.program.traits[*id].functions, &spelling(name))
                .is_some_and(|id| self.program.functions[id].signature.receiver().is_some()),
            Named::Outside(_) => name != "default" && name != "from",
        };
        let ty = match (given, arguments.first_mut().filter(|_| has_receiver)) {
            (Some(ty), _) => ty,
            (None, Some(receiver)) => {
                if let Argument::Written(syntax) = receiver {
                    *receiver = self.infer(syntax)?.into();
                }
                let Argument::Typed(typed) = receiver else {
                    unreachable!("it has just been typed")
                };
                self.table.peeled(&typed.ty)
            }
            (None, None) => expected.clone(),
        };
        match named {
            Named::Own(of_trait) => {
                let to = Dispatch { of_trait: *of_trait, ty, is_inferred: true };
                self.dispatched_call(&to, name, turbofish(path), arguments)
            }
            Named::Outside(real) => self.standard_trait_call(path, real, ty, arguments, expected),
        }
    }

    pub(super) fn dispatched_call(
        &mut self,
        to: &Dispatch,
        name: &Ident,
        given: Option<&AngleBracketedGenericArguments>,
        arguments: Vec<Argument<'_>>,
    ) -> Result<Expr> {
        let id = self.dispatched(to, name)?.0;
        self.user_call(id, Some(to.ty.clone()), given, arguments, name.span())
    }
}
