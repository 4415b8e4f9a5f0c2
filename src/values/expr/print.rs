//! From a tree to text, in four notations.

use super::{Expr, Node, Seen};
use crate::values::kernel::notation::write_padded;
use alloc::string::{String, ToString};
use alloc::{format, vec, vec::Vec};
use core::{convert::Infallible, fmt};

/// How tightly a node holds together, from a sum to a leaf.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Sign,
    Power,
    Leaf,
}

/// A node that has been laid out: where its pieces are kept, and how it binds.
#[derive(Clone, Copy)]
struct Child {
    index: usize,
    binding: Binding,
    /// Whether its text begins with a minus sign.
    signed: bool,
}

enum Piece {
    Text(String),
    Fixed(&'static str),
    /// A child, and whether it is in brackets.
    Child(Child, bool),
}
use Piece::{Fixed, Text};

/// The child, in brackets if it binds less tightly than `least`.
fn at_least(child: Child, least: Binding) -> Piece {
    Piece::Child(child, child.binding < least)
}

fn bare(child: Child) -> Piece {
    Piece::Child(child, false)
}

fn infix(node: Seen<'_, Child>) -> (Binding, Vec<Piece>) {
    use Binding::{Leaf, Power, Product, Sign, Sum};
    match node {
        Node::Number(n) => (Leaf, vec![Text(n.to_string())]),
        Node::I => (Leaf, vec![Fixed("i")]),
        Node::Variable(name) => (Leaf, vec![Text(name.into())]),
        Node::Negate(a) => (Sign, vec![Fixed("-"), at_least(a, Sign)]),
        Node::Sum(a, b) => (Sum, vec![bare(a), Fixed(" + "), at_least(b, Product)]),
        Node::Diff(a, b) => (Sum, vec![bare(a), Fixed(" - "), at_least(b, Product)]),
        Node::Prod(a, b) => (Product, vec![at_least(a, Product), Fixed("*"), at_least(b, Sign)]),
        Node::Quot(a, b) => (Product, vec![at_least(a, Product), Fixed("/"), at_least(b, Sign)]),
        Node::Pow(a, n) => (Power, vec![at_least(a, Leaf), Text(format!("^{n}"))]),
    }
}

/// As [`infix`], except where print does better. A sign after an operator is bracketed.
fn latex(node: Seen<'_, Child>) -> (Binding, Vec<Piece>) {
    use Binding::{Leaf, Power, Product, Sign, Sum};
    let after = |b: Child, least| Piece::Child(b, b.signed || b.binding < least);
    match node {
        Node::Variable(name) if name.chars().nth(1).is_some() => {
            (Leaf, vec![Text(format!("\\mathit{{{}}}", name.replace('_', "\\_")))])
        }
        Node::Negate(a) => (Sign, vec![Fixed("-"), after(a, Sign)]),
        Node::Sum(a, b) => (Sum, vec![bare(a), Fixed(" + "), after(b, Product)]),
        Node::Diff(a, b) => (Sum, vec![bare(a), Fixed(" - "), after(b, Product)]),
        Node::Prod(a, b) => {
            (Product, vec![at_least(a, Product), Fixed(" \\cdot "), after(b, Sign)])
        }
        Node::Quot(a, b) => {
            (Power, vec![Fixed("\\frac{"), bare(a), Fixed("}{"), bare(b), Fixed("}")])
        }
        Node::Pow(a, n) => (Power, vec![at_least(a, Leaf), Text(format!("^{{{n}}}"))]),
        leaf => infix(leaf),
    }
}

/// The operator and the operands, or a leaf, as words in the order that `place` gives.
fn polish(node: Seen<'_, Child>, place: fn(&mut [Piece])) -> (Binding, Vec<Piece>) {
    let mut words = match node {
        Node::Negate(a) => vec![Fixed("neg"), bare(a)],
        Node::Sum(a, b) => vec![Fixed("+"), bare(a), bare(b)],
        Node::Diff(a, b) => vec![Fixed("-"), bare(a), bare(b)],
        Node::Prod(a, b) => vec![Fixed("*"), bare(a), bare(b)],
        Node::Quot(a, b) => vec![Fixed("/"), bare(a), bare(b)],
        Node::Pow(a, n) => vec![Fixed("^"), bare(a), Text(n.to_string())],
        leaf => infix(leaf).1,
    };
    place(&mut words);
    (Binding::Leaf, words.into_iter().flat_map(|word| [Fixed(" "), word]).skip(1).collect())
}

impl Expr {
    /// Lays out each node, then writes the pieces from the root down with a stack of its own.
    fn write(
        &self,
        brackets: [&'static str; 2],
        notation: impl Fn(Seen<'_, Child>) -> (Binding, Vec<Piece>),
    ) -> String {
        let mut layouts = Vec::new();
        let Ok(root) = self.fold(|node| {
            let (binding, pieces) = notation(node);
            let signed =
                matches!(pieces[0], Fixed("-") | Piece::Child(Child { signed: true, .. }, false));
            layouts.push(pieces);
            Ok::<_, Infallible>(Child { index: layouts.len() - 1, binding, signed })
        });
        let (mut text, mut stack) = (String::new(), vec![bare(root)]);
        while let Some(piece) = stack.pop() {
            match piece {
                Text(word) => text += &word,
                Fixed(word) => text += word,
                Piece::Child(child, true) => {
                    stack.extend([Fixed(brackets[1]), bare(child), Fixed(brackets[0])])
                }
                Piece::Child(child, false) => stack.extend(layouts[child.index].drain(..).rev()),
            }
        }
        text
    }

    /// Each operator before its operands: `+ x * 2 y`. Negation is `neg`.
    pub fn to_prefix(&self) -> String {
        self.write(["", ""], |node| polish(node, |_| {}))
    }

    /// Each operator after its operands: `x 2 y * +`. Negation is `neg`.
    pub fn to_postfix(&self) -> String {
        self.write(["", ""], |node| polish(node, |words| words.rotate_left(1)))
    }

    /// LaTeX, for use in math mode: `\frac{x^{2}}{2}`.
    pub fn to_latex(&self) -> String {
        self.write(["\\left(", "\\right)"], latex)
    }
}

/// Infix, with the fewest brackets that parse back to this tree.
impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_padded(&self.write(["(", ")"], infix), f)
    }
}

impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
