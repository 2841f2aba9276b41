use std::fmt;

use belt_text::brief;

use crate::catalog::bore::{NearestBore, Seat};
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::units::{Length, Power, Speed, Stiffness, Velocity, in_words};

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
    /// Not given any more: a speed past the table of least teeth gets a warning.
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
            Self::TooFewInMesh { .. } => "too-few-in-mesh",
            Self::TooWeak { .. } => "too-weak",
            Self::BelowPeak { .. } => "below-peak",
            Self::LineNotNamed => "line-not-named",
            Self::TooSoft { .. } => "too-soft",
            Self::NoStiffness => "no-stiffness",
        }
    }

    /// Checks that a pulley takes its shaft.
    pub(crate) fn check_bore(pulley: &PulleyRef, shaft: Length) -> Result<Seat, Self> {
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

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoRating => f.write_str(
                "no catalog here prints its rating; check a drive with the maker's basic rating",
            ),
            Self::NotStrict => {
                f.write_str("its rating is borrowed, or its maker lists no stock here")
            }
            Self::NotInStock => {
                f.write_str("the stock list has no usable belt, or no pulley, for it")
            }
            Self::NoServiceFactor => {
                f.write_str("its tables have no service factor for this duty; give one")
            }
            Self::TooWide { narrowest } => {
                write!(f, "it needs a belt {narrowest} wide, which is wider than allowed")
            }
            Self::Ratio {
                nearest: [driver, driven],
            } => {
                let ratio = brief(f64::from(driven) / f64::from(driver));
                write!(
                    f,
                    "no pulley pair gives the ratio; the nearest is {driver}/{driven} teeth ({ratio})"
                )
            }
            Self::PulleyTooLarge { teeth, diameter } => write!(
                f,
                "it needs a pulley of {teeth} teeth and {diameter:.1}, which is larger than allowed"
            ),
            Self::TooFewTeeth { teeth, min, speed } if speed.rpm() == 0.0 => {
                write!(f, "the pulley has {teeth} teeth, but needs at least {min} at any speed")
            }
            Self::TooFewTeeth { teeth, min, speed } => {
                write!(
                    f,
                    "the small pulley has {teeth} teeth, but needs at least {min} at {speed}"
                )
            }
            Self::TooFastForAnyPulley { speed, max } => write!(
                f,
                "the small pulley turns at {speed}, but the table of least teeth ends at {max}"
            ),
            Self::BeltTooFast { speed, limit } => {
                write!(f, "the belt runs at {speed:.1}, above the limit of {limit}")
            }
            Self::TeethOutsideTable { teeth, min, max } => {
                write!(
                    f,
                    "the small pulley has {teeth} teeth, but the table rates {min} to {max}"
                )
            }
            Self::TooFastForTable { teeth, speed, max } => write!(
                f,
                "the small pulley turns at {speed}, but {teeth} teeth are rated only up to {max}"
            ),
            Self::UnratedCell { teeth, speed } => write!(
                f,
                "the rating for {teeth} teeth at {speed} needs a cell that is blank or withdrawn"
            ),
            Self::NoWidthFactor { width } => {
                write!(f, "no catalog prints a factor for a width of {width}")
            }
            Self::NoCommonWidth {
                teeth: [driver, driven],
            } => write!(
                f,
                "pulleys of {driver} and {driven} teeth are not both to be had in a usable width"
            ),
            Self::Bore {
                teeth,
                shaft,
                nearest,
            } => write!(
                f,
                "the pulley of {teeth} teeth takes no {shaft} shaft; the nearest it takes is {nearest}"
            ),
            Self::Centre {
                teeth: [driver, driven],
                belt_teeth,
                length,
                nearest,
            } => write!(
                f,
                "no belt gives the centre distance; the nearest is {nearest:.1}, with {driver}/{driven} teeth and a belt of {belt_teeth} teeth ({length})"
            ),
            Self::NoBeltLongEnough {
                teeth: [driver, driven],
            } => {
                write!(
                    f,
                    "no belt is long enough for pulleys of {driver}/{driven} teeth"
                )
            }
            Self::LengthOutsideTable { length, limit } => write!(
                f,
                "a belt of {length} has no length factor; the nearest rated length is {limit}"
            ),
            Self::TooFewInMesh { teeth_in_mesh } => {
                write!(
                    f,
                    "teeth in mesh are only {teeth_in_mesh}, too few to rate; add wrap"
                )
            }
            Self::TooWeak { teeth, width, rated, needed } => {
                let [rated, needed] = [rated, needed].map(in_words);
                write!(f, "on {} teeth a {width} belt carries {rated}, but must carry {needed}", pair(teeth))
            }
            Self::BelowPeak { teeth, width, rated, needed, is_stop } => {
                let (teeth, peak) = (pair(teeth), peak_name(is_stop));
                let [rated, needed] = [rated, needed].map(in_words);
                write!(f, "on {teeth} teeth a {width} belt carries {rated}, but the {peak} is {needed}")
            }
            Self::TooSoft { width, stiffness, needed } => write!(f, "a {width} belt gives {stiffness}, but the axis needs {needed}"),
            Self::NoStiffness => f.write_str("no stiffness is in print for it; give its specific stiffness"),
            Self::LineNotNamed => f.write_str("it is a premium belt, and the stock list names only the profile; give the line there"),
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
    if is_stop { "sudden stop" } else { "peak" }
}
