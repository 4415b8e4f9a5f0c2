//! Standard input as text.

use crate::failure::{Failure, Outcome};
use std::io::{self, Read};

const BYTE_LIMIT: u64 = 16 << 20;

pub fn unreadable(error: io::Error) -> Failure {
    Failure::input(format!("cannot read standard input: {error}"))
}

/// All of standard input, from UTF-8 or UTF-16.
pub fn read() -> Outcome<String> {
    let mut bytes = Vec::new();
    let result = io::stdin().take(BYTE_LIMIT + 1).read_to_end(&mut bytes);
    result.map_err(unreadable)?;
    if bytes.len() as u64 > BYTE_LIMIT {
        return Err(Failure::input("too large: the limit on standard input is 16 MiB"));
    }
    decode(bytes).ok_or_else(|| {
        Failure::input("standard input is not UTF-8 or UTF-16: save it as one of those")
    })
}

/// Without a byte-order mark, UTF-16 shows by the zero bytes of its ASCII characters.
fn decode(bytes: Vec<u8>) -> Option<String> {
    let zeros = |parity| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let unit: fn([u8; 2]) -> u16 = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] => return None,
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ if 4 * zeros(1) > bytes.len() => u16::from_le_bytes,
        _ if 4 * zeros(0) > bytes.len() => u16::from_be_bytes,
        _ => return String::from_utf8(bytes).ok(),
    };
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}
