//! When the first choice needs special parts: a drive of stock sizes that nearly meets the request.

use belt_select::{Availability, Design, Request, Sort, Warning, WarningLevel};
use belt_text::{Message, about, message};

use super::Finder;
use crate::input::Inputs;
use crate::input::fields::CENTRE;

/// Ours: the ratio tolerances, and the shares added to each end of the centre range, that still
/// count as nearly meeting a request. The smallest change comes first.
const NEARLY: [(f64, f64); 5] = [
    (0.03, 0.0),
    (0.0, 0.03),
    (0.05, 0.0),
    (0.0, 0.1),
    (0.05, 0.1),
];

impl Finder {
    /// One sentence about such a drive, for a list that has no drive of stock sizes.
    pub fn nearly_from_stock(&self, inputs: &Inputs, list: &[Design]) -> Option<Message> {
        let request = self.request(inputs).ok()?.sort(Sort::Best);
        let from_stock = |request: &Request| {
            let first = self.catalogs.first_choice(request).ok()?;
            first.filter(is_from_stock)
        };
        if list.is_empty() || list.iter().any(is_from_stock) || from_stock(&request).is_some() {
            return None;
        }
        let centre = request.centre();
        NEARLY.into_iter().find_map(|(tolerance, share)| {
            let [min, max] = [centre.min() * (1.0 - share), centre.max() * (1.0 + share)];
            let wider = inputs.changed(&CENTRE, &format!("{}mm..{}mm", min.mm(), max.mm()));
            let eased = self.request(&wider).ok()?.sort(Sort::Best);
            let tolerance = tolerance.max(request.get_ratio_tolerance());
            let design = from_stock(&eased.ratio_tolerance(tolerance))?;
            describe(&design, &request)
        })
    }
}

fn is_from_stock(design: &Design) -> bool {
    let is_sound = |warning: &Warning| {
        warning.level() != WarningLevel::Hazard || *warning == Warning::FallingLoad
    };
    design.stock != Availability::Unlisted
        && !design.warnings.contains(&Warning::RodPulley)
        && design.warnings.iter().all(is_sound)
}

/// `None` if the design needs no change to the request.
fn describe(design: &Design, request: &Request) -> Option<Message> {
    let (error, centre) = (
        (design.ratio / request.ratio() - 1.0).abs(),
        request.centre(),
    );
    let percent = (error * 1e3).ceil() / 10.0;
    let changes = [
        (error > request.get_ratio_tolerance())
            .then(|| message!("a ratio tolerance of {percent} %", percent)),
        (!(centre.min()..=centre.max()).contains(&design.centre)).then(|| {
            message!(
                "a centre distance of {centre}",
                centre = about(design.centre)
            )
        }),
    ];
    changes.iter().any(Option::is_some).then(|| {
        message!(
            "{belt} on {driver}/{driven} teeth needs no special parts, if you can allow {changes}.",
            belt = design.belt,
            driver = design.driver_teeth,
            driven = design.driven_teeth,
            changes = Message::join(changes.into_iter().flatten(), " and ")
        )
    })
}
