//! A file that the editor has opened is saved with only the changes.

use std::collections::BTreeMap;

use belt_page::site::Site;
use form_urlencoded::{Serializer, byte_serialize, parse};

use crate::{links_to, text_at};

const TABLES: &str = r#"#--- Saw, drawing 4711
#    checked against the frame

Width = 15.0 # as fitted
# The store has only this line.
line   = 'tbi-s5m'
format = 1
belts = [
  180, # in the store
  190, # to order
]

# About motor
[[pulley]] # motor is on the left
name = "motor"
x = 0    # x of motor
y = 0
teeth = 24
driver = false # motor is not loaded yet
# teeth = 26 on motor

# About saw
[[pulley]]
teeth = 48
name = "saw"
x = 300.0 # x of saw
y = 0
[pulley.slide] # the slot of saw
from = [280, 0] # saw at its nearest
to = [320, 0]

# About fan
[[pulley]]
name = "fan"
x = 150 # x of fan
y = "6 in"
teeth = 30
# the last word on fan

# The end
"#;

const INLINE: &str = r#"format = 1
pitch = 5 # HTD
pulley = [ # in belt order
  # About motor
  { name = "motor", x = 0, y = 0, teeth = 24 }, # x of motor
  # About saw
  { name = "saw", x = 300, y = 0, teeth = 48, slide.from = [280, 0], slide.to = [320, 0] }, # x of saw
  # About fan
  { name = "fan", x = 150, y = 150, teeth = 30 } # x of fan
]
"#;

/// The editor's fields, as a browser holds them.
#[derive(Clone, Debug, PartialEq)]
struct Form(BTreeMap<String, String>);

impl Form {
    fn at(query: &str) -> Self {
        let save = links_to("/layout.toml", &text_at(&format!("/layout?{query}"))).remove(0);
        Self(parse(save.as_bytes()).into_owned().collect())
    }

    fn of_file(bytes: impl AsRef<[u8]>) -> Self {
        Self::at(&format!(
            "toml={}",
            String::from_iter(byte_serialize(bytes.as_ref()))
        ))
    }

    fn query(&self) -> String {
        Serializer::new(String::new())
            .extend_pairs(&self.0)
            .finish()
    }

    fn with(&self, key: &str, text: &str) -> Self {
        let mut typed = self.clone();
        typed.0.insert(key.into(), text.into());
        Self::at(&typed.query())
    }

    fn saved(&self) -> String {
        text_at(&format!("/layout.toml?{}", self.query()))
    }

    fn values(mut self) -> Self {
        self.0
            .retain(|key, text| !key.ends_with("source") && text != "false");
        self
    }
}

#[test]
fn a_file_is_saved_as_it_was_but_for_what_changed() {
    for file in [TABLES, INLINE] {
        assert_eq!(Form::of_file(file).saved(), file);
        assert_eq!(Form::of_file(file.replace('\n', "\r\n")).saved(), file);
    }
    let opened = Form::of_file(TABLES);
    for (key, text, old, new) in [
        ("p2-x", "310", "300.0 #", "310 #"),
        ("p2-slide-from-x", "11in", "[280,", "[\"11in\","),
        ("width", "25", "15.0 #", "25 #"),
        ("width", "", "Width = 15.0 # as fitted\n", ""),
        ("p1-driver", "", "", ""),
        ("p3-side", "back", "= 30\n", "= 30\nside = \"back\"\n"),
        ("belts", "190", "  180, # in the store\n", ""),
        ("belts", "180, 190, 200", "order\n", "order\n  200,\n"),
        (
            "comment",
            "Saw",
            &TABLES[..TABLES.find("Width").unwrap()],
            "# Saw\n",
        ),
    ] {
        assert_eq!(opened.with(key, text).saved(), TABLES.replacen(old, new, 1));
    }
}

#[test]
fn comments_move_with_their_pulley() {
    let [motor, saw, fan, end] = ["# About motor", "# About saw", "# About fan", "# The end"]
        .map(|start| TABLES.find(start).unwrap());
    let (top, motor, saw, fan, end) = (
        &TABLES[..motor],
        &TABLES[motor..saw],
        &TABLES[saw..fan],
        &TABLES[fan..end],
        &TABLES[end..],
    );
    let after = |action| Form::of_file(TABLES).with("do", action).saved();
    assert_eq!(after("earlier-3"), [top, motor, fan, saw, end].concat());
    assert_eq!(after("remove-1"), [top, saw, fan, end].concat());

    let saved = Form::of_file(INLINE).with("do", "earlier-3").saved();
    assert!(
        saved.contains("teeth = 30 }, # x of fan\n  # About saw\n"),
        "{saved}"
    );
    assert!(saved.ends_with("} # x of saw\n]\n"), "{saved}");
}

#[test]
fn whatever_is_done_the_saved_file_holds_the_fields() {
    let mut random = fastrand::Rng::with_seed(24);
    let bare = "pitch = 5\npulley = [{ x = 0, y = 0, teeth = 20 }, { x = 200, y = 0, teeth = 40 }]";
    for file in [TABLES, INLINE, bare, "pitch = 5 # only"].repeat(10) {
        let mut form = Form::of_file(file);
        for _ in 0..8 {
            let number = random.usize(1..=3);
            let field = ["y", "teeth", "power", "slide-to-y"][random.usize(..4)];
            let value = ["", "20", "1.5 in", "-7.25"][random.usize(..4)];
            form = match random.u8(..8) {
                0 => form.with("do", &format!("remove-{number}")),
                1 => form.with("do", &format!("earlier-{number}")),
                2 => form.with("do", ["add-pulley", "add-idler"][random.usize(..2)]),
                3 => form.with(
                    "belts",
                    ["", "190, 180", "200", "180, 180, 170"][random.usize(..4)],
                ),
                4 => form.with("rpm", value),
                5 => form.with("clamp2-x", value),
                _ if !form.0.contains_key(&format!("p{number}-x")) => continue,
                _ => form.with(&format!("p{number}-{field}"), value),
            };
            let saved = form.saved();
            assert_eq!(
                Form::of_file(&saved).values(),
                form.clone().values(),
                "{saved}"
            );
            for name in ["motor", "saw", "fan"] {
                let is_kept = saved.contains(&format!("\"{name}\""));
                assert_eq!(
                    saved.contains(&format!("# About {name}")),
                    is_kept,
                    "{saved}"
                );
                assert_eq!(
                    saved.contains(&format!("# x of {name}")),
                    is_kept,
                    "{saved}"
                );
            }
        }
    }
}

#[test]
fn a_legacy_code_page_is_read_as_the_command_reads_it() {
    let file = b"# \xcf\xf0\xe8\xe2\xee\xe4 \xe2\xe5\xed\xf2\xe8\xeb\xff\xf2\xee\xf0\xe0\nformat = 1\npitch = 5\n";
    assert_eq!(
        Form::of_file(file).saved(),
        "# Привод вентилятора\nformat = 1\npitch = 5\n"
    );
}

#[test]
fn a_file_over_the_limit_or_a_damaged_source_is_refused_with_its_cause() {
    for (query, cause) in [
        (
            format!("toml={}", "%23".repeat((1 << 20) + 1)),
            "larger than the limit of 1 MB",
        ),
        (
            "pitch=5&source=%5B%5Bpulley".into(),
            "source: line 1 is not TOML",
        ),
    ] {
        let response = Site::built_in().answer(&format!("/layout.toml?{query}"));
        assert!(
            response.status.starts_with("400")
                && String::from_utf8_lossy(&response.body).contains(cause)
        );
    }
    let stray = Form::of_file(TABLES)
        .with("p1-source", "99")
        .with("p2-source", "3");
    assert_eq!(Form::of_file(stray.saved()).values(), stray.values());
}

#[test]
fn a_welded_belt_is_named_as_one_and_is_not_rated() {
    let page = |belt| {
        let pulleys =
            "p1-x=0&p1-y=0&p1-teeth=30&p1-driver=true&p2-x=200&p2-y=0&p2-teeth=30&p2-power=100W";
        text_at(&format!(
            "/layout?belt={belt}&rpm=1000&service-factor=1.5&{pulleys}"
        ))
    };
    assert!(page("550-5M-15").contains("carries the loads"));
    let welded = page("550-5M-15+welded");
    assert!(
        welded.contains("no rating is known") && welded.contains("weaker than an endless belt")
    );
}
