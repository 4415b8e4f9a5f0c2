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
