//! The steps of a two-pulley design, in the order that the makers work in.

use belt_geometry::quantity::brief;
use belt_tables::{Procedure, Role};

use crate::design::assessment::Assessment;
use crate::input::duty::{Hardness, Load};
use crate::procedure::Case;
use crate::rating;
use crate::rating::tension::GATES_UPPER_TENSION;
use crate::result::step::{Sheet, Step};

pub(crate) fn design(assessment: &Assessment<'_>) -> Vec<Step> {
    let mut sheet = Sheet::new(assessment.drive.line);
    let sections = [
        (
            "Design power",
            design_power as fn(&mut Sheet, &Assessment<'_>),
        ),
        ("Pulleys", pulleys),
        ("Belt and centre distance", geometry),
        ("Rating", capacity),
        ("Installation", installation),
        ("Tension and shaft load", tension),
    ];
    for (section, write) in sections {
        sheet.section = section;
        write(&mut sheet, assessment);
    }
    sheet.steps
}

fn design_power(
    sheet: &mut Sheet,
    Assessment {
        work,
        loading,
        demand,
        drive,
        ..
    }: &Assessment<'_>,
) {
    let origin = match work.load {
        Load::Power(_) => "given".to_owned(),
        Load::Torque(torque) => format!("{torque} × 2π × {} rpm / 60,000", brief(work.rpm)),
    };
    sheet.add("Transmitted power", work.kw, "kW", origin);
    if let (Case::SuddenStop, Some(factor), Some((inertia, time))) =
        (demand.case, loading.sudden_stop, work.extras.inertia)
    {
        sheet.add(
            "Power of a sudden start or stop",
            demand.base_kw,
            "kW",
            format!("{inertia} × (driven speed in rad/s)² / {time}"),
        );
        sheet.assuming(Some(
            "The driven shaft goes between rest and full speed. This load exceeds the running one.",
        ));
        sheet.read("Service factor", factor, "");
    } else {
        let peak = loading.peak.filter(|_| demand.case == Case::Peak);
        if let Some(torque) = peak.and(work.extras.peak) {
            sheet.add(
                "Peak power",
                demand.base_kw,
                "kW",
                format!("{torque} at {} rpm, which governs", brief(work.rpm)),
            );
        }
        let mut values = Vec::new();
        if let Hardness::Machine(usage) = work.hardness {
            let first = peak.unwrap_or(loading.running);
            sheet
                .add(first.name, first.value, "", usage.to_string())
                .citing(first.figure);
            for term in &loading.additions {
                sheet.add(term.name, term.value, "", "").citing(term.figure);
                let is_assumed = work.extras.starts.is_none() && term.name.starts_with("Start");
                sheet.assuming(
                    is_assumed.then_some("Starts a day were not given, so the fewest are taken."),
                );
            }
            if let Some(figure) = demand.ratio {
                let is_reduction = drive.teeth[0] < drive.teeth[1] && figure.value > 0.0;
                sheet.read("Speed ratio factor Kr", figure, "");
                sheet.assuming(is_reduction.then_some(
                    "TBI does not confine Kr to speed-up drives, so it applies to a reduction too.",
                ));
            }
            values = sheet
                .steps
                .iter()
                .filter(|step| step.unit.is_empty())
                .map(|step| brief(step.value).to_string())
                .collect();
        }
        sheet.add(
            "Service factor",
            demand.factor,
            "",
            if values.is_empty() {
                "given".into()
            } else {
                values.join(" + ")
            },
        );
    }
    sheet.add(
        "Design power",
        demand.kw,
        "kW",
        format!("{} kW × {}", brief(demand.base_kw), brief(demand.factor)),
    );
}

fn pulleys(sheet: &mut Sheet, assessment: &Assessment<'_>) {
    let (drive, rpm) = (assessment.drive, assessment.work.rpm);
    let [driver, driven] = drive.teeth;
    for ((name, pulley), shaft) in ["Driver", "Driven"]
        .into_iter()
        .zip(assessment.pulleys)
        .zip(drive.shafts)
    {
        let (profile, teeth) = (drive.line.profile(), pulley.teeth);
        let formula = format!("{teeth} teeth × {} / π", profile.pitch());
        sheet
            .add(
                format!("{name} pitch diameter"),
                profile.pitch_diameter(teeth).mm(),
                "mm",
                formula,
            )
            .citing_cells(pulley.cell("Pitch diameter"));
        if let Some(shaft) = shaft {
            sheet.add(format!("{name} bore"), shaft.mm(), "mm", "given");
            sheet.citing_cells(
                ["Bush", "Min bore", "Max bore"]
                    .into_iter()
                    .filter_map(|heading| pulley.cell(heading)),
            );
            sheet.citing(pulley.bore_row(shaft).map(|row| row.keyway_width));
        }
    }
    if let Ok(Some(least)) = assessment.limits {
        sheet
            .add(
                "Least teeth allowed",
                least.value,
                "",
                format!("at {} rpm", brief(rating::faster_rpm(drive.teeth, rpm))),
            )
            .citing([least]);
    }
    sheet.add(
        "Driven speed",
        rpm * f64::from(driver) / f64::from(driven),
        "rpm",
        format!("{} rpm × {driver} / {driven}", brief(rpm)),
    );
    sheet.add(
        "Belt speed",
        assessment.running.1,
        "m/s",
        format!(
            "{driver} teeth × {} × {} rpm / 60,000",
            drive.line.profile().pitch(),
            brief(rpm)
        ),
    );
}

fn geometry(sheet: &mut Sheet, assessment: &Assessment<'_>) {
    let Assessment {
        drive, geometry, ..
    } = assessment;
    let formula = format!(
        "{} teeth × {}",
        drive.belt_teeth,
        drive.line.profile().pitch()
    );
    sheet
        .add("Belt length", geometry.length().mm(), "mm", formula)
        .citing(assessment.belt_listing());
    sheet.add(
        "Centre distance",
        geometry.centre().mm(),
        "mm",
        "C in L = 2C cos φ + π (D + d) / 2 + φ (D − d), where sin φ = (D − d) / 2C",
    );
    sheet.add("Span", geometry.span().mm(), "mm", "√(C² − (D − d)² / 4)");
    sheet.add(
        "Wrap on the small pulley",
        assessment.wrap().degrees(),
        "°",
        "180° − 2φ",
    );
    let divisor = drive.line.0.figure(Role::MeshDivisor);
    let formula = match divisor {
        Some(divisor) => {
            format!(
                "teeth × the lesser of wrap / 360° and 0.5 − (D − d) / {}C",
                divisor.value
            )
        }
        None => "teeth × wrap / 360°".into(),
    };
    sheet
        .add("Teeth in mesh", assessment.teeth_in_mesh, "", formula)
        .citing(divisor);
}

fn capacity(sheet: &mut Sheet, assessment: &Assessment<'_>) {
    let (line, design_kw) = (assessment.drive.line, assessment.demand.kw);
    let Ok(base) = assessment.base else { return };
    sheet.base(&base);
    let (Ok(factors), Ok(rated_kw)) = (assessment.factors, assessment.rated_kw()) else {
        return;
    };
    match (factors.length, line.0.figure(Role::RatedLength)) {
        (Some(figure), _) => drop(sheet.read("Length factor", figure, "")),
        (None, Some(rated)) => sheet
            .add("Length factor", 1.0, "", "")
            .citing([rated])
            .assuming(Some(
                "The table is lost. The belt is no shorter than the rated length, so 1 is safe.",
            )),
        (None, None) => {}
    }
    sheet
        .add(
            "Mesh factor",
            factors.mesh.value,
            "",
            format!("{} whole teeth in mesh", factors.whole_teeth_in_mesh),
        )
        .citing([factors.mesh]);
    if let (Some(_), Some(reference), Procedure::Tbi | Procedure::Misumi) =
        (base.width_factor, line.reference_width(), line.procedure())
        && base.basic_kw > 0.0
    {
        let interim = design_kw / (base.basic_kw * factors.mesh.value) * reference.mm();
        sheet.add(
            "Interim width",
            interim,
            "mm",
            format!("design power / (basic rating × mesh factor) × {reference}"),
        );
    }
    let basic = match base.add_on {
        Some(add_on) => format!("({} + {})", brief(base.basic_kw), brief(add_on.kw)),
        None => brief(base.basic_kw).to_string(),
    };
    let multipliers = [base.width_factor, factors.length, Some(factors.mesh)]
        .into_iter()
        .flatten();
    sheet.add(
        "Rated power",
        rated_kw,
        "kW",
        multipliers.fold(basic, |formula, figure| {
            format!("{formula} × {}", figure.value)
        }),
    );
    sheet.add(
        "Margin",
        (rated_kw / design_kw - 1.0) * 100.0,
        "%",
        "rated power / design power − 1",
    );
}

fn installation(sheet: &mut Sheet, assessment: &Assessment<'_>) {
    for (name, figure) in assessment.installation {
        if let Some(figure) = figure {
            sheet.read(name, figure, "mm");
        }
    }
}

fn tension(sheet: &mut Sheet, assessment: &Assessment<'_>) {
    let Assessment {
        tensioning: printed,
        running,
        ..
    } = assessment;
    let (Some(tension), Some([at_rest, most])) = (assessment.tension(), assessment.shaft_loads())
    else {
        return;
    };
    if let Some(mass) = printed.mass {
        sheet
            .add(
                "Belt mass",
                mass.kg_per_metre(),
                "kg/m",
                format!("for a width of {}", assessment.drive.width),
            )
            .citing(printed.mass_figure);
    }
    if let (Some(coefficient), Some(by_load)) = (printed.coefficient, printed.by_load(*running)) {
        sheet
            .add(
                "Tension for the load",
                by_load,
                "N",
                format!(
                    "{} × transmitted power / belt speed + mass × belt speed²",
                    coefficient.value
                ),
            )
            .citing([coefficient]);
        sheet
            .add(
                "Least tension",
                tension.min.newtons(),
                "N",
                "the greater of that and the table's floor",
            )
            .citing(printed.min);
        sheet.add(
            "Most tension",
            tension.max.newtons(),
            "N",
            format!("{GATES_UPPER_TENSION} × least tension"),
        );
        sheet.assuming(Some(
            "Gates prints no formula for the upper tension; this multiple is ours.",
        ));
    } else {
        sheet
            .add("Least tension", tension.min.newtons(), "N", "")
            .citing(printed.min);
        sheet
            .add("Most tension", tension.max.newtons(), "N", "")
            .citing(printed.max);
    }
    if let (Some(deflection), Some((fraction, figure))) = (tension.deflection, printed.deflection) {
        sheet
            .add(
                "Deflection",
                deflection.mm(),
                "mm",
                format!("span × {}", brief(fraction)),
            )
            .citing([figure]);
    }
    if let (Some(min), Some(max), Some(divisor)) =
        (tension.force_min, tension.force_max, printed.divisor)
    {
        let formula = format!("(tension + Y × span / belt length) / {}", divisor.value);
        sheet
            .add("Least deflection force", min.newtons(), "N", &formula)
            .citing(printed.y)
            .citing([divisor]);
        sheet.assuming(
            printed
                .y
                .is_none()
                .then_some("No Y is printed for this belt, so that term is left out."),
        );
        sheet.add("Most deflection force", max.newtons(), "N", formula);
    }
    for (name, frequency) in [
        ("Least frequency", tension.frequency_min),
        ("Most frequency", tension.frequency_max),
    ] {
        if let Some(frequency) = frequency {
            sheet.add(name, frequency.hz(), "Hz", "√(tension / mass) / (2 × span)");
        }
    }
    sheet.add(
        "Shaft load at rest",
        at_rest.newtons(),
        "N",
        "2 × least tension × sin(wrap / 2)",
    );
    sheet.assuming(
        (assessment.drive.line.procedure() != Procedure::Tbi)
            .then_some("This maker prints no formula for shaft load; TBI's is used."),
    );
    sheet.add(
        "Shaft load, running",
        most.newtons(),
        "N",
        format!(
            "both spans at the most tension, differing by the greatest pull, {} N",
            brief(assessment.heaviest().pull())
        ),
    );
    sheet.assuming(Some(
        "Statics, not a catalog's figure: the slack span cannot fall below zero.",
    ));
}
