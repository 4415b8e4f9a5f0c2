//! Primitive integers. Only these methods know how wide one is.

impl Signed {
    pub fn unsigned_abs(self) -> Unsigned {
        types::Magnitude(self)
    }
}

impl Unsigned {
    pub fn div_ceil(self, other: Self) -> Self {
        self / other + Self::from(self % other != 0)
    }
    pub fn is_multiple_of(self, other: Self) -> bool {
        if other == 0 { self == 0 } else { self % other == 0 }
    }
    pub fn is_power_of_two(self) -> bool {
        self.count_ones() == 1
    }
}

#[scoped]
impl EuclideanDomain {
    pub fn gcd(&self, other: &Self) -> Self {
        types::Gcd(self, other)
    }
}

impl Word {
    pub fn abs_diff(self, other: Self) -> Unsigned {
        types::Magnitude(self as Integer - other as Integer)
    }
    pub fn div_euclid(self, other: Self) -> Self {
        types::Convert(self as Integer / other as Integer)
    }
    pub fn rem_euclid(self, other: Self) -> Self {
        types::Convert(self as Integer % other as Integer)
    }
    pub fn isqrt(self) -> Self {
        assert!(self >= 0, "cannot take the square root of a negative number");
        types::SquareRoot(self)
    }
    pub fn ilog2(self) -> u32 {
        assert!(self > 0, "cannot take the logarithm of a number that is not positive");
        types::Logarithm(self)
    }
    pub fn count_ones(self) -> u32 {
        let (rest, ones) = (self as Unsigned, 0);
        while rest != 0 {
            (rest, ones) = (rest / 2, ones + u32::from(rest % 2));
        }
        ones
    }
    pub fn checked_add(self, other: Self) -> Option<Self> {
        (self as Integer + other as Integer).fitted()
    }
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        (self as Integer - other as Integer).fitted()
    }
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        (self as Integer * other as Integer).fitted()
    }
    pub fn checked_pow(self, n: u32) -> Option<Self> {
        if n > Self::BITS && (self as Integer).abs() > 1 { None } else { self.pow(n).fitted() }
    }
    pub fn checked_div(self, other: Self) -> Option<Self> {
        if other == 0 { None } else { (self / other).fitted() }
    }
    pub fn checked_rem(self, other: Self) -> Option<Self> {
        self.checked_div(other).map(|_| self % other)
    }
    pub fn saturating_add(self, other: Self) -> Self {
        (self + other).max(Self::MIN).min(Self::MAX)
    }
    pub fn saturating_mul(self, other: Self) -> Self {
        (self * other).max(Self::MIN).min(Self::MAX)
    }
    pub fn saturating_sub(self, other: Self) -> Self {
        let exact = self as Integer - other as Integer;
        types::Convert(exact.max(Self::MIN as Integer).min(Self::MAX as Integer))
    }
    pub fn wrapping_add(self, other: Self) -> Self {
        (self as Integer + other as Integer) as Self
    }
    pub fn wrapping_sub(self, other: Self) -> Self {
        (self as Integer - other as Integer) as Self
    }
    pub fn wrapping_mul(self, other: Self) -> Self {
        (self as Integer * other as Integer) as Self
    }
}
