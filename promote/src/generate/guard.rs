//! Checks that there is room for a number. The library's algorithms go deeper with each digit, and
//! past the recursion limit the error would be the compiler's. So an operation whose operands may be
//! too wide is *guarded*: it first counts their digits, and fails in our words if they do not fit.

use super::calls::Calls;
use super::room::{Costs, Depth, Work};
use super::value::Value;
use super::widths::{Widths, length};
use crate::flow::{Graph, Operation, Statement, Var};
use crate::primitive::Primitive;

/// An operand of so few digits is no deeper than any other code.
const SHORT: usize = 2;

pub struct Guards {
    pub widths: Widths,
    costs: &'static Costs,
    /// Whether each function may run at the bottom of a recursion, where there is least room.
    are_low: Vec<bool>,
}

pub struct Guard {
    primitive: Primitive,
    work: Work,
    /// Whether each operand must give way to zero if the check fails. The operation is done anyway.
    gives_way: Vec<bool>,
}

impl Guards {
    pub fn new(calls: &Calls<'_>, widths: Widths, costs: &'static Costs) -> Self {
        let recursions = calls.ids().filter(|&id| calls.nests(id));
        let low =
            std::collections::BTreeSet::from_iter(recursions.flat_map(|id| calls.with_callees(id)));
        Self { widths, costs, are_low: calls.ids().map(|id| low.contains(&id)).collect() }
    }

    /// Whether any statement of the function is guarded.
    pub fn any(&self, id: usize, graph: &Graph) -> bool {
        graph.statements().any(|(_, statement)| self.of(id, graph, statement).is_some())
    }

    /// The guard that a statement needs, whatever the function's arguments are.
    pub fn of(&self, id: usize, graph: &Graph, statement: &Statement) -> Option<Guard> {
        self.given(id, graph, statement, |var| self.widths.digits((id, var)))
    }

    /// The guard that it needs where each variable has at most so many digits.
    pub fn given(
        &self,
        id: usize,
        graph: &Graph,
        statement: &Statement,
        digits: impl Fn(Var) -> usize,
    ) -> Option<Guard> {
        let &Statement::Let(var, Operation::Primitive(primitive), ref operands) = statement else {
            return None;
        };
        let work = work(primitive, graph, var)?;
        let digits = Vec::from_iter(operands.iter().map(|&operand| digits(operand)));
        let (is_low, is_by_short) = (self.are_low[id], digits.iter().any(|&n| n <= SHORT));
        // A number that was made within the room can be added and compared there, and a few more
        // digits do no harm.
        let has_slack = !is_low && self.costs.is_todays();
        let (is_gentle, grows) = match work {
            Work::Natural => (true, self.widths.doubles((id, var))),
            Work::Quotient | Work::Divisor => (digits[1] <= SHORT, false),
            Work::Product => (is_by_short, true),
            _ => (false, true),
        };
        let is_safe = match work {
            _ if has_slack && is_gentle && !grows => true,
            Work::Power | Work::PowerOfFraction => false,
            Work::Product | Work::Fraction | Work::Shift => {
                self.costs.always_fits(work, digits.iter().sum(), is_low)
            }
            Work::Wrap => self.costs.always_fits(work, digits[0], is_low),
            Work::Quotient => {
                self.costs.always_fits(work, digits[0], is_low)
                    && self.costs.always_fits(Work::Divisor, digits[1], is_low)
            }
            _ => self.costs.always_fits(work, *digits.iter().max()?, is_low),
        };
        let gives_way =
            |&n: &usize| (n > SHORT || work == Work::Power) && !(has_slack && is_gentle);
        (!is_safe).then(|| Guard {
            primitive,
            work,
            gives_way: digits.iter().map(gives_way).collect(),
        })
    }
}

fn work(primitive: Primitive, graph: &Graph, result: Var) -> Option<Work> {
    use Primitive::*;
    Some(match primitive {
        _ if graph.compounds.contains(&result) => return None,
        Raise if graph.fractions.contains(&result) => Work::PowerOfFraction,
        _ if graph.fractions.contains(&result) => Work::Fraction,
        WordAdd | NatSub | WordLess | WordEqual => Work::Natural,
        RingAdd | RingSub | Same | Precedes | Cmp | Subtracts => Work::Signed,
        NatMul | RingMul => Work::Product,
        NatQuot | NatRem => Work::Quotient,
        TruncatedQuot | TruncatedRem | RingQuot | RingRem => Work::Divisor,
        WrapSigned | WrapUnsigned | WrapWord => Work::Wrap,
        BitSum => Work::BitSum,
        BitsOfBoth | BitsOfEither | BitsOfOne | Gcd | SquareRoot | Logarithm => Work::Long,
        ShiftedLeft | ShiftedRight => Work::Shift,
        Raise => Work::Power,
        _ => return None,
    })
}

impl Guard {
    /// Whether the operands fit the room of the gate. They become those to work on.
    pub fn check(&self, costs: &Costs, gate: &Value, operands: &mut [Value]) -> Value {
        let fits = self.fits(costs, gate, operands);
        for (operand, _) in operands.iter_mut().zip(&self.gives_way).filter(|it| *it.1) {
            let choice = vec![fits.clone(), operand.clone(), Value::natural(0)];
            *operand = Value::primitive(Primitive::Select, choice);
        }
        fits
    }

    fn fits(&self, costs: &Costs, gate: &Value, operands: &[Value]) -> Value {
        use Primitive::*;
        let cost = |work| {
            let Depth { base, tenths } = costs.of_work(work);
            let [base, tenths] = [base, tenths].map(|n| Value::natural(n as u128));
            Value::structure("__::Cost", vec![Value::constant("__Spare"), base, tenths])
        };
        let ask = |it, a, b| Value::primitive(it, vec![cost(self.work), a, b, gate.clone()]);
        let count = match self.primitive {
            _ if self.work == Work::Fraction => FractionWidth,
            WordAdd | NatSub | WordLess | WordEqual | NatMul | NatQuot | NatRem => WordWidth,
            BitsOfBoth | BitsOfEither | BitsOfOne | ShiftedLeft | ShiftedRight => WordWidth,
            BitSum | WrapWord => WordWidth,
            _ => Width,
        };
        let width = |operand: &Value| match operand.literal() {
            Some(literal) => Value::natural(length(literal) as u128),
            None => operand.view(count),
        };
        let alone = |work, a| {
            Value::primitive(EachFits, vec![cost(work), width(a), Value::natural(0), gate.clone()])
        };
        let both = |a, b| Value::primitive(Both, vec![a, b]);
        match (self.work, operands) {
            (Work::Power, [a, n]) => ask(PowerFits, a.clone(), n.clone()),
            (Work::PowerOfFraction, [a, n]) => both(
                ask(PowerFits, a.view(Head), n.clone()),
                ask(PowerFits, a.view(Tail), n.clone()),
            ),
            (Work::Shift, [a, k]) => ask(EachFits, width(a), k.view(TwosWidth)),
            (Work::Shift, [a, k, ..]) => ask(ProductFits, width(a), k.view(TwosWidth)),
            (Work::Product | Work::Fraction, [a, b]) => ask(ProductFits, width(a), width(b)),
            (Work::Quotient, [a, b]) if !costs.is_todays() => {
                both(alone(Work::Quotient, a), alone(Work::Divisor, b))
            }
            (Work::Natural | Work::Signed, [a, b]) if self.primitive.compares() => {
                let digits = |n: &Value| if count == Width { n.view(Magnitude) } else { n.clone() };
                let width = Value::waiting(ComparedWidth, vec![digits(a), digits(b)], gate);
                ask(EachFits, width, Value::natural(0))
            }
            (Work::Wrap, [a, _]) | (_, [a]) => alone(self.work, a),
            _ => ask(EachFits, width(&operands[0]), width(&operands[1])),
        }
    }
}
