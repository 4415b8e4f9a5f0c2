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
/// The most turns of a loop in one step, and the most if a turn may be cut short by a pause.
const MOST_TURNS: usize = 8;
const MOST_INTERRUPTED_TURNS: usize = 3;
/// The steps that the library's `Limit` counts as early.
const EARLY_STEPS: usize = 48;
/// A burst is so many of the rank below: nested in today's solver, and side by side in the next.
const NESTED_BURST: usize = 6;
const FLAT_BURST: usize = 32;
/// The highest rank of a nested burst that the library has.
const HIGHEST_RANK: u32 = 5;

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
    /// To add in either base.
    BitSum,
    /// Bit operations, greatest common divisors, roots and logarithms.
    Long,
    Shift,
    Power,
    /// Any operator on fractions.
    Fraction,
    PowerOfFraction,
}

/// How deep a kind of arithmetic goes.
pub struct Depth {
    /// The levels that it takes of any numbers.
    pub base: usize,
    /// The tenths of a level that each digit adds.
    pub tenths: usize,
}

/// What things cost of the recursion limit, under one trait solver.
pub struct Costs {
    solver: Solver,
    level: usize,
    /// A deep call, beside its levels.
    call: usize,
    /// What that costs more in a function that may have paused.
    paused_call: usize,
    /// Whether steps are `where` clauses: see the library's `Burst`. There is then little depth to
    /// spare, so a deep function takes one burst itself, and leaves its other steps to the stack.
    pub is_flat: bool,
    /// How many steps a deep function takes in its entry, where they stand least deep.
    first_steps: usize,
    /// What the early steps cost more than those, and the late ones more than the early.
    early_steps: usize,
    late_steps: usize,
    /// The room for an algorithm that goes once through a number, and for any other.
    plain_algorithm: usize,
    laborious_algorithm: usize,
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
    solver: Solver::Today,
    level: 1,
    call: 0,
    paused_call: 0,
    is_flat: false,
    first_steps: 12,
    early_steps: 4,
    late_steps: 4,
    plain_algorithm: 22,
    laborious_algorithm: 52,
    stack: 14,
    turns: 10,
    nesting: usize::MAX,
    tallest: 36,
};

const NEXT: Costs = Costs {
    solver: Solver::Next,
    level: 2,
    call: 4,
    paused_call: 10,
    is_flat: true,
    first_steps: 0,
    early_steps: 16,
    late_steps: 0,
    plain_algorithm: 40,
    laborious_algorithm: 54,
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
        self.levels(level) + self.call + if may_have_paused { self.paused_call } else { 0 }
    }

    /// How many turns a loop may take in one step.
    pub fn turns(&self, shape: Shape) -> usize {
        let most = match shape {
            Shape { is_deep: true, .. } if self.is_flat => 1,
            Shape { is_interrupted: true, .. } => MOST_INTERRUPTED_TURNS,
            _ => MOST_TURNS,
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
        let early = if shape.is_deep && !self.is_flat { 0 } else { self.early_steps };
        early + self.levels(Level::STATE.count - 1 + (self.turns(shape) - 1) * shape.turn)
    }

    /// The room that a deep call must leave for algorithms.
    pub fn reserve(&self, is_laborious: bool) -> usize {
        if is_laborious { self.laborious_algorithm } else { self.plain_algorithm }
    }

    pub fn of_work(&self, work: Work) -> Depth {
        use Work::*;
        match self.solver {
            Solver::Today => {
                let base = match work {
                    Natural => 2,
                    Product => 4,
                    Signed => 6,
                    Quotient | Divisor | Wrap | BitSum => 11,
                    Power | PowerOfFraction => 12,
                    Long | Shift => 16,
                    Fraction => 20,
                };
                Depth { base, tenths: 10 }
            }
            Solver::Next => match work {
                Product => Depth { base: 6, tenths: 28 },
                Natural => Depth { base: 14, tenths: 30 },
                Quotient => Depth { base: 20, tenths: 30 },
                Signed => Depth { base: 24, tenths: 30 },
                Power | PowerOfFraction => Depth { base: 30, tenths: 28 },
                Divisor | Wrap | BitSum | Shift => Depth { base: 40, tenths: 30 },
                Long => Depth { base: 40, tenths: 35 },
                Fraction => Depth { base: 50, tenths: 30 },
            },
        }
    }

    pub fn is_todays(&self) -> bool {
        self.solver == Solver::Today
    }

    /// Whether there is surely room for it, at the bottom of a recursion or else outside any.
    pub fn always_fits(&self, work: Work, digits: usize, is_low: bool) -> bool {
        let Depth { base, tenths } = self.of_work(work);
        let outside = USUAL_LIMIT - self.tallest - self.early_steps - self.late_steps - self.turns;
        digits <= NARROW
            || base + (digits * tenths).div_ceil(10)
                <= if is_low { self.reserve(false) } else { outside }
    }

    /// What lets a function take at least so many steps, and then fail at the site. One that
    /// carries room has the alias that gives a gate its turns, and says whether it is deep.
    pub fn limit(&self, site: &Ident, steps: usize, fuel: Option<(Ident, bool)>) -> TokenStream {
        let ranks = if self.is_flat {
            wide_bursts(steps)
        } else {
            bursts(steps.saturating_sub(EARLY_STEPS))
        };
        let rest = ranks.into_iter().fold(Value::symbol(quote!(S)), |s, rank| self.burst(s, rank));
        if self.is_flat {
            let alias = format_ident!("{site}Steps");
            return quote!(type #alias<S> = __::Stopped<#rest, #site>;);
        }
        let gate = Value::symbol(quote!(G));
        let less = |fuel, cost| Value::structure(fuel, vec![gate.spend(cost)]);
        // The early steps of a function that is not deep are part of its height.
        let [early, late] = match &fuel {
            Some((fuel, true)) => [self.early_steps, self.late_steps].map(|cost| less(fuel, cost)),
            Some((fuel, false)) => [gate.clone(), less(fuel, self.late_steps)],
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
    let top = steps.max(NESTED_BURST).ilog(NESTED_BURST).min(HIGHEST_RANK);
    let units = steps.div_ceil(NESTED_BURST.pow(top - 1));
    [vec![top - 1; units % NESTED_BURST], vec![top; units / NESTED_BURST]].concat()
}

/// The same for bursts of 32ᵏ steps. Each puts those before it one level deeper, so there are few.
fn wide_bursts(steps: usize) -> Vec<u32> {
    match steps.div_ceil(FLAT_BURST.pow(2)) {
        few @ ..=4 => [vec![1], vec![2; few]].concat(),
        many => [vec![1, 2], vec![3; many.div_ceil(FLAT_BURST)]].concat(),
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
