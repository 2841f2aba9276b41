//! Half a groove, and the whole outline as its copies.
//!
//! The pulley's axis is the origin, and the groove opens towards +x. Its wall starts in the middle
//! of its bottom, heading along +y, and ends in the middle of the next tooth, with the metal on its
//! left. It turns right into the flank, and then left over the tooth's tip on to the outside circle.
//!
//! The wall is a list of [`Bend`]s, each a circle and the headings between which it is followed. A
//! bend starts on the heading on which the last one ended, and a straight line joins the two if they
//! are apart. So the wall is smooth by construction, and the work is to place each centre where its
//! circle touches both neighbours. The groove keeps its printed size on every pulley, but the tip's
//! centre depends on the outside circle. On a small pulley the tip may take up the whole flank, and
//! then it touches the round bottom instead.
//!
//! Figures that do not fit give a NaN or a piece that runs backwards, and `is_sound` refuses both.

use alloc::vec;
use alloc::vec::Vec;
use core::f64::consts::{FRAC_PI_2, PI};

use super::{Form, Groove, Width};
use crate::outline::ORIGIN;
use crate::path::TOLERANCE;
use crate::{Angle, Edge, Length, Outline, Point};

/// CAD programs refuse an edge that is much shorter, and join a gap of this size.
const SHORTEST_EDGE_MM: f64 = 1e-7;
/// Each flank stays at least this far from the middle of its tooth.
const THINNEST_HALF_TOOTH_MM: f64 = 0.01;

/// A circle that the wall follows. Its radius is positive if the wall turns left on it.
#[derive(Clone, Copy, Debug)]
struct Circle {
    centre: Point,
    radius: f64,
}

#[derive(Clone, Copy, Debug)]
struct Bend {
    circle: Circle,
    /// The headings at its two ends, in radians.
    from: f64,
    to: f64,
}

/// A straight flank, by its heading and how far it passes to the left of the axis.
#[derive(Clone, Copy)]
struct Flank {
    heading: f64,
    left: f64,
}

pub(super) struct Wall {
    /// From the groove's bottom to the outside circle.
    bends: Vec<Bend>,
    teeth: u32,
}

/// The circles in turn, each with the heading on which the wall leaves it.
type Turns = Vec<(Circle, f64)>;

/// A groove on a pulley of one size.
struct Placed {
    groove: Groove,
    /// How far the flanks and the bottom are moved into the metal.
    relief: f64,
    outside_radius: f64,
}

impl Wall {
    /// `None` if the groove does not fit on the pulley.
    pub(super) fn new(
        groove: Groove,
        relief: f64,
        outside_radius: f64,
        teeth: u32,
    ) -> Option<Self> {
        let placed = Placed {
            groove,
            relief,
            outside_radius,
        };
        let mut turns = match groove.form {
            Form::Trapezoid { half_angle, width } => placed.trapezoid(half_angle, width),
            Form::Round { half_angle } => placed.round(half_angle),
            Form::Curved { radius, offset } => placed.curved(radius, offset),
        };
        let outside = Circle {
            centre: ORIGIN,
            radius: outside_radius,
        };
        turns.push((outside, FRAC_PI_2 + PI / f64::from(teeth)));

        let bends = turns.into_iter().scan(FRAC_PI_2, |heading, (circle, to)| {
            let from = core::mem::replace(heading, to);
            Some(Bend { circle, from, to })
        });
        let wall = Self {
            bends: bends.collect(),
            teeth,
        };
        (placed.root_radius() > 0.0 && wall.is_sound()).then_some(wall)
    }

    /// The angle from the middle of a groove to the middle of the next tooth.
    fn half_pitch(&self) -> f64 {
        PI / f64::from(self.teeth)
    }

    /// Whether every piece runs forwards and outwards, and stays on its own side of the tooth.
    fn is_sound(&self) -> bool {
        let turns_forwards =
            |bend: &Bend| (bend.to - bend.from) * bend.circle.radius >= 0.0 && bend.to >= 0.0;
        let runs_forwards = |pair: &[Bend]| {
            along(pair[1].start(), pair[0].to) >= along(pair[0].end(), pair[0].to) - TOLERANCE
        };
        // A tooth is thinnest where its flank is parallel to its middle, or else nearest to that.
        let leaves_a_tooth = |bend: &Bend| {
            let heading = self
                .half_pitch()
                .max(bend.from.min(bend.to))
                .min(bend.from.max(bend.to));
            -left_of(bend.circle.at(heading), self.half_pitch()) >= THINNEST_HALF_TOOTH_MM
        };
        let mut below_the_top = self.bends.iter().rev().skip(1);
        self.bends.iter().all(turns_forwards)
            && self.bends.windows(2).all(runs_forwards)
            && below_the_top.all(leaves_a_tooth)
    }

    /// One groove and the top of the tooth after it. The bottom and the top are one arc each.
    fn whole_pitch(&self) -> Vec<Bend> {
        let [bottom, sides @ .., top] = &self.bends[..] else {
            return Vec::new();
        };
        let bottom = Bend {
            from: PI - bottom.to,
            ..*bottom
        };
        let top = Bend {
            to: 2.0 * top.to - top.from,
            ..*top
        };
        let mirrored = sides.iter().rev().map(Bend::mirrored);
        mirrored
            .chain([bottom])
            .chain(sides.iter().copied())
            .chain([top])
            .collect()
    }

    pub(super) fn outline(&self) -> Outline {
        let pitch = self.whole_pitch();
        let mut edges = Vec::new();
        for groove in 0..self.teeth {
            let angle = FRAC_PI_2 + self.half_pitch() * (2.0 * f64::from(groove) + 1.0);
            let mut last_end = None;
            for bend in pitch.iter().map(|bend| bend.turned(angle)) {
                edges.extend(last_end.and_then(|from| line(from, bend.start())));
                edges.extend(bend.arc());
                last_end = Some(bend.end());
            }
        }
        Outline { edges }
    }
}

impl Placed {
    fn root_radius(&self) -> f64 {
        self.outside_radius - self.groove.depth - self.relief
    }

    fn trapezoid(&self, heading: f64, width: Width) -> Turns {
        let (width, radius) = match width {
            Width::AtBottom(width) => (width, self.outside_radius - self.groove.depth),
            Width::AtTop(width) => (width, self.outside_radius),
        };
        let sharp_corner = Point::from_mm(leg(radius, width / 2.0), width / 2.0);
        let flank = Flank {
            heading,
            left: left_of(sharp_corner, heading) + self.relief,
        };

        let root = Circle {
            centre: ORIGIN,
            radius: self.root_radius(),
        };
        let corner = flank.fillet(-(self.groove.bottom_radius + self.relief), root.radius);
        let tip = flank.fillet(self.groove.tip_radius, self.outside_radius);
        vec![
            (root, corner.heading_round_axis()),
            (corner, heading),
            (tip, tip.heading_round_axis()),
        ]
    }

    fn round(&self, heading: f64) -> Turns {
        let bottom = self.round_bottom();
        let flank = Flank {
            heading,
            left: left_of(bottom.at(heading), heading),
        };
        let tip = flank.fillet(self.groove.tip_radius, self.outside_radius);
        if along(tip.centre, heading) < along(bottom.centre, heading) {
            return self.ending_on(bottom);
        }
        vec![(bottom, heading), (tip, tip.heading_round_axis())]
    }

    fn curved(&self, radius: f64, offset: f64) -> Turns {
        let bottom = self.round_bottom();
        let rise = leg(radius - self.groove.bottom_radius, offset);
        let flank = Circle {
            centre: Point::from_mm(bottom.centre.x + rise, -offset),
            radius: -(radius + self.relief),
        };
        let joint = flank.heading_towards(bottom.centre);
        if flank.heading_towards(self.tip_on(flank).centre) > joint {
            return self.ending_on(bottom);
        }
        [vec![(bottom, joint)], self.ending_on(flank)].concat()
    }

    fn round_bottom(&self) -> Circle {
        let radius = self.groove.bottom_radius + self.relief;
        Circle {
            centre: Point::from_mm(self.root_radius() + radius, 0.0),
            radius: -radius,
        }
    }

    /// A hollow circle, and the tip that follows it.
    fn ending_on(&self, hollow: Circle) -> Turns {
        let tip = self.tip_on(hollow);
        vec![
            (hollow, hollow.heading_towards(tip.centre)),
            (tip, tip.heading_round_axis()),
        ]
    }

    /// The two centres and the axis make a triangle whose three sides are known.
    fn tip_on(&self, hollow: Circle) -> Circle {
        let radius = self.groove.tip_radius;
        let (to_tip, to_hollow) = (
            self.outside_radius - radius,
            ORIGIN.distance(hollow.centre).mm(),
        );
        let between = radius - hollow.radius;
        let cosine = (to_tip * to_tip + to_hollow * to_hollow - between * between)
            / (2.0 * to_tip * to_hollow);
        let centre = ORIGIN.moved(to_tip, ORIGIN.bearing(hollow.centre) + libm::acos(cosine));
        Circle { centre, radius }
    }
}

impl Flank {
    /// The circle of `radius` that touches the flank, and the circle of `around_axis`.
    fn fillet(self, radius: f64, around_axis: f64) -> Circle {
        let left = self.left + radius;
        let centre = ORIGIN
            .moved(left, self.heading + FRAC_PI_2)
            .moved(leg(around_axis - radius, left), self.heading);
        Circle { centre, radius }
    }
}

impl Circle {
    /// Where the wall has this heading.
    fn at(self, heading: f64) -> Point {
        self.centre.moved(self.radius, heading - FRAC_PI_2)
    }

    /// The heading where it touches a circle round the axis.
    fn heading_round_axis(self) -> f64 {
        ORIGIN.bearing(self.centre) + FRAC_PI_2
    }

    /// The heading where a hollow circle touches one that has this centre.
    fn heading_towards(self, centre: Point) -> f64 {
        self.centre.bearing(centre) - FRAC_PI_2
    }
}

impl Bend {
    fn start(&self) -> Point {
        self.circle.at(self.from)
    }

    fn end(&self) -> Point {
        self.circle.at(self.to)
    }

    /// Its image on the groove's other side, which the outline follows downwards.
    fn mirrored(&self) -> Self {
        let Point { x, y } = self.circle.centre;
        Self {
            circle: Circle {
                centre: Point::from_mm(x, -y),
                ..self.circle
            },
            from: PI - self.to,
            to: PI - self.from,
        }
    }

    fn turned(&self, angle: f64) -> Self {
        let centre = self.circle.centre;
        let centre = Point::from_mm(along(centre, -angle), left_of(centre, -angle));
        Self {
            circle: Circle {
                centre,
                ..self.circle
            },
            from: self.from + angle,
            to: self.to + angle,
        }
    }

    fn arc(&self) -> Option<Edge> {
        let (Circle { centre, radius }, sweep) = (self.circle, self.to - self.from);
        (radius * sweep >= SHORTEST_EDGE_MM).then(|| Edge::Arc {
            centre,
            radius: Length::from_mm(radius.abs()),
            start: Angle::from_radians(self.from - FRAC_PI_2.copysign(radius)),
            sweep: Angle::from_radians(sweep),
        })
    }
}

fn line(from: Point, to: Point) -> Option<Edge> {
    (from.distance(to).mm() >= SHORTEST_EDGE_MM).then_some(Edge::Line { from, to })
}

/// How far a point is from the axis in the direction of a heading.
fn along(point: Point, heading: f64) -> f64 {
    let (sin, cos) = libm::sincos(heading);
    point.x * cos + point.y * sin
}

fn left_of(point: Point, heading: f64) -> f64 {
    along(point, heading + FRAC_PI_2)
}

/// The third side of a right triangle; NaN if there is none.
fn leg(hypotenuse: f64, other: f64) -> f64 {
    libm::sqrt(hypotenuse - other) * libm::sqrt(hypotenuse + other)
}
