//! Queens that do not attack each other, placed by the compiler.

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod board {
    /// Whether a queen in the next row is safe. The last one placed is the first of the list.
    fn is_safe(column: usize, placed: &[usize]) -> bool {
        placed
            .iter()
            .zip(1..)
            .all(|(&other, rows)| other != column && other.abs_diff(column) != rows)
    }

    fn completions(size: usize, placed: &[usize]) -> Vec<Vec<usize>> {
        if placed.len() == size {
            return vec![placed.to_vec()];
        }
        (0..size)
            .filter(|&column| is_safe(column, placed))
            .flat_map(|column| completions(size, &[&[column], placed].concat()))
            .collect()
    }

    /// Each solution, as the column of the queen in every row.
    pub fn queens(size: usize) -> Vec<Vec<usize>> {
        completions(size, &[])
    }
}

type Solutions = board::Queens<nat!(6)>;
assert_type_eq!(Length<Solutions>, nat!(4));

fn main() {
    let solutions: Vec<Vec<usize>> = Solutions::reify();
    for solution in &solutions {
        for &column in solution {
            println!("{}Q{}", ". ".repeat(column), " .".repeat(solution.len() - 1 - column));
        }
        println!();
    }
    assert_eq!(solutions, board::queens(6));
}
