//! The id and the name of every step. Scripts rely on the ids, so none ever changes.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Label {
    pub(super) id: &'static str,
    pub(super) name: &'static str,
}

macro_rules! labels {
    ($($constant:ident = $id:literal, $name:literal;)*) => {
        $(pub(crate) const $constant: Label = Label { id: $id, name: $name };)*
    };
}

labels! {
    MOVING_BELT_MASS = "moving-belt-mass", "Mass of the whole belt";
    EFFECTIVE_TENSION = "effective-tension", "Effective tension";
    TRANSMITTED_POWER = "transmitted-power", "Transmitted power";
    PEAK_POWER = "peak-power", "Peak power";
    STOP_POWER = "stop-power", "Power of a sudden start or stop";
    CHART_FACTOR = "load-factor", "Factor from the service factor chart";
    LOAD_FACTOR = "load-factor", "Load factor Ko";
    STARTS_LOAD_FACTOR = "load-factor", "Load factor Ko, by starts a day";
    SERVO_LOAD_FACTOR = "load-factor", "Load factor Ko, servo rated output";
    SPINDLE_LOAD_FACTOR = "load-factor", "Load factor Ko, spindle motor";
    PEAK_LOAD_FACTOR = "load-factor", "Load factor Ko, peak output";
    HOURS_FACTOR = "hours-factor", "Hours factor Kh";
    STARTS_FACTOR = "starts-factor", "Start and stop factor Km";
    IDLER_FACTOR = "idler-factor", "Idler factor Ki";
    RATIO_FACTOR = "ratio-factor", "Speed ratio factor Kr";
    SERVICE_FACTOR = "service-factor", "Service factor";
    DESIGN_POWER = "design-power", "Design power";

    DRIVER_PITCH_DIAMETER = "driver-pitch-diameter", "Driver pitch diameter";
    DRIVER_BORE = "driver-bore", "Driver bore";
    DRIVEN_PITCH_DIAMETER = "driven-pitch-diameter", "Driven pitch diameter";
    DRIVEN_BORE = "driven-bore", "Driven bore";
    MIN_TEETH = "least-teeth", "Minimum number of teeth";
    DRIVEN_SPEED = "driven-speed", "Driven speed";
    BELT_SPEED = "belt-speed", "Belt speed";

    PITCH_DIAMETER = "pitch-diameter", "Pitch diameter";
    OUTSIDE_DIAMETER = "outside-diameter", "Outside diameter";
    KEYWAY_WIDTH = "keyway-width", "Keyway width";
    GROOVE_DEPTH = "groove-depth", "Depth";
    GROOVE_BOTTOM_WIDTH = "groove-bottom-width", "Width at the bottom";
    GROOVE_TOP_WIDTH = "groove-top-width", "Width at the outside diameter";
    GROOVE_HALF_ANGLE = "groove-half-angle", "Half angle";
    GROOVE_FLANK_RADIUS = "groove-flank-radius", "Flank radius";
    GROOVE_FLANK_OFFSET = "groove-flank-offset", "Offset of the flank's centre";
    GROOVE_BOTTOM_RADIUS = "groove-bottom-radius", "Bottom radius";
    GROOVE_TIP_RADIUS = "groove-tip-radius", "Tip radius";

    BELT_LENGTH = "belt-length", "Belt length";
    SPANS = "spans", "Spans";
    ARCS = "arcs", "Arcs";
    CENTRE_DISTANCE = "centre-distance", "Centre distance";
    SPAN = "span", "Span";
    WRAP = "wrap", "Wrap on the small pulley";
    TEETH_IN_MESH = "teeth-in-mesh", "Teeth in mesh";

    BASIC_RATING = "basic-rating", "Basic rating";
    ADD_ON = "add-on", "Add-on for a reduction";
    WIDTH_FACTOR = "width-factor", "Width factor Kb";
    LENGTH_FACTOR = "length-factor", "Length factor";
    MESH_FACTOR = "mesh-factor", "Mesh factor";
    INTERIM_WIDTH = "interim-width", "Interim width";
    RATED_POWER = "rated-power", "Rated power";
    DESIGN_EFFECTIVE_TENSION = "design-pull", "Design effective tension";
    TOOTH_FORCE = "tooth-force", "Tooth force";
    TOOTH_CAPACITY = "tooth-capacity", "Capacity of the teeth";
    WIDTH_FOR_START = "width-for-start", "Width for a start from rest";
    WIDTH_FOR_PEAK = "width-for-peak", "Width for the peak";
    CORD_CAPACITY = "cord-capacity", "Capacity of the cords";
    CUT_LENGTH = "cut-length", "Cut length";
    SPECIFIC_STIFFNESS = "specific-stiffness", "Specific stiffness";
    STIFFNESS = "stiffness", "Minimum stiffness";
    POSITION_ERROR = "position-error", "Position error";
    NATURAL_FREQUENCY = "natural-frequency", "Natural frequency";
    MARGIN = "margin", "Margin";

    INWARD_ADJUSTMENT = "inward-adjustment", "Inward adjustment";
    OVER_FLANGES = "over-flanges", "Further adjustment to pass the flanges";
    OUTWARD_ADJUSTMENT = "outward-adjustment", "Outward adjustment";
    LENGTH_TOLERANCE = "length-tolerance", "Length tolerance";
    WIDTH_TOLERANCE_PLUS = "width-tolerance-plus", "Width tolerance, plus";
    WIDTH_TOLERANCE_MINUS = "width-tolerance-minus", "Width tolerance, minus";
    MISALIGNMENT = "misalignment", "Misalignment per metre";

    BELT_MASS = "belt-mass", "Belt mass";
    MIN_TENSION = "least-tension", "Minimum tension";
    MAX_TENSION = "most-tension", "Maximum tension";
    TENSION_FOR_LOAD = "tension-for-load", "Tension for the load";
    DEFLECTION = "deflection", "Deflection";
    MIN_DEFLECTION_FORCE = "least-deflection-force", "Minimum deflection force";
    MAX_DEFLECTION_FORCE = "most-deflection-force", "Maximum deflection force";
    MIN_FREQUENCY = "least-frequency", "Minimum span frequency";
    MAX_FREQUENCY = "most-frequency", "Maximum span frequency";
    SHAFT_LOAD_AT_REST = "shaft-load-at-rest", "Shaft load at rest";
    SHAFT_LOAD_RUNNING = "shaft-load-running", "Shaft load, running";

    LOAD_TO_CARRY = "load-to-carry", "Peak load or sudden stop";
    PEAK_MARGIN = "peak-margin", "Margin over that load";
    PULLEY_GAP = "pulley-gap", "Gap between the pulleys";
    MIN_MOTOR_PULLEY = "min-motor-pulley", "Minimum pitch diameter on the motor";
    SERVO_RADIAL_LOAD = "servo-radial-load", "Permissible radial load on the motor";
    GREATEST_EFFECTIVE_TENSION = "greatest-pull", "Greatest effective tension";
    TAUT_TENSION = "taut-tension", "Tension that keeps the slack side taut";
    MIN_TO_INSTALL = "least-to-install", "Minimum tension to install";
    MAX_TO_INSTALL = "most-to-install", "Maximum tension to install";
}
