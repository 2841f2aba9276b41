use belt_select::{Force, Frequency, Inertia, Length, Power, Step, Stiffness, Torque, Velocity};
use belt_text::{Sayable, brief};

/// A force below this is only what rounding leaves of none.
pub(crate) const NO_FORCE: f64 = 1e-6;
pub(crate) const KG_PER_POUND: f64 = 0.453_592_37;
pub(crate) const METRES_PER_INCH: f64 = Length::from_inches(1.0).mm() / 1e3;

/// The units that a report shows. A table's cell is always quoted as it is printed.
///
/// ```
/// use belt_report::Units;
/// use belt_select::{Length, Power};
/// assert_eq!(Units::Inch.length(Length::from_mm(508.0)), "20.000 in");
/// assert_eq!(Units::Metric.power(Power::from_kw(0.2)), "200 W");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Units {
    /// Millimetres, kilowatts and newtons.
    #[default]
    Metric,
    /// Inches, horsepower and pounds force.
    Inch,
}

impl Units {
    /// A warning, a reason, an error or one quantity, in these units.
    #[doc(hidden)]
    pub fn say(self, what: impl Sayable) -> String {
        match self {
            Self::Metric => what.to_message().to_string(),
            Self::Inch => what.to_message().in_inch_units(),
        }
    }

    /// A step's figure as the catalog has it, to stand beside its cells, if these units change it.
    pub(crate) fn catalog_figure(self, step: &Step) -> Option<String> {
        let (value, _) = step.messages();
        Some(value.to_string())
            .filter(|metric| !step.sources.is_empty() && *metric != self.say(&value))
    }

    /// A length to 0.01 mm or 0.001 in.
    pub fn length(self, length: Length) -> String {
        match self {
            Self::Metric => format!("{:.2} mm", unsigned_zero(length.mm(), 0.005)),
            Self::Inch => format!("{:.3} in", unsigned_zero(length.inches(), 0.0005)),
        }
    }

    /// A nominal size, without trailing zeros.
    ///
    /// ```
    /// assert_eq!(belt_report::Units::Metric.size(belt_select::Length::from_mm(12.0)), "12 mm");
    /// ```
    pub fn size(self, length: Length) -> String {
        match self {
            Self::Metric => length.to_string(),
            Self::Inch => self.length(length),
        }
    }

    /// A power to at least three significant digits.
    pub fn power(self, power: Power) -> String {
        match self {
            Self::Metric if power.kw() < 1.0 => format!("{} W", significant(power.kw() * 1e3)),
            Self::Metric => format!("{} kW", significant(power.kw())),
            Self::Inch => format!("{} hp", significant(power.hp())),
        }
    }

    pub(crate) fn force(self, force: Force) -> String {
        match self {
            Self::Metric => format!(
                "{} N",
                significant(unsigned_zero(force.newtons(), NO_FORCE))
            ),
            Self::Inch => format!("{} lbf", significant(unsigned_zero(force.lbf(), NO_FORCE))),
        }
    }

    /// A length that may be very small, to three significant digits.
    pub(crate) fn stretch(self, length: Length) -> String {
        match self {
            Self::Metric => format!("{} mm", significant(length.mm())),
            Self::Inch => format!("{} in", significant(length.inches())),
        }
    }

    pub(crate) fn stiffness(self, stiffness: Stiffness) -> String {
        let per_inch =
            Force::from_newtons(stiffness.newtons_per_mm() * Length::from_inches(1.0).mm());
        match self {
            Self::Metric => format!("{} N/mm", significant(stiffness.newtons_per_mm())),
            Self::Inch => format!("{} lbf/in", significant(per_inch.lbf())),
        }
    }

    pub(crate) fn torque(self, torque: Torque) -> String {
        match self {
            Self::Metric => format!("{} N·m", significant(torque.nm())),
            Self::Inch => format!("{} lbf·in", significant(torque.lbf_in())),
        }
    }

    pub(crate) fn inertia(self, inertia: Inertia) -> String {
        match self {
            Self::Metric => format!("{} kg·cm²", significant(inertia.kg_m2() * 1e4)),
            Self::Inch => format!(
                "{} lb·in²",
                significant(inertia.kg_m2() / KG_PER_POUND / (METRES_PER_INCH * METRES_PER_INCH))
            ),
        }
    }

    pub(crate) fn velocity(self, velocity: Velocity) -> String {
        match self {
            Self::Metric => format!("{} m/s", significant(velocity.metres_per_second())),
            Self::Inch => format!("{} ft/min", significant(velocity.feet_per_minute())),
        }
    }

    /// A belt is ordered by its teeth or millimetres, so those are always given.
    pub(crate) fn belt(self, teeth: u32, length: Length) -> String {
        let millimetres = format!("{} mm", (length.mm() * 1e3).round() / 1e3);
        match self {
            Self::Metric => format!("{teeth} teeth, {millimetres}"),
            Self::Inch => format!("{teeth} teeth, {} ({millimetres})", self.length(length)),
        }
    }
}

pub(crate) fn frequency(frequency: Frequency) -> String {
    format!("{} Hz", significant(frequency.hz()))
}

fn unsigned_zero(value: f64, resolution: f64) -> f64 {
    if value.abs() < resolution { 0.0 } else { value }
}

/// Three significant digits, or every digit before the point.
fn significant(value: f64) -> String {
    if value == 0.0 || !(1e-4..1e9).contains(&value.abs()) {
        return brief(value).to_string();
    }
    format!(
        "{value:.*}",
        (2.0 - libm::log10(value.abs()).floor()).max(0.0) as usize
    )
}

/// `48.1 N` and `61.6 N` as `48.1 to 61.6 N`.
pub(crate) fn range([low, high]: [String; 2]) -> String {
    if low == high {
        return high;
    }
    format!("{} to {high}", low.split(' ').next().unwrap_or_default())
}
