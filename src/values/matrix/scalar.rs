//! A matrix with a scalar at its left, or under it.

/// `c * m` for each primitive, and `m / c` over a field. `$type` is a matrix of `T`.
macro_rules! scalar_operators {
    ($generics:tt $type:ty) => {
        scalar_operators!(@over $generics $type, $type);
        scalar_operators!(@over $generics $type, &$type);
        scalar_operators!(@each $generics $type; f32, f64, i8, i16, i32, i64, i128, isize, $crate::values::Integer, $crate::values::Rational);
    };
    (@each $generics:tt $type:ty; $($scalar:ty),+) => {$(
        const _: () = {
            type T = $scalar;
            scalar_operators!(@times $generics $type, $type);
            scalar_operators!(@times $generics $type, &$type);
        };
    )+};
    (@times [$($generics:tt)*] $type:ty, $operand:ty) => {
        impl<$($generics)*> core::ops::Mul<$operand> for T {
            type Output = $type;
            #[inline]
            fn mul(self, matrix: $operand) -> $type {
                matrix.scale(&self)
            }
        }
    };
    (@over [$($generics:tt)*] $type:ty, $operand:ty) => {
        /// Divides each entry, as the entries' own `/` does.
        impl<T: $crate::values::Field + core::ops::Div<Output = T>, $($generics)*> core::ops::Div<T> for $operand {
            type Output = $type;
            #[inline]
            fn div(self, divisor: T) -> $type {
                self.map(|x| x.clone() / divisor.clone())
            }
        }
    };
}
