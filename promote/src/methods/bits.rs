//! Primitive integers, as so many bits and bytes.

impl Unsigned {
    pub fn next_power_of_two(self) -> Self {
        if self <= 1 { 1 } else { Self::two_to((self - 1).ilog2() + 1) }
    }
    pub fn checked_next_power_of_two(self) -> Option<Self> {
        self.next_power_of_two().fitted()
    }
}

impl Word {
    fn two_to(power: u32) -> Self {
        let two: Self = 2;
        two.pow(power)
    }
    pub fn count_ones(self) -> u32 {
        let (rest, ones) = (self as Unsigned, 0);
        while rest != 0 {
            (rest, ones) = (rest / 2, ones + u32::from(rest % 2));
        }
        ones
    }
    pub fn count_zeros(self) -> u32 {
        Self::BITS - self.count_ones()
    }
    pub fn leading_zeros(self) -> u32 {
        (self as Unsigned).checked_ilog2().map_or(Self::BITS, |k| Self::BITS - 1 - k)
    }
    pub fn trailing_zeros(self) -> u32 {
        let (rest, zeros) = (self as Unsigned, 0);
        while rest % 2 == 0 && zeros < Self::BITS {
            (rest, zeros) = (rest / 2, zeros + 1);
        }
        zeros
    }
    pub fn leading_ones(self) -> u32 {
        (!(self as Unsigned)).leading_zeros()
    }
    pub fn trailing_ones(self) -> u32 {
        (!(self as Unsigned)).trailing_zeros()
    }
    pub fn rotate_left(self, k: u32) -> Self {
        let (bits, k) = (self as Unsigned, k % Self::BITS);
        (bits << k | bits >> (Self::BITS - k) % Self::BITS) as Self
    }
    pub fn rotate_right(self, k: u32) -> Self {
        self.rotate_left(Self::BITS - k % Self::BITS)
    }
    pub fn reverse_bits(self) -> Self {
        let (rest, turned): (Unsigned, Unsigned) = (self as Unsigned, 0);
        for _ in 0..Self::BITS {
            (rest, turned) = (rest / 2, turned * 2 + rest % 2);
        }
        turned as Self
    }
    pub fn swap_bytes(self) -> Self {
        Self::from_be_bytes(self.to_le_bytes())
    }
    pub fn to_le_bytes(self) -> [u8] {
        self.to_be_bytes().iter().rev().collect()
    }
    pub fn to_be_bytes(self) -> [u8] {
        let (rest, bytes): (Unsigned, Vec<u8>) = (self as Unsigned, []);
        for _ in 0..Self::BITS / 8 {
            bytes.insert(0, rest as u8);
            rest = types::ShiftedRight(rest, 8_u32);
        }
        types::Retype(bytes)
    }
    pub fn from_be_bytes(bytes: [u8]) -> Self {
        bytes.iter().fold(0_u128, |n, byte| n * 256 + u128::from(byte)) as Self
    }
    pub fn from_le_bytes(bytes: [u8]) -> Self {
        Self::from_be_bytes(types::Backwards(bytes))
    }
    pub fn checked_shl(self, k: u32) -> Option<Self> {
        (k < Self::BITS).then(|| self << k)
    }
    pub fn checked_shr(self, k: u32) -> Option<Self> {
        (k < Self::BITS).then(|| self >> k)
    }
    pub fn wrapping_shl(self, k: u32) -> Self {
        self << k % Self::BITS
    }
    pub fn wrapping_shr(self, k: u32) -> Self {
        self >> k % Self::BITS
    }
    pub fn overflowing_shl(self, k: u32) -> (Self, bool) {
        (self.wrapping_shl(k), k >= Self::BITS)
    }
    pub fn overflowing_shr(self, k: u32) -> (Self, bool) {
        (self.wrapping_shr(k), k >= Self::BITS)
    }
}
