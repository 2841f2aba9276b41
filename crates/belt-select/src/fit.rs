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
use crate::search::belts::{Belt, BeltList, NearestFirst};
use crate::search::{self, MAX_RESULTS};
use crate::tolerance::teeth_within;
use crate::units::Length;

const DEFAULT_TEETH: RangeInclusive<u32> = 10..=120;
const DEFAULT_LIMIT: usize = 20;
/// No mounting can tell centre distances apart that differ by fewer micrometres.
const SAME_CENTRE_MICROMETRES: u64 = 100;
const TEETH_LIMITS: Limits = Limits::new(3.0, 500.0, "");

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
        let fewest = TEETH_LIMITS.check("min teeth", (*self.teeth.start()).into())?;
        let up_from_fewest = Limits::new(fewest, TEETH_LIMITS.max, "");
        up_from_fewest
            .check("max teeth", (*self.teeth.end()).into())
            .map(drop)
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
        let lines = Vec::from_iter(catalogs.lines_of(profile));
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
        let teeth_at = |centre| teeth_within(self.teeth_at(&pair, centre));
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
            let mut lists = self
                .lines
                .iter()
                .flat_map(|&line| line.0.pulleys.iter().map(move |list| (line, list)));
            lists.find_map(|(line, list)| PulleyRef::in_list(line, list, teeth).flange())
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
            pulleys_listed: self.lists_both(teeth),
            warnings: Vec::from_iter(self.catalogs.review_mesh(in_mesh)),
        }
    }

    fn lists_both(&self, teeth: [u32; 2]) -> bool {
        teeth
            .iter()
            .all(|teeth| self.pulleys.binary_search(teeth).is_ok())
    }

    /// The listed belts, and then any others that the request allows.
    fn belt_lists(&self, request: &FitRequest) -> impl Iterator<Item = BeltList<'_>> + use<'_> {
        let takes_others = !request.listed_only && request.belts.is_none();
        let others = takes_others.then_some(BeltList::AllBut(&self.belts));
        std::iter::once(BeltList::Only(&self.belts)).chain(others)
    }

    /// The belts of a list that put one pair within the range, the nearest first.
    fn fits_on<'a>(
        &'a self,
        teeth: [u32; 2],
        list: BeltList<'a>,
        centre: Centre,
    ) -> impl Iterator<Item = Fit> + 'a {
        let belts = move |pair| NearestFirst::new(pair, self.profile.pitch(), list, centre);
        let belts = self.pair(teeth).into_iter().flat_map(belts);
        belts.map(move |Belt { teeth: belt, drive }| self.fit(teeth, belt, drive))
    }

    /// For a single centre distance: each pair's nearest belt, the nearest first.
    fn nearest_of_each(&self, pairs: &[[u32; 2]], request: &FitRequest) -> Vec<Fit> {
        let order = |fit: &Fit| {
            let error = request.centre.error(fit.centre.mm());
            (error / SAME_CENTRE_MICROMETRES, !fit.belt_listed)
        };
        let nearest = |&teeth: &[u32; 2]| {
            let lists = self.belt_lists(request);
            let firsts = lists.filter_map(|list| self.fits_on(teeth, list, request.centre).next());
            firsts.min_by_key(order)
        };
        let mut fits: Vec<Fit> = pairs.iter().filter_map(nearest).collect();
        fits.sort_by_key(order);
        fits
    }

    /// The belt's teeth, unrounded, at a centre distance or where the pulleys just clear each other.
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
        let mut pairs: Vec<[u32; 2]> = request.ratio.pairs(&sizes).collect();
        pairs.sort_by_cached_key(|&teeth| {
            (
                !listing.lists_both(teeth),
                request.ratio.error(teeth),
                teeth,
            )
        });

        let limit = match request.limit {
            limit @ 1..=MAX_RESULTS => limit,
            _ => MAX_RESULTS + 1,
        };
        let fits: Vec<Fit> = if request.centre.is_bare {
            let nearest = listing.nearest_of_each(&pairs, request);
            nearest.into_iter().take(limit).collect()
        } else {
            let lists = listing.belt_lists(request);
            let each = lists.flat_map(|list| pairs.iter().map(move |&teeth| (teeth, list)));
            let fits = each.flat_map(|(teeth, list)| listing.fits_on(teeth, list, request.centre));
            fits.take(limit).collect()
        };
        match fits.len() > MAX_RESULTS {
            true => Err(search::too_many_results()),
            false => Ok(fits),
        }
    }
}
