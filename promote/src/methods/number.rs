//! Every kind of number, with the methods of tyalg's ring traits.

impl Everything {
    pub fn try_from(value: U) -> Result<Self, V> {
        value.try_into()
    }
    pub fn try_into(self) -> Result<U, TryFromIntError> {
        self.fitted().ok_or(types::AsError(6 + u8::from(self < 0)))
    }

    fn fitted(self) -> Option<U> {
        let wide = self as Integer;
        if U::MIN as Integer <= wide && wide <= U::MAX as Integer {
            Some(types::Convert(wide))
        } else {
            None
        }
    }
}

#[scoped]
impl Zero {
    pub fn zero() -> Self {
        0
    }
    pub fn is_zero(&self) -> bool {
        types::Not(self)
    }
}

#[scoped]
impl One {
    pub fn one() -> Self {
        1
    }
    pub fn is_one(&self) -> bool {
        self == 1
    }
}

#[scoped]
impl AbelianGroup {
    pub fn plus(&self, other: &Self) -> Self {
        self + other
    }
    pub fn minus(&self, other: &Self) -> Self {
        self - other
    }
    pub fn negate(&self) -> Self {
        -self
    }
}

#[scoped]
impl Rng {
    pub fn times(&self, other: &Self) -> Self {
        self * other
    }
}

#[scoped]
impl Pow {
    pub fn pow(self, n: Exponent) -> Self {
        types::Raise(self, n)
    }
}

#[scoped]
impl Abs {
    pub fn is_negative(self) -> bool {
        self < 0
    }
    pub fn abs(self) -> Self {
        if self < 0 { -self } else { self }
    }
}

#[scoped]
impl Sign {
    pub fn is_positive(self) -> bool {
        self > 0
    }
    pub fn signum(self) -> Self {
        if self < 0 {
            -1
        } else if self == 0 {
            0
        } else {
            1
        }
    }
}
