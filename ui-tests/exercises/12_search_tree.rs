//! ★★★ (chapter 3)
//! In this module write `insert`, which takes a search tree and a key, and gives the tree with the key in it.
//! Smaller keys are at the left, and no key is there twice.
#![allow(unused)]
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod search {
    pub enum Tree {
        Leaf,
        Node(Box<Tree>, u32, Box<Tree>),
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
