//! `prove!`, against evaluation on numbers.

mod support;

use fastrand::Rng;
use std::collections::BTreeMap;
use std::fmt;

#[derive(Clone)]
enum Size {
    Number(i128),
    Unknown(usize),
    Of(Box<Size>, char, Box<Size>),
}
use Size::{Number, Of, Unknown};

fn of(a: Size, operator: char, b: Size) -> Size {
    Of(Box::new(a), operator, Box::new(b))
}

const NAMES: [&str; 3] = ["A", "Longer_than_twelve", "T::Size"];

impl Size {
    fn random(random: &mut Rng, depth: u32) -> Self {
        let mut part = || Self::random(&mut random.fork(), depth.saturating_sub(1));
        let (a, b) = if depth == 0 { (Number(0), Number(0)) } else { (part(), part()) };
        match random.u8(..if depth == 0 { 3 } else { 9 }) {
            0 => Number(random.i128(0..4) * random.i128(1..6)),
            1 | 2 => Unknown(random.usize(..3)),
            3..=5 => of(a, '+', b),
            6 | 7 => of(a, '*', b),
            _ => of(a, '^', Number(random.i128(0..3))),
        }
    }

    /// The same size, spelled in another way.
    fn respelled(&self, random: &mut Rng) -> Self {
        let size = match self.clone() {
            Of(a, '^', e) if matches!(*e, Number(2)) => of(a.respelled(random), '*', *a),
            Of(a, '*', b) if random.bool() => match *b {
                Of(c, '+', d) => of(of(*a.clone(), '*', *c), '+', of(*d, '*', *a)),
                b => of(b, '*', a.respelled(random)),
            },
            Of(a, operator @ ('+' | '*'), b) => of(b.respelled(random), operator, *a),
            other => other,
        };
        let (x, k) = (Self::random(random, 0), Number(random.i128(1..5)));
        match random.u8(..12) {
            0 => of(of(size, '+', x.clone()), '-', x),
            1 => of(of(k.clone(), '*', size), '/', k),
            _ => size,
        }
    }

    /// Another size, most often.
    fn spoiled(&self, random: &mut Rng) -> Self {
        let x = Self::random(random, 0);
        match (self.clone(), random.u8(..8)) {
            (Of(a, operator @ ('+' | '*'), b), 0..4) => of(a.spoiled(random), operator, *b),
            (size, 4) => of(of(size, '-', x.clone()), '+', x),
            (size, 5) => of(of(size, '/', Number(2)), '*', Number(2)),
            (size, 6) => of(size, '*', x),
            (size, _) => of(size, '+', x),
        }
    }

    fn degree(&self) -> i128 {
        match self {
            Number(_) => 0,
            Unknown(_) => 1,
            Of(a, '*', b) => a.degree() + b.degree(),
            Of(a, '^', e) => a.degree() * e.at([0; 3]).unwrap().max(1),
            Of(a, _, b) => a.degree().max(b.degree()),
        }
    }

    /// `None` if a difference is negative or a quotient is not exact.
    fn at(&self, point: [i128; 3]) -> Option<i128> {
        let (a, operator, b) = match self {
            Number(n) => return Some(*n),
            Unknown(k) => return Some(point[*k]),
            Of(a, operator, b) => (a.at(point)?, operator, b.at(point)?),
        };
        match operator {
            '+' => Some(a + b),
            '*' => Some(a * b),
            '^' => Some(a.pow(b as u32)),
            '-' => (a >= b).then_some(a - b),
            _ => (a % b == 0).then_some(a / b),
        }
    }

    fn tightness(&self) -> u8 {
        match self {
            Of(_, '+' | '-', _) => 0,
            Of(_, '*' | '/', _) => 1,
            Of(..) => 2,
            _ => 3,
        }
    }
}

/// With only the brackets that it needs.
impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let part = |part: &Size, least| match part.tightness() < least {
            true => format!("({part})"),
            false => part.to_string(),
        };
        match (self, self.tightness()) {
            (Number(n), _) => write!(f, "{n}"),
            (Unknown(k), _) => f.write_str(NAMES[*k]),
            (Of(a, '^', e), _) => write!(f, "{} ^ {e}", part(a, 3)),
            (Of(a, operator, b), own) => {
                write!(f, "{} {operator} {}", part(a, own), part(b, own + 1))
            }
        }
    }
}

struct Law(Size, &'static str, Size);

impl Law {
    fn random(random: &mut Rng) -> Self {
        let left = Size::random(random, 3);
        let same = left.respelled(random);
        let other = if random.u8(..5) < 3 { same.spoiled(random) } else { same };
        let law = Self(left, ["==", "==", "<=", ">="][random.usize(..4)], other);
        if law.0.degree().max(law.2.degree()) <= 4 { law } else { Self::random(random) }
    }

    fn holds_at(&self, point: [i128; 3]) -> bool {
        self.0.at(point).zip(self.2.at(point)).is_some_and(|(a, b)| match self.1 {
            "==" => a == b,
            "<=" => a <= b,
            _ => a >= b,
        })
    }

    /// Five values of each unknown settle an equation of degree 4. The others catch what fails late.
    fn holds(&self) -> bool {
        let values = [0, 1, 2, 3, 4, 5, 8, 16, 1000, 1_000_000];
        let all = |test: &dyn Fn(i128) -> bool| values.into_iter().all(test);
        all(&|a| all(&|b| all(&|c| self.holds_at([a, b, c]))))
    }
}

/// The numbers in an error. An unknown that the law lacks is 0.
fn counterexample(error: &str) -> [i128; 3] {
    let reason = error.split_once("`: ").unwrap().1;
    NAMES.map(|name| match reason.split_once(&format!(" {name} = ")) {
        Some((_, rest)) => rest.split(',').next().unwrap().parse().unwrap(),
        None => 0,
    })
}

#[test]
fn a_thousand_laws_agree_with_numbers() {
    let mut random = Rng::with_seed(26);
    let laws = Vec::from_iter((0..1000).map(|_| Law::random(&mut random)));
    let mut source = String::from(
        "#![allow(warnings)] use tyalg::{prove, types::Nat}; trait Sizes { type Size: Nat; } fn main() {}\n",
    );
    for (k, Law(left, relation, right)) in laws.iter().enumerate() {
        let generics = "A: Nat, Longer_than_twelve: Nat, T: Sizes";
        source += &format!("fn law{k}<{generics}>() {{ prove!({left} {relation} {right}); }}\n");
    }
    let (command, manifest) = ("check --message-format=short", support::dependencies(true));
    let log = support::cargo(command, "proofs", &manifest, "main.rs", &source).unwrap_err();
    let mut errors = BTreeMap::new();
    for error in log.lines().filter_map(|line| line.strip_prefix("src/main.rs:")) {
        let line: usize = error.split(':').next().unwrap().parse().unwrap();
        assert!(errors.insert(line - 2, error).is_none(), "a second error: {error}");
    }
    for (k, law @ Law(left, relation, right)) in laws.iter().enumerate() {
        let text = format!("{left} {relation} {right}");
        assert_eq!(!errors.contains_key(&k), law.holds(), "{text}: {:?}", errors.get(&k));
    }
    for (&k, error) in &errors {
        assert!(error.contains("cannot prove `"), "{error}");
        assert!(!laws[k].holds_at(counterexample(error)), "{error}");
    }
    assert!((300..700).contains(&errors.len()), "{}", errors.len());
}

#[test]
fn not_even_a_forged_proof_changes_a_length() {
    let forged = "tyalg::__private::law::granted::<tyalg::proof::Equals<nat!(1), nat!(2)>>()";
    for (body, message) in [
        (format!("Array::from([1]).cast({forged})"), "the two arrays differ in length"),
        (format!("{forged}.rows(tyalg::vector![1])"), "the two sizes differ"),
        ("Array::<u8, nat!(3)>::from_array([1, 2])".into(), "the two arrays differ in length"),
    ] {
        let source =
            format!("#![allow(unused)] use tyalg::{{array::Array, nat}}; fn main() {{ {body}; }}");
        let log = support::run("forged", &source).unwrap_err();
        assert!(support::headline(&log).contains(message), "{log}");
    }
}
