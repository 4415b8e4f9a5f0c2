//! `Array` beside plain arrays and generic-array. One operation takes a few cycles, so each is timed
//! over a batch of inputs.

use crate::Bench;
use generic_array::GenericArray;
use generic_array::sequence::{Concat, Split};
use std::hint::black_box;
use tyalg::array::Array;
use tyalg::prove;
use tyalg::types::ToTypenum;
use tyalg::types::prelude::{Nat, Sum, nat};

const BATCH: usize = 32;

/// At the start of a page, or the place of a batch would decide the race.
#[repr(align(4096))]
struct Batch<T>([T; BATCH]);

/// Calls the function on each of a batch of inputs, and stores the results.
fn calls<A: Copy, B: Copy>(input: A, function: impl Fn(&A) -> B) -> impl FnMut() {
    let (inputs, mut outputs) =
        (Box::new(Batch([input; BATCH])), Box::new(Batch([function(&input); BATCH])));
    move || {
        for (input, output) in black_box(&inputs.0).iter().zip(&mut outputs.0) {
            *output = function(input);
        }
        black_box(&mut outputs);
    }
}

fn turned<A: Nat, B: Nat>(whole: &Array<u8, Sum<A, B>>) -> Array<u8, Sum<B, A>> {
    whole.cast(prove!(A + B == B + A))
}

macro_rules! race {
    ($bench:ident: $($a:tt + $b:tt),+) => {$({
        type Ours<N> = Array<u8, N>;
        type Theirs<N> = GenericArray<u8, ToTypenum<N>>;
        type Whole = nat!($a + $b);
        let (front, back) = ([1_u8; $a], [2_u8; $b]);
        let ours = (Ours::<nat!($a)>::from_array(front), Ours::<nat!($b)>::from_array(back));
        let theirs = (*Theirs::<nat!($a)>::from_slice(&front), *Theirs::<nat!($b)>::from_slice(&back));
        let (whole, their_whole): (_, Theirs<Whole>) = (ours.0.concat(ours.1), theirs.0.concat(theirs.1));
        let plain_whole: [u8; $a + $b] = whole.into_array();

        let work = concat!("`concat`, ", $a, " + ", $b, " bytes");
        let concat = || calls(ours, |parts| parts.0.concat(parts.1));
        $bench.race(work, concat(), "plain arrays", calls((front, back), |parts| {
            let mut whole = [0; $a + $b];
            whole[..$a].copy_from_slice(&parts.0);
            whole[$a..].copy_from_slice(&parts.1);
            whole
        }));
        $bench.race(&format!("{work} "), concat(), "generic-array", calls(theirs, |parts| parts.0.concat(parts.1)));

        let work = concat!("`split`, ", $a, " + ", $b, " bytes");
        let split = || calls(whole, |whole| whole.split::<nat!($a), nat!($b)>());
        $bench.race(work, split(), "plain arrays", calls(plain_whole, |whole| {
            (*whole.first_chunk::<$a>().unwrap(), *whole.last_chunk::<$b>().unwrap())
        }));
        $bench.race(&format!("{work} "), split(), "generic-array", calls(their_whole, |whole| {
            Split::<u8, ToTypenum<nat!($a)>>::split(*whole)
        }));

        let work = concat!("`cast`, ", $a, " + ", $b, " bytes");
        let cast = || calls(whole, turned::<nat!($a), nat!($b)>);
        $bench.race(work, cast(), "plain arrays", calls(plain_whole, |whole| *whole));
        $bench.race(&format!("{work} "), cast(), "generic-array", calls(their_whole, |whole| *whole));
    })+};
}

pub fn all(bench: &mut Bench) {
    race!(bench: 12 + 20, 2420 + 1676);
}
