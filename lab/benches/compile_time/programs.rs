//! Programs of growing size. Each asserts its answer, which comes from native integers, from the
//! literature or from the mirror.

use fastrand::Rng;
use tyalg::prelude::{EuclideanDomain, Integer, Rational};
use tyalg::values::{Cube, Matrix, solution_count};

pub const PRELUDE: &str =
    "#![allow(unused)]\nuse tyalg::prelude::*;\nuse tyalg::types::forms::*;\n";

/// The same check as `assert_type_eq!`, without loading this crate.
pub const SAME: &str = "
pub trait Same<T> { type Proof; }
impl<T> Same<T> for T { type Proof = (); }
macro_rules! assert_type_eq {
    ($a:ty, $b:ty) => { const _: () = { struct Check { proof: core::marker::PhantomData<<$a as Same<$b>>::Proof> } }; };
}
";

pub fn puzzle(cubes: &[Cube<u8>], count: usize) -> String {
    let cubes = Vec::from_iter(
        cubes.iter().map(|cube| format!("Cube<{}>", cube.0.map(|c| format!("C{c}")).join(", "))),
    )
    .join(", ");
    format!(
        "{PRELUDE}palette!(P: C0, C1, C2, C3, C4, C5, C6);\nassert_type_eq!(Length<Solutions<list![{cubes}]>>, nat!({count}));"
    )
}

pub fn original() -> String {
    let cubes = "Cube<B, G, W, G, B, R>, Cube<W, G, B, W, R, R>, Cube<G, W, R, B, R, R>, Cube<B, R, G, G, W, W>";
    format!("{PRELUDE}assert_type_eq!(Length<Solutions<list![{cubes}]>>, nat!(8));")
}

pub fn published(text: &str, count: usize) -> String {
    puzzle(
        &Vec::from_iter(
            text.split(' ').map(|cube| Cube([0, 1, 2, 3, 4, 5].map(|k| cube.as_bytes()[k] - b'0'))),
        ),
        count,
    )
}

/// A solved tower of seven cubes with random tops and bottoms, each cube then turned at random.
/// Like the published puzzles it has at most 64 solutions, or else it is passed over.
pub fn seven_cubes(seed: u64) -> Option<String> {
    let mut random = Rng::with_seed(seed);
    let sides = [(); 4].map(|()| {
        let mut colours = [0, 1, 2, 3, 4, 5, 6];
        random.shuffle(&mut colours);
        colours
    });
    let cubes = Vec::from_iter((0..7).map(|k| {
        let [f, r, b, l] = sides.map(|side| side[k]);
        Cube([random.u8(..7), f, r, b, l, random.u8(..7)]).orientations()[random.usize(..24)]
    }));
    let count = solution_count(&cubes).unwrap();
    (count <= 64).then(|| puzzle(&cubes, count))
}

pub fn decimal(n: u128) -> String {
    if n < 10 { format!("D{n}") } else { format!("Dec<{}, D{}>", decimal(n / 10), n % 10) }
}

pub fn binary(n: u128) -> String {
    if n == 0 { "UTerm".into() } else { format!("UInt<{}, B{}>", binary(n / 2), n % 2) }
}

pub fn literal(n: u128) -> String {
    format!("nat!({n})")
}

/// Thirty operations on random numbers of that many bits; a divisor has half as many.
pub fn arithmetic(operation: &str, bits: u32, spell: fn(u128) -> String) -> String {
    let mut random = Rng::with_seed(bits.into());
    String::from_iter((0..30).map(|_| {
        let [a, b] = [bits, if operation == "Quot" { bits / 2 } else { bits }]
            .map(|bits| random.u128(1 << (bits - 1)..1 << bits));
        let answer = match operation {
            "Sum" => a + b,
            "Prod" => a * b,
            "Quot" => a / b,
            _ => (a as i128).gcd(&(b as i128)) as u128,
        };
        format!("assert_type_eq!({operation}<{}, {}>, {});\n", spell(a), spell(b), spell(answer))
    }))
}

/// The same in gnat. It has no gcd, and its products and quotients of 60 bits take minutes.
pub fn with_gnat(operation: &str, bits: u32) -> Option<String> {
    let theirs = match (operation, bits) {
        ("Sum", _) => "Add",
        ("Prod", ..60) => "Mul",
        ("Quot", ..60) => "Div",
        _ => return None,
    };
    let alias = format!("type {operation}<A, B> = gnat::Eval<gnat::expr::{theirs}<A, B>>;");
    let program = arithmetic(operation, bits, |n| format!("gnat::lit!({n})"));
    Some(format!("#![recursion_limit = \"1024\"]\n{alias}{SAME}{program}"))
}

fn two_digits(n: usize) -> Matrix<Integer> {
    let mut random = Rng::with_seed(n as u64);
    Matrix::from_fn(n, n, |_, _| (random.i32(10..100) * if random.bool() { 1 } else { -1 }).into())
}

pub fn determinant(n: usize) -> String {
    format!(
        "{PRELUDE}assert_type_eq!(Determinant<mat!{}>, int!({}));",
        two_digits(n),
        two_digits(n).determinant().unwrap()
    )
}

pub fn charpoly(n: usize) -> String {
    let coefficients = Vec::from_iter(two_digits(n).charpoly().unwrap().coefficients());
    format!("{PRELUDE}assert_type_eq!(Charpoly<mat!{}>, poly!{coefficients:?});", two_digits(n))
}

/// A matrix of fractions, as a type.
fn exact(a: &Matrix<Rational>) -> String {
    format!("mat![in Rationals; {}", &a.to_string()[1..])
}

fn fractions(rows: usize, cols: usize) -> Matrix<Rational> {
    let entries = two_digits(cols);
    Matrix::from_fn(rows, cols, |i, j| entries[(i, j)].clone().into())
}

pub fn inverse(n: usize) -> String {
    let a = fractions(n, n);
    format!("{PRELUDE}assert_type_eq!(Inverse<{}>, {});", exact(&a), exact(&a.inverse().unwrap()))
}

pub fn rref(n: usize) -> String {
    let a = fractions(n, n + 1);
    format!("{PRELUDE}assert_type_eq!(Rref<{}>, {});", exact(&a), exact(&a.rref()))
}

pub fn solve(n: usize) -> String {
    let (a, b) = fractions(n, n + 1).split_columns(n).unwrap();
    let vector = |v: &[Rational]| {
        format!(
            "vect![in Rationals; {}]",
            Vec::from_iter(v.iter().map(Rational::to_string)).join(", ")
        )
    };
    let x = a.solve(b.as_slice()).unwrap().particular;
    format!(
        "{PRELUDE}assert_type_eq!(First<Solve<{}, {}>>, {});",
        exact(&a),
        vector(b.as_slice()),
        vector(&x)
    )
}

pub fn gram_schmidt(n: usize) -> String {
    let a = fractions(n, n);
    format!(
        "{PRELUDE}assert_type_eq!(GramSchmidt<{}>, {});",
        exact(&a),
        exact(&a.gram_schmidt().unwrap())
    )
}

pub fn hilbert_inverse(n: usize) -> String {
    let hilbert = Matrix::from_fn(n, n, |i, j| Rational::from(1) / Rational::from(i + j + 1));
    let inverse = hilbert.inverse().unwrap().to_string();
    format!(
        "{PRELUDE}assert_type_eq!(Inverse<mat!{hilbert}>, mat![in Rationals; {});",
        &inverse[1..]
    )
}

/// Sorting n − 1, …, 1, 0 in one of the `encodings`, which stand alone.
pub fn sorting(encoding: &str, n: usize) -> String {
    let peano = |k| format!("{}Zero{}", "Succ<".repeat(k), ">".repeat(k));
    let list = |items: Vec<usize>| {
        items
            .into_iter()
            .rfold("Nil".into(), |tail: String, k| format!("Cons<{}, {tail}>", peano(k)))
    };
    let (descending, ascending) = (list((0..n).rev().collect()), list((0..n).collect()));
    format!("{encoding}{SAME}assert_type_eq!(Sorted<{descending}>, {ascending});")
}
