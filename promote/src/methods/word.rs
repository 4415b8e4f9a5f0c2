//! Primitive integers. Only these methods know how wide one is.

impl Signed {
    pub fn unsigned_abs(self) -> Unsigned {
        types::Magnitude(self)
    }
    pub fn checked_abs(self) -> Option<Self> {
        self.unsigned_abs().fitted()
    }
    pub fn saturating_abs(self) -> Self {
        self.checked_abs().unwrap_or(Self::MAX)
    }
    pub fn saturating_neg(self) -> Self {
        self.checked_neg().unwrap_or(Self::MAX)
    }
    pub fn wrapping_abs(self) -> Self {
        self.unsigned_abs() as Self
    }
}

impl Unsigned {
    pub fn div_ceil(self, other: Self) -> Self {
        self / other + Self::from(self % other != 0)
    }
    pub fn is_multiple_of(self, other: Self) -> bool {
        if other == 0 { self == 0 } else { self % other == 0 }
    }
    pub fn next_multiple_of(self, other: Self) -> Self {
        self.div_ceil(other) * other
    }
    pub fn checked_next_multiple_of(self, other: Self) -> Option<Self> {
        if other == 0 { None } else { self.next_multiple_of(other).fitted() }
    }
    pub fn checked_add_signed(self, other: Signed) -> Option<Self> {
        (self as Integer + other as Integer).fitted()
    }
    pub fn wrapping_add_signed(self, other: Signed) -> Self {
        (self as Integer + other as Integer) as Self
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
    pub fn min_value() -> Self {
        Self::MIN
    }
    pub fn max_value() -> Self {
        Self::MAX
    }
    fn lent_from(self, list: &mut [U]) {
        let k: usize = self;
        if k < list.len() { Some(&mut list[k]) } else { None }
    }

    /// What a list has at this position.
    fn picked_from(self, list: [U]) -> Option<U> {
        let k: usize = self;
        if k < list.len() { Some(list[k]) } else { None }
    }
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
    pub fn ilog10(self) -> u32 {
        self.ilog(10)
    }
    pub fn ilog(self, base: Self) -> u32 {
        assert!(self > 0, "cannot take the logarithm of a number that is not positive");
        assert!(base > 1, "the base of a logarithm is at least 2");
        let count = 0;
        while self >= base {
            (self, count) = (self / base, count + 1);
        }
        count
    }
    pub fn checked_ilog2(self) -> Option<u32> {
        (self > 0).then(|| types::Logarithm(self))
    }
    pub fn checked_ilog10(self) -> Option<u32> {
        (self > 0).then(|| self.ilog10())
    }
    pub fn midpoint(self, other: Self) -> Self {
        (self + other) / 2
    }
    pub fn checked_neg(self) -> Option<Self> {
        (-(self as Integer)).fitted()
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
        let magnitude: u128 = types::Magnitude(self);
        let is_far = magnitude.checked_ilog2().is_some_and(|k| k * n > Self::BITS);
        if is_far { None } else { self.pow(n).fitted() }
    }
    pub fn checked_div(self, other: Self) -> Option<Self> {
        if other == 0 { None } else { (self / other).fitted() }
    }
    pub fn checked_rem(self, other: Self) -> Option<Self> {
        self.checked_div(other).map(|_| self % other)
    }
    pub fn checked_rem_euclid(self, other: Self) -> Option<Self> {
        self.checked_div(other).map(|_| self.rem_euclid(other))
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
    pub fn saturating_pow(self, n: u32) -> Self {
        self.checked_pow(n).unwrap_or(if self < 0 && n % 2 == 1 { Self::MIN } else { Self::MAX })
    }
    pub fn overflowing_add(self, other: Self) -> (Self, bool) {
        (self.wrapping_add(other), self.checked_add(other).is_none())
    }
    pub fn overflowing_sub(self, other: Self) -> (Self, bool) {
        (self.wrapping_sub(other), self.checked_sub(other).is_none())
    }
    pub fn overflowing_mul(self, other: Self) -> (Self, bool) {
        (self.wrapping_mul(other), self.checked_mul(other).is_none())
    }
    pub fn overflowing_div(self, other: Self) -> (Self, bool) {
        (self.wrapping_div(other), self.checked_div(other).is_none())
    }
    pub fn overflowing_rem(self, other: Self) -> (Self, bool) {
        (self.wrapping_rem(other), self.checked_rem(other).is_none())
    }
    pub fn overflowing_neg(self) -> (Self, bool) {
        (self.wrapping_neg(), self.checked_neg().is_none())
    }
    pub fn overflowing_pow(self, n: u32) -> (Self, bool) {
        (self.wrapping_pow(n), self.checked_pow(n).is_none())
    }
    pub fn wrapping_div(self, other: Self) -> Self {
        (self / other) as Self
    }
    pub fn wrapping_rem(self, other: Self) -> Self {
        self % other
    }
    pub fn wrapping_neg(self) -> Self {
        -(self as Integer) as Self
    }
    pub fn wrapping_pow(self, n: u32) -> Self {
        let power: Self = 1;
        while n > 0 {
            if n % 2 == 1 {
                power = power.wrapping_mul(self);
            }
            (self, n) = (self.wrapping_mul(self), n / 2);
        }
        power
    }
    pub fn wrapping_add(self, other: Self) -> Self {
        if types::IsUnsigned(self) {
            let sum: Self = types::BitSum(self, other);
            sum as Self
        } else {
            (self as Integer + other as Integer) as Self
        }
    }
    pub fn wrapping_sub(self, other: Self) -> Self {
        (self as Integer - other as Integer) as Self
    }
    pub fn wrapping_mul(self, other: Self) -> Self {
        (self as Integer * other as Integer) as Self
    }
}
