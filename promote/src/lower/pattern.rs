//! Matching. Every view of a term is total, so a whole pattern is tested at once.

use super::{Join, Lowerer, Value};
use crate::flow::{Exit, Var};
use crate::tree::{Arm, Constructor, Expr, Local, Pattern};
use crate::ty::{Head, Ty};
use syn::Result;

impl Lowerer<'_> {
    /// One branch chooses among all the arms up to the first whose guard needs its own.
    pub(super) fn choose(&mut self, value: &Expr, arms: &[Arm]) -> Result<Join> {
        let (value, end) = (self.value(value)?, self.join());
        let is_plain = Vec::from_iter(
            arms.iter().map(|arm| arm.guard.as_ref().is_none_or(|guard| self.is_cheap(guard))),
        );
        let numbered = Vec::from_iter(arms.iter().enumerate());
        for group in numbered.split_inclusive(|(k, _)| !is_plain[*k]) {
            let (mut choices, later) = (Vec::new(), self.block());
            for &(k, arm) in group {
                let mut test = self.test(&arm.pattern, value)?;
                if let Some(guard) = arm.guard.as_ref().filter(|_| is_plain[k]) {
                    self.bind(&arm.pattern, Some(Value::Var(value)))?;
                    let guard = self.value(guard)?;
                    test = self.primitive("Both", [test, guard]);
                }
                choices.push((test, self.block()));
            }
            // The compiler has checked that some arm matches.
            let is_last = group[group.len() - 1].0 + 1 == arms.len();
            let (tested, otherwise) = if is_last {
                (choices.len() - 1, choices[choices.len() - 1].1)
            } else {
                (choices.len(), later)
            };
            self.leave(Exit::Branch(choices[..tested].into(), otherwise));
            for (&(k, arm), (_, block)) in group.iter().zip(choices) {
                self.current = block;
                self.bind(&arm.pattern, Some(Value::Var(value)))?;
                if let Some(guard) = arm.guard.as_ref().filter(|_| !is_plain[k]) {
                    self.condition(guard, later)?;
                }
                self.arm(&arm.body, end)?;
            }
            self.current = later;
        }
        self.arrive(end, value);
        Ok(end)
    }

    pub(super) fn is_nonzero(&mut self, value: Var) -> Var {
        let is_zero = self.primitive("Not", [value]);
        self.primitive("Not", [is_zero])
    }

    /// The patterns directly inside this one, each with its part of the value.
    fn inner<'p>(&mut self, pattern: &'p Pattern, value: Var) -> Vec<(&'p Pattern, Var)> {
        match pattern {
            Pattern::Any | Pattern::Compare(..) => Vec::new(),
            Pattern::Bind(_, _, inner) => vec![(inner, value)],
            Pattern::Both(a, b) => vec![(a, value), (b, value)],
            Pattern::Either(cases) => cases.iter().map(|case| (case, value)).collect(),
            Pattern::Take(constructor, patterns) => {
                patterns.iter().zip(self.parts(value, *constructor, patterns.len())).collect()
            }
            Pattern::List(first, rest) => {
                let mut inner = Vec::from_iter(first.iter().zip(self.items(value, first.len())));
                if let Some((middle, last)) = rest {
                    let mut between = self.after(value, first.len());
                    if !last.is_empty() {
                        let backwards = self.primitive("Backwards", [between]);
                        inner.extend(last.iter().rev().zip(self.items(backwards, last.len())));
                        between = self.after(backwards, last.len());
                        between = self.primitive("Backwards", [between]);
                    }
                    inner.push((middle, between));
                }
                inner
            }
        }
    }

    fn after(&mut self, list: Var, count: usize) -> Var {
        (0..count).fold(list, |list, _| self.primitive("Tail", [list]))
    }

    /// Whether the value matches.
    pub(super) fn test(&mut self, pattern: &Pattern, value: Var) -> Result<Var> {
        let mut tests = Vec::new();
        match pattern {
            Pattern::Compare(operator, constant) => {
                let operands = [value, self.value(constant)?];
                tests.push(self.binary(*operator, operands, [&constant.ty; 2], constant.span)?);
            }
            Pattern::Take(Constructor::Bool(true), _) => tests.push(value),
            Pattern::Take(Constructor::Some, _) => tests.push(self.is_nonzero(value)),
            Pattern::Take(Constructor::Bool(false) | Constructor::None, _) => {
                tests.push(self.primitive("Not", [value]))
            }
            Pattern::Take(ordering @ Constructor::Ordering(_), _) => {
                let operands = [value, self.build(*ordering, Vec::new())];
                tests.push(self.primitive("NatEqual", operands));
            }
            &Pattern::Take(Constructor::Variant(id, k), _)
                if self.program.data[id].variants.len() > 1 =>
            {
                let operands =
                    [value, self.natural(self.program.data[id].variants[k].discriminant)];
                tests.push(self.primitive("NatEqual", operands));
            }
            Pattern::List(first, rest) => {
                let least = first.len() + rest.as_ref().map_or(0, |rest| rest.1.len());
                if let Some(count) = least.checked_sub(1) {
                    let last = self.after(value, count);
                    tests.push(self.is_nonzero(last));
                }
                if rest.is_none() {
                    let beyond = self.after(value, least);
                    tests.push(self.primitive("Not", [beyond]));
                }
            }
            _ => {}
        }
        for (inner, part) in self.inner(pattern, value) {
            tests.push(self.test(inner, part)?);
        }
        let connective = if matches!(pattern, Pattern::Either(_)) { "Either" } else { "Both" };
        let all = tests.into_iter().reduce(|a, b| self.primitive(connective, [a, b]));
        Ok(all.unwrap_or_else(|| self.build(Constructor::Bool(true), Vec::new())))
    }

    /// What each name of a pattern stands for, if it matches.
    fn bindings<'p>(
        &mut self,
        pattern: &'p Pattern,
        value: Var,
    ) -> Result<Vec<(Local, &'p Ty, Var)>> {
        let mut all = Vec::new();
        if let Pattern::Bind(local, ty, _) = pattern {
            all.push((*local, ty, value));
        }
        // The first alternative that matches has the last word.
        for (inner, part) in self.inner(pattern, value).into_iter().rev() {
            for (local, ty, var) in self.bindings(inner, part)? {
                match all.iter().position(|earlier| earlier.0 == local) {
                    None => all.push((local, ty, var)),
                    Some(k) => {
                        let test = self.test(inner, part)?;
                        all[k].2 = self.primitive("Select", [test, var, all[k].2]);
                    }
                }
            }
        }
        Ok(all)
    }

    /// Declares the pattern's variables, with their values if there is one.
    pub(super) fn bind(&mut self, pattern: &Pattern, value: Option<Value>) -> Result<()> {
        let whole = match (pattern, value) {
            (_, Some(Value::Var(var))) => var,
            (Pattern::Bind(local, ty, _), value)
                if value.is_some() || self.head(ty) == Head::Iterator =>
            {
                self.locals
                    .insert(*local, value.unwrap_or_else(|| Value::Slot(Default::default())));
                return Ok(());
            }
            _ => self.unit(),
        };
        for (local, ty, var) in self.bindings(pattern, whole)? {
            let own = self.copy(var);
            let value = self.of_type(own, ty);
            self.locals.insert(local, value);
        }
        Ok(())
    }
}
