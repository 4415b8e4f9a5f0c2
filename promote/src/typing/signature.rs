//! The types of a function's parameters and result.

use super::Typer;
use super::written::{Names, Place};
use crate::parse::{Function, written_type};
use crate::spelling;
use crate::ty::{Head, Table, Ty};
use syn::{Result, TypeParamBound, WherePredicate};

/// A function's parameters and result, with its type parameters chosen.
pub struct Signature {
    pub names: Names,
    pub parameters: Vec<Ty>,
    pub result: Ty,
}

impl Typer<'_> {
    pub(super) fn generic_signature(&mut self, function: &Function) -> Result<Signature> {
        self.signature(function, |_, name| Head::Generic(name.into()).into())
    }

    /// The signature, with `choose` of each type parameter that is no closure or iterator.
    pub(super) fn signature(
        &mut self,
        function: &Function,
        choose: impl Fn(&mut Table, &str) -> Ty,
    ) -> Result<Signature> {
        let parameters = Vec::from_iter(function.generics().flat_map(syn::Generics::type_params));
        let mut names: Names =
            parameters.iter().map(|p| (spelling(&p.ident), self.table.fresh())).collect();
        if let Some(owner) = &function.owner {
            let owner = self.reader(Place::user(function.scope), &names).read(&owner.ty)?;
            names.push(("Self".into(), owner));
        }
        for (parameter, (name, ty)) in parameters.into_iter().zip(&names) {
            let mut reader = self.reader(Place::user(function.scope), &names);
            let described = reader.bounded(bounds(function, parameter))?;
            let chosen = described.unwrap_or_else(|| choose(&mut self.table, name));
            self.table.unify(ty, &chosen);
        }
        self.instantiate(&function.signature, Place::user(function.scope), names)
    }

    pub(super) fn instantiate(
        &mut self,
        written: &syn::Signature,
        place: Place,
        names: Names,
    ) -> Result<Signature> {
        let mut reader = self.reader(place, &names);
        let parameters = reader.all(written.inputs.iter().map(written_type))?;
        Ok(Signature { parameters, result: reader.output(&written.output)?, names })
    }
}

/// The bounds beside a type parameter, and those in `where` clauses.
fn bounds<'f>(function: &'f Function, parameter: &'f syn::TypeParam) -> Vec<&'f TypeParamBound> {
    let is_it =
        |ty: &syn::Type| matches!(ty, syn::Type::Path(ty) if ty.path.is_ident(&parameter.ident));
    let clauses = function.generics().flat_map(|generics| &generics.where_clause);
    let own = clauses.flat_map(|clause| &clause.predicates).filter_map(|clause| match clause {
        WherePredicate::Type(clause) if is_it(&clause.bounded_ty) => Some(&clause.bounds),
        _ => None,
    });
    parameter.bounds.iter().chain(own.flatten()).collect()
}
