//! SEND + MORE

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod money {
    pub fn solve() -> Option<(u32, u32, u32)> {
        let m = 1;
        for d in 0..10 {
            for e in 0..10 {
                let y = (d + e) % 10;
                if !distinct(&[m, d, e, y]) {
                    continue;
                }
                for n in 0..10 {
                    for r in 0..10 {
                        if (n + r + (d + e) / 10) % 10 != e || !distinct(&[m, d, e, y, n, r]) {
                            continue;
                        }
                        for o in 0..10 {
                            for s in 1..10 {
                                let send = number(&[s, e, n, d]);
                                let more = number(&[m, o, r, e]);
                                let money = number(&[m, o, n, e, y]);
                                if send + more == money && distinct(&[s, e, n, d, m, o, r, y]) {
                                    return Some((send, more, money));
                                }
                            }
                        }
                    }
                }
            }
        }
        None
    }
    fn number(ds: &[u32]) -> u32 {
        ds.iter().fold(0, |a, d| 10 * a + d)
    }
    fn distinct(ds: &[u32]) -> bool {
        ds.iter().enumerate().all(|(i, d)| !ds[..i].contains(d))
    }
}
assert_type_eq!(money::Solve, Just<(nat!(9567), nat!(1085), nat!(10652))>);

fn main() {}
