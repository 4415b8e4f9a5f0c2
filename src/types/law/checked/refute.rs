//! The error for a law that was not proved. The verdict is in already: this only looks for numbers
//! that show why.

use super::form::{DEGREE, EXPONENT, Form, Operator, Statement, UNKNOWNS, WORK};
use crate::types::kernel::checked::message::Message;

/// About how many operations the search may do.
const EFFORT: usize = 12_000;

/// A value for each unknown, in the order in which they are first written.
type Point = [u128; UNKNOWNS];

/// How a law fails at a point.
enum Fault {
    Sides(u128, u128),
    Subtracts(u128, u128),
    Divides(u128, u128),
    /// Nothing is known.
    Overflows,
}

/// The message for a law, from its text and that of its operands. `is_turned` if it was written with `>=`.
pub const fn refusal(law: Statement, text: &str, operands: &[&str], is_turned: bool) -> Message {
    let mut message = Message::EMPTY;
    message.word("cannot prove `");
    message.tokens(text);
    message.word("`: ");
    if !law.is_polynomial() {
        message
            .word("a divisor or an exponent must be a known number, such as `8` or `nat!(BITS)`");
    } else if !law.is_decided() {
        too_large(&mut message);
    } else if let Some((point, fault)) = counterexample(law) {
        place(&mut message, law.unknowns(), operands, &point);
        explain(&mut message, fault, is_turned);
    } else {
        message.word("no small numbers refute it, but it does not follow by simple induction");
    }
    message
}

const fn too_large(message: &mut Message) {
    message.word("it is past a limit: ");
    message.number(UNKNOWNS as u128);
    message.word(" unknowns, degree ");
    message.number(DEGREE);
    message.word(", an exponent of ");
    message.number(EXPONENT);
    message.word(", or ");
    message.number(WORK);
    message.word(" for the number of terms times the square of the degree");
}

const fn place(message: &mut Message, mut unknowns: u128, operands: &[&str], point: &Point) {
    let mut k = 0;
    while unknowns != 0 {
        message.word(if k == 0 { "at " } else { "" });
        message.tokens(operands[unknowns.trailing_zeros() as usize]);
        message.word(" = ");
        message.number(point[k]);
        message.word(", ");
        (k, unknowns) = (k + 1, unknowns & (unknowns - 1));
    }
}

const fn explain(message: &mut Message, fault: Fault, is_turned: bool) {
    let (before, a, between, b, after) = match fault {
        Fault::Sides(b, a) if is_turned => ("the left side is ", a, " and the right is ", b, ""),
        Fault::Sides(a, b) => ("the left side is ", a, " and the right is ", b, ""),
        Fault::Subtracts(a, b) => ("the difference ", a, " - ", b, " is negative"),
        Fault::Divides(a, b) => ("the quotient ", a, " / ", b, " is not exact"),
        Fault::Overflows => return,
    };
    message.word(before);
    message.number(a);
    message.word(between);
    message.number(b);
    message.word(after);
}

/// Tries the points in the order of their sums. Then it tries powers of ten, for each unknown and for all.
const fn counterexample(law: Statement) -> Option<(Point, Fault)> {
    let (unknowns, mut point) = (law.unknowns(), [0; UNKNOWNS]);
    let count = unknowns.count_ones() as usize;
    let near = EFFORT / (law.sides[0].parts() + law.sides[1].parts());
    let mut k = 0;
    while k < if count == 0 { 1 } else { near + 10 * (count + 1) } {
        if k >= near {
            point = far(k - near, count);
        } else if k > 0 {
            advance(&mut point, count);
        }
        match check(law, unknowns, &point) {
            Ok(()) | Err(Fault::Overflows) => k += 1,
            Err(fault) => return Some((point, fault)),
        }
    }
    None
}

/// The next point with the same sum, or else the first with a greater one.
const fn advance(point: &mut Point, count: usize) {
    let mut k = 0;
    while k + 1 < count && point[k] == 0 {
        k += 1;
    }
    let moved = core::mem::replace(&mut point[k], 0);
    if k + 1 == count {
        point[0] = moved + 1;
    } else {
        point[k + 1] += 1;
        point[0] = moved - 1;
    }
}

const fn far(k: usize, count: usize) -> Point {
    let (power, unknown) = (10_u128.pow((k / (count + 1)) as u32), k % (count + 1));
    let mut point = [if unknown == count { power } else { 0 }; UNKNOWNS];
    point[unknown % count] = power;
    point
}

const fn check(law: Statement, unknowns: u128, point: &Point) -> Result<(), Fault> {
    match (value(law.sides[0], unknowns, point), value(law.sides[1], unknowns, point)) {
        (Err(fault), _) | (_, Err(fault)) => Err(fault),
        (Ok(a), Ok(b)) if a == b || (a < b && !law.is_equation) => Ok(()),
        (Ok(a), Ok(b)) => Err(Fault::Sides(a, b)),
    }
}

const fn value(form: Form, unknowns: u128, point: &Point) -> Result<u128, Fault> {
    let result = match form {
        Form::Known(n) => n,
        Form::Unknown(k) => Some(point[(unknowns & ((1 << k) - 1)).count_ones() as usize]),
        Form::Of(operator, [a, b]) => {
            match (operator, value(*a, unknowns, point), value(*b, unknowns, point)) {
                (_, Err(fault), _) | (.., Err(fault)) => return Err(fault),
                (Operator::Sum, Ok(a), Ok(b)) => a.checked_add(b),
                (Operator::Prod, Ok(a), Ok(b)) => a.checked_mul(b),
                (Operator::Pow, Ok(a), Ok(b)) => a.checked_pow(b as u32),
                (Operator::Diff, Ok(a), Ok(b)) if a >= b => Some(a - b),
                (Operator::Diff, Ok(a), Ok(b)) => return Err(Fault::Subtracts(a, b)),
                (Operator::Quot, Ok(a), Ok(b)) if b > 0 && a % b == 0 => Some(a / b),
                (Operator::Quot, Ok(a), Ok(b)) => return Err(Fault::Divides(a, b)),
            }
        }
    };
    match result {
        Some(n) => Ok(n),
        None => Err(Fault::Overflows),
    }
}
