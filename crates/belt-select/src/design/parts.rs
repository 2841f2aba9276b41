//! A drive's belt and pulleys as things to buy and mount.

use belt_tables::{Figure, Role};

use crate::catalog::availability::Availability;
use crate::catalog::bore::Seat;
use crate::catalog::pulley::{Pulley, PulleyRef};
use crate::input::drive::Drive;
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::units::Length;

pub(super) struct Parts {
    drive: Drive,
    /// The driver, then the driven pulley.
    pub(super) pulleys: [PulleyRef; 2],
}

impl Parts {
    pub(super) fn new(drive: Drive) -> Self {
        let pulley = |teeth| PulleyRef::new(drive.line, teeth, drive.width.mm());
        Self {
            drive,
            pulleys: drive.teeth.both().map(pulley),
        }
    }

    /// How many pulleys have flanges. An unlisted one may well, so it counts.
    pub(super) fn flanged(&self) -> usize {
        let may_have_flanges =
            |pulley: &&PulleyRef| !pulley.is_listed() || pulley.flange().is_some();
        self.pulleys.iter().filter(may_have_flanges).count()
    }

    /// The cell that lists the belt.
    pub(super) fn belt_listing(&self) -> Option<Figure> {
        let Drive {
            line,
            belt_teeth,
            width,
            ..
        } = self.drive;
        let listed = line.0.series(Role::Belts)?.exactly(belt_teeth.into());
        listed.filter(|_| line.offered_widths().contains(&width.mm()))
    }

    fn belt_stock(&self) -> Availability {
        if self.drive.stocked.belt {
            return Availability::Listed;
        }
        Availability::of(
            self.drive.line,
            self.belt_listing().map(|figure| figure.table),
        )
    }

    fn pulley_stock(&self) -> Availability {
        if self.drive.stocked.pulleys {
            return Availability::Listed;
        }
        let [driver, driven] = self.pulleys;
        driver.availability().max(driven.availability())
    }

    pub(super) fn stock(&self) -> Availability {
        self.belt_stock().max(self.pulley_stock())
    }

    fn seats(&self) -> impl Iterator<Item = Result<Seat, Reason>> {
        let on_shafts = self.pulleys.iter().zip(self.drive.shafts);
        on_shafts.filter_map(|(pulley, shaft)| Some(Reason::check_bore(pulley, shaft?)))
    }

    pub(super) fn faults(&self) -> impl Iterator<Item = Reason> {
        self.seats().filter_map(Result::err)
    }

    pub(super) fn warn(&self, centre: Length, warnings: &mut Vec<Warning>) {
        match self.stock() {
            Availability::Listed => {}
            Availability::ListedElsewhere => warnings.push(Warning::ListedElsewhere),
            Availability::Unlisted => warnings.push(Warning::Unlisted),
        }
        if self.pulleys.iter().any(PulleyRef::is_rod) {
            warnings.push(Warning::RodPulley);
        }
        if self.seats().any(|seat| seat == Ok(Seat::Unconfirmed)) {
            warnings.push(Warning::BoreUnconfirmed);
        }
        if self.pulleys.iter().all(PulleyRef::is_unflanged) {
            warnings.push(Warning::NoFlanges);
        }
        if self.is_long(centre) {
            warnings.push(Warning::LongSpan);
        }
    }

    fn is_long(&self, centre: Length) -> bool {
        let small = self.drive.teeth.of_small(self.pulleys).pitch_diameter();
        let ratio = self.drive.line.0.figure(Role::LongCentreRatio);
        ratio.is_some_and(|ratio| centre.mm() > ratio.value * small.mm())
    }

    pub(super) fn describe_pulleys(&self) -> [Pulley; 2] {
        let Drive { width, shafts, .. } = self.drive;
        std::array::from_fn(|index| self.pulleys[index].describe(width.mm(), shafts[index]))
    }
}
