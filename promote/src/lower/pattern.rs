//! Matching. Every view of a term is total, so a whole pattern is tested at once.

use super::{Join, Lowerer, Value};
use crate::flow::{BlockId, Exit, Var};
use crate::primitive::Primitive;
use crate::tree::{Arm, Constructor, Expr, Local, Pattern};
use crate::ty::Ty;
use proc_macro2::Span;
use syn::{Error, Result};

/// The most ways in which a pattern with a guard may match.
const MOST_ALTERNATIVES: usize = 64;

/// One way in which an arm may be taken.
struct Case<'a> {
    pattern: Pattern,
    arm: &'a Arm,
    /// Its guard, if that is too dear to be tried together with the pattern.
    later: Option<&'a Expr>,
}

impl Lowerer<'_> {
    /// One branch chooses among all the arms up to the first whose guard needs its own.
    pub(super) fn choose(&mut self, value: &Expr, arms: &[Arm], ty: &Ty) -> Result<Value> {
        let subject = self.subject(value, arms.iter().map(|arm| &arm.pattern))?;
        let (value, end, cases) =
            (&self.as_part(subject, value.span)?, self.join(), self.cases(arms)?);
        let mut groups = cases.split_inclusive(|case| case.later.is_some()).peekable();
        while let Some(group) = groups.next() {
            let (mut choices, later) = (Vec::new(), self.block());
            for case in group {
                choices.push((self.applies(case, value)?, self.block()));
            }
            // The compiler has checked that some arm matches.
            let (tested, otherwise) = match (groups.peek(), choices.split_last()) {
                (None, Some((last, rest))) => (rest, last.1),
                _ => (&choices[..], later),
            };
            self.leave(Exit::Branch(tested.into(), otherwise));
            for (case, (_, block)) in group.iter().zip(choices) {
                self.current = block;
                self.take(case, value, later, end)?;
            }
            self.current = later;
        }
        let nothing = self.unit();
        self.leave(Exit::Return(nothing));
        Ok(self.after_join(end, ty))
    }

    /// A guard is tried again for each alternative that matches.
    fn cases<'a>(&self, arms: &'a [Arm]) -> Result<Vec<Case<'a>>> {
        let mut cases = Vec::new();
        for arm in arms {
            let later = arm.guard.as_ref().filter(|guard| !self.is_cheap(guard));
            let mut pending = vec![arm.pattern.clone()];
            let limit = cases.len() + MOST_ALTERNATIVES;
            while let Some(pattern) = pending.pop() {
                let is_split = arm.guard.is_some() || self.borrows(&pattern);
                match is_split.then(|| alternatives(&pattern, arm.has_effects)).flatten() {
                    Some(more) => pending.extend(more.into_iter().rev()),
                    None => cases.push(Case { pattern, arm, later }),
                }
                if let Some(guard) = arm.guard.as_ref().filter(|_| cases.len() > limit) {
                    let message = "cannot promote a guard on so many alternatives: split the arm";
                    return Err(Error::new(guard.span, message));
                }
            }
        }
        Ok(cases)
    }

    fn applies(&mut self, Case { pattern, arm, later }: &Case<'_>, value: &Value) -> Result<Var> {
        let test = self.test_value(pattern, value)?;
        let Some(guard) = arm.guard.as_ref().filter(|_| later.is_none()) else { return Ok(test) };
        self.bind(pattern, value.clone(), guard.span)?;
        let holds = self.value(guard)?;
        Ok(self.primitive(Primitive::Both, [test, holds]))
    }

    fn take(
        &mut self,
        case: &Case<'_>,
        value: &Value,
        otherwise: BlockId,
        end: Join,
    ) -> Result<()> {
        self.bind(&case.pattern, value.clone(), case.arm.body.span)?;
        if let Some(guard) = case.later {
            self.condition(guard, otherwise)?;
        }
        self.arm(&case.arm.body, end)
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
                    let mut rest = value;
                    for pattern in last.iter().rev() {
                        let item;
                        [item, rest] = self.split_last(rest);
                        inner.push((pattern, item));
                    }
                    inner.push((middle, self.after(rest, first.len())));
                }
                inner
            }
        }
    }

    fn after(&mut self, list: Var, count: usize) -> Var {
        (0..count).fold(list, |list, _| self.primitive(Primitive::Tail, [list]))
    }

    /// Whether the value matches. What it points to is read only if the pattern looks at that.
    pub(super) fn test_value(&mut self, pattern: &Pattern, value: &Value) -> Result<Var> {
        let term = match (pattern, value.shell()) {
            (Pattern::Take(_, inner), Some(shell)) if inner.iter().all(Pattern::is_blind) => shell,
            _ => self.settle(value.clone(), Span::call_site())?,
        };
        self.test(pattern, term)
    }

    fn test(&mut self, pattern: &Pattern, value: Var) -> Result<Var> {
        let mut tests = self.own_tests(pattern, value)?;
        for (inner, part) in self.inner(pattern, value) {
            tests.push(self.test(inner, part)?);
        }
        let connective =
            if matches!(pattern, Pattern::Either(_)) { Primitive::Either } else { Primitive::Both };
        let all = tests.into_iter().reduce(|a, b| self.primitive(connective, [a, b]));
        Ok(all.unwrap_or_else(|| self.constant(Constructor::Bool(true))))
    }

    /// What the pattern asks of the value, apart from the patterns inside it.
    fn own_tests(&mut self, pattern: &Pattern, value: Var) -> Result<Vec<Var>> {
        let test = match pattern {
            Pattern::Compare(operator, constant) => {
                let operands = [value, self.value(constant)?];
                self.binary(*operator, operands, [&constant.ty; 2], constant.span)?
            }
            Pattern::Take(Constructor::Bool(true), _) => value,
            Pattern::Take(Constructor::Some | Constructor::Ok, _) => self.is_nonzero(value),
            Pattern::Take(Constructor::Bool(false) | Constructor::None | Constructor::Err, _) => {
                self.not(value)
            }
            Pattern::Take(ordering @ Constructor::Ordering(_), _) => {
                let operands = [value, self.constant(*ordering)];
                self.primitive(Primitive::NatEqual, operands)
            }
            &Pattern::Take(Constructor::Variant(id, k), _)
                if self.program.data[id].variants.len() > 1 =>
            {
                let operands =
                    [value, self.natural(self.program.data[id].variants[k].discriminant)];
                self.primitive(Primitive::NatEqual, operands)
            }
            Pattern::List(first, rest) => {
                let least = first.len() + rest.as_ref().map_or(0, |rest| rest.1.len());
                let last = least.checked_sub(1).map(|count| self.after(value, count));
                let beyond = rest.is_none().then(|| self.after(value, least));
                let tests =
                    [last.map(|last| self.is_nonzero(last)), beyond.map(|more| self.not(more))];
                return Ok(tests.into_iter().flatten().collect());
            }
            _ => return Ok(Vec::new()),
        };
        Ok(vec![test])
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
                        all[k].2 = self.primitive(Primitive::Select, [test, var, all[k].2]);
                    }
                }
            }
        }
        Ok(all)
    }

    /// Declares the pattern's variables, as copies of the parts of a term.
    pub(super) fn bind_term(&mut self, pattern: &Pattern, whole: Var) -> Result<()> {
        for (local, ty, var) in self.bindings(pattern, whole)? {
            let own = self.copy(var);
            let value = self.of_type(own, ty);
            self.locals.insert(local, value);
        }
        Ok(())
    }
}

/// The pattern with each case in the place of its first `|` that can make a difference to a guard.
fn alternatives(pattern: &Pattern, has_effects: bool) -> Option<Vec<Pattern>> {
    let mut copy = pattern.clone();
    if let Pattern::Either(cases) = pattern {
        return (has_effects || binds(&mut copy)).then(|| cases.clone());
    }
    let mut parts = copy.parts_mut().into_iter().enumerate();
    let (k, cases) = parts.find_map(|(k, part)| Some((k, alternatives(part, has_effects)?)))?;
    let with = |case| {
        *copy.parts_mut()[k] = case;
        copy.clone()
    };
    Some(cases.into_iter().map(with).collect())
}

fn binds(pattern: &mut Pattern) -> bool {
    matches!(pattern, Pattern::Bind(..)) || pattern.parts_mut().into_iter().any(binds)
}
