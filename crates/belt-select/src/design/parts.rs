//! A drive's belt and pulleys as things to buy and mount.

use belt_tables::{Column, Role};

use crate::catalog::availability::Availability;
use crate::catalog::bore::BoreFit;
use crate::catalog::pulley::{Pulley, PulleyRef};
use crate::input::drive::Drive;
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::units::Length;

pub(crate) struct Parts {
    drive: Drive,
    /// The driver, then the driven pulley.
    pub(crate) pulleys: [PulleyRef; 2],
    pub(crate) belt_stock: Availability,
    pub(super) pulley_stock: Availability,
}

impl Parts {
    pub(crate) fn new(drive: Drive) -> Self {
        let Drive {
            line,
            belt_teeth,
            width,
            stocked,
            ..
        } = drive;
        let pulleys = drive
            .teeth
            .both()
            .map(|teeth| PulleyRef::new(line, teeth, width.mm()));
        let belt = line
            .belt_listing(belt_teeth, width.mm())
            .map(|figure| figure.table);
        let [driver, driven] = pulleys.map(|pulley| pulley.availability());

        Self {
            drive,
            pulleys,
            belt_stock: match drive.is_cut {
                true => line.cut_belt_stock(width.mm()),
                false => Availability::of(line, belt).or_stocked(stocked.belt),
            },
            pulley_stock: driver.max(driven).or_stocked(stocked.pulleys),
        }
    }

    pub(super) fn pulley_sources(&self) -> [(Availability, Option<&'static str>); 2] {
        let listed_by = |pulley: &PulleyRef| Some(pulley.cell(Column::Teeth)?.table.publisher);
        // The user's own stock makes both pulleys available.
        self.pulleys.map(|pulley| {
            (
                pulley.availability().min(self.pulley_stock),
                listed_by(&pulley),
            )
        })
    }

    /// How many pulleys have flanges. An unlisted one may well, so it counts.
    pub(super) fn flanged(&self) -> usize {
        let may_have_flanges =
            |pulley: &&PulleyRef| !pulley.has_known_size() || pulley.flange().is_some();
        self.pulleys.iter().filter(may_have_flanges).count()
    }

    pub(crate) fn stock(&self) -> Availability {
        self.belt_stock.max(self.pulley_stock)
    }

    /// Whether a pulley must be cut from rod. The user's own are finished.
    pub(crate) fn needs_rod(&self) -> bool {
        !self.drive.stocked.pulleys && self.pulleys.iter().any(PulleyRef::is_rod)
    }

    fn bore_fits(&self) -> impl Iterator<Item = Result<BoreFit, Reason>> {
        let on_shafts = self.pulleys.iter().zip(self.drive.shafts);
        on_shafts.filter_map(|(pulley, shaft)| Some(Reason::check_bore(pulley, shaft?)))
    }

    pub(super) fn faults(&self) -> impl Iterator<Item = Reason> {
        self.bore_fits().filter_map(Result::err)
    }

    pub(super) fn warn(&self, centre: Length, warnings: &mut Vec<Warning>) {
        match self.stock() {
            Availability::Listed => {}
            Availability::ListedElsewhere => warnings.push(Warning::ListedElsewhere),
            Availability::Unlisted => warnings.push(Warning::Unlisted),
        }
        if !self.drive.stocked.pulleys && self.pulleys.iter().any(PulleyRef::is_made_to_order) {
            warnings.push(Warning::MadeToOrder);
        }
        if self.needs_rod() {
            warnings.push(Warning::RodPulley);
        }
        if self.bore_fits().any(|fit| fit == Ok(BoreFit::Unconfirmed)) {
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
        let ratio = self.drive.line.figure(Role::LongCentreRatio);
        ratio.is_some_and(|ratio| centre.mm() > ratio.value * small.mm())
    }

    pub(super) fn describe_pulleys(&self) -> [Pulley; 2] {
        let Drive { width, shafts, .. } = self.drive;
        std::array::from_fn(|index| self.pulleys[index].describe(width.mm(), shafts[index]))
    }
}
