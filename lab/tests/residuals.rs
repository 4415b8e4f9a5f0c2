//! Regular float systems, solved as accurately as by nalgebra's LU.

use fastrand::Rng as Random;
use nalgebra::{DMatrix, DVector};
use tyalg::values::Matrix;

macro_rules! compare {
    ($name:ident: $float:ty) => {
        #[test]
        fn $name() {
            let random = &mut Random::with_seed(13);
            for case in 0..600 {
                let (n, reach) = (random.usize(1..=20), [0, 2, 5][case % 3]);
                let units =
                    Vec::from_iter((0..3 * n).map(|_| 10_f64.powi(random.i32(-reach..=reach))));
                let mut entry = |unit: f64| ((random.f64() - 0.5) * unit) as $float;
                let a = Matrix::from_fn(n, n, |i, j| entry(units[i] * units[n + j]));
                let b = Vec::from_iter(units[2 * n..].iter().map(|&unit| entry(unit)));
                let lu = DMatrix::from_fn(n, n, |i, j| a[(i, j)]).lu();
                let theirs = lu.solve(&DVector::from_vec(b.clone())).unwrap();
                let ours = a.solve(&b).unwrap();
                // The largest residual, and the largest term of an equation.
                let measure = |x: &[$float]| {
                    a.rows().zip(&b).fold((0.0, 0.0), |(worst, size): (f64, f64), (row, &b)| {
                        let terms = row.iter().zip(x).map(|(&a, &x)| f64::from(a) * f64::from(x));
                        let residual = terms.clone().sum::<f64>() - f64::from(b);
                        (worst.max(residual.abs()), terms.fold(size, |size, t| size.max(t.abs())))
                    })
                };
                let (residual, (bound, size)) =
                    (measure(&ours.particular).0, measure(theirs.as_slice()));
                // A residual below one rounding is luck.
                let bound = bound.max(size * f64::from(<$float>::EPSILON) / 2.0);
                assert!(ours.kernel.is_empty() && residual <= 10.0 * bound, "{a} {b:?}");
            }
        }
    };
}

compare!(doubles: f64);
compare!(singles: f32);
