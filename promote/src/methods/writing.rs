//! Primitive integers as text, and bytes as ASCII.

impl ToString {
    pub fn to_string(&self) -> String {
        displayed(self)
    }
}

impl Word {
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseIntError> {
        assert!(2 <= radix && radix <= 36, "a radix is from 2 to 36");
        let (is_negative, digits) = match text.as_bytes() {
            [] => return Err(types::AsError(0_u8)),
            [b'+', first, rest @ ..] => (false, [[first], rest].joined()),
            [b'-', first, rest @ ..] if Self::MIN < 0 => (true, [[first], rest].joined()),
            all => (false, all),
        };
        let most: u128 =
            if is_negative { types::Magnitude(Self::MIN) } else { types::Magnitude(Self::MAX) };
        let magnitude = 0_u128;
        for byte in digits {
            let Some(digit) = char::from(byte).to_digit(radix) else {
                return Err(types::AsError(1_u8));
            };
            magnitude = magnitude * u128::from(radix) + u128::from(digit);
            if magnitude > most {
                return Err(types::AsError(2 + u8::from(is_negative)));
            }
        }
        Ok(types::Convert(if is_negative { -(magnitude as Integer) } else { magnitude as Integer }))
    }
    fn parsed(text: &str) -> Result<Self, ParseIntError> {
        Self::from_str_radix(text, 10)
    }
    fn written(self) -> String {
        text_of(
            [if self < 0 { [b'-'] } else { [] }, digits_of(types::Magnitude(self), 10, b'a')]
                .joined(),
        )
    }
    fn styled(self, style: U) -> String {
        padded_number(self < 0, [], digits_of(types::Magnitude(self), 10, b'a'), style)
    }
    fn debugged(self, style: U) -> String {
        self.styled(style)
    }

    /// A negative number is written as its bits.
    fn in_radix(self, style: ([u8], char, char, bool, bool, bool, usize)) -> String {
        let (radix, prefix, ten) = match style.2 {
            'b' => (2, b"0b", b'a'),
            'o' => (8, b"0o", b'a'),
            'x' => (16, b"0x", b'a'),
            _ => (16, b"0x", b'A'),
        };
        let digits = digits_of(u128::from(self as Unsigned), radix, ten);
        padded_number(false, if style.4 { prefix } else { [] }, digits, style)
    }
}

impl Byte {
    pub fn is_ascii(&self) -> bool {
        self < 128
    }
    pub fn is_ascii_digit(&self) -> bool {
        char::from(self).is_ascii_digit()
    }
    pub fn is_ascii_hexdigit(&self) -> bool {
        char::from(self).is_ascii_hexdigit()
    }
    pub fn is_ascii_lowercase(&self) -> bool {
        char::from(self).is_ascii_lowercase()
    }
    pub fn is_ascii_uppercase(&self) -> bool {
        char::from(self).is_ascii_uppercase()
    }
    pub fn is_ascii_alphabetic(&self) -> bool {
        char::from(self).is_ascii_alphabetic()
    }
    pub fn is_ascii_alphanumeric(&self) -> bool {
        char::from(self).is_ascii_alphanumeric()
    }
    pub fn is_ascii_punctuation(&self) -> bool {
        char::from(self).is_ascii_punctuation()
    }
    pub fn is_ascii_graphic(&self) -> bool {
        char::from(self).is_ascii_graphic()
    }
    pub fn is_ascii_control(&self) -> bool {
        char::from(self).is_ascii_control()
    }
    pub fn is_ascii_whitespace(&self) -> bool {
        char::from(self).is_ascii_whitespace()
    }
    pub fn to_ascii_lowercase(&self) -> Self {
        if self.is_ascii_uppercase() { self + 32 } else { self }
    }
    pub fn to_ascii_uppercase(&self) -> Self {
        if self.is_ascii_lowercase() { self - 32 } else { self }
    }
}
