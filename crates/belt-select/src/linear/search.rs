//! Tries each size of pulley for an axis.

use std::sync::Arc;

use belt_geometry::PulleyPair;
use belt_tables::Role;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::catalog::pulley::PulleyRef;
use crate::error::{Error, Limits};
use crate::input::centre::Centre;
use crate::input::duty::{CheckedDuty, Duty, Motion};
use crate::input::scope::Ends;
use crate::input::teeth::Teeth;
use crate::linear::open::{self, OpenBelt};
use crate::linear::stiffness::{self, Strands};
use crate::linear::{Axis, AxisDesign};
use crate::procedure::sizing::Sizing;
use crate::rating::lookup;
use crate::result::reason::Reason;
use crate::search::pair::{LineSearch, StiffWidths, Trial};
use crate::search::query::Row;
use crate::search::rank::Candidate;
use crate::search::supply::{self, Lengths, Supply};
use crate::units::{Length, Power, Speed, Stiffness, Torque};

/// How much longer than needed the axis may come out, so as to take a listed belt.
const SPARE_LENGTH: f64 = 0.25;
/// Ours: no belt with steel cords here is allowed a smaller pulley.
const FEWEST_TEETH: u32 = 10;

/// An [`Axis`] that has passed its checks.
pub(super) struct CheckedAxis<'a> {
    axis: &'a Axis,
    /// The effective tension in newtons.
    pub(super) pull: f64,
    /// The duty but for its speed, which goes by the pulley.
    pub(super) duty: CheckedDuty,
    /// What the limits on error and frequency ask for.
    needed: Option<Stiffness>,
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
        let duty = axis.starts.into_iter().fold(duty, Duty::starts_per_day);
        Ok(Self {
            axis,
            pull,
            duty: CheckedDuty {
                motion: Motion::Linear,
                ..duty.validate(catalogs)?
            },
            needed: stiffness::needed(axis, pull),
        })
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
        let stiff = match self
            .check_teeth(supply.line, teeth)
            .and_then(|()| self.stiff_widths(supply, teeth, centre))
        {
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
            first_alternate: 0,
            wants_alternates: false,
        };
        search.try_pair(&trial);
        if !search.has_found() {
            search.note_miss(&trial);
        }
        Ok(())
    }

    /// A line whose least teeth are unknown has nothing else to refuse a tiny pulley.
    fn check_teeth(&self, line: Line, teeth: u32) -> Result<(), Reason> {
        if !line.is_open_ended() || line.0.series(Role::MinTeeth).is_some() || teeth >= FEWEST_TEETH
        {
            return Ok(());
        }
        Err(Reason::TooFewTeeth {
            teeth,
            min: FEWEST_TEETH,
            speed: Speed::from_rpm(self.duty_on(line, teeth).rpm),
        })
    }

    /// On the shortest belt of whole teeth.
    fn stiff_widths(
        &self,
        supply: &Supply,
        teeth: u32,
        centre: Centre,
    ) -> Result<StiffWidths, Reason> {
        let (Some(needed), line) = (self.needed, supply.line) else {
            return Ok(StiffWidths::default());
        };
        let ideal = centre.min() * 2.0 / line.profile().pitch() + f64::from(teeth);
        let drive = PulleyPair::new(line.profile(), [teeth; 2])
            .and_then(|pair| pair.with_belt(libm::ceil(ideal) as u32));
        let drive = drive.map_err(|_| Reason::NoBeltLongEnough { teeth: [teeth; 2] })?;
        let strands = Strands::new(drive.length(), drive.centre(), self.axis.travel);

        let of_width = |&mm: &f64| {
            Some((
                mm,
                strands.least_stiffness(stiffness::specific(self.axis, line, mm)?.value),
            ))
        };
        let mut widths = supply.widths.iter().filter_map(of_width);
        let first = |is_it: &dyn Fn(Stiffness) -> bool| {
            widths
                .clone()
                .find(|&(_, own)| is_it(own))
                .map(|(mm, _)| mm)
        };
        let oversized_mm =
            first(&|own| stiffness::is_oversized(own, needed)).unwrap_or(f64::INFINITY);
        match first(&|own| own >= needed) {
            Some(least_mm) => Ok(StiffWidths {
                least_mm,
                oversized_mm,
            }),
            None => Err(widths
                .next_back()
                .map_or(Reason::NoStiffness, |(mm, stiffness)| Reason::TooSoft {
                    width: Length::from_mm(mm),
                    stiffness,
                    needed,
                })),
        }
    }

    pub(super) fn design(&self, row: &Row) -> Result<AxisDesign, Error> {
        let (profile, teeth) = (row.drive.line.profile(), row.drive.teeth.driver);
        let mut design = row.design(&Arc::new(self.duty_on(row.drive.line, teeth)))?;
        let open =
            (self.axis.ends == Ends::Open).then(|| OpenBelt::new(self.axis, self.pull, &design));
        if let Some(open) = &open {
            open.describe(self.needed, &mut design);
        }
        Ok(AxisDesign {
            motor_torque: Torque::from_nm(self.pull * profile.pitch_diameter(teeth).mm() / 2e3),
            travel_per_turn: profile.belt_length(teeth),
            design,
            open,
        })
    }
}
