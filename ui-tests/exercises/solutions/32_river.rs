//! Unsolved, it fails with: `river`
//! A near miss has ` && true` for ` && is_safe(there, with)`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod river {
    /// The sheep and the wolves on the boat's bank, and whether that is the far one.
    type State = (u8, u8, bool);

    fn is_safe(sheep: u8, wolves: u8) -> bool {
        sheep == 0 || sheep >= wolves
    }

    fn moves(n: u8, seats: u8, (sheep, wolves, is_far): State) -> Vec<State> {
        let mut found = Vec::new();
        for s in 0..=sheep.min(seats) {
            for w in 0..=wolves.min(seats - s) {
                let (there, with) = (n - sheep + s, n - wolves + w);
                if s + w > 0 && is_safe(sheep - s, wolves - w) && is_safe(there, with) {
                    found.push((there, with, !is_far));
                }
            }
        }
        found
    }

    pub fn crossings(n: u8, seats: u8) -> Option<u8> {
        let (mut seen, mut latest, mut count) = (vec![(n, n, false)], vec![(n, n, false)], 0);
        while !latest.contains(&(n, n, true)) {
            let mut next = Vec::new();
            for state in latest.iter().flat_map(|&state| moves(n, seats, state)) {
                if !seen.contains(&state) {
                    seen.push(state);
                    next.push(state);
                }
            }
            next.first()?;
            (latest, count) = (next, count + 1);
        }
        Some(count)
    }
}

assert_type_eq!(river::Crossings<nat!(1), nat!(2)>, Just<nat!(1)>);
assert_type_eq!(river::Crossings<nat!(2), nat!(2)>, Just<nat!(5)>);
assert_type_eq!(river::Crossings<nat!(3), nat!(2)>, Just<nat!(11)>);
assert_type_eq!(river::Crossings<nat!(4), nat!(2)>, Nothing);
assert_type_eq!(river::Crossings<nat!(4), nat!(3)>, Just<nat!(9)>);

fn main() {}
