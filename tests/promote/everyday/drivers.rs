use crate::{agree, nats};
use tyalg::promoted::constant;
use tyalg::{int, nat, text};

#[tyalg_promote::promote]
mod chip {
    pub fn crc_table<const N: usize>() -> [u32; N] {
        let mut table = [0; N];
        for (byte, entry) in table.iter_mut().enumerate() {
            *entry =
                (0..8).fold(byte as u32, |c, _| (c >> 1) ^ (0xEDB8_8320 & (c & 1).wrapping_neg()));
        }
        table
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Pll {
        pub m: u8,
        pub n: u16,
        pub p: u8,
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum ClockError {
        TooFast { limit: u32 },
        Unreachable,
    }

    const FASTEST: u32 = 168;

    pub fn plan(source: u32, wanted: u32) -> Result<Pll, ClockError> {
        if wanted > FASTEST {
            return Err(ClockError::TooFast { limit: FASTEST });
        }
        let m = source.div_ceil(2);
        [2u8, 4, 6, 8]
            .into_iter()
            .map(|p| Pll { m: m as u8, n: (wanted * u32::from(p) * m / source) as u16, p })
            .find(|pll| (50..=432).contains(&pll.n))
            .ok_or(ClockError::Unreachable)
    }

    pub fn prescaler(clock: u32, baud: u32) -> Option<u8> {
        let ratio = clock.checked_div(baud)?.max(2).next_power_of_two();
        u8::try_from(ratio.trailing_zeros() - 1).ok().filter(|&bits| bits < 8)
    }

    pub fn checksum(packet: &[u8]) -> u16 {
        let mut sum = 0u16;
        for pair in packet.chunks(2) {
            let word = u16::from_be_bytes([pair[0], *pair.get(1).unwrap_or(&0)]);
            let (low, carry) = sum.overflowing_add(word);
            sum = low + carry as u16;
        }
        !sum
    }

    pub fn frame(address: u8, value: i16) -> [u8; 4] {
        let mut frame: [u8; 4] = Default::default();
        frame[0] = address << 1 | 1;
        frame[1..3].copy_from_slice(&value.to_le_bytes());
        frame[3] = frame[..3].iter().fold(0, |x: u8, b| x.rotate_left(1) ^ b);
        frame
    }

    pub fn reading(raw: &[u8]) -> Option<i32> {
        let bytes: [u8; 2] = raw.get(1..3)?.try_into().ok()?;
        Some(i32::from(i16::from_be_bytes(bytes) >> 4) * 625 / 10)
    }

    trait Register {
        const OFFSET: u32;
        const WIDTH: u32 = 1;
        fn bits(&self) -> u32;
        fn apply(&self, word: &mut u32) {
            let mask = (u32::MAX >> (u32::BITS - Self::WIDTH)) << Self::OFFSET;
            *word = *word & !mask | self.bits() << Self::OFFSET;
        }
    }

    #[derive(Clone, Copy, Default)]
    enum Mode {
        #[default]
        Input = 1,
        Output = 2,
    }

    impl Register for Mode {
        const OFFSET: u32 = 4;
        const WIDTH: u32 = 2;
        fn bits(&self) -> u32 {
            *self as u32
        }
    }

    impl Register for bool {
        const OFFSET: u32 = 0;
        fn bits(&self) -> u32 {
            u32::from(*self)
        }
    }

    fn with(mut word: u32, field: impl Register) -> u32 {
        field.apply(&mut word);
        word
    }

    pub fn configure(reset: u32) -> (u32, u32) {
        (with(with(reset, Mode::Output), false), with(reset, Mode::default()))
    }

    struct Ring<const N: usize> {
        slots: [u8; N],
        next: usize,
    }

    impl<const N: usize> Ring<N> {
        const fn new() -> Self {
            Self { slots: [0; N], next: 0 }
        }

        fn record(&mut self, sample: u8) {
            self.slots[self.next] = sample;
            self.next = (self.next + 1) % N;
        }

        fn mean(&self) -> u8 {
            (self.slots.iter().map(|&s| s as usize).sum::<usize>() / N) as u8
        }
    }

    pub fn smoothed(samples: &[u8]) -> u8 {
        let mut ring = Ring::<4>::new();
        samples.iter().for_each(|&sample| ring.record(sample));
        ring.mean()
    }

    pub fn mac(text: &str) -> Result<[u8; 3], &'static str> {
        let mut octets = [0; 3];
        let mut parts = text.split(':');
        for octet in &mut octets {
            let part = parts.next().ok_or("too short")?;
            *octet = u8::from_str_radix(part, 16).map_err(|_| "not hex")?;
        }
        parts.next().map_or(Ok(octets), |_| Err("too long"))
    }

    pub fn sentence(body: &str) -> String {
        format!("${body}*{:02X}", body.bytes().fold(0, |sum, b| sum ^ b))
    }

    pub fn command(line: &[u8]) -> Option<u8> {
        match line {
            b"AT" => Some(0),
            [b'A', b'T', b'+', digit] if digit.is_ascii_digit() => Some(digit - b'0'),
            _ => None,
        }
    }
}
use chip::*;

#[test]
fn each_agrees() {
    agree! {
        PrescalerFn(nat!(16_000_000), nat!(400_000)) => prescaler(16_000_000, 400_000);
        ChecksumFn(nats![255, 240, 18, 52, 7]) => checksum(&[255, 240, 18, 52, 7]);
        FrameFn(nat!(72), int!(-300)) => frame(72, -300);
        ReadingFn(nats![0, 230, 144]) => reading(&[0, 230, 144]);
        ConfigureFn(nat!(255)) => configure(255);
        SmoothedFn(nats![9, 200, 30, 41, 52]) => smoothed(&[9, 200, 30, 41, 52]);
        MacFn(text!("0a:FF:7")) => mac("0a:FF:7");
        MacFn(text!("0a:FG:7")) => mac("0a:FG:7");
        SentenceFn(text!("GPGLL,4")) => sentence("GPGLL,4");
        CommandFn(nats![65, 84, 43, 55]) => command(b"AT+7");
        CommandFn(nats![65, 84]) => command(b"AT");
        CrcTableFn(nat!(4)) => crc_table::<4>();
    }
}

#[test]
fn a_result_is_a_constant() {
    const FOUND: Result<Pll, ClockError> = constant::<PlanFn, (nat!(8), nat!(168))>();
    const REFUSED: Result<Pll, ClockError> = constant::<PlanFn, (nat!(8), nat!(200))>();
    assert_eq!([FOUND, REFUSED], [plan(8, 168), plan(8, 200)]);
}
