//! Instant Insanity

use tyalg::types::prelude::*;
use tyalg_promote::promote;

/// This follows `peers/DepthFirst.hs` function for function, and so tries the same 12,696 poses.
#[promote]
mod puzzle {
    #[derive(Clone, Copy, PartialEq)]
    pub enum Paint {
        R,
        G,
        B,
        W,
    }
    use Paint::*;

    #[derive(Clone, Copy)]
    pub struct Die(Paint, Paint, Paint, Paint, Paint, Paint);

    fn quarter(Die(u, f, r, b, l, d): Die) -> Die {
        Die(u, r, b, l, f, d)
    }

    fn third(Die(u, f, r, b, l, d): Die) -> Die {
        Die(f, r, u, l, d, b)
    }

    fn half(Die(u, f, r, b, l, d): Die) -> Die {
        Die(d, l, b, r, f, u)
    }

    fn spins(die: Die, rest: &[Die]) -> Vec<Die> {
        let twice = quarter(quarter(die));
        [&[die, quarter(die), twice, quarter(twice)], rest].concat()
    }

    fn upright(die: Die, rest: &[Die]) -> Vec<Die> {
        spins(die, &spins(half(die), rest))
    }

    fn poses(die: Die) -> Vec<Die> {
        upright(die, &upright(third(die), &upright(third(third(die)), &[])))
    }

    fn clashes(a: &Die, b: &Die) -> bool {
        a.1 == b.1 || a.2 == b.2 || a.3 == b.3 || a.4 == b.4
    }

    fn fits(pose: &Die, below: &[Die]) -> bool {
        match below {
            [] => true,
            [top, rest @ ..] => !clashes(pose, top) && fits(pose, rest),
        }
    }

    /// Every way to put the dice on the tower, before those that were found already.
    fn solve(dice: &[Die], tower: &[Die], mut found: Vec<Vec<Die>>) -> Vec<Vec<Die>> {
        let [die, rest @ ..] = dice else { return [vec![tower.to_vec()], found].concat() };
        for pose in poses(*die) {
            if fits(&pose, tower) {
                found = solve(rest, &[&[pose], tower].concat(), found);
            }
        }
        found
    }

    pub fn count() -> usize {
        let [a, b] = [Die(B, G, W, G, B, R), Die(W, G, B, W, R, R)];
        solve(&[Die(B, R, G, G, W, W), Die(G, W, R, B, R, R), b, a], &[], vec![]).len()
    }
}

assert_type_eq!(puzzle::Count, nat!(8));

fn main() {}
