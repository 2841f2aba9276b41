//! The headings that sheets of duties usually have.

use belt_page::input::field::Field;
use belt_page::input::fields::*;
use belt_select::Length;

use crate::read::sheet::{Spellings, usual};

/// Two columns that give a range of centre distances between them.
pub(super) const CENTRE_MIN: Field<Length> = Field::key("centre-min");
pub(super) const CENTRE_MAX: Field<Length> = Field::key("centre-max");

/// What a column that is left alone may give, and the words that suggest it.
pub(super) const SUSPECTS: &[(&str, &[&str])] = &[
    (
        "a tolerance",
        &[
            "tolerance",
            "tol",
            "toleranz",
            "±",
            "+/-",
            "adjustment",
            "take-up",
            "takeup",
        ],
    ),
    (
        "a speed, or change one",
        &[
            "speed",
            "rpm",
            "revs",
            "min-1",
            "/min",
            "drehzahl",
            "vitesse",
            "velocidad",
            "velocità",
            "回転",
            "转速",
            "ratio",
            "gearbox",
            "reducer",
            "reduction",
            "vfd",
            "vsd",
            "inverter",
        ],
    ),
    (
        "a power or a torque",
        &[
            "power",
            "kw",
            "hp",
            "bhp",
            "cv",
            "watt",
            "watts",
            "(w)",
            "torque",
            "nm",
            "leistung",
            "puissance",
            "potencia",
            "potenza",
            "出力",
            "功率",
        ],
    ),
    (
        "a centre distance",
        &["centre", "center", "achsabstand", "entraxe"],
    ),
    ("a service factor", &["factor", "faktor", "sf"]),
];

/// The order of words is free, and common synonyms are known, so few spellings are needed.
pub(super) const SPELLINGS: &[Spellings] = &[
    usual(
        &POWER.input,
        &[
            "motor power",
            "motor rating power",
            "motor size power",
            "output power",
            "motor output power",
            "shaft power",
            "absorbed power",
            "transmitted power",
            "load power",
            "rating power",
            "P",
            "P1",
        ],
    ),
    usual(
        &TORQUE.input,
        &[
            "motor torque",
            "running torque",
            "continuous torque",
            "full load torque",
            "T1",
            "M1",
        ],
    ),
    Spellings {
        exact: &["driver rpm"],
        ..usual(
            &RPM.input,
            &[
                "motor shaft speed",
                "shaft speed",
                "full load speed",
                "fl speed",
                "speed 1",
                "n",
                "n1",
                "n motor",
                "n1 speed",
                "gearbox output speed",
                "gearbox speed",
            ],
        )
    },
    usual(
        &DRIVEN_RPM.input,
        &[
            "wanted speed",
            "driven shaft speed",
            "load speed",
            "machine speed",
            "fan speed",
            "pump speed",
            "speed 2",
            "n2",
            "n output",
            "n2 speed",
        ],
    ),
    usual(
        &RATIO.input,
        &[
            "speed ratio",
            "drive ratio",
            "gear ratio",
            "belt ratio",
            "pulley ratio",
            "transmission ratio",
            "reduction ratio",
            "reduction",
            "ratio i",
            "i",
        ],
    ),
    Spellings {
        exact: &["centre distance"],
        ..usual(
            &CENTRE.input,
            &[
                "c-c",
                "c-c distance",
                "c to c",
                "c to c distance",
                "cc",
                "cc distance",
                "c2c",
                "ctc",
                "cd",
                "c/d",
                "c distance",
                "centre to centre",
                "centre to centre distance",
                "shaft centre",
                "shaft distance",
                "shaft centre distance",
                "axle distance",
                "axis distance",
                "centre distance a",
                "centre distance c",
                "a",
                "c",
            ],
        )
    },
    usual(
        &CENTRE_MIN.input,
        &["min centre", "min centre distance", "min c-c", "min cd"],
    ),
    usual(
        &CENTRE_MAX.input,
        &["max centre", "max centre distance", "max c-c", "max cd"],
    ),
    usual(
        &SERVICE_FACTOR.input,
        &[
            "sf",
            "s.f.",
            "service factor sf",
            "design factor",
            "safety factor",
            "duty factor",
            "application factor",
            "ks",
        ],
    ),
    Spellings {
        exact: &["hours per day"],
        ..usual(
            &HOURS.input,
            &[
                "hours a day",
                "h/day",
                "running hours",
                "run hours",
                "operating hours",
                "duty hours",
                "running hours per day",
                "operating hours per day",
                "run time",
                "running time",
            ],
        )
    },
    usual(
        &MACHINE.input,
        &[
            "driven machine",
            "machine type",
            "application",
            "driven equipment",
            "equipment type",
            "load type",
        ],
    ),
    usual(&MOTOR.input, &["motor type", "prime mover"]),
    usual(
        &IDLER.input,
        &[
            "idlers",
            "idler position",
            "idler location",
            "idler place",
            "tensioner",
            "tensioner position",
        ],
    ),
    usual(
        &STARTS_PER_DAY.input,
        &[
            "starts",
            "starts a day",
            "stops per day",
            "starts/stops per day",
            "number of starts",
            "number of starts per day",
        ],
    ),
    usual(
        &PEAK_TORQUE.input,
        &[
            "max torque",
            "starting torque",
            "motor peak torque",
            "motor max torque",
        ],
    ),
    usual(
        &INERTIA.input,
        &["load inertia", "driven inertia", "moment of inertia"],
    ),
    usual(
        &STOP_TIME.input,
        &["stopping time", "braking time", "deceleration time"],
    ),
    usual(&DRIVER_SHAFT.input, &["motor shaft diameter", "motor bore"]),
    usual(
        &DRIVEN_SHAFT.input,
        &["driven shaft diameter", "driven bore"],
    ),
    Spellings {
        exact: &["max dia"],
        ..usual(
            &MAX_DIAMETER.input,
            &[
                "max pulley",
                "max pulley diameter",
                "max pulley size",
                "pulley diameter limit",
            ],
        )
    },
    usual(
        &MAX_WIDTH.input,
        &["max belt width", "widest belt", "belt width limit"],
    ),
    usual(&LINES.input, &["belt line"]),
    usual(&CATALOGS.input, &["catalogue", "belt maker"]),
];
