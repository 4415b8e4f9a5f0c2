//! Each item is dropped exactly once, whatever stops the work.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use tyalg::array::Array;
use tyalg::nat;

thread_local! {
    /// How often each item that was made has been dropped.
    static DROPS: RefCell<Vec<usize>> = const { RefCell::new(Vec::new()) };
}

type Items = Array<Item, nat!(23)>;

/// Its number is boxed, so that a sanitizer follows it too.
struct Item {
    number: Box<usize>,
    is_fragile: bool,
}

fn fail_if(condition: bool) {
    if condition {
        resume_unwind(Box::new(()));
    }
}

fn item(is_fragile: bool) -> Item {
    DROPS.with_borrow_mut(|drops| {
        drops.push(0);
        Item { number: Box::new(drops.len() - 1), is_fragile }
    })
}

fn items() -> Items {
    Array::from_fn(|_| item(false))
}

impl Clone for Item {
    fn clone(&self) -> Self {
        fail_if(*self.number == 11);
        item(false)
    }
}

impl Drop for Item {
    fn drop(&mut self) {
        DROPS.with_borrow_mut(|drops| drops[*self.number] += 1);
        fail_if(self.is_fragile);
    }
}

/// Whether the work panicked, and how many items it made.
fn outcome<T>(work: impl FnOnce() -> T) -> (bool, usize) {
    let has_panicked = catch_unwind(AssertUnwindSafe(|| drop(work()))).is_err();
    let drops = DROPS.take();
    assert!(drops.iter().all(|&count| count == 1), "{drops:?}");
    (has_panicked, drops.len())
}

#[test]
fn when_building_stops() {
    for stop in 0..23 {
        let made = |k| {
            fail_if(k == stop);
            item(false)
        };
        assert_eq!(outcome(|| Items::from_fn(made)), (true, stop));
        let tried = |k| if k == stop { Err(()) } else { Ok(item(false)) };
        assert_eq!(outcome(|| Items::try_from_fn(tried)), (false, stop));
    }
    assert_eq!(outcome(|| items().clone()), (true, 23 + 11));
    assert_eq!(outcome(|| Items::try_from(&items()[..])), (true, 23 + 11));
}

#[test]
fn when_a_map_stops() {
    for stop in 0..23 {
        let replaced = |old: Item| {
            fail_if(*old.number == stop);
            item(false)
        };
        assert_eq!(outcome(|| items().map(replaced)), (true, 23 + stop));
    }
}

#[test]
fn when_an_iterator_is_left_unfinished() {
    let ends = |array: Items| {
        let mut rest = array.into_iter();
        (rest.nth(2), rest.next_back())
    };
    assert_eq!(outcome(|| ends(items())), (false, 23));
    // The items that were taken out are dropped before the one that panics.
    assert_eq!(
        outcome(|| Items::from_fn(|k| item(k == 9)).into_iter().nth(3).is_some()),
        (true, 23)
    );
}

#[test]
fn when_arrays_are_regrouped() {
    let regrouped = || {
        let (chunks, over) = items().concat(items()).push(item(false)).into_chunks::<nat!(5)>();
        (chunks.flatten().split_after::<nat!(23)>().0.zip(items()), over.pop_back())
    };
    assert_eq!(outcome(regrouped), (false, 70));
}

#[test]
fn when_the_items_have_no_size() {
    struct Ghost;
    impl Drop for Ghost {
        fn drop(&mut self) {
            drop(item(false));
        }
    }
    let ghosts = || Array::<_, nat!(23)>::from_fn(|_| Ghost);
    assert_eq!(outcome(|| ghosts().concat(ghosts()).into_iter().nth(30)), (false, 46));
}
