use crate::run;
use tyalg::values::{Peano, list, logic};

#[test]
fn logic() {
    run("logic", "", |cases| {
        let (a, b) = (cases.random.bool(), cases.random.bool());
        cases.expect("Not", &[&a], logic::not(a));
        cases.expect("And", &[&a, &b], logic::and(a, b));
        cases.expect("Or", &[&a, &b], logic::or(a, b));
        cases.expect("Xor", &[&a, &b], logic::xor(a, b));
        cases.expect("If", &[&a, &1, &2], if a { 1 } else { 2 });
        let (m, n) = (a.then(|| cases.random.usize(..3)), b.then(|| cases.random.usize(..3)));
        let (first, second) = (logic::compare(&a, &b), logic::compare(&m, &n));
        cases.expect("Compare", &[&a, &b], first);
        cases.expect("Compare", &[&m, &n], second);
        cases.expect("IsLess", &[&m, &n], m < n);
        cases.expect("IsAtMost", &[&m, &n], m <= n);
        cases.expect("IsGreater", &[&(a, m), &(b, n)], (a, m) > (b, n));
        cases.expect("IsAtLeast", &[&(a, m), &(b, n)], (a, m) >= (b, n));
        cases.expect("Then", &[&first, &second], first.then(second));
        cases.expect("Opposite", &[&second], second.reverse());
        cases.expect("IsJust", &[&m], m.is_some());
        cases.expect("UnwrapOr", &[&m, &7], m.unwrap_or(7));
    });
}

#[test]
fn peano() {
    run("peano", "", |cases| {
        let [a, b, small, n] = [50, 50, 4, 3].map(|most| Peano::from(cases.random.u16(..=most)));
        cases.same(&format!("peano!({a})"), a.clone());
        cases.expect("Sum", &[&a, &b], &a + &b);
        cases.expect("TryDiff", &[&a, &b], a.diff(&b).ok());
        cases.expect("Prod", &[&small, &n], &small * &n);
        cases.expect("Pow", &[&small, &n], small.pow(&n).unwrap());
        cases.expect("Compare", &[&a, &b], a.cmp(&b));
        cases.expect("TryDivRem", &[&a, &small], a.div_rem(&small).ok());
        cases.expect("Gcd", &[&a, &b], a.gcd(&b));
        cases.expect("FoldNat", &[&"Partial<func::Sum, D3>", &1, &a], a.fold(1, |n| 3 + n));
    });
}

#[test]
fn lists() {
    let functions = "function!(Small<N: Nat> = IsLess<N, D4>; Next<N: Nat> = Sum<N, D1>;
        Both<N: Nat> = list![N, D0]; Horner<A: Nat, N: Nat> = Sum<Prod<A, D2>, N>);";
    run("lists", functions, |cases| {
        let [a, b] = [(); 2].map(|()| cases.list(12, |cases| cases.random.usize(..12)));
        let n = cases.random.usize(..12);
        cases.expect("Length", &[&a], list::length(&a));
        cases.expect("Concat", &[&a, &b], list::concat(&a, &b));
        cases.expect("Reverse", &[&a], list::reverse(&a));
        cases.expect("TryNth", &[&a, &n], list::nth(&a, n).ok().copied());
        cases.expect("Map", &[&"Compose<Small, Next>", &a], list::map(|n| n + 1 < 4, &a));
        cases.expect("Filter", &[&"Small", &a], list::filter(|&n| n < 4, &a));
        cases.expect("Fold", &[&"Horner", &n, &a], list::fold(|a, n| a * 2 + n, n, &a));
        cases.expect("FlatMap", &[&"Both", &a], list::flat_map(|&n| vec![n, 0], &a));
        cases.expect("Zip", &[&a, &b], list::zip(&a, &b));
        cases.expect("All", &[&"Small", &a], list::all(|&n| n < 4, &a));
        cases.expect("Any", &[&"Small", &a], list::any(|&n| n < 4, &a));
        cases.expect("Contains", &[&a, &n], list::contains(&a, &n));
        cases.expect("Sort", &[&a], list::sort(&a));
        cases.expect("Dedup", &[&a], list::dedup(&a));
        cases.expect("Take", &[&a, &n], list::take(&a, n).to_vec());
        cases.expect("Skip", &[&a, &n], list::skip(&a, n).to_vec());
        cases.expect("Repeat", &[&a, &(2 * n)], list::repeat(a.clone(), 2 * n));
        cases.expect("Range", &[&b.len(), &(3 * n)], list::range(b.len(), 3 * n));
        cases.expect("TryIndexOf", &[&a, &n], list::index_of(&a, &n));
        let c = list::concat(&a, &[n]);
        cases.expect("IndexOf", &[&c, &n], list::index_of(&c, &n).unwrap());
        cases.expect("Head", &[&c], *list::head(&c).unwrap());
        cases.expect("Tail", &[&c], list::tail(&c).unwrap().to_vec());
        let nested = cases.list(8, |cases| cases.list(2, |cases| cases.random.usize(..2)));
        cases.expect("Sort", &[&nested], list::sort(&nested));
        cases.expect("Dedup", &[&nested], list::dedup(&nested));
    });
}
