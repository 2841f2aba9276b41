use belt_text::{Message, Sayable, about, message};

use crate::catalog::bore::{BoreFit, NearestBore};
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::units::{Force, Length, Power, Speed, Stiffness, Velocity};

/// A line that gave no design, and what stopped the attempt that got furthest.
///
/// ```
/// # use belt_select::*;
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// let request = Request::new(duty, 1.0, "200".parse()?).line("misumi-2gt");
/// let miss = Catalogs::built_in().select(&request)?.rejected[0];
/// assert!(matches!(miss.reason, Reason::TooWeak { rated, needed, .. } if rated < needed));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Rejection {
    /// The line.
    pub line: Line,
    /// The nearest miss.
    pub reason: Reason,
    /// Its [`code`](Reason::code).
    pub code: &'static str,
}

impl Rejection {
    pub(crate) fn new(line: Line, reason: Reason) -> Self {
        Self {
            line,
            reason,
            code: reason.code(),
        }
    }
}

/// Why a drive will not do. Teeth in twos are the driver's, then the driven pulley's.
///
/// ```
/// use belt_select::{Catalogs, Reason, Speed};
/// let line = Catalogs::built_in().line("gates-8mgt")?;
/// let rating = line.basic_rating(28, Speed::from_rpm(6000.0), None)?;
/// assert!(matches!(rating.fault, Some(Reason::TooFastForTable { max, .. }) if max.rpm() == 5500.0));
/// # Ok::<(), belt_select::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Reason {
    /// No catalog prints a rating for the line.
    NoRating,
    /// A strict search leaves out borrowed ratings and parts that the maker does not list.
    NotStrict,
    /// The stock list holds no belt, or no pulley, for the line.
    NotInStock,
    /// The line's tables give no service factor for the duty.
    NoServiceFactor,
    /// The narrowest belt that might do is wider than allowed.
    #[non_exhaustive]
    TooWide {
        /// Its width.
        narrowest: Length,
    },
    /// No pair of pulleys is within the ratio's tolerance.
    #[non_exhaustive]
    Ratio {
        /// The pair that comes closest.
        nearest: [u32; 2],
    },
    /// The large pulley is larger than allowed.
    #[non_exhaustive]
    PulleyTooLarge {
        /// Its teeth.
        teeth: u32,
        /// Its diameter over pitch circle or flange.
        diameter: Length,
    },
    /// The small pulley has fewer teeth than the maker allows at its speed.
    #[non_exhaustive]
    TooFewTeeth {
        /// Its teeth.
        teeth: u32,
        /// The fewest allowed.
        min: u32,
        /// Its speed.
        speed: Speed,
    },
    /// Never given, and kept for compatibility. Such a speed gets the warning `least-teeth-ended`.
    #[non_exhaustive]
    TooFastForAnyPulley {
        /// The small pulley's speed.
        speed: Speed,
        /// Where the table ends.
        max: Speed,
    },
    /// The belt runs faster than the maker allows.
    #[non_exhaustive]
    BeltTooFast {
        /// The belt's speed.
        speed: Velocity,
        /// The limit.
        limit: Velocity,
    },
    /// The rating table has no column so small, or so large.
    #[non_exhaustive]
    TeethOutsideTable {
        /// The small pulley's teeth.
        teeth: u32,
        /// The first column.
        min: u32,
        /// The last column.
        max: u32,
    },
    /// The rating table ends below this speed.
    #[non_exhaustive]
    TooFastForTable {
        /// The small pulley's teeth.
        teeth: u32,
        /// Its speed.
        speed: Speed,
        /// The fastest rated speed for those teeth.
        max: Speed,
    },
    /// A cell that the rating would need is blank or withdrawn.
    #[non_exhaustive]
    UnratedCell {
        /// The small pulley's teeth.
        teeth: u32,
        /// Its speed.
        speed: Speed,
    },
    /// No catalog prints a factor for this width.
    #[non_exhaustive]
    NoWidthFactor {
        /// The width.
        width: Length,
    },
    /// The two pulleys are not to be had in any one usable width.
    #[non_exhaustive]
    NoCommonWidth {
        /// The pulleys.
        teeth: [u32; 2],
    },
    /// A pulley cannot be had with this bore.
    #[non_exhaustive]
    Bore {
        /// The pulley's teeth.
        teeth: u32,
        /// The shaft's diameter.
        shaft: Length,
        /// The nearest bore that it can have.
        nearest: Length,
    },
    /// No belt puts the pulleys within the centre range.
    #[non_exhaustive]
    Centre {
        /// The pulleys that come closest.
        teeth: [u32; 2],
        /// The belt that they come closest with.
        belt_teeth: u32,
        /// That belt's length.
        length: Length,
        /// The centre distance that it gives.
        nearest: Length,
    },
    /// Even the longest belt is too short to keep the pulleys apart.
    #[non_exhaustive]
    NoBeltLongEnough {
        /// The pulleys.
        teeth: [u32; 2],
    },
    /// No catalog prints a length factor for so short, or so long, a belt.
    #[non_exhaustive]
    LengthOutsideTable {
        /// The belt's length.
        length: Length,
        /// The nearest rated length.
        limit: Length,
    },
    /// Too few teeth are in mesh for any rating.
    #[non_exhaustive]
    TooFewInMesh {
        /// Whole teeth in mesh.
        teeth_in_mesh: u32,
    },
    /// The belt does not carry the design power.
    #[non_exhaustive]
    TooWeak {
        /// The pulleys.
        teeth: [u32; 2],
        /// The belt's width.
        width: Length,
        /// What it carries.
        rated: Power,
        /// What it must carry.
        needed: Power,
    },
    /// The rating is below a stated peak or sudden stop that the procedure has no rule for.
    #[non_exhaustive]
    BelowPeak {
        /// The pulleys.
        teeth: [u32; 2],
        /// The belt's width.
        width: Length,
        /// What it carries.
        rated: Power,
        /// The power of the peak or stop.
        needed: Power,
        /// Whether it is the stop.
        is_stop: bool,
    },
    /// The stock list gives only the belts' profile, and the line is a premium one.
    LineNotNamed,
    /// Even the widest belt stretches too much for the axis.
    #[non_exhaustive]
    TooSoft {
        /// Its width.
        width: Length,
        /// Its least stiffness.
        stiffness: Stiffness,
        /// What the limits on error and frequency ask for.
        needed: Stiffness,
    },
    /// The axis is sized for stiffness, and none is known for the line.
    NoStiffness,
    /// A pulley is too small for a belt that an idler also bends backwards.
    #[non_exhaustive]
    TooFewTeethBentBack {
        /// The pulley's teeth.
        teeth: u32,
        /// The fewest that are allowed.
        min: u32,
    },
    /// An ordinary belt would not carry the load, and the marking's stronger grade has no rating.
    #[non_exhaustive]
    GradeNotRated {
        /// The grade, such as `HP`.
        grade: &'static str,
        /// What an ordinary belt carries.
        ordinary: Power,
        /// What the belt must carry.
        needed: Power,
    },
    /// The line is not sold, or not in the stock list, in the width that was asked for.
    #[non_exhaustive]
    NotInWidth {
        /// That width.
        width: Length,
    },
    /// The small pulley is smaller than allowed.
    #[non_exhaustive]
    PulleyTooSmall {
        /// Its teeth.
        teeth: u32,
        /// Its pitch diameter.
        diameter: Length,
    },
    /// The load on the shafts is more than allowed.
    #[non_exhaustive]
    ShaftLoad {
        /// The pulleys.
        teeth: [u32; 2],
        /// The greatest load.
        load: Force,
    },
    /// The belt is welded or spliced, and the ratings are for endless belts.
    JointNotRated,
}

impl Reason {
    /// A name for scripts, such as `too-weak`, which later releases keep. The wording may change.
    ///
    /// ```
    /// assert_eq!(belt_select::Reason::NoRating.code(), "no-rating");
    /// ```
    pub fn code(&self) -> &'static str {
        match self {
            Self::NoRating => "no-rating",
            Self::JointNotRated => "no-rating",
            Self::NotStrict => "not-strict",
            Self::NotInStock => "not-in-stock",
            Self::NoServiceFactor => "no-service-factor",
            Self::TooWide { .. } => "too-wide",
            Self::Ratio { .. } => "ratio",
            Self::PulleyTooLarge { .. } => "pulley-too-large",
            Self::TooFewTeeth { .. } => "too-few-teeth",
            Self::TooFastForAnyPulley { .. } => "too-fast-for-any-pulley",
            Self::BeltTooFast { .. } => "belt-too-fast",
            Self::TeethOutsideTable { .. } => "teeth-outside-table",
            Self::TooFastForTable { .. } => "too-fast-for-table",
            Self::UnratedCell { .. } => "unrated-cell",
            Self::NoWidthFactor { .. } => "no-width-factor",
            Self::NoCommonWidth { .. } => "no-common-width",
            Self::Bore { .. } => "bore",
            Self::Centre { .. } => "centre",
            Self::NoBeltLongEnough { .. } => "no-belt-long-enough",
            Self::LengthOutsideTable { .. } => "length-outside-table",
            Self::GradeNotRated { .. } => "grade-not-rated",
            Self::TooFewTeethBentBack { .. } => "too-few-teeth-bent-back",
            Self::TooFewInMesh { .. } => "too-few-in-mesh",
            Self::TooWeak { .. } => "too-weak",
            Self::BelowPeak { .. } => "below-peak",
            Self::LineNotNamed => "line-not-named",
            Self::TooSoft { .. } => "too-soft",
            Self::NoStiffness => "no-stiffness",
            Self::NotInWidth { .. } => "not-in-width",
            Self::PulleyTooSmall { .. } => "pulley-too-small",
            Self::ShaftLoad { .. } => "shaft-load",
        }
    }

    /// Checks that a pulley takes its shaft.
    pub(crate) fn check_bore(pulley: &PulleyRef, shaft: Length) -> Result<BoreFit, Self> {
        let teeth = pulley.teeth;
        pulley
            .takes(shaft)
            .map_err(|NearestBore(nearest)| Self::Bore {
                teeth,
                shaft,
                nearest,
            })
    }

    pub(crate) fn too_weak(teeth: [u32; 2], width_mm: f64, rated_kw: f64, needed_kw: f64) -> Self {
        Self::TooWeak {
            teeth,
            width: Length::from_mm(width_mm),
            rated: Power::from_kw(rated_kw),
            needed: Power::from_kw(needed_kw),
        }
    }
}

impl Sayable for Reason {
    #[rustfmt::skip]
    fn to_message(&self) -> Message {
        match *self {
            Self::NoRating => message!("our catalogs have no rating for this belt; check the drive with the maker's basic rating"),
            Self::JointNotRated => message!("the belt is welded or spliced, and our ratings are for endless belts, which are stronger; choose an endless belt, or check the drive with the supplier's basic rating for the belt with its joint"),
            Self::NotStrict => message!("its rating comes from another table, or its parts are not stock sizes of its maker"),
            Self::NotInStock => message!("the stock list has no usable belt, or no pulley, for it"),
            Self::LineNotNamed => message!("it is a premium belt, and the stock list names only the profile; give the line there"),
            Self::NoServiceFactor => message!("its tables have no service factor for this duty; give one"),
            Self::TooWide { narrowest } => message!("it needs a belt {narrowest} wide, which is wider than allowed", narrowest),
            Self::Ratio { nearest: [driver, driven] } => message!("no pair of pulleys gives the ratio; the nearest is {driver}/{driven} teeth, a ratio of {ratio}", driver, driven, ratio = f64::from(driven) / f64::from(driver)),
            Self::PulleyTooLarge { teeth, diameter } => message!("it needs a pulley of {teeth} teeth with a diameter of {diameter}, which is larger than allowed", teeth, diameter),
            Self::NotInWidth { width } => message!("it is not available in a width of {width}", width),
            Self::PulleyTooSmall { teeth, diameter } => message!("it needs a pulley of {teeth} teeth with a pitch diameter of {diameter}, which is smaller than allowed", teeth, diameter),
            Self::ShaftLoad { teeth, load } => message!("on {teeth} teeth the shaft load is {load}, which is more than allowed", teeth = pair(teeth), load = about(load)),
            Self::TooFewTeeth { teeth, min, speed } if speed.rpm() == 0.0 => message!("the pulley has {teeth} teeth, but needs at least {min} at any speed", teeth, min),
            Self::TooFewTeeth { teeth, min, speed } => message!("the small pulley has {teeth} teeth, but needs at least {min} at {speed}", teeth, min, speed),
            Self::TooFastForAnyPulley { speed, max } => message!("the small pulley turns at {speed}, but the minimum number of teeth is known only up to {max}", speed, max),
            Self::BeltTooFast { speed, limit } => message!("the belt runs at {speed}, above the limit of {limit}", speed = about(speed), limit),
            Self::TeethOutsideTable { teeth, min, max } => message!("the small pulley has {teeth} teeth, but the rating table covers {min} to {max}", teeth, min, max),
            Self::TooFastForTable { teeth, speed, max } => message!("the small pulley turns at {speed}, but {teeth} teeth are rated only up to {max}", speed, teeth, max),
            Self::UnratedCell { teeth, speed } => message!("the rating table has no usable figure for {teeth} teeth at {speed}", teeth, speed),
            Self::NoWidthFactor { width } => message!("our catalogs give no width factor for {width}", width),
            Self::NoCommonWidth { teeth: [driver, driven] } => message!("pulleys of {driver} and {driven} teeth are not both sold in a usable width", driver, driven),
            Self::Bore { teeth, shaft, nearest } => message!("the pulley of {teeth} teeth does not fit a shaft of {shaft}; its nearest bore is {nearest}", teeth, shaft, nearest),
            Self::Centre { teeth: [driver, driven], belt_teeth, length, nearest } => message!("no belt gives the centre distance; the nearest is {nearest}, with {driver}/{driven} teeth and a belt of {belt_teeth} teeth ({length})", nearest, driver, driven, belt_teeth, length),
            Self::NoBeltLongEnough { teeth: [driver, driven] } => message!("no belt is long enough for pulleys of {driver}/{driven} teeth", driver, driven),
            Self::LengthOutsideTable { length, limit } => message!("a belt of {length} has no length factor; the nearest rated length is {limit}", length, limit),
            Self::GradeNotRated { grade, ordinary, needed } => message!("the belt must carry {needed} and an ordinary one carries {ordinary}, but we have no rating for its stronger grade {grade}; check the drive with the maker's basic rating", needed, ordinary, grade),
            Self::TooFewTeethBentBack { teeth, min } => message!("the pulley has {teeth} teeth, but needs at least {min} where an idler bends the belt backwards; use a larger pulley, or put the idler inside", teeth, min),
            Self::TooFewInMesh { teeth_in_mesh } => message!("only {teeth_in_mesh} teeth are in mesh, which is too few to rate; give the pulley more wrap", teeth_in_mesh),
            Self::TooWeak { teeth, width, rated, needed } => message!("on {teeth} teeth a {width} belt carries {rated}, but must carry {needed}", teeth = pair(teeth), width, rated, needed),
            Self::BelowPeak { teeth, width, rated, needed, is_stop } => message!("on {teeth} teeth a {width} belt carries {rated}, but the {peak} takes {needed}", teeth = pair(teeth), width, rated, peak = peak_name(is_stop), needed),
            Self::TooSoft { width, stiffness, needed } => message!("a {width} belt has a stiffness of {stiffness}, but the axis needs {needed}", width, stiffness, needed),
            Self::NoStiffness => message!("our catalogs give no stiffness for it; give its specific stiffness"),
        }
    }
}

/// `28/34`, or `28` for two alike.
fn pair([driver, driven]: [u32; 2]) -> String {
    if driver == driven {
        driver.to_string()
    } else {
        format!("{driver}/{driven}")
    }
}

pub(super) fn peak_name(is_stop: bool) -> &'static str {
    if is_stop { "sudden stop" } else { "peak load" }
}
