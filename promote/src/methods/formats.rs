//! What `format!` means, and what is done to the bytes of a text. A *style* is what stands after
//! the colon: the bytes of the fill, the alignment, the kind, the flags `+`, `#` and `0`, and the width.

fn text_of(bytes: [u8]) -> String {
    types::AsText(bytes)
}

fn bytes_of(text: &str) -> Vec<u8> {
    types::Head(text)
}

fn substring(bytes: [u8], start: usize, end: usize) -> String {
    let part = bytes[start..end];
    assert!(is_boundary(bytes, start), "byte {start} is not at the boundary of a character");
    assert!(is_boundary(bytes, end), "byte {end} is not at the boundary of a character");
    text_of(part)
}

fn is_boundary(bytes: [u8], k: usize) -> bool {
    bytes.get(k).map_or(k == bytes.len(), |byte| !matches!(byte, 128..192))
}

/// The character that starts at a byte, and the byte after it.
fn letter_at(bytes: [u8], k: usize) -> Option<(char, usize)> {
    let letter =
        if is_boundary(bytes, k) { text_of(bytes[k..]).chars().next()? } else { return None };
    Some((letter, k + letter.len_utf8()))
}

#[waits]
fn displayed(value: U) -> String {
    value.written()
}

#[waits]
fn displayed_in_style(value: U, style: V) -> String {
    value.styled(style)
}

#[waits]
fn debugged(value: U, style: V) -> String {
    value.debugged(style)
}

#[waits]
fn in_radix(value: U, style: V) -> String {
    value.in_radix(style)
}

/// Text as `Debug` writes it.
fn quoted(bytes: [u8], quote: u8) -> String {
    let all: Vec<u8> = [quote];
    for byte in bytes {
        all.extend_from_slice(match byte {
            b'\n' => b"\\n",
            b'\r' => b"\\r",
            b'\t' => b"\\t",
            _ if byte == quote || byte == b'\\' => [b'\\', byte],
            b' '..=b'~' => [byte],
            0 => b"\\0",
            ..=127 => [b"\\u{", digits_of(byte.into(), 16, b'a'), b"}"].joined(),
            _ => panic!("cannot promote `{{:?}}` of this character, which needs Unicode's tables"),
        });
    }
    text_of([all, [quote]].joined())
}

fn digits_of(n: u128, radix: u128, ten: u8) -> Vec<u8> {
    let digits: Vec<u8> = [];
    loop {
        let digit: u8 = types::Retype(n % radix);
        digits.insert(0, if digit < 10 { b'0' + digit } else { ten + digit - 10 });
        n /= radix;
        if n == 0 {
            return digits;
        }
    }
}

/// `count` is its number of characters, and `usual` the alignment of its type.
fn padded(
    bytes: [u8],
    count: usize,
    usual: char,
    style: ([u8], char, char, bool, bool, bool, usize),
) -> String {
    let align = if style.1 == ' ' { usual } else { style.1 };
    let halves: u8 = if align == '<' {
        0
    } else if align == '^' {
        1
    } else {
        2
    };
    types::AsText(types::Padded(bytes, count, style.6, style.0, halves))
}

fn padded_number(
    is_negative: bool,
    prefix: [u8],
    digits: [u8],
    style: ([u8], char, char, bool, bool, bool, usize),
) -> String {
    let sign = if is_negative {
        [b'-']
    } else if style.3 {
        [b'+']
    } else {
        []
    };
    let start: [u8] = types::Joined(sign, prefix);
    let count: usize = types::WordAdd(types::Len(start), types::Len(digits));
    let digits: [u8] =
        types::Padded(digits, count, if style.5 { style.6 } else { 0 }, [b'0'], 2_u8);
    let bytes: [u8] = types::Joined(start, digits);
    padded(bytes, types::Len(bytes), '>', style)
}

fn letters_through(first: char, last: char) -> Range<char> {
    range(first, types::AsChar(u32::from(last) + 1))
}
