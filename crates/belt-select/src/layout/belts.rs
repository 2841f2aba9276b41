//! The belts that a layout's moving pulley can take up.

use belt_geometry::Adjuster;

use crate::catalog::Catalogs;
use crate::catalog::line::Line;
use crate::layout::analysis::BeltSetting;
use crate::layout::request::LayoutRequest;
use crate::tolerance::teeth_within;
use crate::units::Length;

const MAX_BELTS: u32 = 200;

/// The belts within reach. Only the user's list, or a maker's own, leaves other lengths out.
pub(super) fn within_reach(
    catalogs: Catalogs,
    request: &LayoutRequest,
    adjuster: &Adjuster,
) -> Vec<BeltSetting> {
    let Some((shortest, longest)) = adjuster.reach() else {
        return Vec::new();
    };
    let profile = request.layout.profile();
    let teeth_in = |length: Length| length.mm() / profile.pitch().mm();
    let [first, last] = [shortest, longest].map(|length| teeth_within(teeth_in(length)));
    let drawn = request
        .layout
        .path()
        .map_or(first, |path| teeth_in(path.length) as u32);
    let drawn = drawn.clamp(first, last);

    let listed = listed(catalogs, request);
    let mut belts = listed.clone();
    if request.belts.is_empty() && !lines(catalogs, request).any(Line::has_own_belts) {
        belts.extend(drawn.saturating_sub(MAX_BELTS)..=drawn.saturating_add(MAX_BELTS));
    }
    belts.retain(|teeth| (first..=last).contains(teeth));
    keep_nearest(&mut belts, &listed, drawn);

    let solve = |belt_teeth: u32| {
        let length = profile.belt_length(belt_teeth);
        let belt_geometry::Setting {
            position,
            arm,
            tighten,
            slacken,
            ..
        } = adjuster.solve(length)?;
        Some(BeltSetting {
            belt_teeth,
            length,
            listed: listed.contains(&belt_teeth),
            position,
            arm,
            tighten,
            slacken,
        })
    };
    belts.into_iter().filter_map(solve).collect()
}

/// The listed belts on either side of the length as drawn.
pub(super) fn nearest(catalogs: Catalogs, request: &LayoutRequest, drawn_teeth: f64) -> Vec<u32> {
    let (shorter, longer): (Vec<u32>, Vec<u32>) = listed(catalogs, request)
        .into_iter()
        .partition(|&teeth| f64::from(teeth) < drawn_teeth);
    shorter
        .into_iter()
        .max()
        .into_iter()
        .chain(longer.into_iter().min())
        .collect()
}

/// The user's belts, or the line's, or those of any line of the profile.
fn listed(catalogs: Catalogs, request: &LayoutRequest) -> Vec<u32> {
    if !request.belts.is_empty() {
        return request.belts.clone();
    }
    lines(catalogs, request)
        .flat_map(Line::listed_belts)
        .collect()
}

/// The layout's line, or else every line of its profile.
fn lines(catalogs: Catalogs, request: &LayoutRequest) -> impl Iterator<Item = Line> {
    let of_profile = catalogs.lines_of(request.layout.profile());
    request
        .line
        .into_iter()
        .chain(of_profile.filter(|_| request.line.is_none()))
}

/// Listed belts are kept first.
fn keep_nearest(belts: &mut Vec<u32>, listed: &[u32], drawn: u32) {
    belts.sort_by_cached_key(|&teeth| (!listed.contains(&teeth), teeth.abs_diff(drawn), teeth));
    belts.dedup();
    belts.truncate(MAX_BELTS as usize);
    belts.sort_unstable();
}
