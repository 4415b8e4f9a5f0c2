use crate::{agree, nats};
use tyalg::{int, list, nat, text};

#[tyalg_promote::promote]
mod algorithms {
    use std::cmp::Ordering;
    use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};

    pub fn merge_sort(items: &mut [i32]) {
        if items.len() < 2 {
            return;
        }
        let mid = items.len() / 2;
        merge_sort(&mut items[..mid]);
        merge_sort(&mut items[mid..]);
        let (left, right) = (items[..mid].to_vec(), items[mid..].to_vec());
        let (mut i, mut j) = (0, 0);
        for slot in items.iter_mut() {
            if j == right.len() || (i < left.len() && left[i] <= right[j]) {
                *slot = left[i];
                i += 1;
            } else {
                *slot = right[j];
                j += 1;
            }
        }
    }

    pub fn search<T: Ord>(items: &[T], wanted: &T) -> Result<usize, usize> {
        let (mut low, mut high) = (0, items.len());
        while low < high {
            let mid = low + (high - low) / 2;
            match items[mid].cmp(wanted) {
                Ordering::Equal => return Ok(mid),
                Ordering::Less => low = mid + 1,
                Ordering::Greater => high = mid,
            }
        }
        Err(low)
    }

    pub fn edit_distance(a: &str, b: &str) -> usize {
        let mut row: Vec<usize> = (0..=b.chars().count()).collect();
        for (i, ca) in a.chars().enumerate() {
            let mut corner = std::mem::replace(&mut row[0], i + 1);
            for (j, cb) in b.chars().enumerate() {
                let best = (corner + usize::from(ca != cb)).min(row[j] + 1).min(row[j + 1] + 1);
                corner = std::mem::replace(&mut row[j + 1], best);
            }
        }
        *row.last().unwrap()
    }

    pub fn dijkstra(edges: &[(u8, u8, u32)], start: u8) -> BTreeMap<u8, u32> {
        let mut graph: BTreeMap<u8, Vec<(u8, u32)>> = BTreeMap::new();
        for &(from, to, cost) in edges {
            graph.entry(from).or_default().push((to, cost));
        }
        let mut best = BTreeMap::new();
        let mut frontier = BTreeSet::from([(0, start)]);
        while let Some((distance, node)) = frontier.pop_first() {
            if best.contains_key(&node) {
                continue;
            }
            best.insert(node, distance);
            for &(next, cost) in graph.get(&node).into_iter().flatten() {
                frontier.insert((distance + cost, next));
            }
        }
        best
    }

    pub fn topological(count: usize, edges: &[(usize, usize)]) -> Option<Vec<usize>> {
        let mut incoming = vec![0; count];
        edges.iter().for_each(|&(_, to)| incoming[to] += 1);
        let mut ready: VecDeque<_> = (0..count).filter(|&n| incoming[n] == 0).collect();
        let mut order = Vec::with_capacity(count);
        while let Some(node) = ready.pop_front() {
            order.push(node);
            for &(_, to) in edges.iter().filter(|edge| edge.0 == node) {
                incoming[to] -= 1;
                if incoming[to] == 0 {
                    ready.push_back(to);
                }
            }
        }
        (order.len() == count).then_some(order)
    }

    fn remembered(n: u64, memo: &mut HashMap<u64, u64>) -> u64 {
        if n < 2 {
            return n;
        }
        if let Some(&known) = memo.get(&n) {
            return known;
        }
        let value = remembered(n - 1, memo) + remembered(n - 2, memo);
        memo.insert(n, value);
        value
    }

    pub fn fibonacci(n: u64) -> u64 {
        remembered(n, &mut HashMap::new())
    }

    pub fn first_repeat(items: &[i32]) -> Option<i32> {
        let mut seen = HashSet::new();
        items.iter().copied().find(|&item| !seen.insert(item))
    }

    #[derive(Debug, Default, PartialEq)]
    pub struct Node {
        pub key: u32,
        pub left: Option<Box<Node>>,
        pub right: Option<Box<Node>>,
    }

    impl Node {
        fn insert(&mut self, key: u32) {
            let side = if key < self.key { &mut self.left } else { &mut self.right };
            match side {
                Some(child) => child.insert(key),
                None => *side = Some(Box::new(Node { key, ..Default::default() })),
            }
        }
    }

    pub fn plant(keys: &[u32]) -> Option<Node> {
        let (&key, rest) = keys.split_first()?;
        let mut root = Node { key, ..Node::default() };
        for &key in rest {
            root.insert(key);
        }
        Some(root)
    }

    #[derive(Clone, Copy, Debug, PartialEq)]
    pub struct Square<const N: usize>(pub [[u64; N]; N]);

    impl<const N: usize> Square<N> {
        fn identity() -> Self {
            Self(std::array::from_fn(|i| std::array::from_fn(|j| (i == j) as u64)))
        }
    }

    impl<const N: usize> std::ops::Mul for Square<N> {
        type Output = Self;
        fn mul(self, other: Self) -> Self::Output {
            let mut out = [[0; N]; N];
            for i in 0..N {
                for j in 0..N {
                    out[i][j] = (0..N).map(|k| self.0[i][k] * other.0[k][j]).sum();
                }
            }
            Self(out)
        }
    }

    pub fn step_matrix(n: u32) -> Square<2> {
        (0..n).fold(Square::identity(), |power, _| power * Square([[1, 1], [1, 0]]))
    }

    #[derive(Clone, Copy, Debug, Eq)]
    pub struct Fraction(pub i64, pub i64);

    impl PartialEq for Fraction {
        fn eq(&self, other: &Self) -> bool {
            self.0 * other.1 == other.0 * self.1
        }
    }

    impl PartialOrd for Fraction {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }

    impl Ord for Fraction {
        fn cmp(&self, other: &Self) -> Ordering {
            (self.0 * other.1).cmp(&(other.0 * self.1))
        }
    }

    impl std::fmt::Display for Fraction {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            write!(f, "{}/{}", self.0, self.1)
        }
    }

    pub fn farey(order: i64) -> Vec<(i64, i64)> {
        let mut all: Vec<_> =
            (1..=order).flat_map(|d| (0..=d).map(move |n| Fraction(n, d))).collect();
        all.sort();
        all.dedup();
        assert!(search(&all, &Fraction(2, 4)).is_ok());
        all.into_iter().map(|Fraction(n, d)| (n, d)).collect()
    }
}
use algorithms::*;

#[test]
fn each_agrees() {
    let mut items = [3, -1, 2, 0, -5];
    merge_sort(&mut items);
    agree! {
        MergeSortFn(list![int!(3), int!(-1), int!(2), int!(0), int!(-5)]) => items;
        SearchFn(nats![1, 4, 9], nat!(5)) => search(&[1, 4, 9], &5);
        EditDistanceFn(text!("naïve"), text!("knave")) => edit_distance("naïve", "knave");
        DijkstraFn(list![(nat!(0), nat!(1), nat!(7)), (nat!(0), nat!(2), nat!(2)), (nat!(2), nat!(1), nat!(3))], nat!(0))
            => dijkstra(&[(0, 1, 7), (0, 2, 2), (2, 1, 3)], 0);
        TopologicalFn(nat!(4), list![(nat!(2), nat!(0)), (nat!(0), nat!(1)), (nat!(3), nat!(1))])
            => topological(4, &[(2, 0), (0, 1), (3, 1)]);
        FibonacciFn(nat!(60)) => fibonacci(60);
        FirstRepeatFn(list![int!(2), int!(-1), int!(5), int!(-1)]) => first_repeat(&[2, -1, 5, -1]);
        PlantFn(nats![5, 2, 8, 3]) => plant(&[5, 2, 8, 3]);
        StepMatrixFn(nat!(10)) => step_matrix(10);
        FareyFn(int!(3)) => farey(3);
    }
}
