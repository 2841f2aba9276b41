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
}

impl Drawing {
    /// ASCII DXF (release 12) in millimetres, with true lines, arcs and circles on the layers
    /// `BELT`, `PULLEYS`, `FLANGES`, `PITCH`, `WRAP`, `ADJUSTMENT`, `LOADS`, `DIMENSIONS` and `TEXT`.
    pub fn dxf(&self) -> String {
        let (mut out, (low, high)) = (Groups::default(), self.bounds());
        out.add(0, "SECTION")
            .add(2, "HEADER")
            .add(9, "$ACADVER")
            .add(1, "AC1009");
        out.add(9, "$INSUNITS")
            .add(70, 4)
            .add(9, "$MEASUREMENT")
            .add(70, 1);
        out.add(9, "$EXTMIN")
            .point(10, low)
            .add(9, "$EXTMAX")
            .point(10, high)
            .add(0, "ENDSEC");
        out.add(0, "SECTION")
            .add(2, "TABLES")
            .add(0, "TABLE")
            .add(2, "LTYPE")
            .add(70, 1);
        out.add(0, "LTYPE")
            .add(2, "CONTINUOUS")
            .add(70, 0)
            .add(3, "Solid")
            .add(72, 65)
            .add(73, 0)
            .number(40, 0.0);
        out.add(0, "ENDTAB")
            .add(0, "TABLE")
            .add(2, "LAYER")
            .add(70, Layer::ALL.len());
        for (_, name, _, colour) in Layer::ALL {
            out.add(0, "LAYER")
                .add(2, name)
                .add(70, 0)
                .add(62, colour)
                .add(6, "CONTINUOUS");
        }
        out.add(0, "ENDTAB")
            .add(0, "ENDSEC")
            .add(0, "SECTION")
            .add(2, "ENTITIES");
        for (layer, name, ..) in Layer::ALL {
            for (_, shape) in self.shapes.iter().filter(|shape| shape.0 == layer) {
                match *shape {
                    Shape::Line(from, to) => out
                        .add(0, "LINE")
                        .add(8, name)
                        .point(10, from)
                        .point(11, to),
                    Shape::Circle(centre, radius) => out
                        .add(0, "CIRCLE")
                        .add(8, name)
                        .point(10, centre)
                        .number(40, radius),
                    Shape::Arc(centre, radius, start, sweep) => {
                        out.add(0, "ARC")
                            .add(8, name)
                            .point(10, centre)
                            .number(40, radius);
                        out.number(50, start.rem_euclid(360.0))
                            .number(51, (start + sweep).rem_euclid(360.0))
                    }
                    Shape::Text(at, left, size, ref text) => {
                        out.add(0, "TEXT")
                            .add(8, name)
                            .point(10, at)
                            .number(40, size * self.text_height * CAPITAL_HEIGHT);
                        out.add(1, escape(text))
                            .add(72, (left * 2.0) as u8)
                            .point(11, at)
                    }
                };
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
