//! The factorizations of a number are the partitions of its multiset of primes.

use tyalg::prelude::*;
use tyalg::values::partition::{count_factorizations, factorizations};

type N = nat!(24);

fn main() -> values::Result<()> {
    println!("primes:         {}", show::<PrimeFactors<N>>());
    println!("partitions:     {}", show::<MultisetPartitions<PrimeFactors<N>>>());
    println!("factorizations: {}", show::<Factorizations<N>>());

    let at_run_time = format!("{:?}", Vec::from_iter(factorizations(N::U64)?));
    println!("at run time:    {at_run_time}");
    assert_eq!(show::<Factorizations<N>>(), at_run_time);

    // Values go much further, because they are lazy and count without listing.
    let large = 10_u64.pow(18);
    println!("\n10^18 has {} factorizations. The first are:", count_factorizations(large)?);
    factorizations(large)?.take(3).for_each(|factors| println!("  {factors:?}"));
    Ok(())
}
