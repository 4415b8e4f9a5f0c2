//! How many digits the numbers in each variable may have. It goes by the types of parameters and
//! the lengths of literals, and by which operations lead back to their own operands.

use crate::confirm::Needs;
use crate::flow::{Exit, Graph, Operation, Statement, Var};
use crate::parse::Program;
use crate::primitive::Primitive;
use crate::ty::{Head, Word};
use crate::typing::signature;
use std::collections::{BTreeMap, BTreeSet};

/// Stands for any number of digits.
pub const UNBOUNDED: usize = 128;

/// A function, and one of its variables.
pub type Node = (usize, Var);

/// How a variable's width follows from those of its sources.
#[derive(Clone, Copy, PartialEq)]
enum Rule {
    AtLeast(usize),
    Widest,
    Narrowest,
    /// A digit more. Over many turns that counts only where each source may be made of the sum.
    Sum,
    Product,
}

impl Rule {
    fn of(self, each: impl Iterator<Item = usize>) -> usize {
        match self {
            Self::AtLeast(least) => least,
            Self::Widest => each.max().unwrap_or(0),
            Self::Narrowest => each.min().unwrap_or(0),
            Self::Sum => each.max().unwrap_or(0) + 1,
            Self::Product => each.sum(),
        }
    }
}

/// The most digits of each parameter of each function. Where a type sets no limit, it is the most
/// of a literal. A size is taken for one that memory could hold.
pub fn declared(
    program: &Program,
    needs: &Needs,
    graphs: &[Option<Graph>],
) -> syn::Result<Vec<Vec<usize>>> {
    let digits = |head: &Head| match head {
        Head::Word(word) => length(if word.is_size { Word::U32.max() } else { word.max() }),
        Head::Integer | Head::Rational | Head::Generic(_) => length(u128::MAX),
        _ => 0,
    };
    let most = |ty| needs.heads_within(ty).iter().map(digits).max().unwrap_or(0);
    let each = |(function, graph): (_, &Option<Graph>)| match graph {
        Some(_) => Ok(signature(program, function)?.parameters.into_iter().map(most).collect()),
        None => Ok(Vec::new()),
    };
    program.functions.iter().zip(graphs).map(each).collect()
}

/// The most digits of what a `let` makes, when it runs once on operands that have so many.
pub fn once(
    graph: &Graph,
    var: Var,
    operation: &Operation,
    operands: &[Var],
    digits: impl Fn(Var) -> usize,
) -> usize {
    let (rule, sources) = rule(operation, operands, graph.fractions.contains(&var));
    rule.of(sources.into_iter().map(digits))
}

pub struct Widths {
    digits: BTreeMap<Node, usize>,
    /// The sums that may double at each turn or call, as Fibonacci's do.
    doubling: BTreeSet<Node>,
}

impl Widths {
    /// `declared` has the most digits of each parameter of each function, by its type.
    pub fn of(graphs: &[Option<Graph>], declared: &[Vec<usize>]) -> Self {
        let mut rules = Vec::new();
        for (id, graph) in graphs.iter().enumerate() {
            let Some(graph) = graph else { continue };
            let parameters = graph.parameters.iter().zip(&declared[id]);
            rules.extend(parameters.map(|(&var, &n)| ((id, var), Rule::AtLeast(n), Vec::new())));
            graph.statements().for_each(|(_, it)| add_rules(&mut rules, graphs, id, graph, it));
        }
        let doubling = doubling(&rules);
        let mut widths = Self { digits: BTreeMap::new(), doubling };
        while rules.iter().fold(false, |has_grown, rule| widths.apply(rule) | has_grown) {}
        widths
    }

    pub fn digits(&self, node: Node) -> usize {
        self.digits.get(&node).copied().unwrap_or(0)
    }

    pub fn doubles(&self, node: Node) -> bool {
        self.doubling.contains(&node)
    }

    /// It says whether the variable has become wider.
    fn apply(&mut self, (node, rule, sources): &(Node, Rule, Vec<Node>)) -> bool {
        let rule = if *rule == Rule::Sum && !self.doubles(*node) { Rule::Widest } else { *rule };
        let digits = rule.of(sources.iter().map(|&source| self.digits(source)));
        let has_grown = digits.min(UNBOUNDED) > self.digits(*node);
        self.digits.extend(has_grown.then_some((*node, digits.min(UNBOUNDED))));
        has_grown
    }
}

type Rules = Vec<(Node, Rule, Vec<Node>)>;

fn add_rules(rules: &mut Rules, all: &[Option<Graph>], id: usize, graph: &Graph, it: &Statement) {
    let nodes = |id: usize, vars: &[Var]| Vec::from_iter(vars.iter().map(|&var| (id, var)));
    match it {
        Statement::Let(var, operation, operands) => {
            let (rule, sources) = rule(operation, operands, graph.fractions.contains(var));
            rules.push(((id, *var), rule, nodes(id, &sources)));
        }
        Statement::Call(var, callee, arguments) | Statement::Attempt(var, _, callee, arguments) => {
            let Some(code) = &all[*callee] else { return };
            let result = |exit: &Exit| if let Exit::Return(it) = exit { Some(*it) } else { None };
            let results = Vec::from_iter(code.blocks.iter().filter_map(|it| result(&it.exit)));
            rules.push(((id, *var), Rule::Widest, nodes(*callee, &results)));
            let passed = code.parameters.iter().zip(arguments);
            rules
                .extend(passed.map(|(&to, &from)| ((*callee, to), Rule::Widest, vec![(id, from)])));
        }
        Statement::Check(..) | Statement::Pass(_) => {}
    }
}

/// The number of digits with which a literal is written.
pub fn length(literal: u128) -> usize {
    literal.to_string().len()
}

/// The rule for a result, and the operands whose numbers go into it.
fn rule(operation: &Operation, operands: &[Var], is_fraction: bool) -> (Rule, Vec<Var>) {
    use Primitive::*;
    let primitive = match *operation {
        Operation::Natural(n) => return (Rule::AtLeast(length(n)), Vec::new()),
        Operation::Primitive(primitive) => primitive,
        Operation::Apart(_) => return (Rule::AtLeast(length(u128::MAX)), Vec::new()),
        _ => return (Rule::Widest, operands.into()),
    };
    let (rule, sources): (_, &[usize]) = match primitive {
        Not | Both | Either | IsNought | WordEqual | WordLess | NatEqual | NatLess | Same
        | Precedes | Cmp | Subtracts | Fits | Apart => (Rule::AtLeast(0), &[]),
        Len | Rank | SizeBits | Logarithm => (Rule::AtLeast(6), &[]),
        SizeMax | SizeHalf | SignedSizeMax => (Rule::AtLeast(length(u64::MAX.into())), &[]),
        Raise => (Rule::AtLeast(UNBOUNDED), &[]),
        RingAdd | RingSub | RingQuot if is_fraction => (Rule::Product, &[0, 1]),
        NatMul | RingMul => (Rule::Product, &[0, 1]),
        WordAdd | RingAdd | RingSub => (Rule::Sum, &[0, 1]),
        NatRem | TruncatedRem | BitsOfBoth => (Rule::Narrowest, &[0, 1]),
        RingRem | WrapSigned | WrapUnsigned => (Rule::Widest, &[1]),
        ShiftedLeft => (Rule::Widest, &[3]),
        NatSub | NatQuot | TruncatedQuot | RingQuot | ShiftedRight | Item | From | UpTo
        | Repeated | Removed => (Rule::Widest, &[0]),
        WithItem | Inserted => (Rule::Widest, &[0, 2]),
        Select => (Rule::Widest, &[1, 2]),
        _ => return (Rule::Widest, operands.into()),
    };
    (rule, sources.iter().map(|&k| operands[k]).collect())
}

fn doubling(rules: &Rules) -> BTreeSet<Node> {
    let mut uses = BTreeMap::<Node, Vec<Node>>::new();
    for (node, _, sources) in rules {
        sources.iter().for_each(|&source| uses.entry(source).or_default().push(*node));
    }
    let made_of = |sum: Node| {
        let (mut reached, mut pending) = (BTreeSet::from([sum]), vec![sum]);
        while let Some(node) = pending.pop() {
            pending.extend(uses.get(&node).into_iter().flatten().filter(|&&it| reached.insert(it)));
        }
        reached
    };
    let is_made = |node: &Node| rules.iter().any(|it| it.0 == *node && !it.2.is_empty());
    let sums = rules.iter().filter(|it| it.1 == Rule::Sum && it.2.iter().all(is_made));
    let doubles = |(sum, _, sources): &&(Node, Rule, Vec<Node>)| {
        made_of(*sum).is_superset(&sources.iter().copied().collect())
    };
    sums.filter(doubles).map(|rule| rule.0).collect()
}

#[cfg(test)]
mod tests {
    use crate::flow::Exit;

    /// The most digits of the result of a function whose one parameter has three.
    fn digits(body: &str) -> usize {
        let graphs = [Some(crate::testing::graph(&format!("fn f(n: u8) -> u8 {{ {body} }}")))];
        let widths = super::Widths::of(&graphs, &[vec![3]]);
        let exits = graphs.iter().flatten().flat_map(|graph| &graph.blocks).map(|it| &it.exit);
        let result = |exit: &Exit| if let Exit::Return(it) = exit { Some((0, *it)) } else { None };
        exits.filter_map(result).map(|node| widths.digits(node)).max().unwrap()
    }

    #[test]
    fn a_product_is_as_wide_as_both_its_factors() {
        assert_eq!(digits("n * n * 10"), 8);
    }

    #[test]
    fn only_what_feeds_on_itself_is_unbounded() {
        let looped = |step| digits(&format!("let mut s = 1; for k in 0..n {{ s = {step}; }} s"));
        assert_eq!(["s + k", "s * k % 97"].map(looped), [3, 2]);
        assert_eq!(["s + s", "s * k"].map(looped), [super::UNBOUNDED; 2]);
    }
}
