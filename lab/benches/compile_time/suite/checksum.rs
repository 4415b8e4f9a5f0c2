//! CRC-32 of 32 bytes

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
fn crc32(length: u8) -> u32 {
    let mut crc = u32::MAX;
    for byte in 0..length {
        crc ^= byte as u32;
        for _ in 0..8 {
            crc = if crc & 1 == 1 { (crc >> 1) ^ 0xEDB8_8320 } else { crc >> 1 };
        }
    }
    !crc
}

assert_type_eq!(Crc32<nat!(32)>, nat!(2435219082));

fn main() {}
