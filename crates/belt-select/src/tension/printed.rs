//! The installation tension as the catalogs print it.

use belt_tables::{Figure, Role};

use crate::catalog::line::Line;
use crate::procedure::{self, TensionRule};
use crate::rating::{mass, tooth_force};
use crate::result::borrowing;
use crate::result::warning::Warning;
use crate::tension::TensionRange;
use crate::tension::loads::BeltLoads;

/// Ours: where no maximum is printed, as by Gates, it is this multiple of the minimum.
const MAX_OVER_MIN: f64 = 1.1;

/// What the catalogs print about the tension of one line in one width.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PrintedTension {
    pub(crate) line: Line,
    pub(crate) width_mm: f64,
    pub(super) rule: TensionRule,
    pub(super) min: Option<Figure>,
    pub(super) max: Option<Figure>,
    /// What the cords may carry: the installation tension, and what the load adds to the tight side.
    pub(super) allowable: Option<Figure>,
}

/// The highest installation tension that a belt is allowed, and the cell that sets it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Maximum {
    pub(crate) newtons: f64,
    pub(super) figure: Figure,
}

impl PrintedTension {
    pub(crate) fn new(line: Line, width_mm: f64) -> Self {
        let by_width = |role| line.series(role)?.exactly(width_mm);
        Self {
            line,
            width_mm,
            rule: procedure::of(line).tension_rule(line),
            min: by_width(Role::TensionMin),
            max: by_width(Role::TensionMax),
            allowable: tooth_force::allowable_tension(line, width_mm),
        }
    }

    pub(super) fn depends_on_load(&self) -> bool {
        !matches!(self.rule, TensionRule::ByWidth)
    }

    /// Whether a range for this width is printed for this grade of belt.
    pub(super) fn has_own_range(&self) -> bool {
        !self.depends_on_load() && self.min.is_some_and(|min| self.is_for_its_grade(min))
    }

    /// A standard belt is the same from every seller, but a premium one borrows from a weaker belt.
    fn is_for_its_grade(&self, figure: Figure) -> bool {
        self.line.owns(figure.table) || !self.line.is_premium()
    }

    /// What the cords have left, or the printed maximum. A width that is not printed is allowed
    /// no more than the next wider one. Beyond the widest, no maximum is known.
    pub(super) fn maximum(&self, loads: Option<&BeltLoads>) -> Option<Maximum> {
        if let Some(figure) = self.allowable {
            let left = figure.value - loads.map_or(0.0, |loads| loads.tight_side_gain);
            return Some(Maximum {
                newtons: left.max(0.0),
                figure,
            });
        }
        if self.depends_on_load() {
            return None;
        }
        let of_wider = || {
            self.line.series(Role::TensionMin)?;
            self.line.series(Role::TensionMax)?.up_to(self.width_mm)
        };
        let figure = self.min.and(self.max).or_else(of_wider)?;
        self.is_for_its_grade(figure).then_some(Maximum {
            newtons: figure.value,
            figure,
        })
    }

    /// Gates' Formula 6, or a multiple of the effective tension.
    pub(super) fn for_load(&self, loads: &BeltLoads) -> Option<f64> {
        match self.rule {
            TensionRule::ByWidth => None,
            TensionRule::ByLoad { coefficient } => {
                // The coefficient is on kW / (m/s), which is the effective tension in kN.
                let speed = loads.speed.metres_per_second();
                let centrifugal = mass::of(self.line, self.width_mm)?.value * speed * speed;
                Some(coefficient.value * loads.effective_tension / 1e3 + centrifugal)
            }
            TensionRule::ByEffectiveTension { min, .. } => {
                Some(min.value * loads.effective_tension)
            }
        }
    }

    /// The maximum over the minimum, where the tension depends on the load.
    pub(super) fn spread(&self) -> f64 {
        match self.rule {
            TensionRule::ByEffectiveTension {
                min,
                max: Some(max),
            } => (max.value / min.value).max(1.0),
            _ => MAX_OVER_MIN,
        }
    }

    /// The printed range. Where it depends on a load and none is given, it starts from the floor.
    pub(super) fn range(&self, loads: Option<&BeltLoads>) -> Option<TensionRange> {
        let floor = self.min.map(|figure| figure.value);
        if !self.depends_on_load() {
            let min = floor?;
            let max = self.max?.value.max(min);
            return Some(TensionRange { min, max });
        }
        let min = match loads {
            Some(loads) => self.for_load(loads)?.max(floor.unwrap_or(0.0)),
            None => floor?,
        };
        let limit = self
            .maximum(loads)
            .map_or(f64::INFINITY, |maximum| maximum.newtons);
        let max = (min * self.spread()).min(limit).max(min);
        Some(TensionRange { min, max })
    }

    /// Says which of its figures are borrowed or doubtful.
    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        let of_rule = match self.rule {
            TensionRule::ByWidth => [None, None],
            TensionRule::ByLoad { coefficient } => [Some(coefficient), None],
            TensionRule::ByEffectiveTension { min, max } => [Some(min), max],
        };
        let figures = [self.min, self.max, self.allowable]
            .into_iter()
            .chain(of_rule);
        borrowing::warn_of_doubts(self.line, figures.flatten(), warnings);
        borrowing::warn(self.line, None, [(borrowing::TENSION, self.min)], warnings);
    }
}
