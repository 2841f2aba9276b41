//! The length factor and the mesh factor.

use belt_geometry::OpenDrive;
use belt_tables::{Figure, Prefer, Role, Series};
use belt_text::{Sayable, message};

use crate::catalog::line::Line;
use crate::input::duty::Motion;
use crate::input::teeth::Teeth;
use crate::rating::base::{BasePower, BaseRating};
use crate::rating::fitted::FittedRating;
use crate::result::label;
use crate::result::reason::Reason;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::tolerance::teeth_within;
use crate::units::{Length, Power};

/// The factors that depend on the belt.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BeltFactors {
    pub(crate) length: Option<Figure>,
    pub(crate) whole_teeth_in_mesh: u32,
    /// `None` for an open-ended belt, whose rating counts its teeth in mesh itself.
    pub(crate) mesh: Option<Figure>,
}

impl BeltFactors {
    pub(crate) fn new(
        line: Line,
        motion: Motion,
        belt_teeth: u32,
        teeth_in_mesh: f64,
    ) -> Result<Self, Reason> {
        let mesh = (!line.is_open_ended())
            .then(|| mesh_factor(line, teeth_in_mesh))
            .transpose()?;
        // A long belt is rated higher because each tooth works less often, which is not so on an axis.
        let is_earned = |figure: &Figure| figure.value < 1.0 || motion == Motion::Rotary;
        let length = length_factor(line, belt_teeth)?.filter(is_earned);
        Ok(Self {
            length,
            whole_teeth_in_mesh: teeth_within(teeth_in_mesh),
            mesh,
        })
    }

    /// The rated power in kW.
    pub(crate) fn rate(&self, base: BasePower) -> f64 {
        match base.kw_per_tooth {
            Some(each) => base.kw.min(each * f64::from(self.whole_teeth_in_mesh)),
            None => self.at_full_mesh(base) * self.mesh_factor(),
        }
    }

    /// The same for a pulley that is well wrapped.
    pub(crate) fn at_full_mesh(&self, base: BasePower) -> f64 {
        base.kw * self.length.map_or(1.0, |figure| figure.value)
    }

    pub(crate) fn mesh_factor(&self) -> f64 {
        self.mesh.map_or(1.0, |figure| figure.value)
    }

    pub(crate) fn few_in_mesh(&self, base: Option<BasePower>) -> Option<Warning> {
        let by_teeth = base.filter(|base| base.kw_per_tooth.is_some() && base.kw > 0.0);
        let factor = by_teeth.map_or(self.mesh_factor(), |base| {
            libm::floor(self.rate(base) / base.kw * 100.0) / 100.0
        });
        let teeth_in_mesh = self.whole_teeth_in_mesh;
        (self.mesh_factor() < 1.0 && factor < 1.0).then_some(Warning::FewInMesh {
            teeth_in_mesh,
            factor,
        })
    }

    pub(crate) fn explain(&self, line: Line, calculation: &mut Calculation) {
        if let Some((fitted, figure)) = fitted_length(line).zip(self.length) {
            fitted.explain_length_factor(figure.value, calculation);
        } else if let Some(figure) = self.length {
            calculation.read(label::LENGTH_FACTOR, figure, "");
        } else if let Some(rated_length) = line.figure(Role::RatedLength) {
            calculation
                .add(label::LENGTH_FACTOR, 1.0, "")
                .citing([rated_length])
                .assuming("We do not have this table. The belt is at least as long as the rated length, so 1 is safe.");
        }
        let in_mesh = format!("{} whole teeth in mesh", self.whole_teeth_in_mesh);
        calculation
            .add(label::MESH_FACTOR, self.mesh_factor(), "")
            .citing(self.mesh)
            .by(in_mesh);
    }

    pub(crate) fn explain_rated_power(&self, base: &BaseRating, calculation: &mut Calculation) {
        let basic = Power::from_kw(base.basic_kw);
        let basic = match base.add_on {
            Some(add_on) => message!(
                "({basic} + {add_on})",
                basic,
                add_on = Power::from_kw(add_on.kw)
            ),
            None => basic.to_message(),
        };
        let multipliers = [base.width_factor, self.length, self.mesh];
        let product = multipliers
            .into_iter()
            .flatten()
            .fold(basic, |formula, figure| {
                message!("{formula} × {factor}", formula, factor = figure.value)
            });
        let rated_kw = self.rate(base.power());
        calculation
            .add(label::RATED_POWER, rated_kw, "kW")
            .by(product);
    }
}

fn mesh_factor(line: Line, teeth_in_mesh: f64) -> Result<Figure, Reason> {
    let teeth_in_mesh = teeth_within(teeth_in_mesh);
    let factors = line.series(Role::MeshFactor);
    let factor = factors.and_then(|series| series.at(teeth_in_mesh.into(), Prefer::Lower));
    factor.ok_or(Reason::TooFewInMesh { teeth_in_mesh })
}

/// The least share of its base rating that a pulley has with so many teeth in mesh.
pub(crate) fn min_mesh_factor(line: Line, teeth_in_mesh: f64) -> Option<f64> {
    let factor = mesh_factor(line, teeth_in_mesh).ok()?.value;
    Some(
        match line
            .figure(Role::MostInMesh)
            .filter(|_| line.has_tooth_force())
        {
            Some(max) => (f64::from(teeth_within(teeth_in_mesh)) / max.value).min(1.0),
            None => factor,
        },
    )
}

/// Teeth in mesh on the small pulley. Gates' estimate, Formula 5, counts where it is the lower.
pub(crate) fn teeth_in_mesh(line: Line, teeth: Teeth, drive: &OpenDrive) -> f64 {
    let exact = teeth.of_small(drive.teeth_in_mesh());
    let Some(divisor) = line.figure(Role::MeshDivisor) else {
        return exact;
    };

    let difference = line.profile().pitch_diameter(teeth.large() - teeth.small());
    let wrapped = 0.5 - difference.mm() / (divisor.value * drive.centre().mm());
    exact.min(wrapped * f64::from(teeth.small()))
}

/// `None` for a line that has no length factors.
pub(super) fn length_factor(line: Line, belt_teeth: u32) -> Result<Option<Figure>, Reason> {
    let length = line.profile().belt_length(belt_teeth);
    let outside = |limit_mm| Reason::LengthOutsideTable {
        length,
        limit: Length::from_mm(limit_mm),
    };

    if line.has_tooth_force() {
        return Ok(None);
    }
    if let Some(fitted) = fitted_length(line) {
        return Ok(Some(fitted.length_factor(length)));
    }
    if let Some(series) = line.series(Role::LengthFactor) {
        return factor_at(series, length.mm()).map(Some).map_err(outside);
    }
    if let Some(series) = line.series(Role::LengthFactorByTeeth) {
        let outside = |limit_teeth| outside(limit_teeth * line.pitch_mm());
        return factor_at(series, belt_teeth.into())
            .map(Some)
            .map_err(outside);
    }
    // Where the table is lost, a belt shorter than the rated one would need a factor below 1.
    match line.figure(Role::RatedLength) {
        Some(rated) if length.mm() < rated.value => Err(outside(rated.value)),
        _ => Ok(None),
    }
}

/// A table of length factors comes before the formula.
fn fitted_length(line: Line) -> Option<FittedRating> {
    let has_table = || {
        line.series(Role::LengthFactor)
            .or(line.series(Role::LengthFactorByTeeth))
            .is_some()
    };
    FittedRating::of(line).filter(|_| !has_table())
}

/// The factor for `key`, or else the nearer end of the table.
fn factor_at(series: &Series, key: f64) -> Result<Figure, f64> {
    series.at(key, Prefer::Lower).ok_or_else(|| {
        let mut bands = series
            .entries
            .iter()
            .map(|&belt_tables::Entry(band, ..)| band);
        let start = bands
            .clone()
            .next()
            .map(|band| band.low())
            .filter(|&low| key <= low);
        start
            .or(bands.next_back().map(|band| band.high()))
            .unwrap_or(0.0)
    })
}
