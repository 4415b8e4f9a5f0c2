//! Forms of maps, sets and queues, and of references into them.

use super::Ty;

pub const MAP: Ty = Ty {
    letter: 'G',
    written: "BTreeMap<u64, u64>",
    literal: "BTreeMap::from([(~_u64, ~_u64), (~, 1), (~, 2), (1~, ~)])",
    forms: &[
        "$S.take(8).map(|x| (x % 1~, x)).collect::<BTreeMap<u64, u64>>()",
        "BTreeMap::from_iter($U)",
        "({ let mut x = $G; x.extend($G); x })",
        "({ let mut x = $G; x.retain(|k, y| { *y += 1; k % 3 != 0 }); x })",
        "({ let mut x = $G; for (k, y) in &mut x { *y += k; } x.values_mut().for_each(|y| *y %= 50); x })",
        "({ let mut x = BTreeMap::new(); for k in 0..1~_u64 { x.insert(k * 1~ % 23, k); } for k in 0..~ { x.remove(&(k * 2)); } x })",
    ],
    statements: &[
        "{ let (k, x) = ($N % 12, $N); NAME.insert(k, x); }",
        "{ let k = $N % 12; *NAME.entry(k).or_default() += 1; }",
        "{ let k = $N % 12; NAME.entry(k).and_modify(|x| *x += 2).or_insert(~); }",
        "{ let k = $N; if let Some(x) = NAME.get_mut(&k) { *x = k; } }",
        "if NAME.pop_first() > NAME.pop_last() { NAME.clear(); }",
    ],
};

pub const SET: Ty = Ty {
    letter: 'H',
    written: "BTreeSet<u64>",
    literal: "BTreeSet::from([~_u64, ~, ~])",
    forms: &[
        "BTreeSet::from_iter($S.take(9))",
        "$U.into_values().collect::<BTreeSet<u64>>()",
        "$H.symmetric_difference(&$H).chain($H.intersection(&$H)).copied().collect::<BTreeSet<u64>>()",
        "$H.difference(&$H).copied().collect::<BTreeSet<u64>>()",
        "({ let mut x = $H; x.retain(|y| y % 3 > 0); x })",
    ],
    statements: &[
        "{ let x = $N; if !NAME.remove(&x) { NAME.insert(x); } }",
        "if NAME.len() > 4 { NAME.clear(); }",
    ],
};

pub const HASHED: Ty = Ty {
    letter: 'U',
    written: "HashMap<u64, u64>",
    literal: "HashMap::from([(~_u64, ~_u64), (~, 1), (1~, ~)])",
    forms: &[
        "$U.into_iter().filter(|x| x.0 > 1).map(|(k, x)| (k + 1, x)).collect::<HashMap<u64, u64>>()",
        "({ let mut x = HashMap::with_capacity(3); x.extend($G); for y in x.values_mut() { *y += 1; } x })",
    ],
    statements: &["{ let k = $N % 5; *NAME.entry(k).or_insert_with(|| k + 1) += 1; }"],
};

pub const QUEUE: Ty = Ty {
    letter: 'Q',
    written: "VecDeque<u64>",
    literal: "VecDeque::from([~_u64, ~, ~])",
    forms: &[
        "VecDeque::from_iter($S.take(12))",
        "({ let mut x = VecDeque::new(); for k in 0..1~_u64 { if k % 3 == 0 { x.push_back(k) } else { x.push_front(k) } } x.pop_back(); x.pop_front(); x })",
        "({ let mut x = VecDeque::with_capacity(1); x.extend($Q); x.retain(|y| y % 4 > 0); x.iter_mut().for_each(|y| *y += 1); x })",
        "({ let mut x = $Q; x.insert(~ % 2, 7); x.remove(~ % 4); x.push_front(1); x.rotate_left(1); x.rotate_right(~ % 2); x })",
    ],
    statements: &[
        "if let Some(x) = NAME.front_mut() { *x += 1; } if let Some(x) = NAME.back_mut() { *x %= 7; }",
        "match NAME.get_mut(~ % 3) { Some(x) => *x = 4, None => NAME.clear() }",
    ],
};

/// More forms of the types that have their own elsewhere.
pub const MORE: &[(char, &str)] = &[
    ('N', "$L.split(|x| x % 3 == 0).fold(0, |x, y| (x * 3 + y.len() as u64) % 101)"),
    ('N', "$L.chunk_by(|x, y| x <= y).fold(0, |x, y| (x * 3 + y[0]) % 101)"),
    ('N', "$L.rchunks(~ % 3).rev().fold(0, |x, y| (x * 3 + y[0]) % 101)"),
    (
        'N',
        "({ let mut x = 0; let y: u64 = $S.inspect(|y| x = (x * 3 + y) % 101).take(3).sum(); x + y })",
    ),
    ('I', "(i64::from(i8::min_value()) + i64::from(u8::max_value()))"),
    ('B', "$S.is_sorted()"),
    ('N', "BTreeMap::from([(1, $L), (~, $L)])[&(~ % 3)].iter().sum::<u64>()"),
    ('L', "({ let mut x = $L; x.retain_mut(|y| { *y += 1; *y % 3 != 0 }); x })"),
    ('L', "({ let mut x = $L; x.dedup_by_key(|y| { *y += 1; *y / 4 }); x })"),
    ('L', "({ let mut x = $L; x.sort_by_cached_key(|y| y % 3); x })"),
    (
        'L',
        "({ let mut x = $L.repeat(2); x.copy_within(~ % 3..~ % 4 + 1, ~ % 4); x.truncate(6); x })",
    ),
    ('N', "$G[&(~ + 1~ * (~ % 2))]"),
    ('N', "($Q[~ % 2] + ($Q.len() + $G.len() + $U.iter().len() + $U.keys().count()) as u64)"),
    (
        'N',
        "($U.values().sum::<u64>() + $U.keys().cloned().filter_map(|x| x.checked_sub(9)).product::<u64>() % 50)",
    ),
    ('N', "({ let mut x = 0; for (k, y) in $U { if k > 2 { x += k * y; } } x })"),
    (
        'N',
        "({ let (mut x, mut y) = ($N, $N); *(if $B { &mut x } else { &mut y }) += 3; x * 2 + y })",
    ),
    (
        'N',
        "({ let mut x = ($N, $M); let (y, z) = &mut x; *y += *z.get_or_insert(2); *z.insert(1) += 1; x.0 + x.1.replace(0).unwrap() })",
    ),
    (
        'N',
        "({ let mut x = $M.map(Box::new); if let Some(y) = x.as_deref_mut() { *y += 1; } x.map_or(0, |y| *y) })",
    ),
    ('M', "$G.get(&$N).or($Q.front()).xor($Q.back()).or($Q.get(~)).copied()"),
    ('M', "$G.first_key_value().zip($G.last_key_value()).map(|(x, y)| x.0 + y.1)"),
    ('M', "$U.values().copied().max().min($U.keys().copied().min())"),
    (
        'M',
        "$U.into_iter().max_by_key(|x| (x.1, x.0)).or($U.into_iter().min_by_key(|x| x.0)).map(|x| x.0)",
    ),
    ('M', "$L.get(~ % 3..~ % 4).map(|x| x.len() as u64)"),
    ('M', "Pair::try_from(&$L[~ % 2..]).ok().or($L.try_into().ok()).map(|x| x[1])"),
    (
        'M',
        "({ let mut x = $S.peekable(); let y = x.next_if(|y| y % 2 == 0); x.peek().copied().max(y).and(x.last()) })",
    ),
    ('B', "($G < $G || $H == $H || $U == $U || $Q > $Q)"),
    (
        'B',
        "($G.contains_key(&$N) ^ $G.is_empty() ^ $H.is_empty() ^ $Q.contains(&$N) ^ $Q.is_empty())",
    ),
    ('B', "($H.is_subset(&$H) ^ $H.is_superset(&$H) ^ $H.is_disjoint(&$H))"),
    ('B', "($U.values().any(|x| x % 2 == 0) ^ $U.keys().all(|x| *x > 1))"),
    (
        'S',
        "$G.iter().map(|(k, x)| k * 3 + x).chain($H.iter().copied()).chain($Q.iter().copied()).collect::<Vec<u64>>().into_iter()",
    ),
    ('S', "$G.range(~..=1~).map(|x| *x.0).rev().collect::<Vec<u64>>().into_iter()"),
    ('S', "$S.scan($N, |x, y| { *x = (*x + y) % 20; (*x != 7).then_some(*x) })"),
    ('S', "$L.into_iter().cycle().take(~)"),
    ('S', "$L.chunks_exact(2).map(|x| x[1]).collect::<Vec<u64>>().into_iter()"),
    ('L', "({ let mut x: Vec<u64> = $U.into_keys().collect(); x.sort_unstable(); x })"),
    (
        'L',
        "({ let mut x = $L; for (k, y) in x.iter_mut().enumerate().rev() { *y += k as u64; } x })",
    ),
    (
        'L',
        "({ let mut x = [$L, $L]; for y in x.iter_mut().flatten().step_by(2) { *y /= 2; } x[~ % 2].clone() })",
    ),
    (
        'L',
        "({ let mut x = $L; for y in x.chunks_mut(2) { y.reverse(); } for y in x.chunks_exact_mut(3) { y[2] = 0; } x })",
    ),
    (
        'L',
        "({ let mut x = $L; x.resize(4, ~); let (y, z) = x.as_mut_slice().split_at_mut(2); y.clone_from_slice(z); z[1] += 1; x.swap_remove(~ % 3); x })",
    ),
    (
        'L',
        "({ let mut x = $L; if let Some((y, z)) = x.split_first_mut() && let Some((w, _)) = z.split_last_mut() { mem::swap(y, w); } x })",
    ),
    (
        'L',
        "({ let mut x = $L; *x.first_mut().unwrap() += 1; if let [.., y, _] = &mut x[..] { *y = 0; } x.last_mut().map(|y| *y += 2); x })",
    ),
    (
        'L',
        "({ let mut x = $L; x.sort_unstable_by_key(|y| (y % 3, *y)); let y: &[u64] = x.as_ref(); y.to_vec() })",
    ),
    ('L', "({ let mut x = $L; let y: u64 = x.drain(..~ % 2).sum(); x.push(y); x })"),
    (
        'L',
        "({ let mut x = $L; if let Some(y) = x.get_mut(1..) { y.fill(2); } x.sort_by_key(|&y| cmp::Reverse(y % 5)); x })",
    ),
    (
        'L',
        "({ let mut x = $L; let mut y: &mut [u64] = &mut x; while y.len() > 1 { y[0] += y.len() as u64; y = &mut y[2..]; } x })",
    ),
    ('L', "$L.strip_prefix(&[~]).or($L.strip_suffix(&$L[..])).unwrap_or(&[]).to_vec()"),
    ('L', "({ let mut x = $L; x.reserve(~); x.shrink_to_fit(); x })"),
    ('M', "$L.into_iter().rfind(|x| x % 2 == 0)"),
    ('M', "$S.try_for_each(|x| (x < 9).then_some(())).map(|()| $N)"),
    ('M', "[1_u64, 4, 6].binary_search_by_key(&($N), |x| x + 1).ok().map(|x| x as u64)"),
    ('B', "$L.into_iter().ne($L)"),
    ('M', "$L.iter().rposition(|x| x % 2 == 0).map(|x| x as u64)"),
    ('M', "$H.range(..=~).next_back().max($H.range(~..).next()).copied()"),
    ('O', "$L.into_iter().cmp($L)"),
    ('H', "(&(&$H | &$H) - &(&(&$H & &$H) ^ &$H))"),
    ('Q', "({ let mut x = $Q; x.push_front(3); x.swap(0, x.len() - 1); x.truncate(~); x })"),
    ('U', "({ let mut x = $U; x.retain(|k, _| k % 2 == 0); x })"),
    ('L', "({ let x: [u64; 3] = std::array::from_fn(|k| k as u64 * ~); x.to_vec() })"),
];
