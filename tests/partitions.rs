//! Partitions against known counts, and against generating everything and removing repeats.

use std::collections::BTreeSet;
use tyalg::prelude::*;
use tyalg::values::partition::*;
use tyalg::values::{Error, Result};

assert_type_eq!(Length<tyalg::types::Partitions<nat!(10)>>, nat!(42));
assert_type_eq!(Length<MultisetPartitions<vect![1, 1, 2, 2, 3, 3]>>, nat!(66));
assert_type_eq!(Length<MultisetPartitions<vect![2, 2, 3]>>, nat!(4));
assert_type_eq!(Length<SubMultisets<vect![2, 2, 3, 3]>>, nat!(9));
assert_type_eq!(
    (Length<Factorizations<nat!(24)>>, Length<Factorizations<nat!(30)>>),
    (nat!(7), nat!(5))
);
assert_type_eq!(
    (PrimeFactors<nat!(1)>, Divisors<nat!(1)>, Factorizations<nat!(1)>),
    (list![], list![nat!(1)], list![list![]])
);
assert_type_eq!(
    PrimeFactors<nat!(2_000_006_000)>,
    vect![in Naturals; 2, 2, 2, 2, 5, 5, 5, 1000003]
);

#[test]
fn worked_examples_hold() -> Result<()> {
    let expected = "[[[2, 1]], [[1, 0], [1, 1]], [[0, 1], [2, 0]], [[0, 1], [1, 0], [1, 0]]]";
    assert_eq!(format!("{:?}", Vec::from_iter(vector_partitions(&[2, 1]))), expected);
    assert_eq!(show::<tyalg::types::VectorPartitions<vect![2, 1]>>(), expected);
    assert_eq!(Multiset::new([2, 2, 3]).partitions().count(), 4);
    assert_eq!(Multiset::new([1, 1, 2, 2, 3, 3]).partitions().count(), 66);
    assert_eq!(Multiset::new([2, 2, 3, 3]).sub_multisets().count(), 9);
    let counts = [1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42, 56, 77, 101, 135, 176, 231, 297, 385, 490];
    for (n, count) in counts.into_iter().enumerate().chain([(30, 5604)]) {
        assert_eq!((partitions(n).count(), count_partitions(n)?), (count, count.into()));
        assert!(partitions(n).eq(vector_partitions(&[n]).map(|parts| parts.concat())));
    }
    for (n, count) in [1, 1, 2, 5, 15, 52, 203, 877, 4140, 21147, 115975].into_iter().enumerate() {
        assert_eq!(
            (set_partitions(&vec![(); n]).count(), count_set_partitions(n)?),
            (count, count.into())
        );
    }
    for (n, count) in [(30, 5), (24, 7), (1 << 30, 5604)] {
        assert_eq!((factorizations(n)?.count(), count_factorizations(n)?), (count, count.into()));
    }
    Ok(())
}

fn canonical(mut parts: Vec<Vec<u8>>) -> Vec<Vec<u8>> {
    parts.retain(|part| !part.is_empty());
    parts.iter_mut().for_each(|part| part.sort());
    parts.sort();
    parts
}

/// The items of each of `boxes` boxes, for every way to put the items in.
fn assignments(items: &[u8], boxes: usize) -> impl Iterator<Item = Vec<Vec<u8>>> {
    (0..boxes.pow(items.len() as u32)).map(move |mut code| {
        let mut parts = vec![vec![]; boxes];
        for &item in items {
            parts[code % boxes].push(item);
            code /= boxes;
        }
        parts
    })
}

#[test]
fn multisets_agree_with_generate_and_deduplicate() -> Result<()> {
    let mut random = fastrand::Rng::with_seed(6);
    for size in (0..=6).cycle().take(35) {
        let mut items: Vec<u8> = (0..size).map(|_| random.u8(..4)).collect();
        let unordered = Multiset::from_unordered(items.clone());
        items.sort();
        assert_eq!(unordered, Multiset::new(items.clone()));
        let expected =
            Vec::from_iter(BTreeSet::from_iter(assignments(&items, size).map(canonical)));
        let mut found: Vec<_> = unordered.partitions().map(canonical).collect();
        found.sort();
        assert_eq!((&found, unordered.count_partitions()?), (&expected, expected.len().into()));
        for k in 0..size + 2 {
            assert!(
                unordered
                    .partitions_into(k)
                    .eq(unordered.partitions().filter(|parts| parts.len() == k))
            );
            assert_eq!(
                count_vector_partitions_into(unordered.counts(), k)?,
                unordered.partitions_into(k).count().into()
            );
        }
        let expected = Vec::from_iter(BTreeSet::from_iter(
            assignments(&items, 2).map(|parts| parts[0].clone()),
        ));
        let mut found: Vec<_> = Multiset::new(items).sub_multisets().collect();
        found.sort();
        assert_eq!((&found, unordered.count_sub_multisets()), (&expected, expected.len().into()));
    }
    Ok(())
}

#[test]
fn factors_agree_with_trial_division() -> Result<()> {
    for n in 1..500 {
        let expected: Vec<u64> = (1..=n).filter(|d| n % d == 0).collect();
        assert_eq!(values::list::sort(&Vec::from_iter(divisors(n)?)), expected);
        assert_eq!(count_divisors(n)?, expected.len().into());
        assert!(
            factorizations(n)?
                .all(|factors| factors.iter().product::<u64>() == n && !factors.contains(&1))
        );
    }
    Ok(())
}

#[test]
fn any_u64_is_factored() -> Result<()> {
    let mut random = fastrand::Rng::with_seed(7);
    let (p, q, r) = (4_294_967_291, 4_294_967_279, 2_642_239);
    let hard = [
        u64::MAX,
        1 << 63,
        p * q,
        p * p,
        r * r * r,
        65_521_u64.pow(4),
        18_446_744_073_709_551_557,
        614_889_782_588_491_410,
    ];
    let powers =
        (2..3000_u64).flat_map(|base| (1..64).map_while(move |power| base.checked_pow(power)));
    for n in hard.into_iter().chain(powers).chain((0..2000).map(|_| random.u64(1..))) {
        let primes = prime_factors(n)?;
        assert_eq!(primes.iter().product::<u64>(), n);
        assert!(primes.iter().all(|&p| Integer::from(p).is_prime() == Ok(true)), "{n}: {primes}");
    }
    assert_eq!(prime_factors(0), Err(Error::FactoringZero));
    Ok(())
}

/// Each of these would take years if it enumerated, or filtered, all partitions.
#[test]
fn nothing_is_generated_and_discarded() -> Result<()> {
    let many = Multiset::new([7; 200]);
    assert_eq!(many.partitions().next(), Some(vec![vec![7; 200]]));
    assert_eq!(many.partitions_into(198).count(), 2);
    assert_eq!(Multiset::new(0..40).partitions_into(39).count(), 40 * 39 / 2);
    assert_eq!(many.count_partitions()?.to_string(), "3972999029388");
    assert!(matches!(count_vector_partitions(&[usize::MAX, 9]), Err(Error::TooLarge { .. })));
    Ok(())
}

#[test]
fn vectors_within_a_bound_descend() {
    use tyalg::values::partition::vectors_within;
    let all = Vec::from_iter(vectors_within(&[2, 0, 3, 1]));
    assert_eq!((all.len(), &all[0][..]), (3 * 4 * 2, &[2, 0, 3, 1][..]));
    assert!(
        all.is_sorted_by(|a, b| a > b) && all.iter().all(|v| v[1] == 0 && v[2] <= 3 && v[3] <= 1)
    );
    assert!(vectors_within(&[]).eq([[0_usize; 0]]));
}
