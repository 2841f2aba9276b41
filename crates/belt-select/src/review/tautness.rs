//! Does the belt stay taut under its greatest pull, and what do the shafts then bear?
//!
//! A pull F takes a share of itself out of the slack span: half on two pulleys, and all of it on a
//! linear axis, whose slack span may be very short. The installed tension must cover that share.

use belt_tables::{Figure, Role};
use belt_text::brief;

use crate::catalog::line::Line;
use crate::input::duty::Motion;
use crate::rating::tension::{self, BeltLoad, TensionRange, Tensioning};
use crate::result::label;
use crate::result::step::Calculation;
use crate::result::warning::Warning;
use crate::units::{Angle, Force};

/// The published rules, applied to one pull.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tautness {
    motion: Motion,
    /// The greatest pull in newtons.
    pull: f64,
    /// The tension below which a span goes slack.
    least: f64,
    share: Figure,
    slack_min: Figure,
    slack_max: Figure,
}

/// The tension to install, and how it stands to the printed one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ReviewedTension {
    pub(crate) range: TensionRange,
    pub(crate) basis: TensionBasis,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TensionBasis {
    /// The printed range keeps the belt taut.
    Printed,
    /// Only the upper part of this range of the maker's does.
    UpperPart(TensionRange),
    /// Not even the maker's most does.
    Slack,
    /// The line has no range of its own for this pull, so it is ours.
    Derived,
}

impl Tautness {
    /// `None` only for a set of catalogs without the review's figures.
    pub(crate) fn new(line: Line, motion: Motion, pull: f64) -> Option<Self> {
        let share = share(line, motion)?;
        Some(Self {
            motion,
            pull,
            least: share.value * pull,
            share,
            slack_min: line.0.figure(Role::SlackSpanMin)?,
            slack_max: line.0.figure(Role::SlackSpanMax)?,
        })
    }

    /// For a layout, whose slack span may lose more of the pull than that of two pulleys.
    pub(crate) fn losing(self, newtons: f64) -> Self {
        Self {
            least: self.least.max(newtons),
            ..self
        }
    }

    /// What the slack span is taken to carry at the least, for the loads on shafts. A belt that is
    /// slacker rides up its pulley's teeth and tightens itself, so the bare pull is never all.
    pub(crate) fn slack_span(&self) -> f64 {
        self.slack_max.value * self.pull
    }

    pub(crate) fn is_slack_at(&self, tension: f64) -> bool {
        tension < self.least * (1.0 - 1e-9)
    }

    pub(crate) fn review(
        &self,
        line: Line,
        printed: &Tensioning,
        load: BeltLoad,
    ) -> ReviewedTension {
        let derived = TensionRange {
            min: self.least + self.slack_min.value * self.pull,
            max: self.least + self.slack_max.value * self.pull,
        };
        let (range, basis) = match printed.range(Some(load)) {
            None => (derived, TensionBasis::Derived),
            // A maker's own formula may let the slack span of a turning drive unload, as Gates' does.
            Some(range)
                if printed.goes_by_load()
                    && (self.motion == Motion::Rotary || line.is_open_ended()) =>
            {
                (range, TensionBasis::Printed)
            }
            Some(range) if printed.is_own_range(line) => self.within(range),
            // What is borrowed still serves as a floor, which a lightly loaded belt needs to mesh.
            Some(range) if range.min >= derived.min => (range, TensionBasis::Printed),
            Some(range) => (
                TensionRange {
                    max: derived.max.max(range.max),
                    ..derived
                },
                TensionBasis::Derived,
            ),
        };
        ReviewedTension { range, basis }
    }

    /// The maker's own range is narrowed, but never exceeded.
    fn within(&self, range: TensionRange) -> (TensionRange, TensionBasis) {
        if self.is_slack_at(range.max) {
            (TensionRange::at(range.max), TensionBasis::Slack)
        } else if self.is_slack_at(range.min) {
            let min = self.least.min(range.max);
            (
                TensionRange { min, ..range },
                TensionBasis::UpperPart(range),
            )
        } else {
            (range, TensionBasis::Printed)
        }
    }

    pub(crate) fn warning(&self, tension: ReviewedTension) -> Option<Warning> {
        match tension.basis {
            TensionBasis::Printed => None,
            TensionBasis::UpperPart(printed) => Some(Warning::UpperTension {
                from: Force::from_newtons(tension.range.min),
                min: Force::from_newtons(printed.min),
                max: Force::from_newtons(printed.max),
            }),
            TensionBasis::Slack => Some(Warning::SlackSpan),
            TensionBasis::Derived => Some(Warning::TensionDerived {
                pull: Force::from_newtons(self.pull),
            }),
        }
    }

    /// The most that either shaft of two bears, installed at `tension`.
    pub(crate) fn greatest_shaft_load(&self, tension: f64, wrap: Angle) -> Force {
        let slack = (tension - self.pull / 2.0).max(self.slack_span());
        match self.motion {
            Motion::Rotary => tension::shaft_load(slack + self.pull / 2.0, self.pull, wrap),
            // Both spans at the far pulley may be tight ones.
            Motion::Linear => tension::shaft_load(slack + self.pull, 0.0, wrap),
        }
    }

    pub(crate) fn explain(&self, tension: ReviewedTension, calculation: &mut Calculation) {
        calculation
            .add(label::GREATEST_PULL, self.pull, "N")
            .by("the greatest stated load / belt speed");
        calculation
            .add(label::TAUT_TENSION, self.least, "N")
            .by(format!("{} × greatest pull", self.share.value))
            .citing([self.share])
            .assuming(
                (tension.basis == TensionBasis::Printed && self.is_slack_at(tension.range.min))
                    .then_some(
                        "The maker's own formula lets the slack span unload, and it governs.",
                    ),
            );

        let TensionRange { min, max } = tension.range;
        match tension.basis {
            TensionBasis::Printed => {}
            TensionBasis::UpperPart(_) | TensionBasis::Slack => {
                calculation
                    .add(label::LEAST_TO_INSTALL, min, "N")
                    .by("that, up to the maker's most tension");
            }
            TensionBasis::Derived => {
                let formula = |slack: Figure| format!("that + {} × greatest pull", slack.value);
                calculation
                    .add(label::LEAST_TO_INSTALL, min, "N")
                    .by(formula(self.slack_min))
                    .citing([self.slack_min]);
                calculation
                    .add(label::MOST_TO_INSTALL, max, "N")
                    .by(formula(self.slack_max) + ", or any printed most tension if that is more")
                    .citing([self.slack_max]);
            }
        }
    }

    pub(crate) fn explain_shaft_load(&self, load: Force, calculation: &mut Calculation) {
        let spans = match self.motion {
            Motion::Rotary => "both spans at the most tension, differing by the greatest pull",
            Motion::Linear => {
                "both spans tight at the far pulley, with the most tension and the greatest pull"
            }
        };
        let slack = brief(self.slack_span());
        calculation
            .add(label::SHAFT_LOAD_RUNNING, load.newtons(), "N")
            .by(format!("{spans}; the slack span carries at least {slack} N"))
            .citing([self.slack_max])
            .assuming("Statics, not a maker's figure. A slacker belt would ride up the teeth and tighten itself.");
    }
}

/// Whether the maker's own most tension is too little for the pull: [`TensionBasis::Slack`], but
/// quick enough for a search.
pub(crate) fn goes_slack(line: Line, width_mm: f64, motion: Motion, pull: f64) -> bool {
    let is_own = line
        .0
        .series(Role::TensionMin)
        .is_some_and(|series| line.0.owns(series.table));
    let most = || line.0.series(Role::TensionMax)?.exactly(width_mm);
    is_own
        && most()
            .zip(share(line, motion))
            .is_some_and(|(most, share)| most.value < share.value * pull * (1.0 - 1e-9))
}

fn share(line: Line, motion: Motion) -> Option<Figure> {
    line.0.figure(match motion {
        Motion::Rotary => Role::TautTension,
        Motion::Linear => Role::AxisTautTension,
    })
}
