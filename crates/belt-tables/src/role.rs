macro_rules! roles {
    ($($(#[$doc:meta])* $variant:ident = $name:literal,)*) => {
        /// What a [`Series`](crate::Series) means to a line, a procedure or a profile.
        ///
        /// ```
        /// assert_eq!(belt_tables::Role::WidthFactor.name(), "width_factor");
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Role {
            $($(#[$doc])* $variant,)*
        }

        impl Role {
            /// Every role.
            pub const ALL: &'static [Self] = &[$(Self::$variant,)*];

            /// The name that catalog files use.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

roles! {
    /// The widths on sale, as keys in mm. On a profile, those that its listed belts come in.
    Widths = "widths",
    /// Kb by width in mm.
    WidthFactor = "width_factor",
    /// The width in mm at which Kb is 1.
    ReferenceWidth = "reference_width",
    /// Stock belts: length in mm by teeth.
    Belts = "belts",
    /// Kl by belt length in mm.
    LengthFactor = "length_factor",
    /// Kl by belt teeth.
    LengthFactorByTeeth = "length_factor_by_teeth",
    /// The length in mm that ratings are for, on a line whose Kl table is lost.
    RatedLength = "rated_length",
    /// Km by whole teeth in mesh.
    MeshFactor = "mesh_factor",
    /// The divisor in Gates' estimate of teeth in mesh.
    MeshDivisor = "mesh_divisor",
    /// The minimum number of teeth on the small pulley, by its speed in rpm.
    MinTeeth = "min_teeth",
    /// The belt speed in m/s above which the maker advises care.
    SpeedWarning = "speed_warning",
    /// The belt speed in m/s that must not be passed.
    SpeedLimit = "speed_limit",
    /// Kr by speed ratio.
    RatioFactor = "ratio_factor",
    /// Kh by hours a day.
    HoursFactor = "hours_factor",
    /// Kh for seasonal use.
    SeasonalFactor = "seasonal_factor",
    /// The factor for starts and stops, by their number a day.
    StartsFactor = "starts_factor",
    /// Ki for an idler on the teeth of the slack span.
    IdlerSlackInside = "idler_slack_inside",
    /// Ki for an idler on the back of the slack span.
    IdlerSlackOutside = "idler_slack_outside",
    /// Ki for an idler on the teeth of the tight span.
    IdlerTightInside = "idler_tight_inside",
    /// Ki for an idler on the back of the tight span.
    IdlerTightOutside = "idler_tight_outside",
    /// Ki for each idler after the first on one side of the belt.
    IdlerStep = "idler_step",
    /// The load factor on a servo motor's rated output.
    ServoRatedFactor = "servo_rated_factor",
    /// The load factor on a servo motor's peak output.
    ServoPeakFactor = "servo_peak_factor",
    /// The load factor on a spindle motor's rated output.
    SpindleFactor = "spindle_factor",
    /// The peak, in per cent of rated output, above which a motor counts as high-torque.
    HighTorquePeak = "high_torque_peak",
    /// The coefficient of power over belt speed in Gates' static tension.
    TensionCoefficient = "tension_coefficient",
    /// The minimum installed tension in N, by width in mm.
    TensionMin = "tension_min",
    /// The maximum installed tension in N, by width in mm.
    TensionMax = "tension_max",
    /// Y in N, by width in mm.
    DeflectionConstant = "deflection_constant",
    /// What tension is divided by to give the deflection force.
    DeflectionDivisor = "deflection_divisor",
    /// Test deflection as a fraction of the span.
    DeflectionPerSpan = "deflection_per_span",
    /// Test deflection in per cent of the span.
    DeflectionPercent = "deflection_percent",
    /// The span as a multiple of the test deflection.
    SpanPerDeflection = "span_per_deflection",
    /// Belt mass in kg/m, by width in mm.
    Mass = "mass",
    /// Belt mass in kg/m at [`Role::UnitMassWidth`].
    UnitMass = "unit_mass",
    /// The width in mm that [`Role::UnitMass`] is for.
    UnitMassWidth = "unit_mass_width",
    /// Inward adjustment in mm, by belt length in mm.
    InstallAllowance = "install_allowance",
    /// Outward adjustment in mm, by belt length in mm.
    TakeUpAllowance = "take_up_allowance",
    /// Further inward adjustment in mm to pass one flanged pulley.
    OneFlangeAllowance = "one_flange_allowance",
    /// Further inward adjustment in mm to pass two flanged pulleys.
    TwoFlangeAllowance = "two_flange_allowance",
    /// Centre distance over small diameter beyond which both pulleys may need flanges.
    LongCentreRatio = "long_centre_ratio",
    /// The teeth up to which an inside idler should be grooved.
    LargestGroovedIdler = "largest_grooved_idler",
    /// Length tolerance in mm, either way, by belt length in mm.
    LengthTolerance = "length_tolerance",
    /// Upper width tolerance in mm, by belt length in mm.
    WidthTolerancePlus = "width_tolerance_plus",
    /// Lower width tolerance in mm, by belt length in mm.
    WidthToleranceMinus = "width_tolerance_minus",
    /// The greatest misalignment in mm per metre, by width in mm.
    Misalignment = "misalignment",
    /// Keyway width by bore in mm; the table has a column for each bush.
    MetricBores = "metric_bores",
    /// Keyway width by bore in inches; the table has a column for each bush.
    InchBores = "inch_bores",
    /// A table of `Min bore` by pulley designation.
    PlainBores = "plain_bores",
    /// The height in mm of the pitch line above a pulley's tooth tips.
    PitchLineOffset = "pitch_line_offset",
    /// Pitch diameter less outside diameter, in mm.
    DiameterDifference = "diameter_difference",
    /// Outside diameter in mm by teeth.
    OutsideDiameter = "outside_diameter",
    /// The height of a belt tooth in mm.
    ToothHeight = "tooth_height",
    /// The belt's overall thickness in mm.
    Thickness = "thickness",
    /// The minimum installed tension on two pulleys, as a multiple of the greatest effective tension.
    TautTension = "taut_tension",
    /// The minimum installed tension on a linear axis, as such a multiple.
    AxisTautTension = "axis_taut_tension",
    /// The minimum tension to leave in the slack span, as a multiple of the greatest effective tension.
    SlackSpanMin = "slack_span_min",
    /// The maximum tension to leave in the slack span, as such a multiple.
    SlackSpanMax = "slack_span_max",
    /// The teeth in mesh that ratings are for.
    FullMesh = "full_mesh",
    /// A table of `Limit`s of use, in words.
    SafetyLimits = "safety_limits",
    /// Present, with no entries, on a line that is stronger than its profile's ordinary belt.
    Premium = "premium",
    /// The cells of one of the line's tables that the checks warned of.
    Doubted = "doubted",
    /// The minimum installed tension, as a multiple of the greatest effective tension.
    TensionPerPull = "tension_per_pull",
    /// The maximum installed tension, as such a multiple.
    TensionPerPullMax = "tension_per_pull_max",
    /// The exponent of the width in a formula's rating.
    WidthExponent = "width_exponent",
    /// The pulleys of a profile that someone makes, as keys in teeth.
    MadePulleys = "made_pulleys",
    /// A mass that varies with make, in g per metre and mm of width.
    TypicalMass = "typical_mass",
    /// A listed pulley's width in mm, without its hub, by teeth.
    PulleyWidth = "pulley_width",
    /// The torque in N·m on a bush's screws, by its size.
    ScrewTorque = "screw_torque",
    /// The greatest force in N that the maker's single tension tester reads.
    SingleTesterLimit = "single_tester_limit",
    /// The greatest force in N that the maker's double tension tester reads.
    DoubleTesterLimit = "double_tester_limit",
    /// The lowest frequency in Hz that a sonic meter reads.
    MeterFrequencyMin = "meter_frequency_min",
    /// The highest frequency in Hz that a sonic meter reads.
    MeterFrequencyMax = "meter_frequency_max",
    /// What one tooth in mesh carries in N, at [`Role::ReferenceWidth`], by rpm.
    ToothForce = "tooth_force",
    /// The maximum number of teeth in mesh that count towards [`Role::ToothForce`].
    MostInMesh = "most_in_mesh",
    /// What the cords may carry in N, by width in mm.
    AllowableTension = "allowable_tension",
    /// Force per unit strain in N, by width in mm.
    SpecificStiffness = "specific_stiffness",
    /// The pulley speed in rpm that must not be passed.
    RpmLimit = "rpm_limit",
    /// A table of what the builders of machines recommend for a profile's tension.
    RecommendedTension = "recommended_tension",
    /// A table of rules for installing a belt, in words.
    InstallationRules = "installation_rules",
    /// The coefficients of a fitted allowable tension, which rates a line that has no table.
    FittedTension = "fitted_tension",
    /// The coefficients of a fitted tooth force, and of what the cords may carry.
    FittedToothForce = "fitted_tooth_force",
    /// The share of that fitted figure that the cords of an open-ended belt may carry.
    CordShare = "cord_share",
    /// The strain at the allowable tension, on a line with no [`Role::SpecificStiffness`].
    AllowableStrain = "allowable_strain",
    /// The minimum number of teeth of a belt that is also bent backwards.
    MinTeethBentBack = "min_teeth_bent_back",
    /// The smallest idler on the belt's back, in mm.
    MinBackIdler = "min_back_idler",
    /// On a line with no [`Role::MinTeeth`], the teeth below which a pulley is refused.
    LowestMinTeeth = "lowest_min_teeth",
    /// On such a line, the teeth from which a search starts.
    SafeMinTeeth = "safe_min_teeth",
    /// The depth of a pulley's groove in mm, from its outside diameter.
    GrooveDepth = "groove_depth",
    /// The radius in mm of a groove's round bottom, or of the corners of its flat one.
    GrooveBottomRadius = "groove_bottom_radius",
    /// The radius in mm between a groove's flank and the outside diameter.
    GrooveTipRadius = "groove_tip_radius",
    /// The angle in degrees between a straight flank and the groove's centre line.
    GrooveHalfAngle = "groove_half_angle",
    /// The width in mm between straight flanks at the groove's bottom.
    GrooveBottomWidth = "groove_bottom_width",
    /// The width in mm between straight flanks at the outside diameter.
    GrooveTopWidth = "groove_top_width",
    /// The radius in mm of a curved flank.
    GrooveFlankRadius = "groove_flank_radius",
    /// How far the centre of a curved flank lies beyond the groove's centre line, in mm.
    GrooveFlankOffset = "groove_flank_offset",
    /// An induction motor's smallest V-belt sheave in inches, by hp; the table has a column for each speed.
    MotorSheaves = "motor_sheaves",
    /// The factor on [`Role::MotorSheaves`] that gives the smallest timing pulley.
    MotorPulleyFactor = "motor_pulley_factor",
    /// A servo motor's permissible radial load in N, by its rated power in W.
    ServoRadialLoad = "servo_radial_load",
    /// The side of a square key in inches, by shaft diameter in inches.
    InchKeys = "inch_keys",
}

impl Role {
    /// The headings of the one row that a role of coefficients reads. Its series has them in this order.
    #[doc(hidden)]
    pub const fn coefficients(self) -> &'static [&'static str] {
        match self {
            Self::FittedTension => &[
                "F0",
                "zc",
                "a",
                "n0",
                "b",
                "k",
                "Base width",
                "Width exponent",
                "L0",
                "e",
                "Kl max",
                "Fewest teeth",
                "Most teeth",
                "Top rpm",
                "Top speed",
            ],
            Self::FittedToothForce => &["A", "B", "C", "D", "E"],
            _ => &[],
        }
    }

    /// The roles that together give a pulley's groove.
    #[doc(hidden)]
    pub const GROOVE: [Self; 8] = [
        Self::GrooveDepth,
        Self::GrooveBottomRadius,
        Self::GrooveTipRadius,
        Self::GrooveHalfAngle,
        Self::GrooveBottomWidth,
        Self::GrooveTopWidth,
        Self::GrooveFlankRadius,
        Self::GrooveFlankOffset,
    ];
}
