use belt_select::geometry::{BeltPath, Layout, Point, Wheel};
use belt_select::{Design, Length, Pulley};

use super::{Drawing, LINE_SPACING, Layer, Shape, Xy};
use crate::{Units, facts};

impl Drawing {
    /// A two-pulley drive with its driver at the origin: pulleys, flanges, belt, wrap, centre
    /// distance, adjustment range and part numbers.
    pub fn of_design(design: &Design, units: Units) -> Self {
        let shafts = [
            (&design.driver_pulley, 0.0),
            (&design.driven_pulley, design.centre.mm()),
        ];
        let wheels = shafts.map(|(pulley, x)| Wheel::toothed(Point::from_mm(x, 0.0), pulley.teeth));
        let path = Layout::new(design.line.profile(), wheels).path().ok();
        let mut drawing = Self::of_path(design.belt.clone(), path.as_ref());
        for (pulley, x) in shafts {
            drawing.add_pulley(pulley, x);
        }

        let (((left, bottom), (right, top)), height) = (drawing.bounds(), drawing.text_height);
        let (middle, level) = ((left + right) / 2.0, bottom - 2.4 * height);
        let above = (middle, top + (1.2 + LINE_SPACING) * height);
        drawing.add_label(above, 0.5, &belt_label(design, units));
        drawing.add_centre_distance(design.centre, level, units);
        drawing.add_adjustment(design, level, units);

        // A short drive is narrower than its two labels.
        let reach = ((right - left) / 2.0).max(17.0 * height);
        if let Some(path) = &path {
            drawing.add_pulley_labels(design, path, (middle, level - 3.2 * height), reach, units);
        }
        drawing
    }

    /// A dimension line at the height `level`.
    fn add_centre_distance(&mut self, centre: Length, level: f64, units: Units) {
        let (layer, height, end) = (Layer::Dimensions, self.text_height, centre.mm());
        self.add(layer, Shape::Line((0.0, level), (end, level)));
        for (x, degrees) in [(0.0, 180.0), (end, 0.0)] {
            self.add(
                layer,
                Shape::Line((x, -0.9 * height), (x, level - 0.5 * height)),
            );
            self.add_arrowhead(layer, (x, level), degrees);
        }
        let at = (end / 2.0, level + 0.45 * height);
        self.add(layer, Shape::Text(at, 0.5, 1.0, units.length(centre)));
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
        self.add(layer, Shape::Text(at, 0.5, 0.9, format!("adjust {range}")));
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
            ("Driver", &design.driver_pulley, x - reach, 0.0),
            ("Driven", &design.driven_pulley, x + reach, 1.0),
        ];
        for ((role, pulley, x, side), contact) in labels.into_iter().zip(&path.contacts) {
            let name = pulley
                .part
                .as_ref()
                .map_or(role.to_owned(), |part| format!("{role} {part}"));
            let diameter = units.length(pulley.pitch_diameter);
            let size = format!("{} teeth, pitch Ø {diameter}", pulley.teeth);
            self.add_label(
                (x, y),
                side,
                &[name, size, format!("wrap {:.1}", contact.wrap)],
            );
        }
    }

    fn add_pulley(&mut self, pulley: &Pulley, x: f64) {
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

fn belt_label(design: &Design, units: Units) -> [String; 2] {
    let verdict = if design.ok { "" } else { " (FAILS ITS CHECK)" };
    let length = units.belt(design.belt_teeth, design.length);
    let mut size = format!("{length}, {} wide", units.size(design.width));
    // There is room for only the gravest.
    let notes: Vec<&str> = crate::notes(design).into_iter().take(3).collect();
    if !notes.is_empty() {
        size += &format!(" ({})", notes.join(", "));
    }
    [format!("{}{verdict}", design.belt), size]
}
