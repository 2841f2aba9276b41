//! Entering another maker's manual. Every figure here is made up.

use serde_json::Value;

use crate::Desk;

const CHECK: &str =
    "check --line acme-5m --width 9 --belt-teeth 120 --power 100W --catalog-dir acme --json";
pub(crate) const FAN: &str =
    "--rpm 1000 --driver-teeth 24 --driven-teeth 48 --machine fan --motor normal-torque --hours 20";

/// 10 W for each tooth at 1000 rpm.
fn rating(edit: impl Fn(u32, u32) -> f64) -> String {
    let teeth = [20, 22, 24, 26, 28, 30, 32, 36, 40];
    let row = |rpm: u32| {
        teeth
            .map(|teeth| format!(",{:.1}", f64::from(teeth * rpm) / 100.0 * edit(teeth, rpm)))
            .concat()
    };
    let rows: String = (1..=30)
        .map(|step| format!("{}{}\n", step * 200, row(step * 200)))
        .collect();
    format!(
        "rpm{}\n{rows}",
        teeth.map(|teeth| format!(",{teeth}")).concat()
    )
}

/// A catalog of one line, with these tables and references beside its rating and widths.
pub(crate) fn acme(procedure: &str, tables: &[(&str, &str, &str)], references: &str) -> Desk {
    let desk = Desk::new();
    let listed: String = tables
        .iter()
        .map(|(id, kind, _)| format!("{id},T,Acme,Manual,{kind},,,\n"))
        .collect();
    tables
        .iter()
        .for_each(|(id, _, text)| desk.write(&format!("acme/{id}.csv"), text));
    desk.write("acme/catalog.csv", "format,id,name\n1,acme,Acme\n");
    desk.write("acme/manifest.csv", format!("table,title,publisher,document,kind,profile,width,units\nrating,T,Acme,Manual,rating,5M,9,W\nkb,T,Acme,Manual,plain,,,\n{listed}"));
    desk.write("acme/rating.csv", rating(|_, _| 1.0));
    desk.write("acme/kb.csv", "Width,Kb\n9,1\n12.5,1.45\n15,1.8\n25,3.2\n");
    desk.write(
        "acme/lines.csv",
        format!("line,name,profile,procedure,rating\nacme-5m,Acme 5M,5M,{procedure},rating\n"),
    );
    let references: String = references
        .lines()
        .map(|row| format!("acme-5m,{row}\n"))
        .collect();
    desk.write(
        "acme/line-tables.csv",
        format!("line,role,reference\nacme-5m,width_factor,kb: Width -> Kb\n{references}"),
    );
    desk
}

pub(crate) fn design(desk: &Desk, duty: &str) -> Value {
    desk.belt(&format!("{CHECK} {duty}")).json()
}

pub(crate) fn warns(design: &Value, words: &str) -> bool {
    design["warnings"].to_string().contains(words)
}

const HOURS: (&str, &str, &str) = ("hours", "plain", "Hours,Kh\nup to 8,0\nover 8 to 16,0.2\n");

#[test]
fn a_table_of_hours_counts_under_every_procedure() {
    for procedure in ["gates", "bando", "tbi", "misumi"] {
        let factor = |references| {
            design(&acme(procedure, &[HOURS], references), FAN)["service_factor"]
                .as_f64()
                .unwrap()
        };
        assert!(
            (factor("hours_factor,hours: Hours -> Kh") - factor("") - 0.2).abs() < 1e-9,
            "{procedure}"
        );
    }
}

/// Each role either changes the answer, or is named as not applied.
#[test]
fn no_role_is_ignored_in_silence() {
    let duties = [
        format!("{FAN} --seasonal --starts-per-day 50 --idler tight-outside --idler tight-outside"),
        FAN.replace("normal-torque", "servo"),
        FAN.replace("normal-torque", "servo") + " --peak-torque 9",
        FAN.replace("normal-torque", "spindle"),
        format!("{FAN} --starts-per-day 50 --inertia 0.05 --stop-time 0.1"),
    ];
    let references = [
        "seasonal_factor,-0.3",
        "starts_factor,0.7",
        "starts_factor,4",
        "idler_tight_outside,0.9",
        "idler_step,0.9",
        "servo_rated_factor,3",
        "servo_peak_factor,3",
        "spindle_factor,3",
        "tension_per_pull,2",
        "tension_per_pull_max,3",
        "span_per_deflection,20",
        "deflection_percent,5",
        "thickness,4",
    ];
    for procedure in [
        "gates",
        "bando",
        "tbi",
        "misumi",
        "misumi-gt",
        "misumi-ev",
        "generic",
    ] {
        let desk = |reference| {
            acme(
                procedure,
                &[],
                &format!("service,bando/service-factor\n{reference}"),
            )
        };
        let figures =
            |mut design: Value| [design["design_power_kw"].take(), design["tension"].take()];
        let plain = desk("");
        let plain: Vec<_> = duties
            .iter()
            .map(|duty| figures(design(&plain, duty)))
            .collect();
        for reference in references {
            let desk = desk(reference);
            let is_named = desk
                .belt("catalog check acme")
                .out
                .contains("in your catalog is not used");
            let mut designs = duties
                .iter()
                .zip(&plain)
                .map(|(duty, plain)| (design(&desk, duty), plain));
            let shows = |(design, plain): (Value, &[Value; 2])| {
                if is_named {
                    warns(&design, "in your catalog is not used")
                } else {
                    figures(design) != *plain
                }
            };
            assert!(designs.any(shows), "{reference} under {procedure}");
        }
    }
    assert!(
        belt_select::Catalogs::built_in()
            .lines()
            .all(|line| line.unread_tables().is_empty())
    );
}

#[test]
fn a_speed_up_table_counts_whichever_way_it_is_keyed() {
    let speed_up = "--rpm 500 --driver-teeth 48 --driven-teeth 24 --machine fan --motor normal-torque --hours 20";
    for (keys, is_turned) in [
        (
            "1 to 1.24,0\n1.25 to 1.74,0.1\n1.75 to 3.49,0.25\n3.5 and over,0.4\n",
            false,
        ),
        (
            "0.80 to 1.00,0\n0.57 to 0.79,0.1\n0.28 to 0.56,0.25\nup to 0.27,0.4\n",
            true,
        ),
    ] {
        let desk = acme(
            "bando",
            &[("kr", "plain", &format!("Ratio,Kr\n{keys}"))],
            "ratio_factor,kr: Ratio -> Kr",
        );
        let added = design(&desk, speed_up)["service_factor"].as_f64().unwrap()
            - design(&desk, FAN)["service_factor"].as_f64().unwrap();
        assert!((added - 0.25).abs() < 1e-9, "{keys}");
        assert_eq!(
            desk.belt("catalog check acme")
                .out
                .contains("small over large"),
            is_turned
        );
    }
}

#[test]
fn a_generic_line_sums_its_own_terms_and_inherits_from_no_maker() {
    let tables = [
        HOURS,
        ("ko", "service", "Row,Machines,any\n1,All,1.3\n"),
        ("starts", "plain", "Starts,K\nup to 10,0\nover 10,0.3\n"),
    ];
    let references = "service,ko\nhours_factor,hours: Hours -> Kh\nstarts_factor,starts: Starts -> K\ntension_per_pull,0.6\ntension_per_pull_max,0.75";
    let desk = acme("generic", &tables, references);
    desk.write(
        "acme/machines.csv",
        "machine,table,row,match\nothers,ko,1,stand-in\n",
    );
    desk.write(
        "acme/motors.csv",
        "motor,table,group,match\nothers,ko,any,stand-in\n",
    );

    // 100 W at 2 m/s is a pull of 50 N.
    let design = design(&desk, &format!("{FAN} --starts-per-day 20 --explain"));
    let figures = [
        &design["service_factor"],
        &design["tension"]["min_n"],
        &design["tension"]["max_n"],
    ];
    assert_eq!(figures, [1.8, 30.0, 37.5]);
    assert!(
        design["installation"]
            .as_object()
            .unwrap()
            .values()
            .all(Value::is_null)
    );
    let cites = |catalog: &&str| {
        design
            .to_string()
            .contains(&format!(r#""catalog":"{catalog}""#))
    };
    assert_eq!(
        ["gates", "bando", "tbi", "misumi", "acme"]
            .into_iter()
            .filter(cites)
            .collect::<Vec<_>>(),
        ["acme"]
    );
}

#[test]
fn a_borrowed_procedures_tolerances_are_marked() {
    let design = design(&acme("misumi", &[], ""), FAN);
    assert!(design["installation"]["length_tolerance_mm"].is_number());
    let of_misumi = design["warnings"]
        .as_array()
        .unwrap()
        .iter()
        .find(|text| text.as_str().unwrap().contains("from the tables of MISUMI"));
    assert!(
        of_misumi
            .unwrap()
            .as_str()
            .unwrap()
            .contains("the tolerances")
    );
}

#[test]
fn cells_a_little_out_are_all_warnings_and_slips_are_errors() {
    let desk = acme("bando", &[], "");
    desk.write(
        "acme/rating.csv",
        rating(|teeth, rpm| {
            if rpm % 600 == 400 && [24, 32].contains(&teeth) {
                1.07
            } else {
                1.0
            }
        }),
    );
    let check = desk.belt("catalog check acme");
    assert!(
        check.status == 0 && check.out.contains("No faults in 2 tables, and 20 warnings"),
        "{}{}",
        check.out,
        check.err
    );
    assert!(warns(
        &design(&desk, FAN),
        "figure 256.8 in your table `rating`"
    ));
    assert!(!warns(
        &design(&desk, &FAN.replace("1000", "1200")),
        "in your table"
    ));

    desk.write(
        "acme/rating.csv",
        rating(|teeth, rpm| {
            if (teeth, rpm) == (24, 1000) {
                10.0
            } else {
                1.0
            }
        }),
    );
    desk.belt("catalog check acme")
        .assert_refused("6 | 1000,200.0,220.0,2400.0,260.0");
    desk.write(
        "acme/rating.csv",
        rating(|_, _| 1.0)
            .replace("\n1000,200.0,", "\n1000,")
            .replace("360.0,400.0\n1200", "360.0,400.0,\n1200"),
    );
    desk.belt("catalog check acme")
        .assert_refused("rating.csv:6:");
}

#[test]
fn widths_and_belts_may_be_plain_lists() {
    let widths = |desk: Desk| {
        let lines = desk.belt("lines --catalog-dir acme --json").json();
        lines.as_array().unwrap().last().unwrap()["widths_mm"].to_string()
    };
    for list in [
        "9 12.5 25",
        "9; 12.5; 25",
        "\"9, 12.5, 25\"",
        "\"9,12.5,25\"",
        "9mm 12.5mm 25 mm",
        "\"9 12,5 25\"",
    ] {
        assert_eq!(
            widths(acme("bando", &[], &format!("widths,{list}"))),
            "[9.0,12.5,25.0]",
            "{list}"
        );
    }
    for file in [
        "Width\n9\n12.5\n25\n",
        "Our widths\n\nWidth\r\n9\r\n12,5\r\n25\r\n",
        "Width,\n9,\n12.5,\n25,\n",
        "Width;\n9;\n12,5;\n25;\n",
    ] {
        assert_eq!(
            widths(acme("bando", &[("w", "plain", file)], "widths,w")),
            "[9.0,12.5,25.0]",
            "{file}"
        );
    }
    for file in ["Teeth\n100\n120\n", "Length\n500\n600\n"] {
        assert_eq!(
            design(&acme("bando", &[("b", "plain", file)], "belts,b"), FAN)["belt_stock"],
            "listed"
        );
    }
    acme("bando", &[("b", "plain", "Length\n500\n602\n")], "belts,b")
        .belt("catalog check acme")
        .assert_refused("not 602 mm");
    acme("bando", &[], "belts,500 600")
        .belt("catalog check acme")
        .assert_refused("put them in a table");
}

#[test]
fn a_bore_limit_holds_however_it_is_headed() {
    for heading in [
        "Max bore",
        "Max. bore",
        "MAX BORE (mm)",
        "Bore max.",
        "Maximum bore",
    ] {
        let pulleys = format!("Designation,Teeth,{heading}\nP24,24,16\nP48,48,30\n");
        let design = design(
            &acme("bando", &[("p", "pulleys", &pulleys)], "pulleys,p"),
            &format!("{FAN} --driver-shaft 19"),
        );
        assert_eq!(design["fault_codes"][0], "bore", "{heading}");
    }
}

/// The tooth force is 50 N for each cm at 800 rpm, and 25 teeth give 3.33 m/s.
#[test]
fn an_endless_belt_can_be_entered_by_its_tooth_force() {
    let desk = Desk::new();
    desk.write("pu/catalog.csv", "format,id,name\n1,pu,Acme\n");
    desk.write(
        "pu/manifest.csv",
        "table,title,publisher,document,kind\nforce,T,Acme,Manual,plain\ncords,T,Acme,Manual,plain\n",
    );
    desk.write("pu/force.csv", "rpm,Force\n0,70\n400,60\n800,50\n3000,35\n");
    desk.write("pu/cords.csv", "Width,Allowable\n25,1200\n50,3500\n");
    let lines = |procedure: &str| {
        desk.write("pu/lines.csv", format!("line,name,profile,procedure,tooth_force,allowable_tension,widths\nacme-at10,Acme AT10,AT10,{procedure},force: rpm -> Force,cords: Width -> Allowable,cords\n"));
    };
    lines("generic");
    assert!((desk.belt("catalog check pu").err).contains("use the procedure `tooth-force`"));

    lines("tooth-force");
    assert!(desk.belt("catalog check pu").out.contains("No faults"));
    let duty =
        "--catalog-dir pu --line acme-at10 --power 3kW --rpm 800 --service-factor 1.2 --json";
    let newtons = |sizes: &str| {
        let design = desk
            .belt(&format!("check {duty} --driver-teeth 25 {sizes}"))
            .json();
        (design["rated_power_kw"].as_f64().unwrap() * 300.0).round()
    };
    assert_eq!(
        newtons("--driven-teeth 25 --belt-teeth 150 --width 50"),
        12.0 * 50.0 * 5.0
    );
    assert_eq!(
        newtons("--driven-teeth 75 --belt-teeth 92 --width 50"),
        9.0 * 50.0 * 5.0
    );
    assert_eq!(
        newtons("--driven-teeth 25 --belt-teeth 150 --width 25"),
        1200.0
    );
    let list = desk
        .belt(&format!("select {duty} --ratio 2 --centre 400"))
        .json();
    assert_eq!(
        (&list["designs"][0]["ok"], &list["designs"][0]["rating"]),
        (&true.into(), &"own".into())
    );
}
