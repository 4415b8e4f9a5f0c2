//! Unsolved, it fails with: cannot find type `Change`
//! A near miss has `options.last()` for `options.min()`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn change(coins: &[usize], amount: usize) -> Option<usize> {
    let mut best = vec![Some(0)];
    for total in 1..=amount {
        let options = coins.iter().filter(|&&coin| coin <= total).filter_map(|coin| best[total - coin]);
        let fewest = options.min().map(|count| count + 1);
        best.push(fewest);
    }
    best[amount]
}

assert_type_eq!(Change<list![], nat!(0)>, Just<nat!(0)>);
assert_type_eq!(Change<list![nat!(1), nat!(3), nat!(4)], nat!(6)>, Just<nat!(2)>);
assert_type_eq!(Change<list![nat!(4), nat!(6)], nat!(9)>, Nothing);
assert_type_eq!(Change<list![nat!(1), nat!(5), nat!(10), nat!(25)], nat!(37)>, Just<nat!(4)>);
assert_type_eq!(Change<list![nat!(5), nat!(7), nat!(11)], nat!(29)>, Just<nat!(3)>);

fn main() {}
