//! The quantities of a duty, beside those that `belt-geometry` defines.

use belt_geometry::quantity;
pub(crate) use belt_geometry::{Angle, Length, ParseQuantityError, Speed, Velocity};
use belt_text::{Message, Sayable};

/// Standard gravity in m/s².
pub(crate) const GRAVITY: f64 = 9.80665;
const KG_PER_POUND: f64 = 0.453_592_37;
const METRES_PER_FOOT: f64 = 0.3048;
const METRES_PER_INCH: f64 = 0.0254;
const NEWTONS_PER_POUND: f64 = KG_PER_POUND * GRAVITY;
const KW_PER_HP: f64 = 550.0 * METRES_PER_FOOT * NEWTONS_PER_POUND / 1e3;

quantity! {
    /// Power. A bare number parses, and the type serializes, as kilowatts.
    ///
    /// ```
    /// use belt_select::Power;
    /// assert_eq!("300W".parse(), Ok(Power::from_kw(0.3)));
    /// assert_eq!(format!("{:.3}", Power::from_hp(1.0)), "0.746 kW");
    /// ```
    Power, "a power", " kW",
    [from_kw / kw = 1.0, "kilowatts"; from_hp / hp = KW_PER_HP, "mechanical horsepower";],
    &[
        (&["kW", "kilowatt", "kilowatts"], 1.0),
        (&["W", "watt", "watts"], 1e-3),
        (&["hp", "bhp", "horsepower"], KW_PER_HP),
        (&["PS", "CV"], 75.0 * GRAVITY / 1e3),
    ]
}

quantity! {
    /// Torque. A bare number parses, and the type serializes, as newton metres.
    ///
    /// ```
    /// use belt_select::{Speed, Torque};
    /// let power = Torque::from_nm(10.0).at(Speed::from_rpm(955.0));
    /// assert_eq!(format!("{power:.3}"), "1.000 kW");
    /// ```
    Torque, "a torque", " N·m",
    [
        from_nm / nm = 1.0, "newton metres";
        from_lbf_in / lbf_in = NEWTONS_PER_POUND * METRES_PER_INCH, "pound-force inches";
    ],
    &[
        (&["Nm"], 1.0),
        (&["Ncm"], 1e-2),
        (&["Nmm", "mNm"], 1e-3),
        (&["kNm"], 1e3),
        (&["kgfm", "kgm"], GRAVITY),
        (&["kgfcm", "kgcm"], GRAVITY / 1e2),
        (&["lbf-in", "lb-in", "lbs-in", "in-lb", "in-lbs", "in-lbf"], NEWTONS_PER_POUND * METRES_PER_INCH),
        (&["lbf-ft", "lb-ft", "lbs-ft", "ft-lb", "ft-lbs", "ft-lbf"], NEWTONS_PER_POUND * METRES_PER_FOOT),
        (&["oz-in", "ozf-in", "in-oz"], NEWTONS_PER_POUND * METRES_PER_INCH / 16.0),
    ]
}

impl Torque {
    /// The power of this torque at a speed: torque × 2π × rpm / 60.
    pub fn at(self, speed: Speed) -> Power {
        Power::from_kw(self.nm() * speed.radians_per_second() / 1e3)
    }
}

quantity! {
    /// A force or a belt's tension. A bare number parses, and the type serializes, as newtons.
    ///
    /// ```
    /// assert_eq!(format!("{:.3}", "1 lbf".parse::<belt_select::Force>().unwrap()), "4.448 N");
    /// ```
    Force, "a force", " N",
    [from_newtons / newtons = 1.0, "newtons"; from_lbf / lbf = NEWTONS_PER_POUND, "pounds force";],
    &[(&["N"], 1.0), (&["kN"], 1e3), (&["kgf", "kg"], GRAVITY), (&["lbf", "lb", "lbs"], NEWTONS_PER_POUND)]
}

quantity! {
    /// The frequency of a plucked span. It parses, and serializes, as hertz.
    ///
    /// ```
    /// assert_eq!("75 Hz".parse::<belt_select::Frequency>().unwrap().hz(), 75.0);
    /// ```
    Frequency, "a frequency", " Hz", [from_hz / hz = 1.0, "hertz";], &[(&["Hz"], 1.0), (&["kHz"], 1e3)]
}

quantity! {
    /// A moving mass. A bare number parses, and the type serializes, as kilograms.
    ///
    /// ```
    /// assert_eq!("500g".parse::<belt_select::Mass>().unwrap().kg(), 0.5);
    /// ```
    Mass, "a mass", " kg", [from_kg / kg = 1.0, "kilograms";],
    &[(&["kg"], 1.0), (&["g"], 1e-3), (&["lb", "lbs"], KG_PER_POUND)]
}

quantity! {
    /// The mass of a whole belt's width, per length. A bare number parses, and the type
    /// serializes, as kg/m.
    ///
    /// ```
    /// assert_eq!("250 g/m".parse::<belt_select::MassPerLength>().unwrap().kg_per_metre(), 0.25);
    /// ```
    MassPerLength, "a mass per length", " kg/m",
    [from_kg_per_metre / kg_per_metre = 1.0, "kilograms a metre";],
    &[(&["kg/m"], 1.0), (&["g/m"], 1e-3), (&["lb/ft"], KG_PER_POUND / METRES_PER_FOOT)]
}

quantity! {
    /// Linear acceleration. A bare number parses, and the type serializes, as m/s².
    ///
    /// ```
    /// let gravity: belt_select::Acceleration = "1g".parse().unwrap();
    /// assert_eq!(gravity.metres_per_second_squared(), 9.80665);
    /// ```
    Acceleration, "an acceleration", " m/s²",
    [from_metres_per_second_squared / metres_per_second_squared = 1.0, "metres a second squared";],
    &[
        (&["m/s2"], 1.0),
        (&["mm/s2"], 1e-3),
        (&["in/s2"], METRES_PER_INCH),
        (&["ft/s2"], METRES_PER_FOOT),
        (&["g"], GRAVITY),
    ]
}

quantity! {
    /// A moment of inertia J, which is a quarter of the flywheel effect GD². A bare number parses,
    /// and the type serializes, as kg·m².
    ///
    /// ```
    /// assert_eq!("5000 kgcm2".parse::<belt_select::Inertia>().unwrap().kg_m2(), 0.5);
    /// ```
    Inertia, "a moment of inertia", " kg·m²",
    [from_kg_m2 / kg_m2 = 1.0, "kilogram square metres";],
    &[
        (&["kgm2"], 1.0),
        (&["kgcm2"], 1e-4),
        (&["lb-ft2"], KG_PER_POUND * METRES_PER_FOOT * METRES_PER_FOOT),
        (&["lb-in2"], KG_PER_POUND * METRES_PER_INCH * METRES_PER_INCH),
    ]
}

quantity! {
    /// The time that a start or stop takes. A bare number parses, and the type serializes, as
    /// seconds.
    ///
    /// ```
    /// assert_eq!("250ms".parse::<belt_select::Time>().unwrap().seconds(), 0.25);
    /// ```
    Time, "a time", " s", [from_seconds / seconds = 1.0, "seconds";], &[(&["s", "sec", "seconds"], 1.0), (&["ms", "msec"], 1e-3)]
}

quantity! {
    /// A spring rate. A bare number parses, and the type serializes, as N/mm.
    ///
    /// ```
    /// assert_eq!("0.5N/µm".parse::<belt_select::Stiffness>().unwrap().newtons_per_mm(), 500.0);
    /// ```
    Stiffness, "a stiffness", " N/mm",
    [from_newtons_per_mm / newtons_per_mm = 1.0, "newtons a millimetre";],
    &[(&["N/mm"], 1.0), (&["kN/mm", "N/µm", "N/um"], 1e3), (&["lbf/in", "lb/in"], NEWTONS_PER_POUND / METRES_PER_INCH / 1e3)]
}

/// `a × b = product` in either order, and both quotients. `scale` takes the product of the two
/// named numbers to the third.
macro_rules! product {
    ($a:ident $from_a:ident $as_a:ident * $b:ident $from_b:ident $as_b:ident * $scale:literal = $product:ident $from:ident $as:ident) => {
        product!(@one $a $as_a, $b $from_b $as_b, $scale, $product $from $as);
        product!(@one $b $as_b, $a $from_a $as_a, $scale, $product $from $as);
    };
    (@one $a:ident $as_a:ident, $b:ident $from_b:ident $as_b:ident, $scale:literal, $product:ident $from:ident $as:ident) => {
        impl std::ops::Mul<$b> for $a {
            type Output = $product;

            fn mul(self, other: $b) -> $product {
                $product::$from(self.$as_a() * other.$as_b() * $scale)
            }
        }

        impl std::ops::Div<$a> for $product {
            type Output = $b;

            fn div(self, other: $a) -> $b {
                $b::$from_b(self.$as() / other.$as_a() / $scale)
            }
        }
    };
}

product!(Torque from_nm nm * Speed from_radians_per_second radians_per_second * 1e-3 = Power from_kw kw);
product!(Force from_newtons newtons * Velocity from_metres_per_second metres_per_second * 1e-3 = Power from_kw kw);
product!(Force from_newtons newtons * Length from_mm mm * 1e-3 = Torque from_nm nm);
product!(Mass from_kg kg * Acceleration from_metres_per_second_squared metres_per_second_squared * 1.0 = Force from_newtons newtons);

/// How a message shows each quantity: in its metric unit, and in its inch unit.
macro_rules! sayable {
    ($($name:ty: |$it:ident| $metric:expr, $inch:expr;)*) => {$(
        impl Sayable for $name {
            fn to_message(&self) -> Message {
                let $it = *self;
                Message::quantity($metric, $inch)
            }
        }
    )*};
}

sayable! {
    Power: |it| if it.kw().abs() < 1.0 { (it.kw() * 1e3, "W") } else { (it.kw(), "kW") }, (it.hp(), "hp");
    Torque: |it| (it.nm(), "N·m"), (it.lbf_in(), "lbf·in");
    Force: |it| (it.newtons(), "N"), (it.lbf(), "lbf");
    Mass: |it| (it.kg(), "kg"), (it.kg() / KG_PER_POUND, "lb");
    MassPerLength: |it| (it.kg_per_metre(), "kg/m"), (it.kg_per_metre() * METRES_PER_FOOT / KG_PER_POUND, "lb/ft");
    Inertia: |it| (it.kg_m2(), "kg·m²"), (it.kg_m2() / KG_PER_POUND / (METRES_PER_INCH * METRES_PER_INCH), "lb·in²");
    Stiffness: |it| (it.newtons_per_mm(), "N/mm"), (it.newtons_per_mm() * 1e3 * METRES_PER_INCH / NEWTONS_PER_POUND, "lbf/in");
}

belt_text::say_as_displayed!(Frequency, Time);

/// The quantity that a step or a limit holds as a number and the symbol of its metric unit.
pub(crate) fn with_unit(number: f64, unit: &'static str) -> Message {
    match unit {
        "mm" => Length::from_mm(number).to_message(),
        "m/s" => Velocity::from_metres_per_second(number).to_message(),
        "kW" => Power::from_kw(number).to_message(),
        "N·m" => Torque::from_nm(number).to_message(),
        "N" => Force::from_newtons(number).to_message(),
        "kg" => Mass::from_kg(number).to_message(),
        "kg/m" => MassPerLength::from_kg_per_metre(number).to_message(),
        "kg·m²" => Inertia::from_kg_m2(number).to_message(),
        "N/mm" => Stiffness::from_newtons_per_mm(number).to_message(),
        "" | "°" => belt_text::message!("{number}{unit}", number, unit),
        _ => belt_text::message!("{number} {unit}", number, unit),
    }
}
