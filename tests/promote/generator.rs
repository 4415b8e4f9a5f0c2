//! Random programs in the language. They always end, and often panic.

use super::forms::{
    ACCOUNT, ANY_TYPE, BOOL, COMMON, INT, ITEMS, LIST, MAYBE, NAT, PAIR, RESULT, TEXT, TREE, TYPES,
    Ty,
};
use fastrand::Rng;

/// What a function may return.
const RESULTS: [&Ty; 13] =
    [&NAT, &NAT, &NAT, &INT, &INT, &BOOL, &LIST, &MAYBE, &PAIR, &TREE, &ACCOUNT, &TEXT, &RESULT];

/// So few that they hide each other, and the functions of `std`.
const NAMES: [&str; 8] = ["a", "b", "c", "n", "v", "min", "swap", "r#type"];

#[derive(Clone, Copy)]
struct Variable {
    name: &'static str,
    ty: &'static Ty,
    /// Whether statements may change it.
    is_mutable: bool,
}

pub struct Generator {
    pub random: Rng,
    scope: Vec<Variable>,
    /// The results of the functions that may be called, each with `(fuel, u64, Vec<u64>)`.
    callable: Vec<&'static Ty>,
    result: &'static Ty,
    loops: usize,
}

fn of_letter(letter: char) -> Option<&'static Ty> {
    TYPES.into_iter().find(|ty| ty.letter == letter)
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        let random = Rng::with_seed(seed);
        Self { random, scope: Vec::new(), callable: Vec::new(), result: &NAT, loops: 0 }
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())]
    }

    /// The name is not that of the variable before it, which may be in the same pattern.
    fn declare(&mut self, ty: &'static Ty, is_mutable: bool) -> &'static str {
        let last = self.scope.last().map(|variable| variable.name);
        let name = self.pick(&Vec::from_iter(NAMES.into_iter().filter(|&name| Some(name) != last)));
        self.scope.push(Variable { name, ty, is_mutable });
        name
    }

    fn variable(&mut self, is_wanted: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let visible = NAMES.iter().filter_map(|&name| self.scope.iter().rfind(|v| v.name == name));
        let found = Vec::from_iter(visible.copied().filter(is_wanted));
        (!found.is_empty()).then(|| self.pick(&found))
    }

    pub fn fill(&mut self, form: &str, own: &'static Ty, depth: usize) -> String {
        let (outer, mut text) = (self.scope.len(), String::new());
        let mut letters = form.chars().peekable();
        while let Some(c) = letters.next() {
            match (c, letters.next_if(|next| "$#".contains(c) && next.is_ascii_uppercase())) {
                ('$', Some(ty)) => text += &self.expression(of_letter(ty).unwrap_or(own), depth),
                ('#', Some(ty)) => text += self.declare(of_letter(ty).unwrap(), false),
                ('~', _) => text.push(self.random.digit(10)),
                ('@', _) if !text.ends_with(' ') => self.scope.truncate(outer),
                _ => text.push(c),
            }
        }
        self.scope.truncate(outer);
        text
    }

    fn expression(&mut self, ty: &'static Ty, depth: usize) -> String {
        let callee = self.callable.iter().rposition(|result| result.letter == ty.letter);
        let form = match (self.random.u8(..12), callee) {
            (roll, _) if depth == 0 || roll < 2 => {
                let variable = self.variable(|other| other.ty.letter == ty.letter);
                match variable.filter(|_| self.random.u8(..4) > 0) {
                    Some(variable) => return format!("{}.clone()", variable.name),
                    None => ty.literal.into(),
                }
            }
            (2 | 3, _) if !ty.written.is_empty() => self.pick(ANY_TYPE).into(),
            (4, Some(k)) => {
                format!("(if fuel > 0 {{ f{k}(fuel - 1, $N % 20, $L) }} else {{ $X }})")
            }
            _ => String::from(self.pick(&ty.all_forms())),
        };
        self.fill(&form, ty, depth.saturating_sub(1))
    }

    fn block(&mut self, depth: usize) -> String {
        let (outer, count) = (self.scope.len(), self.random.usize(1..4));
        let statements = String::from_iter((0..count).map(|_| self.statement(depth)));
        self.scope.truncate(outer);
        statements
    }

    fn looping(&mut self, header: &str, depth: usize) -> String {
        self.loops += 1;
        let body = self.block(depth - 1);
        let text = format!("'l{}: {header} {body} }}\n", self.loops);
        self.loops -= 1;
        text
    }

    fn change(&mut self, Variable { name, ty, .. }: Variable) -> String {
        let form = self.pick(&[ty.statements, &["NAME = $X;"]].concat());
        self.fill(&form.replace("NAME", name), ty, 2) + "\n"
    }

    fn for_loop(&mut self, depth: usize) -> String {
        let form = self.pick(&["$S.collect::<Vec<u64>>()", "0..$N % 5"]);
        let (outer, items) = (self.scope.len(), self.fill(form, &NAT, 1));
        let header = format!("for {} in {items} {{", self.declare(&NAT, false));
        let text = self.looping(&header, depth);
        self.scope.truncate(outer);
        text
    }

    fn while_loop(&mut self, depth: usize) -> String {
        let (count, condition) = (self.declare(&NAT, false), self.expression(&BOOL, 1));
        let header = format!("while {count} < 4 && {condition} {{ {count} += 1;");
        format!("let mut {count} = 0_u64; {}", self.looping(&header, depth))
    }

    fn definition(&mut self) -> String {
        let types = TYPES.into_iter().chain(RESULTS).filter(|ty| !ty.written.is_empty());
        let ty = self.pick(&Vec::from_iter(types));
        let value = self.expression(ty, 2);
        format!("let mut {} = {value};\n", self.declare(ty, true))
    }

    fn statement(&mut self, depth: usize) -> String {
        let roll = self.random.u8(..if depth == 0 { 6 } else { 10 });
        let form = match (roll, self.variable(|variable| variable.is_mutable)) {
            (1 | 2, Some(variable)) => return self.change(variable),
            (3, _) if self.loops > 0 => {
                let jump = self.pick(&["break", "continue"]);
                format!("if $B {{ {jump} 'l{}; }}", self.random.usize(1..=self.loops))
            }
            (4, _) if self.result.letter == 'M' && self.random.bool() => "let _ = $M?;".into(),
            (4, _) => "if $B && $B { return $X; }".into(),
            (6, _) => {
                let condition = self.expression(&BOOL, 2);
                let [yes, no] = [(); 2].map(|()| self.block(depth - 1));
                return format!("if {condition} {{ {yes} }} else {{ {no} }}\n");
            }
            (7 | 8, _) => return self.for_loop(depth),
            (9, _) => return self.while_loop(depth),
            _ => return self.definition(),
        };
        self.fill(&form, self.result, 1) + "\n"
    }

    /// The items of a module. Its functions `f0`, `f1`, … call each other while fuel lasts.
    pub fn program(&mut self) -> String {
        self.callable = (0..self.random.usize(1..3)).map(|_| self.pick(&RESULTS)).collect();
        let mut text = [COMMON, ITEMS].concat();
        for k in 0..self.callable.len() {
            (self.result, self.scope) = (self.callable[k], Vec::new());
            let (number, list) = (self.declare(&NAT, true), self.declare(&LIST, true));
            let count = self.random.usize(..4);
            let statements = String::from_iter((0..count).map(|_| self.statement(2)));
            let (result, value) = (self.result.written, self.expression(self.result, 3));
            let inputs = format!("fuel: u8, mut {number}: u64, mut {list}: Vec<u64>");
            text += &format!("pub fn f{k}({inputs}) -> {result} {{\n{statements}{value}\n}}\n");
        }
        text
    }
}
