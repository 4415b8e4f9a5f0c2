//! Ideals, systems over rings and normal forms: known answers, soundness and completeness.

use fastrand::Rng as Random;
use tyalg::prelude::*;
use tyalg::values::{
    Coherent, Error, Matrix, Result, StronglyDiscrete, row_kernel_by_intersection, vector::dot,
};

assert_type_eq!(IdealSum<ideal![2, 3], ideal![4, 5]>, ideal![2, 3, 4, 5]);
assert_type_eq!(IdealProd<ideal![2, 3], ideal![4, 5]>, ideal![8, 10, 12, 15]);
assert_type_eq!(
    (SameIdeal<ideal![8, 10, 12, 15], ideal![1]>, Generator<ideal![2, 3]>),
    (True, int!(1))
);
assert_type_eq!(Intersection<ideal![4], ideal![6]>, ideal![12]);
assert_type_eq!(
    (Membership<ideal![4], int!(12)>, Membership<ideal![6], int!(12)>),
    (vect![3], vect![2])
);
assert_type_eq!(KernelInRing<mat![[0, 5]]>, list![vect![1, 0]]);
assert_type_eq!(KernelInRing<mat![[0, 0]]>, list![vect![1, 0], vect![0, 1]]);
assert_type_eq!(Dot<vect![6, 10, 15], First<SolveInRing<mat![[6, 10, 15]], vect![1]>>>, int!(1));
assert_type_eq!(TrySolveInRing<mat![[2, 4]], vect![3]>, Nothing);
assert_type_eq!(Hermite<mat![[3, 7, 10], [0, 0, 1]]>, mat![[3, 7, 0], [0, 0, 1]]);
assert_type_eq!(
    (TryMembership<ideal![], int!(0)>, TryMembership<ideal![0], int!(1)>),
    (Just<list![]>, Nothing)
);
type X = poly![in Rationals; 0, 1];
assert_type_eq!(
    Generator<Intersection<ideal![calc!(X ^ 2 - 1)], ideal![calc!(X ^ 2 + X)]>>,
    calc!(X ^ 3 - X)
);

#[test]
fn worked_examples_hold_at_run_time() -> Result<()> {
    let (i, j) = (Ideal::new([2, 3]), Ideal::new([4, 5]));
    assert_eq!(
        ((&i + &j).generators(), (&i * &j).generators()),
        (&[2, 3, 4, 5][..], &[8, 10, 12, 15][..])
    );
    assert_eq!((&i + &j, &i * &j, i.generator()), (Ideal::new([1]), Ideal::new([1]), 1));
    assert_ne!(Ideal::new([2]), Ideal::new([4]));
    let common = Ideal::new([4]).intersection(&Ideal::new([6]));
    assert_eq!(
        (common.ideal.generators(), common.left, common.right),
        (&[12][..], vec![vec![3]], vec![vec![2]])
    );
    assert_eq!(Matrix::from([[0, 5]]).kernel_in_ring(), [[1, 0]]);
    assert_eq!(Matrix::from([[0, 0]]).kernel_in_ring(), [[1, 0], [0, 1]]);
    assert_eq!(
        dot(&[6, 10, 15], &Matrix::from([[6, 10, 15]]).solve_in_ring(&[1])?.particular),
        Ok(1)
    );
    assert_eq!(Matrix::from([[2, 4]]).solve_in_ring(&[3]), Err(Error::NoSolution));
    assert_eq!(
        Matrix::from([[2, 0, 20], [0, 4, 12], [0, 0, 7]]).smith(),
        [[1, 0, 0], [0, 2, 0], [0, 0, 28]].into()
    );
    assert_eq!(Matrix::from([[3, 7, 10], [0, 0, 1]]).hermite(), [[3, 7, 0], [0, 0, 1]].into());
    assert_eq!(
        (Ideal::<i32>::zero().membership(&0), Ideal::zero().membership(&1)),
        (Some(vec![]), None)
    );
    Ok(())
}

/// ℤ/12, as a user would define it. It has zero divisors, and gets its solvers from two impls.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Hour(i64);

impl AbelianGroup for Hour {
    fn zero() -> Self {
        Self(0)
    }
    fn plus(&self, other: &Self) -> Self {
        Self((self.0 + other.0) % 12)
    }
    fn negate(&self) -> Self {
        Self((12 - self.0) % 12)
    }
}

impl Rng for Hour {
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0 % 12)
    }
}

impl Ring for Hour {
    fn one() -> Self {
        Self(1)
    }
    fn inverse(&self) -> Result<Self> {
        (0..12).map(Self).find(|b| self.times(b).is_one()).ok_or(Error::NotInvertible)
    }
}

impl CommutativeRing for Hour {}

/// The same equation over ℤ, with one more unknown for the multiple of 12.
fn lifted(row: &[Hour]) -> Vec<i64> {
    row.iter().map(|hour| hour.0).chain([12]).collect()
}

impl StronglyDiscrete for Hour {
    fn membership(x: &Self, generators: &[Self]) -> Option<Vec<Self>> {
        let witness = i64::membership(&x.0, &lifted(generators))?;
        Some(witness[..generators.len()].iter().map(|n| Self(n.rem_euclid(12))).collect())
    }
}

impl Coherent for Hour {
    fn row_kernel(row: &[Self]) -> Matrix<Self> {
        i64::row_kernel(&lifted(row))
            .split_rows(row.len())
            .unwrap()
            .0
            .map(|n| Self(n.rem_euclid(12)))
    }
}

#[cfg(feature = "laws")]
#[test]
fn the_users_ring_keeps_the_laws() -> tyalg::laws::Verdict {
    use tyalg::laws::{self, proptest::strategy::Strategy};
    let hours = (0..12_i64).prop_map(Hour);
    laws::commutative_ring(&hours).and(laws::strongly_discrete(&hours)).and(laws::coherent(&hours))
}

/// Every vector of the given length with entries from `values`.
fn all_vectors<R: Clone>(values: &[R], length: usize) -> Vec<Vec<R>> {
    let longer = |v: Vec<R>| values.iter().map(move |x| [&v[..], std::slice::from_ref(x)].concat());
    (0..length).fold(vec![vec![]], |vectors, _| vectors.into_iter().flat_map(longer).collect())
}

/// Whether x is a combination of the generators. The combination is checked, so a faulty solver
/// cannot say yes.
fn generate<R: Coherent + StronglyDiscrete>(generators: &[Vec<R>], x: &[R]) -> bool {
    let columns = Matrix::from_fn(x.len(), generators.len(), |i, j| generators[j][i].clone());
    columns.solve_in_ring(x).is_ok_and(|y| columns.transform(&y.particular).unwrap() == x)
}

fn solver_is_sound_and_complete<R: Coherent + StronglyDiscrete>(values: &[R]) -> Result<()> {
    let random = &mut Random::with_seed(5);
    let mut pick = || {
        if random.u8(..4) == 0 { R::zero() } else { values[random.usize(..values.len())].clone() }
    };
    for (rows, cols) in
        (0..3).flat_map(|rows| (0..4).map(move |cols| (rows, cols))).cycle().take(36)
    {
        let a = Matrix::from_fn(rows, cols, |_, _| pick());
        let planted = a.transform(&(0..cols).map(|_| pick()).collect::<Vec<_>>())?;
        assert!(a.solve_in_ring(&planted).is_ok());
        for b in [planted, (0..rows).map(|_| pick()).collect()] {
            let mut small = all_vectors(values, cols);
            small.retain(|x| a.transform(x).unwrap() == b);
            let Ok(solution) = a.solve_in_ring(&b) else {
                assert_eq!((a.solve_in_ring(&b), small.len()), (Err(Error::NoSolution), 0));
                continue;
            };
            assert_eq!(a.transform(&solution.particular)?, b);
            assert!(solution.kernel.iter().all(|x| a.transform(x).unwrap().iter().all(R::is_zero)));
            for x in small {
                let offset: Vec<R> =
                    x.iter().zip(&solution.particular).map(|(x, p)| x.minus(p)).collect();
                assert!(generate(&solution.kernel, &offset), "{a:?} misses {x:?}");
            }
        }
    }
    Ok(())
}

fn integers() -> Vec<Integer> {
    (-4..=4).map(Integer::from).collect()
}

fn gaussians() -> Vec<Gaussian> {
    [(0, 0), (1, 0), (0, -1), (1, 1), (2, -1), (-2, 0)]
        .map(|(re, im)| Complex::new(re.into(), im.into()))
        .into()
}

fn polynomials() -> Vec<Polynomial<Mod<nat!(2)>>> {
    (0..8).map(|bits| Polynomial::new([bits, bits / 2, bits / 4].map(Mod::from))).collect()
}

#[test]
fn solvers_are_sound_and_complete() -> Result<()> {
    solver_is_sound_and_complete(&integers())?;
    solver_is_sound_and_complete(&gaussians())?;
    solver_is_sound_and_complete(&polynomials())?;
    solver_is_sound_and_complete(&[-1, 0, 2, 3].map(Rational::from))?;
    solver_is_sound_and_complete(&[0, 1, 2, 3, 4, 6, 9].map(Hour))
}

#[test]
fn intersections_are_lcms_with_witnesses() -> Result<()> {
    let lists = [0, 1, 2].map(|length| all_vectors(&[0_i64, 4, -6, 15], length)).concat();
    for (a, b) in lists.iter().flat_map(|a| lists.iter().map(move |b| (a, b))) {
        let (i, j) = (Ideal::new(a.clone()), Ideal::new(b.clone()));
        let common = i.intersection(&j);
        assert_eq!(common.ideal.generator(), i.generator().lcm(&j.generator()));
        for (k, x) in common.ideal.generators().iter().enumerate() {
            assert_eq!((dot(&common.left[k], a)?, dot(&common.right[k], b)?), (*x, *x));
        }
    }
    Ok(())
}

#[test]
fn a_domain_that_intersects_ideals_is_coherent() -> Result<()> {
    for row in [0, 1, 2, 3].map(|length| all_vectors(&[0_i64, 4, -6, 15], length)).concat() {
        let generators =
            row_kernel_by_intersection(&row, Ideal::intersection).transpose().to_rows();
        assert!(generators.iter().all(|x| dot(&row, x) == Ok(0)));
        for x in all_vectors(&[-5, -2, 0, 1, 2, 3], row.len()) {
            assert_eq!(generate(&generators, &x), dot(&row, &x)? == 0);
        }
    }
    Ok(())
}

fn normal_forms<R: EuclideanDomain>(values: &[R]) -> Result<()> {
    let random = &mut Random::with_seed(6);
    for (rows, cols) in
        (0..5).flat_map(|rows| (0..5).map(move |cols| (rows, cols))).cycle().take(75)
    {
        let a = Matrix::from_fn(rows, cols, |_, _| values[random.usize(..values.len())].clone());
        let (hermite, smith) = (a.hermite_decomposition(), a.smith_decomposition());
        assert_eq!(
            (&hermite.transform * &a, &smith.left * &a * &smith.right),
            (a.hermite(), a.smith())
        );
        assert_eq!((&hermite.form, &smith.form), (&a.hermite(), &a.smith()));
        for transform in [&hermite.transform, &smith.left, &smith.right] {
            transform.determinant()?.inverse()?;
        }

        let h = &hermite.form;
        let pivots: Vec<usize> =
            h.rows().map(|row| row.iter().take_while(|x| x.is_zero()).count()).collect();
        assert!(pivots.is_sorted_by(|a, b| a < b || *b == cols));
        for (i, &j) in pivots.iter().enumerate().filter(|pivot| *pivot.1 < cols) {
            assert!(h[(i, j)].normalizer().is_one());
            assert!((0..i).all(|above| h[(above, j)].quot(&h[(i, j)]).unwrap().is_zero()));
        }

        let d: Vec<R> = (0..rows.min(cols)).map(|k| smith.form[(k, k)].normalize()).collect();
        assert_eq!(
            smith.form,
            Matrix::from_fn(rows, cols, |i, j| if i == j { d[i].clone() } else { R::zero() })
        );
        assert!(d.is_sorted_by(|a, b| b.is_zero() || b.exact_div(a).is_some()));
    }
    Ok(())
}

#[test]
fn normal_forms_are_reached_by_unimodular_transforms() -> Result<()> {
    normal_forms(&[0, 0, 2, -4, 6, 9, -15].map(Integer::from))?;
    normal_forms(&gaussians())?;
    normal_forms(&polynomials())
}
