//! Long functions, each of one kind of statement. The benchmarks time them too.
//!
//! A line of `statements.txt` is a name and a statement, in which `#` counts from 1. Where a `|`
//! follows a `;`, the function has all the copies of what is before it, and then all of the rest.

/// The name of each kind, and a module `long` whose function `f` has `length` such statements.
pub fn functions(length: usize) -> impl Iterator<Item = (&'static str, String)> {
    include_str!("statements.txt").lines().map(move |line| {
        let (name, statements) = line.split_once(": ").unwrap();
        let copies =
            length / (1 + statements.matches("; ").count() - statements.matches("; }").count());
        let statements = statements.replace("; | ", ";\n");
        let body = String::from_iter(
            statements.lines().flat_map(|it| (1..=copies).map(|k| it.replace('#', &k.to_string()))),
        );
        let module = format!(
            "#[tyalg_promote::promote] pub mod long {{
                use std::collections::BTreeMap;
                pub struct Point {{ x: u32, y: u32 }}
                fn twice(n: u32) -> u32 {{ 2 * n % 1000 }}
                pub fn f(mut a: u32) -> u32 {{
                    let (mut z, mut w, mut p) = (a as i32, [a, 1, 2, 3], Point {{ x: a, y: 1 }});
                    let (mut v, mut m): (Vec<u32>, BTreeMap<u32, u32>) = (vec![], BTreeMap::new());
                    let mut s = String::new();
                    {body}
                    a % 1000 + z.unsigned_abs() + w[0] + p.x + (v.len() + m.len() + s.len()) as u32
                }}
            }}"
        );
        (name, module)
    })
}
