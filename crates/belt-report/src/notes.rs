use belt_select::{Availability, Design, RatingSource, Warning};

/// Each doubt that bears on choosing a design over another, in a word or two, the gravest first.
/// Its warnings say more.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let duty = Duty::new(Power::from_kw(0.2), Speed::from_rpm(1450.0), Service::factor(1.6));
/// let drive = Drive::new(catalogs.line("tbi-s5m")?, [20, 41], 110, Length::from_mm(10.0));
/// assert_eq!(belt_report::notes(&catalogs.check(&duty, &drive)?), ["borrowed", "unlisted pulley"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn notes(design: &Design) -> Vec<&'static str> {
    weighed(design).into_iter().map(|(_, note)| note).collect()
}

/// The same for a page, which has more room, each with whether the drive may fail for it.
#[doc(hidden)]
pub fn plain_notes(design: &Design) -> Vec<(&'static str, bool)> {
    let plain = |(weight, note)| (in_plain_words(note), weight == Weight::Grave);
    weighed(design).into_iter().map(plain).collect()
}

fn weighed(design: &Design) -> Vec<(Weight, &'static str)> {
    let mut notes: Vec<_> = design.warnings.iter().filter_map(note).collect();
    notes.extend(design.oversized.then_some((Weight::Choice, "oversized")));
    notes.extend((design.rating == RatingSource::Borrowed).then_some((Weight::Choice, "borrowed")));
    notes.extend(stock(design).map(|note| (Weight::Choice, note)));
    let has_no_note = design
        .tension
        .is_some_and(|tension| tension.frequency_min.is_none());
    notes.extend(has_no_note.then_some((Weight::Slight, "no frequency")));
    notes.sort_by_key(|&(weight, _)| weight);
    notes.dedup();
    notes
}

fn in_plain_words(note: &'static str) -> &'static str {
    match note {
        "borrowed" => "rating borrowed from a like belt",
        "standard's rating" => "rated by a standard, not the maker",
        "oversized" => "far stronger than needed",
        "listed-elsewhere" => "sizes listed by others",
        "belt listed-elsewhere" => "belt listed by others",
        "pulleys listed-elsewhere" => "pulleys listed by others",
        "unlisted" => "sizes in no list: ask a supplier",
        "unlisted belt" => "belt in no list: ask a supplier",
        "unlisted pulley" => "pulley in no list: ask a supplier",
        "rod pulley" => "pulley cut from toothed rod",
        "no frequency" => "cannot be tensioned by its note",
        "few teeth" => "pulley smaller than advised",
        "little wrap" => "few teeth in mesh",
        "least teeth unknown" => "smallest safe pulley unknown",
        "below the table" => "slower than its table",
        "coarse rating" => "rating printed to few digits",
        "starts assumed" => "few starts a day assumed",
        _ => note,
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Weight {
    /// The drive may fail.
    Grave,
    Choice,
    Slight,
}

/// `None` for what is so of every drive in a list, or changes only how one is set up.
fn note(warning: &Warning) -> Option<(Weight, &'static str)> {
    Some(match warning {
        Warning::CannotBeFitted {
            is_estimate: false, ..
        } => (Weight::Grave, "cannot be fitted"),
        Warning::CannotBeFitted { .. } => (Weight::Grave, "may not be fitted"),
        Warning::PeakAboveRating { .. } => (Weight::Grave, "peak over rating"),
        Warning::SlackSpan => (Weight::Grave, "goes slack"),
        Warning::FallingLoad => (Weight::Grave, "load can fall"),
        Warning::NeedsTensioner { .. } => (Weight::Grave, "needs a tensioner"),
        Warning::FewTeeth { .. } => (Weight::Grave, "few teeth"),
        Warning::FewInMesh { .. } => (Weight::Grave, "little wrap"),
        Warning::HighSpeed { .. } => (Weight::Grave, "needs balancing"),
        Warning::LineAssumed(_) => (Weight::Grave, "line assumed"),
        Warning::LowServiceFactor => (Weight::Grave, "factor under 1"),
        Warning::PolyChainBackIdler => (Weight::Grave, "back idler"),

        Warning::PeakGoverns { is_stop: true, .. } => (Weight::Choice, "sized for stop"),
        Warning::PeakGoverns { .. } => (Weight::Choice, "sized for peak"),
        Warning::StandardRating(_) => (Weight::Choice, "standard's rating"),
        Warning::TableUnread { .. } => (Weight::Grave, "table not applied"),
        Warning::FigureDoubted { .. } => (Weight::Grave, "doubtful figure"),
        Warning::StartsAssumed => (Weight::Choice, "starts assumed"),
        Warning::LeastTeethEnded { .. } | Warning::LeastTeethUnknown => {
            (Weight::Choice, "least teeth unknown")
        }

        Warning::MadeToOrder => (Weight::Slight, "made to order"),
        Warning::RodPulley => (Weight::Slight, "rod pulley"),
        Warning::BoreUnconfirmed => (Weight::Slight, "bore unconfirmed"),
        Warning::NoFlanges => (Weight::Slight, "no flanges"),
        Warning::FitWithPulleys => (Weight::Slight, "tight to fit"),
        Warning::CoarseRating { .. } => (Weight::Slight, "coarse rating"),
        Warning::TorqueHeld { .. } => (Weight::Slight, "below the table"),
        _ => return None,
    })
}

/// The less sure of the belt and the pulleys.
fn stock(design: &Design) -> Option<&'static str> {
    let doubts = [design.belt_stock, design.pulley_stock].map(|stock| stock == design.stock);
    Some(match (design.stock, doubts) {
        (Availability::Listed, _) => return None,
        (Availability::ListedElsewhere, [true, true]) => "listed-elsewhere",
        (Availability::ListedElsewhere, [true, false]) => "belt listed-elsewhere",
        (Availability::ListedElsewhere, _) => "pulleys listed-elsewhere",
        (_, [true, true]) => "unlisted",
        (_, [true, false]) => "unlisted belt",
        (_, _) => "unlisted pulley",
    })
}

/// `bando-s5m and misumi-s5m`, for the other sellers of a design's belt.
pub(crate) fn sellers(design: &Design) -> Option<String> {
    let ids: Vec<&str> = design.same_belt.iter().map(|line| line.id()).collect();
    (!ids.is_empty()).then(|| ids.join(" and "))
}
