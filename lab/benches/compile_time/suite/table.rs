//! A 30×30 table of common subsequences

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn common(size: usize) -> usize {
    let a: Vec<usize> = (0..size).map(|k| k * k % 7).collect();
    let b: Vec<usize> = (0..size).map(|k| (3 * k + 1) % 5).collect();
    let mut table = vec![vec![0; size + 1]; size + 1];
    for i in 0..size {
        for j in 0..size {
            table[i + 1][j + 1] =
                if a[i] == b[j] { table[i][j] + 1 } else { table[i][j + 1].max(table[i + 1][j]) };
        }
    }
    table[size][size]
}

assert_type_eq!(Common<nat!(30)>, nat!(18));

fn main() {}
