//! Drawings to scale. A result becomes a list of shapes on layers, which `svg` and `dxf` write out.
//! Gaps, marks and line weights are multiples of the height of the lettering.

mod design;
mod dxf;
mod layout;
mod pulley;
mod svg;
mod train;

use belt_select::geometry::{BeltPath, Contact, Edge, Point};

/// A drive drawn to scale, in millimetres with y up.
///
/// ```
/// # use belt_report::*;
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// # let design = catalogs.check(&duty, &drive)?;
/// let drawing = Drawing::of_design(&design, Units::Metric);
/// assert!(drawing.svg().contains("515.94 mm") && drawing.dxf().contains("8MGT-1280-12"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Drawing {
    title: String,
    shapes: Vec<(Layer, Shape)>,
    /// The height of ordinary lettering, which line weights follow too.
    text_height: f64,
}

type Xy = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Layer {
    Flanges,
    Pulleys,
    Pitch,
    Belt,
    Wrap,
    Adjustment,
    Loads,
    Dimensions,
    Text,
}

impl Layer {
    /// In drawing order, with each one's name, web colour and CAD colour.
    const ALL: [(Self, &str, &str, u8); 9] = [
        (Self::Flanges, "FLANGES", "#9aa5b1", 8),
        (Self::Pulleys, "PULLEYS", "#52606d", 7),
        (Self::Pitch, "PITCH", "#7b8794", 8),
        (Self::Belt, "BELT", "#1f2933", 7),
        (Self::Wrap, "WRAP", "#0b69a3", 5),
        (Self::Adjustment, "ADJUSTMENT", "#c65102", 30),
        (Self::Loads, "LOADS", "#ab091e", 1),
        (Self::Dimensions, "DIMENSIONS", "#52606d", 3),
        (Self::Text, "TEXT", "#1f2933", 7),
    ];
}

#[derive(Clone, Debug)]
enum Shape {
    Line(Xy, Xy),
    Circle(Xy, f64),
    /// Centre, radius, start and anticlockwise sweep in degrees.
    Arc(Xy, f64, f64, f64),
    /// A point on the baseline, where in the text that point is, and the size against ordinary lettering.
    Text(Xy, Anchor, f64, String),
    /// A part to cut out: its closed outline, and then those of its holes.
    Region(Vec<Vec<Edge>>),
}

/// In the order of DXF's codes for them.
#[derive(Clone, Copy, Debug)]
enum Anchor {
    Start,
    Middle,
    End,
}

/// The width of an average letter against the lettering's height.
const LETTER_WIDTH: f64 = 0.56;
const LINE_SPACING: f64 = 1.35;
/// A belt that only touches a pulley gets no arc.
const NO_WRAP_DEGREES: f64 = 1e-5;

fn xy(point: Point) -> Xy {
    (point.x().mm(), point.y().mm())
}

fn polar((x, y): Xy, distance: f64, degrees: f64) -> Xy {
    let (sin, cos) = libm::sincos(degrees.to_radians());
    (x + distance * cos, y + distance * sin)
}

impl Drawing {
    /// The belts, and on each wheel its pitch circle, centre mark and wrap.
    fn of_paths(title: String, paths: &[&BeltPath]) -> Self {
        let mut drawing = Self {
            title,
            shapes: Vec::new(),
            text_height: 1.0,
        };
        let contacts = || paths.iter().flat_map(|path| &path.contacts);
        for path in paths {
            drawing.add_belt(path);
        }
        let (low, high) = drawing.bounds();
        if !paths.is_empty() {
            drawing.text_height = ((high.0 - low.0) / 46.0).max((high.1 - low.1) / 30.0);
        }
        for contact in contacts() {
            drawing.add_marks(contact);
        }
        drawing
    }

    fn add_belt(&mut self, path: &BeltPath) {
        self.shapes.extend(
            path.lead
                .map(|span| (Layer::Belt, Shape::Line(xy(span.from), xy(span.to)))),
        );
        for (contact, span) in path.contacts.iter().zip(&path.spans) {
            let (centre, radius) = (xy(contact.centre), contact.radius.mm());
            self.add(Layer::Pitch, Shape::Circle(centre, radius));
            self.add_arc(Layer::Belt, centre, radius, contact);
            self.add(Layer::Belt, Shape::Line(xy(span.from), xy(span.to)));
        }
    }

    fn add_marks(&mut self, contact: &Contact) {
        let (centre, radius) = (xy(contact.centre), contact.radius.mm());
        let mark = (0.5 * self.text_height).min(0.3 * radius);
        for degrees in [0.0, 90.0] {
            self.add(
                Layer::Dimensions,
                Shape::Line(polar(centre, mark, degrees), polar(centre, -mark, degrees)),
            );
        }
        let inset = (0.7 * self.text_height).min(0.25 * radius);
        self.add_arc(Layer::Wrap, centre, radius - inset, contact);
    }

    fn add(&mut self, layer: Layer, shape: Shape) {
        self.shapes.push((layer, shape));
    }

    /// An arc of no sweep would be a whole circle to CAD.
    fn add_arc(&mut self, layer: Layer, centre: Xy, radius: f64, contact: &Contact) {
        if contact.wrap.degrees() > NO_WRAP_DEGREES {
            self.add(
                layer,
                Shape::Arc(
                    centre,
                    radius,
                    contact.arc_start.degrees(),
                    contact.wrap.degrees(),
                ),
            );
        }
    }

    /// Lines of text downwards from a first baseline; the first is a little larger.
    fn add_label(&mut self, (x, y): Xy, anchor: Anchor, lines: &[String]) {
        for (index, line) in lines.iter().enumerate() {
            let at = (x, y - index as f64 * LINE_SPACING * self.text_height);
            let size = if index == 0 && lines.len() > 1 {
                1.08
            } else {
                0.9
            };
            self.add(
                Layer::Text,
                Shape::Text(at, anchor, size, crate::printable(line)),
            );
        }
    }

    fn add_arrowhead(&mut self, layer: Layer, tip: Xy, degrees: f64) {
        for spread in [-15.0, 15.0] {
            self.add(
                layer,
                Shape::Line(tip, polar(tip, -0.7 * self.text_height, degrees + spread)),
            );
        }
    }

    /// The lower left and upper right corners.
    fn bounds(&self) -> (Xy, Xy) {
        let corners = self.shapes.iter().flat_map(|(_, shape)| match *shape {
            Shape::Line(from, to) => [from, to],
            Shape::Circle((x, y), radius) | Shape::Arc((x, y), radius, ..) => {
                [(x - radius, y - radius), (x + radius, y + radius)]
            }
            Shape::Region(ref loops) => pulley::bounds(loops),
            Shape::Text((x, y), anchor, size, ref text) => {
                let height = size * self.text_height;
                let width = LETTER_WIDTH * height * textwrap::core::display_width(text) as f64;
                let left = match anchor {
                    Anchor::Start => 0.0,
                    Anchor::Middle => 0.5,
                    Anchor::End => 1.0,
                };
                [
                    (x - left * width, y - 0.3 * height),
                    (x + (1.0 - left) * width, y + height),
                ]
            }
        });
        let widest = |(low, high): (Xy, Xy), (a, b): (Xy, Xy)| {
            (
                (low.0.min(a.0), low.1.min(a.1)),
                (high.0.max(b.0), high.1.max(b.1)),
            )
        };
        corners
            .map(|corner| (corner, corner))
            .reduce(widest)
            .unwrap_or_default()
    }
}
