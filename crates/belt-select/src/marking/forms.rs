//! The ways in which makers and the trade mark belts and pulleys.

use belt_tables::{Profile, Pulley, Pulleys, Value};

use crate::catalog::Catalogs;
use crate::catalog::code::{self, Captures};
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::error::Limits;
use crate::marking::identity::Material;
use crate::marking::{PartKind, Reading};
use crate::units::Length;

/// A trade marking of fewer teeth is not a belt, and one of more is not a pulley.
pub(super) const FEWEST_BELT_TEETH: u32 = 20;
const MOST_PULLEY_TEETH: u32 = 300;
/// Inch pulleys up to this size are marked just as short belts are.
const MOST_INCH_PULLEY_TEETH: u32 = 72;
const INCH_PROFILES: [&str; 6] = ["MXL", "XL", "L", "H", "XH", "XXH"];
const WIDEST_MM: f64 = 500.0;
/// A lone number up to this can only be a width.
const WIDEST_LONE_MM: f64 = 15.0;

pub(super) const AS_LISTED: &str = "as listed";
pub(super) const BY_TEETH: &str = "the number counts teeth";
pub(super) const BY_LENGTH: &str = "the number is the length in millimetres";
const BY_TENTHS: &str = "the number is the length in tenths of an inch";

/// `@` stands for the profile's name.
const METRIC_BELTS: &[&str] = &[
    "{length}@{width}",
    "@{length}-{width}",
    "{length}@",
    "@{length}",
    "{width}@{length}",
    "@{width}-{length}",
];
/// The S profiles give the width first, in tenths of a millimetre.
const TENTHS_BELTS: &[&str] = &[
    "{width10}@{length}",
    "{width10}@{length}G",
    "{width10}@{length}U",
    "{length}@{width}",
    "@{length}-{width}",
    "{length}@",
    "@{length}",
];
const INCH_BELTS: &[&str] = &[
    "{inches10}@{inches100}",
    "{inches10}@{width}",
    "{inches10}@",
    "@{inches10}-{inches100}",
    "@{inches10}",
];
const B_INCH_BELTS: &[&str] = &["B{inches10}@{inches100}", "B{inches10}@"];
const TEETH_BELTS: &[&str] = &[
    "{teeth}@{inches100}",
    "{teeth}@{width}",
    "{teeth}@",
    "B{teeth}@{width}",
    "B{teeth}@",
    "@{teeth}-{inches100}",
    "@{teeth}",
];
/// MISUMI's order codes as the trade knows them; its catalog text shows none.
const MISUMI_BELTS: &[&str] = &[
    "HTBN{length}@{width10}",
    "HTUN{length}@{width10}",
    "PTBN{length}@{width10}",
    "GBN{length}@{width10}",
    "TTBU{length}@{width10}",
];
const WITH_TEETH: &[&str] = &[
    "{teeth}T@{inches100}",
    "{teeth}T@{width}",
    "{teeth}T@",
    "@{teeth}T{width}",
    "@{teeth}T",
];
const PULLEYS: &[&str] = &[
    "{teeth}@{inches100}",
    "{teeth}@{width}",
    "{teeth}@",
    "P{teeth}@{inches100}",
    "P{teeth}@{width}",
    "P{teeth}@",
    "TL{teeth}@{inches100}",
    "TL{teeth}@{width}",
    "TL{teeth}@",
    "@{teeth}S{width}",
    "@{teeth}S",
];

/// Readings in a maker's own code, which names the line.
pub(super) fn own_codes(catalogs: Catalogs, text: &str) -> Vec<Reading> {
    let of_kind = |kind| -> Vec<Reading> {
        catalogs
            .lines()
            .flat_map(|line| in_code(line, kind, text))
            .collect()
    };
    // TBI's unlisted pulleys are marked like its belts; only a belt starts with one of its widths.
    let found = [PartKind::Belt, PartKind::Pulley]
        .into_iter()
        .map(of_kind)
        .find(|readings| !readings.is_empty());
    found.unwrap_or_else(|| Vec::from_iter(listed_pulley(catalogs, text)))
}

fn in_code(line: Line, kind: PartKind, text: &str) -> Vec<Reading> {
    if line.has_trade_code() {
        return Vec::new();
    }
    let is_belt = kind == PartKind::Belt;
    let pattern = if is_belt {
        line.0.code
    } else {
        line.0.pulley_code
    };
    let read = |captures: &Captures<'_>| {
        let reading = size(line.0.profile, kind, captures, false)?;
        let width_mm = line.printed_width(reading.width?.mm())?;
        Some(Reading {
            width: Some(Length::from_mm(width_mm)),
            lines: vec![line],
            names_line: true,
            double_sided: line.is_double_sided(),
            material: Material::of(line).filter(|_| is_belt),
            ..reading
        })
    };
    code::matches(pattern, text)
        .iter()
        .filter_map(read)
        .collect()
}

fn listed_pulley(catalogs: Catalogs, text: &str) -> Option<Reading> {
    let typed = text.replace(code::is_separator, "");
    let numbers = numbers_in(&typed);
    let in_list = |line: Line, list: &'static Pulleys| {
        // Building a part number is slow, so its teeth and its designation are looked for first.
        let has_designation = |row: usize| match list
            .table
            .column("Designation")
            .map(|column| list.table.value(row, column))
        {
            Some(Value::Text(designation)) if list.code.starts_with("{designation}") => {
                starts_with_code(&typed, designation)
            }
            _ => true,
        };
        let mut candidates = list.pulleys.iter().filter(|&&Pulley(teeth, _, row)| {
            numbers.get(teeth as usize) != Some(&false) && has_designation(row)
        });
        candidates.find_map(|&Pulley(teeth, ..)| as_listed(line, list, teeth, &typed))
    };
    catalogs.lines().find_map(|line| {
        let mut owned = line.0.pulleys.iter().filter(|list| line.0.owns(list.table));
        owned.find_map(|list| in_list(line, list))
    })
}

/// For each number below 1000, whether its digits are in the text.
fn numbers_in(text: &str) -> [bool; 1000] {
    let mut found = [false; 1000];
    for start in 0..text.len() {
        let mut number = 0;
        for digit in text
            .bytes()
            .skip(start)
            .take(3)
            .take_while(u8::is_ascii_digit)
        {
            number = 10 * number + usize::from(digit - b'0');
            found[number] = true;
        }
    }
    found
}

fn starts_with_code(typed: &str, code: &str) -> bool {
    let mut typed = typed.chars();
    code.chars()
        .filter(|&c| !code::is_separator(c))
        .all(|c| typed.next() == Some(c.to_ascii_uppercase()))
}

fn as_listed(line: Line, list: &'static Pulleys, teeth: u32, typed: &str) -> Option<Reading> {
    let width_mm = list.widths.high().min(WIDEST_MM);
    let part = PulleyRef::in_list(line, list, teeth).part(width_mm)?;
    let part = part.replace(code::is_separator, "").to_uppercase();
    let is_other_type = list.code.ends_with("{type}")
        && part.ends_with('B')
        && typed.strip_suffix('A') == part.strip_suffix('B');
    (part == typed || is_other_type).then(|| Reading {
        teeth: Some(teeth),
        // A listing for a range of widths is rod, which is cut to any.
        width: (list.widths.low() == width_mm).then_some(Length::from_mm(width_mm)),
        ..Reading::of(line.0.profile, PartKind::Pulley)
    })
}

/// Readings in the trade's forms, which give only the profile.
pub(super) fn trade(catalogs: Catalogs, text: &str, kind: Option<PartKind>) -> Vec<Reading> {
    let names = names_in(catalogs, text);
    let read = |kind: PartKind, forms: &[&str]| -> Vec<Reading> {
        names
            .iter()
            .flat_map(|name| name.read(text, kind, forms))
            .collect()
    };

    // In `MXL 037`, a number with a leading zero is a width code.
    let width_code = read(PartKind::Belt, &["@{inches100}"]);
    if !width_code.is_empty()
        && text
            .rsplit(|c: char| !c.is_ascii_digit())
            .next()
            .is_some_and(|digits| digits.starts_with('0'))
    {
        return width_code
            .into_iter()
            .map(|reading| Reading {
                kind: kind.unwrap_or(PartKind::Belt),
                ..reading
            })
            .collect();
    }

    let mut readings = Vec::new();
    if kind != Some(PartKind::Pulley) {
        readings.extend(names.iter().flat_map(|name| {
            name.read(text, PartKind::Belt, &belt_forms(name.profile, name.text))
        }));
    }
    if kind != Some(PartKind::Belt) {
        // `60T GT2` and `60XL037` may be either; other pulleys look like belts that cannot exist.
        let is_only_hope = readings.is_empty();
        let may_be_either = |pulley: &Reading| {
            INCH_PROFILES[1..].contains(&pulley.profile)
                && pulley.teeth <= Some(MOST_INCH_PULLEY_TEETH)
        };
        readings.extend(read(PartKind::Pulley, WITH_TEETH));
        let pulleys = read(PartKind::Pulley, PULLEYS).into_iter();
        readings.extend(pulleys.filter(|pulley| is_only_hope || may_be_either(pulley)));
    }

    if readings.is_empty() {
        readings = read(kind.unwrap_or(PartKind::Belt), &["@", "@{width}"]);
        let is_width = |width: Length| {
            text.ends_with("MM") || width.mm() <= WIDEST_LONE_MM && text.contains(' ')
        };
        readings.retain(|reading| reading.width.is_none_or(is_width));
    }
    readings
}

/// Belt that is sold by the metre has a width and no length.
pub(super) fn open_belts(catalogs: Catalogs, text: &str) -> Vec<Reading> {
    let forms = ["@", "@{inches100}", "@{width}", "{width}@"];
    let names = names_in(catalogs, text);
    names
        .iter()
        .flat_map(|name| name.read(text, PartKind::Belt, &forms))
        .collect()
}

/// One of a profile's names.
struct Name {
    profile: &'static Profile,
    text: &'static str,
}

fn names_in(catalogs: Catalogs, text: &str) -> Vec<Name> {
    let squeezed = text.replace(code::is_separator, "");
    let mut names = Vec::new();
    for &profile in catalogs.library().profiles {
        // `GT3` is a generation of belt, which is sold in more than one pitch.
        let generation = ["2GT", "3GT"].contains(&profile.id).then_some(&"GT3");
        let all = profile
            .aliases
            .iter()
            .chain([&profile.id])
            .chain(generation);
        names.extend(
            all.filter(|name| squeezed.contains(*name))
                .map(|text| Name { profile, text }),
        );
    }
    // A name that stands as a word is not to be cut up: `2GT 280` holds no GT2.
    let is_word = |name: &Name| {
        name.text.len() > 1 && text.split(code::is_separator).any(|word| word == name.text)
    };
    if names.iter().any(is_word) {
        names.retain(|name| {
            is_word(name)
                || text.contains(name.text) && name.text.len() > 1
                || name.text.starts_with(['S', 'A', 'E', 'P']) && squeezed.contains(name.text)
        });
    }
    names
}

impl Name {
    fn read(&self, text: &str, kind: PartKind, forms: &[&str]) -> Vec<Reading> {
        let is_inch = INCH_PROFILES.contains(&self.profile.id);
        let mut readings = Vec::new();
        for form in forms
            .iter()
            .filter(|form| could_start(form, self.text, text))
        {
            let material = self.material(form).filter(|_| kind == PartKind::Belt);
            // A D, before the name or before the whole, means double-sided.
            let doubled = text
                .contains('D')
                .then(|| [form.replace('@', "D@"), format!("D{form}")]);
            let doubled = doubled
                .iter()
                .flatten()
                .map(|pattern| (pattern.as_str(), true));
            for (pattern, double_sided) in [(*form, false)].into_iter().chain(doubled) {
                let pattern = pattern.replace('@', self.text);
                let sized = code::matches(&pattern, text)
                    .into_iter()
                    .filter_map(|captures| size(self.profile, kind, &captures, is_inch));
                readings.extend(sized.filter(is_plausible).map(|reading| Reading {
                    double_sided,
                    material,
                    ..reading
                }));
            }
        }
        readings
    }

    /// TBI ends a code in G for rubber or U for polyurethane, which is all that its T80 comes in.
    fn material(&self, form: &str) -> Option<Material> {
        if form.ends_with('U') || form.starts_with("HTUN") || self.text == "T80" {
            return Some(Material::Polyurethane);
        }
        form.ends_with('G').then_some(Material::Rubber)
    }
}

fn belt_forms(profile: &Profile, name: &str) -> Vec<&'static str> {
    let forms: &[&[&str]] = match profile.id {
        _ if name == "T80" => &[TEETH_BELTS],
        // On MXL a leading B says that the number counts teeth.
        "MXL" => &[INCH_BELTS, TEETH_BELTS],
        "XL" | "L" | "H" | "XH" | "XXH" => &[INCH_BELTS, B_INCH_BELTS],
        // Without a width these are sold by teeth as well as by length.
        "2GT" | "3GT" | "5GT" => &[METRIC_BELTS, &["{teeth}@", "@{teeth}"]],
        id if id.starts_with('S') => &[TENTHS_BELTS],
        _ => &[METRIC_BELTS],
    };
    [&forms.concat(), WITH_TEETH, MISUMI_BELTS].concat()
}

/// Whether the text starts as the form does, which spares most forms a full match.
fn could_start(form: &str, name: &str, text: &str) -> bool {
    let text = text.trim_start_matches(code::is_separator);
    match form.chars().next() {
        _ if text.starts_with('D') => true,
        Some('{') => text.starts_with(|c: char| c.is_ascii_digit() || c == '.'),
        Some('@') => text.bytes().next() == name.bytes().next(),
        first => text.chars().next() == first,
    }
}

pub(super) fn is_plausible(reading: &Reading) -> bool {
    let width_fits = reading.width.is_none_or(|width| {
        width.mm() <= WIDEST_MM && reading.length.is_none_or(|length| width < length)
    });
    width_fits
        && reading.teeth.is_none_or(|teeth| match reading.kind {
            PartKind::Belt => teeth >= FEWEST_BELT_TEETH,
            PartKind::Pulley => teeth <= MOST_PULLEY_TEETH,
        })
}

/// The size that the captured numbers give, if it is a whole number of teeth.
fn size(
    profile: &'static Profile,
    kind: PartKind,
    captures: &Captures<'_>,
    is_inch: bool,
) -> Option<Reading> {
    let mut reading = Reading::of(profile, kind);
    for &(field, digits) in captures {
        let number: f64 = digits.parse().ok().filter(|&number| number > 0.0)?;
        let teeth_within = |mm: f64, tolerance_mm: f64| {
            let teeth = libm::round(mm / profile.pitch_mm);
            ((teeth * profile.pitch_mm - mm).abs() <= tolerance_mm).then_some(teeth)
        };
        let tenth = Length::from_inches(0.1).mm();
        let (teeth, basis) = match field {
            "teeth" => (number, BY_TEETH),
            "length" => (teeth_within(number, 0.011)?, BY_LENGTH),
            "inches10" => (teeth_within(number * tenth, tenth * 0.51)?, BY_TENTHS),
            _ => {
                reading.width = Some(Length::from_mm(width_mm(field, digits, number, is_inch)?));
                continue;
            }
        };
        (reading.teeth, reading.basis) = (Some(whole_teeth(kind, teeth)?), basis);
    }
    let belt_teeth = reading.teeth.filter(|_| kind == PartKind::Belt);
    reading.length =
        belt_teeth.map(|teeth| belt_geometry::Profile::from(profile).belt_length(teeth));
    Some(reading)
}

pub(super) fn whole_teeth(kind: PartKind, count: f64) -> Option<u32> {
    let limits = if kind == PartKind::Belt {
        Limits::BELT_TEETH
    } else {
        Limits::PULLEY_TEETH
    };
    (count.fract() == 0.0 && (limits.min..=limits.max).contains(&count)).then_some(count as u32)
}

fn width_mm(field: &str, digits: &str, number: f64, is_inch: bool) -> Option<f64> {
    // An inch profile's width is three digits; two may be that or millimetres.
    let is_hundredths = is_inch && digits.len() == 3 && !digits.contains('.');
    let is_usual_code = is_inch && ["19", "25", "31", "37", "50", "75"].contains(&digits);
    match field {
        "width" if !is_hundredths => Some(number),
        "width10" => Some(number / 10.0),
        "inches100" if is_hundredths || is_usual_code => Some(hundredths_in_mm(number)),
        _ => None,
    }
}

/// The code drops the last digit of a sixteenth: 037 is 3/8 in, sold as 9.5 mm.
fn hundredths_in_mm(hundredths: f64) -> f64 {
    let sixteenths = libm::round(hundredths * 0.16) / 16.0;
    let inches = if (sixteenths * 100.0 - hundredths).abs() < 1.0 {
        sixteenths
    } else {
        hundredths / 100.0
    };
    libm::round(Length::from_inches(inches).mm() * 10.0 + 1e-9) / 10.0
}
