//! Every input, once. Flags, batch columns and the page's query all go by these names.

use std::path::PathBuf;

use belt_report::Units;
use belt_select::{
    Acceleration, Angle, Centre, Flanges, Force, Frequency, Idler, Inertia, Length, Mass, Power,
    Sort, Speed, Stiffness, Time, Torque, Velocity,
};

use super::field::Field;
use super::value::{
    BeltMass, Count, Hours, Mapping, Number, Percent, Ratio, Starts, Target, Teeth, TwoTeeth,
};

const ANY: f64 = f64::INFINITY;

// The duty.
pub const POWER: Field<Power> = Field::flag(
    "power",
    "POWER",
    "Transmitted power: 5kW, 7.5hp, 300W [default unit: kW]",
)
.usually(0.0, 99.0, "W");
pub const TORQUE: Field<Torque> = Field::flag(
    "torque",
    "TORQUE",
    "Or the driver's torque: 2Nm, 18lbf-in [default unit: N·m]",
);
pub const RPM: Field<Speed> = Field::flag("rpm", "SPEED", "The driver's speed");
pub const MACHINE: Field<String> = Field::flag(
    "machine",
    "NAME",
    "The driven machine, from `belt machines`",
);
pub const MOTOR: Field<String> = Field::flag(
    "motor",
    "NAME",
    "The motor: normal-torque, high-torque, servo, or another from `belt machines`",
);
pub const HOURS: Field<Hours> = Field::flag("hours", "NUMBER", "Hours of running a day");
pub const SERVICE_FACTOR: Field<Number> = Field::flag(
    "service-factor",
    "NUMBER",
    "Or the whole service factor; nothing is added to it",
);
pub const IDLER: Field<Idler> = Field::flag(
    "idler",
    "PLACE",
    "An idler: slack-inside, slack-outside, tight-inside or tight-outside",
)
.list();
pub const STARTS_PER_DAY: Field<Starts> =
    Field::flag("starts-per-day", "N", "Starts or stops a day");
pub(crate) const SEASONAL: Field<bool> = Field::flag(
    "seasonal",
    "",
    "The drive runs only in a season (MISUMI: up to 300 hours a year)",
);
pub const PEAK_TORQUE: Field<Torque> = Field::flag(
    "peak-torque",
    "TORQUE",
    "The motor's peak torque, such as a servo's",
);
pub const INERTIA: Field<Inertia> = Field::flag(
    "inertia",
    "INERTIA",
    "Inertia on the driven shaft; needs a stop time and starts a day [default unit: kg·m²]",
);
pub const STOP_TIME: Field<Time> = Field::flag(
    "stop-time",
    "TIME",
    "The time in which that inertia starts or stops [default unit: s]",
)
.usually(0.0, 49.0, "ms");
pub const DRIVER_SHAFT: Field<Length> = Field::flag(
    "driver-shaft",
    "LENGTH",
    "The driver shaft's diameter, for bush, bore and keyway",
)
.usually(2.0, ANY, "in");
pub const DRIVEN_SHAFT: Field<Length> =
    Field::flag("driven-shaft", "LENGTH", "The driven shaft's diameter").usually(2.0, ANY, "in");

// What to search for.
pub const DRIVEN_RPM: Field<Speed> = Field::flag("driven-rpm", "SPEED", "The driven shaft's speed");
pub const RATIO: Field<Ratio> = Field::flag(
    "ratio",
    "RATIO",
    "Driver speed over driven speed: 2.5 or 5:2",
);
pub(crate) const RATIO_TOLERANCE: Field<Percent> = Field::flag(
    "ratio-tolerance",
    "PERCENT",
    "How far the ratio may differ from the one wanted [default: 2%]",
)
.usually(0.1, ANY, "%");
pub const CENTRE: Field<Centre> = Field::flag(
    "centre",
    "RANGE",
    "Centre distance: 510±20, 510+-20, 490-530, 20in, or 510 for ±10 % [default unit: mm]",
)
.usually(25.0, ANY, "in");
pub(crate) const STAGES: Field<Count> = Field::flag(
    "stages",
    "N",
    "2 splits the ratio between two belts, each at that centre distance [default: 1]",
);
pub(crate) const COAXIAL: Field<bool> = Field::flag(
    "coaxial",
    "",
    "With two stages, bring the output back to the input's axis",
);
pub const CATALOGS: Field<String> = Field::flag(
    "catalog",
    "ID",
    "Only these catalogs: gates, bando, misumi, tbi",
)
.list();
pub const LINES: Field<String> =
    Field::flag("line", "ID", "Only these lines, from `belt lines`").list();
pub const MAX_DIAMETER: Field<Length> = Field::flag(
    "max-diameter",
    "LENGTH",
    "The maximum pulley diameter, flanges included",
)
.usually(9.0, ANY, "in");
pub const MAX_WIDTH: Field<Length> =
    Field::flag("max-width", "LENGTH", "The maximum belt width").usually(3.0, ANY, "in");
pub(crate) const MIN_DIAMETER: Field<Length> = Field::flag(
    "min-diameter",
    "LENGTH",
    "The minimum pitch diameter of each pulley",
)
.usually(9.0, ANY, "in");
pub(crate) const MAX_SHAFT_LOAD: Field<Force> = Field::flag(
    "max-shaft-load",
    "FORCE",
    "The maximum load on each shaft [default unit: N]",
);
pub(crate) const STRICT: Field<bool> = Field::flag(
    "strict",
    "",
    "Only drives with the maker's own rating and stock sizes",
);
pub(crate) const DOUBLE_SIDED: Field<bool> =
    Field::flag("double-sided", "", "Search the double-sided lines instead");
pub(crate) const SORT: Field<Sort> = Field::flag(
    "sort",
    "ORDER",
    "best, ratio, centre, size or margin [default: best]",
);
pub const STOCK: Field<PathBuf> = Field::flag(
    "stock",
    "FILE",
    "A spreadsheet of the belts or pulleys that you can get",
);
pub(crate) const LIMIT: Field<Count> = Field::flag(
    "limit",
    "N",
    "List the first N drives; 0 lists all [default: a short list]",
);
pub(crate) const PICK: Field<Count> = Field::flag(
    "pick",
    "N",
    "The drive in the list to show in full [default: 1]",
);
pub const WHY: Field<bool> = Field::flag(
    "why",
    "",
    "Also say why each of the other belt types was rejected",
);

// A drive that exists.
pub(crate) const DRIVER_TEETH: Field<Teeth> =
    Field::flag("driver-teeth", "N", "The driver's teeth");
pub(crate) const DRIVEN_TEETH: Field<Teeth> =
    Field::flag("driven-teeth", "N", "The driven pulley's teeth");
pub const BELT: Field<String> =
    Field::flag("belt", "PART", "The belt's marking, such as 8MGT-1280-12");
pub const LINE: Field<String> = Field::flag("line", "ID", "The belt's line, from `belt lines`");
pub const WIDTH: Field<Length> =
    Field::flag("width", "LENGTH", "The belt's width").usually(2.5, ANY, "in");
pub(crate) const BELT_TEETH: Field<Teeth> = Field::flag("belt-teeth", "N", "The belt's teeth");
pub(crate) const BASIC_RATING: Field<Power> = Field::flag(
    "basic-rating",
    "POWER",
    "The maker's basic rating for this pulley and speed, for the width that its table uses",
);
pub const SMALL_TEETH: Field<Teeth> = Field::flag("teeth", "N", "The small pulley's teeth");
pub const TEETH: Field<TwoTeeth> =
    Field::flag("teeth", "N/N", "The two pulleys' teeth, such as 28/34");
pub const PITCH: Field<Length> =
    Field::flag("pitch", "LENGTH", "The belt's pitch").usually(0.9, ANY, "in");
pub const PROFILE: Field<String> = Field::flag(
    "profile",
    "NAME",
    "Or its profile, such as 8MGT, S5M, GT2, HTD 5mm or XL",
);
pub(crate) const MIN_TEETH: Field<Teeth> = Field::flag(
    "min-teeth",
    "N",
    "The minimum number of teeth [default: 10]",
);
pub(crate) const MAX_TEETH: Field<Teeth> = Field::flag(
    "max-teeth",
    "N",
    "The maximum number of teeth [default: 120]",
);

// A linear axis.
pub(crate) const MASS: Field<Mass> =
    Field::flag("mass", "MASS", "The moving mass [default unit: kg]");
pub(crate) const ACCELERATION: Field<Acceleration> = Field::flag(
    "acceleration",
    "ACCELERATION",
    "Its acceleration: 5m/s2, 0.5g [default unit: m/s²]",
)
.usually(0.0, 200.0, "mm/s2");
pub(crate) const SPEED: Field<Velocity> = Field::flag(
    "speed",
    "SPEED",
    "Its top speed: 500mm/s [default unit: m/s]",
)
.usually(0.0, 20.0, "mm/s");
pub(crate) const TRAVEL: Field<Length> =
    Field::flag("travel", "LENGTH", "Its travel").usually(5.0, ANY, "m");
pub(crate) const FRICTION: Field<Number> = Field::flag(
    "friction",
    "NUMBER",
    "The guide's coefficient of friction [default: 0]",
);
pub(crate) const INCLINE: Field<Angle> =
    Field::flag("incline", "ANGLE", "The slope; 90 is vertical [default: 0]");
pub(crate) const CARRIAGE: Field<Length> =
    Field::flag("carriage", "LENGTH", "The carriage's length [default: 0]");
pub(crate) const PROCESS_FORCE: Field<Force> = Field::flag(
    "force",
    "FORCE",
    "A process force against the motion, such as a cut [default unit: N]",
);
pub(crate) const OPEN: Field<bool> = Field::flag(
    "open",
    "",
    "Design open-ended belts, with cut length and stiffness",
);
pub(crate) const CLAMP_ALLOWANCE: Field<Length> = Field::flag(
    "clamp-allowance",
    "LENGTH",
    "Extra length for the clamps; negative for a gap between its ends [default: 0]",
);
pub(crate) const MAX_ERROR: Field<Length> = Field::flag(
    "max-error",
    "LENGTH",
    "The maximum position error under the effective tension",
)
.usually(0.0, 9.0, "µm");
pub(crate) const MIN_FREQUENCY: Field<Frequency> = Field::flag(
    "min-frequency",
    "FREQUENCY",
    "The carriage's minimum natural frequency",
);
pub const SPECIFIC_STIFFNESS: Field<Stiffness> = Field::flag(
    "specific-stiffness",
    "STIFFNESS",
    "For 2GT and 3GT: force per unit strain for each mm of width [default unit: N/mm]",
);

// An installed belt.
pub(crate) const SPAN: Field<Length> = Field::flag(
    "span",
    "LENGTH",
    "The free span; or give the belt and --teeth",
)
.usually(10.0, ANY, "in");
pub(crate) const BELT_MASS: Field<BeltMass> = Field::flag(
    "mass",
    "MASS",
    "The belt's mass: 57g/m in its whole width, or 4.7g/m/mm [default unit: kg/m]",
)
.usually(0.0, 1.0, "g/m");
pub(crate) const TARGET: Field<Target> = Field::flag(
    "target",
    "FORCE",
    "The tension to reach, in place of the maker's: 300..330, 300 for ±5 %, or 110Hz",
);
pub(crate) const AXIS_FORCE: Field<Force> = Field::flag(
    "axis-force",
    "FORCE",
    "Or on a linear axis, the effective tension that `belt linear` gives [default unit: N]",
);
pub(crate) const FREQUENCY: Field<Frequency> =
    Field::flag("frequency", "FREQUENCY", "Measured: the span frequency");
pub(crate) const FORCE: Field<Force> = Field::flag(
    "force",
    "FORCE",
    "Measured: the deflection force, at the maker's deflection",
);

// A pulley to make.
pub(crate) const BORE: Field<Length> =
    Field::flag("bore", "LENGTH", "The bore's diameter [default: no bore]").usually(2.0, ANY, "in");
pub(crate) const KEYWAY: Field<bool> = Field::flag(
    "keyway",
    "",
    "Give the bore the standard keyway for its diameter",
);
pub(crate) const CLEARANCE: Field<Length> = Field::flag(
    "clearance",
    "LENGTH",
    "How much wider to make each groove, for a 3D printer [default: 0]",
);
pub(crate) const FLANGES: Field<Flanges> =
    Field::flag("flanges", "NAME", "none, one or both [default: none]");
pub(crate) const STEPS_PER_TURN: Field<Number> = Field::flag(
    "steps-per-turn",
    "N",
    "The motor's steps for one turn of the pulley, with microsteps; gives steps per mm",
);
pub const STL: Field<PathBuf> = Field::flag(
    "stl",
    "FILE",
    "Write the solid as binary STL, in millimetres; needs --width",
);

// Files and output.
pub const JSON: Field<bool> = Field::flag("json", "", "Print JSON, in metric units and unrounded");
pub const UNITS: Field<Units> = Field::flag("units", "NAME", "metric or inch [default: metric]");
pub const EXPLAIN: Field<bool> = Field::flag(
    "explain",
    "",
    "Print the whole calculation, with the table cell behind each number",
);
pub const OUTPUT: Field<PathBuf> = Field::flag(
    "output",
    "FILE",
    "Write to FILE, whole or not at all [default: standard output]",
);
pub const SVG: Field<PathBuf> = Field::flag("svg", "FILE", "Write the drawing as SVG");
pub const DXF: Field<PathBuf> =
    Field::flag("dxf", "FILE", "Write the drawing as DXF, in millimetres");
pub const SHEET: Field<PathBuf> =
    Field::flag("sheet", "FILE", "Write the calculation report as HTML");
pub const CATALOG_DIR: Field<PathBuf> = Field::flag(
    "catalog-dir",
    "DIR",
    "Also use the catalog in DIR; see `belt catalog`",
)
.list();
pub const PORT: Field<Count> = Field::flag(
    "port",
    "N",
    "The port; 0 takes any that is free [default: 8037]",
);
pub const BOM: Field<bool> = Field::flag(
    "bom",
    "",
    "Start the CSV with a byte-order mark, which Excel needs to show ± and accents",
);
pub const SHEET_NAME: Field<String> = Field::flag(
    "sheet-name",
    "NAME",
    "The worksheet to read [default: the first with headings]",
);
pub const COLUMN: Field<Mapping> = Field::flag(
    "column",
    "HEADING=FLAG",
    "Read a column as this input, such as \"Leistung=power\"; HEADING= leaves it alone",
)
.list();

// Operands.
pub const FILE: Field<PathBuf> = Field::flag("file", "FILE", "");
pub const DIR: Field<PathBuf> = Field::flag("dir", "DIR", "");
pub const TEXT: Field<String> = Field::flag("text", "TEXT", "");
