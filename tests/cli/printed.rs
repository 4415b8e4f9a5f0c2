//! Random matrices, printed as each program prints them, come back the same or are refused.

use crate::{command, finish};
use fastrand::Rng;

/// How a program spells a product, its imaginary unit, and the sign between two terms.
#[derive(Clone, Copy)]
struct Spelling {
    times: &'static str,
    unit: &'static str,
    space: &'static str,
    /// What follows a minus that begins an entry.
    after_minus: &'static str,
}

const PLAIN: Spelling = Spelling { times: "*", unit: "*i", space: "", after_minus: "" };
const SPACED: Spelling = Spelling { space: " ", ..PLAIN };
const PYTHON: Spelling = Spelling { unit: "*I", ..SPACED };

#[derive(Clone, Copy)]
enum Entry {
    Whole(i32),
    Complex(i32, i32),
    /// A multiple of a variable, and a constant.
    Linear(i32, char, i32),
}

impl Entry {
    fn spelled(self, Spelling { times, unit, space, after_minus }: Spelling) -> String {
        let term = |n: i32| format!("{space}{}{space}{}", if n < 0 { '-' } else { '+' }, n.abs());
        let text = match self {
            Self::Whole(n) => n.to_string(),
            Self::Complex(re, im) => format!("{re}{}{unit}", term(im)),
            Self::Linear(k, x, c) => {
                let multiple = if k == 1 { x.to_string() } else { format!("{k}{times}{x}") };
                multiple + &if c == 0 { String::new() } else { term(c) }
            }
        };
        text.strip_prefix('-').map_or(text.clone(), |rest| format!("-{after_minus}{rest}"))
    }
}

struct Sample {
    rows: Vec<Vec<Entry>>,
    /// The numbers of the rows of a table that has been filtered and sorted.
    index: Vec<usize>,
}

type Cells = Vec<Vec<String>>;

fn joined(cells: &Cells, (open, between, close): (&str, &str, &str), between_rows: &str) -> String {
    Vec::from_iter(cells.iter().map(|row| format!("{open}{}{close}", row.join(between))))
        .join(between_rows)
}

/// With each column flush right.
fn aligned(mut cells: Cells) -> Cells {
    for j in 0..cells[0].len() {
        let width = cells.iter().map(|row| row[j].chars().count()).max().unwrap();
        cells.iter_mut().for_each(|row| row[j] = format!("{:>width$}", row[j]));
    }
    cells
}

impl Sample {
    fn random(random: &mut Rng) -> Self {
        let (rows, cols, kinds) = (random.usize(1..4), random.usize(1..4), random.u8(1..6));
        let mut entry = || match (random.u8(..kinds), random.i32(-12..13), random.i32(1..4)) {
            (0 | 1, n, _) => Entry::Whole(n),
            (2, n, k) => Entry::Complex(n, if n % 2 == 0 { k } else { -k }),
            (3, _, k) => Entry::Linear(1, char::from(b'w' + k as u8), 0),
            (_, n, k) => Entry::Linear(if n < -6 { -k } else { k }, 'a', n % 3),
        };
        let rows = Vec::from_iter((0..rows).map(|_| Vec::from_iter((0..cols).map(|_| entry()))));
        let mut index = Vec::from_iter(0..12);
        random.shuffle(&mut index);
        Self { rows, index }
    }

    fn cells(&self, spelling: Spelling) -> Cells {
        self.rows
            .iter()
            .map(|row| row.iter().map(|entry| entry.spelled(spelling)).collect())
            .collect()
    }

    fn headed(&self, name: impl Fn(usize) -> String) -> Cells {
        [vec![(0..self.rows[0].len()).map(name).collect()], self.cells(PLAIN)].concat()
    }

    fn indexed(&self, name: impl Fn(usize) -> String, label: impl Fn(usize) -> String) -> Cells {
        let labels = [String::new()].into_iter().chain((0..).map(label));
        self.headed(name)
            .into_iter()
            .zip(labels)
            .map(|(row, label)| [vec![label], row].concat())
            .collect()
    }

    /// Rows between tall brackets, with an empty line between them.
    fn drawn(&self, spelling: Spelling, (open, between, close): (&str, &str, &str)) -> String {
        let cells = aligned(self.cells(spelling));
        let width = cells[0].join(between).chars().count();
        joined(&cells, (open, between, close), &format!("\n{open}{}{close}\n", " ".repeat(width)))
    }

    fn printings(&self) -> Vec<(&'static str, String)> {
        let (height, width) = (self.rows.len(), self.rows[0].len());
        let lists = |spelling, open, close| {
            format!("{open}{}{close}", joined(&self.cells(spelling), (open, ", ", close), ", "))
        };
        let lines = |cells: &Cells, between| joined(cells, ("", between, ""), "\n");
        let (word, row) = (|j| format!("col{j}"), |i: usize| self.index[i].to_string());
        let numpy = aligned(self.cells(Spelling { unit: ".j", ..PLAIN }));
        let julia = aligned(self.cells(Spelling { times: "", unit: "im", ..PLAIN }));
        let spaced = Spelling { times: " ", unit: " I", ..SPACED };
        let maxima = Spelling { unit: " %i", after_minus: " ", ..spaced };
        let tall = self.drawn(Spelling { times: "⋅", unit: "⋅ⅈ", ..SPACED }, ("⎢", "  ", "⎥"));
        let latex = joined(
            &self.cells(Spelling { times: "", unit: "i", ..SPACED }),
            ("", " & ", ""),
            " \\\\ ",
        );
        let markdown = joined(&self.headed(word), ("| ", " | ", " |"), "\n") + "\n";
        let r = self.indexed(|j| format!("[,{}]", j + 1), |i| format!("[{},]", i + 1));
        let matrix = joined(&self.cells(Spelling { unit: "*%i", ..PLAIN }), ("[", ",", "]"), ",");
        vec![
            ("lists", lists(SPACED, "[", "]")),
            ("semicolons", format!("[{}]", joined(&self.cells(SPACED), ("", " ", ""), "; "))),
            ("CSV", lines(&self.cells(PLAIN), ",")),
            ("tabs", lines(&self.cells(SPACED), "\t")),
            (
                "CSV with a header",
                format!("Results of a run\n\n{}", lines(&self.headed(word), ",")),
            ),
            ("pandas CSV", lines(&self.indexed(word, row), ",")),
            ("pandas", lines(&aligned(self.indexed(word, row)), "  ")),
            ("pandas, numbered", lines(&aligned(self.indexed(|j| j.to_string(), row)), "  ")),
            ("R", lines(&aligned(r), " ")),
            (
                "MATLAB",
                format!(
                    ">> A\n\nA =\n\n{}",
                    lines(&aligned(self.cells(Spelling { unit: "i", ..SPACED })), "   ")
                ),
            ),
            ("NumPy", format!("[{}]", joined(&numpy, ("[", " ", "]"), "\n "))),
            (
                "NumPy's repr",
                format!("array([{}])", joined(&numpy, ("[", ", ", "]"), ",\n       ")),
            ),
            ("SymPy", format!("Matrix({})", lists(PYTHON, "[", "]"))),
            (
                "SymPy, drawn",
                if height == 1 { tall.replace('⎢', "[").replace('⎥', "]") } else { tall },
            ),
            ("Sage", joined(&aligned(self.cells(SPACED)), ("[", " ", "]"), "\n")),
            ("LaTeX", format!("\\begin{{pmatrix}} {latex} \\end{{pmatrix}}")),
            ("Markdown", markdown.replacen('\n', &format!("\n|{}\n", "---|".repeat(width)), 1)),
            (
                "Julia",
                format!(
                    "julia> A\n{height}×{width} Matrix{{Any}}:\n{}",
                    joined(&julia, (" ", "  ", ""), "\n")
                ),
            ),
            ("Mathematica", format!("In[1]:= A\n\nOut[1]= {}", lists(spaced, "{", "}"))),
            (
                "MatrixForm",
                format!("Out[1]//MatrixForm=\n{}", lines(&aligned(self.cells(spaced)), "   ")),
            ),
            ("Maxima", format!("(%i1) A;\n(%o1) matrix({matrix})")),
            ("Maxima, drawn", format!("(%i1) A;\n{}", self.drawn(maxima, ("[ ", "  ", " ]")))),
            ("Maple", format!("> A;\nMatrix({height}, {width}, {})", lists(PYTHON, "[", "]"))),
            ("Maple, drawn", format!("A := \n{}", self.drawn(spaced, ("[", "    ", "]")))),
            (
                "PARI",
                format!(
                    "? A\n%1 = \n{}",
                    joined(&aligned(self.cells(PYTHON)), ("[", " ", "]"), "\n\n")
                ),
            ),
        ]
    }
}

/// The matrix, with one spelling for a vector and a row, and one for a number and a 1×1 matrix.
fn read(text: &str) -> Option<String> {
    let run = finish(command(&["eval", "--on", "values", "-"]), text.as_bytes());
    assert!([0, 2].contains(&run.status), "{text}: {run:?}");
    // It has said that it did not know NumPy's unit among the entries.
    let is_read = run.status == 0 && !run.stderr.contains("`j` is taken as a variable");
    is_read.then(|| run.stdout.trim().trim_matches(['[', ']']).to_string())
}

#[test]
fn a_printed_matrix_is_never_read_as_another() {
    let (mut random, mut wrong) = (Rng::with_seed(27), Vec::new());
    let mut counts = std::collections::BTreeMap::new();
    for _ in 0..120 {
        let sample = Sample::random(&mut random);
        let expected = read(&format!("[{}]", joined(&sample.cells(PLAIN), ("[", ", ", "]"), ", ")));
        // By the documented rules, letters are a header as a first row, and an index under a header.
        let is_letter = |entry: &Entry| matches!(entry, Entry::Linear(1, _, ..=0));
        let is_heading = |form| match form {
            "CSV" | "tabs" | "MATLAB" => sample.rows[0].iter().all(is_letter),
            "CSV with a header" | "Markdown" => sample.rows.iter().all(|row| is_letter(&row[0])),
            _ => false,
        };
        for (form, text) in sample.printings() {
            let found = read(&text);
            *counts.entry(form).or_insert(0) += usize::from(found == expected);
            if found.is_some() && found != expected && !is_heading(form) {
                wrong.push(format!("{form}:\n{text}\ngave {found:?}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{} are wrong:\n{}", wrong.len(), wrong.join("\n\n"));
    assert!(counts.values().all(|&count| count >= 20), "{counts:#?}");
}
