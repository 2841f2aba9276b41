//! The belts that people have on their machines, whoever made them.

use serde_json::{Value, json};

use crate::Desk;

const DUTY: &str =
    "--driver-teeth 20 --driven-teeth 40 --power 100W --rpm 1450 --service-factor 1.5";

fn json(arguments: &str) -> Value {
    Desk::new().belt(&format!("{arguments} --json")).json()
}

fn each(list: &Value, key: &str) -> Vec<Value> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| item[key].clone())
        .collect()
}

#[track_caller]
fn assert_near(found: &Value, expected: f64, tolerance: f64) {
    assert!(
        (found.as_f64().unwrap() - expected).abs() <= tolerance,
        "{found} is not {expected}"
    );
}

#[test]
fn every_profile_can_be_checked_and_none_borrows_a_rating() {
    for profile in belt_select::Catalogs::built_in().library().profiles {
        let design = json(&format!(
            "check --line any-{} --belt-teeth 150 --width 10 {DUTY}",
            profile.id
        ));
        assert!(
            design["rated_power_kw"].is_null() && design["tension"]["min_n"].is_number(),
            "{}",
            profile.id
        );
    }

    // An effective tension of 41.4 N, and a rating that is for the belt's own width.
    let design = json(&format!("check --belt 600-5M-9 --line any-5m {DUTY}"));
    assert_eq!(
        (&design["fault_codes"], &design["belt"]),
        (&json!(["no-rating"]), &json!("600-5M-9"))
    );
    assert_near(&design["centre_mm"], 224.44, 0.01);
    assert_near(&design["tension"]["min_n"], 0.6 * 41.38, 0.01);
    assert!(
        design["warnings"]
            .to_string()
            .contains("would carry this duty in about the same space on new pulleys: ")
    );
    let given = json(&format!("check --belt 600-5M-9 {DUTY} --basic-rating 200W"));
    assert_eq!(
        (&given["ok"], &given["rated_power_kw"]),
        (&json!(true), &json!(0.2))
    );

    assert_eq!(
        json(&format!("check --belt 150XL037 {DUTY}"))["rating"],
        "standard"
    );
    assert_eq!(
        json(&format!("check --belt 2000-20M-115 {DUTY}"))["belt_teeth"],
        100
    );
}

#[test]
fn a_profiles_mass_gives_a_tension_and_says_so() {
    for belt in ["GT2 --width 6", "200-2GT-6"] {
        let check = json(&format!("tension --belt {belt} --span 75 --frequency 220"));
        assert_near(&check["measured_n"], 9.02, 0.01);
        assert!(check["warnings"].to_string().contains("Weigh the belt"));
    }
    // No line is printed in this width, and several fit this marking.
    assert_near(
        &json("tension --belt GT2 --width 10 --span 150 --frequency 110")["measured_n"],
        15.03,
        0.01,
    );
    assert_near(
        &json("tension --belt 10T5/500 --span 200 --frequency 100")["mass_kg_per_m"],
        0.021,
        1e-9,
    );
    assert_near(
        &json("tension --belt 600-5M-9 --teeth 20,40 --power 100W --rpm 1450")["target"]["min_n"],
        24.83,
        0.01,
    );
    Desk::new()
        .belt("tension --belt 600-T20-25 --span 200 --frequency 100")
        .assert_refused("--mass");
}

#[test]
fn sizes_that_are_made_come_first_and_hide_nothing() {
    let stock = |teeth| {
        json(&format!(
            "check --line bando-l --width 12.7 --belt-teeth {teeth} {DUTY}"
        ))["belt_stock"]
            .clone()
    };
    assert_eq!([72, 74].map(stock), ["listed-elsewhere", "unlisted"]);

    let select = "select --power 100W --rpm 1450 --ratio 2 --service-factor 1.5";
    let stocks = each(
        &json(&format!(
            "{select} --line bando-l --centre 190..260 --limit 0"
        ))["designs"],
        "belt_stock",
    );
    assert!(stocks[0] == "listed-elsewhere" && stocks.contains(&json!("unlisted")));
    // No list goes beyond 3200 mm.
    assert_eq!(
        json(&format!("{select} --line bando-hp-s8m --centre 1800"))["designs"][0]["belt_stock"],
        "unlisted"
    );
    let t5 = &json(&format!("{select} --line misumi-t5 --centre 200"))["designs"][0];
    assert_eq!(
        [&t5["belt_stock"], &t5["pulley_stock"]],
        ["listed-elsewhere"; 2]
    );
}

#[test]
fn sections_give_diameters_and_place_a_back_idler() {
    assert_near(
        &json("geometry --profile GT2 --teeth 20,20 --centre 100")["outside_diameter_mm"][0],
        12.22,
        0.005,
    );
    assert_near(
        &json("part HTD 5M pulley 20 teeth")["readings"][0]["outside_diameter_mm"],
        30.69,
        0.005,
    );

    let desk = Desk::new();
    let layout = |y| {
        format!(
            "profile = '5M'\norder = 'anticlockwise'\n[[pulley]]\nx = 0\ny = 0\nteeth = 30\n[[pulley]]\nx = 150\ny = {y}\ndiameter = 30\nside = 'back'\n[[pulley]]\nx = 300\ny = 0\nteeth = 30\n"
        )
    };
    desk.write("a.toml", layout(-20.0));
    // 3.8 mm thick, less a tooth of 2.08 mm and half of 1.144 mm.
    desk.write(
        "b.toml",
        layout(-20.0).replace("profile = '5M'", "pitch = 5\nback_offset = 1.148"),
    );
    let [by_profile, by_hand] = ["a", "b"]
        .map(|name| desk.belt(&format!("layout {name}.toml --json")).json()["length_mm"].take());
    assert_near(&by_profile, by_hand.as_f64().unwrap(), 1e-9);
    // The pitch lines are 3.7 mm apart here, and the teeth that face each other need 5.3 mm.
    desk.write("a.toml", layout(4.0));
    desk.belt("layout a.toml")
        .assert_refused("thicker than the gap");
    desk.write("a.toml", layout(2.0));
    assert_eq!(desk.belt("layout a.toml").status, 0);
}

#[test]
fn geometry_finds_a_belt_that_one_can_buy() {
    let lengths = each(
        &json("geometry --profile GT2 --teeth 22,22 --centre 91..106")["belts"],
        "length_mm",
    );
    assert_eq!(
        lengths,
        (113..=128)
            .map(|teeth| json!(f64::from(teeth) * 2.0))
            .collect::<Vec<_>>()
    );
    for belt in [
        "--belt 240-2GT-6",
        "--profile GT2 --belt 240",
        "--pitch 2 --belt 24cm",
        "--profile 2GT --belt 120T",
    ] {
        assert_near(
            &json(&format!("geometry {belt} --teeth 22,22"))["centre_mm"],
            98.0,
            1e-9,
        );
    }
    let fits = json("geometry --belt 600-5M-9 --ratio 2 --centre 200..230 --limit 0");
    assert!(
        each(&fits["fits"], "belt_teeth")
            .iter()
            .all(|teeth| teeth == 120)
            && fits["fits"][0].is_object()
    );

    let desk = Desk::new();
    desk.belt("geometry --profile GT2 --belt 241 --teeth 22,22")
        .assert_refused("240 mm and 242 mm");
    desk.belt("geometry --profile 3M --belt 600-5M-9 --teeth 22,22")
        .assert_refused("not of the given profile");
    desk.write(
        "mine.csv",
        "part\n450-5M-9\n600-5M-15\n800-5M-9\n200-2GT-6\n",
    );
    let own = desk
        .belt("geometry --profile 5M --teeth 20,40 --centre 210..230 --stock mine.csv --json")
        .json();
    assert_eq!(each(&own["belts"], "length_mm"), [450.0, 600.0]);
    for (flags, words) in [
        ("--profile 5GT --strict", "list no 5GT belts or pulleys"),
        ("--profile 3M --stock mine.csv", "has no 3M belt"),
    ] {
        let run = desk.belt(&format!("geometry {flags} --ratio 2 --centre 200"));
        assert!(
            run.status == 1 && run.err.contains(words) && !run.err.contains("widen"),
            "{}",
            run.err
        );
    }
}

#[test]
fn printed_figures_reach_the_user() {
    // Gates' 8M-28S-12 on bush 1108.
    let pulley = &json(
        "check --belt 8MGT-1280-12 --driver-teeth 28 --driven-teeth 34 --power 5 --rpm 1800 --service-factor 1.5",
    )["driver_pulley"];
    assert_eq!(
        [
            &pulley["width_mm"],
            &pulley["mass_kg"],
            &pulley["screw_torque_nm"]
        ],
        [20.0, 0.37, 5.7]
    );
    assert_near(&pulley["inertia_kg_m2"], 2.35e-4, 1e-9);

    let heavy = json(
        "check --belt 14MGT-2520-125 --driver-teeth 40 --driven-teeth 80 --power 150 --rpm 1450 --service-factor 1.5",
    );
    assert!(
        heavy["warnings"]
            .to_string()
            .contains("more than the 120 N")
    );
    assert!(
        json("diagnose back-cracks")[0]["replace_when"][0]
            .as_str()
            .unwrap()
            .contains("hardened")
    );
}

#[test]
fn a_belt_that_cannot_be_read_is_the_error() {
    let desk = Desk::new();
    for belt in ["--profile GT2 --belt xyz", "--belt 'GT2 120 tanden'"] {
        desk.belt(&format!("geometry {belt} --teeth 20,40"))
            .assert_refused("--belt: no belt length can be read in");
    }
}

#[test]
fn a_belt_given_by_its_teeth_is_a_stock_belt_only_if_it_is_listed() {
    let is_listed = |teeth: u32| {
        let search = format!(
            "geometry --profile 8MGT --belt-teeth {teeth} --ratio 2 --centre 400..500 --json"
        );
        Desk::new().belt(&search).json()["fits"][0]["belt_listed"].as_bool()
    };
    assert_eq!([160, 161].map(is_listed), [Some(true), Some(false)]);
}

#[test]
fn a_users_profile_is_read_by_the_ordinary_forms_whatever_its_letters() {
    let desk = Desk::new();
    desk.belt("catalog new mine");
    desk.write("mine/profiles.csv", "profile,pitch\nSX5,5\nZ6,6\n");
    for (marking, teeth, width) in [
        ("15 SX5 450", 90, 15.0),
        ("600-Z6-10", 100, 10.0),
        ("Z6 600 10", 100, 10.0),
    ] {
        let found = desk
            .belt(&format!("part {marking} --catalog-dir mine --json"))
            .json();
        assert_eq!(
            (found["teeth"].as_u64(), found["width_mm"].as_f64()),
            (Some(teeth), Some(width)),
            "{marking}"
        );
    }
}
