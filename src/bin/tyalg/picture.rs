//! A puzzle as an SVG picture.

use tyalg::values::Cube;

/// The side of a face.
const SIDE: usize = 36;
/// The column and row of each face in a cube's net: up, front, right, back, left, down.
const NET: [(usize, usize); 6] = [(1, 0), (1, 1), (2, 1), (3, 1), (0, 1), (1, 2)];
const NETS_PER_ROW: usize = 4;

/// The usual colour of a letter, or else a hue that is far from its neighbours'.
fn paint(colour: char) -> String {
    match colour {
        'R' => "#ef6a5e".into(),
        'G' => "#5cc27a".into(),
        'B' => "#66a3f2".into(),
        'W' => "#ffffff".into(),
        'Y' => "#f5d94e".into(),
        'O' => "#f5a04e".into(),
        _ => format!("hsl({}, 65%, 72%)", u32::from(colour) * 137 % 360),
    }
}

fn label(x: usize, y: usize, anchor: &str, text: &str) -> String {
    format!("<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\">{text}</text>\n")
}

fn face(x: usize, y: usize, colour: char) -> String {
    let square = format!(
        "<rect x=\"{x}\" y=\"{y}\" width=\"{SIDE}\" height=\"{SIDE}\" fill=\"{}\" stroke=\"#222\"/>",
        paint(colour)
    );
    square + &label(x + SIDE / 2, y + SIDE / 2 + 5, "middle", &colour.to_string())
}

/// The cubes unfolded, and under them the four sides of the tower if there is one.
pub fn svg(cubes: &[Cube<char>], tower: Option<&[Cube<char>]>) -> String {
    let mut body = label(SIDE / 2, SIDE * 3 / 4, "start", "The cubes, unfolded");
    for (k, cube) in cubes.iter().enumerate() {
        let (left, top) =
            (SIDE / 2 + k % NETS_PER_ROW * 5 * SIDE, SIDE + k / NETS_PER_ROW * 4 * SIDE);
        body.extend(
            NET.into_iter()
                .zip(cube.0)
                .map(|((x, y), colour)| face(left + x * SIDE, top + y * SIDE, colour)),
        );
    }

    let top = SIDE + cubes.len().div_ceil(NETS_PER_ROW) * 4 * SIDE;
    body += &label(
        SIDE / 2,
        top,
        "start",
        if tower.is_some() { "A solved tower" } else { "There is no solution" },
    );
    if let Some(tower) = tower {
        for (side, name) in ["front", "right", "back", "left"].into_iter().enumerate() {
            let left = SIDE / 2 + side * 2 * SIDE;
            body += &label(left + SIDE / 2, top + SIDE * 3 / 4, "middle", name);
            body.extend(
                tower
                    .iter()
                    .enumerate()
                    .map(|(k, cube)| face(left, top + (k + 1) * SIDE, cube.sides()[side])),
            );
        }
    }
    let width = (cubes.len().min(NETS_PER_ROW) * 5).max(8) * SIDE;
    let height = top + tower.map_or(0, |tower| tower.len() + 1) * SIDE + SIDE / 2;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"sans-serif\" font-size=\"15\">\n<rect width=\"100%\" height=\"100%\" fill=\"#f6f6f4\"/>\n{body}</svg>\n"
    )
}
