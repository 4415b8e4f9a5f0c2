//! Instant Insanity, solved by the compiler. Change a face and run it again.

use std::io::IsTerminal;
use tyalg::prelude::*;

/// Faces are in the order up, front, right, back, left, down.
type Cubes = list![
    Cube<B, G, W, G, B, R>,
    Cube<W, G, B, W, R, R>,
    Cube<G, W, R, B, R, R>,
    Cube<B, R, G, G, W, W>,
];

/// Trait resolution does the search. At run time the answer is only read out.
type Answer = Solutions<Cubes>;

type Tower = Vec<values::Cube<Classic>>;

fn main() -> values::Result<()> {
    let towers: Vec<Tower> = Answer::reify();
    println!("The compiler found {} solutions of {}:\n", towers.len(), show::<Cubes>());
    for tower in &towers {
        let cubes: Vec<String> = tower.iter().map(ToString::to_string).collect();
        println!("  {}", cubes.join(" "));
    }
    if let Some(first) = towers.first() {
        draw(first);
    }
    assert_eq!(towers, values::solutions(&Cubes::reify())?);
    println!("\nThe run-time mirror agrees.");
    Ok(())
}

fn draw(tower: &Tower) {
    let no_color = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let in_colour = std::io::stdout().is_terminal() && !no_color;
    println!("\nThe first tower:\n\n  front right back  left");
    for cube in tower {
        let faces = cube.sides().map(|colour| {
            let background = match colour {
                Classic::R => 41,
                Classic::G => 42,
                Classic::B => 44,
                Classic::W => 47,
            };
            if in_colour {
                format!("\x1b[30;{background}m  {colour}  \x1b[0m")
            } else {
                format!("  {colour}  ")
            }
        });
        println!("  {}", faces.join(" ").trim_end());
    }
}
