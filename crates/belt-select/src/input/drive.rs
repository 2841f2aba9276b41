use crate::catalog::line::{Line, RatingSource};
use crate::error::{Error, Limits};
use crate::input::teeth::Teeth;
use crate::marking::{PartKind, Reading};
use crate::units::{Length, Power};

/// A drive that already exists, or is proposed, for [`check`](crate::Catalogs::check) to rate.
///
/// ```
/// use belt_select::{Catalogs, Drive, Length};
/// let catalogs = Catalogs::built_in();
/// let by_size = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// let by_marking = Drive::from_reading(catalogs.read_marking("8MGT-1280-12")?.only()?, [28, 34])?;
/// assert_eq!(by_size, by_marking);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Drive {
    pub(crate) line: Line,
    pub(crate) teeth: Teeth,
    pub(crate) belt_teeth: u32,
    pub(crate) width: Length,
    pub(crate) shafts: [Option<Length>; 2],
    pub(crate) basic_rating: Option<Power>,
    pub(crate) is_line_assumed: bool,
    /// A stronger grade that its marking names, and that its line is not.
    pub(crate) grade: Option<&'static str>,
    /// Whether its marking says that it is welded or spliced.
    pub(crate) is_joined: bool,
    pub(crate) stocked: Stocked,
    /// Whether the belt is cut from a roll.
    pub(crate) is_cut: bool,
}

/// Which parts are from the user's stock list, and so need no catalog to list them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Stocked {
    pub(crate) belt: bool,
    pub(crate) pulleys: bool,
}

impl Drive {
    /// A belt of `belt_teeth` and `width` on pulleys of `[driver, driven]` teeth.
    pub fn new(line: Line, teeth: [u32; 2], belt_teeth: u32, width: Length) -> Self {
        Self {
            line,
            teeth: teeth.into(),
            belt_teeth,
            width,
            shafts: [None; 2],
            basic_rating: None,
            is_line_assumed: false,
            grade: None,
            is_joined: false,
            stocked: Stocked::default(),
            is_cut: line.is_open_ended(),
        }
    }

    /// The belt that a marking describes, on pulleys of `[driver, driven]` teeth.
    ///
    /// # Errors
    /// The reading is not of a belt, lacks its length or width, or fits several lines or none.
    pub fn from_reading(reading: &Reading, teeth: [u32; 2]) -> Result<Self, Error> {
        let (PartKind::Belt, Some(belt_teeth), Some(width)) =
            (reading.kind, reading.teeth, reading.width)
        else {
            return Err(Error::invalid(
                "belt",
                format!("the marking reads as {reading}; give a belt with its length and width"),
            ));
        };
        let drive = Self::new(reading.line()?, teeth, belt_teeth, width);
        Ok(Self {
            is_line_assumed: !reading.names_line,
            grade: reading.grade,
            is_joined: reading.is_joined(),
            ..drive
        })
    }

    /// The driver's and the driven shaft's diameters, for bores, bushes and keyways.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
    /// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
    /// // Gates' worked example.
    /// let design = catalogs.check(&duty, &drive.shafts(Some(Length::from_mm(30.0)), None))?;
    /// assert!(matches!(design.faults[..], [Reason::Bore { .. }]), "bush 1108 takes up to 28 mm");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn shafts(mut self, driver: Option<Length>, driven: Option<Length>) -> Self {
        self.shafts = [driver, driven];
        self
    }

    /// Rates the drive from this figure rather than from a table. Give the maker's basic rating
    /// for the small pulley's teeth and speed, as printed for the line's
    /// [`reference_width`](Line::reference_width); the line's factors are then applied to it. On a
    /// line without width factors it is taken to be for the belt's own width.
    #[must_use]
    pub fn basic_rating(mut self, rating: Power) -> Self {
        self.basic_rating = Some(rating);
        self
    }

    /// The belt's line.
    pub fn line(&self) -> Line {
        self.line
    }

    /// The pulleys' teeth: `[driver, driven]`.
    pub fn teeth(&self) -> [u32; 2] {
        self.teeth.both()
    }

    /// The belt's teeth.
    pub fn belt_teeth(&self) -> u32 {
        self.belt_teeth
    }

    /// The belt's width.
    pub fn width(&self) -> Length {
        self.width
    }

    /// The shafts' diameters, where given: `[driver, driven]`.
    pub fn get_shafts(&self) -> [Option<Length>; 2] {
        self.shafts
    }

    /// The basic rating, if given.
    pub fn get_basic_rating(&self) -> Option<Power> {
        self.basic_rating
    }

    pub(crate) fn rating_source(&self) -> RatingSource {
        match self.basic_rating {
            Some(_) => RatingSource::Given,
            None => self.line.rating_source(),
        }
    }

    pub(crate) fn validate(mut self) -> Result<Self, Error> {
        self.line.require_endless()?;
        self.teeth.validate()?;
        Limits::BELT_TEETH.check("belt teeth", self.belt_teeth.into())?;
        Limits::POWER.check_given("basic rating", self.basic_rating.map(Power::kw))?;
        validate_shafts(self.shafts)?;
        self.width = Length::from_mm(self.line.require_width(self.width)?);
        Ok(self)
    }
}

pub(crate) fn validate_shafts([driver, driven]: [Option<Length>; 2]) -> Result<(), Error> {
    Limits::SIZE.check_given("driver shaft", driver.map(Length::mm))?;
    Limits::SIZE.check_given("driven shaft", driven.map(Length::mm))
}
