use belt_geometry::Profile;

use crate::units::Length;

/// A pulley for [`Catalogs::pulley`](crate::Catalogs::pulley) to work out.
///
/// ```
/// use belt_select::{Catalogs, Flanges, Length, PulleyRequest};
/// let catalogs = Catalogs::built_in();
/// let request = PulleyRequest::new(catalogs.profile("HTD 5M")?, 40)
///     .belt_width(Length::from_mm(15.0))
///     .flanges(Flanges::Both)
///     .bore(Length::from_mm(14.0))
///     .keyway();
/// assert_eq!(catalogs.pulley(&request)?.bore.unwrap().keyway_width, Some(Length::from_mm(5.0)));
/// # Ok::<(), belt_select::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct PulleyRequest {
    pub(super) profile: Profile,
    pub(super) teeth: u32,
    pub(super) belt_width: Option<Length>,
    pub(super) bore: Option<Length>,
    pub(super) has_keyway: bool,
    pub(super) clearance: Length,
    pub(super) flanges: Flanges,
    pub(super) steps_per_turn: Option<f64>,
}

/// The flanges of a pulley that is printed with its axis upright.
///
/// ```
/// assert_eq!(belt_select::Flanges::default(), belt_select::Flanges::None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flanges {
    /// No flange.
    #[default]
    None,
    /// The lower one.
    One,
    /// The lower and the upper one.
    Both,
}

impl PulleyRequest {
    /// A solid pulley with the catalog's groove and no flanges.
    pub fn new(profile: Profile, teeth: u32) -> Self {
        Self {
            profile,
            teeth,
            belt_width: None,
            bore: None,
            has_keyway: false,
            clearance: Length::from_mm(0.0),
            flanges: Flanges::None,
            steps_per_turn: None,
        }
    }

    /// The width of its belt. Without it, the pulley is only an outline.
    #[must_use]
    pub fn belt_width(mut self, width: Length) -> Self {
        self.belt_width = Some(width);
        self
    }

    /// The diameter of a round bore.
    #[must_use]
    pub fn bore(mut self, diameter: Length) -> Self {
        self.bore = Some(diameter);
        self
    }

    /// Gives the bore the standard keyway for its diameter.
    #[must_use]
    pub fn keyway(mut self) -> Self {
        self.has_keyway = true;
        self
    }

    /// Makes each groove this much wider and half as much deeper, for a printer. The default is 0.
    #[must_use]
    pub fn clearance(mut self, clearance: Length) -> Self {
        self.clearance = clearance;
        self
    }

    /// Its flanges.
    #[must_use]
    pub fn flanges(mut self, flanges: Flanges) -> Self {
        self.flanges = flanges;
        self
    }

    /// The motor's steps for one turn of the pulley, microsteps included.
    #[must_use]
    pub fn steps_per_turn(mut self, steps: f64) -> Self {
        self.steps_per_turn = Some(steps);
        self
    }
}
