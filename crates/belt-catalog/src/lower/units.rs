//! The unit that a table declares for a figure, in its heading or in the manifest's `units`.
//!
//! Each role is calculated in one unit. A table that declares another of the same kind is converted.

use belt_tables::{Role, Table};

use crate::fault::Problem;

const NEWTONS_PER_POUND: f64 = 4.448_221_615_260_5;
const KG_PER_M_IN_LB_PER_FT: f64 = 0.453_592_37 / 0.3048;

/// The units of one kind, each with its size in the first, which is the one that we calculate in.
pub(super) type Units = &'static [(&'static [&'static str], f64)];

const LENGTH: Units = &[
    (&["mm", "millimetres", "millimeters"], 1.0),
    (&["cm"], 10.0),
    (&["m", "metres", "meters"], 1e3),
    (&["inch", "inches", "\""], 25.4),
];
const FORCE: Units = &[
    (&["n", "newtons"], 1.0),
    (&["dan"], 10.0),
    (&["kn"], 1e3),
    (&["kgf", "kp"], 9.80665),
    (&["lbf", "lb", "lbs"], NEWTONS_PER_POUND),
];
const TORQUE: Units = &[
    (&["n·m", "n-m", "n.m", "nm"], 1.0),
    (
        &["lbf·in", "lbf-in", "lb·in", "lb-in", "in-lb", "in-lbf"],
        NEWTONS_PER_POUND * 0.0254,
    ),
    (
        &["lbf·ft", "lbf-ft", "lb·ft", "lb-ft", "ft-lb", "ft-lbf"],
        NEWTONS_PER_POUND * 0.3048,
    ),
];
const TOOTH_FORCE: Units = &[
    (&["n/cm"], 1.0),
    (&["n/mm"], 10.0),
    (&["dan/cm"], 10.0),
    (
        &["lbf/in", "lb/in", "lbf/inch", "lb/inch"],
        NEWTONS_PER_POUND / 2.54,
    ),
];
const MASS: Units = &[
    (&["kg/m", "kg/metre", "kg/meter"], 1.0),
    (&["g/m", "g/metre", "g/meter"], 1e-3),
    (&["g/cm"], 0.1),
    (&["lb/ft", "lbs/ft"], KG_PER_M_IN_LB_PER_FT),
    (&["oz/ft"], KG_PER_M_IN_LB_PER_FT / 16.0),
];
const SPEED: Units = &[
    (&["m/s"], 1.0),
    (&["m/min"], 1.0 / 60.0),
    (&["ft/min", "fpm"], 0.3048 / 60.0),
];

/// The kind of unit of a role's figures, and of its keys.
pub(super) fn of_role(role: Role) -> [Option<Units>; 2] {
    use Role::*;
    let values = match role {
        Mass | UnitMass => Some(MASS),
        TensionMin | TensionMax | DeflectionConstant | AllowableTension | SpecificStiffness
        | SingleTesterLimit | DoubleTesterLimit | ServoRadialLoad => Some(FORCE),
        ScrewTorque => Some(TORQUE),
        ToothForce => Some(TOOTH_FORCE),
        SpeedWarning | SpeedLimit => Some(SPEED),
        Widths | ReferenceWidth | UnitMassWidth | RatedLength | InstallAllowance
        | TakeUpAllowance | OneFlangeAllowance | TwoFlangeAllowance | LengthTolerance
        | WidthTolerancePlus | WidthToleranceMinus | PitchLineOffset | DiameterDifference
        | OutsideDiameter | ToothHeight | Thickness | MinBackIdler | PulleyWidth => Some(LENGTH),
        GrooveHalfAngle => None,
        _ if Role::GROOVE.contains(&role) => Some(LENGTH),
        _ => None,
    };
    let keys = match role {
        Widths | WidthFactor | LengthFactor | Mass | TensionMin | TensionMax
        | DeflectionConstant | AllowableTension | SpecificStiffness | InstallAllowance
        | TakeUpAllowance | OneFlangeAllowance | TwoFlangeAllowance | LengthTolerance
        | WidthTolerancePlus | WidthToleranceMinus | Misalignment => Some(LENGTH),
        _ => None,
    };
    [values, keys]
}

/// What to multiply a column's figures by. Its own heading counts first, then a clause of `units`
/// that names it, and then the rest of `units`.
pub(super) fn scale(table: &Table, heading: &str, units: Units) -> Result<f64, Problem> {
    let clauses = Vec::from_iter(table.units.split([';', ',']));
    let name = heading
        .split(['(', '['])
        .next()
        .unwrap_or_default()
        .trim()
        .to_lowercase();
    let names_it = |clause: &&str| !name.is_empty() && clause.to_lowercase().contains(&name);
    let naming = Vec::from_iter(clauses.iter().copied().filter(names_it));
    let bracket = Vec::from_iter(heading.split(['(', '[']).skip(1));

    let mut declared = [bracket, naming, clauses]
        .into_iter()
        .map(|texts| scales_in(&texts, units));
    match declared.find(|scales| !scales.is_empty()).as_deref() {
        None => Ok(1.0),
        Some(scales) if scales.contains(&1.0) => Ok(1.0),
        Some(&[scale]) => Ok(scale),
        Some(_) => Err(Problem::warning(
            format!(
                "`{}` gives several units that `{heading}` could be in, so it is read in {}",
                table.units, units[0].0[0]
            ),
            format!(
                "say which it is in the manifest, as in `{heading} in {}`",
                units[1].0[0]
            ),
        )),
    }
}

/// Whether a mass is declared for each millimetre of width.
pub(super) fn is_per_width(table: &Table, heading: &str) -> bool {
    let text = format!("{heading} {}", table.units).to_lowercase();
    ["/m/mm", "per mm", "mm of width"]
        .iter()
        .any(|words| text.contains(words))
}

/// A table of pulleys is read cell by cell, always in millimetres.
pub(crate) fn doubt_pulleys(table: &Table) -> Option<Problem> {
    let scales = scales_in(&Vec::from_iter(table.units.split([';', ','])), LENGTH);
    (!scales.is_empty() && !scales.contains(&1.0)).then(|| {
        let message = format!(
            "the manifest says `{}`, but a table of pulleys is read in mm",
            table.units
        );
        Problem::warning(message, "convert its lengths to mm")
    })
}

fn scales_in(clauses: &[&str], units: Units) -> Vec<f64> {
    let mut scales = Vec::new();
    for clause in clauses {
        let text = clause
            .to_lowercase()
            .replace(" per ", "/")
            .replace([')', ']', '(', '['], " ");
        let mut words = Vec::from_iter(
            text.split_whitespace()
                .map(|word| word.trim_end_matches('.')),
        );
        // `in` is the inch only at the end of a clause. Elsewhere it is the word.
        if let Some(last @ &mut "in") = words.last_mut() {
            *last = "inch";
        }
        for &(names, scale) in units {
            let is_it = |word: &&str| {
                names.contains(word)
                    || word
                        .strip_suffix("/mm")
                        .is_some_and(|whole| whole.contains('/') && names.contains(&whole))
            };
            if words.iter().any(is_it) && !scales.contains(&scale) {
                scales.push(scale);
            }
        }
    }
    scales
}
