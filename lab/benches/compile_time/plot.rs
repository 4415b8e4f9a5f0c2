//! Compile time against size, as an SVG picture with a logarithmic scale.

/// A line of (size, seconds).
pub struct Series {
    pub name: String,
    pub points: Vec<(usize, f64)>,
}

/// One chart: its title, what its sizes count, and its lines.
pub struct Panel(pub &'static str, pub &'static str, pub Vec<Series>);

const COLOURS: [&str; 3] = ["#1f66c1", "#c7521a", "#1d8348"];
const WIDTH: f64 = 325.0;

fn text(x: f64, y: f64, anchor: &str, colour: &str, content: &str) -> String {
    format!(
        "<text x=\"{x:.0}\" y=\"{y:.0}\" text-anchor=\"{anchor}\" fill=\"{colour}\">{content}</text>\n"
    )
}

/// Lines whose names begin with `typenum` are dashed, in the colour of the line before.
pub fn svg(panels: &[Panel]) -> String {
    let y = |seconds: f64| 250.0 - 52.0 * (seconds.log10() + 2.0);
    let mut body = String::new();
    for (k, Panel(title, unit, lines)) in panels.iter().enumerate() {
        let left = 50.0 + k as f64 * WIDTH;
        let sizes = std::collections::BTreeSet::from_iter(
            lines.iter().flat_map(|line| &line.points).map(|point| point.0),
        );
        let (Some(&least), Some(&most)) = (sizes.first(), sizes.last()) else { continue };
        let x = |size: usize| left + 160.0 * (size - least) as f64 / (most - least).max(1) as f64;
        body += &(text(left, 22.0, "start", "#111", title)
            + &text(left + 80.0, 286.0, "middle", "#555", unit));
        for seconds in [0.01, 0.1, 1.0, 10.0, 100.0] {
            body += &format!("<path d=\"M{left} {:.0}h160\" stroke=\"#ddd\"/>", y(seconds));
            body += &text(left - 6.0, y(seconds) + 4.0, "end", "#555", &format!("{seconds} s"));
        }
        body.extend(
            sizes.iter().map(|&size| text(x(size), 268.0, "middle", "#555", &size.to_string())),
        );
        let mut labels = Vec::new();
        for line in lines {
            let is_peer = line.name.starts_with("typenum");
            let ours = lines
                .iter()
                .take(labels.len() + 1)
                .filter(|line| !line.name.starts_with("typenum"))
                .count();
            let (colour, dashes) = (COLOURS[(ours - 1) % 3], if is_peer { "5 4" } else { "none" });
            let points = Vec::from_iter(
                line.points
                    .iter()
                    .map(|&(size, seconds)| format!("{:.0},{:.0}", x(size), y(seconds))),
            )
            .join(" ");
            body += &format!(
                "<polyline points=\"{points}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"2\" stroke-dasharray=\"{dashes}\"/>\n"
            );
            labels.push((y(line.points.last().map_or(1.0, |point| point.1)), colour, &line.name));
        }
        labels.sort_by(|a, b| a.0.total_cmp(&b.0));
        labels.into_iter().fold(0.0, |above: f64, (at, colour, name)| {
            let at = at.max(above + 13.0);
            body += &text(left + 166.0, at + 4.0, "start", colour, name);
            at
        });
    }
    let width = WIDTH * panels.len() as f64 + 10.0;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} 300\" width=\"{width}\" font-family=\"sans-serif\" \
         font-size=\"11\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{body}</svg>\n"
    )
}
