//! Belt paths: two pulleys, searches for them, and layouts.

use belt_select::geometry::{OpenDrive, Side};
use belt_select::{Fit, LayoutAnalysis, LayoutLoads, LayoutPulley, Warning};

use super::layout::{bullets, columns, labelled};
use super::{Text, or_blank};
use crate::units::range;
use crate::{Units, facts};

impl Text for OpenDrive {
    fn text(&self, units: Units) -> String {
        let ([first, second], mesh) = (self.wrap(), self.teeth_in_mesh());
        labelled([
            ("Centre", units.length(self.centre())),
            ("Span", units.length(self.span())),
            ("Wrap", format!("{first:.1} and {second:.1}")),
            (
                "Teeth in mesh",
                format!("{:.1} and {:.1}", mesh[0], mesh[1]),
            ),
        ])
    }
}

impl Text for [Fit] {
    fn text(&self, units: Units) -> String {
        let row = |fit: &Fit| {
            let stock = match (fit.belt_listed, fit.pulleys_listed) {
                (true, true) => "stock belt, stock pulleys",
                (true, false) => "stock belt",
                (false, _) => "",
            };
            let [first, second] = fit.teeth;
            vec![
                format!("{first}/{second}"),
                format!("{:.4}", fit.ratio),
                units.belt(fit.belt_teeth, fit.length),
                units.length(fit.centre),
                stock.into(),
                if fit.warnings.is_empty() {
                    ""
                } else {
                    "little wrap"
                }
                .into(),
            ]
        };
        columns(
            &[">Pulleys", ">Ratio", ">Belt", ">Centre", "Listed", "Notes"],
            self.iter().map(row),
        )
    }
}

impl Text for LayoutAnalysis {
    fn text(&self, units: Units) -> String {
        let inches = if units == Units::Inch {
            format!(" ({})", units.length(self.length))
        } else {
            String::new()
        };
        let line = or_blank(self.line, |line| format!("{line}, "));
        let mut text = format!(
            "Belt as drawn: {line}{:.2} teeth, {:.2}{inches}\n\n",
            self.belt_teeth, self.length
        );
        text += &columns(
            &["Pulley", "Side", ">Teeth", ">Diameter", ">Wrap", ">In mesh"],
            self.pulleys.iter().map(|pulley| wheel(pulley, units)),
        );
        text += &format!("\n{}", spans(self, units));
        text += &or_blank(self.loads, |summary| loads(self, &summary, units));
        if !self.travel.is_empty() {
            text += &format!("\n{}", settings(self, units));
        }
        let faults = self.pulleys.iter().flat_map(|pulley| {
            pulley
                .faults
                .iter()
                .map(move |fault| format!("{}: {fault}", pulley.name))
        });
        text + &bullets("Faults", faults) + &bullets("Warnings", &self.warnings)
    }
}

fn wheel(pulley: &LayoutPulley, units: Units) -> Vec<String> {
    let side = if pulley.side == Side::Back {
        "back"
    } else {
        "teeth"
    };
    let teeth = pulley
        .teeth
        .map_or("flat".into(), |teeth| teeth.to_string());
    let mesh = or_blank(pulley.teeth_in_mesh, |teeth| format!("{teeth:.1}"));
    vec![
        pulley.name.clone(),
        side.into(),
        teeth,
        units.length(pulley.diameter),
        format!("{:.1}", pulley.wrap),
        mesh,
    ]
}

fn spans(analysis: &LayoutAnalysis, units: Units) -> String {
    let names = analysis.pulleys.iter().map(|pulley| &pulley.name);
    let rows = analysis
        .spans
        .iter()
        .zip(names.clone().zip(names.cycle().skip(1)))
        .map(|(span, (from, to))| {
            let push = span.target.and_then(|target| {
                let force =
                    range([target.force_min?, target.force_max?].map(|force| units.force(force)));
                Some(format!("{force} by {}", units.length(target.deflection?)))
            });
            let note = span.target.as_ref().and_then(facts::frequency);
            let running = or_blank(span.tension, |tension| units.force(tension));
            vec![
                format!("{from} to {to}"),
                units.length(span.length),
                running,
                note.unwrap_or_default(),
                push.unwrap_or_default(),
            ]
        });
    columns(
        &[
            "Span",
            ">Length",
            ">Running",
            ">Set by frequency",
            ">or by deflection",
        ],
        rows,
    )
}

fn loads(analysis: &LayoutAnalysis, loads: &LayoutLoads, units: Units) -> String {
    let carries = analysis
        .pulleys
        .iter()
        .all(|pulley| pulley.faults.is_empty());
    let verdict = if carries {
        "carries the loads"
    } else {
        "WILL NOT DO"
    };
    let running = format!(
        "driver {}, belt at {}",
        loads.rotation,
        units.velocity(loads.belt_speed)
    );
    let summary = labelled([
        ("Running", running),
        ("Service factor", loads.service_factor.to_string()),
        (
            "Installed at",
            or_blank(loads.installed_tension, |tension| units.force(tension)),
        ),
    ]);

    let headings = [
        "Pulley",
        ">rpm",
        ">Power",
        ">Design",
        ">Rated",
        ">Shaft load",
        ">Towards",
        ">x",
        ">y",
    ];
    let table = columns(
        &headings,
        analysis
            .pulleys
            .iter()
            .map(|pulley| loaded_wheel(pulley, units)),
    );
    format!(
        "\nA belt {} wide {verdict}\n{summary}\n{table}",
        units.size(loads.width)
    )
}

fn loaded_wheel(pulley: &LayoutPulley, units: Units) -> Vec<String> {
    let speed = or_blank(pulley.speed, |speed| format!("{:.0}", speed.rpm()));
    let powers = [pulley.power, pulley.design_power, pulley.rated_power]
        .map(|power| or_blank(power, |power| units.power(power)));
    let shaft = pulley.shaft_load.map(|load| {
        let [total, x, y] = [load.total, load.x, load.y].map(|force| units.force(force));
        [total, format!("{:.1}", load.direction), x, y]
    });
    [
        &[pulley.name.clone(), speed],
        &powers[..],
        &shaft.unwrap_or_default(),
    ]
    .concat()
}

fn settings(analysis: &LayoutAnalysis, units: Units) -> String {
    if analysis.belts.is_empty() {
        return "No belt is within reach of the moving pulley.\n".into();
    }
    let rows = analysis.belts.iter().map(|belt| {
        let [x, y, tighten, slacken] = [
            belt.position.x(),
            belt.position.y(),
            belt.tighten,
            belt.slacken,
        ]
        .map(|length| units.length(length));
        let (arm, listed) = (
            or_blank(belt.arm, |arm| format!("{arm:.2}")),
            if belt.listed { "listed" } else { "unlisted" },
        );
        let is_cramped = analysis.warnings.iter().any(|warning| matches!(warning, Warning::TravelTooShort(belts) if belts.contains(&belt.belt_teeth)));
let note = if is_cramped { "cannot be fitted" } else { "" };
vec![units.belt(belt.belt_teeth, belt.length),
            x,
            y,
            arm,
            tighten, slacken, listed.into(), note.into()]
    });
    columns(
        &[
            "Belt within reach",
            ">x",
            ">y",
            ">Arm",
            ">Left to tighten",
            ">Left to slacken",
            "Stock",
            "Notes",
        ],
        rows,
    )
}
