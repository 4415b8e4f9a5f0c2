//! Which nodes of a directed graph lead to each other.

/// The groups of nodes that do, each before the groups that it leads to. This is Kosaraju's algorithm.
pub fn groups(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (node, others) in successors.iter().enumerate() {
        others.iter().for_each(|&other| predecessors[other].push(node));
    }
    let mut is_seen = vec![false; successors.len()];
    let all =
        Vec::from_iter((0..successors.len()).flat_map(|it| reached(successors, it, &mut is_seen)));
    is_seen.fill(false);
    let each = all.into_iter().rev().map(|node| reached(&predecessors, node, &mut is_seen));
    each.filter(|group| !group.is_empty()).collect()
}

/// The unseen nodes to which this one leads, each after those that it leads to.
fn reached(successors: &[Vec<usize>], start: usize, is_seen: &mut [bool]) -> Vec<usize> {
    let (mut finished, mut path) = (Vec::new(), Vec::new());
    let mut next = Some(start);
    loop {
        match next {
            Some(node) if std::mem::replace(&mut is_seen[node], true) => {}
            Some(node) => path.push((node, successors[node].iter())),
            None => finished.extend(path.pop().map(|(node, _)| node)),
        }
        let Some((_, others)) = path.last_mut() else { return finished };
        next = others.next().copied();
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_cycle_is_one_group_and_comes_before_what_it_leads_to() {
        let mut groups = super::groups(&[vec![], vec![2], vec![3, 0], vec![1], vec![1, 4]]);
        groups.iter_mut().for_each(|group| group.sort_unstable());
        assert_eq!(groups, [vec![4], vec![1, 2, 3], vec![0]]);
    }
}
