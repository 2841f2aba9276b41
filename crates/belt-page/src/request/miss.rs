//! When nothing fits: the belt type that came nearest to a drive.

use belt_select::{Centre, Reason, Rejection};

/// A reason ranks higher the later it stops a drive, and then the less it misses by.
pub fn nearest_miss(rejected: &[Rejection], centre: Option<Centre>) -> Option<&Rejection> {
    let closeness = |miss: &Rejection| match miss.reason {
        Reason::TooWeak { rated, needed, .. } | Reason::BelowPeak { rated, needed, .. } => {
            1.0 + rated / needed
        }
        Reason::TooSoft {
            stiffness, needed, ..
        } => 1.0 + stiffness / needed,
        // These stop a drive that would otherwise work.
        Reason::PulleyTooLarge { diameter, .. } => 3.0 + diameter.mm().recip(),
        Reason::ShaftLoad { load, .. } => 3.0 + load.newtons().recip(),
        Reason::Bore { .. } | Reason::PulleyTooSmall { .. } => 3.0,
        Reason::Centre { nearest, .. } => {
            2.0 + centre.map_or(0.0, |centre| {
                (1.0 + (nearest - centre.nominal()).abs().mm()).recip()
            })
        }
        Reason::NoRating
        | Reason::NotStrict
        | Reason::NotInStock
        | Reason::NoStiffness
        | Reason::NotInWidth { .. } => 0.0,
        _ => 0.5,
    };
    rejected
        .iter()
        .rev()
        .max_by(|a, b| closeness(a).total_cmp(&closeness(b)))
}
