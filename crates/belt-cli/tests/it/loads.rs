//! Loads on shafts and motors that must not be understated, and hazards that must be said.

use serde_json::Value;

use crate::Desk;

const FOUR_PULLEYS: &str = r#"
line = "gates-8mgt"
rpm = 1450
service_factor = 1.5
pulley = [
  { name = "motor", x = 0, y = 0, teeth = 30, driver = true },
  { name = "lower", x = 250, y = -150, teeth = 30 },
  { name = "load", x = 500, y = 0, teeth = 30, power = "10kW" },
  { name = "upper", x = 250, y = 200, teeth = 30 },
]"#;

const CORNER_IDLERS: &str = r#"
clamps = [[-30, 0], [30, 0]]
pulley = [
  { x = -70, y = -5.5, diameter = 10, side = "back" },
  { x = -82, y = -60, teeth = 20 },
  { x = -82, y = 120, teeth = 20 },
  { x = 82, y = 120, teeth = 20 },
  { x = 84, y = 5.1, teeth = 16 },
]"#;

fn layout(keys: &str, rest: &str) -> Value {
    let desk = Desk::new();
    desk.write("layout.toml", format!("{keys}\n{rest}"));
    desk.belt("layout layout.toml --json").json()
}

fn shaft_loads(layout: &Value) -> Vec<f64> {
    let pulleys = layout["pulleys"].as_array().unwrap().iter();
    pulleys
        .map(|pulley| pulley["shaft_load"]["total_n"].as_f64().unwrap())
        .collect()
}

#[test]
fn without_a_rotation_each_shaft_has_its_own_worse_direction() {
    let [either, one, other] = ["", "rotation = 'clockwise'", "rotation = 'anticlockwise'"]
        .map(|keys| shaft_loads(&layout(keys, FOUR_PULLEYS)));
    assert_eq!(
        either,
        Vec::from_iter(one.iter().zip(&other).map(|(one, other)| one.max(*other)))
    );
    assert_eq!(either[1].round(), 2306.0);
}

#[test]
fn a_layout_carries_a_peak_and_a_stop_reverses_its_sides() {
    // 200 N·m at 1450 rpm is 30.4 kW, which the belt that 15 kW needs does not carry.
    let (plain, peaked) = (
        layout("", FOUR_PULLEYS),
        layout("peak_torque = 200", FOUR_PULLEYS),
    );
    assert!(peaked["loads"]["width_mm"].as_f64() > plain["loads"]["width_mm"].as_f64());
    assert!(peaked["pulleys"][2]["rated_power_kw"].as_f64() > Some(30.3));
    assert!(shaft_loads(&peaked)[1] > 2.9 * shaft_loads(&plain)[1]);

    // 0.4337 kg·m² takes 10 kW to stop in 1 s, so the slack side is then as tight as the other was.
    let heavy = FOUR_PULLEYS.replace("power =", "inertia = 0.4337, power =");
    let stopped = layout(
        "rotation = 'clockwise'\nstop_time = 1\nstarts_per_day = 5",
        &heavy,
    );
    let tensions = stopped["spans"]
        .as_array()
        .unwrap()
        .iter()
        .map(|span| span["tension_n"].as_f64().unwrap());
    assert!(tensions.fold(f64::INFINITY, f64::min) > 10e3 / 5.8);

    for (keys, rest, words) in [
        ("", &*heavy, "needs the time"),
        ("stop_time = 1", FOUR_PULLEYS, "needs an inertia"),
        ("inertia = 1", FOUR_PULLEYS, "belongs to one [[pulley]]"),
    ] {
        let desk = Desk::new();
        desk.write("layout.toml", format!("{keys}\n{rest}"));
        desk.belt("layout layout.toml").assert_refused(words);
    }
}

#[test]
fn an_open_layout_is_held_to_the_belts_maximum_tension_and_minimum_teeth() {
    let open = |teeth| {
        format!("clamps = [[0, 0], [0, 40]]\npulley = [{{ x = 300, y = 20, teeth = {teeth} }}]")
    };
    let tight = layout("line = 'elatech-t5'\nwidth = 10\ntension = 900", &open(20));
    assert!(tight["warnings"].to_string().contains("maximum of 360"));
    for line in ["elatech-t5", "elatech-5m"] {
        let [small, usual] =
            [8, 20].map(|teeth| layout(&format!("line = '{line}'"), &open(teeth))["ok"].clone());
        assert_eq!([small, usual], [false, true], "{line}");
    }
}

#[test]
fn idlers_get_no_warning_about_another_makers_belt_or_about_torque() {
    let warnings = |keys| layout(keys, CORNER_IDLERS)["warnings"].to_string();
    assert!(
        !warnings("profile = 'GT2'").contains("Poly Chain")
            && !warnings("profile = 'GT2'").contains("jump")
    );

    let poly_chain = "profile = '8MGT'\npulley = [{ x = 0, y = 0, teeth = 30 }, { x = 250, y = 0, diameter = 90, side = 'back' }, { x = 500, y = 0, teeth = 30 }, { x = 250, y = 300, teeth = 30 }]";
    assert!(
        layout(poly_chain, "")["warnings"]
            .to_string()
            .contains("Poly Chain")
    );
}

#[test]
fn an_axis_accelerates_its_own_belt_too() {
    let command = "linear --open --mass 5 --acceleration 30 --speed 3 --travel 4000 --max-error 0.3 --service-factor 1.5 --json";
    let found = Desk::new()
        .belt(&format!(
            "{command} --line elatech-at5 --teeth 48 --limit 1"
        ))
        .json();
    let number = |key: &str| found["designs"][0][key].as_f64().unwrap();
    // Elatech's AT5 weighs 0.26 kg/m in 75 mm, and 0.34 kg/m in 100 mm.
    let belt_kg = if number("width_mm") == 75.0 {
        0.26
    } else {
        0.34
    } * number("length_mm")
        / 1e3;
    let (force, stiffness) = ((5.0 + belt_kg) * 30.0, number("stiffness_n_per_mm"));
    let expected = [
        ("effective_tension_n", force),
        ("motor_torque_nm", force * 0.24 / std::f64::consts::TAU),
        ("design_power_kw", force * 3.0 * 1.5 / 1e3),
        ("position_error_mm", force / stiffness),
        (
            "natural_frequency_hz",
            (stiffness * 1e3 / (5.0 + belt_kg)).sqrt() / std::f64::consts::TAU,
        ),
    ];
    for (key, value) in expected {
        assert!(
            (number(key) / value - 1.0).abs() < 1e-9,
            "{key}: {}",
            number(key)
        );
    }
    assert_eq!(found["effective_tension_n"], 150.0);

    let all = Desk::new().belt(&format!("{command} --limit 0")).json();
    let within_limits =
        |design: &Value| design["ok"] == true && design["position_error_mm"].as_f64() <= Some(0.3);
    assert!(all["designs"].as_array().unwrap().iter().all(within_limits));
}

#[test]
fn whatever_holds_up_a_load_says_that_it_can_fall() {
    let falls = |command: &str| {
        let found = Desk::new().belt(&format!("{command} --json")).json();
        found["designs"][0]["warning_codes"]
            .as_array()
            .unwrap()
            .contains(&"falling-load".into())
    };
    let axis =
        "linear --open --mass 800 --acceleration 0.5 --speed 0.5 --travel 3000 --service-factor 2";
    assert_eq!(
        ["90", "-5", "0"].map(|slope| falls(&format!("{axis} --incline {slope}"))),
        [true, true, false]
    );
    let drive =
        "select --power 3kW --rpm 1450 --ratio 2 --centre 400 --motor normal-torque --hours 8";
    assert_eq!(
        ["hoist", "elevator", "fan"].map(|machine| falls(&format!("{drive} --machine {machine}"))),
        [true, true, false]
    );

    let hoist = FOUR_PULLEYS.replace(
        "service_factor = 1.5",
        "machine = 'hoist'\nmotor = 'high-torque'\nhours = 8",
    );
    assert!(
        layout("", &hoist)["warnings"]
            .to_string()
            .contains("The load falls")
    );
}
