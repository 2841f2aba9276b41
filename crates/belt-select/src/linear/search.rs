//! Tries each size of pulley for an axis.

use std::sync::Arc;

use belt_geometry::PulleyPair;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::error::{Error, Limits};
use crate::input::centre::Centre;
use crate::input::duty::{CheckedDuty, Duty, Load, Motion};
use crate::input::scope::Ends;
use crate::input::teeth::Teeth;
use crate::linear::open::{self, OpenBelt};
use crate::linear::stiffness::{self, Strands};
use crate::linear::{Axis, AxisDesign};
use crate::procedure::sizing::Sizing;
use crate::rating::{lookup, mass};
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::search::pair::{LineSearch, StiffWidths, Trial};
use crate::search::query::Row;
use crate::search::rank::Candidate;
use crate::search::supply::{self, Lengths, Supply};
use crate::units::{Force, Length, Mass, Power, Speed, Stiffness};

/// How much longer than needed the axis may come out, so as to take a listed belt.
const SPARE_LENGTH: f64 = 0.25;

/// An [`Axis`] that has passed its checks.
pub(super) struct CheckedAxis<'a> {
    axis: &'a Axis,
    /// The carriage's effective tension in newtons.
    pub(super) pull: f64,
    /// The duty but for its speed, which goes by the pulley.
    pub(super) duty: CheckedDuty,
}

impl<'a> CheckedAxis<'a> {
    pub(super) fn new(catalogs: Catalogs, axis: &'a Axis) -> Result<Self, Error> {
        let pull = axis.effective_tension()?;
        let speed =
            Limits::new(1e-4, 100.0, "m/s").check("speed", axis.speed.metres_per_second())?;
        Limits::new(0.1, 15e3, "mm").check("travel", axis.travel.mm())?;
        Limits::new(0.0, 4e3, "mm").check("carriage", axis.carriage.mm())?;
        Limits::PULLEY_TEETH.check_given("teeth", axis.teeth.map(f64::from))?;
        open::validate(axis)?;

        let duty = Duty::new(
            Power::from_kw(pull * speed / 1e3),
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
        Ok(Self { axis, pull, duty })
    }

    /// The effective tension in newtons and the moving mass, with a belt of this mass. The two
    /// strands of a loop balance each other, so its weight adds nothing on a slope.
    fn with_belt(&self, belt: Option<Mass>) -> (f64, Mass) {
        let belt = belt.unwrap_or(Mass::from_kg(0.0));
        (
            self.pull + (belt * self.axis.acceleration).newtons(),
            self.axis.mass + belt,
        )
    }

    /// What the limits on error and frequency ask of a belt of this mass.
    fn needed_stiffness(&self, belt: Option<Mass>) -> Option<Stiffness> {
        let (pull, moving) = self.with_belt(belt);
        stiffness::needed(self.axis, pull, moving)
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
        let envelope = |&width_mm: &f64| {
            let pulley = PulleyRef::new(supply.line, teeth, width_mm);
            if pulley.made.is_some() && !supply.has_no_list() {
                pulley.room_mm()
            } else {
                pulley.envelope_mm()
            }
        };
        let clear = self.axis.travel + self.axis.carriage;
        let least = clear + Length::from_mm(supply.widths.iter().map(envelope).fold(0.0, f64::max));
        Centre::at_least(least, least * (1.0 + SPARE_LENGTH))
    }

    /// Other pulleys, and then other belts, are tried only if nothing works without them.
    pub(super) fn search(&self, mut search: LineSearch<'_>) -> Result<Vec<Candidate>, Reason> {
        let (supply, line) = (search.supply, search.supply.line);
        let rated = line
            .0
            .ratings
            .first()
            .map_or(supply::open_teeth(line), |grid| lookup::rated_teeth(grid));
        let others = rated.filter(|&teeth| supply.takes_other_teeth && !supply.is_usual(teeth));
        let rounds = match self.axis.teeth {
            Some(teeth) => vec![vec![teeth]],
            None => vec![supply.usual_teeth.clone(), others.collect()],
        };
        for lengths in supply.passes() {
            for sizes in &rounds {
                if !search.has_found() {
                    sizes
                        .iter()
                        .try_for_each(|&teeth| self.try_pulley(&mut search, teeth, lengths))?;
                }
            }
        }
        search.finish(|| Reason::NotInStock)
    }

    fn try_pulley(
        &self,
        search: &mut LineSearch<'_>,
        teeth: u32,
        lengths: Lengths,
    ) -> Result<(), Reason> {
        let (supply, centre) = (search.supply, self.centre(search.supply, teeth));
        let stiff = match self.stiff_widths(supply, teeth, centre) {
            Ok(widths) => widths,
            Err(reason) => {
                search.note_limit(reason);
                return Ok(());
            }
        };
        let duty = self.duty_on(supply.line, teeth);
        let trial = Trial {
            teeth: Teeth::equal(teeth),
            pairing: supply.pairing(Teeth::equal(teeth)),
            lengths,
            sizing: &Sizing::new(supply.line, &duty)?,
            centre,
            ratio_error: 0,
            stiff,
            load_per_kg: self.axis.acceleration.metres_per_second_squared() / self.pull,
            first_alternate: 0,
            wants_alternates: false,
        };
        search.try_pair(&trial);
        if !search.has_found() {
            search.note_miss(&trial);
        }
        Ok(())
    }

    /// On the shortest belt of whole teeth.
    fn stiff_widths(
        &self,
        supply: &Supply,
        teeth: u32,
        centre: Centre,
    ) -> Result<StiffWidths, Reason> {
        let line = supply.line;
        if self.needed_stiffness(None).is_none() {
            return Ok(StiffWidths::default());
        }
        let ideal = centre.min() * 2.0 / line.profile().pitch() + f64::from(teeth);
        let drive = PulleyPair::new(line.profile(), [teeth; 2])
            .and_then(|pair| pair.with_belt(libm::ceil(ideal) as u32));
        let drive = drive.map_err(|_| Reason::NoBeltLongEnough { teeth: [teeth; 2] })?;
        let strands = Strands::new(drive.length(), drive.centre(), self.axis.travel);

        // Each width with its own stiffness, and the stiffness that its mass calls for.
        let of_width = |&mm: &f64| {
            let own = strands.least_stiffness(stiffness::specific(self.axis, line, mm)?.value);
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
            (Some(&(least_mm, ..)), _) => Ok(StiffWidths {
                least_mm,
                oversized_mm: oversized.map_or(f64::INFINITY, |&(mm, ..)| mm),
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
        let (pull, moving) = self.with_belt(belt_mass);
        let effective_tension = Force::from_newtons(pull);
        let power = effective_tension * self.axis.speed;
        let duty = CheckedDuty {
            load: Load::Power(power),
            kw: power.kw(),
            ..self.duty_on(line, teeth)
        };

        let mut design = row.design(&Arc::new(duty))?;
        let open =
            (self.axis.ends == Ends::Open).then(|| OpenBelt::new(self.axis, pull, moving, &design));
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
            design,
            open,
            belt_mass,
        })
    }
}
