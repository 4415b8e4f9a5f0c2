//! A knight's distances on a 12×12 board, breadth first

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn farthest(size: i32) -> u32 {
    let mut distances = vec![None; (size * size) as usize];
    let (mut queue, mut farthest) = (vec![(0, 0)], 0);
    distances[0] = Some(0);
    while !queue.is_empty() {
        let (x, y) = queue.remove(0);
        farthest = distances[(x * size + y) as usize].unwrap();
        for (dx, dy) in [(1, 2), (2, 1), (2, -1), (1, -2), (-1, -2), (-2, -1), (-2, 1), (-1, 2)] {
            let (x, y) = (x + dx, y + dy);
            if (0..size).contains(&x) && (0..size).contains(&y) {
                let square = (x * size + y) as usize;
                if distances[square].is_none() {
                    distances[square] = Some(farthest + 1);
                    queue.push((x, y));
                }
            }
        }
    }
    farthest
}

assert_type_eq!(Farthest<int!(12)>, nat!(8));

fn main() {}
