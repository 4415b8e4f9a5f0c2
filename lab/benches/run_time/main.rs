//! Run time beside the peers: `cargo bench -p tyalg-lab --bench run_time [-- FILTER]`.
//!
//! Criterion takes the samples. The table at the end sets their medians side by side.

mod arrays;
mod elimination;
mod python;

use criterion::{Criterion, SamplingMode};
use python::Python;
use std::hint::black_box;
use std::time::{Duration, Instant};
use tyalg::prelude::*;
use tyalg::values::partition::{Multiset, partitions, vector_partitions};

const SAMPLES: usize = 15;

struct Bench {
    criterion: Criterion,
    random: fastrand::Rng,
    table: Vec<String>,
    work: String,
}

fn repeat<T>(mut work: impl FnMut() -> T) -> impl FnMut(u64) -> Duration {
    move |iterations| {
        let start = Instant::now();
        for _ in 0..iterations {
            black_box(work());
        }
        start.elapsed()
    }
}

fn duration(seconds: f64) -> String {
    let (scale, unit) = [(1.0, "s"), (1e3, "ms"), (1e6, "µs")]
        .into_iter()
        .find(|unit| seconds * unit.0 >= 1.0)
        .unwrap_or((1e9, "ns"));
    format!("{:.1} {unit}", seconds * scale)
}

/// The median of the last samples. Those before them are the warm-up.
fn middle(mut samples: Vec<f64>) -> Option<f64> {
    let mut samples = samples.split_off(samples.len().saturating_sub(SAMPLES));
    samples.sort_by(f64::total_cmp);
    samples.get(samples.len() / 2).copied()
}

impl Bench {
    fn median(&mut self, who: &str, mut time: impl FnMut(u64) -> Duration) -> Option<f64> {
        let mut samples = Vec::new();
        let mut group = self.criterion.benchmark_group(&self.work);
        group.sampling_mode(SamplingMode::Flat).bench_function(who, |bencher| {
            bencher.iter_custom(|iterations| {
                let elapsed = time(iterations);
                samples.push(elapsed.as_secs_f64() / iterations as f64);
                elapsed
            });
        });
        middle(samples)
    }

    fn row(&mut self, ours: f64, peer: &str, theirs: f64) {
        let ratio = if ours < theirs {
            format!("{:.2}× faster", theirs / ours)
        } else {
            format!("{:.2}× slower", ours / theirs)
        };
        self.table.push(format!(
            "| {} | {} | {peer} | {} | {ratio} |",
            self.work,
            duration(ours),
            duration(theirs)
        ));
    }

    /// For close races. The two take turns in short bursts within each sample, so that a change
    /// in the machine's speed falls on both.
    fn race<A, B>(
        &mut self,
        work: &str,
        ours: impl FnMut() -> A,
        peer: &str,
        theirs: impl FnMut() -> B,
    ) {
        let (mut ours, mut theirs, mut ratios) = (repeat(ours), repeat(theirs), Vec::new());
        self.work = work.into();
        let median = self.median("tyalg", |iterations| {
            let bursts =
                (0..32).map(|k| (iterations + k) / 32).map(|burst| (ours(burst), theirs(burst)));
            let (mine, other) = bursts.fold((Duration::ZERO, Duration::ZERO), |sum, burst| {
                (sum.0 + burst.0, sum.1 + burst.1)
            });
            ratios.push(other.div_duration_f64(mine));
            mine
        });
        if let (Some(seconds), Some(ratio)) = (median, middle(ratios)) {
            self.row(seconds, peer, seconds * ratio);
        }
    }

    /// Ours against each peer that runs in Python, taking turns with it sample by sample.
    fn against_python<T>(
        &mut self,
        work: &str,
        ours: impl FnMut() -> T,
        peers: &mut [Python],
        task: [&str; 3],
    ) {
        let mut ours = repeat(ours);
        self.work = work.into();
        let Some(seconds) = self.median("tyalg", &mut ours) else { return };
        let burst = (0.01 / seconds).ceil();
        for peer in peers {
            let mut ratios = Vec::new();
            self.median(peer.name, |iterations| {
                let theirs = peer.time(task, iterations);
                ratios
                    .push(theirs.div_duration_f64(ours(burst as u64)) * burst / iterations as f64);
                theirs
            });
            middle(ratios)
                .into_iter()
                .for_each(|ratio| self.row(seconds, peer.name, seconds * ratio));
        }
    }

    fn two_digits(&mut self) -> Integer {
        (self.random.i32(10..100) * if self.random.bool() { 1 } else { -1 }).into()
    }
}

/// Starts on a cache line, so that neither side's matrices straddle more of them by chance.
#[repr(align(64))]
struct Aligned<T>(T);

/// Both sides cycle through the same random matrices, so that no branch is learnt from one.
macro_rules! floats {
    ($bench:ident: $($n:tt)+) => {$({
        let ours: [Matrix<f64, nat!($n), nat!($n)>; 64] = std::array::from_fn(|_| Matrix::from_fn(|_, _| $bench.random.f64() * 2.0 - 1.0));
        let theirs = ours.map(|a| nalgebra::SMatrix::<f64, $n, $n>::from_fn(|i, j| a[(i, j)]));
        for (a, b) in ours.iter().zip(&theirs) {
            let (inverse, expected) = (a.inverse().unwrap(), b.try_inverse().unwrap());
            assert!(inverse.iter().zip(&expected.transpose()).all(|(x, y)| (x - y).abs() < 1e-9 * expected.amax()));
            assert!((a * a).iter().zip(&(b * b).transpose()).all(|(x, y)| (x - y).abs() < 1e-12));
        }
        let (ours, theirs) = (&Aligned(ours).0, &Aligned(theirs).0);
        let (mut j, mut k) = (0, 0);
        $bench.race(
            concat!("`f64` product, ", $n, "×", $n), || { j += 1; black_box(&ours[j % 64]) * black_box(&ours[(j + 1) % 64]) },
            "nalgebra", || { k += 1; black_box(&theirs[k % 64]) * black_box(&theirs[(k + 1) % 64]) },
        );
        $bench.race(
            concat!("`f64` inverse, ", $n, "×", $n), || { j += 1; black_box(&ours[j % 64]).inverse().ok() },
            "nalgebra", || { k += 1; black_box(&theirs[k % 64]).try_inverse() },
        );
    })+};
}

fn derivative(bench: &mut Bench) {
    type Slope = Differentiate<expr!((x ^ 3 - 2 * x) / (x * x + 1)), expr!(x)>;
    let by_types = |x: f64| eval_f64::<Slope, vars![x]>([x]);
    let by_hand = |x: f64| {
        ((3.0 * x.powi(2) - 2.0) * (x * x + 1.0) - (x.powi(3) - 2.0 * x) * (2.0 * x))
            / (x * x + 1.0).powi(2)
    };
    let points: [f64; 1024] = std::array::from_fn(|_| bench.random.f64());
    assert!(points.iter().all(|&x| (by_types(x) - by_hand(x)).abs() < 1e-12));
    let (ours, theirs) = (|| black_box(&points).map(by_types), || black_box(&points).map(by_hand));
    bench.race("a derivative at 1024 points", ours, "written out", theirs);
}

fn exact(bench: &mut Bench, peers: &mut [Python]) {
    for n in [8, 30, 100] {
        let [a, b] = [n, 1].map(|cols| values::Matrix::from_fn(n, cols, |_, _| bench.two_digits()));
        let [over_q, column] = [&a, &b].map(|m| m.map(|x| Rational::from(x.clone())));
        let (determinant, solve) = (
            || black_box(&a).determinant().unwrap(),
            || black_box(&over_q).solve(column.as_slice()).unwrap(),
        );
        let task = ["determinant", &a.to_string(), &determinant().to_string()];
        bench.against_python(&format!("determinant, n = {n}"), determinant, peers, task);
        let task = ["solve", &format!("{a}, {b}"), &solve().particular[0].to_string()];
        bench.against_python(&format!("solve, n = {n}"), solve, peers, task);
    }
    for degree in [100, 1000] {
        let [a, b] = [(); 2].map(|()| Vec::from_iter((0..=degree).map(|_| bench.two_digits())));
        let [p, q] = [&a, &b].map(|coefficients| Polynomial::new(coefficients.clone()));
        let product = || black_box(&p) * black_box(&q);
        let task =
            ["product", &format!("{a:?}, {b:?}"), &product().coefficient(degree).to_string()];
        bench.against_python(&format!("polynomial product, degree {degree}"), product, peers, task);
    }
}

fn integer_system(bench: &mut Bench) {
    let [a, planted] = [(30, 40), (40, 1)]
        .map(|(rows, cols)| values::Matrix::from_fn(rows, cols, |_, _| bench.two_digits()));
    let b = a.transform(planted.as_slice()).unwrap();
    let solve = || a.solve_in_ring(&b).unwrap();
    bench.work = "30×40 system in integers".into();
    if let Some(seconds) = bench.median("tyalg", repeat(solve)) {
        let solution = solve();
        assert_eq!(
            (a.transform(&solution.particular).unwrap(), solution.kernel.len()),
            (b.clone(), 10)
        );
        let longest = solution
            .kernel
            .iter()
            .flatten()
            .chain(&solution.particular)
            .map(|x| x.abs().to_string().len())
            .max()
            .unwrap();
        let minor = a.split_columns(30).unwrap().0.determinant().unwrap().abs().to_string().len();
        bench.table.push(format!(
            "| {} | {} | | | entries of {longest} digits; a minor has {minor} |",
            bench.work,
            duration(seconds)
        ));
    }
}

fn partitioning(bench: &mut Bench, sympy: &mut [Python]) {
    macro_rules! count_borrowed {
        ($partitions:expr) => {{
            let (mut partitions, mut count) = ($partitions, 0);
            while black_box(partitions.next_borrowed()).is_some() {
                count += 1;
            }
            count
        }};
    }
    let items = [1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4];
    let multiset = Multiset::new(items);
    let mut compare = |work: &str, task, data: String, count: &dyn Fn() -> usize| {
        bench.against_python(work, count, sympy, [task, &data, &count().to_string()]);
    };
    compare("partitions of the multiset, owned", "multiset", format!("{items:?}"), &|| {
        multiset.partitions().map(black_box).count()
    });
    compare(
        "partitions of the multiset, borrowed",
        "counts",
        format!("{:?}", multiset.counts()),
        &|| count_borrowed!(vector_partitions(multiset.counts())),
    );
    compare("partitions of 60, owned", "integer", "60".into(), &|| {
        partitions(60).map(black_box).count()
    });
    compare("partitions of 60, borrowed", "integer", "60".into(), &|| {
        count_borrowed!(partitions(black_box(60)))
    });
}

fn main() {
    let criterion =
        Criterion::default().sample_size(SAMPLES).warm_up_time(Duration::from_millis(200));
    let criterion = criterion
        .measurement_time(Duration::from_millis(600))
        .nresamples(2000)
        .configure_from_args();
    let mut bench = Bench {
        criterion,
        random: fastrand::Rng::with_seed(9),
        table: Vec::new(),
        work: String::new(),
    };
    let mut peers = Vec::from_iter(
        [Python::start("SymPy", "sympy"), Python::start("FLINT", "flint")].into_iter().flatten(),
    );

    floats!(bench: 2 3 4 5 6 7 8);
    derivative(&mut bench);
    arrays::all(&mut bench);
    exact(&mut bench, &mut peers);
    integer_system(&mut bench);
    let (mut sympy, mut flint): (Vec<_>, Vec<_>) =
        peers.into_iter().partition(|peer| peer.name == "SymPy");
    elimination::against_flint(&mut bench, &mut flint);
    elimination::symbolic(&mut bench, &mut flint);
    elimination::against_ourselves(&mut bench);
    partitioning(&mut bench, &mut sympy);

    println!(
        "\n| Work | tyalg | Peer | Its time | tyalg is |\n|---|---|---|---|---|\n{}",
        bench.table.join("\n")
    );
}
