//! The makers' worked examples, printed beside computed.

use belt_report::{Text, Units};
use belt_select::geometry::PulleyPair;
use belt_select::{
    Acceleration, Axis, Design, Drive, Force, Mass, Power, Request, Service, Sort, Velocity,
};

use crate::{CATALOGS, assert_near, duty, line, mm, snapshot};

struct Comparison(String);

impl Comparison {
    fn new(title: &str) -> Self {
        Self(format!(
            "{title}\n\n{:<34}{:>15}{:>15}\n",
            "", "Printed", "Computed"
        ))
    }

    fn row(&mut self, name: &str, printed: &str, computed: &str, note: &str) {
        self.0 += format!("{name:<34}{printed:>15}{computed:>15}  {note}").trim_end();
        self.0.push('\n');
    }

    fn text(&mut self, name: &str, printed: &str, computed: impl ToString) {
        assert_eq!(computed.to_string(), printed, "{name}");
        self.row(name, printed, printed, "");
    }

    /// The computed value must round to the printed one.
    #[track_caller]
    fn agrees(&mut self, name: &str, printed: &str, computed: f64) {
        let decimals = printed
            .split_once('.')
            .map_or(0, |(_, decimals)| decimals.len());
        self.differs(
            name,
            printed,
            computed,
            (
                0.5001 / 10_f64.powi(decimals as i32),
                printed.parse().unwrap(),
            ),
            "",
        );
    }

    /// The computed value must be within a tolerance of what the note leads one to expect.
    #[track_caller]
    fn differs(
        &mut self,
        name: &str,
        printed: &str,
        computed: f64,
        (tolerance, expected): (f64, f64),
        note: &str,
    ) {
        assert_near(computed, expected, tolerance);
        self.row(name, printed, &format!("{computed:.3}"), note);
    }

    fn finish(self, name: &str, lead: &str, design: &Design) {
        snapshot(
            name,
            &format!(
                "{}\n{lead}{}\n{}",
                self.0,
                design.text(Units::Metric),
                design.steps().text(Units::Metric)
            ),
        );
    }
}

fn step(design: &Design, name: &str) -> f64 {
    design
        .steps()
        .iter()
        .find(|step| step.name == name)
        .unwrap()
        .value
}

fn first(request: Request) -> Design {
    CATALOGS.select(&request).unwrap().designs.remove(0)
}

#[test]
fn snapshot_gates_wood_lathe() {
    let duty = duty(
        5.0,
        1800.0,
        Service::machine("wood-lathe", "high-torque", 11.0),
    );
    let design = first(
        Request::new(duty, 1800.0 / 1485.0, "510±20".parse().unwrap())
            .catalog("gates")
            .sort(Sort::Ratio),
    );
    let (tension, installation) = (design.tension.unwrap(), design.installation);
    let mut sheet =
        Comparison::new("Gates, Poly Chain GT2 design manual: belt drive selection example");
    sheet.agrees("Service factor", "1.5", design.service_factor);
    sheet.agrees("Design power, kW", "7.5", design.design_power.kw());
    sheet.text(
        "Pulleys, teeth",
        "28/34",
        format!("{}/{}", design.driver_teeth, design.driven_teeth),
    );
    sheet.agrees(
        "Driver pitch diameter, mm",
        "71.3",
        design.driver_pulley.pitch_diameter.mm(),
    );
    sheet.agrees(
        "Driven pitch diameter, mm",
        "86.6",
        design.driven_pulley.pitch_diameter.mm(),
    );
    sheet.differs(
        "Driven speed, rpm",
        "1487",
        design.driven_speed.rpm(),
        (0.01, 1482.35),
        "the manual divides by the rounded ratio 1.21",
    );
    sheet.text("Belt", "8MGT-1280-12", &design.belt);
    sheet.text("Belt teeth", "160", design.belt_teeth);
    sheet.agrees("Centre distance, mm", "515.94", design.centre.mm());
    sheet.agrees("Basic rating, kW", "8.17", step(&design, "Basic rating"));
    sheet.agrees(
        "Add-on, kW",
        "0.35",
        step(&design, "Add-on for a reduction"),
    );
    sheet.agrees("Length factor", "1.05", step(&design, "Length factor"));
    sheet.agrees("Rated power, kW", "8.95", design.rated_power.unwrap().kw());
    sheet.agrees(
        "Inward adjustment, mm",
        "2.8",
        installation.inward.unwrap().mm(),
    );
    sheet.agrees(
        "Outward adjustment, mm",
        "0.8",
        installation.outward.unwrap().mm(),
    );
    sheet.agrees("Deflection, mm", "5.2", tension.deflection.unwrap().mm());
    sheet.agrees(
        "Least deflection force, N",
        "14",
        tension.force_min.unwrap().newtons(),
    );
    sheet.differs(
        "Most deflection force, N",
        "16",
        tension.force_max.unwrap().newtons(),
        (0.05, 15.3),
        "no formula is printed; we assume 1.1 x tension",
    );
    sheet.finish("example-gates-wood-lathe", "", &design);
}

#[test]
fn snapshot_gates_chain_comparison() {
    let duty = duty(30.0, 700.0, Service::factor(1.0));
    let design = first(
        Request::new(duty, 2.64, "816±10".parse().unwrap())
            .catalog("gates")
            .sort(Sort::Ratio),
    );
    let mut sheet = Comparison::new(
        "Gates, Poly Chain GT2 design manual: drive package comparison with a roller chain",
    );
    sheet.agrees("Design power, kW", "30", design.design_power.kw());
    sheet.text("Belt", "14MGT-2520-37", &design.belt);
    sheet.text(
        "Pulleys, teeth",
        "34/90",
        format!("{}/{}", design.driver_teeth, design.driven_teeth),
    );
    sheet.agrees(
        "Driver pitch diameter, mm",
        "151.52",
        design.driver_pulley.pitch_diameter.mm(),
    );
    sheet.agrees(
        "Driven pitch diameter, mm",
        "401.07",
        design.driven_pulley.pitch_diameter.mm(),
    );
    sheet.agrees("Centre distance, mm", "816.45", design.centre.mm());
    sheet.finish("example-gates-chain-comparison", "", &design);
}

#[test]
fn snapshot_tbi_textile_machine() {
    let (s8m, duty) = (
        line("tbi-s8m"),
        duty(
            3.7,
            900.0,
            Service::machine("textile-machine", "normal-torque", 16.0),
        ),
    );
    let in_width = |&width| {
        CATALOGS
            .check(
                &duty,
                &Drive::new(s8m, [40, 44], 135, width).basic_rating(Power::from_kw(13.17)),
            )
            .unwrap()
    };
    let design = s8m
        .widths()
        .iter()
        .map(in_width)
        .find(|design| design.ok)
        .unwrap();
    let (pair, tension) = (
        PulleyPair::new(s8m.profile(), [40, 44]).unwrap(),
        design.tension.unwrap(),
    );
    let rounded = "the catalog starts from rounded diameters";
    let mut sheet = Comparison::new(
        "TBI Motion, Timing Belt & Pulley: design example (its 13.17 kW and 1080 mm are inputs)",
    );
    sheet.agrees("Service factor Ks", "2.0", design.service_factor);
    sheet.agrees("Design power, kW", "7.4", design.design_power.kw());
    sheet.differs(
        "Length at 380 mm, mm",
        "1096.08",
        pair.at_centre(mm(380.0)).unwrap().length().mm(),
        (0.012, 1096.08),
        rounded,
    );
    sheet.differs(
        "Centre distance, mm",
        "371.96",
        design.centre.mm(),
        (0.006, 371.96),
        rounded,
    );
    sheet.agrees(
        "Centre with 1120 mm, mm",
        "391.97",
        pair.with_belt(140).unwrap().centre().mm(),
    );
    sheet.agrees("Wrap, degrees", "178.4", design.wrap.degrees());
    sheet.text("Whole teeth in mesh", "19", design.teeth_in_mesh.floor());
    sheet.agrees("Interim width, mm", "33.7", step(&design, "Interim width"));
    sheet.text("Belt", "400S8M1080", &design.belt);
    sheet.text(
        "Driver",
        "40S8M400",
        design.driver_pulley.part.as_ref().unwrap(),
    );
    sheet.text(
        "Driven",
        "44S8M400",
        design.driven_pulley.part.as_ref().unwrap(),
    );
    sheet.differs(
        "Rated power, kW",
        "8.29",
        design.rated_power.unwrap().kw(),
        (0.01, 8.29),
        "the catalog drops the last digits",
    );
    sheet.agrees(
        "Outward adjustment, mm",
        "10",
        design.installation.outward.unwrap().mm(),
    );
    sheet.agrees(
        "Inward adjustment, mm",
        "15",
        design.installation.inward.unwrap().mm(),
    );
    sheet.agrees("Span, mm", "371.93", design.span.mm());
    sheet.agrees("Deflection, mm", "5.95", tension.deflection.unwrap().mm());
    sheet.agrees(
        "Least deflection force, N",
        "48.1",
        tension.force_min.unwrap().newtons(),
    );
    sheet.agrees(
        "Most deflection force, N",
        "61.6",
        tension.force_max.unwrap().newtons(),
    );
    sheet.agrees(
        "Least frequency, Hz",
        "75",
        tension.frequency_min.unwrap().hz(),
    );
    sheet.agrees(
        "Most frequency, Hz",
        "87",
        tension.frequency_max.unwrap().hz(),
    );
    let note = "the catalog uses 663 N where its Table 12 gives 655 N";
    sheet.differs(
        "Shaft load, N",
        "1325.87",
        design.shaft_load.unwrap().newtons(),
        (0.01, 1325.87 * 655.0 / 663.0),
        note,
    );
    sheet.finish("example-tbi-textile-machine", "", &design);
}

#[test]
fn snapshot_bando_compressor() {
    let duty = duty(
        3.75,
        1700.0,
        Service::machine("compressor", "normal-torque", 8.0),
    );
    let request = Request::new(duty, 2.0, "290±15".parse().unwrap());
    let design = first(request.line("bando-ceptor-vi-s8m").teeth(Some(22), None));
    let mut sheet = Comparison::new(
        "Bando, How to Design a Synchronous Belt: Ceptor-X design example, as far as it is printed",
    );
    sheet.agrees("Load factor Ko", "1.7", design.service_factor);
    sheet.agrees("Design power, kW", "6.38", design.design_power.kw());
    // 22 teeth at 1700 rpm, 20 mm wide and 848 mm long, from Bando's tables.
    assert_near(design.rated_power.unwrap().kw(), 24.70 * 0.29 * 0.98, 1e-9);
    let lead = "The example breaks off there, and Ceptor-X has no rating table. What follows is ours, not Bando's.\n\n";
    sheet.finish("example-bando-compressor", lead, &design);
}

#[test]
fn snapshot_optibelt_open_ended_axis() {
    // 950 rpm on 42 teeth of 5 mm. The travel is what a centre of 3235 mm leaves between the pulleys.
    let (speed, none) = (
        Velocity::from_metres_per_second(3.325),
        Acceleration::from_metres_per_second_squared(0.0),
    );
    let axis = Axis::new(
        Mass::from_kg(10.0),
        none,
        speed,
        mm(3168.0),
        Service::factor(1.0),
    );
    let axis = axis
        .force(Force::from_newtons(429.0))
        .open()
        .line("elatech-t5")
        .teeth(42);
    let found = &CATALOGS.select_axis(&axis).unwrap().designs[0];
    let steps = found.steps();
    let step = |id| steps.iter().find(|step| step.id == id).unwrap().value;

    let mut table = Comparison::new("Optibelt's open-ended T5 axis, on Elatech's figures");
    table.agrees("Centre distance, mm", "3235", found.design.centre.mm());
    table.text("Belt teeth", "1336", found.design.belt_teeth);
    table.agrees(
        "Cut length, mm",
        "6680",
        found.open.unwrap().cut_length.mm(),
    );
    table.agrees("Pulley speed, rpm", "950", found.design.driver_speed.rpm());
    table.agrees("Design pull, N", "429", step("design-pull"));
    table.differs(
        "Width needed, mm",
        "15.0",
        step("interim-width"),
        (0.05, 21.7),
        "see below",
    );
    assert_eq!(found.design.width, mm(25.0));
    let why = "The makers allow a tooth different forces. With 12 teeth in mesh, Optibelt's 15.0 mm implies\n\
               429 / (12 × 1.5) = 23.8 N for each cm; Elatech prints 16.65 at 900 rpm and 16.32 at 1000.\n\
               Each figure is for its maker's own belt. We have Elatech's table, and follow it.\n\n";
    table.finish("published-optibelt-t5-axis", why, &found.design);
}

/// Synchroflex's worked example. Our tooth force is fitted just under its table, so our widths are
/// a little greater.
#[test]
fn snapshot_synchroflex_at10() {
    let running = duty(10.0, 800.0, Service::factor(1.0));
    let with_start = running.clone().peak_torque("300".parse().unwrap());
    let design = crate::check(&with_start, "pu-at10", [25, 25], 150, 100.0);
    let mut sheet =
        Comparison::new("Synchroflex: 10 kW at 800 rpm on AT10, with a start of 300 N·m");
    sheet.agrees("Centre distance, mm", "625", design.centre.mm());
    let fit = "our fit is within 1.2 % of the table, from below";
    sheet.differs(
        "Width for running, mm",
        "47.9",
        step(&design, "Interim width"),
        (0.29, 48.19),
        fit,
    );
    sheet.differs(
        "Width for the start, mm",
        "85.4",
        step(&design, "Width for a start from rest"),
        (0.51, 85.91),
        fit,
    );
    // 7540 N on 12 teeth of 52.07 N for each cm.
    let ours = "ours: a servo's peak may come at full speed";
    sheet.differs(
        "Width for a peak at 800 rpm, mm",
        "-",
        step(&design, "Width for the peak"),
        (0.1, 120.7),
        ours,
    );
    sheet.text("Belt", "100 AT10/1500", &design.belt);

    assert!(crate::check(&running, "pu-at10", [25, 25], 150, 50.0).ok);
    assert_eq!(design.fault_codes, ["below-peak"]);
    let lead = "Synchroflex accepts this belt. We do not, as we hold a peak to the rating at full speed.\n\n";
    sheet.finish("example-synchroflex-at10", lead, &design);
}
