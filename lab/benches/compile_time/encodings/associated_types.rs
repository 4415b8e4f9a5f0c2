// Insertion sort with a trait for each kind, and each function a generic associated type of it.

pub struct Zero;
pub struct Succ<N>(N);
pub struct Nil;
pub struct Cons<Head, Tail>(Head, Tail);
pub struct Yes;
pub struct No;

pub trait Nat {
    type AtMost<B: Nat>: Bool;
    type Exceeds<A: Nat>: Bool;
}
impl Nat for Zero {
    type AtMost<B: Nat> = Yes;
    type Exceeds<A: Nat> = No;
}
impl<N: Nat> Nat for Succ<N> {
    type AtMost<B: Nat> = B::Exceeds<N>;
    type Exceeds<A: Nat> = A::AtMost<N>;
}

pub trait Bool {
    type Place<X: Nat, H: Nat, T: List>: List;
}
impl Bool for Yes {
    type Place<X: Nat, H: Nat, T: List> = Cons<X, Cons<H, T>>;
}
impl Bool for No {
    type Place<X: Nat, H: Nat, T: List> = Cons<H, T::Insert<X>>;
}

pub trait List {
    type Insert<X: Nat>: List;
    type Sort: List;
}
impl List for Nil {
    type Insert<X: Nat> = Cons<X, Nil>;
    type Sort = Nil;
}
impl<H: Nat, T: List> List for Cons<H, T> {
    type Insert<X: Nat> = <X::AtMost<H> as Bool>::Place<X, H, T>;
    type Sort = <T::Sort as List>::Insert<H>;
}

pub type Sorted<L> = <L as List>::Sort;
