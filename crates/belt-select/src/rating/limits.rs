//! The minimum number of teeth and the greatest belt speed that a line allows.

use belt_tables::{Entry, Figure, Role, Series};

use crate::catalog::Catalogs;
use crate::catalog::line::{Line, RatingSource};
use crate::result::reason::Reason;
use crate::result::warning::Warning;
use crate::units::{Speed, Velocity};

pub(crate) struct PulleyLimits {
    line: Line,
    minimum_teeth: Option<&'static Series>,
    speed_limit: Option<Velocity>,
}

/// The minimum number of teeth for a pulley that is not refused.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MinimumTeeth {
    teeth: u32,
    pub(crate) figure: Figure,
    /// Where the table ends, if the pulley turns faster.
    ends_at: Option<Speed>,
}

impl MinimumTeeth {
    /// Whether the pulley is smaller than another maker allows.
    pub(crate) fn is_unmet(&self) -> bool {
        f64::from(self.teeth) < self.figure.value
    }

    pub(crate) fn warn(&self, warnings: &mut Vec<Warning>) {
        let min = self.figure.value as u32;
        if self.is_unmet() {
            let (teeth, publisher) = (self.teeth, self.figure.table.publisher);
            warnings.push(Warning::FewTeeth {
                teeth,
                min,
                publisher,
            });
        }
        warnings.extend(
            self.ends_at
                .map(|max| Warning::LeastTeethEnded { min, max }),
        );
    }
}

impl PulleyLimits {
    pub(crate) fn of(line: Line) -> Self {
        let speed_limit = line.figure(Role::SpeedLimit);
        Self {
            line,
            minimum_teeth: line.series(Role::MinTeeth),
            speed_limit: speed_limit.map(|limit| Velocity::from_metres_per_second(limit.value)),
        }
    }

    /// Checks a pulley of `teeth` at `rpm`.
    ///
    /// Past its last speed, a table's last row still holds as a minimum. A borrowed table refuses
    /// only a pulley that the line's own ratings do not reach down to. A tooth force says nothing
    /// of the size, so on such a line a borrowed table always holds.
    pub(crate) fn check(&self, teeth: u32, rpm: f64) -> Result<Option<MinimumTeeth>, Reason> {
        let speed = Speed::from_rpm(rpm);
        self.check_belt_speed(teeth, speed)?;
        let Some(minimum) = self.minimum_teeth(teeth, rpm) else {
            return match self
                .line
                .figure(Role::LowestMinTeeth)
                .map(|min| min.value as u32)
            {
                Some(min) if teeth < min => Err(Reason::TooFewTeeth { teeth, min, speed }),
                _ => Ok(None),
            };
        };

        let is_binding = || {
            let smallest = self.line.rated_sizes().next();
            let is_unrated =
                self.line.has_tooth_force() || smallest.is_some_and(|smallest| teeth < smallest);
            is_unrated || self.line.owns(minimum.figure.table)
        };
        if minimum.is_unmet() && is_binding() {
            return Err(Reason::TooFewTeeth {
                teeth,
                min: minimum.figure.value as u32,
                speed,
            });
        }
        Ok(Some(minimum))
    }

    /// Steel cords that are bent both ways need larger pulleys.
    pub(crate) fn check_bending(&self, teeth: u32, is_bent_back: bool) -> Result<(), Reason> {
        let min = is_bent_back
            .then(|| self.line.figure(Role::MinTeethBentBack))
            .flatten();
        match min.map(|min| min.value as u32) {
            Some(min) if teeth < min => Err(Reason::TooFewTeethBentBack { teeth, min }),
            _ => Ok(()),
        }
    }

    fn minimum_teeth(&self, teeth: u32, rpm: f64) -> Option<MinimumTeeth> {
        let series = self.minimum_teeth?;
        if let Some(figure) = series.up_to(rpm) {
            return Some(MinimumTeeth {
                teeth,
                figure,
                ends_at: None,
            });
        }
        let last @ Entry(speeds, ..) = series.entries.last()?;
        Some(MinimumTeeth {
            teeth,
            figure: series.figure(last),
            ends_at: Some(Speed::from_rpm(speeds.high())),
        })
    }

    fn check_belt_speed(&self, teeth: u32, speed: Speed) -> Result<(), Reason> {
        let Some(limit) = self.speed_limit else {
            return Ok(());
        };
        match self.line.profile().belt_speed(teeth, speed) {
            Some(speed) if speed > limit => Err(Reason::BeltTooFast { speed, limit }),
            _ => Ok(()),
        }
    }
}

/// For a pulley whose belt and speed are not known: a warning if no line of the profile allows it
/// at the lowest speed. A line without a table of minimum teeth allows its smallest rated pulley.
pub(crate) fn small_for_any_belt(
    catalogs: Catalogs,
    profile: &belt_tables::Profile,
    teeth: u32,
) -> Option<Warning> {
    let minimum = |line: Line| match PulleyLimits::of(line).minimum_teeth(teeth, 0.0) {
        Some(MinimumTeeth { figure, .. }) => {
            Some((figure.value as u32, Some(figure.table.publisher)))
        }
        // The standard's formula rates every size.
        None if line.rating_source() == RatingSource::Standard => None,
        None => Some((line.rated_sizes().next()?, None)),
    };
    let lines = catalogs
        .all_lines()
        .filter(|line| line.0.profile.id == profile.id);
    let lowest = lines
        .filter_map(minimum)
        .min_by_key(|&(min, publisher)| (min, publisher.is_none()));
    let Some((min, publisher)) = lowest else {
        return Some(Warning::LeastTeethUnknown);
    };
    (teeth < min).then_some(Warning::SmallForProfile {
        teeth,
        min,
        publisher,
    })
}

/// A warning from the speed at which the maker asks for balanced pulleys.
pub(crate) fn high_speed(line: Line, speed: Velocity) -> Option<Warning> {
    let threshold = Velocity::from_metres_per_second(line.figure(Role::SpeedWarning)?.value);
    (speed >= threshold).then_some(Warning::HighSpeed { speed, threshold })
}
