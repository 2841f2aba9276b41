//! A design's warnings in a few words each, for a row of a list.

use belt_select::{Availability, Design, RatingSource, Warning, WarningLevel};

/// Each point that bears on choosing one design over another, in a few words, the gravest first.
/// Its warnings say more.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let duty = Duty::new(Power::from_kw(0.2), Speed::from_rpm(1450.0), Service::factor(1.6));
/// let drive = Drive::new(catalogs.line("tbi-s5m")?, [20, 41], 110, Length::from_mm(10.0));
/// assert_eq!(belt_report::notes(&catalogs.check(&duty, &drive)?), ["non-standard pulley", "borrowed rating"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn notes(design: &Design) -> Vec<&'static str> {
    notes_by_level(design)
        .into_iter()
        .map(|(_, note)| note)
        .collect()
}

/// The [`notes`], each with its level.
#[doc(hidden)]
pub fn notes_by_level(design: &Design) -> Vec<(WarningLevel, &'static str)> {
    use WarningLevel::{Caution, Source};
    let of_warning = |warning: &Warning| Some((warning.level(), note(warning)?));
    let has_no_frequency = design
        .tension
        .is_some_and(|tension| tension.frequency_min.is_none());
    let others = [
        design.oversized.then_some((Caution, "oversized")),
        stock(design).map(|note| (Caution, note)),
        (design.rating == RatingSource::Borrowed).then_some((Source, "borrowed rating")),
        (design.rating == RatingSource::Fitted).then_some((Source, "fitted rating")),
        has_no_frequency.then_some((Source, "no span frequency")),
    ];
    let mut notes = Vec::from_iter(
        design
            .warnings
            .iter()
            .filter_map(of_warning)
            .chain(others.into_iter().flatten()),
    );
    notes.sort_by_key(|&(level, _)| level);
    notes.dedup();
    notes
}

/// The notes as one text, in which the hazards stand out.
#[doc(hidden)]
pub fn notes_text(design: &Design) -> String {
    let notes = notes_by_level(design);
    let (hazards, others) =
        notes.split_at(notes.partition_point(|&(level, _)| level == WarningLevel::Hazard));
    let [hazards, others] = [hazards, others]
        .map(|notes| Vec::from_iter(notes.iter().map(|&(_, note)| note)).join(", "));
    match (hazards.is_empty(), others.is_empty()) {
        (true, _) => others,
        (false, true) => format!("HAZARD: {hazards}"),
        (false, false) => format!("HAZARD: {hazards}; {others}"),
    }
}

/// `None` for what is true of every drive in a list, or changes only how one is installed.
fn note(warning: &Warning) -> Option<&'static str> {
    Some(match warning {
        Warning::AboveMaximumTension { .. } => "needs more than its maximum tension",
        Warning::CannotBeFitted {
            is_estimate: false, ..
        } => "cannot be fitted",
        Warning::CannotBeFitted { .. } => "may be impossible to fit",
        Warning::FallingLoad => "load can fall",
        Warning::HighSpeed { .. } => "needs balanced pulleys",
        Warning::LowServiceFactor => "service factor below 1",
        Warning::NeedsTensioner { .. } => "needs a tensioner",
        Warning::PeakAboveRating { is_start: true, .. } => "starting load above rating",
        Warning::PeakAboveRating { .. } => "peak load above rating",
        Warning::SlackSpan => "teeth may jump",
        Warning::SmallForMotor {
            is_motor_known: true,
            ..
        } => "pulley too small for the motor",

        Warning::BeltMassLeftOut => "belt mass not counted",
        Warning::BoreUnconfirmed => "confirm the bore",
        Warning::FewInMesh { .. } => "few teeth in mesh",
        Warning::FewTeeth { .. } => "pulley below minimum teeth",
        Warning::FigureDoubted { .. } => "doubtful figure in your catalog",
        Warning::FitWithPulleys => "fit belt and pulleys together",
        Warning::LeastTeethEnded { .. } | Warning::LeastTeethUnknown => "minimum teeth unknown",
        Warning::RatedAsOrdinary(_) => "rated as an ordinary belt",
        Warning::JoinedBelt => "welded or spliced belt",
        Warning::LineAssumed(_) => "maker assumed",
        Warning::MadeToOrder => "made to order",
        Warning::MotorBeyondTable { .. } => "confirm the motor's shaft load",
        Warning::NoFlanges => "no flanges",
        Warning::PolyChainBackIdler => "back idler shortens life",
        Warning::RodPulley => "pulley cut from bar",
        Warning::ServoShaftLoad { .. } => "high load on the motor's shaft",
        Warning::SmallForMotor { .. } => "small for an induction motor",
        Warning::StartsAssumed => "few starts assumed",
        Warning::TableUnread { .. } => "table in your catalog not used",

        Warning::CoarseRating { .. } => "approximate rating",
        Warning::PeakGoverns { is_stop: true, .. } => "sized for the stop",
        Warning::PeakGoverns { .. } => "sized for the peak",
        Warning::StandardRating(_) => "rated by a standard",
        Warning::TorqueHeld { .. } => "slower than the rating table",
        _ => return None,
    })
}

/// A note on the belt or the pulleys, whichever is less certain to be in stock.
fn stock(design: &Design) -> Option<&'static str> {
    let are_least_certain =
        [design.belt_stock, design.pulley_stock].map(|stock| stock == design.stock);
    Some(match (design.stock, are_least_certain) {
        (Availability::Listed, _) => return None,
        (Availability::ListedElsewhere, _) => "common sizes",
        (_, [true, true]) => "non-standard sizes",
        (_, [true, false]) => "non-standard belt",
        (_, _) => "non-standard pulley",
    })
}

/// Whether a part can be had, in the trade's words.
pub(crate) fn availability(stock: Availability) -> &'static str {
    match stock {
        Availability::Listed => "stock size",
        Availability::ListedElsewhere => "common size, check with the supplier",
        _ => "non-standard size",
    }
}
