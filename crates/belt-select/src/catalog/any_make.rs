//! A line for a belt of which only the profile is known. It has the profile's sizes, section and
//! mass, and the tension of its standard belt if it has one, but never a rating.

use std::sync::{Mutex, PoisonError};

use belt_tables::{Procedure, Profile, Role, Series};

use crate::catalog::Catalogs;
use crate::catalog::line::Line;

const CATALOG: &str = "any";
const PREFIX: &str = "any-";
const POLYURETHANE: &str = "-pu";
const DOUBLE_SIDED: &str = "-double";

/// A `Line` is `'static`, so each is leaked once and then found here.
static MADE: Mutex<Vec<&'static belt_tables::Line>> = Mutex::new(Vec::new());

/// What a marking can say beside its profile.
#[derive(Clone, Copy, Default)]
pub(crate) struct Build {
    pub(crate) is_polyurethane: bool,
    pub(crate) is_double_sided: bool,
}

impl Catalogs {
    /// From an id such as `any-5m` or `any-t5-pu-double`.
    pub(super) fn any_make_by_id(self, id: &str) -> Option<Line> {
        let id = id.to_lowercase();
        let name = id.strip_prefix(PREFIX)?;
        let (name, is_double_sided) = name
            .strip_suffix(DOUBLE_SIDED)
            .map_or((name, false), |name| (name, true));
        let (name, is_polyurethane) = name
            .strip_suffix(POLYURETHANE)
            .map_or((name, false), |name| (name, true));
        self.any_make(
            self.library().profile(name)?,
            Build {
                is_polyurethane,
                is_double_sided,
            },
        )
    }

    /// Every endless line of a profile, and then its line of any make, which has the profile's lists.
    pub(crate) fn lines_of(self, profile: belt_geometry::Profile) -> impl Iterator<Item = Line> {
        let printed = profile.name().and_then(|name| self.library().profile(name));
        let any_make = printed.and_then(|printed| self.any_make(printed, Build::default()));
        let lines = self
            .lines()
            .filter(move |line| line.profile().name() == profile.name());
        lines.chain(any_make)
    }

    /// It borrows Bando's procedure, as MISUMI's ordinary belts do.
    pub(crate) fn any_make(self, profile: &'static Profile, build: Build) -> Option<Line> {
        let mut methods = self.library().methods.iter().copied();
        let method = methods.find(|method| method.procedure == Procedure::Bando)?;
        let marks = [
            (build.is_polyurethane, POLYURETHANE),
            (build.is_double_sided, DOUBLE_SIDED),
        ];
        let marks: String = marks
            .into_iter()
            .filter_map(|(has, mark)| has.then_some(mark))
            .collect();
        let id = format!("{PREFIX}{}{marks}", profile.id.to_lowercase());

        let uses = self.standard_tension(profile, build);

        let mut made = MADE.lock().unwrap_or_else(PoisonError::into_inner);
        let is_it = |line: &&&belt_tables::Line| {
            line.id == id
                && std::ptr::eq(line.profile, profile)
                && std::ptr::eq(line.method, method)
                && line.uses == uses
        };
        if let Some(line) = made.iter().find(is_it) {
            return Some(Line(line));
        }
        let line = Box::leak(Box::new(belt_tables::Line {
            id: id.leak(),
            name: format!("{} of any make", profile.id).leak(),
            catalogs: &[CATALOG],
            profile,
            method,
            service: method.service,
            material: if build.is_polyurethane {
                "polyurethane"
            } else {
                ""
            },
            double_sided: build.is_double_sided,
            code: code(profile, build).leak(),
            pulley_code: "",
            ratings: &[],
            borrows_rating: false,
            add_ons: &[],
            pulleys: &[],
            uses: uses.leak(),
            note: "",
        }));
        made.push(line);
        Some(Line(line))
    }

    /// The tables of tension of the first standard belt of the profile that has some.
    fn standard_tension(self, profile: &Profile, build: Build) -> Vec<(Role, &'static Series)> {
        const ROLES: [Role; 3] = [Role::TensionMin, Role::TensionMax, Role::DeflectionConstant];
        let lender = self.lines().find(|line| {
            std::ptr::eq(line.0.profile, profile)
                && line.is_standard_grade()
                && (!build.is_polyurethane || line.material() == Some("polyurethane"))
                && line.series(Role::TensionMax).is_some()
        });
        let uses = lender.iter().flat_map(|line| line.0.uses).copied();
        uses.filter(|(role, _)| ROLES.contains(role)).collect()
    }
}

impl Line {
    pub(crate) fn is_of_any_make(self) -> bool {
        self.0.catalogs == [CATALOG]
    }
}

/// As the trade marks it: by length, or on an inch pitch by teeth.
fn code(profile: &Profile, build: Build) -> String {
    let (sides, id) = (if build.is_double_sided { "D" } else { "" }, profile.id);
    match (profile.pitch_mm * 2.0) % 1.0 {
        0.0 => format!("{{length}}-{sides}{id}-{{width}}"),
        _ => format!("{sides}{id} {{teeth}}T-{{width}}"),
    }
}
