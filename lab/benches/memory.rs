//! Heap use at run time: `cargo bench -p tyalg-lab --bench memory`.

use std::hint::black_box;
use tyalg::prelude::*;
use tyalg::values::partition::{Multiset, partitions};

fn report<T>(name: &str, work: impl FnOnce() -> T) {
    let heap = allocation_counter::measure(|| drop(black_box(work())));
    println!("| {name} | {} | {} |", heap.count_total, heap.bytes_max);
}

fn floats<N: Dim>() -> impl Sized {
    let a = black_box(Matrix::<f64, N, N>::from_fn(|i, j| 1.0 / (1 + i + j) as f64));
    (&a * &a, a.inverse().unwrap(), a.determinant())
}

fn main() {
    println!("| Work | Allocations | Peak bytes |\n|---|---|---|");
    report("`f64` product, inverse and determinant, 2×2 to 8×8", || {
        let small = (floats::<nat!(2)>(), floats::<nat!(3)>(), floats::<nat!(4)>());
        (small, floats::<nat!(5)>(), floats::<nat!(6)>(), floats::<nat!(7)>(), floats::<nat!(8)>())
    });
    for n in [20, 60] {
        let count = partitions(n).count();
        report(&format!("the {count} partitions of {n}"), || partitions(n).map(black_box).count());
    }
    for kinds in [2, 4] {
        let multiset = Multiset::new((0..3 * kinds).map(|k| k / 3));
        let count = multiset.partitions().count();
        report(&format!("the {count} partitions of {kinds} triples"), || {
            multiset.partitions().map(black_box).count()
        });
    }
}
