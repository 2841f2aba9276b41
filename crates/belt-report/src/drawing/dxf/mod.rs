mod frame;
mod groups;

use frame::Frame;
use groups::{Groups, Handle};

use super::{Drawing, Layer, Shape};

/// CAD gives lettering by the height of its capitals.
const CAPITAL_HEIGHT: f64 = 0.7;

impl Drawing {
    /// ASCII DXF in millimetres, with true lines, arcs and circles on the layers `BELT`, `PULLEYS`,
    /// `FLANGES`, `PITCH`, `WRAP`, `ADJUSTMENT`, `LOADS`, `DIMENSIONS` and `TEXT`. It is release
    /// 2000, the first that can declare its units.
    pub fn dxf(&self) -> String {
        let mut body = Groups::default();
        let frame = Frame::new(&mut body);
        body.section("CLASSES", |_| {});
        body.section("TABLES", |out| frame.tables(out, self.bounds()));
        body.section("BLOCKS", |out| frame.blocks(out));
        body.section("ENTITIES", |out| {
            for (layer, name, ..) in Layer::ALL {
                for (_, shape) in self.shapes.iter().filter(|(on, _)| *on == layer) {
                    self.entity(out, shape, name, frame.model_space);
                }
            }
        });
        body.section("OBJECTS", |out| frame.objects(out));
        body.add(0, "EOF");

        let mut head = Groups::default();
        head.section("HEADER", |out| self.header(out, body.new_handle()));
        head.text + &body.text
    }

    fn header(&self, out: &mut Groups, next_handle: Handle) {
        let (low, high) = self.bounds();
        out.add(9, "$ACADVER").add(1, "AC1015");
        out.add(9, "$DWGCODEPAGE").add(3, "ANSI_1252");
        out.add(9, "$HANDSEED").add(5, next_handle);
        // Millimetres, and metric defaults.
        out.add(9, "$INSUNITS").add(70, 4);
        out.add(9, "$MEASUREMENT").add(70, 1);
        out.add(9, "$EXTMIN").point(10, low);
        out.add(9, "$EXTMAX").point(10, high);
    }

    fn entity(&self, out: &mut Groups, shape: &Shape, layer: &str, owner: Handle) {
        let mut start = |kind, class, at| {
            out.start(kind, owner)
                .class("AcDbEntity")
                .add(8, layer)
                .class(class)
                .point(10, at);
        };
        match *shape {
            Shape::Line(from, to) => {
                start("LINE", "AcDbLine", from);
                out.point(11, to);
            }
            Shape::Circle(centre, radius) => {
                start("CIRCLE", "AcDbCircle", centre);
                out.number(40, radius);
            }
            Shape::Arc(centre, radius, from, sweep) => {
                start("ARC", "AcDbCircle", centre);
                out.number(40, radius)
                    .class("AcDbArc")
                    .number(50, from.rem_euclid(360.0));
                out.number(51, (from + sweep).rem_euclid(360.0));
            }
            Shape::Region(ref loops) => {
                for &edge in loops.iter().flatten() {
                    self.entity(out, &Shape::from(edge), layer, owner);
                }
            }
            Shape::Text(at, anchor, size, ref text) => {
                start("TEXT", "AcDbText", at);
                out.number(40, size * self.text_height * CAPITAL_HEIGHT)
                    .add(1, escape(text));
                out.add(72, anchor as u8).point(11, at).class("AcDbText");
            }
        }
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
