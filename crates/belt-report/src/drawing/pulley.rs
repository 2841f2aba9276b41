//! A pulley with its teeth.

use belt_select::geometry::{Edge, Point};
use belt_select::{Body, End, ToothedPulley};

use super::{Drawing, Layer, Shape, Xy, xy};
use crate::facts;

/// The outside diameter as a multiple of the lettering, which line weights follow.
const DIAMETERS_PER_LETTER: f64 = 24.0;
/// The gap between two views, in letters.
const VIEW_GAP: f64 = 3.0;

impl Drawing {
    /// The outlines of a pulley's teeth and bore, round the origin on the layer `PULLEYS`. It has
    /// nothing else, so that a CAD program can extrude it as it is.
    ///
    /// ```
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// let pulley = catalogs.pulley(&PulleyRequest::new(catalogs.profile("XL")?, 20))?;
    /// assert_eq!(belt_report::Drawing::of_pulley(&pulley).dxf().matches("\nLINE\n").count(), 40);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn of_pulley(pulley: &ToothedPulley) -> Self {
        let outlines = [&pulley.outline].into_iter().chain(&pulley.bore_outline);
        let loops = outlines.map(|outline| outline.edges().to_vec());
        Self {
            title: facts::pulley::title(pulley),
            shapes: vec![(Layer::Pulleys, Shape::Region(loops.collect()))],
            text_height: pulley.outside_diameter.mm() / DIAMETERS_PER_LETTER,
        }
    }

    /// For a page: the outlines with the pitch circle and the flange, beside a section through the axis.
    #[doc(hidden)]
    pub fn views_of_pulley(pulley: &ToothedPulley) -> Self {
        let mut drawing = Self::of_pulley(pulley);
        let circle = |diameter: belt_select::Length| Shape::Circle((0.0, 0.0), diameter.mm() / 2.0);
        drawing.add(Layer::Pitch, circle(pulley.pitch_diameter));
        if let Some(diameter) = pulley.flange_diameter {
            drawing.add(Layer::Dimensions, circle(diameter));
        }
        if let Some(body) = &pulley.body {
            drawing.add_section(pulley, body);
        }
        drawing
    }

    /// Through the keyway and the tooth above it, with a line at the bottom of the grooves.
    fn add_section(&mut self, pulley: &ToothedPulley, body: &Body) {
        let (_, (right, _)) = self.bounds();
        let left = right + VIEW_GAP * self.text_height;
        let bore = pulley.bore.as_ref();
        let bore_mm = bore.map_or(0.0, |bore| bore.diameter.mm() / 2.0);
        let keyway_mm = bore
            .and_then(|bore| bore.keyway_depth)
            .map_or(0.0, |depth| depth.mm());
        let [outside_mm, root_mm] =
            [pulley.outside_diameter, pulley.root_diameter].map(|diameter| diameter.mm() / 2.0);

        for (side, inside_mm) in [(1.0, bore_mm + keyway_mm), (-1.0, bore_mm)] {
            let place = |(height, radius): Xy| (left + height, side * radius);
            let lower = end_in_section(&body.lower, inside_mm, outside_mm);
            let upper = end_in_section(&body.upper, inside_mm, outside_mm);
            let corners = lower.into_iter().chain(upper.into_iter().rev()).map(place);
            self.add(Layer::Pulleys, polygon(&Vec::from_iter(corners)));

            let [from, to] =
                [body.lower, body.upper].map(|end| place((end.inner_mm(root_mm), root_mm)));
            self.add(Layer::Dimensions, Shape::Line(from, to));
        }
    }
}

/// Heights and radii, from the bore to the top of a tooth.
fn end_in_section(end: &End, inside_mm: f64, outside_mm: f64) -> Vec<Xy> {
    let rim = end
        .flange_radius_mm
        .map(|radius| [(end.outer_mm, radius), (end.inner_mm(radius), radius)]);
    let mut corners = vec![(end.outer_mm, inside_mm)];
    corners.extend(rim.into_iter().flatten());
    corners.push((end.inner_mm(outside_mm), outside_mm));
    corners
}

fn polygon(corners: &[Xy]) -> Shape {
    let points = corners.iter().map(|&(x, y)| Point::from_mm(x, y));
    let sides = points.clone().zip(points.cycle().skip(1));
    Shape::Region(vec![
        sides.map(|(from, to)| Edge::Line { from, to }).collect(),
    ])
}

/// An outline's arcs are short, so their ends and middles bound it well enough for a frame.
pub(super) fn bounds(loops: &[Vec<Edge>]) -> [Xy; 2] {
    let points = loops
        .iter()
        .flatten()
        .flat_map(|edge| [0.0, 0.5].map(|fraction| xy(edge.at(fraction))));
    let corner = |pick: fn(f64, f64) -> f64| {
        points
            .clone()
            .reduce(|a, b| (pick(a.0, b.0), pick(a.1, b.1)))
    };
    [f64::min, f64::max].map(|pick| corner(pick).unwrap_or_default())
}

impl From<Edge> for Shape {
    /// CAD has only anticlockwise arcs, and no arc of a whole turn.
    fn from(edge: Edge) -> Self {
        const WHOLE_TURN_DEGREES: f64 = 360.0 - 1e-9;
        match edge {
            Edge::Line { from, to } => Self::Line(xy(from), xy(to)),
            Edge::Arc {
                centre,
                radius,
                sweep,
                ..
            } if sweep.degrees() >= WHOLE_TURN_DEGREES => Self::Circle(xy(centre), radius.mm()),
            Edge::Arc {
                centre,
                radius,
                start,
                sweep,
            } => {
                let (start, sweep) = (start.degrees(), sweep.degrees());
                Self::Arc(
                    xy(centre),
                    radius.mm(),
                    start.min(start + sweep),
                    sweep.abs(),
                )
            }
        }
    }
}
