//! The compiler's recursion limit, and how generated code shares it out.
//!
//! Code that calls code stands one *level* deeper. A function whose depth is known needs no care.
//! One that is *deep*, since it reaches a recursion or a long chain of calls, carries in its gate
//! the room that is left, and a call for which there is none is put off: see the library's `stack`.

use super::value::Value;
use crate::compiler::{Solver, USUAL_LIMIT};
use crate::primitive::Primitive;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// No number of so few digits is refused. The library has the same figure.
const NARROW: usize = 10;

/// How deep a piece of code stands within its function.
#[derive(Clone, Copy, PartialEq)]
pub struct Level {
    pub count: usize,
    /// Whether it may follow turns of a loop. The count is then from the last of them.
    pub is_looping: bool,
}

impl Level {
    pub const ENTRY: Self = Self { count: 1, is_looping: false };
    /// It is inside the function's entry, and inside the step.
    pub const STATE: Self = Self { count: 3, is_looping: false };
    pub const TURN: Self = Self { count: 1, is_looping: true };

    pub fn next(self) -> Self {
        Self { count: self.count + 1, ..self }
    }

    pub fn max(self, other: Self) -> Self {
        Self { count: self.count.max(other.count), is_looping: self.is_looping || other.is_looping }
    }

    /// Whether a deep call may be made from here. Each then costs so little that 26 fit.
    pub fn is_shallow(self) -> bool {
        !self.is_looping && self.count <= Self::STATE.count
    }
}

/// The kinds of arithmetic, by how deep they go.
#[derive(Clone, Copy, PartialEq)]
pub enum Work {
    /// To add, subtract or compare.
    Natural,
    Signed,
    Product,
    /// A division of naturals, by its dividend. Its divisor, and any division of integers, cost more.
    Quotient,
    Divisor,
    /// To keep the last bits.
    Wrap,
    /// Bit operations, greatest common divisors, roots and logarithms.
    Long,
    Shift,
    Power,
    /// Any operator on fractions.
    Fraction,
    PowerOfFraction,
}

/// What things cost of the recursion limit, under one trait solver.
pub struct Costs {
    level: usize,
    /// A deep call, beside its levels.
    call: usize,
    /// Whether steps are `where` clauses: see the library's `Burst`. There is then little depth to
    /// spare, so a deep function takes one burst itself, and leaves its other steps to the stack.
    pub is_flat: bool,
    /// How many steps a deep function takes in its entry, where they stand least deep.
    first_steps: usize,
    /// What the early steps cost more than those, and then the late ones.
    steps: [usize; 2],
    /// The algorithms that go once through a number, and then all the others.
    algorithms: [usize; 2],
    /// The stack of frames, while it runs one.
    pub stack: usize,
    /// How many levels the turns of a loop may take between two pauses.
    turns: usize,
    /// How many projections may stand inside each other in one piece of code.
    nesting: usize,
    /// The greatest depth of a function that is not deep.
    pub tallest: usize,
}

// These were found by searching for the least `recursion_limit` under which a program compiles.

const TODAY: Costs = Costs {
    level: 1,
    call: 0,
    is_flat: false,
    first_steps: 12,
    steps: [4, 4],
    algorithms: [22, 52],
    stack: 14,
    turns: 10,
    nesting: usize::MAX,
    tallest: 36,
};

const NEXT: Costs = Costs {
    level: 2,
    call: 4,
    is_flat: true,
    first_steps: 0,
    steps: [16, 0],
    algorithms: [40, 54],
    stack: 36,
    turns: 3,
    nesting: 7,
    tallest: 24,
};

/// What has been learnt of a function by writing it.
#[derive(Clone, Copy, Default)]
pub struct Shape {
    pub is_deep: bool,
    /// The most that it takes of the limit, with the functions that it calls and are not deep.
    pub height: usize,
    /// The deepest level from which a loop takes its next turn without a pause, if any does.
    pub turn: usize,
    pub has_states: bool,
    /// Whether a loop may pause before it has used its turns.
    pub is_interrupted: bool,
    /// How many of its branches use up a turn on every arm, though only some arms take one.
    pub wasteful: usize,
}

impl Costs {
    pub fn of(solver: Solver) -> &'static Self {
        match solver {
            Solver::Today => &TODAY,
            Solver::Next => &NEXT,
        }
    }

    /// The result of a state, within the limit that this site has.
    pub fn finish(&self, state: Value, site: &Ident, is_deep: bool) -> Value {
        if self.is_flat {
            return Value::structure(format_ident!("{site}Steps"), vec![state]);
        }
        let first_steps = if is_deep { self.first_steps } else { 0 };
        let state = (0..first_steps).fold(state, |state, _| self.burst(state, 0));
        Value::primitive(Primitive::Finish, vec![state, Value::constant(site)])
    }

    /// A state after the few steps that a deep function takes itself, where steps are flat.
    pub fn first_burst(&self, state: Value) -> Value {
        self.burst(state, 1)
    }

    /// The state after a burst of this rank.
    fn burst(&self, state: Value, rank: u32) -> Value {
        if !self.is_flat {
            let name = format_ident!("After{rank}");
            return Value::structure(quote!(__::#name), vec![state]);
        }
        let burst = (0..rank).fold(quote!(__::Single), |inner, _| quote!(__::Wide<#inner>));
        Value::primitive(Primitive::AfterBurst, vec![state, Value::constant(burst)])
    }

    /// Whether a value is worth a piece of its own, where it has a name.
    pub fn is_large(&self, value: &Value) -> bool {
        value.is_large() || value.nesting() > self.nesting
    }

    pub fn levels(&self, count: usize) -> usize {
        count * self.level
    }

    /// A deep call from this level.
    pub fn call(&self, level: usize, may_have_paused: bool) -> usize {
        self.levels(level) + self.call + if may_have_paused && self.is_flat { 10 } else { 0 }
    }

    /// How many turns a loop may take in one step.
    pub fn turns(&self, shape: Shape) -> usize {
        let most = match shape {
            Shape { is_deep: true, .. } if self.is_flat => 1,
            Shape { is_interrupted: true, .. } => 3,
            _ => 8,
        };
        self.turns.checked_div(shape.turn).map_or(1, |more| most.min(1 + more))
    }

    /// How many steps are sure to be enough for so many turns.
    pub fn steps(&self, shape: Shape, turns: usize) -> usize {
        let each = if shape.is_interrupted { 1 } else { self.turns(shape) };
        (turns * (1 + shape.wasteful)).div_ceil(each)
    }

    /// What its steps, and the turns of each, add to a function's height.
    pub fn stepping(&self, shape: Shape) -> usize {
        let early = if shape.is_deep && !self.is_flat { 0 } else { self.steps[0] };
        early + self.levels(Level::STATE.count - 1 + (self.turns(shape) - 1) * shape.turn)
    }

    /// The room that a deep call must leave for algorithms.
    pub fn reserve(&self, is_laborious: bool) -> usize {
        self.algorithms[usize::from(is_laborious)]
    }

    /// The levels that it takes, and the tenths of one that each digit adds.
    pub fn of_work(&self, work: Work) -> [usize; 2] {
        let [today, next] = match work {
            Work::Natural => [[2, 10], [14, 30]],
            Work::Signed => [[6, 10], [24, 30]],
            Work::Product => [[4, 10], [6, 28]],
            Work::Quotient => [[11, 10], [20, 30]],
            Work::Divisor => [[11, 10], [40, 30]],
            Work::Wrap => [[11, 10], [40, 30]],
            Work::Long => [[16, 10], [40, 35]],
            Work::Shift => [[16, 10], [40, 30]],
            Work::Power | Work::PowerOfFraction => [[12, 10], [30, 28]],
            Work::Fraction => [[20, 10], [50, 30]],
        };
        if self.is_todays() { today } else { next }
    }

    pub fn is_todays(&self) -> bool {
        self.level == TODAY.level
    }

    /// Whether there is surely room for it, at the bottom of a recursion or else outside any.
    pub fn always_fits(&self, work: Work, digits: usize, is_low: bool) -> bool {
        let [base, tenths] = self.of_work(work);
        let outside = USUAL_LIMIT - self.tallest - self.steps.iter().sum::<usize>() - self.turns;
        digits <= NARROW
            || base + (digits * tenths).div_ceil(10)
                <= if is_low { self.reserve(false) } else { outside }
    }

    /// What lets a function take at least so many steps, and then fail at the site. One that
    /// carries room has the alias that gives a gate its turns, and says whether it is deep.
    pub fn limit(&self, site: &Ident, steps: usize, fuel: Option<(Ident, bool)>) -> TokenStream {
        let ranks =
            if self.is_flat { wide_bursts(steps) } else { bursts(steps.saturating_sub(48)) };
        let rest = ranks.into_iter().fold(Value::symbol(quote!(S)), |s, rank| self.burst(s, rank));
        if self.is_flat {
            let alias = format_ident!("{site}Steps");
            return quote!(type #alias<S> = __::Stopped<#rest, #site>;);
        }
        let gate = Value::symbol(quote!(G));
        let less = |fuel, cost| Value::structure(fuel, vec![gate.spend(cost)]);
        // The early steps of a function that is not deep are part of its height.
        let [early, late] = match &fuel {
            Some((fuel, true)) => self.steps.map(|cost| less(fuel, cost)),
            Some((fuel, false)) => [gate.clone(), less(fuel, self.steps[1])],
            None => [gate.clone(), gate.clone()],
        };
        quote! {
            impl __::Limit for #site {
                type Early<G: __::Gate> = #early;
                type Late<G: __::Gate> = #late;
                type Rest<S: __::Term> = __::Stopped<#rest, Self>;
            }
        }
    }
}

/// The ranks of bursts that make at least so many steps and not many more. One of rank k has 6ᵏ
/// steps. The smaller come first, since they stand less deep.
fn bursts(steps: usize) -> Vec<u32> {
    let top = steps.max(6).ilog(6).min(5);
    let units = steps.div_ceil(6_usize.pow(top - 1));
    [vec![top - 1; units % 6], vec![top; units / 6]].concat()
}

/// The same for bursts of 32ᵏ steps. Each puts those before it one level deeper, so there are few.
fn wide_bursts(steps: usize) -> Vec<u32> {
    match steps.div_ceil(32_usize.pow(2)) {
        few @ ..=4 => [vec![1], vec![2; few]].concat(),
        many => [vec![1, 2], vec![3; many.div_ceil(32)]].concat(),
    }
}

/// The gate that has so much room, and so much for a call that is resumed.
pub fn open(rooms: [usize; 2]) -> Value {
    Value::structure(quote!(__::Open), rooms.map(|room| Value::natural(room as u128)).into())
}

#[cfg(test)]
mod tests {
    #[test]
    fn bursts_make_the_steps_and_at_most_a_sixth_more() {
        for steps in (0..5000).chain([50_000, 500_000]) {
            let made: usize = super::bursts(steps).iter().map(|&k| 6_usize.pow(k)).sum();
            assert!(steps <= made && made <= steps + steps / 6, "{steps}: {made}");
        }
    }
}
