//! Hash maps and sets give their items in an order that Rust does not fix. Their iterators have few
//! methods, so that order cannot be seen; here are two more ways to use them that cannot see it.

use super::Typer;
use super::expr::bare;
use crate::refuse;
use crate::tree::{Label, Local, Operator};
use crate::ty::Head;
use syn::{Expr as Syntax, Result, Stmt};

pub const SEEN: &str =
    "the order of a `HashMap` or a `HashSet` could be seen; use a `BTreeMap` or a `BTreeSet`";

/// What has been done in a function so far.
#[derive(Default)]
pub struct Log {
    pub uses: Vec<Local>,
    /// Each `+=` or the like on a variable by itself.
    pub totals: Vec<(Local, Operator)>,
    /// The label of each `break`. A `return` has none.
    pub exits: Vec<Option<Label>>,
}

/// How much had been done when a loop began.
pub struct Mark {
    first: Local,
    labels: Label,
    counts: [usize; 4],
}

impl Typer<'_> {
    pub(super) fn mark(&self) -> Mark {
        let Log { uses, totals, exits } = &self.log;
        Mark {
            first: self.variables.len(),
            labels: self.labels,
            counts: [uses.len(), totals.len(), exits.len(), self.changes.len()],
        }
    }

    /// The turns of a loop may come in any order if it runs to its end, and changes nothing outside
    /// it but totals that it does not read.
    pub(super) fn require_any_order(
        &self,
        Mark { first, labels, counts }: Mark,
        each: &syn::ExprForLoop,
    ) -> Result<()> {
        use Operator::{Add, BitAnd, BitOr, BitXor, Multiply};
        let uses =
            Vec::from_iter(self.log.uses[counts[0]..].iter().filter(|&&local| local < first));
        let is_total = |local: Local| {
            let own =
                Vec::from_iter(self.log.totals[counts[1]..].iter().filter(|it| it.0 == local));
            let head = self.table.head(&self.variables[local].ty);
            own.len() == uses.iter().filter(|&&&it| it == local).count()
                && own.iter().all(|it| {
                    it.1 == own[0].1 && matches!(it.1, Add | Multiply | BitAnd | BitOr | BitXor)
                })
                && (head.is_number() || head == Head::Bool)
        };
        let changed = self.changes[counts[3]..].iter().flatten().map(|change| change.local);
        let is_inert = |&&local: &&Local| {
            let ty = &self.variables[local].ty;
            !self.table.holds_mut(ty) && !self.table.head(ty).is_code()
        };
        let runs_out =
            self.log.exits[counts[2]..].iter().all(|exit| exit.is_some_and(|it| it > labels + 1));
        if runs_out
            && uses.iter().all(is_inert)
            && changed.filter(|&local| local < first).all(is_total)
        {
            return Ok(());
        }
        refuse(each.for_token, format!("cannot promote this loop: {SEEN}"))
    }
}

/// The `collect` of `let mut v = ….collect(); v.sort();`
pub fn sorted_at_once(statements: &[Stmt]) -> Option<&syn::ExprMethodCall> {
    let [Stmt::Local(local), Stmt::Expr(Syntax::MethodCall(sort), _), ..] = statements else {
        return None;
    };
    let pattern = if let syn::Pat::Type(typed) = &local.pat { &typed.pat } else { &local.pat };
    match (pattern, bare(&local.init.as_ref()?.expr), &*sort.receiver) {
        (syn::Pat::Ident(name), Syntax::MethodCall(collect), Syntax::Path(sorted)) => {
            let is_sorted = sort.method == "sort" || sort.method == "sort_unstable";
            (collect.method == "collect"
                && is_sorted
                && sorted.path.get_ident() == Some(&name.ident))
            .then_some(collect)
        }
        _ => None,
    }
}
