//! The canonical type of each value, spelled without any type-level computation.

use crate::sample::Sample;
use std::cmp::Ordering;
use tyalg::values::{
    CommutativeRing, Complex, Cube, Fraction, Ideal, Integer, IntegralDomain, Matrix, Mod, Modulus,
    Peano, Polynomial, Quaternion, Size, Solution, Square,
};

pub trait Source {
    fn source(&self) -> String;
}

/// A decimal natural, of the digits that its content prints.
pub struct Natural<T>(pub T);

impl<T: ToString> Source for Natural<T> {
    fn source(&self) -> String {
        let digits = self.0.to_string();
        let digits = digits.chars().map(|digit| format!("D{digit}"));
        digits.reduce(|high, low| format!("Dec<{high}, {low}>")).unwrap()
    }
}

impl Source for usize {
    fn source(&self) -> String {
        Natural(self).source()
    }
}

impl Source for &str {
    fn source(&self) -> String {
        self.to_string()
    }
}

impl Source for bool {
    fn source(&self) -> String {
        if *self { "True" } else { "False" }.into()
    }
}

impl Source for Ordering {
    fn source(&self) -> String {
        format!("{self:?}")
    }
}

impl Source for Peano {
    fn source(&self) -> String {
        self.fold("Zero".into(), |n| format!("Succ<{n}>"))
    }
}

impl Source for Cube<u8> {
    fn source(&self) -> String {
        format!("Cube<{}>", self.0.map(|colour| format!("C{colour}")).join(", "))
    }
}

impl<T: Source> Source for Option<T> {
    fn source(&self) -> String {
        self.as_ref().map_or("Nothing".into(), |value| format!("Just<{}>", value.source()))
    }
}

impl<A: Source, B: Source> Source for (A, B) {
    fn source(&self) -> String {
        format!("({}, {})", self.0.source(), self.1.source())
    }
}

impl<T: Source> Source for Vec<T> {
    fn source(&self) -> String {
        format!("list![{}]", self.iter().map(T::source).collect::<Vec<_>>().join(", "))
    }
}

impl Source for Integer {
    fn source(&self) -> String {
        format!(
            "{}<{}>",
            if self.is_negative() { "Minus" } else { "Plus" },
            Natural(self.abs()).source()
        )
    }
}

impl<A: Source, B: Source, C: Source> Source for (A, B, C) {
    fn source(&self) -> String {
        format!("({}, {}, {})", self.0.source(), self.1.source(), self.2.source())
    }
}

impl<R: Source + IntegralDomain> Source for Fraction<R> {
    fn source(&self) -> String {
        format!("Ratio<{}, {}>", self.numerator().source(), self.denominator().source())
    }
}

impl<M: Modulus> Source for Mod<M> {
    fn source(&self) -> String {
        format!("Residue<{}, {}>", Natural(M::modulus()).source(), Natural(self).source())
    }
}

impl<R: Source> Source for Complex<R> {
    fn source(&self) -> String {
        format!("Cplx<{}, {}>", self.re.source(), self.im.source())
    }
}

impl<R: Source> Source for Quaternion<R> {
    fn source(&self) -> String {
        format!("Quat<{}>", self.0.each_ref().map(R::source).join(", "))
    }
}

impl<R: Sample> Source for Polynomial<R> {
    fn source(&self) -> String {
        format!("Poly<{}, {}>", R::structure(), self.coefficients().collect::<Vec<_>>().source())
    }
}

impl<R: Sample> Source for Matrix<R> {
    fn source(&self) -> String {
        let (rows, cols) = self.shape();
        format!(
            "Mat<{}, {}, {}, {}>",
            R::structure(),
            rows.source(),
            cols.source(),
            self.to_rows().source()
        )
    }
}

impl<R: Sample, N: Size> Source for Square<R, N> {
    fn source(&self) -> String {
        Matrix::source(self)
    }
}

impl<R: Source> Source for Solution<Vec<R>> {
    fn source(&self) -> String {
        format!("({}, {})", self.particular.source(), self.kernel.source())
    }
}

impl<R: Sample + CommutativeRing> Source for Ideal<R> {
    fn source(&self) -> String {
        format!("Span<{}, {}>", R::structure(), self.generators().to_vec().source())
    }
}
