//! ★★★ (chapter 12)
//! Write a solver. Place four queens on a 4×4 board so that none attacks another.
//! A board is the list of its queens' columns, the newest row first. Finish `Attacks` and `Extend`.
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Columns = list![int!(0), int!(1), int!(2), int!(3)];
type Distances = list![int!(1), int!(2), int!(3)];

/// Whether a queen at `Column` is attacked by one at `Other`, that many rows away.
struct Attacks<Column>(Column);

impl<Column: Int, Other: Int, Distance: Int> Func<(Other, Distance)> for Attacks<Column> {
    type Output = False;
}

function! {
    IsSafe<Board: List, Column> where [Zip<Board, Distances>: CanTestAny<Attacks<Column>>] =
        Not<Any<Attacks<Column>, Zip<Board, Distances>>>;

    Place<Board, Column> = HCons<Column, Board>;

    Extend<Board> = list![Board];
}

type Next<Boards> = FlatMap<Extend, Boards>;

assert_type_eq!(Next<Next<Next<Next<list![list![]]>>>>, list![vect![2, 0, 3, 1], vect![1, 3, 0, 2]]);

fn main() {}
