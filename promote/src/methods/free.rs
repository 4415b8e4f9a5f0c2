//! Functions of `cmp`, `iter` and `mem`, and what the notations for ranges and arrays mean.

#[same_as(identity::<()>)]
pub fn identity(value: T) -> T {
    value
}

#[same_as(min::<()>)]
pub fn min(a: T, b: T) -> T {
    if b < a { b } else { a }
}

#[same_as(max::<()>)]
pub fn max(a: T, b: T) -> T {
    if b < a { a } else { b }
}

#[same_as(swap::<()>)]
pub fn swap(a: &mut T, b: &mut T) {
    (*a, *b) = (*b, *a);
}

#[same_as(replace::<()>)]
pub fn replace(place: &mut T, new: T) -> T {
    let old = *place;
    *place = new;
    old
}

#[same_as(take::<()>)]
pub fn take(place: &mut T) -> T {
    replace(place, default_value())
}

#[same_as(array_from_fn::<(), 0, fn(_) -> _>)]
pub fn array_from_fn(f: fn(usize) -> T) -> [T; W] {
    let array: [T; W] = types::Anything();
    let items: Vec<T> = (0..types::Length(array)).into_iter().map(f).collect();
    types::Retype(items)
}

#[same_as(char_from_digit)]
pub fn char_from_digit(digit: u32, radix: u32) -> Option<char> {
    char::from_digit(digit, radix)
}

#[same_as(char_from_u32)]
pub fn char_from_u32(number: u32) -> Option<char> {
    char::from_u32(number)
}

#[same_as(from_utf8)]
pub fn from_utf8(bytes: [u8]) {
    String::from_utf8(bytes)
}

#[same_as(from_fn::<(), fn() -> _>)]
pub fn from_fn(next: fn() -> Option<T>) -> impl Iterator<Item = T> {
    types::Iterator(|| next())
}

#[same_as(empty::<()>)]
pub fn empty() -> impl Iterator<Item = T> {
    types::Items([])
}

#[same_as(once::<()>)]
pub fn once(item: T) {
    [item].into_iter()
}

#[same_as(repeat::<()>)]
pub fn repeat(item: T) {
    types::Iterator(|| Some(item.clone()), || Some(item.clone()))
}

#[same_as(repeat_n::<()>)]
pub fn repeat_n(item: T, count: usize) {
    repeat(item).take(count)
}

#[same_as(successors::<(), fn(&()) -> _>)]
pub fn successors(next: Option<T>, f: fn(T) -> Option<T>) {
    types::Iterator(|| {
        let item = next?;
        next = f(item);
        Some(item)
    })
}

fn repeated(item: T, count: usize) -> [T] {
    types::Repeated(item, count)
}

fn clones(item: T, count: usize) -> Vec<T> {
    types::Repeated(item.clone(), count)
}

fn range(start: T, end: T) -> Range<T> {
    types::Retype((start, end))
}

fn range_through(start: T, last: T) {
    range(start, last + 1)
}

fn range_from(next: T) {
    types::Iterator(|| {
        let n = next;
        next += 1;
        Some(n)
    })
}

fn outcome(value: Option<T>) -> Result<T, OtherError> {
    value.ok_or(types::AsError(0_u8))
}

#[waits]
fn default_value() -> U {
    types::Default()
}

#[waits]
fn succeeded(value: T) -> U {
    U::holding(value)
}

#[waits]
fn as_array(items: [T]) -> Result<U, OtherError> {
    U::try_from(items)
}

/// What `?` does to an error.
fn from(error: T) -> U {
    types::Convert(error)
}

fn indexed(map: &U, key: V) -> T {
    map.get(key).expect("the map has no such key")
}

fn in_no_order(items: impl Iterator<Item = T>) -> Unordered<T, ()> {
    types::Recast(items)
}

fn in_some_order(items: Unordered<T, ()>) -> impl Iterator<Item = T> {
    types::Recast(items)
}

fn copy_of(value: T) -> T {
    types::Clone(value)
}

fn set_bit_and(a: &T, b: &T) -> T {
    a.intersection(b).collect()
}

fn set_bit_or(a: &T, b: &T) -> T {
    a.union(b).collect()
}

fn set_bit_xor(a: &T, b: &T) -> T {
    a.symmetric_difference(b).collect()
}

fn set_sub(a: &T, b: &T) -> T {
    a.difference(b).collect()
}
