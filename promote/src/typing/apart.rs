//! Calls of functions that were promoted apart. The macro cannot see their signatures. So it infers
//! the result from its use, and the compiler confirms that, and that the function is promoted.

use super::Typer;
use super::call::Argument;
use super::name::elsewhere;
use crate::confirm::Apart;
use crate::parse::tidy::Number;
use crate::tree::{Expr, Kind};
use crate::ty::{Head, Ty};
use crate::{last, refuse};
use syn::{Path, Result};

impl Typer<'_> {
    /// `real` is the path once imports have been followed.
    pub(super) fn apart_call(
        &mut self,
        written: &Path,
        real: Path,
        number: Option<Number>,
        arguments: Vec<Argument<'_>>,
        expected: &Ty,
    ) -> Result<Expr> {
        let is_standard = ["std", "core", "alloc", "cmp", "iter", "mem", "array", "convert"]
            .iter()
            .any(|it| real.segments.len() > 1 && real.segments[0].ident == it);
        let is_function =
            last(&real).ident.to_string().starts_with(|first: char| !first.is_uppercase())
                && last(&real).ident != "drop";
        let (Some(caller), Some(number), false, true) =
            (self.context.function, number, is_standard, is_function)
        else {
            return refuse(written, elsewhere(written));
        };
        let span = last(written).ident.span();
        let parameters = Vec::from_iter(arguments.iter().map(|_| self.table.fresh()));
        let arguments = self.arguments(arguments, &parameters, None, span)?;
        let literals: Vec<Ty> = arguments
            .iter()
            .filter(|it| matches!(it.kind, Kind::Number { .. }))
            .map(|it| it.ty.clone())
            .collect();
        // The function itself gives these their kinds.
        self.context.passed.retain(|literal| !literals.contains(&literal.1));
        self.guesses.extend(parameters.first().map(|first| (expected.clone(), first.clone())));
        let (scope, result) = (self.context.scope, expected.clone());
        let apart = Apart { real, scope, parameters, literals, result };
        self.context.reading.apart.insert(number, apart);
        Ok(self.node(Kind::Apart((caller, number), arguments), expected.clone(), span))
    }

    /// A result that must be known, and is not, is taken to be a number like the first argument.
    pub(super) fn guess(&mut self, ty: &Ty) {
        let own = self.guesses.iter().find(|it| self.table.peeled(&it.0) == self.table.peeled(ty));
        if let Some((result, first)) = own.cloned()
            && self.table.known(&result).is_none()
            && self.table.head(&first).is_number()
        {
            self.table.unify(&result, &self.table.peeled(&first));
        }
    }

    /// Likewise one that has met only literals.
    pub(super) fn settle_guesses(&mut self) {
        for (result, first) in &self.guesses {
            if let (Head::Word(word), None) = (self.table.head(first), self.table.fallback(first)) {
                self.table.prefer(result, word);
            }
        }
    }
}
