//! How many digits the numbers in each variable may have. It goes by the types of parameters and
//! the lengths of literals, and by which operations lead back to their own operands.

use super::cycles;
use crate::confirm::Needs;
use crate::flow::{Exit, Graph, Operation, Statement, Var};
use crate::parse::Program;
use crate::primitive::Primitive;
use crate::ty::{Head, Word};
use crate::typing::signature;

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
    /// Where the variables of each function start, among those of all.
    offsets: Vec<usize>,
    digits: Vec<usize>,
    /// Whether each is a sum that may double at each turn or call, as Fibonacci's do.
    doubles: Vec<bool>,
}

impl Widths {
    /// `declared` has the most digits of each parameter of each function, by its type.
    pub fn of(graphs: &[Option<Graph>], declared: &[Vec<usize>]) -> Self {
        let (mut rules, mut offsets, mut count) = (Vec::new(), Vec::new(), 0);
        let results = Vec::from_iter(graphs.iter().map(|it| it.iter().flat_map(results).collect()));
        for (id, graph) in graphs.iter().enumerate() {
            offsets.push(count);
            let Some(graph) = graph else { continue };
            count += graph.vars;
            let parameters = graph.parameters.iter().zip(&declared[id]);
            rules.extend(parameters.map(|(&var, &n)| ((id, var), Rule::AtLeast(n), Vec::new())));
            graph.statements().for_each(|(_, it)| add_rules(&mut rules, graphs, &results, id, it));
        }
        let mut widths = Self { offsets, digits: vec![0; count], doubles: vec![false; count] };
        let (mut own_rules, mut uses) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        for (node, rule, sources) in rules {
            let (node, sources) = (
                widths.index(node),
                Vec::from_iter(sources.into_iter().map(|it| widths.index(it))),
            );
            sources.iter().for_each(|&source| uses[source].push(node));
            own_rules[node].push((rule, sources));
        }
        cycles::groups(&uses).into_iter().for_each(|group| widths.settle(group, &own_rules));
        widths
    }

    fn index(&self, (id, var): Node) -> usize {
        self.offsets[id] + var
    }

    pub fn digits(&self, node: Node) -> usize {
        self.digits[self.index(node)]
    }

    pub fn doubles(&self, node: Node) -> bool {
        self.doubles[self.index(node)]
    }

    /// Finds the widths of variables that are made of each other, and of others whose widths are known.
    fn settle(&mut self, mut group: Vec<usize>, rules: &[Vec<(Rule, Vec<usize>)>]) {
        group.sort_unstable();
        for &node in &group {
            let is_fed_back =
                |sources: &[usize]| sources.iter().all(|it| group.binary_search(it).is_ok());
            self.doubles[node] =
                rules[node].iter().any(|it| it.0 == Rule::Sum && is_fed_back(&it.1));
        }
        while group
            .iter()
            .fold(false, |has_grown, &node| self.widen(node, &rules[node]) | has_grown)
        {}
    }

    /// It says whether the variable has become wider.
    fn widen(&mut self, node: usize, rules: &[(Rule, Vec<usize>)]) -> bool {
        let each = rules.iter().map(|(rule, sources)| {
            let rule = if *rule == Rule::Sum && !self.doubles[node] { Rule::Widest } else { *rule };
            rule.of(sources.iter().map(|&source| self.digits[source]))
        });
        let digits = each.max().unwrap_or(0).min(UNBOUNDED);
        digits > std::mem::replace(&mut self.digits[node], digits)
    }
}

fn results(graph: &Graph) -> impl Iterator<Item = Var> {
    graph
        .blocks
        .iter()
        .filter_map(|it| if let Exit::Return(var) = it.exit { Some(var) } else { None })
}

type Rules = Vec<(Node, Rule, Vec<Node>)>;

fn add_rules(
    rules: &mut Rules,
    all: &[Option<Graph>],
    results: &[Vec<Var>],
    id: usize,
    it: &Statement,
) {
    let nodes = |id: usize, vars: &[Var]| Vec::from_iter(vars.iter().map(|&var| (id, var)));
    match it {
        Statement::Let(var, operation, operands) => {
            let is_fraction = all[id].as_ref().is_some_and(|graph| graph.fractions.contains(var));
            let (rule, sources) = rule(operation, operands, is_fraction);
            rules.push(((id, *var), rule, nodes(id, &sources)));
        }
        Statement::Call(var, callee, arguments) | Statement::Attempt(var, _, callee, arguments) => {
            let Some(code) = &all[*callee] else { return };
            rules.push(((id, *var), Rule::Widest, nodes(*callee, &results[*callee])));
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
        WordAdd | BitSum | RingAdd | RingSub => (Rule::Sum, &[0, 1]),
        NatRem | TruncatedRem | BitsOfBoth => (Rule::Narrowest, &[0, 1]),
        RingRem | WrapSigned | WrapUnsigned | WrapWord => (Rule::Widest, &[1]),
        ShiftedLeft => (Rule::Widest, &[3]),
        NatSub | NatQuot | TruncatedQuot | RingQuot | ShiftedRight | Item | From | UpTo
        | Repeated | Removed => (Rule::Widest, &[0]),
        WithItem | Inserted => (Rule::Widest, &[0, 2]),
        Select => (Rule::Widest, &[1, 2]),
        _ => return (Rule::Widest, operands.into()),
    };
    (rule, sources.iter().map(|&k| operands[k]).collect())
}

#[cfg(test)]
mod tests {
    /// The most digits of the result of a function whose one parameter has three.
    fn digits(body: &str) -> usize {
        let graphs = [Some(crate::testing::graph(&format!("fn f(n: u8) -> u8 {{ {body} }}")))];
        let widths = super::Widths::of(&graphs, &[vec![3]]);
        graphs
            .iter()
            .flatten()
            .flat_map(super::results)
            .map(|var| widths.digits((0, var)))
            .max()
            .unwrap()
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
