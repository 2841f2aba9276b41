use belt_select::geometry::Edge;
use maud::{Markup, html};

use super::{Drawing, Layer, Shape, Xy, polar, xy};

/// Rounded to four decimals. Adding 0 turns -0 into 0.
fn number(value: f64) -> f64 {
    (value * 1e4).round() / 1e4 + 0.0
}

/// SVG's y runs down.
fn flip((x, y): Xy) -> Xy {
    (number(x), number(-y))
}

impl Drawing {
    /// SVG whose user unit is one millimetre, with a group for each layer.
    pub fn svg(&self) -> String {
        let (((left, bottom), (right, top)), unit) = (self.bounds(), self.text_height);
        let (x, y) = flip((left - unit, top + unit));
        let (width, height) = (
            number(right - left + 2.0 * unit),
            number(top - bottom + 2.0 * unit),
        );
        html! {
            svg xmlns="http://www.w3.org/2000/svg" role="img" width={ (width) "mm" } height={ (height) "mm" }
                viewBox={ (x) " " (y) " " (width) " " (height) } font-family="Helvetica, Arial, sans-serif"
                text-rendering="geometricPrecision" stroke-linecap="round" {
                title { (crate::printable(&self.title)) }
                // A CAD program would import the paper as a part.
                @if !matches!(self.shapes[..], [(_, Shape::Region(_))]) { rect x=(x) y=(y) width=(width) height=(height) fill="#fff" {} }
                (self.layers())
            }
        }
        .into_string()
    }

    pub(super) fn layers(&self) -> Markup {
        let unit = self.text_height;
        html! {
            @for (layer, name, colour, _) in Layer::ALL {
                @let (weight, fill) = match layer {
                    Layer::Belt => (0.2, "none"),
                    Layer::Wrap | Layer::Adjustment | Layer::Loads => (0.11, "none"),
                    Layer::Flanges => (0.05, "#f5f7fa"),
                    Layer::Pulleys => (0.06, "#e4e7eb"),
                    _ => (0.05, "none"),
                };
                @let dashes = (layer == Layer::Pitch).then(|| format!("{} {}", number(0.5 * unit), number(0.25 * unit)));
                g class=(name.to_lowercase()) stroke=(colour) stroke-width=(number(weight * unit)) fill=(fill) stroke-dasharray=[dashes] {
                    @for (_, shape) in self.shapes.iter().filter(|shape| shape.0 == layer) { (self.element(shape, colour)) }
                }
            }
        }
    }

    fn element(&self, shape: &Shape, colour: &str) -> Markup {
        match *shape {
            Shape::Line(from, to) => {
                let ((x1, y1), (x2, y2)) = (flip(from), flip(to));
                html! { line x1=(x1) y1=(y1) x2=(x2) y2=(y2) {} }
            }
            Shape::Circle(centre, radius) => {
                html! { circle cx=(flip(centre).0) cy=(flip(centre).1) r=(number(radius)) {} }
            }
            Shape::Arc(centre, radius, start, sweep) => {
                // In two halves, as one arc of nearly 180° is placed badly once it is rounded.
                let [from, middle, to] =
                    [0.0, 0.5, 1.0].map(|part| flip(polar(centre, radius, start + sweep * part)));
                let arc = |(x, y): Xy| format!("A{0} {0} 0 0 0 {x} {y}", number(radius));
                html! { path d={ "M" (from.0) " " (from.1) (arc(middle)) (arc(to)) } {} }
            }
            Shape::Region(ref loops) => {
                html! { path fill-rule="evenodd" d=(String::from_iter(loops.iter().map(|edges| closed_path(edges)))) {} }
            }
            // Viewers set a font of a millimetre or so badly, so a larger one is scaled down.
            Shape::Text(at, anchor, size, ref text) => html! {
                text transform={ "translate(" (flip(at).0) " " (flip(at).1) ") scale(" (number(size * self.text_height / 16.0)) ")" }
                    font-size="16" fill=(colour) stroke="none"
                    text-anchor=(["start", "middle", "end"][anchor as usize]) font-weight=[(size > 1.0).then_some("bold")] { (text) }
            },
        }
    }
}

fn closed_path(edges: &[Edge]) -> String {
    let at = |edge: Edge, fraction| {
        let (x, y) = flip(xy(edge.at(fraction)));
        format!("{x} {y}")
    };
    let step = |&edge: &Edge| match edge {
        Edge::Line { .. } => format!("L{}", at(edge, 1.0)),
        Edge::Arc { radius, sweep, .. } => {
            // In pieces, as an arc of nearly 180° or 360° is placed badly once it is rounded.
            let pieces = (sweep.degrees().abs() / 120.0).ceil() as u32;
            let arc = format!(
                "A{0} {0} 0 0 {1} ",
                number(radius.mm()),
                u8::from(sweep.degrees() < 0.0)
            );
            let piece = |piece| arc.clone() + &at(edge, f64::from(piece) / f64::from(pieces));
            (1..=pieces).map(piece).collect()
        }
    };
    let start = edges.first().map(|&edge| format!("M{}", at(edge, 0.0)));
    start
        .into_iter()
        .chain(edges.iter().map(step))
        .collect::<String>()
        + "Z"
}
