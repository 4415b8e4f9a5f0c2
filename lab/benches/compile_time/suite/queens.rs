//! Eight queens

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod board {
    fn attacks(column: usize, other: usize, distance: usize) -> bool {
        column == other || column + distance == other || other + distance == column
    }

    fn is_safe(column: usize, placed: &[usize], distance: usize) -> bool {
        match placed {
            [] => true,
            [other, rest @ ..] => {
                !attacks(column, *other, distance) && is_safe(column, rest, distance + 1)
            }
        }
    }

    fn completions(size: usize, placed: &[usize], rows: usize) -> usize {
        if rows == 0 {
            return 1;
        }
        (0..size)
            .filter(|column| is_safe(*column, placed, 1))
            .map(|column| completions(size, &[&[column], placed].concat(), rows - 1))
            .sum()
    }

    pub fn queens(size: usize) -> usize {
        completions(size, &[], size)
    }
}

assert_type_eq!(board::Queens<nat!(8)>, nat!(92));

fn main() {}
