//! Random programs in the language. They always end, and often panic.

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq)]
pub enum Ty {
    Nat,
    Int,
    Bool,
    List,
    Maybe,
    Pair,
    Tree,
}
use Ty::*;

const TYPES: [Ty; 10] = [Nat, Nat, Nat, Int, Int, Bool, List, Maybe, Pair, Tree];

/// Each form of an expression of a type. In a form, `$N`, `$I`, `$B`, `$L`, `$M`, `$P` and `$T` are
/// expressions of those types, `$X` one of the form's own, and `$S` a chain of iterators. `#N` and
/// the like declare a name, `@` forgets those declared so far, and `~` is a digit.
fn forms(ty: Ty) -> &'static [&'static str] {
    match ty {
        Nat => &[
            "($N + $N)",
            "($N * $N % 97)",
            "($N - $N % 3)",
            "($N / $N)",
            "($N % ($N + 1))",
            "$N.min($N)",
            "$N.max($N)",
            "($N % 9).pow(~ % 4)",
            "$N.saturating_sub($N)",
            "$I.unsigned_abs()",
            "($I as u8 as u64)",
            "($B as u64)",
            "($L.len() as u64)",
            "$L[$N as usize % 3]",
            "$M.unwrap()",
            "$M.unwrap_or($N)",
            "$P.0",
            "$S.sum::<u64>()",
            "($S.count() as u64)",
            "$S.fold($N, |#N, #N| $N % 50)",
            "($N ^ $N & $N)",
            "size(&$T)",
            "($N >> ~ % 3)",
        ],
        Int => &[
            "($I + $I)",
            "($I - $I)",
            "($I * $I % 97)",
            "($I / $I)",
            "($I % $I)",
            "(-$I)",
            "$I.abs()",
            "($N as i64)",
            "($I as i8 as i64)",
            "$P.1",
            "$I.min($I)",
            "$I.rem_euclid(~ + 1)",
            "$I.signum()",
        ],
        Bool => &[
            "($N < $N)",
            "($I <= $I)",
            "($N == $N)",
            "($L < $L)",
            "($M >= $M)",
            "($P != $P)",
            "($T > $T)",
            "($B && $B)",
            "($B || $B)",
            "(!$B)",
            "($B ^ $B)",
            "$L.contains(&$N)",
            "$L.is_empty()",
            "$S.any(|#N| $B)",
            "$S.all(|#N| $B)",
            "matches!($M, Some(1..=4) | None)",
            "($N..$N).contains(&$N)",
        ],
        List => &[
            "vec![$N, $N, $N]",
            "vec![$N; ~ % 4]",
            "$S.take(6).collect::<Vec<u64>>()",
            "[$L, $L].concat().into_iter().take(7).collect::<Vec<_>>()",
            "$L[~ % 2..].to_vec()",
        ],
        Maybe => &[
            "Some($N)",
            "$N.checked_sub($N)",
            "$S.max()",
            "$L.first().copied()",
            "$M.map(|#N| $N)",
            "$M.or($M)",
            "$S.find(|&#N| $B)",
            "halve($M)",
        ],
        Pair => &["($N, $I)"],
        Tree => &[
            "Tree::Leaf($I)",
            "(Tree::Fork { left: Box::new($T), weight: $N, right: Box::new($T) })",
        ],
    }
}

const ANY_TYPE: [&str; 9] = [
    "(if $B { $X } else { $X })",
    "(match $N { 0 => $X, 1 | 2 if $B => $X, #N @ 3..=6 => $X,@ _ => $X })",
    "(match &$L[..] { [] => $X, &[#N] if $B => $X,@ &[#N, .., #N] => $X,@ _ => $X })",
    "(match ($M, $B) { (Some(0), _) | (None, true) => $X, (Some(#N), false) => $X,@ _ => $X })",
    "(match $T { Tree::Leaf(#I) if $B => $X,@ Tree::Fork { weight: #N, .. } => $X,@ _ => $X })",
    "({ let o: Option<u64> = $M; if let Some(#N) = o && $B { $X@ } else { $X } })",
    "(match $P { (#N, #I) => $X })",
    "({ assert!($B || $B || $B, \"an assertion\"); $X })",
    "(match $I { ..0 => $X, #I => $X })",
];

const CHAINS: [&str; 12] = [
    "$L.into_iter()",
    "(~ % 3..$N % 6)",
    "(0..=$N % 4).rev()",
    "$S.map(|#N| $N)",
    "$S.filter(|&#N| $B)",
    "$S.flat_map(|#N| vec![$N, $N]).take(7)",
    "$S.zip($S).map(|(#N, #N)| $N)",
    "$S.enumerate().map(|(k, #N)| k as u64 + $N)",
    "$S.chain($S)",
    "$S.skip(~ % 3)",
    "$L.into_iter().map(|#N| $N).rev()",
    "$S.take_while(|&#N| $B)",
];

const COMMON: &str = "
    #[derive(Clone, Debug, PartialEq, PartialOrd)]
    pub enum Tree { Empty, Leaf(i64), Fork { left: Box<Tree>, weight: u64, right: Box<Tree> } }
    fn size(tree: &Tree) -> u64 { match tree { Tree::Fork { left, right, .. } => size(left) + 1 + size(right), _ => 1 } }
    fn halve(n: Option<u64>) -> Option<u64> { Some(n?.checked_sub(1)? / 2) }
";

impl Ty {
    fn written(self) -> &'static str {
        ["u64", "i64", "bool", "Vec<u64>", "Option<u64>", "(u64, i64)", "Tree"][self as usize]
    }

    fn of(letter: char) -> Option<Self> {
        "NIBLMPT".find(letter).map(|k| [Nat, Int, Bool, List, Maybe, Pair, Tree][k])
    }
}

pub struct Generator {
    pub random: Rng,
    /// Each variable's number and type, and whether statements may change it.
    scope: Vec<(usize, Ty, bool)>,
    names: usize,
    /// The results of the functions that may be called, each with `(fuel, u64, Vec<u64>)`.
    callable: Vec<Ty>,
    result: Ty,
    loops: usize,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self {
            random: Rng::with_seed(seed),
            scope: Vec::new(),
            names: 0,
            callable: Vec::new(),
            result: Nat,
            loops: 0,
        }
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())]
    }

    fn declare(&mut self, ty: Ty, is_mutable: bool) -> String {
        self.names += 1;
        self.scope.push((self.names, ty, is_mutable));
        format!("v{}", self.names)
    }

    fn variable(&mut self, wanted: impl Fn(Ty, bool) -> bool) -> Option<(String, Ty)> {
        let found = Vec::from_iter(
            self.scope.iter().copied().filter(|&(_, ty, is_mutable)| wanted(ty, is_mutable)),
        );
        (!found.is_empty()).then(|| self.pick(&found)).map(|(k, ty, _)| (format!("v{k}"), ty))
    }

    fn fill(&mut self, form: &str, own: Ty, depth: usize) -> String {
        let (outer, mut text, mut letters) =
            (self.scope.len(), String::new(), form.chars().peekable());
        while let Some(c) = letters.next() {
            text +=
                &match (c, letters.next_if(|next| "$#".contains(c) && next.is_ascii_uppercase())) {
                    ('$', Some('S')) if depth == 0 => self.fill(CHAINS[1], own, 0),
                    ('$', Some('S')) => {
                        let chain = self.pick(&CHAINS);
                        self.fill(chain, own, depth - 1)
                    }
                    ('$', Some(letter)) => self.expression(Ty::of(letter).unwrap_or(own), depth),
                    ('#', Some(letter)) => self.declare(Ty::of(letter).unwrap(), false),
                    ('~', _) => self.random.u8(..10).to_string(),
                    ('@', _) if !text.ends_with(' ') => {
                        self.scope.truncate(outer);
                        String::new()
                    }
                    _ => c.into(),
                };
        }
        self.scope.truncate(outer);
        text
    }

    fn expression(&mut self, ty: Ty, depth: usize) -> String {
        let callee = self.callable.iter().rposition(|&result| result == ty);
        let form = match self.random.u8(..12) {
            roll if depth == 0 || roll < 2 => {
                match self.variable(|other, _| other == ty).filter(|_| self.random.u8(..4) > 0) {
                    Some((name, _)) => return format!("{name}.clone()"),
                    None => {
                        let literals = [
                            "~_u64",
                            "(~_i64 - 4)",
                            "(~ < 5)",
                            "vec![~_u64, ~, 1~]",
                            "(~_u64).checked_sub(2)",
                            "(~_u64, -~_i64)",
                            "Tree::Empty",
                        ];
                        literals[ty as usize].into()
                    }
                }
            }
            2 | 3 => self.pick(&ANY_TYPE).into(),
            4 if callee.is_some() => format!(
                "(if fuel > 0 {{ f{}(fuel - 1, $N % 20, $L) }} else {{ $X }})",
                callee.unwrap()
            ),
            _ => String::from(self.pick(forms(ty))),
        };
        self.fill(&form, ty, depth.saturating_sub(1))
    }

    fn block(&mut self, depth: usize) -> String {
        let outer = self.scope.len();
        let statements =
            String::from_iter((0..self.random.usize(1..4)).map(|_| self.statement(depth)));
        self.scope.truncate(outer);
        statements
    }

    fn looping(&mut self, header: String, depth: usize) -> String {
        self.loops += 1;
        let body = self.block(depth - 1);
        let text = format!("'l{}: {header} {body} }}\n", self.loops);
        self.loops -= 1;
        text
    }

    fn statement(&mut self, depth: usize) -> String {
        let (ty, outer) = (self.pick(&TYPES), self.scope.len());
        let form = match (
            self.random.u8(..if depth == 0 { 6 } else { 10 }),
            self.variable(|_, is_mutable| is_mutable),
        ) {
            (1 | 2, Some((name, ty))) => {
                let form = match (ty, self.random.u8(..3)) {
                    (Nat, 0) => "NAME += $N % 30;",
                    (Int, 0) => "NAME -= $I % 30;",
                    (List, 0) => "if NAME.len() < 7 { let item = $N; NAME.push(item); }",
                    (List, 1) => "{ let (k, item) = ($N as usize % 2, $N); NAME[k] = item; }",
                    (Pair, 0) => "NAME.1 = $I;",
                    _ => "NAME = $X;",
                };
                return self.fill(&form.replace("NAME", &name), ty, 2) + "\n";
            }
            (3, _) if self.loops > 0 => format!(
                "if $B {{ {} 'l{}; }}",
                self.pick(&["break", "continue"]),
                self.random.usize(1..=self.loops)
            ),
            (4, _) if self.result == Maybe && self.random.bool() => "let _ = $M?;".into(),
            (4, _) => "if $B && $B { return $X; }".into(),
            (6, _) => {
                return format!(
                    "if {} {{ {} }} else {{ {} }}\n",
                    self.expression(Bool, 2),
                    self.block(depth - 1),
                    self.block(depth - 1)
                );
            }
            (7 | 8, _) => {
                let items = self.fill("$S.collect::<Vec<u64>>()", Nat, 1);
                let items = if self.random.bool() { items } else { self.fill("0..$N % 5", Nat, 1) };
                let header = format!("for {} in {items} {{", self.declare(Nat, false));
                let text = self.looping(header, depth);
                self.scope.truncate(outer);
                return text;
            }
            (9, _) => {
                let count = self.declare(Nat, false);
                let header =
                    format!("while {count} < 4 && {} {{ {count} += 1;", self.expression(Bool, 1));
                return format!("let mut {count} = 0_u64; {}", self.looping(header, depth));
            }
            _ => {
                let value = self.expression(ty, 2);
                return format!("let mut {} = {value};\n", self.declare(ty, true));
            }
        };
        self.fill(&form, self.result, 1) + "\n"
    }

    /// The items of a module. Its functions `f0`, `f1`, … call each other while fuel lasts.
    pub fn program(&mut self) -> String {
        self.callable = (0..self.random.usize(1..3)).map(|_| self.pick(&TYPES)).collect();
        let mut text = COMMON.to_string();
        for k in 0..self.callable.len() {
            (self.result, self.scope) = (self.callable[k], Vec::new());
            let (number, list) = (self.declare(Nat, true), self.declare(List, true));
            let statements =
                String::from_iter((0..self.random.usize(..4)).map(|_| self.statement(2)));
            let (result, value) = (self.result.written(), self.expression(self.result, 3));
            text += &format!(
                "pub fn f{k}(fuel: u8, mut {number}: u64, mut {list}: Vec<u64>) -> {result} {{\n{statements}{value}\n}}\n"
            );
        }
        text
    }
}
