//! A small language whose programs are types, and whose interpreter the compiler runs.

use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod language {
    #[derive(Clone, Debug, PartialEq)]
    pub enum Term {
        Number(i64),
        /// The value of the innermost `Let` is 0, of the one around it 1, and so on.
        Variable(usize),
        Plus(Box<Term>, Box<Term>),
        Times(Box<Term>, Box<Term>),
        Over(Box<Term>, Box<Term>),
        Let(Box<Term>, Box<Term>),
    }

    /// `None` if the term divides by zero, or uses a variable that is not bound.
    pub fn evaluate(term: &Term, scope: &[i64]) -> Option<i64> {
        match term {
            Term::Number(n) => Some(*n),
            Term::Variable(k) => scope.get(*k).copied(),
            Term::Plus(a, b) => Some(evaluate(a, scope)? + evaluate(b, scope)?),
            Term::Times(a, b) => Some(evaluate(a, scope)? * evaluate(b, scope)?),
            Term::Over(a, b) => evaluate(a, scope)?.checked_div(evaluate(b, scope)?),
            Term::Let(value, body) => evaluate(body, &[&[evaluate(value, scope)?], scope].concat()),
        }
    }
}

use language::term::{Let, Number, Over, Plus, Times, Variable};
use language::{Evaluate, Term, evaluate};

type X = Variable<nat!(0)>;

/// `let x = 2 + 5 in x * (x + -1)`
type Program = Let<Plus<Number<int!(2)>, Number<int!(5)>>, Times<X, Plus<X, Number<int!(-1)>>>>;

assert_type_eq!(Evaluate<Program, list![]>, Just<int!(42)>);
assert_type_eq!(Evaluate<Over<Program, X>, list![int!(0)]>, Nothing);

fn main() {
    println!("{} is {}", show::<Program>(), show::<Evaluate<Program, list![]>>());
    assert_eq!(evaluate(&<Program as Reify<Term>>::reify(), &[]), Some(42));
}
