// Insertion sort with a trait for each function, and a `where` clause for each step.

pub struct Zero;
pub struct Succ<N>(N);
pub struct Nil;
pub struct Cons<Head, Tail>(Head, Tail);
pub struct Yes;
pub struct No;

pub trait AtMost<B> {
    type Output;
}
impl<B> AtMost<B> for Zero {
    type Output = Yes;
}
impl<A> AtMost<Zero> for Succ<A> {
    type Output = No;
}
impl<A: AtMost<B>, B> AtMost<Succ<B>> for Succ<A> {
    type Output = A::Output;
}

pub trait Insert<X> {
    type Output;
}
impl<X> Insert<X> for Nil {
    type Output = Cons<X, Nil>;
}
impl<X: AtMost<H>, H, T> Insert<X> for Cons<H, T>
where
    X::Output: Place<X, H, T>,
{
    type Output = <X::Output as Place<X, H, T>>::Output;
}

pub trait Place<X, H, T> {
    type Output;
}
impl<X, H, T> Place<X, H, T> for Yes {
    type Output = Cons<X, Cons<H, T>>;
}
impl<X, H, T: Insert<X>> Place<X, H, T> for No {
    type Output = Cons<H, T::Output>;
}

pub trait Sort {
    type Output;
}
impl Sort for Nil {
    type Output = Nil;
}
impl<H, T: Sort> Sort for Cons<H, T>
where
    T::Output: Insert<H>,
{
    type Output = <T::Output as Insert<H>>::Output;
}

pub type Sorted<L> = <L as Sort>::Output;
