//! The first choice for one row.

use belt_page::failure::Result;
use belt_page::input::Inputs;
use belt_page::input::fields::{HOURS, MACHINE, MOTOR, SERVICE_FACTOR};
use belt_page::request::{self, Finder};
use belt_select::{Arrangement, Design, Rejection, Request, Train, WarningLevel};

use super::duties::Duty;

/// Up to this ratio a second stage is seldom the cure, and a long sheet is spared the search.
const STEEP_RATIO: f64 = 4.0;

pub(super) struct Designer(pub(super) Finder);

pub(super) enum Found {
    Drive(Box<Design>),
    Train(Box<Train>),
}

/// What was found, or why there is nothing.
type Outcome = Result<Found, String>;

impl Found {
    pub(super) fn stages(&self) -> &[Design] {
        match self {
            Self::Drive(design) => std::slice::from_ref(design),
            Self::Train(train) => &train.stages,
        }
    }

    pub(super) fn has_hazard(&self) -> bool {
        let mut levels = self.stages().iter().flat_map(|stage| &stage.warning_levels);
        levels.any(|&level| level == WarningLevel::Hazard)
    }

    pub(super) fn drive(&self) -> Option<&Design> {
        self.stages().first().filter(|_| self.train().is_none())
    }

    pub(super) fn train(&self) -> Option<&Train> {
        match self {
            Self::Drive(_) => None,
            Self::Train(train) => Some(train),
        }
    }
}

impl Designer {
    /// By the row's machine or by its own service factor, whichever is the more severe.
    pub(super) fn best(&self, duty: Duty) -> Result<Outcome> {
        let Duty {
            mut inputs,
            own_factor,
            ..
        } = duty;
        let by_machine = self.first(&inputs)?;
        let Some(stated) = own_factor else {
            return Ok(by_machine);
        };
        let factor = stated.need(&SERVICE_FACTOR)?;
        if by_machine
            .iter()
            .flat_map(Found::stages)
            .all(|design| design.service_factor >= factor)
        {
            return Ok(by_machine);
        }
        inputs.remove(&[&MACHINE, &MOTOR, &HOURS]);
        inputs.fall_back_on(&stated, |_| true);
        self.first(&inputs)
    }

    fn first(&self, inputs: &Inputs) -> Result<Outcome> {
        let request = self.0.request(inputs)?.limit(1);
        if let Some(arrangement) = request::arrangement(inputs)? {
            let mut found = self.0.catalogs.select_trains(&request, arrangement)?;
            let train = found.trains.pop().map(Box::new);
            return Ok(train
                .map(Found::Train)
                .ok_or_else(|| why_none(&found.rejected, &request)));
        }
        if let Some(design) = self.0.catalogs.first_choice(&request)? {
            return Ok(Ok(Found::Drive(Box::new(design))));
        }
        let rejected = self.0.catalogs.select(&request)?.rejected;
        Ok(Err(why_none(&rejected, &request) + self.hint(&request)))
    }

    fn hint(&self, request: &Request) -> &'static str {
        let is_steep = request.ratio().max(request.ratio().recip()) > STEEP_RATIO;
        let trains = || self.0.catalogs.first_train(request, Arrangement::Free);
        if is_steep && trains().is_ok_and(|train| train.is_some()) {
            "; two stages would work, so try --stages 2"
        } else {
            ""
        }
    }
}

fn why_none(rejected: &[Rejection], request: &Request) -> String {
    request::nearest_miss(rejected, Some(request.centre())).map_or("no drive fits".into(), |miss| {
        format!("no drive fits; {}: {}", miss.line.name(), miss.reason)
    })
}
