use core::f64::consts::PI;

use crate::quantity;

const MM_PER_INCH: f64 = 25.4;
const MM_PER_FOOT: f64 = 12.0 * MM_PER_INCH;

quantity! {
    /// A length. A bare number parses, and the type serializes, as millimetres.
    ///
    /// ```
    /// use belt_geometry::Length;
    /// assert_eq!("20in".parse(), Ok(Length::from_mm(508.0)));
    /// assert_eq!("1 1/8 in".parse(), Ok(Length::from_inches(1.125)));
    /// ```
    Length, "a length", " mm",
    [from_mm / mm = 1.0, "millimetres"; from_inches / inches = MM_PER_INCH, "inches";],
    &[
        (&["mm", "millimetres", "millimeters"], 1.0),
        (&["µm", "μm", "um"], 1e-3),
        (&["cm"], 10.0),
        (&["m", "metres", "meters"], 1e3),
        (&["in", "inch", "inches", "ins", "\"", "″", "”", "''"], MM_PER_INCH),
        (&["ft", "feet"], MM_PER_FOOT),
    ]
}

quantity! {
    /// An angle. A bare number parses, and the type serializes, as degrees.
    ///
    /// ```
    /// assert_eq!("180".parse::<belt_geometry::Angle>().unwrap().radians(), std::f64::consts::PI);
    /// ```
    Angle, "an angle", "°",
    [from_degrees / degrees = 1.0, "degrees"; from_radians / radians = 180.0 / PI, "radians";],
    &[(&["deg", "°", "degrees"], 1.0), (&["rad"], 180.0 / PI)]
}

quantity! {
    /// A shaft's speed. A bare number parses, and the type serializes, as revolutions a minute.
    ///
    /// ```
    /// assert_eq!("1450 r/min".parse::<belt_geometry::Speed>().unwrap().rpm(), 1450.0);
    /// ```
    Speed, "a shaft speed", " rpm",
    [
        from_rpm / rpm = 1.0, "revolutions a minute";
        from_radians_per_second / radians_per_second = 30.0 / PI, "radians a second";
    ],
    &[(&["rpm", "r/min", "rev/min", "min-1", "1/min", "/min", "U/min", "tr/min"], 1.0), (&["rad/s"], 30.0 / PI)]
}

quantity! {
    /// A belt's or a carriage's speed. A bare number parses, and the type serializes, as m/s.
    ///
    /// ```
    /// let speed: belt_geometry::Velocity = "500mm/s".parse().unwrap();
    /// assert_eq!(speed.metres_per_second(), 0.5);
    /// ```
    Velocity, "a linear speed", " m/s",
    [
        from_metres_per_second / metres_per_second = 1.0, "metres a second";
        from_feet_per_minute / feet_per_minute = MM_PER_FOOT / 60e3, "feet a minute";
    ],
    &[
        (&["m/s", "m/sec"], 1.0),
        (&["mm/s", "mm/sec"], 1e-3),
        (&["m/min"], 1.0 / 60.0),
        (&["mm/min"], 1.0 / 60e3),
        (&["in/s", "in/sec", "ips"], MM_PER_INCH / 1e3),
        (&["in/min", "ipm"], MM_PER_INCH / 60e3),
        (&["ft/s"], MM_PER_FOOT / 1e3),
        (&["ft/min", "fpm"], MM_PER_FOOT / 60e3),
    ]
}

impl belt_text::Sayable for Length {
    fn to_message(&self) -> belt_text::Message {
        belt_text::Message::quantity((self.mm(), "mm"), (self.inches(), "in"))
    }
}

impl belt_text::Sayable for Velocity {
    fn to_message(&self) -> belt_text::Message {
        belt_text::Message::quantity(
            (self.metres_per_second(), "m/s"),
            (self.feet_per_minute(), "ft/min"),
        )
    }
}

belt_text::say_as_displayed!(Angle, Speed);
