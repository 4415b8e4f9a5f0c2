use crate::{agree, nats};
use tyalg::{character, int, nat, text};

#[tyalg_promote::promote]
mod puzzles {
    use std::collections::{HashMap, HashSet};
    use std::num::ParseIntError;

    pub fn luhn(code: &str) -> bool {
        let digits: Option<Vec<u32>> =
            code.chars().filter(|c| !c.is_whitespace()).map(|c| c.to_digit(10)).collect();
        let Some(digits) = digits else { return false };
        let double = |d: u32| if d > 4 { d * 2 - 9 } else { d * 2 };
        let weighted = digits.iter().rev().enumerate();
        digits.len() > 1
            && weighted.map(|(i, &d)| if i % 2 == 1 { double(d) } else { d }).sum::<u32>() % 10 == 0
    }

    pub fn acronym(phrase: &str) -> String {
        phrase
            .split(|c: char| c == ' ' || c == '-')
            .filter_map(|word| word.chars().next())
            .flat_map(|c| c.to_uppercase())
            .collect()
    }

    pub fn run_length(source: &str) -> String {
        let mut out = String::new();
        let mut letters = source.chars().peekable();
        while let Some(c) = letters.next() {
            let mut count = 1;
            while letters.peek() == Some(&c) {
                letters.next();
                count += 1;
            }
            if count > 1 {
                out += &count.to_string();
            }
            out.push(c);
        }
        out
    }

    pub fn word_count(text: &str) -> Vec<(String, usize)> {
        let mut counts: HashMap<String, usize> = HashMap::new();
        for word in text.split_whitespace() {
            *counts.entry(word.to_lowercase()).or_insert(0) += 1;
        }
        let mut pairs: Vec<_> = counts.into_iter().collect();
        pairs.sort();
        pairs
    }

    pub fn is_pangram(sentence: &str, last: char) -> bool {
        let seen: HashSet<char> = sentence.to_ascii_lowercase().chars().collect();
        ('a'..=last).all(|c| seen.contains(&c))
    }

    pub fn balanced(text: &str) -> bool {
        let mut open = Vec::new();
        for c in text.chars() {
            match c {
                '(' => open.push(')'),
                '[' => open.push(']'),
                ')' | ']' if open.pop() != Some(c) => return false,
                _ => (),
            }
        }
        open.is_empty()
    }

    #[derive(Debug, PartialEq)]
    pub enum Trouble {
        Number(ParseIntError),
        Underflow,
        Unknown(String),
    }

    impl From<ParseIntError> for Trouble {
        fn from(error: ParseIntError) -> Self {
            Self::Number(error)
        }
    }

    pub fn polish(program: &str) -> Result<i64, Trouble> {
        let mut stack: Vec<i64> = vec![];
        for token in program.split(' ') {
            if token.starts_with(|c: char| c.is_ascii_digit()) {
                stack.push(token.parse()?);
                continue;
            }
            let (b, a) = stack.pop().zip(stack.pop()).ok_or(Trouble::Underflow)?;
            stack.push(match token {
                "+" => a + b,
                "-" => a - b,
                other => return Err(Trouble::Unknown(other.into())),
            });
        }
        stack.pop().ok_or(Trouble::Underflow)
    }

    pub fn fizz_buzz(last: u32) -> String {
        let word = |n: u32| match (n % 3, n % 5) {
            (0, 0) => "FizzBuzz".to_string(),
            (0, _) => String::from("Fizz"),
            (_, 0) => "Buzz".to_owned(),
            _ => format!("{n}"),
        };
        (1..=last).map(word).collect::<Vec<_>>().join(", ")
    }

    pub fn clock(minutes: i32) -> String {
        let minutes = minutes.rem_euclid(24 * 60);
        format!("{:02}:{:02}", minutes / 60, minutes % 60)
    }

    static NUMERALS: [(u32, &str); 5] = [(10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")];

    pub fn roman(mut n: u32) -> String {
        let mut out = String::new();
        for &(worth, letters) in NUMERALS.iter() {
            while n >= worth {
                out.push_str(letters);
                n -= worth;
            }
        }
        out
    }

    pub fn spread(scores: impl IntoIterator<Item = u32>) -> Option<u32> {
        let mut scores = scores.into_iter();
        let first = scores.next()?;
        let (low, high) = scores.fold((first, first), |(low, high), s| (low.min(s), high.max(s)));
        Some(high - low)
    }

    pub fn spreads() -> [Option<u32>; 3] {
        [spread(3..9), spread(vec![7, 2]), spread(None)]
    }
}
use puzzles::*;

#[test]
fn each_agrees() {
    agree! {
        LuhnFn(text!("055 444 285")) => luhn("055 444 285");
        AcronymFn(text!("read-only memory")) => acronym("read-only memory");
        RunLengthFn(text!("aaabéé")) => run_length("aaabéé");
        WordCountFn(text!("To be or to  BE")) => word_count("To be or to  BE");
        IsPangramFn(text!("Faced b"), character!('f')) => is_pangram("Faced b", 'f');
        BalancedFn(text!("([a])]")) => balanced("([a])]");
        PolishFn(text!("3 40 - 1 +")) => polish("3 40 - 1 +");
        PolishFn(text!("3 4x")) => polish("3 4x");
        PolishFn(text!("3 4 ^")) => polish("3 4 ^");
        FizzBuzzFn(nat!(15)) => fizz_buzz(15);
        ClockFn(int!(-1375)) => clock(-1375);
        RomanFn(nat!(29)) => roman(29);
        SpreadFn(nats![4, 9, 1]) => spread([4, 9, 1]);
        SpreadsFn() => spreads();
    }
}
