use crate::error::{Error, Limits};

pub(crate) const DEFAULT_RATIO_TOLERANCE: f64 = 0.02;

/// Driven teeth over driver teeth, and the fraction by which it may be out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ratio {
    pub(crate) wanted: f64,
    pub(crate) tolerance: f64,
}

impl Ratio {
    pub(crate) fn validate(self) -> Result<(), Error> {
        Limits::RATIO.check("ratio", self.wanted)?;
        Limits::new(0.0, 50.0, "%")
            .check("ratio tolerance", self.tolerance * 100.0)
            .map(drop)
    }

    /// In parts per billion, so that ties are exact.
    pub(crate) fn error(self, [driver, driven]: [u32; 2]) -> u64 {
        ((f64::from(driven) / f64::from(driver) / self.wanted - 1.0).abs() * 1e9 + 0.5) as u64
    }

    /// The pairs within tolerance among these ascending teeth.
    pub(crate) fn pairs(self, teeth: &[u32]) -> impl Iterator<Item = [u32; 2]> {
        let (most, mut first) = ((self.tolerance * 1e9 + 0.5) as u64, 0);
        teeth.iter().flat_map(move |&driver| {
            let ideal = f64::from(driver) * self.wanted;
            let (low, high) = (
                ideal * (1.0 - self.tolerance - 1e-8),
                ideal * (1.0 + self.tolerance + 1e-8),
            );
            first += teeth[first..]
                .iter()
                .take_while(|&&driven| f64::from(driven) < low)
                .count();
            let near = teeth[first..]
                .iter()
                .take_while(move |&&driven| f64::from(driven) <= high);
            near.map(move |&driven| [driver, driven])
                .filter(move |&pair| self.error(pair) <= most)
        })
    }
}
