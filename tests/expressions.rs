//! Expressions: known answers, laws on seeded random trees, and limits.

#[path = "support/trees.rs"]
mod trees;

use fastrand::Rng as Random;
use trees::{environment, tree};
use tyalg::prelude::*;
use tyalg::values::{Error, Exact, Result};

assert_type_eq!(Simplify<expr!(-(3 * x - 5) * 2)>, expr!(-6 * x + 10));
assert_type_eq!(Simplify<expr!((x + y) * (x - y))>, Simplify<expr!(x ^ 2 - y ^ 2)>);
assert_type_eq!(Simplify<expr!((theta + i) * (theta - i) / 2)>, expr!(1 / 2 * theta ^ 2 + 1 / 2));
assert_type_eq!(Simplify<expr!((1 + i) * (x + 1) - i * y)>, expr!((1 + i) * x - i * y + 1 + i));
// Euler's four squares.
assert_type_eq!(
    Simplify<expr!((a ^ 2 + b ^ 2 + c ^ 2 + d ^ 2) * (p ^ 2 + q ^ 2 + r ^ 2 + s ^ 2))>,
    Simplify<
        expr!(
            (a * p - b * q - c * r - d * s)
                ^ 2 + (a * q + b * p + c * s - d * r)
                ^ 2 + (a * r - b * s + c * p + d * q)
                ^ 2 + (a * s + b * r - c * q + d * p)
                ^ 2
        ),
    >
);
assert_type_eq!(
    (TryEval<expr!(x), bindings![]>, TryEval<expr!(0 ^ -1), bindings![]>),
    (Nothing, Nothing)
);

fn e(text: &str) -> Expr {
    text.parse().unwrap()
}

#[test]
fn worked_examples_hold() -> Result<()> {
    let x = e("x");
    assert_eq!(e("-(3*x-5)*2"), -(Expr::from(3) * &x - 5) * 2);
    for (text, simplest) in [
        ("-(3*x-5)*2", "-6*x + 10"),
        ("(3*y*(-2)/-x)*x", "6*y"),
        ("x/x", "1"),
        ("1/x + 1/(2y)", "(x + 2*y)/(2*x*y)"),
        ("(x^2 + 1)/(x + i)", "x - i"),
        ("(a^3 + b^3 + c^3 - 3a*b*c)/(a + b + c)", "a^2 - a*b - a*c + b^2 - b*c + c^2"),
        ("(1+2i)/(3-4i)", "-1/5 + 2/5*i"),
    ] {
        assert_eq!(e(text).simplify()?, e(simplest), "{text}");
    }
    assert_eq!(e("1/(x - x)").simplify(), Err(Error::DivisionByZero));
    assert_eq!(e("1/x").eval(&[("x", Exact::zero())]), Err(Error::DivisionByZero));
    assert_eq!(e("x + y").eval(&[("x", Exact::zero())]), Err(Error::Unbound("y".into())));
    Ok(())
}

#[test]
fn a_variable_is_isolated() {
    let isolate = |left, right| e(left).isolate(&e(right), "x");
    assert_eq!((isolate("7 - x", "2"), isolate("6/x", "3")), (Ok(e("5")), Ok(e("2"))));
    assert_eq!(isolate("a*x + b", "c*x"), Ok(e("-b/(a - c)")));
    assert_eq!(
        (isolate("6/x", "0"), isolate("(x^2 - 1)/(x - 1)", "2")),
        (Err(Error::NoSolution), Err(Error::NoSolution))
    );
    for (left, right) in [("x^2", "4"), ("x", "x"), ("y", "1")] {
        assert_eq!(isolate(left, right), Err(Error::CannotIsolate("x".into())));
    }
}

#[test]
fn four_notations() {
    let tree = e("-(a - (b - c)) * -x^2 / (2*rate)");
    assert_eq!(tree.to_string(), "-(a - (b - c))*-x^2/(2*rate)");
    assert_eq!(tree.to_prefix(), "/ * neg - a - b c neg ^ x 2 * 2 rate");
    assert_eq!(tree.to_postfix(), "a b c - - neg x 2 ^ neg * 2 rate * /");
    assert_eq!(
        tree.to_latex(),
        r"\frac{-\left(a - \left(b - c\right)\right) \cdot \left(-x^{2}\right)}{2 \cdot \mathit{rate}}"
    );
}

#[test]
fn a_type_runs_on_floats_as_its_mirror_does() -> Result<()> {
    type F = Differentiate<expr!((x ^ 5 - 3 * y) / (x * x + 1) - y ^ -2 * x), expr!(x)>;
    let (x, y) = (1.25, -0.5);
    assert_eq!(eval_f64::<F, vars![y, x]>([y, x]), F::reify().eval_f64(&[("x", x), ("y", y)])?);
    let by_hand = (5.0 * x.powi(4) * (x * x + 1.0) - (x.powi(5) - 3.0 * y) * 2.0 * x)
        / (x * x + 1.0).powi(2)
        - 4.0;
    assert!((eval_f64::<F, vars![x, y]>([x, y]) - by_hand).abs() < 1e-12);
    Ok(())
}

/// Runs a law on random pairs of trees that have a value at a random point, with those values.
fn on_defined(law: impl Fn([&Expr; 2], [&Exact; 2], &[(&str, Exact)]) -> Result<()>) -> Result<()> {
    let (random, mut checked) = (&mut Random::with_seed(7), 0);
    while checked < 150 {
        let (a, b, point) = (tree(random, 3, false), tree(random, 3, false), environment(random));
        match (a.eval(&point), b.eval(&point)) {
            (Err(Error::DivisionByZero), _) | (_, Err(Error::DivisionByZero)) => continue,
            (x, y) => law([&a, &b], [&x?, &y?], &point)?,
        }
        checked += 1;
    }
    Ok(())
}

#[test]
fn evaluation_respects_the_operations_and_simplifying_keeps_the_value() -> Result<()> {
    on_defined(|[a, b], [x, y], point| {
        for (tree, value) in [
            (a + b, Ok(x + y)),
            (a - b, Ok(x - y)),
            (a * b, Ok(x * y)),
            (-a, Ok(-x)),
            (a / b, x.divide(y)),
        ] {
            assert_eq!(tree.eval(point), value);
            if value.is_ok() {
                assert_eq!(tree.simplify()?.eval(point), value, "{tree}");
            }
        }
        let rebound = [&[("x", y.clone())], point].concat();
        assert_eq!(a.substitute("x", b)?.eval(point), a.eval(&rebound));
        Ok(())
    })
}

#[test]
fn equal_functions_simplify_to_one_tree() -> Result<()> {
    on_defined(|[a, b], [_, y], _| {
        let (simplest, c) = (a.simplify()?, e("x*y + rate_2 - i"));
        assert_eq!(
            (simplest.simplify()?, (b + a - b).simplify()?),
            (simplest.clone(), simplest.clone())
        );
        assert_eq!(((a + b) * (a - b)).simplify()?, (a * a - b * b).simplify()?);
        if !y.is_zero() {
            assert_eq!(((a * &c + b * &c) / (b * &c) - 1).simplify()?, (a / b).simplify()?);
        }
        Ok(())
    })
}

#[test]
fn derivatives_obey_the_rules() -> Result<()> {
    on_defined(|[a, b], [_, y], _| {
        let d = |tree: Expr| tree.differentiate("x")?.simplify();
        // Differentiating the canonical form takes a different path through the rules.
        let (da, db) = (&d(a.simplify()?)?, &d(b.simplify()?)?);
        assert_eq!(d(a * 7)?, (da * 7).simplify()?);
        assert_eq!((d(a + b)?, d(a - b)?), ((da + db).simplify()?, (da - db).simplify()?));
        assert_eq!(d((a * b).simplify()?)?, (da * b + a * db).simplify()?);
        if !y.is_zero() {
            assert_eq!(d((a / b).simplify()?)?, ((da * b - a * db) / (b * b)).simplify()?);
        }
        Ok(())
    })
}

#[test]
fn printing_parses_back_and_every_bracket_is_needed() {
    let random = &mut Random::with_seed(8);
    for _ in 0..300 {
        let tree = tree(random, 4, false);
        let text = tree.to_string();
        assert_eq!(e(&text), tree);
        let mut open = Vec::new();
        for (k, c) in text.char_indices().filter(|(_, c)| "()".contains(*c)) {
            if c == '(' {
                open.push(k);
            } else {
                let start = open.pop().unwrap();
                let without = [&text[..start], &text[start + 1..k], &text[k + 1..]].concat();
                // `(x^1)^1` without its brackets is read as `x^1`, which is another tree too.
                assert_ne!(without.parse(), Ok(tree.clone()), "{text}");
            }
        }
    }
}

#[test]
fn a_sum_of_a_hundred_thousand_terms_needs_no_stack() -> Result<()> {
    let text = vec!["x"; 100_000].join(" + ");
    let sum = e(&text);
    assert_eq!((sum.to_string(), sum.simplify()?), (text, e("100000*x")));
    assert_eq!(sum.differentiate("x")?.eval(&[])?, Exact::from_integer(&100_000.into()));
    let leaning_right = (0..100_000).fold(e("x"), |right, _| Expr::from(1) - right);
    assert_eq!(leaning_right.to_postfix().len(), 400_001);
    Ok(())
}

#[test]
fn what_is_too_large_is_refused() {
    let too_large = |result: Result<Expr>| matches!(result, Err(Error::TooLarge { .. }));
    for text in [
        "9^9^9".into(),
        "(".repeat(1_000_000),
        "-".repeat(1_000_000),
        "2^".repeat(1_000_000),
        "1e999999".into(),
    ] {
        assert!(matches!(text.parse::<Expr>().unwrap_err().cause(), Some(Error::TooLarge { .. })));
    }
    for text in ["9^99999999", "(x + y + z)^9999", "(x^9999)^99999", "((9^999)^999)^999"] {
        assert!(too_large(e(text).simplify()), "{text}");
    }
    assert!(too_large(e("9^99999999").eval(&[]).map(Expr::from)));
    let wide = e(&vec!["x"; 2000].join("+"));
    assert!(too_large(wide.substitute("x", &wide)));
    assert_eq!(e("1^99999999 + x^1000000").simplify(), Ok(e("x^1000000 + 1")));
}
