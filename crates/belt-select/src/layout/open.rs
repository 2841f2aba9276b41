//! A belt between two clamps, and its cut length.

use crate::error::{Error, Limits};
use crate::layout::analysis::LayoutAnalysis;
use crate::layout::request::LayoutRequest;
use crate::tolerance::teeth_to_cover;
use crate::units::Length;

/// Refuses what only the other kind of belt has.
pub(super) fn check_kind(request: &LayoutRequest) -> Result<(), Error> {
    if request.layout.clamps().is_none() {
        request
            .line
            .map(|line| line.require_endless())
            .transpose()?;
        return match request.clamp_allowance {
            Some(_) => Err(Error::invalid(
                "clamp allowance",
                "only an open belt has one; give its clamps",
            )),
            None => Ok(()),
        };
    }
    if request.moving.is_some() || !request.belts.is_empty() {
        return Err(Error::invalid(
            "clamps",
            "an open belt is cut to length; leave out the slide or swing, and the belts",
        ));
    }
    if request.has_loads() {
        return Err(Error::invalid(
            "clamps",
            "an open layout is not rated; leave out the driver and loads, and size the belt as a linear axis",
        ));
    }
    Ok(())
}

pub(super) fn cut(request: &LayoutRequest, analysis: &mut LayoutAnalysis) -> Result<(), Error> {
    let allowance = request.clamp_allowance.map_or(0.0, Length::mm);
    Limits::new(0.0, 4e3, "mm").check("clamp allowance", allowance)?;
    let teeth = teeth_to_cover((analysis.length.mm() + allowance) / analysis.pitch.mm());
    analysis.cut_length = Some(analysis.pitch * f64::from(teeth));

    Ok(())
}
