//! `Integer`

#[scoped]
impl EuclideanDomain {
    pub fn gcd(&self, other: &Self) -> Self {
        types::Gcd(self, other)
    }
    pub fn lcm(&self, other: &Self) -> Self {
        if other == 0 { 0 } else { (self / self.gcd(other) * other).abs() }
    }
    pub fn quot(&self, other: &Self) {
        outcome(if other == 0 { None } else { Some(self / other) })
    }
    pub fn div_rem(&self, other: &Self) {
        outcome(if other == 0 { None } else { Some((self / other, self % other)) })
    }
}

impl Whole {
    pub fn sqrt(&self) -> Result<Self, OtherError> {
        outcome(if self < 0 { None } else { Some(types::SquareRoot(self)) })
    }
}
