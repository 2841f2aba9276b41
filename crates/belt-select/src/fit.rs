//! Pulleys and belts that fit a space, with no load given.

use std::ops::RangeInclusive;

use belt_geometry::{OpenDrive, Profile, PulleyPair};

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::error::{Error, Limits};
use crate::input::centre::Centre;
use crate::input::ratio::{DEFAULT_RATIO_TOLERANCE, Ratio};
use crate::input::teeth::Teeth;
use crate::result::warning::Warning;
use crate::search::{self, MAX_RESULTS};
use crate::units::Length;

const DEFAULT_TEETH: RangeInclusive<u32> = 10..=120;
const DEFAULT_LIMIT: usize = 20;
/// Belts that one search may solve, which keeps it to a second or two.
const MAX_TRIALS: usize = 5_000_000;
const MOST_TEETH: Limits = Limits::new(3.0, 500.0, "");

/// What [`Catalogs::fits`] is to find.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let request = FitRequest::new(catalogs.profile("8MGT")?, 34.0 / 28.0, "510±10".parse()?)
///     .ratio_tolerance(0.001)
///     .teeth(Some(28), Some(40))
///     .listed_only()
///     .limit(1);
/// let fit = &catalogs.fits(&request)?[0];
/// assert_eq!((fit.teeth, fit.belt_teeth), ([28, 34], 160));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct FitRequest {
    profile: Profile,
    ratio: Ratio,
    centre: Centre,
    teeth: RangeInclusive<u32>,
    listed_only: bool,
    /// The user's, in place of any others.
    belts: Option<Vec<u32>>,
    pulleys: Option<Vec<u32>>,
    limit: usize,
}

/// A pair of pulleys and a belt.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// // Gates' worked example.
/// let belts = catalogs.belts_near(catalogs.profile("8MGT")?, [28, 34], "515".parse()?)?;
/// let fit = belts.iter().find(|fit| fit.belt_teeth == 160).unwrap();
/// assert_eq!((format!("{:.2}", fit.centre).as_str(), fit.belt_listed), ("515.94 mm", true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Fit {
    /// The first pulley's teeth, then the second's.
    pub teeth: [u32; 2],
    /// The second's teeth over the first's.
    pub ratio: f64,
    /// The belt's teeth.
    pub belt_teeth: u32,
    /// Its pitch length.
    #[cfg_attr(feature = "serde", serde(rename = "length_mm"))]
    pub length: Length,
    /// The exact centre distance.
    #[cfg_attr(feature = "serde", serde(rename = "centre_mm"))]
    pub centre: Length,
    /// Whether a catalog lists the belt for the profile.
    pub belt_listed: bool,
    /// Whether one lists both pulleys.
    pub pulleys_listed: bool,
    /// What to know before relying on it.
    pub warnings: Vec<Warning>,
}

impl FitRequest {
    /// Drives of this profile and ratio. With a range of centre distances, every belt within it is
    /// listed; with a single one, the nearest belt for each pair, if that is within 10 %.
    pub fn new(profile: Profile, ratio: f64, centre: Centre) -> Self {
        let ratio = Ratio {
            wanted: ratio,
            tolerance: DEFAULT_RATIO_TOLERANCE,
        };
        Self {
            profile,
            ratio,
            centre,
            teeth: DEFAULT_TEETH,
            listed_only: false,
            belts: None,
            pulleys: None,
            limit: DEFAULT_LIMIT,
        }
    }

    /// How far the ratio may be out, as a fraction from 0 to 0.5. The default is 0.02.
    #[must_use]
    pub fn ratio_tolerance(mut self, fraction: f64) -> Self {
        self.ratio.tolerance = fraction;
        self
    }

    /// The teeth that a pulley may have, within 3 to 500. The default is 10 to 120.
    #[must_use]
    pub fn teeth(mut self, min: Option<u32>, max: Option<u32>) -> Self {
        self.teeth = min.unwrap_or(*self.teeth.start())..=max.unwrap_or(*self.teeth.end());
        self
    }

    /// Keeps only belts and pulleys that a catalog lists.
    #[must_use]
    pub fn listed_only(mut self) -> Self {
        self.listed_only = true;
        self
    }

    /// Uses only the belts of these teeth, which then count as listed.
    #[must_use]
    pub fn belts(mut self, teeth: impl IntoIterator<Item = u32>) -> Self {
        self.belts = Some(ascending(teeth));
        self
    }

    /// Uses only the pulleys of these teeth, which then count as listed.
    #[must_use]
    pub fn pulleys(mut self, teeth: impl IntoIterator<Item = u32>) -> Self {
        self.pulleys = Some(ascending(teeth));
        self
    }

    /// Lists the first `limit`, or with 0 all, up to 100,000. The default is 20.
    #[must_use]
    pub fn limit(mut self, limit: usize) -> Self {
        self.limit = limit;
        self
    }

    /// The tooth form.
    pub fn profile(&self) -> Profile {
        self.profile
    }

    /// The second pulley's teeth over the first's.
    pub fn ratio(&self) -> f64 {
        self.ratio.wanted
    }

    /// The centre distances that will do.
    pub fn centre(&self) -> Centre {
        self.centre
    }

    fn validate(&self) -> Result<(), Error> {
        self.ratio.validate()?;
        self.centre.validate()?;
        let fewest = MOST_TEETH.check("min teeth", (*self.teeth.start()).into())?;
        let up_from_fewest = Limits::new(fewest, MOST_TEETH.max, "");
        up_from_fewest
            .check("max teeth", (*self.teeth.end()).into())
            .map(drop)
    }

    fn most(&self) -> usize {
        if self.limit == 0 {
            usize::MAX
        } else {
            self.limit
        }
    }

    fn most_per_pair(&self) -> usize {
        if self.centre.is_bare {
            1
        } else {
            self.most().min(MAX_RESULTS + 1)
        }
    }

    fn keep_best(&self, fits: &mut Vec<Fit>, keep: usize) {
        fits.sort_by_cached_key(|fit| {
            let error = self.centre.error(fit.centre.mm());
            // No mounting can tell centre distances within a tenth of a millimetre apart.
            let tenths = if self.centre.is_bare { error / 100 } else { 0 };
            let unlisted = [!fit.belt_listed, !fit.pulleys_listed];
            (
                tenths,
                unlisted,
                self.ratio.error(fit.teeth),
                fit.teeth,
                error,
                fit.belt_teeth,
            )
        });
        fits.truncate(keep);
    }
}

fn ascending(teeth: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut teeth = Vec::from_iter(teeth);
    teeth.sort_unstable();
    teeth.dedup();
    teeth
}

/// What any line of one profile lists.
struct Listing {
    catalogs: Catalogs,
    profile: Profile,
    lines: Vec<Line>,
    belts: Vec<u32>,
    pulleys: Vec<u32>,
}

impl Listing {
    fn new(catalogs: Catalogs, profile: Profile) -> Self {
        let lines: Vec<Line> = catalogs
            .lines()
            .filter(|line| line.profile().name() == profile.name())
            .chain(catalogs.any_make_of(profile))
            .collect();
        let [belts, pulleys] = [Line::listed_belts, Line::listed_pulleys]
            .map(|list| ascending(lines.iter().copied().flat_map(list)));
        Self {
            catalogs,
            profile,
            lines,
            belts,
            pulleys,
        }
    }

    /// With the user's parts in place of the catalogs'.
    fn for_request(catalogs: Catalogs, request: &FitRequest) -> Self {
        let listing = Self::new(catalogs, request.profile);
        Self {
            belts: request.belts.clone().unwrap_or(listing.belts),
            pulleys: request.pulleys.clone().unwrap_or(listing.pulleys),
            ..listing
        }
    }

    /// Those on either side of the preferred centre distance, and all within a range.
    fn near(
        &self,
        teeth: [u32; 2],
        centre: Centre,
        is_listed_only: bool,
    ) -> Result<Vec<Fit>, Error> {
        centre.validate()?;
        let pair = self.pair(teeth)?;
        pair.at_centre(centre.nominal())?;
        let teeth_at = |centre| (self.teeth_at(&pair, centre) + 1e-9) as u32;
        let shorter = teeth_at(centre.nominal());
        let next = self.belts.partition_point(|&listed| listed <= shorter);
        let listed = &self.belts[next.saturating_sub(1)..self.belts.len().min(next + 1)];
        let beside: Vec<u32> = listed
            .iter()
            .copied()
            .chain([shorter, shorter + 1])
            .collect();

        let range =
            (teeth_at(centre.min())..=teeth_at(centre.max()) + 1).filter(|_| !centre.is_bare);
        let belts = ascending(range.chain(beside.iter().copied())).into_iter();
        let fits = belts.filter_map(|belt| Some(self.fit(teeth, belt, pair.with_belt(belt).ok()?)));
        let is_wanted = |fit: &Fit| {
            (centre.miss(fit.centre.mm()) == 0.0 || beside.contains(&fit.belt_teeth))
                && (fit.belt_listed || !is_listed_only)
        };
        Ok(fits.filter(is_wanted).collect())
    }

    fn pair(&self, teeth: [u32; 2]) -> Result<PulleyPair, Error> {
        let flange = |teeth: u32| {
            let lists = self
                .lines
                .iter()
                .flat_map(|&line| line.0.pulleys.iter().map(move |list| (line, list)));
            lists
                .into_iter()
                .find_map(|(line, list)| PulleyRef::in_list(line, list, teeth).flange())
        };
        Ok(PulleyPair::new(self.profile, teeth)?.with_flanges(teeth.map(flange)))
    }

    fn fit(&self, teeth: [u32; 2], belt_teeth: u32, drive: OpenDrive) -> Fit {
        let in_mesh = Teeth::from(teeth).of_small(drive.teeth_in_mesh());
        Fit {
            teeth,
            ratio: Teeth::from(teeth).ratio(),
            belt_teeth,
            length: drive.length(),
            centre: drive.centre(),
            belt_listed: self.belts.binary_search(&belt_teeth).is_ok(),
            pulleys_listed: teeth
                .iter()
                .all(|teeth| self.pulleys.binary_search(teeth).is_ok()),
            warnings: Vec::from_iter(self.catalogs.review_mesh(in_mesh)),
        }
    }

    /// The belts that put one pair within the range: every listed one, and others near the ideal.
    fn fits_on(&self, teeth: [u32; 2], request: &FitRequest) -> Result<Vec<Fit>, Error> {
        let (pair, centre) = (self.pair(teeth)?, request.centre);
        let teeth_at = |centre| self.teeth_at(&pair, centre) as u32;
        let (first, last) = (teeth_at(centre.min()), teeth_at(centre.max()) + 1);
        let (ideal, reach) = (teeth_at(centre.nominal()), request.most_per_pair() as u32);

        let listed = self
            .belts
            .iter()
            .copied()
            .filter(|belt| (first..=last).contains(belt));
        let near = first.max(ideal.saturating_sub(reach))..=last.min(ideal + reach);
        let others = near.filter(|belt| {
            !request.listed_only
                && request.belts.is_none()
                && self.belts.binary_search(belt).is_err()
        });

        let solved = listed
            .chain(others)
            .filter_map(|belt| Some(self.fit(teeth, belt, pair.with_belt(belt).ok()?)));
        Ok(solved
            .filter(|fit| centre.miss(fit.centre.mm()) == 0.0)
            .collect())
    }

    /// The belt's teeth, unrounded, at a centre distance or where the pulleys part.
    fn teeth_at(&self, pair: &PulleyPair, centre: Length) -> f64 {
        pair.at_centre(centre)
            .map_or(pair.shortest_belt().into(), |drive| {
                drive.length().mm() / self.profile.pitch().mm()
            })
    }
}

impl Catalogs {
    /// Two pulleys of a profile, with the flanges that a catalog lists for them.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// // Gates' flanges are 75 and 91 mm.
    /// assert_eq!(catalogs.pulley_pair(catalogs.profile("8MGT")?, [28, 34])?.min_centre().mm(), 83.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// A number of teeth is out of range.
    pub fn pulley_pair(self, profile: Profile, teeth: [u32; 2]) -> Result<PulleyPair, Error> {
        Listing::new(self, profile).pair(teeth)
    }

    /// The whole-tooth belts on either side of a centre distance, the nearest listed ones, and
    /// every belt within a range; shortest first.
    ///
    /// ```
    /// let catalogs = belt_select::Catalogs::built_in();
    /// let belts = catalogs.belts_near(catalogs.profile("8MGT")?, [28, 34], "510±5".parse()?)?;
    /// let listed: Vec<f64> = belts.iter().filter(|fit| fit.belt_listed).map(|fit| fit.length.mm()).collect();
    /// assert_eq!(listed, [1224.0, 1280.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// A number is out of range, or the pulleys touch.
    pub fn belts_near(
        self,
        profile: Profile,
        teeth: [u32; 2],
        centre: Centre,
    ) -> Result<Vec<Fit>, Error> {
        Listing::new(self, profile).near(teeth, centre, false)
    }

    /// As [`belts_near`](Self::belts_near), from a request's profile, centre and parts.
    #[doc(hidden)]
    pub fn belts_for(self, teeth: [u32; 2], request: &FitRequest) -> Result<Vec<Fit>, Error> {
        let is_listed_only = request.listed_only || request.belts.is_some();
        Listing::for_request(self, request).near(teeth, request.centre, is_listed_only)
    }

    /// Whether any belt, and any pulley, is listed for a profile.
    #[doc(hidden)]
    pub fn lists(self, profile: Profile) -> [bool; 2] {
        let listing = Listing::new(self, profile);
        [!listing.belts.is_empty(), !listing.pulleys.is_empty()]
    }

    /// The pulley pairs and belts that give a ratio at a centre distance. A single centre
    /// distance orders them by nearness to 0.1 mm; then come listed parts, the ratio, and size.
    ///
    /// ```
    /// use belt_select::{Catalogs, FitRequest};
    /// let catalogs = Catalogs::built_in();
    /// let request = FitRequest::new(catalogs.profile("GT2")?, 1.0, "100".parse()?);
    /// assert_eq!(catalogs.fits(&request)?[0].centre.mm(), 100.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// A number is out of range, or more than 100,000 drives would be listed.
    pub fn fits(self, request: &FitRequest) -> Result<Vec<Fit>, Error> {
        request.validate()?;
        let listing = Listing::for_request(self, request);
        let is_free = !request.listed_only && request.pulleys.is_none();
        let is_wanted = |teeth: &u32| is_free || listing.pulleys.contains(teeth);
        let sizes: Vec<u32> = request.teeth.clone().filter(is_wanted).collect();
        let limit = request.most();

        let (mut fits, mut trials) = (Vec::new(), 0);
        for teeth in request.ratio.pairs(&sizes) {
            let mut own = listing.fits_on(teeth, request)?;
            trials += own.len();
            if trials > MAX_TRIALS {
                let message = "the search is too wide; lower the limit, or narrow the centre range, ratio tolerance or teeth";
                return Err(Error::invalid("limit", message));
            }
            request.keep_best(&mut own, request.most_per_pair());
            fits.append(&mut own);

            if fits.len() > MAX_RESULTS && limit > MAX_RESULTS {
                return Err(search::too_many_results());
            } else if fits.len() > 2 * limit.min(MAX_RESULTS) {
                request.keep_best(&mut fits, limit);
            }
        }
        request.keep_best(&mut fits, limit);
        Ok(fits)
    }
}
