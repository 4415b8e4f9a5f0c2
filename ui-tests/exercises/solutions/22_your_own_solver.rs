//! Hint: A queen D rows away attacks if the columns differ by 0, D or −D. For `Extend`, filter the columns and map them onto the board, as chapter 3 does with cubes.
//! Unsolved, it fails with: the types are not equal
#![allow(dead_code, unused_imports)]
use tyalg::prelude::*;

type Columns = list![int!(0), int!(1), int!(2), int!(3)];
type Distances = list![int!(1), int!(2), int!(3)];

/// Whether a queen at `Column` is attacked by one at `Other`, that many rows away.
struct Attacks<Column>(Column);

impl<Column: Int, Other: Int, Distance: Int> Func<(Other, Distance)> for Attacks<Column> {
    type Output = IsZero<calc!((Column - Other) * ((Column - Other) ^ 2 - Distance ^ 2))>;
}

function! {
    IsSafe<Board: List, Column> where [Zip<Board, Distances>: CanTestAny<Attacks<Column>>] =
        Not<Any<Attacks<Column>, Zip<Board, Distances>>>;

    Place<Board, Column> = HCons<Column, Board>;

    Extend<Board> where [Columns: CanFilter<Partial<IsSafe, Board>, Output: CanMap<Partial<Place, Board>>>] =
        Map<Partial<Place, Board>, Filter<Partial<IsSafe, Board>, Columns>>;
}

type Next<Boards> = FlatMap<Extend, Boards>;

assert_type_eq!(Next<Next<Next<Next<list![list![]]>>>>, list![vect![2, 0, 3, 1], vect![1, 3, 0, 2]]);

fn main() {}
