use crate::matrices::unless;
use crate::run;
use crate::source::{Natural, Source};
use crate::trees::{NAMES, environment, tree};
use std::convert::Infallible;
use tyalg::prelude::*;
use tyalg::values::{Error, Node};

impl Source for Expr {
    fn source(&self) -> String {
        let Ok(source) = self.fold(|node| {
            Ok::<_, Infallible>(match node {
                Node::Number(n) => format!("Num<{}>", Natural(n).source()),
                Node::Variable(name) => {
                    format!(
                        "Var<list![{}]>",
                        Vec::from_iter(name.chars().map(|c| format!("Letter<{c:?}>"))).join(", ")
                    )
                }
                Node::Negate(a) => format!("Negated<{a}>"),
                Node::Sum(a, b) => format!("Added<{a}, {b}>"),
                Node::Diff(a, b) => format!("Subtracted<{a}, {b}>"),
                Node::Prod(a, b) => format!("Multiplied<{a}, {b}>"),
                Node::Quot(a, b) => format!("Divided<{a}, {b}>"),
                Node::Pow(a, n) => format!("Raised<{a}, {}>", Integer::from(n).source()),
                _ => "Imag".to_string(),
            })
        });
        source
    }
}

#[test]
fn expressions() {
    run("expressions", "", |cases| {
        for name in NAMES {
            let (e, p) = (tree(&mut cases.random, 4, false), tree(&mut cases.random, 4, true));
            let x = Expr::variable(name).unwrap();
            cases.same(&format!("expr!({e})"), e.clone());
            cases.expect("Differentiate", &[&e, &x], e.differentiate(name).unwrap());
            cases.expect("Substitute", &[&e, &x, &p], e.substitute(name, &p).unwrap());
            cases.expect("Simplify", &[&p], p.simplify().unwrap());

            let values = environment(&mut cases.random);
            let bindings =
                values.clone().map(|(name, value)| format!("{name} = {{{}}}", value.source()));
            let value = unless(e.eval(&values), |error| *error == Error::DivisionByZero);
            let simplest = value.map(|z| if z.im.is_zero() { z.re.source() } else { z.source() });
            cases.expect(
                "TryEval",
                &[&e, &&*format!("bindings![{}]", bindings.join(", "))],
                simplest.as_deref(),
            );
        }
    });
}

#[test]
fn equations() {
    run("equations", "", |cases| {
        let [a, b, c, d] = [(); 4].map(|()| tree(&mut cases.random, 2, false));
        for (left, right) in [(a.clone(), b.clone()), (&(&a + &b) / &c, &a / &c + &b / &c)] {
            if let Some(answer) =
                unless(left.is_equivalent(&right), |error| *error == Error::DivisionByZero)
            {
                cases.expect("IsEquivalent", &[&left, &right], answer);
            }
        }
        // The two levels cancel differently, so their answers are equivalent and not always equal.
        let t = Expr::variable("unknown").unwrap();
        let left = &a * &t + b;
        let is_expected = |error: &Error| {
            matches!(error, Error::DivisionByZero | Error::NoSolution | Error::CannotIsolate(_))
        };
        if let Some(value) = unless(left.isolate(&d, "unknown"), is_expected) {
            let found = format!("Isolate<{}, {}, {}>", left.source(), d.source(), t.source());
            cases.expect("IsEquivalent", &[&&*found, &value], true);
        }
        let (left, right): (Expr, Expr) = (
            format!("{}/(x + 2)", cases.random.u8(1..9)).parse().unwrap(),
            "3y - z/2".parse().unwrap(),
        );
        cases.expect("Isolate", &[&left, &right, &"expr!(x)"], left.isolate(&right, "x").unwrap());
    });
}
