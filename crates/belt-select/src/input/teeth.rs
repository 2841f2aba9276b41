use crate::error::{Error, Limits};

/// The teeth of a drive's two pulleys. The public API writes them as `[driver, driven]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Teeth {
    pub(crate) driver: u32,
    pub(crate) driven: u32,
}

impl Teeth {
    pub(crate) fn equal(teeth: u32) -> Self {
        Self::from([teeth; 2])
    }

    pub(crate) fn validate(self) -> Result<Self, Error> {
        Limits::PULLEY_TEETH.check("driver teeth", self.driver.into())?;
        Limits::PULLEY_TEETH.check("driven teeth", self.driven.into())?;
        Ok(self)
    }

    pub(crate) fn both(self) -> [u32; 2] {
        [self.driver, self.driven]
    }

    pub(crate) fn small(self) -> u32 {
        self.driver.min(self.driven)
    }

    pub(crate) fn large(self) -> u32 {
        self.driver.max(self.driven)
    }

    pub(crate) fn is_reduction(self) -> bool {
        self.driver < self.driven
    }

    pub(crate) fn is_speed_up(self) -> bool {
        self.driven < self.driver
    }

    /// Driver speed over driven speed.
    pub(crate) fn ratio(self) -> f64 {
        f64::from(self.driven) / f64::from(self.driver)
    }

    pub(crate) fn driven_rpm(self, driver_rpm: f64) -> f64 {
        driver_rpm * f64::from(self.driver) / f64::from(self.driven)
    }

    /// The small pulley's speed, which is the one that ratings and limits depend on.
    pub(crate) fn small_rpm(self, driver_rpm: f64) -> f64 {
        if self.is_speed_up() {
            self.driven_rpm(driver_rpm)
        } else {
            driver_rpm
        }
    }

    /// The small pulley's one of two figures that are in the order driver, driven.
    pub(crate) fn of_small<T: Copy>(self, [driver, driven]: [T; 2]) -> T {
        if self.is_speed_up() { driven } else { driver }
    }
}

impl From<[u32; 2]> for Teeth {
    fn from([driver, driven]: [u32; 2]) -> Self {
        Self { driver, driven }
    }
}
