//! Tries each size of pulley for an axis.

use std::rc::Rc;
use std::sync::Arc;

use belt_geometry::PulleyPair;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::error::{Error, Limits};
use crate::input::centre::Centre;
use crate::input::duty::{CheckedDuty, Duty, Load, Motion};
use crate::input::scope::Ends;
use crate::input::steps_per_turn::StepsPerTurn;
use crate::input::teeth::Teeth;
use crate::linear::open::{self, OpenBelt};
use crate::linear::stiffness::{self, Strands};
use crate::linear::{Axis, AxisDesign};
use crate::procedure::sizing::Sizing;
use crate::rating::mass;
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::search::list::{LineSearch, Ranking, Row};
use crate::search::miss::{Miss, NearestMiss, Obstacle};
use crate::search::pair::{AxisNeeds, RatedPair, Trial};
use crate::search::queue::Queue;
use crate::search::rank::Merit;
use crate::search::request::Sort;
use crate::search::supply::{Lengths, Pairing, Supply, Width};
use crate::units::{Force, Length, Mass, Power, Speed, Stiffness};

/// How much longer than needed the axis may come out, so as to take a listed belt.
const SPARE_LENGTH: f64 = 0.25;

/// An [`Axis`] that has passed its checks.
pub(super) struct CheckedAxis<'a> {
    axis: &'a Axis,
    /// The carriage's effective tension in newtons.
    pub(super) effective_tension: f64,
    /// The duty but for its speed, which goes by the pulley.
    pub(super) duty: CheckedDuty,
    steps_per_turn: Option<StepsPerTurn>,
}

impl<'a> CheckedAxis<'a> {
    pub(super) fn new(catalogs: Catalogs, axis: &'a Axis) -> Result<Self, Error> {
        let steps_per_turn = StepsPerTurn::checked(axis.steps_per_turn)?;
        let effective_tension = axis.effective_tension()?;
        let speed =
            Limits::new(1e-4, 100.0, "m/s").check("speed", axis.speed.metres_per_second())?;
        Limits::new(0.1, 15e3, "mm").check("travel", axis.travel.mm())?;
        Limits::new(0.0, 4e3, "mm").check("carriage", axis.carriage.mm())?;
        Limits::PULLEY_TEETH.check_given("teeth", axis.teeth.map(f64::from))?;
        open::validate(axis)?;

        let duty = Duty::new(
            Power::from_kw(effective_tension * speed / 1e3),
            Speed::from_rpm(1.0),
            axis.service.clone(),
        );
        let mut duty = axis
            .starts
            .into_iter()
            .fold(duty, Duty::starts_per_day)
            .validate(catalogs)?;
        duty.motion = Motion::Linear;
        duty.holds_load |= axis.incline.degrees() != 0.0;
        Ok(Self {
            axis,
            effective_tension,
            duty,
            steps_per_turn,
        })
    }

    /// The effective tension in newtons and the moving mass, with a belt of this mass. The two
    /// strands of a loop balance each other, so its weight adds nothing on a slope.
    fn with_belt(&self, belt: Option<Mass>) -> (f64, Mass) {
        let belt = belt.unwrap_or(Mass::from_kg(0.0));
        (
            self.effective_tension + (belt * self.axis.acceleration).newtons(),
            self.axis.mass + belt,
        )
    }

    /// What the limits on error and frequency ask of a belt of this mass.
    fn needed_stiffness(&self, belt: Option<Mass>) -> Option<Stiffness> {
        let (effective_tension, moving) = self.with_belt(belt);
        stiffness::needed(self.axis, effective_tension, moving)
    }

    fn duty_on(&self, line: Line, teeth: u32) -> CheckedDuty {
        let rpm =
            self.axis.speed.metres_per_second() * 60e3 / line.profile().belt_length(teeth).mm();
        CheckedDuty {
            rpm,
            ..self.duty.clone()
        }
    }

    /// From where the carriage just clears the pulleys, in any of the supply's widths.
    fn centre(&self, supply: &Supply, teeth: u32) -> Centre {
        let envelope = |width: &Width| {
            let pulley = PulleyRef::new(supply.line, teeth, width.mm);
            if pulley.made.is_some() && !supply.has_no_list() {
                pulley.room_mm()
            } else {
                pulley.envelope_mm()
            }
        };
        let clear = self.axis.travel + self.axis.carriage;
        let min = clear + Length::from_mm(supply.widths.iter().map(envelope).fold(0.0, f64::max));
        Centre::at_least(min, min * (1.0 + SPARE_LENGTH))
    }

    pub(super) fn ranking(&self, lines: &[Line]) -> Ranking<AxisSearch<'_>> {
        Ranking::new(lines, Sort::Best, [None; 2], |line| {
            let supply = Supply::of(line, &self.axis.scope, self.axis.ends)?;
            Sizing::new(line, &self.duty)?;
            Ok(AxisSearch { axis: self, supply })
        })
    }

    /// Clamps and idlers are made for the common widths, so an axis takes a narrower belt only if the
    /// user's limits or stock leave it no other.
    fn narrowest_common_mm(&self, supply: &Supply) -> f64 {
        let (line, scope) = (supply.line, &self.axis.scope);
        let is_common = |&mm: &f64| line.is_common_width(mm) && scope.allows_width(mm);
        let mut widths = supply.widths.iter().map(|width| width.mm);
        let is_free = scope.stock.is_none() && !line.is_open_ended() && !line.has_own_belts();
        widths.find(is_common).filter(|_| is_free).unwrap_or(0.0)
    }

    /// What the belt's own mass and the limits on stretch ask, on the shortest belt of whole teeth.
    fn needs(&self, supply: &Supply, teeth: u32, centre: Centre) -> Result<AxisNeeds, Reason> {
        let line = supply.line;
        let needs = AxisNeeds {
            load_per_kg: self.axis.acceleration.metres_per_second_squared()
                / self.effective_tension,
            min_width_mm: self.narrowest_common_mm(supply),
            ..AxisNeeds::default()
        };
        if self.needed_stiffness(None).is_none() {
            return Ok(needs);
        }
        let ideal = centre.min() * 2.0 / line.profile().pitch() + f64::from(teeth);
        let drive = PulleyPair::new(line.profile(), [teeth; 2])
            .and_then(|pair| pair.with_belt(libm::ceil(ideal) as u32));
        let drive = drive.map_err(|_| Reason::NoBeltLongEnough { teeth: [teeth; 2] })?;
        let strands = Strands::new(drive.length(), drive.centre(), self.axis.travel);

        // Each width with its own stiffness, and the stiffness that its mass calls for.
        let of_width = |&Width { mm, .. }: &Width| {
            let own = strands.min_stiffness(stiffness::specific(self.axis, line, mm)?.value);
            Some((
                mm,
                own,
                self.needed_stiffness(mass::of_belt(line, mm, drive.length()))?,
            ))
        };
        let widths = Vec::from_iter(supply.widths.iter().filter_map(of_width));
        let oversized = widths
            .iter()
            .find(|&&(_, own, needed)| stiffness::is_oversized(own, needed));
        let stiff_enough = widths
            .iter()
            .rev()
            .take_while(|(_, own, needed)| own >= needed);
        match (stiff_enough.last(), widths.last()) {
            (Some(&(min_width_mm, ..)), _) => Ok(AxisNeeds {
                min_width_mm: min_width_mm.max(needs.min_width_mm),
                oversized_width_mm: oversized.map_or(f64::INFINITY, |&(mm, ..)| mm),
                ..needs
            }),
            (None, Some(&(mm, stiffness, needed))) => Err(Reason::TooSoft {
                width: Length::from_mm(mm),
                stiffness,
                needed,
            }),
            (None, None) => Err(Reason::NoStiffness),
        }
    }

    pub(super) fn design(&self, row: &Row) -> Result<AxisDesign, Error> {
        let (line, teeth) = (row.drive.line, row.drive.teeth.driver);
        let profile = line.profile();
        let belt_mass = mass::of_belt(
            line,
            row.drive.width.mm(),
            profile.belt_length(row.drive.belt_teeth),
        );
        let (newtons, moving) = self.with_belt(belt_mass);
        let effective_tension = Force::from_newtons(newtons);
        let power = effective_tension * self.axis.speed;
        let duty = CheckedDuty {
            load: Load::Power(power),
            kw: power.kw(),
            ..self.duty_on(line, teeth)
        };

        let mut design = row.design(&Arc::new(duty))?;
        let open = (self.axis.ends == Ends::Open)
            .then(|| OpenBelt::new(self.axis, newtons, moving, &design));
        if let Some(open) = &open {
            open.describe(self.needed_stiffness(belt_mass), &mut design);
        }
        if belt_mass.is_none() && self.axis.acceleration.metres_per_second_squared() > 0.0 {
            design.add_warnings([Warning::BeltMassLeftOut]);
        }
        Ok(AxisDesign {
            effective_tension,
            motor_torque: effective_tension * (profile.pitch_diameter(teeth) / 2.0),
            travel_per_turn: profile.belt_length(teeth),
            steps_per_mm: self
                .steps_per_turn
                .map(|steps| steps.per_mm(profile.belt_length(teeth))),
            design,
            open,
            belt_mass,
        })
    }
}

/// One line's search for an axis. Its pulleys are few, so it tries them all and has no branches.
pub(super) struct AxisSearch<'a> {
    axis: &'a CheckedAxis<'a>,
    supply: Rc<Supply>,
}

impl AxisSearch<'_> {
    /// The belts and the sizes of pulley to try together: the usual ones first.
    fn rounds(&self) -> impl Iterator<Item = (Lengths, Vec<u32>)> {
        let supply = &self.supply;
        let rated = supply.ratings.teeth();
        let others = rated.filter(|&teeth| supply.takes_other_teeth && !supply.is_usual(teeth));
        let sizes = match self.axis.axis.teeth {
            Some(teeth) => vec![vec![teeth]],
            None => vec![supply.usual_teeth.clone(), others.collect()],
        };
        let with_each = move |lengths| sizes.clone().into_iter().map(move |sizes| (lengths, sizes));
        supply.lengths().flat_map(with_each)
    }

    fn with_trial<T>(&self, teeth: u32, run: impl FnOnce(Trial<'_>) -> T) -> Result<T, Reason> {
        let (axis, supply) = (self.axis, &*self.supply);
        let (centre, duty) = (axis.centre(supply, teeth), axis.duty_on(supply.line, teeth));
        Ok(run(Trial {
            supply,
            scope: &axis.axis.scope,
            shafts: [None; 2],
            sizing: &Sizing::new(supply.line, &duty)?,
            teeth: Teeth::equal(teeth),
            centre,
            axis: axis.needs(supply, teeth, centre)?,
        }))
    }
}

/// Adds the pulley's shortest belts that work, up to the first that can be fitted.
fn add_drives(trial: Trial<'_>, lengths: Lengths, queue: &mut Queue) -> Option<Merit> {
    let pairing = match trial.supply.is_usual(trial.teeth.driver) {
        true => Pairing::Usual,
        false => Pairing::OtherSmall,
    };
    let mut ideal = Merit::ideal(trial.supply, lengths, pairing);
    let pair = RatedPair::within_limits(trial)?;
    trial.belts(lengths)?.find_map(|belt| {
        let found = pair.add_drives(&belt, &ideal, queue)?;
        ideal.nearer_choices += 1;
        (!found.flaws.cannot_be_fitted).then_some(found)
    })
}

impl LineSearch for AxisSearch<'_> {
    fn supply(&self) -> &Rc<Supply> {
        &self.supply
    }

    /// Other pulleys, and then other belts, are tried only if nothing works without them.
    fn start(&self, queue: &mut Queue) {
        for (lengths, sizes) in self.rounds() {
            for teeth in sizes {
                // A pulley that cannot be tried is for `nearest_miss` to explain.
                let _ = self.with_trial(teeth, |trial| add_drives(trial, lengths, queue));
            }
            if queue.has_had_drive() {
                return;
            }
        }
    }

    fn nearest_miss(&self) -> Reason {
        let mut nearest = NearestMiss::default();
        for (lengths, sizes) in self.rounds() {
            for teeth in sizes {
                let miss = self.with_trial(teeth, |trial| Miss::of_pair(trial, lengths));
                nearest
                    .consider(miss.unwrap_or_else(|reason| Miss::new(Obstacle::TooWeak, reason)));
            }
        }
        nearest.reason().unwrap_or(Reason::NotInStock)
    }
}
