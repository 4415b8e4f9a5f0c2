use crate::run;
use crate::source::Natural;
use tyalg::prelude::*;
use tyalg::values::partition::{self, Multiset};

fn naturals(numbers: impl IntoIterator<Item = u64>) -> Vec<Natural<u64>> {
    numbers.into_iter().map(Natural).collect()
}

#[test]
fn partitions() {
    run("partitions", "", |cases| {
        let (n, vector) =
            (cases.random.usize(..=10), cases.list(3, |cases| cases.random.usize(..=2)));
        cases.expect("Partitions", &[&n], Vec::from_iter(partition::partitions(n)));
        cases.expect(
            "VectorPartitions",
            &[&vector],
            Vec::from_iter(partition::vector_partitions(&vector)),
        );

        let items = cases.list(5, |cases| cases.random.usize(8..12));
        let multiset = Multiset::new(items.clone());
        cases.expect("MultisetPartitions", &[&items], Vec::from_iter(multiset.partitions()));
        cases.expect("SubMultisets", &[&items], Vec::from_iter(multiset.sub_multisets()));
        let few = cases.list(4, |cases| cases.random.usize(..3));
        cases.expect("SetPartitions", &[&few], Vec::from_iter(partition::set_partitions(&few)));
        let unordered = cases.list(4, |cases| Mod::<nat!(3)>::from(cases.random.u8(..)));
        let expected = Vec::from_iter(Multiset::from_unordered(unordered.clone()).partitions());
        cases.expect("MultisetPartitions", &[&unordered], expected);

        let (large, small) = (cases.random.u64(1..100_000), cases.random.u64(1..400));
        let primes = partition::prime_factors(large).unwrap();
        cases.expect("PrimeFactors", &[&Natural(large)], naturals(primes.iter().copied()));
        cases.expect("Divisors", &[&Natural(small)], naturals(partition::divisors(small).unwrap()));
        let factorizations = partition::factorizations(small).unwrap().map(naturals);
        cases.expect("Factorizations", &[&Natural(small)], Vec::from_iter(factorizations));
    });
}
