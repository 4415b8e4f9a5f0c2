use tyalg::values::{AbelianGroup, Error, EuclideanDomain, Result, Ring, Rng};

#[derive(Clone, Debug, PartialEq)]
struct Bit(bool);

impl AbelianGroup for Bit {
    fn zero() -> Self {
        Self(false)
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0 != other.0)
    }
    fn negate(&self) -> Self {
        self.clone()
    }
}

impl Rng for Bit {
    fn times(&self, other: &Self) -> Self {
        Self(self.0 && other.0)
    }
}

impl Ring for Bit {
    fn one() -> Self {
        Self(true)
    }
    fn inverse(&self) -> Result<Self> {
        if self.0 { Ok(Self(true)) } else { Err(Error::DivisionByZero) }
    }
}

tyalg::impl_field!(Bit);

fn main() {
    assert_eq!(Bit(true).div_rem(&Bit(true)), Ok((Bit(true), Bit(false))));
    assert_eq!(tyalg::matrix![[1, 1, 0], [0, 1, 1], [1, 0, 1]].map(|n| Bit(*n == 1)).rank(), 2);
}
