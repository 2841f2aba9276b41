use serde::{Deserialize, Serialize};

use super::stored_as;
use crate::catalog::Catalogs;
use crate::error::Error;
use crate::input::centre::Centre;
use crate::input::duty::Duty;
use crate::input::scope::Scope;
use crate::input::stock::Stock;
use crate::search::request::{Request, Sort};
use crate::units::{Force, Length};

stored_as!(Request, RequestForm);
stored_as!(Centre, CentreForm);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct RequestForm {
    duty: Duty,
    ratio: f64,
    ratio_tolerance: Option<f64>,
    centre: Centre,
    driver_shaft_mm: Option<Length>,
    driven_shaft_mm: Option<Length>,
    #[serde(default)]
    sort: Sort,
    #[serde(default)]
    catalogs: Vec<String>,
    #[serde(default)]
    lines: Vec<String>,
    #[serde(default)]
    double_sided: bool,
    #[serde(default)]
    strict: bool,
    stock: Option<Stock>,
    max_diameter_mm: Option<Length>,
    max_width_mm: Option<Length>,
    limit: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    profile: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    width_mm: Option<Length>,
    #[serde(skip_serializing_if = "Option::is_none")]
    driver_teeth: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    driven_teeth: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    min_diameter_mm: Option<Length>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_shaft_load_n: Option<Force>,
}

/// With no limits, it is [`Centre::near`].
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct CentreForm {
    nominal_mm: Option<Length>,
    min_mm: Option<Length>,
    max_mm: Option<Length>,
}

impl From<&Request> for RequestForm {
    fn from(request: &Request) -> Self {
        let ([driver_shaft_mm, driven_shaft_mm], scope) =
            (request.get_shafts(), request.scope.clone());
        Self {
            duty: request.duty().clone(),
            ratio: request.ratio(),
            ratio_tolerance: Some(request.get_ratio_tolerance()),
            centre: request.centre(),
            driver_shaft_mm,
            driven_shaft_mm,
            sort: request.get_sort(),
            catalogs: scope.catalogs,
            lines: scope.lines,
            double_sided: scope.double_sided,
            strict: scope.strict,
            stock: scope.stock,
            max_diameter_mm: scope.max_diameter,
            max_width_mm: scope.max_width,
            limit: scope.limit,
            profile: scope.profile,
            width_mm: scope.width,
            driver_teeth: request.teeth[0],
            driven_teeth: request.teeth[1],
            min_diameter_mm: scope.min_diameter,
            max_shaft_load_n: scope.max_shaft_load,
        }
    }
}

impl RequestForm {
    /// Its lines and catalogs may be the user's own, so a search checks those names.
    fn checked(self, _: Catalogs) -> Result<Request, Error> {
        let request = Request::new(self.duty, self.ratio, self.centre)
            .shafts(self.driver_shaft_mm, self.driven_shaft_mm)
            .teeth(self.driver_teeth, self.driven_teeth)
            .sort(self.sort);
        let mut request = self
            .ratio_tolerance
            .into_iter()
            .fold(request, Request::ratio_tolerance);
        request.scope = Scope {
            catalogs: self.catalogs,
            lines: self.lines,
            double_sided: self.double_sided,
            strict: self.strict,
            stock: self.stock,
            max_diameter: self.max_diameter_mm,
            max_width: self.max_width_mm,
            profile: self.profile,
            width: self.width_mm,
            min_diameter: self.min_diameter_mm,
            max_shaft_load: self.max_shaft_load_n,
            limit: self.limit,
        };
        request.validate()?;
        request.scope.validate()?;
        Ok(request)
    }
}

impl From<&Centre> for CentreForm {
    fn from(centre: &Centre) -> Self {
        let (min_mm, max_mm) = (!centre.is_bare)
            .then(|| (centre.min(), centre.max()))
            .unzip();
        Self {
            nominal_mm: Some(centre.nominal()),
            min_mm,
            max_mm,
        }
    }
}

impl CentreForm {
    fn checked(self, _: Catalogs) -> Result<Centre, Error> {
        let centre = match (self.min_mm, self.nominal_mm, self.max_mm) {
            (None, Some(nominal), None) => Centre::near(nominal),
            (Some(min), None, Some(max)) => Centre::between(min, max),
            (Some(min), Some(nominal), Some(max)) if (min..=max).contains(&nominal) => Centre {
                nominal: nominal.mm(),
                ..Centre::between(min, max)
            },
            _ => {
                let message = "give `nominal_mm`, or `min_mm` and `max_mm`, or all three in order";
                return Err(Error::invalid("centre", message));
            }
        };
        centre.validate().map(|()| centre)
    }
}
