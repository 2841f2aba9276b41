use core::f64::consts::PI;

const KW_PER_HP: f64 = 0.745_699_872;

/// The rating formula of ANSI/RMA IP-24: hp = x (A − B x²), where x is the small pulley's pitch
/// diameter in inches times its speed in thousands of rpm.
///
/// ```
/// # use belt_tables::*;
/// let RatingUnit::Formula(h) = BUILT_IN.line("bando-h").unwrap().ratings[0].unit else { panic!() };
/// // 20 teeth at 1750 rpm: x = 5.570, and 20.53 hp in a width of 3 in.
/// assert_eq!(format!("{:.2}", h.kilowatts(20.0, 1750.0).unwrap()), "15.31");
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Formula {
    /// A, which stands for the allowable tension.
    pub a: f64,
    /// B, which stands for the belt's mass.
    pub b: f64,
    /// The belt's pitch.
    pub pitch_mm: f64,
    /// The belt speed up to which it holds.
    pub top_feet_per_minute: f64,
}

impl Formula {
    /// The headings of A, B and the top speed in a table of coefficients.
    #[doc(hidden)]
    pub const HEADINGS: [&str; 3] = ["A", "B", "Top speed"];

    /// The rating for a small pulley; `None` above the top speed.
    #[inline]
    pub fn kilowatts(&self, teeth: f64, rpm: f64) -> Option<f64> {
        let x = teeth * rpm * (self.pitch_mm / (PI * 25.4e3));
        (rpm <= self.top_rpm(teeth)).then_some(x * (self.a - self.b * x * x) * KW_PER_HP)
    }

    /// The speed at which a pulley brings the belt to its top speed.
    #[doc(hidden)]
    #[inline]
    pub fn top_rpm(&self, teeth: f64) -> f64 {
        self.top_feet_per_minute * 304.8 / (teeth * self.pitch_mm)
    }
}
