//! Forms of text, of characters and of results.

use super::Ty;

/// It stays short, and has characters of every length.
pub const TEXT: Ty = Ty {
    letter: 'W',
    written: "String",
    literal: r#"String::from([" a~é", "-~,b,", "1~\r\n€ ", "", "+~~", "Q😀q\n"][~ % 6])"#,
    forms: &[
        "short($W + &$W)",
        "short($W.repeat(~ % 3))",
        "short([$W, $W].concat() + &[$W, $W].join(\",\"))",
        "($K.to_string() + &$Y.to_string() + &$B.to_string().to_string())",
        r#"short(format!("{}{{{:?}{1:>4}", $K, $I % 99))"#,
        r#"({ let x = $I % 99; format!("{x:+05}|{:#06x}|{:<3b}|{:X}", x as i8, x & 3, $Y) })"#,
        r#"format!("{:é^5}{:2}{:o}", short($W).trim(), $K, $Y).chars().take(9).collect::<String>()"#,
        "String::from_iter($W.chars().rev())",
        "$W.char_indices().rev().filter(|x| x.0 % 2 == 0).map(|x| x.1).collect::<String>()",
        "$W.to_ascii_uppercase().replace('Q', \"qq\").to_ascii_lowercase()",
        "short($W.replace([\"\", \"1\", \",\"][~ % 3], \"-\"))",
        "(ascii($W).to_uppercase() + &ascii($W).to_lowercase()).trim_matches(['+', ' ']).to_owned()",
        "String::from_utf8(ascii($W).into_bytes()).unwrap()",
        "$W.trim_start_matches(\"-\").trim_end_matches(char::is_whitespace).to_string()",
        "$W[~ % 2..].to_string()",
        "$W.get(..~ % 4).or($W.get(~ % 3..=~)).or($W.get({ 0..~ })).unwrap_or(\"no\").to_string()",
        r#"format!("{:?}", char::from(~_u8 * 14 + ~ % 2))"#,
        r#"format!("{:?}{:?}{:?}", short(ascii($W)), plain($K), [$Y, 0]).chars().take(2~).collect::<String>()"#,
        "({ let mut x = $W; x.retain(|y| y != ','); x.push('z'); x.remove(0); x.make_ascii_uppercase(); x })",
        "({ let mut x = $W; x.make_ascii_lowercase(); let mut y = x.chars(); y.next(); plain($K).to_uppercase().to_string() + y.as_str() })",
        "$W.rsplit(',').chain($W.matches(char::is_whitespace)).take(2).collect::<String>()",
        "$W.chars().partition::<String, _>(|x| *x < 'a').1",
        "$W.split_at(~ % 2).0.to_string()",
        "$W.split($K).nth(~ % 2).unwrap_or(\"none\").to_string()",
        "$W.split_terminator(',').last().unwrap_or_default().replacen('a', \"b\", ~ % 3)",
        "String::from_iter(std::char::from_digit(~~, 36).or(core::char::from_u32(~~)))",
        "$W.splitn(~ % 3, ',').last().unwrap_or_default().to_string()",
        "$W.lines().map(|x| x.len().to_string()).collect::<String>()",
        "short($W.split_whitespace().chain($W.split_ascii_whitespace()).collect::<String>())",
        "$W.split_once(',').or($W.rsplit_once(\"é\")).map_or(String::new(), |x| x.1.to_string() + x.0)",
        "$W.strip_prefix(' ').or($W.as_str().strip_suffix(\"\\n\")).unwrap_or(\"\").to_string()",
        "({ let mut x = String::with_capacity(2); x.push($K); x.extend($W.chars().take(3)); x.insert(0, $K); x })",
        "({ let (mut x, y) = ($W, $K); if x.pop() == Some(y) { x.clear() } x.truncate(~ * 2); x })",
    ],
    statements: &[
        "if NAME.len() < 12 { let x = short($W); NAME.push_str(&x); }",
        "NAME = mem::take(&mut NAME).trim().into();",
    ],
};

pub const LETTER: Ty = Ty {
    letter: 'K',
    written: "char",
    literal: "['a', 'Z', '~', ',', 'é', ' ', '\\u{2003}', '😀'][~ % 8]",
    forms: &[
        "($Y as char)",
        "$K.to_ascii_uppercase().max($K.to_ascii_lowercase())",
        "char::from_digit($Y as u32 % 20, 1~).unwrap_or_default()",
        "char::from_u32($K as u32 + 27648 * (~ % 3)).unwrap_or('?')",
        "('a'..='f').chain(plain($K).to_uppercase()).chain(plain($K).to_lowercase()).nth(~).unwrap_or('!')",
        "$W.chars().next_back().unwrap_or('_')",
    ],
    statements: &[],
};

pub const RESULT: Ty = Ty {
    letter: 'E',
    written: "Result<u64, i64>",
    literal: "(~_u64).checked_sub(3).ok_or(-~_i64)",
    forms: &[
        "Ok::<u64, i64>($N)",
        "$M.ok_or_else(|| $I)",
        "$E.map(|#N| $N)@.map_err(|#I| $I)",
        "$E.and_then(|#N| $E)@.or_else(|#I| $E)",
        "$E.and($E).or($E)",
        "widened($Y, $E)",
        "[$E, $E].into_iter().sum::<Result<u64, i64>>()",
        "[$E, $E].into_iter().collect::<Result<Vec<_>, _>>().map(|x| x[1])",
        "$S.try_fold($N, |x, y| x.checked_sub(y).ok_or(y as i64))",
        "$W.trim().parse::<i8>().map(|x| u64::from(x.unsigned_abs())).map_err(|x| i64::from(x == \"\".parse::<u8>().unwrap_err()))",
        "u64::from_str_radix(&$W, 1~).map_err(|_| $I)",
        "[1_u64, 4, 6].binary_search(&$N).map(|x| x as u64).map_err(|x| x as i64)",
    ],
    statements: &["if let Ok(x) = &mut NAME { *x += 1; }"],
};

/// More forms of the types that have their own elsewhere.
pub const MORE: &[(char, &str)] = &[
    ('N', "(($W.len() + $W.bytes().count() + $K.len_utf8() + $W.as_bytes().len()) as u64)"),
    (
        'N',
        "($E.unwrap_or_default() + $E.unwrap_or_else(|x| x.unsigned_abs()) + $E.map_or_else(|_| 1, |x| x))",
    ),
    ('N', "(match $E { Ok(#N) => $N,@ Err(..0) => $N, Err(_) => $M.unwrap_or_default() })"),
    ('N', "(match $W.as_str() { \"\" => $N, \"1\" | \"q\" => $N, _ => u64::from($K) })"),
    ('M', "$W.find($K).xor($W.rfind(|x: char| x > 'a')).map(|x| x as u64)"),
    ('M', "$K.to_digit(2~).map(u64::from).or($E.err().map(|x| x.unsigned_abs()))"),
    ('M', "[$M, $M].into_iter().product::<Option<u64>>().map(|x| x % 99)"),
    ('M', "[$M, $M].into_iter().collect::<Option<BTreeSet<u64>>>().map(|x| x.len() as u64)"),
    ('B', "($W < $W || $K == $K || $E <= $E)"),
    ('B', "($E.is_ok_and(|#N| $B)@ ^ $E.is_err_and(|x| x < 0))"),
    ('B', "($W.contains(\",\") ^ $W.starts_with($K) ^ $W.ends_with(['\\n', ' ']) ^ $W.is_empty())"),
    (
        'B',
        "($W.is_ascii() ^ $W.is_char_boundary(~) ^ $W.eq_ignore_ascii_case(&$W) ^ $K.eq_ignore_ascii_case(&'A'))",
    ),
    (
        'B',
        "({ let x = plain($K); x.is_alphabetic() ^ x.is_alphanumeric() ^ x.is_numeric() ^ x.is_lowercase() ^ x.is_uppercase() ^ x.is_digit(16) })",
    ),
    (
        'B',
        "({ let x = $Y; x.is_ascii_digit() ^ x.is_ascii_hexdigit() ^ x.is_ascii_alphabetic() ^ x.is_ascii_alphanumeric() })",
    ),
    ('B', "({ let x = $Y; x.is_ascii_control() ^ char::from(x).is_control() })"),
    (
        'B',
        "({ let x = $Y; x.is_ascii_punctuation() ^ x.is_ascii_graphic() ^ x.is_ascii_whitespace() ^ x.is_ascii() })",
    ),
    (
        'M',
        "char::try_from($K as u32 + 55296 * (~ % 2)).ok().and_then(|x| u8::try_from(x).ok()).map(u64::from)",
    ),
    ('M', "$B.then_some($E).transpose().unwrap_or(Some(0))"),
    (
        'B',
        "std::str::from_utf8(&[$Y % 128]).is_ok_and(|x| x.as_bytes().eq_ignore_ascii_case(b\"T\"))",
    ),
    ('B', "matches!($K, 'a'..='z' | ' ')"),
];
