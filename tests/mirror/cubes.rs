use crate::run;
use tyalg::values::{Cube, solution_classes, solution_count, solutions};

#[test]
fn cubes() {
    run("cubes", "palette!(Five: C0, C1, C2, C3, C4);", |cases| {
        let size = cases.random.u8(2..=5);
        let cubes: Vec<_> =
            (0..size).map(|_| Cube([(); 6].map(|()| cases.random.u8(..size)))).collect();
        let (first, rest) = (cubes[0], cubes[1..].to_vec());
        cases.expect("Rot", &[&first], first.rot());
        cases.expect("Twist", &[&first], first.twist());
        cases.expect("Flip", &[&first], first.flip());
        cases.expect("Orientations", &[&first], first.orientations());
        cases.expect("Compatible", &[&first, &rest[0]], first.compatible(rest[0]));
        cases.expect("Allowed", &[&first, &rest], first.allowed(&rest));
        let count = solution_count(&cubes).unwrap();
        cases.expect("SolutionCount", &[&cubes], count);
        // The stated limit on the length of a list.
        if count <= 8 * 100 {
            cases.expect("SolutionClasses", &[&cubes], solution_classes(&cubes).unwrap());
        }
        if count <= 100 {
            cases.expect("Solutions", &[&cubes], solutions(&cubes).unwrap());
        }
    });
}
