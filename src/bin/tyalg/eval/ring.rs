//! The rings in which emitted programs compute.

use super::tree::{Domain, Needs, Node};
use crate::failure::{Failure, Outcome};
use std::fmt;

/// A type-level ring: polynomials in some variables, over numbers of one kind.
#[derive(Clone, Copy, PartialEq)]
pub struct Ring {
    pub modulus: Option<u64>,
    pub fractions: bool,
    pub complex: bool,
    pub variables: usize,
}

impl Ring {
    pub const INTEGERS: Self =
        Self { modulus: None, fractions: false, complex: false, variables: 0 };
    pub const RATIONALS: Self = Self { fractions: true, ..Self::INTEGERS };

    /// The least ring with what is needed, in a query with that many variables.
    pub fn with(needs: &Needs, modulus: Option<u64>, variables: usize) -> Self {
        let has_variable = !needs.variables.is_empty();
        Self {
            modulus,
            fractions: modulus.is_none() && (needs.division || (has_variable && needs.remainders)),
            complex: needs.i,
            variables: if has_variable { variables } else { 0 },
        }
    }

    /// The ring of the coefficients.
    pub fn numbers(self) -> Self {
        Self { variables: 0, ..self }
    }

    pub fn numbers_only(self) -> Outcome<Self> {
        if self.variables == 0 {
            Ok(self)
        } else {
            Err(Failure::beyond("elimination on a matrix with variables"))
        }
    }

    /// The ring within this one that is the domain, and in which the arguments can be computed.
    pub fn domain(self, domain: &Domain, arguments: &[Node]) -> Outcome<Self> {
        match domain {
            Domain::Polynomials(_) if self.variables == 1 => Ok(self),
            Domain::Residues => Ok(self.numbers()),
            Domain::Integers if !arguments.iter().any(|a| a.needs.division) => Ok(Self::INTEGERS),
            Domain::Gaussians if !self.fractions => Ok(self.numbers()),
            _ => Err(Failure::beyond("division with remainder among these numbers or variables")),
        }
    }

    /// The code for an element of the ring `from`, in this one.
    pub fn lift(self, code: String, from: Self) -> String {
        if self == from { code } else { format!("Lift<{self}, {code}>") }
    }

    /// What a literal begins with to name this ring.
    pub fn prefix(self) -> String {
        if self == Self::INTEGERS { String::new() } else { format!("in {self}; ") }
    }
}

impl fmt::Display for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self { variables: 1.., .. } => {
                write!(f, "Polynomials<{}>", Self { variables: self.variables - 1, ..*self })
            }
            Self { complex: true, .. } => {
                write!(f, "Complexes<{}>", Self { complex: false, ..*self })
            }
            Self { modulus: Some(n), .. } => write!(f, "Modulo<nat!({n})>"),
            Self { fractions, .. } => f.write_str(if fractions { "Rationals" } else { "Integers" }),
        }
    }
}
