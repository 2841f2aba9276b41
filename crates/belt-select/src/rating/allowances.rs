//! The adjustment and tolerances that the catalogs print for a belt.

use belt_tables::{Figure, Prefer, Role};

use crate::catalog::line::Line;
use crate::result::borrowing;
use crate::result::installation::Installation;
use crate::result::label;
use crate::result::step::Calculation;
use crate::result::warning::{Missing, Warning};
use crate::units::Length;

/// The cell behind each field of an [`Installation`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Allowances {
    inward: Option<Figure>,
    over_flanges: Option<Figure>,
    outward: Option<Figure>,
    length_tolerance: Option<Figure>,
    width_plus: Option<Figure>,
    width_minus: Option<Figure>,
    misalignment: Option<Figure>,
}

impl Allowances {
    pub(crate) fn new(line: Line, length: Length, width_mm: f64, flanged_pulleys: usize) -> Self {
        let by_length = |role| by_length(line, role, length, width_mm);
        let misalignment = line.series(Role::Misalignment);
        Self {
            inward: by_length(Role::InstallAllowance),
            over_flanges: match flanged_pulleys {
                0 => None,
                1 => by_length(Role::OneFlangeAllowance),
                _ => by_length(Role::TwoFlangeAllowance),
            },
            outward: by_length(Role::TakeUpAllowance),
            length_tolerance: by_length(Role::LengthTolerance),
            width_plus: by_length(Role::WidthTolerancePlus),
            width_minus: by_length(Role::WidthToleranceMinus),
            misalignment: misalignment.and_then(|series| series.up_to(width_mm)),
        }
    }

    pub(crate) fn installation(&self) -> Installation {
        let length = |figure: Option<Figure>| Some(Length::from_mm(figure?.value));
        Installation {
            inward: length(self.inward),
            over_flanges: length(self.over_flanges),
            outward: length(self.outward),
            length_tolerance: length(self.length_tolerance),
            width_plus: length(self.width_plus),
            width_minus: length(self.width_minus),
            misalignment: self.misalignment.map(|figure| figure.value),
        }
    }

    pub(crate) fn warn(&self, line: Line, warnings: &mut Vec<Warning>) {
        let range = [self.inward, self.outward].map(|figure| ("the adjustment range", figure));
        borrowing::warn(line, None, range, warnings);
        let figures = [
            self.inward,
            self.over_flanges,
            self.outward,
            self.length_tolerance,
            self.width_plus,
            self.width_minus,
            self.misalignment,
        ];
        borrowing::warn_of_doubts(line, figures.into_iter().flatten(), warnings);
        if self.inward.and(self.outward).is_none() {
            warnings.push(Warning::NotPrinted(Missing::ADJUSTMENT));
        }
    }

    pub(crate) fn explain(&self, calculation: &mut Calculation) {
        let figures = [
            (label::INWARD_ADJUSTMENT, self.inward),
            (label::OVER_FLANGES, self.over_flanges),
            (label::OUTWARD_ADJUSTMENT, self.outward),
            (label::LENGTH_TOLERANCE, self.length_tolerance),
            (label::WIDTH_TOLERANCE_PLUS, self.width_plus),
            (label::WIDTH_TOLERANCE_MINUS, self.width_minus),
            (label::MISALIGNMENT, self.misalignment),
        ];
        for (label, figure) in figures {
            if let Some(figure) = figure {
                calculation.read(label, figure, "mm");
            }
        }
    }
}

/// How far the shafts must come together to fit a belt.
pub(crate) fn inward(line: Line, length: Length, width_mm: f64) -> Option<Length> {
    by_length(line, Role::InstallAllowance, length, width_mm)
        .map(|figure| Length::from_mm(figure.value))
}

/// On the edge of a band, the larger allowance is taken.
pub(crate) fn by_length(line: Line, role: Role, length: Length, width_mm: f64) -> Option<Figure> {
    line.0
        .series_for_width(role, width_mm)?
        .at(length.mm(), Prefer::Higher)
}
