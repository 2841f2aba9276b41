//! Two drives in series, on a middle shaft.
//!
//! Unlike the search for one drive, this one is not exhaustive.
//!
//! 1. [`splits`] proposes ratios for the second stage, the likeliest first.
//! 2. For each, [`search`] takes the best few second stages, and for each of those the best few first
//!    stages that complete the ratio. Each [`stage`] is an ordinary search under its own duty.
//! 3. [`list`] orders the pairs of stages by their [`rank`], and checks both again at their true speeds.
//!
//! Only if that gives no train is every split tried.

mod list;
mod rank;
mod search;
mod splits;
mod stage;

use crate::catalog::Catalogs;
use crate::catalog::pulley::Pulley;
use crate::design::Design;
use crate::error::Error;
use crate::result::reason::Rejection;
use crate::result::warning::Warning;
use crate::search::request::Request;
use crate::train::stage::TrainSearch;
use crate::units::{Force, Length, Speed, Torque};

/// Where a train's output shaft is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arrangement {
    /// Anywhere.
    #[default]
    Free,
    /// Back on the input's axis, so that the two belts share one centre distance.
    Coaxial,
}

/// Two stages, each of which passes its own check.
///
/// ```
/// # use belt_select::*;
/// let duty = Duty::new(Power::from_kw(0.75), Speed::from_rpm(1450.0), Service::factor(1.6));
/// let request = Request::new(duty, 15.0, "400".parse()?);
/// let train = &Catalogs::built_in().select_trains(&request, Arrangement::Free)?.trains[0];
/// assert!((train.ratio / 15.0 - 1.0).abs() <= 0.02 && train.stages.iter().all(|stage| stage.ok));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Train {
    /// Input speed over output speed.
    pub ratio: f64,
    /// The drive from the input, and then the one to the output. Each carries the whole power.
    pub stages: [Design; 2],
    /// The middle shaft's speed.
    #[cfg_attr(feature = "serde", serde(rename = "middle_rpm"))]
    pub middle_speed: Speed,
    /// The running torque between its two pulleys.
    #[cfg_attr(feature = "serde", serde(rename = "middle_torque_nm"))]
    pub middle_torque: Torque,
    /// The greatest load on it: both stages' greatest, pulling the same way.
    #[cfg_attr(feature = "serde", serde(rename = "middle_shaft_load_max_n"))]
    pub middle_shaft_load_max: Option<Force>,
    /// The second stage's centre distance less the first's.
    #[cfg_attr(feature = "serde", serde(rename = "centre_difference_mm"))]
    pub centre_difference: Length,
    /// Whether a coaxial train's centres differ by more than its belts can stretch within their
    /// tension ranges, so that the one with the longer centre distance needs a tensioner.
    pub needs_tensioner: bool,
    /// Where its output is.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub arrangement: Arrangement,
}

/// The trains that a search found.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct TrainSelection {
    /// In the order asked for.
    pub trains: Vec<Train>,
    /// If there is none, what stopped each line in the heavier stage of an even split.
    pub rejected: Vec<Rejection>,
}

impl Train {
    fn new(mut stages: [Design; 2], arrangement: Arrangement, needs_tensioner: bool) -> Self {
        let centre_difference = stages[1].centre - stages[0].centre;
        let longer = &mut stages[usize::from(centre_difference.mm() > 0.0)];
        longer.add_warnings(needs_tensioner.then_some(Warning::NeedsTensioner {
            difference: centre_difference.abs(),
        }));
        let [first, second] = &stages;
        Self {
            ratio: first.ratio * second.ratio,
            middle_speed: first.driven_speed,
            middle_torque: first.power / first.driven_speed,
            middle_shaft_load_max: first
                .shaft_load_max
                .zip(second.shaft_load_max)
                .map(|(one, other)| one + other),
            centre_difference,
            needs_tensioner,
            stages,
            arrangement,
        }
    }

    /// Each pulley on the middle shaft must miss the far shaft of the other stage.
    fn clears_its_shafts(&self) -> bool {
        let [first, second] = &self.stages;
        let radius =
            |pulley: &Pulley| pulley.flange_diameter.unwrap_or(pulley.pitch_diameter) / 2.0;
        radius(&first.driven_pulley) < second.centre && radius(&second.driver_pulley) < first.centre
    }
}

impl Catalogs {
    /// Finds two drives in series that do a duty. The request's ratio and its tolerance are for the
    /// whole; its centre distance, limits, idlers and service hold for each stage.
    ///
    /// It tries the likeliest splits of the ratio, and every split only if those give nothing.
    ///
    /// # Errors
    /// An input is out of range or unknown. Finding nothing is no error.
    pub fn select_trains(
        self,
        request: &Request,
        arrangement: Arrangement,
    ) -> Result<TrainSelection, Error> {
        let search = TrainSearch::new(self, request, arrangement)?;
        let trains = search.trains();
        let rejected = trains.is_empty().then(|| search.obstacles()).flatten();
        Ok(TrainSelection {
            trains,
            rejected: rejected.unwrap_or_default(),
        })
    }

    /// The first that [`select_trains`](Self::select_trains) gives, without asking what stopped any line.
    #[doc(hidden)]
    pub fn first_train(
        self,
        request: &Request,
        arrangement: Arrangement,
    ) -> Result<Option<Train>, Error> {
        let trains = TrainSearch::new(self, request, arrangement)?.trains();
        Ok(trains.into_iter().next())
    }
}
