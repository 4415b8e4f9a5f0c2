//! The laws of each structure, as functions that check your own type (feature `laws`).
//!
//! Each takes a [`proptest`] strategy for the type, checks the laws of the weaker structures
//! first, and returns the first broken law with a shrunk counterexample. The runs are seeded.
//! A panic, such as an overflow, breaks the law that was being checked.
//!
//! ```
//! use tyalg::laws::{self, proptest::prelude::*};
//! use tyalg::values::Integer;
//!
//! laws::euclidean_domain(any::<i64>().prop_map(Integer::from))?;
//!
//! let broken = laws::ring((1..1000).prop_map(|n| f64::from(n) / 10.0)).unwrap_err();
//! assert_eq!(broken.law, "addition is associative");
//! # Ok::<(), laws::Violation>(())
//! ```

mod algebra;
mod ideal;

pub use algebra::{
    abelian_group, commutative_ring, euclidean_domain, field, group, integral_domain, monoid, ring,
    rng,
};
pub use ideal::{coherent, strongly_discrete};
pub use proptest;

use alloc::{format, string::String};
use core::fmt;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, TestCaseError, TestError, TestRng, TestRunner};

/// A broken law.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The law's name.
    pub law: &'static str,
    /// The simplest values found that break it.
    pub counterexample: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the law \"{}\" fails for {}", self.law, self.counterexample)
    }
}

impl core::error::Error for Violation {}

/// What a check returns.
pub type Verdict = Result<(), Violation>;

fn check<S: Strategy>(law: &'static str, values: S, holds: impl Fn(S::Value) -> bool) -> Verdict {
    let config = Config {
        cases: 64,
        max_shrink_iters: 10_000,
        failure_persistence: None,
        ..Config::default()
    };
    let random = TestRng::deterministic_rng(config.rng_algorithm);
    let test = |value| if holds(value) { Ok(()) } else { Err(TestCaseError::fail(law)) };
    TestRunner::new_with_rng(config, random).run(&values, test).map_err(|error| Violation {
        law,
        counterexample: match error {
            TestError::Fail(_, value) => format!("{value:?}"),
            TestError::Abort(reason) => format!("want of values: {reason}"),
        },
    })
}
