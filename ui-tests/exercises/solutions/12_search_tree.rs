//! Unsolved, it fails with: cannot find type `Insert`
//! A near miss has `key >= k` for `key > k`
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod search {
    pub enum Tree {
        Leaf,
        Node(Box<Tree>, u32, Box<Tree>),
    }

    pub fn insert(tree: Tree, key: u32) -> Tree {
        match tree {
            Tree::Leaf => Tree::Node(Box::new(Tree::Leaf), key, Box::new(Tree::Leaf)),
            Tree::Node(left, k, right) if key < k => Tree::Node(Box::new(insert(*left, key)), k, right),
            Tree::Node(left, k, right) if key > k => Tree::Node(left, k, Box::new(insert(*right, key))),
            same => same,
        }
    }
}
use search::tree::{Leaf, Node};

type Only<K> = Node<Leaf, K, Leaf>;
assert_type_eq!(search::Insert<Leaf, nat!(5)>, Only<nat!(5)>);
assert_type_eq!(search::Insert<Only<nat!(5)>, nat!(5)>, Only<nat!(5)>);
assert_type_eq!(search::Insert<Only<nat!(5)>, nat!(8)>, Node<Leaf, nat!(5), Only<nat!(8)>>);
assert_type_eq!(
    Fold<search::Insert, Leaf, list![nat!(5), nat!(2), nat!(9), nat!(3), nat!(2)]>,
    Node<Node<Leaf, nat!(2), Only<nat!(3)>>, nat!(5), Only<nat!(9)>>
);

fn main() {}
