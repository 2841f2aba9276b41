use belt_select::geometry::{Layout, Point, Wheel};
use belt_select::{Design, Length, Pulley};

use super::{Drawing, LINE_SPACING, Layer, Shape};
use crate::{Units, facts};

impl Drawing {
    /// A two-pulley drive with its driver at the origin: pulleys, flanges, belt, wrap, centre
    /// distance, adjustment range and part numbers.
    pub fn of_design(design: &Design, units: Units) -> Self {
        let (pulleys, centre) = (
            [&design.driver_pulley, &design.driven_pulley],
            design.centre.mm(),
        );
        let shafts = [0.0, centre];
        let wheels =
            [0, 1].map(|at| Wheel::toothed(Point::from_mm(shafts[at], 0.0), pulleys[at].teeth));
        let path = Layout::new(design.line.profile(), wheels).path().ok();
        let mut drawing = Self::of_path(design.belt.clone(), path.as_ref());
        for (pulley, x) in pulleys.into_iter().zip(shafts) {
            drawing.add_pulley(pulley, x);
        }
        let (((left, bottom), (right, top)), height) = (drawing.bounds(), drawing.text_height);

        let flags = Some(facts::flags(design))
            .filter(|flags| !flags.is_empty())
            .map(|flags| format!(" ({flags})"));
        let size = format!(
            "{}, {} wide{}",
            units.belt(design.belt_teeth, design.length),
            units.size(design.width),
            flags.unwrap_or_default()
        );
        let name = if design.ok {
            design.belt.clone()
        } else {
            format!("{} (FAILS ITS CHECK)", design.belt)
        };
        drawing.add_label(
            ((left + right) / 2.0, top + (1.2 + LINE_SPACING) * height),
            0.5,
            &[name, size],
        );

        let level = bottom - 2.4 * height;
        drawing.add(
            Layer::Dimensions,
            Shape::Line((0.0, level), (centre, level)),
        );
        for (x, degrees) in shafts.into_iter().zip([180.0, 0.0]) {
            drawing.add(
                Layer::Dimensions,
                Shape::Line((x, -0.9 * height), (x, level - 0.5 * height)),
            );
            drawing.add_arrowhead(Layer::Dimensions, (x, level), degrees);
        }
        drawing.add(
            Layer::Dimensions,
            Shape::Text(
                (centre / 2.0, level + 0.45 * height),
                0.5,
                1.0,
                units.length(design.centre),
            ),
        );
        if let Some(range) = facts::adjustment(&design.installation, units) {
            let [inward, outward] = [design.installation.inward, design.installation.outward]
                .map(|side| side.map_or(0.0, Length::mm));
            let ends = [centre - inward, centre + outward];
            drawing.add(
                Layer::Adjustment,
                Shape::Line((ends[0], 0.0), (ends[1], 0.0)),
            );
            for x in ends {
                drawing.add(
                    Layer::Adjustment,
                    Shape::Line((x, -0.35 * height), (x, 0.35 * height)),
                );
            }
            drawing.add(
                Layer::Adjustment,
                Shape::Text(
                    (centre / 2.0, level - 1.2 * height),
                    0.5,
                    0.9,
                    format!("adjust {range}"),
                ),
            );
        }

        // A short drive is narrower than its two labels.
        let (middle, reach) = (
            (left + right) / 2.0,
            ((right - left) / 2.0).max(17.0 * height),
        );
        let (left, right) = (middle - reach, middle + reach);
        let contacts = path.iter().flat_map(|path| &path.contacts);
        for ((pulley, contact), (role, x, side)) in pulleys
            .into_iter()
            .zip(contacts)
            .zip([("Driver", left, 0.0), ("Driven", right, 1.0)])
        {
            let name = pulley
                .part
                .as_ref()
                .map_or(role.to_owned(), |part| format!("{role} {part}"));
            let size = format!(
                "{} teeth, pitch Ø {}",
                pulley.teeth,
                units.length(pulley.pitch_diameter)
            );
            drawing.add_label(
                (x, level - 3.2 * height),
                side,
                &[name, size, format!("wrap {:.1}", contact.wrap)],
            );
        }
        drawing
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
