//! Queens that do not attack each other, placed by the compiler.

use tyalg::types::prelude::*;
use tyalg::values::Integer;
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

    /// Each solution, as the column of the queen in every row. The boards grow a row at a time.
    pub fn queens(size: usize) -> Vec<Vec<usize>> {
        let mut boards = vec![vec![]];
        for _ in 0..size {
            let extensions = |placed: Vec<usize>| {
                let safe = (0..size).filter(|&column| is_safe(column, &placed));
                safe.map(|column| [&[column], &placed[..]].concat()).collect::<Vec<_>>()
            };
            boards = boards.into_iter().flat_map(extensions).collect();
        }
        boards
    }
}

tyalg::remember! { type Solutions = board::Queens<nat!(6)>; }
assert_type_eq!(Length<Solutions>, nat!(4));

fn main() {
    let columns = |row: Vec<Integer>| Vec::from_iter(row.iter().flat_map(usize::try_from));
    let solutions = Vec::from_iter(Solutions::reify().into_iter().map(columns));
    for solution in &solutions {
        for &column in solution {
            println!("{}Q{}", ". ".repeat(column), " .".repeat(solution.len() - 1 - column));
        }
        println!();
    }
    assert_eq!(solutions, board::queens(6));
}
