use belt_tables::{Table, Value};

use crate::catalog::Catalogs;

/// Words of a symptom's id or of its causes, and the starts of the words that people use for them.
const EVERYDAY_WORDS: &[(&str, &[&str])] = &[
    (
        "tooth-jump",
        &["skip", "slip", "jump", "ratchet", "cogging", "hopping"],
    ),
    (
        "tracking",
        &[
            "track", "walk", "wander", "drift", "climb", "derail", "off", "sideways",
        ],
    ),
    (
        "noise",
        &[
            "nois", "squeal", "squeak", "whin", "screech", "loud", "howl", "chirp", "rattl",
            "whistl", "vibrat", "buzz",
        ],
    ),
    ("slack", &["slack", "loose", "sag", "stretch", "flap"]),
    (
        "cord-break",
        &["snap", "break", "broke", "tear", "torn", "ruptur"],
    ),
    ("tooth-loss", &["strip", "shear", "missing", "broke"]),
    ("edge-wear", &["fray", "shred"]),
    ("back-cracks", &["crack"]),
    (
        "heat-ageing",
        &[
            "hot",
            "melt",
            "overheat",
            "brittle",
            "burn",
            "aging",
            "temperature",
        ],
    ),
    ("swelling", &["swell", "swollen"]),
    ("wear", &["worn", "abra"]),
    (
        "out of line",
        &[
            "misalign", "align", "unalign", "skew", "crooked", "parallel",
        ],
    ),
    ("too much load", &["overload"]),
    ("too much tension", &["tight", "overtight", "overtension"]),
    (
        "too much or too little tension",
        &["tight", "overtight", "overtension", "undertension"],
    ),
    ("too little tension", &["undertension"]),
    ("oil", &["oil", "greas", "coolant", "lubrica"]),
    ("water", &["water", "wet", "moist"]),
    ("debris", &["dirt", "dust", "chips", "foreign"]),
    ("corroded", &["rust", "corro"]),
];

/// Ours: a symptom, and a sign for replacement that it leads to.
const SIGNS: &[(&str, &str)] = &[
    ("edge-wear", "edge-wear"),
    ("tracking", "edge-wear"),
    ("tooth-wear", "fabric-worn"),
    ("land-wear", "fabric-worn"),
    ("tooth-loss", "root-cracks"),
    ("tooth-loss", "tooth-loss"),
    ("tooth-jump", "root-cracks"),
    ("cord-break", "break"),
    ("back-cracks", "back-cracks"),
    ("back-cracks", "back-wear"),
    ("heat-ageing", "back-cracks"),
];

/// A way in which drives fail, from MISUMI's guide to early failures or Gates' manual, in our own words.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let symptom = &catalogs.diagnose("edge-wear")[0];
/// assert!(symptom.id == "edge-wear" && !symptom.remedies.is_empty());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Symptom {
    /// A short name, such as `edge-wear`.
    pub id: &'static str,
    /// What one sees or hears.
    pub symptom: &'static str,
    /// What may be behind it.
    pub causes: Vec<&'static str>,
    /// What to do.
    pub remedies: Vec<&'static str>,
    /// The signs, from MISUMI's examples, that the belt is past saving.
    pub replace_when: Vec<&'static str>,
}

impl Catalogs {
    /// The symptoms whose id or description holds each word of `query`; all of them for an empty
    /// one. If none does, those that an everyday word such as `skipping` stands for, or else those
    /// whose causes hold each word.
    ///
    /// ```
    /// let found = belt_select::Catalogs::built_in().diagnose("swelling");
    /// assert_eq!(found[0].causes, ["Oil reaches the belt", "Water reaches the belt"]);
    /// ```
    pub fn diagnose(self, query: &str) -> Vec<Symptom> {
        let guides = ["misumi", "gates"].map(|maker| self.library().table(maker, "failure-guide"));
        let signs = self.library().table("misumi", "replacement-signs");
        let rows = |table: &'static Table| {
            (0..table.row_count()).map(move |row| Symptom::in_row(table, row, signs))
        };
        let all: Vec<Symptom> = guides.into_iter().flatten().flat_map(rows).collect();

        let query = query.to_lowercase();
        let has_every_word = |text: String| {
            query
                .split_whitespace()
                .all(|word| text.to_lowercase().contains(word))
        };
        let tests: [&dyn Fn(&Symptom) -> bool; 4] = [
            &|symptom| has_every_word(format!("{} {}", symptom.id, symptom.symptom)),
            &|symptom| {
                query
                    .split(|c: char| !c.is_alphabetic())
                    .any(|word| symptom.is_called(word))
            },
            &|symptom| has_every_word(symptom.causes.join(" ")),
            &|symptom| {
                !symptom.replace_when.is_empty()
                    && has_every_word(format!(
                        "when to replace replacement signs {}",
                        symptom.replace_when.join(" ")
                    ))
            },
        ];
        let first_to_find = tests.into_iter().find(|&test| all.iter().any(test));
        first_to_find.map_or(Vec::new(), |test| all.into_iter().filter(test).collect())
    }
}

impl Symptom {
    fn in_row(table: &'static Table, row: usize, signs: Option<&'static Table>) -> Self {
        let [id, symptom, causes, remedies] =
            [0, 1, 2, 3].map(|column| match table.value(row, column) {
                Value::Text(text) => text,
                _ => "",
            });
        let [causes, remedies] =
            [causes, remedies].map(|list| list.split('|').map(str::trim).collect());
        let sign = |&(_, name): &(&str, &str)| match signs?.value(signs?.row(name)?, 1) {
            Value::Text(text) => Some(text),
            _ => None,
        };
        let replace_when = SIGNS
            .iter()
            .filter(|&&(of, _)| of == id)
            .filter_map(sign)
            .collect();
        Self {
            id,
            symptom,
            causes,
            remedies,
            replace_when,
        }
    }

    fn is_called(&self, word: &str) -> bool {
        let text = format!("{} {}", self.id, self.causes.join(" ")).to_lowercase();
        let own = EVERYDAY_WORDS
            .iter()
            .filter(|(words, _)| text.contains(words));
        own.flat_map(|&(_, starts)| starts)
            .any(|start| word.starts_with(start))
    }
}
