use belt_geometry::Side;

use crate::catalog::line::Line;
use crate::result::reason::Reason;
use crate::units::{Force, Frequency, Length, Power, Speed, Velocity};

/// The two inputs of [`Warning::InputUnused`] that the review answers for.
pub(crate) const PEAK_TORQUE: &str = "the peak torque";
pub(crate) const INERTIA: &str = "the inertia";

/// The figures that [`Warning::NotPrinted`] names.
pub(crate) struct Missing;

impl Missing {
    pub(crate) const RATING: &str = "a rating";
    pub(crate) const TENSION: &str = "a tension";
    pub(crate) const MAXIMUM_TENSION: &str = "a maximum tension";
    pub(crate) const MASS: &str = "a mass";
    pub(crate) const STIFFNESS: &str = "a stiffness";
    pub(crate) const ADJUSTMENT: &str = "the whole adjustment range";
}

/// Something to know before relying on a result. It displays, and serializes, as a sentence.
///
/// ```
/// use belt_select::{Catalogs, Speed, Warning};
/// let rating = Catalogs::built_in().line("tbi-s5m")?.basic_rating(24, Speed::from_rpm(1000.0), None)?;
/// assert!(matches!(&rating.warnings[0], Warning::Borrowed { publisher: "Bando", .. }));
/// # Ok::<(), belt_select::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// Figures come from a table that is not the line's own.
    #[non_exhaustive]
    Borrowed {
        /// What they are.
        figures: Vec<&'static str>,
        /// Whose table it is.
        publisher: &'static str,
    },
    /// The line's entry in its catalog carries this note.
    Note(&'static str),
    /// A user's catalog supplies some of the line's tables.
    Completed(&'static str),
    /// The marking gave only a profile, so this line was assumed.
    LineAssumed(Line),
    /// The basic rating is the user's.
    #[non_exhaustive]
    GivenRating {
        /// The width that it was taken to be for.
        width: Length,
    },
    /// The service factor table does not name the machine.
    #[non_exhaustive]
    MachineStandIn {
        /// The machine.
        machine: &'static str,
        /// The machines of the row that is used in its place.
        row: String,
    },
    /// The service factor table does not name the motor.
    #[non_exhaustive]
    MotorStandIn {
        /// The motor.
        motor: &'static str,
        /// The column that is used in its place.
        column: &'static str,
    },
    /// The service factor, given or computed, is below 1.
    LowServiceFactor,
    /// The motor is a servo, and its peak torque was not given.
    PeakNotGiven,
    /// A peak, or a start under load, is more than the belt's rating.
    #[non_exhaustive]
    PeakAboveRating {
        /// Its power.
        peak: Power,
        /// Whether it is a start under load: the running load and the inertia's together.
        is_start: bool,
    },
    /// The design power takes no account of an input.
    #[non_exhaustive]
    InputUnused {
        /// The input.
        input: &'static str,
    },
    /// A rating cell has few digits.
    #[non_exhaustive]
    CoarseRating {
        /// Its last digit, in per cent of its value.
        percent: f64,
    },
    /// A rating cell was misprinted, and its corrected value is used.
    CorrectedRating,
    /// The speed is below the rating table.
    #[non_exhaustive]
    TorqueHeld {
        /// The row whose torque is held.
        lowest: Speed,
    },
    /// The table rates a pulley that the maker's other limits rule out.
    BeyondPulleyLimit(Reason),
    /// So few teeth are in mesh that the rating is cut.
    #[non_exhaustive]
    FewInMesh {
        /// Whole teeth in mesh.
        teeth_in_mesh: u32,
        /// The mesh factor.
        factor: f64,
    },
    /// The belt runs faster than stock pulleys are meant for.
    #[non_exhaustive]
    HighSpeed {
        /// The belt's speed.
        speed: Velocity,
        /// The maker's threshold.
        threshold: Velocity,
    },
    /// Another maker, not this one, lists the sizes.
    ListedElsewhere,
    /// No catalog lists the belt or a pulley.
    Unlisted,
    /// A pulley is sold as a toothed rod.
    RodPulley,
    /// No catalog prints the bores that a pulley takes.
    BoreUnconfirmed,
    /// Neither pulley has flanges.
    NoFlanges,
    /// The span is so long that both pulleys may need flanges.
    LongSpan,
    /// Gates' rules for any idler.
    PolyChainIdler,
    /// Gates advises against an idler on the belt's back.
    PolyChainBackIdler,
    /// An idler is smaller than it should be.
    #[non_exhaustive]
    SmallIdler {
        /// Its diameter.
        diameter: Length,
        /// The minimum advised.
        min: Length,
    },
    /// No catalog prints these figures, so they are left out.
    NotPrinted(&'static str),
    /// The effective tension is more than the installed tension can hold taut.
    SlackSpan,
    /// The tension that was given is outside the maker's range.
    #[non_exhaustive]
    TensionOutsideRange {
        /// The maker's minimum.
        min: Force,
        /// Its maximum.
        max: Force,
    },
    /// The belt's tension depends on the load, and none was given.
    TensionFloor,
    /// The deflection force assumes that the span is half the belt.
    LengthAssumed,
    /// The belt's thickness on this side of its pitch line is unknown.
    OffsetUnknown(Side),
    /// A toothed pulley runs on the belt's back.
    NeedsDoubleSided,
    /// The ratings were made for two pulleys.
    ManyPulleys,
    /// The driver's direction was not given, so the worse one is shown.
    RotationAssumed,
    /// The axis cannot reach its speed within its travel.
    SpeedNotReached,
    /// The ratings say nothing of how far an axis's belt stretches.
    AxisStiffness,
    /// The belt could also run the other way round the pulleys, at this length.
    OtherPath(Length),
    /// The moving pulley is not drawn on its travel.
    OffTravel,
    /// These profiles have the same pitch as the marked one.
    SamePitch(Vec<&'static str>),
    /// The small pulley has fewer teeth than another maker allows; the line's own limit is lost.
    #[non_exhaustive]
    FewTeeth {
        /// Its teeth.
        teeth: u32,
        /// The other maker's minimum.
        min: u32,
        /// That maker.
        publisher: &'static str,
    },
    /// A pulley to make has fewer teeth than any belt of its profile allows, at any speed.
    #[non_exhaustive]
    SmallForProfile {
        /// Its teeth.
        teeth: u32,
        /// The minimum.
        min: u32,
        /// Who prints that. `None` if it is only where the ratings start.
        publisher: Option<&'static str>,
    },
    /// A pulley to make has little material between its bore and its grooves.
    #[non_exhaustive]
    ThinWall {
        /// The wall at its thinnest.
        wall: Length,
        /// The minimum advised.
        min: Length,
    },
    /// The minimum number of teeth is not printed for so high a speed.
    #[non_exhaustive]
    LeastTeethEnded {
        /// The minimum number of teeth in its last row.
        min: u32,
        /// That row's speed.
        max: Speed,
    },
    /// A spindle motor's speed is taken to be its base speed.
    BaseSpeedAssumed,
    /// The service factor depends on the starts a day, and none were given.
    StartsAssumed,
    /// A peak or a sudden stop that the procedure has no rule for is above the design power.
    #[non_exhaustive]
    PeakGoverns {
        /// Its power.
        peak: Power,
        /// Whether it is the stop.
        is_stop: bool,
        /// Rated power over it, less 1.
        margin: f64,
    },
    /// The pulleys meet before the shafts are near enough to fit the belt.
    #[non_exhaustive]
    CannotBeFitted {
        /// The room between the pulleys.
        gap: Length,
        /// The inward adjustment; 0 if it is not known.
        inward: Length,
        /// Whether the gap allows for an unlisted pulley's flanges.
        is_estimate: bool,
    },
    /// There is no room to lift the belt over the flanges.
    FitWithPulleys,
    /// A layout's moving pulley cannot slacken these belts, by teeth, enough to fit them.
    TravelTooShort(Vec<u32>),
    /// A pulley is in a catalog, but is made only to order.
    MadeToOrder,
    /// A pulley that is not rated has few teeth in mesh.
    #[non_exhaustive]
    LittleWrap {
        /// Whole teeth in mesh.
        teeth_in_mesh: u32,
        /// Those that ratings are for.
        full: u32,
    },
    /// The maker's minimum tension would go slack, so the target starts higher in its range.
    #[non_exhaustive]
    UpperTension {
        /// The least that stays taut.
        from: Force,
        /// The maker's minimum.
        min: Force,
        /// Its maximum.
        max: Force,
    },
    /// The line prints no tension of its own for this load, so it is derived from the effective tension.
    #[non_exhaustive]
    TensionDerived {
        /// The greatest effective tension.
        pull: Force,
    },
    /// These words of a marking were not used.
    WordsIgnored(Vec<String>),
    /// The marking gives only a profile, whose lines here are all stronger than its ordinary belt.
    OnlyPremiumLines,
    /// A user's catalog gives the line a table that nothing reads.
    #[non_exhaustive]
    TableUnread {
        /// The table's role, as catalog files name it.
        role: &'static str,
        /// Why not, and what to do.
        why: &'static str,
    },
    /// The checks on a user's catalog doubt a figure that is used.
    #[non_exhaustive]
    FigureDoubted {
        /// The figure.
        value: f64,
        /// Its table's id.
        table: &'static str,
    },
    /// The marking names this stronger grade, but the belt is rated only as an ordinary one.
    RatedAsOrdinary(&'static str),
    /// The rating is from this standard's formula, not from the maker.
    StandardRating(&'static str),
    /// The belt's mass is that of its profile in this publisher's figures.
    TypicalMass(&'static str),
    /// The deflection force is more than the maker's tension tester reads.
    #[non_exhaustive]
    BeyondTester {
        /// Whether even the double tester is too weak.
        is_beyond_double: bool,
        /// The most that the tester reads.
        limit: Force,
    },
    /// The span frequency is outside the range of a sonic meter.
    #[non_exhaustive]
    BeyondMeter {
        /// The lowest that it reads.
        min: Frequency,
        /// The highest.
        max: Frequency,
    },
    /// The drive has no rating. These rated ones, if any, would carry its duty in about its space.
    RatedAlternatives(Vec<String>),
    /// The marking does not say which of these lines it is, so none of their figures is used.
    LineUnknown(Vec<Line>),
    /// No catalog prints the fewest teeth for a belt that has no rating table.
    LeastTeethUnknown,
    /// An open-ended belt is rated from the table for endless ones.
    OpenFromEndless,
    /// A tension is more than the belt's maximum.
    #[non_exhaustive]
    AboveMaximumTension {
        /// The tension.
        tension: Force,
        /// The maximum.
        max: Force,
        /// Who prints it.
        publisher: &'static str,
        /// Whether the load needs that tension. If not, it was given or measured.
        is_needed: bool,
    },
    /// What the target for an installed belt is for.
    #[non_exhaustive]
    TargetAssumes {
        /// The effective tension; `None` if no load was given.
        effective_tension: Option<Force>,
        /// Whether the belt is taken to be on a linear axis.
        is_axis: bool,
        /// Whether something that was not given could call for more tension.
        may_need_more: bool,
    },
    /// The maker of an installed belt is not known, so a measurement gets no verdict.
    MakerUnknown,
    /// What a builder of machines recommends for a belt of this profile and width.
    #[non_exhaustive]
    Recommended {
        /// Who recommends it.
        by: String,
        /// For which of their belts.
        purpose: String,
        /// The tension.
        tension: Force,
        /// The frequency of the span in question at that tension.
        frequency: Option<Frequency>,
    },
    /// The belt holds up a load, which falls if the belt fails.
    FallingLoad,
    /// The mass of an axis's belt is not known, so the force that accelerates it is left out.
    BeltMassLeftOut,
    /// On the centre distance that tensions the other stage of a coaxial train, this belt is slack.
    #[non_exhaustive]
    NeedsTensioner {
        /// How much longer its own centre distance is.
        difference: Length,
    },
    /// The driver is smaller than NEMA MG 1 allows on an induction motor of the duty's power and speed.
    #[non_exhaustive]
    SmallForMotor {
        /// Its pitch diameter.
        diameter: Length,
        /// The minimum.
        min: Length,
        /// Whether the duty names an induction motor. If not, it names no motor.
        is_motor_known: bool,
    },
    /// The duty's power is above NEMA's table of minimum pulleys.
    #[non_exhaustive]
    MotorBeyondTable {
        /// The table's last power for the speed.
        max: Power,
    },
    /// The shaft load is more than servo motors of the duty's power typically allow.
    #[non_exhaustive]
    ServoShaftLoad {
        /// The greatest shaft load.
        load: Force,
        /// The typical permissible radial load.
        max: Force,
        /// The rated power that it is for.
        motor: Power,
    },
    /// The marking says that the belt is welded or spliced, and the catalogs are for endless belts.
    JoinedBelt,
    /// The marking names cords that are not steel, which rules out a line of its profile.
    OtherCords,
    /// The belt's maker is not known, and it is tighter than any figure that is shown for comparison.
    #[non_exhaustive]
    AboveShownTension {
        /// The measured tension.
        tension: Force,
        /// The highest of those figures.
        max: Force,
    },
    /// A warning about one pulley of a layout, by name.
    AtPulley(String, Box<Warning>),
}

impl Warning {
    /// A name for scripts, such as `slack-span`, which later releases keep. The wording may change.
    /// A warning about one pulley of a layout has the code of what it says.
    ///
    /// ```
    /// assert_eq!(belt_select::Warning::SlackSpan.code(), "slack-span");
    /// ```
    pub fn code(&self) -> &'static str {
        match self {
            Self::Borrowed { .. } => "borrowed",
            Self::Note(..) => "note",
            Self::Completed(..) => "completed",
            Self::LineAssumed(..) => "line-assumed",
            Self::GivenRating { .. } => "given-rating",
            Self::MachineStandIn { .. } => "machine-stand-in",
            Self::MotorStandIn { .. } => "motor-stand-in",
            Self::LowServiceFactor => "low-service-factor",
            Self::PeakNotGiven => "peak-not-given",
            Self::PeakAboveRating { .. } => "peak-above-rating",
            Self::InputUnused { .. } => "input-unused",
            Self::CoarseRating { .. } => "coarse-rating",
            Self::CorrectedRating => "corrected-rating",
            Self::TorqueHeld { .. } => "torque-held",
            Self::BeyondPulleyLimit(..) => "beyond-pulley-limit",
            Self::FewInMesh { .. } => "few-in-mesh",
            Self::HighSpeed { .. } => "high-speed",
            Self::ListedElsewhere => "listed-elsewhere",
            Self::Unlisted => "unlisted",
            Self::RodPulley => "rod-pulley",
            Self::BoreUnconfirmed => "bore-unconfirmed",
            Self::NoFlanges => "no-flanges",
            Self::LongSpan => "long-span",
            Self::PolyChainIdler => "poly-chain-idler",
            Self::PolyChainBackIdler => "poly-chain-back-idler",
            Self::SmallIdler { .. } => "small-idler",
            Self::NotPrinted(..) => "not-printed",
            Self::SlackSpan => "slack-span",
            Self::TensionOutsideRange { .. } => "tension-outside-range",
            Self::TensionFloor => "tension-floor",
            Self::LengthAssumed => "length-assumed",
            Self::OffsetUnknown(..) => "offset-unknown",
            Self::NeedsDoubleSided => "needs-double-sided",
            Self::ManyPulleys => "many-pulleys",
            Self::RotationAssumed => "rotation-assumed",
            Self::SpeedNotReached => "speed-not-reached",
            Self::AxisStiffness => "axis-stiffness",
            Self::OtherPath(..) => "other-path",
            Self::OffTravel => "off-travel",
            Self::SamePitch(..) => "same-pitch",
            Self::FewTeeth { .. } => "few-teeth",
            Self::SmallForProfile { .. } => "few-teeth",
            Self::ThinWall { .. } => "thin-wall",
            Self::LeastTeethEnded { .. } => "least-teeth-ended",
            Self::BaseSpeedAssumed => "base-speed-assumed",
            Self::StartsAssumed => "starts-assumed",
            Self::PeakGoverns { .. } => "peak-governs",
            Self::CannotBeFitted { .. } => "cannot-be-fitted",
            Self::FitWithPulleys => "fit-with-pulleys",
            Self::TravelTooShort(..) => "travel-too-short",
            Self::MadeToOrder => "made-to-order",
            Self::LittleWrap { .. } => "little-wrap",
            Self::UpperTension { .. } => "upper-tension",
            Self::TensionDerived { .. } => "tension-derived",
            Self::WordsIgnored(..) => "words-ignored",
            Self::OnlyPremiumLines => "only-premium-lines",
            Self::TableUnread { .. } => "table-unread",
            Self::FigureDoubted { .. } => "figure-doubted",
            Self::RatedAsOrdinary(..) => "rated-as-ordinary",
            Self::StandardRating(..) => "standard-rating",
            Self::TypicalMass(..) => "typical-mass",
            Self::BeyondTester { .. } => "beyond-tester",
            Self::BeyondMeter { .. } => "beyond-meter",
            Self::RatedAlternatives(..) => "rated-alternatives",
            Self::LineUnknown(..) => "line-unknown",
            Self::LeastTeethUnknown => "least-teeth-unknown",
            Self::OpenFromEndless => "open-from-endless",
            Self::AboveMaximumTension { .. } => "above-maximum-tension",
            Self::TargetAssumes { .. } => "target-assumes",
            Self::MakerUnknown => "maker-unknown",
            Self::Recommended { .. } => "recommended",
            Self::FallingLoad => "falling-load",
            Self::BeltMassLeftOut => "belt-mass-left-out",
            Self::NeedsTensioner { .. } => "needs-tensioner",
            Self::SmallForMotor { .. } => "small-for-motor",
            Self::MotorBeyondTable { .. } => "motor-beyond-table",
            Self::ServoShaftLoad { .. } => "servo-shaft-load",
            Self::JoinedBelt => "joined-belt",
            Self::OtherCords => "other-cords",
            Self::AboveShownTension { .. } => "above-shown-tension",
            Self::AtPulley(_, warning) => warning.code(),
        }
    }
}

/// Adds those that are not there yet.
pub(crate) fn add_new(new: impl IntoIterator<Item = Warning>, warnings: &mut Vec<Warning>) {
    for warning in new {
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }
}
