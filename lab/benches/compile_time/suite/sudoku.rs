//! A 9×9 sudoku

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod sudoku {
    const N: usize = 9;
    const BOX: usize = 3;
    pub type Grid = [[u8; N]; N];

    fn fits(g: &Grid, r: usize, c: usize, d: u8) -> bool {
        let (br, bc) = (r / BOX * BOX, c / BOX * BOX);
        (0..N).all(|i| g[r][i] != d && g[i][c] != d && g[br + i / BOX][bc + i % BOX] != d)
    }

    fn fill(g: &mut Grid) -> bool {
        for r in 0..N {
            for c in 0..N {
                if g[r][c] == 0 {
                    for d in 1..=N as u8 {
                        if fits(g, r, c, d) {
                            g[r][c] = d;
                            if fill(g) {
                                return true;
                            }
                            g[r][c] = 0;
                        }
                    }
                    return false;
                }
            }
        }
        true
    }

    pub fn solve(mut g: Grid) -> Option<Grid> {
        fill(&mut g).then_some(g)
    }

    pub fn puzzle() -> Grid {
        [
            [0, 0, 3, 0, 2, 0, 6, 0, 0],
            [9, 0, 0, 3, 0, 5, 0, 0, 1],
            [0, 0, 1, 8, 0, 6, 4, 0, 0],
            [0, 0, 8, 1, 0, 2, 9, 0, 0],
            [7, 0, 0, 0, 0, 0, 0, 0, 8],
            [0, 0, 6, 7, 0, 8, 2, 0, 0],
            [0, 0, 2, 6, 0, 9, 5, 0, 0],
            [8, 0, 0, 2, 0, 3, 0, 0, 9],
            [0, 0, 5, 0, 1, 0, 3, 0, 0],
        ]
    }

    pub fn first_row() -> [u8; N] {
        solve(puzzle()).unwrap()[0]
    }
}

assert_type_eq!(
    sudoku::FirstRow,
    list![nat!(4), nat!(8), nat!(3), nat!(9), nat!(2), nat!(1), nat!(6), nat!(5), nat!(7)]
);

fn main() {}
