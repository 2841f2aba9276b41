//! A pulley as one closed solid.
//!
//! The surface is a chain of rings round the axis: the bore at the lower end, the lower flange's rim,
//! the teeth, the upper flange's rim, and the bore at the upper end. A band of triangles joins each
//! ring to the next. Both bands at a ring use its very corners, so the solid has no gap.

mod ring;

use belt_select::geometry::Outline;
use belt_select::{End, Length, ToothedPulley};
use ring::{Corner, Ring, Triangle};

/// It must not start with `solid`, which marks a text file.
const HEADER: &str = "Timing-belt pulley from belt; UNITS=mm";
const HEADER_BYTES: usize = 80;

/// The pulley as binary STL in millimetres. Its axis is z through the origin, and it stands on
/// z = 0 as it should be printed. `None` if it has no width.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// let request = PulleyRequest::new(catalogs.profile("GT2")?, 20).belt_width(Length::from_mm(6.0));
/// let bytes = belt_report::stl(&catalogs.pulley(&request)?).unwrap();
/// let triangles = u32::from_le_bytes(bytes[80..84].try_into().unwrap());
/// assert_eq!(bytes.len(), 84 + 50 * triangles as usize);
/// # Ok::<(), Error>(())
/// ```
pub fn stl(pulley: &ToothedPulley) -> Option<Vec<u8>> {
    let triangles = surface(pulley)?;
    let mut bytes = format!("{HEADER:HEADER_BYTES$}").into_bytes();
    bytes.extend(u32::try_from(triangles.len()).ok()?.to_le_bytes());
    for triangle in triangles {
        let numbers = [normal(triangle)].into_iter().chain(triangle).flatten();
        bytes.extend(numbers.flat_map(f32::to_le_bytes));
        bytes.extend([0; 2]);
    }
    Some(bytes)
}

/// One end of the pulley, with its triangles facing up.
struct Cap {
    teeth: Ring,
    bore: Option<Ring>,
    triangles: Vec<Triangle>,
}

/// Anticlockwise from outside.
fn surface(pulley: &ToothedPulley) -> Option<Vec<Triangle>> {
    let body = pulley.body?;
    let (lower, upper) = (
        Cap::new(pulley, &body.lower)?,
        Cap::new(pulley, &body.upper)?,
    );
    let mut triangles = lower.teeth.wall_to(&upper.teeth);
    if let Some((lower, upper)) = lower.bore.zip(upper.bore) {
        triangles.extend(upper.wall_to(&lower));
    }
    triangles.extend(lower.triangles.into_iter().map(turned_over));
    triangles.extend(upper.triangles);
    Some(triangles)
}

impl Cap {
    fn new(pulley: &ToothedPulley, end: &End) -> Option<Self> {
        let on_end = |outline: &Outline| Ring::new(outline, |_| end.outer_mm);
        let on_slope = |outline: &Outline| Ring::new(outline, |radius| end.inner_mm(radius));
        let (teeth, bore) = (
            on_slope(&pulley.outline),
            pulley.bore_outline.as_ref().map(on_end),
        );

        let triangles = match end.flange_radius_mm {
            None => teeth.filled(bore.as_ref())?,
            Some(radius) => {
                let rim = Outline::circle(Length::from_mm(2.0 * radius));
                let (inner, outer) = (on_slope(&rim), on_end(&rim));
                let slope = inner.filled(Some(&teeth))?.into_iter().map(turned_over);
                let mut triangles = outer.filled(bore.as_ref())?;
                triangles.extend(inner.wall_to(&outer).into_iter().chain(slope));
                triangles
            }
        };
        Some(Self {
            teeth,
            bore,
            triangles,
        })
    }
}

fn turned_over([a, b, c]: Triangle) -> Triangle {
    [a, c, b]
}

fn normal([a, b, c]: Triangle) -> Corner {
    let from_a =
        |corner: Corner| [0, 1, 2].map(|axis| f64::from(corner[axis]) - f64::from(a[axis]));
    let (u, v) = (from_a(b), from_a(c));
    let cross = [
        u[1] * v[2] - u[2] * v[1],
        u[2] * v[0] - u[0] * v[2],
        u[0] * v[1] - u[1] * v[0],
    ];
    let length = cross.iter().map(|part| part * part).sum::<f64>().sqrt();
    cross.map(|part| (part / length.max(f64::MIN_POSITIVE)) as f32)
}
