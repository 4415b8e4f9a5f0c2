//! The types of a function's parameters and result.

use super::Typer;
use super::written::{Names, Place};
use crate::parse::{Function, parameters, paths, written_type};
use crate::spelling;
use crate::ty::{Head, Ty};
use syn::{Result, TypeParamBound, WherePredicate};

/// A function's parameters and result, with its type parameters chosen.
pub struct Signature {
    pub names: Names,
    pub parameters: Vec<Ty>,
    pub result: Ty,
}

impl Typer<'_> {
    pub(super) fn generic_signature(&mut self, function: &Function) -> Result<Signature> {
        self.signature(function, true)
    }

    /// The signature. A type parameter that is no closure or iterator stands for itself, or else
    /// is yet to be inferred.
    pub(super) fn signature(
        &mut self,
        function: &Function,
        is_abstract: bool,
    ) -> Result<Signature> {
        function.refusal.clone().map_or(Ok(()), Err)?;
        let place = Place::user(function.scope);
        let own = function.generics().flat_map(parameters).map(|it| spelling(it.name));
        let declares = function.owner.as_ref().and_then(|owner| owner.declares);
        let own = Vec::from_iter(own.chain(declares.map(|_| "Self".into())));
        let mut names: Names = own.iter().map(|name| (name.clone(), self.table.fresh())).collect();
        if let Some(owner) = function.owner.as_ref().filter(|_| declares.is_none()) {
            let owner = self.reader(place, &names).read(&owner.ty)?;
            names.push(("Self".into(), owner));
        }
        for (name, ty) in &names[..own.len()] {
            let described = self.reader(place, &names).bounded(bounds(function, name))?;
            let chosen =
                described.or_else(|| is_abstract.then(|| Head::Generic(name.clone()).into()));
            if let Some(chosen) = chosen {
                self.table.unify(ty, &chosen);
            }
        }
        self.instantiate(&function.signature, place.of_parameters(is_abstract), names)
    }

    pub(super) fn instantiate(
        &mut self,
        written: &syn::Signature,
        place: Place,
        names: Names,
    ) -> Result<Signature> {
        let parameters = self.reader(place, &names).all(written.inputs.iter().map(written_type))?;
        let result = self.reader(place.of_result(), &names).output(&written.output)?;
        Ok(Signature { parameters, result, names })
    }
}

/// The traits that bound a type parameter, or that an `impl Trait` is named after.
pub fn traits_of(function: &Function, name: &str) -> Vec<syn::Path> {
    let anonymous = syn::parse_str::<syn::TypeImplTrait>(name);
    paths(bounds(function, name).into_iter().chain(anonymous.iter().flat_map(|it| &it.bounds)))
}

/// The bounds beside a type parameter, and those in `where` clauses.
fn bounds<'f>(function: &'f Function, name: &str) -> Vec<&'f TypeParamBound> {
    let is_it = |ty: &syn::Type| matches!(ty, syn::Type::Path(ty) if ty.path.is_ident(name));
    let declared = function.generics().flat_map(syn::Generics::type_params);
    let beside = declared.filter(|it| spelling(&it.ident) == name).flat_map(|it| &it.bounds);
    let clauses = function.generics().flat_map(|generics| &generics.where_clause);
    let own = clauses.flat_map(|clause| &clause.predicates).filter_map(|clause| match clause {
        WherePredicate::Type(clause) if is_it(&clause.bounded_ty) => Some(&clause.bounds),
        _ => None,
    });
    beside.chain(own.flatten()).collect()
}
