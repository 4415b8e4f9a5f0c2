//! Published puzzles at both levels, and the mirror against brute force.

use tyalg::prelude::*;
use tyalg::values::{solution_classes, solution_count, solutions};

type First = Cube<B, G, W, G, B, R>;
type Original =
    list![First, Cube<W, G, B, W, R, R>, Cube<G, W, R, B, R, R>, Cube<B, R, G, G, W, W>];
type Red = Cube<R, R, R, R, R, R>;

assert_type_eq!(Rot<First>, Cube<B, W, G, B, G, R>);
assert_type_eq!(Flip<Rot<First>>, Cube<R, G, B, G, W, B>);
assert_type_eq!(Twist<Flip<Rot<First>>>, Cube<G, B, R, W, B, G>);
assert_type_eq!(Compatible<Red, Cube<B, B, B, B, B, B>>, True);
assert_type_eq!(Compatible<Cube<R, R, G, R, R, R>, Cube<B, B, G, B, B, B>>, False);
assert_type_eq!((Allowed<Red, list![]>, Allowed<Red, list![First, Red]>), (True, False));
assert_type_eq!(Dedup<Orientations<Red>>, list![Red]);
assert_type_eq!(Dedup<Map<func::Length, Solutions<Original>>>, list![nat!(4)]);
assert_type_eq!(Contains<Solutions<Original>, Nth<SolutionClasses<Original>, nat!(0)>>, True);

palette!(Tick: C0, C1, C2, C3, C4, C5);
assert_type_eq!(Length<Dedup<Orientations<Cube<C0, C1, C2, C3, C4, C5>>>>, nat!(24));

/// Checks the count, and that the levels agree on everything.
macro_rules! puzzle {
    ($cubes:ty, $count:tt) => {{
        assert_type_eq!(SolutionCount<$cubes>, nat!($count));
        let cubes = <$cubes>::reify();
        let (all, classes): (Vec<Vec<_>>, Vec<Vec<_>>) =
            <(Solutions<$cubes>, SolutionClasses<$cubes>)>::reify();
        assert_eq!((all.len(), classes.len() * 8), ($count, $count));
        assert_eq!(solution_count(&cubes), Ok($count));
        assert_eq!(solutions(&cubes), Ok(all));
        assert_eq!(solution_classes(&cubes), Ok(classes));
    }};
}

#[test]
fn the_original_puzzle_has_its_eight_solutions() {
    let mut expected = [
        "GBWRBG WGBWRR RWRBGR BRGGWW",
        "GRBBWG WWRGBR RBGWRR BGWRGW",
        "GBRWBG RRWBGW RGBRWR WWGGRB",
        "GWBBRG RBGRWW RRWGBR WGRWGB",
        "GWRBBG WBWRGR RRBGWR BGGWRW",
        "GBBWRG WRGBWR RGWRBR BWRGGW",
        "GBBRWG RGRWBW RWGBRR WRWGGB",
        "GRWBBG RWBGRW RBRWGR WGGRWB",
    ];
    let spell = |tower: &Vec<values::Cube<Classic>>| {
        tower.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    };
    let mut found: Vec<_> = <Solutions<Original>>::reify().iter().map(spell).collect();
    expected.sort();
    found.sort();
    assert_eq!(found, expected);
    puzzle!(Original, 8);
}

#[test]
fn the_colouring_of_jaap_scherphuis() {
    palette!(Jaap: B, R, G, Y);
    puzzle!(
        list![Cube<B, R, R, R, G, Y>, Cube<R, G, Y, G, B, B>, Cube<R, B, G, R, Y, Y>, Cube<G, B, R, Y, G, Y>],
        8
    );
}

#[test]
fn the_five_and_six_cubes_of_tick() {
    type Five = list![
        Cube<C3, C2, C1, C1, C4, C1>, Cube<C3, C3, C2, C2, C0, C4>, Cube<C0, C1, C3, C4, C1, C4>,
        Cube<C0, C1, C2, C0, C2, C4>, Cube<C0, C4, C4, C2, C3, C3>,
    ];
    type Six = list![
        Cube<C3, C0, C1, C5, C5, C1>, Cube<C4, C2, C3, C1, C4, C0>, Cube<C2, C3, C4, C0, C5, C4>,
        Cube<C0, C1, C5, C3, C1, C1>, Cube<C5, C0, C0, C2, C2, C2>, Cube<C4, C4, C2, C4, C3, C5>,
    ];
    puzzle!(Five, 24);
    puzzle!(Six, 64);
}

#[test]
fn none_one_and_two_cubes() {
    puzzle!(list![Red, Red], 0);
    puzzle!(list![Cube<R, G, B, W, R, G>], 24);
    assert_type_eq!((Solutions<list![]>, SolutionCount<list![]>), (list![list![]], nat!(1)));
    assert_eq!(solutions::<char>(&[]), Ok(vec![vec![]]));
}

/// The rotations of a cube, found without `rot`, `twist` or `flip`: as right-handed frames.
fn rotations(cube: values::Cube<u8>) -> Vec<values::Cube<u8>> {
    const NORMALS: [[i8; 3]; 6] =
        [[0, 0, 1], [1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0], [0, 0, -1]];
    let face = |normal: [i8; 3]| NORMALS.iter().position(|&n| n == normal).map(|k| cube.0[k]);
    let frame = |f: [i8; 3], r: [i8; 3]| {
        let u =
            [0, 1, 2].map(|k| f[(k + 1) % 3] * r[(k + 2) % 3] - f[(k + 2) % 3] * r[(k + 1) % 3]);
        let minus = |v: [i8; 3]| face(v.map(|x| -x));
        Some(values::Cube([face(u)?, face(f)?, face(r)?, minus(f)?, minus(r)?, minus(u)?]))
    };
    NORMALS.iter().flat_map(|&f| NORMALS.iter().filter_map(move |&r| frame(f, r))).collect()
}

#[test]
fn random_puzzles_agree_with_brute_force() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut solved = 0;
    for size in [1, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4] {
        let cubes: Vec<_> =
            (0..size).map(|_| values::Cube([(); 6].map(|()| random.u8(0..4)))).collect();
        let turns: Vec<_> = cubes.iter().copied().map(rotations).collect();
        let tower = |n: usize| {
            (0..size).map(|k| turns[k][n / 24_usize.pow(k as u32) % 24]).collect::<Vec<_>>()
        };
        let distinct = |t: &Vec<values::Cube<u8>>| {
            (1..5).all(|side| {
                t.iter().fold(0_u8, |set, c| set | 1 << c.0[side]).count_ones() as usize == size
            })
        };
        let mut expected: Vec<_> =
            (0..24_usize.pow(size as u32)).map(tower).filter(distinct).collect();
        expected.sort();
        solved += usize::from(!expected.is_empty());
        assert_eq!(solutions(&cubes), Ok(expected));
    }
    assert!(solved > 5);
}

#[test]
fn a_puzzle_with_too_many_towers_is_refused() {
    let cubes: Vec<_> = (0..8).map(|colour| values::Cube([colour; 6])).collect();
    assert!(matches!(solutions(&cubes), Err(values::Error::TooLarge { .. })));
}
