//! A modulus that is written after the expression, as in `2^100 mod 7`.

use super::tree::{Domain, Kind, Node};
use crate::failure::{Failure, Outcome};
use tyalg::values::Integer;

/// The text before `mod n` or `(mod n)`, and the modulus, which must agree with any that is given already.
pub fn split(text: &str, given: Option<u64>) -> Outcome<(&str, Option<u64>)> {
    let (rest, modulus) = split_last(text, given)?;
    // Anywhere else it would be read as a variable in a product.
    let is_between = |&(k, word): &(usize, &str)| {
        rest[..k].ends_with(|c: char| c.is_alphanumeric() || ")]!".contains(c))
            && rest[k + word.len()..].starts_with(|c: char| c.is_alphanumeric() || c == '(')
    };
    match rest.match_indices(" mod ").find(is_between) {
        Some((k, _)) if !rest.trim().contains('\n') => {
            Err(Failure::input("`mod` takes a number, and goes at the end of the whole expression")
                .at(k + 1))
        }
        _ => Ok((rest, modulus)),
    }
}

fn split_last(text: &str, given: Option<u64>) -> Outcome<(&str, Option<u64>)> {
    let Some((before, after)) = text.trim_end().rsplit_once("mod") else {
        return Ok((text, given));
    };
    let (before, after) =
        before.strip_suffix('(').zip(after.strip_suffix(')')).unwrap_or((before, after));
    let is_word = before.ends_with([' ', ')', ']']) && after.starts_with([' ', '(']);
    let n = after.parse::<Integer>().ok().filter(|_| is_word && !before.trim().is_empty());
    let Some(n) = n else { return Ok((text, given)) };
    let (fail, after) =
        (|message: String| Err(Failure::input(message).at(before.len())), after.trim());
    let is_bracketed = after
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .is_some_and(|inside| !inside.contains(['(', ')']));
    if !is_bracketed && !after.chars().all(|c| c.is_ascii_digit() || c == '^') {
        return fail(format!(
            "`mod {after}` is ambiguous: it may mean `mod ({after})`, or arithmetic on the remainder"
        ));
    }
    match (u64::try_from(&n), given) {
        (Ok(n @ 2..), Some(other)) if n != other => {
            fail(format!("there are two moduli, {n} and {other}"))
        }
        (Ok(n @ 2..), _) => Ok((before.trim_end(), Some(n))),
        _ => fail("expected a modulus from 2 to 2^64 - 1".into()),
    }
}

/// `gcd(12, 8) mod 7` is 4 if the gcd comes first, and 1 among residues.
pub fn refuse_remainders(root: &Node) -> Outcome<()> {
    let found =
        root.descendants().find(|node| matches!(node.kind, Kind::Divide(_, Domain::Residues, _)));
    found.map_or(Ok(()), |node| {
        let message = "this is ambiguous: it may be done among integers and then reduced (write `rem(…, n)`), or among residues (use `--mod`)";
        Err(Failure::input(message).at(node.position))
    })
}
