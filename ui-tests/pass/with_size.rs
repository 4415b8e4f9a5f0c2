use tyalg::types::{Number, Quot, bounds::CanQuot};
use tyalg::{nat, with_size};

fn share<N>() -> usize
where
    nat!(60): CanQuot<N, Output: Number>,
{
    Quot::<nat!(60), N>::USIZE
}

fn main() {
    let shares = [0, 4, 5].map(|size| with_size!(size, [2 + 2, 5], N => share::<N>()));
    assert_eq!(shares, [None, Some(15), Some(12)]);
}
