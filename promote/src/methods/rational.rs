//! `Rational`

impl Rational {
    pub fn new(top: Integer, bottom: Integer) {
        (top as Self).divide(bottom as Self)
    }
    pub fn numerator(&self) -> Integer {
        types::Head(self)
    }
    pub fn denominator(&self) -> Integer {
        types::Tail(self)
    }
}

#[scoped]
impl Ring {
    pub fn divide(&self, other: &Self) {
        outcome(if other == 0 { None } else { Some(self / other) })
    }
    pub fn inverse(&self) {
        outcome(if self == 0 { None } else { Some(1 / self) })
    }
}
