//! Stock pulleys, and how they go on a shaft.

use belt_tables::{Figure, Role, Series, Table, Value};

use crate::catalog::availability::Availability;
use crate::catalog::code::{self, Fields};
use crate::catalog::line::Line;
use crate::result::reason::Reason;
use crate::units::Length;

/// A shaft this close to a listed bore fits it.
const BORE_TOLERANCE_MM: f64 = 0.02;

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
}

/// A pulley's bore for a given shaft, from Gates' tables of bores and keyways.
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
    /// The part number of the bush with this bore.
    pub bush_part: Option<String>,
    /// The keyway's width.
    #[cfg_attr(feature = "serde", serde(rename = "keyway_width_mm"))]
    pub keyway_width: Option<Length>,
    /// The keyway's depth.
    #[cfg_attr(feature = "serde", serde(rename = "keyway_depth_mm"))]
    pub keyway_depth: Option<Length>,
    /// Whether the bore needs a shallow key.
    pub shallow_key: bool,
}

/// A pulley as the search handles it: teeth, and its row if a table lists it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PulleyRef {
    line: Line,
    pub(crate) teeth: u32,
    pub(crate) listed: Option<(&'static belt_tables::Pulleys, belt_tables::Pulley)>,
}

/// A row of a table of bores, and the millimetres in its unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BoreRow {
    pub(crate) keyway_width: Figure,
    unit_mm: f64,
    bore_mm: f64,
}

impl PulleyRef {
    pub(crate) fn new(line: Line, teeth: u32, width_mm: f64) -> Self {
        let mut lists = line
            .0
            .pulleys
            .iter()
            .filter(|list| list.widths.contains(width_mm));
        Self {
            line,
            teeth,
            listed: lists.find_map(|list| Self::in_list(line, list, teeth).listed),
        }
    }

    pub(crate) fn in_list(line: Line, list: &'static belt_tables::Pulleys, teeth: u32) -> Self {
        let index = list.pulleys.binary_search_by_key(&teeth, |pulley| pulley.0);
        Self {
            line,
            teeth,
            listed: index.ok().map(|index| (list, list.pulleys[index])),
        }
    }

    pub(crate) fn availability(&self) -> Availability {
        Availability::of(self.line, self.listed.map(|(list, _)| list.table))
    }

    pub(crate) fn flange(&self) -> Option<Length> {
        self.listed?.1.1.map(Length::from_mm)
    }

    /// The diameter over pitch circle or flange.
    pub(crate) fn envelope_mm(&self) -> f64 {
        self.line
            .profile()
            .pitch_diameter(self.teeth)
            .mm()
            .max(self.flange().map_or(0.0, Length::mm))
    }

    pub(crate) fn cell(&self, heading: &str) -> Option<(&'static Table, usize, usize)> {
        let (list, pulley) = self.listed?;
        Some((list.table, pulley.2, list.table.column(heading)?))
    }

    fn text(&self, heading: &str) -> Option<String> {
        let (table, row, column) = self.cell(heading)?;
        Some(table.text(row, column).to_string())
            .filter(|text| !["", "-", "withdrawn"].contains(&text.as_str()))
    }

    fn number(&self, heading: &str) -> Option<f64> {
        let (table, row, column) = self.cell(heading)?;
        match table.value(row, column) {
            Value::Text(starred) => starred
                .trim_end_matches('*')
                .parse()
                .ok()
                .filter(|mm: &f64| mm.is_finite()),
            other => other.number(),
        }
    }

    pub(crate) fn is_rod(&self) -> bool {
        self.cell("Type")
            .is_some_and(|(table, row, column)| table.value(row, column) == Value::Text("rod"))
    }

    /// `PB` in the bush column is a plain bore.
    fn bush(&self) -> Option<String> {
        self.text("Bush").filter(|bush| bush != "PB")
    }

    fn min_bore(&self) -> Option<f64> {
        self.number("Min bore").or_else(|| {
            let table = self.line.0.series(Role::PlainBores)?.table;
            table
                .value(
                    table.row(&self.text("Designation")?)?,
                    table.column("Min bore")?,
                )
                .number()
        })
    }

    fn outside_diameter(&self) -> Option<Length> {
        self.number("Outside diameter")
            .map(Length::from_mm)
            .or(self.line.profile().outside_diameter(self.teeth))
    }

    /// Every row of the metric and inch tables of bores.
    fn bore_rows(&self) -> impl Iterator<Item = BoreRow> + use<> {
        let tables = [
            (Role::MetricBores, 1.0),
            (Role::InchBores, Length::from_inches(1.0).mm()),
        ];
        let line = self.line;
        let found = tables
            .into_iter()
            .filter_map(move |(role, unit_mm)| Some((line.0.series(role)?, unit_mm)));
        found.flat_map(|(series, unit_mm): (&'static Series, f64)| {
            series.entries.iter().map(move |entry| BoreRow {
                keyway_width: series.figure(entry),
                unit_mm,
                bore_mm: entry.0.low() * unit_mm,
            })
        })
    }

    /// Checks that the pulley takes the shaft. `Ok(false)` means that no table can confirm it.
    pub(crate) fn takes(&self, shaft: Length) -> Result<bool, Reason> {
        let mm = shaft.mm();
        let refuse = |nearest: f64| {
            Err(Reason::Bore {
                teeth: self.teeth,
                shaft,
                nearest: Length::from_mm(nearest),
            })
        };
        let distance = |bore: &f64| (bore - mm).abs();
        let max = self.number("Max bore");
        if let Some(bush) = self.bush() {
            let listed: Vec<BoreRow> = self
                .bore_rows()
                .filter(|row| row.code(&bush).is_some())
                .collect();
            // Where a bush's metric column is lost, a metric bore within its inch ones may exist.
            let is_lost = self
                .bore_row(shaft)
                .is_some_and(|row| !listed.iter().any(|known| known.unit_mm == row.unit_mm));
            let bores = || listed.iter().map(|row| row.bore_mm);
            match bores().min_by(|a, b| distance(a).total_cmp(&distance(b))) {
                Some(nearest) if distance(&nearest) <= BORE_TOLERANCE_MM => return Ok(true),
                Some(_) if is_lost && bores().any(|bore| bore < mm) && max >= Some(mm) => {
                    return Ok(false);
                }
                Some(nearest) => return refuse(nearest),
                None => {}
            }
        }
        let outside = self
            .outside_diameter()
            .unwrap_or(self.line.profile().pitch_diameter(self.teeth))
            .mm();
        // With no largest bore in print, the shaft must at least clear the hub and the tooth roots.
        let solid = self
            .number("Hub diameter")
            .unwrap_or(outside)
            .min(outside - self.line.0.profile.pitch_mm);
        match (self.min_bore(), max) {
            (Some(min), _) if mm < min - BORE_TOLERANCE_MM => refuse(min),
            (_, Some(max)) if mm > max + BORE_TOLERANCE_MM => refuse(max),
            (_, Some(_)) => Ok(self.bush().is_none()),
            (_, None) if mm >= solid => refuse(libm::ceil(solid - 1.0).max(0.0)),
            (_, None) => Ok(false),
        }
    }

    pub(crate) fn bore_row(&self, shaft: Length) -> Option<BoreRow> {
        self.bore_rows()
            .find(|row| (row.bore_mm - shaft.mm()).abs() <= BORE_TOLERANCE_MM)
    }

    pub(crate) fn part(&self, width_mm: f64) -> Option<String> {
        let (designation, kind) = (
            self.text("Designation").unwrap_or_default(),
            self.text("Type").unwrap_or_default(),
        );
        // Of `A or B` take the last, which has a hub.
        let kind = kind.rsplit(' ').next().unwrap_or_default();
        let fields = Fields {
            designation: &designation,
            kind,
            ..Fields::belt(self.line.profile(), self.teeth, width_mm)
        };
        let pattern = self
            .listed
            .map_or(self.line.0.pulley_code, |(list, _)| list.code);
        // An unlisted pulley whose code would read as a belt's is better left without one.
        let reads_as_belt = || {
            self.listed.is_none()
                && self
                    .line
                    .known_widths()
                    .contains(&(f64::from(self.teeth) / 10.0))
        };
        Some(code::fill(pattern, &fields)).filter(|part| !part.is_empty() && !reads_as_belt())
    }

    pub(crate) fn describe(&self, width_mm: f64, shaft: Option<Length>) -> Pulley {
        Pulley {
            part: self.part(width_mm),
            kind: self.text("Type"),
            teeth: self.teeth,
            pitch_diameter: self.line.profile().pitch_diameter(self.teeth),
            outside_diameter: self.outside_diameter(),
            flange_diameter: self.flange(),
            bush: self.bush(),
            min_bore: self.min_bore().map(Length::from_mm),
            max_bore: self.number("Max bore").map(Length::from_mm),
            bore: shaft
                .filter(|&shaft| self.takes(shaft).is_ok())
                .map(|shaft| self.bore(shaft)),
        }
    }

    fn bore(&self, shaft: Length) -> Bore {
        let row = self.bore_row(shaft);
        let code = row
            .zip(self.bush())
            .and_then(|(row, bush)| Some((row.prefix(&bush)?, row.code(&bush)?)));
        let is_largest = self
            .number("Max bore")
            .is_some_and(|max| shaft.mm() >= max - BORE_TOLERANCE_MM);
        let shallow_key = match &code {
            Some((_, code)) => code.ends_with('*'),
            None => is_largest && self.text("Max bore").is_some_and(|max| max.ends_with('*')),
        };
        Bore {
            diameter: shaft,
            bush_part: code.map(|(prefix, code)| prefix + code.trim_end_matches('*')),
            keyway_width: row.and_then(|row| row.length("Keyway width")),
            keyway_depth: row.and_then(|row| {
                row.length(if shallow_key {
                    "Shallow depth"
                } else {
                    "Keyway depth"
                })
            }),
            shallow_key,
        }
    }
}

impl BoreRow {
    fn text(&self, row: usize, heading: &str) -> Option<String> {
        let table = self.keyway_width.table;
        let column = table.column(heading)?;
        matches!(table.value(row, column), Value::Number(_) | Value::Text(_))
            .then(|| table.text(row, column).to_string())
    }

    fn code(&self, bush: &str) -> Option<String> {
        self.text(self.keyway_width.row, bush)
    }

    fn prefix(&self, bush: &str) -> Option<String> {
        self.text(self.keyway_width.table.row("Prefix")?, bush)
    }

    fn length(&self, heading: &str) -> Option<Length> {
        let printed: f64 = self
            .text(self.keyway_width.row, heading)?
            .trim_end_matches('*')
            .parse()
            .ok()?;
        printed
            .is_finite()
            .then(|| Length::from_mm(printed * self.unit_mm))
    }
}
