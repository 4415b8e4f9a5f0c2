//! `tyalg cubes`

use crate::failure::{Failure, Outcome, print};
use crate::levels::{Options, Question};
use crate::picture;
use std::collections::BTreeSet;
use std::path::PathBuf;
use tyalg::values::{self, Cube};

const EXAMPLES: &str = "\
Examples:
  tyalg cubes BGWGBR WGBWRR GWRBRR BRGGWW
  tyalg cubes --count 321141 332204 013414 012024 044233
  tyalg cubes --svg tower.svg BRRRGY RGYGBB RBGRYY GBRYGY";

/// The longest list of solutions that is asked of the compiler.
const LIST_LIMIT: usize = 1000;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    options: Options,
    /// Print only how many solutions there are
    #[arg(long)]
    count: bool,
    /// Draw the cubes unfolded, and the four sides of a solved tower
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Six letters or digits, in either case: up, front, right, back, left, down
    #[arg(value_name = "CUBE", required = true)]
    cubes: Vec<String>,
}

type Tower = Vec<Cube<char>>;

struct Puzzle {
    cubes: Tower,
    count: bool,
}

fn read_cube(text: &str) -> Outcome<Cube<char>> {
    let cube = match text.find(|c: char| !c.is_ascii_alphanumeric()) {
        Some(position) => Err(Failure::input("expected a letter or a digit").at(position)),
        None => text.to_ascii_uppercase().parse().map_err(Failure::from),
    };
    cube.map_err(|failure| failure.within(text))
}

fn line(tower: &Tower) -> String {
    Vec::from_iter(tower.iter().map(Cube::to_string)).join(" ")
}

impl Question for Puzzle {
    /// The lines to print.
    type Answer = Vec<String>;
    type Key = ();

    fn by_values(&self) -> Outcome<Vec<String>> {
        Ok(if self.count {
            vec![values::solution_count(&self.cubes)?.to_string()]
        } else {
            values::solutions(&self.cubes)?.iter().map(line).collect()
        })
    }

    /// The search about triples with each cube.
    fn seconds_in_types(&self) -> f64 {
        0.1 * 2.5_f64.powi(self.cubes.len().min(100) as i32 - 4)
    }

    fn program(&self) -> Outcome<(String, ())> {
        let colours = BTreeSet::from_iter(self.cubes.iter().flat_map(|cube| cube.0));
        if colours.len() > 10 {
            return Err(Failure::beyond("a palette has at most ten colours"));
        }
        let name =
            |&colour: &char| format!("{}{colour}", if colour.is_ascii_digit() { "_" } else { "" });
        let palette = Vec::from_iter(colours.iter().map(name)).join(", ");
        let cubes = String::from_iter(
            self.cubes
                .iter()
                .map(|cube| format!("    Cube<{}>,\n", cube.0.each_ref().map(name).join(", "))),
        );

        // The mirror's count only sizes the program: a list is as deep as it is long.
        let length = if self.count { 0 } else { values::solution_count(&self.cubes)? };
        let header = match length {
            ..=100 => String::new(),
            101..=LIST_LIMIT => {
                format!("#![recursion_limit = \"{}\"]\n", 128 + length.next_power_of_two())
            }
            _ => {
                return Err(Failure::beyond(format!(
                    "more than {LIST_LIMIT} solutions are too many to list (`--count` counts them)"
                )));
            }
        };
        let main = if self.count {
            "    println!(\"{}\", show::<SolutionCount<Cubes>>());"
        } else {
            "    let towers: Vec<Vec<values::Cube<Paint>>> = <Solutions<Cubes>>::reify();
    for tower in towers {
        let cubes: Vec<String> = tower.iter().map(|cube| cube.to_string().replace(['_', '-'], \"\")).collect();
        println!(\"{}\", cubes.join(\" \"));
    }"
        };
        let source = format!(
            "{header}use tyalg::prelude::*;\n\npalette!(Paint: {palette});\n\ntype Cubes = list![\n{cubes}];\n\nfn main() {{\n{main}\n}}\n"
        );
        Ok((source, ()))
    }

    fn read_output(&self, output: &str, (): &()) -> Outcome<Vec<String>> {
        Ok(output.lines().map(String::from).collect())
    }

    fn format(lines: &Vec<String>) -> String {
        lines.join("\n")
    }
}

pub fn run(arguments: &Arguments) -> Outcome<()> {
    let words = arguments
        .cubes
        .iter()
        .flat_map(|text| text.split([' ', ',', '\n']))
        .filter(|word| !word.is_empty());
    let puzzle =
        Puzzle { cubes: words.map(read_cube).collect::<Outcome<_>>()?, count: arguments.count };
    if puzzle.cubes.is_empty() {
        return Err(Failure::input("expected at least one cube"));
    }
    let Some(lines) = arguments.options.ask(&puzzle)? else { return Ok(()) };
    if let Some(path) = &arguments.svg {
        let tower = match lines.first() {
            Some(first) if !puzzle.count => {
                Some(first.split(' ').map(read_cube).collect::<Outcome<_>>()?)
            }
            _ => values::solution_classes(&puzzle.cubes)?.into_iter().next(),
        };
        let written = std::fs::write(path, picture::svg(&puzzle.cubes, tower.as_deref()));
        written
            .map_err(|error| Failure::input(format!("cannot write {}: {error}", path.display())))?;
    }
    if lines.is_empty() {
        return Err(values::Error::NoSolution.into());
    }
    print(Puzzle::format(&lines) + "\n")
}
