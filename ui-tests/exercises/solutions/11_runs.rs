//! Unsolved, it fails with: cannot find type `Runs`
//! A near miss has `2` for `length + 1`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn runs(items: &[u8]) -> Vec<(u8, usize)> {
    let mut found = Vec::new();
    for &item in items {
        match found.pop() {
            Some((last, length)) if last == item => found.push((item, length + 1)),
            Some(run) => found.extend([run, (item, 1)]),
            None => found.push((item, 1)),
        }
    }
    found
}

assert_type_eq!(Runs<list![]>, list![]);
assert_type_eq!(Runs<list![nat!(4)]>, list![(nat!(4), nat!(1))]);
assert_type_eq!(Runs<list![nat!(7), nat!(7), nat!(7), nat!(1)]>, list![(nat!(7), nat!(3)), (nat!(1), nat!(1))]);
assert_type_eq!(Runs<list![nat!(1), nat!(2), nat!(2), nat!(1)]>, list![(nat!(1), nat!(1)), (nat!(2), nat!(2)), (nat!(1), nat!(1))]);

fn main() {}
