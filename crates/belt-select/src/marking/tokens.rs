//! The first step: a marking's words and figures, each with what it is by itself.

use belt_geometry::quantity::Amount;

use crate::catalog::Catalogs;
use crate::marking::vocabulary::{Name, Side, Term, VOCABULARY};
use crate::units::Length;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sense {
    Number(f64),
    Size(Length),
    Term(Term),
    /// It could be a part number or a piece of one, as `150XL037`, `28S` and `G` could.
    Code,
    Unknown,
}

/// What separates a token from the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    /// Nothing, or a hyphen or a stroke without a space.
    Joint,
    Space,
    Times,
    /// A colon or an equals sign.
    Colon,
    /// A comma or a bracket.
    Break,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    /// In capitals.
    pub(super) text: String,
    pub(super) sense: Sense,
    pub(super) gap: Gap,
    /// The profiles' names in it.
    pub(super) names: Vec<Name>,
}

impl Token {
    /// A size is in millimetres.
    pub(super) fn figure(&self) -> Option<f64> {
        match self.sense {
            Sense::Number(number) => Some(number),
            Sense::Size(size) => Some(size.mm()),
            _ => None,
        }
    }

    pub(super) fn is_size(&self) -> bool {
        matches!(self.sense, Sense::Size(_))
    }

    pub(super) fn is_number(&self) -> bool {
        matches!(self.sense, Sense::Number(_))
    }
}

pub(super) fn tokens(catalogs: Catalogs, text: &str) -> Vec<Token> {
    let upper = text.to_uppercase();
    let lexer = Lexer {
        catalogs,
        has_other_pitch: ["MGT", "-5M-", "-8M-", "-14M-"]
            .iter()
            .any(|code| upper.contains(code)),
    };
    let mut pieces = Vec::new();
    for (gap, word) in words(&upper) {
        let gaps = std::iter::once(gap).chain(std::iter::repeat(Gap::Joint));
        pieces.extend(gaps.zip(lexer.cut(&word, gap)));
    }
    let (mut tokens, mut rest, mut times) = (Vec::new(), &pieces[..], Gap::Joint);
    while let [(gap, _), ..] = rest {
        let (text, count) = lexer.longest_term(rest);
        rest = &rest[count..];
        if text == "X" {
            times = Gap::Times;
            continue;
        }
        let gap = std::mem::replace(&mut times, Gap::Joint).max(*gap);
        let token = lexer.token(text, gap, &tokens, rest.first().map(|next| next.0));
        push(&mut tokens, token);
    }
    tokens
}

/// A unit becomes part of its number.
fn push(tokens: &mut Vec<Token>, token: Token) {
    match (tokens.last_mut(), token.sense) {
        (Some(last), Sense::Term(Term::Unit(unit))) if last.is_number() => {
            last.sense = Sense::Size(unit * last.figure().unwrap_or_default());
            last.text += &token.text;
        }
        (_, Sense::Term(Term::Unit(_))) => tokens.push(Token {
            sense: Sense::Term(Term::Remark),
            ..token
        }),
        _ => tokens.push(token),
    }
}

fn gap_of(c: char) -> Option<Gap> {
    match c {
        '-' | '–' | '—' | '_' | '/' => Some(Gap::Joint),
        '×' | '*' => Some(Gap::Times),
        ':' | '=' => Some(Gap::Colon),
        _ if ",;()[]|+&#®™、。【】".contains(c) => Some(Gap::Break),
        _ => c.is_whitespace().then_some(Gap::Space),
    }
}

fn words(text: &str) -> Vec<(Gap, String)> {
    let (mut words, mut rest, mut gap) = (Vec::new(), text, Gap::Space);
    while let Some(next) = rest.chars().next() {
        if let Some(own) = gap_of(next) {
            (gap, rest) = (gap.max(own), &rest[next.len_utf8()..]);
            continue;
        }
        let (word, after) = rest.split_at(word_length(rest));
        let bare = word.strip_suffix('.');
        words.push((gap, without_comma(bare.unwrap_or(word))));
        // `10.` numbers an item, and `Pos.` is only short.
        let is_item = bare.is_some_and(|bare| bare.ends_with(|c: char| c.is_ascii_digit()));
        (gap, rest) = (if is_item { Gap::Break } else { Gap::Joint }, after);
    }
    words
}

/// Never zero. A decimal comma, and the stroke of `3/8"`, stay within their word.
fn word_length(text: &str) -> usize {
    let is_inch_fraction = |amount: &Amount<'_>| {
        let is_inches = amount.unit.starts_with(['"', '″', '”']) || amount.unit.starts_with("IN");
        amount.is_fraction() && is_inches && !amount.digits.contains(' ') && amount.number < 5.0
    };
    if let Some(amount) = Amount::read(text).ok().filter(is_inch_fraction) {
        return amount.digits.len();
    }
    let is_digit_at = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let is_eastern = text.starts_with(is_ideograph);
    let ends_at = |&(at, c): &(usize, char)| match c {
        ',' => !(is_digit_at(at - 1) && is_digit_at(at + 1)),
        _ => gap_of(c).is_some() || is_ideograph(c) != is_eastern,
    };
    let end = text.char_indices().skip(1).find(ends_at);
    end.map_or(text.len(), |(at, _)| at)
}

/// Japanese and Chinese put no spaces between words.
fn is_ideograph(c: char) -> bool {
    c >= '\u{3040}'
}

/// A comma marks decimals, but for one before three digits: no length but a pitch has so many.
fn without_comma(word: &str) -> String {
    let is_pitch = word.starts_with("2,032") || word.starts_with("9,525");
    let is_thousands = word.split_once(',').is_some_and(|(whole, rest)| {
        whole.len() == 1 && whole != "0" && rest.bytes().take_while(u8::is_ascii_digit).count() == 3
    });
    word.replace(',', if is_thousands && !is_pitch { "" } else { "." })
}

fn is_numeral(c: char) -> bool {
    c.is_numeric() || c == '.' || c == '/'
}

struct Lexer {
    catalogs: Catalogs,
    /// Beside `8MGT` or `800-8M-20`, GT2 and GT3 are generations and no profiles.
    has_other_pitch: bool,
}

impl Lexer {
    fn is_name(&self, word: &str) -> bool {
        self.catalogs.library().profile(word).is_some()
    }

    fn starts_with_name(&self, text: &str) -> bool {
        (1..=text.len()).any(|end| text.get(..end).is_some_and(|start| self.is_name(start)))
    }

    /// Separates words that were run together, as in `4xGT2`, `HPS8M`, `BORE5` and `10mm`.
    fn cut(&self, word: &str, gap: Gap) -> Vec<String> {
        let generation = ["GT2", "GT3"].into_iter().find(|name| {
            word.strip_suffix(name)
                .is_some_and(|rest| rest.ends_with('M'))
        });
        if let Some(name) = generation {
            return vec![word[..word.len() - 1].into(), name.into()];
        }
        // `T48` counts teeth, unless it could be a profile, as `T20` could.
        if word.strip_prefix('T').is_some_and(is_count) && !self.starts_with_name(word) {
            return vec![word[1..].into(), "T".into()];
        }
        let is_whole = self.is_name(word) || VOCABULARY.term(word).is_some();
        match self.place_to_cut(word, gap).filter(|_| !is_whole) {
            Some(at) => [&word[..at], &word[at..]]
                .iter()
                .flat_map(|piece| self.cut(piece, Gap::Joint))
                .collect(),
            None => Vec::from_iter((!word.is_empty()).then(|| word.into())),
        }
    }

    fn place_to_cut(&self, word: &str, gap: Gap) -> Option<usize> {
        let places = || word.char_indices().skip(1).map(|(at, _)| at);
        let term = |text: &str| VOCABULARY.term(text);
        if word.starts_with(is_ideograph) {
            let known = places().filter(|&at| term(&word[..at]).is_some()).max();
            let starts_term = |&at: &usize| {
                (at + 1..=word.len()).any(|end| word.get(at..end).and_then(term).is_some())
            };
            return known.or_else(|| places().find(starts_term));
        }
        // A lone `x4` is a quantity.
        if gap != Gap::Joint && word.strip_prefix('X').is_some_and(is_count) {
            return None;
        }
        let is_times_or_grade = |&at: &usize| {
            let (before, after) = word.split_at(at);
            let follows_size = before.ends_with(|c: char| c.is_ascii_digit() || c == 'M');
            let is_grade = matches!(term(before), Some(Term::Grade(_)));
            after.starts_with('X') && follows_size && !self.starts_with_name(after)
                || before == "X" && !self.starts_with_name(word) && self.starts_part(after)
                || is_grade && self.starts_part(after)
                || after
                    .strip_prefix("HP")
                    .is_some_and(|rest| self.starts_with_name(rest))
        };
        places().find(is_times_or_grade).or_else(|| {
            let starts_with_number = word.starts_with(is_numeral);
            let at = word.find(|c| is_numeral(c) != starts_with_number)?;
            let (first, rest) = word.split_at(at);
            let has_name = !VOCABULARY.names_in(self.catalogs, word).is_empty();
            let letters = rest.split(is_numeral).next().unwrap_or_default();
            let is_cut = match starts_with_number {
                // The letters of `200-2GT-6RF` are a seller's own.
                true => term(letters).is_some() || gap == Gap::Joint && is_suffix(rest),
                false => term(first).is_some_and(|term| !matches!(term, Term::Unit(_))),
            };
            (is_cut && !has_name).then_some(at)
        })
    }

    fn starts_part(&self, text: &str) -> bool {
        text.starts_with(is_numeral) || self.starts_with_name(text)
    }

    /// The first piece, or as many as spell one term or profile, such as `Poly Chain` and `AT 10`.
    fn longest_term(&self, pieces: &[(Gap, String)]) -> (String, usize) {
        let joined = |count: usize| {
            let (own, after) = pieces.split_at_checked(count)?;
            let text: String = own.iter().map(|(_, text)| text.as_str()).collect();
            // Neither `a T5 belt` nor `20 T 5 mm` spells a profile.
            let has_unit = after.first().and_then(|(_, next)| VOCABULARY.term(next));
            let has_unit = text.ends_with(is_numeral) && matches!(has_unit, Some(Term::Unit(_)));
            let is_known = match self.is_name(&text) {
                true => !has_unit && own[0].1 != "A" && own[0].1 != "X",
                false => VOCABULARY.term(&text).is_some(),
            };
            let is_close = own[1..].iter().all(|&(gap, _)| gap <= Gap::Space);
            (is_known && is_close).then_some((text, count))
        };
        joined(3)
            .or_else(|| joined(2))
            .unwrap_or((pieces[0].1.clone(), 1))
    }

    fn token(&self, text: String, gap: Gap, earlier: &[Token], next_gap: Option<Gap>) -> Token {
        let mut names = VOCABULARY.names_in(self.catalogs, &text);
        let term = VOCABULARY.term(&text);
        let is_generation = self.has_other_pitch && text.starts_with("GT");
        // In `GT2 200 mm L` and `L=200` it is the length.
        let follows_size = earlier.last().is_some_and(Token::is_size);
        let is_label = matches!(term, Some(Term::Label(_, Side::Either)))
            && (next_gap == Some(Gap::Colon)
                || follows_size && earlier.iter().any(|token| !token.names.is_empty()));
        if is_generation || is_label {
            names.clear();
        }
        let mut catalogs = self.catalogs.library().catalogs.iter();
        let number = Amount::read(&text)
            .ok()
            .filter(|_| text.chars().all(is_numeral));
        let sense = match (number, term) {
            _ if !names.is_empty() => Sense::Code,
            (Some(amount), _) if amount.unit.is_empty() => Sense::Number(amount.number),
            (_, Some(term)) => Sense::Term(term),
            _ if is_generation => Sense::Term(Term::Family),
            _ if catalogs.any(|catalog| catalog.id.eq_ignore_ascii_case(&text)) => {
                Sense::Term(Term::Nothing)
            }
            _ if text.strip_prefix('X').is_some_and(is_count) => Sense::Term(Term::Remark),
            _ if VOCABULARY.is_affixed(&text) => Sense::Code,
            _ => Sense::Unknown,
        };
        Token {
            text,
            sense,
            gap,
            names,
        }
    }
}

fn is_count(text: &str) -> bool {
    (1..=2).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_suffix(text: &str) -> bool {
    text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_uppercase())
}
