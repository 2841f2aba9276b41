//! The words, names, grades and forms of markings, from the tables `published/marking-*`.

use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

use belt_tables::{Profile, Value};

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::marking::PartKind;
use crate::marking::identity::{Material, OtherBuild};
use crate::units::Length;

pub(super) static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(Vocabulary::new);

pub(super) struct Vocabulary {
    /// In capitals, and without the hyphens between a term's words.
    terms: HashMap<String, Term>,
    pub(super) forms: Vec<Form>,
    /// Use, name and profiles.
    names: Vec<[&'static str; 3]>,
    /// The letters that forms put around a profile's name.
    affixes: BTreeSet<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Term {
    Part(PartKind),
    Parts(PartKind),
    Idler,
    Label(Dimension, Side),
    Unit(Length),
    Open,
    Endless,
    /// Where it rules out no line, it is a remark.
    OtherBuild(OtherBuild),
    DoubleSided,
    Material(Material),
    Grade(Grade),
    /// What follows may be about another part.
    For,
    /// A family's name, such as HTD, which may stand inside a part number.
    Family,
    Nothing,
    /// It is named as ignored, but is known not to describe the number before it.
    Remark,
}

/// What a label says that its figure is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Dimension {
    Width,
    Length,
    Pitch,
    Teeth,
    Bore,
    Other,
    Quantity,
}

/// Where a label's figure usually stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    Before,
    After,
    Either,
}

/// A belt that is stronger than the ordinary one of its profile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Grade {
    pub(crate) name: &'static str,
    /// The ids of the lines that it names.
    pub(super) lines: &'static str,
    pub(super) material: Option<Material>,
    /// Elsewhere the word is another maker's grade, or a motor's power.
    pub(super) must_lead_profile: bool,
}

/// A pattern for [`crate::catalog::code::matches`], in which `@` is the profile's name.
pub(super) struct Form {
    /// `belt`, `pulley`, `either`, `no length` or `open`.
    pub(super) part: &'static str,
    pub(super) pattern: &'static str,
    /// Whether a pulley's shape and bore follow it.
    pub(super) has_tail: bool,
    pub(super) material: Option<Material>,
    profiles: &'static str,
}

fn rows<const N: usize>(id: &str) -> impl Iterator<Item = [&'static str; N]> + use<N> {
    let table = Catalogs::built_in().library().table("published", id);
    table.into_iter().flat_map(|table| {
        (0..table.row_count()).map(move |row| {
            std::array::from_fn(|column| match table.value(row, column) {
                Value::Text(text) => text,
                _ => "",
            })
        })
    })
}

fn lists(list: &str, item: &str) -> bool {
    list.split(' ').any(|listed| listed == item)
}

fn term(meaning: &str) -> Option<Term> {
    Some(match meaning {
        "belt" => Term::Part(PartKind::Belt),
        "belts" => Term::Parts(PartKind::Belt),
        "pulley" => Term::Part(PartKind::Pulley),
        "pulleys" => Term::Parts(PartKind::Pulley),
        "idler" => Term::Idler,
        "teeth" => Term::Label(Dimension::Teeth, Side::Before),
        "tooth count" => Term::Label(Dimension::Teeth, Side::Either),
        "width" => Term::Label(Dimension::Width, Side::Either),
        "wide" => Term::Label(Dimension::Width, Side::Before),
        "length" => Term::Label(Dimension::Length, Side::Either),
        "long" => Term::Label(Dimension::Length, Side::Before),
        "pitch" => Term::Label(Dimension::Pitch, Side::Either),
        "bore" => Term::Label(Dimension::Bore, Side::Either),
        "other size" => Term::Label(Dimension::Other, Side::Either),
        "pieces" => Term::Label(Dimension::Quantity, Side::Before),
        "numbered" => Term::Label(Dimension::Quantity, Side::After),
        "mm" | "cm" | "inch" => Term::Unit(format!("1 {meaning}").parse().ok()?),
        "metre" => Term::Unit(Length::from_mm(1e3)),
        "open" => Term::Open,
        "endless" => Term::Endless,
        "joined" => Term::OtherBuild(OtherBuild::Joined),
        "other cords" => Term::OtherBuild(OtherBuild::Cords),
        "double-sided" => Term::DoubleSided,
        "for" => Term::For,
        "family" => Term::Family,
        "nothing" => Term::Nothing,
        "remark" => Term::Remark,
        material => Term::Material(Material::named(material)?),
    })
}

impl Vocabulary {
    fn new() -> Self {
        let words = rows("marking-words").filter_map(|[of, _, words]| Some((words, term(of)?)));
        let grades = rows("marking-grades").map(|[name, words, lines, material, place]| {
            let grade = Grade {
                name,
                lines,
                material: Material::named(material),
                must_lead_profile: !place.is_empty(),
            };
            (words, Term::Grade(grade))
        });
        let terms = words.chain(grades).flat_map(|(words, term)| {
            let key = |word: &str| word.to_uppercase().replace('-', "");
            words.split(' ').map(move |word| (key(word), term))
        });
        let form = |[part, pattern, profiles, material]: [&'static str; 4]| Form {
            part,
            pattern: pattern.trim_end_matches('…'),
            has_tail: pattern.ends_with('…'),
            material: Material::named(material),
            profiles,
        };
        let forms: Vec<Form> = rows("marking-forms").map(form).collect();
        let is_between = |c: char| !c.is_ascii_uppercase() && c != '?';
        let affixes = forms.iter().flat_map(|form| form.pattern.split(is_between));
        Self {
            terms: terms.collect(),
            affixes: affixes.chain(["D"]).collect(),
            names: rows("marking-names").collect(),
            forms,
        }
    }

    pub(super) fn term(&self, word: &str) -> Option<Term> {
        self.terms.get(word).copied()
    }

    /// The profiles of `name` in one of the uses that the table lists, if it has that use.
    pub(super) fn profiles(&self, usage: &str, name: &str) -> Option<&'static str> {
        let mut rows = self.names.iter();
        let row = rows.find(|[own, names, _]| *own == usage && lists(names, name));
        row.map(|&[.., profiles]| profiles)
    }

    /// Whether the text has only digits and the letters that forms put around a name.
    pub(super) fn is_affixed(&self, text: &str) -> bool {
        text.split(|c: char| c.is_ascii_digit() || c == '.')
            .all(|letters| {
                let fits = |affix: &&str| match affix.strip_suffix('?') {
                    Some(stem) => letters.len() == affix.len() && letters.starts_with(stem),
                    None => *affix == letters,
                };
                self.affixes.iter().any(fits)
            })
    }

    /// The profiles' names in a word that could be a part number, or a piece of one.
    pub(super) fn names_in(&self, catalogs: Catalogs, word: &str) -> Vec<Name> {
        let library = catalogs.library();
        let own = library.profiles.iter().flat_map(|&profile| {
            let names = profile.aliases.iter().chain([&profile.id]);
            names.map(move |&text| Name { profile, text })
        });
        let shared = self.names.iter().filter(|[usage, ..]| *usage == "alone");
        let shared = shared.flat_map(|&[_, text, profiles]| {
            let profiles = profiles.split(' ').filter_map(|id| library.profile(id));
            profiles.map(move |profile| Name { profile, text })
        });
        let has_digit = word.contains(|c: char| c.is_ascii_digit());
        let is_in = |name: &Name| match word.split_once(name.text) {
            Some(("" | "D", "")) => true,
            // `5MM` is a length.
            Some((_, after)) if after.starts_with('M') => false,
            Some((before, after)) => has_digit && self.is_affixed(before) && self.is_affixed(after),
            None => false,
        };
        own.chain(shared).filter(is_in).collect()
    }
}

/// One of a profile's names.
#[derive(Clone, Copy, Debug)]
pub(super) struct Name {
    pub(super) profile: &'static Profile,
    pub(super) text: &'static str,
}

impl Name {
    /// As `L`, `3M` and `T10` are.
    pub(super) fn is_everyday_word(&self) -> bool {
        let usage = "also an everyday word";
        VOCABULARY.profiles(usage, self.text).is_some()
    }

    pub(super) fn material(self) -> Option<Material> {
        let profiles = VOCABULARY.profiles("polyurethane", self.text);
        profiles.map(|_| Material::Polyurethane)
    }
}

impl Form {
    /// A name with a material of its own, as T80 is, has forms of its own too.
    pub(super) fn serves(&self, name: Name) -> bool {
        let key = name.material().map_or(name.profile.id, |_| name.text);
        match self.profiles.strip_prefix("all") {
            Some(exceptions) => !lists(exceptions, key),
            None => lists(self.profiles, key),
        }
    }

    /// The profile of a form that does not spell its name.
    pub(super) fn implied_name(&self, catalogs: Catalogs) -> Option<Name> {
        let id = (!self.pattern.contains('@')).then_some(self.profiles)?;
        let profile = catalogs.library().profile(id)?;
        Some(Name { profile, text: id })
    }
}

impl Grade {
    pub(super) fn names(self, line: Line) -> bool {
        lists(self.lines, line.id())
    }
}
