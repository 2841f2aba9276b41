use std::fmt::Display;

use super::{Drawing, Layer, Shape, Xy};

/// CAD gives lettering by the height of its capitals.
const CAPITAL_HEIGHT: f64 = 0.7;

/// Group codes and their values.
#[derive(Default)]
struct Groups(String);

impl Groups {
    fn add(&mut self, code: u16, value: impl Display) -> &mut Self {
        self.0 += &format!("{code:>3}\n{value}\n");
        self
    }

    fn number(&mut self, code: u16, value: f64) -> &mut Self {
        self.add(code, format!("{value:.9}"))
    }

    fn point(&mut self, code: u16, (x, y): Xy) -> &mut Self {
        self.number(code, x)
            .number(code + 10, y)
            .number(code + 20, 0.0)
    }

    fn section(&mut self, name: &str) -> &mut Self {
        self.add(0, "SECTION").add(2, name)
    }

    fn header(&mut self, (low, high): (Xy, Xy)) {
        self.section("HEADER").add(9, "$ACADVER").add(1, "AC1009");
        // Millimetres, and metric defaults.
        self.add(9, "$INSUNITS").add(70, 4);
        self.add(9, "$MEASUREMENT").add(70, 1);
        self.add(9, "$EXTMIN").point(10, low);
        self.add(9, "$EXTMAX").point(10, high);
        self.add(0, "ENDSEC");
    }

    /// One solid line type, and the layers.
    fn tables(&mut self) {
        self.section("TABLES");
        self.add(0, "TABLE").add(2, "LTYPE").add(70, 1);
        self.add(0, "LTYPE").add(2, "CONTINUOUS").add(70, 0);
        self.add(3, "Solid").add(72, 65).add(73, 0).number(40, 0.0);
        self.add(0, "ENDTAB");

        self.add(0, "TABLE").add(2, "LAYER");
        self.add(70, Layer::ALL.len());
        for (_, name, _, colour) in Layer::ALL {
            self.add(0, "LAYER").add(2, name).add(70, 0);
            self.add(62, colour).add(6, "CONTINUOUS");
        }
        self.add(0, "ENDTAB").add(0, "ENDSEC");
    }

    fn entity(&mut self, shape: &Shape, layer: &str, text_height: f64) {
        let mut start = |kind, at| {
            self.add(0, kind).add(8, layer).point(10, at);
        };
        match *shape {
            Shape::Line(from, to) => {
                start("LINE", from);
                self.point(11, to);
            }
            Shape::Circle(centre, radius) => {
                start("CIRCLE", centre);
                self.number(40, radius);
            }
            Shape::Arc(centre, radius, from, sweep) => {
                start("ARC", centre);
                self.number(40, radius).number(50, from.rem_euclid(360.0));
                self.number(51, (from + sweep).rem_euclid(360.0));
            }
            Shape::Text(at, left, size, ref text) => {
                start("TEXT", at);
                self.number(40, size * text_height * CAPITAL_HEIGHT);
                self.add(1, escape(text));
                self.add(72, (left * 2.0) as u8).point(11, at);
            }
        }
    }
}

impl Drawing {
    /// ASCII DXF (release 12) in millimetres, with true lines, arcs and circles on the layers
    /// `BELT`, `PULLEYS`, `FLANGES`, `PITCH`, `WRAP`, `ADJUSTMENT`, `LOADS`, `DIMENSIONS` and `TEXT`.
    pub fn dxf(&self) -> String {
        let mut out = Groups::default();
        out.header(self.bounds());
        out.tables();

        out.section("ENTITIES");
        for (layer, name, ..) in Layer::ALL {
            for (_, shape) in self.shapes.iter().filter(|(on, _)| *on == layer) {
                out.entity(shape, name, self.text_height);
            }
        }
        out.add(0, "ENDSEC").add(0, "EOF");
        out.0
    }
}

/// Plain ASCII in which nothing of the user's reads as a control code.
fn escape(text: &str) -> String {
    let unit = |unit: u16| match char::from_u32(unit.into()) {
        Some('°') => "%%d".to_owned(),
        Some('Ø') => "%%c".to_owned(),
        Some(plain @ ' '..='~') if !"\\%^".contains(plain) => plain.to_string(),
        _ => format!("\\U+{unit:04X}"),
    };
    text.encode_utf16().map(unit).collect()
}
