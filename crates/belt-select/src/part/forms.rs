//! The ways in which makers and the trade mark belts and pulleys.

use belt_tables::Profile;

use super::code::{self, Captures, is_separator};
use super::{PartKind, Reading};
use crate::error::Limits;
use crate::pulley::PulleyRef;
use crate::{Catalogs, Length, Line};

/// A trade marking of fewer teeth is not a belt, and one of more is not a pulley.
const FEWEST_BELT_TEETH: u32 = 20;
const MOST_PULLEY_TEETH: u32 = 300;
const WIDEST_MM: f64 = 500.0;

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
const TEETH_BELTS: &[&str] =
    &["{teeth}@{inches100}", "{teeth}@{width}", "{teeth}@", "B{teeth}@{width}", "B{teeth}@"];
const WITH_TEETH: &[&str] =
    &["{teeth}T@{inches100}", "{teeth}T@{width}", "{teeth}T@", "@{teeth}T{width}", "@{teeth}T"];
const PULLEYS: &[&str] = &[
    "{teeth}@{inches100}",
    "{teeth}@{width}",
    "{teeth}@",
    "P{teeth}@{inches100}",
    "P{teeth}@{width}",
    "P{teeth}@",
    "@{teeth}S{width}",
    "@{teeth}S",
];

/// Readings in a maker's own code, which names the line.
pub(super) fn own_codes(catalogs: Catalogs, text: &str) -> Vec<Reading> {
    let mut readings = Vec::new();
    for line in catalogs.lines() {
        for (kind, pattern) in
            [(PartKind::Belt, line.0.code), (PartKind::Pulley, line.0.pulley_code)]
        {
            for captures in code::matches(pattern, text).iter().filter(|_| !pattern.is_empty()) {
                let Some(mut reading) = size(line.0.profile, kind, captures) else { continue };
                reading.width = reading
                    .width
                    .and_then(|width| line.printed_width(width.mm()))
                    .map(Length::from_mm);
                let named = Reading {
                    lines: vec![line],
                    names_line: true,
                    double_sided: line.is_double_sided(),
                    ..reading
                };
                readings.extend(named.width.is_some().then_some(named));
            }
        }
    }
    if readings.is_empty() { listed_pulley(catalogs, text).into_iter().collect() } else { readings }
}

fn listed_pulley(catalogs: Catalogs, text: &str) -> Option<Reading> {
    let squeeze = |text: &str| text.replace(is_separator, "").to_uppercase();
    let typed = squeeze(text);
    let of_line = |line: Line| {
        let owned = line.0.pulleys.iter().filter(|list| line.0.owns(list.table));
        let mut pulleys =
            owned.flat_map(|list| list.pulleys.iter().map(move |pulley| (list, pulley.0)));
        pulleys.find_map(|(list, teeth)| {
            let width_mm = list.widths.high().min(WIDEST_MM);
            let part = typed
                .contains(&teeth.to_string())
                .then(|| PulleyRef::in_list(line, list, teeth).part(width_mm))??;
            // A listing for a range of widths is rod, which is cut to any.
            let width = (list.widths.low() == width_mm).then_some(Length::from_mm(width_mm));
            let is_other_type = || {
                list.code.ends_with("{type}")
                    && part.ends_with('B')
                    && typed.strip_suffix('A') == squeeze(&part).strip_suffix('B')
            };
            (squeeze(&part) == typed || is_other_type()).then(|| Reading {
                teeth: Some(teeth),
                width,
                ..Reading::of(line.0.profile, PartKind::Pulley)
            })
        })
    };
    catalogs.lines().find_map(of_line)
}

/// Readings in the trade's forms, which give only the profile.
pub(super) fn trade(catalogs: Catalogs, text: &str, kind: Option<PartKind>) -> Vec<Reading> {
    let squeezed = text.replace(is_separator, "");
    let mut names = Vec::new();
    for &profile in catalogs.library().profiles {
        // `GT3` is a generation of belt, which is sold in more than one pitch.
        let generation = ["2GT", "3GT"].contains(&profile.id).then_some(&"GT3");
        let all = profile.aliases.iter().chain([&profile.id]).chain(generation);
        for name in all.filter(|name| squeezed.contains(*name)) {
            names.extend([
                (profile, *name, name.to_string(), false),
                (profile, *name, format!("D{name}"), true),
            ]);
        }
    }
    let read = |kind: PartKind, forms: &dyn Fn(&Profile, &str) -> Vec<&'static str>| {
        let mut readings: Vec<Reading> = Vec::new();
        for &(profile, name, ref written, double_sided) in &names {
            for form in forms(profile, name) {
                let pattern = form.replace('@', written);
                let sized = code::matches(&pattern, text)
                    .into_iter()
                    .filter_map(|captures| size(profile, kind, &captures));
                readings.extend(
                    sized.filter(is_plausible).map(|reading| Reading { double_sided, ..reading }),
                );
            }
        }
        readings
    };
    let mut readings =
        if kind == Some(PartKind::Pulley) { Vec::new() } else { read(PartKind::Belt, &belt_forms) };
    if kind != Some(PartKind::Belt) {
        // `60T GT2` may be either; other pulley forms look like belts that cannot exist.
        let forms =
            if readings.is_empty() { [WITH_TEETH, PULLEYS].concat() } else { WITH_TEETH.to_vec() };
        readings.extend(read(PartKind::Pulley, &|_, _| forms.clone()));
    }
    if readings.is_empty() {
        read(kind.unwrap_or(PartKind::Belt), &|_, _| vec!["@"])
    } else {
        readings
    }
}

fn belt_forms(profile: &Profile, name: &str) -> Vec<&'static str> {
    let forms: &[&[&str]] = match profile.id {
        _ if name == "T80" => &[TEETH_BELTS],
        "MXL" => &[INCH_BELTS, TEETH_BELTS],
        "XL" | "L" | "H" | "XH" | "XXH" => &[INCH_BELTS],
        // Without a width these are sold by teeth as well as by length.
        "2GT" | "3GT" | "5GT" => &[METRIC_BELTS, &["{teeth}@", "@{teeth}"]],
        id if id.starts_with('S') => &[TENTHS_BELTS],
        _ => &[METRIC_BELTS],
    };
    [&forms.concat(), WITH_TEETH].concat()
}

fn is_plausible(reading: &Reading) -> bool {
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
fn size(profile: &'static Profile, kind: PartKind, captures: &Captures<'_>) -> Option<Reading> {
    let mut reading = Reading::of(profile, kind);
    let is_inch = ["MXL", "XL", "L", "H", "XH", "XXH"].contains(&profile.id);
    for &(field, digits) in captures {
        let number: f64 = digits.parse().ok().filter(|&number| number > 0.0)?;
        // An inch profile's width is always three digits, and nothing else is.
        let is_hundredths = is_inch && digits.len() == 3 && !digits.contains('.');
        let teeth_within = |mm: f64, tolerance_mm: f64| {
            let teeth = libm::round(mm / profile.pitch_mm);
            ((teeth * profile.pitch_mm - mm).abs() <= tolerance_mm).then_some(teeth)
        };
        let tenth = Length::from_inches(0.1).mm();
        let (teeth, basis) = match field {
            "teeth" => {
                (Some(number).filter(|teeth| teeth.fract() == 0.0), "the number counts teeth")
            }
            "length" => (teeth_within(number, 0.011), "the number is the length in millimetres"),
            "inches10" => (
                teeth_within(number * tenth, tenth * 0.51),
                "the number is the length in tenths of an inch",
            ),
            _ => {
                reading.width = Some(Length::from_mm(match field {
                    "width" if !is_hundredths || reading.teeth.is_none() => number,
                    "width10" => number / 10.0,
                    // The code drops the last digit of a sixteenth: 037 is 3/8 in, sold as 9.5 mm.
                    "inches100" if is_hundredths => hundredths_in_mm(number),
                    _ => return None,
                }));
                continue;
            }
        };
        let limits = if kind == PartKind::Belt { Limits::BELT_TEETH } else { Limits::PULLEY_TEETH };
        (reading.teeth, reading.basis) = (Some(limits.check("teeth", teeth?).ok()? as u32), basis);
    }
    let belt_teeth = reading.teeth.filter(|_| kind == PartKind::Belt);
    reading.length =
        belt_teeth.map(|teeth| belt_geometry::Profile::from(profile).belt_length(teeth));
    Some(reading)
}

fn hundredths_in_mm(hundredths: f64) -> f64 {
    let sixteenths = libm::round(hundredths * 0.16) / 16.0;
    let inches =
        if (sixteenths * 100.0 - hundredths).abs() < 1.0 { sixteenths } else { hundredths / 100.0 };
    libm::round(Length::from_inches(inches).mm() * 10.0 + 1e-9) / 10.0
}
