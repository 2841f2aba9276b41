//! How a pulley goes on its shaft: bushes, bores and keyways.

use belt_tables::{Column, Figure, Role};

use crate::catalog::cell::{Cell, profile_figure};
use crate::catalog::pulley::PulleyRef;
use crate::tolerance::SAME_LENGTH_MM;
use crate::units::Length;

/// A shaft this close to a listed bore fits it.
const BORE_TOLERANCE_MM: f64 = 0.02;
/// Ours: where no largest bore is printed, the part of the solid metal's diameter that a bore may
/// take. It leaves a wall of a sixth of the bore.
pub(crate) const MAX_BORE_SHARE: f64 = 0.75;

/// A pulley's bore for a given shaft, with Gates' metric keyway, or on an inch shaft ANSI B17.1's.
///
/// ```
/// # use belt_select::*;
/// # let catalogs = Catalogs::built_in();
/// # let duty = Duty::new(Power::from_kw(5.0), Speed::from_rpm(1800.0), Service::factor(1.5));
/// # let drive = Drive::new(catalogs.line("gates-8mgt")?, [28, 34], 160, Length::from_mm(12.0));
/// let on_shaft = drive.shafts(Some(Length::from_mm(24.0)), None);
/// let bore = catalogs.check(&duty, &on_shaft)?.driver_pulley.bore.unwrap();
/// assert_eq!(bore.bush_part.as_deref(), Some("029B-024"));
/// assert_eq!(bore.keyway_width, Some(Length::from_mm(8.0)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Bore {
    /// The shaft's diameter.
    #[cfg_attr(feature = "serde", serde(rename = "diameter_mm"))]
    pub diameter: Length,
    /// The part number of the bush with this bore. Gates' inch bushes have British keyways, so an
    /// inch shaft gets none.
    pub bush_part: Option<String>,
    /// The keyway's width.
    #[cfg_attr(feature = "serde", serde(rename = "keyway_width_mm"))]
    pub keyway_width: Option<Length>,
    /// The keyway's depth; `None` where its standard gives it.
    #[cfg_attr(feature = "serde", serde(rename = "keyway_depth_mm"))]
    pub keyway_depth: Option<Length>,
    /// Whether the bore needs a shallow key.
    pub shallow_key: bool,
    /// On an inch shaft, the standard whose square key the keyway is for.
    pub key_standard: Option<&'static str>,
}

/// How sure it is that a pulley takes a shaft.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BoreFit {
    Printed,
    /// Nothing speaks against it, but no table confirms it.
    Unconfirmed,
}

/// The bore nearest to a shaft that a pulley cannot take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NearestBore(pub(crate) Length);

/// A row of the metric or the inch table of bores.
#[derive(Clone, Copy, Debug)]
struct BoreRow {
    keyway_width: Figure,
    unit_mm: f64,
    bore_mm: f64,
}

impl PulleyRef {
    pub(crate) fn takes(&self, shaft: Length) -> Result<BoreFit, NearestBore> {
        let in_bush = self
            .bush()
            .and_then(|bush| self.takes_in_bush(&bush, shaft));
        in_bush.unwrap_or_else(|| self.takes_in_range(shaft))
    }

    /// A bush is sure in its listed bores, and may be made in others between them. `None` if the tables list none for it.
    fn takes_in_bush(&self, bush: &str, shaft: Length) -> Option<Result<BoreFit, NearestBore>> {
        let listed: Vec<BoreRow> = self
            .bore_rows()
            .filter(|row| row.code(bush).is_some())
            .collect();
        let nearest = listed
            .iter()
            .min_by(|a, b| a.miss(shaft).total_cmp(&b.miss(shaft)))?;
        if nearest.miss(shaft) <= BORE_TOLERANCE_MM {
            return Some(Ok(BoreFit::Printed));
        }

        // Where a bush's metric column is lost, the pulley's own largest bore ends the range.
        let may_exist = listed.iter().any(|row| row.bore_mm < shaft.mm())
            && (listed.iter().any(|row| row.bore_mm > shaft.mm())
                || self.size(Column::MaxBore) >= Some(shaft));
        let nearest = NearestBore(Length::from_mm(nearest.bore_mm));
        Some(if may_exist {
            Ok(BoreFit::Unconfirmed)
        } else {
            Err(nearest)
        })
    }

    /// A plain bore can be machined to any size in its range.
    fn takes_in_range(&self, shaft: Length) -> Result<BoreFit, NearestBore> {
        if let Some(min) = self
            .min_bore()
            .filter(|min| shaft.mm() < min.mm() - BORE_TOLERANCE_MM)
        {
            return Err(NearestBore(min));
        }
        match self.max_bore_for(shaft) {
            Some(max) if shaft.mm() > max.mm() + BORE_TOLERANCE_MM => Err(NearestBore(max)),
            Some(_) if self.bush().is_none() => Ok(BoreFit::Printed),
            Some(_) => Ok(BoreFit::Unconfirmed),
            None => self.takes_in_metal(shaft),
        }
    }

    /// The largest bore for this kind of shaft. Gates' inch limit may be a little above the metric.
    fn max_bore_for(&self, shaft: Length) -> Option<Length> {
        let in_inches = || {
            format!("{} in", self.cell(Column::MaxInchBore)?.text()?)
                .parse()
                .ok()
        };

        let metric = self.size(Column::MaxBore)?;
        let larger = inch_size(shaft)
            .is_some()
            .then(in_inches)
            .flatten()
            .filter(|&inch| inch > metric);
        Some(larger.unwrap_or(metric))
    }

    /// With no largest bore in print, the shaft must leave a wall in the hub and under the teeth.
    fn takes_in_metal(&self, shaft: Length) -> Result<BoreFit, NearestBore> {
        let outside = self
            .outside_diameter()
            .unwrap_or(self.pitch_diameter())
            .mm();
        let hub = self.size(Column::HubDiameter).map_or(outside, Length::mm);
        // Where its height is not published, a tooth is about half a pitch deep.
        let profile = self.line.0.profile;
        let height = profile_figure(profile, Role::ToothHeight);
        let solid = hub
            .min(outside - height.map_or(profile.pitch_mm, |height| 2.0 * height.value))
            .max(0.0);
        let largest = libm::floor(solid * MAX_BORE_SHARE * 10.0) / 10.0;
        if shaft.mm() > largest + BORE_TOLERANCE_MM {
            return Err(NearestBore(Length::from_mm(largest)));
        }
        Ok(BoreFit::Unconfirmed)
    }

    /// Every row of the metric and inch tables of bores.
    fn bore_rows(&self) -> impl Iterator<Item = BoreRow> + use<> {
        let line = self.line;
        let tables = [
            (Role::MetricBores, 1.0),
            (Role::InchBores, Length::from_inches(1.0).mm()),
        ];
        let found = tables
            .into_iter()
            .filter_map(move |(role, unit_mm)| Some((line.series(role)?, unit_mm)));
        found.flat_map(|(series, unit_mm)| {
            series.entries.iter().map(move |entry| BoreRow {
                keyway_width: series.figure(entry),
                unit_mm,
                bore_mm: entry.0.low() * unit_mm,
            })
        })
    }

    /// The cells that say whether, and how, it takes the shaft.
    pub(crate) fn bore_cells(&self, shaft: Length) -> impl Iterator<Item = Cell> {
        let columns = [Column::Bush, Column::MinBore, Column::MaxBore];
        let is_by_inch_limit = self.max_bore_for(shaft) != self.size(Column::MaxBore);
        let columns = columns
            .into_iter()
            .chain(is_by_inch_limit.then_some(Column::MaxInchBore));
        let metric = || self.bore_row(shaft).filter(|_| inch_size(shaft).is_none());
        let keyway = (self.inch_key(shaft)).or_else(|| Some(metric()?.keyway_width));
        let keyway = keyway.map(Cell::from);
        columns.filter_map(|column| self.cell(column)).chain(keyway)
    }

    fn inch_key(&self, shaft: Length) -> Option<Figure> {
        self.line.series(Role::InchKeys)?.exactly(inch_size(shaft)?)
    }

    fn bore_row(&self, shaft: Length) -> Option<BoreRow> {
        self.bore_rows()
            .find(|row| row.miss(shaft) <= BORE_TOLERANCE_MM)
    }

    pub(super) fn bore(&self, shaft: Length) -> Bore {
        let row = self.bore_row(shaft);
        let starred_part = row.zip(self.bush()).and_then(|(row, bush)| row.part(&bush));
        let shallow_key = match &starred_part {
            Some(part) => part.ends_with('*'),
            None => self.needs_shallow_key(shaft),
        };

        if inch_size(shaft).is_some() {
            let key = self.inch_key(shaft);
            return Bore {
                diameter: shaft,
                bush_part: None,
                keyway_width: key.map(|key| Length::from_inches(key.value)),
                keyway_depth: None,
                shallow_key,
                key_standard: key.map(|key| key.table.publisher),
            };
        }

        let depth = if shallow_key {
            Column::ShallowDepth
        } else {
            Column::KeywayDepth
        };
        Bore {
            diameter: shaft,
            bush_part: starred_part.map(|part| part.trim_end_matches('*').to_owned()),
            keyway_width: row.and_then(|row| row.size(Column::KeywayWidth)),
            keyway_depth: row.and_then(|row| row.size(depth)),
            shallow_key,
            key_standard: None,
        }
    }

    /// A star on a plain pulley's largest bore calls for a shallow key there.
    fn needs_shallow_key(&self, shaft: Length) -> bool {
        let starred = self.cell(Column::MaxBore).filter(|cell| cell.is_starred());
        starred
            .and_then(Cell::number)
            .is_some_and(|max| shaft.mm() >= max - BORE_TOLERANCE_MM)
    }
}

/// The diameter in inches, if it is in sixteenths. 27 mm and 100 mm are nearly so, but are metric.
fn inch_size(shaft: Length) -> Option<f64> {
    let inches = libm::round(shaft.inches() * 16.0) / 16.0;
    let [from_inch, from_metric] = [Length::from_inches(inches).mm(), libm::round(shaft.mm())]
        .map(|size_mm| (size_mm - shaft.mm()).abs());
    (from_inch <= BORE_TOLERANCE_MM.min(from_metric + SAME_LENGTH_MM)).then_some(inches)
}

impl BoreRow {
    fn miss(&self, shaft: Length) -> f64 {
        (self.bore_mm - shaft.mm()).abs()
    }

    fn cell(&self, heading: &str) -> Option<Cell> {
        Cell::under(self.keyway_width.table, self.keyway_width.row, heading)
    }

    /// The end of the bush's order code, if it is made in this bore.
    fn code(&self, bush: &str) -> Option<String> {
        self.cell(bush)?.text()
    }

    /// The whole order code, with a star if it needs a shallow key.
    fn part(&self, bush: &str) -> Option<String> {
        let table = self.keyway_width.table;
        let prefix = Cell::under(table, table.row(Column::PREFIX_ROW)?, bush)?.text()?;
        Some(prefix + &self.code(bush)?)
    }

    fn size(&self, column: Column) -> Option<Length> {
        Some(Length::from_mm(
            self.cell(column.heading())?.number()? * self.unit_mm,
        ))
    }
}
