//! The text of a panic in a constant, which cannot allocate.

use crate::types::kernel::datum::Datum;
use crate::types::kernel::spell::Text;

const CAPACITY: usize = 16_000;
const CUT: &str = " …";

/// Text laid out in a buffer.
pub struct Message {
    bytes: [u8; CAPACITY + CUT.len()],
    length: usize,
}

impl Message {
    pub(crate) const EMPTY: Self = Self { bytes: [0; CAPACITY + CUT.len()], length: 0 };

    const fn push(&mut self, word: &str) {
        let free = self.bytes.split_at_mut(self.length).1;
        free.split_at_mut(word.len()).0.copy_from_slice(word.as_bytes());
        self.length += word.len();
    }

    const fn push_if_room(&mut self, bytes: &[u8]) {
        if self.length + bytes.len() <= CAPACITY {
            let free = self.bytes.split_at_mut(self.length).1;
            free.split_at_mut(bytes.len()).0.copy_from_slice(bytes);
            self.length += bytes.len();
        }
    }

    /// A character is begun only if the longest would fit.
    const fn push_text(&mut self, mut bytes: Datum) {
        while !bytes.is_zero && (bytes.head().small() / 64 == 2 || self.length + 4 <= CAPACITY) {
            self.push_if_room(&[bytes.head().small() as u8]);
            bytes = bytes.tail();
        }
    }

    pub(crate) const fn word(&mut self, word: &'static str) {
        self.write(Text::Word(word));
    }

    /// What `stringify!` gave, less its line breaks and its spaces round `::`.
    pub(crate) const fn tokens(&mut self, tokens: &str) {
        let mut rest = tokens.as_bytes();
        loop {
            match rest {
                [b' ' | b'\n', b':', b':', more @ ..] => {
                    self.word("::");
                    rest = more.trim_ascii_start();
                }
                [b'\n', more @ ..] => {
                    self.word(" ");
                    rest = more.trim_ascii_start();
                }
                [byte, more @ ..] => {
                    self.push_if_room(&[*byte]);
                    rest = more;
                }
                [] => return,
            }
        }
    }

    pub(crate) const fn number(&mut self, n: u128) {
        if n >= 10 {
            self.number(n / 10);
        }
        self.push_if_room(&[b'0' + (n % 10) as u8]);
    }

    /// Loops on the last piece, so that a long list needs no deep recursion.
    pub(crate) const fn write(&mut self, mut text: Text) {
        while self.length <= CAPACITY {
            match text {
                Text::Word(word) if self.length + word.len() > CAPACITY => {
                    while self.length + CUT.len() <= CAPACITY {
                        self.push(" ");
                    }
                    return self.push(CUT);
                }
                Text::Word(word) => return self.push(word),
                Text::Letter(letter) => {
                    self.write(Text::Word("'"));
                    self.push_if_room(letter.encode_utf8(&mut [0; 4]).as_bytes());
                    text = Text::Word("'");
                }
                Text::Quoted(bytes) => {
                    self.write(Text::Word("\""));
                    self.push_text(*bytes);
                    text = Text::Word("\"");
                }
                Text::Words([]) => return,
                Text::Words([last]) => text = *last,
                Text::Words([first, rest @ ..]) => {
                    self.write(*first);
                    text = Text::Words(rest);
                }
            }
        }
    }

    /// The text.
    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}
