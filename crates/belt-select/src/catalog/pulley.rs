//! Stock pulleys, by the columns of their tables.

use belt_tables::{Column, Figure, Pulleys, Role, Value};

use crate::catalog::availability::Availability;
use crate::catalog::bore::Bore;
use crate::catalog::cell::Cell;
use crate::catalog::code::{self, Fields};
use crate::catalog::line::Line;
use crate::units::{Inertia, Length, Mass, Torque};

/// A pulley of a design.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// // Gates' worked example.
/// let design = catalogs.check(&duty, &drive)?;
/// assert_eq!(design.driver_pulley.part.as_deref(), Some("8M-28S-12"));
/// assert_eq!(design.driver_pulley.bush.as_deref(), Some("1108"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Pulley {
    /// Its part number, where a catalog gives one.
    pub part: Option<String>,
    /// The maker's letter or number for its shape.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub kind: Option<String>,
    /// Its teeth.
    pub teeth: u32,
    /// teeth × pitch / π.
    #[cfg_attr(feature = "serde", serde(rename = "pitch_diameter_mm"))]
    pub pitch_diameter: Length,
    /// The diameter over its teeth.
    #[cfg_attr(feature = "serde", serde(rename = "outside_diameter_mm"))]
    pub outside_diameter: Option<Length>,
    /// The diameter of its flanges; `None` if it has none, or is unlisted.
    #[cfg_attr(feature = "serde", serde(rename = "flange_diameter_mm"))]
    pub flange_diameter: Option<Length>,
    /// The size of its taper bush.
    pub bush: Option<String>,
    /// The smallest bore that it takes.
    #[cfg_attr(feature = "serde", serde(rename = "min_bore_mm"))]
    pub min_bore: Option<Length>,
    /// The largest.
    #[cfg_attr(feature = "serde", serde(rename = "max_bore_mm"))]
    pub max_bore: Option<Length>,
    /// How it goes on its shaft, if that was given and fits.
    pub bore: Option<Bore>,
    /// Its width, without its hub.
    #[cfg_attr(feature = "serde", serde(rename = "width_mm"))]
    pub width: Option<Length>,
    /// Its mass.
    #[cfg_attr(feature = "serde", serde(rename = "mass_kg"))]
    pub mass: Option<Mass>,
    /// Its moment of inertia.
    #[cfg_attr(feature = "serde", serde(rename = "inertia_kg_m2"))]
    pub inertia: Option<Inertia>,
    /// The torque to tighten its bush's screws to.
    #[cfg_attr(feature = "serde", serde(rename = "screw_torque_nm"))]
    pub screw_torque: Option<Torque>,
}

/// A pulley as calculations handle it: teeth, and its row if a table lists it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PulleyRef {
    pub(super) line: Line,
    pub(crate) teeth: u32,
    /// The width of the belt that it is for.
    width_mm: f64,
    listing: Option<PulleyRow>,
    /// In place of a row, the cell that says only that someone makes it.
    pub(crate) made: Option<Figure>,
}

#[derive(Clone, Copy, Debug)]
struct PulleyRow {
    list: &'static Pulleys,
    row: usize,
    flange_mm: Option<f64>,
}

impl PulleyRow {
    fn find(list: &'static Pulleys, teeth: u32) -> Option<Self> {
        let index = list
            .pulleys
            .binary_search_by_key(&teeth, |&belt_tables::Pulley(teeth, ..)| teeth)
            .ok()?;
        let belt_tables::Pulley(_, flange_mm, row) = list.pulleys[index];
        Some(Self {
            list,
            row,
            flange_mm,
        })
    }
}

impl PulleyRef {
    /// The pulley for a belt of this width, from the first list that has it.
    pub(crate) fn new(line: Line, teeth: u32, width_mm: f64) -> Self {
        let mut lists = line
            .0
            .pulleys
            .iter()
            .filter(|list| list.widths.contains(width_mm));
        let listing = lists.find_map(|list| PulleyRow::find(list, teeth));
        let listed = Self {
            line,
            teeth,
            width_mm,
            listing,
            made: None,
        };

        // A finished pulley from any maker is preferred to rod or a special order. But a maker's
        // own list is complete, so no size is added to it.
        let gives_way = |_: &Figure| match listing {
            Some(_) => listed.is_rod() || listed.is_made_to_order(),
            None => !line.has_own_pulleys(),
        };
        match line.made_pulley(teeth, width_mm).filter(gives_way) {
            made @ Some(_) => Self {
                listing: None,
                made,
                ..listed
            },
            None => listed,
        }
    }

    pub(crate) fn in_list(line: Line, list: &'static Pulleys, teeth: u32) -> Self {
        Self {
            line,
            teeth,
            width_mm: list.widths.high(),
            listing: PulleyRow::find(list, teeth),
            made: None,
        }
    }

    pub(crate) fn is_listed(&self) -> bool {
        self.listing.is_some()
    }

    pub(crate) fn availability(&self) -> Availability {
        let in_stock = self.listing.filter(|_| !self.is_made_to_order());
        let table = in_stock.map(|listing| listing.list.table);
        Availability::of(self.line, table.or(self.made.map(|cell| cell.table)))
    }

    pub(crate) fn cell(&self, column: Column) -> Option<Cell> {
        let PulleyRow { list, row, .. } = self.listing?;
        Cell::of(list.table, row, column)
    }

    pub(super) fn size(&self, column: Column) -> Option<Length> {
        self.cell(column)?.number().map(Length::from_mm)
    }

    fn text(&self, column: Column) -> Option<String> {
        self.cell(column)?.text()
    }

    pub(crate) fn pitch_diameter(&self) -> Length {
        self.line.profile().pitch_diameter(self.teeth)
    }

    pub(super) fn outside_diameter(&self) -> Option<Length> {
        let by_profile = || self.line.profile().outside_diameter(self.teeth);
        self.size(Column::OutsideDiameter).or_else(by_profile)
    }

    pub(crate) fn flange(&self) -> Option<Length> {
        self.listing?.flange_mm.map(Length::from_mm)
    }

    /// Whether its table has a column for flanges, and shows none.
    pub(crate) fn is_unflanged(&self) -> bool {
        let cell = self.cell(Column::FlangeDiameter);
        self.flange().is_none()
            && cell.is_some_and(|cell| matches!(cell.value(), Value::Text(_) | Value::Number(_)))
    }

    /// Whether it is listed with a blank where its flanges would be.
    fn has_unknown_flanges(&self) -> bool {
        self.cell(Column::FlangeDiameter)
            .is_some_and(|cell| cell.value() == Value::Blank)
    }

    /// Whether the room that it takes is known, and not estimated.
    pub(crate) fn has_known_size(&self) -> bool {
        self.is_listed() && !self.has_unknown_flanges()
    }

    /// The diameter over pitch circle or flange.
    pub(crate) fn envelope_mm(&self) -> f64 {
        self.pitch_diameter()
            .mm()
            .max(self.flange().map_or(0.0, Length::mm))
    }

    /// The diameter to leave clear. An unlisted pulley's flanges are taken to stand out as far as
    /// those of the next smaller listed one, or where there is none, by a pitch.
    pub(crate) fn room_mm(&self) -> f64 {
        if self.has_known_size() {
            return self.envelope_mm();
        }
        let standing_out = match self.next_smaller().filter(Self::has_known_size) {
            Some(listed) => listed.envelope_mm() - listed.pitch_diameter().mm(),
            None => 2.0 * self.line.pitch_mm(),
        };
        self.pitch_diameter().mm() + standing_out
    }

    /// The nearest smaller pulley that is listed for the same belt.
    pub(crate) fn next_smaller(&self) -> Option<Self> {
        let lists = self
            .line
            .0
            .pulleys
            .iter()
            .filter(|list| list.widths.contains(self.width_mm));
        let below = lists.clone().filter_map(|list| {
            let count = list
                .pulleys
                .partition_point(|&belt_tables::Pulley(teeth, ..)| teeth < self.teeth);
            list.pulleys[..count].last()
        });
        let teeth = below.map(|&belt_tables::Pulley(teeth, ..)| teeth).max()?;
        let listing = lists.clone().find_map(|list| PulleyRow::find(list, teeth));
        Some(Self {
            teeth,
            listing,
            made: None,
            ..*self
        })
    }

    pub(crate) fn is_made_to_order(&self) -> bool {
        let mark = self.cell(Column::MadeToOrder).map(Cell::value);
        matches!(mark, Some(Value::Text(answer)) if answer.eq_ignore_ascii_case("yes"))
    }

    pub(crate) fn is_rod(&self) -> bool {
        self.cell(Column::Type)
            .is_some_and(|cell| cell.value() == Value::Text("rod"))
    }

    /// `PB` in the bush column is a plain bore.
    pub(super) fn bush(&self) -> Option<String> {
        self.text(Column::Bush).filter(|bush| bush != "PB")
    }

    /// Gates prints the least plain bores in a table of their own.
    pub(super) fn min_bore(&self) -> Option<Length> {
        self.size(Column::MinBore).or_else(|| {
            let table = self.line.series(Role::PlainBores)?.table;
            let row = table.row(&self.text(Column::Designation)?)?;
            let cell = Cell::of(table, row, Column::MinBore)?;
            cell.number().map(Length::from_mm)
        })
    }

    /// Its part number, where a catalog gives a pattern for one.
    pub(crate) fn part(&self, width_mm: f64) -> Option<String> {
        let pattern = self
            .listing
            .map_or(self.line.0.pulley_code, |listing| listing.list.code);
        if pattern.is_empty() || self.would_read_as_belt() {
            return None;
        }
        let designation = self.text(Column::Designation).unwrap_or_default();
        let kinds = self.text(Column::Type).unwrap_or_default();
        let fields = Fields {
            designation: &designation,
            // Of `A or B` take the last, which has a hub.
            kind: kinds.rsplit(' ').next().unwrap_or_default(),
            ..Fields::belt(self.line.profile(), self.teeth, width_mm)
        };
        Some(code::fill(pattern, &fields)).filter(|part| !part.is_empty())
    }

    /// TBI's `150S5M250` could be a pulley of 150 teeth or a belt 15 mm wide.
    fn would_read_as_belt(&self) -> bool {
        !self.is_listed()
            && self
                .line
                .known_widths()
                .contains(&(f64::from(self.teeth) / 10.0))
    }

    pub(crate) fn describe(&self, width_mm: f64, shaft: Option<Length>) -> Pulley {
        let fitting = shaft.filter(|&shaft| self.takes(shaft).is_ok());
        Pulley {
            part: self.part(width_mm),
            kind: self.text(Column::Type),
            teeth: self.teeth,
            pitch_diameter: self.pitch_diameter(),
            outside_diameter: self.outside_diameter(),
            flange_diameter: self.flange(),
            bush: self.bush(),
            min_bore: self.min_bore(),
            max_bore: self.size(Column::MaxBore),
            bore: fitting.map(|shaft| self.bore(shaft)),
            width: self.width(),
            mass: self
                .in_units(Column::Weight, "weight in kg")
                .map(Mass::from_kg),
            inertia: self
                .in_units(Column::Inertia, "inertia in 1e-4 kg m2")
                .map(|units| Inertia::from_kg_m2(units / 1e4)),
            screw_torque: self.screw_torque(),
        }
    }

    /// A maker's widths are for its own finished pulleys.
    fn width(&self) -> Option<Length> {
        let maker = self.listing.filter(|_| !self.is_rod())?.list.table.catalog;
        let mut widths = self.line.0.profile.all_series(Role::PulleyWidth);
        let own = widths.find(|series| {
            series.table.catalog == maker && series.widths.contains(self.width_mm)
        })?;
        Some(Length::from_mm(own.exactly(self.teeth.into())?.value))
    }

    /// A column that could be in any unit counts only if the manifest says which.
    fn in_units(&self, column: Column, units: &str) -> Option<f64> {
        let cell = self.cell(column)?;
        cell.number().filter(|_| cell.table.units.contains(units))
    }

    fn screw_torque(&self) -> Option<Torque> {
        let (torques, bush) = (
            self.line.series(Role::ScrewTorque)?,
            self.cell(Column::Bush)?.number()?,
        );
        Some(Torque::from_nm(torques.exactly(bush)?.value))
    }
}
