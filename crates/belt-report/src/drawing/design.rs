use belt_select::geometry::{BeltPath, Layout, Point, Wheel};
use belt_select::{Design, Length, Pulley};

use super::{Anchor, Drawing, LINE_SPACING, Layer, Shape, Xy};
use crate::{Units, facts};

/// A drive with its shafts on the x axis.
pub(super) struct Placed<'a> {
    pub(super) design: &'a Design,
    /// The driver's x, and the driven shaft's.
    pub(super) shafts: [f64; 2],
}

impl<'a> Placed<'a> {
    pub(super) fn pulleys(&self) -> [(&'a Pulley, f64); 2] {
        let [driver, driven] = self.shafts;
        [
            (&self.design.driver_pulley, driver),
            (&self.design.driven_pulley, driven),
        ]
    }

    pub(super) fn path(&self) -> Option<BeltPath> {
        let wheels = self
            .pulleys()
            .map(|(pulley, x)| Wheel::toothed(Point::from_mm(x, 0.0), pulley.teeth));
        Layout::new(self.design.line.profile(), wheels).path().ok()
    }
}

impl Drawing {
    /// A two-pulley drive with its driver at the origin: pulleys, flanges, belt, wrap, centre
    /// distance, adjustment range and part numbers.
    pub fn of_design(design: &Design, units: Units) -> Self {
        let placed = Placed {
            design,
            shafts: [0.0, design.centre.mm()],
        };
        let path = placed.path();
        let mut drawing = Self::of_paths(design.belt.clone(), &Vec::from_iter(&path));
        for (pulley, x) in placed.pulleys() {
            drawing.add_pulley(pulley, x);
        }

        let (((left, bottom), (right, top)), height) = (drawing.bounds(), drawing.text_height);
        let (middle, level) = ((left + right) / 2.0, bottom - 2.4 * height);
        let above = (middle, top + (1.2 + LINE_SPACING) * height);
        drawing.add_label(above, Anchor::Middle, &belt_label(design, units));
        drawing.add_centre_distance(&placed, level, units);
        drawing.add_adjustment(design, level, units);

        // A short drive is narrower than its two labels.
        let reach = ((right - left) / 2.0).max(17.0 * height);
        if let Some(path) = &path {
            drawing.add_pulley_labels(design, path, (middle, level - 3.2 * height), reach, units);
        }
        drawing
    }

    /// A dimension line at the height `level`.
    pub(super) fn add_centre_distance(&mut self, placed: &Placed<'_>, level: f64, units: Units) {
        let (layer, height, [one, other]) = (Layer::Dimensions, self.text_height, placed.shafts);
        let (start, end) = (one.min(other), one.max(other));
        self.add(layer, Shape::Line((start, level), (end, level)));
        for (x, degrees) in [(start, 180.0), (end, 0.0)] {
            self.add(
                layer,
                Shape::Line((x, -0.9 * height), (x, level - 0.5 * height)),
            );
            self.add_arrowhead(layer, (x, level), degrees);
        }
        let at = ((start + end) / 2.0, level + 0.45 * height);
        self.add(
            layer,
            Shape::Text(at, Anchor::Middle, 1.0, units.length(placed.design.centre)),
        );
    }

    fn add_adjustment(&mut self, design: &Design, level: f64, units: Units) {
        let Some(range) = facts::design::adjustment(&design.installation, units) else {
            return;
        };
        let (layer, height, centre) = (Layer::Adjustment, self.text_height, design.centre.mm());
        let nearest = centre - design.installation.inward.map_or(0.0, Length::mm);
        let furthest = centre + design.installation.outward.map_or(0.0, Length::mm);

        self.add(layer, Shape::Line((nearest, 0.0), (furthest, 0.0)));
        for x in [nearest, furthest] {
            self.add(layer, Shape::Line((x, -0.35 * height), (x, 0.35 * height)));
        }
        let at = (centre / 2.0, level - 1.2 * height);
        self.add(
            layer,
            Shape::Text(at, Anchor::Middle, 0.9, format!("adjust {range}")),
        );
    }

    /// The driver's label starts `reach` to the left of `middle`; the other's ends as far right.
    fn add_pulley_labels(
        &mut self,
        design: &Design,
        path: &BeltPath,
        middle: Xy,
        reach: f64,
        units: Units,
    ) {
        let (x, y) = middle;
        let labels = [
            ("Driver", &design.driver_pulley, x - reach, Anchor::Start),
            ("Driven", &design.driven_pulley, x + reach, Anchor::End),
        ];
        for ((role, pulley, x, anchor), contact) in labels.into_iter().zip(&path.contacts) {
            let name = pulley
                .part
                .as_ref()
                .map_or(role.to_owned(), |part| format!("{role} {part}"));
            let diameter = units.length(pulley.pitch_diameter);
            let size = format!("{} teeth, pitch Ø {diameter}", pulley.teeth);
            self.add_label(
                (x, y),
                anchor,
                &[name, size, format!("wrap {:.1}", contact.wrap)],
            );
        }
    }

    pub(super) fn add_pulley(&mut self, pulley: &Pulley, x: f64) {
        let rim = Some(pulley.outside_diameter.unwrap_or(pulley.pitch_diameter));
        let bore = pulley.bore.as_ref().map(|bore| bore.diameter);
        for (layer, diameter) in [
            (Layer::Flanges, pulley.flange_diameter),
            (Layer::Pulleys, rim),
            (Layer::Pulleys, bore),
        ] {
            self.shapes.extend(
                diameter.map(|diameter| (layer, Shape::Circle((x, 0.0), diameter.mm() / 2.0))),
            );
        }
    }
}

pub(super) fn belt_label(design: &Design, units: Units) -> [String; 2] {
    let verdict = crate::facts::or_blank(crate::facts::design::failure(design), |words| {
        format!(" ({words})")
    });
    let length = units.belt(design.belt_teeth, design.length);
    let mut size = format!("{length}, {} wide", units.size(design.width));
    // There is room for only the gravest.
    let notes: Vec<&str> = crate::notes(design).into_iter().take(3).collect();
    if !notes.is_empty() {
        size += &format!(" ({})", notes.join(", "));
    }
    [format!("{}{verdict}", design.belt), size]
}
