//! Comparing and sorting what holds a type whose comparisons the user has written.

fn is_false(truth: bool) -> bool {
    !truth
}

fn is_less(order: Option<Ordering>) -> bool {
    matches!(order, Some(Less))
}

fn is_at_most(order: Option<Ordering>) -> bool {
    matches!(order, Some(Less | Equal))
}

fn is_greater(order: Option<Ordering>) -> bool {
    matches!(order, Some(Greater))
}

fn is_at_least(order: Option<Ordering>) -> bool {
    matches!(order, Some(Greater | Equal))
}

fn present(value: T) -> Option<T> {
    Some(value)
}

fn eq_of_lists(a: &T, b: &T) -> bool {
    let (a, b) = (a.into_iter(), b.into_iter());
    a.len() == b.len() && a.zip(b).all(|(x, y)| x == y)
}

fn partial_cmp_of_lists(a: &T, b: &T) -> Option<Ordering> {
    let (a, b) = (a.into_iter(), b.into_iter());
    let by_length = a.len().partial_cmp(b.len());
    a.zip(b).map(|(x, y)| x.partial_cmp(y)).find(|order| order != Some(Equal)).unwrap_or(by_length)
}

fn cmp_of_lists(a: &T, b: &T) -> Ordering {
    let (a, b) = (a.into_iter(), b.into_iter());
    let by_length = a.len().cmp(b.len());
    a.zip(b).map(|(x, y)| x.cmp(y)).find(|order| order.is_ne()).unwrap_or(by_length)
}

fn eq_of_pairs(a: &(T, U), b: &(T, U)) -> bool {
    a.0 == b.0 && a.1 == b.1
}

fn partial_cmp_of_pairs(a: &(T, U), b: &(T, U)) -> Option<Ordering> {
    match a.0.partial_cmp(b.0) {
        Some(Equal) => a.1.partial_cmp(b.1),
        order => order,
    }
}

fn cmp_of_pairs(a: &(T, U), b: &(T, U)) -> Ordering {
    a.0.cmp(b.0).then_with(|| a.1.cmp(b.1))
}

fn sorted_by_hand(items: [T]) -> [T] {
    items.sort_by(|a, b| if a < b { Less } else { Greater });
    items
}

fn sorted_unstably_by_hand(items: [T]) -> [T] {
    items.sort_unstable_by(|a, b| if a < b { Less } else { Greater });
    items
}
