//! The second step: what each figure is, by the word beside it.
//!
//! A label such as `wide` or `bore` claims a figure. One that no label claims stays free for a part
//! number, unless its neighbours cast doubt on it. A doubtful figure is never used, and is named.

use crate::marking::PartKind;
use crate::marking::identity::Material;
use crate::marking::tokens::{Gap, Sense, Token};
use crate::marking::vocabulary::{Dimension, Grade, Side, Term, VOCABULARY};

/// A number up to this, before a part number, may count the parts or number the item.
const LARGEST_COUNT: f64 = 99.0;
/// A length up to this may be a pitch, whatever stands beside it.
const LARGEST_SMALL_PITCH_MM: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Free,
    /// A figure and its label both have this.
    Stated(Dimension),
    Doubtful,
}

/// A marking's tokens, and the role of each.
#[derive(Clone, Debug)]
pub(super) struct Phrase {
    pub(super) tokens: Vec<Token>,
    pub(super) roles: Vec<Role>,
    /// The part that its words name.
    pub(super) kind: Option<PartKind>,
    /// The grades that it names, each with its place.
    pub(super) grades: Vec<(usize, Grade)>,
}

impl Phrase {
    pub(super) fn new(tokens: Vec<Token>) -> Self {
        let mut phrase = Self {
            roles: vec![Role::Free; tokens.len()],
            tokens,
            kind: None,
            grades: Vec::new(),
        };
        let places = 0..phrase.tokens.len();
        phrase.grades = places.clone().filter_map(|at| phrase.grade(at)).collect();
        phrase.find_subject();
        places.clone().for_each(|at| phrase.claim_figure(at));
        for at in places {
            if phrase.roles[at] == Role::Free && phrase.is_doubtful(at) {
                phrase.roles[at] = Role::Doubtful;
            }
        }
        phrase.kind = phrase.kind.or_else(|| phrase.implied_kind());
        phrase
    }

    pub(super) fn term(&self, at: usize) -> Option<Term> {
        match self.tokens.get(at)?.sense {
            Sense::Term(term) => Some(term),
            _ => None,
        }
    }

    pub(super) fn has(&self, term: Term) -> bool {
        (0..self.tokens.len()).any(|at| self.term(at) == Some(term))
    }

    /// The figures that are said to give a dimension.
    pub(super) fn stated(&self, dimension: Dimension) -> impl Iterator<Item = f64> {
        let all = self.tokens.iter().zip(&self.roles);
        all.filter(move |&(_, &role)| role == Role::Stated(dimension))
            .filter_map(|(token, _)| token.figure())
    }

    /// Whether it is sold by the metre, so that its length is only how much was bought.
    pub(super) fn is_open(&self) -> bool {
        let is_in_metres = |token: &Token| {
            let unit = token.text.trim_start_matches(|c: char| !c.is_alphabetic());
            let is_metre = |term| matches!(term, Term::Unit(unit) if unit.mm() == 1e3);
            token.figure().is_some() && VOCABULARY.term(unit).is_some_and(is_metre)
        };
        self.has(Term::Open) || !self.has(Term::Endless) && self.tokens.iter().any(is_in_metres)
    }

    pub(super) fn material(&self) -> Option<Material> {
        let mut said = [Material::Polyurethane, Material::Rubber].into_iter();
        said.find(|&material| self.has(Term::Material(material)))
            .or_else(|| self.grades.iter().find_map(|(_, grade)| grade.material))
    }

    fn gap(&self, at: usize) -> Gap {
        self.tokens.get(at).map_or(Gap::Break, |token| token.gap)
    }

    fn grade(&self, at: usize) -> Option<(usize, Grade)> {
        let Some(Term::Grade(grade)) = VOCABULARY.term(&self.tokens[at].text) else {
            return None;
        };
        let leads = self.gap(at + 1) == Gap::Joint && !self.tokens[at + 1].names.is_empty();
        match grade.must_lead_profile && !leads {
            true if at > 0 && self.tokens[at - 1].is_number() => None,
            true => Some((at, Grade { lines: "", ..grade })),
            false => Some((at, grade)),
        }
    }

    fn named_part(&self, at: usize) -> Option<PartKind> {
        match self.term(at)? {
            Term::Part(kind) | Term::Parts(kind) => Some(kind),
            Term::Idler => Some(PartKind::Pulley),
            _ => None,
        }
    }

    /// A pulley's line often names its belt. In "belt for 20T pulley", the figures are the pulley's.
    fn find_subject(&mut self) {
        let places = || 0..self.tokens.len();
        let [belt, pulley] = [PartKind::Belt, PartKind::Pulley]
            .map(|kind| places().find(|&at| self.named_part(at) == Some(kind)));
        self.kind = pulley.or(belt).and_then(|at| self.named_part(at));
        let Some((belt, pulley)) = belt.zip(pulley) else {
            return;
        };
        if let Some(aside) = (belt..pulley).rfind(|&at| self.term(at) == Some(Term::For)) {
            self.kind = Some(PartKind::Belt);
            let end = places().find(|&at| at > pulley && self.gap(at) == Gap::Break);
            for at in aside..end.unwrap_or(self.tokens.len()) {
                if self.tokens[at].names.is_empty() {
                    self.roles[at] = Role::Doubtful;
                }
            }
        }
    }

    fn implied_kind(&self) -> Option<PartKind> {
        let has_length = self.stated(Dimension::Length).next().is_some();
        let has_bore = self.roles.contains(&Role::Stated(Dimension::Bore));
        let is_belt = has_length || self.is_open() || self.has(Term::Endless);
        (has_bore.then_some(PartKind::Pulley)).or(is_belt.then_some(PartKind::Belt))
    }

    fn claim_figure(&mut self, at: usize) {
        let size_before = at.checked_sub(1).map(|before| self.tokens[before].sense);
        let (dimension, side) = match (self.term(at), size_before) {
            _ if self.roles[at] != Role::Free => return,
            (Some(Term::Label(dimension, side)), _) => (dimension, side),
            // On a pulley, "10 mm belt" gives a width.
            (Some(Term::Part(PartKind::Belt)), Some(Sense::Size(size)))
                if self.kind == Some(PartKind::Pulley) && size.mm() > LARGEST_SMALL_PITCH_MM =>
            {
                (Dimension::Width, Side::Before)
            }
            _ => return,
        };
        self.roles[at] = Role::Stated(dimension);
        if let Some(figure) = self.figure_for(at, dimension, side) {
            self.roles[figure] = Role::Stated(dimension);
        }
    }

    fn figure_for(&self, at: usize, dimension: Dimension, side: Side) -> Option<usize> {
        let is_count = matches!(dimension, Dimension::Teeth | Dimension::Quantity);
        let fits = |&index: &usize| {
            let (token, gap) = (&self.tokens[index], self.gap(index.max(at)));
            let is_figure = token.is_number() || token.figure().is_some() && !is_count;
            // The 20 of `800-8M-20` is taken; that of `GT2-20 teeth` and `GT2-20T` is not.
            let is_in_code = match index < at {
                true => token.gap == Gap::Joint && gap != Gap::Joint && self.is_coded(index - 1),
                false => self.gap(index + 1) == Gap::Joint && self.is_coded(index + 1),
            };
            let is_taken = is_in_code && token.is_number() && dimension != Dimension::Teeth;
            is_figure && !is_taken && gap != Gap::Break && self.roles[index] == Role::Free
        };
        let may_be_on = |own: Side| side == own || dimension != Dimension::Quantity;
        let before = at.checked_sub(1).filter(fits);
        let after = Some(at + 1).filter(|&after| after < self.tokens.len() && fits(&after));
        match (
            before.filter(|_| may_be_on(Side::Before)),
            after.filter(|_| may_be_on(Side::After)),
        ) {
            (Some(before), Some(_)) if self.looks_back(at, dimension, side) => Some(before),
            (before, after) => after.or(before),
        }
    }

    fn is_coded(&self, at: usize) -> bool {
        let token = &self.tokens[at];
        self.roles[at] == Role::Free && (token.sense == Sense::Code || token.is_number())
    }

    /// Which figure is a label's, where it has one on each side.
    fn looks_back(&self, at: usize, dimension: Dimension, side: Side) -> bool {
        let (gap_before, gap_after) = (self.gap(at), self.gap(at + 1));
        if gap_before != gap_after {
            return gap_after != Gap::Colon && gap_before < gap_after;
        }
        // In `5 mm bore 6 mm width` the last label shows that each follows its figure.
        let alternates = |&index: &usize| {
            let is_label = matches!(self.term(index), Some(Term::Label(..) | Term::Part(_)));
            let is_figure = self.tokens[index].figure().is_some();
            self.gap(index) != Gap::Break && [is_label, is_figure][(index - at) % 2]
        };
        let run = (at + 1..self.tokens.len()).take_while(alternates).count();
        let [before, after] = [at - 1, at + 1].map(|at| self.tokens[at].figure().unwrap_or(0.0));
        let is_other_size = match dimension {
            Dimension::Width => after > 5.0 * before.max(LARGEST_SMALL_PITCH_MM),
            Dimension::Length => after < before,
            Dimension::Pitch => after > before,
            _ => false,
        };
        let is_other_way = dimension == Dimension::Width && before > 5.0 * after;
        side == Side::Before || is_other_size || run % 2 == 0 && !is_other_way
    }

    fn is_doubtful(&self, at: usize) -> bool {
        let token = &self.tokens[at];
        let Some(figure) = token.figure() else {
            return false;
        };
        let is_unknown = |at: usize| self.tokens[at].sense == Sense::Unknown;
        let next_gap = self.gap(at + 1);
        if token.gap == Gap::Joint && self.is_coded(at - 1) {
            return false;
        }
        let is_power = matches!(self.term(at + 1), Some(Term::Grade(_)))
            && self.grades.iter().all(|&(place, _)| place != at + 1);
        if next_gap <= Gap::Space && (is_unknown(at + 1) || is_power) {
            return true;
        }
        if !token.is_number() || figure > LARGEST_COUNT || next_gap == Gap::Joint {
            return false;
        }
        match self.tokens[..at]
            .iter()
            .any(|token| !token.names.is_empty())
        {
            // `200-2GT x 4`, `T5 450 (10)` and `GT2 belt 4`.
            true => {
                token.gap > Gap::Times
                    || token.gap == Gap::Times && self.gap(at - 1) == Gap::Joint
                    || self.named_part(at - 1).is_some()
            }
            // `4 x GT2`, `10 belts T5`, `12 GT2 pulleys` and `Axis 10 T5 450`.
            false => {
                let is_plural =
                    (0..self.tokens.len()).any(|at| matches!(self.term(at), Some(Term::Parts(_))));
                let follows_unknown = at > 0 && token.gap != Gap::Break && is_unknown(at - 1);
                let counts_part = self.named_part(at + 1).is_some();
                next_gap != Gap::Space || is_plural || follows_unknown || counts_part
            }
        }
    }
}
