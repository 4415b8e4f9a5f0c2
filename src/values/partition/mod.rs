//! Multisets, and the ways to split them.
//!
//! Each iterator is lazy, yields each result once, and generates nothing that it throws away.
//! Its memory is that of one result.
//!
//! The empty multiset, the zero vector and 0 have one partition, which has no parts. The number
//! 1 has no prime factors, the divisor 1, and one factorization, which has no factors. Factoring
//! 0 is an error.
//!
//! ```
//! use tyalg::values::partition::{Multiset, factorizations, partitions};
//!
//! assert!(partitions(3).eq([vec![3], vec![1, 2], vec![1, 1, 1]]));
//! assert_eq!(Multiset::new([2, 2, 3]).partitions().count(), 4);
//! assert_eq!(factorizations(24)?.count(), 7);
//! # Ok::<(), tyalg::values::Error>(())
//! ```

mod count;
mod factor;
mod integer;
mod multiset;
mod vector;

pub use count::{
    count_partitions, count_set_partitions, count_vector_partitions, count_vector_partitions_into,
};
pub use factor::{count_divisors, count_factorizations, divisors, factorizations, prime_factors};
pub use integer::{Partitions, partitions};
pub use multiset::{Multiset, set_partitions};
pub use vector::{VectorPartitions, vector_partitions, vector_partitions_into, vectors_within};
