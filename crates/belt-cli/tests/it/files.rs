//! Layouts, stock lists, user catalogs and the files that belt writes.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{Desk, LATHE};

const TWO: &str =
    "pitch = 5\n[[pulley]]\nx = 0\ny = 0\nteeth = 20\n[[pulley]]\nx = 200\ny = 0\nteeth = 20\n";

#[test]
fn a_layout_needs_only_a_pitch_and_pulleys() {
    let desk = Desk::new();
    for text in [
        TWO.to_owned(),
        format!("\u{feff}{}", TWO.to_uppercase().replace('\n', "\r\n")),
        TWO.replace("200", "\"0.2 m\""),
    ] {
        desk.write("two.toml", text);
        let found = desk.belt("layout two.toml --json").json();
        assert!(
            (found["length_mm"].as_f64().unwrap() - 500.0).abs() < 1e-9
                && (found["pulleys"][1]["wrap_deg"].as_f64().unwrap() - 180.0).abs() < 1e-9
        );
    }
}

#[test]
fn a_faulty_layout_names_the_pulley_or_key() {
    let desk = Desk::new();
    let idler = "[[pulley]]\nname = \"jockey\"\nx = 100\ny = 90\ndiameter = 30\nside = \"back\"\n";
    let cases = [
        (format!("{TWO}{idler}"), "jockey does not touch the belt"),
        (TWO.replace("200", "20"), "pulley 1 and pulley 2 overlap"),
        (
            TWO.replace("teeth = 20\n[", "teth = 20\n["),
            "pulley 1: there is no key `teth`; did you mean `teeth`?",
        ),
        (TWO.replace("200", "200,5"), "line 7 is not TOML"),
        (
            TWO.replace("200", "nan"),
            "pulley 2: x: `NaN` is not a length",
        ),
        (format!("format = 2\nnew = 1\n{TWO}"), "it is in format 2"),
        (format!("{TWO}power = 1\n"), "loads need the belt's line"),
        (
            format!("{TWO}{}", idler.repeat(99)),
            "it must be from 2 to 100",
        ),
        (" ".repeat(2 << 20), "limit of 1 MB"),
    ];
    for (text, words) in cases {
        desk.write("bad.toml", text);
        desk.belt("layout bad.toml").assert_refused(words);
    }
}

#[test]
fn a_users_text_stays_text_in_drawings() {
    let desk = Desk::new();
    desk.write(
        "named.toml",
        format!("{TWO}name = \"</text><b>&%%u\\\\U+0041\\n0\\nEOF\"\n"),
    );
    assert_eq!(
        desk.belt("layout named.toml --svg a.svg --dxf a.dxf")
            .status,
        0
    );
    let svg = desk.read("a.svg");
    assert!(
        roxmltree::Document::parse(&svg)
            .unwrap()
            .descendants()
            .any(|node| node.text() == Some("</text><b>&%%u\\U+0041 0 EOF"))
    );
    let dxf = desk.read("a.dxf");
    assert!(
        dxf.lines().filter(|line| *line == "EOF").count() == 1
            && dxf.contains("&\\U+0025\\U+0025u\\U+005CU+0041")
    );
}

#[test]
fn the_sheet_is_one_file_with_every_source() {
    let desk = Desk::new();
    assert_eq!(
        desk.belt(&format!("select {LATHE} --sheet sheet.html"))
            .status,
        0
    );
    let sheet = desk.read("sheet.html");
    assert!(
        [
            "8M-28S-12",
            "515.94 mm",
            "[gates/rating-8mgt-12], row 1800, column 28: 8.17",
            "14.0 to 15.3 N",
            "design power 7.50 kW"
        ]
        .iter()
        .all(|text| sheet.contains(text))
    );
    assert!(
        !["src=", "href=\"h", "url(", "<script"]
            .iter()
            .any(|link| sheet.contains(link))
    );
    desk.belt(&format!("select {LATHE} --sheet nowhere/sheet.html"))
        .assert_refused("its folder does not exist");
}

#[test]
fn a_stock_list_is_read_in_any_usual_form_and_its_faults_are_listed() {
    let desk = Desk::new();
    let belts = |text: &str| {
        desk.write("mine.csv", text);
        desk.belt("select --power 5W --rpm 1450 --ratio 2 --centre 150..250 --service-factor 1.6 --stock mine.csv --limit 0 --json")
    };
    let expected = belts("line,teeth,width\nbando-mxl,200,9.5\n").out;
    assert!(expected.contains("Bando MXL 200T-9.5"));
    for text in [
        "My shelf\r\nLINE;Length (in);Width\r\nbando-mxl;16;9,5\r\n",
        "Part\nbando mxl 200t-9.5\n",
    ] {
        assert_eq!(belts(text).out, expected, "{text}");
    }
    assert!(
        belts("part,widht\nS5M550,25\n")
            .err
            .contains("rename it `width`")
    );
    let faulty = belts("part\n8MGT-1281-12\n8MGT-1280-12\n96MXL025\n");
    [
        "mine.csv:2: `8MGT-1281-12` is not",
        "mine.csv:4: the marking is ambiguous",
    ]
    .iter()
    .for_each(|words| faulty.assert_refused(words));
}

/// Made-up figures in proportion to teeth and speed.
fn made_up_rating(pitch: f64) -> String {
    let row = |rpm: u32| {
        format!(
            "{rpm},{}\n",
            [20, 24, 32, 40]
                .map(|teeth| (teeth * rpm / 100).to_string())
                .join(",")
        )
    };
    let diameters = [20.0, 24.0, 32.0, 40.0]
        .map(|teeth| format!("{:.2}", teeth * pitch / std::f64::consts::PI))
        .join(",");
    format!(
        "rpm,20,24,32,40\nPitch diameter,{diameters}\n{}",
        [100, 500, 1000, 3000].map(row).concat()
    )
}

#[test]
fn a_catalog_from_the_template_designs_once_it_is_filled_in() {
    let desk = Desk::new();
    assert_eq!(desk.belt("catalog new mine").status, 0);
    desk.belt("catalog new mine")
        .assert_refused("already holds something");
    let select = "select --power 100W --rpm 1000 --ratio 2 --centre 150..250 --service-factor 1.5 --line my-5m --catalog-dir mine --json";
    assert_eq!(
        (
            desk.belt("catalog check mine").status,
            desk.belt(select).status
        ),
        (0, 1)
    );
    desk.write("mine/rating-5m.csv", made_up_rating(5.0));
    let design = &desk.belt(select).json()["designs"][0];
    assert_eq!(
        (
            design["rated_power_kw"].as_f64(),
            design["stock"].as_str(),
            design["driver_pulley"]["part"].as_str()
        ),
        (Some(0.2), Some("listed"), Some("20-5M"))
    );
    desk.write(
        "mine/rating-5m.csv",
        made_up_rating(5.0).replace(",240,", ",420,"),
    );
    desk.belt(select).assert_refused("rating-5m.csv:5:3");
}

#[test]
fn a_catalog_can_complete_a_built_in_line() {
    let desk = Desk::new();
    std::fs::create_dir(desk.0.path().join("more")).unwrap();
    desk.write("more/catalog.csv", "format,id,name\n1,more,More\n");
    desk.write("more/manifest.csv", "table,title,publisher,document,kind,profile,width,units\nr,Rating,Test,Test,rating,S8M,60,W\nb,Belts,Test,Test,plain,S8M,,\n");
    desk.write(
        "more/lines.csv",
        "line,rating,belts\ntbi-s8m,r,b: Teeth -> Length\n",
    );
    desk.write("more/r.csv", made_up_rating(8.0));
    desk.write("more/b.csv", "Teeth,Length\n135,1080\n");
    let run = desk.belt("select --power 100W --rpm 1000 --ratio 1 --centre 380 --service-factor 2 --line tbi-s8m --catalog-dir more --json");
    let design = &run.json()["designs"][0];
    assert_eq!(
        (
            design["belt"].as_str(),
            design["rating"].as_str(),
            design["tension"]["min_n"].as_f64()
        ),
        (Some("400S8M1080"), Some("own"), Some(655.0))
    );
    assert!(run.out.contains("Your catalog `more` supplies"));
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_layout_is_solved_or_refused(edits in prop::collection::vec((any::<prop::sample::Index>(), "0|-1|1e308|1e-320|nan|inf|2000|true|\\[\\]|\\{\\}|\"\"|\"é\"|[0-9]{1,3}"), 1..4)) {
        let desk = Desk::new();
        let mut lines: Vec<String> = desk.read("idler.toml").lines().filter(|line| !line.starts_with("name")).map(String::from).collect();
        for (index, value) in edits {
            let line = index.get_mut(&mut lines);
            *line = line.rsplit_once("= ").map_or(String::new(), |(key, rest)| format!("{key}= {value}{}", if rest.ends_with('}') { "}" } else { "" }));
        }
        desk.write("damaged.toml", lines.join("\n"));
        let run = desk.belt("layout damaged.toml --svg -");
        prop_assert!(run.status <= 2 && !run.out.contains("NaN") && !run.out.contains("inf"), "{}{}", run.out, run.err);
    }
}
