//! The inputs that commands take together, under their headings in the help.

use super::field::Group;
use super::fields::*;

macro_rules! group {
    ($heading:literal: $($field:expr),+ $(,)?) => {
        Group { heading: $heading, inputs: &[$($field.input),+] }
    };
}

pub const LOAD: Group = group!("Duty": POWER, TORQUE, RPM);
pub const SERVICE: Group = group!("Duty": MACHINE, MOTOR, HOURS, SERVICE_FACTOR);
pub const CONDITIONS: Group = group!("Optional conditions":
    IDLER, STARTS_PER_DAY, SEASONAL, PEAK_TORQUE, INERTIA, STOP_TIME, DRIVER_SHAFT, DRIVEN_SHAFT,
);
pub const WANTED: Group = group!("Drive": DRIVEN_RPM, RATIO, RATIO_TOLERANCE, CENTRE);
pub const TRAIN: Group = group!("Drive": STAGES, COAXIAL);
pub const SCOPE: Group = group!("Search":
    CATALOGS, LINES, MAX_DIAMETER, MAX_WIDTH, STRICT, DOUBLE_SIDED,
);
pub const FIXED_BELT: Group = group!("Search":
    PROFILE.helped("Only this profile, such as 8MGT, S5M, GT2 or XL"),
    WIDTH.helped("Only belts of this width"),
);
pub const FIXED_PULLEYS: Group = group!("Search":
    DRIVER_TEETH.helped("Only a driver with this number of teeth"),
    DRIVEN_TEETH.helped("Only a driven pulley with this number of teeth"),
    MIN_DIAMETER,
    MAX_SHAFT_LOAD,
);
pub const ORDER: Group = group!("Search": SORT);
pub const STOCK_LIST: Group = group!("Search": STOCK);
pub const LIST: Group = group!("Search": LIMIT, PICK, WHY);
pub const DRIVE: Group = group!("Drive":
    DRIVER_TEETH, DRIVEN_TEETH,
    TEETH.helped("Or the driver's and the driven pulley's teeth, such as 28/34"),
    BELT, LINE, WIDTH, BELT_TEETH, BASIC_RATING,
);
pub const RATING: Group = group!("Pulley":
    LINE,
    SMALL_TEETH,
    RPM.helped("Its speed"),
    WIDTH.helped("The belt's width [default: the table's own]"),
    EXPLAIN,
);
pub const GEOMETRY: Group = group!("Drive": PITCH, PROFILE, TEETH, BELT_TEETH,
    BELT.helped("Or its marking or its length: 200-2GT-6, 150XL037, 280mm"),
    CENTRE,
    STOCK.helped("A spreadsheet of the belts, and perhaps pulleys, to choose from"),
    STRICT.helped("Only belts and pulleys in stock sizes"),
);
pub const FIT: Group = group!("Search, in place of --teeth":
    RATIO,
    RATIO_TOLERANCE,
    MIN_TEETH,
    MAX_TEETH,
    LIMIT.helped("List the first N; 0 lists all [default: 20]"),
);
pub const AXIS: Group = group!("Axis":
    MASS, ACCELERATION, SPEED, TRAVEL, FRICTION, INCLINE, CARRIAGE,
    PROCESS_FORCE,
    SMALL_TEETH.helped("Only pulleys with this number of teeth"),
    STARTS_PER_DAY.helped("Its moves a day"),
    STEPS_PER_TURN,
);
pub const OPEN_BELT: Group = group!("Open-ended belt":
    OPEN, CLAMP_ALLOWANCE, MAX_ERROR, MIN_FREQUENCY, SPECIFIC_STIFFNESS,
);
pub const INSTALLED: Group = group!("Belt":
    SPAN, BELT, LINE, WIDTH, BELT_TEETH,
    TEETH.helped("The driver's and the driven pulley's teeth"),
    DRIVER_TEETH, DRIVEN_TEETH, BELT_MASS, TARGET, FREQUENCY, FORCE,
);
pub const AXIS_LOAD: Group = group!("Duty": AXIS_FORCE);
pub const PULLEY: Group = group!("Pulley":
    PROFILE.helped("Its profile, such as GT2, HTD 5M, XL or T5"),
    SMALL_TEETH.helped("Its teeth"),
    WIDTH.helped("The belt's width; the face is a little wider"),
    BORE, KEYWAY, CLEARANCE, FLANGES, STEPS_PER_TURN,
);
pub const PULLEY_FILES: Group = group!("Output":
    EXPLAIN,
    STL,
    DXF.helped("Write the outline and the bore as DXF, in millimetres"),
    SVG.helped("Write the outline and the bore as SVG, in millimetres"),
);
pub const CHART: Group = group!("Chart":
    CATALOGS,
    LINES,
    POWER.helped("A design power to mark"),
    RPM.helped("The small pulley's speed at that mark"),
    UNITS,
);
pub const SERVER: Group = group!("Server": PORT);
pub const SHEET_LAYOUT: Group = group!("Spreadsheet": SHEET_NAME, COLUMN);
pub const STOCK_LAYOUT: Group = group!("Stock list":
    COLUMN.helped("Read a column of the stock list as this, such as \"Bestand=quantity\"; HEADING= leaves it alone"),
);
pub const FORMAT: Group = group!("Output": JSON, UNITS);
pub const ONLY_JSON: Group = group!("Output": JSON);
pub const OUTPUT_FILE: Group = group!("Output": OUTPUT);
pub const CSV_FORMAT: Group = group!("Output": BOM);
pub const DRAWINGS: Group = group!("Output": SVG, DXF);
pub const REPORTS: Group = group!("Output": EXPLAIN, SHEET);
pub const OWN_CATALOGS: Group = group!("Catalogs": CATALOG_DIR);

/// What describes one `select`, and so a batch's row or the page's form.
pub const REQUEST: &[Group] = &[LOAD, SERVICE, WANTED, CONDITIONS, SCOPE, ORDER];
