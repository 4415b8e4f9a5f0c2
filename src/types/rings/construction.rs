//! What the constructions share.

use crate::types::kernel::structure::Structure;

action! {
    Conjugating<R: Structure> = |X| R::Conjugate<X>;
}

/// What every construction says alike about its place on its base ring.
macro_rules! built_on {
    ($base:ty $(, IsFractions = $is:ty)?) => {
        type __Results = $crate::types::kernel::results::Elements;
        type IsFractions = $crate::__or_else!($($is)?; $crate::types::False);
        type Base = $base;
        type Height = $crate::types::kernel::numeral::school::Next<<$base as Structure>::Height>;
        type Ancestor<Height: Term> = $crate::types::If<
            $crate::types::kernel::numeral::school::NatEqual<Height, Self::Height>,
            Self,
            <$base as Structure>::Ancestor<Height>,
        >;
        type Zero = Self::Embed<<$base as Structure>::Zero>;
        type One = Self::Embed<<$base as Structure>::One>;
        type Whole<Z: Term> = Self::Embed<<$base as Structure>::Whole<Z>>;
    };
}

/// Division as it is in a field, where it leaves no remainder.
macro_rules! field_division {
    () => {
        type DivRem<A: Term, B: Term> =
            (Self::Mul<A, $crate::types::kernel::structure::Reciprocal<Self, B>>, Self::Zero);
        type Normalizer<A: Term> = $crate::types::kernel::structure::Reciprocal<Self, A>;
        type Gcd<A: Term, B: Term> = $crate::types::kernel::term::Select<
            A,
            Self::One,
            $crate::types::kernel::term::Select<B, Self::One, Self::Zero>,
        >;
    };
}

/// For a ring with no division. The rules keep users from reaching these.
macro_rules! no_division {
    () => {
        type DivRem<A: Term, B: Term> = (A, Self::Zero);
        type Normalizer<A: Term> = Self::One;
        type Gcd<A: Term, B: Term> = A;
        type IsDomain = $crate::types::False;
        type IsEuclidean = $crate::types::False;
        type IsField = $crate::types::False;
    };
}
