//! Where two numerals differ, the compiler leaves out the digits that they share. They may stand
//! elsewhere in the same message, or in the file that it names.

use super::{GAP, rewrite};
use std::collections::BTreeSet;

/// The runs of digits, each with whether a gap stands before it.
fn numbers(text: &str) -> impl Iterator<Item = (&str, bool)> {
    let runs = text.split(|c: char| !c.is_ascii_digit() && !GAP.contains(c));
    runs.map(|run| run.strip_prefix(GAP).map_or((run, false), |digits| (digits, true)))
        .filter(|(run, _)| !run.is_empty() && !run.contains(GAP))
}

/// One rewritten message, with both numbers whole if only one pair in it fits.
pub fn restored(message: &str) -> String {
    let side = |word: &str| {
        let lines = message.lines().filter(|line| line.contains(word) && !line.contains(", found"));
        Vec::from_iter(lines.flat_map(numbers).filter(|number| number.1).map(|number| number.0))
    };
    let files =
        message.split('\'').filter(|name| name.contains(".long-type-") && name.ends_with(".txt"));
    let written = String::from_iter(
        files.filter_map(|name| std::fs::read_to_string(name).ok()).map(|text| rewrite(&text)),
    );
    let quoted =
        message.lines().flat_map(|line| line.split('`').skip(1).step_by(2)).chain([&*written]);
    let whole = BTreeSet::from_iter(
        quoted.flat_map(numbers).filter(|number| !number.1).map(|number| number.0),
    );

    let pairs = Vec::from_iter(side("expected ").into_iter().zip(side("found ")));
    let mut result = message.to_string();
    for &(expected, found) in &pairs {
        // The same ending twice could belong to either pair.
        let is_unique = |end| {
            pairs
                .iter()
                .flat_map(|pair| [pair.0, pair.1])
                .filter(|other| other.starts_with(end))
                .count()
                == 1
        };
        let starts = whole.iter().filter_map(|number| number.strip_suffix(expected));
        let starts = Vec::from_iter(
            starts.filter(|start| !start.is_empty() && whole.contains(&*format!("{start}{found}"))),
        );
        let start = match starts[..] {
            [start] if is_unique(expected) && is_unique(found) => start,
            _ => GAP,
        };
        let label = |start| format!("expected `{start}{expected}`, found `{start}{found}`");
        result = result.replace(&label(""), &label(start));
        for end in [expected, found] {
            result = result.replace(&format!("{GAP}{end}"), &format!("{start}{end}"));
        }
    }
    result
}
