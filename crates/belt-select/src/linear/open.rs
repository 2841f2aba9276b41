//! What an open-ended belt has beyond an endless one: a cut length, and a known stretch.

use belt_tables::Figure;
use belt_text::{brief, message};

use crate::design::Design;
use crate::error::{Error, Limits};
use crate::input::scope::Ends;
use crate::linear::stiffness::{self, Strands};
use crate::linear::{Axis, OpenInputs};
use crate::result::label;
use crate::result::step::{Calculation, Step};
use crate::result::warning::{Missing, Warning};
use crate::tension::gauge;
use crate::tolerance::teeth_to_cover;
use crate::units::{Frequency, Length, Mass, Stiffness};

/// Ours: a longer span than this is hard to pluck, and a lower frequency hard to measure.
const LONGEST_PLUCKED_MM: f64 = 1000.0;
const LOWEST_PLUCKED_HZ: f64 = 30.0;

/// The open-ended belt of an [`AxisDesign`](crate::AxisDesign).
///
/// ```
/// # use belt_select::*;
/// let (mass, travel) = (Mass::from_kg(20.0), Length::from_mm(1500.0));
/// let axis = Axis::new(mass, "5".parse()?, "2".parse()?, travel, Service::factor(1.5));
/// let found = Catalogs::built_in().select_axis(&axis.open().max_error("0.3".parse()?))?;
/// assert!(found.designs[0].open.unwrap().position_error.unwrap().mm() <= 0.3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct OpenBelt {
    /// The length round both pulleys and the allowance for clamps, in whole teeth.
    #[cfg_attr(feature = "serde", serde(rename = "cut_length_mm"))]
    pub cut_length: Length,
    /// The least stiffness over the travel, of the belt alone; `None` where its stretch is unknown.
    #[cfg_attr(feature = "serde", serde(rename = "stiffness_n_per_mm"))]
    pub stiffness: Option<Stiffness>,
    /// How far the effective tension moves the carriage there.
    #[cfg_attr(feature = "serde", serde(rename = "position_error_mm"))]
    pub position_error: Option<Length>,
    /// The natural frequency of the carriage and the belt there, with the driver held.
    #[cfg_attr(feature = "serde", serde(rename = "natural_frequency_hz"))]
    pub natural_frequency: Option<Frequency>,
    /// The free belt to leave between the carriage and a pulley, for plucking.
    #[cfg_attr(feature = "serde", serde(rename = "pluck_span_mm"))]
    pub pluck_span: Length,
    /// Its frequency at the minimum tension.
    #[cfg_attr(feature = "serde", serde(rename = "pluck_frequency_min_hz"))]
    pub pluck_frequency_min: Option<Frequency>,
    /// Its frequency at the maximum tension.
    #[cfg_attr(feature = "serde", serde(rename = "pluck_frequency_max_hz"))]
    pub pluck_frequency_max: Option<Frequency>,
    #[cfg_attr(feature = "serde", serde(skip))]
    strands: Strands,
    /// In newtons, and its cell unless it is the user's.
    #[cfg_attr(feature = "serde", serde(skip))]
    specific: Option<(f64, Option<Figure>)>,
}

pub(super) fn validate(axis: &Axis) -> Result<(), Error> {
    let OpenInputs {
        clamp_allowance,
        max_error,
        min_frequency,
        specific_stiffness,
    } = axis.open;
    if axis.ends == Ends::Endless && axis.open != OpenInputs::default() {
        let message =
            "clamps and stiffness are known only for open-ended belts; ask for an open one";
        return Err(Error::invalid("open", message));
    }
    if axis.ends == Ends::Open && (axis.scope.stock.is_some() || axis.scope.double_sided) {
        return Err(Error::invalid(
            "open",
            "an open-ended belt is single-sided and cut to length; leave out the stock list and double-sided",
        ));
    }
    if let Some(gap) = clamp_allowance
        .map(|allowance| -allowance)
        .filter(|&gap| gap > axis.carriage)
    {
        let message = message!(
            "a gap of {gap} between the belt's ends needs a carriage at least that long; give the carriage's length",
            gap
        );
        return Err(Error::invalid("clamp allowance", message));
    }
    Limits::new(-4e3, 4e3, "mm").check_given("clamp allowance", clamp_allowance.map(Length::mm))?;
    Limits::new(1e-4, 1e3, "mm").check_given("max error", max_error.map(Length::mm))?;
    Limits::new(0.1, 1e4, "Hz").check_given("min frequency", min_frequency.map(Frequency::hz))?;
    Limits::new(1.0, 1e6, "N/mm").check_given(
        "specific stiffness",
        specific_stiffness.map(Stiffness::newtons_per_mm),
    )
}

impl OpenBelt {
    pub(super) fn new(axis: &Axis, effective_tension: f64, moving: Mass, design: &Design) -> Self {
        let profile = design.line.profile();
        let for_clamps = axis
            .open
            .clamp_allowance
            .map_or(0.0, |allowance| allowance / profile.pitch());
        let cut_teeth = teeth_to_cover(f64::from(design.belt_teeth) + for_clamps);

        let strands = Strands::new(design.length, design.centre, axis.travel);
        let specific = stiffness::specific(axis, design.line, design.width.mm());
        let stiffness = specific.map(|specific| strands.min_stiffness(specific.value));

        // A span frequency goes inversely with its length, and the design has that of the long strand.
        let [min, max] = design.tension.map_or([None; 2], |tension| {
            [tension.frequency_min, tension.frequency_max]
        });
        let audible_mm = min.map_or(f64::INFINITY, |frequency| {
            design.span.mm() * frequency.hz() / LOWEST_PLUCKED_HZ
        });
        let pluck_mm = audible_mm.min(axis.travel.mm()).min(LONGEST_PLUCKED_MM);
        let pluck_span = Length::from_mm(libm::floor(pluck_mm / 10.0).max(1.0) * 10.0);
        let [pluck_frequency_min, pluck_frequency_max] =
            [min, max].map(|frequency| Some(frequency? * (design.span / pluck_span)));
        Self {
            cut_length: profile.belt_length(cut_teeth),
            stiffness,
            position_error: stiffness
                .map(|stiffness| Length::from_mm(effective_tension / stiffness.newtons_per_mm())),
            natural_frequency: stiffness
                .map(|stiffness| stiffness::natural_frequency(stiffness, moving)),
            pluck_span,
            pluck_frequency_min,
            pluck_frequency_max,
            strands,
            specific: specific.map(|specific| (specific.value, specific.figure)),
        }
    }

    /// Makes the design one of this belt, rather than of a loop.
    pub(super) fn describe(&self, needed: Option<Stiffness>, design: &mut Design) {
        let (length, width) = (brief(self.cut_length.mm()), design.width.mm());
        design.belt = format!("{} open {length}-{width}", design.line.name());
        // Strength to spare is no waste in a belt that is sized for its stretch.
        design.oversized &= self
            .stiffness
            .zip(needed)
            .is_none_or(|(stiffness, needed)| stiffness::is_oversized(stiffness, needed));

        // The design has the frequency of the long strand, but it is the short span that is plucked.
        design
            .warnings
            .retain(|warning| !matches!(warning, Warning::BeyondMeter { .. }));
        let plucked = self.pluck_frequency_min.zip(self.pluck_frequency_max);
        let further = [
            plucked.and_then(|frequencies| gauge::beyond_meter(design.line, frequencies.into())),
            (!design.line.is_open_ended()).then_some(Warning::OpenFromEndless),
            self.stiffness
                .is_none()
                .then_some(Warning::NotPrinted(Missing::STIFFNESS)),
        ];
        design.add_warnings(further.into_iter().flatten());
    }

    /// The travel that [`stiffness_at`](Self::stiffness_at) covers.
    pub fn travel(&self) -> Length {
        self.strands.travel
    }

    /// The stiffness with the carriage this far from the driver's end of its travel.
    pub fn stiffness_at(&self, position: Length) -> Option<Stiffness> {
        let (specific, _) = self
            .specific
            .filter(|_| (0.0..=self.travel().mm()).contains(&position.mm()))?;
        Some(self.strands.stiffness(specific, position))
    }

    pub(super) fn steps(&self, design: &Design) -> Vec<Step> {
        let mut calculation = Calculation::new(design.line);
        calculation
            .section("Open-ended belt")
            .add(label::CUT_LENGTH, self.cut_length.mm(), "mm")
            .by("belt length + the allowance for clamps, in whole teeth");
        let (Some((specific, cell)), Some(stiffness), Some(error), Some(frequency)) = (
            self.specific,
            self.stiffness,
            self.position_error,
            self.natural_frequency,
        ) else {
            return calculation.steps;
        };

        let [direct, other] = self.strands.lengths(self.travel());
        calculation
            .add(label::SPECIFIC_STIFFNESS, specific, "N")
            .by(match cell {
                Some(cell) if cell.value == specific => "",
                Some(_) => "allowable tension / the strain at that tension",
                None => "given × width",
            })
            .citing(cell);
        calculation
            .add(label::STIFFNESS, stiffness.newtons_per_mm(), "N/mm")
            .by(message!("specific stiffness × (1 / {direct} + 1 / {other}), at the far end of the travel", direct, other))
            .assuming(
                "Only the belt is counted. Teeth, clamps, shafts and frame make the axis less stiff.",
            );
        calculation
            .add(label::POSITION_ERROR, error.mm(), "mm")
            .by("effective tension / minimum stiffness");
        calculation
            .add(label::NATURAL_FREQUENCY, frequency.hz(), "Hz")
            .by("√(minimum stiffness / mass of carriage and belt) / 2π");
        calculation.steps
    }
}
