//! Two pulleys, and searches for them.

use belt_select::Fit;
use belt_select::geometry::OpenDrive;

use super::Block;
use crate::Units;

pub(crate) fn drive(drive: &OpenDrive, units: Units) -> Vec<Block> {
    let ([first, second], mesh) = (drive.wrap(), drive.teeth_in_mesh());
    vec![Block::Facts(vec![
        ("Centre distance", units.length(drive.centre())),
        ("Span", units.length(drive.span())),
        ("Wrap", format!("{first:.1} and {second:.1}")),
        (
            "Teeth in mesh",
            format!("{:.1} and {:.1}", mesh[0], mesh[1]),
        ),
    ])]
}

pub(crate) fn fits(fits: &[Fit], units: Units) -> Vec<Block> {
    let row = |fit: &Fit| {
        // A `Fit` does not say whether a maker stocks a listed size or it is only common in the trade.
        let stock = match (fit.belt_listed, fit.pulleys_listed) {
            (true, true) => "stock or common belt and pulleys",
            (true, false) => "stock or common belt",
            (false, _) => "",
        };
        let note = if fit.warnings.is_empty() {
            ""
        } else {
            "few teeth in mesh"
        };
        let [first, second] = fit.teeth;
        vec![
            format!("{first}/{second}"),
            format!("{:.4}", fit.ratio),
            units.belt(fit.belt_teeth, fit.length),
            units.length(fit.centre),
            stock.into(),
            note.into(),
        ]
    };
    let headings = [">Pulleys", ">Ratio", ">Belt", ">Centre", "Stock", "Notes"];
    vec![Block::table(&headings, fits.iter().map(row))]
}
