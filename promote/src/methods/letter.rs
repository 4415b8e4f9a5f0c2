//! `char`. What needs Unicode's tables is understood on ASCII, and is refused past it.

impl Everything {
    pub fn try_from(n: U) -> Result<Self, OtherError> {
        outcome(Self::from_u32(u32::from(n)))
    }
    pub fn try_into(self) -> Result<U, OtherError> {
        outcome(u32::from(self).fitted())
    }
}

impl ToString {
    pub fn to_string(&self) -> String {
        self.written()
    }
}

impl Letter {
    pub fn from_u32(n: u32) -> Option<Self> {
        matches!(n, ..0xD800 | 0xE000..0x11_0000).then_some(types::AsChar(n))
    }
    pub fn from_digit(digit: u32, radix: u32) -> Option<Self> {
        assert!(radix <= 36, "a radix is from 2 to 36");
        (digit < radix).then_some(types::AsChar(if digit < 10 { digit + 48 } else { digit + 87 }))
    }
    pub fn to_digit(self, radix: u32) -> Option<u32> {
        assert!(2 <= radix && radix <= 36, "a radix is from 2 to 36");
        let digit = match self {
            '0'..='9' => u32::from(self) - 48,
            'a'..='z' => u32::from(self) - 87,
            'A'..='Z' => u32::from(self) - 55,
            _ => radix,
        };
        (digit < radix).then_some(digit)
    }
    pub fn is_digit(self, radix: u32) -> bool {
        self.to_digit(radix).is_some()
    }
    pub fn len_utf8(self) -> usize {
        if self < '\u{80}' {
            1
        } else if self < '\u{800}' {
            2
        } else if self < '\u{10000}' {
            3
        } else {
            4
        }
    }
    pub fn is_ascii(&self) -> bool {
        self < '\u{80}'
    }
    pub fn is_ascii_digit(&self) -> bool {
        '0' <= self && self <= '9'
    }
    pub fn is_ascii_hexdigit(&self) -> bool {
        matches!(self, '0'..='9' | 'a'..='f' | 'A'..='F')
    }
    pub fn is_ascii_lowercase(&self) -> bool {
        'a' <= self && self <= 'z'
    }
    pub fn is_ascii_uppercase(&self) -> bool {
        'A' <= self && self <= 'Z'
    }
    pub fn is_ascii_alphabetic(&self) -> bool {
        self.is_ascii_lowercase() | self.is_ascii_uppercase()
    }
    pub fn is_ascii_alphanumeric(&self) -> bool {
        self.is_ascii_alphabetic() | self.is_ascii_digit()
    }
    pub fn is_ascii_graphic(&self) -> bool {
        '!' <= self && self <= '~'
    }
    pub fn is_ascii_control(&self) -> bool {
        self < ' ' || self == '\x7F'
    }
    pub fn is_control(self) -> bool {
        matches!(self, '\0'..='\x1F' | '\x7F'..='\u{9F}')
    }
    pub fn is_ascii_punctuation(&self) -> bool {
        self.is_ascii_graphic() & !self.is_ascii_alphanumeric()
    }
    pub fn is_ascii_whitespace(&self) -> bool {
        matches!(self, ' ' | '\t' | '\n' | '\x0C' | '\r')
    }
    pub fn to_ascii_lowercase(&self) -> Self {
        if self.is_ascii_uppercase() { types::AsChar(u32::from(self) + 32) } else { self }
    }
    pub fn to_ascii_uppercase(&self) -> Self {
        if self.is_ascii_lowercase() { types::AsChar(u32::from(self) - 32) } else { self }
    }
    pub fn eq_ignore_ascii_case(&self, other: &Self) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }

    fn ascii(self) -> Self {
        assert!(
            self.is_ascii(),
            "cannot promote this past ASCII, where it needs Unicode's tables: use the method for ASCII"
        );
        self
    }
    pub fn is_alphabetic(self) -> bool {
        self.ascii().is_ascii_alphabetic()
    }
    pub fn is_alphanumeric(self) -> bool {
        self.ascii().is_ascii_alphanumeric()
    }
    pub fn is_numeric(self) -> bool {
        self.ascii().is_ascii_digit()
    }
    pub fn is_lowercase(self) -> bool {
        self.ascii().is_ascii_lowercase()
    }
    pub fn is_uppercase(self) -> bool {
        self.ascii().is_ascii_uppercase()
    }
    pub fn to_lowercase(self) {
        [self.ascii().to_ascii_lowercase()].into_iter()
    }
    pub fn to_uppercase(self) {
        [self.ascii().to_ascii_uppercase()].into_iter()
    }

    /// Unicode has so few spaces that all are here.
    pub fn is_whitespace(self) -> bool {
        if self.is_ascii() {
            return matches!(self, ' ' | '\t'..='\r');
        }
        matches!(
            u32::from(self),
            0x85 | 0xA0 | 0x1680 | 0x2000..=0x200A | 0x2028 | 0x2029 | 0x202F | 0x205F | 0x3000
        )
    }

    fn encoded(self) -> Vec<u8> {
        let n = u32::from(self);
        types::Retype(match self.len_utf8() {
            1 => [n],
            2 => [192 + n / 64, 128 + n % 64],
            3 => [224 + n / 4096, 128 + n / 64 % 64, 128 + n % 64],
            _ => [240 + n / 262_144, 128 + n / 4096 % 64, 128 + n / 64 % 64, 128 + n % 64],
        })
    }
    fn written(self) -> String {
        text_of(self.encoded())
    }
    fn debugged(self, _: U) -> String {
        quoted(self.encoded(), b'\'')
    }
    fn styled(self, style: U) -> String {
        padded(self.encoded(), 1, '<', style)
    }
    fn matched_at(&self, bytes: [u8], k: usize) -> Option<usize> {
        self.written().matched_at(bytes, k)
    }
}
