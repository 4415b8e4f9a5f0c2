//! What people paste, and what they mistype.

use crate::{Run, command, finish, support, tyalg};

fn piped(expression: &str, input: &[u8]) -> Run {
    finish(command(&["eval", "--on", "values", expression]), input)
}

#[test]
fn the_tables_of_pasted_files_hold() {
    let tables = [include_str!("../cases/pasted.tsv"), include_str!("../cases/printed.tsv")];
    for line in tables.into_iter().flat_map(|table| table.lines().skip(1)) {
        let [expression, expected, file @ ..] = &line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let input = file.first().map(|name| {
            std::fs::read(support::root().join("tests/cases/pasted").join(name)).unwrap()
        });
        let run = finish(command(&["eval", expression]), &input.unwrap_or_default());
        let mut allowed =
            expected.split(" or ").map(|it| it.replace(' ', "").replace("exit", "exit "));
        assert!(allowed.any(|it| it == run.summary()), "{line}: {run:?}");
    }
}

#[test]
fn matrices_are_read_as_programs_print_them() {
    let mut wrong = Vec::new();
    for case in include_str!("../cases/printed.txt").split("=== ").skip(1) {
        let (expected, text) = case.split_once('\n').unwrap();
        let (expected, note) = expected.split_once(" # ").unwrap_or((expected, ""));
        let (answer, said) =
            expected.strip_prefix("refused: ").map_or((expected, note), |cause| ("exit 2", cause));
        for text in [text.into(), text.replace('\n', "\r\n")] {
            let run = piped("-", text.as_bytes());
            if run.summary() != answer || !run.stderr.contains(said) {
                wrong.push(format!("{case}{run:?}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn a_doubtful_expression_is_refused_with_its_readings() {
    for (expression, cause) in [
        ("0x1F + 1", "a number in base 16 (write it in decimal) or `0*x1F`"),
        ("0b101", "base 2"),
        ("gcd(1,500, 48)", "`1500` or the two numbers `1, 500`"),
        ("rank([1,024])", "`1024` or the two numbers"),
        ("2 cos x", "the function, which needs brackets"),
        ("sin^2 x", "the function"),
        ("diff(xy + y, y)", "`x*y` or one variable"),
        ("4^1/2", "a fractional exponent"),
        ("4^(1/2)", "fractional"),
        ("x^0.5", "fractional"),
        ("x^2 = 4", "an equation"),
        ("1f-5", "the number `1e-5`"),
        ("1.0 E-5", "the number `1.0e-5`"),
        ("2im", "the imaginary `2i`"),
        ("17 mod 5 + 1", "`mod (5 + 1)`"),
        ("(5 mod 3)*2", "at the end"),
        ("x mod y", "takes a number"),
        ("gcd(12, 8) mod 7", "among residues"),
        ("eigenvalues([1 2; 3 4])", "`charpoly(A)`"),
        ("factor(x^2 - 1)", "`gcd(f, g)`"),
        ("solve(x^2 - 4, x)", "`solve(A, b)`"),
        ("roots(x^2 - 4)", "`solve(A, b)`"),
        ("10^100001", "digits in a number"),
        ("10^50000 * 10^50000", "digits in a number"),
        ("5!!", "one `!`"),
        ("1.5!", "only a natural number"),
        ("99999!", "a factorial"),
    ] {
        let run = tyalg(&["eval", expression]);
        assert!(run.status == 2 && run.stderr.contains(cause), "{expression}: {run:?}");
    }
    for (expression, answer) in [
        ("gcd(120,180)", "60"),
        ("2020-01-02", "2017"),
        ("0x + x^2/2", "1/2*x^2"),
        ("diff(rate*t, t)", "rate"),
        ("mod + 2f - 5", "2*f+mod-5"),
        ("(10^50000 - 1) * (10^50000 + 1) * 0", "0"),
        ("2^3! - 0!", "63"),
        ("det(Matrix([[1, 2], [3, 4]]))", "-2"),
    ] {
        assert_eq!(piped(expression, b"").summary(), answer);
    }
    for name in ["j", "im", "pi", "True"] {
        let note = format!("`{name}` is taken as a variable");
        assert!(piped(&format!("(1 + 2*{name})^2"), b"").stderr.contains(&note));
    }
}

#[test]
fn limits_are_met_early() {
    // What follows the limit is not even read.
    let large = format!("{}?", format!("{}\n", "7 ".repeat(1000)).repeat(41));
    assert!(piped("det(-)", large.as_bytes()).stderr.contains("entries in a matrix"));

    for question in ["kernel(-)", "solve(-, [1])"] {
        let ones = |count| "1 ".repeat(count).into_bytes();
        assert!(piped(question, &ones(40_000)).stderr.contains("the limit on its entries"));
        assert_eq!(piped(question, &ones(300)).status, 0);
    }

    let rows = (0..9).map(|i| Vec::from_iter((0..9).map(|j| format!("a{i}{j}"))).join(" "));
    let run = tyalg(&["eval", &format!("det([{}])", Vec::from_iter(rows).join("; "))]);
    assert!(
        run.status == 2 && run.stderr.contains("too large") && !run.stderr.contains("agree"),
        "{run:?}"
    );
}

#[test]
fn a_long_computation_in_types_is_skipped_unless_it_is_asked_for() {
    let mut random = fastrand::Rng::with_seed(18);
    let matrix = tyalg::values::Matrix::from_fn(12, 12, |_, _| random.i8(..));
    let question = format!("inv({matrix})");
    let run = tyalg(&["eval", &question]);
    assert!(run.status == 0 && run.stderr.contains("the compiler was skipped"), "{run:?}");
    let run = tyalg(&["eval", "--timeout", "0.5", &question]);
    assert!(run.status == 0 && run.stderr.contains("needs more than 500ms"), "{run:?}");

    let mut capped = command(&["eval", "--on", "types", &question]);
    capped.env("TYALG_MEMORY", "300");
    let run = finish(capped, b"");
    assert!(
        !cfg!(target_os = "linux") || (run.status == 2 && run.stderr.contains("more than 300 MB")),
        "{run:?}"
    );
}

#[test]
fn explain_restores_the_digits_that_two_numerals_share() {
    let source = "use tyalg::nat; pub fn f(n: nat!(1450)) -> nat!(1451) { n } fn main() {}";
    let log = support::check("digits", source).unwrap_err();
    let explained = finish(command(&["explain"]), log.as_bytes()).stdout;
    assert!(
        explained.contains("expected struct `1451`") && explained.contains("found struct `1450`"),
        "{explained}"
    );

    let partial = "error[E0308]: mismatched types\n  | ^ expected `D1`, found `D0`\n  = note: expected struct `Dec<_, D1>`\n found struct `Dec<_, D0>`\n";
    assert!(
        finish(command(&["explain"]), partial.as_bytes())
            .stdout
            .contains("expected `…1`, found `…0`")
    );
}
