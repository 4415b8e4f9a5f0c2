//! The layout of an [`Array`], and all that relies on it. This is the crate's only unsafe code.
//!
//! An `Array<T, N>` is built of arrays of `T` and `repr(C)` pairs of such. Each part has the
//! alignment of `T` and a size that is a multiple of it, so there is no padding, and the whole is laid
//! out as `[T; N]` is. [`Run::LENGTH`] checks that for every type that is used here.
#![allow(unsafe_code)]
#![expect(private_bounds, reason = "no other file may implement `Run`")]
#![deny(clippy::undocumented_unsafe_blocks)]

use crate::types::Nat;
use crate::types::kernel::numeral::storage::{Holds, ShowsCopy};
use crate::types::kernel::term::Magnitude;
use core::convert::Infallible;
use core::marker::PhantomData;
use core::mem::{self, ManuallyDrop, MaybeUninit};
use core::ops::{Deref, DerefMut, Range};
use core::{ptr, slice};

type Items<T, N> = <Magnitude<N> as Holds>::__Items<T>;
type Copies<T, N> = <Magnitude<N> as Holds>::__Copies<T>;

/// `N` items of the type `T`, stored inline. It has the size and alignment of `[T; N]`, and
/// dereferences to a slice.
///
/// ```
/// # use tyalg::types::prelude::*;
/// use tyalg::array::Array;
///
/// let squares = Array::<usize, Sum<nat!(2), nat!(2)>>::from_fn(|k| k * k);
/// assert_eq!(squares, [0, 1, 4, 9]);
/// assert_eq!(squares.iter().sum::<usize>(), 14);
/// ```
#[repr(transparent)]
pub struct Array<T, N: Nat>(Items<T, N>);

/// This holds for every `N`, so generic code needs only `T: Copy`.
impl<T: Copy, N: Nat> Copy for Array<T, N> where Copies<T, N>: ShowsCopy<Items<T, N>> {}

// SAFETY: it owns values of `T` and nothing else, which generic code cannot see from the field.
unsafe impl<T: Send, N: Nat> Send for Array<T, N> {}
// SAFETY: likewise.
unsafe impl<T: Sync, N: Nat> Sync for Array<T, N> {}

/// A type that owns `COUNT` values of `T`, one after another, and is nothing more. The trait is
/// private, so these four are all.
trait Run<T>: Sized {
    const COUNT: usize;
    /// The count. To use it is a compile error unless the layout is that of an array so long.
    const LENGTH: usize = {
        assert!(size_of::<Self>() == size_of::<T>() * Self::COUNT);
        assert!(align_of::<Self>() == align_of::<T>());
        Self::COUNT
    };
}

impl<T> Run<T> for T {
    const COUNT: usize = 1;
}

impl<T, const K: usize> Run<T> for [T; K] {
    const COUNT: usize = K;
}

impl<T, N: Nat> Run<T> for Array<T, N> {
    const COUNT: usize = N::USIZE;
}

impl<T, K: Nat, M: Nat> Run<T> for Array<Array<T, K>, M> {
    const COUNT: usize = K::USIZE * M::USIZE;
}

// No proof is trusted below: the lengths are compared when the program is built.

/// The same items, grouped in another way.
#[inline(always)]
pub(super) const fn regroup<T, A: Run<T>, B: Run<T>>(from: A) -> B {
    const { assert!(A::LENGTH == B::LENGTH, "the two arrays differ in length") };
    // SAFETY: each is exactly that many values of `T`, and `from` gives them up.
    unsafe { mem::transmute_copy(&ManuallyDrop::new(from)) }
}

/// The items of two runs, as one.
#[inline(always)]
pub(super) const fn joined<T, A: Run<T>, B: Run<T>, Whole: Run<T>>(front: A, back: B) -> Whole {
    const { assert!(A::LENGTH + B::LENGTH == Whole::LENGTH) };
    let mut whole = MaybeUninit::<Whole>::uninit();
    let start = whole.as_mut_ptr().cast::<T>();
    // SAFETY: the parts are aligned as `T` is, and between them they fill the whole.
    unsafe {
        start.cast::<A>().write(front);
        start.add(A::LENGTH).cast::<B>().write(back);
        whole.assume_init()
    }
}

/// The items of one run, as two.
#[inline(always)]
pub(super) const fn parted<T, Whole: Run<T>, A: Run<T>, B: Run<T>>(whole: Whole) -> (A, B) {
    const { assert!(A::LENGTH + B::LENGTH == Whole::LENGTH) };
    let whole = ManuallyDrop::new(whole);
    let start = (&raw const whole).cast::<T>();
    // SAFETY: the parts are aligned as `T` is, and each item is read once and is not dropped here.
    unsafe { (start.cast::<A>().read(), start.add(A::LENGTH).cast::<B>().read()) }
}

/// # Viewing
impl<T, N: Nat> Array<T, N> {
    /// The number of items.
    pub const LEN: usize = <Self as Run<T>>::LENGTH;

    /// The items, as a slice.
    #[inline(always)]
    pub const fn as_slice(&self) -> &[T] {
        // SAFETY: `self` is `LEN` values of `T`, and stays borrowed for as long as the slice.
        unsafe { slice::from_raw_parts(ptr::from_ref(self).cast(), Self::LEN) }
    }

    /// The items, as a slice to change.
    #[inline(always)]
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        // SAFETY: as in `as_slice`, and the borrow is exclusive.
        unsafe { slice::from_raw_parts_mut(ptr::from_mut(self).cast(), Self::LEN) }
    }
}

impl<T, N: Nat> Deref for Array<T, N> {
    type Target = [T];
    #[inline(always)]
    fn deref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T, N: Nat> DerefMut for Array<T, N> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        self.as_mut_slice()
    }
}

/// # Building
impl<T, N: Nat> Array<T, N> {
    /// The array with `item(k)` at each position k, from 0 up.
    #[inline]
    pub fn from_fn(mut item: impl FnMut(usize) -> T) -> Self {
        let mut room = MaybeUninit::uninit();
        let Ok(()) = fill(Self::slots(&mut room), |k| Ok::<_, Infallible>(item(k)));
        // SAFETY: `fill` has written every slot.
        unsafe { room.assume_init() }
    }

    /// Likewise, but it stops at the first error, and drops the items that it has made.
    #[inline]
    pub fn try_from_fn<E>(item: impl FnMut(usize) -> Result<T, E>) -> Result<Self, E> {
        let mut room = MaybeUninit::uninit();
        fill(Self::slots(&mut room), item)?;
        // SAFETY: `fill` has written every slot.
        Ok(unsafe { room.assume_init() })
    }

    /// The array with a copy of `item` at each position.
    #[inline]
    pub const fn filled(item: T) -> Self
    where
        T: Copy,
    {
        let mut room = MaybeUninit::uninit();
        let mut slots = Self::slots(&mut room);
        while let [first, rest @ ..] = slots {
            first.write(item);
            slots = rest;
        }
        // SAFETY: the loop has written every slot.
        unsafe { room.assume_init() }
    }

    #[inline(always)]
    const fn slots(room: &mut MaybeUninit<Self>) -> &mut [MaybeUninit<T>] {
        // SAFETY: there is room for `LEN` items, and a `MaybeUninit` needs no value.
        unsafe { slice::from_raw_parts_mut(room.as_mut_ptr().cast(), Self::LEN) }
    }
}

/// Writes every slot. On an error or a panic it drops what it has written.
#[inline(always)]
fn fill<T, E>(
    slots: &mut [MaybeUninit<T>],
    mut item: impl FnMut(usize) -> Result<T, E>,
) -> Result<(), E> {
    let mut made = Live { slots, range: 0..0, items: PhantomData };
    for (k, slot) in made.slots.iter_mut().enumerate() {
        slot.write(item(k)?);
        made.range.end = k + 1;
    }
    mem::forget(made);
    Ok(())
}

/// Slots, of which exactly those in the range hold items. It owns those.
pub(super) struct Live<T, Slots: DerefMut<Target = [MaybeUninit<T>]>> {
    slots: Slots,
    range: Range<usize>,
    items: PhantomData<T>,
}

/// What is left of an array whose items are being taken out.
pub(super) type Remaining<T, N> = Live<T, Array<MaybeUninit<T>, N>>;

impl<T, N: Nat> Remaining<T, N> {
    #[inline]
    pub const fn all_of(array: Array<T, N>) -> Self {
        // SAFETY: a `MaybeUninit<T>` is laid out as a `T` is, and the range takes over the items.
        let slots = unsafe { mem::transmute_copy(&ManuallyDrop::new(array)) };
        Self { slots, range: 0..Array::<T, N>::LEN, items: PhantomData }
    }

    /// Takes out the last item, or else the first.
    #[inline(always)]
    pub fn take(&mut self, is_last: bool) -> Option<T> {
        let k = if is_last { self.range.next_back() } else { self.range.next() }?;
        // SAFETY: the slot was in the range and has left it, so its item is read this once.
        Some(unsafe { self.slots[k].assume_init_read() })
    }

    #[inline]
    pub fn as_slice(&self) -> &[T] {
        let live = &self.slots[self.range.clone()];
        // SAFETY: each slot in the range holds an item.
        unsafe { &*(ptr::from_ref(live) as *const [T]) }
    }
}

impl<T, Slots: DerefMut<Target = [MaybeUninit<T>]>> Drop for Live<T, Slots> {
    #[inline]
    fn drop(&mut self) {
        let live = &mut self.slots[self.range.clone()];
        // SAFETY: each slot in the range holds an item, which nothing reads after this.
        unsafe { ptr::drop_in_place(ptr::from_mut(live) as *mut [T]) }
    }
}
