use belt_select::geometry::{BeltPath, Contact, Side};
use belt_select::{LayoutAnalysis, LayoutPulley, Length};

use super::{Anchor, Drawing, LINE_SPACING, Layer, Shape, polar, xy};
use crate::{Units, facts, plot};

impl Drawing {
    /// A layout in its own coordinates: wheels, belt, wraps, span lengths, the moving pulley's
    /// travel and the direction of each shaft's load.
    ///
    /// ```
    /// # use belt_report::*;
    /// # use belt_select::*;
    /// # let catalogs = Catalogs::built_in();
    /// # use belt_select::geometry::{Layout, Point, Travel, Wheel};
    /// # let wheels = [0.0, 200.0].map(|x| Wheel::toothed(Point::from_mm(x, 0.0), 20));
    /// # let layout = Layout::new(catalogs.profile("S5M")?, wheels);
    /// let analysis = catalogs.analyse(&LayoutRequest::new(layout).name(0, "motor"))?;
    /// assert!(Drawing::of_layout(&analysis, Units::Metric).svg().contains("motor"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn of_layout(analysis: &LayoutAnalysis, units: Units) -> Self {
        let size = facts::layout::size(analysis, units);
        let mut drawing = Self::of_wheels(analysis, 1.0, units);
        drawing.add_span_lengths(&analysis.path, units);

        let (((left, bottom), (right, top)), height) = (drawing.bounds(), drawing.text_height);
        let above = ((left + right) / 2.0, top + (1.4 + LINE_SPACING) * height);
        drawing.add_label(above, Anchor::Middle, &belt_label(analysis, &size, units));
        drawing.add_scale_bar((left, bottom - 1.5 * height), (right - left) / 4.0, units);
        drawing
    }

    /// For the page's editor: SVG without a frame or a title, in larger lettering; and its left, top, width and height.
    #[doc(hidden)]
    pub fn for_editor(analysis: &LayoutAnalysis, units: Units) -> (String, [f64; 4]) {
        let drawing = Self::of_wheels(analysis, 1.45, units);
        let ((left, bottom), (right, top)) = drawing.bounds();
        (
            drawing.layers().into_string(),
            [left, -top, right - left, top - bottom],
        )
    }

    fn of_wheels(analysis: &LayoutAnalysis, lettering: f64, units: Units) -> Self {
        let title = format!("Belt layout, {}", facts::layout::size(analysis, units));
        let mut drawing = Self::of_paths(title, &[&analysis.path]);
        drawing.text_height *= lettering;
        drawing.add_clamps(&analysis.path);
        drawing.add_travel(analysis);
        for (pulley, contact) in analysis.pulleys.iter().zip(&analysis.path.contacts) {
            drawing.add_wheel(pulley, contact, units);
        }
        drawing
    }

    /// A bar across each end of an open belt.
    fn add_clamps(&mut self, path: &BeltPath) {
        let Some((first, last)) = path.lead.zip(path.spans.last()) else {
            return;
        };
        for (end, heading) in [(first.from, first.heading), (last.to, last.heading)] {
            let tip = |side: f64| {
                polar(
                    xy(end),
                    side * 0.5 * self.text_height,
                    heading.degrees() + 90.0,
                )
            };
            self.add(Layer::Adjustment, Shape::Line(tip(1.0), tip(-1.0)));
        }
    }

    /// The moving pulley's path, with a ring where each listed belt puts it.
    fn add_travel(&mut self, analysis: &LayoutAnalysis) {
        for step in analysis.travel.windows(2) {
            self.add(Layer::Adjustment, Shape::Line(xy(step[0]), xy(step[1])));
        }
        for setting in analysis.belts.iter().filter(|setting| setting.listed) {
            let ring = Shape::Circle(xy(setting.position), 0.18 * self.text_height);
            self.add(Layer::Adjustment, ring);
        }
    }

    fn add_wheel(&mut self, pulley: &LayoutPulley, contact: &Contact, units: Units) {
        let (centre, height) = (xy(pulley.centre), self.text_height);
        self.add(
            Layer::Pulleys,
            Shape::Circle(centre, pulley.diameter.mm() / 2.0),
        );
        let size = match pulley.teeth {
            Some(teeth) => format!("{teeth} teeth"),
            None => format!("flat, Ø {}", units.size(pulley.diameter)),
        };
        let mut lines = vec![
            pulley.name.clone(),
            format!("{size}, wrap {:.1}", contact.wrap),
        ];

        if let Some(load) = pulley
            .shaft_load
            .filter(|load| load.total.newtons() > crate::units::NO_FORCE)
        {
            let tip = polar(centre, 2.6 * height, load.direction.degrees());
            self.add(Layer::Loads, Shape::Line(centre, tip));
            self.add_arrowhead(Layer::Loads, tip, load.direction.degrees());
            lines.push(format!("shaft load {}", units.force(load.total)));
        }

        // Outside the loop there is room: beyond the wrap, or for a back idler opposite it.
        let middle = contact.arc_start.degrees() + contact.wrap.degrees() / 2.0;
        let outwards = if pulley.side == Side::Back {
            middle + 180.0
        } else {
            middle
        };
        let at = polar(centre, contact.radius.mm() + 0.8 * height, outwards);
        self.add_label_towards(at, outwards, &lines);
    }

    /// Inside the loop, on each span that is long enough for its label.
    fn add_span_lengths(&mut self, path: &BeltPath, units: Units) {
        let height = self.text_height;
        let turn = if path.anticlockwise { 90.0 } else { -90.0 };
        for span in path
            .lead
            .iter()
            .chain(&path.spans)
            .filter(|span| span.length.mm() > 7.0 * height)
        {
            let heading = span.heading.degrees();
            let middle = polar(xy(span.from), span.length.mm() / 2.0, heading);
            // A label centred over a sloping span needs room at its corner.
            let slope = libm::sin(span.heading.radians()).abs();
            let clearance = if slope > 0.3 { 0.6 } else { 0.5 + 2.8 * slope };
            let at = polar(middle, clearance * height, heading + turn);
            self.add_label_towards(at, heading + turn, &[units.length(span.length)]);
        }
    }

    /// A label that extends from `at` in a direction.
    fn add_label_towards(&mut self, (x, y): (f64, f64), degrees: f64, lines: &[String]) {
        let (sin, cos) = libm::sincos(degrees.to_radians());
        let (anchor, rise) = match cos.abs() > 0.3 {
            true => (
                if cos > 0.0 {
                    Anchor::Start
                } else {
                    Anchor::End
                },
                (sin * 1.5).clamp(-1.0, 1.0),
            ),
            false => (Anchor::Middle, sin.signum()),
        };
        let block = (lines.len() as f64 - 1.0) * LINE_SPACING + 0.8;
        self.add_label(
            (x, y + (block * (1.0 + rise) / 2.0 - 0.8) * self.text_height),
            anchor,
            lines,
        );
    }

    fn add_scale_bar(&mut self, (x, y): (f64, f64), most_mm: f64, units: Units) {
        let unit_mm = if units == Units::Inch {
            Length::from_inches(1.0).mm()
        } else {
            1.0
        };
        let length = plot::decade_below(most_mm / unit_mm) * unit_mm;
        let tick = 0.3 * self.text_height;
        self.add(Layer::Dimensions, Shape::Line((x, y), (x + length, y)));
        for end in [x, x + length] {
            self.add(
                Layer::Dimensions,
                Shape::Line((end, y - tick), (end, y + tick)),
            );
        }
        self.add(
            Layer::Dimensions,
            Shape::Text(
                (x + length + 2.0 * tick, y - tick),
                Anchor::Start,
                0.9,
                units.size(Length::from_mm(length)),
            ),
        );
    }
}

fn belt_label(analysis: &LayoutAnalysis, size: &str, units: Units) -> [String; 2] {
    let name = match analysis.line {
        Some(line) => line.name().to_owned(),
        None => format!("Belt of {} pitch", units.size(analysis.pitch)),
    };
    let verdict = facts::or_blank(facts::layout::failure(analysis), |words| {
        format!(" ({words})")
    });
    let cut = facts::layout::cut_length(analysis, units).map(|cut| format!("; cut to {cut}"));
    let width = analysis
        .loads
        .map(|loads| format!(", {} wide", units.size(loads.width)));
    [
        name + &verdict,
        format!(
            "as drawn: {size}{}{}",
            width.unwrap_or_default(),
            cut.unwrap_or_default()
        ),
    ]
}
